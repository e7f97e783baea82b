//! The substeps that a reader of the lesson's full text goes through.

use std::f64::consts::TAU;

use vesica::{DVec2, Outcome};
use vesica_figure::{
    Command, Form, Guidance, LessonFacts, Role, Segment, Substep, Symbol, Theme, Tint,
};

use crate::{
    Rig, SIZE, THREE, flatten,
    lesson::{at_step, texts},
    points,
};

pub fn facts(rig: &Rig) -> LessonFacts {
    rig.0.lesson_facts().unwrap()
}

pub fn at(step: u8, substep: Substep) -> Rig {
    let mut rig = at_step(&THREE, step);
    rig.send(Command::SetGuidance(Guidance::Text));
    rig.send(Command::FitAll);
    let found = (0..20).any(|position| {
        rig.send(Command::SetSubstep(position));
        facts(&rig).substep == substep
    });
    assert!(found, "step {step} has no {substep:?}");
    rig
}

/// Goes through the whole lesson, as a reader of its full text does.
pub fn each_substep(rig: &mut Rig, mut visit: impl FnMut(&mut Rig, Substep)) {
    rig.send(Command::SetGuidance(Guidance::Text));
    for step in 1..=10 {
        rig.send(Command::SetStep(Some(step.into())));
        for position in 0..=rig.0.snapshot().last_substep {
            rig.send(Command::SetSubstep(position));
            visit(rig, facts(rig).substep);
        }
    }
}

/// How many times the paths of `role` go round a pixel. It is painted unless that is 0.
fn winding(rig: &Rig, role: Role, point: DVec2) -> f64 {
    let (picture, pixel) = (rig.0.picture(), rig.pixel(point.into()));
    let mut angle = 0.0;
    for shape in picture.shapes().filter(|it| it.role == role) {
        let Form::Path(path) = &shape.form else {
            continue;
        };
        for outline in path
            .split_inclusive(|it| *it == Segment::Close)
            .map(flatten)
        {
            let sides = outline.iter().zip(outline.iter().cycle().skip(1));
            angle += sides
                .map(|(a, b)| (a - pixel).angle_to(b - pixel))
                .sum::<f64>();
        }
    }
    (angle / TAU).round().abs()
}

#[test]
fn every_outline_in_view_is_named_once_in_every_substep() {
    for size in [[1000.0, 700.0], [390.0, 280.0]] {
        let mut rig = at(1, Substep::Mast);
        rig.send(Command::Resize(size));
        each_substep(&mut rig, |rig, substep| {
            let picture = rig.0.picture();
            let is_shown = |it: &DVec2| it.cmpgt(DVec2::ZERO).all() && it.cmplt(size.into()).all();
            for tint in (0..3).map(Tint::Palette) {
                let is_drawn = points(&picture, |it| it == Role::Outline(tint))
                    .iter()
                    .any(is_shown);
                let names = points(&picture, |it| it == Role::Label(tint)).len();
                assert_eq!(
                    names,
                    usize::from(is_drawn),
                    "{tint:?} in {substep:?} at {size:?}"
                );
            }
        });
    }
}

#[test]
fn wasted_and_missed_area_is_painted_around_a_hole_and_not_patched_over() {
    let rig = at(5, Substep::Touch);
    let Outcome::Bounded(bound) = rig.0.outcome().unwrap().into_owned() else {
        panic!("no bound")
    };
    let mean = DVec2::from(facts(&rig).mean);
    let vertices = bound.tangent_polygon().unwrap().vertices.iter();
    let mut wasted = vertices.map(|it| winding(&rig, Role::Excess, it.lerp(mean, 0.005)));
    assert!(wasted.any(|it| it == 1.0));
    assert_eq!(winding(&rig, Role::Excess, mean), 0.0);

    let attempt = at(10, Substep::Attempt);
    let mut at_corners = facts(&attempt)
        .corners
        .into_iter()
        .map(|it| winding(&attempt, Role::Outside, DVec2::from(it).lerp(mean, 0.02)));
    assert!(at_corners.any(|it| it == 1.0));
    assert_eq!(winding(&attempt, Role::Outside, mean), 0.0);
    for picture in [rig.0.picture(), attempt.0.picture()] {
        assert!(
            !picture
                .foreground
                .iter()
                .any(|it| matches!(it.role, Role::Paper | Role::Inset))
        );
    }
}

#[test]
fn the_open_side_of_a_failed_polygon_is_shaded_to_the_edge_of_the_window() {
    for substep in [Substep::Parallel, Substep::WrongSide] {
        let rig = at(7, substep);
        let region = points(&rig.0.picture(), |it| it == Role::Region);
        let middle = region.iter().sum::<DVec2>() / region.len() as f64;
        let shaded = [1.0, middle.x, SIZE.x - 1.0]
            .map(|x| winding(&rig, Role::Kept, rig.0.camera().to_plane(middle.with_x(x))));
        assert_eq!(shaded, [0.0, 0.0, 1.0]);
    }
}

#[test]
fn the_answer_to_a_prediction_is_not_drawn_until_it_is_made() {
    let mut rig = at(2, Substep::Predict);
    let tells = |role| {
        matches!(
            role,
            Role::Corner | Role::RejectedCrossing | Role::Witness(_)
        )
    };
    assert_eq!(texts(&rig.0, Role::Note), ["a corner?"]);
    assert!(points(&rig.0.picture(), tells).is_empty());
    rig.send(Command::SetValue(
        facts(&rig).crossing.unwrap().index as f64,
    ));
    assert!(texts(&rig.0, Role::Note)[0].starts_with("outside"));
}

#[test]
fn each_symbol_is_drawn_where_it_is_defined() {
    for (step, substep, symbols) in [
        (3, Substep::Mean, &[Symbol::Z, Symbol::Mu][..]),
        (4, Substep::Radii, &[Symbol::C, Symbol::A, Symbol::B]),
        (
            4,
            Substep::Stretch,
            &[Symbol::U, Symbol::Theta, Symbol::P, Symbol::X],
        ),
        (6, Substep::Normal, &[Symbol::U, Symbol::T, Symbol::N]),
        (6, Substep::Tangent, &[Symbol::N, Symbol::Z]),
        (8, Substep::Unknowns, &[Symbol::V]),
        (9, Substep::Weights, &[Symbol::W, Symbol::C]),
        (9, Substep::Spread, &[Symbol::S, Symbol::N]),
        (
            9,
            Substep::Centers,
            &[Symbol::O, Symbol::C, Symbol::E, Symbol::R],
        ),
    ] {
        let rig = at(step, substep);
        for &symbol in symbols {
            assert!(
                !texts(&rig.0, Role::Symbol(symbol)).is_empty(),
                "{symbol:?}"
            );
        }
    }
}

#[test]
fn the_lit_side_of_a_tangent_is_the_side_of_the_region() {
    let rig = at(6, Substep::Tangent);
    let side = facts(&rig).side.unwrap();
    let (point, normal) = (DVec2::from(side.point), DVec2::from(side.normal));
    let height = |it: DVec2| (it - point).dot(normal);
    let lit = points(&rig.0.picture(), |role| role == Role::Kept);
    let heights: Vec<_> = lit
        .iter()
        .map(|&it| height(rig.0.camera().to_plane(it)))
        .collect();
    assert!(height(facts(&rig).mean.into()) < 0.0);
    assert!(heights.iter().all(|&it| it < 1e-6) && heights.iter().any(|&it| it < -1.0));
}

#[test]
fn the_detour_shows_real_failures_and_leaves_the_scene_alone() {
    let own = at(7, Substep::Meet).0.scene().clone();
    for (substep, degeneracy) in [
        (Substep::Parallel, "parallel"),
        (Substep::WrongSide, "wrongSide"),
    ] {
        let mut rig = at(7, substep);
        assert_eq!(facts(&rig).arc.unwrap().degeneracy, Some(degeneracy));
        rig.drag([0.0, 0.0], [0.5, 0.5], false);
        rig.send(Command::SetStep(Some(8.0)));
        let after = rig.0.scene();
        assert_eq!((&after.ellipses, after.m), (&own.ellipses, own.m));
    }
}

#[test]
fn a_selection_ends_with_its_step() {
    let mut rig = at(3, Substep::Mean);
    rig.send(Command::Select(Some(1)));
    assert_eq!(rig.0.snapshot().selected, Some(1));
    rig.send(Command::SetStep(Some(4.0)));
    assert_eq!(rig.0.snapshot().selected, None);
}

#[test]
fn step_1_moves_in_on_a_region_that_is_too_small_to_see() {
    let ranges = [[-1e3, 0.0], [1e3, 0.0], [0.0, 1e3], [0.0, -1e3]];
    let mut rig = at_step(&ranges.map(|[x, y]| [x, y, 1002.0, 1002.0, 0.0]), 1);
    rig.send(Command::SetGuidance(Guidance::Text));
    rig.send(Command::FitAll);
    assert!(rig.0.camera().view().extent > 1000.0);
    rig.send(Command::SetSubstep(1));
    assert!(rig.0.camera().view().extent < 10.0);
}

#[test]
fn no_two_corners_have_one_name() {
    let rig = at(3, Substep::Mean);
    assert_eq!(texts(&rig.0, Role::Symbol(Symbol::Z)), ["z"]);
}

#[test]
fn the_word_kept_stands_on_the_kept_side_and_off_the_region() {
    let rig = at(6, Substep::Tangent);
    let picture = rig.0.picture();
    let word = picture.shapes().find_map(|shape| match &shape.form {
        Form::Text { at, text, .. } if text == "kept" => Some(*at),
        _ => None,
    });
    let [origin, unit] = [[0.0; 2], [1.0; 2]].map(|it| rig.pixel(it));
    let point = (word.unwrap() - origin) / (unit - origin);
    assert_eq!(winding(&rig, Role::Kept, point), 1.0);
    assert_eq!(winding(&rig, Role::Region, point), 0.0);
}

#[test]
fn a_phone_draws_the_whole_of_the_lessons_scene() {
    for m in [8.0, 16.0, 32.0] {
        let mut rig = at(1, Substep::Mast);
        rig.send(Command::Resize([360.0, 230.0]));
        rig.send(Command::SetM(m));
        each_substep(&mut rig, |rig, substep| {
            assert_eq!(rig.0.picture().thinned, [], "{substep:?} at m = {m}");
        });
    }
}

#[test]
fn wasted_and_missed_area_differ_in_colour() {
    for theme in [Theme::LIGHT, Theme::DARK] {
        assert_ne!(theme.color_of(Role::Excess), theme.color_of(Role::Outside));
    }
}
