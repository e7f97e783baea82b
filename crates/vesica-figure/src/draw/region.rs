//! The region, its arcs, and the crossings that are not its corners.

use vesica::{Arc, Ellipse, Region, crossings};
use vesica_scene::Layer;

use super::{CORNER, CROSSING, Sketch};
use crate::{Emphasis, Figure, Role, Thinned};

/// More ellipses than this cross in a thousand places, and the crosses would hide everything else.
const MAX_CROSSED: usize = 24;
/// More crosses than this are drawn small and faint.
const FEW_CROSSINGS: usize = 40;
/// How far outside an ellipse a crossing must be, as a share of its size, to count as rejected. Where
/// three outlines meet in one point, rounding alone would reject it.
const REJECTION: f64 = 1e-9;
/// Of a run of arcs that is shorter than this many pixels, one stands for all.
const LEAST_ARC: f64 = 1.5;

impl Figure {
    pub(super) fn draw_region(&self, sketch: &mut Sketch, region: &Region) {
        let arcs = legible_arcs(region, sketch.camera.scale());
        if self.shows(Layer::Region) {
            sketch.path(Role::Region, |pen| {
                for arc in &arcs {
                    pen.arc(arc.ellipse(), arc.start(), arc.sweep());
                }
                pen.close();
            });
        }
        let construction = self.construction();
        if self.shows(Layer::Tangents) {
            construction.draw_tangents(sketch, region);
        }
        if self.shows(Layer::Arcs) {
            for arc in &arcs {
                sketch.path(Role::Arc(self.tint(arc.index())), |pen| {
                    pen.arc(arc.ellipse(), arc.start(), arc.sweep())
                });
            }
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
        for &method in self
            .overlays
            .iter()
            .filter(|&&method| method != self.scene().method)
        {
            if let Some(bound) = self.analysis().bound(method) {
                sketch.ellipse(Role::Overlay(method), &bound.ellipse);
            }
        }
    }
}

pub(super) fn rejected_crossings(sketch: &mut Sketch, ellipses: &[Ellipse]) {
    if ellipses.len() > MAX_CROSSED {
        sketch.note_thinned(Thinned::RejectedCrossings);
        return;
    }
    let mut rejected = Vec::new();
    for (second, b) in ellipses.iter().enumerate() {
        for (first, a) in ellipses[..second].iter().enumerate() {
            let others = || (0..ellipses.len()).filter(|&index| index != first && index != second);
            rejected.extend(crossings(a, b).filter(|&point| {
                others().any(|index| ellipses[index].gauge(point) > 1.0 + REJECTION)
            }));
        }
    }
    let (radius, emphasis) = match rejected.len() {
        ..=FEW_CROSSINGS => (CROSSING, Emphasis::Normal),
        _ => (CROSSING * 0.7, Emphasis::Faint),
    };
    sketch.with_emphasis(emphasis, |sketch| {
        sketch.crosses(Role::RejectedCrossing, radius, rejected)
    });
}

fn legible_arcs(region: &Region, scale: f64) -> Vec<&Arc> {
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
