//! Whether the inputs share a point, and which of them can bound the region.
//!
//! Everything here happens in the *base disc*: the unit disc of an ellipse that holds the region.
//! There the region has coordinates of at most 1, wherever and however large the scene is. The base
//! is the input of least area, unless half-planes leave only a small part of that. Then it is a
//! smaller ellipse around that part, so that the region keeps all its digits.

use std::f64::consts::SQRT_2;

use glam::{DMat2, DVec2};

use super::outer_polygon::{Constraint, Infeasible, OuterPolygon};
use crate::shapes::disc_map::{DiscMap, Location, ROUNDING};
use crate::shapes::input::Inputs;
use crate::{Ellipse, MIN_RADIUS};

/// Margins, in error bounds, by which a point must be inside every input. The first is preferred,
/// because angles around a point well inside are accurate. The second is for the thinnest regions.
const INSIDE_MARGINS: [f64; 2] = [1e6, 2.0];
/// A negative margin grows each input. If those share no point, the inputs certainly share none.
const TOUCHING_MARGIN: f64 = -4.0;
/// The largest share by which a margin shrinks an ellipse, so that a very thin one keeps an inside.
const MAX_SHRINK: f64 = 0.25;
/// Each cut leaves at most 5/9 of the polygon's area, so doubles run out long before this many.
const MAX_CUTS: usize = 400;
/// With fewer inputs than this, pruning costs more than it saves.
const MIN_TO_PRUNE: usize = 4;
/// The base is replaced if that shrinks one of its radii by at least this factor.
const MIN_ZOOM: f64 = 16.0;
/// Far more than rounding moves a vertex of the outer polygon, in the base disc.
const VERTEX_ERROR: f64 = 1e-12;

/// What the inputs have in common.
pub(super) enum Status {
    /// This point of the base disc is certainly inside them all.
    Interior(DVec2),
    /// This point is in them all to within rounding, and none is certainly inside.
    Touching(DVec2),
    /// These inputs share no point.
    Empty(Vec<usize>),
}

pub(super) struct Feasibility {
    pub base: Ellipse,
    /// The inputs whose outline may touch the region.
    pub constraints: Vec<Constraint>,
    pub status: Status,
}

impl Feasibility {
    /// Takes linear time. The list must hold an ellipse.
    pub fn new(inputs: Inputs) -> Self {
        Self::within(inputs, None, 1.0)
    }

    /// Like [`Feasibility::new`], but starts from `base` if there is one, which must hold the region.
    /// The inputs count as touching across a gap that is `looseness` times as wide as usual.
    pub fn within(inputs: Inputs, base: Option<&Ellipse>, looseness: f64) -> Self {
        let (smallest, ellipse) = inputs.smallest_ellipse();
        let mut base = *base.unwrap_or(ellipse);
        let touching = TOUCHING_MARGIN * looseness;
        // The inputs that confine the region to a base which is not itself an input.
        let mut confining = Vec::new();
        loop {
            let mut constraints = constraints(inputs, &base);
            let mut polygon = OuterPolygon::around_base(smallest);
            let mut tightened = Ok(());
            if inputs.has_half_planes() {
                confining.push(smallest);
                tightened = tighten(&mut polygon, &constraints, touching);
                if let (Ok(()), Some(smaller)) = (&tightened, smaller_base(&base, &polygon)) {
                    confining.extend(polygon.owners());
                    base = smaller;
                    continue;
                }
            }
            let status = tightened
                .and_then(|()| prune(&mut polygon, &mut constraints, touching))
                .and_then(|()| classify(&polygon, &constraints, touching))
                .unwrap_or_else(|Infeasible(mut candidates)| {
                    candidates.append(&mut confining);
                    Status::Empty(candidates)
                });
            return Self {
                base,
                constraints,
                status,
            };
        }
    }
}

fn constraints(inputs: Inputs, base: &Ellipse) -> Vec<Constraint> {
    let constraint = |(index, disc_map)| Constraint { index, disc_map };
    if inputs.has_half_planes() {
        let maps = inputs.mixed.iter().map(|it| it.disc_map(base));
        maps.enumerate().map(constraint).collect()
    } else {
        let maps = inputs.ellipses.iter().map(|it| DiscMap::new(base, it));
        maps.enumerate().map(constraint).collect()
    }
}

/// Cuts the polygon until it is about the region's size: until each input holds the point halfway
/// from the centroid to its farthest vertex. Each such cut removes a fixed share of the area.
fn tighten(
    polygon: &mut OuterPolygon,
    constraints: &[Constraint],
    margin: f64,
) -> Result<(), Infeasible> {
    let mut centroid = polygon.centroid();
    let (mut passed, mut cuts) = (0, 0);
    for constraint in constraints.iter().cycle() {
        if passed == constraints.len() || cuts == MAX_CUTS {
            break;
        }
        let image = (constraint.disc_map.apply(centroid)).midpoint(polygon.farthest(constraint));
        let normal = image.normalize_or_zero();
        let (accept, cut) = limits(constraint, normal, margin);
        if normal.dot(image) <= accept {
            passed += 1;
        } else {
            polygon.cut(constraint, normal, cut, usize::MAX)?;
            centroid = polygon.centroid();
            (passed, cuts) = (0, cuts + 1);
        }
    }
    Ok(())
}

/// An ellipse around the polygon with the same axes as `base`, if it is far smaller. It is as round
/// as it can be without being much wider than `base`.
fn smaller_base(base: &Ellipse, polygon: &OuterPolygon) -> Option<Ellipse> {
    let [low, high] = polygon.bounding_box();
    let middle = low.midpoint(high);
    let center = base.from_disc(middle);
    // The terms of the centre may cancel. Across a tilted needle their error can exceed its width.
    let terms = base.matrix().abs() * middle.abs() + center.abs();
    let axes = DMat2::from_cols(base.axis(), base.axis().perp());
    let center_error = ROUNDING * (axes.abs() * terms);
    let half_sides = ((high - low) / 2.0 + VERTEX_ERROR) * base.radii() + center_error;
    let round = DVec2::splat(half_sides.max_element().max(MIN_RADIUS));
    let radii = round.min(base.radii()).max(half_sides) * SQRT_2;
    let smaller = Ellipse::unchecked(center, radii, base.axis());
    let is_far_smaller = (radii * MIN_ZOOM).cmple(base.radii()).any();
    (is_far_smaller && smaller.area() < base.area()).then_some(smaller)
}

/// Drops each input that holds the whole polygon, since it cannot bound the region, and cuts the
/// polygon with a tangent of each other one. In a random scene this drops nearly all of them.
fn prune(
    polygon: &mut OuterPolygon,
    constraints: &mut Vec<Constraint>,
    margin: f64,
) -> Result<(), Infeasible> {
    if constraints.len() < MIN_TO_PRUNE {
        return Ok(());
    }
    let max_vertices = 8 + 2 * constraints.len().ilog2() as usize;
    for _ in 0..2 {
        let mut kept = 0;
        for position in 0..constraints.len() {
            let constraint = constraints[position];
            let image = polygon.farthest(&constraint);
            if constraint.disc_map.locate(image) != Location::Inside {
                let normal = image.normalize_or_zero();
                let (_, limit) = limits(&constraint, normal, margin);
                polygon.cut(&constraint, normal, limit, max_vertices)?;
                constraints[kept] = constraint;
                kept += 1;
            }
        }
        constraints.truncate(kept);
    }
    Ok(())
}

fn classify(
    polygon: &OuterPolygon,
    constraints: &[Constraint],
    touching: f64,
) -> Result<Status, Infeasible> {
    for margin in INSIDE_MARGINS {
        if let Ok((point, true)) = search(polygon.clone(), constraints, margin) {
            return Ok(Status::Interior(point));
        }
    }
    let (point, _) = search(polygon.clone(), constraints, touching)?;
    Ok(Status::Touching(point))
}

/// The centre-of-gravity cutting-plane method: test the polygon's centroid, and cut it off with a
/// tangent of any input that does not hold it by `margin`. Returns the last point tested, and
/// whether every input held it.
fn search(
    mut polygon: OuterPolygon,
    constraints: &[Constraint],
    margin: f64,
) -> Result<(DVec2, bool), Infeasible> {
    let mut point = polygon.centroid();
    let (mut passed, mut cuts) = (0, 0);
    for constraint in constraints.iter().cycle() {
        if passed == constraints.len() || cuts == MAX_CUTS {
            break;
        }
        let image = constraint.disc_map.apply(point);
        let normal = image.normalize_or_zero();
        let (accept, cut) = limits(constraint, normal, margin);
        if normal.dot(image) <= accept {
            passed += 1;
        } else {
            polygon.cut(constraint, normal, cut, usize::MAX)?;
            point = polygon.centroid();
            (passed, cuts) = (0, cuts + 1);
        }
    }
    Ok((point, passed == constraints.len()))
}

/// The gauge up to which a point is accepted, and the gauge at which to cut. The second is slightly
/// lower, so that rounding cannot leave a rejected point in the polygon.
fn limits(constraint: &Constraint, normal: DVec2, margin: f64) -> (f64, f64) {
    let shrink = (margin * constraint.disc_map.error_along(normal)).min(MAX_SHRINK);
    (1.0 - shrink, 1.0 - shrink - shrink.abs() / 2.0)
}
