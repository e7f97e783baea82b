//! The robot's set-membership filter: the one that plays logs of ranges, with commands and walls.

use vesica::{Ellipse, Input, Method};
pub use vesica_ranges::filter::Update;
use vesica_ranges::filter::{Measurements, Outliers, predict};

use super::world::{BEACONS, Observation, Range, World};
use crate::simulation::{IN_RANGE, smaller};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SetFilter {
    /// The last bound, moved by the command and summed with the disturbance.
    pub prediction: Ellipse,
    /// After [`Update::Skipped`], the prediction.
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

    pub(super) fn next(&self, world: &World, seen: &Observation, method: Method) -> Self {
        let prediction = predict(&self.bound, seen.command, world.disturbance).expect(IN_RANGE);
        let discs = world.discs(&seen.ranges);
        let measurements = Measurements {
            discs: &discs,
            walls: &world.half_planes(),
            outliers: Outliers::AtMost(0),
            method,
        };
        let estimate = measurements.update(Some(prediction)).expect(IN_RANGE);
        let known = match estimate.update {
            Update::Restarted => discs[0],
            Update::Consistent | Update::Skipped => prediction,
        };
        Self {
            prediction,
            bound: estimate.outcome.map_or(known, |it| smaller(known, &it)),
            update: estimate.update,
        }
    }

    /// The prediction, the beacons' discs, and the outer walls.
    pub fn inputs(&self, world: &World, ranges: &[Range; BEACONS]) -> Vec<Input> {
        let ellipses = [self.prediction].into_iter().chain(world.discs(ranges));
        let walls = world.half_planes().map(Input::from);
        ellipses.map(Input::from).chain(walls).collect()
    }
}
