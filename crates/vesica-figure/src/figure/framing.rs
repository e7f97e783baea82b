//! When the camera is pointed afresh, and at what.

use vesica_scene::View;

use super::Figure;
use crate::{Overlay, camera::Camera, editor::ChangeCounts, fit, rect::Rect};

/// What the view of all depends on, beside the window's size.
pub(super) struct FitInputs {
    changes: ChangeCounts,
    overlays: Vec<Overlay>,
    covered: Vec<Rect>,
}

impl Figure {
    /// Points the camera at the scene's view, or else at what its step is about, or else at all of it.
    pub(super) fn frame(&mut self) {
        let view = if self.editor.follows_region() {
            fit::region(&self.state())
        } else {
            self.scene().view
        };
        let fitted = match (view, self.topic()) {
            (Some(_), _) => None,
            (None, Some(_)) => self.lesson.held_view.or_else(|| fit::step(&self.state())),
            (None, None) => fit::all(&self.state(), &self.placements.borrow().covered),
        };
        self.editor.frame(view, fitted);
        self.framed_objects = self.editor.document().changes().objects;
    }

    /// The view of a step, if it is neither the scene's nor the one that framing the substep afresh would give.
    /// That is so once an edit or a new m has changed the substep's subject, since the view then holds still.
    pub(super) fn held_view(&self) -> Option<View> {
        let camera = self.camera();
        let fitted = Camera::new(fit::step(&self.state())?, camera.size());
        (self.scene().view.is_none() && fitted.view() != camera.view()).then(|| camera.view())
    }

    pub(super) fn fit_inputs(&self) -> FitInputs {
        FitInputs {
            changes: self.editor.document().changes(),
            overlays: self.overlays.clone(),
            covered: self.placements.borrow().covered.clone(),
        }
    }

    /// Whether the view of all should follow what has changed since `old`. Once a person has edited the
    /// objects the view holds still, unless a new setting brings a bound that it would cut off.
    pub(super) fn is_fit_outdated(&self, old: &FitInputs) -> bool {
        let new = self.fit_inputs();
        if !self.fits_all() || new.changes.objects != old.changes.objects {
            return false;
        }
        let has_new_setting =
            new.changes.scene != old.changes.scene || new.overlays != old.overlays;
        if self.is_fit_fresh() {
            has_new_setting || new.covered != old.covered
        } else {
            has_new_setting && !fit::shows_bounds(&self.state(), self.camera())
        }
    }

    /// Whether the view was fitted to all the objects as they now are.
    pub(super) fn is_fit_fresh(&self) -> bool {
        self.fits_all() && self.framed_objects == self.editor.document().changes().objects
    }

    fn fits_all(&self) -> bool {
        self.scene().view.is_none() && self.topic().is_none() && !self.editor.is_busy()
    }
}
