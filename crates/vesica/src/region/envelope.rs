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

use arrayvec::ArrayVec;
use glam::DVec2;

use super::outer_polygon::Constraint;
use crate::lists::{cyclic_pairs, position_of_max};
use crate::shapes::crossings::OutlineCrossings;
use crate::shapes::direction::{FULL_TURN, pseudo_angle, turn_between};
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::DiscMap;
use crate::shapes::input::Inputs;
use crate::{Ellipse, HalfPlane, Input};

/// How many pair envelopes one merge caches. Small merges need the same pair many times.
const CACHED_PAIRS: usize = 16;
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

/// The envelope of two inputs.
struct PairEnvelope {
    pair: [usize; 2],
    /// The owner from angle 0 up to the first of `sectors`, which start at the crossings.
    first: usize,
    sectors: ArrayVec<Sector, 4>,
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
        let mut cache = ArrayVec::<PairEnvelope, CACHED_PAIRS>::new();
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
            let envelope = self.cached_pair(&mut cache, [a.owner, b.owner])?;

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

    fn cached_pair<'d>(
        &self,
        cache: &'d mut ArrayVec<PairEnvelope, CACHED_PAIRS>,
        pair: [usize; 2],
    ) -> Option<&'d PairEnvelope> {
        if let Some(known) = cache.iter().position(|envelope| envelope.pair == pair) {
            return cache.get(known);
        }
        cache.truncate(CACHED_PAIRS - 1);
        cache.push(self.pair_envelope(pair)?);
        cache.last()
    }

    fn pair_envelope(&self, pair: [usize; 2]) -> Option<PairEnvelope> {
        let [a, b] = pair;
        let (first, sectors) = match (&self.inputs.get(a), &self.inputs.get(b)) {
            (Input::Ellipse(one), Input::Ellipse(other)) => {
                return self.two_ellipses(pair, [one, other]);
            }
            (Input::Ellipse(ellipse), Input::HalfPlane(half_plane)) => {
                (a, self.ellipse_and_line((a, ellipse), (b, half_plane))?)
            }
            (Input::HalfPlane(half_plane), Input::Ellipse(ellipse)) => {
                (b, self.ellipse_and_line((b, ellipse), (a, half_plane))?)
            }
            (Input::HalfPlane(one), Input::HalfPlane(other)) => {
                (a, self.two_lines(pair, [one, other]))
            }
        };
        let mut sectors: ArrayVec<Sector, 4> = sectors.into_iter().flatten().collect();
        if sectors.len() == 2 && sectors[0].from > sectors[1].from {
            sectors.swap(0, 1);
        }
        Some(PairEnvelope {
            pair,
            first: sectors.last().map_or(first, |sector| sector.owner),
            sectors,
        })
    }

    /// The line owns the angles of its chord. There are no sectors if the ellipse owns all angles.
    #[inline(never)]
    fn ellipse_and_line(
        &self,
        (curved, ellipse): (usize, &Ellipse),
        (straight, half_plane): (usize, &HalfPlane),
    ) -> Option<Option<[Sector; 2]>> {
        let line = DiscLine::new(self.base, half_plane);
        let Some([start, end]) = line.chord(&DiscMap::new(self.base, ellipse)) else {
            return half_plane.contains(ellipse.center()).then_some(None);
        };
        let [chord, arc] = [(start, straight), (end, curved)].map(|(corner, owner)| Sector {
            from: pseudo_angle(corner - self.pole),
            owner,
            corner,
        });
        // A chord takes under half a turn, unless rounding has swapped the ends of a very short one.
        let turn = turn_between(chord.from, arc.from);
        Some((turn > 0.0 && turn < 0.75 * FULL_TURN).then_some([chord, arc]))
    }

    /// Each line owns half a turn, even if they are parallel. `None` if they are the same line.
    #[inline(never)]
    fn two_lines(&self, pair: [usize; 2], half_planes: [&HalfPlane; 2]) -> Option<[Sector; 2]> {
        let lines = half_planes.map(|it| DiscLine::new(self.base, it));
        if lines[0].coincides_with(&lines[1]) {
            return None;
        }
        // The dot product of one of these with a direction is the reciprocal distance to its line.
        let [a, b] = lines.map(|line| line.normal / line.depth(self.pole));
        let direction = (b - a).perp();
        // The ray meets the farther line more squarely, so the crossing is more accurate on that one.
        let farther = if a.length_squared() < b.length_squared() {
            a
        } else {
            b
        };
        let corner = self.pole + direction / farther.dot(direction);
        Some(
            [(direction, pair[0]), (-direction, pair[1])].map(|(direction, owner)| Sector {
                from: pseudo_angle(direction),
                owner,
                corner,
            }),
        )
    }

    /// The smaller ellipse owns the angles at which its outline is inside the larger.
    fn two_ellipses(&self, pair: [usize; 2], ellipses: [&Ellipse; 2]) -> Option<PairEnvelope> {
        let ([a, b], [one, another]) = (pair, ellipses);
        let ((small, outline), (large, other)) = if one.area() <= another.area() {
            ((a, one), (b, another))
        } else {
            ((b, another), (a, one))
        };
        let found = OutlineCrossings::new(outline, other);
        let mut envelope = PairEnvelope {
            pair,
            first: small,
            sectors: ArrayVec::new(),
        };
        if found.crossings.is_empty() {
            return (!found.partly_outside || other.contains(outline.center())).then_some(envelope);
        }

        let into_base = DiscMap::new(outline, self.base);
        let mut starts = ArrayVec::<(DVec2, Sector), 4>::new();
        for crossing in found.crossings {
            let corner = into_base.apply(crossing.at);
            let sector = Sector {
                from: pseudo_angle(corner - self.pole),
                owner: if crossing.enters { small } else { large },
                corner,
            };
            starts.push((crossing.at, sector));
        }
        // Rounding can swap the angles of two close crossings, or make them equal. The tiny sector
        // between them would then be read as a whole turn, so drop both.
        let mut cancelled = [false; 4];
        for (position, ((here, sector), (there, next))) in cyclic_pairs(&starts).enumerate() {
            let turn = turn_between(sector.from, next.from);
            let under_half_a_turn = || {
                let pole = DiscMap::new(self.base, outline).apply(self.pole);
                (*there - *here).perp_dot(pole - *here) > 0.0
            };
            if (turn == 0.0 || turn > 0.75 * FULL_TURN) && under_half_a_turn() {
                cancelled[position] = true;
                cancelled[(position + 1) % starts.len()] = true;
                envelope.first = next.owner;
            }
        }
        let sectors = &mut envelope.sectors;
        for ((_, sector), cancelled) in starts.into_iter().zip(cancelled) {
            if !cancelled {
                sectors.insert(sectors.partition_point(|it| it.from < sector.from), sector);
            }
        }
        envelope.first = sectors.last().map_or(envelope.first, |it| it.owner);
        Some(envelope)
    }

    /// A sector of `owner` that starts at angle 0, where the ray from the pole along x leaves it.
    fn first_sector(&self, owner: usize) -> Sector {
        let disc_map = self.inputs.get(owner).disc_map(self.base);
        let (start, direction) = (disc_map.apply(self.pole), disc_map.map.matrix2.x_axis);
        let (depth, along) = (1.0 - start.length_squared(), start.dot(direction));
        let root = (along * along + depth * direction.length_squared()).sqrt();
        let distance = if along > 0.0 {
            depth / (root + along)
        } else {
            (root - along) / direction.length_squared()
        };
        Sector {
            from: 0.0,
            owner,
            corner: self.pole + DVec2::X * distance,
        }
    }
}

#[cfg(test)]
mod tests;
