use vesica::DVec2;
use vesica_figure::{Command, Figure, Guidance, Named, Phase, Picture, Role, Shape};
use vesica_scene::{Layer, Object, Scene};

use crate::{
    LENS, Rig, SIZE, THREE,
    labels::{assert_no_overlap, texts},
    points, scene,
    substeps::each_substep,
};

const MASTS: [[f64; 2]; 3] = [[-2100.0, -900.0], [2500.0, -1300.0], [300.0, 2600.0]];

/// Ranges from three masts to a sensor at the origin, each `excess` too long.
fn ranges(excess: f64, size: DVec2) -> Rig {
    let discs = MASTS.map(|[x, y]| [x, y, x.hypot(y) + excess, x.hypot(y) + excess, 0.0]);
    let points = vec![Object::point([0.0, 0.0].into(), "Sensor").unwrap()];
    let mut rig = Rig(Figure::new(Scene {
        points,
        ..scene(&discs)
    })
    .unwrap());
    rig.send(Command::Resize(size.into()));
    rig
}

/// The top left and bottom right corners of the inset.
fn frame(picture: &Picture) -> Option<[DVec2; 2]> {
    let corners = points(picture, |it| it == Role::Inset);
    Some([*corners.first()?, corners[2]])
}

fn middle(rig: &Rig) -> [f64; 2] {
    let [low, high] = frame(&rig.0.picture()).unwrap();
    low.midpoint(high).into()
}

/// The main picture's foreground, and the inset.
fn split(picture: &Picture) -> [Picture; 2] {
    let start = (picture.foreground.iter()).position(|it| it.role == Role::Inset);
    let parts: [&[Shape]; 2] = picture.foreground.split_at(start.unwrap()).into();
    parts.map(|shapes| Picture {
        backdrop: [].into(),
        foreground: shapes.to_vec(),
        ..picture.clone()
    })
}

fn width(picture: &Picture, role: Role) -> f64 {
    let xs = || points(picture, |it| it == role).into_iter().map(|it| it.x);
    xs().fold(f64::MIN, f64::max) - xs().fold(f64::MAX, f64::min)
}

fn is_within([low, high]: [DVec2; 2], point: DVec2) -> bool {
    point.cmpge(low).all() && point.cmple(high).all()
}

#[test]
fn a_readable_region_has_no_inset() {
    for ellipses in [&LENS[..], &THREE] {
        assert_eq!(frame(&Rig::new(ellipses).0.picture()), None);
    }
}

#[test]
fn step_2_has_the_corners_of_a_tiny_region_in_the_inset_once_they_are_no_secret() {
    let mut rig = ranges(10.0, SIZE);
    rig.send(Command::SetGuidance(Guidance::Text));
    rig.send(Command::SetStep(Some(2.0)));
    for (substep, marks, hidden) in [
        (0, Role::ArcPoint, Role::Corner),
        (1, Role::Corner, Role::ArcPoint),
    ] {
        rig.send(Command::SetSubstep(substep));
        let picture = rig.0.picture();
        let [main, inset] = split(&picture);
        assert_eq!(points(&inset, |it| it == marks).len(), 3);
        assert!(points(&picture, |it| it == hidden).is_empty());
        let is_apart = |it: &DVec2| it.distance(rig.pixel([0.0, 0.0])) > 8.0;
        assert!(points(&main, |it| it == marks).iter().all(is_apart));
    }
}

#[test]
fn a_substep_that_is_zoomed_out_keeps_its_magnified_picture_inside_the_inset() {
    let mut rig = ranges(10.0, SIZE);
    rig.send(Command::SetView([0.0, 0.0, 5000.0]));
    let mut magnified = 0;
    each_substep(&mut rig, |rig, substep| {
        let picture = rig.0.picture();
        if !points(&picture, |it| it == Role::Magnified).is_empty() {
            let ([low, high], [_, inset]) = (frame(&picture).unwrap(), split(&picture));
            let is_inside = |&it: &DVec2| is_within([low - 0.01, high + 0.01], it);
            assert!(
                points(&inset, |_| true).iter().all(is_inside),
                "{substep:?}"
            );
            magnified += 1;
        }
    });
    assert!(magnified >= 20, "{magnified}");
}

#[test]
fn a_tiny_region_is_magnified_by_as_much_as_the_inset_says() {
    for size in [SIZE, DVec2::new(390.0, 360.0), DVec2::new(350.0, 219.0)] {
        for excess in [100.0, 10.0, 1e-3] {
            let rig = ranges(excess, size);
            let picture = rig.0.picture();
            let (frame, [_, inset]) = (frame(&picture).unwrap(), split(&picture));
            assert!(frame.iter().all(|&it| is_within([DVec2::ZERO, size], it)));
            assert!(!is_within(frame, rig.pixel([0.0, 0.0])));
            assert!(
                points(&inset, |_| true)
                    .iter()
                    .all(|&it| is_within(frame, it))
            );
            assert_no_overlap(&inset);

            let said = texts(&inset).remove(0);
            assert_eq!(said.role, Role::Magnification);
            let factor: f64 = said.text.trim_start_matches('×').parse().unwrap();
            let ellipses = rig.0.scene().to_ellipses().unwrap();
            let Ok(vesica::Intersection::Region(region)) = vesica::intersect(&ellipses) else {
                panic!("no region");
            };
            let [low, high] = region.bounding_box();
            let expected = (high.x - low.x) * rig.0.camera().scale() * factor;
            assert!((width(&inset, Role::Region) - expected).abs() < 0.5);
            assert!(expected > 0.3 * (frame[1].x - frame[0].x));
        }
    }
}

#[test]
fn the_marks_are_in_the_inset_and_do_not_hide_the_region() {
    let mut rig = ranges(10.0, SIZE);
    let [main, inset] = split(&rig.0.picture());
    let count = |picture, role| points(picture, |it| it == role).len();
    for role in [
        Role::Corner,
        Role::Contact,
        Role::Polygon,
        Role::MarkedPoint,
        Role::PointLabel,
    ] {
        assert!(
            count(&main, role) == 0 && count(&inset, role) > 0,
            "{role:?}"
        );
    }
    let square = points(&main, |it| it == Role::Magnified);
    assert!(is_within([square[0], square[2]], rig.pixel([0.0, 0.0])));
    let corners = points(&inset, |it| it == Role::Inset);
    let lines = points(&main, |it| it == Role::Connector);
    assert_eq!(lines.len(), 4);
    for line in lines.chunks(2) {
        assert!(square.contains(&line[0]) && corners.iter().any(|it| it.distance(line[1]) < 1e-9));
    }
    rig.send(Command::HideLayer(Named(Layer::Corners)));
    assert_eq!(count(&rig.0.picture(), Role::Corner), 0);
}

#[test]
fn in_a_window_too_small_for_an_inset_the_region_is_still_bare() {
    let picture = ranges(10.0, DVec2::new(160.0, 100.0)).0.picture();
    assert_eq!(frame(&picture), None);
    assert!(points(&picture, |it| it == Role::Corner).is_empty());
    assert!(!points(&picture, |it| it == Role::Bound).is_empty());
}

#[test]
fn the_inset_keeps_clear_of_the_controls() {
    let mut rig = ranges(10.0, SIZE);
    let (toolbar, caption, hint) = (740.0, 40.0, 540.0);
    rig.send(Command::SetCovered(vec![
        [[toolbar, 0.0], SIZE.into()],
        [[0.0, 0.0], [SIZE.x, caption]],
        [[0.0, hint], SIZE.into()],
    ]));
    let [low, high] = frame(&rig.0.picture()).unwrap();
    assert!(high.x < toolbar && low.y > caption && high.y < hint);
}

#[test]
fn a_tap_enter_or_f_makes_the_inset_the_view() {
    let tap = |rig: &mut Rig| {
        let at = middle(rig);
        rig.finger(1, Phase::Down, at);
        assert!(rig.finger(1, Phase::Up, at).changed);
    };
    let ways: [&dyn Fn(&mut Rig); 3] = [&tap, &|it| it.press("Enter"), &|it| it.press("f")];
    for open in ways {
        let mut rig = ranges(10.0, SIZE);
        assert!(frame(&rig.0.picture()).is_some());
        open(&mut rig);
        let picture = rig.0.picture();
        assert!(frame(&picture).is_none() && width(&picture, Role::Region) > 200.0);
        assert!(rig.0.snapshot().follows_region);
        assert!(!rig.hold("Enter").handled);
    }
}

#[test]
fn an_ellipse_under_the_inset_cannot_be_grabbed() {
    let mut rig = ranges(10.0, DVec2::splat(500.0));
    let [low, high] = frame(&rig.0.picture()).unwrap();
    let (before, camera) = (rig.0.scene().to_ellipses().unwrap(), *rig.0.camera());
    let places = [[0.1, 0.1], [0.1, 0.9], [0.9, 0.1], [0.9, 0.9]]
        .map(|share| camera.to_plane(low + (high - low) * DVec2::from(share)));
    let is_in_ellipse = |&place: &DVec2| before.iter().any(|it| it.contains(place));
    let place = places.into_iter().find(is_in_ellipse).unwrap();
    assert_eq!(rig.mouse(Phase::Move, place.into()).cursor, "zoom-in");
    rig.drag(place.into(), (place + 300.0).into(), false);
    assert_eq!(rig.0.scene().to_ellipses().unwrap(), before);
    assert!(!rig.0.snapshot().follows_region);
}

#[test]
fn the_inset_holds_still_in_a_drag_and_does_not_take_it_over() {
    let mut rig = ranges(30.0, SIZE);
    let (before, scale) = (frame(&rig.0.picture()), rig.0.camera().scale());
    let [x, y] = MASTS[2];
    rig.mouse(Phase::Down, [x, y]);
    let mut was_empty = false;
    for step in (-10..=20).chain((-10..20).rev()) {
        rig.mouse(Phase::Move, [x, y + f64::from(step) / scale]);
        was_empty |= rig.0.snapshot().corners == 0;
        assert_eq!(frame(&rig.0.picture()), before, "at step {step}");
    }
    assert!(was_empty);

    let end = rig.0.camera().to_plane(middle(&rig).into());
    rig.mouse(Phase::Move, end.into());
    assert!(rig.mouse(Phase::Up, end.into()).committed);
    assert!((rig.numbers(2)[0] - end.x).abs() * scale < 1.0);
    assert_eq!(rig.0.camera().scale(), scale);
}

#[test]
fn a_zoom_closes_the_inset_that_a_drag_holds_open_on_an_empty_region() {
    let mut rig = ranges(30.0, SIZE);
    let [x, y] = MASTS[2];
    rig.mouse(Phase::Down, [x, y]);
    rig.0.picture();
    rig.mouse(Phase::Move, [x, y + 500.0]);
    assert!(rig.0.snapshot().corners == 0 && frame(&rig.0.picture()).is_some());
    rig.send(Command::Zoom(1e9));
    assert_eq!(frame(&rig.0.picture()), None);
}

#[test]
fn the_inputs_labels_stay_off_a_region_that_grows_in_a_drag() {
    let mut rig = ranges(10.0, SIZE);
    let ([x, y], scale) = (MASTS[2], rig.0.camera().scale());
    rig.0.picture();
    rig.mouse(Phase::Down, [x, y]);
    let mut seen = 0;
    for step in 3..12 {
        rig.mouse(Phase::Move, [x, y - f64::from(step) / scale]);
        let [_, inset] = split(&rig.0.picture());
        let curves = points(&inset, |it| matches!(it, Role::Bound | Role::Corner));
        for label in (texts(&inset).iter()).filter(|it| matches!(it.role, Role::Label(_))) {
            let is_hidden = |&point: &DVec2| is_within([label.low, label.high], point);
            assert!(!curves.iter().any(is_hidden), "{label:?} at step {step}");
            seen += 1;
        }
    }
    assert!(seen > 0);
}

#[test]
fn a_pan_that_brings_the_region_under_the_inset_moves_it_only_at_the_end() {
    let mut rig = ranges(10.0, SIZE);
    rig.send(Command::SetImmersive(true));
    rig.send(Command::SetReadOnly(true));
    let before = frame(&rig.0.picture());
    let (from, to) = (rig.pixel([0.0, 0.0]), DVec2::from(middle(&rig)));
    rig.finger(1, Phase::Down, from.into());
    for step in 1..=20 {
        rig.finger(1, Phase::Move, from.lerp(to, f64::from(step) / 20.0).into());
        assert!([before, None].contains(&frame(&rig.0.picture())));
    }
    rig.finger(1, Phase::Up, to.into());
    assert!(!is_within(frame(&rig.0.picture()).unwrap(), to));
}

#[test]
fn an_export_has_the_inset_without_its_icon() {
    let rig = ranges(10.0, SIZE);
    let (shown, exported) = (
        rig.0.picture(),
        rig.0.static_picture(&Default::default()).unwrap().picture,
    );
    assert!(frame(&exported).is_some() && frame(&exported) == frame(&shown));
    let has_icon = |picture| !points(picture, |it| it == Role::Icon).is_empty();
    assert!(has_icon(&shown) && !has_icon(&exported));
}
