//! Directions as vectors, so that inner loops need no trigonometry.

use glam::DVec2;

use crate::lists::position_of_max;

/// The [`pseudo_angle`] of a whole turn.
pub(crate) const FULL_TURN: f64 = 4.0;

/// The square of a length above this is far from the subnormal numbers, which have fewer digits.
const MIN_ACCURATE_LENGTH: f64 = 1e-140;

/// A number from 0 to [`FULL_TURN`] that sorts vectors as their angle from the x axis does.
pub(crate) fn pseudo_angle(vector: DVec2) -> f64 {
    let rise = vector.y / (vector.x.abs() + vector.y.abs());
    if vector.x < 0.0 {
        2.0 - rise
    } else if rise < 0.0 {
        FULL_TURN + rise
    } else {
        rise
    }
}

/// The position of the vector at the least angle, where a list in counter-clockwise order starts.
pub(crate) fn position_of_least_angle(vectors: impl Iterator<Item = DVec2>) -> usize {
    /// A slight rotation, so that a vector at angle 0 comes first even if rounding put it below.
    const TILT: DVec2 = DVec2::new(1.0, 1e-9);
    position_of_max(vectors.map(|vector| -pseudo_angle(TILT.rotate(vector))))
}

/// A vector with this [`pseudo_angle`], not of unit length.
pub(crate) fn from_pseudo_angle(angle: f64) -> DVec2 {
    let x = (angle - 2.0).abs() - 1.0;
    DVec2::new(x, (1.0 - x.abs()).copysign(2.0 - angle))
}

/// The counter-clockwise difference from one pseudo-angle to another.
pub(crate) fn turn_between(from: f64, to: f64) -> f64 {
    if to >= from {
        to - from
    } else {
        to - from + FULL_TURN
    }
}

/// The unit vector halfway along the counter-clockwise turn between two different unit vectors.
pub(crate) fn halfway(from: DVec2, to: DVec2) -> DVec2 {
    if from.dot(to) > 0.0 {
        (from + to).normalize() * from.perp_dot(to).signum()
    } else {
        (from - to).perp().normalize()
    }
}

/// The unit vector at half the angle of `vector`, with x ≥ 0. `length` is that of `vector`.
pub(crate) fn half_angle(vector: DVec2, length: f64) -> DVec2 {
    // The squares of a tiny vector's entries underflow, which spoils its length. Only its direction
    // matters, so it is scaled up first.
    if length < MIN_ACCURATE_LENGTH && vector != DVec2::ZERO {
        let scaled = vector / vector.abs().max_element();
        return half_angle(scaled, scaled.length());
    }
    let half = if vector.x >= 0.0 {
        DVec2::new(length + vector.x, vector.y)
    } else {
        // Adding zero turns −0 into 0, so that half of a half turn is always +90°.
        DVec2::new(vector.y.abs(), (length - vector.x).copysign(vector.y + 0.0))
    };
    half.normalize_or(DVec2::X)
}

/// The unit vector at `degrees`, exact at multiples of 90.
pub(crate) fn from_degrees(degrees: f64) -> DVec2 {
    let degrees = if degrees.abs() <= 360.0 {
        degrees
    } else {
        within_a_turn(degrees)
    };
    let quarters = (degrees / 90.0).round_ties_even();
    let rest = DVec2::from_angle((degrees - 90.0 * quarters).to_radians());
    match quarters as i32 & 3 {
        0 => rest,
        1 => rest.perp(),
        2 => -rest,
        _ => -rest.perp(),
    }
}

/// Out of line, or the compiler takes this slow remainder for every angle and then discards it.
#[cold]
#[inline(never)]
fn within_a_turn(degrees: f64) -> f64 {
    degrees % 360.0
}
