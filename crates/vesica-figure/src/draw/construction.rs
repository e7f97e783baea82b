//! A region, its bounds, and how a method came to its bound.

use std::f64::consts::TAU;

use vesica::{Construction, Contact, DVec2, Ellipse, Outcome, Sample, TangentPolygon, Ywcc16};
use vesica_scene::{Layer, Layers};

use super::drawing::{ARC_POINT, CONTACT, CORNER, DROPPED_POINT, Drawing};
use crate::{
    any_region::AnyRegion,
    shape::{Role, Thinned, Tint},
};

/// More tangents than this merge into a grey area.
const MAX_TANGENTS: usize = 72;
/// How far a tangent runs to either side of its point, as a share of the region's diagonal.
const TANGENT_REACH: f64 = 0.28;
/// The most points that YWCC16 may try for the dropped ones still to be drawn.
const MAX_TRIED: usize = 2000;
/// Tangents whose directions differ by fewer radians than this are parallel.
const PARALLEL: f64 = 1e-9;

/// A region, and what one method builds around it.
pub struct Diagram<'a> {
    pub region: &'a dyn AnyRegion,
    /// What the method found.
    pub outcome: Option<&'a Outcome>,
    /// The colour of the input with an index.
    pub tint: &'a dyn Fn(usize) -> Tint,
    /// The parts to draw. Each method has only some of them.
    pub layers: Layers,
    /// Ellipses to draw over the lines and under the marks, such as the method's bound.
    pub bounds: &'a [(Role, &'a Ellipse)],
    /// The ellipses that YWCC16 sampled and its m, if the points that it dropped are to be drawn.
    pub sampled: Option<(&'a [Ellipse], u32)>,
}

impl Diagram<'_> {
    /// Draws the parts from back to front.
    pub fn draw(&self, drawing: &mut Drawing) {
        let Self { region, layers, .. } = *self;
        let construction = match self.outcome {
            Some(Outcome::Bounded(bound)) => Some(&bound.construction),
            _ => None,
        };
        let (polygon, ywcc16) = match (self.outcome, construction) {
            (_, Some(Construction::TangentPolygon(it))) => (Some(it), None),
            (Some(Outcome::Unbounded(it)), _) | (_, Some(Construction::Ywcc16(it))) => {
                (None, Some(it))
            }
            _ => (None, None),
        };
        let if_shown = |layer| match layers.contains(layer) {
            true => (polygon, ywcc16),
            false => (None, None),
        };

        if layers.contains(Layer::Region) {
            drawing.region(Role::Region, region);
        }
        match if_shown(Layer::Tangents) {
            (Some(polygon), _) => arc_tangents(drawing, polygon, region, 1.0),
            (_, Some(Ywcc16 { kept, .. })) => {
                let line = |index: usize| (kept[index].point, kept[index].tangent);
                tangents(drawing, region, 1.0, kept.len(), &line);
            }
            _ => {}
        }
        if layers.contains(Layer::Arcs) {
            drawing.sides(region, self.tint);
        }
        match if_shown(Layer::Polygon) {
            (Some(polygon), _) => drawing.polygon(Role::Polygon, &polygon.vertices),
            (_, Some(it)) if it.area.is_some() => drawing.polygon(Role::Polygon, &it.vertices),
            (_, Some(it)) => open_polygon(drawing, &it.kept),
            _ => {}
        }
        if let Some(Construction::Expanded { inscribed }) =
            construction.filter(|_| layers.contains(Layer::Bound))
        {
            drawing.ellipse(Role::Inscribed, inscribed);
        }
        for &(role, ellipse) in self.bounds {
            drawing.ellipse(role, ellipse);
        }
        match if_shown(Layer::ArcPoints) {
            (Some(polygon), _) => arc_points(drawing, polygon),
            (_, Some(Ywcc16 { kept, .. })) => {
                if let Some((ellipses, m)) = self.sampled {
                    dropped_points(drawing, kept, ellipses, m);
                }
                drawing.dots(Role::ArcPoint, ARC_POINT, kept.iter().map(|it| it.point));
            }
            _ => {}
        }
        if layers.contains(Layer::Region) || layers.contains(Layer::Corners) {
            drawing.all_dots(Role::Corner, CORNER, region.isolated_points());
        }
        if layers.contains(Layer::Corners) {
            drawing.dots(Role::Corner, CORNER, region.corners());
        }
        match construction.filter(|_| layers.contains(Layer::ContactPoints)) {
            Some(Construction::Optimal(certificate)) => contacts(drawing, &certificate.contacts),
            Some(Construction::TangentPolygon(polygon)) => contacts(drawing, &polygon.contacts),
            _ => {}
        }
    }
}

pub(super) fn contacts(drawing: &mut Drawing, contacts: &[Contact]) {
    drawing.dots(Role::Contact, CONTACT, contacts.iter().map(|it| it.point));
}

fn arc_points(drawing: &mut Drawing, polygon: &TangentPolygon) {
    let points = (polygon.divisions.iter())
        .flat_map(|it| it.fractions().map(|fraction| it.arc.point_at(fraction)));
    drawing.dots(Role::ArcPoint, ARC_POINT, points);
}

/// The tangents at the arc points and the corners. `length` scales them from their usual length.
pub(super) fn arc_tangents(
    drawing: &mut Drawing,
    polygon: &TangentPolygon,
    region: &dyn AnyRegion,
    length: f64,
) {
    let places: Vec<_> = (polygon.divisions.iter())
        .flat_map(|it| (it.fractions().chain([0.0, 1.0])).map(|fraction| (&it.arc, fraction)))
        .collect();
    tangents(drawing, region, length, places.len(), &|index| {
        let (arc, fraction) = places[index];
        let direction = arc.tangent_at(fraction).normalize_or_zero();
        (arc.point_at(fraction), direction)
    });
}

/// `line` gives the point and the unit direction of the tangent with an index below `count`.
fn tangents(
    drawing: &mut Drawing,
    region: &dyn AnyRegion,
    length: f64,
    count: usize,
    line: &dyn Fn(usize) -> (DVec2, DVec2),
) {
    let [low, high] = region.bounding_box();
    let reach = low.distance(high) * TANGENT_REACH * length;
    let stride = count.div_ceil(MAX_TANGENTS).max(1);
    if stride > 1 {
        drawing.note_thinned(Thinned::Tangents);
    }
    let lines = (0..count).step_by(stride).map(line);
    drawing.lines(
        Role::Tangent,
        lines.map(|(at, along)| [at - along * reach, at + along * reach]),
    );
}

fn dropped_points(drawing: &mut Drawing, kept: &[Sample], ellipses: &[Ellipse], m: u32) {
    if ellipses.len().saturating_mul(m as usize) > MAX_TRIED {
        return drawing.note_thinned(Thinned::Points);
    }
    let mut dropped = vec![true; ellipses.len() * m as usize];
    for sample in kept {
        dropped[sample.ellipse * m as usize + sample.k as usize] = false;
    }
    let tried = ellipses.iter().flat_map(|ellipse| {
        (0..m).map(move |k| ellipse.point_at(TAU * f64::from(k) / f64::from(m)))
    });
    let points = tried.zip(dropped).filter(|it| it.1).map(|it| it.0);
    drawing.dots(Role::DroppedPoint, DROPPED_POINT, points);
}

/// Each tangent runs on until it meets the next, or else out of the window.
fn open_polygon(drawing: &mut Drawing, kept: &[Sample]) {
    let camera = drawing.camera;
    let beyond = |from: &Sample, sign: f64| {
        from.point + from.tangent * sign * camera.distance_out_of_window(from.point)
    };
    let neighbors = kept.iter().zip(kept.iter().cycle().skip(1));
    let edges = neighbors.flat_map(|(a, b)| {
        let turn = a.tangent.perp_dot(b.tangent);
        let (ahead, behind) = if turn > PARALLEL {
            let vertex = a.point + a.tangent * ((b.point - a.point).perp_dot(b.tangent) / turn);
            (vertex, vertex)
        } else if turn > -PARALLEL && a.tangent.dot(b.tangent) > 0.0 && kept.len() > 1 {
            (b.point, b.point)
        } else {
            (beyond(a, 1.0), beyond(b, -1.0))
        };
        [[a.point, ahead], [behind, b.point]]
    });
    drawing.lines(Role::Polygon, edges);
}
