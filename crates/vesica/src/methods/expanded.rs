//! The largest ellipse inside the region, doubled. By John's theorem that holds the region.
//!
//! The ellipse `{ P u + c }` is inside if each of its points is behind each tangent of the region.
//! One point and one tangent make a *cut*, which is linear in `P` and `c`. Each round maximises
//! `log det P` over the cuts so far, then adds one wherever the ellipse still pokes out.

use std::f64::consts::SQRT_2;

use glam::{DAffine2, DMat2, DVec2};

use crate::extrema::Level;
use crate::frame::{Frame, whitening};
use crate::lists::position_of_max;
use crate::newton::Column;
use crate::pullback::Pullback;
use crate::weights::{Objective, RANK, Support, Term, minimize};
use crate::{Bound, Construction, Ellipse, Region};

/// How far the ellipse may poke out, relative to the region's size, when the rounds end.
const TOLERANCE: f64 = 1e-11;
const MAX_ROUNDS: usize = 200;
/// A round keeps the deepest cut from each of this many stretches of the boundary, so that
/// thousands of arcs stay quick.
const CUTS_PER_ROUND: usize = 64;
/// Half the side of a square that holds the region in its [`Frame`], with room to spare.
const BOX: f64 = 4.0;
/// How far the centre moves from its anchor under unit force. The objective has no curvature in the
/// centre, so a weak spring supplies some; it goes slack as the anchor follows the centre.
const COMPLIANCE: f64 = 16.0;

pub(crate) fn bound(region: &Region) -> Bound {
    let found = match region.as_ellipse() {
        Some(ellipse) => Some((*ellipse, true)),
        None => inscribe(region),
    };
    let inscribed = found.map_or(region.base.scaled(0.5), |(inscribed, _)| inscribed);
    let doubled = found.map(|(inscribed, converged)| (inscribed.scaled(2.0), converged));
    region.guarantee(doubled, Construction::Expanded { inscribed })
}

fn inscribe(region: &Region) -> Option<(Ellipse, bool)> {
    let frame = Frame::new(region)?;
    let tolerance = frame.noise.max(TOLERANCE);
    let walls: Vec<DAffine2> = region
        .arcs()
        .iter()
        .map(|arc| Pullback::new(&region.base, arc.ellipse()).map * frame.to_base)
        .collect();
    let sides = [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y].map(|normal| Cut {
        at: normal,
        normal,
        limit: BOX,
    });
    let mut problem = Cuts {
        cuts: sides.to_vec(),
        anchor: DVec2::ZERO,
    };
    let mut support: Support = (0..sides.len())
        .map(|index| Term {
            index,
            weight: 0.5 / BOX,
        })
        .collect();

    let mut rounds = 0;
    loop {
        let shape = minimize(&problem, &mut support, tolerance / 4.0)?
            .state
            .shape;
        let cuts = || walls.iter().flat_map(|wall| cuts_against(wall, &shape));
        let fresh: Vec<(f64, Cut)> = cuts().filter(|(depth, _)| *depth > tolerance).collect();
        // The pull of the spring costs area in proportion to the square of its stretch.
        let converged =
            fresh.is_empty() && shape.translation.distance_squared(problem.anchor) <= tolerance;
        rounds += 1;
        if converged || rounds == MAX_ROUNDS {
            // The last cuts say how much of it is still outside.
            let inside = |(depth, cut): (f64, Cut)| {
                let room = cut.limit - cut.normal.dot(shape.translation);
                room / (room + depth)
            };
            let scale = cuts().map(inside).fold(1.0, f64::min);
            let inscribed = region.base.lift(frame.to_base * shape)?.scaled(scale);
            return (scale > 0.0).then_some((inscribed, converged));
        }
        for stretch in fresh.chunks(fresh.len().div_ceil(CUTS_PER_ROUND).max(1)) {
            problem
                .cuts
                .push(stretch[position_of_max(stretch.iter().map(|(depth, _)| *depth))].1);
        }
        problem.anchor = shape.translation;
    }
}

/// The cuts where `shape` comes nearest to leaving the ellipse that `wall` maps to the unit disc,
/// each with the distance by which it does leave.
fn cuts_against(wall: &DAffine2, shape: &DAffine2) -> impl Iterator<Item = (f64, Cut)> {
    let map = *wall * *shape;
    Level::new(&map).peaks().map(move |at| {
        let outward = map.transform_point2(at).normalize();
        let gradient = wall.matrix2.transpose() * outward;
        let cut = Cut {
            at,
            normal: gradient.normalize(),
            limit: (1.0 - outward.dot(wall.translation)) / gradient.length(),
        };
        (cut.depth(shape), cut)
    })
}

/// The demand that `normal · (P · at + c) ≤ limit`.
#[derive(Clone, Copy)]
struct Cut {
    at: DVec2,
    normal: DVec2,
    limit: f64,
}

impl Cut {
    fn depth(&self, shape: &DAffine2) -> f64 {
        self.normal.dot(shape.transform_point2(self.at)) - self.limit
    }
}

/// The dual problem, in which `P⁻¹` is the symmetric part of `Σ w · normal · atᵀ`.
struct Cuts {
    cuts: Vec<Cut>,
    anchor: DVec2,
}

struct Candidate {
    shape: DAffine2,
    /// `rootᵀ · root = P`.
    root: DMat2,
    /// The objective, but for its logarithm.
    work: f64,
}

impl Objective for Cuts {
    type State = Candidate;

    fn state(&self, support: &[Term]) -> Option<Candidate> {
        let (mut diagonal, mut mixed, mut force, mut work) = (DVec2::ZERO, 0.0, DVec2::ZERO, 0.0);
        for term in support {
            let Cut { at, normal, limit } = self.cuts[term.index];
            diagonal += normal * at * term.weight;
            mixed += (normal.x * at.y + normal.y * at.x) * term.weight / 2.0;
            force += normal * term.weight;
            work += (limit - normal.dot(self.anchor)) * term.weight;
        }
        let root = whitening(diagonal, mixed)?;
        Some(Candidate {
            shape: DAffine2::from_mat2_translation(
                root.transpose() * root,
                self.anchor - force * COMPLIANCE,
            ),
            root,
            work: work + force.length_squared() * COMPLIANCE / 2.0,
        })
    }

    fn value(&self, candidate: &Candidate) -> f64 {
        candidate.work + candidate.shape.matrix2.determinant().ln()
    }

    fn column(&self, candidate: &Candidate, index: usize) -> Column<RANK> {
        let cut = self.cuts[index];
        let (n, u, pull) = (
            candidate.root * cut.normal,
            candidate.root * cut.at,
            cut.normal * COMPLIANCE.sqrt(),
        );
        Column {
            gain: cut.depth(&candidate.shape),
            factor: [
                n.x * u.x,
                n.y * u.y,
                (n.x * u.y + n.y * u.x) / SQRT_2,
                pull.x,
                pull.y,
                0.0,
            ],
        }
    }

    fn promises(&self, candidate: &Candidate) -> impl Iterator<Item = f64> {
        self.cuts.iter().map(|cut| cut.depth(&candidate.shape))
    }
}
