//! Bounds on a tag's position, from a log of its ranges to anchors. `docs/ranges.md` walks through it.

mod calibrate;
pub mod filter;
mod locate;
mod log;

use vesica::{DVec2, Ellipse, MIN_RADIUS};

pub use calibrate::calibrate;
pub use filter::Outliers;
pub use locate::{Assumptions, Fix, Locator, Whereabouts, locate};
pub use log::{Epoch, Log, MAX_RANGES, Range, check_count};

/// A radius of 0 gives the smallest disc that the geometry takes.
fn disc(center: DVec2, radius: f64) -> Result<Ellipse, vesica::Error> {
    Ellipse::new(center, DVec2::splat(radius.max(MIN_RADIUS)), 0.0)
}
