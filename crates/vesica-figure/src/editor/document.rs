//! The scene being edited, with the figure's one undo history.

use vesica_scene::{Error, Object, ObjectId, Scene, SceneEllipse, Step};

use super::{
    contents::{Contents, Edit},
    history::{Direction, History},
};
use crate::{
    inputs::Inputs,
    revision::{Moving, Revision},
};

/// What can be edited: an object of the scene, or the student's own ellipse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    Object(ObjectId),
    Attempt,
}

impl Subject {
    pub fn id(self) -> Option<ObjectId> {
        match self {
            Self::Object(id) => Some(id),
            Self::Attempt => None,
        }
    }
}

#[derive(Default)]
pub(crate) struct Document {
    contents: Contents,
    history: History<Edit>,
    draft: Option<Draft>,
    changes: ChangeCounts,
}

/// How many changes each part of the scene has had. Each count includes those before it.
#[derive(Clone, Copy, Default)]
pub(crate) struct ChangeCounts {
    inputs: u32,
    pub objects: u32,
    /// Of any field.
    pub scene: u32,
}

impl ChangeCounts {
    /// Carries out an edit of `contents`, counts it, and returns the edit that reverses it.
    fn apply(&mut self, contents: &mut Contents, edit: Edit) -> Edit {
        self.inputs = self.inputs.wrapping_add(edit.changes_inputs().into());
        self.objects = self.objects.wrapping_add(edit.changes_objects().into());
        self.scene = self.scene.wrapping_add((!edit.is_attempt()).into());
        if !matches!(edit, Edit::Attempt(_) | Edit::Scene(_)) {
            contents.edit_revision = self.scene;
        }
        contents.apply(edit)
    }

    /// The same for a change that a gesture makes or reverts, which is no edit until the gesture ends.
    fn apply_draft(&mut self, contents: &mut Contents, edit: Edit) -> Edit {
        let edit_revision = contents.edit_revision;
        let undo = self.apply(contents, edit);
        contents.edit_revision = edit_revision;
        undo
    }
}

/// The changes of a gesture that is still going on.
struct Draft {
    subject: Subject,
    undo: Edit,
    /// The last revision at which any other input changed.
    since: u32,
}

impl Document {
    pub fn scene(&self) -> &Scene {
        &self.contents.scene
    }

    pub fn inputs(&self) -> &Inputs {
        &self.contents.inputs
    }

    pub fn attempt(&self) -> Option<&SceneEllipse> {
        self.contents.attempt.as_ref()
    }

    pub fn scene_id(&self) -> u32 {
        self.contents.scene_id
    }

    /// The scene with this id: the present one, or one in the history, as it was when it was left.
    pub fn scene_by_id(&self, id: u32) -> Option<&Scene> {
        Some(&self.contents_by_id(id)?.scene)
    }

    pub fn edit_revision(&self, scene_id: u32) -> Option<u32> {
        if scene_id == self.scene_id() && self.moving().is_some() {
            return Some(self.changes.scene);
        }
        Some(self.contents_by_id(scene_id)?.edit_revision)
    }

    fn contents_by_id(&self, id: u32) -> Option<&Contents> {
        let edits = [Direction::Undo, Direction::Redo].map(|it| self.history.edits(it));
        let others = edits.into_iter().flatten().filter_map(|edit| match edit {
            Edit::Scene(contents) => Some(contents),
            _ => None,
        });
        let mut all = [&self.contents].into_iter().chain(others);
        all.find(|it| it.scene_id == id)
    }

    /// The state of the solver's inputs.
    pub fn revision(&self) -> Revision {
        let input = self.moving().filter(|it| it.list.holds_inputs());
        let since = self.draft.as_ref().map_or(0, |it| it.since);
        Revision {
            number: self.changes.inputs,
            moving: input.map(|object| Moving { object, since }),
        }
    }

    pub fn changes(&self) -> ChangeCounts {
        self.changes
    }

    /// The object that a gesture is changing.
    pub fn moving(&self) -> Option<ObjectId> {
        self.draft.as_ref()?.subject.id()
    }

    /// Whether a gesture is changing the student's ellipse.
    pub fn is_shaping_attempt(&self) -> bool {
        (self.draft.as_ref()).is_some_and(|it| it.subject == Subject::Attempt)
    }

    pub fn has_draft(&self) -> bool {
        self.draft.is_some()
    }

    /// The next edit in this direction whose effect a person can see.
    pub(super) fn next_edit(&self, direction: Direction) -> Option<&Edit> {
        (self.history.edits(direction)).find(|edit| !self.hides(edit))
    }

    /// Changes a setting, which has no history. The lists of objects must be changed by edits.
    pub(super) fn set<T: PartialEq>(&mut self, field: fn(&mut Scene) -> &mut T, value: T) {
        let scene = &mut self.contents.scene;
        if *field(scene) == value {
            return;
        }
        let old_view_and_step = (scene.view, scene.step);
        *field(scene) = value;
        self.changes.scene = self.changes.scene.wrapping_add(1);
        if (scene.view, scene.step) == old_view_and_step {
            self.contents.edit_revision = self.changes.scene;
        }
    }

    /// The edit that puts `object` in place of the one at `id`.
    pub(super) fn replacement(&self, id: ObjectId, object: Object) -> Result<Edit, Error> {
        let range = id.position..id.position + 1;
        (self.contents.splice(id.list, range, vec![object])).map(Edit::Splice)
    }

    pub(super) fn contents(&self) -> &Contents {
        &self.contents
    }

    pub(super) fn would_change(&self, edit: &Edit) -> bool {
        !self.contents.already_has(edit)
    }

    /// Carries out an edit as one undo step.
    pub(super) fn perform(&mut self, edit: Edit) {
        self.commit();
        let undo = self.changes.apply(&mut self.contents, edit);
        self.history.record(undo, Edit::size);
    }

    /// Sets the number of outliers. If that is `undoable`, a run of such changes, as from a slider, is
    /// one undo step.
    pub(super) fn set_outliers(&mut self, outliers: u32, undoable: bool) {
        let edit = Edit::Outliers(outliers);
        if !self.would_change(&edit) {
            return;
        }
        let [undo, redo] =
            [Direction::Undo, Direction::Redo].map(|it| self.history.edits(it).next());
        if undoable && !matches!((undo, redo), (Some(Edit::Outliers(_)), None)) {
            self.perform(edit);
        } else {
            self.changes.apply(&mut self.contents, edit);
        }
    }

    /// Carries out an edit that the history need not undo, because it replaces the scene that the
    /// last step opened.
    pub(super) fn replace_opened(&mut self, contents: Contents) {
        self.changes
            .apply(&mut self.contents, Edit::Scene(contents));
        self.contents.edit_revision = self.changes.scene;
    }

    /// Carries out an edit of the objects as a part of the gesture that is changing one, or else of the
    /// last step that did.
    pub(super) fn amend(&mut self, edit: Edit) {
        let changes_inputs = edit.changes_inputs();
        let draft = (self.draft.as_mut()).filter(|it| it.subject != Subject::Attempt);
        if let Some(draft) = draft {
            self.contents.make_absolute(&mut draft.undo);
            self.changes.apply_draft(&mut self.contents, edit);
            if changes_inputs {
                draft.since = self.changes.inputs;
            }
            return;
        }
        for direction in [Direction::Undo, Direction::Redo] {
            if let Some(next) = (self.history.edits_mut(direction)).find(|it| it.changes_objects())
            {
                self.contents.make_absolute(next);
            }
        }
        self.changes.apply(&mut self.contents, edit);
    }

    /// Whether the scene has had no edit since it was opened, not even one that was undone.
    pub(super) fn is_just_opened(&self) -> bool {
        let [undo, redo] =
            [Direction::Undo, Direction::Redo].map(|it| self.history.edits(it).next());
        matches!(
            (undo, redo, &self.draft),
            (Some(Edit::Scene(_)), None, None)
        )
    }

    /// Changes one object as part of a gesture, which [`Document::commit`] makes one step. A change
    /// that failed, because it would make the object invalid, is ignored.
    pub(super) fn draft(&mut self, subject: Subject, changed: Result<Object, Error>) {
        let edit = changed.and_then(|object| match subject {
            Subject::Attempt => Ok(Edit::Attempt(Some(object.into()))),
            Subject::Object(id) => self.replacement(id, object),
        });
        let Some(edit) = edit.ok().filter(|edit| self.would_change(edit)) else {
            return;
        };
        if self.draft.as_ref().is_some_and(|it| it.subject != subject) {
            self.commit();
        }
        let since = self.changes.inputs;
        let undo = self.changes.apply_draft(&mut self.contents, edit);
        self.draft.get_or_insert(Draft {
            subject,
            undo,
            since,
        });
    }

    /// Ends the gesture. One that ended where it began is no step.
    pub(super) fn commit(&mut self) {
        if let Some(draft) = self.draft.take().filter(|it| self.would_change(&it.undo)) {
            if draft.subject != Subject::Attempt {
                self.contents.edit_revision = self.changes.scene;
            }
            self.history.record(draft.undo, Edit::size);
        }
    }

    /// Ends the gesture, and reverts what it changed.
    pub(super) fn discard(&mut self) {
        if let Some(draft) = self.draft.take() {
            self.changes.apply_draft(&mut self.contents, draft.undo);
        }
    }

    /// Undoes or redoes [`Document::next_edit`]. A hidden edit goes with the visible one before it,
    /// so that every step changes the picture.
    pub(super) fn step(&mut self, direction: Direction) {
        self.step_over_hidden(direction);
        (self.history).step(direction, |edit| {
            self.changes.apply(&mut self.contents, edit)
        });
        if direction == Direction::Redo {
            self.step_over_hidden(direction);
        }
    }

    pub(super) fn forget_history(&mut self) {
        self.history = History::default();
    }

    fn step_over_hidden(&mut self, direction: Direction) {
        let edits = self.history.edits(direction);
        for _ in 0..edits.take_while(|edit| self.hides(edit)).count() {
            (self.history).step(direction, |edit| {
                self.changes.apply(&mut self.contents, edit)
            });
        }
    }

    /// The attempt is on screen only in its own step of the lesson, and a slider may end where it began.
    fn hides(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Outliers(_) => !self.would_change(edit),
            _ => edit.is_attempt() && self.scene().step != Some(Step::TRY_IT),
        }
    }
}
