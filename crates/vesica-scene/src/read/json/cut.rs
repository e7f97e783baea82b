//! One cut in JSON: a wall, a strip or a wedge, or a half-plane by its normal and offset.

use vesica::HalfPlane;

use super::{
    ellipse::vector,
    find,
    value::{Members, Value},
};
use crate::{
    Cut, CutShape, Error, bail, quoted,
    read::{Field, FieldName, has_word, normalize_name},
};

/// Whether an entry in a list of ellipses is a cut. An ellipse may have a `normal` or a `kind` among
/// keys of its author's own, so one with an ellipse's size is not.
pub fn is_cut(members: &Members) -> bool {
    let marks_cut = |(name, value): &(String, Value)| match name.as_str() {
        "normal" => value.is_array() || value.is_object(),
        "kind" => ["\"wall\"", "\"strip\"", "\"wedge\""].contains(&value.raw()),
        _ => false,
    };
    members.iter().any(marks_cut) && !members.iter().any(|(name, _)| is_ellipse_size(name))
}

/// A width is not, since a strip has one too. The matrices A and B count as the radii a and b.
fn is_ellipse_size(key: &str) -> bool {
    use Field::{Diameter, Height, Radius, Rx, Ry};
    let field = FieldName::parse(key).map(|name| name.field);
    matches!(field, Some(Rx | Ry | Height | Radius | Diameter))
        || has_word("radii semiaxes p", &normalize_name(key))
}

/// A key that is not known is an error, since it may have been meant to change the region.
pub fn read(members: &Members) -> Result<Cut, Error> {
    let optional = |name: &str| Ok::<_, Error>(find(members, name)?.filter(|it| !it.is_null()));
    let required = |name: &str| match optional(name)? {
        Some(value) => Ok(value),
        None => bail!("{name} is missing"),
    };
    let mut number = |name: &str| required(name)?.number(name);

    let (mut cut, known): (Cut, &[&str]) = match optional("normal")? {
        Some(normal) => {
            let half_plane = HalfPlane::new(vector(normal, "normal")?, number("offset")?)?;
            (half_plane.into(), &["normal", "offset"])
        }
        None => {
            let shape = CutShape::new(&required("kind")?.text("kind")?, &mut number)?;
            let cut = Cut::new(shape, number("x")?, number("y")?, number("angle")?);
            (cut, &["kind", "x", "y", "angle"])
        }
    };
    for (name, value) in members.iter().filter(|(_, value)| !value.is_null()) {
        match normalize_name(name).as_str() {
            "label" => cut.label = value.text("label")?,
            "color" => cut.color = Some(value.text("color")?.trim().parse()?),
            key if known.contains(&key) || cut.shape.size().is_some_and(|it| it.0 == key) => {}
            _ => bail!("a {} has no key {}", cut.shape.kind(), quoted(name)),
        }
    }
    Ok(cut)
}
