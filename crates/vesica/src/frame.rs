//! Coordinates in which the region is round and of unit size.
//!
//! Bounds commute with affine maps, so the solvers work here, where a sliver is as easy as a disc.

use glam::{DAffine2, DMat2, DVec2};

use crate::direction::halfway;
use crate::lists::position_of_max;
use crate::pullback::{Pullback, ROUNDING};
use crate::{Ellipse, Region};

/// An arc that sweeps more radians than this needs quarter points to show its shape.
const LONG_ARC: f64 = 2.0;

pub(crate) struct Frame {
    /// From this frame to the region's base disc.
    pub to_base: DAffine2,
    /// For each arc, the map from its ellipse's unit disc to this frame.
    pub from_arcs: Vec<DAffine2>,
    /// The corners, then a few points of each arc. They fill the square from −1 to 1 snugly.
    pub samples: Vec<DVec2>,
    /// How far rounding may have moved the boundary, in this frame.
    pub noise: f64,
}

impl Frame {
    /// `None` if the region is thinner than doubles resolve.
    pub fn new(region: &Region) -> Option<Self> {
        let arcs = region.arcs();
        let pullbacks: Vec<Pullback> = arcs
            .iter()
            .map(|arc| Pullback::new(arc.ellipse(), &region.base))
            .collect();
        let mut samples = Vec::with_capacity(4 * arcs.len() + 8);
        samples.extend(
            arcs.iter()
                .zip(&pullbacks)
                .map(|(arc, pullback)| pullback.apply(arc.ends()[0])),
        );
        for (arc, pullback) in arcs.iter().zip(&pullbacks) {
            let ([from, to], middle) = (arc.ends(), arc.middle());
            samples.push(pullback.apply(middle));
            if arc.sweep() > LONG_ARC {
                samples.extend(
                    [halfway(from, middle), halfway(middle, to)].map(|at| pullback.apply(at)),
                );
            }
        }

        let round = snug_box(&samples)?;
        let into_round = Pullback::new(&Ellipse::UNIT, &round).map;
        samples
            .iter_mut()
            .for_each(|sample| *sample = into_round.transform_point2(*sample));
        let blur = pullbacks
            .iter()
            .fold(DVec2::splat(ROUNDING), |blur, pullback| {
                blur.max(pullback.blur)
            });
        Some(Self {
            to_base: round.affine(),
            from_arcs: pullbacks
                .iter()
                .map(|pullback| into_round * pullback.map)
                .collect(),
            samples,
            noise: (into_round.matrix2.abs() * blur).max_element(),
        })
    }
}

/// An ellipse in whose disc coordinates the points just fit the square from −1 to 1, and span a
/// fair share of it. `None` if they lie on a line or are not finite.
pub(crate) fn snug_box(points: &[DVec2]) -> Option<Ellipse> {
    let mean = points.iter().sum::<DVec2>() / points.len() as f64;
    let farthest = position_of_max(points.iter().map(|point| point.distance_squared(mean)));
    let axis = (*points.get(farthest)? - mean).try_normalize()?;
    let upright = Ellipse::unchecked(mean, DVec2::ONE, axis);
    let radii = points.iter().fold(DVec2::ZERO, |radii, &point| {
        radii.max(upright.to_disc(point).abs())
    });
    Ellipse::unchecked(mean, radii, axis).proper()
}

/// The lower triangular `W` with `W S Wᵀ = I`, for the symmetric `S` with this diagonal and
/// off-diagonal entry. `None` unless `S` is positive definite.
pub(crate) fn whitening(diagonal: DVec2, mixed: f64) -> Option<DMat2> {
    let shear = mixed / diagonal.x;
    let (x, y) = (
        diagonal.x.sqrt().recip(),
        (diagonal.y - shear * mixed).sqrt().recip(),
    );
    (x * y)
        .is_finite()
        .then(|| DMat2::from_cols_array(&[x, -shear * y, 0.0, y]))
}
