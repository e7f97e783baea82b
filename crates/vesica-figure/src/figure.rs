//! The figure: it passes each command to the part that it concerns, and keeps the parts in step.

use std::{borrow::Cow, cell::RefCell, ops::Range};

use vesica::{DVec2, Method, Outcome};
use vesica_scene::{Error, Layers, Scene, SceneEllipse, Step, View};

use crate::{
    Overlay,
    camera::Camera,
    command::{Command, Response},
    draw::{self, Backdrop, BackdropCache, Inset, Layout},
    editor::{Direction, Editor, NewObject, Phase, Pointer},
    export::{ExportOptions, LegendTooLarge, StaticPicture},
    fit,
    lesson::{Lesson, LessonFacts, Topic, attempt, framing},
    named::Named,
    rect::Rect,
    revision::Revision,
    shape::Picture,
    snapshot::{Row, Snapshot},
    solver::{Analysis, Needs, Problem, Solver},
    state::{Selection, State},
    theme::Theme,
};

/// A scene, and the state of a person's work on it.
#[derive(Default)]
pub struct Figure {
    editor: Editor,
    solver: Solver,
    lesson: Lesson,
    theme: Theme,
    overlays: Vec<Overlay>,
    backdrop: BackdropCache,
    layout: RefCell<Layout>,
    /// The pointer is on the magnified inset, and is not dragging.
    over_inset: bool,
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
        let inputs = |it: &Self| (it.revision().number, it.scene().method, it.scene().m);
        let is_moving = |it: &Self| it.revision().moving.is_some();
        let display = |it: &Self| (it.editor.display_state(), it.lesson);
        let (old_inputs, was_moving, old_display) = (inputs(self), is_moving(self), display(self));
        let (old_scene, old_topic) = (self.editor.document().scene_id(), self.topic());
        let (old_view, is_event) = (self.camera().view(), command.is_event());

        let handled = self.execute(command)?;

        self.solver.update(&problem(&self.editor, &self.overlays));
        let same_scene = self.editor.document().scene_id() == old_scene;
        let new_step = !same_scene || self.topic() != old_topic;
        if new_step {
            (self.lesson).enter_step(old_topic.filter(|_| same_scene), self.topic(), old_view);
            self.editor.deselect();
        }
        if self.editor.take_needs_framing() || new_step {
            self.layout.get_mut().forget_inset();
            self.frame();
        }
        let edited = inputs(self) != old_inputs;
        Ok(Response {
            handled,
            changed: edited || !is_event || display(self) != old_display,
            edited,
            committed: (edited || was_moving) && !is_moving(self),
            cursor: if self.over_inset && self.inset().is_some() {
                "zoom-in"
            } else {
                self.editor.cursor()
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
        if was_missing && (self.topic().is_some() || self.editor.follows_region()) {
            self.frame();
        }
        Ok(Response::of(&self.editor))
    }

    /// Returns whether the command was handled.
    fn execute(&mut self, command: Command) -> Result<bool, Error> {
        // The scene cannot be edited or panned while the lesson shows another in its place.
        if command.acts_on_picture()
            && self.topic() == Some(Topic::Repair)
            && !self.editor.is_busy()
            && self.state().is_illustrated()
        {
            return Ok(false);
        }
        let can_open_inset = self.inset().is_some() && !self.editor.is_busy();
        let editor = &mut self.editor;
        match command {
            Command::Pointer(pointer) => return Ok(self.pointer(pointer)),
            Command::Wheel { at, delta, control } => {
                return Ok(editor.wheel(at.into(), delta, control));
            }
            Command::KeyDown(key) if key.name == "Enter" && can_open_inset => self.open_inset(),
            Command::KeyDown(key) => {
                let attempt = self
                    .topic()
                    .and_then(|_| attempt::shown(self.state().step?));
                return self.editor.key_down(&key, attempt.map(|it| it.0));
            }
            Command::HistoryKey(key) => return Ok(editor.history_key(&key)),
            Command::KeyUp => editor.key_up(),
            Command::EndGesture => editor.end_gesture(),
            Command::Resize(size) => editor.resize(size.into()),
            Command::SetCovered(corners) => {
                let rect = |[a, b]: [[f64; 2]; 2]| Rect::between(a.into(), b.into());
                self.layout.get_mut().covered = corners.into_iter().map(rect).collect();
            }

            Command::Open(text) => editor.open(Scene::from_link_or_json(&text)?)?,
            Command::Reopen(text) => editor.reopen(Scene::from_link_or_json(&text)?)?,
            Command::SetEllipses(json) => editor.set_ellipses(Scene::from_json(&json)?)?,
            Command::SetEllipseList(list) => editor.set_ellipses(list.into())?,
            Command::SetCuts(json) => editor.set_cuts(Scene::from_json(&json)?.cuts)?,
            Command::AddEllipses(text) => editor.add_inputs(Scene::from_link_or_json(&text)?)?,
            Command::SetNumbers { index, numbers } => editor.set_numbers(index, &numbers)?,
            Command::SetLabel { index, label } => editor.set_label(index, label)?,
            Command::SetColor { index, color } => editor.set_color(index, color.map(|it| it.0))?,
            Command::SetAttempt(numbers) => editor.set_attempt(numbers.map(SceneEllipse::from))?,
            Command::SetCaption(caption) => editor.set_caption(caption)?,
            Command::Add => editor.add(NewObject::Ellipse)?,
            Command::AddWall => editor.add(NewObject::Wall)?,
            Command::AddStrip => editor.add(NewObject::Strip)?,
            Command::AddWedge => editor.add(NewObject::Wedge)?,
            Command::Duplicate => editor.duplicate()?,
            Command::Delete => editor.delete()?,
            Command::Undo => editor.step_history(Direction::Undo),
            Command::Redo => editor.step_history(Direction::Redo),
            Command::ForgetHistory => editor.forget_history(),
            Command::Select(index) => editor.select(index)?,
            Command::Hover(index) => editor.hover(index)?,

            Command::SetMethod(Named(method)) => editor.set_method(method),
            Command::SetM(m) => editor.set_m(m)?,
            Command::SetLayers(layers) => editor.set_layers(layers.map_or(Layers::ALL, |it| it.0)),
            Command::ShowLayer(Named(layer)) => {
                editor.set_layers(editor.scene().layers.with(layer))
            }
            Command::HideLayer(Named(layer)) => {
                editor.set_layers(editor.scene().layers.without(layer))
            }
            Command::SetCompare(chosen) => editor.set_compare(in_order(chosen)),
            Command::SetConfidence(level) => editor.set_confidence(level)?,
            Command::SetOverlays(chosen) => self.overlays = in_order(chosen),

            Command::SetStep(step) => editor.set_step(step.map(Step::new).transpose()?),
            Command::SetSubstep(position) => {
                self.lesson
                    .enter_substep(Some(position), editor.camera().view());
                self.frame();
            }
            Command::SetGuidance(guidance) => self.lesson.guidance = guidance,
            Command::SetValue(value) => self.lesson.value = Some(value),
            Command::SetExample(index) => self.lesson.example = Some(index),
            Command::Highlight(term) => self.lesson.highlighted = term,
            Command::SetProgress(progress) => {
                if self.lesson.set_progress(progress) {
                    self.frame();
                }
            }

            Command::SetView([cx, cy, extent]) => editor.move_camera(Camera::new(
                View::new(cx, cy, extent)?,
                editor.camera().size(),
            )),
            Command::FitAll => editor.fit_all(),
            Command::FitRegion => editor.fit_region(),
            Command::Zoom(factor) => editor.zoom(positive("zoom", factor)?),

            Command::SetAppearance(appearance) => self.theme = appearance.theme(self.theme.weight),
            Command::SetWeight(weight) => {
                self.theme.weight = positive("weight", weight)?.clamp(0.25, 8.0)
            }
            Command::SetReadOnly(read_only) => editor.set_read_only(read_only),
            Command::SetImmersive(immersive) => editor.immersive = immersive,
            Command::UseWorker(enabled) => self.solver.use_worker(enabled),
        }
        Ok(true)
    }

    /// Finds what is under the pointer, for the lesson and for the editor.
    fn pointer(&mut self, pointer: Pointer) -> bool {
        let inset = self.inset();
        let is_on_inset = |pixel| inset.is_some_and(|it| it.frame.contains(pixel));
        if (self.editor.background_click(pointer)).is_some_and(is_on_inset) {
            self.open_inset();
            return true;
        }
        let needs_hit_test = self.editor.needs_hit_test(pointer);
        self.over_inset = needs_hit_test && is_on_inset(pointer.at.into());
        if !needs_hit_test || self.over_inset {
            return self.editor.pointer(pointer, None);
        }
        let (state, pixel) = (self.state(), DVec2::from(pointer.at));
        let (camera, weight) = (state.camera, state.theme.weight);
        let radius = pointer.device.hit_radius() * weight.max(1.0) / camera.scale();
        let example = (state.step).and_then(|it| it.example_near(camera.to_plane(pixel), radius));
        // A crossing lies on two outlines. Hovering over it should not highlight either of them.
        let on_crossing = example.is_some()
            && self.topic() == Some(Topic::Crossings)
            && pointer.phase == Phase::Move;
        let inset = (state.step).and_then(|it| framing::inset(it, camera.size(), weight));
        let on_inset =
            inset.is_some_and(|(middle, side)| (pixel - middle).abs().max_element() <= side / 2.0);
        let hit = (!on_crossing && !on_inset).then(|| {
            let attempt = state.step.and_then(attempt::shown);
            (self.editor).hit_test(pointer, &draw::drawn_inputs(&state), attempt)
        });
        self.lesson.example = example.or(self.lesson.example);
        self.editor.pointer(pointer, hit.flatten())
    }

    /// Makes the magnified inset's view that of the whole window.
    fn open_inset(&mut self) {
        self.editor.end_gesture();
        match self.inset() {
            // Fitting the region also fits its bounds, which would leave it small.
            Some(inset) if inset.crops_bound => {
                (self.editor).move_camera(Camera::new(inset.view(), self.camera().size()))
            }
            _ => self.editor.fit_region(),
        }
        self.layout.get_mut().forget_inset();
    }

    /// Points the camera at the scene's view, or else at what its step is about, or else at all of it.
    /// Outside the lesson this needs no analysis, unless the view follows the region.
    fn frame(&mut self) {
        let view = if self.editor.follows_region() {
            fit::region(&self.state())
        } else {
            self.scene().view
        };
        let fitted = match (view, self.topic()) {
            (Some(_), _) => None,
            (None, Some(_)) => fit::step(&self.state()),
            (None, None) => {
                let (ellipses, scene) = (self.editor.document().inputs().ellipses, self.scene());
                fit::all(ellipses, &scene.cuts, &scene.points, self.camera()).map(|it| it.view())
            }
        };
        self.editor.frame(view, fitted);
    }
}

/// Reading a figure.
impl Figure {
    pub fn scene(&self) -> &Scene {
        self.editor.scene()
    }

    /// The scene to pass on to others: the bounds of [`Command::SetOverlays`] become its comparison.
    pub fn scene_as_shown(&self) -> Cow<'_, Scene> {
        let mut scene = Cow::Borrowed(self.scene());
        if scene.compare.is_empty() && !self.overlays.is_empty() {
            let own = scene.method.into();
            let others = self.overlays.iter().copied().filter(|&it| it != own);
            scene.to_mut().compare = others.collect();
        }
        scene
    }

    /// The scene with this [`Response::scene_id`]: the present one, or one in the undo history.
    pub fn scene_by_id(&self, id: u32) -> Option<&Scene> {
        self.editor.document().scene_by_id(id)
    }

    pub fn camera(&self) -> &Camera {
        self.editor.camera()
    }

    pub fn theme(&self) -> &Theme {
        &self.theme
    }

    /// The shapes to paint.
    pub fn picture(&self) -> Picture {
        let state = self.state();
        if state.is_illustrated() {
            return state.as_pictured(|it| draw::picture(it, Backdrop::new(it)));
        }
        let layout = &mut *self.layout.borrow_mut();
        layout.in_gesture = self.editor.is_busy();
        let backdrop = self.backdrop.get(&state, self.revision(), &layout.covered);
        draw::next_picture(&state, backdrop, layout)
    }

    /// The picture for export. This does not wait for the worker.
    ///
    /// # Errors
    /// If the options ask for a legend, and a size that has no room for it.
    pub fn static_picture(&self, options: &ExportOptions) -> Result<StaticPicture, LegendTooLarge> {
        let state = State {
            theme: &options.theme(&self.theme),
            selection: None,
            ..self.complete_state()
        };
        state.as_pictured(|it| StaticPicture::new(it, self.editor.follows_region(), options))
    }

    /// The facts that go beside the picture.
    pub fn snapshot(&self) -> Snapshot {
        Snapshot::new(&self.state(), &self.editor)
    }

    /// The ellipses and cuts in `range`, or as many of them as there are.
    pub fn rows(&self, range: Range<usize>) -> Vec<Row> {
        let scene = self.scene();
        let end = range.end.min(scene.ellipses.len() + scene.cuts.len());
        let row = |index| Row::new(index, scene, &self.theme);
        (range.start..end).map(row).collect()
    }

    /// The numbers in the text of the scene's step, if it has one.
    pub fn lesson_facts(&self) -> Option<LessonFacts> {
        (self.state()).as_pictured(|it| Some(LessonFacts::new(it.step?, it.theme, &it.camera)))
    }

    /// The outcome on screen; none if there are no ellipses. A strip or a wedge counts as one
    /// witness. This does not wait for the worker.
    pub fn outcome(&self) -> Option<Cow<'_, Outcome>> {
        let state = self.complete_state();
        match state.witnesses() {
            witnesses if witnesses.is_empty() => state.shown_outcome(),
            witnesses => Some(Cow::Owned(Outcome::Empty { witnesses })),
        }
    }

    /// What to send to a [`WorkerSolver`](crate::WorkerSolver), if the figure is waiting for one.
    pub fn worker_request(&self) -> Option<Vec<u8>> {
        self.solver.request(&problem(&self.editor, &self.overlays))
    }

    /// The magnified inset of the last picture.
    fn inset(&self) -> Option<Inset> {
        self.layout.borrow().inset()
    }

    fn revision(&self) -> Revision {
        self.editor.document().revision()
    }

    fn topic(&self) -> Option<Topic> {
        self.scene().step.map(Topic::from)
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
            ellipses: inputs.ellipses,
            half_planes: inputs.half_planes,
            analysis,
            waiting,
            step: (self.topic())
                .map(|it| self.lesson.step(it, inputs, analysis, document.attempt())),
            camera: *editor.camera(),
            theme: &self.theme,
            overlays: shown_overlays(self.scene(), &self.overlays),
            selection: Some(Selection {
                hovered: editor.hovered(),
                selected: editor.selected(),
                moving: document.revision().moving.map(|it| it.index),
                read_only: editor.is_read_only(),
            }),
        }
    }
}

fn in_order(overlays: Vec<Named<Overlay>>) -> Vec<Overlay> {
    Overlay::in_order(overlays.into_iter().map(|it| it.0))
}

/// The scene's comparison, or else `overlays`. A step of the lesson leaves the comparison out, as
/// its text does not explain those curves.
fn shown_overlays<'a>(scene: &'a Scene, overlays: &'a [Overlay]) -> &'a [Overlay] {
    if scene.compare.is_empty() || scene.step.is_some() {
        overlays
    } else {
        &scene.compare
    }
}

fn problem<'a>(editor: &'a Editor, overlays: &[Overlay]) -> Problem<'a> {
    let (scene, document) = (editor.scene(), editor.document());
    let topic = scene.step.map(Topic::from);
    let overlays = shown_overlays(scene, overlays);
    let is_shown = |method| {
        [Method::Optimal, scene.method].contains(&method)
            || overlays.contains(&method.into())
            || (method == Method::TangentPolygon && topic.is_some())
    };
    Problem {
        ellipses: document.inputs().ellipses.into(),
        half_planes: document.inputs().half_planes.into(),
        revision: document.revision(),
        m: scene.m,
        needs: Needs {
            methods: Method::ALL.map(is_shown),
            covariance_intersection: overlays.contains(&Overlay::CovarianceIntersection),
            rounds: topic == Some(Topic::Refinement),
        },
    }
}

fn positive(field: &'static str, value: f64) -> Result<f64, vesica::Error> {
    let expected = "a positive finite number";
    (value.is_finite() && value > 0.0)
        .then_some(value)
        .ok_or(vesica::Error::Value {
            field,
            value,
            expected,
        })
}
