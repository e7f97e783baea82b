//! Checks that a table can be read without a guess.

mod header;
pub mod range_log;

use vesica_scene::{
    Error, bail,
    read::{AngleUnit, DecimalMark, FULL_TURN, Number},
};

use super::{
    doubt::{Choice, Doubt},
    reading::Reading,
};
use crate::Column::{self, *};

/// A centre and a radius take this many numbers.
const FEWEST_NUMBERS: usize = 3;
const PROJECT: &str = "project them first to a plane such as UTM, in the unit of the sizes";

/// The first doubt about a reading, if any.
///
/// # Errors
/// If no choice can make ellipses of the table.
pub fn check(reading: &Reading) -> Result<Option<Doubt>, Error> {
    let table = reading.table;
    if let Some(cause) = geographic_center(reading) {
        let is_planar = |index: usize| !table.titles[index].is_geographic();
        let is_free = |index: usize| {
            is_planar(index) && matches!(reading.meanings.0[index], Ignore | Cx | Cy)
        };
        if table.count_numeric_columns(is_planar) < FEWEST_NUMBERS
            || table.count_numeric_columns(is_free) < 2
        {
            bail!("{cause}; {PROJECT}");
        }
        let cause = format!("{cause}; unless other columns hold the centre, {PROJECT}");
        return Ok(Choice::Columns.because::<()>(cause).err());
    }
    range_log::check_has_positions(reading)?;
    let meanings = match &reading.options.columns {
        Some(columns) => check_given(reading, columns),
        None if table.is_named => header::check(reading),
        None => check_positions(reading).or_else(|doubt| match range_log::suspicion(reading) {
            Some(cause) => Choice::Epoch.because(cause),
            None => Err(doubt),
        }),
    };
    if let Err(doubt) = &meanings
        && table.count_numeric_columns(|_| true) < FEWEST_NUMBERS
    {
        bail!(
            "{}; an ellipse needs at least three columns of numbers, for its centre and its size",
            doubt.cause
        );
    }
    let checked = range_log::check(reading).and(meanings);
    Ok(checked.and_then(|()| check_conventions(reading)).err())
}

/// Says so if the centre is in latitude and longitude, or is unknown in a table that has those.
fn geographic_center(reading: &Reading) -> Option<String> {
    let titles = &reading.table.titles;
    let candidates: Vec<usize> = match [Cx, Cy].map(|column| reading.meanings.position(column)) {
        [Some(x), Some(y)] => vec![x, y],
        _ if reading.options.columns.is_some() => Vec::new(),
        _ => (0..titles.len()).collect(),
    };
    let mut geographic = (candidates.into_iter())
        .filter(|&index| titles[index].is_geographic())
        .map(|index| reading.table.column(index));
    let (first, second) = (geographic.next()?, geographic.next()?);
    Some(format!(
        "{first} and {second} are angles on a sphere, such as latitude and longitude, and not lengths"
    ))
}

fn check_given(reading: &Reading, columns: &[Column]) -> Result<(), Doubt> {
    let (table, meanings) = (reading.table, &reading.meanings);
    let (given, width) = (columns.len(), table.titles.len());
    if given != width {
        return Choice::Columns.because(format!(
            "the table has {width} columns, but {given} meanings are given"
        ));
    }
    let part = |index: usize| match columns[index] {
        SigmaX => (None, VarX),
        SigmaY => (None, VarY),
        Rho => (None, CovXy),
        column => (reading.field(index), column),
    };
    for (index, _) in reading.columns() {
        if let Some(earlier) = (0..index).find(|&other| part(other) == part(index)) {
            let [first, second] = [earlier, index].map(|index| table.column(index));
            return Choice::Columns.because(format!(
                "{first} and {second} both give {}",
                part(index).1.name()
            ));
        }
    }
    if meanings.has_covariance() && columns.iter().any(|&c| c.is_size() || c == Angle) {
        return Choice::Columns
            .because("a covariance cannot be combined with axes, a radius or an angle");
    }
    match meanings.missing() {
        Some(column) => {
            Choice::Columns.because(format!("there is no column for {}", column.name()))
        }
        None => Ok(()),
    }
}

/// Without names, only rows in the documented order can be read.
fn check_positions(reading: &Reading) -> Result<(), Doubt> {
    const ORDER: &str = "without a header, a row is cx, cy, rx, ry, angle";
    let (table, meanings) = (reading.table, &reading.meanings);
    let Some(first) = table.body.first() else {
        return Ok(());
    };
    if first.non_empty_cells().count() < 4 || meanings.missing().is_some() {
        return Choice::Columns.because(format!("{first} has too few values: {ORDER}"));
    }
    let is_text =
        |cell: &str| cell.starts_with(char::is_alphabetic) && Number::parse(cell).is_none();
    if let Some(cx) = meanings
        .position(Cx)
        .filter(|&cx| table.body.iter().all(|row| is_text(row.cell(cx))))
    {
        let cell = table.cell(first, cx);
        return Choice::Columns.because(format!(
            "{cell} is text, with too few numbers after it: {ORDER}"
        ));
    }
    let end = reading.columns().last().map_or(0, |(index, _)| index + 1);
    for row in &table.body {
        let extra = row.cells.iter().skip(end);
        let mut extra =
            extra.take_while(|cell| !cell.starts_with(['#', '%']) && !cell.starts_with("//"));
        if extra.any(|cell| Number::parse(cell).is_some()) {
            return Choice::Columns.because(format!("{row} has too many numbers: {ORDER}"));
        }
    }
    Ok(())
}

fn check_conventions(reading: &Reading) -> Result<(), Doubt> {
    let (table, options) = (reading.table, reading.options);
    let mut sizes = reading.columns().filter(|(_, column)| column.is_size());
    if let Some((index, _)) = sizes.find(|&(index, _)| reading.axes_of(index).is_none()) {
        return Choice::Axes.because(format!(
            "{} may hold half axes or full ones",
            table.column(index)
        ));
    }
    if let Some(index) = reading.unknown_angle.filter(|_| !options.orients_angles()) {
        return Choice::Orientation.because(format!(
            "{} looks like the angle, but its name does not say from which axis or which way it runs",
            table.column(index)
        ));
    }
    if let Some(index) = reading.meanings.position(Angle) {
        check_unit(reading, index)?;
    }
    if reading.meanings.has_covariance() && reading.confidence.is_none() {
        return Choice::Confidence.because(
            "the table holds covariances, and their ellipses depend on a confidence level",
        );
    }
    Ok(())
}

/// Doubts a layout's radians where the values are too large, as when someone has converted them.
fn check_unit(reading: &Reading, index: usize) -> Result<(), Doubt> {
    let is_assumed =
        reading.options.angles.is_none() && reading.table.titles[index].unit.is_empty();
    let is_large = |number: Number| {
        number.unit.is_none() && number.value(DecimalMark::Point).abs() > FULL_TURN
    };
    if is_assumed
        && reading.angle_unit() == Some(AngleUnit::Radians)
        && reading.table.numbers(index).any(is_large)
    {
        return Choice::Unit.because(format!(
            "{} should be in radians in this layout, but has values past a full turn",
            reading.table.column(index)
        ));
    }
    Ok(())
}
