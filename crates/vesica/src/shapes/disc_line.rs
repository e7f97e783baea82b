//! A half-plane in the unit disc of an ellipse, and a bound on its rounding error.

use glam::{DAffine2, DMat2, DVec2};

use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::{Ellipse, HalfPlane};

/// However large the error bounds, a line that cuts off this share of a radius is not a tangent.
pub(crate) const MAX_TANGENT_DEPTH: f64 = 0.25;

/// The half-plane `normal · u ≤ offset`, for points `u` of the unit disc of a source ellipse.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DiscLine {
    /// Of unit length.
    pub normal: DVec2,
    pub offset: f64,
    /// The distance from the line in the plane, for each unit of distance from it in the disc.
    pub scale: f64,
    /// How far rounding may have moved the line within the disc.
    pub error_bound: f64,
    /// The error bound, plus the rounding in an offset that the caller computed from a point near
    /// the source. Lines that meet or touch to within this are taken to do so.
    pub tolerance: f64,
}

impl DiscLine {
    #[inline(never)]
    pub fn new(source: &Ellipse, half_plane: &HalfPlane) -> Self {
        let normal = half_plane.normal();
        let gradient = source.matrix().transpose() * normal;
        let (scale, depth) = (gradient.length(), -half_plane.distance(source.center()));
        let error = ROUNDING * (normal.abs().dot(source.span()) + depth.abs());
        Self {
            normal: gradient / scale,
            offset: depth / scale,
            scale,
            error_bound: error / scale,
            tolerance: (error + f64::EPSILON * normal.abs().dot(source.center().abs())) / scale,
        }
    }

    /// How far `point` is inside.
    pub fn depth(&self, point: DVec2) -> f64 {
        self.offset - self.normal.dot(point)
    }

    /// The half-plane as a map under which it is `‖map(u)‖ ≤ 1`, as an ellipse is.
    ///
    /// A map of rank 1 makes that set a strip. One side of the strip is the line, and the other is
    /// well beyond the square around the source's disc, so within that square the two sets agree.
    pub fn to_disc_map(self) -> DiscMap {
        let shrink = (2.0 + self.offset.abs()).recip();
        let row = self.normal * shrink;
        DiscMap {
            map: DAffine2::from_mat2_translation(
                DMat2::from_cols(DVec2::X * row.x, DVec2::X * row.y),
                DVec2::X * (1.0 - self.offset * shrink),
            ),
            error_bound: DVec2::X * (self.tolerance * shrink + f64::EPSILON),
        }
    }

    /// Where the line enters and leaves the target of `disc_map`, when it is followed with the
    /// half-plane on its left. `None` if it misses the target, or touches it to within rounding.
    ///
    /// The points are in the source's disc. They are found along the line, so that they stay on it
    /// even if the target is far larger than the source.
    pub fn chord(&self, disc_map: &DiscMap) -> Option<[DVec2; 2]> {
        let (foot, direction) = (self.normal * self.offset, self.normal.perp());
        let (start, velocity) = (disc_map.apply(foot), disc_map.map.matrix2 * direction);
        let speed = velocity.length();
        let (along, across) = (velocity / speed, velocity.perp() / speed);
        let distance = start.dot(across).abs();
        let tolerance = disc_map.error_along(across)
            + self.tolerance * across.dot(disc_map.map.matrix2 * self.normal).abs();
        (distance < 1.0 - tolerance.min(MAX_TANGENT_DEPTH)).then(|| {
            let half = ((1.0 - distance) * (1.0 + distance)).sqrt();
            [-half, half].map(|end| foot + direction * ((end - start.dot(along)) / speed))
        })
    }

    /// Whether the two are one half-plane within the disc, to within rounding.
    pub fn coincides_with(&self, other: &Self) -> bool {
        self.normal.distance(other.normal) + (self.offset - other.offset).abs()
            <= self.tolerance + other.tolerance
    }
}
