//! Locks, formulas, guides and the names of the region and the bound, in JSON, links and attributes.

use vesica_scene::{MAX_PATH_POINTS, Scene};

const JSON: &str = r##"{
  "version": 2,
  "ellipses": [
    {"cx": 0, "cy": 0, "rx": 2, "ry": 1, "angle": 30, "label": "the prior; x's", "tex": "\\mathcal{E}_0", "color": "#0072b2", "locked": true},
    {"cx": 1, "cy": 0, "rx": 1, "ry": 1, "angle": 0}
  ],
  "cuts": [
    {"kind": "wall", "x": 0, "y": -1, "angle": 0, "tex": "H", "locked": true}
  ],
  "method": "tangent-polygon",
  "m": 16,
  "layers": [],
  "points": [
    {"x": 1, "y": 2, "tex": "\\hat{x}", "locked": true}
  ],
  "guides": [
    {"kind": "ellipse", "cx": 0, "cy": 0.5, "rx": 3, "ry": 2, "angle": 0, "tex": "A+B"},
    {"kind": "path", "points": [[0, 0], [1, -0], [0.1, 1e-7]], "closed": true, "label": "K", "color": "#aa0000"},
    {"kind": "path", "points": [[0, 0], [1, 1]]}
  ],
  "names": {"region": {"tex": "R"}, "bound": {"label": "the bound", "tex": "E^+"}}
}
"##;

fn read(members: &str) -> Result<Scene, String> {
    let json = format!(r#"{{"version": 2, "ellipses": [], {members}}}"#);
    Scene::from_json(&json).map_err(|error| error.to_string())
}

#[test]
fn json_and_links_keep_everything() {
    let scene = Scene::from_json(JSON).unwrap();
    assert_eq!(scene.to_json(), JSON);
    let linked = Scene::from_link(&scene.to_link()).unwrap().unwrap();
    assert_eq!(linked.to_json(), JSON);
}

#[test]
fn attributes_say_what_json_does() {
    let scene = Scene::from_json(JSON).unwrap();
    let attribute = |name, text| Scene::from_named_attribute(name, text).unwrap();
    let ellipses = r#"0 0 2 1 30 "the prior; x's" locked $\mathcal{E}_0$ #0072b2; 1 0 1 1"#;
    assert_eq!(attribute("ellipses", ellipses).ellipses, scene.ellipses);
    assert_eq!(attribute("cuts", "wall 0 -1 0 $H$ locked").cuts, scene.cuts);
    let guides =
        "ellipse 0 0.5 3 2 $A+B$\n path 0,0 1,-0 0.1,1e-7 'K' closed #aa0000; path 0 0 1 1;";
    assert_eq!(attribute("guides", guides).guides, scene.guides);
    let names = "region $R$; bound 'the bound' $E^+$";
    assert_eq!(attribute("names", names).names, scene.names);
}

#[test]
fn locks_and_plain_guides_are_spelled_out_as_attributes() {
    let guides = "ellipse 0 0 3 2 0; path 0 0 1 0 0 1 closed";
    let scene = Scene {
        guides: Scene::from_named_attribute("guides", guides)
            .unwrap()
            .guides,
        ..Scene::from_attribute("0 0 2 1 30 locked").unwrap()
    };
    let attributes = scene.to_attributes();
    assert!(attributes.contains(&("ellipses", "0 0 2 1 30 locked".into())));
    assert!(attributes.contains(&("guides", guides.into())));
}

/// A link of version 1 has no place for them.
#[test]
fn a_lock_or_a_formula_alone_needs_version_2() {
    for (text, version) in [("0 0 1 1", 1), ("0 0 1 1 locked", 2), ("0 0 1 1 $E$", 2)] {
        let scene = Scene::from_attribute(text).unwrap();
        assert_eq!(scene.version(), version);
        assert_eq!(Scene::from_link(&scene.to_link()), Ok(Some(scene)));
    }
}

#[test]
fn bad_json_is_refused_with_its_place_and_cause() {
    let path = |count| {
        let points = vec!["[0,1]"; count].join(",");
        format!(r#""guides": [{{"kind": "path", "points": [{points}]}}]"#)
    };
    let guide = r#"{"kind":"ellipse","cx":0,"cy":0,"rx":1,"ry":1}"#;
    let guides = |count| format!(r#""guides": [{}]"#, vec![guide; count].join(","));
    for members in [path(MAX_PATH_POINTS), guides(1000)] {
        let scene = read(&members).unwrap();
        assert_eq!(Scene::from_link(&scene.to_link()), Ok(Some(scene)));
    }
    #[rustfmt::skip]
    let cases = [
        (&*path(1), "guide 1: a path takes from 2 to 1,000 points, but has 1"),
        (&path(MAX_PATH_POINTS + 1), "but has 1001"),
        (&guides(1001), "too many guides; the limit is 1,000"),
        (&guides(1).replace("\"rx\":1", "\"rx\":0"), "guide 1: rx must be"),
        (&guides(1).replace("\"kind\":\"ellipse\",", ""), "guide 1: kind is missing"),
        (&guides(1).replace("ellipse", "arrow"), "kind must be ellipse or path"),
        (&guides(1).replace("\"cx\"", "\"theta\":1,\"cx\""), "has no key \"theta\""),
        (&path(2).replace("[0,1]]", "[0]]"), "guide 1: point 2: it must be two numbers"),
        (&path(2).replace("[0,1]]", "[0,\"NaN\"]]"), "guide 1: point 2"),
        (r#""points": [{"x": 0, "y": 0, "locked": "yes"}]"#, "point 1: locked must be true or false"),
        (r#""points": [{"x": 0, "y": 0, "tex": "\\input"}]"#, "point 1: tex"),
        (r#""names": {"bound": {"tex": "\\input"}}"#, "names: \"bound\": tex"),
        (r#""names": {"polygon": {"label": "P"}}"#, "only region and bound can be named"),
        (r#""names": {"bound": {"locked": true}}"#, "only a label and tex"),
    ];
    for (members, cause) in cases {
        let message = read(members).unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn bad_attributes_are_refused_with_their_place_and_cause() {
    #[rustfmt::skip]
    let cases = [
        ("ellipses", r"0 0 1 1; 0 0 1 1 $\input$", "ellipse 2: tex"),
        ("ellipses", "0 0 1 1 'prior", "ellipse 1: the closing ' is missing"),
        ("ellipses", "0 0 1 1 #red", "color must be #rrggbb"),
        ("guides", "path 0 0 1", "guide 1: a path takes an x and a y for each point"),
        ("guides", "0 0 1 1", "kind must be ellipse or path"),
        ("guides", "ellipse 0 0 1 1 closed", "\"closed\" is not a plain number"),
        ("guides", &format!("path{}", " 0 1".repeat(5000)), "but has 5000"),
        ("names", "'R'", "only region and bound can be named"),
    ];
    for (name, text, cause) in cases {
        let error = Scene::from_named_attribute(name, text).unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
    }
}
