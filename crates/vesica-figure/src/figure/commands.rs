//! Passes each command to the part of the figure that it concerns.

use vesica::DVec2;
use vesica_scene::{
    Error, Layers, List, Object, ObjectId, Polyline, Scene, SceneEllipse, Step, View,
};

use super::Figure;
use crate::{
    Overlay,
    camera::Camera,
    command::Command,
    draw,
    editor::{Direction, Editor, Phase, Pointer},
    lesson::{HAS_TEXT, Topic, attempt, framing},
    named::Named,
    rect::Rect,
};

impl Figure {
    /// Returns whether the command was handled.
    pub(super) fn execute(&mut self, command: Command) -> Result<bool, Error> {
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
        let layers = editor.scene().layers;
        match command {
            Command::Pointer(pointer) => return Ok(self.pointer(pointer)),
            Command::Wheel { at, delta, control } => {
                return Ok(editor.wheel(at.into(), delta, control));
            }
            Command::KeyDown(key) if key.name == "Enter" && can_open_inset => self.open_inset(),
            Command::KeyDown(key) => {
                let attempt = self.shown_attempt();
                return self.editor.key_down(&key, attempt);
            }
            Command::KeyUp => editor.key_up(),
            Command::EndGesture => editor.end_gesture(),
            Command::Resize(size) => editor.resize(size.into()),
            Command::SetCovered(corners) => {
                let rect = |[a, b]: [[f64; 2]; 2]| Rect::between(a.into(), b.into());
                self.placements.get_mut().covered = corners.into_iter().map(rect).collect();
            }

            Command::Open(text) => editor.open(Scene::from_link_or_json(&text)?)?,
            Command::SetEllipses(json) => editor.set_ellipses(Scene::from_json(&json)?)?,
            Command::SetEllipseList(list) => editor.set_ellipses(list.into())?,
            Command::SetCuts(json) => editor.set_list(List::Cuts, Scene::from_json(&json)?.cuts)?,
            Command::SetGuides(json) => {
                editor.set_list(List::Guides, Scene::from_json(&json)?.guides)?
            }
            Command::SetNames(json) => editor.set_names(Scene::from_json(&json)?.names),
            Command::SetObjects(json) => editor.set_objects(Scene::from_json(&json)?)?,
            Command::Amend(command) => {
                editor.is_amending = true;
                let handled = self.execute(*command);
                self.editor.is_amending = false;
                return handled;
            }
            Command::Add(Named(kind)) => editor.add(kind)?,
            Command::Duplicate => editor.duplicate()?,
            Command::Delete => editor.delete()?,
            Command::Undo => editor.step_history(Direction::Undo),
            Command::Redo => editor.step_history(Direction::Redo),
            Command::ForgetHistory => editor.forget_history(),

            Command::SetMethod(Named(method)) => editor.set(|it| &mut it.method, method),
            Command::SetM(m) => editor.set(|it| &mut it.m, Scene::checked_m(m)?),
            Command::SetOutliers(count) => editor.set_outliers(Scene::checked_outliers(count)?),
            Command::ChooseOutliers(count) => {
                editor.choose_outliers(Scene::checked_outliers(count)?)
            }
            Command::SetLayers(chosen) => {
                editor.set(|it| &mut it.layers, chosen.map_or(Layers::ALL, |it| it.0))
            }
            Command::ShowLayer(layer) => editor.set(|it| &mut it.layers, layers.with(layer.0)),
            Command::HideLayer(layer) => editor.set(|it| &mut it.layers, layers.without(layer.0)),
            Command::SetCompare(chosen) => editor.set(|it| &mut it.compare, in_order(chosen)),

            Command::SetStep(step) => {
                editor.set(|it| &mut it.step, step.map(Step::new).transpose()?)
            }
            Command::SetSubstep(position) => {
                self.lesson
                    .enter_substep(Some(position), editor.camera().view());
                self.frame();
            }
            Command::SetGuidance(guidance) => self.lesson.guidance = guidance,
            Command::SetAttempt(numbers) => {
                let shown = self.shown_attempt();
                (self.editor).set_attempt(numbers.map(SceneEllipse::from), shown)?
            }

            Command::SetView([cx, cy, extent]) => editor.move_camera(Camera::new(
                View::new(cx, cy, extent)?,
                editor.camera().size(),
            )),
            Command::FitAll => editor.fit_all(),
            Command::FitRegion => editor.fit_region(),
            Command::Zoom(factor) => editor.zoom(positive("zoom", factor)?),

            Command::StartTransition => self.start_transition(),
            Command::SetTransition(progress) => self.set_transition(progress),

            Command::SetInset(is_shown) => self.hides_inset = !is_shown,
            Command::SetAppearance(appearance) => self.theme = appearance.theme(self.theme.weight),
            Command::SetWords(words) => self.words = words,
            Command::SetReadOnly(read_only) => editor.set_read_only(read_only),
            Command::SetImmersive(immersive) => editor.immersive = immersive,

            // This lets the compiler leave the page's commands out of `dist/vesica.js`.
            _ if !cfg!(feature = "page") => return Ok(false),
            Command::HistoryKey(key) => return Ok(editor.history_key(&key)),
            Command::Reopen(text) => editor.reopen(Scene::from_link_or_json(&text)?)?,
            Command::AddEllipses(text) => editor.add_inputs(Scene::from_link_or_json(&text)?)?,
            Command::SetNumbers { row, numbers } => {
                editor.set_numbers(id_at(editor, row)?, &numbers)?
            }
            Command::SetLabel { row, label } => editor.set_label(id_at(editor, row)?, label)?,
            Command::SetTex { row, tex } => editor.set_tex(id_at(editor, row)?, tex.parse()?)?,
            Command::SetLocked { row, locked } => editor.set_locked(id_at(editor, row)?, locked)?,
            Command::SetPath {
                row,
                points,
                closed,
            } => {
                let polyline =
                    Polyline::new(points.into_iter().map(DVec2::from).collect(), closed)?;
                editor.set_polyline(id_at(editor, row)?, polyline)?
            }
            Command::ToggleGuide(row) => editor.toggle_guide(id_at(editor, row)?)?,
            Command::SetColor { row, color } => {
                editor.set_color(id_at(editor, row)?, color.map(|it| it.0))?
            }
            Command::SetCaption(caption) => editor.set_caption(caption)?,
            Command::Select(row) => editor.select(row.map(|it| id_at(editor, it)).transpose()?),
            Command::Hover(row) => editor.hover(row.map(|it| id_at(editor, it)).transpose()?),
            Command::SetConfidence(level) => {
                let level = Scene::checked_confidence(level)?;
                editor.set(|it| &mut it.confidence, Some(level));
            }
            Command::SetEnclose(enclose) => editor.set(|it| &mut it.enclose, enclose),
            Command::SetOverlays(chosen) => self.overlays = in_order(chosen),
            Command::SetValue(value) => self.lesson.value = Some(value),
            Command::SetProgress(progress) => {
                if self.lesson.set_progress(progress) {
                    self.frame();
                }
            }
            Command::SetExample(index) => self.lesson.example = Some(index),
            Command::HoldView([cx, cy, extent]) => {
                self.lesson.held_view = Some(View::new(cx, cy, extent)?);
                self.frame();
            }
            Command::Highlight(term) => self.lesson.highlighted = term,
            Command::SetWeight(weight) => {
                self.theme.weight = positive("weight", weight)?.clamp(0.25, 8.0)
            }
            Command::UseWorker(enabled) => self.solver.use_worker(enabled),
        }
        Ok(true)
    }

    /// Finds what is under the pointer, for the lesson and for the editor.
    fn pointer(&mut self, pointer: Pointer) -> bool {
        if HAS_TEXT && self.drag_line(pointer) {
            return true;
        }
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
            let attempt = self.shown_attempt();
            let magnified = self.inset().map(|it| it.source(&state));
            (self.editor).hit_test(pointer, &draw::drawn_objects(&state, magnified), attempt)
        });
        self.lesson.example = example.or(self.lesson.example);
        self.editor.pointer(pointer, hit.flatten())
    }

    /// The student's ellipse, if it is on screen. Outside the lesson this needs no analysis.
    fn shown_attempt(&self) -> Option<Object> {
        let step = self.topic().and_then(|_| self.state().step)?;
        attempt::shown(step).map(|it| it.0.into())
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
        self.placements.get_mut().forget_inset();
    }
}

fn id_at(editor: &Editor, row: usize) -> Result<ObjectId, vesica::Error> {
    editor.scene().id_at(row).ok_or(vesica::Error::Value {
        field: "index",
        value: row as f64,
        expected: "less than the number of objects",
    })
}

fn in_order(overlays: Vec<Named<Overlay>>) -> Vec<Overlay> {
    Overlay::in_order(overlays.into_iter().map(|it| it.0))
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
