//! What a figure gives out: its scene, its pictures, and the facts that go beside them.

use std::{borrow::Cow, ops::Range};

use vesica::Outcome;
use vesica_scene::Scene;

use super::{Figure, problem};
use crate::{
    camera::Camera,
    draw::{self, Backdrop},
    export::{ExportOptions, StaticPicture, TooLarge},
    lesson::{AttemptFacts, LessonFacts, LessonPlace},
    shape::Picture,
    snapshot::Snapshot,
    state::State,
    tables::Row,
    theme::Theme,
    words::Words,
};

impl Figure {
    pub fn scene(&self) -> &Scene {
        self.editor.scene()
    }

    /// The scene to pass on to others: the bounds of [`Command::SetOverlays`](crate::Command::SetOverlays) become its comparison.
    pub fn scene_as_shown(&self) -> Cow<'_, Scene> {
        let mut scene = Cow::Borrowed(self.scene());
        if scene.compare.is_empty() && !self.overlays.is_empty() {
            let own = scene.method.into();
            let others = self.overlays.iter().copied().filter(|&it| it != own);
            scene.to_mut().compare = others.collect();
        }
        scene
    }

    /// The scene with this [`scene_id`](crate::Response::scene_id): the present one, or one in the undo history.
    pub fn scene_by_id(&self, id: u32) -> Option<&Scene> {
        self.editor.document().scene_by_id(id)
    }

    /// A number that changes with every edit of that scene, and not with its view or its step.
    pub fn edit_revision(&self, scene_id: u32) -> Option<u32> {
        self.editor.document().edit_revision(scene_id)
    }

    pub fn camera(&self) -> &Camera {
        self.editor.camera()
    }

    pub fn theme(&self) -> &Theme {
        &self.theme
    }

    pub fn words(&self) -> &Words {
        &self.words
    }

    /// The shapes to paint.
    pub fn picture(&self) -> Picture {
        let state = self.state();
        if state.is_illustrated() {
            return state.as_pictured(|it| draw::picture(it, Backdrop::new(it)));
        }
        let placements = &mut *self.placements.borrow_mut();
        placements.in_gesture = self.editor.is_busy();
        let backdrop = self
            .backdrop
            .get(&state, self.revision(), &placements.covered);
        let present = draw::next_picture(&state, backdrop, placements);
        (self.picture_in_transition(&state, placements)).unwrap_or(present)
    }

    /// The picture for export. This does not wait for the worker.
    ///
    /// # Errors
    /// If the options ask for a legend or a caption, and a size that has no room for it.
    pub fn static_picture(&self, options: &ExportOptions) -> Result<StaticPicture, TooLarge> {
        let state = State {
            theme: &options.theme(&self.theme),
            words: options.words.as_ref().unwrap_or(&self.words),
            selection: None,
            ..self.complete_state()
        };
        state.as_pictured(|it| StaticPicture::new(it, self.editor.follows_region(), options))
    }

    /// The facts that go beside the picture.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::new(&self.state(), &self.editor)
    }

    /// The objects in a range of rows, or as many of them as there are.
    pub fn rows(&self, range: Range<usize>) -> Vec<Row> {
        let scene = self.scene();
        let ids = range.map_while(|row| scene.id_at(row));
        ids.map(|id| Row::new(id, scene, &self.theme, &self.words))
            .collect()
    }

    /// The numbers in the text of the scene's step, if it has one.
    pub fn lesson_facts(&self) -> Option<LessonFacts> {
        (self.state())
            .as_pictured(|it| Some(LessonFacts::new(it.step?, it.scene, it.theme, &it.camera)))
    }

    /// Where the reader is within the scene's step, if it has one.
    pub fn lesson_place(&self) -> Option<LessonPlace> {
        Some(self.lesson.place(self.state().step?, self.held_view()))
    }

    /// How the student's own ellipse is doing, if it is on screen.
    pub fn attempt(&self) -> Option<AttemptFacts> {
        self.topic()
            .and_then(|_| AttemptFacts::new(self.state().step?))
    }

    /// The outcome on screen; none if there are no ellipses. Its witnesses are rows of the scene,
    /// and not inputs. This does not wait for the worker.
    pub fn outcome(&self) -> Option<Cow<'_, Outcome>> {
        let state = self.complete_state();
        match state.witness_rows() {
            witnesses if witnesses.is_empty() => state.shown_outcome(),
            witnesses => Some(Cow::Owned(Outcome::Empty { witnesses })),
        }
    }

    /// What to send to a [`WorkerSolver`](crate::WorkerSolver), if the figure is waiting for one.
    pub fn worker_request(&self) -> Option<Vec<u8>> {
        self.solver.request(&problem(&self.editor, &self.overlays))
    }
}
