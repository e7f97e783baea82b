//! The steps of the paper's method, and of the one it improves on.

use std::f64::consts::PI;

use vesica::{Construction, Degeneracy, Ellipse, Method, Options, Outcome};

use crate::checks::*;
use crate::scenes::*;

/// For each input, its arc's m, steps and repair.
fn divisions(scene: &[Ellipse], m: u32) -> Vec<(u32, u32, Option<Degeneracy>)> {
    let bound = bounded(&region(scene), with_m(Method::TangentPolygon, m));
    let mut divisions = polygon_of(&bound).divisions.clone();
    divisions.sort_by_key(|division| division.arc.index());
    divisions
        .iter()
        .map(|division| (division.m, division.steps, division.repaired))
        .collect()
}

#[test]
fn an_arc_gets_its_share_of_m_points() {
    // Each arc is a third of a turn, so m = 3 and m = 6 sit exactly on a step of the floor.
    for (m, points) in [(0, 0), (2, 0), (3, 1), (5, 1), (6, 2), (4096, 1365)] {
        assert_eq!(divisions(&vesica(), m), [(m, points + 1, None); 2]);
    }
}

#[test]
fn with_no_arc_points_the_vesica_gets_a_rhombus() {
    let bound = bounded(&region(&vesica()), with_m(Method::TangentPolygon, 0));
    let rhombus = polygon_of(&bound);
    assert_eq!(rhombus.vertices.len(), 4);
    assert_near(rhombus.area, 1.5 * 3f64.sqrt(), 1e-14);
    assert_near(bound.ellipse.area(), rhombus.area * PI / 2.0, 1e-12);
    assert_near(proven_area(&rhombus.contacts), bound.ellipse.area(), 1e-12);
}

#[test]
fn parallel_tangents_are_repaired_on_their_arc_alone() {
    let half_turn = [disc(0.0, 0.0, 5.0), disc(12.0, 0.0, 13.0)];
    assert_eq!(
        divisions(&half_turn, 0),
        [(2, 2, Some(Degeneracy::Parallel)), (0, 1, None)]
    );
    assert_eq!(divisions(&half_turn, 2), [(2, 2, None), (2, 1, None)]);
}

#[test]
fn tangents_that_meet_on_the_wrong_side_are_repaired_on_their_arc_alone() {
    let clipped = [disc(0.0, 0.0, 1.0), disc(3.5, 0.0, 4.0)];
    assert_eq!(
        divisions(&clipped, 1),
        [(2, 2, Some(Degeneracy::WrongSide)), (1, 1, None)]
    );
}

#[test]
fn a_tolerance_refines_until_the_area_settles() {
    let lens = region(&vesica());
    let refined = |tolerance| {
        bounded(
            &lens,
            Options {
                tolerance: Some(tolerance),
                ..with_m(Method::TangentPolygon, 0)
            },
        )
    };
    let (rough, fine) = (refined(1e-2), refined(1e-8));
    assert!(
        rough.converged && fine.converged && polygon_of(&rough).rounds < polygon_of(&fine).rounds
    );
    assert_near(
        fine.ellipse.area(),
        bounded(&lens, Method::Optimal).ellipse.area(),
        1e-8,
    );
}

#[test]
fn refinement_that_runs_out_of_vertices_says_so() {
    let options = Options {
        tolerance: Some(0.0),
        ..with_m(Method::TangentPolygon, 4096)
    };
    let Ok(Outcome::Bounded(bound)) = region(&vesica()).bound(&options) else {
        panic!("no bound")
    };
    assert!(!bound.converged);
}

#[test]
fn ywcc16_is_unbounded_until_it_keeps_enough_points() {
    let lens = region(&vesica());
    for (m, kept) in [(0, 0), (4, 2)] {
        let Ok(Outcome::Unbounded(open)) = lens.bound(&with_m(Method::Ywcc16, m)) else {
            panic!("bounded at {m}")
        };
        assert_eq!(
            (open.kept.len(), open.vertices.len(), open.area),
            (kept, 0, None)
        );
    }
    let Construction::Ywcc16(closed) = bounded(&lens, with_m(Method::Ywcc16, 8)).construction
    else {
        unreachable!()
    };
    assert_eq!((closed.kept.len(), closed.vertices.len()), (6, 6));
}

#[test]
fn ywcc16_takes_points_from_a_duplicate_too() {
    let twice = region(&[
        disc(0.0, 0.0, 1.0),
        ellipse(0.0, 0.0, 1.0, 1.0, 45.0),
        disc(0.0, 0.0, 1.0),
    ]);
    let octagon = bounded(&twice, with_m(Method::Ywcc16, 4));
    assert_near(octagon.ellipse.area(), PI / (PI / 8.0).cos().powi(2), 1e-12);
}
