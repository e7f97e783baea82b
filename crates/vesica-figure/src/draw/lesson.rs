//! The lesson's pictures: each shows one idea, and nothing that comes later.

mod annotation;
mod bounds;
mod corners;
mod disc;
mod enclosure;
mod inset;
mod optimum;
mod problem;
mod proof;
mod tangents;

use vesica::{DVec2, Region};

use super::{drawing::Drawing, intersection, objects};
use crate::{
    lesson::{HAS_TEXT, LessonStep, Substep, Term, Topic, framing},
    rect::Rect,
    shape::Role,
    state::State,
};
use annotation::term;

/// Highlighting more outlines than this would cover the whole picture.
const MAX_HIGHLIGHTED: usize = 60;

/// All but the names of the inputs, and the insets. What lies within `magnified` is left to an inset.
pub(super) fn geometry(
    drawing: &mut Drawing,
    state: &State,
    step: LessonStep,
    magnified: Option<Rect>,
) {
    let disc_frame = framing::inset(step, drawing.camera.size(), drawing.weight);
    (drawing.occupied_rects)
        .extend(disc_frame.map(|(middle, side)| Rect::around(middle, DVec2::splat(side))));
    if HAS_TEXT && step.highlighted == Some(Term::Ellipses) {
        term(drawing, step, Term::Ellipses, &|drawing| {
            for id in objects::sample(state).take(MAX_HIGHLIGHTED) {
                objects::outline(drawing, state, Role::Outline, id);
            }
        });
    }
    match step.analysis.region() {
        Some(found) => {
            // These either come before the region is known, or fill it in their own way.
            let is_filled = match step.substep {
                Substep::Mast | Substep::Predict => false,
                Substep::Attempt | Substep::Reveal => magnified.is_some(),
                _ => true,
            };
            if is_filled {
                term(drawing, step, Term::Region, &|it| {
                    it.region(Role::Region, found)
                });
            }
            // Step 1 has masts to draw, which lie far from a small region.
            if magnified.is_none() || step.topic == Topic::Problem {
                on_region(drawing, state, step, found);
            }
        }
        None => intersection::point_or_witnesses(drawing, state),
    }
    if step.topic == Topic::Crossings {
        corners::crossings(drawing, state, step, magnified);
    }
}

/// The inset with the unit disc, if the substep has one.
pub(super) fn unit_disc(drawing: &mut Drawing, state: &State, step: LessonStep) {
    match step.topic {
        Topic::Enclosure if HAS_TEXT => enclosure::inset(drawing, step),
        Topic::Refinement if HAS_TEXT => proof::on_disc::inset(drawing, step),
        _ => disc::inset(drawing, state, step),
    }
}

fn on_region(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    use Substep::*;
    match step.substep {
        _ if step.substep.is_left_out() => {}
        Mast | Region | Goal | Plan => problem::draw(drawing, state, step, found),
        Predict | Corners => {}
        Mean | Order => corners::order(drawing, state, step, found),
        Owner | Arc => disc::side(drawing, state, step, found),
        Radii | Stretch => disc::stretch(drawing, state, step, found),
        Touch => tangents::touching(drawing, state, step, found),
        Share | Spacing => disc::points(drawing, state, step, found),
        Normal => tangents::normal(drawing, state, step, found),
        Tangent => tangents::half_plane(drawing, state, step, found),
        Polygon => tangents::polygon(drawing, state, step, found),
        Meet => tangents::meeting(drawing, state, step, found),
        Parallel | WrongSide | Repaired | NoRepair | Failure | Repair => {
            tangents::repair(drawing, state, step, found)
        }
        Vertices | Unknowns | Between | Shrink | Least => enclosure::draw(drawing, step),
        Round => optimum::refinement(drawing, step),
        Search => optimum::search(drawing, state, step, found),
        Weights | Spread | Covariance | Invariance | Distances | Centers | Half | Proof => {
            proof::draw(drawing, step)
        }
        Uses => optimum::beside_polygon(drawing, step),
        Attempt | Reveal => bounds::attempt(drawing, state, step, found),
        Recap => bounds::recap(drawing, state, step, found),
    }
}
