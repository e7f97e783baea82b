//! Reads the rows of a log.

use std::collections::BTreeMap;

use vesica::DVec2;
use vesica_ranges::{MAX_RANGES, Range, check_count};
use vesica_scene::{Error, bail, quoted, read::Collector};

use super::{
    anchors::{Anchors, Place},
    columns::{AnchorName, Columns, RangeColumns},
    sheet::Sheet,
    time,
};
use crate::{memory, table::row::Row};

/// What one row holds.
pub struct Record {
    /// As messages number it.
    pub row: usize,
    pub time: f64,
    /// The number of its epoch, in a log that has those beside its times.
    pub epoch: Option<f64>,
    pub truth: Option<DVec2>,
    pub ranges: Vec<Range>,
}

/// The rows, and a sentence that counts the missing ranges if there are any. The anchors that the rows
/// place are added to `anchors`.
pub fn read(
    sheet: &Sheet,
    columns: &Columns,
    anchors: &mut Anchors,
    collector: &mut Collector,
) -> Result<(Vec<Record>, Option<String>), Error> {
    let position = columns.ranges.iter().find_map(|it| it.position);
    let mut reader = Reader {
        sheet,
        columns,
        unit: position.map_or(anchors.unit.clone(), |[x, _]| sheet.titles[x].unit.clone()),
        anchors,
        tag: None,
        has_clock_times: None,
        missing: BTreeMap::new(),
    };
    // A list that doubles as it grows would leave as much memory behind as it takes.
    let mut records = Vec::with_capacity(sheet.count_lines().min(MAX_RANGES));
    let mut count = 0;
    sheet.read_rows(collector, |row, collector| {
        let record = reader.record(row, records.len(), collector)?;
        count += record.ranges.len();
        check_count(count.max(records.len() + 1))?;
        memory::grow_ahead();
        records.push(record);
        Ok(())
    })?;
    if columns.time.or(columns.epoch).is_none() {
        let what = "Numbered the rows from 0, as no column gives the time";
        collector.warn(what, &format_args!("{} rows", records.len()));
    }
    Ok((records, missing_sentence(&reader.missing)))
}

struct Reader<'r, 'a> {
    sheet: &'r Sheet<'a>,
    columns: &'r Columns,
    anchors: &'r mut Anchors,
    /// The unit of the anchors' x, if it is stated.
    unit: String,
    /// The tag of the first row.
    tag: Option<String>,
    /// Whether the first row's time is as in ISO 8601, and not a number.
    has_clock_times: Option<bool>,
    /// How many ranges are missing, by the name of their anchor.
    missing: BTreeMap<String, usize>,
}

impl Reader<'_, '_> {
    /// `order` counts the rows of data from 0.
    fn record(&mut self, row: &Row, order: usize, out: &mut Collector) -> Result<Record, Error> {
        let (sheet, columns) = (self.sheet, self.columns);
        if let Some(tag) = columns.tag.map(|index| row.cell(index)) {
            let first = self.tag.get_or_insert_with(|| tag.into());
            if first != tag {
                let (first, second) = (quoted(first), quoted(tag));
                bail!(
                    "the log has several tags, such as {first} and {second}; keep the rows of one"
                );
            }
        }
        let time = match columns.time.or(columns.epoch) {
            Some(index) => self.time(row, index, out)?,
            None => order as f64,
        };
        let epoch = columns.time.and(columns.epoch);
        let mut record = Record {
            row: row.number,
            time,
            epoch: epoch.map(|at| sheet.required(row, at, out)).transpose()?,
            truth: None,
            ranges: Vec::with_capacity(columns.ranges.len()),
        };
        if let Some([x, y]) = columns.truth {
            let mut length = |index| sheet.length(row, index, &self.unit, out);
            record.truth = length(x)?.zip(length(y)?).map(DVec2::from);
        }
        for group in &columns.ranges {
            record.ranges.extend(self.range(row, group, out)?);
        }
        Ok(record)
    }

    fn time(&mut self, row: &Row, index: usize, collector: &mut Collector) -> Result<f64, Error> {
        let seconds = time::seconds(row.cell(index));
        let (time, expected) = match self.has_clock_times {
            Some(true) => (seconds, "a time as in ISO 8601, as in the first row"),
            None if seconds.is_some() => (seconds, ""),
            known => (
                self.sheet.number(row, index, collector).ok().flatten(),
                known.map_or(
                    "a number, or a time such as 2024-01-31T12:00:00.5",
                    |_| "a number, as in the first row",
                ),
            ),
        };
        self.has_clock_times = Some(seconds.is_some());
        time.ok_or_else(|| self.sheet.mismatch(row, index, expected))
    }

    /// `None` if the range is missing, or its anchor is unknown.
    fn range(
        &mut self,
        row: &Row,
        columns: &RangeColumns,
        collector: &mut Collector,
    ) -> Result<Option<Range>, Error> {
        let name = match &columns.anchor {
            AnchorName::Column(index) => row.cell(*index),
            AnchorName::Fixed(name) => name,
            AnchorName::Unnamed => "",
        };
        let length = (self.sheet).length(row, columns.length, &self.unit, collector)?;
        let Some(length) = length.filter(|&it| it > 0.0) else {
            *self.missing.entry(name.into()).or_default() += 1;
            return Ok(None);
        };
        let found = match columns.position {
            Some(position) => {
                let place = (self.sheet).place(row, position, columns.z, &self.unit, collector)?;
                Some(self.placed_anchor(name, place, row, collector)?)
            }
            None => (self.anchors.index_of(name)).map(|at| (at, self.anchors.place(at))),
        };
        if found.is_none() {
            let what = "Skipped the ranges to anchors that are not in the table of anchors";
            collector.warn(what, &quoted(name));
        }
        Ok(found.map(|(anchor, Place { position, z })| Range {
            anchor,
            position,
            z,
            length,
        }))
    }

    /// The index and place of an anchor whose position the row gives.
    fn placed_anchor(
        &mut self,
        name: &str,
        place: Place,
        row: &Row,
        collector: &mut Collector,
    ) -> Result<(usize, Place), Error> {
        let index = match name {
            "" => (self.anchors).add(
                &format!("({}, {})", place.position.x, place.position.y),
                place,
            ),
            name => self.anchors.add(name, place),
        };
        let known = self.anchors.place(index);
        let has_moved =
            known.position != place.position || known.z.zip(place.z).is_some_and(|(a, b)| a != b);
        if has_moved && self.anchors.is_listed(index) {
            bail!(
                "{row} puts {} elsewhere than the table of anchors does; if x and y are the tag's true position, call them true_x and true_y",
                quoted(name)
            );
        } else if has_moved {
            let what = "Took each row's position for anchors that move from row to row";
            collector.warn(what, &quoted(name));
        }
        let z = place
            .z
            .or(known.z.filter(|_| self.anchors.is_listed(index)));
        Ok((index, Place { z, ..place }))
    }
}

fn missing_sentence(missing: &BTreeMap<String, usize>) -> Option<String> {
    const MOST_NAMED: usize = 20;
    let total: usize = missing.values().sum();
    let ranges = if total == 1 { "range" } else { "ranges" };
    let named = missing.iter().filter(|(name, _)| !name.is_empty());
    let counts = Vec::from_iter(named.map(|(name, count)| format!("{count} to {}", quoted(name))));
    let by_anchor = match counts.len() {
        1..=MOST_NAMED => format!(": {}", counts.join(", ")),
        _ => String::new(),
    };
    (total > 0).then(|| {
        format!("Skipped {total} missing {ranges} (blank, NaN, 0 or negative){by_anchor}.")
    })
}
