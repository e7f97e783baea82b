//! Walls, strips and wedges in the editor, the solver and the picture.

use std::f64::consts::PI;

use vesica::{DVec2, Outcome};
use vesica_figure::{Command, Figure, Inputs, Kind, Phase, Role, WorkerSolver};
use vesica_scene::Scene;

use crate::{Rig, json, points};

const DISC: [[f64; 5]; 1] = [[0.0, 0.0, 2.0, 2.0, 0.0]];

fn with_cuts(cuts: &str) -> Rig {
    let mut rig = Rig::new(&DISC);
    let scene = Scene::from_named_attribute("cuts", cuts).unwrap();
    rig.send(Command::SetCuts(scene.to_json()));
    rig
}

fn cut(rig: &Rig, position: usize) -> Vec<f64> {
    rig.0.scene().cuts[position].numbers().into()
}

fn in_plane(rig: &Rig, wanted: fn(Role) -> bool) -> Vec<DVec2> {
    let pixels = points(&rig.0.picture(), wanted).into_iter();
    pixels.map(|it| rig.0.camera().to_plane(it)).collect()
}

#[test]
fn a_wall_dragged_through_the_region_empties_it_and_undo_brings_it_back() {
    let mut rig = with_cuts("wall 0 0 90");
    assert!((rig.0.snapshot().region_area - 2.0 * PI).abs() < 1e-12);
    rig.drag([0.0, -1.0], [-2.5, -1.0], false);
    assert_eq!(cut(&rig, 0), [-2.5, 0.0, 90.0]);
    let snapshot = rig.0.snapshot();
    assert_eq!(
        (snapshot.kind, snapshot.selected),
        (Some(Kind::Empty), Some(1))
    );
    assert_eq!(
        snapshot.summary,
        "No region: E₁ and Wall 1 have no point in common."
    );
    rig.press("Ctrl+z");
    assert_eq!(cut(&rig, 0), [0.0, 0.0, 90.0]);
}

#[test]
fn handles_turn_a_cut_and_set_its_size() {
    let mut rig = with_cuts("wall 0 0 0");
    rig.drag([1.1, 0.0], [0.7, 0.73], true);
    assert_eq!(cut(&rig, 0), [0.0, 0.0, 45.0]);

    let mut rig = with_cuts("strip 0 0 0 1");
    rig.drag([0.6, -0.5], [0.9, -0.8], false);
    assert_eq!(cut(&rig, 0), [0.0, 0.0, 0.0, 1.6]);

    let mut rig = with_cuts("wedge 0 0 0 60");
    let on_edge = DVec2::from_angle(PI / 6.0) * 0.6;
    rig.drag(on_edge.into(), [1.0, 1.0], false);
    assert_eq!(cut(&rig, 0), [0.0, 0.0, 0.0, 90.0]);
    let on_edge = DVec2::from_angle(-PI / 4.0) * 0.6;
    rig.drag(on_edge.into(), [-1.0, -1.0], false);
    assert_eq!(cut(&rig, 0)[3], 179.9);
}

#[test]
fn a_wall_whose_anchor_is_out_of_sight_turns_around_the_middle_of_the_window() {
    let mut rig = with_cuts("wall -1000 1 0");
    rig.drag([1.1, 1.0], [0.0, 2.0], false);
    assert_eq!(cut(&rig, 0), [0.0, 1.0, 90.0]);
}

#[test]
fn a_finger_moves_a_cut_by_its_line() {
    let mut rig = with_cuts("strip 0 0 90 1");
    for (phase, point) in [
        (Phase::Down, [0.6, -1.0]),
        (Phase::Move, [1.0, -1.0]),
        (Phase::Up, [1.0, -1.0]),
    ] {
        rig.finger(7, phase, rig.pixel(point).into());
    }
    assert_eq!(cut(&rig, 0), [0.4, 0.0, 90.0, 1.0]);
}

#[test]
fn keys_add_shape_and_delete_each_kind() {
    let mut rig = Rig::new(&DISC);
    rig.press("w s v");
    let names = || rig.0.rows(0..9).into_iter().map(|row| row.name);
    assert!(names().eq(["E₁", "Wall 1", "Strip 1", "Wedge 1"]));
    assert_eq!(rig.0.snapshot().kind, Some(Kind::Region));

    let before = cut(&rig, 2);
    rig.press("x r ArrowRight");
    let change = (cut(&rig, 2).into_iter().zip(before)).map(|(new, old)| new - old);
    assert!(
        change
            .zip([0.02, 0.0, 3.0, 2.0])
            .all(|(got, want)| (got - want).abs() < 1e-9)
    );
    assert!(
        rig.0
            .snapshot()
            .description
            .starts_with("Wedge 1: a wedge from ")
    );

    rig.press("p");
    (0..30).for_each(|_| rig.press("Shift+y"));
    assert_eq!(cut(&rig, 1)[3], 0.0);
    rig.press("d a");
    assert_eq!(
        (rig.0.snapshot().selected, rig.0.scene().cuts.len()),
        (Some(1), 4)
    );
    rig.press("n Delete");
    assert_eq!(rig.0.rows(2..3)[0].name, "Strip 1");
}

#[test]
fn new_ellipses_keep_the_cuts_and_added_ones_join_them() {
    let mut rig = with_cuts("wall 0 0 90");
    rig.send(Command::Select(Some(1)));
    rig.send(Command::SetEllipses(json(&[DISC[0], DISC[0]])));
    assert_eq!(
        (rig.0.scene().cuts.len(), rig.0.snapshot().selected),
        (1, Some(2))
    );
    rig.send(Command::AddEllipses(
        r#"[{"normal": [0, 1], "offset": 0}]"#.into(),
    ));
    assert!((rig.0.snapshot().region_area - PI).abs() < 1e-12);
}

#[test]
fn a_bad_number_is_refused_and_changes_nothing() {
    let mut rig = with_cuts("wedge 0 0 0 60");
    let numbers = vec![0.0, 0.0, 0.0, 200.0];
    let error = rig
        .0
        .dispatch(Command::SetNumbers { row: 1, numbers })
        .unwrap_err();
    assert_eq!(
        error.to_string(),
        "opening must be above 0 and below 180 degrees, but is 200"
    );
    assert_eq!(cut(&rig, 0)[3], 60.0);
}

#[test]
fn a_strip_is_one_witness_whichever_edge_excludes_the_rest() {
    for cuts in ["strip 0 3 0 1", "strip 0 -3 0 1"] {
        let rig = with_cuts(cuts);
        assert_eq!(rig.0.snapshot().witnesses, [0, 1]);
        let witnesses = vec![0, 1];
        assert_eq!(*rig.0.outcome().unwrap(), Outcome::Empty { witnesses });
    }
}

#[test]
fn cuts_alone_ask_for_an_ellipse() {
    let rig = Rig(Figure::new(Scene::from_named_attribute("cuts", "wall 0 0 0").unwrap()).unwrap());
    assert!(rig.0.snapshot().summary.starts_with("Add an ellipse"));
    assert!(!in_plane(&rig, |role| matches!(role, Role::Outline(_))).is_empty());
}

#[test]
fn only_the_excluded_side_is_hatched() {
    for cuts in ["wall 0.3 0 70", "strip 0 0 20 1", "wedge -1 0 10 50"] {
        let rig = with_cuts(cuts);
        let hatching = in_plane(&rig, |role| matches!(role, Role::Hatching(_)));
        let depth = |point| {
            (Inputs::new(rig.0.scene()).unwrap().half_planes.iter())
                .map(|it| it.distance(point))
                .fold(f64::MIN, f64::max)
        };
        assert!(hatching.len() > 100);
        for stroke in hatching.chunks(2) {
            assert!(
                depth(stroke[0]).abs() < 1e-9 && depth(stroke[1]) > 0.05,
                "{cuts}"
            );
        }
    }
}

#[test]
fn nothing_is_drawn_behind_the_apex_of_a_wedge() {
    let rig = with_cuts("wedge 0.5 0 0 60; wall 1.5 0 90");
    let crosses = in_plane(&rig, |role| role == Role::RejectedCrossing);
    // The two edges cross the circle beyond the wall, and the wall crosses it outside the wedge.
    assert_eq!(crosses.len(), 4 * 4);
    assert!(crosses.iter().all(|it| it.x > 0.5));
}

#[test]
fn a_cut_keeps_its_label_and_its_line_at_any_zoom() {
    let mut rig = with_cuts("wall -50 -50 45");
    for _ in 0..12 {
        assert!(!in_plane(&rig, |role| matches!(role, Role::Label(_))).is_empty());
        let line = points(&rig.0.picture(), |role| matches!(role, Role::Outline(_)));
        let ends = &line[line.len() - 2..];
        assert!(
            ends.iter().all(|it| (it.x + it.y - 700.0).abs() < 2.0),
            "{ends:?}"
        );
        rig.send(Command::Zoom(10.0));
    }
}

#[test]
fn the_worker_solves_with_the_cuts() {
    let mut rig = Rig::new(&[DISC[0]; 2000]);
    rig.send(Command::UseWorker(true));
    rig.press("w");
    rig.send(Command::SetNumbers {
        row: 2000,
        numbers: vec![0.0, 0.0, 90.0],
    });
    let result = WorkerSolver::default().solve(&rig.0.worker_request().unwrap());
    rig.0.apply_result(&result.unwrap()).unwrap();
    let snapshot = rig.0.snapshot();
    assert!(!snapshot.waiting && (snapshot.region_area - 2.0 * PI).abs() < 1e-12);
}
