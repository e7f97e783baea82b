//! Logs of ranges, in long or wide tables. `docs/ranges.md` specifies them.
//!
//! 1. [`sheet`] finds the delimiter and the header, with the parts of the reader of ellipses.
//! 2. [`columns`] decides what each column means, and [`anchors`] reads a second table of anchors.
//! 3. [`records`] reads the rows, and [`epochs`] groups what they hold by time.
//! 4. [`cautions`] warns of signs that the log does not mean what it says.

mod anchors;
mod cautions;
mod columns;
mod epochs;
mod records;
mod sheet;
mod time;
mod units;

use std::borrow::Cow;

use vesica_ranges::Log;
use vesica_scene::{Error, bail, read::Collector};

use crate::{content, encoding};
use anchors::Anchors;
use columns::Columns;
use sheet::Sheet;

/// The largest log, in bytes: 100 for each of the most ranges.
pub const MAX_LOG_BYTES: usize = 100 * vesica_ranges::MAX_RANGES;

/// Text, or a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
#[derive(Clone, Copy)]
pub enum Source<'a> {
    Text(&'a str),
    Bytes(&'a [u8]),
}

#[derive(Clone, Copy, Default)]
pub struct RangeOptions<'a> {
    /// A table of the anchors' names and positions.
    pub anchors: Option<Source<'a>>,
    /// Ranges within this time of an epoch's first belong to that epoch.
    pub window: Option<f64>,
    /// The meaning of every column, in order.
    pub columns: Option<&'a [String]>,
}

/// The log, and sentences that list all that was skipped or assumed.
///
/// # Errors
/// If a value is bad, there is no range, the input is past a limit, or it could be read only by a
/// guess that `options` do not settle.
pub fn parse_ranges(log: Source, options: &RangeOptions) -> Result<(Log, Vec<String>), Error> {
    if let Some(window) = options
        .window
        .filter(|it| !(0.0..f64::INFINITY).contains(it))
    {
        bail!("window must be a finite number of 0 or more, but is {window}");
    }
    let mut collector = Collector::default();
    let text = log.text()?;
    let mut anchors = match options.anchors {
        Some(table) => (table.text())
            .and_then(|text| Anchors::read(content(&text), &mut collector))
            .map_err(|error| error.at("the table of anchors"))?,
        None => Anchors::default(),
    };
    let is_header = |titles: &[_]| Columns::are_named(titles, &anchors);
    let mut sheet = Sheet::open(content(&text), is_header, &mut collector)?;
    let columns = Columns::of(&sheet, &anchors, options.columns, &mut collector)?;
    sheet.settle_decimal_mark(&columns.numeric());
    let (records, missing) = records::read(&sheet, &columns, &mut anchors, &mut collector)?;
    let log = Log {
        anchors: anchors.into_names(),
        epochs: epochs::group(records, options.window, &mut collector),
    };
    let mut warnings = Vec::from_iter(missing);
    warnings.extend(collector.warnings());
    if log.epochs.iter().all(|epoch| epoch.ranges.is_empty()) {
        let message = format!("no ranges were found. {}", warnings.join(" "));
        bail!("{}", message.trim_end_matches([' ', '.']));
    }
    warnings.extend(cautions::of(&log));
    Ok((log, warnings))
}

/// Refuses a log by its size alone, so that a caller can check before loading it.
///
/// # Errors
/// If `bytes` is more than [`MAX_LOG_BYTES`].
pub fn check_log_size(bytes: usize) -> Result<(), Error> {
    if bytes > MAX_LOG_BYTES {
        bail!("the log is too large; the limit is 100 MB");
    }
    Ok(())
}

impl<'a> Source<'a> {
    fn text(self) -> Result<Cow<'a, str>, Error> {
        match self {
            Self::Text(text) => check_log_size(text.len()).map(|()| text.into()),
            Self::Bytes(bytes) => {
                check_log_size(bytes.len())?;
                Ok(encoding::decode(bytes)?.0)
            }
        }
    }
}
