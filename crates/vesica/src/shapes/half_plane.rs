//! One side of a straight line, and the strips and wedges that two such sides make.

use std::f64::consts::PI;

use glam::DVec2;

use crate::shapes::compensated::dot_plus;
use crate::shapes::disc_map::ROUNDING;
use crate::{Error, MAX_LENGTH};

/// The points on one side of a line, with the line itself: `normal · x ≤ offset`.
///
/// ```
/// use vesica::{DVec2, HalfPlane};
///
/// let below_two = HalfPlane::new(DVec2::new(0.0, 3.0), 6.0)?;
/// assert_eq!((below_two.normal(), below_two.offset()), (DVec2::Y, 2.0));
/// assert_eq!(below_two.distance(DVec2::new(7.0, 5.0)), 3.0);
/// # Ok::<(), vesica::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HalfPlane {
    /// The numbers as given, scaled by a power of two. Scaling the normal to unit length would
    /// round it, and that moves the line by much where it is far from the origin.
    pub(super) normal: DVec2,
    pub(super) offset: f64,
}

impl HalfPlane {
    /// The half-plane `normal · x ≤ offset`. The normal may have any length but 0.
    ///
    /// # Errors
    /// If the normal is zero, a number is not finite, or the line is more than twice
    /// [`MAX_LENGTH`] from the origin.
    pub fn new(normal: DVec2, offset: f64) -> Result<Self, Error> {
        const EXPONENT_BITS: u64 = 0x7ff << 52;
        if !normal.is_finite() || normal == DVec2::ZERO {
            return Err(Error::Normal(normal));
        }
        let size = normal.abs().max_element();
        let scale = if (0.5..2.0).contains(&size) {
            1.0
        } else {
            f64::from_bits(size.to_bits() & EXPONENT_BITS).max(f64::MIN_POSITIVE)
        };
        let half_plane = Self {
            normal: normal / scale,
            offset: offset / scale,
        };
        let valid = half_plane.offset().abs() <= 2.0 * MAX_LENGTH;
        let expected = "a finite number that puts the line within 2e50 of the origin";
        Error::check("offset", offset, valid, expected)?;
        Ok(half_plane)
    }

    /// The half-plane whose line passes through `point`. The normal points out of it.
    ///
    /// # Errors
    /// If the normal is zero, a number is not finite, or a coordinate is past [`MAX_LENGTH`].
    pub fn through(point: DVec2, normal: DVec2) -> Result<Self, Error> {
        let normal = Self::new(normal, 0.0)?.normal();
        Ok(Self::beyond(check_point("point", point)?, normal, 0.0))
    }

    /// The two sides of a strip of this full `width`, whose middle line passes through `center`.
    /// The side that `normal` points to comes first. A width of 0 leaves just the line.
    ///
    /// # Errors
    /// If the normal is zero, the width is negative, a number is not finite, or a length is past
    /// [`MAX_LENGTH`].
    pub fn strip(center: DVec2, normal: DVec2, width: f64) -> Result<[Self; 2], Error> {
        let normal = Self::new(normal, 0.0)?.normal();
        check_point("center", center)?;
        let valid = (0.0..=MAX_LENGTH).contains(&width);
        Error::check("width", width, valid, "a number from 0 to 1e50")?;
        Ok([normal, -normal].map(|normal| Self::beyond(center, normal, width / 2.0)))
    }

    /// The two sides of a wedge that opens from `apex` toward the angle `direction`, the clockwise
    /// side first. `opening` is the full angle between them. Both angles are in radians.
    ///
    /// At an opening of 0 the two sides leave a whole line, behind the apex too.
    ///
    /// # Errors
    /// If the opening is negative or at least π, a number is not finite, or a coordinate is past
    /// [`MAX_LENGTH`].
    pub fn wedge(apex: DVec2, direction: f64, opening: f64) -> Result<[Self; 2], Error> {
        check_point("apex", apex)?;
        let finite = direction.is_finite();
        Error::check("direction", direction, finite, "a finite number")?;
        let valid = (0.0..PI).contains(&opening);
        Error::check("opening", opening, valid, "0 or more, and less than π")?;
        let left = DVec2::from_angle(direction).perp();
        let turn = DVec2::from_angle(opening / 2.0);
        let normals = [DVec2::new(-turn.x, turn.y), turn].map(|turn| turn.rotate(left));
        Ok(normals.map(|normal| Self::beyond(apex, normal, 0.0)))
    }

    /// The half-plane that reaches `distance` past `point` along a unit normal. Its offset is
    /// rounded up, so that half-planes through one point all hold that point.
    pub(super) fn beyond(point: DVec2, normal: DVec2, distance: f64) -> Self {
        let (offset, rest) = dot_plus(normal, point, distance);
        // Adding zero turns −0 into 0.
        Self {
            normal: normal + 0.0,
            offset: if rest > 0.0 { offset.next_up() } else { offset } + 0.0,
        }
    }

    /// The same half-plane with its line moved out by `distance`.
    pub(crate) fn widened(&self, distance: f64) -> Self {
        Self {
            offset: self.offset + distance * self.normal_length(),
            ..*self
        }
    }

    /// The unit normal, which points out of the half-plane.
    pub fn normal(&self) -> DVec2 {
        self.normal / self.normal_length()
    }

    /// The offset that goes with the unit normal: how far the origin is inside.
    pub fn offset(&self) -> f64 {
        self.offset / self.normal_length()
    }

    /// The distance from the line to `point`: positive outside, and negative inside.
    pub fn distance(&self, point: DVec2) -> f64 {
        dot_plus(self.normal, point, -self.offset).0 / self.normal_length()
    }

    /// Whether `point` is inside or on the line.
    pub fn contains(&self, point: DVec2) -> bool {
        self.distance(point) <= 0.0
    }

    /// Whether the two normals are equal or opposite, to within rounding.
    pub(crate) fn is_parallel_to(&self, other: &Self) -> bool {
        self.normal().perp_dot(other.normal()).abs() <= 2.0 * ROUNDING
    }

    /// Exactly 1 for a normal that is a unit vector to within rounding, which so keeps every bit.
    fn normal_length(&self) -> f64 {
        let length = self.normal.length();
        if (length - 1.0).abs() <= ROUNDING {
            1.0
        } else {
            length
        }
    }
}

pub(crate) fn check_point(field: &'static str, point: DVec2) -> Result<DVec2, Error> {
    for value in point.to_array() {
        let expected = "finite, with coordinates from -1e50 to 1e50";
        Error::check(field, value, value.abs() <= MAX_LENGTH, expected)?;
    }
    Ok(point)
}
