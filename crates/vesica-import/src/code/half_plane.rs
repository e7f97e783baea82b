//! A half-plane in code: an assignment to `normal`, and then one to `offset`.

use vesica::{DVec2, HalfPlane};
use vesica_scene::{Error, Object};

use super::{literal::Literal, name};

/// The wall that the two statements give, or `None` if they are anything else.
pub fn read(first: &str, second: &str) -> Result<Option<Object>, Error> {
    let Some((digits, normal)) = assigned(first, "normal") else {
        return Ok(None);
    };
    let offset = assigned(second, "offset").filter(|(own, _)| *own == digits);
    match (
        &normal[..],
        offset.as_ref().map(|(_, numbers)| &numbers[..]),
    ) {
        (&[x, y], Some(&[offset])) => {
            Object::wall(HalfPlane::new(DVec2::new(x, y), offset)?).map(Some)
        }
        _ => Ok(None),
    }
}

/// The digits that end the variable's name, and its numbers, if the statement assigns to `wanted`.
fn assigned(statement: &str, wanted: &str) -> Option<(String, Vec<f64>)> {
    let (target, value) = statement.split_once('=')?;
    let target = Some(target.trim()).filter(|it| it.contains(wanted) && name::is_plain(it))?;
    let (_, digits) = name::split(target).filter(|(name, _)| name == wanted)?;
    Some((digits, Literal::parse(value)?.numbers()))
}
