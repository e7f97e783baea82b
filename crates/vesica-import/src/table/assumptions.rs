//! Warnings about what a reading skips and assumes.

use vesica_scene::{
    quoted,
    read::{Collector, DecimalMark, Number},
};

use super::{bounding_box, checks::range_log, reading::Reading, row::leading_rows};
use crate::Column;

/// Lists the columns that are left out.
pub fn list_skipped_columns(reading: &Reading, collector: &mut Collector) {
    const SKIPPED: &str = "Skipped columns";
    let table = reading.table;
    let sample = leading_rows(&table.body);
    for index in reading.meanings.ignored() {
        match table.titles[index].text.as_str() {
            "" if sample.iter().all(|row| row.cell(index).is_empty()) => {}
            "" => collector.warn(SKIPPED, &table.column(index)),
            title => collector.warn(SKIPPED, &quoted(title)),
        }
    }
}

/// A sentence for each thing that the reading takes for granted. A plain table has none.
pub fn assumptions(reading: &Reading) -> Vec<String> {
    let all = [
        layout,
        shared_names,
        column_numbers,
        covariances,
        no_angle,
        mixed_units,
    ];
    all.iter()
        .filter_map(|sentence| sentence(reading))
        .chain(cautions(reading))
        .collect()
}

/// Those of the assumptions that point to a wrong choice of columns or rows.
pub fn cautions(reading: &Reading) -> Vec<String> {
    let all = [
        row_numbers,
        log_of_ranges,
        numbers_in_header,
        statistics,
        ignored_axes,
    ];
    all.iter()
        .filter_map(|sentence| sentence(reading))
        .collect()
}

fn layout(reading: &Reading) -> Option<String> {
    let verb = if reading.options.layout.is_some() {
        "Used"
    } else {
        "Recognised"
    };
    Some(format!(
        "{verb} the layout of {}: {}.",
        reading.layout?.title,
        reading.describe()
    ))
}

fn shared_names(reading: &Reading) -> Option<String> {
    let is_open = reading.layout.is_none()
        && !reading.options.orients_angles()
        && reading.options.y.is_none();
    let [first, second] = reading.fitting[..].first_chunk().filter(|_| is_open)?;
    Some(format!(
        "{} and {} both write these names, with y down and different angles. The table was read as neither: {}. If it is from one of them, choose the layout \"{}\" or \"{}\".",
        first.title,
        second.title,
        reading.describe(),
        first.id,
        second.id
    ))
}

fn column_numbers(reading: &Reading) -> Option<String> {
    let table = reading.table;
    let first = table
        .body
        .first()
        .filter(|_| table.header.is_none() && table.body.len() > 1)?;
    let value = |cell| Some(Number::parse(cell)?.value(DecimalMark::Point));
    let counts_up =
        (first.non_empty_cells().zip(0..)).all(|(cell, n)| value(cell) == Some(n.into()));
    counts_up
        .then(|| format!("Read an ellipse from what may be the numbers of the columns: {first}."))
}

/// Without names, a column that numbers the rows would be read as cx and shift all the others.
fn row_numbers(reading: &Reading) -> Option<String> {
    let table = reading.table;
    if table.is_named || reading.options.columns.is_some() || table.body.len() < 3 {
        return None;
    }
    let cx = reading.meanings.position(Column::Cx)?;
    let values = || table.numbers(cx).map(|it| it.value(DecimalMark::Point));
    let start = values()
        .next()
        .filter(|&it| it >= 0.0 && it.fract() == 0.0)?;
    let counts_up = values().zip(0..).all(|(it, n)| it == start + f64::from(n));
    counts_up.then(|| {
        format!(
            "Read {} as cx, but it counts {start}, {}, {}. If it only numbers the rows, every value is in the wrong place.",
            table.column(cx),
            start + 1.0,
            start + 2.0
        )
    })
}

fn log_of_ranges(reading: &Reading) -> Option<String> {
    let cause = range_log::suspicion(reading)?;
    Some(format!(
        "Read the rows as ellipses, but {cause}. If it is one, read it with `parseRanges`."
    ))
}

fn numbers_in_header(reading: &Reading) -> Option<String> {
    let table = reading.table;
    let header = table.header.as_ref().filter(|_| table.is_named)?;
    (reading.options.columns.is_some() && header.count_numbers() > 0)
        .then(|| format!("Took {header} for the header, though it has numbers."))
}

fn statistics(reading: &Reading) -> Option<String> {
    let skips_them = reading
        .layout
        .is_some_and(|it| !it.names.summaries.is_empty());
    let last = reading
        .table
        .body
        .last()
        .filter(|row| row.is_statistic() && !skips_them)?;
    Some(format!(
        "Check that {last} is an ellipse, and not a statistic of the rows above it."
    ))
}

fn ignored_axes(reading: &Reading) -> Option<String> {
    let table = reading.table;
    let is_axis = |&index: &usize| {
        table.titles[index].suggests_axis() && table.numbers(index).next().is_some()
    };
    let axis = reading
        .meanings
        .ignored()
        .find(is_axis)
        .filter(|_| reading.options.columns.is_none())?;
    Some(format!(
        "Did not use {}, though it looks like an axis of the ellipses.",
        table.column(axis)
    ))
}

fn covariances(reading: &Reading) -> Option<String> {
    let meanings = &reading.meanings;
    if !meanings.has_covariance() {
        let unused = "The confidence was not used, as no covariances were read.";
        return (reading.options.confidence.is_some() && reading.options.columns.is_none())
            .then(|| unused.into());
    }
    let mut notes = Vec::new();
    if reading.options.confidence.is_none() {
        notes.push(format!(
            "Took the confidence level, {}, from its column.",
            reading.confidence?
        ));
    }
    if !meanings.has(Column::CovXy) && !meanings.has(Column::Rho) {
        notes.push(
            "No column gives cov_xy or rho, so x and y were taken to be uncorrelated.".into(),
        );
    }
    (!notes.is_empty()).then(|| notes.join(" "))
}

/// Without an angle, a width may be a box's, and any skipped column of numbers may be the angle.
fn no_angle(reading: &Reading) -> Option<String> {
    let (table, meanings) = (reading.table, &reading.meanings);
    if !table.is_named
        || reading.options.columns.is_some()
        || !meanings.has_axes()
        || meanings.has(Column::Angle)
    {
        return None;
    }
    let first = table.body.first()?;
    let may_be_angle = |&index: &usize| {
        let title = &table.titles[index];
        let is_index = title.is("id index no nr number") || (index == 0 && title.key.is_empty());
        !is_index && Number::parse(first.cell(index)).is_some()
    };
    if meanings.used(&table.titles).any(bounding_box::is_width) {
        Some("Took the width and height to be an ellipse's axes around the centre x, y, and not a bounding box. No column is known as the angle, so it is 0.".into())
    } else {
        let skipped = table.column(meanings.ignored().find(may_be_angle)?);
        Some(format!(
            "No column is known as the angle, so it is 0. Check that {skipped} is not the angle."
        ))
    }
}

fn mixed_units(reading: &Reading) -> Option<String> {
    let is_length = |&(_, column): &(usize, Column)| {
        column.is_number() && !matches!(column, Column::Angle | Column::Rho)
    };
    let titles = reading
        .columns()
        .filter(is_length)
        .map(|(index, _)| &reading.table.titles[index]);
    let titles: Vec<_> = titles.filter(|title| !title.unit.is_empty()).collect();
    let unit = |index: usize| titles[index].unit.trim_end_matches(['2', '²']);
    (1..titles.len())
        .any(|index| unit(index) != unit(0))
        .then(|| {
            let names: Vec<_> = titles.iter().map(|title| quoted(&title.text)).collect();
            format!(
                "Did not convert lengths in different units: {}.",
                names.join(", ")
            )
        })
}
