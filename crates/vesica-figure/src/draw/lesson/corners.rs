//! Steps 2 and 3: which crossings are corners, and in what order they come.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, Region};

use super::beside;
use crate::{
    Emphasis, Figure, Role, Term, Thinned,
    draw::{CONTACT, CORNER, CROSSING, Sketch},
    lesson::{bearing, crossings::MAX_CROSSED, mean_and_first},
    summary::subscripted,
};

/// Up to this many corners are numbered.
const MAX_NUMBERED: usize = 16;
/// More rays than this are a grey disc.
const MAX_RAYS: usize = 90;
/// The radius of the arrow that turns around the mean, in pixels.
const TURN_RADIUS: f64 = 30.0;
/// The length of its barbs.
const BARB: f64 = 7.0;

impl Figure {
    pub(super) fn draw_crossings(&self, sketch: &mut Sketch) {
        let (crossings, ellipses) = (self.crossings(), self.document.ellipses());
        let example = self.example_crossing().map(|index| &crossings[index]);
        if self.count() > MAX_CROSSED {
            sketch.note_thinned(Thinned::RejectedCrossings);
        }
        if let Some(index) = example.and_then(|it| it.rejecter) {
            self.term(sketch, Term::Rival, &|sketch| {
                self.draw_input(sketch, Role::Witness, index)
            });
        }
        self.term(sketch, Term::Rejected, &|sketch| {
            let rejected = crossings.iter().filter(|it| it.rejecter.is_some());
            let radius = CROSSING * if crossings.len() > 40 { 0.8 } else { 1.4 };
            sketch.crosses(
                Role::RejectedCrossing,
                radius * self.progress(),
                rejected.map(|it| it.point),
            );
        });
        if let Some(region) = self.analysis().region() {
            self.draw_corners(sketch, region);
        }
        let Some(example) = example else { return };
        self.term(sketch, Term::Example, &|sketch| {
            sketch.dots(Role::Polygon, CONTACT * 1.5, [example.point])
        });
        let (verdict, judge) = match example.rejecter {
            None => ("kept".to_owned(), example.pair[0]),
            Some(index) => {
                let more = match example.rejecters(ellipses).count() - 1 {
                    0 => String::new(),
                    more => format!(" and {more} more"),
                };
                (format!("outside {}{more}", self.name(index)), index)
            }
        };
        let away = (example.point - ellipses[judge].center()).normalize_or(DVec2::Y);
        let clear = example.point + away * CONTACT * sketch.weight / sketch.camera.scale();
        beside(sketch, Role::Note, clear, away, verdict);
    }

    pub(super) fn draw_order(&self, sketch: &mut Sketch, region: &Region) {
        let count = region.corners().len();
        if count == 0 {
            return self.draw_arcs(sketch, region);
        }
        let (mean, first) = mean_and_first(region);
        let swept = TAU * self.progress();
        let is_swept = |corner: &DVec2| bearing(*corner - mean) <= swept;
        self.term(sketch, Term::Rays, &|sketch| {
            let ends = region.corners().step_by(count.div_ceil(MAX_RAYS));
            sketch.lines(
                Role::Aid,
                ends.filter(is_swept).map(|corner| [mean, corner]),
            );
            turning_arrow(sketch, mean, swept * 0.94);
        });
        self.term(sketch, Term::Mean, &|sketch| {
            sketch.dots(Role::ArcPoint, CORNER, [mean]);
            sketch.dots(Role::Corner, CORNER / 2.0, [mean]);
        });
        self.draw_corners(sketch, region);
        for (index, corner) in region.corners().enumerate() {
            let number = (index + count - first) % count + 1;
            if is_swept(&corner) && (count <= MAX_NUMBERED || number == 1) {
                beside(
                    sketch,
                    Role::Symbol,
                    corner,
                    corner - mean,
                    subscripted('z', number),
                );
            }
        }
    }
}

/// The direction that angles count from, and an arrow that turns from it by `sweep`.
fn turning_arrow(sketch: &mut Sketch, center: DVec2, sweep: f64) {
    let pixel = sketch.weight / sketch.camera.scale();
    let Ok(circle) = Ellipse::new(center, DVec2::splat(TURN_RADIUS * pixel), 0.0) else {
        return;
    };
    let east = center + DVec2::X * TURN_RADIUS * 2.2 * pixel;
    sketch.with_emphasis(Emphasis::Faint, |sketch| {
        sketch.lines(Role::Astray, [[center, east]])
    });
    beside(sketch, Role::Note, east, DVec2::X, "0°".to_owned());
    sketch.path(Role::Polygon, |pen| pen.arc(&circle, 0.0, sweep));
    let tip = circle.point_at(sweep);
    let barb = |turn: f64| {
        [
            tip,
            tip - DVec2::from_angle(sweep + turn).perp() * BARB * pixel,
        ]
    };
    sketch.lines(Role::Polygon, [barb(0.35), barb(-0.6)]);
}
