//! The ellipses and cuts of a scene as one list, in which the ellipses come first.

use crate::{Cut, Scene, SceneEllipse};

/// An ellipse or a cut of a scene.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SceneObject<'a> {
    /// An ellipse.
    Ellipse(&'a SceneEllipse),
    /// A cut, with its position among the cuts.
    Cut(&'a Cut, usize),
}

impl Scene {
    /// The number of ellipses and cuts.
    pub fn object_count(&self) -> usize {
        self.ellipses.len() + self.cuts.len()
    }

    /// The ellipse or cut at `index`.
    ///
    /// # Panics
    /// Unless `index` is less than [`Scene::object_count`].
    pub fn object(&self, index: usize) -> SceneObject<'_> {
        match index.checked_sub(self.ellipses.len()) {
            None => SceneObject::Ellipse(&self.ellipses[index]),
            Some(position) => SceneObject::Cut(&self.cuts[position], position),
        }
    }
}

impl<'a> SceneObject<'a> {
    /// Plain text; empty for none.
    pub fn label(self) -> &'a str {
        match self {
            Self::Ellipse(ellipse) => &ellipse.label,
            Self::Cut(cut, _) => &cut.label,
        }
    }
}
