//! Minimising a convex function of non-negative weights, few of which are positive at the optimum.
//!
//! The smallest ellipse around points, the S-procedure and the largest inscribed ellipse all take
//! this shape in their dual form: one weight per constraint, and a Hessian of rank 6 at most. So
//! one active-set Newton method serves all three. It keeps a small support, steps on those weights
//! alone, drops a weight that reaches zero, and lets in the column that promises most.

use arrayvec::ArrayVec;

use crate::newton::{Column, newton_step};

/// The most that the Hessian's rank can be.
pub(crate) const RANK: usize = 6;
/// Room for a support of full rank and a newcomer.
const ROOM: usize = RANK + 1;
/// A step this short in the Hessian's norm is sure to descend, and Newton's method converges from it.
const SAFE_STEP: f64 = 0.4;
const MAX_STEPS: usize = 500;
const MAX_HALVINGS: usize = 60;

/// A column with its weight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub index: usize,
    pub weight: f64,
}

/// The columns of positive weight.
pub(crate) type Support = ArrayVec<Term, ROOM>;

pub(crate) trait Objective {
    /// What the objective needs to know of a set of weights.
    type State;

    /// `None` outside the objective's domain.
    fn state(&self, support: &[Term]) -> Option<Self::State>;
    fn value(&self, state: &Self::State) -> f64;
    fn column(&self, state: &Self::State, index: usize) -> Column<RANK>;
    /// For each column in turn, its gain on a scale where columns compare.
    fn promises(&self, state: &Self::State) -> impl Iterator<Item = f64>;
}

pub(crate) struct Minimum<State> {
    pub state: State,
    pub converged: bool,
}

/// Improves `support` until no column promises more than `tolerance`. `None` if it starts outside
/// the objective's domain.
pub(crate) fn minimize<O: Objective>(
    objective: &O,
    support: &mut Support,
    tolerance: f64,
) -> Option<Minimum<O::State>> {
    let mut state = objective.state(support)?;
    // The square of the last Newton step, if it was taken whole: about the error that is left.
    let mut error = None;
    for _ in 0..MAX_STEPS {
        if let Some(error) = error.filter(|&error| error < SAFE_STEP * SAFE_STEP) {
            match best_newcomer(objective, &state, support, tolerance) {
                Some(index) if !support.is_full() => support.push(Term { index, weight: 0.0 }),
                None if error <= tolerance => {
                    return Some(Minimum {
                        state,
                        converged: true,
                    });
                }
                _ => {}
            }
        }
        let Some(step) = descend(objective, &state, support) else {
            break;
        };
        (state, error) = step;
    }
    support.retain(|term| term.weight > 0.0);
    Some(Minimum {
        state,
        converged: false,
    })
}

fn best_newcomer<O: Objective>(
    objective: &O,
    state: &O::State,
    support: &Support,
    tolerance: f64,
) -> Option<usize> {
    let (mut best, mut most) = (None, tolerance);
    for (index, promise) in objective.promises(state).enumerate() {
        if promise > most && support.iter().all(|term| term.index != index) {
            (best, most) = (Some(index), promise);
        }
    }
    best
}

/// Takes one damped Newton step. Returns the new state, and the step's squared norm if it was whole.
fn descend<O: Objective>(
    objective: &O,
    state: &O::State,
    support: &mut Support,
) -> Option<(O::State, Option<f64>)> {
    let columns: ArrayVec<Column<RANK>, ROOM> = support
        .iter()
        .map(|term| objective.column(state, term.index))
        .collect();
    let (step, norm_squared) = newton_step::<RANK, ROOM>(&columns);

    let (mut length, mut leaver) = (1.0, None);
    for (term, change) in support.iter().zip(step) {
        if term.weight + length * change < 0.0 {
            (length, leaver) = (-term.weight / change, Some(term.index));
        }
    }
    for _ in 0..MAX_HALVINGS {
        let moved = support.iter().zip(step).map(|(term, change)| Term {
            weight: term.weight + length * change,
            ..*term
        });
        let trial: Support = moved
            .filter(|term| term.weight > 0.0 && Some(term.index) != leaver)
            .collect();
        let safe = length * length * norm_squared < SAFE_STEP * SAFE_STEP;
        if let Some(next) = objective
            .state(&trial)
            .filter(|next| safe || objective.value(next) < objective.value(state))
        {
            *support = trial;
            return Some((next, (length == 1.0).then_some(norm_squared)));
        }
        (length, leaver) = (length / 2.0, None);
    }
    None
}
