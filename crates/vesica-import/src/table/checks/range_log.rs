//! Recognises a log of ranges. Its rows are of many moments, so its discs need not share a point.

use std::{
    collections::{BTreeMap, BTreeSet},
    ops::Range,
};

use vesica_scene::{Error, bail, read::DecimalMark};

use crate::{
    Column::*,
    table::{
        doubt::{Choice, Doubt},
        reading::Reading,
        row::{Row, leading_rows},
        title::Title,
    },
};

const TIME: &str = "t ts time timestamp stamp datetime epoch seq step frame";

/// Doubts a table of ranges in which the anchors come again.
pub fn check(reading: &Reading) -> Result<(), Doubt> {
    let (table, meanings, titles) = (reading.table, &reading.meanings, &reading.table.titles);
    let anchor = titles.iter().position(Title::is_anchor);
    let radius = (meanings
        .position(Radius)
        .or(titles.iter().position(is_range)))
    .filter(|_| !meanings.has_axes() && !meanings.has_covariance());
    let (Some(x), Some(y), Some(radius)) = (meanings.position(Cx), meanings.position(Cy), radius)
    else {
        return Ok(());
    };
    if anchor.is_none() && !is_range(&titles[radius]) {
        return Ok(());
    }
    let time = titles.iter().position(is_time);
    let is_later = |row: &Row, first: &Row| time.is_some_and(|at| row.cell(at) != first.cell(at));
    let (mut first_rows, mut repeats) = (BTreeMap::new(), 0);
    for row in &table.body {
        let name = anchor
            .map(|index| row.cell(index))
            .filter(|it| !it.is_empty());
        let key = name.map_or([row.cell(x), row.cell(y)], |name| [name, ""]);
        let first = *first_rows.entry(key).or_insert(row);
        repeats += usize::from(first.number != row.number);
        // With no times, one anchor that was measured twice does not make a log.
        if is_later(row, first) || (time.is_none() && repeats > 1) {
            return Choice::Epoch.because(format!(
                "this is a log of ranges, and not one scene: the anchor of row {} comes again in row {}",
                first.number, row.number
            ));
        }
    }
    Ok(())
}

/// Refuses a log that has times and ranges, but not the positions of its anchors.
pub fn check_has_positions(reading: &Reading) -> Result<(), Error> {
    let (table, titles) = (reading.table, &reading.table.titles);
    let ranges = titles.iter().filter(|title| is_range(title)).count();
    let is_other = |title: &Title| !is_range(title) && !is_time(title) && !title.is_anchor();
    let others = || table.count_numeric_columns(|index| is_other(&titles[index]));
    if reading.options.columns.is_none()
        && reading.meanings.missing().is_some()
        && titles.iter().any(is_time)
        && (ranges >= 3 || (ranges >= 1 && others() < 2))
    {
        bail!(
            "this is a log of ranges, with no columns for the anchors' positions; read it with `parseRanges`, which takes a table of anchors"
        );
    }
    Ok(())
}

/// Says so if a table with no names looks like a log: a time that never falls comes first, then the
/// columns of a few anchors that come again and again, and last a range that changes.
///
/// Ellipses could have such numbers too, so this alone is no reason to refuse a table.
pub fn suspicion(reading: &Reading) -> Option<String> {
    const FEWEST_ANCHORS: usize = 3;
    let table = reading.table;
    let rows = leading_rows(&table.body);
    let last = rows.first()?.cells.len().checked_sub(1)?;
    if table.is_named || reading.options.columns.is_some() || last < 2 {
        return None;
    }
    let count_distinct = |columns: Range<usize>| {
        let cells = |row| Vec::from_iter(columns.clone().map(|index| Row::cell(row, index)));
        BTreeSet::from_iter(rows.iter().map(cells)).len()
    };
    let values = |index| table.numbers(index).map(|it| it.value(DecimalMark::Point));
    let anchors = count_distinct(1..last);
    // In a grid of equal ellipses only cy differs, whereas anchors differ in both x and y.
    let varying = (1..last).filter(|&at| count_distinct(at..at + 1) > 1);
    let is_log = (FEWEST_ANCHORS..=rows.len() / 2).contains(&anchors)
        && varying.count() >= (last - 1).min(2)
        && count_distinct(1..last + 1) > anchors
        && count_distinct(0..1) > 1
        && values(0).is_sorted()
        && !values(last).any(|range| range < 0.0);
    is_log.then(|| {
        format!(
            "this looks like a log of ranges, and not one scene: a time, then one of {anchors} anchors, then a range"
        )
    })
}

/// As in `range`, `distance_m`, `range_A` or `dist3`.
fn is_range(title: &Title) -> bool {
    title.has_word("range dist distance")
        || ["range", "dist"].iter().any(|it| title.key.starts_with(it))
}

fn is_time(title: &Title) -> bool {
    title.has_word(TIME)
}
