//! The usual names for an ellipse's numbers, shared by columns and JSON keys.

use super::AngleUnit;
use crate::{Error, SceneEllipse};

/// What a column or a JSON key holds. `Rx` and `Ry` are semi-axes; `Width` and `Height` are full
/// axes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Field {
    Cx,
    Cy,
    Rx,
    Ry,
    Width,
    Height,
    Radius,
    Diameter,
    Angle,
    Label,
    Color,
}

/// Where a header has two names for one field, the earlier one here wins.
#[rustfmt::skip]
const NAMES: [(Field, &[&str]); 11] = [
    (Field::Cx, &["cx", "centerx", "centrex", "xcenter", "xcentre", "centroidx", "xc", "x", "x0"]),
    (Field::Cy, &["cy", "centery", "centrey", "ycenter", "ycentre", "centroidy", "yc", "y", "y0"]),
    (Field::Rx, &["rx", "radiusx", "xradius", "semimajor", "semimajoraxis", "a"]),
    (Field::Ry, &["ry", "radiusy", "yradius", "semiminor", "semiminoraxis", "b"]),
    (Field::Width, &["width", "majoraxislength", "w"]),
    (Field::Height, &["height", "minoraxislength", "h"]),
    (Field::Radius, &["radius", "r"]),
    (Field::Diameter, &["diameter"]),
    (Field::Angle, &["angle", "theta", "θ", "rotation", "rotationangle", "rot", "orientation", "phi", "φ"]),
    (Field::Label, &["label", "name"]),
    (Field::Color, &["color", "colour"]),
];

/// The units that may follow the name of a length, as a list for [`has_word`].
pub const LENGTH_UNITS: &str = "m km cm mm um µm μm nm in ft px pt pixels";

impl Field {
    /// The fields of a row without a header.
    pub const POSITIONAL: [Self; 5] = [Self::Cx, Self::Cy, Self::Rx, Self::Ry, Self::Angle];

    /// The name that messages use.
    pub fn name(self) -> &'static str {
        NAMES[self as usize].1[0]
    }

    pub fn missing(self) -> Error {
        Error::new(format!("{} is missing", self.name()))
    }

    pub fn is_number(self) -> bool {
        !matches!(self, Self::Label | Self::Color)
    }

    /// Checks a value by building an ellipse from it, so that the limits and their wording come
    /// from the geometry crate. The error names this field.
    pub(super) fn check(self, value: f64) -> Result<(), Error> {
        let trial = match self {
            Self::Cx | Self::Cy => [value, 0.0, 1.0, 1.0, 0.0],
            Self::Rx | Self::Ry | Self::Radius => [0.0, 0.0, value, 1.0, 0.0],
            Self::Width | Self::Height | Self::Diameter => [0.0, 0.0, value / 2.0, 1.0, 0.0],
            Self::Angle | Self::Label | Self::Color => [0.0, 0.0, 1.0, 1.0, value],
        };
        if let Err(vesica::Error::Value { expected, .. }) = SceneEllipse::from(trial).to_ellipse() {
            let field = self.name();
            return Err(vesica::Error::Value {
                field,
                value,
                expected,
            }
            .into());
        }
        Ok(())
    }
}

/// A column title or JSON key that was recognised as a field.
#[derive(Clone)]
pub struct FieldName {
    pub field: Field,
    /// The name's index in the field's list of names. The lower index wins a conflict.
    pub rank: usize,
    /// What follows the name, as in `x (mm)` or `theta_rad`, in lower case.
    pub unit: String,
}

impl FieldName {
    /// `None` if the text names no field.
    pub fn parse(text: &str) -> Option<Self> {
        /// Longer than any name with its unit.
        const MAX_LENGTH: usize = 60;
        if text.len() > MAX_LENGTH {
            return None;
        }
        // Fast path for the names that Vesica itself writes.
        if let Some(field) = Field::POSITIONAL
            .into_iter()
            .find(|field| field.name() == text)
        {
            return Some(field.into());
        }
        let (name, bracket) = text.split_once(['(', '[']).unwrap_or((text, ""));
        let (name, bracket) = (normalize_name(name), normalize_name(bracket));
        NAMES.iter().find_map(|&(field, names)| {
            names.iter().enumerate().find_map(|(rank, known)| {
                let suffix = name.strip_prefix(known)?;
                let is_unit = match field {
                    Field::Angle => AngleUnit::from_name(suffix.trim_start_matches("in")).is_some(),
                    // A length unit needs a separator before it: `x_m` is x in metres, but `xm` and
                    // `aft` are other names.
                    _ => {
                        has_word(LENGTH_UNITS, suffix) && normalize_name(last_word(text)) == suffix
                    }
                };
                let unit = format!("{suffix}{bracket}");
                (suffix.is_empty() || is_unit).then_some(Self { field, rank, unit })
            })
        })
    }

    /// The unit that the name of an angle states.
    pub fn angle_unit(&self) -> Result<Option<AngleUnit>, Error> {
        match self.field {
            Field::Angle => AngleUnit::from_suffix(&self.unit),
            _ => Ok(None),
        }
    }
}

impl From<Field> for FieldName {
    fn from(field: Field) -> Self {
        let (rank, unit) = (0, String::new());
        Self { field, rank, unit }
    }
}

/// A name in lower case, without its spaces and punctuation.
pub fn normalize_name(name: &str) -> String {
    let letter = |c: char| match c {
        'Θ' => Some('θ'),
        'Φ' => Some('φ'),
        '\u{2000}'..='\u{206f}' | '\u{feff}' => None,
        _ if c.is_whitespace() || c.is_ascii_punctuation() => None,
        _ => Some(c.to_ascii_lowercase()),
    };
    name.chars().filter_map(letter).collect()
}

/// Whether `word` is in the space-separated list `words`.
pub fn has_word(words: &str, word: &str) -> bool {
    words
        .as_bytes()
        .split(|&byte| byte == b' ')
        .any(|known| known == word.as_bytes())
}

fn last_word(text: &str) -> &str {
    text.rsplit([' ', '_', '/', '-', '.'])
        .next()
        .unwrap_or(text)
}
