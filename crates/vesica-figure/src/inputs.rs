//! What the solver intersects: the ellipses and half-planes that a scene's objects stand for.

use serde::{Deserialize, Serialize};
use vesica::{Ellipse, HalfPlane, Input, MAX_ELLIPSES};
use vesica_scene::{Error, List, Object, ObjectId, Scene};

/// A position among the solver's inputs, as the `vesica` crate gives it for a side or a witness.
/// [`Inputs::owner`] leads from there to the object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InputIndex(pub usize);

/// First the ellipses, then the first half-plane of each cut, and last the cuts' second half-planes.
/// Exported results are numbered in this order too.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Inputs {
    pub ellipses: Vec<Ellipse>,
    pub half_planes: Vec<HalfPlane>,
    /// For each input, the object that it comes from. The worker does not need this.
    #[serde(skip)]
    owners: Vec<ObjectId>,
}

impl Inputs {
    /// # Errors
    /// If the scene has too many objects, or an ellipse that is not valid.
    pub fn new(scene: &Scene) -> Result<Self, Error> {
        let mut inputs = Self {
            ellipses: scene.to_ellipses()?,
            ..Self::default()
        };
        List::Cuts.check_count(scene.cuts.len())?;
        inputs.set_cuts(&scene.cuts);
        check_count(inputs.ellipses.len(), inputs.half_planes.len())?;
        Ok(inputs)
    }

    /// Replaces the half-planes and the table of owners. Call it too if the count of ellipses changes.
    pub(crate) fn set_cuts(&mut self, cuts: &[Object]) {
        self.half_planes.clear();
        self.owners = Vec::from_iter((0..self.ellipses.len()).map(|it| List::Ellipses.id(it)));
        let constraints = Vec::from_iter(cuts.iter().map(Object::constraints));
        for rank in 0..constraints.iter().map(Vec::len).max().unwrap_or(0) {
            for (position, inputs) in constraints.iter().enumerate() {
                if let Some(&Input::HalfPlane(half_plane)) = inputs.get(rank) {
                    self.half_planes.push(half_plane);
                    self.owners.push(List::Cuts.id(position));
                }
            }
        }
    }

    pub fn count(&self) -> usize {
        self.ellipses.len() + self.half_planes.len()
    }

    pub fn indices(&self) -> impl Iterator<Item = InputIndex> + use<> {
        (0..self.count()).map(InputIndex)
    }

    pub fn half_plane_indices(&self) -> impl Iterator<Item = InputIndex> + use<> {
        (self.ellipses.len()..self.count()).map(InputIndex)
    }

    pub fn get(&self, InputIndex(index): InputIndex) -> Input {
        match self.ellipses.get(index) {
            Some(&ellipse) => ellipse.into(),
            None => self.half_planes[index - self.ellipses.len()].into(),
        }
    }

    pub(crate) fn to_vec(&self) -> Vec<Input> {
        self.indices().map(|index| self.get(index)).collect()
    }

    pub fn owner(&self, InputIndex(index): InputIndex) -> ObjectId {
        self.owners[index]
    }

    /// The owners of these inputs, in order and each once.
    pub(crate) fn owners(&self, indices: &mut dyn Iterator<Item = InputIndex>) -> Vec<ObjectId> {
        let mut owners = Vec::new();
        for owner in indices.map(|index| self.owner(index)) {
            if let Err(place) = owners.binary_search(&owner) {
                owners.insert(place, owner);
            }
        }
        owners
    }

    /// The input of an object that is an ellipse.
    pub(crate) fn of_ellipse(id: ObjectId) -> Option<InputIndex> {
        (id.list == List::Ellipses).then_some(InputIndex(id.position))
    }
}

/// Refuses more ellipses and half-planes than the geometry takes.
pub(crate) fn check_count(ellipses: usize, half_planes: usize) -> Result<(), Error> {
    match ellipses + half_planes {
        ..=MAX_ELLIPSES => Ok(()),
        _ if half_planes == 0 => Err(vesica::Error::TooManyEllipses(ellipses).into()),
        count => Err(vesica::Error::TooManyInputs(count).into()),
    }
}
