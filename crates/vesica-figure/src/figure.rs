//! The figure, which owns the editor, the solver and the lesson, and keeps them in step.

mod commands;
mod framing;
mod line_drag;
mod outputs;
mod transition;

use std::{borrow::Cow, cell::RefCell};

use vesica::Method;
use vesica_scene::{Error, Scene, SceneEllipse};

use crate::{
    Overlay,
    command::{Command, Response},
    draw::{BackdropCache, Inset, Placements},
    editor::Editor,
    inputs::Inputs,
    lesson::{Lesson, LessonStep, Topic},
    revision::Revision,
    solver::{Analysis, Needs, Problem, Solver},
    state::{Selection, State},
    theme::Theme,
    words::Words,
};

/// A scene, and the state of a person's work on it.
#[derive(Default)]
pub struct Figure {
    editor: Editor,
    solver: Solver,
    lesson: Lesson,
    theme: Theme,
    words: Words,
    overlays: Vec<Overlay>,
    backdrop: BackdropCache,
    placements: RefCell<Placements>,
    /// The pointer is on the magnified inset, and is not dragging.
    over_inset: bool,
    line_grip: line_drag::Grip,
    /// The count of changes to the objects when the camera was last pointed.
    framed_objects: u32,
    hides_inset: bool,
    transition: Option<transition::Transition>,
}

/// Changing a figure.
impl Figure {
    /// A figure of `scene`, with nothing to undo.
    ///
    /// # Errors
    /// If an ellipse, a cut or m is not valid.
    pub fn new(scene: Scene) -> Result<Self, Error> {
        let mut figure = Self::default();
        figure.editor.open(scene)?;
        figure.dispatch(Command::ForgetHistory)?;
        Ok(figure)
    }

    /// Carries out a command.
    ///
    /// # Errors
    /// If it holds a bad value. The scene is then as it was.
    pub fn dispatch(&mut self, command: Command) -> Result<Response, Error> {
        let changes = |it: &Self| it.editor.document().changes().objects;
        let inputs = |it: &Self| {
            let Scene {
                method,
                m,
                outliers,
                enclose,
                ..
            } = *it.scene();
            (changes(it), method, m, outliers, enclose)
        };
        let is_moving = |it: &Self| it.editor.document().moving().is_some();
        let display = |it: &Self| (it.editor.display_state(), it.lesson);
        let (old_inputs, was_moving, old_display) = (inputs(self), is_moving(self), display(self));
        let (old_scene, old_topic) = (self.editor.document().scene_id(), self.topic());
        let (old_view, is_event) = (self.camera().view(), command.is_event());
        let is_resize = matches!(command, Command::Resize(_));
        let old_fit = (!is_event).then(|| self.fit_inputs());
        let attempt = |it: &Self| it.editor.document().attempt().map(SceneEllipse::numbers);
        let is_shaping = |it: &Self| it.editor.document().is_shaping_attempt();
        let (old_attempt, was_shaping) = (attempt(self), is_shaping(self));

        let handled = self.execute(command)?;

        self.solver.update(&problem(&self.editor, &self.overlays));
        let same_scene = self.editor.document().scene_id() == old_scene;
        let new_step = !same_scene || self.topic() != old_topic;
        if new_step {
            (self.lesson).enter_step(old_topic.filter(|_| same_scene), self.topic(), old_view);
            self.editor.deselect();
        }
        if self.editor.take_needs_framing() || new_step {
            self.lesson.held_view.take_if(|_| !is_resize);
            self.placements.get_mut().forget_inset();
            self.frame();
        } else if old_fit.is_some_and(|it| self.is_fit_outdated(&it)) {
            self.frame();
        }
        let view_changed = self.camera().view() != old_view;
        let edited = inputs(self) != old_inputs;
        let attempt_edited = attempt(self) != old_attempt;
        Ok(Response {
            handled,
            changed: edited || !is_event || display(self) != old_display,
            edited,
            view_changed,
            committed: (edited || was_moving) && !is_moving(self),
            attempt_edited,
            attempt_committed: (attempt_edited || was_shaping) && !is_shaping(self),
            cursor: if self.over_inset && self.inset().is_some() {
                "zoom-in"
            } else {
                self.line_grip.cursor().unwrap_or(self.editor.cursor())
            },
            ..Response::of(&self.editor)
        })
    }

    /// Takes in a [`WorkerSolver`](crate::WorkerSolver)'s result for one of this figure's requests.
    ///
    /// # Errors
    /// If `result` was not written by a `WorkerSolver`.
    pub fn apply_result(&mut self, result: &[u8]) -> Result<Response, postcard::Error> {
        let was_missing =
            (self.solver).apply_result(&problem(&self.editor, &self.overlays), result)?;
        let old_view = self.camera().view();
        if was_missing
            && (self.topic().is_some() || self.editor.follows_region() || self.is_fit_fresh())
        {
            self.frame();
        }
        Ok(Response {
            view_changed: self.camera().view() != old_view,
            ..Response::of(&self.editor)
        })
    }
}

/// What the commands and the outputs both read.
impl Figure {
    /// The magnified inset of the last picture.
    fn inset(&self) -> Option<Inset> {
        self.placements.borrow().inset()
    }

    fn revision(&self) -> Revision {
        self.editor.document().revision()
    }

    fn topic(&self) -> Option<Topic> {
        topic_of(self.scene())
    }

    fn lesson_step<'a>(
        &'a self,
        inputs: &'a Inputs,
        analysis: &'a Analysis,
    ) -> Option<LessonStep<'a>> {
        let attempt = self.editor.document().attempt();
        Some(self.lesson.step(self.topic()?, inputs, analysis, attempt))
    }

    fn state(&self) -> State<'_> {
        let problem = problem(&self.editor, &self.overlays);
        self.state_with(
            self.solver.analysis(&problem),
            self.solver.is_waiting(&problem),
        )
    }

    fn complete_state(&self) -> State<'_> {
        let problem = problem(&self.editor, &self.overlays);
        self.state_with(self.solver.complete_analysis(&problem), false)
    }

    fn state_with<'a>(&'a self, analysis: &'a Analysis, waiting: bool) -> State<'a> {
        let (editor, document) = (&self.editor, self.editor.document());
        let inputs = document.inputs();
        State {
            scene: self.scene(),
            inputs,
            analysis,
            waiting,
            step: self.lesson_step(inputs, analysis),
            hides_inset: self.hides_inset,
            camera: *editor.camera(),
            theme: &self.theme,
            words: &self.words,
            overlays: shown_overlays(self.scene(), &self.overlays),
            selection: Some(Selection {
                hovered: editor.hovered(),
                selected: editor.selected(),
                moving: document.moving(),
                read_only: editor.is_read_only(),
            }),
        }
    }
}

/// The lesson is about a convex region, so with outliers a scene shows as if it had no step.
fn topic_of(scene: &Scene) -> Option<Topic> {
    scene.step.filter(|_| scene.is_plain()).map(Topic::from)
}

/// The scene's comparison, or else `overlays`. A step of the lesson leaves the comparison out, as
/// its text does not explain those curves.
fn shown_overlays<'a>(scene: &'a Scene, overlays: &'a [Overlay]) -> &'a [Overlay] {
    if scene.enclose {
        &[]
    } else if scene.compare.is_empty() || scene.step.is_some() {
        overlays
    } else {
        &scene.compare
    }
}

fn problem<'a>(editor: &'a Editor, overlays: &[Overlay]) -> Problem<'a> {
    let (scene, document) = (editor.scene(), editor.document());
    let topic = topic_of(scene);
    let overlays = shown_overlays(scene, overlays);
    let is_shown = |overlay: Overlay| match overlay.method() {
        Some(method) if method == Method::Optimal || method == scene.method => true,
        Some(Method::TangentPolygon) if topic.is_some() => true,
        _ => overlays.contains(&overlay),
    };
    Problem {
        inputs: Cow::Borrowed(document.inputs()),
        revision: document.revision(),
        m: scene.m,
        outliers: scene.allowed_outliers(),
        enclosed: (scene.enclose).then(|| scene.points.iter().map(|it| it.anchor()).collect()),
        needs: Needs {
            solutions: Overlay::all().map(is_shown),
            rounds: topic == Some(Topic::Refinement),
        },
    }
}
