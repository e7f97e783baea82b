//! The one undo history: of edits, of whole scenes, and of the student's ellipse.

use vesica_figure::{Command, Phase, Role};

use crate::{LENS, Rig, json, points};

const NEAR: [f64; 5] = [0.0, 0.0, 2.0, 1.0, 0.0];
const FAR: [f64; 5] = [1e4, 0.0, 2.0, 1.0, 0.0];

fn move_to(rig: &mut Rig, cx: f64) {
    let numbers = [cx, 0.0, 1.0, 1.0, 0.0];
    rig.send(Command::SetNumbers {
        row: 0,
        numbers: numbers.into(),
    });
}

fn attempt_at(rig: &mut Rig, cx: f64) {
    rig.send(Command::SetAttempt(Some([cx, 0.0, 1.0, 1.0, 0.0])));
}

#[test]
fn undo_and_redo_never_leave_a_blank_picture() {
    let edits = [
        Command::SetEllipses(json(&[FAR])),
        Command::SetNumbers {
            row: 0,
            numbers: FAR.into(),
        },
    ];
    for edit in edits {
        for view in [
            Command::FitAll,
            Command::FitRegion,
            Command::SetView([1e4, 0.0, 3.0]),
        ] {
            let mut rig = Rig::new(&[NEAR]);
            rig.send(edit.clone());
            rig.send(view.clone());
            for command in [Command::Undo, Command::Redo] {
                rig.send(command.clone());
                let outline = points(&rig.0.picture(), |role| matches!(role, Role::Outline(_)));
                assert!(!outline.is_empty(), "{edit:?}, {view:?}, {command:?}");
            }
        }
    }
}

#[test]
fn the_attempt_and_the_scene_keep_their_order_past_the_limit_of_the_history() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetStep(Some(10.0)));
    let state = |rig: &Rig| (rig.numbers(0), rig.0.snapshot().attempt);
    let mut states = Vec::new();
    for count in 0..900 {
        states.push(state(&rig));
        let edit = if count % 3 == 0 { attempt_at } else { move_to };
        edit(&mut rig, f64::from(count) / 1e4);
    }
    for expected in states.iter().rev().take(500) {
        rig.send(Command::Undo);
        assert_eq!(state(&rig), *expected);
    }
    assert!(!rig.0.snapshot().can_undo);
}

#[test]
fn outside_its_step_the_attempt_takes_no_undo_of_its_own() {
    let mut rig = Rig::new(&LENS);
    attempt_at(&mut rig, 0.1);
    assert!(!rig.0.snapshot().can_undo);
    move_to(&mut rig, 0.2);
    attempt_at(&mut rig, 0.3);
    let end = rig.0.snapshot().attempt;
    rig.send(Command::Undo);
    assert_eq!(
        (rig.numbers(0), rig.0.snapshot().can_undo),
        (LENS[0], false)
    );
    rig.send(Command::Redo);
    assert_eq!((rig.numbers(0)[0], rig.0.snapshot().attempt), (0.2, end));
}

#[test]
fn a_scene_that_was_left_can_be_read_as_it_was_left() {
    let mut rig = Rig::new(&LENS);
    let first = rig.0.snapshot().scene_id;
    move_to(&mut rig, 0.2);
    let left = rig.0.scene().clone();
    let second = rig.send(Command::Open(json(&[NEAR]))).scene_id;
    assert_eq!(rig.0.scene_by_id(first), Some(&left));
    assert_eq!(rig.send(Command::Undo).scene_id, first);
    assert_eq!(
        rig.0.scene_by_id(second).unwrap().ellipses[0].numbers(),
        NEAR
    );
}

#[test]
fn reopening_replaces_only_a_scene_that_was_just_opened() {
    let mut rig = Rig::new(&LENS);
    let id = rig.send(Command::Open(json(&[NEAR]))).scene_id;
    assert_eq!(rig.send(Command::Reopen(json(&[FAR]))).scene_id, id);
    rig.send(Command::Undo);
    assert_eq!(rig.numbers(0), LENS[0]);
    rig.send(Command::Redo);
    assert_eq!(rig.numbers(0), FAR);

    move_to(&mut rig, 0.2);
    assert_ne!(rig.send(Command::Reopen(json(&[NEAR]))).scene_id, id);
    rig.send(Command::Undo);
    assert_eq!(rig.numbers(0)[0], 0.2);
}

#[test]
fn added_ellipses_come_into_view_as_one_step() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::AddEllipses(json(&[FAR])));
    assert_eq!((rig.0.snapshot().count, rig.numbers(2)), (3, FAR));
    assert!(rig.pixel([1e4, 0.0]).x < crate::SIZE.x);
    rig.send(Command::Undo);
    assert_eq!(rig.0.snapshot().count, 2);
}

#[test]
fn the_edit_revision_counts_edits_and_not_looking() {
    let mut rig = Rig::new(&LENS);
    let id = rig.0.snapshot().scene_id;
    let mut last = rig.0.edit_revision(id);
    let mut is_edited = |rig: &Rig| {
        let now = rig.0.edit_revision(id);
        std::mem::replace(&mut last, now) != now
    };

    rig.send(Command::Zoom(2.0));
    rig.send(Command::SetStep(Some(10.0)));
    attempt_at(&mut rig, 0.1);
    rig.send(Command::SetStep(None));
    rig.send(Command::FitAll);
    rig.mouse(Phase::Down, [-1.5, 0.0]);
    rig.mouse(Phase::Move, [-1.0, 0.5]);
    rig.press("Escape");
    rig.mouse(Phase::Up, [-1.0, 0.5]);
    assert!(!is_edited(&rig));

    rig.mouse(Phase::Down, [-1.5, 0.0]);
    rig.mouse(Phase::Move, [-1.3, 0.0]);
    assert!(is_edited(&rig), "a page may close during a drag");
    rig.mouse(Phase::Move, [-1.2, 0.0]);
    rig.mouse(Phase::Up, [-1.2, 0.0]);
    assert!(is_edited(&rig));
    let caption = Command::SetCaption("A lens".into());
    for edit in [Command::SetM(5.0), caption, Command::Undo] {
        rig.send(edit.clone());
        assert!(is_edited(&rig), "{edit:?}");
    }

    rig.send(Command::Open(json(&[NEAR])));
    move_to(&mut rig, 1.0);
    assert!(!is_edited(&rig), "the edit was of another scene");
}
