//! What is drawn of an object, and what a pointer can grab.

use std::sync::Arc;

use vesica::{DVec2, Ellipse, HalfPlane, Input};

use super::guide::Polyline;

#[derive(Clone)]
pub enum Outline {
    Ellipse(Ellipse),
    Lines(Lines),
    Point(DVec2),
    Path(Arc<Polyline>),
}

/// The right edge and the left edge, as seen along the object's direction.
pub type Lines = [Option<Line>; 2];

/// A straight edge that has no end, or only one.
#[derive(Clone, Copy, PartialEq)]
pub struct Line {
    pub origin: DVec2,
    /// A unit vector.
    pub direction: DVec2,
    /// The unit normal that points to the excluded side.
    pub outward: DVec2,
    /// Whether it starts at its origin.
    pub is_ray: bool,
}

/// The two sides of a direction, as factors of its left normal.
pub(super) const RIGHT: f64 = -1.0;
pub(super) const LEFT: f64 = 1.0;

impl Line {
    /// The line through `origin` at so many degrees, which excludes the side [`RIGHT`] or [`LEFT`].
    pub(super) fn new(origin: DVec2, degrees: f64, excluded_side: f64) -> Self {
        let direction = direction(degrees);
        Self {
            origin,
            direction,
            outward: direction.perp() * excluded_side,
            is_ray: false,
        }
    }

    /// The half-plane on the side that it keeps.
    pub(super) fn constraint(self) -> Result<Input, vesica::Error> {
        HalfPlane::through(self.origin, self.outward).map(Input::from)
    }

    /// Its point that is nearest to `point`.
    pub fn nearest(self, point: DVec2) -> DVec2 {
        let along = (point - self.origin).dot(self.direction);
        if self.is_ray && along < 0.0 {
            self.origin
        } else {
            // Measured from `point`, which stays exact where the origin is far out of the window.
            point - self.outward * (point - self.origin).dot(self.outward)
        }
    }
}

/// The unit vector at so many degrees. Quarter turns are exact.
pub(super) fn direction(degrees: f64) -> DVec2 {
    Ellipse::from_degrees(0.0, 0.0, 1.0, 1.0, degrees).map_or(DVec2::X, |it| it.axis())
}
