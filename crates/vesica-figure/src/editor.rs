//! The editor: the scene, its undo history, the selection, the camera, and gestures.

mod amend;
mod contents;
mod document;
mod drag;
mod edits;
mod follow;
mod history;
mod hit_test;
mod input;
mod keys;
mod lists;
mod pointer;
mod transform;

use vesica::DVec2;
use vesica_scene::{ObjectId, Scene, SceneEllipse, View};

use crate::{camera::Camera, handles::Part};
pub(crate) use document::ChangeCounts;
use document::Document;
pub(crate) use history::Direction;
use hit_test::Target;
pub use input::{Device, Key, Phase, Pointer};

#[derive(Default)]
pub(crate) struct Editor {
    document: Document,
    camera: Camera,
    /// The view was fitted to the region, and has not been moved since.
    follows_region: bool,
    /// See [`Editor::take_needs_framing`].
    needs_framing: bool,
    selected: Option<ObjectId>,
    hovered: Option<Target>,
    pointers: pointer::Pointers,
    read_only: bool,
    /// See [`Command::Amend`](crate::Command::Amend).
    pub is_amending: bool,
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

    pub fn selected(&self) -> Option<ObjectId> {
        self.selected
    }

    pub fn hovered(&self) -> Option<ObjectId> {
        self.hovered?.subject.id()
    }

    pub fn is_read_only(&self) -> bool {
        self.read_only
    }

    /// Whether a person has something to undo or redo. The student's ellipse can be edited even where
    /// the scene is read-only.
    pub fn can(&self, direction: Direction) -> bool {
        (self.document.next_edit(direction)).is_some_and(|it| !self.read_only || it.is_attempt())
    }

    pub fn follows_region(&self) -> bool {
        self.follows_region
    }

    /// Whether a drag, a pan or a held key is going on.
    pub fn is_busy(&self) -> bool {
        self.is_dragging() || self.document.has_draft()
    }

    /// What an event can change besides the objects. If this stays equal, nothing needs repainting.
    pub fn display_state(&self) -> impl PartialEq + use<> {
        let (document, selection) = (&self.document, (self.selected, self.hovered));
        let gesture = (document.moving(), self.is_busy());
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
    pub fn select(&mut self, id: Option<ObjectId>) {
        self.selected = id;
    }

    pub fn deselect(&mut self) {
        (self.selected, self.hovered) = (None, None);
    }

    pub fn hover(&mut self, id: Option<ObjectId>) {
        self.hovered = id.map(|id| Target::object(id, Part::Outline));
    }

    pub fn set_read_only(&mut self, read_only: bool) {
        self.end_gesture();
        self.read_only = read_only;
    }

    /// Changes a field of the scene that is not a list of objects.
    pub fn set<T: PartialEq>(&mut self, field: fn(&mut Scene) -> &mut T, value: T) {
        self.document.set(field, value);
    }
}

/// The camera.
impl Editor {
    /// Moves the camera to a view that a person chose, which the scene then records.
    pub fn move_camera(&mut self, camera: Camera) {
        (self.camera, self.follows_region) = (camera, false);
        self.set(|it| &mut it.view, Some(camera.view()));
    }

    pub fn zoom(&mut self, factor: f64) {
        self.move_camera(self.camera.zoomed(factor, self.camera.size() / 2.0));
    }

    pub fn resize(&mut self, size: DVec2) {
        (self.camera, self.needs_framing) = (Camera::new(self.camera.view(), size), true);
    }

    pub fn fit_all(&mut self) {
        self.set(|it| &mut it.view, None);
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
        self.set(|it| &mut it.view, view);
        if let Some(view) = view.or(fitted.filter(|_| !self.is_dragging())) {
            self.camera = Camera::new(view, self.camera.size());
        }
    }
}
