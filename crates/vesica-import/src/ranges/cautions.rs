//! Signs that a log does not mean what it says, although it can be read.

use vesica_ranges::{Epoch, Log};

pub fn of(log: &Log) -> impl Iterator<Item = String> {
    [single_ranges(log), serial_dates(log), other_unit(log)]
        .into_iter()
        .flatten()
}

fn single_ranges(log: &Log) -> Option<String> {
    let single = log.epochs.iter().filter(|epoch| epoch.ranges.len() == 1);
    (log.anchors.len() > 1 && 2 * single.count() > log.epochs.len()).then(|| {
        "Most epochs have a single range. If each range has a time of its own, give the option `window` to group them.".into()
    })
}

/// A spreadsheet counts days from 1900, so that a second is a step of about 0.00001.
fn serial_dates(log: &Log) -> Option<String> {
    const YEARS_2000_TO_2100: std::ops::Range<f64> = 36_526.0..73_051.0;
    const MINUTE: f64 = 1.0 / 1440.0;
    let [first, second] = log.epochs.first_chunk()?.each_ref().map(|it| it.time);
    (YEARS_2000_TO_2100.contains(&first) && (second - first).abs() < MINUTE).then(|| {
        "The times look like a spreadsheet's dates, which count days. If so, `window` and `speed` are in days too.".into()
    })
}

/// Compares the ranges of the typical epoch with the distance between its anchors.
fn other_unit(log: &Log) -> Option<String> {
    /// The longest of two true ranges is at least half the distance between their anchors.
    const SHORTEST: f64 = 0.2;
    /// A tag this far outside its anchors could hardly be located.
    const LONGEST: f64 = 10.0;

    let mut ratios = Vec::from_iter(log.epochs.iter().filter_map(range_over_spread));
    let middle = ratios.len().checked_sub(1)? / 2;
    let ratio = *ratios.select_nth_unstable_by(middle, f64::total_cmp).1;
    let comparison = match ratio {
        ..SHORTEST => format!(
            "The anchors lie about {:.0} times as far apart as the ranges reach",
            ratio.recip()
        ),
        LONGEST.. => {
            format!("The ranges are about {ratio:.0} times the distance between the anchors")
        }
        _ => return None,
    };
    Some(format!(
        "{comparison}. Check that both are in the same unit."
    ))
}

/// The longest range, over the greatest distance from the first anchor to another.
fn range_over_spread(epoch: &Epoch) -> Option<f64> {
    let first = epoch.ranges.first()?.position;
    let largest = |of: &dyn Fn(&_) -> f64| epoch.ranges.iter().map(of).fold(0.0, f64::max);
    let spread = largest(&|range| range.position.distance(first));
    (spread > 0.0).then(|| largest(&|range| range.length) / spread)
}
