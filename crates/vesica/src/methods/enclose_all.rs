//! The smallest ellipse around points and whole ellipses.

use glam::DVec2;

use super::optimal;
use crate::region::hull::Hull;
use crate::shapes::half_plane::check_point;
use crate::{Arc, Ellipse, Error, MAX_ELLIPSES, Outcome};

/// The smallest ellipse around all the points and ellipses, with its proof, in linear time.
///
/// Points that are all equal give [`Outcome::Point`]. Points on one line have no smallest ellipse.
/// They get one along that line, about 1e-9 as wide as it is long, which has not converged.
///
/// ```
/// use vesica::{DVec2, Ellipse, Outcome, enclose_all};
///
/// let Outcome::Bounded(bound) = enclose_all(&[DVec2::new(3.0, 0.0)], &[Ellipse::UNIT])? else {
///     unreachable!();
/// };
/// assert!(bound.converged && bound.ellipse.contains(DVec2::NEG_X));
/// assert_eq!(enclose_all(&[DVec2::X, DVec2::X], &[])?, Outcome::Point(DVec2::X));
/// # Ok::<(), vesica::Error>(())
/// ```
///
/// # Errors
/// If there is nothing to enclose, there are more than [`MAX_ELLIPSES`] points and ellipses, or a
/// point is not finite or is past [`MAX_LENGTH`](crate::MAX_LENGTH).
pub fn enclose_all(points: &[DVec2], ellipses: &[Ellipse]) -> Result<Outcome, Error> {
    let count = points.len() + ellipses.len();
    if !(1..=MAX_ELLIPSES).contains(&count) {
        return Err(Error::Value {
            field: "the number of points and ellipses",
            value: count as f64,
            expected: "from 1 to 100000",
        });
    }
    for &point in points {
        check_point("a point", point)?;
    }
    if ellipses.is_empty() && points.iter().all(|&point| point == points[0]) {
        return Ok(Outcome::Point(points[0]));
    }
    let arcs = (ellipses.iter().enumerate()).map(|(index, &ellipse)| Arc::whole(index, ellipse));
    let hull = Hull::new(arcs.collect(), points.to_vec(), 0.0, 1.0);
    Ok(Outcome::Bounded(optimal::bound_hull(&hull, None)))
}
