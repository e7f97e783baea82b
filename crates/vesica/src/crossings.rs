//! Where the outlines of two ellipses cross.

use arrayvec::ArrayVec;
use glam::DVec2;

use crate::Ellipse;
use crate::direction::halfway;
use crate::extrema::Level;
use crate::lists::cyclic_pairs;
use crate::pullback::{Pullback, Side};

/// Enough steps to find a crossing by halving alone.
const MAX_STEPS: usize = 64;

/// The points where two outlines cross: none, two or four, in counter-clockwise order.
///
/// Outlines that touch without crossing, or that are one curve to within rounding, give none.
///
/// ```
/// use vesica::{Ellipse, crossings};
///
/// let wide = Ellipse::from_degrees(0.0, 0.0, 2.0, 1.0, 0.0)?;
/// let tall = Ellipse::from_degrees(0.0, 0.0, 2.0, 1.0, 90.0)?;
/// assert_eq!(crossings(&wide, &tall).len(), 4);
/// assert_eq!(crossings(&wide, &Ellipse::UNIT).len(), 0);
/// # Ok::<(), vesica::Error>(())
/// ```
pub fn crossings(a: &Ellipse, b: &Ellipse) -> impl ExactSizeIterator<Item = DVec2> + Clone + use<> {
    let (small, large) = if a.area() <= b.area() {
        (*a, b)
    } else {
        (*b, a)
    };
    let walk = Walk::new(&small, large);
    walk.crossings
        .into_iter()
        .map(move |crossing| small.from_disc(crossing.at))
}

/// A point where an outline enters or leaves another ellipse.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossing {
    /// The point, on the unit circle of the outline that is walked.
    pub at: DVec2,
    pub enters: bool,
}

/// What a counter-clockwise walk along one outline sees of another ellipse.
pub(crate) struct Walk {
    pub crossings: ArrayVec<Crossing, 4>,
    /// Whether any of the outline is certainly outside the other ellipse.
    pub strays: bool,
}

impl Walk {
    /// Walks along `path`, which for the least rounding error is the one of less area.
    pub fn new(path: &Ellipse, other: &Ellipse) -> Self {
        let pullback = Pullback::new(path, other);
        // An extremum on the other outline is a touch, and separates nothing.
        let posts: ArrayVec<(DVec2, Side), 4> = Level::new(&pullback.map)
            .extrema()
            .into_iter()
            .map(|at| (at, pullback.side(pullback.apply(at))))
            .filter(|&(_, side)| side != Side::On)
            .collect();

        let mut crossings = ArrayVec::new();
        for (&(from, before), &(to, after)) in cyclic_pairs(&posts) {
            if before != after {
                let enters = after == Side::Inside;
                crossings.push(Crossing {
                    at: crossing_between(&pullback, from, to, enters),
                    enters,
                });
            }
        }
        Self {
            crossings,
            strays: posts.iter().any(|&(_, side)| side == Side::Outside),
        }
    }
}

/// The crossing on the counter-clockwise turn from `from` to `to`, which lie on opposite sides.
///
/// Each step solves the level's Taylor quadratic, and halves the bracket if that leaves it. The
/// level is never expanded into coefficients, which would square the error on a needle.
fn crossing_between(pullback: &Pullback, mut from: DVec2, mut to: DVec2, enters: bool) -> DVec2 {
    let mut at = halfway(from, to);
    for _ in 0..MAX_STEPS {
        let radius = pullback.map.matrix2 * at;
        let velocity = pullback.map.matrix2 * at.perp();
        let image = radius + pullback.map.translation;
        let excess = image.length_squared() - 1.0;
        let per_slope = image.dot(velocity).recip();
        let bend = (velocity.length_squared() - image.dot(radius)) * per_slope;
        let newton = excess * per_slope;
        let step = -newton / (1.0 + (1.0 - newton * bend).max(0.0).sqrt());

        let next = at + at.perp() * step;
        if pullback.side(image) == Side::On {
            // Along a near-tangent pair, rounding alone can ask for a long step.
            return if step.abs() < f64::EPSILON.sqrt() {
                next
            } else {
                at
            };
        }
        if (excess > 0.0) == enters {
            from = at;
        } else {
            to = at;
        }
        let bracketed = from.perp_dot(next) > 0.0 && next.perp_dot(to) > 0.0;
        at = if bracketed { next } else { from + to }.normalize_or(at);
    }
    at
}
