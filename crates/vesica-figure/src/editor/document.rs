//! The scene being edited, with the figure's one undo history.

use vesica_scene::{Scene, SceneEllipse, Step};

use super::{
    contents::{Contents, Edit},
    history::{Direction, History},
    object::Object,
};
use crate::{
    inputs::Inputs,
    revision::{Moving, Revision},
};

/// What can be edited: an ellipse or a cut of the scene, or the student's own ellipse.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Subject {
    Input(usize),
    Attempt,
}

impl Subject {
    pub fn index(self) -> Option<usize> {
        match self {
            Self::Input(index) => Some(index),
            Self::Attempt => None,
        }
    }
}

#[derive(Default)]
pub(crate) struct Document {
    contents: Contents,
    history: History<Edit>,
    draft: Option<Draft>,
}

/// The changes of a gesture that is still going on.
struct Draft {
    subject: Subject,
    undo: Edit,
    /// The revision that it started from.
    since: u32,
}

impl Document {
    pub fn scene(&self) -> &Scene {
        &self.contents.scene
    }

    pub fn inputs(&self) -> Inputs<'_> {
        Inputs {
            ellipses: &self.contents.geometry,
            half_planes: &self.contents.half_planes,
        }
    }

    pub fn attempt(&self) -> Option<&SceneEllipse> {
        self.contents.attempt.as_ref()
    }

    pub fn scene_id(&self) -> u32 {
        self.contents.scene_id
    }

    /// The scene with this id: the present one, or one in the history, as it was when it was left.
    pub fn scene_by_id(&self, id: u32) -> Option<&Scene> {
        let edits = [Direction::Undo, Direction::Redo].map(|it| self.history.edits(it));
        let others = edits.into_iter().flatten().filter_map(|edit| match edit {
            Edit::Scene(contents) => Some(contents),
            _ => None,
        });
        let mut all = [&self.contents].into_iter().chain(others);
        all.find(|it| it.scene_id == id).map(|it| &it.scene)
    }

    pub fn revision(&self) -> Revision {
        let moving = self.draft.as_ref().and_then(|draft| {
            let (index, since) = (draft.subject.index()?, draft.since);
            Some(Moving { index, since })
        });
        let number = self.contents.revision;
        Revision { number, moving }
    }

    pub fn has_draft(&self) -> bool {
        self.draft.is_some()
    }

    pub fn can(&self, direction: Direction) -> bool {
        self.next_edit(direction).is_some()
    }

    /// The next edit in this direction whose effect a person can see.
    pub(super) fn next_edit(&self, direction: Direction) -> Option<&Edit> {
        (self.history.edits(direction)).find(|edit| !self.hides(edit))
    }

    /// For the settings, which have no history. The ellipses and cuts must be left alone.
    pub(super) fn settings(&mut self) -> &mut Scene {
        &mut self.contents.scene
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
        let undo = self.contents.apply(edit);
        self.history.record(undo, Edit::size);
    }

    /// Carries out an edit that the history need not undo, because it replaces the scene that the
    /// last step opened.
    pub(super) fn amend(&mut self, contents: Contents) {
        self.contents.apply(Edit::Scene(contents));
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
    /// that would make the object invalid is ignored.
    pub(super) fn draft(&mut self, subject: Subject, object: Object) {
        let edit = match (subject, object) {
            (Subject::Attempt, Object::Ellipse(ellipse)) => Edit::attempt(Some(ellipse)),
            (_, object) => self.contents.replacement(subject.index(), Some(object)),
        };
        let Some(edit) = edit.ok().filter(|edit| self.would_change(edit)) else {
            return;
        };
        if self.draft.as_ref().is_some_and(|it| it.subject != subject) {
            self.commit();
        }
        let since = self.contents.revision;
        let undo = self.contents.apply(edit);
        self.draft.get_or_insert(Draft {
            subject,
            undo,
            since,
        });
    }

    /// Ends the gesture. One that ended where it began is no step.
    pub(super) fn commit(&mut self) {
        if let Some(draft) = self.draft.take().filter(|it| self.would_change(&it.undo)) {
            self.history.record(draft.undo, Edit::size);
        }
    }

    /// Ends the gesture, and reverts what it changed.
    pub(super) fn discard(&mut self) {
        if let Some(draft) = self.draft.take() {
            self.contents.apply(draft.undo);
        }
    }

    /// Undoes or redoes [`Document::next_edit`]. A hidden edit goes with the visible one before it,
    /// so that every step changes the picture.
    pub(super) fn step(&mut self, direction: Direction) {
        self.step_over_hidden(direction);
        (self.history).step(direction, |edit| self.contents.apply(edit));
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
            (self.history).step(direction, |edit| self.contents.apply(edit));
        }
    }

    /// The attempt is on screen only in its own step of the lesson.
    fn hides(&self, edit: &Edit) -> bool {
        edit.is_attempt() && self.scene().step != Some(Step::TRY_IT)
    }
}
