//! The movement from one picture to another.

use vesica::DVec2;
use vesica_figure::{Command, Role};

use crate::{LENS, Rig, json, points};

const SHIFTED: [[f64; 5]; 2] = [[0.5, 0.0, 1.0, 1.0, 0.0], [1.5, 0.0, 1.0, 1.0, 0.0]];

fn corners(rig: &Rig) -> Vec<DVec2> {
    points(&rig.0.picture(), |role| role == Role::Corner)
}

fn assert_corners_at(rig: &Rig, x: f64) {
    let corners = corners(rig);
    assert_eq!(corners.len(), 2);
    assert!(
        corners.iter().all(|it| (it.x - x).abs() < 1e-6),
        "{corners:?}"
    );
}

#[test]
fn the_objects_and_the_view_move_in_the_picture_alone() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::StartTransition);
    rig.send(Command::SetEllipses(json(&SHIFTED)));
    rig.send(Command::SetView([-1.0, 0.0, 3.0]));
    let present = rig.0.snapshot();
    for (progress, x) in [(0.0, 400.0), (0.25, 450.0), (1.0, 600.0)] {
        rig.send(Command::SetTransition(progress));
        assert_corners_at(&rig, x);
        assert_eq!((rig.numbers(0), &rig.0.snapshot()), (SHIFTED[0], &present));
    }
}

#[test]
fn a_second_transition_starts_from_the_middle_of_the_first() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::StartTransition);
    rig.send(Command::SetEllipses(json(&SHIFTED)));
    rig.send(Command::SetTransition(0.5));
    rig.send(Command::StartTransition);
    rig.send(Command::SetEllipses(json(&LENS)));
    assert_corners_at(&rig, 450.0);
    rig.send(Command::SetTransition(0.5));
    assert_corners_at(&rig, 425.0);
}

#[test]
fn an_ellipse_turns_the_shorter_way_round() {
    let turned = |angle| [[0.0, 0.0, 2.0, 1.0, angle]];
    let mut rig = Rig::new(&turned(170.0));
    rig.send(Command::StartTransition);
    rig.send(Command::SetEllipses(json(&turned(-170.0))));
    rig.send(Command::SetTransition(0.25));
    let outline = |rig: &Rig| points(&rig.0.picture(), |role| matches!(role, Role::Outline(_)));
    let (moving, expected) = (outline(&rig), outline(&Rig::new(&turned(175.0))));
    assert_eq!(moving.len(), expected.len());
    assert!(
        moving
            .iter()
            .zip(expected)
            .all(|(a, b)| a.distance(b) < 1e-6)
    );
}
