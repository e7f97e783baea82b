//! The intersection from one moment of a gesture to the next.

use serde::{Deserialize, Serialize};
use vesica::{Ellipse, Intersection};

/// With fewer arcs than this, starting afresh takes well under a millisecond.
const MANY_ARCS: usize = 64;

/// Tells one state of the ellipses from another.
#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Moment {
    pub revision: u32,
    pub gesture: Option<Gesture>,
}

/// Stays the same while only one ellipse changes.
#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Gesture {
    /// The revision that it started from.
    pub base: u32,
    pub moving: usize,
}

/// Keeps the intersection of the resting ellipses for the length of a gesture, where that pays.
#[derive(Default)]
pub(crate) struct Tracker {
    /// How many arcs the last region had.
    arcs: usize,
    resting: Option<(Gesture, Option<Intersection>)>,
}

impl Tracker {
    /// What [`vesica::intersect`] gives: to within rounding during a gesture, and else exactly.
    pub fn intersect(&mut self, ellipses: &[Ellipse], moment: Moment) -> Option<Intersection> {
        self.resting
            .take_if(|(gesture, _)| Some(*gesture) != moment.gesture);
        if let Some(gesture) = moment.gesture.filter(|_| self.arcs >= MANY_ARCS) {
            self.resting.get_or_insert_with(|| {
                let mut others = ellipses.to_vec();
                others.remove(gesture.moving);
                (gesture, vesica::intersect(&others).ok())
            });
        }
        let found = match &self.resting {
            Some((Gesture { moving, .. }, Some(Intersection::Region(region)))) => {
                region.clip(*moving, ellipses[*moving])
            }
            _ => vesica::intersect(ellipses),
        };
        self.arcs = match &found {
            Ok(Intersection::Region(region)) => region.arcs().len(),
            _ => 0,
        };
        found.ok()
    }
}
