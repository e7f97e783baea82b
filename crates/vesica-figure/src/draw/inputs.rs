//! The ellipses and cuts, with their handles.

use vesica::{DVec2, Region};
use vesica_scene::Layer;

use super::{cuts, drawing::Drawing, layers};
use crate::{
    handles::Handles,
    lesson::{Substep, Topic},
    outline::Outline,
    rect::Rect,
    shape::{Emphasis, Form, Role, Segment, Thinned, Tint},
    state::State,
};

/// From this many on, outlines are drawn faint, so that the region stands out from them.
const FAINT_FROM: usize = 16;
/// From this many on, they are fainter still.
const FAINTEST_FROM: usize = 400;
/// More outlines than this would fill the picture with one colour, so only an even sample is drawn.
const MAX_OUTLINES: usize = 1000;
/// With more cuts than this, only those that a person is working on are hatched.
const MAX_HATCHED: usize = 32;
/// Half the side of an axis handle.
const HANDLE: f64 = 4.0;

/// The inputs of which something is drawn. Only those can be picked.
pub(crate) fn drawn_inputs(state: &State) -> Vec<usize> {
    let layers = layers::visible(state);
    let outlines = sample(state).filter(|_| layers.contains(Layer::Ellipses));
    let mut indices: Vec<_> = outlines.chain(active(state)).collect();
    if indices.len() < state.count() {
        let region = (state.analysis.region()).filter(|_| layers.contains(Layer::Arcs));
        let sides = region
            .into_iter()
            .flat_map(Region::sides)
            .take(MAX_OUTLINES);
        indices.extend(sides.map(|side| state.inputs().owner(side.index())));
        indices.extend(state.witnesses());
    }
    indices
}

/// The outline of the ellipse or the cut that an input belongs to.
pub(super) fn input(drawing: &mut Drawing, state: &State, role: fn(Tint) -> Role, index: usize) {
    let tint = state.tint(index);
    match state.outline(index) {
        Outline::Ellipse(ellipse) => drawing.ellipse(role(tint), ellipse),
        Outline::Cut(cut) => {
            if state.scene.cuts.len() <= MAX_HATCHED || active(state).contains(&index) {
                // Hatching in strong lines would outweigh the region.
                drawing.with_emphasis(drawing.emphasis.min(Emphasis::Normal), |drawing| {
                    cuts::hatching(drawing, Role::Hatching(tint), cut)
                });
            } else {
                drawing.note_thinned(Thinned::Hatching);
            }
            cuts::lines(drawing, role(tint), cut);
        }
    }
}

/// The ellipses and cuts whose outlines are drawn.
pub(super) fn sample(state: &State) -> impl Iterator<Item = usize> {
    let count = state.ellipses.len();
    (0..count)
        .step_by(count.div_ceil(MAX_OUTLINES).max(1))
        .chain(count..state.count())
}

/// Those of them whose outlines pass through the window.
pub(super) fn visible(state: &State) -> impl Iterator<Item = usize> {
    let window = Rect::window(&state.camera);
    sample(state).filter(move |&index| state.outline(index).meets(window, &state.camera))
}

pub(super) fn resting_emphasis(state: &State) -> Emphasis {
    let are_the_subject = match state.step {
        Some(step) => {
            step.topic <= Topic::Crossings && !matches!(step.substep, Substep::Mast | Substep::Plan)
        }
        None => !layers::compares(state),
    };
    match state.count() {
        ..FAINT_FROM if are_the_subject => Emphasis::Normal,
        ..FAINTEST_FROM => Emphasis::Faint,
        FAINTEST_FROM.. => Emphasis::Faintest,
    }
}

pub(super) fn resting_outlines(drawing: &mut Drawing, state: &State) {
    if state.ellipses.len() > MAX_OUTLINES {
        drawing.note_thinned(Thinned::Ellipses);
    }
    let moving = state.selection.and_then(|it| it.moving);
    drawing.with_emphasis(resting_emphasis(state), |drawing| {
        for index in sample(state).filter(|&index| Some(index) != moving) {
            input(drawing, state, Role::Outline, index);
        }
    });
}

pub(super) fn active_outlines(drawing: &mut Drawing, state: &State) {
    drawing.with_emphasis(Emphasis::Strong, |drawing| {
        for index in active(state) {
            input(drawing, state, Role::Outline, index);
        }
    });
}

pub(super) fn active_handles(drawing: &mut Drawing, state: &State) {
    if state.selection.is_some_and(|it| !it.read_only) {
        for index in active(state) {
            handles(drawing, state.outline(index), state.tint(index));
        }
    }
}

pub(super) fn handles(drawing: &mut Drawing, outline: Outline, tint: Tint) {
    let (camera, half) = (drawing.camera, HANDLE * drawing.weight);
    let Some(Handles { pivot, sizes, turn }) = Handles::of(outline, &camera) else {
        return;
    };
    let [pivot, turn] = [pivot, turn[1]].map(|pixel| camera.to_plane(pixel));
    let axis = match outline {
        Outline::Ellipse(ellipse) => {
            let [left, top, bottom] =
                [DVec2::NEG_X, DVec2::Y, DVec2::NEG_Y].map(|it| ellipse.from_disc(it));
            drawing.lines(Role::Guide(tint), [[left, turn], [top, bottom]]);
            ellipse.axis()
        }
        Outline::Cut(cut) => {
            drawing.lines(Role::Guide(tint), [[pivot, turn]]);
            drawing.dots(Role::Marker(tint), HANDLE * 0.8, [pivot]);
            cut.direction(0.0)
        }
    };

    let along = camera.direction_to_screen(axis) * half;
    let (a, b) = (along + along.perp(), along - along.perp());
    let square = |at: DVec2| Segment::quadrilateral([at + a, at + b, at - a, at - b]);
    let in_window = (sizes.into_iter().map(|(_, at)| at)).filter(|&at| camera.shows(at, half));
    drawing.add(
        Role::Handle(tint),
        Form::Path(in_window.flat_map(square).collect()),
    );
    drawing.dots(Role::Handle(tint), HANDLE * 1.3, [turn]);
}

/// The ellipses and cuts that are hovered, selected or being moved, each once.
pub(super) fn active(state: &State) -> Vec<usize> {
    let indices = state
        .selection
        .map(|it| [it.hovered, it.selected, it.moving]);
    distinct(indices.unwrap_or_default().into_iter().flatten())
}

/// A short list without its repeats.
pub(super) fn distinct(indices: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut kept = Vec::new();
    for index in indices {
        if !kept.contains(&index) {
            kept.push(index);
        }
    }
    kept
}
