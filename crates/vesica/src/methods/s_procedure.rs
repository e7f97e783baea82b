//! The S-procedure: the smallest ellipse that is a weighted sum of the inputs' inequalities.
//!
//! With `qᵢ(x) ≤ 0` for ellipse i, any `Σ τᵢ qᵢ(x) ≤ 0` with `τ ≥ 0` holds the region, and the least
//! of these solves the paper's semidefinite program. Write the sum as `(x − c)ᵀ A (x − c) ≤ depth`.
//! Then `2 · depth − log det A` is convex in τ, and is least where the area is, with depth 1.

use std::f64::consts::SQRT_2;

use glam::{DAffine2, DMat2, DVec2};

use crate::frame::Frame;
use crate::newton::Column;
use crate::pullback::Pullback;
use crate::weights::{Objective, RANK, Support, Term, minimize};
use crate::{Bound, Construction, Region};

/// The relative area to which the sum is found, where rounding allows.
const TOLERANCE: f64 = 1e-12;

pub(crate) fn bound(region: &Region) -> Bound {
    if let Some(ellipse) = region.as_ellipse() {
        return Bound::exact(
            ellipse,
            Construction::SProcedure {
                weights: vec![(region.arcs()[0].index(), 1.0)],
            },
        );
    }
    // Ellipses that do not touch the region can still shrink the sum, so all take part.
    let inputs = Inputs(
        region
            .ellipses()
            .iter()
            .map(|ellipse| Pullback::new(&region.base, ellipse).map)
            .collect(),
    );
    let index = region
        .ellipses()
        .iter()
        .position(|ellipse| *ellipse == region.base)
        .unwrap_or(0);
    let mut support = Support::from_iter([Term { index, weight: 1.0 }]);
    let tolerance = Frame::new(region).map_or(TOLERANCE, |frame| frame.noise.max(TOLERANCE));

    let found = minimize(&inputs, &mut support, tolerance).and_then(|minimum| {
        let Sum { shape, depth } = minimum.state;
        Some((
            region.base.lift(shape)?.scaled(depth.sqrt()),
            minimum.converged,
        ))
    });
    let total: f64 = support.iter().map(|term| term.weight).sum();
    let weights = support
        .iter()
        .map(|term| (term.index, term.weight / total))
        .collect();
    region
        .guarantee(found, Construction::SProcedure { weights })
        .at_most(&region.base)
}

/// For each input, the map from the base disc to its own: `qᵢ(x) = ‖mapᵢ(x)‖² − 1`.
struct Inputs(Vec<DAffine2>);

/// A weighted sum: the image under `shape` of the disc of radius `√depth`.
struct Sum {
    shape: DAffine2,
    depth: f64,
}

impl Objective for Inputs {
    type State = Sum;

    /// A least-squares problem, solved by Gram–Schmidt: forming `A` would square a needle's aspect.
    fn state(&self, support: &[Term]) -> Option<Sum> {
        let sum = |of: &dyn Fn(&DAffine2) -> f64| {
            support
                .iter()
                .map(|term| term.weight * of(&self.0[term.index]))
                .sum::<f64>()
        };
        let normalize =
            |axis: DVec2| axis / sum(&|map| (map.matrix2 * axis).length_squared()).sqrt();
        let first = normalize(DVec2::X);
        let second =
            normalize(DVec2::Y - first * sum(&|map| (map.matrix2 * first).dot(map.matrix2.y_axis)));
        let [a, b] = [first, second]
            .map(|axis| axis * sum(&|map| (map.matrix2 * axis).dot(map.translation)));
        let center = -(a + b);
        let depth = sum(&|map| 1.0 - map.transform_point2(center).length_squared());
        (depth > 0.0).then_some(Sum {
            shape: DAffine2::from_mat2_translation(DMat2::from_cols(first, second), center),
            depth,
        })
    }

    fn value(&self, sum: &Sum) -> f64 {
        2.0 * (sum.depth + sum.shape.matrix2.determinant().ln())
    }

    fn column(&self, sum: &Sum, index: usize) -> Column<RANK> {
        let DAffine2 {
            matrix2: DMat2 {
                x_axis: a,
                y_axis: b,
            },
            translation: center,
        } = self.0[index] * sum.shape;
        Column {
            gain: 2.0 * (center.length_squared() - 1.0) + a.dot(a) + b.dot(b),
            factor: [
                a.dot(a),
                b.dot(b),
                SQRT_2 * a.dot(b),
                2.0 * a.dot(center),
                2.0 * b.dot(center),
                0.0,
            ],
        }
    }

    /// A huge ellipse needs a huge weight, so its gain counts in proportion to its curvature.
    fn promises(&self, sum: &Sum) -> impl Iterator<Item = f64> {
        (0..self.0.len()).map(|index| {
            let Column { gain, factor } = self.column(sum, index);
            gain / factor.iter().map(|entry| entry.abs()).sum::<f64>()
        })
    }
}
