//! Turning the line of step 9 with a pointer. It is no part of the scene, so the editor does not see it.

use super::Figure;
use crate::{
    editor::{Phase, Pointer},
    lesson::{Topic, line::Line},
};

/// What a pointer is doing with the line.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Grip {
    #[default]
    Away,
    Hovered,
    /// By the pointer with this id.
    Held(i32),
}

impl Grip {
    /// The CSS cursor.
    pub fn cursor(self) -> Option<&'static str> {
        match self {
            Self::Away => None,
            Self::Hovered => Some("grab"),
            Self::Held(_) => Some("grabbing"),
        }
    }
}

impl Figure {
    /// Takes hold of the line, turns it or lets go of it. Returns whether the event was for the line.
    pub(super) fn drag_line(&mut self, pointer: Pointer) -> bool {
        let (camera, before) = (*self.camera(), std::mem::take(&mut self.line_grip));
        let may_have_line = self.topic() == Some(Topic::Refinement) && !self.editor.is_busy();
        let step = may_have_line.then(|| self.state().step).flatten();
        let Some(line) = step.and_then(|it| Line::of(it, &camera, self.theme.weight)) else {
            return false;
        };
        let point = camera.to_plane(pointer.at.into());
        let radius = pointer.device.hit_radius() * self.theme.weight.max(1.0);
        let is_near = line.distance(point) * camera.scale() <= radius && !pointer.middle;
        self.line_grip = match (before, pointer.phase) {
            // A second finger does nothing.
            (Grip::Held(id), _) if id != pointer.id => before,
            (Grip::Held(_), Phase::Move) if pointer.pressed => {
                self.lesson.value = Some(line.angle_through(point));
                before
            }
            (_, Phase::Down) if is_near => Grip::Held(pointer.id),
            (Grip::Held(_), Phase::Up) | (_, Phase::Move) if is_near => Grip::Hovered,
            _ => Grip::Away,
        };
        let is_for_line = matches!(before, Grip::Held(_)) || self.line_grip != Grip::Away;
        if is_for_line {
            self.editor.hover(None);
        }
        is_for_line
    }
}
