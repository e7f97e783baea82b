//! A formula in a subset of TeX's mathematics, which `docs/formats.md` lists.

mod parser;
mod plain;
mod symbols;

use std::{fmt, str::FromStr};

use crate::{Error, bail};
pub use symbols::{ACCENTS, Accent, BLACKBOARD_LETTERS, command_of, signs};

/// The most characters in a formula.
pub const MAX_LENGTH: usize = 200;
/// The deepest nesting of braces, scripts and arguments.
pub const MAX_DEPTH: usize = 8;

/// A formula that is within the subset. It prints as it was given. The default is empty, for none.
///
/// ```
/// use vesica_scene::Tex;
///
/// let tex: Tex = r"\mathcal{E}_0".parse()?;
/// assert_eq!(tex.plain(), "E₀");
/// assert!(r"\input{x}".parse::<Tex>().is_err());
/// # Ok::<(), vesica_scene::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Tex(String);

impl Tex {
    /// The text as it was given. To write it for TeX or to draw it, use [`Tex::atoms`].
    pub fn as_str(&self) -> &str {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The parsed form.
    pub fn atoms(&self) -> Vec<Atom> {
        parser::parse(&self.0).unwrap_or_default()
    }

    /// The formula as one line of plain text in no particular language, to list it or to speak it.
    pub fn plain(&self) -> String {
        plain::text(&self.atoms())
    }
}

/// A text with nothing to draw gives the empty formula.
impl FromStr for Tex {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text.chars().nth(MAX_LENGTH).is_some() {
            bail!("tex is too long; the limit is {MAX_LENGTH} characters");
        }
        let is_blank = plain::text(&parser::parse(text)?).trim_ascii().is_empty();
        Ok(Self(if is_blank { "" } else { text }.to_owned()))
    }
}

impl fmt::Display for Tex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// One item of a formula with its scripts, each of which is empty for none.
#[derive(Debug, PartialEq)]
pub struct Atom {
    pub nucleus: Nucleus,
    pub class: Class,
    pub subscript: Vec<Atom>,
    pub superscript: Vec<Atom>,
}

/// What an atom's scripts are attached to.
#[derive(Debug, PartialEq)]
pub enum Nucleus {
    Glyph(Glyph),
    Group(Vec<Atom>),
    Accented(&'static Accent, Vec<Atom>),
    Root(Vec<Atom>),
    /// The numerator and the denominator.
    Fraction(Vec<Atom>, Vec<Atom>),
    /// Its width in TeX's unit mu, an eighteenth of the font's size.
    Space(i8),
}

/// A letter, a digit or a sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    pub letter: char,
    pub alphabet: Alphabet,
    pub bold: bool,
}

/// The style of a letter. Digits, signs and Greek capitals are upright.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alphabet {
    Upright,
    Italic,
    Calligraphic,
    Blackboard,
}

/// TeX's classes of atom, which decide the spaces between neighbours.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Class {
    Ordinary,
    /// A name such as "det".
    Operator,
    Binary,
    Relation,
    Opening,
    Closing,
    Punctuation,
}
