//! A script's answer to a person's edit, which becomes a part of that edit and leaves its gesture going.

use vesica_scene::ObjectId;

use super::{Editor, contents::Edit};

impl Editor {
    /// The gesture ends only if the object that it holds is gone, locked, or of another kind.
    pub(super) fn amend(&mut self, edit: Edit) {
        let held = self.dragged().or(self.document.moving());
        let kind = held.map(|id| self.scene().object(id).kind());
        self.document.amend(edit);

        let scene = self.document.scene();
        let exists = |id: &ObjectId| id.position < scene.count(id.list);
        self.selected.take_if(|id| !exists(id));
        (self.hovered).take_if(|it| it.subject.id().is_some_and(|id| !exists(&id)));
        let Some(id) = held else {
            return;
        };
        match exists(&id).then(|| scene.object(id)) {
            Some(object) if Some(object.kind()) == kind && !object.locked => {
                self.update_dragged(&object)
            }
            _ => self.end_gesture(),
        }
    }
}
