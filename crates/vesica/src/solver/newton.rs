//! One step of Newton's method, for a few unknowns whose Hessian is a Gram matrix `FᵀF`.
//!
//! Modified Gram–Schmidt on the columns of `F` factors the Hessian without forming it. That tells
//! dependent columns apart down to [`DEPENDENT`]; from `FᵀF` the limit would be about 1e-8.

use arrayvec::ArrayVec;

/// A column counts as dependent if orthogonalisation leaves at most this share of its length.
const DEPENDENT: f64 = 1e-12;

/// The derivatives of an objective with respect to one unknown.
#[derive(Clone, Copy)]
pub(crate) struct Column<const RANK: usize> {
    /// Minus the first derivative: the rate at which the objective falls as the unknown grows.
    pub descent: f64,
    /// This unknown's column of `F`.
    pub factor: [f64; RANK],
}

impl<const RANK: usize> Column<RANK> {
    /// The same column, with zeros after its factor.
    pub fn widened<const WIDER: usize>(self) -> Column<WIDER> {
        Column {
            descent: self.descent,
            factor: std::array::from_fn(|k| self.factor.get(k).copied().unwrap_or(0.0)),
        }
    }
}

/// Solves `Hessian · step = −gradient`. Also returns the squared Newton decrement,
/// `stepᵀ · Hessian · step`.
///
/// Dependent columns, such as those of six points on one ellipse, make the Hessian singular. The
/// step is then a very long one downhill in its null space, and the decrement is given as 1. The
/// caller shortens that step to where a weight reaches zero, which removes the dependence.
pub(crate) fn newton_step<const RANK: usize, const CAPACITY: usize>(
    columns: &[Column<RANK>],
) -> ([f64; CAPACITY], f64) {
    let dot = |a: &[f64; RANK], b: &[f64; RANK]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut basis = ArrayVec::<(Column<RANK>, f64), CAPACITY>::new();
    let mut coefficients = ArrayVec::<[f64; CAPACITY], CAPACITY>::new();
    let (mut step, mut decrement_squared) = ([0.0; CAPACITY], 0.0);
    for (i, column) in columns.iter().enumerate() {
        let mut residual = *column;
        coefficients.push([0.0; CAPACITY]);
        for (coefficient, (earlier, inverse_square)) in coefficients[i].iter_mut().zip(&basis) {
            *coefficient = dot(&residual.factor, &earlier.factor) * inverse_square;
            residual.descent -= *coefficient * earlier.descent;
            residual.factor =
                std::array::from_fn(|k| residual.factor[k] - *coefficient * earlier.factor[k]);
        }
        let square = dot(&residual.factor, &residual.factor);
        let full_square = dot(&column.factor, &column.factor);
        if square <= DEPENDENT * DEPENDENT * full_square {
            (step, decrement_squared) = ([0.0; CAPACITY], 1.0);
            // Where the objective is level in the null space, this unknown grows. Otherwise
            // rounding would choose among the weights that are equally good.
            let negligible = DEPENDENT * full_square.sqrt();
            step[i] = negligible.recip().copysign(residual.descent + negligible);
            break;
        }
        step[i] = residual.descent * square.recip();
        decrement_squared += residual.descent * step[i];
        basis.push((residual, square.recip()));
    }
    for i in (0..coefficients.len()).rev() {
        for j in 0..i {
            step[j] -= coefficients[i][j] * step[i];
        }
    }
    (step, decrement_squared)
}

#[cfg(test)]
mod tests;
