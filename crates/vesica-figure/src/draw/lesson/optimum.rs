//! Step 9's two ways to the optimum: from outside by refining the polygon, and from inside by a search.

use vesica::Region;

use super::annotation::{
    arc_points, bold_polygon, dotted_optimum, earlier, ellipse_term, mark_farthest, term,
};
use crate::{
    draw::drawing::{CORNER, Drawing},
    lesson::{LessonStep, Term, search::Search},
    shape::{Role, Symbol},
    state::State,
};

pub(super) fn refinement(drawing: &mut Drawing, step: LessonStep) {
    let Some((bound, polygon)) = step
        .round()
        .and_then(|it| Some((it, it.tangent_polygon()?)))
    else {
        return;
    };
    let before = step.analysis.rounds()[..step.position].iter();
    earlier(drawing, step, &Vec::from_iter(before.map(|it| it.ellipse)));
    term(drawing, step, Term::Polygon, &|it| {
        it.polygon(Role::Polygon, &polygon.vertices)
    });
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &bound.ellipse);
    arc_points(drawing, step, polygon);
    dotted_optimum(drawing, step);
}

pub(super) fn search(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some(search) = Search::new(found) else {
        return;
    };
    let round = search.round_at(step.value());
    let ellipse = &search.ellipses[round];
    dotted_optimum(drawing, step);
    ellipse_term(drawing, step, Term::Attempt, Role::Attempt, ellipse);
    term(drawing, step, Term::Points, &|it| {
        it.all_dots(
            Role::SymbolDot(Symbol::W),
            CORNER * 1.3,
            search.points_in(round),
        )
    });
    if search.sticks_out(round) {
        mark_farthest(drawing, state, found, ellipse);
    }
}

/// The polygon, its bound and the optimum together.
pub(super) fn beside_polygon(drawing: &mut Drawing, step: LessonStep) {
    let Some((bound, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    bold_polygon(drawing, step, polygon);
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &bound.ellipse);
    dotted_optimum(drawing, step);
}
