//! The lesson's pictures and facts.

use vesica::{DVec2, Method, Outcome};
use vesica_figure::{Anchor, Command, Figure, Form, LessonFacts, Named, Phase, Role, Term};

use crate::{LENS, Rig, THREE, json, points};

pub fn at_step(ellipses: &[[f64; 5]], step: u8) -> Rig {
    let mut rig = Rig::new(ellipses);
    rig.send(Command::SetStep(Some(step.into())));
    rig
}

fn count(figure: &Figure, role: Role) -> usize {
    points(&figure.picture(), |it| it == role).len()
}

pub fn texts(figure: &Figure, role: Role) -> Vec<String> {
    let picture = figure.picture();
    let shapes = picture.shapes().filter(|shape| shape.role == role);
    shapes
        .filter_map(|shape| match &shape.form {
            Form::Text { text, .. } => Some(text.clone()),
            _ => None,
        })
        .collect()
}

#[test]
fn a_step_shows_its_own_idea_whatever_the_method_and_layers() {
    let steps_with = |role| -> Vec<u8> {
        let shows = |&step: &u8| {
            let mut rig = at_step(&THREE, step);
            rig.send(Command::SetMethod(Named(Method::SProcedure)));
            rig.send(Command::SetLayers(Some(Named("grid".parse().unwrap()))));
            count(&rig.0, role) > 0
        };
        (1..=10).filter(shows).collect()
    };
    assert_eq!(steps_with(Role::RejectedCrossing), [2]);
    assert_eq!(steps_with(Role::Tangent), [6]);
    assert_eq!(steps_with(Role::Bound), [1, 8, 9]);
    assert_eq!(steps_with(Role::Attempt), [10]);
}

#[test]
fn the_crossing_under_the_pointer_is_labelled_with_its_rejecter() {
    let mut rig = at_step(&[LENS[0], LENS[1], [0.0, 0.5, 1.0, 1.0, 0.0]], 2);
    rig.mouse(Phase::Move, [0.0, 0.86]);
    assert_eq!(texts(&rig.0, Role::Note), ["kept"]);
    assert!(rig.mouse(Phase::Move, [0.0, -0.86]).changed);
    assert_eq!(texts(&rig.0, Role::Note), ["outside E₃"]);
    assert_eq!(
        rig.0.lesson_facts().unwrap().crossing.unwrap().rejecters,
        [2]
    );
}

#[test]
fn each_arc_runs_between_its_corners_under_the_printed_map() {
    let mut rig = at_step(&THREE, 4);
    let facts = rig.0.lesson_facts().unwrap();
    assert!(facts.angles.is_sorted() && facts.angles.len() == 3);
    for example in 0..3 {
        rig.send(Command::SetExample(example));
        let LessonFacts { side, arc, .. } = rig.0.lesson_facts().unwrap();
        let (ends, arc) = (side.unwrap().ends, arc.unwrap());
        for (corner, theta) in ends.into_iter().zip([arc.start, arc.start + arc.sweep]) {
            let u = DVec2::from_angle(theta.to_radians());
            let x = DVec2::from(arc.matrix.map(|row| u.dot(row.into()))) + DVec2::from(arc.center);
            let seen = (x - DVec2::from(facts.mean)).to_angle().to_degrees();
            assert!((seen.rem_euclid(360.0) - facts.angles[corner - 1]).abs() < 1e-9);
        }
    }
}

#[test]
fn the_wrong_side_is_marked_behind_the_region_until_the_repair() {
    // The unit circle is cut at x = −1/2, which leaves 240° of it.
    let mut rig = at_step(
        &[
            [0.0, 0.0, 1.0, 1.0, 0.0],
            [1.0, 0.0, 3f64.sqrt(), 3f64.sqrt(), 0.0],
        ],
        7,
    );
    rig.send(Command::SetM(0.0));
    rig.send(Command::SetSubstep(0));
    let cross = points(&rig.0.picture(), |role| role == Role::RejectedCrossing);
    assert!((cross.iter().sum::<DVec2>() / 4.0).distance(rig.pixel([-2.0, 0.0])) < 1e-6);
    assert_eq!(count(&rig.0, Role::Polygon), 0);
    rig.send(Command::SetSubstep(1));
    let added = points(&rig.0.picture(), |role| role == Role::ArcPoint);
    assert!(added.len() == 1 && added[0].distance(rig.pixel([1.0, 0.0])) < 1e-6);
}

#[test]
fn a_highlight_ends_with_its_step() {
    let mut rig = at_step(&THREE, 3);
    rig.send(Command::Highlight(Some(Term::Corners)));
    assert_eq!(count(&rig.0, Role::Highlight), 3);
    rig.send(Command::SetStep(Some(4.0)));
    assert_eq!(count(&rig.0, Role::Highlight), 0);
}

#[test]
fn the_attempt_is_dragged_apart_from_the_scene() {
    let mut rig = at_step(&LENS, 10);
    let attempt = |rig: &Rig| rig.0.lesson_facts().unwrap().attempt.unwrap();
    rig.send(Command::SetAttempt(Some([0.0, 0.0, 1.0, 1.0, 0.0])));
    assert!(attempt(&rig).contains);
    assert_eq!(
        rig.0.snapshot().summary,
        "Your ellipse: 2.3 times the area of the smallest possible."
    );
    rig.drag([0.1, 0.1], [2.1, 0.1], false);
    assert_eq!(
        (attempt(&rig).numbers[0], attempt(&rig).outside),
        (2.0, 1.0)
    );

    rig.mouse(Phase::Down, [2.1, 0.1]);
    rig.mouse(Phase::Move, [1.0, 1.0]);
    rig.press("Escape");
    assert_eq!(attempt(&rig).numbers[..2], [2.0, 0.0]);
    assert_eq!([rig.numbers(0), rig.numbers(1)], LENS);
    rig.press("Ctrl+z Ctrl+z");
    assert!(!rig.0.snapshot().can_undo);

    // A disc this large is a half-plane, with its edge down the middle of the lens.
    rig.send(Command::SetAttempt(Some([1e6, 0.0, 1e6, 1e6, 0.0])));
    assert!((attempt(&rig).outside - 0.5).abs() < 1e-5);
}

#[test]
fn a_step_frames_the_scene_that_is_there_now_unless_someone_chose_a_view() {
    let mut rig = at_step(&LENS, 3);
    assert_eq!(rig.0.camera().view().extent, 3.0);
    rig.send(Command::FitAll);
    rig.send(Command::SetEllipses(json(
        &LENS.map(|[cx, cy, rx, ry, _]| [cx + 50.0, cy, rx, ry, 0.0]),
    )));
    let view = rig.0.camera().view();
    assert!((view.cx - 50.0).abs() < 1e-9 && view.extent < 2.0);
}

#[test]
fn what_the_inset_hides_cannot_be_grabbed() {
    for (step, hovered) in [(3, Some(0)), (4, None)] {
        let mut rig = at_step(&[[2.5, -1.5, 1.0, 1.0, 0.0]], step);
        rig.mouse(Phase::Move, [2.5, -1.4]);
        assert_eq!(rig.0.snapshot().hovered, hovered);
    }
}

#[test]
fn undo_takes_back_the_last_gesture_whether_on_the_attempt_or_the_scene() {
    let mut rig = at_step(&LENS, 10);
    let state = |rig: &Rig| {
        (
            rig.0.lesson_facts().unwrap().attempt.unwrap().numbers,
            rig.numbers(1),
        )
    };
    let edits: [fn(&mut Rig); 6] = [
        |rig| rig.drag([1.3, 0.1], [1.4, 0.1], false),
        |rig| rig.drag([0.1, 0.1], [0.2, 0.2], false),
        |rig| {
            rig.hold("x");
            rig.press("x");
        },
        |rig| rig.drag([1.4, 0.1], [1.5, 0.1], false),
        |rig| _ = rig.send(Command::SetAttempt(Some([0.0, 0.0, 1.0, 1.0, 0.0]))),
        |rig| _ = rig.send(Command::SetAttempt(None)),
    ];
    let mut states = vec![state(&rig)];
    for edit in edits {
        edit(&mut rig);
        assert_ne!(states.last(), Some(&state(&rig)));
        states.push(state(&rig));
    }
    for expected in states.iter().rev().skip(1) {
        assert!(rig.0.snapshot().can_undo);
        rig.press("Ctrl+z");
        assert_eq!(state(&rig), *expected);
    }
    for expected in &states[1..] {
        assert!(rig.0.snapshot().can_redo);
        rig.send(Command::Redo);
        assert_eq!(state(&rig), *expected);
    }
    assert!(!rig.0.snapshot().can_redo);

    // Where the scene is read-only, the keys stop short of its last edit.
    rig.send(Command::SetReadOnly(true));
    rig.press("Ctrl+z Ctrl+z Ctrl+z");
    assert_eq!(state(&rig), states[4]);
}

#[test]
fn the_outcome_is_the_bound_that_the_step_draws() {
    for (step, substep, method) in [
        (1, 0, Method::Optimal),
        (8, 0, Method::TangentPolygon),
        (9, 0, Method::TangentPolygon),
        (9, 2, Method::TangentPolygon),
        (9, 99, Method::TangentPolygon),
        (10, 1, Method::Optimal),
    ] {
        let mut rig = at_step(&THREE, step);
        rig.send(Command::SetMethod(Named(Method::SProcedure)));
        rig.send(Command::SetSubstep(substep));
        assert_eq!(rig.0.snapshot().shown_method, Named(method));
        let Outcome::Bounded(bound) = rig.0.outcome().unwrap().into_owned() else {
            panic!("no bound")
        };
        // The optimum of step 10 is dotted, as it is in step 9.
        let line = if step == 10 {
            Role::Overlay(method.into())
        } else {
            Role::Bound
        };
        let drawn = points(&rig.0.picture(), |role| role == line);
        let miss = |&pixel| (bound.ellipse.gauge(rig.0.camera().to_plane(pixel)) - 1.0).abs();
        assert!(
            !drawn.is_empty() && drawn.iter().map(miss).all(|it| it < 3e-4),
            "step {step}"
        );
    }
}

#[test]
fn the_inset_covers_no_label_and_keeps_its_own_apart() {
    for size in [
        [350.0, 219.0],
        [374.0, 326.0],
        [390.0, 405.0],
        [900.0, 700.0],
    ] {
        for (step, example) in [4, 5]
            .into_iter()
            .flat_map(|step| (0..3).map(move |it| (step, it)))
        {
            let mut rig = at_step(&THREE, step);
            rig.send(Command::Resize(size));
            rig.send(Command::SetExample(example));
            for shift in 0..12 {
                rig.send(Command::SetView([-0.3 * f64::from(shift), 1.0, 3.0]));
                let picture = rig.0.picture();
                let inset = points(&picture, |role| role == Role::Inset);
                let (low, high) = (inset[0], inset[2]);
                let (mut on_inset, mut own) = (false, Vec::<(DVec2, DVec2)>::new());
                for shape in &picture.foreground {
                    on_inset |= shape.role == Role::Inset;
                    let Form::Text { at, anchor, text } = &shape.form else {
                        continue;
                    };
                    let half = DVec2::new(3.5 * text.chars().count() as f64, 8.0);
                    let middle = match anchor {
                        Anchor::Start => at + half * DVec2::X,
                        Anchor::Middle => *at,
                        Anchor::End => at - half * DVec2::X,
                    };
                    let (from, to) = (middle - half, middle + half);
                    let place = format!("{text} in {size:?}, step {step}, arc {example}");
                    if on_inset {
                        assert!(from.cmpge(low).all() && to.cmple(high).all(), "{place}");
                        let apart =
                            |it: &(DVec2, DVec2)| to.cmple(it.0).any() || from.cmpge(it.1).any();
                        assert!(own.iter().all(apart), "{place}");
                        own.push((from, to));
                    } else {
                        assert!(to.cmple(low).any() || from.cmpge(high).any(), "{place}");
                    }
                }
                assert!(own.len() >= 2);
            }
        }
    }
}
