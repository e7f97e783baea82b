//! Lazy JSON parsing, one level at a time. No tree is built, so skipped values cost no memory.
//! Numbers stay as text until [`decimal::parse`] reads them, which rounds correctly.

use std::fmt;

use serde::{
    Deserializer,
    de::{MapAccess, SeqAccess, Visitor},
};
use serde_json::value::RawValue;
use vesica::MAX_ELLIPSES;

use crate::{
    Error, bail, decimal, quoted,
    read::{AngleUnit, DecimalMark, Number, check_depth, too_many_ellipses},
};

/// The text of one valid JSON value.
#[derive(Clone, Copy)]
pub struct Value<'a>(&'a str);

/// The keys and values of an object, in order and with any repeats. In an array the keys are empty.
pub type Members<'a> = Vec<(String, Value<'a>)>;

impl<'a> Value<'a> {
    pub fn parse(text: &'a str) -> Result<Self, Error> {
        check_depth(depth(text))?;
        let raw: &RawValue = serde_json::from_str(text).map_err(invalid)?;
        Ok(Self(raw.get()))
    }

    /// The value as it is written.
    pub fn raw(self) -> &'a str {
        self.0
    }

    pub fn is_null(self) -> bool {
        self.0 == "null"
    }

    pub fn is_array(self) -> bool {
        self.0.starts_with('[')
    }

    pub fn is_object(self) -> bool {
        self.0.starts_with('{')
    }

    pub fn is_string(self) -> bool {
        self.0.starts_with('"')
    }

    pub fn object(self, name: &str) -> Result<Members<'a>, Error> {
        if !self.is_object() {
            return Err(self.mismatch(name, "an object"));
        }
        self.members()
    }

    pub fn array(self, name: &str) -> Result<Vec<Self>, Error> {
        if !self.is_array() {
            return Err(self.mismatch(name, "a list"));
        }
        Ok(self.members()?.into_iter().map(|(_, v)| v).collect())
    }

    /// A string, or the text of a number.
    pub fn text(self, name: &str) -> Result<String, Error> {
        if self.is_string() {
            serde_json::from_str(self.0).map_err(|_| self.mismatch(name, "valid Unicode"))
        } else if decimal::parse(self.0).is_some() {
            Ok(self.0.into())
        } else {
            Err(self.mismatch(name, "text"))
        }
    }

    pub fn boolean(self, name: &str) -> Result<bool, Error> {
        (self.0.parse()).map_err(|_| self.mismatch(name, "true or false"))
    }

    pub fn number(self, name: &str) -> Result<f64, Error> {
        match self.number_with_unit(name)? {
            (value, None) => Ok(value),
            _ => Err(self.mismatch(name, "a number")),
        }
    }

    /// A number, or a string that holds one and perhaps an angle's unit, as in `"30°"`.
    pub fn number_with_unit(self, name: &str) -> Result<(f64, Option<AngleUnit>), Error> {
        if let Some(value) = decimal::parse(self.0) {
            return Ok((value, None));
        }
        let number = self.text(name).ok().and_then(|text| Number::parse(&text));
        match number {
            Some(number) if number.ambiguous_mark() == Some(DecimalMark::Comma) => {
                bail!(
                    "{name} is {}, which may have decimals or thousands; write it without a comma",
                    self.0
                )
            }
            Some(number) => Ok((number.value(DecimalMark::Point), number.unit)),
            None => Err(self.mismatch(name, "a number")),
        }
    }

    pub fn mismatch(self, name: &str, expected: &str) -> Error {
        let shown = quoted(self.0.trim_matches('"'));
        let shown = if self.is_string() {
            &shown
        } else {
            &shown[1..shown.len() - 1]
        };
        Error::new(format!("{name} must be {expected}, but is {shown}"))
    }

    fn members(self) -> Result<Members<'a>, Error> {
        let mut deserializer = serde_json::Deserializer::from_str(self.0);
        let mut members = Vec::new();
        let collect = Collect(&mut members);
        let result = if self.is_array() {
            deserializer.deserialize_seq(collect)
        } else {
            deserializer.deserialize_map(collect)
        };
        if members.len() > MAX_ELLIPSES {
            return Err(too_many_ellipses());
        }
        result.map(|()| members).map_err(invalid)
    }
}

/// Collects members, and stops at one past the limit on ellipses so that memory stays bounded.
struct Collect<'m, 'a>(&'m mut Members<'a>);

impl<'a> Visitor<'a> for Collect<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut seq: A) -> Result<(), A::Error> {
        while self.0.len() <= MAX_ELLIPSES
            && let Some(raw) = seq.next_element::<&RawValue>()?
        {
            self.0.push((String::new(), Value(raw.get())));
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<(), A::Error> {
        while self.0.len() <= MAX_ELLIPSES
            && let Some((key, raw)) = map.next_entry::<String, &RawValue>()?
        {
            self.0.push((key, Value(raw.get())));
        }
        Ok(())
    }
}

fn invalid(error: serde_json::Error) -> Error {
    Error::new(format!("the JSON is not valid: {error}"))
}

/// The deepest nesting of brackets outside strings.
fn depth(text: &str) -> usize {
    let (mut depth, mut deepest, mut in_string) = (0_usize, 0, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' => _ = bytes.next(),
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}
