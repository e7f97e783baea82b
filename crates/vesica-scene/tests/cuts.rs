//! Walls, strips and wedges: what they keep, and how they are read and written.

use vesica::{DVec2, HalfPlane, Input};
use vesica_scene::{Color, Object, Scene};

/// People have files and links like these. Never change them.
const SCENE: &str = include_str!("fixtures/scene-v2-cuts.json");
const LINK: &str = include_str!("fixtures/link-v2-cuts.txt");

fn cut(kind: &str, numbers: &[f64]) -> Object {
    Object::new(kind.parse().unwrap(), numbers).unwrap()
}

fn keeps(cut: &Object, point: [f64; 2]) -> bool {
    cut.constraints().iter().all(|it| it.contains(point.into()))
}

fn error_of(cuts: &str) -> String {
    let json = format!(r#"{{"version": 2, "ellipses": [], "cuts": {cuts}}}"#);
    Scene::from_json(&json).unwrap_err().to_string()
}

#[test]
fn each_kind_keeps_what_its_name_says() {
    let text = "wall 1 0 90; strip 0 1 0 0.5; wedge 1 1 180 90";
    let [wall, strip, wedge] = &Scene::from_named_attribute("cuts", text).unwrap().cuts[..] else {
        panic!("there are three cuts");
    };
    assert!(keeps(wall, [1.0, 1e9]) && !keeps(wall, [1.001, 0.0]));
    assert!(keeps(strip, [-9.0, 1.25]) && keeps(strip, [9.0, 0.75]));
    assert!(!keeps(strip, [0.0, 1.26]) && !keeps(strip, [0.0, 0.74]));
    assert!(keeps(wedge, [0.0, 1.99]) && keeps(wedge, [0.0, 0.01]));
    assert!(!keeps(wedge, [0.0, 2.01]) && !keeps(wedge, [0.0, -0.01]) && !keeps(wedge, [2.0, 1.0]));
}

#[test]
fn a_half_plane_becomes_the_wall_that_keeps_it() {
    for step in 0..24 {
        let normal = DVec2::from_angle(f64::from(step) * 0.27) * 7.0;
        let given = HalfPlane::new(normal, f64::from(step) - 9.0).unwrap();
        let [Input::HalfPlane(back)] = Object::wall(given).unwrap().constraints()[..] else {
            panic!("a wall is one half-plane");
        };
        assert!(back.normal().abs_diff_eq(given.normal(), 1e-14));
        assert!((back.offset() - given.offset()).abs() < 1e-14);
    }
}

#[test]
fn the_saved_scene_opens_and_is_written_as_it_was_saved() {
    let scene = Scene::from_json(SCENE).unwrap();
    let mut strip = cut("strip", &[0.0, 0.25, -12.5, 0.1 + 0.2]);
    strip.label = "Couloir \"é\"".into();
    strip.color = Some(Color([0x12, 0x34, 0x56]));
    let wall = cut("wall", &[0.5, 0.0, 90.0]);
    let wedge = cut("wedge", &[-3.0, 0.0, 5.0, 20.0]);
    assert_eq!(scene.cuts, [wall, strip, wedge]);
    assert_eq!(scene.to_link(), LINK.trim());
    assert_eq!(Scene::from_link(LINK).unwrap().unwrap().to_json(), SCENE);
}

#[test]
fn cuts_are_never_dropped_for_want_of_a_version() {
    let wall = r#"{"normal": [2, 0], "offset": 1}"#;
    for json in [
        format!(r#"[[0, 0, 1, 1], {wall}]"#),
        format!(r#"{{"ellipses": [[0, 0, 1, 1]], "cuts": [{wall}]}}"#),
        format!(r#"{{"version": 1, "ellipses": [[0, 0, 1, 1]], "cuts": [{wall}]}}"#),
    ] {
        let scene = Scene::from_json(&json).unwrap();
        assert_eq!(scene.cuts, [cut("wall", &[0.5, 0.0, 90.0])]);
        assert_eq!((scene.ellipses.len(), scene.version()), (1, 2));
    }
}

#[test]
fn an_ellipse_may_have_its_own_kind_and_normal() {
    let json = r#"[
        {"cx": 0, "cy": 0, "rx": 2, "ry": 1, "kind": "wall", "normal": [0, 0, 1]},
        {"cx": 0, "cy": 0, "a": 2, "b": 1, "normal": [0, 1]},
        {"x": 0, "y": 0, "width": 4, "height": 2, "angle": 0, "kind": "strip"},
        {"P": [[2, 0], [0, 1]], "x_c": [0, 0], "kind": "wall"}
    ]"#;
    let scene = Scene::from_json(json).unwrap();
    assert_eq!((scene.ellipses.len(), scene.cuts.len()), (4, 0));
}

#[test]
fn a_bad_cut_is_named_with_its_cause() {
    let at = r#""x": 0, "y": 0, "angle": 0"#;
    for (cut, cause) in [
        (format!(r#""kind": "fence", {at}"#), "kind must be wall"),
        (format!(r#""kind": "strip", {at}"#), "width is missing"),
        (
            format!(r#""kind": "strip", "width": -1, {at}"#),
            "width must be",
        ),
        (
            format!(r#""kind": "wedge", "opening": 180, {at}"#),
            "below 180 degrees",
        ),
        (
            format!(r#""kind": "wall", "width": 1, {at}"#),
            "a wall has no key \"width\"",
        ),
        (
            r#""kind": "wall", "x": "NaN", "y": 0, "angle": 0"#.into(),
            "x must be a finite",
        ),
        (r#""normal": [0, 0], "offset": 1"#.into(), "normal"),
        (r#""normal": [1, 0]"#.into(), "offset is missing"),
    ] {
        let error = error_of(&format!(r#"[{{"kind": "wall", {at}}}, {{{cut}}}]"#));
        assert!(
            error.starts_with("cut 2: ") && error.contains(cause),
            "{error}"
        );
    }
    let too_many = vec![format!(r#"{{"kind": "wall", {at}}}"#); 1001];
    assert!(error_of(&format!("[{}]", too_many.join(","))).contains("the limit is 1,000"));
}

#[test]
fn a_bad_attribute_says_how_to_write_it() {
    for (text, cause) in [
        ("wall 0 0", "cut 1: a wall takes three numbers: x y angle"),
        (
            "wall 0 0 0; wedge 0 0 0",
            "cut 2: a wedge takes four numbers: x y angle opening",
        ),
        ("0 0 90", "kind must be wall, strip or wedge"),
        ("strip 0 0,5 90", "write decimals with a point"),
        ("wall 0 0 1rad", "\"1rad\" is not a plain number"),
    ] {
        let error = Scene::from_named_attribute("cuts", text)
            .unwrap_err()
            .to_string();
        assert!(error.contains(cause), "{error}");
    }
}
