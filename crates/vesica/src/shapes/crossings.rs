//! Where the outlines of two ellipses cross.
//!
//! Along one outline, the other ellipse's squared gauge is monotone between its extrema. So two
//! neighbouring extrema on opposite sides of 1 bracket exactly one crossing. Away from
//! tangencies, [`bernstein`] coefficients bracket the crossings of an arc at far less cost. A crossing
//! is refined until it is on both outlines to within the error bound of their [`DiscMap`].

use arrayvec::ArrayVec;
use glam::DVec2;

use crate::Ellipse;
use crate::lists::{at_least, cyclic_pairs};
use crate::shapes::bernstein;
use crate::shapes::direction::halfway;
use crate::shapes::disc_map::{DiscMap, Location};
use crate::shapes::extrema::SquaredNorm;

/// Enough steps to find a crossing by bisection alone.
const MAX_STEPS: usize = 64;
/// An arc whose crossings are not separated after trying this many pieces is probably near a tangency.
const MAX_PIECES: usize = 16;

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
    OutlineCrossings::new(&small, large)
        .crossings
        .into_iter()
        .map(move |crossing| small.from_disc(crossing.at))
}

/// A point where an outline enters or leaves another ellipse.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Crossing {
    /// The point, on the unit circle of the outline's own ellipse.
    pub at: DVec2,
    pub enters: bool,
}

/// The crossings of one outline with another ellipse, counter-clockwise.
pub(crate) struct OutlineCrossings {
    pub crossings: ArrayVec<Crossing, 4>,
    /// Whether any of the outline is certainly outside the other ellipse.
    pub partly_outside: bool,
}

impl OutlineCrossings {
    /// Rounding error is least if `outline` is the ellipse of less area.
    pub fn new(outline: &Ellipse, other: &Ellipse) -> Self {
        Self::under(&DiscMap::new(outline, other))
    }

    /// The crossings of the source's outline with the target.
    pub fn under(disc_map: &DiscMap) -> Self {
        let extremum = |at: DVec2| {
            let image = disc_map.apply(at);
            // An extremum on the other outline is a tangency, so it brackets no crossing.
            (disc_map.locate(image) != Location::On).then(|| Extremum {
                at,
                excess: image.length_squared() - 1.0,
            })
        };
        let extrema: ArrayVec<Extremum, 4> = SquaredNorm::new(&disc_map.map)
            .extrema()
            .into_iter()
            .filter_map(extremum)
            .collect();
        let crossings = cyclic_pairs(&extrema)
            .filter(|(from, to)| (from.excess > 0.0) != (to.excess > 0.0))
            .map(|(from, to)| Crossing {
                at: crossing_between(
                    disc_map,
                    [from.at, to.at],
                    first_guess(from, to),
                    from.excess > 0.0,
                ),
                enters: from.excess > 0.0,
            })
            .collect();
        Self {
            crossings,
            partly_outside: extrema.iter().any(|extremum| extremum.excess > 0.0),
        }
    }
}

/// Gives `accept` the crossings, in order, of the arc that runs counter-clockwise through three points
/// of an outline's unit circle. `middle` may be `end`. Returns whether the arc starts inside the other
/// ellipse.
///
/// The arc is halved until the coefficients of each piece cross 1 at most once. `None` if `accept`
/// refuses a crossing, or if some coefficient stays within `margin` of 1, as it does near a tangency.
pub(crate) fn crossings_of_arc(
    disc_map: &DiscMap,
    [start, middle, end]: [DVec2; 3],
    margin: f64,
    mut accept: impl FnMut(Crossing) -> bool,
) -> Option<bool> {
    let mut from = start;
    // The ends of the pieces that are left, with the next piece on top.
    let mut ends = ArrayVec::<DVec2, MAX_PIECES>::new();
    ends.push(end);
    if middle != end {
        ends.push(middle);
    }
    for _ in 0..MAX_PIECES {
        let to = *ends.last()?;
        let coefficients = bernstein::coefficients(&disc_map.map, from, to);
        let Some([first, .., last]) = coefficients.filter(|it| is_decisive(it, margin)) else {
            ends.try_push(halfway(from, to)).ok()?;
            continue;
        };
        let enters = first > 1.0;
        if enters != (last > 1.0) {
            let guess = from.lerp(to, (first - 1.0) / (first - last)).normalize();
            let at = crossing_between(disc_map, [from, to], guess, enters);
            if !accept(Crossing { at, enters }) {
                return None;
            }
        }
        from = ends.pop()?;
        if ends.is_empty() {
            return Some(disc_map.apply(start).length_squared() < 1.0);
        }
    }
    None
}

/// Whether the coefficients are all more than `margin` from 1, and cross it at most once.
fn is_decisive(coefficients: &[f64; 5], margin: f64) -> bool {
    let pairs = coefficients.windows(2);
    let changes = pairs.filter(|pair| (pair[0] > 1.0) != (pair[1] > 1.0));
    let is_clear = |so_far, value: &f64| so_far & ((value - 1.0).abs() > margin);
    coefficients.iter().fold(true, is_clear) && changes.count() <= 1
}

/// A point of the outline where the other ellipse's squared gauge has a local extremum.
struct Extremum {
    at: DVec2,
    /// The squared gauge minus 1: positive outside the other ellipse.
    excess: f64,
}

/// The one crossing in a bracket whose ends are on opposite sides of the other outline.
///
/// Each step solves the squared gauge's second-order Taylor polynomial, and bisects if that root is
/// outside the bracket. The function is evaluated from the mapped point, because expanding it into
/// coefficients would square the error on a very thin ellipse.
fn crossing_between(disc_map: &DiscMap, bracket: [DVec2; 2], guess: DVec2, enters: bool) -> DVec2 {
    let ([mut from, mut to], mut at) = (bracket, guess);
    let sign = if enters { -1.0 } else { 1.0 };
    for _ in 0..MAX_STEPS {
        let radius = disc_map.map.matrix2 * at;
        let velocity = disc_map.map.matrix2 * at.perp();
        let image = radius + disc_map.map.translation;
        let excess = image.length_squared() - 1.0;
        let (slope, curvature) = (
            image.dot(velocity),
            velocity.length_squared() - image.dot(radius),
        );
        let slope_at_root = at_least(slope * slope - excess * curvature, 0.0).sqrt();
        let step = -excess / (slope + sign * slope_at_root);
        let next = rotated(at, step);

        let third_order = step.abs().powi(3)
            * (radius.length_squared() + velocity.length_squared() + slope.abs());
        if third_order < f64::EPSILON * slope_at_root {
            return next;
        }
        if disc_map.locate(image) == Location::On {
            // Stop here: if the outlines are nearly tangent, rounding alone can cause a long step.
            return at;
        }
        if (excess > 0.0) == enters {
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

/// The crossing if the squared gauge were a cosine between the extrema, as it is for two discs.
fn first_guess(start: &Extremum, end: &Extremum) -> DVec2 {
    let share = start.excess / (start.excess - end.excess);
    let middle = halfway(start.at, end.at);
    let bulge = 2.0 * (share * (1.0 - share)).sqrt() * (1.0 - middle.dot(start.at));
    (start.at.lerp(end.at, share) + middle * bulge).normalize()
}

/// Rotates a unit vector without trigonometry. The angle is short by about `angle³ / 12`.
fn rotated(vector: DVec2, angle: f64) -> DVec2 {
    let tan_half = angle / 2.0;
    vector + (vector.perp() - vector * tan_half) * (angle / (1.0 + tan_half * tan_half))
}
