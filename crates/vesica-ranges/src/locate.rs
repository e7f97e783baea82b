//! A bound on the tag's position in each epoch of a log.

use vesica::{DVec2, Ellipse, Method, Outcome};
use vesica_scene::{Error, bail};

use crate::{
    Epoch, disc,
    filter::{Measurements, Outliers, Update, predict},
    log::check_height,
};

/// What may be assumed of a log.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Assumptions {
    /// The most by which a range may be too short.
    pub margin: f64,
    /// The tag's height. Without it the discs are larger, and hold the tag at any height.
    pub height: Option<f64>,
    pub outliers: Outliers,
    /// The tag's top speed, with which each bound narrows the next.
    pub speed: Option<f64>,
}

/// Where the tag can be in one epoch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Whereabouts {
    Bounded(Ellipse),
    /// The discs only touch.
    Point(DVec2),
    /// Nowhere, so an assumption is wrong.
    Empty,
    /// Anywhere, since the epoch has no more ranges than may be wrong.
    Unbounded,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fix {
    pub time: f64,
    pub whereabouts: Whereabouts,
    /// How many ranges were allowed to be wrong.
    pub outliers: usize,
    /// If the ranges disagree, the anchors that some smallest choice of outliers drops, ascending.
    pub suspects: Vec<usize>,
    /// Whether the ranges missed all that the top speed allowed, and were used alone.
    pub restarted: bool,
}

/// Takes the epochs of a log one at a time, so that a caller can show progress or stop.
pub struct Locator {
    assumptions: Assumptions,
    /// How many epochs it has taken.
    count: usize,
    /// The time of the latest epoch.
    time: f64,
    /// The latest bound, and its time.
    last: Option<(Ellipse, f64)>,
}

impl Locator {
    /// # Errors
    /// If an assumption is out of range.
    pub fn new(assumptions: Assumptions) -> Result<Self, Error> {
        let Assumptions { margin, speed, .. } = assumptions;
        if !margin.is_finite() {
            bail!("margin must be a finite number, but is {margin}");
        } else if let Some(speed) = speed.filter(|it| !(0.0..f64::INFINITY).contains(it)) {
            bail!("speed must be a finite number of 0 or more, but is {speed}");
        }
        check_height(assumptions.height)?;
        Ok(Self {
            assumptions,
            count: 0,
            time: f64::NEG_INFINITY,
            last: None,
        })
    }

    /// The fix of the next epoch.
    ///
    /// # Errors
    /// If a number is past the limits of the geometry, or time runs backwards under a top speed.
    pub fn locate(&mut self, epoch: &Epoch) -> Result<Fix, Error> {
        let fix = self.fix(epoch);
        let fix = fix.map_err(|error| error.at(format_args!("epochs[{}]", self.count)))?;
        (self.count, self.time) = (self.count + 1, epoch.time);
        let bound = match fix.whereabouts {
            Whereabouts::Bounded(ellipse) => Some(ellipse),
            Whereabouts::Point(point) => disc(point, 0.0).ok(),
            Whereabouts::Empty | Whereabouts::Unbounded => None,
        };
        self.last = bound.map(|it| (it, epoch.time)).or(self.last);
        Ok(fix)
    }

    fn fix(&self, epoch: &Epoch) -> Result<Fix, Error> {
        epoch.check()?;
        let prediction = self.prediction(epoch.time)?;
        let Assumptions { margin, height, .. } = self.assumptions;
        // A range that does not reach the tag's height is an outlier whatever the others say.
        let (mut discs, mut anchors, mut suspects) = (Vec::new(), Vec::new(), Vec::new());
        for range in epoch.measured() {
            if let Some(radius) = range.radius(margin, height) {
                discs.push(disc(range.position, radius)?);
                anchors.push(range.anchor);
            } else {
                suspects.push(range.anchor);
            }
        }
        let too_short = suspects.len();
        let (outliers, is_too_many) = match self.assumptions.outliers {
            Outliers::AtMost(most) => (
                Outliers::AtMost(most.saturating_sub(too_short)),
                too_short > most,
            ),
            Outliers::Fewest => (Outliers::Fewest, false),
        };
        let measurements = Measurements {
            discs: &discs,
            walls: &[],
            outliers,
            method: Method::Optimal,
        };
        let estimate = measurements.update(prediction)?;
        let may_disagree = estimate.outliers > 0 || estimate.update == Update::Skipped;
        if may_disagree && discs.len() > 1 {
            let prediction = prediction.filter(|_| estimate.update == Update::Consistent);
            let dropped = measurements.suspects(prediction)?;
            suspects.extend(dropped.into_iter().map(|index| anchors[index]));
        }
        suspects.sort_unstable();
        suspects.dedup();
        Ok(Fix {
            time: epoch.time,
            whereabouts: match estimate.outcome {
                _ if is_too_many => Whereabouts::Empty,
                Some(Outcome::Bounded(bound)) => Whereabouts::Bounded(bound.ellipse),
                Some(Outcome::Point(point)) => Whereabouts::Point(point),
                Some(Outcome::Empty { .. }) => Whereabouts::Empty,
                Some(Outcome::Unbounded(_)) | None => Whereabouts::Unbounded,
            },
            outliers: match self.assumptions.outliers {
                Outliers::AtMost(most) => most.min(discs.len() + too_short),
                Outliers::Fewest => estimate.outliers + too_short,
            },
            suspects,
            restarted: estimate.update == Update::Restarted && !is_too_many,
        })
    }

    /// Where the top speed lets the tag be by `time`.
    fn prediction(&self, time: f64) -> Result<Option<Ellipse>, Error> {
        let Some(speed) = self.assumptions.speed else {
            return Ok(None);
        };
        if time < self.time {
            let before = self.time;
            bail!("time runs backwards, from {before} to {time}, so speed cannot be used");
        }
        // A prediction that is too large for the geometry says nothing anyway.
        let widen = |(bound, then)| predict(&bound, DVec2::ZERO, speed * (time - then)).ok();
        Ok(self.last.and_then(widen))
    }
}

/// The fix of each epoch.
///
/// # Errors
/// As [`Locator::new`] and [`Locator::locate`].
pub fn locate(epochs: &[Epoch], assumptions: Assumptions) -> Result<Vec<Fix>, Error> {
    let mut locator = Locator::new(assumptions)?;
    epochs.iter().map(|epoch| locator.locate(epoch)).collect()
}
