//! Keeps an object in sight when a key or a typed number has changed it.

use vesica_scene::{Object, Outline};

use super::Editor;
use crate::{camera::Camera, fit, rect::Rect};

/// An outline that comes no farther into the window than this many pixels counts as out of sight.
const MARGIN: f64 = 16.0;
/// So does an ellipse whose longer radius is fewer pixels than this.
const MIN_RADIUS: f64 = 2.0;
/// The share of the window that an ellipse takes up when the view is fitted to it alone.
const SHARE: f64 = 0.6;

impl Editor {
    /// If the change from `old` to `new` took an object out of sight, fits all in the window. Where that
    /// would not show it either, the view goes to that object alone.
    pub(super) fn follow(&mut self, old: &Object, new: &Object) {
        if !is_lost(old, new, &self.camera) {
            return;
        }
        let (scene, ellipses) = (self.scene(), &self.document.inputs().ellipses);
        let all = fit::objects(ellipses, scene, self.camera.size());
        // A step of the lesson fits its own view, which need not hold all the objects.
        if scene.step.is_none() && all.is_some_and(|it| is_in_sight(new, &it)) {
            return self.fit_all();
        }
        self.move_camera(match new.outline() {
            Outline::Ellipse(it) => Camera::fitting(it.bounding_box(), SHARE, self.camera.size()),
            _ => {
                (self.camera).panned(self.camera.size() / 2.0 - self.camera.to_screen(new.anchor()))
            }
        });
    }

    /// If a move from `old` to `new` took an object out of sight, moves the view by as much.
    pub(super) fn pan_with(&mut self, old: &Object, new: &Object) {
        if is_lost(old, new, &self.camera) {
            let pixels = self.camera.vector_to_screen(old.anchor() - new.anchor());
            self.move_camera(self.camera.panned(pixels));
        }
    }
}

/// An object that was already out of sight is left there, since the person chose that view.
fn is_lost(old: &Object, new: &Object, camera: &Camera) -> bool {
    is_in_sight(old, camera) && !is_in_sight(new, camera)
}

fn is_in_sight(object: &Object, camera: &Camera) -> bool {
    let outline = object.outline();
    let is_speck = matches!(outline, Outline::Ellipse(it) if it.radii().max_element() * camera.scale() < MIN_RADIUS);
    !is_speck && (Rect::window(camera).inflated(-MARGIN)).meets(&outline, camera)
}
