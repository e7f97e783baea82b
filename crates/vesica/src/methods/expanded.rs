//! The largest ellipse inside the region, doubled. By John's theorem that holds the region.
//!
//! The paper's section 2.3.2 states this as a semidefinite program; here it is solved by cutting
//! planes. The ellipse `{ P u + c }` is inside if each of its points is on the inner side of each
//! tangent of the region. One point and one tangent make a *cut*, which is linear in `P` and `c`.
//! Each round maximises `log det P` under the cuts so far, then adds those that are violated.
//! Once the cuts show which sides the ellipse touches, Newton's method finishes it.

use std::f64::consts::SQRT_2;

use glam::{DAffine2, DMat2, DVec2};

use super::{MAX_AREA_ERROR, inscribed_newton};
use crate::lists::position_of_max;
use crate::region::frame::Frame;
use crate::shapes::extrema::SquaredNorm;
use crate::solver::active_set::{Objective, RANK, Support, Term, minimize};
use crate::solver::newton::Column;
use crate::solver::normalize::whitening;
use crate::{Bound, Construction, Ellipse, Region, Side};

/// How far the ellipse may leave the region, relative to the region's size, when the rounds end.
const TOLERANCE: f64 = 1e-11;
const MAX_ROUNDS: usize = 200;
/// Newton's method is tried once no cut is violated by more than this. Before that it seldom succeeds.
const NEWTON_VIOLATION: f64 = 1e-2;
/// A round splits the violated cuts into this many groups along the boundary, and adds only the
/// worst of each, so that thousands of sides stay quick.
const CUTS_PER_ROUND: usize = 64;
/// Half the side of a square that holds the region in its [`Frame`], with room to spare.
const HALF_SIDE: f64 = 4.0;
/// The step size t of the proximal term `‖c − last_center‖² / 2t`. The objective has no curvature
/// in the centre, so this term supplies some. It vanishes as the centre converges.
const PROXIMAL_STEP: f64 = 16.0;

pub(super) fn bound(region: &Region) -> Bound {
    let found = match region.as_ellipse() {
        Some(ellipse) => Some((*ellipse, true)),
        None => inscribe(region),
    };
    let inscribed = found.map_or(region.base.scaled(0.5), |(inscribed, _)| inscribed);
    let doubled = found.map(|(inscribed, converged)| (inscribed.scaled(2.0), converged));
    Bound::around(region, doubled, Construction::Expanded { inscribed })
}

fn inscribe(region: &Region) -> Option<(Ellipse, bool)> {
    let frame = Frame::new(region)?;
    let tolerance = frame.error_bound.max(TOLERANCE);
    let to_disc = |side: Side| region.inputs().get(side.index()).disc_map(&region.base).map;
    let to_discs: Vec<DAffine2> =
        (region.sides().map(|side| to_disc(side) * frame.to_base)).collect();
    let sides = [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y].map(|normal| Cut {
        side: None,
        at: normal,
        normal,
        limit: HALF_SIDE,
    });
    let mut problem = Cuts {
        cuts: sides.to_vec(),
        last_center: DVec2::ZERO,
    };
    let mut support: Support = (0..sides.len())
        .map(|index| Term {
            index,
            weight: 0.5 / HALF_SIDE,
        })
        .collect();

    let mut rounds = 0;
    loop {
        let minimum = minimize(&problem, &mut support, tolerance / 4.0)?;
        let mut shape = minimum.state.shape;
        let violated = violated_cuts(&to_discs, &shape, tolerance);
        // The proximal term costs area in proportion to the square of the centre's last move.
        let mut converged = violated.is_empty()
            && shape.translation.distance_squared(problem.last_center) <= tolerance;
        let active = support.iter().map(|term| problem.cuts[term.index]);
        let contacts = active.filter_map(|cut| Some((&to_discs[cut.side?], cut.at)));
        if violated.iter().all(|(by, _)| *by <= NEWTON_VIOLATION)
            && let Some(refined) = inscribed_newton::refine(shape, contacts, tolerance)
            && violated_cuts(&to_discs, &refined, tolerance).is_empty()
        {
            (shape, converged) = (refined, true);
        }
        rounds += 1;
        if converged || rounds == MAX_ROUNDS {
            // Shrink the ellipse until it satisfies the cuts that it still violates.
            let inside = |(violation, cut): (f64, Cut)| {
                let clearance = cut.limit - cut.normal.dot(shape.translation);
                clearance / (clearance + violation)
            };
            let still_violated = violated_cuts(&to_discs, &shape, 0.0).into_iter();
            let scale = still_violated.map(inside).fold(1.0, f64::min);
            converged &= tolerance <= MAX_AREA_ERROR;
            let inscribed = region.base.ellipse_from_disc(frame.to_base * shape)?;
            return (scale > 0.0).then_some((inscribed.scaled(scale), converged));
        }
        for group in violated.chunks(violated.len().div_ceil(CUTS_PER_ROUND).max(1)) {
            let worst = position_of_max(group.iter().map(|(violation, _)| *violation));
            problem.cuts.push(group[worst].1);
        }
        problem.last_center = shape.translation;
    }
}

/// The cuts where `shape` locally leaves a side farthest, if that is by more than `tolerance`. Each
/// comes with that distance. `to_discs` maps each side's input to the unit disc.
fn violated_cuts(to_discs: &[DAffine2], shape: &DAffine2, tolerance: f64) -> Vec<(f64, Cut)> {
    let mut violated = Vec::new();
    for (side, to_disc) in to_discs.iter().enumerate() {
        let map = *to_disc * *shape;
        for at in SquaredNorm::new(&map).maxima() {
            let outward = map.transform_point2(at).normalize();
            let gradient = to_disc.matrix2.transpose() * outward;
            let cut = Cut {
                side: Some(side),
                at,
                normal: gradient.normalize(),
                limit: (1.0 - outward.dot(to_disc.translation)) / gradient.length(),
            };
            if cut.violation(shape) > tolerance {
                violated.push((cut.violation(shape), cut));
            }
        }
    }
    violated
}

/// The constraint `normal · (P · at + c) ≤ limit`.
#[derive(Clone, Copy)]
struct Cut {
    /// The position of the side that it is a tangent of. `None` for the square around the region.
    side: Option<usize>,
    at: DVec2,
    normal: DVec2,
    limit: f64,
}

impl Cut {
    fn violation(&self, shape: &DAffine2) -> f64 {
        self.normal.dot(shape.transform_point2(self.at)) - self.limit
    }
}

/// The dual problem, in which `P⁻¹` is the symmetric part of `Σ w · normal · atᵀ`.
struct Cuts {
    cuts: Vec<Cut>,
    last_center: DVec2,
}

struct Candidate {
    shape: DAffine2,
    /// `rootᵀ · root = P`.
    root: DMat2,
    /// The objective without its term `log det P`.
    polynomial: f64,
}

impl Objective for Cuts {
    type State = Candidate;

    fn state(&self, support: &[Term]) -> Option<Candidate> {
        let (mut diagonal, mut mixed, mut normal_sum, mut polynomial) =
            (DVec2::ZERO, 0.0, DVec2::ZERO, 0.0);
        for term in support {
            let Cut {
                at, normal, limit, ..
            } = self.cuts[term.index];
            diagonal += normal * at * term.weight;
            mixed += (normal.x * at.y + normal.y * at.x) * term.weight / 2.0;
            normal_sum += normal * term.weight;
            polynomial += (limit - normal.dot(self.last_center)) * term.weight;
        }
        let root = whitening(diagonal, mixed)?;
        Some(Candidate {
            shape: DAffine2::from_mat2_translation(
                root.transpose() * root,
                self.last_center - normal_sum * PROXIMAL_STEP,
            ),
            root,
            polynomial: polynomial + normal_sum.length_squared() * PROXIMAL_STEP / 2.0,
        })
    }

    fn value(&self, candidate: &Candidate) -> f64 {
        candidate.polynomial + candidate.shape.matrix2.determinant().ln()
    }

    fn column(&self, candidate: &Candidate, index: usize) -> Column<RANK> {
        let cut = self.cuts[index];
        let (n, u) = (candidate.root * cut.normal, candidate.root * cut.at);
        let DVec2 { x, y } = cut.normal * PROXIMAL_STEP.sqrt();
        let mixed = (n.x * u.y + n.y * u.x) / SQRT_2;
        Column {
            descent: cut.violation(&candidate.shape),
            factor: [n.x * u.x, n.y * u.y, mixed, x, y, 0.0],
        }
    }

    fn violations(&self, candidate: &Candidate) -> impl Iterator<Item = f64> {
        self.cuts.iter().map(|cut| cut.violation(&candidate.shape))
    }
}
