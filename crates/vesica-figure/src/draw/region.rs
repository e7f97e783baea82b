//! The region, its sides, and the crossings that are not its corners.

use vesica::{Intersection, Region, Side};

use super::{
    drawing::{CORNER, CROSSING, Drawing},
    inputs,
};
use crate::{
    geometry::simplified_sides,
    rect::Rect,
    shape::{Emphasis, Role, Thinned},
    solver::crossings::MAX_CROSSED,
    state::State,
};

/// More crosses than this are drawn smaller.
pub(super) const FEW_CROSSINGS: usize = 40;

/// The region as one closed path.
pub(super) fn fill(drawing: &mut Drawing, role: Role, region: &Region) {
    let sides = simplified_sides(region, drawing.camera.scale());
    drawing.path(role, |path| {
        sides.iter().for_each(|side| path.side(side));
        path.close();
    });
}

/// The arcs and the straight edges, each in the colour of its input.
pub(super) fn arcs(drawing: &mut Drawing, state: &State, region: &Region) {
    for it in simplified_sides(region, drawing.camera.scale()) {
        side(drawing, state, &it);
    }
}

pub(super) fn side(drawing: &mut Drawing, state: &State, side: &Side) {
    drawing.path(Role::Arc(state.tint(side.index())), |path| path.side(side));
}

/// None is drawn in or next to the rectangle that must stay `clear`.
pub(super) fn rejected_crossings(drawing: &mut Drawing, state: &State, clear: Option<Rect>) {
    if state.inputs().len() > MAX_CROSSED {
        return drawing.note_thinned(Thinned::RejectedCrossings);
    }
    let crossings = state.analysis.crossings(state.inputs());
    let rejected = crossings.iter().filter(|it| it.rejecter.is_some());
    let (radius, emphasis) = match rejected.clone().count() {
        ..=FEW_CROSSINGS => (CROSSING, Emphasis::Normal),
        _ => (CROSSING * 0.7, Emphasis::Faint),
    };
    let clear = clear.map(|it| it.inflated(2.0 * radius * drawing.weight));
    let is_apart = |&point: &_| !clear.is_some_and(|it| it.contains(state.camera.to_screen(point)));
    let points = rejected.map(|it| it.point).filter(is_apart);
    drawing.with_emphasis(emphasis, |drawing| {
        drawing.crosses(Role::RejectedCrossing, radius, points)
    });
}

/// What stands for an intersection that has no area.
pub(super) fn point_or_witnesses(drawing: &mut Drawing, state: &State) {
    if let Some(Intersection::Point(point)) = state.analysis.intersection() {
        drawing.dots(Role::Corner, CORNER, [*point]);
    }
    // A clipped outline is not closed, so it cannot be filled.
    let role = if drawing.clips {
        Role::Outline
    } else {
        Role::Witness
    };
    for index in state.witnesses() {
        inputs::input(drawing, state, role, index);
    }
}
