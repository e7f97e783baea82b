//! A set-membership filter: predict, intersect, bound.

use vesica::{DMat2, DVec2, Ellipse, Input, Method, Outcome, bound_inputs};

use super::world::{BEACONS, Range, World};
use crate::simulation::{IN_RANGE, disc, smaller};

/// What a step made of its measurements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// They met the prediction.
    Consistent,
    /// They missed it, so some error has passed its bound. The filter started again from them alone.
    Restarted,
    /// They contradicted each other too, so the filter kept its prediction.
    Skipped,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SetFilter {
    /// The last bound, moved by the command and summed with the disturbance.
    pub prediction: Ellipse,
    pub bound: Ellipse,
    pub update: Update,
}

impl SetFilter {
    pub(super) fn new(start: Ellipse) -> Self {
        Self {
            prediction: start,
            bound: start,
            update: Update::Consistent,
        }
    }

    pub(super) fn next(
        &self,
        world: &World,
        command: DVec2,
        ranges: &[Range; BEACONS],
        method: Method,
    ) -> Self {
        let prediction = (self.bound.transform(DMat2::IDENTITY, command))
            .and_then(|moved| moved.sum(&disc(DVec2::ZERO, world.disturbance)))
            .expect(IN_RANGE);
        let mut next = Self::new(prediction);
        let inputs = next.inputs(world, ranges);
        let solve = |inputs| bound_inputs(inputs, &method.into()).expect(IN_RANGE);
        (next.bound, next.update) = match solve(&inputs) {
            Outcome::Empty { .. } => match solve(&inputs[1..]) {
                Outcome::Empty { .. } => (prediction, Update::Skipped),
                outcome => (smaller(world.discs(ranges)[0], &outcome), Update::Restarted),
            },
            outcome => (smaller(prediction, &outcome), Update::Consistent),
        };
        next
    }

    /// The prediction, the beacons' discs, and the outer walls.
    pub fn inputs(&self, world: &World, ranges: &[Range; BEACONS]) -> Vec<Input> {
        let ellipses = [self.prediction].into_iter().chain(world.discs(ranges));
        let walls = world.half_planes().map(Input::from);
        ellipses.map(Input::from).chain(walls).collect()
    }
}
