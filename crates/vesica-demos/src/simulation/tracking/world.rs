//! The room, the robot's driver, and the errors of its ranges.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, HalfPlane, Method};
use vesica_scene::SplitMix64;

use crate::simulation::{IN_RANGE, disc, noise};

pub const BEACONS: usize = 3;

/// The steps in one lap of the robot's own route.
const LAP: f64 = 260.0;
/// A command covers this share of the way to the goal, and the goal is 1/GAIN steps ahead on the route.
const GAIN: f64 = 0.1;
const MAX_SPEED: f64 = 0.35;
/// A command ends this far from every wall, which is more than any disturbance.
const CLEARANCE: f64 = 0.6;
/// With [`Noise::Walls`], the least and the most error of a clear and of a blocked path, as shares
/// of [`World::error`].
const CLEAR_PATH: [f64; 2] = [0.0, 0.25];
const BLOCKED_PATH: [f64; 2] = [0.5, 1.0];
/// With [`Noise::Gaussian`], [`World::error`] is this many standard deviations.
const DEVIATIONS: f64 = 3.0;

/// How ranges err.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Noise {
    /// A little too long in the open, and much too long through an inner wall.
    Walls,
    /// Too long by a uniform amount, whatever the path.
    Uniform,
    /// Unbiased and normal, and so with no bound.
    Gaussian,
}

impl Noise {
    pub const ALL: [Self; 3] = [Self::Walls, Self::Uniform, Self::Gaussian];
}

/// A measured distance to a beacon.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Range {
    pub length: f64,
    /// An inner wall made it longer. No filter is told this.
    pub is_blocked: bool,
}

/// What the filters are told in a step.
pub struct Observation {
    /// The move that the robot was asked to make.
    pub command: DVec2,
    pub ranges: [Range; BEACONS],
}

/// All that decides a step.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct World {
    pub seed: u32,
    /// The room is the rectangle from the origin to this corner.
    pub corner: DVec2,
    pub beacons: [DVec2; BEACONS],
    /// The ends of each inner wall. The filters know only the outer ones.
    pub walls: [[DVec2; 2]; 2],
    /// Where the robot is steered to. With none, it follows its own route.
    pub goal: Option<DVec2>,
    /// Where the robot is put in this step, unknown to the filters.
    pub placed: Option<DVec2>,
    pub noise: Noise,
    /// The largest error of a range, or three standard deviations.
    pub error: f64,
    /// Each step ends at most this far from where it was commanded to.
    pub disturbance: f64,
    /// The Kalman filter takes its ranges' variance to be this many times the true one.
    pub inflation: f64,
    /// The methods of the two set-membership filters.
    pub methods: [Method; 2],
}

impl World {
    pub const DEFAULT: Self = Self {
        seed: 1,
        corner: DVec2::new(24.0, 18.0),
        beacons: [
            DVec2::new(1.5, 1.5),
            DVec2::new(22.5, 3.0),
            DVec2::new(11.0, 16.8),
        ],
        walls: [
            [DVec2::new(8.5, 6.5), DVec2::new(8.5, 11.5)],
            [DVec2::new(12.5, 8.0), DVec2::new(17.0, 8.0)],
        ],
        goal: None,
        placed: None,
        noise: Noise::Walls,
        error: 2.0,
        disturbance: 0.15,
        inflation: 1.0,
        methods: [Method::TangentPolygon, Method::SProcedure],
    };

    /// The nearest point of the room.
    pub fn inside(&self, point: DVec2) -> DVec2 {
        // Not on the wall itself, where rounding could leave the robot outside a bound.
        const GAP: f64 = 0.01;
        point.clamp(DVec2::splat(GAP), self.corner - GAP)
    }

    /// The robot's own route: a loop around the middle of the room.
    pub fn route(&self, step: u32) -> DVec2 {
        let around = DVec2::from_angle(TAU * (f64::from(step) / LAP - 0.25));
        self.corner * (0.5 + around * DVec2::new(0.38, 0.33))
    }

    /// Where the robot heads in this step.
    pub fn goal_at(&self, step: u32) -> DVec2 {
        self.inside(self.goal.unwrap_or(self.route(step + (1.0 / GAIN) as u32)))
    }

    /// Moves the robot by one step. Returns where it then is, and what is observed of that.
    pub(super) fn advance(&self, robot: DVec2, step: u32) -> (DVec2, Observation) {
        let mut random = SplitMix64::keyed(&[self.seed, step]);
        let command = self.command(robot, step);
        let moved = robot + command + noise::in_disc(&mut random) * self.disturbance;
        // The command ends inside the room, so stopping at a wall only shortens the disturbance.
        let robot = self.inside(self.placed.unwrap_or(moved));
        let ranges = self.measure(robot, &mut random);
        (robot, Observation { command, ranges })
    }

    /// The move toward the goal, which slides along any wall in the way.
    fn command(&self, robot: DVec2, step: u32) -> DVec2 {
        let mut to = robot + ((self.goal_at(step) - robot) * GAIN).clamp_length_max(MAX_SPEED);
        for [start, end] in self.walls {
            let way = end - start;
            let along = (to - start).dot(way) / way.length_squared().max(f64::MIN_POSITIVE);
            let nearest = start + way * along.clamp(0.0, 1.0);
            if to.distance(nearest) < CLEARANCE {
                to = nearest + (to - nearest).normalize_or(DVec2::X) * CLEARANCE;
            }
        }
        to.clamp(DVec2::splat(CLEARANCE), self.corner - CLEARANCE) - robot
    }

    fn measure(&self, robot: DVec2, random: &mut SplitMix64) -> [Range; BEACONS] {
        self.beacons.map(|beacon| {
            let is_blocked = self.is_blocked([robot, beacon]);
            let [low, high] = if is_blocked { BLOCKED_PATH } else { CLEAR_PATH };
            let share = match self.noise {
                Noise::Walls => random.uniform(low, high),
                Noise::Uniform => random.uniform(0.0, 1.0),
                Noise::Gaussian => noise::normal(random).x / DEVIATIONS,
            };
            let length = robot.distance(beacon) + share * self.error;
            Range { length, is_blocked }
        })
    }

    /// Whether an inner wall lengthens the range along `path`.
    pub fn is_blocked(&self, path: [DVec2; 2]) -> bool {
        let divides = |[from, to]: [DVec2; 2], [a, b]: [DVec2; 2]| {
            (to - from).perp_dot(a - from) * (to - from).perp_dot(b - from) < 0.0
        };
        let crosses = |&wall: &[DVec2; 2]| divides(wall, path) && divides(path, wall);
        self.noise == Noise::Walls && self.walls.iter().any(crosses)
    }

    /// The true mean and variance of the ranges' errors, when this share of them is blocked.
    pub(super) fn error_moments(&self, blocked_share: f64) -> (f64, f64) {
        // The mean, and the mean square, of a uniform distribution.
        let uniform = |[a, b]: [f64; 2]| DVec2::new((a + b) / 2.0, (a * a + a * b + b * b) / 3.0);
        let DVec2 { x: mean, y: square } = match self.noise {
            Noise::Walls => uniform(CLEAR_PATH).lerp(uniform(BLOCKED_PATH), blocked_share),
            Noise::Uniform => uniform([0.0, 1.0]),
            Noise::Gaussian => DVec2::new(0.0, DEVIATIONS.powi(-2)),
        };
        let variance = square - mean * mean;
        (mean * self.error, variance * self.error.powi(2))
    }

    /// The disc around each beacon that a set-membership filter takes to hold the robot.
    pub fn discs(&self, ranges: &[Range; BEACONS]) -> [Ellipse; BEACONS] {
        // Only Gaussian noise can make a range too short.
        let margin = f64::from(self.noise == Noise::Gaussian) * self.error;
        std::array::from_fn(|index| disc(self.beacons[index], ranges[index].length + margin))
    }

    /// The outer walls: left, bottom, right and top.
    pub fn half_planes(&self) -> [HalfPlane; 4] {
        [DVec2::NEG_X, DVec2::NEG_Y, DVec2::X, DVec2::Y].map(|normal| {
            HalfPlane::through(self.corner * normal.max(DVec2::ZERO), normal).expect(IN_RANGE)
        })
    }
}
