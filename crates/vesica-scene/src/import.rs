//! Reads ellipses from whatever a person has: finds the format, and hands the text to its reader.

mod attribute;
mod collector;
mod encoding;
mod field;
mod json;
mod number;
mod svg;
mod table;

use crate::{Error, Scene, error::refuse};
use collector::Collector;

/// The largest input, in bytes.
pub const MAX_BYTES: usize = 20_000_000;
/// The deepest nesting of brackets or SVG elements.
pub const MAX_DEPTH: usize = 256;

/// What an angle is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AngleUnit {
    /// 360 to a turn.
    Degrees,
    /// 2π to a turn.
    Radians,
}

/// What [`parse`] read.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The ellipses, with default settings where the input has none.
    pub scene: Scene,
    /// Whether the input is a whole scene, and not ellipses alone.
    pub has_settings: bool,
    /// Whether angles without a unit were read as degrees, but look like radians.
    pub looks_like_radians: bool,
    /// Sentences that list all that was skipped or assumed.
    pub warnings: Vec<String>,
}

/// Reads JSON, a link, a table, a printed array or SVG. `angles` is the unit of the angles that
/// state none; without it they are degrees, with a warning if they look like radians.
///
/// # Errors
/// If a value is bad, there is no ellipse, or the input is past a limit. Only a whole scene may be empty.
pub fn parse(text: &str, angles: Option<AngleUnit>) -> Result<Import, Error> {
    check_size(text.len())?;
    read(text, angles)
}

/// As [`parse`], for a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
///
/// # Errors
/// As [`parse`], and if the file is not text.
pub fn parse_bytes(bytes: &[u8], angles: Option<AngleUnit>) -> Result<Import, Error> {
    check_size(bytes.len())?;
    let (text, guessed) = encoding::decode(bytes)?;
    let mut import = read(&text, angles)?;
    if guessed && !import.scene.ellipses.iter().all(|e| e.label.is_ascii()) {
        let warning = "The file is not Unicode, so its labels were read as Windows-1252. If they look wrong, save it as UTF-8.";
        import.warnings.push(warning.into());
    }
    Ok(import)
}

/// Refuses input by its size alone, before anyone copies it.
///
/// # Errors
/// If `bytes` is more than [`MAX_BYTES`].
pub fn check_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_BYTES {
        refuse!("the input is too large; the limit is 20 MB");
    }
    Ok(())
}

impl Scene {
    /// Reads JSON alone, of any size, with angles in degrees and without warnings.
    ///
    /// # Errors
    /// If the JSON or a value in it is bad, or it is of a newer version.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        let settings = json::read(text, &mut collector)?.unwrap_or_default();
        Ok(collector.finish(Some(settings))?.scene)
    }

    /// Reads `cx cy rx ry angle; …` alone. The angles may be left out, and the list may be empty.
    ///
    /// # Errors
    /// If anything in the text is not part of a valid ellipse.
    pub fn from_attribute(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        attribute::read(text, &mut collector)?;
        Ok(collector.finish(Some(Self::default()))?.scene)
    }
}

fn read(text: &str, angles: Option<AngleUnit>) -> Result<Import, Error> {
    // DOS ended its files with Ctrl-Z, and some programs pad theirs with zeros.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    let text = without_fence(text).unwrap_or(text);
    let start = text.trim();
    if start.is_empty() {
        refuse!("the input is empty, so there are no ellipses");
    }
    let mut collector = Collector::new(angles);
    let mut settings = None;
    if start.starts_with('<') {
        svg::read(text, &mut collector)?;
    } else if is_json(start) {
        settings = json::read(text, &mut collector)?;
    } else if !start.contains(char::is_whitespace)
        && let Some(mut scene) = Scene::from_link(start)?
    {
        for item in std::mem::take(&mut scene.ellipses) {
            collector.push(item)?;
        }
        settings = Some(scene);
    } else {
        table::read(text, &mut collector)?;
    }
    collector.finish(settings)
}

/// What a code block of Markdown holds. Its first line stays, blank, so that lines keep their numbers.
fn without_fence(text: &str) -> Option<&str> {
    let inside = text.trim_end().strip_prefix("```")?.strip_suffix("```")?;
    Some(&inside[inside.find('\n')?..])
}

/// Lists of bare numbers are left to the reader of arrays, which takes more than JSON allows.
fn is_json(mut text: &str) -> bool {
    // JSON has no comments, but its reader is the one to say so.
    while text.starts_with("//") {
        text = text.split_once('\n').unwrap_or_default().1.trim_start();
    }
    let inside = text.trim_start_matches(|c: char| c == '[' || c.is_whitespace());
    inside.starts_with('{') || (text.starts_with('[') && text.ends_with(']') && text.contains('{'))
}

fn check_depth(depth: usize) -> Result<(), Error> {
    if depth > MAX_DEPTH {
        refuse!("the nesting is too deep; the limit is {MAX_DEPTH} levels");
    }
    Ok(())
}

fn too_many_ellipses() -> Error {
    Error::new("there are too many ellipses; the limit is 100,000")
}
