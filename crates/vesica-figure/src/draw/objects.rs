//! A scene's objects, with their handles.

use vesica::DVec2;
use vesica_scene::{Layer, List, Object, ObjectId, Outline};

use super::{
    cuts,
    drawing::{DIAMOND, Drawing},
    layers,
};
use crate::{
    handles::Handles,
    lesson::{Substep, Topic},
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
/// Half the side of a size handle.
const HANDLE: f64 = 4.0;
/// The distance from the middle of a marked point to its tips, and to those of its selection frame.
const POINT: f64 = 6.0;
const POINT_FRAME: f64 = 8.5;

/// The objects of which something is drawn, with their outlines. Only those can be picked.
/// A guide is among them only while a list has selected or highlighted it.
pub(crate) fn drawn_objects(state: &State, magnified: Option<Rect>) -> Vec<(ObjectId, Outline)> {
    let layers = layers::visible(state);
    let outlines = sample(state).filter(|_| layers.contains(Layer::Ellipses));
    let mut ids: Vec<_> = outlines.collect();
    if ids.len() < state.count() {
        if let Some(region) = (state.analysis.any_region()).filter(|_| layers.contains(Layer::Arcs))
        {
            let most = ids.len() + MAX_OUTLINES;
            region.for_each_loop(&mut |sides| {
                ids.extend(
                    sides
                        .take(most - ids.len())
                        .map(|it| state.owner(it.index())),
                );
            });
        }
        ids.extend(state.blamed());
    }
    ids.extend(active(state));
    ids.extend(shown_points(state, magnified));
    ids.into_iter().map(|id| (id, state.outline(id))).collect()
}

/// The outline of an object. That of a marked point is a frame around it.
pub(super) fn outline(drawing: &mut Drawing, state: &State, role: fn(Tint) -> Role, id: ObjectId) {
    let tint = state.tint(id);
    let role = match id.list {
        List::Guides => Role::GuideOutline,
        _ => role,
    };
    match state.outline(id) {
        Outline::Ellipse(ellipse) => drawing.ellipse(role(tint), &ellipse),
        Outline::Path(polyline) => drawing.path(role(tint), |path| {
            polyline
                .segments()
                .for_each(|[from, to]| path.line(from, to));
            if polyline.closed {
                path.close();
            }
        }),
        Outline::Lines(lines) => {
            if state.scene.cuts.len() <= MAX_HATCHED || active(state).contains(&id) {
                // Hatching in strong lines would outweigh the region.
                drawing.with_emphasis(drawing.emphasis.min(Emphasis::Normal), |drawing| {
                    cuts::hatching(drawing, Role::Hatching(tint), &lines)
                });
            } else {
                drawing.note_thinned(Thinned::Hatching);
            }
            cuts::lines(drawing, role(tint), &lines);
        }
        Outline::Point(point) => drawing.marks(Role::Handle(tint), DIAMOND, POINT_FRAME, &[point]),
    }
}

/// Draws the marked points that [`shown_points`] gives, and returns them.
pub(super) fn points(
    drawing: &mut Drawing,
    state: &State,
    magnified: Option<Rect>,
) -> Vec<ObjectId> {
    let ids = shown_points(state, magnified);
    let positions = Vec::from_iter(
        ids.iter()
            .map(|id| state.scene.points[id.position].anchor()),
    );
    drawing.marks(Role::MarkedPoint, DIAMOND, POINT, &positions);
    ids
}

/// The marked points that are in the window, and not within `magnified`.
fn shown_points(state: &State, magnified: Option<Rect>) -> Vec<ObjectId> {
    // Past the lesson's first step, a marked point would be taken for a part of the construction.
    let shows_all = state.step.is_none_or(|it| it.topic == Topic::Problem);
    let is_shown = |id: &ObjectId| {
        let pixel = (state.camera).to_screen(state.scene.points[id.position].anchor());
        (shows_all || active(state).contains(id))
            && state.camera.shows(pixel, POINT * state.theme.weight)
            && !magnified.is_some_and(|it| it.contains(pixel))
    };
    state.scene.ids(List::Points).filter(is_shown).collect()
}

/// The ellipses and cuts whose outlines are drawn.
pub(super) fn sample(state: &State) -> impl Iterator<Item = ObjectId> {
    let count = state.scene.ellipses.len();
    let positions = (0..count).step_by(count.div_ceil(MAX_OUTLINES).max(1));
    (positions.map(|it| List::Ellipses.id(it))).chain(state.scene.ids(List::Cuts))
}

/// Those of them whose outlines pass through the window.
pub(super) fn visible(state: &State) -> impl Iterator<Item = ObjectId> {
    let window = Rect::window(&state.camera);
    sample(state).filter(move |&id| window.meets(&state.outline(id), &state.camera))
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
    if state.inputs.ellipses.len() > MAX_OUTLINES {
        drawing.note_thinned(Thinned::Ellipses);
    }
    let moving = state.selection.and_then(|it| it.moving);
    drawing.with_emphasis(resting_emphasis(state), |drawing| {
        for id in sample(state).filter(|&id| Some(id) != moving) {
            outline(drawing, state, Role::Outline, id);
        }
    });
}

pub(super) fn active_outlines(drawing: &mut Drawing, state: &State) {
    drawing.with_emphasis(Emphasis::Strong, |drawing| {
        for id in active(state) {
            outline(drawing, state, Role::Outline, id);
        }
    });
}

pub(super) fn active_handles(drawing: &mut Drawing, state: &State) {
    if state.selection.is_some_and(|it| !it.read_only) {
        for id in active(state) {
            handles(drawing, &state.scene.object(id), state.tint(id));
        }
    }
}

pub(super) fn handles(drawing: &mut Drawing, object: &Object, tint: Tint) {
    let (camera, half) = (drawing.camera, HANDLE * drawing.weight);
    let Some(Handles { pivot, sizes, turn }) = Handles::of(object, &camera) else {
        return;
    };
    let to_plane = |[_, handle]: [DVec2; 2]| [pivot, handle].map(|pixel| camera.to_plane(pixel));
    let turn = turn.map(to_plane);
    match (object.outline(), turn) {
        (_, None) => {}
        (Outline::Ellipse(ellipse), Some([_, turn])) => {
            let [left, top, bottom] =
                [DVec2::NEG_X, DVec2::Y, DVec2::NEG_Y].map(|it| ellipse.from_disc(it));
            drawing.lines(Role::Guide(tint), [[left, turn], [top, bottom]]);
        }
        (_, Some([pivot, turn])) => {
            drawing.lines(Role::Guide(tint), [[pivot, turn]]);
            drawing.dots(Role::Marker(tint), HANDLE * 0.8, [pivot]);
        }
    }

    let along = camera.direction_to_screen(object.direction()) * half;
    let (a, b) = (along + along.perp(), along - along.perp());
    let square = |at: DVec2| Segment::quadrilateral([at + a, at + b, at - a, at - b]);
    let in_window = (sizes.into_iter().map(|(_, at)| at)).filter(|&at| camera.shows(at, half));
    drawing.add(
        Role::Handle(tint),
        Form::Path(in_window.flat_map(square).collect()),
    );
    drawing.dots(
        Role::Handle(tint),
        HANDLE * 1.3,
        turn.map(|[_, handle]| handle),
    );
}

/// The objects that are hovered, selected or being moved, each once.
pub(super) fn active(state: &State) -> Vec<ObjectId> {
    let ids = state
        .selection
        .map(|it| [it.hovered, it.selected, it.moving]);
    distinct(ids.unwrap_or_default().into_iter().flatten())
}

/// A short list without its repeats.
pub(super) fn distinct(ids: impl Iterator<Item = ObjectId>) -> Vec<ObjectId> {
    let mut kept = Vec::new();
    for id in ids {
        if !kept.contains(&id) {
            kept.push(id);
        }
    }
    kept
}
