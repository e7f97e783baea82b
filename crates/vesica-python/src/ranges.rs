//! Logs of ranges. Epochs and fixes cross as the tuples of `python/vesica/_ranges.py`.

use std::collections::HashMap;

use pyo3::{
    exceptions::PyTypeError,
    prelude::*,
    pybacked::{PyBackedBytes, PyBackedStr},
};
use vesica::DVec2;
use vesica_import::{RangeOptions, Source};
use vesica_ranges::{Assumptions, Epoch, Fix, Locator, Outliers, Range, Whereabouts, check_count};

use crate::{
    error::{BadValue, Result},
    shapes::{Numbers, numbers},
};

/// How many epochs are located before Python may handle a signal, such as Ctrl+C.
const BATCH: usize = 2000;

/// The anchor, x, y, z and length.
type RangeTuple<Anchor> = (Anchor, f64, f64, Option<f64>, f64);
/// The time, ranges and truth.
type EpochTuple<Anchor> = (f64, Vec<RangeTuple<Anchor>>, Option<(f64, f64)>);
/// The epochs, the names that they give the index of, and the warnings.
type LogTuple = (Vec<EpochTuple<usize>>, Vec<String>, Vec<String>);
/// The time, status, ellipse, area, outliers, suspects, and whether it restarted.
type FixTuple = (f64, &'static str, Numbers, f64, usize, Vec<String>, bool);

#[derive(FromPyObject)]
pub enum Content {
    Text(PyBackedStr),
    Bytes(PyBackedBytes),
}

impl Content {
    fn source(&self) -> Source<'_> {
        match self {
            Self::Text(text) => Source::Text(text),
            Self::Bytes(bytes) => Source::Bytes(bytes),
        }
    }
}

#[pyfunction]
pub fn parse_ranges(
    py: Python,
    log: Content,
    anchors: Option<Content>,
    window: Option<f64>,
    columns: Option<Vec<String>>,
) -> Result<LogTuple> {
    let options = RangeOptions {
        anchors: anchors.as_ref().map(Content::source),
        window,
        columns: columns.as_deref(),
    };
    let (log, warnings) = py.detach(|| vesica_import::parse_ranges(log.source(), &options))?;
    let range = |it: Range| (it.anchor, it.position.x, it.position.y, it.z, it.length);
    let epoch = |it: Epoch| {
        let ranges = it.ranges.into_iter().map(range).collect();
        (it.time, ranges, it.truth.map(Into::into))
    };
    let epochs = log.epochs.into_iter().map(epoch).collect();
    Ok((epochs, log.anchors, warnings))
}

/// With no `outliers`, the fewest are dropped.
#[pyfunction]
pub fn locate(
    py: Python,
    epochs: Vec<Bound<PyAny>>,
    margin: f64,
    height: Option<f64>,
    outliers: Option<usize>,
    speed: Option<f64>,
) -> PyResult<Vec<FixTuple>> {
    let assumptions = Assumptions {
        margin,
        height,
        outliers: outliers.map_or(Outliers::Fewest, Outliers::AtMost),
        speed,
    };
    let mut locator = Locator::new(assumptions).map_err(BadValue::from)?;
    let (epochs, anchors) = read_epochs(&epochs)?;
    let mut fixes = Vec::with_capacity(epochs.len());
    for batch in epochs.chunks(BATCH) {
        py.detach(|| -> Result<()> {
            for epoch in batch {
                fixes.push(write_fix(locator.locate(epoch)?, &anchors));
            }
            Ok(())
        })?;
        py.check_signals()?;
    }
    Ok(fixes)
}

#[pyfunction]
pub fn calibrate(epochs: Vec<Bound<PyAny>>, confidence: f64, height: Option<f64>) -> PyResult<f64> {
    let margin = vesica_ranges::calibrate(&read_epochs(&epochs)?.0, confidence, height);
    Ok(margin.map_err(BadValue::from)?)
}

/// The epochs, and the names that they give the index of.
fn read_epochs(given: &[Bound<PyAny>]) -> PyResult<(Vec<Epoch>, Vec<String>)> {
    let (mut epochs, mut names, mut indices) = (Vec::new(), Vec::new(), HashMap::new());
    let mut count = 0;
    for (index, epoch) in given.iter().enumerate() {
        let (time, ranges, truth): EpochTuple<PyBackedStr> =
            epoch.extract().map_err(|cause: PyErr| {
                PyTypeError::new_err(format!("epochs[{index}]: {}", cause.value(epoch.py())))
            })?;
        count += ranges.len();
        check_count(count).map_err(BadValue::from)?;
        let range = |(name, x, y, z, length): RangeTuple<PyBackedStr>| Range {
            anchor: *indices
                .entry(name)
                .or_insert_with_key(|name: &PyBackedStr| {
                    names.push(name.to_string());
                    names.len() - 1
                }),
            position: DVec2::new(x, y),
            z: z.filter(|it| !it.is_nan()),
            length,
        };
        epochs.push(Epoch {
            time,
            ranges: ranges.into_iter().map(range).collect(),
            truth: truth.map(DVec2::from).filter(|it| !it.is_nan()),
        });
    }
    Ok((epochs, names))
}

fn write_fix(fix: Fix, anchors: &[String]) -> FixTuple {
    let (status, ellipse, area) = match fix.whereabouts {
        Whereabouts::Bounded(ellipse) => ("bounded", numbers(ellipse), ellipse.area()),
        Whereabouts::Point(point) => ("point", [point.x, point.y, 0.0, 0.0, 0.0], 0.0),
        Whereabouts::Empty => ("empty", [f64::NAN; 5], f64::NAN),
        Whereabouts::Unbounded => ("unbounded", [f64::NAN; 5], f64::NAN),
    };
    let suspects = fix.suspects.iter().map(|&it| anchors[it].clone()).collect();
    (
        fix.time,
        status,
        ellipse,
        area,
        fix.outliers,
        suspects,
        fix.restarted,
    )
}
