//! The changes to a scene that are one undo step each, and stepping through their history.

use vesica::{DVec2, Ellipse, Method};
use vesica_scene::{
    Color, Error, List, Object, ObjectId, ObjectKind, Polyline, Scene, SceneEllipse, Tex, bail,
};

use super::{
    Direction, Editor,
    contents::{Contents, Edit},
    transform,
};

/// How far a copy lies from its original, in pixels.
const COPY_OFFSET: DVec2 = DVec2::new(18.0, 18.0);
/// After this many such offsets a new object would be out of the window, so it stays where it is.
const MAX_OFFSETS: usize = 64;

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
        self.document.replace_opened(contents);
        self.on_new_scene();
        Ok(())
    }

    pub fn set_numbers(&mut self, id: ObjectId, numbers: &[f64]) -> Result<(), Error> {
        self.reshape(id, self.scene().object(id).with_numbers(numbers)?)
    }

    pub fn set_polyline(&mut self, id: ObjectId, polyline: Polyline) -> Result<(), Error> {
        let old = self.scene().object(id);
        if old.polyline().is_none() {
            bail!("only a path has points");
        }
        self.reshape(id, old.with_polyline(polyline))
    }

    pub fn set_label(&mut self, id: ObjectId, label: String) -> Result<(), Error> {
        let mut object = self.scene().object(id);
        object.label = label;
        self.replace(id, object)
    }

    pub fn set_color(&mut self, id: ObjectId, color: Option<Color>) -> Result<(), Error> {
        let mut object = self.scene().object(id);
        object.color = color.filter(|_| id.list.has_colors());
        self.replace(id, object)
    }

    pub fn set_tex(&mut self, id: ObjectId, tex: Tex) -> Result<(), Error> {
        let mut object = self.scene().object(id);
        object.tex = tex;
        self.replace(id, object)
    }

    pub fn set_locked(&mut self, id: ObjectId, locked: bool) -> Result<(), Error> {
        let mut object = self.scene().object(id);
        object.locked = locked;
        self.replace(id, object)
    }

    /// Makes an ellipse the last guide, or such a guide the last ellipse, and selects it.
    pub fn toggle_guide(&mut self, id: ObjectId) -> Result<(), Error> {
        let Some(toggled) = self.scene().object(id).with_guide_toggled() else {
            bail!("only an ellipse can become a guide, or stop being one");
        };
        let (list, mut contents) = (toggled.kind().list, self.document.contents().clone());
        let end = contents.scene.count(list);
        contents.apply(contents.deletion(id)?);
        contents.apply(Edit::Splice(contents.splice(
            list,
            end..end,
            vec![toggled],
        )?));
        self.perform(Edit::Objects(contents));
        self.selected = Some(list.id(end));
        Ok(())
    }

    /// Replaces the student's ellipse, or starts it over. `shown` is the one on screen, if any.
    pub fn set_attempt(
        &mut self,
        ellipse: Option<SceneEllipse>,
        shown: Option<Object>,
    ) -> Result<(), Error> {
        ellipse.as_ref().map(SceneEllipse::to_ellipse).transpose()?;
        self.perform(Edit::Attempt(ellipse.clone()));
        if let Some((old, new)) = shown.zip(ellipse) {
            self.follow(&old, &new.into());
        }
        Ok(())
    }

    pub fn set_caption(&mut self, caption: String) -> Result<(), Error> {
        self.perform(Edit::Caption(Scene::checked_caption(caption)?));
        Ok(())
    }

    /// Sets the number of outliers as its author gives it.
    pub fn set_outliers(&mut self, outliers: u32) {
        self.document.set_outliers(outliers, false);
        self.needs_framing |= self.follows_region;
    }

    /// Sets it as a person chooses it. A method that takes no outliers gives way to the paper's.
    pub fn choose_outliers(&mut self, outliers: u32) {
        self.end_gesture();
        self.document.set_outliers(outliers, true);
        self.needs_framing |= self.follows_region;
        if outliers > 0 && !self.scene().method.takes_outliers() {
            self.set(|it| &mut it.method, Method::TangentPolygon);
        }
    }

    pub fn add(&mut self, kind: &'static ObjectKind) -> Result<(), Error> {
        let count = self.scene().count(kind.list);
        self.append(transform::placed(kind, count, &self.camera)?)
    }

    pub fn duplicate(&mut self) -> Result<(), Error> {
        let Some(id) = self.selected else {
            return Ok(());
        };
        let mut copy = self.scene().object(id);
        copy.locked = false;
        self.append(copy)
    }

    /// Removes what is selected, unless it is locked.
    pub fn delete(&mut self) -> Result<(), Error> {
        let is_unlocked = |id: &mut ObjectId| !self.document.scene().is_locked(*id);
        if let Some(id) = self.selected.take_if(is_unlocked) {
            self.perform(self.document.contents().deletion(id)?);
        }
        Ok(())
    }

    /// Undoes or redoes one step, and makes sure that the result can be seen.
    pub fn step_history(&mut self, direction: Direction) {
        self.end_gesture();
        let Some(edit) = self.document.next_edit(direction) else {
            return;
        };
        let is_scene = matches!(edit, Edit::Scene(_));
        let counts = |scene: &Scene| List::ALL.map(|list| scene.count(list));
        let (is_list, old_counts) = (matches!(edit, Edit::Inputs(_)), counts(self.scene()));
        self.document.step(direction);
        if is_scene {
            return self.on_new_scene();
        }
        let is_renumbered = is_list || counts(self.scene()) != old_counts;
        self.selected.take_if(|_| is_renumbered);
        self.needs_framing |= is_list;
        let ellipses = &self.document.inputs().ellipses;
        let is_in_window = |it: &Ellipse| self.camera.overlaps(it.bounding_box());
        if !ellipses.is_empty() && !ellipses.iter().any(is_in_window) {
            self.document.set(|it| &mut it.view, None);
            self.needs_framing = true;
        }
    }

    pub fn forget_history(&mut self) {
        self.document.forget_history();
    }

    /// Returns whether the edit changed anything. One that does not leaves a gesture going.
    pub(super) fn perform(&mut self, edit: Edit) -> bool {
        let changes = self.document.would_change(&edit);
        if changes && self.is_amending && matches!(edit, Edit::Splice(_) | Edit::Objects(_)) {
            self.amend(edit);
        } else if changes {
            self.end_gesture();
            self.document.perform(edit);
        }
        changes
    }

    fn reshape(&mut self, id: ObjectId, new: Object) -> Result<(), Error> {
        let old = self.scene().object(id);
        if old.locked {
            bail!("it is locked; unlock it first");
        }
        self.replace(id, new.clone())?;
        self.follow(&old, &new);
        Ok(())
    }

    fn replace(&mut self, id: ObjectId, object: Object) -> Result<(), Error> {
        self.perform(self.document.replacement(id, object)?);
        Ok(())
    }

    /// An object that would lie exactly on another is moved on, as a copy is.
    fn append(&mut self, mut object: Object) -> Result<(), Error> {
        let (list, offset) = (object.kind().list, self.camera.vector_to_plane(COPY_OFFSET));
        for _ in 0..MAX_OFFSETS {
            if !self
                .scene()
                .objects(list)
                .any(|it| is_same_shape(&it, &object))
            {
                break;
            }
            object = transform::moved(&object, offset, &self.camera)?;
        }
        let end = self.scene().count(list);
        let splice = self
            .document
            .contents()
            .splice(list, end..end, vec![object]);
        self.perform(Edit::Splice(splice?));
        self.selected = Some(list.id(end));
        Ok(())
    }

    fn on_new_scene(&mut self) {
        (self.selected, self.follows_region, self.needs_framing) = (None, false, true);
    }
}

fn is_same_shape(a: &Object, b: &Object) -> bool {
    a.kind() == b.kind() && a.numbers() == b.numbers() && a.polyline() == b.polyline()
}
