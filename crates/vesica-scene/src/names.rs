//! What an author calls the region and the bound.

use crate::Tex;

/// A name in two forms, either of which may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Name {
    /// Plain text, which is spoken. It is also drawn if there is no `tex`.
    pub label: String,
    /// A formula to draw.
    pub tex: Tex,
}

/// Without a name, neither is labelled in the picture.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ResultNames {
    pub region: Name,
    pub bound: Name,
}

impl Name {
    pub fn is_empty(&self) -> bool {
        self.label.is_empty() && self.tex.is_empty()
    }
}

impl ResultNames {
    pub fn is_empty(&self) -> bool {
        self.region.is_empty() && self.bound.is_empty()
    }

    /// Each name, with its key in JSON.
    pub(crate) fn entries(&self) -> [(&'static str, &Name); 2] {
        [("region", &self.region), ("bound", &self.bound)]
    }
}
