//! The scene's guides, which lie under the region and its bounds.

use vesica_scene::{List, ObjectId, Outline};

use super::{drawing::Drawing, objects};
use crate::{lesson::Topic, rect::Rect, shape::Role, state::State};

pub(super) fn draw(drawing: &mut Drawing, state: &State) {
    let active = objects::active(state);
    for (id, _) in shown(state).iter().filter(|it| !active.contains(&it.0)) {
        objects::outline(drawing, state, Role::Outline, *id);
    }
}

/// Whether the picture has the guides. Past the lesson's first step, they would be taken for a part of
/// the construction, unless the step is the exercise, whose task an author may have drawn with them.
pub(crate) fn are_shown(state: &State) -> bool {
    (state.step).is_none_or(|it| matches!(it.topic, Topic::Problem | Topic::Attempt))
}

/// The guides that pass through the window, with their outlines.
pub(super) fn shown(state: &State) -> Vec<(ObjectId, Outline)> {
    let (window, mut guides) = (Rect::window(&state.camera), Vec::new());
    for id in state.scene.ids(List::Guides).filter(|_| are_shown(state)) {
        let outline = state.outline(id);
        if window.meets(&outline, &state.camera) {
            guides.push((id, outline));
        }
    }
    guides
}
