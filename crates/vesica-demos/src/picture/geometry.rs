//! Geometry that only the pictures need.

use vesica::{DVec2, Ellipse, HalfPlane};

/// An ellipse on the way from one to another, by their centres and shape matrices. If each holds a
/// point, it holds the point that is as far along the line between those two.
pub fn between(from: &Ellipse, to: &Ellipse, share: f64) -> Ellipse {
    // Any level would do, since it cancels.
    const LEVEL: f64 = 0.5;
    if share >= 1.0 {
        return *to;
    }
    let blend = || {
        let ((a, shape_a), (b, shape_b)) = (from.to_covariance(LEVEL)?, to.to_covariance(LEVEL)?);
        let shape = shape_a * (1.0 - share) + shape_b * share;
        Ellipse::from_covariance(a.lerp(b, share), shape, LEVEL)
    };
    blend().unwrap_or(*to)
}

/// Starts and ends slowly.
pub fn eased(progress: f64) -> f64 {
    progress * progress * (3.0 - 2.0 * progress)
}

/// The square around an ellipse's centre that reaches `factor` times its longer radius.
pub fn surroundings(ellipse: &Ellipse, factor: f64) -> [DVec2; 2] {
    let reach = ellipse.radii().max_element() * factor;
    [ellipse.center() - reach, ellipse.center() + reach]
}

/// The piece of a half-plane's edge that runs `reach` to either side of the point nearest to `near`.
pub fn edge(half_plane: &HalfPlane, near: DVec2, reach: f64) -> [DVec2; 2] {
    let foot = near - half_plane.normal() * half_plane.distance(near);
    [-reach, reach].map(|it| foot + half_plane.normal().perp() * it)
}
