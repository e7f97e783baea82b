//! Turns the sectors of the envelope into the region's corners and sides.

use std::f64::consts::TAU;

use glam::{DVec2, Vec2Swizzles};

use super::envelope::{EnvelopeBuilder, Sector};
use crate::lists::{at_least, cyclic_pairs, retain_with_next};
use crate::shapes::direction::{FULL_TURN, position_of_least_angle, turn_between};
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::{DiscMap, Location, ROUNDING};
use crate::shapes::input::Inputs;
use crate::{Arc, Edge, Ellipse, HalfPlane, Input};

/// If an arc ends less than this many radians before its start, rounding has swapped its ends.
const BACKWARDS: f64 = 1e-3;

/// An edge no longer than this, in the base disc, is where three outlines meet in a point.
const SHORT_EDGE: f64 = 2.0 * ROUNDING;
/// The most by which rounding separates two pseudo-angles of one direction.
const NARROW_SECTOR: f64 = 2.0 * ROUNDING;

/// The boundary, counter-clockwise from the corner where the paper starts.
#[derive(Default)]
pub(super) struct Boundary {
    /// In the base disc.
    pub corners: Vec<DVec2>,
    pub arcs: Vec<Arc>,
    pub edges: Vec<Edge>,
    /// How far rounding may have moved an edge, in the base disc.
    pub edge_error: DVec2,
}

impl Boundary {
    /// `None` if too few sides are long enough to resolve. The sectors are around `pole`.
    pub fn new(
        inputs: Inputs,
        base: &Ellipse,
        pole: DVec2,
        mut sectors: Vec<Sector>,
    ) -> Option<Self> {
        if inputs.has_half_planes() {
            drop_unresolved(&mut sectors);
        }
        let mut boundary = Self::default();
        loop {
            sectors.dedup_by_key(|sector| sector.owner);
            let (first, last) = (sectors.first()?.owner, sectors.last()?.owner);
            if sectors.len() == 1 {
                boundary.arcs = vec![Arc::whole(first, inputs.get(first).as_ellipse()?)];
                return Some(boundary);
            }
            if first == last {
                sectors.remove(0);
            }
            if inputs.has_half_planes() || has_stray_corner(inputs, base, &sectors) {
                EnvelopeBuilder::new(inputs, base, pole).align_corners(&mut sectors);
            }

            // Where three outlines meet in a point, rounding leaves a side of negligible length.
            // Drop such sides, and repeat, since their neighbours may now have one owner.
            boundary.arcs = Vec::with_capacity(sectors.len());
            let count = sectors.len();
            retain_with_next(&mut sectors, |sector, next| {
                match &inputs.get(sector.owner) {
                    Input::Ellipse(ellipse) => boundary.add_arc(ellipse, base, sector, next),
                    Input::HalfPlane(it) => boundary.measure_edge(it, base, sector, next),
                }
            });
            if sectors.len() == count {
                return boundary.close(inputs, base, sectors);
            }
        }
    }

    /// Adds the arc of a sector, unless it is negligible. Returns whether it did.
    fn add_arc(
        &mut self,
        ellipse: &Ellipse,
        base: &Ellipse,
        sector: &Sector,
        next: &Sector,
    ) -> bool {
        let arc = arc_between(ellipse, base, sector, next);
        match arc {
            Some(arc) => self.arcs.push(arc),
            // An edge may now end at a corner that is only as accurate as this ellipse.
            None => self.edge_error = self.edge_error.max(DiscMap::new(ellipse, base).error_bound),
        }
        arc.is_some()
    }

    /// Allows for the error of a sector's edge. Returns whether it is long enough to keep.
    fn measure_edge(
        &mut self,
        half_plane: &HalfPlane,
        base: &Ellipse,
        sector: &Sector,
        next: &Sector,
    ) -> bool {
        let line = DiscLine::new(base, half_plane);
        // In a thin region a corner can be far off one of its lines. The edge may then seem to run
        // backwards, although it spans the region's whole width.
        let chord = next.corner - sector.corner;
        let length = (line.normal.perp_dot(chord)).max(line.normal.dot(chord).abs());
        let mut error = line.error_bound;
        if length > SHORT_EDGE {
            let [from, to] = [sector, next].map(|end| line.depth(end.corner).abs());
            error += at_least(at_least(from, to) - SHORT_EDGE, 0.0);
        }
        self.edge_error = self.edge_error.max(line.normal.abs() * error + SHORT_EDGE);
        length > SHORT_EDGE
    }

    /// Lists the corners and edges of the final sectors, and starts each list at the first corner.
    fn close(mut self, inputs: Inputs, base: &Ellipse, mut sectors: Vec<Sector>) -> Option<Self> {
        self.corners = sectors.iter().map(|sector| sector.corner).collect();
        let start = first_corner(base, &self.corners);
        self.corners.rotate_left(start);
        if self.arcs.len() < sectors.len() {
            sectors.rotate_left(start);
            for (position, (sector, next)) in cyclic_pairs(&sectors).enumerate() {
                if let Input::HalfPlane(half_plane) = inputs.get(sector.owner) {
                    self.edges.push(Edge {
                        index: sector.owner,
                        half_plane,
                        ends: [sector, next].map(|end| base.from_disc(end.corner)),
                        position,
                    });
                }
            }
        }
        // The sides that came before the start are now the last.
        let was_before = |edge: &&Edge| edge.position >= sectors.len() - start;
        let edges_before = self.edges.iter().filter(was_before).count();
        self.arcs.rotate_left(start - edges_before);
        (!self.arcs.is_empty() || self.edges.len() >= 3).then_some(self)
    }
}

/// Whether some corner is off the outline of a side that meets it, as can happen in a sliver.
fn has_stray_corner(inputs: Inputs, base: &Ellipse, sectors: &[Sector]) -> bool {
    cyclic_pairs(sectors).any(|(sector, next)| {
        let disc_map = inputs.get(sector.owner).disc_map(base);
        let is_off = |end: &Sector| disc_map.locate(disc_map.apply(end.corner)) != Location::On;
        is_off(sector) || is_off(next)
    })
}

/// Drops the sectors whose angle is within rounding of zero. Beside the long edge of a thin strip,
/// such a sector may belong to an outline that does not reach the region at all.
fn drop_unresolved(sectors: &mut Vec<Sector>) {
    // The sectors are in order from angle 0. This one marks where the last of them ends.
    let end = sectors.last().map(|last| Sector {
        from: FULL_TURN,
        ..*last
    });
    sectors.extend(end);
    retain_with_next(sectors, |sector, next| {
        next.from - sector.from > NARROW_SECTOR
    });
}

/// The arc from one sector's corner to the next one's. `None` if its length is negligible.
fn arc_between(ellipse: &Ellipse, base: &Ellipse, sector: &Sector, next: &Sector) -> Option<Arc> {
    let disc_map = DiscMap::new(base, ellipse);
    let ends = [sector, next].map(|end| snap(disc_map.apply(end.corner), ellipse.radii()));
    let arc = Arc::new(sector.owner, *ellipse, ends);
    let chord = disc_map.map.matrix2 * (next.corner - sector.corner);
    let negligible = chord.abs().cmple(disc_map.error_bound).all() || arc.sweep() > TAU - BACKWARDS;
    // An arc of nearly a full turn also has ends that coincide. Its sector tells the two apart.
    (!negligible || turn_between(sector.from, next.from) > FULL_TURN / 2.0).then_some(arc)
}

/// Moves a point that rounding has left near the unit circle onto it.
///
/// It moves along the axis nearer to the ellipse's normal. On a very thin ellipse, moving it
/// radially would shift it far along the outline.
fn snap(point: DVec2, radii: DVec2) -> DVec2 {
    let complete = |kept: f64, moved: f64| {
        let kept = kept.clamp(-1.0, 1.0);
        DVec2::new(kept, ((1.0 - kept) * (1.0 + kept)).sqrt().copysign(moved))
    };
    let normal = (point / radii).abs();
    if normal.y > normal.x {
        complete(point.x, point.y)
    } else {
        complete(point.y, point.x).yx()
    }
}

/// The corner at the least angle around the corners' mean, which does not depend on input order.
fn first_corner(base: &Ellipse, corners: &[DVec2]) -> usize {
    let mean = corners.iter().sum::<DVec2>() / corners.len() as f64;
    position_of_least_angle(corners.iter().map(|&it| base.vector_from_disc(it - mean)))
}
