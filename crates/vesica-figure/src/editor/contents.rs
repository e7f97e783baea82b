//! All that undo can bring back, and the edits that change it.

use std::{mem, ops::Range};

use vesica_scene::{Error, Gaps, List, Object, ObjectId, Scene, SceneEllipse};

use crate::inputs::{self, Inputs};

#[derive(Clone, Default)]
pub(super) struct Contents {
    pub scene: Scene,
    pub inputs: Inputs,
    /// The student's own ellipse, once they have changed it. It is not one of the inputs.
    pub attempt: Option<SceneEllipse>,
    /// A unique id for each opened scene.
    pub scene_id: u32,
    /// See [`Figure::edit_revision`](crate::Figure::edit_revision). It leaves out a gesture that is still going on.
    pub edit_revision: u32,
}

/// A change. It holds only what it replaces, so a small one costs the same in a scene of any size.
pub(super) enum Edit {
    Splice(Splice),
    Attempt(Option<SceneEllipse>),
    Caption(String),
    Outliers(u32),
    /// Replaces all the objects, their gaps and the names of the results, and keeps the rest of the scene.
    Objects(Contents),
    /// The same for a new set of inputs, which also replaces the attempt.
    Inputs(Contents),
    Scene(Contents),
}

/// Replaces a range of one list of objects.
pub(super) struct Splice {
    list: List,
    range: Range<usize>,
    objects: Vec<Object>,
    /// The scene's gaps afterwards, if they change.
    pub gaps: Option<Gaps>,
}

impl Contents {
    pub fn new(scene: Scene, scene_id: u32) -> Result<Self, Error> {
        Scene::checked_m(scene.m.into())?;
        Ok(Self {
            inputs: Inputs::new(&scene)?,
            scene,
            scene_id,
            attempt: None,
            edit_revision: 0,
        })
    }

    /// Carries out an edit, and returns the edit that reverses it.
    pub fn apply(&mut self, mut edit: Edit) -> Edit {
        match &mut edit {
            Edit::Splice(splice) => self.apply_splice(splice),
            Edit::Attempt(attempt) => mem::swap(&mut self.attempt, attempt),
            Edit::Caption(caption) => mem::swap(&mut self.scene.caption, caption),
            Edit::Outliers(outliers) => mem::swap(&mut self.scene.outliers, outliers),
            Edit::Objects(other) => self.swap_objects(other),
            Edit::Inputs(other) => {
                self.swap_objects(other);
                mem::swap(&mut self.attempt, &mut other.attempt);
            }
            Edit::Scene(other) => mem::swap(self, other),
        }
        edit
    }

    fn swap_objects(&mut self, other: &mut Self) {
        let (ours, theirs) = (&mut self.scene, &mut other.scene);
        mem::swap(&mut ours.ellipses, &mut theirs.ellipses);
        mem::swap(&mut ours.cuts, &mut theirs.cuts);
        mem::swap(&mut ours.points, &mut theirs.points);
        mem::swap(&mut ours.guides, &mut theirs.guides);
        mem::swap(&mut ours.gaps, &mut theirs.gaps);
        mem::swap(&mut ours.names, &mut theirs.names);
        mem::swap(&mut self.inputs, &mut other.inputs);
    }

    /// Turns a splice into an edit with the same result that replaces all the objects. Unlike the
    /// splice, that one still has this result after the objects have changed in some other way.
    pub fn make_absolute(&self, edit: &mut Edit) {
        if let Edit::Splice(splice) = edit {
            let mut result = self.clone();
            result.apply_splice(splice);
            *edit = Edit::Objects(result);
        }
    }

    /// Carries out a splice, and turns it into its reverse.
    fn apply_splice(&mut self, splice: &mut Splice) {
        let (list, old) = (splice.list, splice.range.clone());
        let new = old.start..old.start + splice.objects.len();
        splice.objects = (self.scene).splice(list, old.clone(), mem::take(&mut splice.objects));
        splice.range = new.clone();
        if let Some(gaps) = &mut splice.gaps {
            mem::swap(&mut self.scene.gaps, gaps);
        }
        if list == List::Ellipses {
            let added = self.scene.ellipses[new.clone()].iter();
            let added = Vec::from_iter(added.filter_map(|it| it.to_ellipse().ok()));
            self.inputs.ellipses.splice(old.clone(), added);
        }
        if list == List::Cuts || old != new {
            self.inputs.set_cuts(&self.scene.cuts);
        }
    }

    /// Whether `edit` would leave the contents as they are.
    pub fn already_has(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Splice(it) => self.objects(it.list, it.range.clone()) == it.objects,
            Edit::Attempt(attempt) => self.attempt == *attempt,
            Edit::Caption(caption) => self.scene.caption == *caption,
            Edit::Outliers(outliers) => self.scene.outliers == *outliers,
            Edit::Objects(other) | Edit::Inputs(other) => {
                let (ours, theirs) = (&self.scene, &other.scene);
                (ours.ellipses == theirs.ellipses && ours.cuts == theirs.cuts)
                    && (ours.points == theirs.points && ours.guides == theirs.guides)
                    && ours.names == theirs.names
            }
            Edit::Scene(_) => false,
        }
    }

    /// The splice that puts `objects` in place of those in `range`. Fails if there would be too many.
    pub fn splice(
        &self,
        list: List,
        range: Range<usize>,
        objects: Vec<Object>,
    ) -> Result<Splice, Error> {
        let (mut ellipses, mut half_planes) =
            (self.inputs.ellipses.len(), self.inputs.half_planes.len());
        let count = self.scene.count(list) - range.len() + objects.len();
        let constraints = |objects: &[Object]| objects.iter().flat_map(Object::constraints).count();
        match list {
            List::Ellipses => ellipses = count,
            _ => {
                list.check_count(count)?;
                half_planes += constraints(&objects);
                half_planes -= constraints(&self.objects(list, range.clone()));
            }
        }
        inputs::check_count(ellipses, half_planes)?;
        Ok(Splice {
            list,
            range,
            objects,
            gaps: None,
        })
    }

    /// The edit that removes an object, and leaves a gap in its place.
    pub fn deletion(&self, id @ ObjectId { list, position }: ObjectId) -> Result<Edit, Error> {
        let scene = &self.scene;
        let mut splice = self.splice(list, position..position + 1, Vec::new())?;
        let gaps = splice.gaps.insert(scene.gaps.clone());
        gaps.record_deletion(scene.object(id).kind(), position, scene.count(list) - 1);
        Ok(Edit::Splice(splice))
    }

    fn objects(&self, list: List, range: Range<usize>) -> Vec<Object> {
        range.map(|it| self.scene.object(list.id(it))).collect()
    }
}

impl Edit {
    pub fn is_attempt(&self) -> bool {
        matches!(self, Self::Attempt(_))
    }

    pub fn changes_objects(&self) -> bool {
        !matches!(
            self,
            Self::Attempt(_) | Self::Caption(_) | Self::Outliers(_)
        )
    }

    /// Whether it changes what the solver intersects.
    pub fn changes_inputs(&self) -> bool {
        match self {
            Self::Splice(splice) => splice.list.holds_inputs(),
            Self::Outliers(_) => true,
            _ => self.changes_objects(),
        }
    }

    /// The number of objects that it holds.
    pub fn size(&self) -> usize {
        match self {
            Self::Attempt(_) | Self::Caption(_) | Self::Outliers(_) => 1,
            Self::Splice(splice) => splice.objects.len().max(1),
            Self::Objects(contents) | Self::Inputs(contents) | Self::Scene(contents) => {
                contents.scene.row_count()
            }
        }
    }
}
