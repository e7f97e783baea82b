//! The back of the picture, which stays the same during a drag: paper, grid and resting ellipses.

use std::{cell::RefCell, rc::Rc};

use vesica_scene::{Layer, Layers};

use super::{drawing::Drawing, grid, layers, objects};
use crate::{
    camera::Camera,
    rect::Rect,
    revision::{Moving, Revision},
    shape::{Emphasis, Role, Shape, Thinned},
    state::State,
    theme::Typeface,
};

#[derive(Clone)]
pub(crate) struct Backdrop {
    pub(super) shapes: Rc<[Shape]>,
    pub(super) thinned: Vec<Thinned>,
}

impl Backdrop {
    pub fn new(state: &State) -> Self {
        Self::under(state, &[])
    }

    /// The backdrop of a window that is `covered` in these places.
    fn under(state: &State, covered: &[Rect]) -> Self {
        let (mut drawing, layers) = (
            Drawing::new(state.camera, state.theme),
            layers::visible(state),
        );
        drawing.occupied_rects = covered.to_vec();
        drawing.rect(Role::Paper, Rect::window(&state.camera));
        if layers.contains(Layer::Grid) {
            grid::grid(&mut drawing, state.words);
        }
        if layers.contains(Layer::Ellipses) {
            objects::resting_outlines(&mut drawing, state);
        }
        Self {
            shapes: drawing.shapes.into(),
            thinned: drawing.thinned,
        }
    }
}

/// Keeps the last backdrop.
#[derive(Default)]
pub(crate) struct BackdropCache(RefCell<Option<(Key, Backdrop)>>);

/// All that a backdrop depends on.
#[derive(PartialEq)]
struct Key {
    camera: Camera,
    weight: f64,
    typefaces: [Typeface; 2],
    decimal_mark: Option<char>,
    layers: Layers,
    emphasis: Emphasis,
    resting_revision: u32,
    moving: Option<Moving>,
    covered: Vec<Rect>,
}

impl BackdropCache {
    pub fn get(&self, state: &State, revision: Revision, covered: &[Rect]) -> Backdrop {
        let Revision { number, moving } = revision;
        let key = Key {
            camera: state.camera,
            weight: state.theme.weight,
            typefaces: state.theme.typefaces.clone(),
            decimal_mark: state.words.decimal_mark().chars().next(),
            layers: layers::visible(state),
            emphasis: objects::resting_emphasis(state),
            resting_revision: moving.map_or(number, |it| it.since),
            moving,
            covered: covered.to_vec(),
        };
        let mut cached = self.0.borrow_mut();
        cached.take_if(|cached| cached.0 != key);
        cached
            .get_or_insert_with(|| (key, Backdrop::under(state, covered)))
            .1
            .clone()
    }
}
