//! The scene's bound, and how its method came to it.

use std::f64::consts::TAU;

use vesica::{Contact, DVec2, Ellipse, Outcome, Region, Sample, TangentPolygon, Ywcc16};

use super::{ARC_POINT, CONTACT, DROPPED_POINT, Sketch};
use crate::{Figure, Role, Thinned};

/// More tangents than this are a grey halo.
const MAX_TANGENTS: usize = 72;
/// How far a tangent runs to either side of its point, as a share of the region's diagonal.
const TANGENT_REACH: f64 = 0.28;
/// The most points that YWCC16 may try for the dropped ones still to be drawn.
const MAX_TRIED: usize = 2000;
/// Tangents whose headings differ by fewer radians than this are parallel.
const PARALLEL: f64 = 1e-9;

/// The parts that the methods have between them. Each method has only some.
#[derive(Default)]
pub(super) struct Construction<'a> {
    bound: Option<&'a Ellipse>,
    inscribed: Option<&'a Ellipse>,
    contacts: &'a [Contact],
    polygon: Option<Polygon<'a>>,
}

enum Polygon<'a> {
    Tangent(&'a TangentPolygon),
    /// With the ellipses and the m that it was given.
    Ywcc16(&'a Ywcc16, &'a [Ellipse], u32),
}

impl Figure {
    pub(super) fn construction(&self) -> Construction<'_> {
        let ywcc16 = |polygon| {
            Some(Polygon::Ywcc16(
                polygon,
                self.document.ellipses(),
                self.scene().m,
            ))
        };
        let mut parts = Construction::default();
        match self.analysis().outcome(self.scene().method) {
            Some(Outcome::Unbounded(polygon)) => parts.polygon = ywcc16(polygon),
            Some(Outcome::Bounded(bound)) => {
                parts.bound = Some(&bound.ellipse);
                match &bound.construction {
                    vesica::Construction::Optimal(certificate) => {
                        parts.contacts = &certificate.contacts
                    }
                    vesica::Construction::TangentPolygon(polygon) => {
                        parts.contacts = &polygon.contacts;
                        parts.polygon = Some(Polygon::Tangent(polygon));
                    }
                    vesica::Construction::Expanded { inscribed } => {
                        parts.inscribed = Some(inscribed)
                    }
                    vesica::Construction::Ywcc16(polygon) => parts.polygon = ywcc16(polygon),
                    _ => {}
                }
            }
            _ => {}
        }
        parts
    }
}

impl<'a> From<&'a TangentPolygon> for Construction<'a> {
    fn from(polygon: &'a TangentPolygon) -> Self {
        Self {
            contacts: &polygon.contacts,
            polygon: Some(Polygon::Tangent(polygon)),
            ..Self::default()
        }
    }
}

impl Construction<'_> {
    pub fn draw_bound(&self, sketch: &mut Sketch) {
        for (role, ellipse) in [(Role::Inscribed, self.inscribed), (Role::Bound, self.bound)] {
            if let Some(ellipse) = ellipse {
                sketch.ellipse(role, ellipse);
            }
        }
    }

    pub fn draw_contacts(&self, sketch: &mut Sketch) {
        sketch.dots(
            Role::Contact,
            CONTACT,
            self.contacts.iter().map(|contact| contact.point),
        );
    }

    pub fn draw_polygon(&self, sketch: &mut Sketch) {
        match self.polygon {
            Some(Polygon::Tangent(polygon)) => sketch.polygon(Role::Polygon, &polygon.vertices),
            Some(Polygon::Ywcc16(polygon, ..)) if polygon.area.is_some() => {
                sketch.polygon(Role::Polygon, &polygon.vertices)
            }
            Some(Polygon::Ywcc16(polygon, ..)) => open_polygon(sketch, &polygon.kept),
            None => {}
        }
    }

    pub fn draw_points(&self, sketch: &mut Sketch) {
        match self.polygon {
            Some(Polygon::Tangent(polygon)) => {
                let points = polygon.divisions.iter().flat_map(|division| {
                    division
                        .fractions()
                        .map(|fraction| division.arc.point_at(fraction))
                });
                sketch.dots(Role::ArcPoint, ARC_POINT, points);
            }
            Some(Polygon::Ywcc16(polygon, ellipses, m)) => {
                dropped_points(sketch, &polygon.kept, ellipses, m);
                sketch.dots(
                    Role::ArcPoint,
                    ARC_POINT,
                    polygon.kept.iter().map(|sample| sample.point),
                );
            }
            None => {}
        }
    }

    /// `length` scales the tangents from their usual length.
    pub fn draw_tangents(&self, sketch: &mut Sketch, region: &Region, length: f64) {
        let [low, high] = region.bounding_box();
        let reach = low.distance(high) * TANGENT_REACH * length;
        match self.polygon {
            Some(Polygon::Tangent(polygon)) => {
                let cuts: Vec<_> = (polygon.divisions.iter())
                    .flat_map(|division| {
                        division
                            .fractions()
                            .chain([0.0, 1.0])
                            .map(|fraction| (&division.arc, fraction))
                    })
                    .collect();
                tangents(sketch, reach, &cuts, |&(arc, fraction)| {
                    (
                        arc.point_at(fraction),
                        arc.tangent_at(fraction).normalize_or_zero(),
                    )
                });
            }
            Some(Polygon::Ywcc16(polygon, ..)) => {
                tangents(sketch, reach, &polygon.kept, |sample| {
                    (sample.point, sample.tangent)
                })
            }
            None => {}
        }
    }
}

/// `line` gives the point and the unit heading of each spot.
fn tangents<T>(sketch: &mut Sketch, reach: f64, spots: &[T], line: impl Fn(&T) -> (DVec2, DVec2)) {
    let stride = spots.len().div_ceil(MAX_TANGENTS).max(1);
    if stride > 1 {
        sketch.note_thinned(Thinned::Tangents);
    }
    let lines = spots.iter().step_by(stride).map(line);
    sketch.lines(
        Role::Tangent,
        lines.map(|(point, heading)| [point - heading * reach, point + heading * reach]),
    );
}

fn dropped_points(sketch: &mut Sketch, kept: &[Sample], ellipses: &[Ellipse], m: u32) {
    if ellipses.len().saturating_mul(m as usize) > MAX_TRIED {
        sketch.note_thinned(Thinned::Points);
        return;
    }
    let mut dropped = vec![true; ellipses.len() * m as usize];
    for sample in kept {
        dropped[sample.ellipse * m as usize + sample.k as usize] = false;
    }
    let tried = ellipses.iter().flat_map(|ellipse| {
        (0..m).map(move |k| ellipse.point_at(TAU * f64::from(k) / f64::from(m)))
    });
    sketch.dots(
        Role::DroppedPoint,
        DROPPED_POINT,
        tried
            .zip(dropped)
            .filter_map(|(point, dropped)| dropped.then_some(point)),
    );
}

/// Each tangent runs on until it meets the next, or else out of the window.
fn open_polygon(sketch: &mut Sketch, kept: &[Sample]) {
    let window = sketch.camera.corners();
    let beyond = |from: &Sample, sign: f64| {
        let distance = window
            .iter()
            .map(|corner| corner.distance(from.point))
            .fold(0.0, f64::max);
        from.point + from.tangent * sign * distance * 1.1
    };
    let edges = kept
        .iter()
        .zip(kept.iter().cycle().skip(1))
        .flat_map(|(a, b)| {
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
    sketch.lines(Role::Polygon, edges);
}
