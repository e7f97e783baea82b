//! The parts of a scene that version 2 adds: points, the caption and the comparison.

use vesica::Method;
use vesica_figure::{Command, Named, Overlay};
use vesica_scene::{Object, Scene};

use crate::{LENS, Rig, SIZE, THREE, add, json, scene};

fn open(scene: &Scene) -> Rig {
    let mut rig = Rig::new(&THREE);
    rig.send(Command::Open(scene.to_json()));
    rig
}

#[test]
fn points_are_fitted_and_outlast_edits_but_not_their_scene() {
    let points = vec![Object::point([40.0, -25.0].into(), "Mast").unwrap()];
    let mut rig = open(&Scene {
        points: points.clone(),
        ..scene(&LENS)
    });
    let pixel = rig.pixel([40.0, -25.0]);
    assert!(
        pixel.min_element() > 0.0 && pixel.cmplt(SIZE).all(),
        "{pixel}"
    );
    assert_eq!(rig.0.outcome(), open(&scene(&LENS)).0.outcome());

    for command in [
        add("ellipse"),
        Command::SetEllipses(json(&THREE)),
        Command::Undo,
    ] {
        rig.send(command);
        assert_eq!(rig.0.scene().points, points);
    }
    rig.send(Command::Open(json(&LENS)));
    assert_eq!(rig.0.scene().points, []);
    rig.send(Command::Undo);
    assert_eq!(rig.0.scene().points, points);
}

#[test]
fn a_caption_is_one_undo_step_and_no_edit_of_the_inputs() {
    let mut rig = Rig::new(&LENS);
    for _ in 0..2 {
        assert!(!rig.send(Command::SetCaption("A lens".into())).edited);
    }
    assert!(
        rig.0
            .dispatch(Command::SetCaption("x".repeat(1001)))
            .is_err()
    );
    rig.send(Command::Undo);
    assert!(rig.0.scene().caption.is_empty() && !rig.0.snapshot().can_undo);
    rig.send(Command::Redo);
    assert_eq!(rig.0.scene().caption, "A lens");
}

#[test]
fn overlays_leave_the_scene_alone_until_it_is_passed_on() {
    let mut rig = Rig::new(&LENS);
    let before = rig.0.scene().clone();
    let shown = [Method::Optimal, before.method].map(|it| Named(it.into()));
    rig.send(Command::SetOverlays(shown.into()));
    assert!(*rig.0.scene() == before && !rig.0.snapshot().can_undo);
    assert_eq!(rig.0.scene_as_shown().compare, [Method::Optimal.into()]);
}

#[test]
fn a_comparison_is_shown_in_place_of_overlays_but_not_in_the_lesson() {
    let compare = vec![Overlay::CovarianceIntersection];
    let mut rig = open(&Scene {
        compare,
        ..scene(&LENS)
    });
    rig.send(Command::SetOverlays(vec![Named(Method::Optimal.into())]));
    assert_eq!(
        rig.0.snapshot().overlays,
        [Named(Overlay::CovarianceIntersection)]
    );
    rig.send(Command::SetOverlays(Vec::new()));
    rig.send(Command::SetStep(Some(2.0)));
    assert_eq!(rig.0.snapshot().overlays, []);
}
