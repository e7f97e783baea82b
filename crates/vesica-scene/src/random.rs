//! Seeded scenes for the gallery, the experiment and the benchmarks.

use std::f64::consts::TAU;

use vesica::DVec2;

use crate::SceneEllipse;

/// Ellipses of any angle, with radii from 0.6 to 3, that all contain the origin with a margin.
///
/// The numbers have four decimals, so that they read well and do not depend on the last bit of a
/// platform's sine. A shorter list from the same seed is the start of a longer one.
pub fn random(count: usize, seed: u32) -> Vec<SceneEllipse> {
    let mut rng = SplitMix64(seed.into());
    let mut ellipse = || {
        let radii = DVec2::new(rng.uniform(0.6, 3.0), rng.uniform(0.6, 3.0));
        let angle = rng.uniform(0.0, 180.0);
        // The origin's position in the ellipse's unit disc, uniform over the disc of radius 0.9.
        let origin = DVec2::from_angle(rng.uniform(0.0, TAU)) * 0.9 * rng.uniform(0.0, 1.0).sqrt();
        let center = -DVec2::from_angle(angle.to_radians()).rotate(origin * radii);
        [center.x, center.y, radii.x, radii.y, angle].map(|x| (x * 1e4).round() / 1e4 + 0.0)
    };
    (0..count).map(|_| ellipse().into()).collect()
}

/// Unequal ellipses in random order, each of which contributes an arc to their intersection: each
/// contains the unit disc and touches it at one of `count` evenly spaced points.
pub fn ring(count: usize, seed: u32) -> Vec<SceneEllipse> {
    let mut rng = SplitMix64(seed.into());
    let mut ellipses = Vec::with_capacity(count);
    for index in 0..count {
        // The ellipse touches the disc at an end of its minor axis, where its curvature is less
        // than the disc's.
        let angle = 360.0 * index as f64 / count as f64;
        let minor = rng.uniform(1.5, 2.5);
        let major = minor * rng.uniform(1.0, 1.5);
        let center = DVec2::from_angle(angle.to_radians()) * (1.0 - minor);
        ellipses.push(SceneEllipse::new(center.x, center.y, minor, major, angle));
        ellipses.swap(index, (rng.next() % (index as u64 + 1)) as usize);
    }
    ellipses
}

/// A random generator of our own, because a seed must give the same scene in every version.
pub struct SplitMix64(u64);

impl SplitMix64 {
    /// A generator that depends on each of `keys`, so that one draw need not follow from another.
    pub fn keyed(keys: &[u32]) -> Self {
        let mix = |state: u64, &key: &u32| Self(state ^ u64::from(key)).next();
        Self(keys.iter().fold(0, mix))
    }

    fn next(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A number from `low` up to `high`.
    pub fn uniform(&mut self, low: f64, high: f64) -> f64 {
        let fraction = (self.next() >> 11) as f64 / (1_u64 << 53) as f64;
        low + fraction * (high - low)
    }
}
