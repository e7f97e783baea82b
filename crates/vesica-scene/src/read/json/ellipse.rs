//! One ellipse in JSON: by radii and angle, in one of the paper's forms, or as a covariance.

use vesica::{DMat2, DVec2, Ellipse};

use super::value::{Members, Value};
use crate::{
    Error, Form, SceneEllipse, Terms, bail, quoted,
    read::{
        Collector, Field, FieldName, Record, has_word,
        keys::{CENTER, CONFIDENCE, MATRICES, MEAN},
        normalize_name,
    },
};

pub const UNKNOWN_KEYS: &str = "Skipped keys that are not known";
const P_BESIDE_MEAN: &str =
    "Read P as the map of the unit disc; if it is a covariance, call it \"covariance\"";

/// Reads the ellipse at position `number`, counted from 1. `members` are those of `value` if it is
/// an object. A bad colour is an error if `strict`, as in Vesica's own scenes, and a warning otherwise.
pub fn read(
    value: Value,
    members: Members,
    number: usize,
    strict: bool,
    collector: &mut Collector,
) -> Result<SceneEllipse, Error> {
    let mut record = Record::default();
    let mut form = None;
    if value.is_array() {
        let numbers = value.array("it")?;
        if !(4..=5).contains(&numbers.len()) {
            return Err(value.mismatch("a list", "[cx, cy, rx, ry, angle]"));
        }
        for (field, value) in Field::POSITIONAL.into_iter().zip(numbers) {
            set_number(&mut record, &field.into(), value)?;
        }
    } else {
        let mut keys = Keys(members);
        form = take_terms(&mut keys, collector.confidence)?;
        let is_mean = |(name, _): &(String, Value)| has_word(MEAN, &normalize_name(name));
        if matches!(form, Some((Form::Image, _))) && keys.0.iter().any(is_mean) {
            collector.warn(P_BESIDE_MEAN, &format_args!("ellipse {number}"));
        }
        for (names, fields) in [
            (CENTER, [Field::Cx, Field::Cy]),
            ("radii semiaxes", [Field::Rx, Field::Ry]),
        ] {
            if let Some((name, value)) = keys.take(names, |v| v.is_array() || v.is_object()) {
                for (field, value) in fields.into_iter().zip(vector(value, &name)?.to_array()) {
                    record.set(field, value, None)?;
                }
            }
        }
        read_fields(&keys, &mut record, strict, collector)?;
        if let (None, Some(check)) = (&form, collector.key_check) {
            check(&keys.with_nonzero_numbers(), &record, collector)?;
        }
    }
    match form {
        Some((form, terms)) => {
            let ellipse = from_terms(form, terms, &record)?.into();
            Ok(record.annotate(ellipse))
        }
        None => {
            (record.finish(&format_args!("ellipse {number}"), collector)).map_err(Field::missing)
        }
    }
}

fn read_fields(
    keys: &Keys,
    record: &mut Record,
    strict: bool,
    collector: &mut Collector,
) -> Result<(), Error> {
    let mut named = Vec::new();
    for &(ref text, value) in &keys.0 {
        match FieldName::parse(text) {
            Some(name) if value.is_null() && !name.field.is_number() => {}
            Some(name) => named.push((name, text, value)),
            None => match normalize_name(text).as_str() {
                "tex" | "locked" if value.is_null() => {}
                "tex" => record.tex = value.text("tex")?.parse()?,
                "locked" => record.locked = value.boolean("locked")?,
                _ => collector.warn(UNKNOWN_KEYS, &quoted(text)),
            },
        }
    }
    let mut best_rank = [usize::MAX; Field::Color as usize + 1];
    for (name, ..) in &named {
        best_rank[name.field as usize] = best_rank[name.field as usize].min(name.rank);
    }
    for (name, text, value) in named {
        match name.field {
            field if name.rank > best_rank[field as usize] => {
                collector.warn("Skipped keys that repeat another", &quoted(text));
            }
            Field::Label => record.label = value.text("label")?,
            Field::Color => match value.text("color").and_then(|text| text.trim().parse()) {
                Ok(color) => record.color = Some(color),
                Err(error) if strict => return Err(error),
                Err(_) => collector.warn("Skipped colours that are not #rrggbb", &quoted(text)),
            },
            _ => set_number(record, &name, value)?,
        }
    }
    Ok(())
}

fn set_number(record: &mut Record, name: &FieldName, value: Value) -> Result<(), Error> {
    let (number, unit) = value.number_with_unit(name.field.name())?;
    record.set(name.field, number, unit.or(name.angle_unit()?))
}

/// The members of an object that have not been consumed yet.
struct Keys<'a>(Members<'a>);

impl<'a> Keys<'a> {
    /// Removes the first member that has one of the space-separated `names` and a value that
    /// `fits`.
    fn take(&mut self, names: &str, fits: fn(Value) -> bool) -> Option<(String, Value<'a>)> {
        let is_it = |(name, value): &(String, Value)| {
            fits(*value) && has_word(names, &normalize_name(name))
        };
        Some(self.0.remove(self.0.iter().position(is_it)?))
    }

    fn with_nonzero_numbers(&self) -> Vec<&str> {
        let is_nonzero = |value: Value| value.number_with_unit("").is_ok_and(|(x, _)| x != 0.0);
        let members = self.0.iter().filter(|(_, value)| is_nonzero(*value));
        members.map(|(name, _)| name.as_str()).collect()
    }

    fn require(&mut self, name: &str, hint: &str) -> Result<Value<'a>, Error> {
        match self.take(name, |_| true) {
            Some((_, value)) => Ok(value),
            None => bail!("{name} is missing; {hint}"),
        }
    }
}

/// Removes a matrix and its terms from `keys`, except for a centre, which is read like any other
/// ellipse's. `confidence` serves a covariance that states none.
fn take_terms(keys: &mut Keys, confidence: Option<f64>) -> Result<Option<(Form, Terms)>, Error> {
    let take_matrix = |&(form, names)| Some((form, keys.take(names, |it| it.is_array())?));
    let Some((form, (name, value))) = MATRICES.iter().find_map(take_matrix) else {
        return Ok(None);
    };
    let rows = flatten(value, &name, "a 2 × 2 matrix, row by row")?;
    let mut terms = Terms {
        matrix: DMat2::from_cols_array(&rows).transpose(),
        vector: DVec2::ZERO,
        scalar: 0.0,
    };
    match form {
        Form::Quadratic => {
            terms.vector = vector(keys.require("b", "A needs b and c")?, "b")?;
            terms.scalar = keys.require("c", "A needs b and c")?.number("c")?;
        }
        Form::Norm => terms.vector = vector(keys.require("d", "B needs it")?, "d")?,
        Form::Covariance => match (keys.take(CONFIDENCE, |_| true), confidence) {
            (Some((_, stated)), _) => terms.scalar = stated.number("confidence")?,
            (None, Some(confidence)) => terms.scalar = confidence,
            (None, None) => bail!(
                "confidence is missing; a covariance needs one, such as 0.95, as a key or as the option `confidence` of parse"
            ),
        },
        // In Kalman filtering P is a covariance, and a confidence suggests that this was meant.
        Form::Image if keys.take("confidence", |_| true).is_some() => {
            bail!("P maps the unit disc and takes no confidence; call a covariance \"covariance\"")
        }
        Form::Image => {}
    }
    Ok(Some((form, terms)))
}

/// `record` holds the object's other numbers, of which only a centre is allowed.
fn from_terms(form: Form, mut terms: Terms, record: &Record) -> Result<Ellipse, Error> {
    let has_center = record.get(Field::Cx).or(record.get(Field::Cy)).is_some();
    if record.has_size() || record.get(Field::Angle).is_some() || (has_center && !form.has_center())
    {
        bail!("it is given in two ways at once; keep the matrix or the other numbers");
    }
    if form.has_center() {
        let missing = |_| Error::new("center is missing; give it as [x, y]");
        terms.vector = record.center().map_err(missing)?.into();
    }
    form.ellipse(terms)
}

/// `[x, y]`, `[[x], [y]]` or `{"x": x, "y": y}`.
pub fn vector(value: Value, name: &str) -> Result<DVec2, Error> {
    if !value.is_object() {
        return flatten(value, name, "two numbers").map(DVec2::from_array);
    }
    let mut keys = Keys(value.object(name)?);
    let mut part = |axis| keys.require(axis, "a point has x and y")?.number(axis);
    Ok(DVec2::new(part("x")?, part("y")?))
}

/// `N` numbers, in one list or in two lists of equal length.
fn flatten<const N: usize>(value: Value, name: &str, shape: &str) -> Result<[f64; N], Error> {
    let mut parts = value.array(name)?;
    if let [top, bottom] = parts[..]
        && top.is_array()
    {
        let (top, bottom) = (top.array(name)?, bottom.array(name)?);
        parts = if top.len() == bottom.len() {
            [top, bottom].concat()
        } else {
            Vec::new()
        };
    }
    if parts.len() != N {
        return Err(value.mismatch(name, shape));
    }
    let mut numbers = [0.0; N];
    for (number, part) in numbers.iter_mut().zip(parts) {
        *number = part.number(name)?;
    }
    Ok(numbers)
}
