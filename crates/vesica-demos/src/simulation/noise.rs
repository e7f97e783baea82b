//! Random errors.

use std::f64::consts::TAU;

use vesica::DVec2;
use vesica_scene::SplitMix64;

/// A point that is uniform in the unit disc. Each coordinate has the variance 1/4.
pub fn in_disc(random: &mut SplitMix64) -> DVec2 {
    direction(random) * random.uniform(0.0, 1.0).sqrt()
}

/// Two independent standard normal numbers, by the method of Box and Muller.
pub fn normal(random: &mut SplitMix64) -> DVec2 {
    direction(random) * (-2.0 * (1.0 - random.uniform(0.0, 1.0)).ln()).sqrt()
}

fn direction(random: &mut SplitMix64) -> DVec2 {
    DVec2::from_angle(random.uniform(0.0, TAU))
}
