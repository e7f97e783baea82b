//! The S-procedure: the smallest ellipse that is a weighted sum of the inputs' inequalities.
//!
//! With `qᵢ(x) ≤ 0` for ellipse i, any `Σ τᵢ qᵢ(x) ≤ 0` with `τ ≥ 0` holds the region, and the
//! least of these solves the first semidefinite program of the paper's section 2.3.2. Write the sum
//! as `(x − c)ᵀ A (x − c) ≤ r²`. Then `2 r² − log det A` is convex in τ. At its minimum the area is
//! least, and r is 1. A half-plane's `qᵢ` is linear: it moves the centre and changes r, but not A.

use std::f64::consts::SQRT_2;

use glam::{DAffine2, DMat2, DVec2};

use super::MAX_AREA_ERROR;
use crate::region::frame::Frame;
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::DiscMap;
use crate::solver::active_set::{Objective, RANK, Support, Term, minimize, normalized};
use crate::solver::newton::Column;
use crate::{Bound, Construction, Ellipse, Input, Region};

/// The relative area to which the sum is found, where rounding allows.
pub(super) const TOLERANCE: f64 = 1e-12;

pub(super) fn bound(region: &Region) -> Bound {
    if let Some(ellipse) = region.as_ellipse() {
        let weights = vec![(region.arcs()[0].index(), 1.0)];
        return Bound::exact(ellipse, Construction::SProcedure { weights });
    }
    // Inputs that do not touch the region can still shrink the sum, so all take part.
    let (ellipses, mixed) = (region.ellipses(), region.inputs().mixed);
    let (_, base) = region.inputs().smallest_ellipse();
    let mut inputs = Inequalities::new(ellipses, base);
    let (mut indices, mut line_indices) = (Vec::new(), Vec::new());
    for (index, input) in mixed.iter().enumerate() {
        if let Input::HalfPlane(half_plane) = input {
            inputs.lines.push(DiscLine::new(base, half_plane));
            line_indices.push(index);
        } else {
            indices.push(index);
        }
    }
    indices.append(&mut line_indices);
    let index = ellipses.iter().position(|it| it == base).unwrap_or(0);
    let mut support = Support::from_iter([Term { index, weight: 1.0 }]);
    let tolerance = Frame::new(region).map_or(TOLERANCE, |frame| frame.error_bound.max(TOLERANCE));

    let found = minimize(&inputs, &mut support, tolerance).and_then(|minimum| {
        let ellipse = base.ellipse_from_disc(minimum.state.shape)?;
        let radius = minimum.state.radius_squared.sqrt();
        Some((
            ellipse.scaled(radius),
            minimum.converged && tolerance <= MAX_AREA_ERROR,
        ))
    });
    let is_base_alone = matches!(support[..], [term] if term.index == index);
    for term in &mut support {
        term.weight /= inputs.line(term.index).map_or(1.0, |line| line.scale);
        term.index = indices.get(term.index).copied().unwrap_or(term.index);
    }
    let weights = normalized(&support).collect();
    let construction = Construction::SProcedure { weights };
    match found {
        Some((_, true)) if is_base_alone => Bound::exact(base, construction),
        _ => Bound::around(region, found, construction).at_most(base),
    }
}

/// The inputs' inequalities in the disc of the smallest ellipse. Indices count `maps`, then `lines`.
pub(super) struct Inequalities {
    /// For each ellipse, the map to its own disc: `qᵢ(x) = ‖mapᵢ(x)‖² − 1`.
    pub maps: Vec<DAffine2>,
    /// For each half-plane, `qᵢ(x) = normalᵢ · x − offsetᵢ`.
    pub lines: Vec<DiscLine>,
}

/// A weighted sum: the image under `shape` of the disc of radius r.
pub(super) struct Sum {
    pub shape: DAffine2,
    pub radius_squared: f64,
}

impl Inequalities {
    pub fn new(ellipses: &[Ellipse], base: &Ellipse) -> Self {
        let maps = ellipses.iter().map(|it| DiscMap::new(base, it).map);
        Self {
            maps: maps.collect(),
            lines: Vec::new(),
        }
    }

    fn line(&self, index: usize) -> Option<&DiscLine> {
        self.lines.get(index.checked_sub(self.maps.len())?)
    }

    /// Finds the centre by Gram–Schmidt, because forming `A` would square the condition number.
    pub fn sum(&self, support: &[Term]) -> Sum {
        let sum = |of: &dyn Fn(&DAffine2) -> f64| {
            support
                .iter()
                .filter_map(|term| Some(term.weight * of(self.maps.get(term.index)?)))
                .sum::<f64>()
        };
        let normalize =
            |axis: DVec2| axis / sum(&|map| (map.matrix2 * axis).length_squared()).sqrt();
        let first = normalize(DVec2::X);
        let second =
            normalize(DVec2::Y - first * sum(&|map| (map.matrix2 * first).dot(map.matrix2.y_axis)));
        let [a, b] = [first, second]
            .map(|axis| axis * sum(&|map| (map.matrix2 * axis).dot(map.translation)));
        let mut center = -(a + b);
        let lines = || (support.iter()).filter_map(|it| Some((it.weight, self.line(it.index)?)));
        for (weight, line) in lines() {
            let pull = line.normal * (weight / 2.0);
            center -= first * first.dot(pull) + second * second.dot(pull);
        }
        let mut radius_squared = sum(&|map| 1.0 - map.transform_point2(center).length_squared());
        for (weight, line) in lines() {
            radius_squared += weight * line.depth(center);
        }
        Sum {
            shape: DAffine2::from_mat2_translation(DMat2::from_cols(first, second), center),
            radius_squared,
        }
    }
}

impl Objective for Inequalities {
    type State = Sum;

    fn state(&self, support: &[Term]) -> Option<Sum> {
        Some(self.sum(support)).filter(|sum| sum.radius_squared > 0.0)
    }

    fn value(&self, sum: &Sum) -> f64 {
        2.0 * (sum.radius_squared + sum.shape.matrix2.determinant().ln())
    }

    fn column(&self, sum: &Sum, index: usize) -> Column<RANK> {
        if let Some(line) = self.line(index) {
            let DVec2 { x, y } = sum.shape.matrix2.transpose() * line.normal;
            return Column {
                descent: -2.0 * line.depth(sum.shape.translation),
                factor: [0.0, 0.0, 0.0, x, y, 0.0],
            };
        }
        let map = self.maps[index] * sum.shape;
        let (a, b, center) = (map.matrix2.x_axis, map.matrix2.y_axis, map.translation);
        Column {
            descent: 2.0 * (center.length_squared() - 1.0) + a.dot(a) + b.dot(b),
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

    /// A huge ellipse has tiny derivatives, so measure each descent relative to its curvature.
    fn violations(&self, sum: &Sum) -> impl Iterator<Item = f64> {
        (0..self.maps.len() + self.lines.len()).map(|index| {
            let Column { descent, factor } = self.column(sum, index);
            descent / factor.iter().map(|entry| entry.abs()).sum::<f64>()
        })
    }
}
