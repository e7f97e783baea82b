//! A dot product that keeps its digits when its terms cancel.
//!
//! Each product and sum is split into its rounded value and its exact error, and the errors are
//! added last. The result is as accurate as if it were computed with twice the digits and then
//! rounded. The factors must be below 1e300.

use glam::DVec2;

/// `a · b + c`, and the small remainder that rounding it to a double left out.
#[inline(never)]
pub(crate) fn dot_plus(a: DVec2, b: DVec2, c: f64) -> (f64, f64) {
    let (products, errors) = two_product(a, b);
    let (dot, first_error) = two_sum(products.x, products.y);
    let (total, second_error) = two_sum(dot, c);
    two_sum(total, errors.element_sum() + first_error + second_error)
}

/// Knuth's sum with its exact error.
pub(crate) fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let sum = a + b;
    let from_b = sum - a;
    (sum, (a - (sum - from_b)) + (b - from_b))
}

/// Dekker's product with its exact error, entry by entry. WebAssembly has no fused multiply-add.
pub(crate) fn two_product(a: DVec2, b: DVec2) -> (DVec2, DVec2) {
    const SPLITTER: f64 = ((1 << 27) + 1) as f64;
    let split = |value: DVec2| {
        let high = value * SPLITTER - (value * SPLITTER - value);
        (high, value - high)
    };
    let (product, (a_high, a_low), (b_high, b_low)) = (a * b, split(a), split(b));
    let error = (a_high * b_high - product) + a_high * b_low + a_low * b_high + a_low * b_low;
    (product, error)
}
