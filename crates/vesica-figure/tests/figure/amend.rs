//! A script's answers to what a person does.

use super::*;

fn amend(command: Command) -> Command {
    Command::Amend(Box::new(command))
}

/// What a script would answer: a guide around the first ellipse's centre.
fn follow(rig: &mut Rig) {
    let [cx, cy, ..] = rig.numbers(0);
    let guides = attribute("guides", &format!("ellipse {cx} {cy} 2 2"));
    rig.send(amend(Command::SetGuides(guides)));
}

fn grab(rig: &mut Rig) {
    rig.mouse(Phase::Down, [-1.2, 0.0]);
    rig.mouse(Phase::Move, [-1.2, 0.5]);
}

#[test]
fn a_drag_goes_on_through_every_kind_of_answer_and_is_one_step() {
    let answers: [fn(&Scene) -> Command; 4] = [
        |_| Command::SetGuides(attribute("guides", "path 0 0 1 1")),
        |_| Command::SetCuts(attribute("cuts", "wall 0 -1 0")),
        |it| Command::SetEllipses(json(&[it.ellipses[0].numbers(), THREE[1], THREE[2]])),
        |it| {
            let names = Scene::from_named_attribute("names", "bound $B$")
                .unwrap()
                .names;
            Command::SetObjects(
                Scene {
                    names,
                    ..it.clone()
                }
                .to_json(),
            )
        },
    ];
    for answer in answers {
        let mut rig = Rig::new(&LENS);
        let before = rig.0.scene().clone();
        grab(&mut rig);
        assert!(rig.send(amend(answer(rig.0.scene()))).busy);
        rig.mouse(Phase::Move, [-1.2, 1.0]);
        rig.send(amend(answer(rig.0.scene())));
        assert!(rig.mouse(Phase::Up, [-1.2, 1.0]).committed);
        let after = rig.0.scene().clone();
        assert_eq!(rig.numbers(0), [-0.5, 1.0, 1.0, 1.0, 0.0]);
        assert_eq!(
            rig.0.outcome(),
            Figure::new(after.clone()).unwrap().outcome()
        );

        rig.send(Command::Undo);
        assert_eq!(rig.0.scene(), &before);
        assert!(!rig.0.snapshot().can_undo);
        rig.send(Command::Redo);
        assert_eq!(rig.0.scene(), &after);
    }
}

#[test]
fn the_picture_shows_another_ellipse_that_the_answer_moved() {
    let mut rig = Rig::new(&LENS);
    grab(&mut rig);
    rig.0.picture();
    let moved = json(&[rig.numbers(0), [2.0, 0.0, 1.0, 1.0, 0.0]]);
    rig.send(amend(Command::SetEllipses(moved)));
    let outlines = points(&rig.0.picture(), |role| matches!(role, Role::Outline(_)));
    assert!(
        outlines
            .iter()
            .any(|it| it.distance(rig.pixel([3.0, 0.0])) < 1.0)
    );
}

#[test]
fn escape_reverts_the_answers_too() {
    let mut rig = Rig::new(&LENS);
    let before = rig.0.scene().clone();
    grab(&mut rig);
    follow(&mut rig);
    rig.press("Escape");
    assert_eq!(rig.0.scene(), &before);
}

#[test]
fn an_answer_that_removes_or_locks_the_dragged_object_ends_the_drag() {
    for ellipses in ["", "0 0 1 1 locked"] {
        let mut rig = Rig::new(&LENS);
        grab(&mut rig);
        let answer = Command::SetEllipses(attribute("ellipses", ellipses));
        assert!(!rig.send(amend(answer)).busy);
        assert!(!rig.mouse(Phase::Move, [0.0, 1.0]).edited);
        rig.send(Command::Undo);
        assert_eq!(rig.0.scene().ellipses, scene(&LENS).ellipses);
    }
}

#[test]
fn a_label_that_the_answer_gives_the_dragged_object_stays() {
    let mut rig = Rig::new(&LENS);
    grab(&mut rig);
    rig.send(amend(Command::SetEllipses(attribute(
        "ellipses",
        "0 0 1 1 'far'",
    ))));
    rig.mouse(Phase::Move, [-1.2, 1.0]);
    assert_eq!(rig.0.scene().ellipses[0].label, "far");
}

/// If an answer to an undo were a step, no undo could get past it.
#[test]
fn answers_to_buttons_undo_and_redo_are_no_steps() {
    let mut rig = Rig::new(&THREE);
    rig.send(Command::Select(Some(0)));
    for command in [Command::Delete, add("wall"), Command::Undo, Command::Undo] {
        rig.send(command);
        follow(&mut rig);
    }
    assert_eq!(rig.0.scene().ellipses, scene(&THREE).ellipses);
    assert!(!rig.0.snapshot().can_undo);
    rig.send(amend(Command::SetEllipses(json(&[]))));
    rig.send(Command::Redo);
    rig.send(Command::Redo);
    assert_eq!(rig.0.scene().ellipses, scene(&THREE[1..]).ellipses);
    assert_eq!(rig.0.scene().cuts.len(), 1);
}
