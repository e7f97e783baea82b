//! The inputs of a scene as geometry.
//!
//! They are numbered so that an ellipse or a cut has the same index for the editor as for the
//! solver: first the ellipses, then the first half-plane of each cut, and last the second
//! half-planes of the strips and wedges.

use serde::{Deserialize, Serialize};
use vesica::{Ellipse, HalfPlane, Input, MAX_ELLIPSES};
use vesica_scene::{Cut, Error};

/// One of the half-planes of a cut.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct CutHalfPlane {
    pub half_plane: HalfPlane,
    /// The cut's position among the cuts.
    pub cut: usize,
}

impl CutHalfPlane {
    /// The half-planes of `cuts`, in the order of the inputs.
    ///
    /// # Errors
    /// If there are too many cuts, or one is not valid.
    pub fn of(cuts: &[Cut]) -> Result<Vec<Self>, Error> {
        Cut::check_count(cuts.len())?;
        let (mut firsts, mut seconds) = (Vec::new(), Vec::new());
        for (cut, it) in cuts.iter().enumerate() {
            let mut half_planes = it.half_planes()?.map(|half_plane| Self { half_plane, cut });
            firsts.extend(half_planes.next());
            seconds.extend(half_planes.next());
        }
        firsts.append(&mut seconds);
        Ok(firsts)
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    pub ellipses: &'a [Ellipse],
    pub half_planes: &'a [CutHalfPlane],
}

impl Inputs<'_> {
    pub fn len(self) -> usize {
        self.ellipses.len() + self.half_planes.len()
    }

    pub fn get(self, index: usize) -> Input {
        match self.ellipses.get(index) {
            Some(&ellipse) => ellipse.into(),
            None => self.half_planes[index - self.ellipses.len()]
                .half_plane
                .into(),
        }
    }

    pub fn to_vec(self) -> Vec<Input> {
        (0..self.len()).map(|index| self.get(index)).collect()
    }

    /// The index of the ellipse or the cut that an input belongs to.
    pub fn owner(self, index: usize) -> usize {
        let first = self.ellipses.len();
        (index.checked_sub(first)).map_or(index, |it| first + self.half_planes[it].cut)
    }

    /// The owners of these inputs, in order and each once.
    pub fn owners(self, indices: &[usize]) -> Vec<usize> {
        let mut owners = Vec::new();
        for owner in indices.iter().map(|&index| self.owner(index)) {
            if let Err(place) = owners.binary_search(&owner) {
                owners.insert(place, owner);
            }
        }
        owners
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
