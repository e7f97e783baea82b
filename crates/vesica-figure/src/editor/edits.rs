//! The changes to a scene that are one undo step each, and stepping through their history.

use vesica::{DVec2, Ellipse};
use vesica_scene::{Color, Cut, Error, Scene, SceneEllipse};

use super::{
    Direction, Editor, NewObject,
    contents::{Contents, Edit},
    object::Object,
};

/// How far a copy lies from its original, in pixels.
const COPY_OFFSET: DVec2 = DVec2::new(18.0, 18.0);

impl Editor {
    pub fn open(&mut self, scene: Scene) -> Result<(), Error> {
        let scene_id = self.document.revision().number.wrapping_add(1);
        self.perform(Edit::Scene(Contents::new(scene, scene_id)?));
        self.on_new_scene();
        Ok(())
    }

    /// Opens a scene in place of the one just opened, with the same id and no further undo step.
    pub fn reopen(&mut self, scene: Scene) -> Result<(), Error> {
        if !self.document.is_just_opened() {
            return self.open(scene);
        }
        let contents = Contents::new(scene, self.document.scene_id())?;
        self.end_gesture();
        self.document.amend(contents);
        self.on_new_scene();
        Ok(())
    }

    /// Replaces the ellipses with those of `scene`, and the cuts too if it has any.
    pub fn set_ellipses(&mut self, mut scene: Scene) -> Result<(), Error> {
        if scene.cuts.is_empty() {
            scene.cuts.clone_from(&self.scene().cuts);
        }
        let edit = Edit::Inputs(Contents::new(scene, 0)?);
        self.perform_on_list(edit);
        Ok(())
    }

    pub fn set_cuts(&mut self, cuts: Vec<Cut>) -> Result<(), Error> {
        self.perform_on_list(self.document.contents().replacement_of_cuts(cuts)?);
        Ok(())
    }

    /// Adds the ellipses and cuts of `scene` after those that are there.
    pub fn add_inputs(&mut self, mut scene: Scene) -> Result<(), Error> {
        scene.ellipses.splice(..0, self.scene().ellipses.clone());
        scene.cuts.splice(..0, self.scene().cuts.clone());
        self.set_ellipses(scene)?;
        self.fit_all();
        Ok(())
    }

    /// `numbers` are those of [`SceneEllipse::numbers`] or [`Cut::numbers`].
    pub fn set_numbers(&mut self, index: usize, numbers: &[f64]) -> Result<(), Error> {
        let mut object = self.object(index)?;
        match (&mut object, numbers) {
            (Object::Ellipse(it), &[cx, cy, rx, ry, angle]) => {
                (it.cx, it.cy, it.rx, it.ry, it.angle) = (cx, cy, rx, ry, angle)
            }
            (Object::Ellipse(_), _) => return Err(Error::new("an ellipse takes five numbers")),
            (Object::Cut(it), _) => {
                let new = Cut::from_numbers(it.shape.kind(), numbers)?;
                (it.shape, it.x, it.y, it.angle) = (new.shape, new.x, new.y, new.angle);
            }
        }
        self.replace(Some(index), Some(object))
    }

    pub fn set_label(&mut self, index: usize, label: String) -> Result<(), Error> {
        let mut object = self.object(index)?;
        *object.label_and_color().0 = label;
        self.replace(Some(index), Some(object))
    }

    pub fn set_color(&mut self, index: usize, color: Option<Color>) -> Result<(), Error> {
        let mut object = self.object(index)?;
        *object.label_and_color().1 = color;
        self.replace(Some(index), Some(object))
    }

    /// Replaces the student's ellipse, or starts it over.
    pub fn set_attempt(&mut self, ellipse: Option<SceneEllipse>) -> Result<(), Error> {
        self.perform(Edit::attempt(ellipse)?);
        Ok(())
    }

    pub fn set_caption(&mut self, caption: String) -> Result<(), Error> {
        self.perform(Edit::Caption(Scene::checked_caption(caption)?));
        Ok(())
    }

    pub fn add(&mut self, kind: NewObject) -> Result<(), Error> {
        self.append(kind.place(self.scene(), &self.camera))
    }

    pub fn duplicate(&mut self) -> Result<(), Error> {
        let Some(index) = self.selected else {
            return Ok(());
        };
        let offset = self.camera.vector_to_plane(COPY_OFFSET);
        self.append(self.object(index)?.moved(offset, &self.camera))
    }

    pub fn delete(&mut self) -> Result<(), Error> {
        match self.selected.take() {
            Some(index) => self.replace(Some(index), None),
            None => Ok(()),
        }
    }

    /// Undoes or redoes one step, and makes sure that the result can be seen.
    pub fn step_history(&mut self, direction: Direction) {
        self.end_gesture();
        let Some(edit) = self.document.next_edit(direction) else {
            return;
        };
        let is_scene = matches!(edit, Edit::Scene(_));
        let (is_list, count) = (matches!(edit, Edit::Inputs(_)), self.scene().object_count());
        self.document.step(direction);
        if is_scene {
            return self.on_new_scene();
        }
        let is_renumbered = is_list || self.scene().object_count() != count;
        self.selected.take_if(|_| is_renumbered);
        self.needs_framing |= is_list;
        let ellipses = self.document.inputs().ellipses;
        let is_in_window = |it: &Ellipse| self.camera.overlaps(it.bounding_box());
        if !ellipses.is_empty() && !ellipses.iter().any(is_in_window) {
            self.document.settings().view = None;
            self.needs_framing = true;
        }
    }

    pub fn forget_history(&mut self) {
        self.document.forget_history();
    }

    /// Returns whether the edit changed anything. One that does not leaves a gesture going.
    fn perform(&mut self, edit: Edit) -> bool {
        let changes = self.document.would_change(&edit);
        if changes {
            self.end_gesture();
            self.document.perform(edit);
        }
        changes
    }

    /// An edit that replaces a whole list keeps the selection only if it is still of the same type.
    fn perform_on_list(&mut self, edit: Edit) {
        let is_cut = |it: &Self| it.selected >= Some(it.scene().ellipses.len());
        let was_cut = is_cut(self);
        if self.perform(edit) {
            let is_valid =
                self.selected < Some(self.scene().object_count()) && is_cut(self) == was_cut;
            self.selected.take_if(|_| !is_valid);
            self.needs_framing = true;
        }
    }

    /// See [`Contents::replacement`].
    fn replace(&mut self, index: Option<usize>, object: Option<Object>) -> Result<(), Error> {
        self.perform(self.document.contents().replacement(index, object)?);
        Ok(())
    }

    fn append(&mut self, object: Object) -> Result<(), Error> {
        let index = match object {
            Object::Ellipse(_) => self.scene().ellipses.len(),
            Object::Cut(_) => self.scene().object_count(),
        };
        self.replace(None, Some(object))?;
        self.selected = Some(index);
        Ok(())
    }

    fn object(&self, index: usize) -> Result<Object, Error> {
        Ok(Object::at(self.checked(index)?, self.scene()))
    }

    fn on_new_scene(&mut self) {
        (self.selected, self.follows_region, self.needs_framing) = (None, false, true);
    }
}
