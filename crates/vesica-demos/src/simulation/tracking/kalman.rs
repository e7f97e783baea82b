//! An extended Kalman filter for the robot's position.
//!
//! It is tuned as well as it can be without knowing which paths are blocked: it is given the true
//! covariance of the start and of the disturbance, and the true mean and variance of the ranges' errors.

use vesica::{DMat2, DVec2, Ellipse};

use super::world::{BEACONS, Range, World};
use crate::simulation::{CONFIDENCE, IN_RANGE};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Kalman {
    mean: DVec2,
    covariance: DMat2,
}

impl Kalman {
    /// For a robot that is anywhere in this disc.
    pub fn new(center: DVec2, radius: f64) -> Self {
        Self {
            mean: center,
            covariance: covariance_of_disc(radius),
        }
    }

    /// `blocked_share` is the share of all ranges so far that went through a wall.
    pub fn next(
        &self,
        world: &World,
        command: DVec2,
        ranges: &[Range; BEACONS],
        blocked_share: f64,
    ) -> Self {
        let mut mean = self.mean + command;
        let mut covariance = self.covariance + covariance_of_disc(world.disturbance);
        let (bias, variance) = world.error_moments(blocked_share);
        for (&beacon, range) in world.beacons.iter().zip(ranges) {
            let gradient = (mean - beacon).normalize_or_zero();
            let spread = covariance * gradient;
            let gain = spread / (gradient.dot(spread) + variance * world.inflation);
            mean += gain * (range.length - bias - mean.distance(beacon));
            covariance -= DMat2::from_cols(gain * spread.x, gain * spread.y);
        }
        Self { mean, covariance }
    }

    pub fn ellipse(&self) -> Ellipse {
        Ellipse::from_covariance(self.mean, self.covariance, CONFIDENCE).expect(IN_RANGE)
    }
}

/// The covariance of a point that is uniform in a disc.
fn covariance_of_disc(radius: f64) -> DMat2 {
    DMat2::IDENTITY * (radius * radius / 4.0)
}
