//! Half-planes that leave only a line segment, as a strip of no width does.
//!
//! A segment has no inside, so no envelope can be built around a point of it. Nor is it a point, and
//! a bound must hold all of it. So the half-planes are moved out by a little more than rounding
//! could move them, which gives a very thin region around the segment.

use glam::DVec2;

use super::Region;
use super::feasibility::Feasibility;
use crate::Input;
use crate::shapes::disc_map::ROUNDING;
use crate::shapes::input::{Inputs, ellipses_among};

/// The least width on each side of a segment at which the sides at its ends are resolved, as a
/// share of the size of the ellipses there.
const RESOLUTION: f64 = 32.0 * ROUNDING;
/// The same, as a share of the segment's coordinates.
const COORDINATE_RESOLUTION: f64 = 16.0 * f64::EPSILON;
/// The region returned is this many times as wide, so that its bounds lose little to rounding.
const WIDENING: f64 = 16.0;
/// Widening makes the region around a point at least four times as long, and hardly lengthens a
/// segment. Growth by less than this factor marks a segment.
const MAX_GROWTH: f64 = 2.0;
/// Widening also lengthens a sliver. It has edges of over this many times the widening, which lines
/// that cross at ordinary angles do not.
const LONG_EDGE: f64 = 64.0;
/// Enough to widen a sliver from the size of rounding in its own coordinates to that in its ellipse's.
const MAX_WIDENINGS: usize = 12;

/// The thin region around the intersection, if that is a segment to within rounding. `point` is in
/// the middle of the intersection, in the base disc.
pub(super) fn around(inputs: Inputs, feasibility: &Feasibility, point: DVec2) -> Option<Region> {
    let base = &feasibility.base;
    let near = || {
        feasibility
            .constraints
            .iter()
            .map(|it| inputs.get(it.index))
    };
    let spans = near().filter_map(|input| Some(input.as_ellipse()?.span()));
    let resolution = spans.fold(base.span(), DVec2::max) * RESOLUTION
        + base.center().abs() * COORDINATE_RESOLUTION;
    let is_close = |input: Input| match input {
        Input::Ellipse(_) => false,
        Input::HalfPlane(it) => {
            -it.distance(base.from_disc(point)) < it.normal().abs().dot(resolution)
        }
    };
    if !near().any(is_close) {
        return None;
    }
    // A sliver between nearly parallel lines grows longer as it grows wider, and may stay too thin
    // to resolve until it reaches an ellipse.
    let (mut by, mut narrow) = (resolution, None);
    for _ in 0..MAX_WIDENINGS {
        narrow = widened(inputs.mixed, by);
        by *= WIDENING;
        if narrow.is_some() {
            break;
        }
    }
    let narrow = narrow?;
    let wide = widened(inputs.mixed, by).filter(|wide| length(wide) < MAX_GROWTH * length(&narrow));
    wide.or(has_facing_edges(&narrow, LONG_EDGE * by.length()).then_some(narrow))
}

/// Whether two edges of more than this length run in opposite directions.
fn has_facing_edges(region: &Region, length: f64) -> bool {
    let vectors = region.edges.iter().map(|edge| edge.ends[1] - edge.ends[0]);
    let mut long = vectors.filter(|vector| vector.length() > length);
    long.next()
        .is_some_and(|first| long.any(|other| first.dot(other) < 0.0))
}

/// The region with each half-plane moved out far enough to hold a box of these half sides.
#[inline(never)]
fn widened(inputs: &[Input], by: DVec2) -> Option<Region> {
    let widen = |input: &Input| match input {
        Input::Ellipse(_) => *input,
        Input::HalfPlane(it) => it.widened(it.normal().abs().dot(by)).into(),
    };
    let all: Vec<Input> = inputs.iter().map(widen).collect();
    let ellipses = ellipses_among(&all);
    Region::with_interior(Inputs::new(&all, &ellipses), None)
}

fn length(region: &Region) -> f64 {
    let [low, high] = region.bounding_box();
    low.distance(high)
}
