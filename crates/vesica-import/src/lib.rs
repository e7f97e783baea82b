//! Reads ellipses from the files that other programs write. [`parse`] detects the format from the
//! content and calls its reader. `docs/formats.md` specifies each format.
//!
//! ```
//! let scene = vesica_import::parse("x;y;r\n-0,5;0;1\n0,5;0;1", &Default::default())?.scene;
//! assert_eq!(scene.ellipses[0].numbers(), [-0.5, 0.0, 1.0, 1.0, 0.0]);
//! # Ok::<(), vesica_scene::Error>(())
//! ```

mod code;
mod column;
mod encoding;
mod memory;
mod ranges;
mod svg;
mod table;
mod unsupported;

pub use column::{AngleSense, AngleZero, Axes, Column, YAxis};
pub use ranges::{MAX_LOG_BYTES, RangeOptions, Source, check_log_size, parse_ranges};
pub use table::{Choices, Inspection, Options, ToolLayout};
pub use vesica_scene::read::{AngleUnit, Import, MAX_BYTES, MAX_DEPTH, check_size};
use vesica_scene::{
    Error, Scene, bail,
    read::{Collector, json},
};

/// Reads JSON, a link, a table, a printed array, code or SVG.
///
/// # Errors
/// If a value is bad, there is no ellipse, the input is past a limit, or it could be read only by
/// a guess that `options` do not settle. Only a whole scene may be empty.
pub fn parse(text: &str, options: &Options) -> Result<Import, Error> {
    check_size(text.len())?;
    read(text, options)
}

/// As [`parse`], for a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
///
/// # Errors
/// As [`parse`], and if the file is not text.
pub fn parse_bytes(bytes: &[u8], options: &Options) -> Result<Import, Error> {
    check_size(bytes.len())?;
    let (text, guessed) = encoding::decode(bytes)?;
    let mut import = read(&text, options)?;
    if guessed && !import.scene.ellipses.iter().all(|e| e.label.is_ascii()) {
        let warning = "The file is not Unicode, so its labels were read as Windows-1252. If they look wrong, save it as UTF-8.";
        import.warnings.push(warning.into());
    }
    Ok(import)
}

/// Describes a table or an array for a preview, whether or not `options` suffice to read it.
/// `None` for any other input.
///
/// # Errors
/// For what no option can mend, such as a limit, an encoding, or latitudes and longitudes.
pub fn inspect(bytes: &[u8], options: &Options) -> Result<Option<Inspection>, Error> {
    check_size(bytes.len())?;
    let (text, _) = encoding::decode(bytes)?;
    let text = content(&text);
    match Format::detect(text)? {
        Format::Table if unsupported::other_text(text).is_none() => table::inspect(text, options),
        _ => Ok(None),
    }
}

enum Format {
    Svg,
    Json,
    Link(Box<Scene>),
    Code,
    Table,
}

impl Format {
    fn detect(text: &str) -> Result<Self, Error> {
        let text = text.trim();
        Ok(if text.starts_with('<') && !text.starts_with("<strong>") {
            Self::Svg
        } else if is_json(text) {
            Self::Json
        } else if !text.contains(char::is_whitespace)
            && let Some(scene) = Scene::from_link(text)?
        {
            Self::Link(Box::new(scene))
        } else if code::is_code(text) {
            Self::Code
        } else {
            Self::Table
        })
    }
}

fn read(text: &str, options: &Options) -> Result<Import, Error> {
    let text = content(text);
    if text.trim().is_empty() {
        bail!("the input is empty, so there are no ellipses");
    }
    let format = Format::detect(text)?;
    let true_cause = match format {
        Format::Json => unsupported::other_json,
        Format::Svg => unsupported::other_markup,
        _ => unsupported::other_text,
    };
    read_as(format, text, options).map_err(|error| true_cause(text).unwrap_or(error))
}

fn read_as(format: Format, text: &str, options: &Options) -> Result<Import, Error> {
    let mut collector = Collector::new(options.angles);
    collector.confidence = options.confidence;
    collector.key_check = Some(table::check_keys);
    let mut settings = None;
    match format {
        Format::Table => return table::read(text, options),
        Format::Svg => svg::read(text, &mut collector)?,
        Format::Code => code::read(text, &mut collector)?,
        Format::Json => settings = json::read(text, &mut collector)?,
        Format::Link(mut scene) => {
            for ellipse in std::mem::take(&mut scene.ellipses) {
                collector.push(ellipse)?;
            }
            for cut in std::mem::take(&mut scene.cuts) {
                collector.push_cut(cut)?;
            }
            settings = Some(*scene);
        }
    }
    if options.describes_table() {
        bail!(
            "the options `layout`, `columns`, `axes`, `angleZero`, `angleSense` and `y` are for tables and arrays, and this input is neither"
        );
    }
    collector.finish(settings)
}

/// The text without what may surround it.
fn content(text: &str) -> &str {
    // DOS ended its files with Ctrl-Z, and some programs pad theirs with zeros.
    let text = text
        .trim_start_matches('\u{feff}')
        .trim_end_matches(['\u{1a}', '\0']);
    without_fence(text).unwrap_or(text)
}

/// The content of a fenced Markdown code block. The opening line is left blank rather than removed,
/// so that messages give the right line numbers.
fn without_fence(text: &str) -> Option<&str> {
    let inside = text.trim_end().strip_prefix("```")?.strip_suffix("```")?;
    Some(&inside[inside.find('\n')?..])
}

/// Whether the text has a JSON object. Lists of bare numbers go to the array reader instead, which
/// accepts more than JSON does.
fn is_json(mut text: &str) -> bool {
    // Look past leading comments, so that the JSON reader reports them as invalid JSON.
    while text.starts_with("//") {
        text = text.split_once('\n').unwrap_or_default().1.trim_start();
    }
    let inside = text.trim_start_matches(|c: char| c == '[' || c.is_whitespace());
    inside.starts_with('{') || (text.starts_with('[') && text.ends_with(']') && text.contains('{'))
}
