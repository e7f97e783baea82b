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
    pub fn intersect(&mut self, inputs: &Inputs, moving: Option<Moving>) -> Option<Intersection> {
        self.resting.take_if(|resting| Some(resting.0) != moving);
        let ellipse = moving.and_then(|it| Inputs::of_ellipse(it.object));
        if let Some((moving, index)) = moving.zip(ellipse).filter(|_| self.sides >= MANY_SIDES) {
            self.resting.get_or_insert_with(|| {
                let mut others = inputs.to_vec();
                others.remove(index.0);
                (moving, intersect_inputs(&others).ok())
            });
        }
        let found = match (&self.resting, ellipse) {
            (Some((_, Some(Intersection::Region(region)))), Some(index)) => {
                region.clip_input(index.0, inputs.get(index))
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
