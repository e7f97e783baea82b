//! All that undo can bring back, and the edits that change it.

use std::{mem, ops::Range};

use vesica::Ellipse;
use vesica_scene::{Cut, Error, Scene, SceneEllipse};

use super::object::Object;
use crate::inputs::{self, CutHalfPlane};

#[derive(Default)]
pub(super) struct Contents {
    pub scene: Scene,
    /// The scene's ellipses as geometry.
    pub geometry: Vec<Ellipse>,
    pub half_planes: Vec<CutHalfPlane>,
    /// The student's own ellipse, once they have changed it. It is not one of the inputs.
    pub attempt: Option<SceneEllipse>,
    /// Tells this scene from the others that have been opened.
    pub scene_id: u32,
    /// Goes up whenever the inputs change.
    pub revision: u32,
}

/// A change. It holds only what it replaces, so a small one costs the same in a scene of any size.
pub(super) enum Edit {
    Splice(Range<usize>, Vec<SceneEllipse>, Vec<Ellipse>),
    /// Replaces all the cuts, of which there are few.
    Cuts(Vec<Cut>, Vec<CutHalfPlane>),
    Attempt(Option<SceneEllipse>),
    Caption(String),
    /// Replaces all the ellipses, the cuts and the attempt, and keeps the scene's settings.
    Inputs(Contents),
    Scene(Contents),
}

impl Contents {
    pub fn new(scene: Scene, scene_id: u32) -> Result<Self, Error> {
        Scene::checked_m(scene.m.into())?;
        let (geometry, half_planes) = (scene.to_ellipses()?, CutHalfPlane::of(&scene.cuts)?);
        inputs::check_count(geometry.len(), half_planes.len())?;
        Ok(Self {
            geometry,
            half_planes,
            scene,
            scene_id,
            ..Self::default()
        })
    }

    /// Carries out an edit, and returns the edit that reverses it.
    pub fn apply(&mut self, mut edit: Edit) -> Edit {
        let changes_inputs = !matches!(edit, Edit::Attempt(_) | Edit::Caption(_));
        let revision = self.revision.wrapping_add(changes_inputs.into());
        match &mut edit {
            Edit::Splice(range, ellipses, geometry) => {
                let replaced = mem::replace(range, range.start..range.start + ellipses.len());
                let (new_ellipses, new_geometry) = (mem::take(ellipses), mem::take(geometry));
                ellipses.extend(self.scene.ellipses.splice(replaced.clone(), new_ellipses));
                geometry.extend(self.geometry.splice(replaced, new_geometry));
            }
            Edit::Cuts(cuts, half_planes) => {
                mem::swap(&mut self.scene.cuts, cuts);
                mem::swap(&mut self.half_planes, half_planes);
            }
            Edit::Attempt(attempt) => mem::swap(&mut self.attempt, attempt),
            Edit::Caption(caption) => mem::swap(&mut self.scene.caption, caption),
            Edit::Inputs(other) => {
                mem::swap(&mut self.scene.ellipses, &mut other.scene.ellipses);
                mem::swap(&mut self.geometry, &mut other.geometry);
                mem::swap(&mut self.scene.cuts, &mut other.scene.cuts);
                mem::swap(&mut self.half_planes, &mut other.half_planes);
                mem::swap(&mut self.attempt, &mut other.attempt);
            }
            Edit::Scene(other) => mem::swap(self, other),
        }
        self.revision = revision;
        edit
    }

    /// Whether `edit` would leave the contents as they are.
    pub fn already_has(&self, edit: &Edit) -> bool {
        match edit {
            Edit::Splice(range, ellipses, _) => self.scene.ellipses[range.clone()] == *ellipses,
            Edit::Cuts(cuts, _) => self.scene.cuts == *cuts,
            Edit::Attempt(attempt) => self.attempt == *attempt,
            Edit::Caption(caption) => self.scene.caption == *caption,
            Edit::Inputs(other) => {
                self.scene.ellipses == other.scene.ellipses && self.scene.cuts == other.scene.cuts
            }
            Edit::Scene(_) => false,
        }
    }

    /// The edit that puts `object` in place of the one at `index`. With no index it adds the
    /// object after the others of its type, and with no object it removes the one at `index`.
    pub fn replacement(&self, index: Option<usize>, object: Option<Object>) -> Result<Edit, Error> {
        let count = self.geometry.len();
        let range =
            |first: usize, end: usize| index.map_or(end..end, |it| it - first..it - first + 1);
        let cuts_with = |cut: Option<Cut>| {
            let mut cuts = self.scene.cuts.clone();
            cuts.splice(range(count, cuts.len()), cut);
            self.replacement_of_cuts(cuts)
        };
        match object {
            Some(Object::Ellipse(ellipse)) => {
                inputs::check_count(count + usize::from(index.is_none()), self.half_planes.len())?;
                let geometry = ellipse.to_ellipse()?;
                Ok(Edit::Splice(range(0, count), vec![ellipse], vec![geometry]))
            }
            Some(Object::Cut(cut)) => cuts_with(Some(cut)),
            None if index >= Some(count) => cuts_with(None),
            None => Ok(Edit::Splice(range(0, count), Vec::new(), Vec::new())),
        }
    }

    pub fn replacement_of_cuts(&self, cuts: Vec<Cut>) -> Result<Edit, Error> {
        let half_planes = CutHalfPlane::of(&cuts)?;
        inputs::check_count(self.geometry.len(), half_planes.len())?;
        Ok(Edit::Cuts(cuts, half_planes))
    }
}

impl Edit {
    pub fn attempt(ellipse: Option<SceneEllipse>) -> Result<Self, Error> {
        ellipse.as_ref().map(SceneEllipse::to_ellipse).transpose()?;
        Ok(Self::Attempt(ellipse))
    }

    pub fn is_attempt(&self) -> bool {
        matches!(self, Self::Attempt(_))
    }

    /// The number of ellipses and cuts that it holds.
    pub fn size(&self) -> usize {
        match self {
            Self::Splice(..) | Self::Attempt(_) | Self::Caption(_) => 1,
            Self::Cuts(cuts, _) => cuts.len(),
            Self::Inputs(contents) | Self::Scene(contents) => {
                contents.geometry.len() + contents.scene.cuts.len()
            }
        }
    }
}
