//! One ellipse as seen from the unit disc of another.

use glam::{DAffine2, DMat2, DVec2};

use crate::Ellipse;

/// The relative error that the few operations between an input and a mapped point can add up to.
pub(crate) const ROUNDING: f64 = 4.0 * f64::EPSILON;

/// The map from the unit disc of a source ellipse to the unit disc of a target, with its rounding
/// error.
///
/// Only the difference of the centres enters, so a scene far from the origin loses no digits.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pullback {
    pub map: DAffine2,
    /// How far off each coordinate of a mapped point may be.
    pub blur: DVec2,
}

/// Where a point lies with respect to an outline, as far as doubles can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side {
    Inside,
    On,
    Outside,
}

impl Pullback {
    pub fn new(source: &Ellipse, target: &Ellipse) -> Self {
        let (axis, shrink, stretch) = (target.axis(), target.radii().recip(), source.radii());
        let unturn = |vector: DVec2| DVec2::new(axis.dot(vector), axis.perp_dot(vector));
        let turn = unturn(source.axis());
        let offset = source.center() - target.center();
        let matrix = DMat2::from_cols(turn * stretch.x * shrink, turn.perp() * stretch.y * shrink);

        let span =
            offset.abs() + source.axis().abs() * stretch.x + source.axis().perp().abs() * stretch.y;
        Self {
            map: DAffine2::from_mat2_translation(matrix, unturn(offset) * shrink),
            blur: DVec2::new(axis.abs().dot(span), axis.perp().abs().dot(span)) * shrink * ROUNDING,
        }
    }

    pub fn apply(&self, point: DVec2) -> DVec2 {
        self.map.transform_point2(point)
    }

    /// How far off a mapped point may be along `direction`.
    pub fn blur_along(&self, direction: DVec2) -> f64 {
        direction.abs().dot(self.blur)
    }

    /// The side of the target's outline on which a mapped point lies.
    pub fn side(&self, image: DVec2) -> Side {
        if (image.abs() + self.blur).length_squared() < 1.0 {
            Side::Inside
        } else if (image.abs() - self.blur).max(DVec2::ZERO).length_squared() > 1.0 {
            Side::Outside
        } else {
            Side::On
        }
    }
}
