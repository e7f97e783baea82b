//! Where the outlines of two ellipses cross if one is nearly a copy of the other.
//!
//! Rounding in their [`DiscMap`] can then be as large as their difference. The outlines would not
//! agree on which is outside, over arcs of any length. So the other ellipse's squared gauge minus 1 is
//! built from the differences of their numbers, which keeps its digits however small it is.

use glam::{DMat2, DVec2};

use crate::Ellipse;
use crate::lists::cyclic_pairs;
use crate::shapes::compensated::dot_plus;
use crate::shapes::crossings::{Crossing, OutlineCrossings};
use crate::shapes::direction::halfway;
use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::shapes::extrema::SquaredNorm;

/// Outlines that are farther apart than this share of a radius need no special care.
const NEAR: f64 = 1e-4;
/// Halving a bracket stops at this length, before rounding can swap its ends.
const CLOSE: f64 = 2.0 * ROUNDING;
/// Enough to halve a full turn down to [`CLOSE`].
const HALVINGS: usize = 54;

/// The crossings of `outline` with `other`, if that is nearly a copy. `disc_map` is from the first to
/// the second. An exact copy has all of the outline outside it just if it `wins_tie`.
pub(crate) fn crossings(
    outline: &Ellipse,
    other: &Ellipse,
    disc_map: &DiscMap,
    wins_tie: bool,
) -> Option<OutlineCrossings> {
    let (matrix, offset) = (disc_map.map.matrix2, disc_map.map.translation);
    if offset.length_squared() > NEAR * NEAR
        || !(matrix.transpose() * matrix).abs_diff_eq(DMat2::IDENTITY, NEAR)
    {
        return None;
    }
    let cos = dot_plus(other.axis(), outline.axis(), 0.0).0;
    let sin = dot_plus(other.axis().perp(), outline.axis(), 0.0).0;
    let (own, their) = (outline.radii(), other.radii());
    // p² / q² − 1
    let excess = |p: f64, q: f64| (p - q) / q * ((p + q) / q);
    let xx = cos * cos * excess(own.x, their.x) + sin * sin * excess(own.x, their.y);
    let yy = sin * sin * excess(own.y, their.x) + cos * cos * excess(own.y, their.y);
    let xy = 2.0 * cos * sin * excess(their.x, their.y) * (own / their.x).element_product();
    let linear = matrix.transpose() * offset;
    let is_outside = |at: DVec2| {
        let quadratic = xx * at.x * at.x + xy * at.x * at.y + yy * at.y * at.y;
        let value = quadratic + 2.0 * linear.dot(at) + offset.length_squared();
        value > 0.0 || (value == 0.0 && wins_tie)
    };

    let extrema = SquaredNorm::with_terms(DVec2::new(xx - yy, xy), linear).extrema();
    let mut found = OutlineCrossings {
        crossings: Default::default(),
        partly_outside: false,
    };
    for (&(mut from), &(mut to)) in cyclic_pairs(&extrema) {
        let enters = is_outside(from);
        found.partly_outside |= enters;
        if enters != is_outside(to) {
            for _ in 0..HALVINGS {
                if from.abs_diff_eq(to, CLOSE) {
                    break;
                }
                let middle = halfway(from, to);
                if is_outside(middle) == enters {
                    from = middle;
                } else {
                    to = middle;
                }
            }
            found.crossings.push(Crossing { at: from, enters });
        }
    }
    Some(found)
}
