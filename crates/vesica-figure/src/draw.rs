//! Drawing: a function from a figure's [`State`], and the [`Layout`] of its last picture, to its shapes.

mod backdrop;
mod construction;
mod cuts;
mod drawing;
mod grid;
mod inputs;
mod inset;
mod labels;
mod layers;
mod layout;
mod lesson;
mod marked_points;
mod path;
mod region;
mod swatch;

use vesica::DVec2;
use vesica_scene::{Layer, Layers};

use crate::{rect::Rect, shape::Picture, state::State};
pub(crate) use backdrop::{Backdrop, BackdropCache};
use drawing::Drawing;
pub(crate) use inputs::drawn_inputs;
pub(crate) use inset::Inset;
pub use labels::{text_area, text_size};
pub(crate) use layout::Layout;
pub use path::PathBuilder;
pub use swatch::{Swatch, swatch};

/// Marks would hide a region whose longer side is fewer pixels than this.
const TINY: f64 = 16.0;
/// The layers that a region shows when it is tiny or magnified.
const PLAIN: Layers = Layers::NONE.with(Layer::Region).with(Layer::Bound);

/// A picture that follows no other, such as an export.
pub(crate) fn picture(state: &State, backdrop: Backdrop) -> Picture {
    next_picture(state, backdrop, &mut Layout::default())
}

/// From back to front: the backdrop, fills, thin lines, thick lines, marks, text, handles, the inset.
pub(crate) fn next_picture(state: &State, backdrop: Backdrop, layout: &mut Layout) -> Picture {
    layout.start_picture();
    layout.inset = Inset::new(state, layout);
    layout.frame = layout.inset.map(|it| it.frame).or(layout.frame);

    let mut drawing = Drawing::new(state.camera, state.theme.weight);
    drawing.thinned = backdrop.thinned;
    drawing.taken = [
        &layout.covered[..],
        &labels::text_boxes(&backdrop.shapes, state),
    ]
    .concat();
    drawing.spots = std::mem::take(&mut layout.labels);
    inputs::active_outlines(&mut drawing, state);
    let source = layout.inset.map(|it| it.source(state));
    match state.step {
        Some(step) => lesson::geometry(&mut drawing, state, step, source),
        None => {
            let small = source.or_else(|| tiny_region(state));
            geometry(&mut drawing, state, layers::visible(state), small);
        }
    }
    if let Some((inset, source)) = layout.inset.zip(source) {
        inset::connectors(&mut drawing, inset, source);
        drawing.taken.extend([inset.frame, source]);
    }
    labels::draw(&mut drawing, state, source);
    inputs::active_handles(&mut drawing, state);
    if let Some(inset) = layout.inset {
        inset::draw(&mut drawing, state, inset, &mut layout.inset_labels);
    } else if let Some(step) = state.step {
        lesson::unit_disc(&mut drawing, state, step);
    }
    layout.labels = drawing.spots;
    Picture {
        size: state.camera.size(),
        backdrop: backdrop.shapes,
        foreground: drawing.shapes,
        thinned: drawing.thinned,
    }
}

/// All that follows from the ellipses. If the region is `small`, that rectangle is kept free of marks.
fn geometry(drawing: &mut Drawing, state: &State, layers: Layers, small: Option<Rect>) {
    if layers.contains(Layer::RejectedCrossings) {
        region::rejected_crossings(drawing, state, small);
    }
    let plain = layers.iter().filter(|&it| PLAIN.contains(it));
    let layers = small.map_or(layers, |_| plain.fold(Layers::NONE, Layers::with));
    match state.analysis.region() {
        Some(found) => construction::draw(drawing, state, layers, found),
        None => region::point_or_witnesses(drawing, state),
    }
}

/// The square around a region that marks would hide, if a fill or a bound shows it without them.
fn tiny_region(state: &State) -> Option<Rect> {
    let is_shown = PLAIN.iter().any(|it| layers::visible(state).contains(it));
    let [low, high] = inset::small_box(state.analysis.region().filter(|_| is_shown)?, state, TINY)?;
    let center = state.camera.to_screen(low.midpoint(high));
    Some(Rect::around(
        center,
        DVec2::splat(TINY * state.theme.weight),
    ))
}
