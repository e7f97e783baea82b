//! The keys of an ellipse that is given as an object, in JSON or as an argument in JavaScript.
//!
//! Both have the same names for a matrix and its terms. An argument is often a program's own record,
//! so fewer of its other keys count as a second size: `w` may be a weight. It also has no warnings,
//! so it is refused where JSON would warn.

use super::{has_word, normalize_name};
use crate::{Error, Form, bail};

/// Keys ignore case, so A comes before B, or else the b of (A, b, c) would be taken for B.
pub(super) const MATRICES: [(Form, &str); 4] = [
    (Form::Quadratic, "a"),
    (Form::Norm, "b"),
    (Form::Covariance, "covariance cov"),
    (Form::Image, "p"),
];
pub(super) const CENTER: &str = "center centre xc xy mean mu";
pub(super) const MEAN: &str = "mean mu";
pub(super) const CONFIDENCE: &str = "confidence confidencelevel level probability";
const SIZE: &str = "rx ry radii radius r width height";
/// Names of an angle that the word "angle" may follow.
const ROTATION: &str =
    "rot rotate rotation orientation theta θ phi φ psi tilt azimuth bearing heading pa";

/// A key of an argument, and the kind of its value.
pub struct Key<'a> {
    pub text: &'a str,
    pub is_list: bool,
    pub is_nonzero_number: bool,
}

/// The form of an argument that has a matrix, and the keys of its terms: the matrix, the scalar (empty
/// if the form has none), and the vector or its x and y. A term that is missing gets its usual name.
pub fn find_terms<'a>(keys: &[Key<'a>]) -> Result<Option<(Form, Vec<&'a str>)>, Error> {
    let named: Vec<_> = keys.iter().map(|key| (name_of(key.text), key)).collect();
    let last_named = |name| named.iter().rfind(|it| it.0 == name).map(|it| it.1);
    let find = |names: &'static str| names.split(' ').find_map(last_named);
    let key_or = |names, usual| find(names).map_or(usual, |key| key.text);

    // An `a` or `b` that holds a number is a radius.
    let is_matrix = |key: &&Key| key.is_list || key.text.len() > 1;
    let mut matrices = MATRICES.into_iter();
    let Some((form, matrix)) =
        matrices.find_map(|(form, names)| Some((form, find(names).filter(is_matrix)?)))
    else {
        return Ok(None);
    };
    let center = |usual| match (find(CENTER), find("cx x")) {
        (None, Some(x)) => vec![x.text, key_or("cy y", "cy")],
        _ => vec![key_or(CENTER, usual)],
    };
    // In Kalman filtering P is a covariance, and these keys suggest that this was meant.
    let is_statistical =
        (find(CONFIDENCE).or(find(MEAN)).is_some()) || find("x").is_some_and(|x| x.is_list);
    let (scalar, vector) = match (form, find(CONFIDENCE)) {
        (Form::Quadratic, _) => (key_or("c", "c"), vec![key_or("b", "b")]),
        (Form::Norm, _) => ("", vec![key_or("d", "d")]),
        (Form::Covariance, Some(confidence)) => (confidence.text, center("mean")),
        (Form::Covariance, None) => {
            bail!("confidence is missing; a covariance needs one, such as 0.95")
        }
        (Form::Image, _) if is_statistical => bail!(
            "P maps the unit disc to x_c and is not a covariance; give a covariance as mean, covariance and confidence"
        ),
        (Form::Image, _) => ("", center("x_c")),
    };
    let angle = (keys.iter()).find(|key| key.is_nonzero_number && is_angle_key(key.text));
    let second_center = find(CENTER)
        .or(find("cx cy"))
        .filter(|_| !form.has_center());
    if let Some(Key { text, .. }) = find(SIZE).or(angle).or(second_center) {
        bail!("it is given in two ways at once; keep the matrix or {text}");
    }
    Ok(Some((form, [vec![matrix.text, scalar], vector].concat())))
}

/// Whether an argument's key is a name that programs give an angle, with or without a unit.
pub fn is_angle_key(key: &str) -> bool {
    let name = name_of(key);
    let units = "indegrees indeg inradians inrad degrees deg radians rad".split(' ');
    let without_unit = units.filter_map(|unit| name.strip_suffix(unit));
    without_unit.chain([name.as_str()]).any(|name| {
        has_word("angle positionangle deg degrees radians", name)
            || has_word(ROTATION, name.strip_suffix("angle").unwrap_or(name))
    })
}

/// Like [`normalize_name`], but also without symbols such as `°`.
fn name_of(key: &str) -> String {
    normalize_name(key).replace(|c: char| !c.is_alphanumeric(), "")
}
