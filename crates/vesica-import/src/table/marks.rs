//! Settles whether a point or a comma starts a table's decimals.

use std::fmt::Display;

use vesica_scene::read::{Collector, DecimalMark, Number};

use super::reading::Reading;

/// The decimal mark of a table's unambiguous numbers. `None` if they have both marks, or neither.
pub fn detect(reading: &Reading) -> Option<DecimalMark> {
    let table = reading.table;
    // With no comma there is nothing to settle, so the numbers need not be parsed twice.
    let mut cells = table.body.iter().flat_map(|row| &row.cells);
    cells.find(|cell| cell.as_bytes().contains(&b','))?;
    let columns = reading.columns().filter(|(_, column)| column.is_number());
    let numbers = columns.flat_map(|(index, _)| table.numbers(index));
    common(numbers, table.delimiter)
}

/// The same for any numbers of a table that has this delimiter.
pub fn common(numbers: impl Iterator<Item = Number>, delimiter: char) -> Option<DecimalMark> {
    // Spreadsheets delimit with semicolons in the locales that use a decimal comma.
    let is_locale_mark = |mark: &_| delimiter == ';' && *mark == DecimalMark::Comma;
    let mut marks =
        numbers.filter_map(|it| it.mark().or(it.ambiguous_mark().filter(is_locale_mark)));
    let first = marks.next()?;
    marks.all(|mark| mark == first).then_some(first)
}

/// The value of a number. The table's `decimal` mark decides what `1,234` and `1.234` mean.
pub fn value(
    number: Number,
    decimal: Option<DecimalMark>,
    place: &dyn Display,
    collector: &mut Collector,
) -> f64 {
    let Some(written) = number.ambiguous_mark() else {
        return number.value(DecimalMark::Point);
    };
    if decimal.is_some_and(|mark| mark != written) {
        let what = "Took a mark to group thousands, as other numbers have the other mark";
        collector.warn(what, place);
    } else if decimal.is_none() && written == DecimalMark::Comma {
        let what = "Took a comma to start decimals, though it might group thousands";
        collector.warn(what, place);
    }
    number.value(decimal.unwrap_or(written))
}
