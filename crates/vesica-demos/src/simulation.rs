//! The four models. Each is a pure function of its settings and a seed, and knows nothing of drawing.
//! `docs/applications.md` states their assumptions.

pub mod ellipsoid_method;
pub mod fusion;
pub mod network;
mod noise;
pub mod tracking;

use vesica::{DVec2, Ellipse, Outcome};

/// The level of every ellipse that stands for a covariance.
pub const CONFIDENCE: f64 = 0.95;

/// The reason for each `expect` in the models.
const IN_RANGE: &str = "a model's lengths are far inside the limits of the geometry";

/// The least radius of a measured disc. A range is 0 when two things are dragged onto one spot.
const MIN_RANGE: f64 = 1e-3;

fn disc(center: DVec2, radius: f64) -> Ellipse {
    Ellipse::new(center, DVec2::splat(radius.max(MIN_RANGE)), 0.0).expect(IN_RANGE)
}

/// The method's ellipse, if it found one that is smaller than `known`. Both hold the truth.
fn smaller(known: Ellipse, outcome: &Outcome) -> Ellipse {
    match outcome {
        Outcome::Bounded(bound) if bound.ellipse.area() < known.area() => bound.ellipse,
        _ => known,
    }
}

/// How one method has done so far.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    /// How often it has been asked for an ellipse.
    pub trials: u32,
    /// How often the truth was outside its ellipse, or it had none.
    pub misses: u32,
    ellipses: u32,
    total_area: f64,
}

impl Tally {
    fn record(&mut self, ellipse: Option<&Ellipse>, truth: DVec2) {
        self.trials += 1;
        self.misses += u32::from(!ellipse.is_some_and(|it| it.contains(truth)));
        self.ellipses += u32::from(ellipse.is_some());
        self.total_area += ellipse.map_or(0.0, Ellipse::area);
    }

    /// The share of the trials in which the ellipse held the truth.
    pub fn coverage(&self) -> Option<f64> {
        (self.trials > 0).then(|| 1.0 - f64::from(self.misses) / f64::from(self.trials))
    }

    /// Over the trials in which there was an ellipse.
    pub fn mean_area(&self) -> Option<f64> {
        (self.ellipses > 0).then(|| self.total_area / f64::from(self.ellipses))
    }
}

/// The middle value, or the upper of the two middle ones.
///
/// # Panics
/// If there are no values.
pub fn median(mut values: Vec<f64>) -> f64 {
    let middle = values.len() / 2;
    *values.select_nth_unstable_by(middle, f64::total_cmp).1
}
