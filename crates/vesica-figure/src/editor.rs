//! The editor: the scene, its undo history, the selection, the camera, and gestures.

mod contents;
mod document;
mod drag;
mod edits;
mod history;
mod hit_test;
mod input;
mod keys;
mod new_object;
mod object;
mod pointer;

use vesica::{DVec2, Method};
use vesica_scene::{Error, Layers, Overlay, Scene, SceneEllipse, Step, View};

use crate::{camera::Camera, handles::Part};
use document::Document;
pub(crate) use history::Direction;
use hit_test::Target;
pub use input::{Device, Key, Phase, Pointer};
pub(crate) use new_object::NewObject;

#[derive(Default)]
pub(crate) struct Editor {
    document: Document,
    camera: Camera,
    /// The view was fitted to the region, and has not been moved since.
    follows_region: bool,
    /// See [`Editor::take_needs_framing`].
    needs_framing: bool,
    selected: Option<usize>,
    hovered: Option<Target>,
    pointers: pointer::Pointers,
    read_only: bool,
    /// Takes the wheel and every finger, and leaves none to scroll the page.
    pub immersive: bool,
}

/// The state.
impl Editor {
    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn scene(&self) -> &Scene {
        self.document.scene()
    }

    pub fn camera(&self) -> &Camera {
        &self.camera
    }

    pub fn selected(&self) -> Option<usize> {
        self.selected
    }

    pub fn hovered(&self) -> Option<usize> {
        self.hovered?.subject.index()
    }

    pub fn is_read_only(&self) -> bool {
        self.read_only
    }

    pub fn follows_region(&self) -> bool {
        self.follows_region
    }

    /// Whether a drag, a pan or a held key is going on.
    pub fn is_busy(&self) -> bool {
        self.is_dragging() || self.document.has_draft()
    }

    /// What an event can change besides the inputs. If this stays equal, nothing needs repainting.
    pub fn display_state(&self) -> impl PartialEq + use<> {
        let (document, selection) = (&self.document, (self.selected, self.hovered));
        let gesture = (document.revision().moving, self.is_busy());
        (
            self.camera,
            selection,
            gesture,
            document.attempt().map(SceneEllipse::numbers),
        )
    }
}

/// The selection and the settings, which have no history.
impl Editor {
    pub fn select(&mut self, index: Option<usize>) -> Result<(), Error> {
        self.selected = index.map(|index| self.checked(index)).transpose()?;
        Ok(())
    }

    pub fn deselect(&mut self) {
        (self.selected, self.hovered) = (None, None);
    }

    pub fn hover(&mut self, index: Option<usize>) -> Result<(), Error> {
        let index = index.map(|index| self.checked(index)).transpose()?;
        self.hovered = index.map(|index| Target::input(index, Part::Outline));
        Ok(())
    }

    pub fn set_read_only(&mut self, read_only: bool) {
        self.end_gesture();
        self.read_only = read_only;
    }

    pub fn set_method(&mut self, method: Method) {
        self.document.settings().method = method;
    }

    pub fn set_m(&mut self, m: f64) -> Result<(), Error> {
        self.document.settings().m = Scene::checked_m(m)?;
        Ok(())
    }

    pub fn set_layers(&mut self, layers: Layers) {
        self.document.settings().layers = layers;
    }

    pub fn set_compare(&mut self, compare: Vec<Overlay>) {
        self.document.settings().compare = compare;
    }

    pub fn set_confidence(&mut self, level: f64) -> Result<(), Error> {
        self.document.settings().confidence = Some(Scene::checked_confidence(level)?);
        Ok(())
    }

    pub fn set_step(&mut self, step: Option<Step>) {
        self.document.settings().step = step;
    }

    fn checked(&self, index: usize) -> Result<usize, vesica::Error> {
        (index < self.scene().object_count())
            .then_some(index)
            .ok_or(vesica::Error::Value {
                field: "index",
                value: index as f64,
                expected: "less than the number of ellipses and cuts",
            })
    }
}

/// The camera.
impl Editor {
    /// Moves the camera to a view that a person chose, which the scene then records.
    pub fn move_camera(&mut self, camera: Camera) {
        (self.camera, self.follows_region) = (camera, false);
        self.document.settings().view = Some(camera.view());
    }

    pub fn zoom(&mut self, factor: f64) {
        self.move_camera(self.camera.zoomed(factor, self.camera.size() / 2.0));
    }

    pub fn resize(&mut self, size: DVec2) {
        (self.camera, self.needs_framing) = (Camera::new(self.camera.view(), size), true);
    }

    pub fn fit_all(&mut self) {
        self.document.settings().view = None;
        (self.follows_region, self.needs_framing) = (false, true);
    }

    pub fn fit_region(&mut self) {
        (self.follows_region, self.needs_framing) = (true, true);
    }

    /// Whether [`Editor::frame`] is due. The editor cannot fit a view by itself, because that takes
    /// the region and the lesson's step.
    pub fn take_needs_framing(&mut self) -> bool {
        std::mem::take(&mut self.needs_framing)
    }

    /// Points the camera at `view`, which the scene records, or else at `fitted`, which it does not.
    pub fn frame(&mut self, view: Option<View>, fitted: Option<View>) {
        self.document.settings().view = view;
        if let Some(view) = view.or(fitted.filter(|_| !self.is_dragging())) {
            self.camera = Camera::new(view, self.camera.size());
        }
    }
}
