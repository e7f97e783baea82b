//! A robot in a room, tracked from its commands and its ranges to three beacons.
//!
//! Two set-membership filters and an extended Kalman filter get the same commands and ranges.

mod kalman;
mod set_filter;
mod world;

use vesica::{DVec2, Ellipse};
use vesica_scene::SplitMix64;

use super::{Tally, disc, noise};
use kalman::Kalman;
pub use set_filter::{SetFilter, Update};
pub use world::{BEACONS, Noise, Range, World};

/// At the start, the robot is known to be in a disc of this radius.
const START_RADIUS: f64 = 2.0;

/// The robot and the filters after some number of steps.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub step: u32,
    /// The true position.
    pub robot: DVec2,
    /// The ranges of this step. Step 0 has none.
    pub ranges: Option<[Range; BEACONS]>,
    /// One for each of the world's methods.
    pub filters: [SetFilter; 2],
    /// For the two set-membership filters, and then the Kalman filter.
    pub tallies: [Tally; 3],
    kalman: Kalman,
    /// How many of all the ranges so far went through a wall.
    blocked: u32,
}

impl Frame {
    pub fn first(world: &World) -> Self {
        let robot = world.inside(world.placed.unwrap_or(world.route(0)));
        let offset = noise::in_disc(&mut SplitMix64::keyed(&[world.seed, 0])) * START_RADIUS;
        Self {
            step: 0,
            robot,
            ranges: None,
            filters: [SetFilter::new(disc(robot + offset, START_RADIUS)); 2],
            tallies: Default::default(),
            kalman: Kalman::new(robot + offset, START_RADIUS),
            blocked: 0,
        }
    }

    /// One step later. `world` is as it stands at that step.
    pub fn next(&self, world: &World) -> Self {
        let step = self.step + 1;
        let (robot, seen) = world.advance(self.robot, step);
        let (command, ranges) = (seen.command, seen.ranges);
        let blocked = self.blocked + ranges.iter().filter(|it| it.is_blocked).count() as u32;
        let blocked_share = f64::from(blocked) / f64::from(step * BEACONS as u32);
        let mut frame = Self {
            step,
            robot,
            ranges: Some(ranges),
            filters: [0, 1]
                .map(|index| self.filters[index].next(world, &seen, world.methods[index])),
            tallies: self.tallies,
            kalman: self.kalman.next(world, command, &ranges, blocked_share),
            blocked,
        };
        let ellipses = frame.ellipses();
        for (tally, ellipse) in frame.tallies.iter_mut().zip(&ellipses) {
            tally.record(Some(ellipse), robot);
        }
        frame
    }

    /// In the order of [`Frame::tallies`].
    pub fn ellipses(&self) -> [Ellipse; 3] {
        let [first, second] = self.filters.map(|it| it.bound);
        [first, second, self.kalman.ellipse()]
    }
}

/// Every frame of a world that does not change, without end.
pub fn run(world: &World) -> impl Iterator<Item = Frame> {
    std::iter::successors(Some(Frame::first(world)), |frame| Some(frame.next(world)))
}
