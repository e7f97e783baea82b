//! Covariance intersection, after Julier and Uhlmann, with the weights of least area.
//!
//! Write ellipse i as `(x − cᵢ)ᵀ Qᵢ⁻¹ (x − cᵢ) ≤ 1`. The result has `Q⁻¹ = Σ wᵢ Qᵢ⁻¹` and
//! `c = Q Σ wᵢ Qᵢ⁻¹ cᵢ`. Its area does not depend on the centres, so the best weights are those of
//! the S-procedure for the same ellipses moved to one centre.

use glam::{DAffine2, DMat2};
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::rotation_error;
use super::s_procedure::{Inequalities, TOLERANCE};
use crate::lists::position_of_max;
use crate::region::check_count;
use crate::shapes::disc_map::DiscMap;
#[cfg(feature = "internal-serde")]
use crate::shapes::serialize::unchecked;
use crate::solver::active_set::{Support, Term, minimize, normalized};
use crate::{Ellipse, Error};

/// Two shape matrices that differ by at most this share count as the same.
const SAME_SHAPE: f64 = 1e-12;
/// A result that exceeds the smallest input's area by more than this share is spoilt by rounding.
const MAX_EXCESS: f64 = 1e-9;
/// The same goes for one whose radii must grow by more than this factor to allow for rounding.
const MAX_GROWTH: f64 = 2.0;
/// An input joins the starting weights if it is over this many times as narrow as their result.
const FAR_NARROWER: f64 = 4.0;

/// The result of [`covariance_intersection`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct CovarianceIntersection {
    /// The fused ellipse. It holds every point that the inputs share.
    #[cfg_attr(feature = "internal-serde", serde(deserialize_with = "unchecked"))]
    pub ellipse: Ellipse,
    /// One for each input. None is negative, and they sum to 1.
    pub weights: Vec<f64>,
}

/// Fuses estimates whose correlation is unknown: the inverse of the result's shape matrix is a
/// weighted mean of the inputs' inverses, with the weights that give the least area.
///
/// The ellipses need not overlap. Those of the same shape share their weight equally. If they are
/// covariances at one confidence, [`Ellipse::to_covariance`] at that confidence gives the fused one.
///
/// ```
/// use vesica::{DMat2, DVec2, Ellipse, covariance_intersection};
///
/// let estimate = |xx, yy| {
///     Ellipse::from_covariance(DVec2::ZERO, DMat2::from_diagonal(DVec2::new(xx, yy)), 0.95)
/// };
/// let fused = covariance_intersection(&[estimate(1.0, 4.0)?, estimate(4.0, 1.0)?])?;
/// let (_, covariance) = fused.ellipse.to_covariance(0.95)?;
/// assert!(covariance.abs_diff_eq(DMat2::IDENTITY * 1.6, 1e-9));
/// assert!((fused.weights[0] - 0.5).abs() < 1e-9);
/// # Ok::<(), vesica::Error>(())
/// ```
///
/// # Errors
/// If there are no ellipses, or more than [`MAX_ELLIPSES`](crate::MAX_ELLIPSES).
pub fn covariance_intersection(ellipses: &[Ellipse]) -> Result<CovarianceIntersection, Error> {
    check_count(ellipses.len())?;
    let smallest = position_of_max(ellipses.iter().map(|it| -it.area()));
    let base = &ellipses[smallest];
    let weights = share_among_same_shapes(ellipses, &least_area_weights(ellipses, smallest));
    let fused = fuse(ellipses, &weights, base);
    Ok(
        match fused.filter(|it| it.area() <= base.area() * (1.0 + MAX_EXCESS)) {
            Some(ellipse) => CovarianceIntersection { ellipse, weights },
            // The smallest input alone is also a covariance intersection, and has no rounding error.
            None => {
                let mut weights = vec![0.0; ellipses.len()];
                weights[smallest] = 1.0;
                CovarianceIntersection {
                    ellipse: *base,
                    weights,
                }
            }
        },
    )
}

/// The few positive weights, not yet scaled to sum to 1. `smallest` is the input of least area.
fn least_area_weights(ellipses: &[Ellipse], smallest: usize) -> Support {
    let centered = |it| DAffine2::from_mat2(DiscMap::new(&ellipses[smallest], it).map.matrix2);
    let inputs = Inequalities {
        maps: ellipses.iter().map(centered).collect(),
        lines: Vec::new(),
    };
    let term = |index| Term { index, weight: 0.5 };
    let mut support = Support::from_iter([term(smallest)]);
    // Newton's method only doubles a weight that is far too small, so it would take hundreds of
    // steps to bring in a very thin ellipse. Start with the narrowest input in each dimension.
    for _ in 0..2 {
        let shape = inputs.sum(&support).shape.matrix2;
        let narrowness = |map: &DAffine2| largest_entry(map.matrix2 * shape);
        let index = position_of_max(inputs.maps.iter().map(narrowness));
        if narrowness(&inputs.maps[index]) > FAR_NARROWER {
            support.push(term(index));
        }
    }
    // Any weights give an ellipse that holds the region, so they serve even if this stops early.
    minimize(&inputs, &mut support, TOLERANCE);
    support
}

/// A weight for every input. Moving weight between ellipses of one shape changes the result's centre
/// but not its area. Equal shares keep the centre from depending on the order of those ellipses.
fn share_among_same_shapes(ellipses: &[Ellipse], support: &[Term]) -> Vec<f64> {
    let mut weights = vec![0.0; ellipses.len()];
    for (index, weight) in normalized(support) {
        let same_shape = |&other: &usize| {
            let map = DiscMap::new(&ellipses[index], &ellipses[other]).map.matrix2;
            other == index || (map.transpose() * map).abs_diff_eq(DMat2::IDENTITY, SAME_SHAPE)
        };
        let sharing: Vec<usize> = (0..ellipses.len()).filter(same_shape).collect();
        for &other in &sharing {
            weights[other] += weight / sharing.len() as f64;
        }
    }
    weights
}

/// The ellipse for these weights, computed in the unit disc of `base`. `None` if rounding spoils it.
fn fuse(ellipses: &[Ellipse], weights: &[f64], base: &Ellipse) -> Option<Ellipse> {
    let (mut used, mut terms) = (Vec::new(), Vec::new());
    for (ellipse, &weight) in ellipses.iter().zip(weights) {
        if weight > 0.0 {
            let index = used.len();
            terms.push(Term { index, weight });
            used.push(*ellipse);
        }
    }
    if let [only] = used[..] {
        return Some(only);
    }
    let ellipse = base.ellipse_from_disc(Inequalities::new(&used, base).sum(&terms).shape)?;
    let growth = rounding_growth(&ellipse, &used, &terms);
    (growth <= MAX_GROWTH).then(|| ellipse.scaled(growth))
}

/// The factor, at least 1, by which the computed `ellipse` must grow to hold the region in spite of
/// rounding. It is valid up to [`MAX_GROWTH`].
///
/// The region satisfies the weighted sum of the inputs' inequalities. That sum is found again in
/// the unit disc of `ellipse`, where it is well conditioned, with each input widened by its error.
fn rounding_growth(ellipse: &Ellipse, inputs: &[Ellipse], terms: &[Term]) -> f64 {
    let squared_error = |term: &Term| {
        let error = DiscMap::new(ellipse, &inputs[term.index]).error_bound;
        term.weight * error.length_squared()
    };
    let error = MAX_GROWTH * terms.iter().map(squared_error).sum::<f64>().sqrt();
    let sum = Inequalities::new(inputs, ellipse).sum(terms);
    let radius_squared = sum.radius_squared + error * (2.0 + error);
    if radius_squared < 0.0 {
        // The inputs share no point.
        return 1.0;
    }
    let unit = Ellipse::image_of_disc(sum.shape.translation, sum.shape.matrix2);
    let reach = unit.center().length() + unit.radii().x * radius_squared.sqrt();
    // Unlike `max`, `clamp` keeps a NaN, which the caller refuses.
    (reach + rotation_error(ellipse)).clamp(1.0, f64::INFINITY)
}

fn largest_entry(matrix: DMat2) -> f64 {
    matrix.x_axis.abs().max(matrix.y_axis.abs()).max_element()
}
