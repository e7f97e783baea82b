//! Locks and guides.

use vesica_figure::ExportOptions;

use super::*;

fn with_locked(ellipses: &str) -> Rig {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetEllipses(attribute("ellipses", ellipses)));
    rig.send(Command::ForgetHistory);
    rig
}

fn with_guides(guides: &str) -> Rig {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetGuides(attribute("guides", guides)));
    rig
}

fn has_handles(rig: &Rig) -> bool {
    !points(&rig.0.picture(), |role| matches!(role, Role::Handle(_))).is_empty()
}

#[test]
fn nothing_that_a_person_does_changes_a_locked_object() {
    let mut rig = with_locked("0 0 1 1 locked");
    rig.send(Command::SetCuts(attribute("cuts", "strip 0 0 0 1 locked")));
    let objects = |rig: &Rig| (rig.0.scene().ellipses.clone(), rig.0.scene().cuts.clone());
    let before = objects(&rig);
    for row in 0..2 {
        rig.press("n");
        let snapshot = rig.0.snapshot();
        assert_eq!((snapshot.selected, snapshot.can_delete), (Some(row), false));
        assert!(snapshot.description.contains("It is locked."));
        assert!(!has_handles(&rig));
        rig.drag([1.0, 0.0], [2.0, 0.5], false);
        rig.drag([2.0, 0.5], [2.0, 1.0], false);
        rig.press("ArrowLeft x y r Delete Backspace");
        rig.send(Command::Delete);
        let numbers = vec![1.0; 5 - row];
        let error = rig
            .0
            .dispatch(Command::SetNumbers { row, numbers })
            .unwrap_err();
        assert!(error.to_string().contains("locked"));
        assert_eq!(objects(&rig), before);
    }
}

#[test]
fn a_drag_reaches_what_is_beneath_a_locked_shape() {
    let mut rig = with_locked("0 0 2 2; 0 0 1 1 locked");
    rig.drag([1.0, 0.0], [1.5, 0.0], false);
    assert_eq!([rig.numbers(0)[0], rig.numbers(1)[0]], [0.5, 0.0]);
}

#[test]
fn unlocking_is_an_undo_step_and_a_copy_is_not_locked() {
    let mut rig = with_locked("0 0 1 1 locked");
    rig.send(Command::Select(Some(0)));
    rig.send(Command::SetLocked {
        row: 0,
        locked: false,
    });
    assert!(has_handles(&rig));
    rig.send(Command::Undo);
    rig.send(Command::Duplicate);
    let locks = Vec::from_iter(rig.0.scene().ellipses.iter().map(|it| it.locked));
    assert_eq!(locks, [true, false]);
}

#[test]
fn guides_are_drawn_labelled_and_spoken_but_not_intersected() {
    let rig = with_guides("ellipse 2.5 2 0.5 0.3 'far'; path -3 -2 -2 -2 -2 -1 closed 'corner'");
    assert_eq!(rig.0.outcome(), Rig::new(&LENS).0.outcome());
    let drawn = points(&rig.0.picture(), |role| {
        matches!(role, Role::GuideOutline(_))
    });
    for point in [[3.0, 2.0], [-2.0, -1.0]] {
        assert!(drawn.iter().any(|it| it.distance(rig.pixel(point)) < 0.1));
    }
    let exported = rig.0.static_picture(&ExportOptions::default()).unwrap();
    for text in [
        exported.to_svg(),
        exported.to_tikz(),
        rig.0.snapshot().description,
    ] {
        assert!(text.contains("far") && text.contains("corner"), "{text}");
    }
}

#[test]
fn a_reader_cannot_reach_a_guide() {
    let mut rig = with_guides("ellipse 0 0 2 2; path -3 2.5 3 2.5");
    let before = rig.0.scene().guides.clone();
    rig.drag([2.0, 0.0], [2.5, 0.0], false);
    rig.drag([0.0, 2.5], [0.0, 2.0], false);
    assert_eq!(rig.0.scene().guides, before);
    let rows = ["n", "n", "n", "p"].map(|key| rig.hold(key).selected);
    assert_eq!(rows, [0, 1, 0, 1].map(Some));
}

#[test]
fn a_selected_path_moves_whole_or_by_one_point() {
    let mut rig = with_guides("path -3 2 -1 2 -1 1.5");
    let points = |rig: &Rig| rig.0.rows(2..3).remove(0).points;
    rig.send(Command::Select(Some(2)));
    rig.drag([-2.0, 2.0], [-2.0, 2.5], false);
    rig.drag([-1.0, 2.0], [0.0, 2.0], false);
    rig.press("r x Shift+ArrowRight");
    assert_eq!(points(&rig), [[-2.8, 2.5], [-0.8, 2.5], [0.2, 2.0]]);
    rig.press("Ctrl+z Ctrl+z Ctrl+z");
    assert_eq!(points(&rig), [[-3.0, 2.0], [-1.0, 2.0], [-1.0, 1.5]]);
}

#[test]
fn an_ellipse_becomes_a_guide_and_comes_back_in_one_step_each() {
    let mut rig = Rig::new(&THREE);
    let before = rig.0.scene().clone();
    assert_eq!(rig.send(Command::ToggleGuide(0)).selected, Some(2));
    assert_eq!(rig.0.scene().guides[0].numbers(), THREE[0]);
    assert_eq!(rig.0.rows(0..1)[0].name, "E₂");
    assert_eq!(rig.0.outcome(), Rig::new(&THREE[1..]).0.outcome());
    rig.send(Command::ToggleGuide(2));
    assert_eq!(rig.numbers(2), THREE[0]);
    rig.send(Command::Undo);
    rig.send(Command::Undo);
    assert_eq!(rig.0.scene(), &before);
}
