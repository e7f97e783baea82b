//! Joins the sides that the sweeps found into closed loops.
//!
//! Each corner is found twice, once on each of its outlines. Near a tangency the two can be 1e-7 of a
//! radius apart, or one sweep can see a short side that the other does not. So each side is followed
//! by the one that starts nearest to its end. The area takes the gap as a straight line, which is
//! wrong by only the cube of its length.

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::arrangement::{Arrangement, Stretch};
use super::isolated::{SHORT, Spot};
use crate::Side;
use crate::lists::{Keyed, at_least, sorted};
use crate::shapes::disc_map::ROUNDING;

/// A short loop that is thinner than this share of its outlines' size is a point where they touch.
const MIN_WIDTH: f64 = 4.0 * ROUNDING;

/// A closed chain of sides, with the set on its left: the outside of a piece, or a hole in one.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Loop {
    /// Each side ends where the next starts. A single side is a whole ellipse.
    pub sides: Vec<Side>,
    /// The area inside the loop. It is negative for a hole.
    pub area: f64,
}

impl Loop {
    /// The point where each side starts. A whole ellipse has none.
    pub fn corners(&self) -> impl ExactSizeIterator<Item = DVec2> + Clone {
        let sides = if self.sides.len() > 1 {
            &self.sides[..]
        } else {
            &[]
        };
        sides.iter().map(Side::start)
    }
}

/// The loops of these sides. One that is too small to resolve goes to `spots` instead.
pub(super) fn join(
    arrangement: &Arrangement,
    sides: &[Stretch],
    spots: &mut Vec<Spot>,
) -> Vec<Loop> {
    let place =
        |side: &Stretch, position| arrangement.offset(side.input, position, arrangement.origin);
    let mut starts = Starts::new(sides.iter().map(|side| place(side, side.from)).collect());
    for (index, side) in sides.iter().enumerate() {
        starts.is_free[index] = !arrangement.is_whole(side);
    }
    let (mut loops, mut chain) = (Vec::new(), Vec::new());
    for (first, side) in sides.iter().enumerate() {
        if !starts.is_free[first] && !arrangement.is_whole(side) {
            continue;
        }
        chain.clear();
        chain.push(*side);
        let mut last = side;
        // The first side's start stays free, since coming back to it is what closes the loop.
        while starts.is_free[first] {
            let next = starts.take_nearest(place(last, last.to), first);
            last = &sides[next];
            chain.extend((next != first).then_some(last));
        }
        match close(arrangement, &chain) {
            Ok(closed) => loops.push(closed),
            Err(spot) => spots.push(spot),
        }
    }
    loops
}

/// The loop of these sides, or the spot that it is if doubles do not resolve it.
fn close(arrangement: &Arrangement, chain: &[Stretch]) -> Result<Loop, Spot> {
    let first = &chain[0];
    let anchor = arrangement.point(first.input, first.from);
    let mut sides = Vec::with_capacity(chain.len());
    let (mut area, mut length, mut size, mut is_short) = (0.0, 0.0, 0.0, true);
    let start = arrangement.offset(first.input, first.from, anchor);
    let (mut previous, mut sum) = (DVec2::ZERO, DVec2::ZERO);
    for stretch in chain {
        let side = arrangement.side(stretch, sides.len());
        for position in [stretch.from, stretch.to] {
            let corner = arrangement.offset(stretch.input, position, anchor) - start;
            area += previous.perp_dot(corner) / 2.0;
            length += previous.distance(corner);
            (previous, sum) = (corner, sum + corner);
        }
        if let Side::Arc(arc) = &side {
            area += arc.segment_area();
        }
        size = at_least(arrangement.size(stretch), size);
        is_short &= arrangement.share(stretch) < SHORT;
        sides.push(side);
    }
    let is_unclosed = chain.len() == 1 && !arrangement.is_whole(first);
    if is_unclosed || (is_short && area.abs() <= MIN_WIDTH * size * length) {
        let middle = anchor + sum / (2 * chain.len()) as f64;
        return Err(Spot::new(middle, length, size));
    }
    Ok(Loop { sides, area })
}

/// The points where the sides start, sorted by x to find the nearest quickly.
struct Starts {
    points: Vec<DVec2>,
    by_x: Vec<Keyed>,
    is_free: Vec<bool>,
}

impl Starts {
    fn new(points: Vec<DVec2>) -> Self {
        let keyed = (points.iter().zip(0..)).map(|(point, index)| Keyed::new(point.x, index));
        Self {
            by_x: sorted(keyed.collect()),
            is_free: vec![true; points.len()],
            points,
        }
    }

    /// Takes the free start that is nearest to `point`. `preferred` must be free, and wins a tie.
    fn take_nearest(&mut self, point: DVec2, preferred: usize) -> usize {
        let (mut nearest, mut distance) = (preferred, self.points[preferred].distance(point));
        let middle = self.by_x.partition_point(|it| it.key < point.x);
        // Go outward in both directions at once, until x alone is too far in each.
        for step in 0.. {
            let mut is_in_reach = false;
            for place in [middle + step, middle.wrapping_sub(step + 1)] {
                let within = |it: &&Keyed| (it.key - point.x).abs() < distance;
                let Some(entry) = self.by_x.get(place).filter(within) else {
                    continue;
                };
                is_in_reach = true;
                let index = entry.value as usize;
                if self.is_free[index] && self.points[index].distance(point) < distance {
                    (nearest, distance) = (index, self.points[index].distance(point));
                }
            }
            if !is_in_reach {
                break;
            }
        }
        self.is_free[nearest] = false;
        nearest
    }
}
