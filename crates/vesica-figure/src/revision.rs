//! Identifies a state of the inputs, so that caches can tell whether they still apply.

use serde::{Deserialize, Serialize};
use vesica_scene::ObjectId;

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Revision {
    /// Goes up whenever the ellipses or the cuts change.
    pub number: u32,
    /// Set while a gesture is changing one of them.
    pub moving: Option<Moving>,
}

/// Stays the same for as long as a gesture changes one input, and all the others are at rest.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moving {
    pub object: ObjectId,
    /// The number of the revision since which that is so.
    pub since: u32,
}
