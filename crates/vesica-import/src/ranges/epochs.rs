//! Groups the rows of a log into epochs.

use std::collections::BTreeMap;

use vesica_ranges::Epoch;
use vesica_scene::read::Collector;

use super::records::Record;

/// An epoch has the time and truth of its first row. With no `window`, rows belong together if they
/// have the same number of an epoch or, where there is none, the same time.
pub fn group(mut records: Vec<Record>, window: Option<f64>, out: &mut Collector) -> Vec<Epoch> {
    let key = |record: &Record| {
        record
            .epoch
            .filter(|_| window.is_none())
            .unwrap_or(record.time)
    };
    if let Some(pair) = records.windows(2).find(|it| key(&it[1]) < key(&it[0])) {
        let first = format!("first at row {}", pair[1].row);
        // Sorting a log whose clock started again would mix the epochs of two runs.
        if each_anchor_runs_forwards(&records, key) {
            out.warn("Sorted the rows, since time runs backwards", &first);
            records.sort_by(|a, b| key(a).total_cmp(&key(b)));
        } else {
            out.warn(
                "Kept the order of the rows, though time runs backwards",
                &first,
            );
        }
    }
    let mut epochs: Vec<Epoch> = Vec::new();
    let mut start = f64::NAN;
    for record in records {
        // A difference of two times that is the window exactly may be rounded up past it.
        let reach = window.map_or(0.0, |it| it + 2.0 * f64::EPSILON * start.abs());
        match epochs.last_mut() {
            Some(epoch) if (key(&record) - start).abs() <= reach => {
                epoch.ranges.extend(record.ranges);
                epoch.truth = epoch.truth.or(record.truth);
            }
            _ => {
                start = key(&record);
                epochs.push(Epoch {
                    time: record.time,
                    ranges: record.ranges,
                    truth: record.truth,
                });
            }
        }
    }
    epochs
}

/// True of a log that lists one anchor after another, or whose answers arrived out of order.
fn each_anchor_runs_forwards(records: &[Record], key: impl Fn(&Record) -> f64) -> bool {
    let mut latest = BTreeMap::new();
    records.iter().all(|record| {
        let mut anchors = record.ranges.iter().map(|range| range.anchor);
        anchors.all(|it| {
            latest
                .insert(it, key(record))
                .is_none_or(|last| last <= key(record))
        })
    })
}
