use std::rc::Rc;

use vesica::{DVec2, Method};
use vesica_figure::{
    Command, Emphasis, Form, Named, Overlay, Phase, Picture, Role, Segment, Swatch, Theme, Thinned,
    swatch,
};
use vesica_scene::{Layer, Layers};

use crate::{LENS, Rig, SIZE, THREE, points};

fn count(rig: &Rig, wanted: Role) -> usize {
    points(&rig.0.picture(), |role| role == wanted).len()
}

fn on_screen(point: DVec2) -> bool {
    point.cmpge(DVec2::ZERO).all() && point.cmple(SIZE).all()
}

/// Points on the straight pieces of the outlines.
fn along_lines(picture: &Picture) -> Vec<DVec2> {
    let mut points = Vec::new();
    for shape in picture.shapes() {
        let (Role::Outline(_), Form::Path(path)) = (shape.role, &shape.form) else {
            continue;
        };
        for pair in path.windows(2) {
            if let [
                Segment::Move(a) | Segment::Line(a) | Segment::Cubic([.., a]),
                Segment::Line(b),
            ] = *pair
            {
                points.extend((1..32).map(|step| a.lerp(b, f64::from(step) / 32.0)));
            }
        }
    }
    points
}

/// Discs around the origin, each of which has an arc on the region.
fn ring(count: u32) -> Vec<[f64; 5]> {
    let disc = |k| DVec2::from_angle(f64::from(k) / f64::from(count) * std::f64::consts::TAU);
    (0..count)
        .map(disc)
        .map(|center| [center.x, center.y, 2.0, 2.0, 0.0])
        .collect()
}

#[test]
fn each_layer_draws_something_of_its_own_and_has_a_swatch() {
    let mut rig = Rig::new(&THREE);
    let all = rig.0.picture();
    for layer in Layer::ALL {
        rig.send(Command::SetLayers(Some(Named(Layers::ALL.without(layer)))));
        assert!(
            rig.0.picture().shapes().count() < all.shapes().count(),
            "{layer:?}"
        );
        assert!(
            !swatch(Swatch::Layer(Named(layer)), DVec2::new(28.0, 18.0))
                .foreground
                .is_empty()
        );
    }
    rig.send(Command::SetLayers(Some(Named(Layers::NONE))));
    assert_eq!(
        rig.0
            .picture()
            .shapes()
            .map(|shape| shape.role)
            .collect::<Vec<_>>(),
        [Role::Paper]
    );
    assert_eq!(all.omissions(rig.0.words()), "");
}

#[test]
fn the_lens_has_its_marks_where_they_belong() {
    let rig = Rig::new(&LENS);
    let corners = points(&rig.0.picture(), |role| role == Role::Corner);
    assert_eq!(corners.len(), 2);
    for y in [0.75f64.sqrt(), -0.75f64.sqrt()] {
        assert!(
            corners
                .iter()
                .any(|corner| corner.abs_diff_eq(rig.pixel([0.0, y]), 1e-9))
        );
    }
    // Each arc is a third of a turn, and m is 8.
    assert_eq!(
        (
            count(&rig, Role::ArcPoint),
            count(&rig, Role::RejectedCrossing)
        ),
        (4, 0)
    );
}

#[test]
fn each_method_shows_its_construction() {
    let mut rig = Rig::new(&THREE);
    let cases = [
        (Method::Optimal, Role::Contact),
        (Method::TangentPolygon, Role::Tangent),
        (Method::Expanded, Role::Inscribed),
        (Method::Ywcc16, Role::DroppedPoint),
    ];
    for (method, role) in cases {
        rig.send(Command::SetMethod(Named(method)));
        assert!(count(&rig, role) > 0, "{method}");
    }
    assert_eq!(
        count(&rig, Role::ArcPoint) + count(&rig, Role::DroppedPoint),
        3 * 8
    );
}

#[test]
fn an_open_polygon_runs_off_the_window() {
    let mut rig = Rig::new(&[[0.0, 0.0, 1.0, 1.0, 0.0], [0.0, 2.0, 2.1, 2.1, 45.0]]);
    rig.send(Command::SetMethod(Named(Method::Ywcc16)));
    rig.send(Command::SetM(4.0));
    let polygon = points(&rig.0.picture(), |role| role == Role::Polygon);
    assert!(polygon.iter().any(|&point| !on_screen(point)));
    assert_eq!(count(&rig, Role::Bound), 0);
}

#[test]
fn overlays_differ_in_dash_as_well_as_colour() {
    let mut rig = Rig::new(&THREE);
    rig.send(Command::SetM(64.0));
    rig.send(Command::SetOverlays(Overlay::all().map(Named).into()));
    for (index, overlay) in Overlay::all().into_iter().enumerate() {
        assert_eq!(
            count(&rig, Role::Overlay(overlay)) > 0,
            overlay != Method::TangentPolygon.into()
        );
        let style = |overlay| Theme::LIGHT.style(Role::Overlay(overlay), Emphasis::Normal);
        for other in Overlay::all().into_iter().take(index) {
            assert!(
                style(other).dash != style(overlay).dash
                    && style(other).stroke != style(overlay).stroke
            );
        }
    }
}

#[test]
fn curves_stay_true_and_short_at_any_zoom() {
    let mut rig = Rig::new(&[[0.3, -0.2, 2.0, 0.7, 25.0]]);
    let ellipse = rig.0.scene().to_ellipses().unwrap()[0];
    let spot = ellipse.point_at(1.0);
    for depth in 0..=11 {
        rig.send(Command::SetView([spot.x, spot.y, 3.0 / 10f64.powi(depth)]));
        let (camera, picture) = (*rig.0.camera(), rig.0.picture());
        let outline = points(&picture, |role| matches!(role, Role::Outline(_)));
        assert!(
            outline.len() < 800,
            "{} points at depth {depth}",
            outline.len()
        );
        let visible: Vec<_> = (outline.into_iter().chain(along_lines(&picture)))
            .filter(|&point| on_screen(point))
            .collect();
        assert!(visible.len() >= 3, "depth {depth}");
        for point in visible {
            let miss = (ellipse.gauge(camera.to_plane(point)) - 1.0).abs() * 0.7 * camera.scale();
            assert!(miss < 0.06, "{miss} pixels off at depth {depth}");
        }
        assert!(
            points(&picture, |_| true)
                .iter()
                .all(|point| point.abs().max_element() < 5000.0)
        );
    }
}

#[test]
fn deep_inside_the_region_it_fills_the_window() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetView([0.1, 0.1, 1e-9]));
    let region = points(&rig.0.picture(), |role| role == Role::Region);
    let area: f64 = region
        .iter()
        .zip(region.iter().cycle().skip(1))
        .map(|(a, b)| a.perp_dot(*b) / 2.0)
        .sum();
    assert!(area.abs() >= SIZE.x * SIZE.y && !region.into_iter().any(on_screen));
    rig.send(Command::SetView([3.0, 3.0, 1e-9]));
    assert_eq!(count(&rig, Role::Region), 0);
}

#[test]
fn axis_numbers_are_distinct_and_on_screen_in_any_view() {
    let mut rig = Rig::new(&LENS);
    for view in [
        [0.0, 0.0, 3.0],
        [1.0, 1.0, 1e-30],
        [-4e40, 7e39, 1e38],
        [0.0, 0.0, 1e-300],
        [1e300, 0.0, 1e300],
    ] {
        rig.send(Command::SetView(view));
        let picture = rig.0.picture();
        let numbers: Vec<_> = picture
            .shapes()
            .filter(|shape| shape.role == Role::AxisNumber)
            .map(|shape| &shape.form)
            .collect();
        assert!(
            (6..40).contains(&numbers.len()),
            "{} in {view:?}",
            numbers.len()
        );
        for pair in numbers.windows(2) {
            let [Form::Text { at, text, .. }, Form::Text { text: next, .. }] = pair else {
                panic!("not text")
            };
            assert!(on_screen(*at) && text != next, "{text} in {view:?}");
        }
    }
}

#[test]
fn the_numbers_on_an_axis_share_one_notation() {
    let mut rig = Rig::new(&LENS);
    for (view, expected, with_power) in [
        ([4e6, 4e6, 2.0], "4000000", false),
        ([0.0, 0.0, 2e6], "1000000", false),
        ([0.0, 0.0, 2e-5], "0.000005", false),
        ([0.0, 0.0, 2e9], "1e9", true),
        ([0.0, 0.0, 2e-9], "1e−9", true),
    ] {
        rig.send(Command::SetView(view));
        let numbers = crate::lesson::texts(&rig.0, Role::AxisNumber);
        assert!(numbers.iter().any(|it| it == expected), "{numbers:?}");
        let matches = |it: &String| it == "0" || it.contains('e') == with_power;
        assert!(numbers.iter().all(matches), "{numbers:?}");
    }
}

#[test]
fn a_crowd_is_thinned_and_the_picture_says_so() {
    let rig = Rig::new(&ring(5000));
    let picture = rig.0.picture();
    assert!(picture.shapes().count() < 2500);
    assert!(picture.thinned.contains(&Thinned::Ellipses));
    assert!(
        picture
            .omissions(rig.0.words())
            .contains("rejected crossings")
    );
}

#[test]
fn the_backdrop_is_kept_through_a_drag_and_is_never_stale() {
    let mut rig = Rig::new(&THREE);
    rig.mouse(Phase::Down, [-2.0, -0.6]);
    rig.mouse(Phase::Move, [-1.9, -0.6]);
    let first = rig.0.picture();
    rig.mouse(Phase::Move, [-1.8, -0.6]);
    assert!(Rc::ptr_eq(&first.backdrop, &rig.0.picture().backdrop));
    rig.mouse(Phase::Up, [-1.8, -0.6]);
    let fresh = Rig::new(&[0, 1, 2].map(|index| rig.numbers(index)));
    assert_eq!(rig.0.picture().backdrop, fresh.0.picture().backdrop);
}

#[test]
fn a_long_label_is_pulled_back_into_the_window() {
    let mut rig = Rig::new(&[[2.5, 0.0, 1.0, 1.0, 0.0]]);
    let before = points(&rig.0.picture(), |role| matches!(role, Role::Label(_)))[0];
    let label = "twenty letters long.".to_owned();
    rig.send(Command::SetLabel { row: 0, label });
    let after = points(&rig.0.picture(), |role| matches!(role, Role::Label(_)))[0];
    assert!(before.x > 740.0 && after.x < 660.0 && after.y == before.y);
}
