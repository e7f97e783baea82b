//! Updates the intersection during a gesture, in which only one ellipse changes.

use vesica::{Intersection, intersect_inputs};

use crate::{inputs::Inputs, revision::Moving};

/// With fewer sides than this, starting afresh takes well under a millisecond.
const MANY_SIDES: usize = 64;

/// Keeps the intersection of the resting inputs while an ellipse moves, if it has many sides.
#[derive(Default)]
pub(super) struct Incremental {
    /// How many sides the last region had.
    sides: usize,
    resting: Option<(Moving, Option<Intersection>)>,
}

impl Incremental {
    /// What [`intersect_inputs`] gives: to within rounding during a gesture, and else exactly.
    pub fn intersect(&mut self, inputs: Inputs, moving: Option<Moving>) -> Option<Intersection> {
        self.resting.take_if(|resting| Some(resting.0) != moving);
        if let Some(moving) =
            moving.filter(|it| self.sides >= MANY_SIDES && it.index < inputs.ellipses.len())
        {
            self.resting.get_or_insert_with(|| {
                let mut others = inputs.to_vec();
                others.remove(moving.index);
                (moving, intersect_inputs(&others).ok())
            });
        }
        let found = match &self.resting {
            Some((Moving { index, .. }, Some(Intersection::Region(region)))) => {
                region.clip_input(*index, inputs.get(*index))
            }
            _ => intersect_inputs(&inputs.to_vec()),
        };
        self.sides = match &found {
            Ok(Intersection::Region(region)) => region.sides().len(),
            _ => 0,
        };
        found.ok()
    }
}
