//! A line that certainly has an input on its inner side, in the unit disc of another ellipse.
//!
//! Unlike a [`DiscLine`](super::disc_line::DiscLine), it keeps its digits however thin that ellipse is.

use std::f64::consts::SQRT_2;

use glam::DVec2;

use crate::shapes::compensated::dot_plus;
use crate::shapes::disc_map::ROUNDING;
use crate::{Ellipse, HalfPlane};

/// The half-plane `normal · u ≤ offset`. Both are right to within [`ROUNDING`] of their size.
pub(crate) struct OuterLine {
    /// Of unit length.
    normal: DVec2,
    offset: f64,
}

impl OuterLine {
    /// The line of a half-plane, in the disc of `target`.
    #[inline(never)]
    pub fn new(half_plane: &HalfPlane, target: &Ellipse) -> Self {
        let dot = |vector, plus| dot_plus(half_plane.normal, vector, plus).0;
        let axis = target.axis();
        let gradient = DVec2::new(dot(axis, 0.0), dot(axis.perp(), 0.0)) * target.radii();
        Self {
            normal: gradient.normalize(),
            offset: dot(-target.center(), half_plane.offset) / gradient.length(),
        }
    }

    /// The tangent of `source` at a point of its unit circle, in the disc of `target`. It is moved
    /// out by a bound on its rounding error.
    pub fn tangent(source: &Ellipse, at: DVec2, target: &Ellipse) -> Self {
        let normal = source.axis().rotate(at / source.radii()).normalize();
        // The source's centre is the origin here, so that a scene far away loses no digits.
        let center = target.center() - source.center();
        let support = (source.matrix().transpose() * normal).length();
        let terms = normal.abs().dot(center.abs() / 2.0 + source.span()) + 2.0 * support;
        let offset = support + f64::EPSILON * terms;
        let target = Ellipse::unchecked(center, target.radii(), target.axis());
        Self::new(&HalfPlane { normal, offset }, &target)
    }

    /// Whether the next line turns clockwise from this one, as at no corner of a convex region.
    pub fn turns_back_to(&self, next: &Self) -> bool {
        self.normal.perp_dot(next.normal) < 0.0
    }

    /// A bound on `direction · u`, for every `u` that is inside both lines and every unit direction
    /// from this normal counter-clockwise to the next. `corner` is near where the lines cross.
    ///
    /// It is infinite at a sharp corner whose normals are half a turn or more apart.
    pub fn corner_reach(&self, next: &Self, corner: DVec2) -> f64 {
        let error = ROUNDING * (self.offset.abs() + next.offset.abs() + corner.length());
        if self.normal.dot(next.normal) < 0.0 {
            let sine = (self.normal.perp_dot(next.normal) - ROUNDING).max(0.0);
            ((next.normal * self.offset - self.normal * next.offset).length() + error) / sine
        } else {
            // The lines of a blunt corner may cross far away, but the region is not there.
            let depth = |line: &Self| line.offset - line.normal.dot(corner);
            corner.length() + SQRT_2 * (depth(self).max(depth(next)).max(0.0) + error)
        }
    }
}
