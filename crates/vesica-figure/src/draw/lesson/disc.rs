//! Steps 4 and 5: an arc on its ellipse, and the same arc on the unit disc.

use std::f64::consts::TAU;

use vesica::{Arc, DVec2, Ellipse, Region};

use super::{beside, card::Card};
use crate::{
    Emphasis, Figure, Role, Term,
    draw::{ARC_POINT, CORNER, Sketch, construction::Construction, region::legible_arcs},
    lesson::{Topic, mean_and_first},
    summary::subscripted,
};

/// How far the losing outline is followed past the corner, in radians of its parameter.
const RIVAL_SWEEP: f64 = 0.7;
/// The disc's radius, as a share of the inset's side.
const DISC_SHARE: f64 = 0.32;
/// The pixels that a label needs between the disc and the inset's edge.
const LABEL_ROOM: f64 = 26.0;
/// The region's image on the disc is a polygon with this many sides to a full turn of an arc.
const IMAGE_SIDES: f64 = 96.0;
/// More spokes than this are a grey wedge.
const MAX_SPOKES: u32 = 48;

impl Figure {
    pub(super) fn draw_ownership(&self, sketch: &mut Sketch, region: &Region) {
        let (arcs, index) = (region.arcs(), self.example_arc(region));
        let (arc, before) = (&arcs[index], &arcs[(index + arcs.len() - 1) % arcs.len()]);
        self.draw_owner(sketch, arc);
        self.draw_arcs(sketch, region);
        if arcs.len() > 1 {
            self.term(sketch, Term::Rival, &|sketch| {
                let sweep = RIVAL_SWEEP.min((TAU - before.sweep()) / 2.0);
                let start = before.start() + before.sweep();
                sketch.path(Role::Astray, |pen| pen.arc(before.ellipse(), start, sweep));
                self.name_outline(sketch, before, start + sweep * 0.7);
            });
        }
        self.draw_example_arc(sketch, region, arc.ellipse());
        self.draw_corners(sketch, region);
        self.name_outline(sketch, arc, arc.start() + arc.sweep() / 2.0);
    }

    pub(super) fn draw_spacing(&self, sketch: &mut Sketch, region: &Region) {
        let arc = &region.arcs()[self.example_arc(region)];
        self.draw_owner(sketch, arc);
        self.draw_spokes(sketch, region, arc.ellipse());
        self.draw_arcs(sketch, region);
        self.draw_example_arc(sketch, region, arc.ellipse());
        self.draw_corners(sketch, region);
        if let Some((_, polygon)) = self.paper_bound().filter(|_| self.progress() == 1.0) {
            self.term(sketch, Term::Points, &|sketch| {
                Construction::from(polygon).draw_points(sketch)
            });
        }
    }

    /// In the transitions the owner shrinks into the disc, and then the disc carries the points back.
    pub(super) fn draw_inset(&self, sketch: &mut Sketch, topic: Topic, region: &Region) {
        let (camera, arc) = (sketch.camera, &region.arcs()[self.example_arc(region)]);
        let (owner, (middle, side)) = (arc.ellipse(), self.inset(camera.size()));
        let center = camera.to_plane(middle);
        let radius = (side * DISC_SHARE).min(side / 2.0 - LABEL_ROOM * sketch.weight);
        let radii = DVec2::splat(radius.max(side * DISC_SHARE / 2.0) / camera.scale());
        // With the owner's angle, the map from one to the other is a stretch that turns nothing.
        let toward_owner = |share: f64| {
            Ellipse::new(
                center.lerp(owner.center(), share),
                radii.lerp(owner.radii(), share),
                owner.angle(),
            )
        };
        let away = if topic == Topic::Arcs {
            self.lesson.remaining
        } else {
            0.0
        };
        let Ok(disc) = toward_owner(away) else { return };

        let card = Card::lay(sketch, middle, side);
        draw_image(sketch, region, owner, &disc);
        let outline = Role::Outline(self.tint(arc.index()));
        self.term(sketch, Term::Disc, &|sketch| sketch.ellipse(outline, &disc));
        self.draw_spokes(sketch, region, &disc);
        self.draw_example_arc(sketch, region, &disc);
        if away == 0.0 {
            card.gather(sketch);
        }
        let title = format!("{} as the unit disc", self.name(arc.index()));
        card.entitle(sketch, [title, "unit disc".to_owned()]);
        if region.as_ellipse().is_none() {
            sketch.dots(
                Role::Corner,
                CORNER,
                [0.0, 1.0].map(|end| disc.from_disc(arc.on_disc(end))),
            );
        }
        if topic == Topic::Points {
            self.draw_points_on(sketch, region, &disc);
            if let Some(carrier) = toward_owner(self.progress())
                .ok()
                .filter(|_| self.progress() < 1.0)
            {
                sketch.ellipse(outline, &carrier);
                self.draw_points_on(sketch, region, &carrier);
            }
        }
    }

    /// Names the ellipse of `arc`, just outside its point at `parameter`.
    fn name_outline(&self, sketch: &mut Sketch, arc: &Arc, parameter: f64) {
        let (index, ellipse) = (arc.index(), arc.ellipse());
        let outward = -ellipse.tangent_at(parameter).perp();
        beside(
            sketch,
            Role::Label(self.tint(index)),
            ellipse.point_at(parameter),
            outward,
            self.name(index),
        );
    }

    fn draw_owner(&self, sketch: &mut Sketch, arc: &Arc) {
        self.term(sketch, Term::Owner, &|sketch| {
            self.draw_input(sketch, Role::Outline, arc.index())
        });
    }

    /// The example arc as it lies on `host`, which is its own ellipse or stands for it.
    fn draw_example_arc(&self, sketch: &mut Sketch, region: &Region, host: &Ellipse) {
        let (index, count) = (self.example_arc(region), region.corners().len());
        let arc = &region.arcs()[index];
        self.term(sketch, Term::Example, &|sketch| {
            let role = Role::Arc(self.tint(arc.index()));
            sketch.with_emphasis(Emphasis::Strong, |sketch| {
                sketch.path(role, |pen| pen.arc(host, arc.start(), arc.sweep()))
            });
        });
        let (_, first) = mean_and_first(region);
        for end in 0..count.min(2) {
            let point = host.from_disc(arc.on_disc(end as f64));
            let name = subscripted('z', (index + end + count - first) % count + 1);
            // Leaning away from the arc keeps the names of a short arc's ends apart.
            let outward = (point - host.center()).normalize_or_zero();
            let toward = outward + outward.perp() * (end as f64 - 0.5);
            beside(sketch, Role::Symbol, point, toward, name);
        }
    }

    /// Lines from the centre of `host` to the ends of the example arc and, in step 5, to its points.
    fn draw_spokes(&self, sketch: &mut Sketch, region: &Region, host: &Ellipse) {
        let Some(division) = self.divisions().get(self.example_arc(region)) else {
            return;
        };
        let divided = self.topic() == Some(Topic::Points) && division.steps <= MAX_SPOKES;
        let fractions = division
            .fractions()
            .take_while(|_| divided)
            .chain([0.0, 1.0]);
        self.term(sketch, Term::Rays, &|sketch| {
            let ends = fractions
                .clone()
                .map(|it| host.from_disc(division.arc.on_disc(it)));
            sketch.lines(Role::Aid, ends.map(|end| [host.center(), end]));
        });
    }

    fn draw_points_on(&self, sketch: &mut Sketch, region: &Region, host: &Ellipse) {
        if let Some(division) = self.divisions().get(self.example_arc(region)) {
            self.term(sketch, Term::Points, &|sketch| {
                let points = division
                    .fractions()
                    .map(|it| host.from_disc(division.arc.on_disc(it)));
                sketch.dots(Role::ArcPoint, ARC_POINT, points);
            });
        }
    }
}

/// The region under the map that takes `owner` to `disc`.
fn draw_image(sketch: &mut Sketch, region: &Region, owner: &Ellipse, disc: &Ellipse) {
    let mut outline = Vec::new();
    for arc in legible_arcs(region, sketch.camera.scale()) {
        let sides = (arc.sweep() / TAU * IMAGE_SIDES).ceil();
        for side in 0..sides as u32 {
            outline.push(disc.from_disc(owner.to_disc(arc.point_at(f64::from(side) / sides))));
        }
    }
    sketch.polygon(Role::Region, &outline);
}
