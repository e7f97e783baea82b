//! From sectors to corners and arcs.

use std::f64::consts::TAU;

use glam::{DVec2, Vec2Swizzles};

use super::envelope::Sector;
use crate::direction::{FULL_TURN, bearing, turn_between};
use crate::lists::cyclic_pairs;
use crate::pullback::Pullback;
use crate::{Arc, Ellipse};

/// An arc whose end is less than this many radians before its start has no length, not a full turn.
const BACKWARDS: f64 = 1e-3;

/// The corners in the base disc, and the arc that leaves each, starting where the paper does.
/// `None` if every arc is too short to resolve.
pub(super) fn boundary(
    ellipses: &[Ellipse],
    base: &Ellipse,
    mut sectors: Vec<Sector>,
) -> Option<(Vec<DVec2>, Vec<Arc>)> {
    loop {
        sectors.dedup_by_key(|sector| sector.owner);
        let (first, last) = (sectors.first()?.owner, sectors.last()?.owner);
        if sectors.len() == 1 {
            return Some((Vec::new(), vec![Arc::whole(first, ellipses[first])]));
        }
        if first == last {
            sectors.remove(0);
        }

        // Where three outlines meet in a point, rounding leaves a speck of an arc between two corners.
        let mut arcs = Vec::with_capacity(sectors.len());
        let mut kept = Vec::with_capacity(sectors.len());
        for (sector, next) in cyclic_pairs(&sectors) {
            if let Some(arc) = arc_between(&ellipses[sector.owner], base, sector, next) {
                arcs.push(arc);
                kept.push(*sector);
            }
        }
        if kept.len() == sectors.len() {
            let mut corners: Vec<DVec2> = kept.iter().map(|sector| sector.corner).collect();
            let start = first_corner(base, &corners);
            corners.rotate_left(start);
            arcs.rotate_left(start);
            return Some((corners, arcs));
        }
        sectors = kept;
    }
}

fn arc_between(ellipse: &Ellipse, base: &Ellipse, sector: &Sector, next: &Sector) -> Option<Arc> {
    let pullback = Pullback::new(base, ellipse);
    let ends = [sector, next].map(|end| snap(pullback.apply(end.corner), ellipse.radii()));
    let arc = Arc::new(sector.owner, *ellipse, ends);
    let chord = pullback.map.matrix2 * (next.corner - sector.corner);
    let speck = chord.abs().cmple(pullback.blur).all() || arc.sweep() > TAU - BACKWARDS;
    // Ends that coincide also belong to an arc that goes nearly all the way round.
    (!speck || turn_between(sector.from, next.from) > FULL_TURN / 2.0).then_some(arc)
}

/// The point of the unit circle for one that is on it but for rounding.
///
/// It moves along the axis nearer to the ellipse's normal. Moving straight out from the centre
/// would slide it far along a needle.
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
    /// Lets a corner due east come first on whichever side of the axis rounding has put it.
    const TILT: DVec2 = DVec2::new(1.0, 1e-9);
    let mean = corners.iter().sum::<DVec2>() / corners.len() as f64;
    let bearings = corners
        .iter()
        .map(|&corner| bearing(TILT.rotate(base.vector_from_disc(corner - mean))));
    bearings
        .enumerate()
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map_or(0, |(position, _)| position)
}
