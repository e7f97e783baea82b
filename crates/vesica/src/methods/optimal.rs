//! The smallest ellipse around the region itself, with a proof.
//!
//! Weights on points of the boundary give an ellipse whose area is a lower bound. Where arcs still
//! stick out of it, their farthest points join the set, and the weights are found again.

use std::f64::consts::TAU;

use super::sliding::{Contacts, Slider};
use crate::enclosing::{Cloud, contacts};
use crate::frame::Frame;
use crate::weights::minimize;
use crate::{Bound, Construction, Contact, Ellipse, Region};

const DEFAULT_TOLERANCE: f64 = 1e-9;
/// A round cuts the gap to about a quarter, so these are far more than doubles can use.
const MAX_ROUNDS: usize = 64;

/// Proof that no ellipse around the region has less area than `lower_bound`.
///
/// The contacts are points of the region. With Σ their weighted covariance, any ellipse around them
/// has an area of at least `2π √det Σ`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-serde",
    derive(serde::Serialize, serde::Deserialize)
)]
#[non_exhaustive]
pub struct Certificate {
    /// `2π √det Σ`, less what rounding could have added.
    pub lower_bound: f64,
    /// Where the region touches the ellipse.
    pub contacts: Vec<Contact>,
}

pub(crate) fn bound(region: &Region, tolerance: Option<f64>) -> Bound {
    if let Some(ellipse) = region.as_ellipse() {
        let contacts = [0.0, 1.0, 2.0].map(|third| Contact {
            point: ellipse.point_at(third * TAU / 3.0),
            weight: 1.0 / 3.0,
        });
        let certificate = Certificate {
            lower_bound: ellipse.area(),
            contacts: contacts.to_vec(),
        };
        return Bound::exact(ellipse, Construction::Optimal(certificate));
    }
    let tolerance = tolerance.unwrap_or(DEFAULT_TOLERANCE);
    let (found, certificate) = exchange(region, tolerance).unzip();
    let certificate = certificate.unwrap_or(Certificate {
        lower_bound: 0.0,
        contacts: Vec::new(),
    });
    let lower_bound = certificate.lower_bound;
    let bound = region
        .guarantee(
            found.map(|ellipse| (ellipse, true)),
            Construction::Optimal(certificate),
        )
        .at_most(&region.base);
    Bound {
        converged: bound.ellipse.area() <= lower_bound * (1.0 + tolerance),
        ..bound
    }
}

/// The ellipse of the best weights found, which is within the tolerance of holding the region.
fn exchange(region: &Region, tolerance: f64) -> Option<(Ellipse, Certificate)> {
    let Frame {
        to_base,
        from_arcs,
        samples: mut points,
        noise,
    } = Frame::new(region)?;
    // Part of the tolerance is left for the rounding allowances of both bounds.
    let goal = (tolerance / 4.0).max(noise);
    let mut support = Cloud(&points).first_support();
    let mut peaks = Vec::new();
    let mut rounds = 0;
    let to_disc = loop {
        let moments = minimize(&Cloud(&points), &mut support, goal / 4.0)?.state;
        let to_disc = moments.to_disc();
        let level = |peak: &Slider| to_disc.transform_point2(peak.point()).length_squared();
        peaks.clear();
        for (arc, map) in region.arcs().iter().zip(&from_arcs) {
            peaks.extend(
                arc.peaks(&(to_disc * *map))
                    .map(|at| Slider { arc, map, at }),
            );
        }
        let known = points.len();
        points.extend(
            peaks
                .iter()
                .filter(|peak| level(peak) > 1.0 + goal)
                .map(Slider::point),
        );
        rounds += 1;
        if points.len() == known || rounds == MAX_ROUNDS {
            break to_disc;
        }

        let proposal = Contacts::gather(&support, &points, region.arcs().len(), &peaks)
            .and_then(|contacts| contacts.settle(goal));
        if let Some(better) = proposal.filter(|contacts| contacts.beat(&moments)) {
            support = better.adopt(&mut points);
        }
    };

    let ellipse = region.base.lift(to_base * to_disc.inverse())?;
    let certificate = Certificate {
        lower_bound: ellipse.area().min(region.base.area()) / (1.0 + noise).powi(2),
        contacts: contacts(&support, |index| {
            region
                .base
                .from_disc(to_base.transform_point2(points[index]))
        }),
    };
    Some((ellipse, certificate))
}
