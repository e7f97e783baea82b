//! What one picture hands to the next, so that the inset and the labels hold still.

use super::{
    inset::{Inset, InsetPlacement},
    labels::Spots,
};
use crate::{rect::Rect, state::State};

/// Where the last picture put its inset and its labels. The default has no past, and suits an export.
#[derive(Clone, Default)]
pub(crate) struct Placements {
    /// The parts of the window that text or controls lie over.
    pub covered: Vec<Rect>,
    /// A drag, a pan or a held key is going on.
    pub in_gesture: bool,
    inset: InsetPlacement,
    pub(super) labels: Spots,
    pub(super) inset_labels: Spots,
}

impl Placements {
    /// The inset that is on screen.
    pub fn inset(&self) -> Option<Inset> {
        self.inset.shown
    }

    /// Lets the next picture choose a new corner, as suits a new scene or window.
    pub fn forget_inset(&mut self) {
        self.inset = InsetPlacement::default();
    }

    /// Places the inset for `state`. Outside a gesture, labels return to their best spots.
    pub(super) fn start_picture(&mut self, state: &State) {
        self.inset.update(state, &self.covered, self.in_gesture);
        if !self.in_gesture {
            self.labels.clear();
            self.inset_labels.clear();
        }
    }
}
