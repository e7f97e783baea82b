//! Steps 6 and 7: tangents, the polygon they cut out, and the two ways in which they fail to.

use vesica::{Degeneracy, Division, Region};

use super::{beside, beyond_window};
use crate::{
    Emphasis, Figure, Role, Term,
    draw::{CROSSING, Sketch, construction::Construction},
    lesson::meeting_point,
};

impl Figure {
    pub(super) fn draw_half_planes(&self, sketch: &mut Sketch, region: &Region) {
        let Some((_, polygon)) = self.paper_bound().filter(|_| region.as_ellipse().is_none())
        else {
            return self.draw_arcs(sketch, region);
        };
        let parts = Construction::from(polygon);
        let (point, heading) = self.example_tangent(region);
        let along = heading * beyond_window(sketch, point);
        let (from, to, outward) = (point - along, point + along, -along.perp());
        sketch.polygon(Role::CutAway, &[from, to, to + outward, from + outward]);
        self.term(sketch, Term::Example, &|sketch| {
            sketch.lines(Role::Aid, [[from, to]])
        });
        self.term(sketch, Term::Tangents, &|sketch| {
            sketch.with_emphasis(Emphasis::Strong, |sketch| {
                parts.draw_tangents(sketch, region, self.progress())
            });
        });
        if self.progress() > 0.6 {
            self.draw_bold_polygon(sketch, &parts);
        }
        self.term(sketch, Term::Points, &|sketch| parts.draw_points(sketch));
        self.draw_corners(sketch, region);
        let clear = point - heading.perp() * 24.0 * sketch.weight / sketch.camera.scale();
        beside(sketch, Role::Note, clear, outward, "cut away".to_owned());
    }

    pub(super) fn draw_repair(&self, sketch: &mut Sketch, region: &Region) {
        self.draw_arcs(sketch, region);
        let division = self.divisions().get(self.example_arc(region));
        let (Some((_, polygon)), Some(division)) = (self.paper_bound(), division) else {
            return;
        };
        self.term(sketch, Term::Example, &|sketch| {
            self.draw_arc(sketch, &division.arc)
        });
        let mended = division.repaired.is_none() || self.beat() > 0;
        if let Some(degeneracy) = division.repaired {
            let emphasis = if mended {
                Emphasis::Faint
            } else {
                Emphasis::Normal
            };
            let length = if mended { 1.0 } else { self.progress() };
            self.term(sketch, Term::Tangents, &|sketch| {
                sketch.with_emphasis(emphasis, |sketch| {
                    draw_failure(sketch, division, degeneracy, length)
                });
            });
        }
        if mended {
            let parts = Construction::from(polygon);
            if division.repaired.is_none() && self.lesson.lit == Some(Term::Tangents) {
                self.term(sketch, Term::Tangents, &|sketch| {
                    parts.draw_tangents(sketch, region, 1.0)
                });
            }
            self.draw_bold_polygon(sketch, &parts);
            self.term(sketch, Term::Points, &|sketch| parts.draw_points(sketch));
        }
        self.draw_corners(sketch, region);
        if let Some(degeneracy) = division.repaired {
            let verdict = match degeneracy {
                _ if mended => "new point",
                Degeneracy::Parallel => "parallel",
                Degeneracy::WrongSide => "open",
            };
            let outward = -division.arc.tangent_at(0.5).perp();
            beside(
                sketch,
                Role::Note,
                division.arc.point_at(0.5),
                outward,
                verdict.to_owned(),
            );
        }
    }

    pub(super) fn draw_bold_polygon(&self, sketch: &mut Sketch, parts: &Construction) {
        self.term(sketch, Term::Polygon, &|sketch| {
            sketch.with_emphasis(Emphasis::Strong, |sketch| parts.draw_polygon(sketch));
        });
    }
}

/// The tangents at the two ends of an arc, and the place where they meet if there is one.
fn draw_failure(sketch: &mut Sketch, division: &Division, degeneracy: Degeneracy, length: f64) {
    let arc = &division.arc;
    let tangent = |end: f64| {
        let point = arc.point_at(end);
        let along = arc.tangent_at(end).normalize_or_zero() * beyond_window(sketch, point) * length;
        [point - along, point + along]
    };
    let tangents = [0.0, 1.0].map(tangent);
    sketch.lines(Role::Astray, tangents);
    if degeneracy == Degeneracy::WrongSide {
        let point = meeting_point(arc);
        sketch.crosses(Role::RejectedCrossing, CROSSING * 2.0, [point]);
        let along = arc.tangent_at(0.5).normalize_or_zero();
        let clear = point + along * CROSSING * 2.0 * sketch.weight / sketch.camera.scale();
        beside(sketch, Role::Note, clear, along, "wrong side".to_owned());
    }
}
