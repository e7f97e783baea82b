//! A log of ranges: what was measured, and when.

use vesica::DVec2;
use vesica_scene::{Error, bail};

/// The most ranges in a log, and the most epochs.
pub const MAX_RANGES: usize = 1_000_000;

/// Refuses a log by its count of ranges or of epochs.
///
/// # Errors
/// If `count` is more than [`MAX_RANGES`].
pub fn check_count(count: usize) -> Result<(), Error> {
    if count > MAX_RANGES {
        bail!("the log is too long; the limit is 1,000,000 ranges");
    }
    Ok(())
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Log {
    /// The anchors' names, to which each [`Range::anchor`] is an index.
    pub anchors: Vec<String>,
    pub epochs: Vec<Epoch>,
}

/// The ranges that were measured from one position of the tag.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Epoch {
    pub time: f64,
    pub ranges: Vec<Range>,
    /// Where the tag really was.
    pub truth: Option<DVec2>,
}

/// A measured distance from the tag to an anchor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub anchor: usize,
    /// Where the anchor was.
    pub position: DVec2,
    /// The anchor's height.
    pub z: Option<f64>,
    pub length: f64,
}

impl Epoch {
    /// The ranges that are not missing. Devices write 0, −1 or NaN when they get no answer.
    pub fn measured(&self) -> impl Iterator<Item = &Range> {
        (self.ranges.iter()).filter(|range| range.length > 0.0 && range.length.is_finite())
    }

    /// # Errors
    /// If a time or a coordinate is not a finite number.
    pub fn check(&self) -> Result<(), Error> {
        if !self.time.is_finite() {
            bail!("time must be a finite number, but is {}", self.time);
        } else if self.truth.is_some_and(|truth| !truth.is_finite()) {
            bail!("truth must be two finite numbers");
        }
        let is_placed = |it: &Range| it.position.is_finite() && it.z.is_none_or(f64::is_finite);
        if !self.measured().all(is_placed) {
            bail!("an anchor's x, y and z must be finite numbers");
        }
        Ok(())
    }
}

impl Range {
    /// The radius of the disc around the anchor that holds a tag at `height`, if this range is no more
    /// than `margin` too short. `None` if it does not reach that height.
    pub fn radius(&self, margin: f64, height: Option<f64>) -> Option<f64> {
        let (reach, rise) = (self.length + margin, self.rise(height));
        (reach >= rise).then(|| ((reach - rise) * (reach + rise)).sqrt())
    }

    /// The least margin with which the disc holds `point`. It is negative if the range is too long.
    pub fn shortfall(&self, point: DVec2, height: Option<f64>) -> f64 {
        self.position.distance(point).hypot(self.rise(height)) - self.length
    }

    /// How far the anchor is above or below the tag. Where that is unknown, 0 gives the largest disc.
    fn rise(&self, height: Option<f64>) -> f64 {
        (self.z.zip(height)).map_or(0.0, |(z, height)| (z - height).abs())
    }
}

pub(crate) fn check_height(height: Option<f64>) -> Result<(), Error> {
    match height {
        Some(height) if !height.is_finite() => {
            bail!("height must be a finite number, but is {height}")
        }
        _ => Ok(()),
    }
}
