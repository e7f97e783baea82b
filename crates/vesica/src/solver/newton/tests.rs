use super::{Column, newton_step};

fn step_for(columns: &[([f64; 3], f64)]) -> ([f64; 4], f64) {
    let column = |&(factor, descent)| Column { descent, factor };
    newton_step(&columns.iter().map(column).collect::<Vec<_>>())
}

#[test]
fn the_step_solves_the_newton_equations() {
    // The Hessian is [[2, 1, 1], [1, 5, 2], [1, 2, 2]], and the descents are it times (1, −2, 3).
    let (step, decrement_squared) = step_for(&[
        ([1.0, 1.0, 0.0], 3.0),
        ([1.0, 0.0, 2.0], -3.0),
        ([0.0, 1.0, 1.0], 3.0),
    ]);
    for (got, want) in step.into_iter().zip([1.0, -2.0, 3.0, 0.0]) {
        assert!((got - want).abs() < 1e-14, "{step:?}");
    }
    assert!((decrement_squared - 18.0).abs() < 1e-13);
}

#[test]
fn in_a_level_null_space_the_last_unknown_grows_whatever_rounding_does() {
    for descent in [1f64.next_down(), 1.0, 1f64.next_up()] {
        let (step, _) = step_for(&[([1.0, 1.0, 0.0], 1.0), ([1.0, 1.0, 0.0], descent)]);
        assert!(step[1] > 0.0 && step[0] == -step[1], "{step:?}");
    }
}

#[test]
fn at_a_minimum_there_is_no_step() {
    let columns = [([1.0, 1.0, 0.0], 0.0), ([1.0, 0.0, 2.0], 0.0)];
    assert_eq!(step_for(&columns), ([0.0; 4], 0.0));
}

#[test]
fn columns_too_close_for_the_normal_equations_are_still_solved() {
    // The Hessian is [[1, 1], [1, 1 + 1e-20]], which rounds to a singular matrix.
    let (step, _) = step_for(&[([1.0, 0.0, 0.0], 0.0), ([1.0, 1e-10, 0.0], 1e-20)]);
    assert!(
        (step[0] + 1.0).abs() + (step[1] - 1.0).abs() < 1e-15,
        "{step:?}"
    );
}

#[test]
fn dependent_columns_give_a_long_step_downhill_in_the_null_space() {
    // The third column is the sum of the others, so (−1, −1, 1) has no curvature.
    for (descent, sign) in [(3.0, 1.0), (1.0, -1.0)] {
        let (step, decrement_squared) = step_for(&[
            ([1.0, 0.0, 0.0], 1.0),
            ([0.0, 2.0, 0.0], 1.0),
            ([1.0, 2.0, 0.0], descent),
        ]);
        assert!(step[2] * sign > 1e11, "{step:?}");
        assert_eq!(step, [-step[2], -step[2], step[2], 0.0]);
        assert_eq!(decrement_squared, 1.0);
    }
}
