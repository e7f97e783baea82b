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
        let post = |at: DVec2| {
            let image = pullback.apply(at);
            // An extremum on the other outline is a touch, and separates nothing.
            (pullback.side(image) != Side::On).then(|| Post {
                at,
                excess: image.length_squared() - 1.0,
            })
        };
        let posts: ArrayVec<Post, 4> = Level::new(&pullback.map)
            .extrema()
            .into_iter()
            .filter_map(post)
            .collect();
        let crossings = cyclic_pairs(&posts)
            .filter(|(from, to)| (from.excess > 0.0) != (to.excess > 0.0))
            .map(|(from, to)| Crossing {
                at: crossing_between(&pullback, from, to),
                enters: from.excess > 0.0,
            })
            .collect();
        Self {
            crossings,
            strays: posts.iter().any(|post| post.excess > 0.0),
        }
    }
}

/// An extremum of the other ellipse's level along the walk.
struct Post {
    at: DVec2,
    /// The level less 1: positive outside.
    excess: f64,
}

/// The crossing between neighbouring posts on opposite sides of the other outline.
///
/// Each step solves the level's Taylor quadratic, and halves the bracket if that leaves it. The
/// level is never expanded into coefficients, which would square the error on a needle.
fn crossing_between(pullback: &Pullback, start: &Post, end: &Post) -> DVec2 {
    let (mut from, mut to) = (start.at, end.at);
    let mut at = first_guess(start, end);
    for _ in 0..MAX_STEPS {
        let radius = pullback.map.matrix2 * at;
        let velocity = pullback.map.matrix2 * at.perp();
        let image = radius + pullback.map.translation;
        let excess = image.length_squared() - 1.0;
        let (slope, bend) = (
            image.dot(velocity),
            velocity.length_squared() - image.dot(radius),
        );
        let slope_there = (slope * slope - excess * bend).max(0.0).sqrt();
        let step = -excess / (slope + slope_there.copysign(end.excess));
        let next = turned(at, step);

        let third_order = step.abs().powi(3)
            * (radius.length_squared() + velocity.length_squared() + slope.abs());
        if third_order < f64::EPSILON * slope_there {
            return next;
        }
        if pullback.side(image) == Side::On {
            // Along a near-tangent pair, rounding alone can ask for a long step.
            return at;
        }
        if (excess > 0.0) == (start.excess > 0.0) {
            from = at;
        } else {
            to = at;
        }
        at = if from.perp_dot(next) > 0.0 && next.perp_dot(to) > 0.0 {
            next
        } else {
            halfway(from, to)
        };
    }
    at
}

/// Where the crossing would be if the level ran from post to post like a cosine, as it does for discs.
fn first_guess(start: &Post, end: &Post) -> DVec2 {
    let share = start.excess / (start.excess - end.excess);
    let middle = halfway(start.at, end.at);
    let bulge = 2.0 * (share * (1.0 - share)).sqrt() * (1.0 - middle.dot(start.at));
    (start.at.lerp(end.at, share) + middle * bulge).normalize()
}

/// A unit vector turned by about `angle`, to third order.
fn turned(vector: DVec2, angle: f64) -> DVec2 {
    let tan_half = angle / 2.0;
    vector + (vector.perp() - vector * tan_half) * (angle / (1.0 + tan_half * tan_half))
}
