//! Minimising a convex function of non-negative weights, few of which are positive at the optimum.
//!
//! The smallest ellipse around points, the S-procedure and the largest inscribed ellipse all have a
//! dual of this form: one weight per constraint, and a Hessian of rank 6 at most. So one active-set
//! method serves all three. It takes damped Newton steps on the positive weights alone, drops a
//! weight that reaches zero, and adds the constraint that is most violated.

use arrayvec::ArrayVec;

use crate::solver::newton::{Column, newton_step};

/// The most that the Hessian's rank can be.
pub(crate) const RANK: usize = 6;
/// A support of full rank, and one entering term.
const CAPACITY: usize = RANK + 1;
/// A step with a Newton decrement below this needs no line search. The decrease is certain for a
/// self-concordant objective, and near the minimum it is too small for doubles to show.
const SAFE_STEP: f64 = 0.4;
const MAX_STEPS: usize = 500;
const MAX_HALVINGS: usize = 60;

/// The index of a constraint, with its weight.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub index: usize,
    pub weight: f64,
}

/// The terms of positive weight: the active set.
pub(crate) type Support = ArrayVec<Term, CAPACITY>;

/// The support's weights, scaled to sum to 1, each with its index.
pub(crate) fn normalized(support: &[Term]) -> impl Iterator<Item = (usize, f64)> {
    let total: f64 = support.iter().map(|term| term.weight).sum();
    support
        .iter()
        .map(move |term| (term.index, term.weight / total))
}

pub(crate) trait Objective {
    /// What the value and the derivatives at one set of weights are computed from.
    type State;

    /// `None` outside the objective's domain.
    fn state(&self, support: &[Term]) -> Option<Self::State>;
    fn value(&self, state: &Self::State) -> f64;
    fn column(&self, state: &Self::State, index: usize) -> Column<RANK>;
    /// How far each constraint is violated: its [`Column::descent`], scaled so that all compare.
    fn violations(&self, state: &Self::State) -> impl Iterator<Item = f64>;
    /// Gives the support its best weights if they have a closed form. Returns whether it did.
    fn solve_exactly(&self, _support: &mut [Term]) -> bool {
        false
    }
}

pub(crate) struct Minimum<State> {
    pub state: State,
    pub converged: bool,
}

/// Improves `support` until every violation outside it, and the squared Newton decrement, are at
/// most `tolerance`. `None` if it starts outside the objective's domain.
pub(crate) fn minimize<O: Objective>(
    objective: &O,
    support: &mut Support,
    tolerance: f64,
) -> Option<Minimum<O::State>> {
    let mut state = objective.state(support)?;
    // An estimate of the error that the last step left, unless it was damped.
    let mut error = None;
    for _ in 0..MAX_STEPS {
        if let Some(error) = error.filter(|&error| error < SAFE_STEP * SAFE_STEP) {
            match most_violated(objective, &state, support, tolerance) {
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

fn most_violated<O: Objective>(
    objective: &O,
    state: &O::State,
    support: &Support,
    tolerance: f64,
) -> Option<usize> {
    let (mut best, mut most) = (None, tolerance);
    for (index, violation) in objective.violations(state).enumerate() {
        if violation > most && support.iter().all(|term| term.index != index) {
            (best, most) = (Some(index), violation);
        }
    }
    best
}

/// Takes one damped Newton step. Returns the new state and an estimate of the error left: the
/// squared decrement of a full step, or 0 if the weights are exact.
fn descend<O: Objective>(
    objective: &O,
    state: &O::State,
    support: &mut Support,
) -> Option<(O::State, Option<f64>)> {
    // `collect` would fill a list elsewhere and then copy it, which is slow in WebAssembly.
    let mut columns = ArrayVec::<Column<RANK>, CAPACITY>::new();
    for term in support.iter() {
        columns.push(objective.column(state, term.index));
    }
    let (step, decrement_squared) = newton_step::<RANK, CAPACITY>(&columns);

    let (mut length, mut leaving) = (1.0, None);
    for (term, change) in support.iter().zip(step) {
        if term.weight + length * change < 0.0 {
            (length, leaving) = (-term.weight / change, Some(term.index));
        }
    }
    for _ in 0..MAX_HALVINGS {
        let mut trial = Support::new();
        for (&Term { index, weight }, change) in support.iter().zip(&step) {
            let weight = weight + length * change;
            if weight > 0.0 && Some(index) != leaving {
                trial.push(Term { index, weight });
            }
        }
        let is_exact = objective.solve_exactly(&mut trial);
        let safe = length * length * decrement_squared < SAFE_STEP * SAFE_STEP;
        if let Some(next) = objective
            .state(&trial)
            .filter(|next| safe || objective.value(next) < objective.value(state))
        {
            *support = trial;
            let error = (length == 1.0).then_some(decrement_squared);
            return Some((next, if is_exact { Some(0.0) } else { error }));
        }
        (length, leaving) = (length / 2.0, None);
    }
    None
}

#[cfg(test)]
mod tests;
