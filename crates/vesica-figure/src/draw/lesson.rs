//! The lesson's pictures: each shows one idea, and nothing that comes later.

mod bounds;
mod card;
mod corners;
mod disc;
mod tangents;

use vesica::{DVec2, Region};

use super::{CORNER, LETTER, Sketch, region::fill};
use crate::{Anchor, Emphasis, Figure, Form, Role, Shape, Term, lesson::Topic};

/// Lighting up more outlines than this would light up the whole picture.
const MAX_LIT: usize = 60;
/// The distance from a point to the text beside it, in pixels.
const TEXT_GAP: DVec2 = DVec2::new(13.0, 19.0);

impl Figure {
    pub(super) fn draw_step(&self, sketch: &mut Sketch, topic: Topic) {
        if self.lesson.lit == Some(Term::Ellipses) {
            self.term(sketch, Term::Ellipses, &|sketch| {
                for index in self.sample().take(MAX_LIT) {
                    self.draw_input(sketch, Role::Outline, index);
                }
            });
        }
        let region = self.analysis().region();
        match region {
            Some(region) => self.draw_idea(sketch, topic, region),
            None => self.draw_lack_of_region(sketch),
        }
        if topic == Topic::Crossings {
            self.draw_crossings(sketch);
        }
        if topic <= Topic::Crossings || region.is_none() {
            self.draw_labels(sketch);
        }
        self.draw_handles(sketch);
        if let (Topic::Arcs | Topic::Points, Some(region)) = (topic, region) {
            self.draw_inset(sketch, topic, region);
        }
    }

    fn draw_idea(&self, sketch: &mut Sketch, topic: Topic, region: &Region) {
        if topic == Topic::Attempt {
            return self.draw_attempt(sketch, region);
        }
        self.term(sketch, Term::Region, &|sketch| {
            fill(sketch, Role::Region, region)
        });
        match topic {
            Topic::Problem => self.draw_problem(sketch, region),
            Topic::Order => self.draw_order(sketch, region),
            Topic::Arcs => self.draw_ownership(sketch, region),
            Topic::Points => self.draw_spacing(sketch, region),
            Topic::Polygon => self.draw_half_planes(sketch, region),
            Topic::Repair => self.draw_repair(sketch, region),
            Topic::Enclosure => self.draw_enclosure(sketch),
            Topic::Refinement => self.draw_refinement(sketch),
            Topic::Crossings | Topic::Attempt => {}
        }
    }

    /// Draws what `term` stands for, over a glow if the text is pointing at it.
    fn term(&self, sketch: &mut Sketch, term: Term, draw: &dyn Fn(&mut Sketch)) {
        let start = sketch.shapes.len();
        draw(sketch);
        if self.lesson.lit != Some(term) {
            return;
        }
        let lit = sketch.shapes.split_off(start);
        for shape in lit
            .iter()
            .filter(|it| !matches!(it.form, Form::Text { .. }))
        {
            sketch.add(Role::Glow, shape.form.clone());
        }
        for shape in lit {
            let emphasis = Emphasis::Strong;
            sketch.shapes.push(Shape { emphasis, ..shape });
        }
    }

    fn draw_corners(&self, sketch: &mut Sketch, region: &Region) {
        self.term(sketch, Term::Corners, &|sketch| {
            sketch.dots(Role::Corner, CORNER * 1.15, region.corners())
        });
    }
}

/// Writes `text` next to a point of the plane, on the side that `toward` points to.
fn beside(sketch: &mut Sketch, role: Role, point: DVec2, toward: DVec2, text: String) {
    let camera = sketch.camera;
    let (pixel, way) = (camera.to_screen(point), camera.vector_to_screen(toward));
    if !camera.shows(pixel, 0.0) {
        return;
    }
    let way = way.normalize_or(DVec2::NEG_Y);
    let half = text.chars().count() as f64 * LETTER * sketch.weight / 2.0;
    let at =
        pixel + way * TEXT_GAP * sketch.weight + DVec2::X * half * (way.x * 2.0).clamp(-1.0, 1.0);
    let x = at.x.min(camera.size().x - half).max(half);
    sketch.text(role, at.with_x(x), Anchor::Middle, text);
}

/// A length in the plane that takes a line from `point` right across the window.
fn beyond_window(sketch: &Sketch, point: DVec2) -> f64 {
    let distances = sketch.camera.corners().map(|corner| corner.distance(point));
    distances.into_iter().fold(0.0, f64::max) * 1.1
}
