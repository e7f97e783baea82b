//! What all kinds of object have in common: their rows, their default names and colours, and editing.

use proptest::{collection::vec, prelude::*, sample::Index};
use vesica_figure::{Command, Emphasis, Figure, Phase, Picture, Role, WorkerSolver};
use vesica_scene::{KINDS, Object, Scene};

use crate::{LENS, Rig, SIZE, THREE, add, json, points};

fn with_points(ellipses: &[[f64; 5]], positions: &[[f64; 2]]) -> Rig {
    let mut rig = Rig::new(ellipses);
    let point = |&it: &[f64; 2]| Object::point(it.into(), "").unwrap();
    let scene = Scene {
        points: positions.iter().map(point).collect(),
        ..rig.0.scene().clone()
    };
    rig.send(Command::Open(scene.to_json()));
    rig
}

fn names(figure: &Figure) -> Vec<String> {
    Vec::from_iter(figure.rows(0..usize::MAX).into_iter().map(|it| it.name))
}

#[test]
fn a_point_on_an_outline_is_dragged_as_one_undo_step() {
    let mut rig = with_points(&LENS, &[[1.5, 0.0]]);
    rig.mouse(Phase::Down, [1.5, 0.05]);
    assert!(rig.mouse(Phase::Move, [2.0, 1.05]).edited);
    assert!(rig.mouse(Phase::Up, [2.0, 1.05]).committed);
    assert_eq!(rig.0.scene().points[0].numbers(), [2.0, 1.0]);
    assert_eq!(
        (rig.numbers(1), rig.0.snapshot().selected),
        (LENS[1], Some(2))
    );
    assert!(
        rig.0
            .snapshot()
            .description
            .starts_with("Point 1: a point at 2, 1. ")
    );
    rig.press("Ctrl+z");
    assert_eq!(rig.0.scene().points[0].numbers(), [1.5, 0.0]);
}

#[test]
fn keys_move_copy_and_delete_a_point_after_every_ellipse_is_gone() {
    let mut rig = with_points(&LENS, &[[1.0, 1.0]]);
    rig.press("n Delete n Delete n ArrowUp x y r");
    assert_eq!(rig.0.scene().points[0].numbers(), [1.0, 1.02]);
    rig.press("d");
    assert_eq!(names(&rig.0), ["Point 1", "Point 2"]);
    rig.press("Delete p Delete");
    assert_eq!(rig.0.snapshot().row_count, 0);
    assert!(points(&rig.0.picture(), |role| role == Role::MarkedPoint).is_empty());
}

#[test]
fn a_point_stays_where_it_is_read_only_or_not_drawn() {
    for command in [Command::SetReadOnly(true), Command::SetStep(Some(3.0))] {
        let mut rig = with_points(&LENS, &[[2.5, 2.0]]);
        rig.send(command);
        rig.send(Command::SetView([0.0, 0.0, 3.0]));
        rig.drag([2.5, 2.0], [2.0, 1.0], false);
        assert_eq!(rig.0.scene().points[0].numbers(), [2.5, 2.0]);
    }
}

#[test]
fn moving_a_point_solves_nothing_again() {
    let mut rig = with_points(&[LENS[0]; 25_000], &[[2.0, 2.0]]);
    rig.send(Command::UseWorker(true));
    let result = WorkerSolver::default().solve(&rig.0.worker_request().unwrap());
    rig.0.apply_result(&result.unwrap()).unwrap();
    for (phase, point) in [
        (Phase::Down, [2.0, 2.0]),
        (Phase::Move, [1.0, 2.0]),
        (Phase::Up, [1.0, 2.0]),
    ] {
        rig.mouse(phase, point);
        assert_eq!(rig.0.worker_request(), None);
    }
    assert_eq!(rig.0.scene().points[0].numbers(), [1.0, 2.0]);
}

#[test]
fn a_new_list_keeps_the_names_only_if_it_is_as_long() {
    let mut rig = Rig::new(&THREE);
    rig.press("n Delete");
    rig.send(Command::SetEllipses(json(&LENS)));
    assert_eq!(names(&rig.0), ["E₂", "E₃"]);
    rig.send(Command::AddEllipses(json(&LENS[..1])));
    assert_eq!(names(&rig.0), ["E₂", "E₃", "E₄"]);
    rig.send(Command::SetEllipses(json(&LENS)));
    assert_eq!(names(&rig.0), ["E₁", "E₂"]);
    rig.send(Command::Undo);
    assert_eq!(names(&rig.0), ["E₂", "E₃", "E₄"]);
}

#[test]
fn deleting_from_the_end_leaves_a_scene_of_version_1() {
    let mut rig = Rig::new(&THREE);
    rig.press("n n Delete");
    assert_eq!(rig.0.scene().version(), 2);
    rig.press("p Delete");
    assert_eq!(rig.0.scene().version(), 1);
}

#[test]
fn each_kind_has_a_key_of_its_own_and_names_only_its_own_fields() {
    for kind in KINDS {
        let mut named = kind.brief.split(['{', '}']).skip(1).step_by(2);
        assert!(
            named.all(|name| kind.fields.iter().any(|it| it.name == name)),
            "{}",
            kind.brief
        );
        if let Some(creation) = &kind.creation {
            let mut rig = Rig::new(&LENS);
            rig.press(&creation.key.to_string());
            let row = rig.0.snapshot().selected.unwrap();
            assert_eq!(rig.0.rows(row..row + 1)[0].kind, kind.name);
        }
    }
}

#[test]
fn the_scene_revision_changes_exactly_when_the_scene_does() {
    let mut rig = Rig::new(&LENS);
    for command in [
        add("wall"),
        Command::SetM(5.0),
        Command::SetCaption("A lens".into()),
        Command::SetConfidence(0.9),
        Command::SetStep(Some(10.0)),
        Command::SetAttempt(Some(LENS[0])),
        Command::SetLayers(None),
        Command::Zoom(2.0),
        Command::FitAll,
        Command::Resize([300.0, 200.0]),
        Command::Select(Some(0)),
    ] {
        for _ in 0..2 {
            let (scene, revision) = (rig.0.scene().clone(), rig.0.snapshot().scene_revision);
            rig.send(command.clone());
            let is_same = rig.0.snapshot().scene_revision == revision;
            assert_eq!(is_same, *rig.0.scene() == scene, "{command:?}");
        }
    }
}

#[test]
fn no_new_object_lands_exactly_on_another() {
    let mut rig = Rig::new(&[]);
    // Deleting brings the count, and so the next angle, back to where it was.
    rig.press("a a p Delete a w w p Delete w n d n n d");
    rig.send(Command::Select(Some(0)));
    rig.press("d");
    let rows = rig.0.rows(0..usize::MAX);
    for (position, row) in rows.iter().enumerate() {
        assert!(rows[..position].iter().all(|it| it.numbers != row.numbers));
    }
}

fn is_outline_in_window(rig: &Rig) -> bool {
    let selected = rig.0.picture();
    let strong = selected
        .shapes()
        .filter(|it| it.emphasis == Emphasis::Strong);
    let picture = Picture {
        foreground: strong.cloned().collect(),
        ..Picture::default()
    };
    let pixels = points(&picture, |role| matches!(role, Role::Outline(_)));
    let inside = pixels
        .iter()
        .filter(|it| it.min_element() > 0.0 && it.cmplt(SIZE).all());
    let spread = inside
        .clone()
        .flat_map(|a| inside.clone().map(move |b| a.distance(*b)));
    spread.fold(0.0, f64::max) > 4.0
}

#[test]
fn the_view_follows_a_shape_that_is_typed_out_of_sight() {
    for numbers in [
        [40.0, 0.0, 1.0, 1.0, 0.0],
        [5e5, 4e6, 1.0, 1.0, 0.0],
        [0.0, 0.0, 900.0, 800.0, 0.0],
        [0.0, 0.0, 1e-9, 1e-9, 0.0],
    ] {
        let mut rig = Rig::new(&LENS);
        rig.send(Command::Select(Some(0)));
        let numbers = numbers.into();
        rig.send(Command::SetNumbers { row: 0, numbers });
        assert!(is_outline_in_window(&rig), "{:?}", rig.numbers(0));
    }
}

#[test]
fn the_view_follows_a_shape_that_is_pushed_out_of_sight_and_no_other() {
    let mut rig = Rig::new(&LENS);
    let view = rig.0.camera().view();
    rig.press("n Shift+ArrowRight");
    assert_eq!(rig.0.camera().view(), view);
    for _ in 0..60 {
        rig.press("Shift+ArrowRight");
        assert!(is_outline_in_window(&rig));
    }
    assert_eq!(rig.0.camera().view().extent, view.extent);

    // The second ellipse is now out of sight, by the person's own doing.
    let (view, numbers) = (rig.0.camera().view(), THREE[0].into());
    rig.send(Command::SetNumbers { row: 1, numbers });
    assert_eq!(rig.0.camera().view(), view);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 32, ..vesica_seed::config(1) })]

    #[test]
    fn deleting_keeps_the_names_and_colours_of_the_others(
        edits in vec((0..7_usize, any::<Index>()), 40),
    ) {
        let mut rig = with_points(&THREE, &[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0]]);
        let rows = |figure: &Figure| figure.rows(0..usize::MAX);
        let mut history = Vec::new();
        for (choice, row) in edits {
            let mut expected = rows(&rig.0);
            history.push(expected.clone());
            match ["ellipse", "wall", "strip", "wedge"].get(choice) {
                None if !expected.is_empty() => {
                    let row = row.index(expected.len());
                    rig.send(Command::Select(Some(row)));
                    rig.send(Command::Delete);
                    expected.remove(row);
                }
                kind => {
                    let row = rig.send(add(kind.unwrap_or(&"ellipse"))).selected.unwrap();
                    let added = rows(&rig.0).remove(row);
                    prop_assert!(expected.iter().all(|it| it.name != added.name));
                    expected.insert(row, added);
                }
            }
            prop_assert_eq!(&rows(&rig.0), &expected);
            let reopened = Scene::from_link(&rig.0.scene().to_link())?.unwrap();
            prop_assert_eq!(&rows(&Figure::new(reopened)?), &expected);
        }
        while let Some(earlier) = history.pop() {
            rig.send(Command::Undo);
            prop_assert_eq!(rows(&rig.0), earlier);
        }
    }
}
