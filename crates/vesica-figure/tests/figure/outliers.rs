//! Scenes with outliers, and scenes that enclose their points.

use vesica::{Method, Outcome};
use vesica_figure::{Kind, WorkerSolver};

use super::*;

/// A lens, and a disc far from it.
const FAULTY: [[f64; 5]; 3] = [LENS[0], [0.0, 2.5, 0.4, 0.4, 0.0], LENS[1]];

fn loops(rig: &Rig) -> usize {
    let picture = rig.0.picture();
    let fills = picture.shapes().filter(|it| it.role == Role::Region);
    let closed = |shape: &Shape| match &shape.form {
        Form::Path(path) => path.iter().filter(|&it| *it == Segment::Close).count(),
        _ => 0,
    };
    fills.map(closed).sum()
}

#[test]
fn an_empty_region_names_its_suspect_and_the_offer_can_be_undone() {
    let mut rig = Rig::new(&FAULTY);
    rig.send(Command::SetMethod(Named(Method::Expanded)));
    let offer = rig.0.snapshot().offer.unwrap();
    assert_eq!((offer.outliers, &*offer.label), (1, "Allow 1 outlier"));
    assert!(
        offer
            .text
            .starts_with("Suspected: E₂. With 1 outlier, the bound holds the truth only if")
    );

    assert!(rig.send(Command::ChooseOutliers(1.0)).committed);
    let snapshot = rig.0.snapshot();
    assert_eq!(
        (snapshot.kind, snapshot.corners, snapshot.offer),
        (Some(Kind::Region), 2, None)
    );
    assert!(snapshot.summary.starts_with("Tangent polygon: "));
    assert!(
        snapshot
            .summary
            .ends_with("if at most 1 of the 3 is wrong.")
    );

    // A run of choices is one step.
    rig.send(Command::ChooseOutliers(2.0));
    assert_eq!(loops(&rig), 2);
    rig.send(Command::Undo);
    assert_eq!(
        (rig.0.scene().outliers, rig.0.snapshot().can_undo),
        (0, false)
    );
    rig.send(Command::Redo);
    assert_eq!(rig.0.scene().outliers, 2);
}

#[test]
fn the_pieces_follow_a_drag_and_deleting_ellipses_leaves_a_union() {
    let mut rig = Rig::new(&FAULTY);
    rig.send(Command::SetOutliers(2.0));
    assert_eq!((loops(&rig), rig.0.snapshot().can_undo), (2, false));
    rig.drag([0.0, 2.5], [0.0, 1.0], false);
    assert_eq!(loops(&rig), 1);
    rig.send(Command::Delete);
    let snapshot = rig.0.snapshot();
    assert_eq!(
        (snapshot.count, snapshot.outliers, snapshot.corners),
        (2, 1, 2)
    );
}

#[test]
fn the_lesson_and_other_methods_say_that_they_need_no_outliers() {
    for (command, words) in [
        (Command::SetStep(Some(3.0)), "The lesson needs"),
        (
            Command::SetMethod(Named(Method::Ywcc16)),
            "YWCC16: no bound, as it allows",
        ),
    ] {
        let mut rig = Rig::new(&THREE);
        rig.send(Command::SetOutliers(1.0));
        rig.send(command);
        let snapshot = rig.0.snapshot();
        assert!(snapshot.summary.starts_with(words), "{}", snapshot.summary);
        assert_eq!((snapshot.offer.unwrap().outliers, loops(&rig)), (0, 1));
        rig.send(Command::ChooseOutliers(0.0));
        assert!(!rig.0.snapshot().summary.starts_with(words));
    }
}

#[test]
fn a_worker_solves_many_ellipses_with_outliers_and_too_many_are_named() {
    let row =
        |count: u32| Vec::from_iter((0..count).map(|k| [f64::from(k) * 0.01, 0.0, 1.0, 1.0, 0.0]));
    let mut rig = Rig::new(&row(150));
    rig.send(Command::UseWorker(true));
    assert!(rig.0.worker_request().is_none());
    rig.send(Command::SetOutliers(40.0));
    let here = rig.0.outcome().unwrap().into_owned();
    let result = WorkerSolver::default().solve(&rig.0.worker_request().unwrap());
    rig.0.apply_result(&result.unwrap()).unwrap();
    assert_eq!((rig.0.snapshot().waiting, loops(&rig)), (false, 1));
    assert_eq!(*rig.0.outcome().unwrap(), here);

    let mut rig = Rig::new(&row(2001));
    rig.send(Command::SetOutliers(1.0));
    assert!(rig.0.snapshot().summary.contains("limited to 2000"));
}

#[test]
fn the_ellipse_around_points_follows_one_that_is_dragged() {
    let mut rig = Rig::new(&[]);
    let json = r#"{"version": 2, "ellipses": [], "enclose": true, "view": {"cx": 0, "cy": 0, "extent": 3},
        "points": [{"x": 1, "y": 0}, {"x": 0, "y": 1}, {"x": -1, "y": 0}, {"x": 0, "y": -1}, {"x": 0.2, "y": 0}]}"#;
    rig.send(Command::Open(json.into()));
    let area = |rig: &Rig| match &*rig.0.outcome().unwrap() {
        Outcome::Bounded(bound) => bound.ellipse.area() / std::f64::consts::PI,
        other => panic!("{other:?}"),
    };
    assert!((area(&rig) - 1.0).abs() < 1e-9);
    assert_eq!(points(&rig.0.picture(), |it| it == Role::Contact).len(), 4);
    rig.drag([0.2, 0.0], [2.5, 0.0], false);
    assert!(area(&rig) > 1.5);
    assert_eq!(
        Scene::from_link(&rig.0.scene().to_link()).unwrap().as_ref(),
        Some(rig.0.scene())
    );
    rig.send(Command::Undo);
    assert!((area(&rig) - 1.0).abs() < 1e-9);
}
