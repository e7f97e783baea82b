//! The isolated points of the set, where outlines touch or three of them meet.
//!
//! Such a point shows in a loose sweep as a short stretch with no side in it. So does a point where
//! an outline only touches a piece, which is not isolated.

use glam::DVec2;

use super::arrangement::MARGIN;
use super::loops::Loop;
use crate::Side;
use crate::lists::{Keyed, sorted};
use crate::shapes::disc_map::ROUNDING;

/// A stretch below this share of its outline's size may be a point that rounding has lengthened. At a
/// tangency that share is about 1e-7, and more if the other outline is far larger.
pub(super) const SHORT: f64 = 1e-3;

/// A point of the set that is known only to within a radius.
#[derive(Clone, Copy)]
pub(super) struct Spot {
    pub center: DVec2,
    radius: f64,
}

impl Spot {
    /// The spot in the middle of something of this `length`, on an outline of this `size`.
    pub fn new(center: DVec2, length: f64, size: f64) -> Self {
        let rounding = ROUNDING * (4.0 * MARGIN * size + center.abs().element_sum());
        let radius = length + rounding;
        Self { center, radius }
    }

    fn touches(&self, side: &Side) -> bool {
        let is_beside = match side {
            Side::Arc(arc) => {
                let at = arc.ellipse().to_disc(self.center);
                let slope = (at.normalize() / arc.ellipse().radii()).length();
                (at.length() - 1.0).abs() <= self.radius * slope && arc.spans(at)
            }
            Side::Edge(edge) => {
                let [from, to] = edge.ends.map(|end| end - self.center);
                edge.half_plane.distance(self.center).abs() <= self.radius && from.dot(to) <= 0.0
            }
        };
        is_beside || side.start().distance(self.center) <= self.radius
    }
}

/// One point for each group of overlapping spots that touches no loop, from left to right.
pub(super) fn points(spots: &[Spot], loops: &[Loop]) -> Vec<DVec2> {
    let left_ends =
        (spots.iter().zip(0..)).map(|(it, index)| Keyed::new(it.center.x - it.radius, index));
    let mut distinct: Vec<Spot> = Vec::new();
    // The spots before this one all end to the left of those that are still to come.
    let mut first_open = 0;
    for Keyed { key: left, value } in sorted(left_ends.collect()) {
        let spot = spots[value as usize];
        while (distinct.get(first_open)).is_some_and(|it| it.center.x + it.radius < left) {
            first_open += 1;
        }
        let overlaps = |it: &&mut Spot| it.center.distance(spot.center) <= it.radius + spot.radius;
        match distinct[first_open..].iter_mut().find(overlaps) {
            // The smaller spot is the more accurate.
            Some(known) if spot.radius < known.radius => {
                let radius = known.radius + known.center.distance(spot.center);
                *known = Spot { radius, ..spot };
            }
            Some(_) => {}
            None => distinct.push(spot),
        }
    }
    distinct.retain(|spot| !(loops.iter().flat_map(|it| &it.sides)).any(|side| spot.touches(side)));
    distinct.iter().map(|spot| spot.center).collect()
}
