//! Bounds on `‖map(u)‖²` along an arc of the unit circle, without solving for anything.
//!
//! An arc is a rational quadratic Bézier curve, so the squared norm along it is a rational quartic
//! with five Bernstein coefficients. The first and last are its values at the ends. It stays between
//! the least and the greatest, and crosses a level no more often than they do (Descartes' rule of
//! signs). The shorter the arc, the closer they are to its values.

use glam::{DAffine2, DVec2};

/// The cosine of the longest arc that gets coefficients. Beyond it they are too loose to be of use.
const MIN_COSINE: f64 = -0.5;

/// The coefficients for the counter-clockwise arc between two unit vectors, unless it is too long.
/// Equal vectors stand for an arc of no length.
pub(crate) fn coefficients(map: &DAffine2, from: DVec2, to: DVec2) -> Option<[f64; 5]> {
    let cosine = from.dot(to);
    if cosine < MIN_COSINE || from.perp_dot(to) < 0.0 {
        return None;
    }
    // The middle control point is where the tangents at the ends meet.
    let weight = 1.0 + cosine;
    let [start, apex, end] = [from, (from + to) / weight, to].map(|it| map.transform_point2(it));
    Some([
        start.dot(start),
        start.dot(apex),
        (start.dot(end) + weight * apex.dot(apex)) / (1.0 + weight),
        apex.dot(end),
        end.dot(end),
    ])
}

#[cfg(test)]
mod tests;
