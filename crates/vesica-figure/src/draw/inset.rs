//! The magnified inset, which shows a region that is too small to read in the main picture.

mod placement;

use vesica::DVec2;
use vesica_scene::Layer;

use super::{
    drawing::Drawing,
    grid, inputs,
    labels::{self, Spots},
    layers, lesson,
};
use crate::{
    camera::Camera,
    number::rounded,
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Role, Segment, Shape, Thinned},
    state::State,
};
pub(crate) use placement::Inset;
pub(super) use placement::small_box;

/// The inset's outlines are painted anew in each frame of a drag, so it draws at most this many.
const MAX_OUTLINES: usize = 100;
/// In an inset of fewer pixels a side than this, the marks shrink too, down to a share of their size.
const FULL_MARKS_SIDE: f64 = 220.0;
const MIN_MARKS: f64 = 0.55;
/// The distance from the frame to the middle of the magnification's line, and of the icon.
const PADDING: f64 = 13.0;
/// Half the side of the icon, and the length of each barb of its arrows.
const ICON: f64 = 4.5;

/// The square around the inset's place in the main picture, and two lines from there to the inset.
pub(super) fn connectors(drawing: &mut Drawing, inset: Inset, source: Rect) {
    let square = Segment::quadrilateral(source.corners());
    drawing.add(Role::Magnified, Form::Path(square.into()));
    let mut path = Vec::new();
    for (from, to) in source.corners().into_iter().zip(inset.frame.corners()) {
        // A line from any other corner would pass through one of the squares.
        if ((to - from) * (from - source.center())).element_product() < 0.0 {
            path.extend([Segment::Move(from), Segment::Line(to)]);
        }
    }
    drawing.add(Role::Connector, Form::Path(path));
}

/// The inset itself. `spots` are those of its labels.
pub(super) fn draw(main: &mut Drawing, state: &State, inset: Inset, spots: &mut Spots) {
    let magnification = format!("×{}", rounded(inset.magnification(state), 2));
    let state = &State {
        camera: Camera::new(inset.view(), inset.frame.size()),
        ..*state
    };
    let (window, layers) = (Rect::window(&state.camera), layers::visible(state));
    let side = window.size().x / main.weight;
    let marks = (side / FULL_MARKS_SIDE).clamp(MIN_MARKS, 1.0);
    let mut drawing = Drawing::clipped(state.camera, main.weight * marks);
    let frame = Segment::quadrilateral(window.corners());
    drawing.add(Role::Inset, Form::Path(frame.into()));
    if layers.contains(Layer::Grid) {
        grid::lines(&mut drawing);
    }
    if layers.contains(Layer::Ellipses) {
        outlines(&mut drawing, state);
    }
    inputs::active_outlines(&mut drawing, state);
    match state.step {
        Some(step) => {
            lesson::geometry(&mut drawing, state, step, None);
            drawing.shapes.retain_mut(|it| fits(it, state));
        }
        None => super::geometry(&mut drawing, state, layers, None),
    }
    header(&mut drawing, state, magnification);
    drawing.spots = std::mem::take(spots);
    labels::draw(&mut drawing, state, None);
    *spots = drawing.spots;

    for mut shape in drawing.shapes {
        shape.form = shape.form.placed(1.0, inset.frame.low);
        main.shapes.push(shape);
    }
    for what in drawing.thinned {
        main.note_thinned(what);
    }
}

/// Whether a shape of the lesson can stay in the inset. A clipped outline is not closed, so it cannot
/// be filled, and text cannot be clipped at all.
fn fits(shape: &mut Shape, state: &State) -> bool {
    if let Role::Witness(tint) = shape.role {
        (shape.role, shape.emphasis) = (Role::Outline(tint), Emphasis::Strong);
    }
    let text = labels::text_boxes(std::slice::from_ref(shape), state).pop();
    shape.role != Role::Kept && text.is_none_or(|it| Rect::window(&state.camera).encloses(it))
}

fn outlines(drawing: &mut Drawing, state: &State) {
    let visible: Vec<_> = inputs::visible(state).collect();
    let stride = visible.len().div_ceil(MAX_OUTLINES).max(1);
    if stride > 1 {
        drawing.note_thinned(Thinned::Ellipses);
    }
    drawing.with_emphasis(inputs::resting_emphasis(state), |drawing| {
        for index in visible.into_iter().step_by(stride) {
            inputs::input(drawing, state, Role::Outline, index);
        }
    });
}

/// The magnification at the top left and, unless this is an export, an icon that invites a click.
fn header(drawing: &mut Drawing, state: &State, magnification: String) {
    let (padding, half) = (PADDING * state.theme.weight, ICON * drawing.weight);
    let at = DVec2::new(padding * 0.6, padding);
    drawing.text(Role::Magnification, at, Anchor::Start, magnification);
    if state.selection.is_none() {
        return;
    }
    let center = DVec2::new(drawing.camera.size().x - padding, padding);
    let arrow = |way: DVec2| {
        let tip = center + way * half;
        [
            Segment::Move(tip - way.with_y(0.0) * half),
            Segment::Line(tip),
            Segment::Line(tip - way.with_x(0.0) * half),
            Segment::Move(tip),
            Segment::Line(center + way * half / 4.0),
        ]
    };
    let arrows = [DVec2::new(1.0, -1.0), DVec2::new(-1.0, 1.0)].map(arrow);
    drawing.add(Role::Icon, Form::Path(arrows.concat()));
    (drawing.taken).push(Rect::around(center, DVec2::splat(4.0 * half)));
}
