//! Which input bounds the region in each direction from a point inside it, the *pole*.
//!
//! In polar coordinates around the pole, each outline is a distance as a function of angle, and the
//! region's boundary is the lower envelope of those functions. Two outlines cross at most four
//! times, so divide and conquer takes O(M log M), up to an inverse Ackermann factor (P. Agarwal and
//! M. Sharir, "Davenport–Schinzel Sequences and Their Geometric Applications"). Every angle is
//! given to exactly one input, its *owner*, so the boundary closes whatever rounding does.
//!
//! A line is at a finite distance in only half of the directions. But the reciprocal of that
//! distance is a sinusoid, which goes on below zero in the other half. Outlines are ranked by the
//! reciprocal, so a line needs no special case where it is behind the pole. The corners found there
//! are not real, and do not survive, because the region is bounded.

mod pair;

use glam::DVec2;

use self::pair::PairEnvelope;
use super::outer_polygon::Constraint;
use crate::Ellipse;
use crate::lists::position_of_max;
use crate::shapes::direction::{FULL_TURN, pseudo_angle};
use crate::shapes::input::Inputs;

/// Pseudo-angles this close may be those of one corner, found from different pairs of outlines.
const SAME_ANGLE: f64 = 1e-9;

/// A range of pseudo-angles in which one outline is nearest. It ends where the next sector starts.
#[derive(Clone, Copy)]
pub(super) struct Sector {
    pub from: f64,
    pub owner: usize,
    /// The boundary point at the pseudo-angle `from`, in the base disc.
    pub corner: DVec2,
}

/// Builds envelopes around one pole. Its methods give `None` if two inputs only touch.
pub(super) struct EnvelopeBuilder<'a> {
    inputs: Inputs<'a>,
    base: &'a Ellipse,
    pole: DVec2,
    /// The sectors of the envelopes that are not yet merged, one envelope after another.
    stack: Vec<Sector>,
}

impl<'a> EnvelopeBuilder<'a> {
    pub fn new(inputs: Inputs<'a>, base: &'a Ellipse, pole: DVec2) -> Self {
        Self {
            inputs,
            base,
            pole,
            stack: Vec::with_capacity(32),
        }
    }

    /// The envelope of these constraints, starting at angle 0.
    pub fn envelope(mut self, constraints: &[Constraint]) -> Option<Vec<Sector>> {
        self.push_envelope(constraints)?;
        Some(self.stack)
    }

    /// The envelope of a known boundary and one added input. The boundary is given as its corners
    /// in the base disc, each with the owner of the side that leaves it. Also `None` if there are no
    /// corners, or rounding has put them out of order around this pole.
    pub fn clip(
        mut self,
        boundary: impl Iterator<Item = (DVec2, usize)>,
        added: usize,
    ) -> Option<Vec<Sector>> {
        let pole = self.pole;
        self.stack.extend(boundary.map(|(corner, owner)| Sector {
            from: pseudo_angle(corner - pole),
            owner,
            corner,
        }));
        let first = position_of_max(self.stack.iter().map(|sector| -sector.from));
        self.stack.rotate_left(first);
        let owner = self.stack.last()?.owner;
        self.stack.insert(0, self.first_sector(owner));
        if !self.stack.is_sorted_by_key(|sector| sector.from) {
            return None;
        }
        let middle = self.stack.len();
        self.stack.push(self.first_sector(added));
        self.merge(0, middle)?;
        Some(self.stack)
    }

    /// Moves each corner of a closed boundary to the crossing of the two outlines that meet there.
    ///
    /// Where two corners are at one angle to within rounding, a merge may keep the wrong one. Along
    /// a thin strip they can be much farther apart than the strip is wide.
    pub fn align_corners(&self, sectors: &mut [Sector]) {
        for position in 0..sectors.len() {
            let before = sectors[(position + sectors.len() - 1) % sectors.len()].owner;
            let sector = &mut sectors[position];
            let Some(envelope) = self.pair_envelope([before, sector.owner]) else {
                continue;
            };
            for crossing in &envelope.sectors {
                let turn = (crossing.from - sector.from).abs();
                if crossing.owner == sector.owner && turn.min(FULL_TURN - turn) < SAME_ANGLE {
                    sector.corner = crossing.corner;
                }
            }
        }
    }

    fn push_envelope(&mut self, constraints: &[Constraint]) -> Option<()> {
        if constraints.len() <= 1 {
            let owner = constraints.first()?.index;
            self.stack.push(self.first_sector(owner));
            return Some(());
        }
        let (left, right) = constraints.split_at(constraints.len() / 2);
        let start = self.stack.len();
        self.push_envelope(left)?;
        let middle = self.stack.len();
        self.push_envelope(right)?;
        self.merge(start, middle)
    }

    /// Replaces the top two envelopes on the stack, which begin at `start` and `middle`, with their
    /// lower envelope.
    fn merge(&mut self, start: usize, middle: usize) -> Option<()> {
        let (mut cursors, ends) = ([start, middle], [middle, self.stack.len()]);
        let mut envelope = PairEnvelope::default();
        let mut last_owner = None;
        loop {
            let [a, b] = cursors.map(|cursor| self.stack[cursor]);
            let nexts = [0, 1].map(|side| {
                let next = cursors[side] + 1;
                if next < ends[side] {
                    self.stack[next].from
                } else {
                    FULL_TURN
                }
            });
            let (from, until) = (a.from.max(b.from), nexts[0].min(nexts[1]));
            let pair = [a.owner, b.owner];
            let in_range = self.pair_in_range(pair, [from, until], &mut envelope);
            if in_range.is_none() {
                envelope = self.pair_envelope(pair)?;
            }

            let sectors = &envelope.sectors;
            let passed = sectors.iter().take_while(|it| it.from <= from).count();
            let (before, after) = sectors.split_at(passed);
            let owner = before.last().map_or(envelope.first, |sector| sector.owner);
            let later = if a.from > b.from || (a.from == b.from && owner == a.owner) {
                a
            } else {
                b
            };
            let inner = after.iter().take_while(|sector| sector.from < until);
            for &sector in [Sector { owner, ..later }].iter().chain(inner) {
                if last_owner.replace(sector.owner) != Some(sector.owner) {
                    self.stack.push(sector);
                }
            }

            if until >= FULL_TURN {
                self.stack.drain(start..ends[1]);
                return Some(());
            }
            for (cursor, next) in cursors.iter_mut().zip(nexts) {
                *cursor += usize::from(next == until);
            }
        }
    }

    /// A sector of `owner` that starts at angle 0, where the ray from the pole along x leaves it.
    fn first_sector(&self, owner: usize) -> Sector {
        let disc_map = self.inputs.get(owner).disc_map(self.base);
        let distance = distance_to_circle(disc_map.apply(self.pole), disc_map.map.matrix2.x_axis);
        Sector {
            from: 0.0,
            owner,
            corner: self.pole + DVec2::X * distance,
        }
    }
}

/// The multiple of `direction` that leads from a point of the unit disc to its outline.
fn distance_to_circle(start: DVec2, direction: DVec2) -> f64 {
    let (depth, along) = (1.0 - start.length_squared(), start.dot(direction));
    let root = (along * along + depth * direction.length_squared()).sqrt();
    if along > 0.0 {
        depth / (root + along)
    } else {
        (root - along) / direction.length_squared()
    }
}

#[cfg(test)]
mod tests;
