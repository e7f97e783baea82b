//! Step 1: a sensor and its masts, the region, the goal and the plan.

use vesica::{DVec2, Region};

use super::annotation::{bold_polygon, closing_in, label, term};
use crate::{
    draw::{
        drawing::{CORNER, Drawing},
        intersection, objects,
    },
    geometry::least,
    lesson::{HAS_TEXT, LessonStep, Substep, Term},
    shape::Role,
    state::State,
};

/// More masts than this would hide the region.
const MAX_MASTS: usize = 9;
/// Half the height of a mast's triangle, in pixels.
const MAST: f64 = 8.0;

pub(super) fn draw(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    if HAS_TEXT && step.substep == Substep::Mast {
        let first = found
            .arcs()
            .iter()
            .map(|arc| arc.index())
            .min()
            .unwrap_or(0);
        term(drawing, step, Term::Example, &|it| {
            objects::outline(it, state, Role::Witness, state.owner(first))
        });
        masts(drawing, state, step, first..first + 1);
        return sensor(drawing, state, step, found);
    }
    intersection::arcs(drawing, state, found);
    match (
        step.substep,
        step.optimum(),
        step.analysis.tangent_polygon(),
    ) {
        (Substep::Region, ..) if HAS_TEXT => {
            masts(
                drawing,
                state,
                step,
                0..state.inputs.ellipses.len().min(MAX_MASTS),
            );
            sensor(drawing, state, step, found);
        }
        (Substep::Goal, Some((optimum, _)), _) => closing_in(drawing, step, Term::Bound, optimum),
        (Substep::Plan, _, Some((bound, polygon))) if HAS_TEXT => {
            bold_polygon(drawing, step, polygon);
            closing_in(drawing, step, Term::Bound, &bound.ellipse);
        }
        _ => {}
    }
}

/// A mast at the centre of each of these ellipses. One that the scene marks has its label already.
fn masts(drawing: &mut Drawing, state: &State, step: LessonStep, indices: std::ops::Range<usize>) {
    let triangle = [DVec2::new(-0.8, -0.7), DVec2::new(0.8, -0.7), DVec2::Y]
        .map(|it| it * drawing.length(MAST));
    term(drawing, step, Term::Masts, &|drawing| {
        for index in indices.clone() {
            let (center, tint) = (
                state.inputs.ellipses[index].center(),
                state.tint(state.owner(index)),
            );
            drawing.polygon(Role::Marker(tint), &triangle.map(|it| center + it));
            if state.scene.points.iter().all(|it| it.anchor() != center) {
                label(drawing, Role::Note, center, DVec2::NEG_Y, "mast");
            }
        }
    });
}

/// The sensor is a point that the scene marks in the region, if there is one that is no mast.
fn sensor(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let is_mast = |point| {
        step.inputs
            .ellipses
            .iter()
            .take(MAX_MASTS)
            .any(|it| it.center() == point)
    };
    let mut points = state.scene.points.iter().map(|it| it.anchor());
    let marked = points.find(|&it| !is_mast(it) && found.contains(it));
    let Some(point) = marked.or_else(|| clear_of_masts(step, found)) else {
        return;
    };
    term(drawing, step, Term::Sensor, &|it| {
        it.dots(Role::Corner, CORNER * 1.3, [point])
    });
    if marked.is_none() {
        label(drawing, Role::Note, point, DVec2::Y, "sensor");
    }
}

/// A point well inside the region, and far from the masts.
fn clear_of_masts(step: LessonStep, found: &Region) -> Option<DVec2> {
    let (optimum, _) = step.optimum()?;
    let sides = found.sides().take(MAX_MASTS);
    let boundary = sides.flat_map(|side| [0.0, 0.25, 0.5, 0.75].map(|it| side.point_at(it)));
    let masts = || {
        step.inputs
            .ellipses
            .iter()
            .take(MAX_MASTS)
            .map(|it| it.center())
    };
    let clearance = |point: DVec2| {
        masts()
            .map(|it| it.distance(point))
            .fold(f64::MAX, f64::min)
    };
    let inside = boundary.map(|point| optimum.center().lerp(point, 0.55));
    least(inside.map(|it| (-clearance(it), it))).map(|(_, point)| point)
}
