//! The smallest ellipse around the region itself, with a proof.
//!
//! This is an exchange method. Weights on points of the boundary give an ellipse whose area is a
//! lower bound. Where arcs still leave that ellipse, their farthest points join the set, and the
//! weights are found again. The gap between the two bounds is the error, and is checked at the end.

use std::f64::consts::TAU;

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::Enclosable;
use super::contact_newton::{ArcPoint, Contacts};
use crate::region::{frame::Frame, hull::Hull};
use crate::shapes::direction::position_of_least_angle;
use crate::solver::active_set::minimize;
use crate::solver::enclosing::{PointSet, contacts};
use crate::{Arc, Bound, Construction, Contact, Ellipse, Region};

const DEFAULT_TOLERANCE: f64 = 1e-9;
/// A round cuts the gap to about a quarter, so doubles run out of digits long before this many.
const MAX_ROUNDS: usize = 64;

/// Proof that no ellipse around the region has less area than `lower_bound`.
///
/// The contacts are points of the region. With Σ their weighted covariance, any ellipse around them
/// has an area of at least `2π √det Σ`.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Certificate {
    /// `2π √det Σ`, less what rounding could have added.
    pub lower_bound: f64,
    /// Where the region touches the ellipse, counter-clockwise.
    pub contacts: Vec<Contact>,
}

impl Certificate {
    fn proves(&self, ellipse: &Ellipse, tolerance: f64) -> bool {
        ellipse.area() <= self.lower_bound * (1.0 + tolerance)
    }
}

impl Region {
    /// The smallest ellipse around the region, and the proof that none is smaller.
    ///
    /// This is [`Method::Optimal`](crate::Method::Optimal) at its default tolerance. The area is
    /// within 1e-9 of the lower bound, unless the region is too thin for doubles to prove that.
    pub fn smallest_ellipse(&self) -> (Ellipse, Certificate) {
        solve(self, DEFAULT_TOLERANCE)
    }
}

pub(super) fn bound(region: &Region, tolerance: Option<f64>) -> Bound {
    let tolerance = tolerance.unwrap_or(DEFAULT_TOLERANCE);
    proven(solve(region, tolerance), tolerance)
}

/// The smallest ellipse depends only on a set's convex hull, so the method and its proof carry over
/// to a set of several pieces.
pub(crate) fn bound_hull(hull: &Hull, tolerance: Option<f64>) -> Bound {
    let tolerance = tolerance.unwrap_or(DEFAULT_TOLERANCE);
    let solution = hull.as_ellipse().map(own_bound).unwrap_or_else(|| {
        let found = (hull.frame()).and_then(|it| exchange(it, &hull.arcs, &hull.base, tolerance));
        contain(hull, found)
    });
    proven(solution, tolerance)
}

fn proven((ellipse, certificate): (Ellipse, Certificate), tolerance: f64) -> Bound {
    Bound {
        ellipse,
        converged: certificate.proves(&ellipse, tolerance),
        construction: Construction::Optimal(certificate),
    }
}

/// An ellipse as the bound of itself, which any three evenly spaced points prove.
fn own_bound(ellipse: &Ellipse) -> (Ellipse, Certificate) {
    let contacts = [0.0, 1.0, 2.0].map(|third| Contact {
        point: ellipse.point_at(third * TAU / 3.0),
        weight: 1.0 / 3.0,
    });
    let certificate = Certificate {
        lower_bound: ellipse.area(),
        contacts: contacts.to_vec(),
    };
    (*ellipse, certificate)
}

fn solve(region: &Region, tolerance: f64) -> (Ellipse, Certificate) {
    if let Some(ellipse) = region.as_ellipse() {
        return own_bound(ellipse);
    }
    let (ellipse, certificate) = solve_in_base(region, tolerance);
    // Edges are as accurate as the base is small. So a thin polygon gains digits when it is found
    // again with its own bound as the base.
    if !certificate.proves(&ellipse, tolerance)
        && !region.edges.is_empty()
        && let Some(region) = Region::with_interior(region.inputs(), Some(&ellipse))
        && region.as_ellipse().is_none()
        && let again = solve_in_base(&region, tolerance)
        && again.1.lower_bound > certificate.lower_bound
    {
        return again;
    }
    (ellipse, certificate)
}

fn solve_in_base(region: &Region, tolerance: f64) -> (Ellipse, Certificate) {
    let solve = |frame| exchange(frame, region.arcs(), &region.base, tolerance);
    contain(region, Frame::new(region).and_then(solve))
}

/// Grows what the exchange `found` until it holds the set, or takes the fallback if that is smaller.
fn contain(set: &dyn Enclosable, found: Option<(Ellipse, Certificate)>) -> (Ellipse, Certificate) {
    let (found, certificate) = found.unzip();
    let fallback = set.fallback_bound();
    let ellipse = found
        .and_then(|ellipse| set.grow_to_contain(ellipse))
        .filter(|ellipse| ellipse.area() < fallback.area());
    let no_proof = Certificate {
        lower_bound: 0.0,
        contacts: Vec::new(),
    };
    (ellipse.unwrap_or(fallback), certificate.unwrap_or(no_proof))
}

/// The ellipse of the best weights found, which is within the tolerance of holding the frame's arcs
/// and corners.
fn exchange(
    frame: Frame,
    arcs: &[Arc],
    base: &Ellipse,
    tolerance: f64,
) -> Option<(Ellipse, Certificate)> {
    let Frame {
        to_base,
        from_arcs,
        samples: mut points,
        corners,
        error_bound,
    } = frame;
    // Part of the tolerance is left for the rounding allowances of both bounds.
    let goal = (tolerance / 4.0).max(error_bound);
    let mut support = PointSet(&points).first_support();
    let mut maxima = Vec::new();
    let mut rounds = 0;
    let to_disc = loop {
        let moments = minimize(&PointSet(&points), &mut support, goal / 4.0)?.state;
        let to_disc = moments.to_disc();
        let gauge_squared = |point: DVec2| to_disc.transform_point2(point).length_squared();
        maxima.clear();
        for (arc, map) in arcs.iter().zip(&from_arcs) {
            let to_ellipse = to_disc * *map;
            if !arc.peaks_at_an_end(&to_ellipse) {
                maxima.extend(arc.maxima(&to_ellipse).map(|at| ArcPoint { arc, map, at }));
            }
        }
        let known = points.len();
        let farthest = maxima.iter().map(ArcPoint::point);
        points.extend(farthest.filter(|&point| gauge_squared(point) > 1.0 + goal));
        rounds += 1;
        if points.len() == known || rounds == MAX_ROUNDS {
            break to_disc;
        }

        let proposal = Contacts::from_support(&support, &points, corners, &maxima)
            .and_then(|contacts| contacts.refine(goal));
        if let Some(better) = proposal.filter(|contacts| contacts.improves_on(&moments)) {
            support = better.into_support(&mut points);
        }
    };

    let ellipse = base.ellipse_from_disc(to_base * to_disc.inverse())?;
    let in_base = |index: usize| to_base.transform_point2(points[index]);
    let mut contacts = contacts(&support, |index| base.from_disc(in_base(index)));
    sort_around(&mut contacts, ellipse.center());
    let certificate = Certificate {
        lower_bound: ellipse.area().min(base.area()) / (1.0 + error_bound).powi(2),
        contacts,
    };
    Some((ellipse, certificate))
}

/// Sorts the contacts by angle, because the order in which they were found depends on rounding.
/// There are at most seven, so selection sort does, and is far less code than the library's.
fn sort_around(contacts: &mut [Contact], center: DVec2) {
    for next in 1..contacts.len() {
        let rest = &mut contacts[next - 1..];
        rest.swap(
            0,
            position_of_least_angle(rest.iter().map(|it| it.point - center)),
        );
    }
}
