//! The element's `ellipses` and `cuts` attributes. The table reader accepts the first too, but it
//! skips what it does not understand, and it would add much code to every page that embeds a figure.

use super::{AngleUnit, Collector, DecimalMark, Field, Number, Record};
use crate::{Error, Object, Scene, bail, cut_kind, quoted};

impl Scene {
    /// Reads `cx cy rx ry angle; …`. The angles may be left out, and the list may be empty.
    ///
    /// # Errors
    /// If anything in the text is not part of a valid ellipse.
    pub fn from_attribute(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        for (entry, number) in entries(text) {
            let place = format!("ellipse {number}");
            let record = read_entry(entry).map_err(|error| error.at(&place))?;
            let ellipse = record.finish(&place, &mut collector);
            collector.push(ellipse.map_err(|field| field.missing().at(&place))?)?;
        }
        Ok(collector.finish(Some(Self::default()))?.scene)
    }

    /// Reads `wall x y angle; strip x y angle width; …`: each cut is its kind and then its numbers.
    ///
    /// # Errors
    /// If anything in the text is not part of a valid cut.
    pub fn from_cuts_attribute(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(None);
        for (entry, number) in entries(text) {
            (read_cut(entry).and_then(|cut| collector.push_cut(cut)))
                .map_err(|error| error.at(format_args!("cut {number}")))?;
        }
        Ok(collector.finish(Some(Self::default()))?.scene)
    }
}

/// The entries that are not blank, each with its position from 1.
fn entries(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let entries = text.split([';', '\n']);
    entries.filter(|entry| !entry.trim().is_empty()).zip(1..)
}

fn words(entry: &str) -> impl Iterator<Item = &str> {
    let words = entry.split(|c: char| c == ',' || c.is_whitespace());
    words.filter(|word| !word.is_empty())
}

fn read_cut(entry: &str) -> Result<Object, Error> {
    let (mut words, mut numbers) = (words(entry), Vec::new());
    let kind = words.next().unwrap_or_default();
    for word in words.take(5) {
        match Number::parse(word).filter(|number| number.unit.is_none()) {
            Some(number) => numbers.push(number.value(DecimalMark::Point)),
            None => bail!("{} is not a plain number", quoted(word)),
        }
    }
    check_decimal_marks(entry, 3)?;
    Object::new(cut_kind(kind)?, &numbers)
}

fn read_entry(entry: &str) -> Result<Record, Error> {
    let mut record = Record::default();
    let mut words = words(entry);
    for (field, word) in Field::POSITIONAL.into_iter().zip(&mut words) {
        let Some(number) = Number::parse(word) else {
            bail!("{} must be a number, but is {}", field.name(), quoted(word));
        };
        record.set(field, number.value(DecimalMark::Point), number.unit)?;
    }
    if words.next().is_some() {
        bail!("there are more than five numbers; write cx cy rx ry angle, with ; between ellipses");
    }
    check_decimal_marks(entry, 4)?;
    Ok(record)
}

/// With `least` words or more, a comma inside one is probably a decimal comma. Splitting there
/// would shift the later numbers into the wrong fields.
fn check_decimal_marks(entry: &str, least: usize) -> Result<(), Error> {
    if entry.split_whitespace().count() >= least
        && entry
            .split_whitespace()
            .any(|word| word.trim_matches(',').contains(','))
    {
        bail!("write decimals with a point");
    }
    Ok(())
}
