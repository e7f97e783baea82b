//! One cut in JSON: by its kind and its fields, or a half-plane by its normal and offset.

use vesica::HalfPlane;

use super::{
    details,
    ellipse::vector,
    optional,
    value::{Members, Value},
};
use crate::{
    Error, Object, bail, cut_kind, cut_kinds,
    read::{Field, FieldName, has_word, normalize_name},
};

/// Whether an entry in a list of ellipses is a cut. An ellipse may have a `normal` or a `kind` among
/// keys of its author's own, so one with an ellipse's size is not.
pub fn is_cut(members: &Members) -> bool {
    let marks_cut = |(name, value): &(String, Value)| match name.as_str() {
        "normal" => value.is_array() || value.is_object(),
        "kind" => (cut_kinds().iter()).any(|it| it.name == value.raw().trim_matches('"')),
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
pub fn read(members: &Members) -> Result<Object, Error> {
    let required = |name: &str| match optional(members, name)? {
        Some(value) => Ok(value),
        None => bail!("{name} is missing"),
    };
    let number = |name: &str| required(name)?.number(name);

    let (cut, known) = match optional(members, "normal")? {
        Some(normal) => {
            let half_plane = HalfPlane::new(vector(normal, "normal")?, number("offset")?)?;
            (Object::wall(half_plane)?, vec!["normal", "offset"])
        }
        None => {
            let kind = cut_kind(&required("kind")?.text("kind")?)?;
            let keys = kind.fields.iter().map(|it| it.name).chain(["kind"]);
            (Object::from_fields(kind, &number)?, keys.collect())
        }
    };
    details::apply_strictly(members, &known, cut)
}
