//! The magnified inset, which shows a region that is too small to read in the main picture.

mod placement;

use vesica::DVec2;
use vesica_scene::Layer;

use super::{
    drawing::Drawing,
    grid, guides, intersection,
    labels::{self, Spots, Window},
    layers, lesson, objects,
    text_box::text_box,
};
use crate::{
    rect::Rect,
    shape::{Anchor, Role, Thinned},
    state::State,
};
pub(crate) use placement::Inset;
pub(super) use placement::InsetPlacement;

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
    drawing.rect(Role::Magnified, source);
    let mut lines = Vec::new();
    for (from, to) in source.corners().into_iter().zip(inset.frame.corners()) {
        // A line from any other corner would pass through one of the squares.
        if ((to - from) * (from - source.center())).element_product() < 0.0 {
            lines.push([from, to]);
        }
    }
    drawing.pixel_lines(Role::Connector, &lines);
}

/// The inset itself. `spots` are those of its labels.
pub(super) fn draw(main: &mut Drawing, state: &State, inset: Inset, spots: &mut Spots) {
    let magnification = format!("×{}", state.words.number(inset.magnification(state), 2));
    let pane = inset.pane();
    let state = &State {
        camera: pane.camera,
        ..*state
    };
    let (window, layers) = (Rect::window(&pane.camera), layers::visible(state));
    main.rect(Role::Inset, pane.frame);
    main.pane(pane, |drawing| {
        let side = window.size().x / drawing.weight;
        drawing.weight *= (side / FULL_MARKS_SIDE).clamp(MIN_MARKS, 1.0);
        if layers.contains(Layer::Grid) {
            grid::lines(drawing);
        }
        if layers.contains(Layer::Ellipses) {
            outlines(drawing, state);
        }
        guides::draw(drawing, state);
        objects::active_outlines(drawing, state);
        match state.step {
            Some(step) => lesson::geometry(drawing, state, step, None),
            None => intersection::draw(drawing, state, None),
        }
        // Part of a word would be of no use.
        let is_whole = |it: &_| text_box(it, state.theme).is_none_or(|it| window.encloses(it));
        drawing.shapes.retain(is_whole);
        header(drawing, state, magnification);
        labels::draw(drawing, state, Window::Inset, spots);
    });
}

fn outlines(drawing: &mut Drawing, state: &State) {
    let visible: Vec<_> = objects::visible(state).collect();
    let stride = visible.len().div_ceil(MAX_OUTLINES).max(1);
    if stride > 1 {
        drawing.note_thinned(Thinned::Ellipses);
    }
    drawing.with_emphasis(objects::resting_emphasis(state), |drawing| {
        for id in visible.into_iter().step_by(stride) {
            objects::outline(drawing, state, Role::Outline, id);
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
    for diagonal in [DVec2::new(half, -half), DVec2::new(-half, half)] {
        // The shaft of an arrow, and its two barbs.
        let ends = [diagonal / 4.0, diagonal * DVec2::X, diagonal * DVec2::Y];
        drawing.pixel_lines(
            Role::Icon,
            &ends.map(|end| [center + diagonal, center + end]),
        );
    }
    (drawing.occupied_rects).push(Rect::around(center, DVec2::splat(4.0 * half)));
}
