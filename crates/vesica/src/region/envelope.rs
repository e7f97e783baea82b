//! Which ellipse bounds the region in each direction from a point inside it.
//!
//! Seen from there, each outline is a distance for every bearing, and the region's boundary is the
//! least of them. Two ellipses cross at most four times, so merging halves takes O(M log M), up to
//! an inverse Ackermann factor. Every bearing has exactly one owner, so the boundary always closes.

use arrayvec::ArrayVec;
use glam::DVec2;

use super::fence::Wall;
use crate::Ellipse;
use crate::crossings::Walk;
use crate::direction::{FULL_TURN, bearing, turn_between};
use crate::lists::{cyclic_pairs, position_of_max};
use crate::pullback::Pullback;

/// How many pairs one merge remembers. Small merges meet the same pair again and again.
const REMEMBERED: usize = 16;

/// A range of bearings in which one ellipse is nearest. It lasts until the next sector.
#[derive(Clone, Copy)]
pub(super) struct Sector {
    pub from: f64,
    pub owner: usize,
    /// The boundary point at the bearing `from`, in the base disc.
    pub corner: DVec2,
}

/// Builds envelopes around one viewpoint. Its methods give `None` if two ellipses only touch.
pub(super) struct Merger<'a> {
    ellipses: &'a [Ellipse],
    base: &'a Ellipse,
    viewpoint: DVec2,
    /// The envelopes that wait to be merged, end to end.
    stack: Vec<Sector>,
}

/// The envelope of two ellipses.
struct Duel {
    pair: [usize; 2],
    /// The owner at bearing 0, before any switch.
    first: usize,
    switches: ArrayVec<Sector, 4>,
}

impl<'a> Merger<'a> {
    pub fn new(ellipses: &'a [Ellipse], base: &'a Ellipse, viewpoint: DVec2) -> Self {
        Self {
            ellipses,
            base,
            viewpoint,
            stack: Vec::with_capacity(32),
        }
    }

    /// The sectors of these walls, from bearing 0.
    pub fn envelope(mut self, walls: &[Wall]) -> Option<Vec<Sector>> {
        self.push_envelope(walls)?;
        Some(self.stack)
    }

    /// The sectors of a known boundary and one more ellipse. The boundary is given as its corners in
    /// the base disc, each with the owner of the arc that leaves it. Also `None` if rounding has
    /// put those out of order as seen from here.
    pub fn clip(
        mut self,
        boundary: impl Iterator<Item = (DVec2, usize)>,
        newcomer: usize,
    ) -> Option<Vec<Sector>> {
        let viewpoint = self.viewpoint;
        self.stack.extend(boundary.map(|(corner, owner)| Sector {
            from: bearing(corner - viewpoint),
            owner,
            corner,
        }));
        let first = position_of_max(self.stack.iter().map(|sector| -sector.from));
        self.stack.rotate_left(first);
        self.stack.insert(0, self.opening(self.stack.last()?.owner));
        if !self.stack.is_sorted_by_key(|sector| sector.from) {
            return None;
        }
        let middle = self.stack.len();
        self.stack.push(self.opening(newcomer));
        self.merge(0, middle)?;
        Some(self.stack)
    }

    fn push_envelope(&mut self, walls: &[Wall]) -> Option<()> {
        if walls.len() <= 1 {
            self.stack.push(self.opening(walls.first()?.index));
            return Some(());
        }
        let (left, right) = walls.split_at(walls.len() / 2);
        let start = self.stack.len();
        self.push_envelope(left)?;
        let middle = self.stack.len();
        self.push_envelope(right)?;
        self.merge(start, middle)
    }

    /// Sweeps through the top two envelopes on the stack at once, and leaves the lower of the two.
    fn merge(&mut self, start: usize, middle: usize) -> Option<()> {
        let (mut cursors, ends) = ([start, middle], [middle, self.stack.len()]);
        let mut duels = ArrayVec::<Duel, REMEMBERED>::new();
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
            let duel = self.recall(&mut duels, [a.owner, b.owner])?;

            let passed = duel
                .switches
                .iter()
                .take_while(|switch| switch.from <= from)
                .count();
            let (before, after) = duel.switches.split_at(passed);
            let owner = before.last().map_or(duel.first, |switch| switch.owner);
            let opener = if a.from > b.from || (a.from == b.from && owner == a.owner) {
                a
            } else {
                b
            };
            let inner = after.iter().take_while(|switch| switch.from < until);
            for &sector in [Sector { owner, ..opener }].iter().chain(inner) {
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

    fn recall<'d>(
        &self,
        duels: &'d mut ArrayVec<Duel, REMEMBERED>,
        pair: [usize; 2],
    ) -> Option<&'d Duel> {
        if let Some(known) = duels.iter().position(|duel| duel.pair == pair) {
            return duels.get(known);
        }
        duels.truncate(REMEMBERED - 1);
        duels.push(self.duel(pair)?);
        duels.last()
    }

    /// Where the smaller ellipse's outline is inside the larger, it is the nearer one.
    fn duel(&self, pair: [usize; 2]) -> Option<Duel> {
        let [a, b] = pair;
        let (small, large) = if self.ellipses[a].area() <= self.ellipses[b].area() {
            (a, b)
        } else {
            (b, a)
        };
        let (path, other) = (&self.ellipses[small], &self.ellipses[large]);
        let Walk { crossings, strays } = Walk::new(path, other);
        let mut duel = Duel {
            pair,
            first: small,
            switches: ArrayVec::new(),
        };
        if crossings.is_empty() {
            return (!strays || other.contains(path.center())).then_some(duel);
        }

        let into_base = Pullback::new(path, self.base);
        let marks: ArrayVec<(DVec2, Sector), 4> = crossings
            .iter()
            .map(|crossing| {
                let corner = into_base.apply(crossing.at);
                let owner = if crossing.enters { small } else { large };
                (
                    crossing.at,
                    Sector {
                        from: bearing(corner - self.viewpoint),
                        owner,
                        corner,
                    },
                )
            })
            .collect();
        // Two crossings that rounding has swapped or fused would trade a sliver for the whole turn.
        let mut cancelled = [false; 4];
        for (position, ((here, switch), (there, next))) in cyclic_pairs(&marks).enumerate() {
            let turn = turn_between(switch.from, next.from);
            let under_half_a_turn = || {
                let viewpoint = Pullback::new(self.base, path).apply(self.viewpoint);
                (*there - *here).perp_dot(viewpoint - *here) > 0.0
            };
            if (turn == 0.0 || turn > 0.75 * FULL_TURN) && under_half_a_turn() {
                cancelled[position] = true;
                cancelled[(position + 1) % marks.len()] = true;
                duel.first = next.owner;
            }
        }
        for (&(_, switch), _) in marks.iter().zip(cancelled).filter(|(_, gone)| !gone) {
            let place = duel
                .switches
                .partition_point(|earlier| earlier.from < switch.from);
            duel.switches.insert(place, switch);
        }
        duel.first = duel
            .switches
            .last()
            .map_or(duel.first, |switch| switch.owner);
        Some(duel)
    }

    /// The sector of `owner` that starts at bearing 0, where the ray from the viewpoint leaves it.
    fn opening(&self, owner: usize) -> Sector {
        let pullback = Pullback::new(self.base, &self.ellipses[owner]);
        let (start, heading) = (pullback.apply(self.viewpoint), pullback.map.matrix2.x_axis);
        let (depth, along) = (1.0 - start.length_squared(), start.dot(heading));
        let root = (along * along + depth * heading.length_squared()).sqrt();
        let distance = if along > 0.0 {
            depth / (root + along)
        } else {
            (root - along) / heading.length_squared()
        };
        Sector {
            from: 0.0,
            owner,
            corner: self.viewpoint + DVec2::X * distance,
        }
    }
}
