//! Proofs that half-planes alone share no point.
//!
//! By Farkas' lemma they share none just if, for some weights of one sign, their normals sum to zero
//! and their offsets to a number of the other sign.

use glam::DVec2;

use crate::HalfPlane;
use crate::shapes::compensated::{dot_plus, two_product};
use crate::shapes::disc_map::ROUNDING;

/// Whether the normals are exactly opposite, and there is a gap between the lines.
pub(crate) fn two_are_disjoint(a: &HalfPlane, b: &HalfPlane) -> bool {
    let (products, errors) = two_product(a.normal, DVec2::new(b.normal.y, b.normal.x));
    let weights = DVec2::new(b.normal.abs().max_element(), a.normal.abs().max_element());
    (products.x, errors.x) == (products.y, errors.y)
        && a.normal.dot(b.normal) < 0.0
        && dot_plus(weights, DVec2::new(a.offset, b.offset), 0.0).0 < 0.0
}

/// Whether no two lines are parallel, and the three share no point. False also if that depends on
/// about the 30th digit of an offset.
pub(crate) fn three_are_disjoint(half_planes: [HalfPlane; 3]) -> bool {
    let (mut sum, mut remainder, mut size, mut signs) = (0.0, 0.0, 0.0, 0.0);
    for k in 0..3 {
        let [own, a, b] = [k, k + 1, k + 2].map(|k| half_planes[k % 3]);
        let (weight, rest) = dot_plus(a.normal.perp(), b.normal, 0.0);
        let (total, lost) = dot_plus(DVec2::new(weight, rest), DVec2::splat(own.offset), sum);
        (sum, remainder) = (total, remainder + lost);
        size += a.normal.perp().abs().dot(b.normal.abs()) * own.offset.abs();
        signs += if weight == 0.0 { 0.0 } else { weight.signum() };
    }
    f64::abs(signs) == 3.0 && (sum + remainder) * signs.signum() < -ROUNDING * ROUNDING * size
}
