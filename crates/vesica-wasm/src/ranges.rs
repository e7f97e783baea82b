//! Logs of ranges. `www/lib/ranges` checks the arguments, and reads and writes these numbers.
//!
//! An epoch is its time, its truth's x and y, and the count of its ranges. Each of those follows as
//! its anchor's index, x, y, z and length. A truth or a z that is not known is NaN.

use js_sys::{Array, Float64Array, Uint8Array};
use vesica::DVec2;
use vesica_import::{RangeOptions, Source};
use vesica_ranges::{Assumptions, Epoch, Locator, Outliers, Range, Whereabouts};
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

/// Refuses a log by its size, before it is copied.
#[wasm_bindgen(js_name = checkLogSize)]
pub fn check_log_size(bytes: f64) -> Result<(), JsError> {
    Ok(vesica_import::check_log_size(bytes as usize)?)
}

/// The epochs, the anchors' names and the warnings. `log` and `anchors` are text or bytes.
#[wasm_bindgen(js_name = parseRanges, unchecked_return_type = "[Float64Array, string[], string[]]")]
pub fn parse_ranges(
    log: &JsValue,
    anchors: Option<JsValue>,
    window: Option<f64>,
    columns: Option<Vec<String>>,
) -> Result<Array, JsError> {
    let (log, anchors) = (Content::of(log), anchors.as_ref().map(Content::of));
    let options = RangeOptions {
        anchors: anchors.as_ref().map(Content::source),
        window,
        columns: columns.as_deref(),
    };
    let (log, warnings) = vesica_import::parse_ranges(log.source(), &options)?;
    let numbers = Float64Array::from(&write_epochs(&log.epochs)[..]);
    Ok(Array::of3(&numbers, &log.anchors.into(), &warnings.into()))
}

/// With no `outliers`, the fewest are dropped.
///
/// Each fix is the index of its status, five numbers for an ellipse or a point, the area, the count of
/// outliers, 1 if it restarted, and the count of its suspects, which follow.
#[wasm_bindgen]
pub fn locate(
    epochs: &[f64],
    margin: f64,
    height: Option<f64>,
    outliers: Option<f64>,
    speed: Option<f64>,
) -> Result<Vec<f64>, JsError> {
    let mut locator = Locator::new(Assumptions {
        margin,
        height,
        outliers: outliers.map_or(Outliers::Fewest, |most| Outliers::AtMost(most as usize)),
        speed,
    })?;
    let mut numbers = Vec::new();
    for epoch in read_epochs(epochs) {
        let fix = locator.locate(&epoch)?;
        numbers.extend(match fix.whereabouts {
            Whereabouts::Bounded(it) => {
                let (center, radii) = (it.center(), it.radii());
                [
                    0.0,
                    center.x,
                    center.y,
                    radii.x,
                    radii.y,
                    it.degrees(),
                    it.area(),
                ]
            }
            Whereabouts::Point(point) => [1.0, point.x, point.y, 0.0, 0.0, 0.0, 0.0],
            Whereabouts::Empty => [2.0; 7],
            Whereabouts::Unbounded => [3.0; 7],
        });
        let counts = [fix.outliers, fix.restarted.into(), fix.suspects.len()];
        numbers.extend(counts.into_iter().chain(fix.suspects).map(|it| it as f64));
    }
    Ok(numbers)
}

#[wasm_bindgen]
pub fn calibrate(epochs: &[f64], confidence: f64, height: Option<f64>) -> Result<f64, JsError> {
    let epochs = Vec::from_iter(read_epochs(epochs));
    Ok(vesica_ranges::calibrate(&epochs, confidence, height)?)
}

enum Content {
    Text(String),
    Bytes(Vec<u8>),
}

impl Content {
    fn of(value: &JsValue) -> Self {
        let bytes = || Self::Bytes(Uint8Array::new(value).to_vec());
        value.as_string().map_or_else(bytes, Self::Text)
    }

    fn source(&self) -> Source<'_> {
        match self {
            Self::Text(text) => Source::Text(text),
            Self::Bytes(bytes) => Source::Bytes(bytes),
        }
    }
}

fn write_epochs(epochs: &[Epoch]) -> Vec<f64> {
    let size = epochs.iter().map(|epoch| 4 + 5 * epoch.ranges.len()).sum();
    let mut numbers = Vec::with_capacity(size);
    for epoch in epochs {
        let truth = epoch.truth.unwrap_or(DVec2::NAN);
        numbers.extend([epoch.time, truth.x, truth.y, epoch.ranges.len() as f64]);
        for range in &epoch.ranges {
            let (DVec2 { x, y }, z) = (range.position, range.z.unwrap_or(f64::NAN));
            numbers.extend([range.anchor as f64, x, y, z, range.length]);
        }
    }
    numbers
}

fn read_epochs(mut numbers: &[f64]) -> impl Iterator<Item = Epoch> {
    std::iter::from_fn(move || {
        let (&[time, x, y, count], rest) = numbers.split_first_chunk()?;
        let (ranges, rest) = rest.split_at_checked(5 * count as usize)?;
        numbers = rest;
        let range = |&[anchor, x, y, z, length]: &[f64; 5]| Range {
            anchor: anchor as usize,
            position: DVec2::new(x, y),
            z: Some(z).filter(|it| !it.is_nan()),
            length,
        };
        Some(Epoch {
            time,
            ranges: ranges.as_chunks().0.iter().map(range).collect(),
            truth: Some(DVec2::new(x, y)).filter(|it| !it.is_nan()),
        })
    })
}
