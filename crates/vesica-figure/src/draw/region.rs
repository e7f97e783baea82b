//! The region, its arcs, and the crossings that are not its corners.

use vesica::{Arc, Region};
use vesica_scene::Layer;

use super::{CORNER, CROSSING, Sketch};
use crate::{Emphasis, Figure, Role, Thinned, lesson::crossings::MAX_CROSSED};

/// More crosses than this are drawn small and faint.
const FEW_CROSSINGS: usize = 40;
/// Of a run of arcs that is shorter than this many pixels, one stands for all.
const LEAST_ARC: f64 = 1.5;

impl Figure {
    pub(super) fn draw_region(&self, sketch: &mut Sketch, region: &Region) {
        if self.shows(Layer::Region) {
            fill(sketch, Role::Region, region);
        }
        let construction = self.construction();
        if self.shows(Layer::Tangents) {
            construction.draw_tangents(sketch, region, 1.0);
        }
        if self.shows(Layer::Arcs) {
            self.draw_arcs(sketch, region);
        }
        if self.shows(Layer::Polygon) {
            construction.draw_polygon(sketch);
        }
        self.draw_overlays(sketch);
        if self.shows(Layer::Bound) {
            construction.draw_bound(sketch);
        }
        if self.shows(Layer::ArcPoints) {
            construction.draw_points(sketch);
        }
        if self.shows(Layer::Corners) {
            sketch.dots(Role::Corner, CORNER, region.corners());
        }
        if self.shows(Layer::ContactPoints) {
            construction.draw_contacts(sketch);
        }
    }

    fn draw_overlays(&self, sketch: &mut Sketch) {
        for method in self.other_methods() {
            if let Some(bound) = self.analysis().bound(method) {
                sketch.ellipse(Role::Overlay(method), &bound.ellipse);
            }
        }
    }

    pub(super) fn draw_arcs(&self, sketch: &mut Sketch, region: &Region) {
        for arc in legible_arcs(region, sketch.camera.scale()) {
            self.draw_arc(sketch, arc);
        }
    }

    pub(super) fn draw_arc(&self, sketch: &mut Sketch, arc: &Arc) {
        sketch.path(Role::Arc(self.tint(arc.index())), |pen| {
            pen.arc(arc.ellipse(), arc.start(), arc.sweep())
        });
    }

    pub(super) fn draw_rejected_crossings(&self, sketch: &mut Sketch) {
        if self.count() > MAX_CROSSED {
            return sketch.note_thinned(Thinned::RejectedCrossings);
        }
        let rejected = self.crossings().iter().filter(|it| it.rejecter.is_some());
        let (radius, emphasis) = match rejected.clone().count() {
            ..=FEW_CROSSINGS => (CROSSING, Emphasis::Normal),
            _ => (CROSSING * 0.7, Emphasis::Faint),
        };
        sketch.with_emphasis(emphasis, |sketch| {
            sketch.crosses(Role::RejectedCrossing, radius, rejected.map(|it| it.point))
        });
    }
}

/// The region as one closed path.
pub(super) fn fill(sketch: &mut Sketch, role: Role, region: &Region) {
    let arcs = legible_arcs(region, sketch.camera.scale());
    sketch.path(role, |pen| {
        for arc in arcs {
            pen.arc(arc.ellipse(), arc.start(), arc.sweep());
        }
        pen.close();
    });
}

/// The arcs that stand for the boundary at `scale` pixels a unit.
pub(crate) fn legible_arcs(region: &Region, scale: f64) -> Vec<&Arc> {
    // The first arc always counts, so that a speck of a region is still seen.
    let mut run = LEAST_ARC;
    let mut ends_run = |arc: &Arc| {
        run += arc.sweep() * arc.ellipse().radii().max_element() * scale;
        let long_enough = run >= LEAST_ARC;
        if long_enough {
            run = 0.0;
        }
        long_enough
    };
    region.arcs().iter().filter(|arc| ends_run(arc)).collect()
}
