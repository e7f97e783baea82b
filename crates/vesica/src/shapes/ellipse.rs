//! A filled ellipse, and its map to and from the unit disc.

use std::f64::consts::PI;

use glam::{DAffine2, DMat2, DVec2};

use crate::shapes::direction;
use crate::{Error, MAX_LENGTH, MIN_RADIUS};

/// A filled ellipse: the unit disc, stretched by the radii, turned, and moved to the centre.
///
/// The y axis points up and angles run counter-clockwise. The point at parameter `t` is
/// `center + rotate(angle) · (rx cos t, ry sin t)`. Either radius may be the longer one.
///
/// ```
/// use vesica::{DVec2, Ellipse};
///
/// let upright = Ellipse::from_degrees(0.0, 0.0, 2.0, 1.0, 90.0)?;
/// assert_eq!(upright.point_at(0.0), DVec2::new(0.0, 2.0));
/// assert!(!upright.contains(DVec2::new(1.5, 0.0)));
/// # Ok::<(), vesica::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ellipse {
    center: DVec2,
    radii: DVec2,
    /// The cosine and sine of the angle.
    axis: DVec2,
}

impl Ellipse {
    /// The disc of radius 1 around the origin.
    pub const UNIT: Self = Self::unchecked(DVec2::ZERO, DVec2::ONE, DVec2::X);

    /// An ellipse from its centre, semi-axes and angle in radians.
    ///
    /// # Errors
    /// If a number is not finite, a radius is below [`MIN_RADIUS`], or a length is past [`MAX_LENGTH`].
    pub fn new(center: DVec2, radii: DVec2, angle: f64) -> Result<Self, Error> {
        Self::unchecked(center, radii, DVec2::from_angle(finite_angle(angle)?)).checked()
    }

    /// As [`Ellipse::new`], with the angle in degrees. Quarter turns are exact.
    pub fn from_degrees(cx: f64, cy: f64, rx: f64, ry: f64, degrees: f64) -> Result<Self, Error> {
        let axis = direction::from_degrees(finite_angle(degrees)?);
        Self::unchecked(DVec2::new(cx, cy), DVec2::new(rx, ry), axis).checked()
    }

    /// Skips validation, because a result may be larger or smaller than an input is allowed to be.
    pub(crate) const fn unchecked(center: DVec2, radii: DVec2, axis: DVec2) -> Self {
        Self {
            center,
            radii,
            axis,
        }
    }

    pub(crate) fn checked(self) -> Result<Self, Error> {
        for (field, value) in [("cx", self.center.x), ("cy", self.center.y)] {
            let expected = "a finite number from -1e50 to 1e50";
            Error::check(field, value, value.abs() <= MAX_LENGTH, expected)?;
        }
        for (field, value) in [("rx", self.radii.x), ("ry", self.radii.y)] {
            let valid = (MIN_RADIUS..=MAX_LENGTH).contains(&value);
            let expected = "a positive finite number from 1e-50 to 1e50";
            Error::check(field, value, valid, expected)?;
        }
        Ok(self)
    }

    /// Whether [`Ellipse::checked`] accepts this computed ellipse.
    pub(crate) fn is_within_limits(&self) -> bool {
        let (least, most) = (DVec2::splat(MIN_RADIUS), DVec2::splat(MAX_LENGTH));
        (self.center.abs().cmple(most) & self.radii.cmple(most) & self.radii.cmpge(least)).all()
    }

    /// The image of the unit disc under `y ↦ map · y + center`, with the longer radius first.
    pub(crate) fn image_of_disc(center: DVec2, map: DMat2) -> Self {
        Self::with_determinant(center, map, map.determinant())
    }

    /// As [`Ellipse::image_of_disc`], with a determinant more accurate than the entries would give.
    /// The short radius is computed from it, so a very thin ellipse keeps every digit of its width.
    pub(super) fn with_determinant(center: DVec2, map: DMat2, determinant: f64) -> Self {
        let (top, bottom) = (map.row(0), map.row(1));
        let diagonal = DVec2::new(top.length_squared(), bottom.length_squared());
        Self::with_shape(center, diagonal, top.dot(bottom), determinant.abs())
    }

    /// The ellipse whose shape matrix has this diagonal and off-diagonal entry, and whose radii have
    /// this product.
    pub(super) fn with_shape(center: DVec2, diagonal: DVec2, mixed: f64, product: f64) -> Self {
        // The eigenvalues of the matrix are mean ± |skew|, and skew points at twice the angle.
        let mean = (diagonal.x + diagonal.y) / 2.0;
        let skew = DVec2::new((diagonal.x - diagonal.y) / 2.0, mixed) / mean;
        let spread = skew.length();
        let long = (mean * (1.0 + spread)).sqrt();
        Self::unchecked(
            center,
            DVec2::new(long, product / long),
            direction::half_angle(skew, spread),
        )
    }

    /// The centre.
    pub fn center(&self) -> DVec2 {
        self.center
    }

    /// The semi-axes `(rx, ry)`.
    pub fn radii(&self) -> DVec2 {
        self.radii
    }

    /// The unit vector along `rx`.
    pub fn axis(&self) -> DVec2 {
        self.axis
    }

    /// The angle from the x axis to `rx`, in radians from −π to π.
    pub fn angle(&self) -> f64 {
        self.axis.to_angle()
    }

    /// The angle in degrees, from −180 to 180. An ellipse made at 30° reports exactly 30. For any
    /// ellipse made by [`Ellipse::from_degrees`], this angle makes the very same ellipse again.
    pub fn degrees(&self) -> f64 {
        /// Converting degrees to an axis and back moves them by fewer doubles than this.
        const MAX_STEPS: usize = 6;

        let estimate = self.angle().to_degrees();
        let rounded = (estimate * 1e10).round() / 1e10;
        // Adding zero turns −0 into 0.
        if (estimate - rounded).abs() < 1e-13 && direction::from_degrees(rounded) == self.axis {
            return rounded + 0.0;
        }
        let mut degrees = estimate;
        for _ in 0..MAX_STEPS {
            let miss = self.axis - direction::from_degrees(degrees);
            if miss == DVec2::ZERO {
                return degrees + 0.0;
            }
            degrees = match self.axis.perp_dot(miss) {
                turn if turn > 0.0 && degrees >= estimate => degrees.next_up(),
                turn if turn < 0.0 && degrees <= estimate => degrees.next_down(),
                _ => break,
            };
        }
        estimate + 0.0
    }

    /// The same ellipse, `factor` times as large about its centre.
    pub(crate) fn scaled(&self, factor: f64) -> Self {
        Self {
            radii: self.radii * factor,
            ..*self
        }
    }

    /// Maps an ellipse out of this one's unit disc, where it is the image of the disc under
    /// `shape`. `None` if the result is degenerate.
    pub(crate) fn ellipse_from_disc(&self, shape: DAffine2) -> Option<Self> {
        let determinant = self.radii.element_product() * shape.matrix2.determinant();
        let center = self.from_disc(shape.translation);
        Self::with_determinant(center, self.matrix() * shape.matrix2, determinant).nondegenerate()
    }

    /// `None` if this computed ellipse has overflowed or has no area.
    pub(crate) fn nondegenerate(self) -> Option<Self> {
        (self.center.is_finite() && self.area().is_normal()).then_some(self)
    }

    /// The area, π · rx · ry.
    pub fn area(&self) -> f64 {
        PI * self.radii.x * self.radii.y
    }

    /// The area, in the plane's own units, of a convex polygon given in this ellipse's unit disc.
    pub(crate) fn polygon_area(&self, vertices: &[DVec2]) -> f64 {
        let fan = vertices
            .windows(2)
            .map(|side| (side[0] - vertices[0]).perp_dot(side[1] - vertices[0]));
        fan.sum::<f64>().abs() / 2.0 * self.radii.element_product()
    }

    /// The linear part of [`Ellipse::from_disc`]. Its columns are the two semi-axes.
    pub fn matrix(&self) -> DMat2 {
        DMat2::from_cols(self.axis * self.radii.x, self.axis.perp() * self.radii.y)
    }

    /// The size of the terms in each coordinate of a point, measured from the centre. Rounding errors
    /// are in proportion to it.
    pub(crate) fn span(&self) -> DVec2 {
        self.axis.abs() * self.radii.x + self.axis.perp().abs() * self.radii.y
    }

    /// [`Ellipse::from_disc`] as a map.
    pub(crate) fn affine(&self) -> DAffine2 {
        DAffine2::from_mat2_translation(self.matrix(), self.center)
    }

    /// Maps a point of the unit disc into the ellipse.
    pub fn from_disc(&self, point: DVec2) -> DVec2 {
        self.center + self.vector_from_disc(point)
    }

    /// Maps a point of the ellipse into the unit disc.
    pub fn to_disc(&self, point: DVec2) -> DVec2 {
        self.vector_to_disc(point - self.center)
    }

    pub(crate) fn vector_from_disc(&self, vector: DVec2) -> DVec2 {
        self.axis.rotate(vector * self.radii)
    }

    pub(crate) fn vector_to_disc(&self, vector: DVec2) -> DVec2 {
        DVec2::new(self.axis.dot(vector), self.axis.perp_dot(vector)) / self.radii
    }

    /// The point of the outline at parameter `t`, in radians.
    pub fn point_at(&self, t: f64) -> DVec2 {
        self.from_disc(DVec2::from_angle(t))
    }

    /// The derivative of [`Ellipse::point_at`]: the counter-clockwise tangent, not of unit length.
    pub fn tangent_at(&self, t: f64) -> DVec2 {
        self.vector_from_disc(DVec2::from_angle(t).perp())
    }

    /// The factor by which the ellipse must be scaled to pass through `point`: 0 at the centre, 1 on
    /// the outline.
    pub fn gauge(&self, point: DVec2) -> f64 {
        self.to_disc(point).length()
    }

    /// Whether `point` is inside or on the outline.
    pub fn contains(&self, point: DVec2) -> bool {
        self.to_disc(point).length_squared() <= 1.0
    }

    /// The lower left and upper right corners of the smallest upright box around the ellipse.
    pub fn bounding_box(&self) -> [DVec2; 2] {
        let map = self.matrix();
        let half = DVec2::new(map.row(0).length(), map.row(1).length());
        [self.center - half, self.center + half]
    }
}

fn finite_angle(angle: f64) -> Result<f64, Error> {
    Error::check("angle", angle, angle.is_finite(), "a finite number")
}
