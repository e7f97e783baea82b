//! Whatever is done to a player, its picture stays sound.

use vesica::DVec2;
use vesica_demos::{DemoCommand, Player, listings};
use vesica_figure::{ExportOptions, Form, Phase, Segment, Shape};
use vesica_scene::SplitMix64;

use crate::{choose, key, open, pointer, send};

fn points(form: &Form) -> Vec<DVec2> {
    let end = |segment: &Segment| match *segment {
        Segment::Move(to) | Segment::Line(to) | Segment::Cubic([_, _, to]) => Some(to),
        Segment::Close => None,
    };
    match form {
        Form::Path(path) => path.iter().filter_map(end).collect(),
        Form::Dots { centers, .. } => centers.clone(),
        Form::Text { at, .. } | Form::Formula { at, .. } => vec![*at],
    }
}

/// Points that bound what is painted of a shape. A text must be in the picture even if it is clipped.
fn extent(shape: &Shape) -> Vec<DVec2> {
    let points = points(&shape.form);
    assert!(points.iter().all(|it| it.is_finite()));
    match (shape.clip, &shape.form) {
        (None, _) | (_, Form::Text { .. }) => points,
        (Some(clip), _) => clip.corners().into(),
    }
}

fn random_command(player: &Player, random: &mut SplitMix64) -> DemoCommand {
    let snapshot = player.snapshot();
    let mut below = |count: usize| random.uniform(0.0, count as f64) as usize;
    let control = &snapshot.controls[below(snapshot.controls.len())];
    let phase = [Phase::Down, Phase::Move, Phase::Move, Phase::Up][below(4)];
    match below(10) {
        // Large networks are slow, and no different.
        0 if control.key != "sensors" => choose(control.key, below(control.options.len())),
        1 => DemoCommand::Seek(below(100) as u32),
        2 if !snapshot.actions.is_empty() => DemoCommand::Act(below(snapshot.actions.len())),
        3 => DemoCommand::Tick(0.13),
        4 => match below(5) {
            0 => key(" "),
            1 => DemoCommand::Forward,
            2 => DemoCommand::Back,
            3 => key("n"),
            _ => key("p"),
        },
        5 | 6 => key(["ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown"][below(4)]),
        7 => DemoCommand::Resize([(); 2].map(|()| 200.0 + below(900) as f64)),
        _ => pointer(phase, DVec2::new(below(1000) as f64, below(800) as f64)),
    }
}

#[test]
fn random_commands_leave_every_shape_in_the_picture_and_a_state_that_opens() {
    let seed = vesica_seed::seed(7);
    for state in [
        "network sensors=10",
        "tracking",
        "fusion step=20",
        "ellipsoid-method",
    ] {
        let (mut player, mut random) = (open(state), SplitMix64::keyed(&[seed]));
        for _ in 0..400 {
            player
                .dispatch(random_command(&player, &mut random))
                .unwrap();
            let picture = player.picture();
            for point in picture.shapes.iter().flat_map(extent) {
                let is_inside = point.cmpge(DVec2::ZERO).all() && point.cmple(picture.size).all();
                assert!(is_inside, "{}: {point}", player.state());
            }
        }
        assert_eq!(open(&player.state()).scene(), player.scene());
    }
}

#[test]
fn extreme_settings_and_sizes_are_drawn() {
    for state in [
        "network step=0 sensors=10 sensor1=0,0 sensor2=0,0 anchor9=600,600 anchor289=1,1 pick=2000",
        "tracking step=40 corner=8,8 wall1=4,4 wall2=4,4 beacon1=4,4 beacon2=4,4 beacon3=4,4 robot=4,4",
        "tracking step=200 noise=gaussian error=4 disturbance=0.02 method=ywcc16 inflation=100",
        "fusion step=50 axis1=0,0 width1=0,0 center1=-4,-4 center2=4,4 correlation=-1 weight=0",
        "ellipsoid-method step=30 minimum=7,0 angle=0 elongation=8 function=quadratic cuts=deep",
        "ellipsoid-method step=30 minimum=5,0 angle=0 elongation=1 function=polyhedral cuts=deep",
    ] {
        let player = open(state);
        for size in [[1.0, 1.0], [30.0, 4000.0], [4000.0, 3000.0]] {
            let options = ExportOptions {
                size: Some(size),
                ..Default::default()
            };
            let svg = player.static_picture(&options).to_svg();
            assert!(!svg.contains("NaN") && !svg.contains("inf"), "{state}");
        }
    }
}

#[test]
fn an_export_names_what_the_table_compares() {
    for listing in &listings()[..3] {
        let player = open(listing.name);
        let picture = player.static_picture(&ExportOptions::default());
        let report = player.snapshot().report;
        assert_eq!(picture.summary, report.caption);
        for series in report.series {
            assert!(
                picture.to_svg().contains(&format!(">{}<", series.title)),
                "{}",
                series.title
            );
        }
    }
}

#[test]
fn at_the_opening_of_tracking_no_filters_name_crowds_the_robot() {
    for size in [[1070.0, 740.0], [390.0, 400.0]] {
        let mut player = open("tracking");
        player.dispatch(DemoCommand::Resize(size)).unwrap();
        let (robot, picture) = (player.locate("Robot").unwrap(), player.picture());
        for series in player.snapshot().report.series {
            let name = picture.shapes.iter().find_map(|shape| match &shape.form {
                Form::Text { at, text, .. } if text == series.title => Some(*at),
                _ => None,
            });
            assert!(
                name.unwrap().distance(robot) > 0.1 * size[0],
                "{} at {size:?}",
                series.title
            );
        }
    }
}

#[test]
fn every_filter_is_named_all_along_the_robots_route() {
    let mut player = open("tracking");
    for step in (0..260).step_by(10) {
        send(&mut player, DemoCommand::Seek(step));
        let shapes = player.picture().shapes;
        for series in player.snapshot().report.series {
            let names_it =
                |it: &Shape| matches!(&it.form, Form::Text { text, .. } if text == series.title);
            assert!(
                shapes.iter().any(names_it),
                "{} in step {step}",
                series.title
            );
        }
    }
}
