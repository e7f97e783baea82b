//! An ellipse that shrinks onto a set of points.

use vesica::{DVec2, Ellipse};

use crate::geometry::union;

/// The first circle is this many times as large as it needs to be.
const START: f64 = 1.25;
/// The share of the way in which that circle only shrinks, until it touches a point.
const FIRST_PHASE: f64 = 0.2;

/// An ellipse around `points`, on a path from a loose circle at `t` = 0 to the `least` one at 1.
///
/// Written as ‖B x + d‖ ≤ 1, the path is a straight line in (B, d), and each ellipse is then scaled to
/// touch the farthest point. That area is quasiconvex in (B, d) and least at the end, so it never grows.
pub(crate) fn shrinking(points: &[DVec2], least: &Ellipse, t: f64) -> Option<Ellipse> {
    // Coordinates are taken from the last centre, which keeps their digits in a scene far from the origin.
    let (origin, [low, high]) = (least.center(), union(points.iter().map(|&it| [it; 2]))?);
    let (middle, radius) = (low.midpoint(high) - origin, low.distance(high) / 2.0);
    let share = ((t - FIRST_PHASE) / (1.0 - FIRST_PHASE)).clamp(0.0, 1.0);
    if share == 1.0 {
        return Some(*least);
    }
    // Both matrices are diagonal in the least ellipse's axes. The blend is weighted so that the two ends
    // have the same determinant, or a thin ellipse would take over at once.
    let weight = share * (least.radii().element_product().sqrt() / radius);
    let diagonal = DVec2::splat((1.0 - share) / radius) + least.radii().recip() * weight;
    let along_axes = DVec2::new(middle.dot(least.axis()), middle.dot(least.axis().perp()));
    let center = origin
        + least
            .axis()
            .rotate(along_axes * (1.0 - share) / radius / diagonal);
    let shape = Ellipse::new(center, diagonal.recip(), least.angle()).ok()?;
    let touching = points.iter().map(|&it| shape.gauge(it)).fold(0.0, f64::max);
    let looseness = 1.0 + (START - 1.0) * (1.0 - t / FIRST_PHASE).max(0.0);
    Ellipse::new(center, shape.radii() * touching * looseness, least.angle()).ok()
}
