//! The title of a column, and what its words suggest.

use vesica_scene::{
    Error,
    read::{AngleUnit, Field, FieldName, LENGTH_UNITS, has_word, normalize_name},
};

use crate::Axes;

/// Words that mark an angle wherever they stand in a title.
const ANGLE_STEMS: &str = "angle angul ángul angol theta orient rotat tilt azim bearing heading \
    inclin posang winkel drehung richtung hoek vinkel kąt угол Угол 角 θ φ ϕ °";
/// Words that mark an angle only when they stand alone, since longer words contain them.
const ANGLE_WORDS: &str = "pa ang az rot phi psi yaw alpha α ψ dir direction course strike slant \
    deg degs degrees rad radians";
const GEOGRAPHIC_WORDS: &str = "lat latitude lon long lng longitude latitud longitud breitengrad \
    längengrad decimallatitude decimallongitude ra dec raj2000 dej2000 j2000";
/// Units of angles that are neither degrees nor radians.
const OTHER_ANGLE_UNITS: &str = "gon gons grads gradians mil mils mrad dms arcmin arcsec";

#[derive(Clone, Default)]
pub struct Title {
    /// As written.
    pub text: String,
    /// The name without its unit, in lower case and without punctuation.
    pub key: String,
    /// As in `x (mm)` or `azimuth_deg`, in lower case.
    pub unit: String,
    /// Set if the title is one of the names that JSON keys have too.
    pub documented: Option<FieldName>,
}

impl Title {
    pub fn new(text: &str) -> Self {
        // East Asian keyboards type brackets of full width.
        let narrow = text.replace('（', "(").replace('）', ")");
        let documented = FieldName::parse(&narrow);
        let (name, unit) = split_unit(&narrow);
        Self {
            text: text.into(),
            key: normalize_name(name),
            unit: (documented.as_ref()).map_or_else(|| normalize_name(unit), |d| d.unit.clone()),
            documented,
        }
    }

    /// The text without its unit.
    pub fn name(&self) -> &str {
        split_unit(&self.text).0.trim_end()
    }

    /// Whether the title is one of the space-separated `names`.
    pub fn is(&self, names: &str) -> bool {
        !self.key.is_empty() && has_word(names, &self.key)
    }

    /// The text, and in brackets a unit that it does not state itself.
    pub fn with_unit(&self) -> String {
        if self.unit == Self::new(&self.text).unit {
            return self.text.clone();
        }
        format!("{} ({})", self.text, self.unit)
    }

    pub fn field(&self) -> Option<Field> {
        self.documented.as_ref().map(|name| name.field)
    }

    /// Whether one of the title's words is among the space-separated `words`.
    pub fn has_word(&self, words: &str) -> bool {
        self.is(words) || has_word_of(&self.text, words)
    }

    /// Whether the name contains one of the space-separated `stems`.
    pub fn has_stem(&self, stems: &str) -> bool {
        stems.split(' ').any(|stem| self.key.contains(stem))
    }

    pub fn suggests_angle(&self) -> bool {
        // Only the name counts for words, since `Pa` as a unit is no position angle.
        let name = self.text.split(['(', '[']).next().unwrap_or_default();
        (self.has_stem(ANGLE_STEMS) && !self.has_stem("triangle rectangle"))
            || self.is(ANGLE_WORDS)
            || has_word_of(name, ANGLE_WORDS)
            || AngleUnit::from_name(&self.unit).is_some()
    }

    /// Whether the title may name one of an ellipse's two axes.
    pub fn suggests_axis(&self) -> bool {
        let is_axis = self.has_stem("major minor semiax halfax longax shortax")
            || self.has_word("major minor maj smaj smin short breadth r2 radius2 axis axis1 axis2");
        is_axis && !self.suggests_angle()
    }

    /// Whether the title names the anchor that a range is measured from.
    pub fn is_anchor(&self) -> bool {
        self.is("anchor anchorid anchorname beacon beaconid")
    }

    /// Whether the title names a coordinate on the globe or in the sky.
    pub fn is_geographic(&self) -> bool {
        // A vehicle's lateral and longitudinal offsets are lengths.
        let is_length = has_word(LENGTH_UNITS, &self.unit) || self.has_word("axis side radius");
        self.has_word(GEOGRAPHIC_WORDS) && !is_length
    }

    /// What the title of a size says of it. `None` for a word such as `major`, which some programs
    /// use for a half and others for the whole. A title that says nothing is a half, like `rx`.
    pub fn axes(&self) -> Option<Axes> {
        match self.field() {
            _ if has_word("full diameter", &self.unit) => Some(Axes::Full),
            _ if has_word("half semi radius", &self.unit) => Some(Axes::Half),
            Some(Field::Width | Field::Height | Field::Diameter) => Some(Axes::Full),
            _ if self.has_stem("semi half radi smaj smin") => Some(Axes::Half),
            _ if self.has_stem("diam axismajorlength axisminorlength") => Some(Axes::Full),
            _ if self.has_stem("maj min axis length width height size") => None,
            _ => Some(Axes::Half),
        }
    }

    /// The unit that the title of an angle states.
    pub fn angle_unit(&self) -> Result<Option<AngleUnit>, Error> {
        AngleUnit::from_suffix(&self.unit)
    }

    pub fn has_other_angle_unit(&self) -> bool {
        has_word(OTHER_ANGLE_UNITS, &self.unit)
    }
}

/// Whether one of the words of `text`, as in `yaw_deg` or `posAngle`, is among `words`.
fn has_word_of(text: &str, words: &str) -> bool {
    let mut spaced = String::new();
    let mut previous = ' ';
    for c in text.chars() {
        if c.is_uppercase() && previous.is_lowercase() {
            spaced.push(' ');
        }
        spaced.extend(c.to_lowercase());
        previous = c;
    }
    let mut own = spaced.split(|c: char| !c.is_alphanumeric());
    own.any(|word| !word.is_empty() && has_word(words, word))
}

/// The name, and the unit in brackets or in its last word. Digits in brackets, as in `cov[0][1]`,
/// are part of the name.
fn split_unit(text: &str) -> (&str, &str) {
    let is_unit = |word: &str| {
        let word = normalize_name(word);
        has_word(LENGTH_UNITS, word.trim_end_matches(['2', '²']))
            || has_word(OTHER_ANGLE_UNITS, &word)
            || AngleUnit::from_name(&word).is_some()
    };
    let is_index = |inside: &str| {
        normalize_name(inside)
            .chars()
            .all(|c| "0123456789xy".contains(c))
    };
    (text.split_once(['(', '[']))
        .filter(|(_, inside)| !is_index(inside))
        .or(text
            .rsplit_once([' ', '_', '/'])
            .filter(|(_, last)| is_unit(last)))
        .unwrap_or((text, ""))
}
