//! The element's `ellipses` attribute. The reader of tables takes this syntax too, but skips what it
//! does not understand, and is large for a script that every page with a figure loads.

use super::{
    collector::Collector,
    field::{Field, Record},
    number::{Mark, Number},
};
use crate::{
    Error,
    error::{quoted, refuse},
};

pub fn read(text: &str, collector: &mut Collector) -> Result<(), Error> {
    let entries = text
        .split([';', '\n'])
        .filter(|entry| !entry.trim().is_empty());
    for (entry, number) in entries.zip(1..) {
        let place = format_args!("ellipse {number}");
        let record = read_entry(entry).map_err(|error| error.at(place))?;
        let item = record.finish(&place, collector);
        collector.push(item.map_err(|field| field.missing().at(place))?)?;
    }
    Ok(())
}

fn read_entry(entry: &str) -> Result<Record, Error> {
    let mut record = Record::default();
    let words = entry.split(|c: char| c == ',' || c.is_whitespace());
    let mut words = words.filter(|word| !word.is_empty());
    for (field, word) in Field::IN_ORDER.into_iter().zip(&mut words) {
        let Some(number) = Number::parse(word) else {
            refuse!("{} must be a number, but is {}", field.name(), quoted(word));
        };
        record.set(field, number.value(Mark::Point), number.unit)?;
    }
    if words.next().is_some() {
        refuse!(
            "there are more than five numbers; write cx cy rx ry angle, with ; between ellipses"
        );
    }
    // Either `0,5` is one number or `0,0` is a point.
    if entry.split_whitespace().count() >= 4
        && entry
            .split_whitespace()
            .any(|word| word.trim_matches(',').contains(','))
    {
        refuse!("write decimals with a point");
    }
    Ok(record)
}
