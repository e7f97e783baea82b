//! From the state of a figure to its list of shapes.

mod construction;
mod grid;
mod inputs;
mod lesson;
mod pen;
mod region;
mod sketch;
mod swatch;

use std::rc::Rc;

use vesica::{Intersection, Method};
use vesica_scene::{Layer, Layers};

use crate::{Camera, Figure, Picture, Role, Shape, Thinned, lesson::Topic};
pub(crate) use region::legible_arcs;
use sketch::Sketch;
pub use swatch::Swatch;

// The radii of the marks, in pixels.
const CORNER: f64 = 4.4;
const ARC_POINT: f64 = 3.2;
const DROPPED_POINT: f64 = 2.2;
const CROSSING: f64 = 3.4;
const CONTACT: f64 = 7.5;
/// About the width of a letter, to keep text in the window.
const LETTER: f64 = 8.0;

/// The paper, the grid, and the ellipses that are not being moved.
#[derive(Clone)]
pub(crate) struct Backdrop {
    made_from: Sources,
    shapes: Rc<[Shape]>,
    thinned: Vec<Thinned>,
}

/// All that a backdrop depends on.
#[derive(Clone, PartialEq)]
struct Sources {
    camera: Camera,
    weight: f64,
    layers: Layers,
    topic: Option<Topic>,
    compares: bool,
    revision: u32,
    moving: Option<usize>,
}

impl Figure {
    /// The shapes to paint.
    pub fn picture(&self) -> Picture {
        let backdrop = self.backdrop();
        let mut sketch = Sketch::new(self.camera, self.theme.weight);
        sketch.thinned = backdrop.thinned;
        self.draw_foreground(&mut sketch);
        Picture {
            size: self.camera.size(),
            backdrop: backdrop.shapes,
            foreground: sketch.shapes,
            thinned: sketch.thinned,
        }
    }

    /// A step of the lesson decides for itself what it shows, but for the grid.
    fn shows(&self, layer: Layer) -> bool {
        if self.compares() && matches!(layer, Layer::Tangents | Layer::RejectedCrossings) {
            return false;
        }
        self.scene().layers.contains(layer) || (self.topic().is_some() && layer != Layer::Grid)
    }

    /// Whether several other bounds are on show, which then need the room.
    fn compares(&self) -> bool {
        self.topic().is_none() && self.other_methods().count() >= 2
    }

    fn other_methods(&self) -> impl Iterator<Item = Method> {
        let overlays = self.overlays.iter().copied();
        overlays.filter(|&method| method != self.scene().method)
    }

    fn backdrop(&self) -> Backdrop {
        let made_from = Sources {
            camera: self.camera,
            weight: self.theme.weight,
            layers: self.scene().layers,
            topic: self.topic(),
            compares: self.compares(),
            revision: self.document.resting_revision(),
            moving: self.document.drafted(),
        };
        let mut cache = self.backdrop.borrow_mut();
        cache.take_if(|backdrop| backdrop.made_from != made_from);
        let backdrop = cache.get_or_insert_with(|| {
            let mut sketch = Sketch::new(self.camera, self.theme.weight);
            grid::paper(&mut sketch);
            if self.shows(Layer::Grid) {
                grid::grid(&mut sketch);
            }
            if self.shows(Layer::Ellipses) {
                self.draw_resting_ellipses(&mut sketch);
            }
            Backdrop {
                made_from,
                shapes: sketch.shapes.into(),
                thinned: sketch.thinned,
            }
        });
        backdrop.clone()
    }

    /// From back to front: fills, thin lines, thick lines, marks, text, handles.
    fn draw_foreground(&self, sketch: &mut Sketch) {
        self.draw_active_ellipses(sketch);
        if let Some(topic) = self.topic() {
            return self.draw_step(sketch, topic);
        }
        if self.shows(Layer::RejectedCrossings) {
            self.draw_rejected_crossings(sketch);
        }
        match self.analysis().region() {
            Some(region) => self.draw_region(sketch, region),
            None => self.draw_lack_of_region(sketch),
        }
        if self.shows(Layer::Labels) && self.shows(Layer::Ellipses) {
            self.draw_labels(sketch);
        }
        self.draw_handles(sketch);
    }

    fn draw_lack_of_region(&self, sketch: &mut Sketch) {
        match self.analysis().intersection() {
            Some(Intersection::Empty { witnesses }) => self.draw_witnesses(sketch, witnesses),
            Some(Intersection::Point(point)) => sketch.dots(Role::Corner, CORNER, [*point]),
            _ => {}
        }
    }
}
