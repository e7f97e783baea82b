//! One step of Newton's method, for a few unknowns whose Hessian is a matrix of dot products.

use arrayvec::ArrayVec;

/// A column depends on the others if no more than this share of its length is its own.
const DEPENDENT: f64 = 1e-12;

/// The derivatives of an objective with respect to one unknown.
#[derive(Clone, Copy)]
pub(crate) struct Column<const RANK: usize> {
    /// The rate at which the objective falls as the unknown grows.
    pub gain: f64,
    /// The Hessian's entries are the dot products of these.
    pub factor: [f64; RANK],
}

impl<const RANK: usize> Column<RANK> {
    /// The same column, with zeros after its factor.
    pub fn widened<const WIDER: usize>(self) -> Column<WIDER> {
        Column {
            gain: self.gain,
            factor: std::array::from_fn(|k| self.factor.get(k).copied().unwrap_or(0.0)),
        }
    }
}

/// Solves `Hessian · step = gains` by Gram–Schmidt on the factors. Also returns the step's squared
/// norm.
///
/// Where columns are dependent, as six points of one ellipse are, weight can move among them at no
/// cost in curvature. The step is then a very long one that way, so that some weight leaves.
pub(crate) fn newton_step<const RANK: usize, const ROOM: usize>(
    columns: &[Column<RANK>],
) -> ([f64; ROOM], f64) {
    let dot = |a: &[f64; RANK], b: &[f64; RANK]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let mut basis = ArrayVec::<(Column<RANK>, f64), ROOM>::new();
    let mut shares = [[0.0; ROOM]; ROOM];
    let (mut step, mut norm_squared) = ([0.0; ROOM], 0.0);
    for (i, column) in columns.iter().enumerate() {
        let mut own = *column;
        for (share, (earlier, inverse_square)) in shares[i].iter_mut().zip(&basis) {
            *share = dot(&own.factor, &earlier.factor) * inverse_square;
            own.gain -= *share * earlier.gain;
            own.factor = std::array::from_fn(|k| own.factor[k] - *share * earlier.factor[k]);
        }
        let (square, whole) = (
            dot(&own.factor, &own.factor),
            dot(&column.factor, &column.factor),
        );
        if square <= DEPENDENT * DEPENDENT * whole {
            (step, norm_squared) = ([0.0; ROOM], 1.0);
            step[i] = (DEPENDENT * whole.sqrt()).recip().copysign(own.gain);
            break;
        }
        step[i] = own.gain * square.recip();
        norm_squared += own.gain * step[i];
        basis.push((own, square.recip()));
    }
    for i in (0..columns.len()).rev() {
        for j in 0..i {
            step[j] -= shares[i][j] * step[i];
        }
    }
    (step, norm_squared)
}
