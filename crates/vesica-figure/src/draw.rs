//! Drawing: a function from a figure's [`State`], and the [`Placements`] of its last picture, to its
//! shapes. The demonstrations draw with the parts that need no `State`: [`Drawing`], [`Diagram`] and
//! [`place_labels`].

mod backdrop;
mod construction;
mod cuts;
mod drawing;
mod grid;
mod guides;
mod inset;
mod intersection;
mod labels;
mod layers;
mod lesson;
mod objects;
mod pane;
mod path;
mod placements;
mod swatch;
mod text_box;

use crate::{shape::Picture, state::State};
pub(crate) use backdrop::{Backdrop, BackdropCache};
pub use construction::Diagram;
pub use drawing::{DIAMOND, Drawing, Mark};
pub(crate) use guides::are_shown as shows_guides;
pub(crate) use inset::Inset;
pub use labels::{Label, Surroundings, place_labels};
pub(crate) use layers::{applicable_layers, bounds as shown_bounds};
pub(crate) use objects::drawn_objects;
pub use pane::Pane;
pub(crate) use placements::Placements;
pub use swatch::{Swatch, swatch};
pub use text_box::text_size;
pub(crate) use text_box::{Lettering, text_box};

/// A picture that follows no other, such as an export.
pub(crate) fn picture(state: &State, backdrop: Backdrop) -> Picture {
    next_picture(state, backdrop, &mut Placements::default())
}

/// From back to front: the backdrop, fills, thin lines, thick lines, marks, text, handles, the inset.
pub(crate) fn next_picture(
    state: &State,
    backdrop: Backdrop,
    placements: &mut Placements,
) -> Picture {
    placements.start_picture(state);
    let inset = placements.inset();

    let mut drawing = Drawing::new(state.camera, state.theme);
    drawing.thinned = backdrop.thinned;
    drawing.occupied_rects = text_box::text_boxes(&backdrop.shapes, state.theme);
    drawing.occupied_rects.extend(&placements.covered);
    guides::draw(&mut drawing, state);
    objects::active_outlines(&mut drawing, state);
    let source = inset.map(|it| it.source(state));
    match state.step {
        Some(step) => lesson::geometry(&mut drawing, state, step, source),
        None => {
            let small = source.or_else(|| intersection::tiny_region(state));
            intersection::draw(&mut drawing, state, small);
        }
    }
    if let Some((inset, source)) = inset.zip(source) {
        inset::connectors(&mut drawing, inset, source);
        drawing.occupied_rects.extend([inset.frame, source]);
    }
    let window = labels::Window::Main { magnified: source };
    labels::draw(&mut drawing, state, window, &mut placements.labels);
    objects::active_handles(&mut drawing, state);
    if let Some(inset) = inset {
        inset::draw(&mut drawing, state, inset, &mut placements.inset_labels);
    } else if let Some(step) = state.step {
        lesson::unit_disc(&mut drawing, state, step);
    }
    Picture {
        backdrop: backdrop.shapes,
        ..drawing.finish()
    }
}
