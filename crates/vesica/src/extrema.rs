//! Where an ellipse comes nearest to the origin, and where it is farthest.
//!
//! For a map `u ↦ A u + c`, the level `‖A u + c‖²` along the unit circle is, in the principal axes
//! of `A`, `gap · x² + 2 p x + 2 q y` plus a constant. It has one or two peaks, and as many valleys.
//! With the axes flipped so that `p, q ≥ 0`, each has a known quadrant, and there it is the first
//! root of one concave function, which Newton's method approaches from one side. This takes the
//! place of the usual quartic, whose closed form loses roots on needles and near tangency.

use arrayvec::ArrayVec;
use glam::{DAffine2, DVec2};

use crate::direction::half_angle;

/// A Newton step this short, in radians, leaves an error of about its square.
const LAST_STEP: f64 = 1e-8;
/// Enough for the slowest case, a peak so flat that each step gains only a factor of 1.5.
const MAX_STEPS: usize = 64;
/// Stands in for a zero `p` or `q`, whose root would be at an infinite slope.
const NEARLY_ZERO: f64 = 1e-40;

/// The level `‖map(u)‖²` along the unit circle.
pub(crate) struct Level {
    gap: f64,
    p: f64,
    q: f64,
    x_axis: DVec2,
    y_axis: DVec2,
}

impl Level {
    pub fn new(map: &DAffine2) -> Self {
        let (a, b) = (map.matrix2.x_axis, map.matrix2.y_axis);
        let skew = DVec2::new(a.length_squared() - b.length_squared(), 2.0 * a.dot(b));
        let linear = DVec2::new(a.dot(map.translation), b.dot(map.translation));
        let scale = (skew.abs() + linear.abs())
            .element_sum()
            .max(f64::MIN_POSITIVE)
            .recip();
        let (skew, linear) = (skew * scale, linear * scale);

        let gap = skew.length();
        let axis = half_angle(skew, gap);
        let (p, q) = (axis.dot(linear), axis.perp_dot(linear));
        Self {
            gap,
            p: p.abs().max(NEARLY_ZERO),
            q: q.abs().max(NEARLY_ZERO),
            x_axis: axis * p.signum(),
            y_axis: axis.perp() * q.signum(),
        }
    }

    /// The local maxima, highest first.
    pub fn peaks(&self) -> impl Iterator<Item = DVec2> + use<> {
        [self.peak(1.0), self.peak(-1.0)].into_iter().flatten()
    }

    /// The peaks and valleys in counter-clockwise order. Between neighbours the level is monotone.
    pub fn extrema(&self) -> ArrayVec<DVec2, 4> {
        let mut all = ArrayVec::new();
        all.extend(self.peak(1.0));
        if let Some(lesser) = self.peak(-1.0) {
            all.extend(self.valley(-1.0));
            all.push(lesser);
        }
        all.extend(self.valley(1.0));
        if self.x_axis.perp_dot(self.y_axis) < 0.0 {
            all.reverse();
        }
        all
    }

    /// The highest peak for `sign` 1, and the other for −1.
    fn peak(&self, sign: f64) -> Option<DVec2> {
        let root = first_root(self.gap, sign * self.p, self.q)?;
        Some(self.x_axis * (sign * root.x) + self.y_axis * root.y)
    }

    /// The lowest valley for `sign` 1, and the other for −1.
    fn valley(&self, sign: f64) -> Option<DVec2> {
        let root = first_root(self.gap, sign * self.q, self.p)?;
        Some(self.x_axis * -root.y - self.y_axis * (sign * root.x))
    }
}

/// The cosine and sine of the least θ in the first quadrant with `gap · sin θ + p · tan θ = q`.
fn first_root(gap: f64, p: f64, q: f64) -> Option<DVec2> {
    if p < 0.0 && gap + p <= q {
        return None;
    }
    // sin θ is at most tan θ and at most 1, which gives two starts left of the root.
    let mut tan = q / (gap + p);
    if q > gap {
        tan = tan.max((q - gap) / p);
    }
    for _ in 0..MAX_STEPS {
        let secant_squared = 1.0 + tan * tan;
        let cubed = secant_squared * secant_squared.sqrt();
        let slope = gap + p * cubed;
        if slope <= 0.0 {
            return None;
        }
        let step = ((q - p * tan) * cubed - gap * tan * secant_squared) / slope;
        tan += step.max(0.0);
        if step <= LAST_STEP * secant_squared {
            break;
        }
    }
    DVec2::new(1.0, tan).try_normalize()
}
