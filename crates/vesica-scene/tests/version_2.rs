//! Marked points, the caption, the comparison and the confidence level, in JSON and in links.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use vesica::Method;
use vesica_scene::{MAX_CAPTION, Object, Overlay, Scene};

/// People have files and links like these. Never change them.
const SCENE_V1: &str = include_str!("fixtures/scene-v1.json");
const LINK_V1: &str = include_str!("fixtures/link-v1.txt");
const SCENE_V2: &str = include_str!("fixtures/scene-v2.json");
const LINK_V2: &str = include_str!("fixtures/link-v2.txt");

fn read(members: &str) -> Result<Scene, String> {
    let json = format!(r#"{{"version": 2, "ellipses": [], {members}}}"#);
    Scene::from_json(&json).map_err(|error| error.to_string())
}

/// A link with no ellipses, these bytes for its sections, and the right checksum.
fn link_with(version: u32, sections: &[u8]) -> String {
    let body = [&[1, 8, 0, 0, 0, 0], sections].concat();
    let step = |hash: u32, &byte: &u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let checksum = body.iter().fold(0x811c_9dc5, step).to_le_bytes();
    let payload = URL_SAFE_NO_PAD.encode([&body[..], &checksum].concat());
    format!("scene={version}.{payload}")
}

#[test]
fn the_saved_scene_opens() {
    let scene = Scene::from_json(SCENE_V2).unwrap();
    let points = [(-0.5, -0.0, "Mât \"A\""), (0.1 + 0.2, 2.0, "")];
    assert_eq!(
        scene.points,
        points.map(|(x, y, label)| Object::point([x, y].into(), label).unwrap())
    );
    assert_eq!(scene.caption, "Two ranges & a <b>lens</b>, 針");
    let compared = [
        Method::Optimal.into(),
        Method::SProcedure.into(),
        Overlay::CovarianceIntersection,
    ];
    assert_eq!(scene.compare, compared);
    assert_eq!(scene.confidence, Some(0.9));
}

#[test]
fn both_versions_are_written_byte_for_byte_as_they_were_saved() {
    for (json, link) in [(SCENE_V1, LINK_V1), (SCENE_V2, LINK_V2)] {
        let (_, fragment) = link.trim().split_once('#').unwrap();
        assert_eq!(Scene::from_json(json).unwrap().to_link(), fragment);
        assert_eq!(Scene::from_link(link).unwrap().unwrap().to_json(), json);
    }
}

#[test]
fn version_2_is_written_only_for_what_needs_it() {
    for (members, version) in [
        (
            r#""points": [], "caption": "", "compare": [], "confidence": null"#,
            1,
        ),
        (r#""points": [{"x": 0, "y": 0}]"#, 2),
        (r#""caption": "A""#, 2),
        (r#""compare": ["optimal"]"#, 2),
        (r#""confidence": 0.5"#, 2),
        (r#""demo": "network""#, 2),
        (r#""gaps": [{"kind": "wall", "before": 0}]"#, 2),
    ] {
        let scene = read(members).unwrap();
        assert!(scene.to_link().starts_with(&format!("scene={version}.")));
        assert!(
            scene
                .to_json()
                .contains(&format!("\"version\": {version},"))
        );
    }
}

#[test]
fn version_1_still_skips_the_new_keys() {
    for version in ["", r#""version": 1,"#] {
        let json = format!(r#"{{{version} "ellipses": [], "points": 7, "caption": "A"}}"#);
        assert_eq!(Scene::from_json(&json), Ok(Scene::default()));
    }
}

#[test]
fn bad_members_are_refused_with_their_cause() {
    let points = |count| {
        format!(
            r#""points": [{}]"#,
            vec![r#"{"x":0,"y":0}"#; count].join(",")
        )
    };
    let caption = |count| format!(r#""caption": "{}""#, "針".repeat(count));
    let demo = |count| format!(r#""demo": "{}""#, "x".repeat(count));
    let gap = r#"{"kind":"point","before":0}"#;
    let gaps = |count| format!(r#""gaps": [{}]"#, vec![gap; count].join(","));
    for members in [
        points(1000),
        caption(MAX_CAPTION),
        demo(45_000),
        gaps(10_000),
    ] {
        let scene = read(&members).unwrap();
        assert_eq!(Scene::from_link(&scene.to_link()), Ok(Some(scene)));
    }
    for (members, cause) in [
        (&*points(1001), "too many points; the limit is 1,000"),
        (&points(100_001), "too many points"),
        (&caption(MAX_CAPTION + 1), "the limit is 1,000 characters"),
        (&demo(45_001), "the limit is 45,000 characters"),
        (r#""points": 7"#, "points must be a list"),
        (r#""points": [[1, 2]]"#, "point 1: it must be an object"),
        (r#""points": [{"x": 1}]"#, "point 1: y is missing"),
        (
            r#""points": [{"x": 1e51, "y": 0}]"#,
            "point 1: x must be a finite",
        ),
        (r#""points": [{"x": 0, "y": "NaN"}]"#, "point 1: y must be"),
        (r#""caption": []"#, "caption must be text"),
        (r#""compare": ["best"]"#, "no method \"best\" to compare"),
        (
            r#""confidence": 95"#,
            "confidence must be above 0 and below 1",
        ),
        (r#""confidence": 0"#, "confidence must be above 0"),
        (
            r#""gaps": [{"kind": "fence", "before": 0}]"#,
            "gaps: kind must be",
        ),
        (
            r#""gaps": [{"kind": "wall", "before": -1}]"#,
            "gaps: before must be",
        ),
        (&gaps(10_001), "too many gaps; the limit is 10,000"),
        (r#""halfPlanes": []"#, "\"halfPlanes\" is not known"),
    ] {
        let message = read(members).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_section_is_understood_or_the_link_is_refused() {
    let scene = Scene::from_link(&link_with(2, &[2, 1, b'A'])).unwrap();
    assert_eq!(scene.unwrap().caption, "A");
    for (version, sections, cause) in [
        (2, &[2, 1, b'A', 99, 0][..], "newer Vesica"),
        (2, &[3, 64], "newer Vesica"),
        (1, &[2, 1, b'A'], "damaged"),
        (2, &[2, 1, b'A', 2, 1, b'B'], "damaged"),
        (2, &[2, 9, b'A'], "damaged"),
        (2, &[2, 1, 0xff], "damaged"),
        (2, &[1, 0xff, 0xff, 0xff, 0x7f], "damaged"),
        (2, &[4, 32], "confidence must be"),
    ] {
        let error = Scene::from_link(&link_with(version, sections)).unwrap_err();
        assert!(error.to_string().contains(cause), "{sections:?}: {error}");
    }
}
