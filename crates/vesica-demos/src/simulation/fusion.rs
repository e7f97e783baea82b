//! Two estimates of one point, with normal errors that are correlated, and four rules to fuse them.

use vesica::{DMat2, DVec2, Ellipse, Method, Outcome, intersect};
use vesica_scene::SplitMix64;

use super::{CONFIDENCE, IN_RANGE, Tally, noise};

/// Kalman, covariance intersection, the S-procedure and the optimum, in that order.
pub const RULES: usize = 4;

/// What each rule makes of two estimates. The two bounds are missing if the estimates do not overlap.
pub type Fused = [Option<Ellipse>; RULES];

/// `weight` is that of the first estimate in the covariance intersection.
pub fn fuse(estimates: &[Ellipse; 2], weight: f64) -> Fused {
    let intersection = intersect(estimates).expect(IN_RANGE);
    let bound = |method: Method| match intersection.bound(&method.into()).expect(IN_RANGE) {
        Outcome::Bounded(bound) => Some(bound.ellipse),
        _ => None,
    };
    [
        Some(add_information(estimates, [1.0, 1.0])),
        Some(add_information(estimates, [weight, 1.0 - weight])),
        bound(Method::SProcedure),
        bound(Method::Optimal),
    ]
}

/// The estimate whose inverse covariance is the weighted sum of these two's.
fn add_information(estimates: &[Ellipse; 2], weights: [f64; 2]) -> Ellipse {
    let (mut matrix, mut vector) = (DMat2::ZERO, DVec2::ZERO);
    for (estimate, weight) in estimates.iter().zip(weights) {
        let (mean, covariance) = estimate.to_covariance(CONFIDENCE).expect(IN_RANGE);
        let information = covariance.inverse() * weight;
        matrix += information;
        vector += information * mean;
    }
    let covariance = matrix.inverse();
    Ellipse::from_covariance(covariance * vector, covariance, CONFIDENCE).expect(IN_RANGE)
}

/// All that decides the samples. The truth is at the origin.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Model {
    pub seed: u32,
    /// The radii and the angle, in radians, of each estimate's 95% ellipse.
    pub shapes: [(DVec2, f64); 2],
    /// The correlation of the two errors, once each is scaled to a standard normal.
    pub correlation: f64,
    /// As for [`fuse`].
    pub weight: f64,
}

impl Model {
    pub const DEFAULT: Self = Self {
        seed: 1,
        shapes: [(DVec2::new(3.2, 1.5), 0.4), (DVec2::new(3.0, 1.3), -0.6)],
        correlation: 0.8,
        weight: 0.5,
    };

    /// The estimates' ellipses, at these centres.
    pub fn estimates(&self, centers: [DVec2; 2]) -> [Ellipse; 2] {
        [0, 1].map(|index| {
            let (radii, angle) = self.shapes[index];
            Ellipse::new(centers[index], radii, angle).expect(IN_RANGE)
        })
    }

    /// The two estimates of one sample.
    pub fn sample(&self, index: u32) -> [Ellipse; 2] {
        let mut random = SplitMix64::keyed(&[self.seed, index]);
        let [shared, own] = [(); 2].map(|()| noise::normal(&mut random));
        let rho = self.correlation;
        let second = shared * rho + own * (1.0 - rho * rho).sqrt();
        // An ellipse is this many standard deviations wide, and P maps the unit disc onto it.
        let deviations = (-2.0 * (1.0 - CONFIDENCE).ln()).sqrt();
        let [p_first, p_second] = self.estimates([DVec2::ZERO; 2]).map(|it| it.to_image().0);
        self.estimates([p_first * shared, p_second * second].map(|it| it / deviations))
    }
}

/// One sample's outcome, and the count up to it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Trial {
    /// Where the truth was, when each rule's ellipse is mapped onto the unit disc.
    pub truths: [Option<DVec2>; RULES],
    pub tallies: [Tally; RULES],
}

impl Trial {
    /// The trial after this one. The default comes before the first.
    pub fn next(&self, model: &Model) -> Self {
        let mut tallies = self.tallies;
        let fused = fuse(&model.sample(tallies[0].trials), model.weight);
        for (tally, ellipse) in tallies.iter_mut().zip(&fused) {
            tally.record(ellipse.as_ref(), DVec2::ZERO);
        }
        // By the symmetric map, which keeps directions when an ellipse is nearly a circle.
        let truths = fused.map(|it| Some(it?.to_norm().1));
        Self { truths, tallies }
    }
}
