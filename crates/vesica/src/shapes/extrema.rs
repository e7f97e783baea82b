//! The points of an ellipse that are locally nearest to the origin, or farthest from it.
//!
//! For a map `u ↦ A u + c`, the function `‖A u + c‖²` on the unit circle is
//! `gap · x² + 2 p x + 2 q y` plus a constant, in the principal axes of `A`. It has one or two
//! maxima, and as many minima. With the axes flipped so that `p, q ≥ 0`, each lies in a known
//! quadrant. There it is the first root of one concave function, which Newton's method approaches
//! from one side. The usual quartic is avoided: its closed form loses roots on very thin ellipses
//! and near tangency.
//!
//! D. Eberly, "Distance from a Point to an Ellipse, an Ellipsoid, or a Hyperellipsoid", section 2,
//! reduces the nearest point to one quadrant likewise. A simple root is found to about 1e-16
//! radians. A nearly double root is less accurate, but the function is flat there.

use arrayvec::ArrayVec;
use glam::{DAffine2, DVec2};

use crate::lists::at_least;
use crate::shapes::direction::half_angle;

/// A Newton step this short, in radians, leaves an error of about its square.
const LAST_STEP: f64 = 1e-8;
/// Enough for the slowest case: a maximum so flat that each step cuts the error by only a third.
const MAX_STEPS: usize = 64;
/// Enough for [`SquaredNorm::maxima_of_huge`]: near a double root each step still halves the error.
const TIP_STEPS: usize = 16;
/// Replaces a `p` or `q` of zero, for which the root would be at tan θ = ∞.
const NEARLY_ZERO: f64 = 1e-40;

/// One or two points of the unit circle.
type Maxima = std::iter::Flatten<std::array::IntoIter<Option<DVec2>, 2>>;

/// The function `‖map(u)‖²` on the unit circle, as `gap · x² + 2 p x + 2 q y` in its own axes.
pub(crate) struct SquaredNorm {
    gap: f64,
    p: f64,
    q: f64,
    x_axis: DVec2,
    y_axis: DVec2,
}

impl SquaredNorm {
    pub fn new(map: &DAffine2) -> Self {
        let (a, b) = (map.matrix2.x_axis, map.matrix2.y_axis);
        let skew = DVec2::new(a.length_squared() - b.length_squared(), 2.0 * a.dot(b));
        let linear = DVec2::new(a.dot(map.translation), b.dot(map.translation));
        Self::with_terms(skew, linear)
    }

    /// The function `skew · (cos 2θ, sin 2θ) / 2 + 2 linear · (cos θ, sin θ)`.
    #[inline]
    pub fn with_terms(skew: DVec2, linear: DVec2) -> Self {
        let size = (skew.abs() + linear.abs()).element_sum();
        let scale = at_least(size, f64::MIN_POSITIVE).recip();
        let (skew, linear) = (skew * scale, linear * scale);

        let gap = skew.length();
        let axis = half_angle(skew, gap);
        let (p, q) = (axis.dot(linear), axis.perp_dot(linear));
        Self {
            gap,
            p: at_least(p.abs(), NEARLY_ZERO),
            q: at_least(q.abs(), NEARLY_ZERO),
            x_axis: axis * p.signum(),
            y_axis: axis.perp() * q.signum(),
        }
    }

    /// The local maxima, highest first.
    pub fn maxima(&self) -> Maxima {
        [self.maximum(1.0), self.maximum(-1.0)]
            .into_iter()
            .flatten()
    }

    /// As [`SquaredNorm::maxima`], for a `map` to a huge ellipse whose tip may be near the origin.
    ///
    /// There `gap` and `p` cancel, and the lesser maximum can be missed by more than the tip is wide.
    /// So it is found from the mapped point itself. The slope is nearly a cubic with its inflection
    /// at the tip, and Newton's method approaches the maximum from there without overshooting.
    #[cold]
    pub fn maxima_of_huge(&self, map: &DAffine2) -> Maxima {
        let step = |at: DVec2, _| {
            let (radius, velocity) = (map.matrix2 * at, map.matrix2 * at.perp());
            let image = radius + map.translation;
            let curvature = velocity.length_squared() - image.dot(radius);
            (curvature < 0.0)
                .then(|| (at - at.perp() * (image.dot(velocity) / curvature)).normalize())
        };
        let lesser = (0..TIP_STEPS).try_fold(-self.x_axis, step);
        [self.maximum(1.0), lesser].into_iter().flatten()
    }

    /// All local extrema, counter-clockwise. Between neighbours the function is monotone.
    pub fn extrema(&self) -> ArrayVec<DVec2, 4> {
        let mut all = ArrayVec::new();
        all.extend(self.maximum(1.0));
        if let Some(lesser) = self.maximum(-1.0) {
            all.extend(self.minimum(-1.0));
            all.push(lesser);
        }
        all.extend(self.minimum(1.0));
        if self.x_axis.perp_dot(self.y_axis) < 0.0 {
            all.reverse();
        }
        all
    }

    /// The global maximum for `sign` 1. For −1, the other local maximum, if there is one.
    fn maximum(&self, sign: f64) -> Option<DVec2> {
        let root = first_root(self.gap, sign * self.p, self.q)?;
        Some(self.x_axis * (sign * root.x) + self.y_axis * root.y)
    }

    /// The global minimum for `sign` 1. For −1, the other local minimum, if there is one.
    fn minimum(&self, sign: f64) -> Option<DVec2> {
        let root = first_root(self.gap, sign * self.q, self.p)?;
        Some(self.x_axis * -root.y - self.y_axis * (sign * root.x))
    }
}

/// The cosine and sine of the least θ in the first quadrant with `gap · sin θ + p · tan θ = q`.
fn first_root(gap: f64, p: f64, q: f64) -> Option<DVec2> {
    if p < 0.0 && gap + p <= q {
        return None;
    }
    // Replacing sin θ by tan θ, or by 1, gives a lower bound on the root. Start at the larger.
    let mut tan = q / (gap + p);
    if q > gap {
        tan = at_least((q - gap) / p, tan);
    }
    for _ in 0..MAX_STEPS {
        let secant_squared = 1.0 + tan * tan;
        let cubed = secant_squared * secant_squared.sqrt();
        let slope = gap + p * cubed;
        if slope <= 0.0 {
            return None;
        }
        let step = ((q - p * tan) * cubed - gap * tan * secant_squared) / slope;
        tan += at_least(step, 0.0);
        if step <= LAST_STEP * secant_squared {
            break;
        }
    }
    DVec2::new(1.0, tan).try_normalize()
}

#[cfg(test)]
mod tests;
