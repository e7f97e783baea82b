//! The affine map between the unit discs of two ellipses, and a bound on its rounding error.

use glam::{DAffine2, DMat2, DVec2};

use crate::Ellipse;

/// The relative rounding error allowed for the few operations that map a point.
pub(crate) const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// Takes a point in the unit disc of a source ellipse to the same point in that of a target.
///
/// Only the difference of the centres enters, so a scene far from the origin loses no digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DiscMap {
    pub map: DAffine2,
    /// The error in each coordinate of a mapped point: [`ROUNDING`] times the size of its terms.
    pub error_bound: DVec2,
}

/// Where a point lies with respect to an outline. `On` means within the error bound of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Location {
    Inside,
    On,
    Outside,
}

impl DiscMap {
    /// Out of line, because its many copies would add 1.5 kB to the gzipped WebAssembly.
    #[inline(never)]
    pub fn new(source: &Ellipse, target: &Ellipse) -> Self {
        let (axis, shrink, stretch) = (target.axis(), target.radii().recip(), source.radii());
        let unrotate = |vector: DVec2| DVec2::new(axis.dot(vector), axis.perp_dot(vector));
        let rotation = unrotate(source.axis());
        let offset = source.center() - target.center();
        let matrix = DMat2::from_cols(
            rotation * stretch.x * shrink,
            rotation.perp() * stretch.y * shrink,
        );

        let span =
            offset.abs() + source.axis().abs() * stretch.x + source.axis().perp().abs() * stretch.y;
        Self {
            map: DAffine2::from_mat2_translation(matrix, unrotate(offset) * shrink),
            error_bound: DVec2::new(axis.abs().dot(span), axis.perp().abs().dot(span))
                * shrink
                * ROUNDING,
        }
    }

    /// The map to the target once that is grown about its centre by `margin` error bounds.
    pub fn grown(&self, margin: f64) -> Self {
        let shrink = (1.0 + margin * self.error_bound.length()).recip();
        let (matrix, translation) = (self.map.matrix2 * shrink, self.map.translation * shrink);
        Self {
            map: DAffine2::from_mat2_translation(matrix, translation),
            error_bound: self.error_bound * shrink,
        }
    }

    pub fn apply(&self, point: DVec2) -> DVec2 {
        self.map.transform_point2(point)
    }

    /// The error bound of a mapped point along the unit vector `direction`.
    pub fn error_along(&self, direction: DVec2) -> f64 {
        direction.abs().dot(self.error_bound)
    }

    /// The side of the target's outline on which a mapped point lies.
    pub fn locate(&self, image: DVec2) -> Location {
        if (image.abs() + self.error_bound).length_squared() < 1.0 {
            Location::Inside
        } else if (image.abs() - self.error_bound)
            .max(DVec2::ZERO)
            .length_squared()
            > 1.0
        {
            Location::Outside
        } else {
            Location::On
        }
    }
}
