//! The relaxed intersection as loops and isolated points, and the sweeps that find them.

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::arrangement::{ANGLE_ERROR, Arrangement, Fit, MARGIN, Stretch};
use super::isolated::{self, SHORT, Spot};
use super::loops::{self, Loop};
use super::sweep::Sweep;
use crate::lists::at_least;
use crate::region::hull::Hull;
use crate::shapes::direction::FULL_TURN;
use crate::shapes::disc_map::ROUNDING;
use crate::shapes::side::bounding_box;
use crate::{Input, Intersection, RelaxedIntersection, Side};

/// A side below this share of its outline's size is where three outlines meet in a point.
const MIN_SIDE: f64 = 1e-13;

/// A relaxed intersection of more than one point. It may have several pieces, holes in them, and
/// isolated points.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub struct RelaxedRegion {
    arrangement: Arrangement,
    outliers: i32,
    loops: Vec<Loop>,
    points: Vec<DVec2>,
    /// What the loose sweeps kept. Its convex hull certainly holds the set.
    pub(crate) hull: Hull,
}

/// Gives `visit` each outline that has points of the set, and the stretches that its loose sweep keeps.
/// Returns all those stretches.
fn sweep_loosely(
    arrangement: &Arrangement,
    outliers: i32,
    visit: &mut dyn FnMut(&mut Sweep, &[Stretch]),
) -> Vec<Stretch> {
    let (mut sweep, mut kept) = (Sweep::new(arrangement), Vec::new());
    for outline in 0..arrangement.inputs.len() {
        if sweep.move_to(outline, outliers) {
            sweep.count(Fit::Loose);
            let inside = sweep.stretches(0..=outliers);
            if !inside.is_empty() {
                visit(&mut sweep, &inside);
                kept.extend(inside);
            }
        }
    }
    kept
}

/// The set's hull, without the work of finding its sides. `None` if the set may be empty or a point.
pub(super) fn hull_alone(arrangement: &Arrangement, outliers: i32) -> Option<Hull> {
    let kept = sweep_loosely(arrangement, outliers, &mut |_, _| {});
    (!are_short(arrangement, &kept)).then(|| hull(arrangement, &kept))
}

pub(super) fn assemble(arrangement: Arrangement, outliers: i32) -> RelaxedIntersection {
    let (mut sides, mut spots) = (Vec::new(), Vec::new());
    let kept = sweep_loosely(&arrangement, outliers, &mut |sweep, inside| {
        // Just outside an outline its own input rejects too, and must take the count past the limit.
        let least = outliers + 1 - arrangement.weights[inside[0].input];
        sweep.count(Fit::Tight);
        let mut own_sides = sweep.stretches(least..=outliers);
        own_sides.retain(|side| arrangement.share(side) > MIN_SIDE);
        for stretch in inside.iter().filter(|it| arrangement.share(it) < SHORT) {
            if !own_sides.iter().any(|side| is_within(side, stretch)) {
                spots.push(spot(&arrangement, stretch));
            }
        }
        sides.extend(own_sides);
    });
    if kept.is_empty() {
        let witnesses = Vec::new();
        return RelaxedIntersection::Plain(Intersection::Empty { witnesses });
    }
    let loops = loops::join(&arrangement, &sides, &mut spots);
    let points = isolated::points(&spots, &loops);
    if let ([], &[point]) = (&loops[..], &points[..])
        && are_short(&arrangement, &kept)
    {
        return RelaxedIntersection::Plain(Intersection::Point(point));
    }
    RelaxedIntersection::Relaxed(RelaxedRegion {
        hull: hull(&arrangement, &kept),
        arrangement,
        outliers,
        loops,
        points,
    })
}

fn are_short(arrangement: &Arrangement, stretches: &[Stretch]) -> bool {
    stretches.iter().all(|it| arrangement.share(it) < SHORT)
}

/// Whether a side starts within a stretch of the same outline.
fn is_within(side: &Stretch, stretch: &Stretch) -> bool {
    let spans = |position| (stretch.from..=stretch.to).contains(&position);
    spans(side.from) || spans(side.from + FULL_TURN)
}

fn spot(arrangement: &Arrangement, stretch: &Stretch) -> Spot {
    let point = |position| arrangement.point(stretch.input, position);
    let length = point(stretch.from).distance(point(stretch.to));
    let middle = point(stretch.from.midpoint(stretch.to));
    Spot::new(middle, length, arrangement.size(stretch))
}

/// The stretches of ellipses as arcs, and those of lines as their two ends.
fn hull(arrangement: &Arrangement, stretches: &[Stretch]) -> Hull {
    let (mut arcs, mut points, mut point_error) = (Vec::new(), Vec::new(), 0.0);
    for &(mut stretch) in stretches {
        if let Input::Ellipse(_) = arrangement.inputs[stretch.input] {
            // An arc whose ends rounded to one point would be taken for a whole ellipse.
            stretch.from -= ANGLE_ERROR;
            stretch.to += ANGLE_ERROR;
        }
        match arrangement.side(&stretch, 0) {
            Side::Arc(arc) => arcs.push(arc),
            Side::Edge(edge) => {
                for end in edge.ends {
                    let error = ROUNDING * (end - arrangement.origin).abs().element_sum()
                        + f64::EPSILON * end.abs().max_element();
                    point_error = at_least(error, point_error);
                    points.push(end);
                }
            }
        }
    }
    Hull::new(arcs, points, point_error, MARGIN)
}

impl RelaxedRegion {
    /// The boundary: a loop around each piece, and one around each hole. Pieces that touch at a point
    /// may share a loop. A line segment is a loop of no area.
    pub fn loops(&self) -> &[Loop] {
        &self.loops
    }

    /// The isolated points, where outlines touch or meet away from every piece.
    pub fn points(&self) -> &[DVec2] {
        &self.points
    }

    /// The sides of all the loops.
    pub fn sides(&self) -> impl Iterator<Item = Side> + Clone {
        self.loops.iter().flat_map(|it| &it.sides).copied()
    }

    /// The area, in closed form. It is 0 if there are only isolated points.
    pub fn area(&self) -> f64 {
        at_least(self.loops.iter().map(|it| it.area).sum(), 0.0)
    }

    /// Whether `point` is in the set. Takes time in proportion to the number of inputs.
    pub fn contains(&self, point: DVec2) -> bool {
        let weighted = (self.arrangement.inputs.iter()).zip(&self.arrangement.weights);
        let rejecting = weighted.filter(|(input, _)| !input.contains(point));
        rejecting.map(|(_, weight)| weight).sum::<i32>() <= self.outliers
    }

    /// The lower left and upper right corners of the smallest upright box around the set.
    pub fn bounding_box(&self) -> [DVec2; 2] {
        bounding_box(&self.hull.arcs, &mut self.hull.points.iter().copied())
    }
}
