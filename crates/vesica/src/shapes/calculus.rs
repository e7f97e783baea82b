//! The image of an ellipse under an affine map, and the least ellipse around the sum of two.
//!
//! Both take the short radius from a determinant that is computed without cancellation, so a very
//! thin ellipse keeps every digit of its width. Both then grow the result by what rounding its axis
//! and centre could uncover.

use glam::{DMat2, DVec2};

use crate::shapes::compensated::{dot_plus, two_sum};
use crate::shapes::disc_map::ROUNDING;
use crate::{Ellipse, Error};

/// Each step at least halves the error in the logarithm of the sum's parameter, which is under 500.
const MAX_STEPS: usize = 64;

impl Ellipse {
    /// The image under `x ↦ matrix · x + offset`, with the longer radius first.
    ///
    /// It holds the exact image. To that end a tilted ellipse grows by a few times 1e-15 of its
    /// radii, times its aspect ratio.
    ///
    /// ```
    /// use vesica::{DMat2, DVec2, Ellipse};
    ///
    /// let image = Ellipse::UNIT.transform(DMat2::from_diagonal(DVec2::new(3.0, 2.0)), DVec2::X)?;
    /// assert_eq!(image.center(), DVec2::X);
    /// assert!(image.radii().abs_diff_eq(DVec2::new(3.0, 2.0), 1e-14));
    /// # Ok::<(), vesica::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the matrix is singular to within rounding, a number is not finite, or the result is one
    /// that [`Ellipse::new`] refuses.
    pub fn transform(&self, matrix: DMat2, offset: DVec2) -> Result<Self, Error> {
        let (top, bottom) = (matrix.row(0), matrix.row(1));
        let (determinant, _) = dot_plus(top.perp(), bottom, 0.0);
        let rounding = f64::EPSILON * top.perp().abs().dot(bottom.abs());
        if !determinant.is_finite() || determinant.abs() <= rounding {
            let (field, expected) = ("the matrix", "finite and invertible, not singular");
            return Err(Error::Matrix { field, expected });
        }
        for value in offset.to_array() {
            Error::check("offset", value, value.is_finite(), "finite")?;
        }
        let apply = |vector: DVec2, offset: DVec2| {
            let (x, y) = (
                dot_plus(top, vector, offset.x),
                dot_plus(bottom, vector, offset.y),
            );
            (DVec2::new(x.0, y.0), DVec2::new(x.1, y.1))
        };
        let radii = self.padded(DVec2::ZERO).radii();
        let [first, second] = [self.axis(), self.axis().perp()].map(|it| apply(it, DVec2::ZERO).0);
        let map = DMat2::from_cols(first * radii.x, second * radii.y);
        let (center, center_error) = apply(self.center(), offset);
        Self::with_determinant(center, map, determinant * radii.element_product())
            .padded(center_error)
            .checked_result()
    }

    /// The least ellipse around the Minkowski sum `{ p + q : p in self, q in other }`, with the
    /// longer radius first. It allows for rounding as [`Ellipse::transform`] does.
    ///
    /// With `Q` for a shape matrix, `(1 + 1/p) Q₁ + (1 + p) Q₂` holds the sum for every `p > 0`.
    /// This takes the `p` of least area.
    ///
    /// ```
    /// use vesica::Ellipse;
    ///
    /// let (a, b) = (Ellipse::UNIT, Ellipse::from_degrees(5.0, 0.0, 2.0, 2.0, 0.0)?);
    /// assert!((a.sum(&b)?.radii().x - 3.0).abs() < 1e-14);
    /// # Ok::<(), vesica::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the result is one that [`Ellipse::new`] refuses.
    pub fn sum(&self, other: &Self) -> Result<Self, Error> {
        let [a, b] = [self, other].map(|it| it.padded(DVec2::ZERO));
        // det(Q₁ + p Q₂) = first + mixed · p + second · p².
        let [first, second] = [a, b].map(|it| it.radii().element_product().powi(2));
        let (cos, sin) = (
            a.axis().dot(b.axis()),
            dot_plus(a.axis().perp(), b.axis(), 0.0).0,
        );
        let (a_squares, b_squares) = (a.radii() * a.radii(), b.radii() * b.radii());
        let mixed = sin * sin * a_squares.dot(b_squares)
            + cos * cos * (a_squares.x * b_squares.y + a_squares.y * b_squares.x);

        // The area is least at the fixed point of this step. The start is exact for similar shapes.
        let mut p = (a.area() / b.area()).sqrt();
        for _ in 0..MAX_STEPS {
            let last = p;
            p = ((2.0 * first + mixed * p) / (mixed + 2.0 * second * p)).sqrt();
            if (p - last).abs() <= ROUNDING * p {
                break;
            }
        }

        let shape = |it: Self| it.matrix() * it.matrix().transpose();
        let shape = shape(a) * (1.0 + p.recip()) + shape(b) * (1.0 + p);
        let radii_product = (1.0 + p) * ((first / p + mixed) / p + second).sqrt();
        let (x, x_error) = two_sum(a.center().x, b.center().x);
        let (y, y_error) = two_sum(a.center().y, b.center().y);
        let diagonal = DVec2::new(shape.x_axis.x, shape.y_axis.y);
        Self::with_shape(DVec2::new(x, y), diagonal, shape.x_axis.y, radii_product)
            .padded(DVec2::new(x_error, y_error))
            .checked_result()
    }

    /// Grows the ellipse so that it holds itself moved by `shift`, and turned as far as rounding its
    /// axis to an angle can turn it.
    ///
    /// Those errors fit in a box along the axes. The result is the formula of [`Ellipse::sum`] for
    /// the ellipse around that box, so a very thin ellipse grows wide but not much longer.
    fn padded(&self, shift: DVec2) -> Self {
        let (radii, turn) = (self.radii(), self.axis().abs().min_element().min(ROUNDING));
        let error = DVec2::new(radii.y, radii.x) * turn + self.vector_to_disc(shift).abs() * radii;
        let share = (error / radii).length().clamp(2.0 * ROUNDING, 1.0);
        let squares = (radii * radii + error * error * (2.0 / share)) * (1.0 + share);
        Self::unchecked(self.center(), squares.map(f64::sqrt), self.axis())
    }

    fn checked_result(self) -> Result<Self, Error> {
        self.checked().map_err(|error| match error {
            Error::Value {
                field,
                value,
                expected,
            } => Error::Value {
                field: match field {
                    "cx" | "cy" => "each coordinate of the result's centre",
                    _ => "each radius of the result",
                },
                // The input is finite, so a NaN here comes from an overflow.
                value: value.min(f64::INFINITY),
                expected,
            },
            other => other,
        })
    }
}
