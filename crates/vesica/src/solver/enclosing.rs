//! The smallest ellipse around a set of points: the paper's section 3.2, solved through its dual.
//!
//! Give the points weights that sum to 1, and let Σ be their weighted covariance. No ellipse around
//! them has less area than `2π √det Σ`. For the best weights, the ellipse
//! `(x − mean)ᵀ Σ⁻¹ (x − mean) ≤ 2` has that area and holds them all. Finding those weights is the
//! problem of D-optimal design.

use std::f64::consts::SQRT_2;

use glam::{DAffine2, DMat2, DVec2};
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::Ellipse;
use crate::lists::position_of_max;
use crate::solver::active_set::{Objective, RANK, Support, Term, minimize, normalized};
use crate::solver::newton::Column;
use crate::solver::normalize::{oriented_box, whitening};

/// The relative area to which an enclosing ellipse is found.
const TOLERANCE: f64 = 1e-12;

/// A point where an enclosing ellipse touches what it encloses, with its weight in the proof.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub struct Contact {
    /// The point.
    pub point: DVec2,
    /// Its weight. The weights of one ellipse's contacts are positive and sum to 1.
    pub weight: f64,
}

/// The ellipse of least area around the points, to about 1e-12 of its area.
///
/// `None` if the points lie on one line, or one is not finite.
///
/// ```
/// use vesica::{DVec2, enclose};
///
/// let square = [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y];
/// assert!((enclose(&square).unwrap().area() - std::f64::consts::PI).abs() < 1e-12);
/// assert_eq!(enclose(&square[..2]), None);
/// ```
pub fn enclose(points: &[DVec2]) -> Option<Ellipse> {
    Enclosure::new(&Ellipse::UNIT, points).map(|enclosure| enclosure.ellipse)
}

pub(crate) struct Enclosure {
    pub ellipse: Ellipse,
    pub contacts: Vec<Contact>,
    pub converged: bool,
}

impl Enclosure {
    /// Encloses points given in the unit disc of `base`. The result is in the plane's own coordinates.
    pub fn new(base: &Ellipse, points: &[DVec2]) -> Option<Self> {
        let bounds = oriented_box(points)?;
        let scaled: Vec<DVec2> = points.iter().map(|&point| bounds.to_disc(point)).collect();
        let point_set = PointSet(&scaled);
        let mut support = point_set.first_support();
        let minimum = minimize(&point_set, &mut support, TOLERANCE)?;

        let to_disc = minimum.state.to_disc();
        let max_squared = scaled
            .iter()
            .map(|&point| to_disc.transform_point2(point).length_squared())
            .fold(0.0, f64::max);
        Some(Self {
            ellipse: base
                .ellipse_from_disc(bounds.affine() * to_disc.inverse())?
                .scaled(max_squared.sqrt()),
            contacts: contacts(&support, |index| base.from_disc(points[index])),
            converged: minimum.converged,
        })
    }
}

/// The support as contacts, with weights that sum to 1.
pub(crate) fn contacts(support: &Support, point: impl Fn(usize) -> DVec2) -> Vec<Contact> {
    normalized(support)
        .map(|(index, weight)| Contact {
            point: point(index),
            weight,
        })
        .collect()
}

/// The dual objective for these points: `Σ w − log det Σ w q qᵀ` with `q = (x, y, 1)`. At its
/// minimum the weights sum to 3. The points should be scaled to be about as wide as they are long.
pub(crate) struct PointSet<'a>(pub &'a [DVec2]);

/// The weighted moments of a set of points.
pub(crate) struct Moments {
    total: f64,
    mean: DVec2,
    /// Takes the scatter matrix about the mean to the identity.
    whiten: DMat2,
}

impl Moments {
    /// The map that takes the weights' ellipse to the unit disc.
    pub fn to_disc(&self) -> DAffine2 {
        let matrix = self.whiten * (self.total / 2.0).sqrt();
        DAffine2::from_mat2_translation(matrix, -(matrix * self.mean))
    }

    /// The objective's derivatives with respect to the weight of `point`.
    pub fn column(&self, point: DVec2) -> Column<RANK> {
        let DVec2 { x, y } = self.whiten * (point - self.mean);
        let share = self.total.recip();
        let mixed = (2.0 * share).sqrt();
        Column {
            descent: x * x + y * y + share - 1.0,
            factor: [x * x, y * y, share, SQRT_2 * x * y, mixed * x, mixed * y],
        }
    }

    /// The derivatives with respect to the position of a weighted point along a curve. Also returns
    /// the part of the second derivative that the column's factor leaves out.
    pub fn position_column(
        &self,
        point: DVec2,
        velocity: DVec2,
        acceleration: DVec2,
        weight: f64,
    ) -> (Column<RANK>, f64) {
        let [z, v, a] =
            [point - self.mean, velocity, acceleration].map(|vector| self.whiten * vector);
        let mixed = (2.0 / self.total).sqrt();
        let factor = [
            2.0 * z.x * v.x,
            2.0 * z.y * v.y,
            0.0,
            SQRT_2 * (z.x * v.y + z.y * v.x),
            mixed * v.x,
            mixed * v.y,
        ];
        let column = Column {
            descent: 2.0 * weight * z.dot(v),
            factor: factor.map(|entry| weight * entry),
        };
        (column, -2.0 * weight * (v.dot(v) + z.dot(a)))
    }
}

impl PointSet<'_> {
    /// A starting support: two points far apart, and the farthest on each side of their line.
    pub fn first_support(&self) -> Support {
        let best = |score: &dyn Fn(DVec2) -> f64| {
            position_of_max(self.0.iter().map(|&point| score(point)))
        };
        let a = best(&|point| point.x);
        let b = best(&|point| point.distance_squared(self.0[a]));
        let height = |point: DVec2| (self.0[b] - self.0[a]).perp_dot(point - self.0[a]);
        let mut support = Support::new();
        for index in [a, b, best(&height), best(&|point| -height(point))] {
            if support.iter().all(|term| term.index != index) {
                support.push(Term {
                    index,
                    weight: 0.75,
                });
            }
        }
        support
    }
}

impl Objective for PointSet<'_> {
    type State = Moments;

    fn state(&self, support: &[Term]) -> Option<Moments> {
        let total: f64 = support.iter().map(|term| term.weight).sum();
        let mean = support
            .iter()
            .map(|term| self.0[term.index] * term.weight)
            .sum::<DVec2>()
            / total;
        let (mut squares, mut mixed) = (DVec2::ZERO, 0.0);
        for term in support {
            let offset = self.0[term.index] - mean;
            squares += offset * offset * term.weight;
            mixed += offset.x * offset.y * term.weight;
        }
        let whiten = whitening(squares, mixed).filter(|_| support.len() >= 3)?;
        Some(Moments {
            total,
            mean,
            whiten,
        })
    }

    fn value(&self, moments: &Moments) -> f64 {
        moments.total + (moments.whiten.determinant().powi(2) / moments.total).ln()
    }

    fn column(&self, moments: &Moments, index: usize) -> Column<RANK> {
        moments.column(self.0[index])
    }

    fn violations(&self, moments: &Moments) -> impl Iterator<Item = f64> {
        let threshold = 1.0 - moments.total.recip();
        self.0.iter().map(move |&point| {
            (moments.whiten * (point - moments.mean)).length_squared() - threshold
        })
    }

    /// The least ellipse around a triangle is centred on its centroid, so its weights are equal.
    fn solve_exactly(&self, support: &mut [Term]) -> bool {
        let is_triangle = support.len() == 3;
        if is_triangle {
            support.iter_mut().for_each(|term| term.weight = 1.0);
        }
        is_triangle
    }
}
