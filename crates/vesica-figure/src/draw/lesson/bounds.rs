//! Step 10: the reader's own ellipse around the region, and the recap.

use vesica::Region;

use super::annotation::{
    arc_points, bold_polygon, corners, dotted_optimum, ellipse_term, mark_farthest, term,
};
use crate::{
    draw::{drawing::Drawing, intersection, objects},
    lesson::{
        LessonStep, Substep, Term,
        attempt::{self, Coverage},
    },
    shape::{Role, Tint},
    state::State,
};

pub(super) fn attempt(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some((numbers, attempt)) = attempt::shown(step) else {
        return;
    };
    let coverage = Coverage::of(found, &attempt);
    let (covered, misses) = match &coverage {
        Coverage::All => (Some(found), false),
        Coverage::Part(part) => (Some(&**part), true),
        Coverage::Nothing => (None, true),
    };
    if misses {
        term(drawing, step, Term::Outside, &|it| {
            it.path(Role::Outside, |path| {
                path.region(found);
                covered.inspect(|it| path.hole(it));
            })
        });
    }
    if let Some(covered) = covered {
        drawing.region(Role::Region, covered);
    }
    term(drawing, step, Term::Region, &|it| {
        it.region(Role::Auxiliary, found)
    });
    if step.substep == Substep::Reveal {
        dotted_optimum(drawing, step);
    }
    ellipse_term(drawing, step, Term::Attempt, Role::Attempt, &attempt);
    if misses {
        mark_farthest(drawing, state, found, &attempt);
    }
    if state.selection.is_some() {
        objects::handles(drawing, &numbers.into(), Tint::Custom(state.theme.ink));
    }
}

pub(super) fn recap(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some((bound, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    term(drawing, step, Term::Example, &|it| {
        intersection::arcs(it, state, found)
    });
    bold_polygon(drawing, step, polygon);
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &bound.ellipse);
    arc_points(drawing, step, polygon);
    corners(drawing, step, found);
}
