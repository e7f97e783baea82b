//! What the keys do.
//!
//! | Key | Does | With Shift |
//! |---|---|---|
//! | N, P | select the next or previous object | |
//! | arrows | move it, or pan if there is none | ten times as far |
//! | X, Y | lengthen rx or ry; either widens a cut | shorten |
//! | R | turn it counter-clockwise | clockwise |
//! | a kind's own [key](vesica_scene::Creation::key) | add an object of that kind | |
//! | D, Delete | duplicate, delete | |
//! | +, −, 0, F | zoom in, zoom out, fit all, fit the region | |
//! | Enter | make the magnified inset the view (the figure does this) | |
//! | Ctrl+Z | undo | redo |
//! | Escape | cancel a drag, or select nothing | |
//!
//! In the lesson's last step, with nothing selected, the arrows, X, Y and R shape the student's ellipse.
//! A locked object can be selected, but no key changes or deletes it.

use vesica::DVec2;
use vesica_scene::{Error, KINDS, Object, ObjectId, ObjectKind, Quantity};

use super::{
    Editor,
    document::Subject,
    history::Direction,
    input::Key,
    transform::{Growth, moved, stretched, turned_to},
};

/// Pixels that an arrow moves an object.
const MOVE_STEP: f64 = 2.0;
/// Pixels that an arrow pans.
const PAN_STEP: f64 = 24.0;
/// How many steps an arrow takes with Shift.
const SHIFT_STEPS: f64 = 10.0;
/// Pixels that a key adds to a radius, or to each side of a width.
const RADIUS_STEP: f64 = 4.0;
/// Degrees that a key adds to each side of an opening.
const OPENING_STEP: f64 = 1.0;
/// Degrees that a key turns.
const TURN_STEP: f64 = 3.0;
const ZOOM_STEP: f64 = 1.25;

impl Editor {
    /// Returns whether the key was handled. `attempt` is the student's ellipse, if it is on screen.
    pub fn key_down(&mut self, key: &Key, attempt: Option<Object>) -> Result<bool, Error> {
        let editable = !self.read_only && !self.is_dragging();
        let has_selection = editable && self.selected.is_some();
        let name = key.latin_name();
        if let Some(kind) = kind_added_by(&name).filter(|_| editable && !key.control) {
            return self.add(kind).map(|()| true);
        }
        match name.as_str() {
            "d" if has_selection => self.duplicate()?,
            _ if key.control => return Ok(self.history_key(key)),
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
        let allowed = !self.is_dragging() && (!self.read_only || self.can(direction));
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

    /// Guides are passed over, since they are not a reader's to change.
    fn neighbor(&self, next: bool) -> Option<ObjectId> {
        let scene = self.scene();
        let last = (scene.row_count() - scene.guides.len()).checked_sub(1)?;
        scene.id_at(match (self.selected.map(|it| scene.row_of(it)), next) {
            (Some(row), true) if row < last => row + 1,
            (Some(row), false) if row > 0 => last.min(row - 1),
            (_, true) => 0,
            (_, false) => last,
        })
    }

    /// Moves, stretches or turns what is selected, or else the attempt. With neither, arrows pan.
    fn nudge(&mut self, name: &str, shift: bool, attempt: Option<Object>) -> bool {
        let (camera, sign) = (self.camera, if shift { -1.0 } else { 1.0 });
        let arrow = arrow(name).map(|it| if shift { it * SHIFT_STEPS } else { it });
        let edited = match self.selected {
            _ if self.is_dragging() => None,
            Some(id) if self.read_only || self.scene().is_locked(id) => None,
            Some(id) => Some((Subject::Object(id), self.scene().object(id))),
            None => attempt.map(|ellipse| (Subject::Attempt, ellipse)),
        };
        let Some((subject, object)) = edited else {
            return arrow
                .map(|it| self.move_camera(camera.panned(-it * PAN_STEP)))
                .is_some();
        };
        // X changes the size of the first handle, and Y that of the last.
        let handles = object.size_handles(0.0);
        let stretch = |field: usize| {
            let is_radius = object.kind().fields[field].quantity == Quantity::Radius;
            let least = -object.numbers()[field] / if is_radius { 1.0 } else { 2.0 };
            let growth = Growth {
                length: (sign * RADIUS_STEP / camera.scale()).max(least),
                degrees: (sign * OPENING_STEP).max(least),
                keeps_aspect: false,
            };
            stretched(&object, field, growth, &camera)
        };
        let changed = match (arrow, name, handles.first().zip(handles.last())) {
            (Some(pixels), ..) => {
                moved(&object, camera.vector_to_plane(pixels * MOVE_STEP), &camera)
            }
            (_, "x", Some((first, _))) => stretch(first.field),
            (_, "y", Some((_, last))) => stretch(last.field),
            (_, "x" | "y", None) => return true,
            (_, "r", _) => turned_to(&object, object.angle() + sign * TURN_STEP, &camera),
            _ => return false,
        };
        if let Ok(new) = &changed {
            self.document.draft(subject, Ok(new.clone()));
            match arrow {
                Some(_) => self.pan_with(&object, new),
                None => self.follow(&object, new),
            }
        }
        true
    }
}

fn kind_added_by(key: &str) -> Option<&'static ObjectKind> {
    let is_added = |kind: &&ObjectKind| kind.creation.iter().any(|it| key.chars().eq([it.key]));
    KINDS.into_iter().find(is_added)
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
