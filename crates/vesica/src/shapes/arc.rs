//! A piece of an ellipse's outline.

use std::f64::consts::{PI, TAU};

use glam::{DAffine2, DVec2};
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::Ellipse;
use crate::lists::at_least;
use crate::shapes::bernstein;
use crate::shapes::direction::halfway;
use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::shapes::extrema::SquaredNorm;

/// An arc's ellipse whose centre maps this far out may bound a sliver. Up to here, the usual maxima
/// are within the error bound of the map, even where they are flat to the fourth order.
const HUGE: f64 = 1e6;

/// A counter-clockwise piece of the outline of one input ellipse.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub struct Arc {
    index: usize,
    ellipse: Ellipse,
    /// The two ends, on the ellipse's unit circle.
    ends: [DVec2; 2],
    sweep: f64,
}

impl Arc {
    pub(crate) fn new(index: usize, ellipse: Ellipse, ends: [DVec2; 2]) -> Self {
        let turn = ends[0].perp_dot(ends[1]).atan2(ends[0].dot(ends[1]));
        Self {
            index,
            ellipse,
            ends,
            sweep: if turn > 0.0 { turn } else { turn + TAU },
        }
    }

    pub(crate) fn whole(index: usize, ellipse: Ellipse) -> Self {
        Self::new(index, ellipse, [DVec2::X; 2])
    }

    /// The position of the arc's ellipse in the input.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The ellipse that the arc lies on.
    pub fn ellipse(&self) -> &Ellipse {
        &self.ellipse
    }

    /// The parameter at which the arc starts, in radians from 0 up to 2π.
    pub fn start(&self) -> f64 {
        let angle = self.ends[0].to_angle();
        if angle < 0.0 {
            (angle + TAU) % TAU
        } else {
            angle.abs()
        }
    }

    /// How far the parameter runs, in radians: above 0, and 2π for a whole ellipse.
    pub fn sweep(&self) -> f64 {
        self.sweep
    }

    /// The point a `fraction` of the sweep from the start.
    pub fn point_at(&self, fraction: f64) -> DVec2 {
        self.ellipse.from_disc(self.on_disc(fraction))
    }

    /// The counter-clockwise tangent a `fraction` of the sweep from the start, not of unit length.
    pub fn tangent_at(&self, fraction: f64) -> DVec2 {
        self.ellipse.vector_from_disc(self.on_disc(fraction).perp())
    }

    /// [`Arc::point_at`], on the ellipse's unit circle.
    pub fn on_disc(&self, fraction: f64) -> DVec2 {
        self.ends[0].rotate(DVec2::from_angle(self.sweep * fraction))
    }

    pub(crate) fn ends(&self) -> [DVec2; 2] {
        self.ends
    }

    /// The middle of the arc, on the unit circle.
    pub(crate) fn middle(&self) -> DVec2 {
        if self.sweep == TAU {
            -self.ends[0]
        } else {
            halfway(self.ends[0], self.ends[1])
        }
    }

    /// Whether the arc passes through this point of the unit circle.
    pub(crate) fn spans(&self, at: DVec2) -> bool {
        let [from, to] = self.ends;
        let (after_start, before_end) = (from.perp_dot(at) >= 0.0, at.perp_dot(to) >= 0.0);
        if self.sweep > PI {
            after_start || before_end
        } else {
            // On a very short arc, rounding can make the opposite point pass both tests.
            after_start && before_end && (self.sweep > 1.0 || at.dot(from) > 0.0)
        }
    }

    /// Whether `‖map(u)‖` is certainly greatest at an end. This costs far less than [`Arc::maxima`].
    pub(crate) fn peaks_at_an_end(&self, map: &DAffine2) -> bool {
        let terms = map.matrix2.x_axis.abs() + map.matrix2.y_axis.abs() + map.translation.abs();
        let margin = 16.0 * ROUNDING * terms.length_squared();
        let coefficients = bernstein::coefficients(map, self.ends[0], self.ends[1]);
        self.sweep < PI
            && coefficients.is_some_and(|[first, inner @ .., last]| {
                inner.into_iter().fold(0.0, at_least) + margin < at_least(first, last)
            })
    }

    /// The points between the ends, on the unit circle, where `‖map(u)‖` has a local maximum.
    pub(crate) fn maxima(&self, map: &DAffine2) -> impl Iterator<Item = DVec2> + use<'_> {
        let function = SquaredNorm::new(map);
        let maxima = if map.translation.length_squared() > HUGE * HUGE {
            function.maxima_of_huge(map)
        } else {
            function.maxima()
        };
        maxima.filter(|&at| self.spans(at))
    }

    /// The greatest `‖map(u)‖²` along the arc. Rounding errs on the large side.
    pub(crate) fn reach_squared(&self, disc_map: &DiscMap) -> f64 {
        // The ends also stand in for a maximum that is too flat to find.
        let candidates = self.maxima(&disc_map.map).chain(self.ends);
        candidates.fold(0.0, |most, at| {
            let image = disc_map.apply(at).abs() + disc_map.error_bound;
            at_least(image.length_squared(), most)
        })
    }

    /// The area between the arc and its chord.
    pub(crate) fn segment_area(&self) -> f64 {
        let (sweep, square) = (self.sweep, self.sweep * self.sweep);
        // θ − sin θ loses digits to cancellation on a short arc, so use its Taylor series there.
        // Below 0.15, five terms leave a relative error under 1e-17.
        let excess = if sweep < 0.15 {
            let series = [110.0, 72.0, 42.0, 20.0]
                .iter()
                .fold(1.0, |tail, divisor| 1.0 - tail * square / divisor);
            series * sweep * square / 6.0
        } else {
            sweep - self.ends[0].perp_dot(self.ends[1])
        };
        self.ellipse.radii().element_product() * excess / 2.0
    }
}
