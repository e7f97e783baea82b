//! What the keys do.
//!
//! | Key | Does | With Shift |
//! |---|---|---|
//! | N, P | select the next or previous ellipse or cut | |
//! | arrows | move it, or pan if there is none | ten times as far |
//! | X, Y | lengthen rx or ry; either widens a strip or a wedge | shorten |
//! | R | turn it counter-clockwise | clockwise |
//! | A, W, S, V | add an ellipse, a wall, a strip, a wedge | |
//! | D, Delete | duplicate, delete | |
//! | +, −, 0, F | zoom in, zoom out, fit all, fit the region | |
//! | Enter | make the magnified inset the view (the figure does this) | |
//! | Ctrl+Z | undo | redo |
//! | Escape | cancel a drag, or select nothing | |
//!
//! In the lesson's last step, with nothing selected, the arrows, X, Y and R shape the student's ellipse.

use vesica::DVec2;
use vesica_scene::{Error, SceneEllipse};

use super::{
    Editor,
    contents::Edit,
    document::Subject,
    history::Direction,
    input::Key,
    new_object::NewObject,
    object::{Growth, Object},
};

/// Pixels that an arrow moves an ellipse.
const MOVE_STEP: f64 = 2.0;
/// Pixels that an arrow pans.
const PAN_STEP: f64 = 24.0;
/// How many steps an arrow takes with Shift.
const SHIFT_STEPS: f64 = 10.0;
/// Pixels that a key adds to a radius, or to each side of a strip.
const RADIUS_STEP: f64 = 4.0;
/// Degrees that a key adds to each side of a wedge.
const OPENING_STEP: f64 = 1.0;
/// Degrees that a key turns.
const TURN_STEP: f64 = 3.0;
const ZOOM_STEP: f64 = 1.25;

impl Editor {
    /// Returns whether the key was handled. `attempt` is the student's ellipse, if it is on screen.
    pub fn key_down(&mut self, key: &Key, attempt: Option<SceneEllipse>) -> Result<bool, Error> {
        let editable = !self.read_only && !self.is_dragging();
        let has_selection = editable && self.selected.is_some();
        match key.latin_name().as_str() {
            "d" if has_selection => self.duplicate()?,
            _ if key.control => return Ok(self.history_key(key)),
            "a" if editable => self.add(NewObject::Ellipse)?,
            "w" if editable => self.add(NewObject::Wall)?,
            "s" if editable => self.add(NewObject::Strip)?,
            "v" if editable => self.add(NewObject::Wedge)?,
            "delete" | "backspace" if has_selection => self.delete()?,
            "n" if editable => self.selected = self.neighbor(true),
            "p" if editable => self.selected = self.neighbor(false),
            "+" | "=" => self.zoom(ZOOM_STEP),
            "-" | "_" => self.zoom(ZOOM_STEP.recip()),
            "0" => self.fit_all(),
            "f" => self.fit_region(),
            "escape" if self.is_busy() => self.cancel_gesture(),
            "escape" => return Ok(self.selected.take().is_some()),
            name => return Ok(self.nudge(name, key.shift, attempt)),
        }
        Ok(true)
    }

    /// Undoes or redoes if the key asks for that, and returns whether it did.
    pub fn history_key(&mut self, key: &Key) -> bool {
        let direction = match key.latin_name().as_str() {
            "z" if key.control && !key.shift => Direction::Undo,
            "z" | "y" if key.control => Direction::Redo,
            _ => return false,
        };
        // The student's ellipse can be edited even where the scene is read-only.
        let is_attempt = (self.document.next_edit(direction)).is_some_and(Edit::is_attempt);
        let allowed = !self.is_dragging() && (!self.read_only || is_attempt);
        if allowed {
            self.step_history(direction);
        }
        allowed
    }

    /// A key held down is one gesture, however often it repeats.
    pub fn key_up(&mut self) {
        if !self.is_dragging() {
            self.document.commit();
        }
    }

    fn neighbor(&self, next: bool) -> Option<usize> {
        let last = self.scene().object_count().checked_sub(1)?;
        Some(match (self.selected, next) {
            (Some(index), true) if index < last => index + 1,
            (Some(index), false) if index > 0 => index - 1,
            (_, true) => 0,
            (_, false) => last,
        })
    }

    /// Moves, stretches or turns what is selected, or else the attempt. With neither, arrows pan.
    fn nudge(&mut self, name: &str, shift: bool, attempt: Option<SceneEllipse>) -> bool {
        let (camera, sign) = (self.camera, if shift { -1.0 } else { 1.0 });
        let arrow = arrow(name).map(|it| if shift { it * SHIFT_STEPS } else { it });
        let edited = match self.selected {
            _ if self.is_dragging() => None,
            Some(_) if self.read_only => None,
            Some(index) => Some((Subject::Input(index), Object::at(index, self.scene()))),
            None => attempt.map(|ellipse| (Subject::Attempt, Object::Ellipse(ellipse))),
        };
        let Some((subject, object)) = edited else {
            return arrow
                .map(|it| self.move_camera(camera.panned(-it * PAN_STEP)))
                .is_some();
        };
        let stretch = |object: Object, axis| {
            let least = -object.half_size(axis);
            let growth = Growth {
                length: (sign * RADIUS_STEP / camera.scale()).max(least),
                degrees: (sign * OPENING_STEP).max(least),
                keeps_aspect: false,
            };
            object.stretched(axis, growth, &camera)
        };
        let turned = object.angle() + sign * TURN_STEP;
        let changed = match (arrow, name) {
            (Some(way), _) => object.moved(camera.vector_to_plane(way * MOVE_STEP), &camera),
            (_, "x") => stretch(object, DVec2::X),
            (_, "y") => stretch(object, DVec2::Y),
            (_, "r") => object.turned_to(turned, &camera),
            _ => return false,
        };
        self.document.draft(subject, changed);
        true
    }
}

/// The direction on screen of an arrow key.
fn arrow(name: &str) -> Option<DVec2> {
    Some(match name {
        "arrowleft" => DVec2::NEG_X,
        "arrowright" => DVec2::X,
        "arrowup" => DVec2::NEG_Y,
        "arrowdown" => DVec2::Y,
        _ => return None,
    })
}
