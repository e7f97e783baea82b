//! The envelope of two inputs, from the crossings of their outlines.

use arrayvec::ArrayVec;
use glam::DVec2;

use super::{EnvelopeBuilder, Sector, distance_to_circle};
use crate::lists::{at_least, cyclic_pairs};
use crate::shapes::crossings::{Crossing, OutlineCrossings, crossings_of_arc};
use crate::shapes::direction::{FULL_TURN, from_pseudo_angle, pseudo_angle, turn_between};
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::{Ellipse, HalfPlane, Input};

/// The envelope of two inputs, at all angles or in a range of them.
#[derive(Default)]
pub(super) struct PairEnvelope {
    /// The owner from the least angle up to the first of `sectors`, which start at the crossings.
    pub first: usize,
    pub sectors: ArrayVec<Sector, 4>,
}

impl EnvelopeBuilder<'_> {
    /// Writes the envelope of two ellipses in a range of angles, which spares finding their crossings
    /// outside it. `None` for a half-plane, or if rounding could change the answer. The caller lends
    /// `envelope`, because returning one by value is a call to `memcpy` in WebAssembly.
    pub(super) fn pair_in_range(
        &self,
        pair: [usize; 2],
        [from, until]: [f64; 2],
        envelope: &mut PairEnvelope,
    ) -> Option<()> {
        let (Input::Ellipse(one), Input::Ellipse(another)) =
            (&self.inputs.get(pair[0]), &self.inputs.get(pair[1]))
        else {
            return None;
        };
        let [(small, outline), (large, other)] = by_area(pair, [one, another]);
        let from_base = DiscMap::new(self.base, outline);
        let to_other = DiscMap::new(outline, other);
        let pole = from_base.apply(self.pole);
        let on_outline = |angle| {
            let direction = from_base.map.matrix2 * from_pseudo_angle(angle);
            pole + direction * distance_to_circle(pole, direction)
        };
        let (start, end) = (on_outline(from), on_outline(until));
        // The ends alone cannot tell a whole turn from none, so a wide range is given in two parts.
        let middle = if until - from > FULL_TURN / 2.0 {
            on_outline((from + until) / 2.0)
        } else {
            end
        };

        // A squared gauge is off by the error of the mapped point times its size, which is at most
        // `error / ROUNDING`. A pole near the outline magnifies that, because its rays graze it.
        let error = (from_base.error_bound + to_other.error_bound).element_sum();
        let depth = at_least(1.0 - pole.length_squared(), 0.0);
        let margin = 8.0 * error * (error / ROUNDING) / depth;

        envelope.sectors.clear();
        let mut earliest = from;
        let add = |crossing: Crossing| {
            let corner = DiscMap::new(outline, self.base).apply(crossing.at);
            let sector = Sector {
                from: pseudo_angle(corner - self.pole),
                owner: if crossing.enters { small } else { large },
                corner,
            };
            let is_in_order = earliest < sector.from && sector.from < until;
            earliest = sector.from;
            is_in_order && envelope.sectors.try_push(sector).is_ok()
        };
        let starts_inside = crossings_of_arc(&to_other, [start, middle, end], margin, add)?;
        envelope.first = if starts_inside { small } else { large };
        Some(())
    }

    /// The envelope of any two inputs at all angles, however thin or nearly tangent they are.
    pub(super) fn pair_envelope(&self, pair: [usize; 2]) -> Option<PairEnvelope> {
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
        let mut envelope = PairEnvelope {
            first,
            sectors: ArrayVec::new(),
        };
        if let Some([a, b]) = sectors {
            let (earlier, later) = if a.from > b.from { (b, a) } else { (a, b) };
            envelope.first = later.owner;
            envelope.sectors.push(earlier);
            envelope.sectors.push(later);
        }
        Some(envelope)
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
        let [(small, outline), (large, other)] = by_area(pair, ellipses);
        let found = OutlineCrossings::new(outline, other);
        let mut envelope = PairEnvelope {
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
}

/// Two ellipses with their indices, the one of less area first.
fn by_area([a, b]: [usize; 2], [one, another]: [&Ellipse; 2]) -> [(usize, &Ellipse); 2] {
    if one.area() <= another.area() {
        [(a, one), (b, another)]
    } else {
        [(b, another), (a, one)]
    }
}
