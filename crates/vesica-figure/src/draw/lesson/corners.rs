//! Steps 2 and 3: which crossings are corners, and in what order they come.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, Input, Region};

use super::annotation::{arrowhead, corner_name, corners, label, symbol, term};
use crate::{
    draw::{
        drawing::{CONTACT, CROSSING, Drawing},
        intersection::{self, FEW_CROSSINGS},
        objects,
    },
    geometry::polar_angle,
    lesson::{HAS_TEXT, LessonStep, Substep, Term, step::mean_and_first},
    rect::Rect,
    shape::{Emphasis, Role, Symbol, Thinned},
    solver::crossings::MAX_CROSSED,
    state::State,
};

/// Up to this many corners are numbered.
const MAX_NUMBERED: usize = 16;
/// More rays than this merge into a grey area.
const MAX_RAYS: usize = 90;
/// The radius of the arrow that turns around the mean, in pixels.
const TURN_RADIUS: f64 = 36.0;
/// About how many pixels the verdict on a crossing reaches. Where it has no room, it goes below.
const VERDICT_REACH: f64 = 60.0;

pub(super) fn crossings(
    drawing: &mut Drawing,
    state: &State,
    step: LessonStep,
    magnified: Option<Rect>,
) {
    let crossings = step.crossings();
    let example = step.example_crossing().map(|index| &crossings[index]);
    if step.inputs.count() > MAX_CROSSED {
        drawing.note_thinned(Thinned::RejectedCrossings);
    }
    let is_apart =
        |point: &DVec2| !magnified.is_some_and(|it| it.contains(state.camera.to_screen(*point)));
    // Until the reader has answered, the picture does not tell corners from other crossings.
    let predicts = HAS_TEXT && step.substep == Substep::Predict;
    let answered = !predicts
        || step
            .example_crossing()
            .is_some_and(|it| it as f64 == step.value());
    let rejecters = example.map_or(Vec::new(), |it| step.rejecters(it));
    if let Some(&id) = rejecters.first().filter(|_| answered) {
        term(drawing, step, Term::Other, &|it| {
            objects::outline(it, state, Role::Witness, id)
        });
    }
    if predicts {
        term(drawing, step, Term::Points, &|it| {
            it.dots(
                Role::ArcPoint,
                CROSSING,
                crossings.iter().map(|it| it.point).filter(is_apart),
            )
        });
    } else {
        term(drawing, step, Term::Rejected, &|drawing| {
            let rejected = crossings.iter().filter(|it| it.rejecter.is_some());
            let size = if crossings.len() > FEW_CROSSINGS {
                0.8
            } else {
                1.4
            };
            drawing.crosses(
                Role::RejectedCrossing,
                CROSSING * size * step.progress(),
                rejected.map(|it| it.point).filter(is_apart),
            );
        });
        if let Some(region) = step.analysis.region().filter(|_| magnified.is_none()) {
            corners(drawing, step, region);
        }
    }
    let Some(example) = example.filter(|it| is_apart(&it.point)) else {
        return;
    };
    term(drawing, step, Term::Example, &|it| {
        it.dots(Role::Polygon, CONTACT * 1.5, [example.point])
    });
    let verdict = match rejecters[..] {
        _ if !answered => "a corner?".to_owned(),
        [] => state.words.get("note.kept").to_owned(),
        [only] => state
            .words
            .say("note.outside", &[("name", &state.name(only))]),
        [first, ref rest @ ..] => state.words.say(
            "note.outside-several",
            &[
                ("name", &state.name(first)),
                ("count", &rest.len().to_string()),
            ],
        ),
    };
    let away = match step.inputs.get(example.rejecter.unwrap_or(example.pair[0])) {
        Input::Ellipse(it) => (example.point - it.center()).normalize_or(DVec2::Y),
        Input::HalfPlane(it) => it.normal(),
    };
    let end = state
        .camera
        .to_screen(example.point + away * drawing.length(VERDICT_REACH));
    let has_room =
        state.camera.shows(end, 0.0) && !drawing.occupied_rects.iter().any(|it| it.contains(end));
    let away = if has_room { away } else { DVec2::NEG_Y };
    let clear = example.point + away * drawing.length(CONTACT);
    label(drawing, Role::Note, clear, away, &verdict);
}

pub(super) fn order(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let count = found.corners().len();
    if count == 0 {
        return intersection::arcs(drawing, state, found);
    }
    let (mean, first) = mean_and_first(found);
    let swept = if step.substep == Substep::Order {
        TAU * step.progress()
    } else {
        TAU
    };
    let is_swept = |corner: &DVec2| polar_angle(*corner - mean) <= swept;
    if step.substep == Substep::Order {
        term(drawing, step, Term::Rays, &|drawing| {
            let ends = found.corners().step_by(count.div_ceil(MAX_RAYS));
            drawing.lines(
                Role::Auxiliary,
                ends.filter(is_swept).map(|end| [mean, end]),
            );
            turning_arrow(drawing, mean, swept * 0.94);
        });
    }
    // The letter goes between the first two rays.
    let angle_of = |index: usize| {
        found
            .corners()
            .nth((first + index) % count)
            .map(|it| polar_angle(it - mean))
    };
    let between = angle_of(0)
        .zip(angle_of(1))
        .map_or(0.0, |(from, to)| from.midpoint(to));
    symbol(drawing, step, Symbol::Mu, mean, DVec2::from_angle(between));
    corners(drawing, step, found);
    for (index, corner) in found.corners().enumerate() {
        let number = (index + count - first) % count + 1;
        let (is_sorted, outward) = (step.substep == Substep::Order, corner - mean);
        // The numbers are the result of sorting. Until then, one corner stands for them all.
        let is_named = number == 1 || (is_sorted && count <= MAX_NUMBERED);
        if !is_named || !is_swept(&corner) {
            continue;
        }
        if is_sorted {
            corner_name(drawing, corner, outward, number);
        } else {
            label(drawing, Role::Symbol(Symbol::Z), corner, outward, "z");
        }
    }
}

/// The direction that angles count from, and an arrow that turns from it by `sweep`.
fn turning_arrow(drawing: &mut Drawing, center: DVec2, sweep: f64) {
    let radius = drawing.length(TURN_RADIUS);
    let Ok(circle) = Ellipse::new(center, DVec2::splat(radius), 0.0) else {
        return;
    };
    let east = center + DVec2::X * radius * 2.2;
    drawing.with_emphasis(Emphasis::Faint, |it| {
        it.lines(Role::Dashed, [[center, east]])
    });
    label(drawing, Role::Note, east, DVec2::X, "0°");
    drawing.path(Role::Polygon, |path| path.arc(&circle, 0.0, sweep));
    arrowhead(
        drawing,
        Role::Polygon,
        circle.point_at(sweep),
        DVec2::from_angle(sweep - 0.12).perp(),
    );
}
