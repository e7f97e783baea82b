//! What Vesica writes, it reads back to the bit, now and in every later version.

use proptest::{
    prelude::*,
    sample::{Index, select, subsequence},
};
use vesica::Method;
use vesica_import::{Options, parse, parse_bytes};
use vesica_scene::{
    Color, Form, Gap, Gaps, KINDS, Language, Layer, Object, Overlay, Scene, SceneEllipse, Step,
    View,
};

/// People have files and links like these. Never change them; add others for a new version.
const SCENE_V1: &str = include_str!("../../vesica-scene/tests/fixtures/scene-v1.json");
const LINK_V1: &str = include_str!("../../vesica-scene/tests/fixtures/link-v1.txt");

/// Unlike `==`, the debug text tells -0 from 0.
fn exact(value: &impl std::fmt::Debug) -> String {
    format!("{value:?}")
}

#[test]
fn version_1_opens() {
    let expected = Scene {
        ellipses: vec![
            SceneEllipse {
                label: "Café \"A\"".into(),
                color: Some(Color([0x00, 0x72, 0xb2])),
                ..SceneEllipse::new(-0.5, -0.0, 2.0, 1.25, 30.0)
            },
            SceneEllipse::new(0.1 + 0.2, 1e-7, 1.0, std::f64::consts::PI, -405.5),
            SceneEllipse {
                label: "針".into(),
                ..SceneEllipse::new(0.0, 0.0, 1e50, 1e-50, 0.0)
            },
        ],
        method: Method::SProcedure,
        m: 200,
        layers: "grid rejected-crossings region arc-points bound contact-points"
            .parse()
            .unwrap(),
        view: Some(View::new(0.25, -1.0, 4.5).unwrap()),
        step: Some(Step::new(7).unwrap()),
        ..Scene::default()
    };
    for text in [SCENE_V1, LINK_V1] {
        let import = parse(text, &Options::default()).unwrap();
        assert_eq!(exact(&import.scene), exact(&expected));
        assert!(import.has_settings && import.warnings.is_empty());
    }
}

fn coordinate() -> impl Strategy<Value = f64> {
    prop_oneof![
        Just(-0.0),
        (-99_999..99_999, 0..9).prop_map(|(n, k)| f64::from(n) / 10_f64.powi(k)),
        -10.0..10.0,
        any::<f64>().prop_map(|x| x.clamp(-1e50, 1e50)),
    ]
}

fn radius() -> impl Strategy<Value = f64> {
    coordinate().prop_map(|x| x.abs().max(1e-50))
}

fn ellipse() -> impl Strategy<Value = SceneEllipse> {
    let label = prop_oneof![
        Just(String::new()),
        ".{0,8}",
        "[-=+@'\",;|#<{ \t\r\n\0x1]{0,12}"
    ];
    let numbers = (coordinate(), coordinate(), radius(), radius(), coordinate());
    (numbers, label, any::<Option<[u8; 3]>>()).prop_map(|(numbers, label, color)| SceneEllipse {
        label,
        color: color.map(Color),
        ..SceneEllipse::from(<[f64; 5]>::from(numbers))
    })
}

fn cut() -> impl Strategy<Value = Object> {
    let kind_and_size = prop_oneof![
        Just(("wall", None)),
        coordinate().prop_map(|x| ("strip", Some(x.abs() / 4.0))),
        (0.001..179.0).prop_map(|opening| ("wedge", Some(opening))),
    ];
    (kind_and_size, ellipse()).prop_map(|((kind, size), it)| {
        let numbers = Vec::from_iter([it.cx / 4.0, it.cy / 4.0, it.angle].into_iter().chain(size));
        let mut cut = Object::new(kind.parse().unwrap(), &numbers).unwrap();
        (cut.label, cut.color) = (it.label, it.color);
        cut
    })
}

fn gaps() -> impl Strategy<Value = Gaps> {
    prop::collection::vec((select(&KINDS), 0..6_usize), 0..4).prop_map(|list| {
        let mut gaps = Gaps::default();
        for (kind, before) in list {
            gaps.insert(Gap { kind, before }).unwrap();
        }
        gaps
    })
}

prop_compose! {
    fn scene()(
        ellipses in prop::collection::vec(ellipse(), 1..6),
        cuts in prop::collection::vec(cut(), 0..3),
        method in select(&Method::ALL),
        m in 0..=4096_u32,
        layers in subsequence(&Layer::ALL, 0..=Layer::ALL.len()),
        view in prop::option::of((coordinate(), coordinate(), radius())),
        step in prop::option::of(1..=10),
        points in prop::collection::vec((coordinate(), coordinate(), ".{0,8}"), 0..3),
        caption in prop::option::of(".{0,20}"),
        compare in prop::option::of(subsequence(Vec::from_iter(Overlay::all()), 0..=6)),
        confidence in prop::option::of(1e-9..1.0),
        demo in prop::option::of(".{0,20}"),
        gaps in gaps(),
    ) -> Scene {
        Scene {
            ellipses,
            cuts,
            method,
            m,
            layers: layers.into_iter().collect(),
            view: view.map(|(cx, cy, extent)| View { cx, cy, extent }),
            step: step.map(|number| Step::new(number).unwrap()),
            points: (points.into_iter())
                .map(|(x, y, label)| Object::point([x, y].into(), label).unwrap())
                .collect(),
            caption: caption.unwrap_or_default(),
            compare: compare.unwrap_or_default(),
            confidence,
            demo: demo.unwrap_or_default(),
            gaps,
            ..Scene::default()
        }
    }
}

/// One valid input for each reader.
const SAMPLES: [&str; 11] = [
    SCENE_V1,
    include_str!("../../vesica-scene/tests/fixtures/scene-v2.json"),
    include_str!("../../vesica-scene/tests/fixtures/scene-v2-cuts.json"),
    "cx;cy;rx;ry;angle_deg;label;color;cut;cut_size\n0;0;2;1;0;;;;\n0,5;0;;;90;;;wall;\n0;0;;;5;A;#123456;strip;1,250\n",
    LINK_V1,
    r#"[{"A":[[4,0],[0,1]],"b":[-4,-2],"c":-8},{"mean":[1,2],"cov":[5,4,4,5],"confidence":0.9},{"B":[1,0,0,1],"d":[0,0]}]"#,
    "Título\r\nname;x (m);y (m);a;b;θ\r\n\"a \"\"b\"\"\";−1.000,5;0;2;1;30°\r\nc;1;2;3;4;5\r\n",
    "0 0 2 1 30; 1 0 2 1",
    ">>> e\narray([[-0.5, 0., 2., 1., 30.],\n [np.float64(1), 1, 3, 1, 4e1]], dtype=float32)",
    "E =\n 1.0e+03 *\n Columns 1 through 3\n 1.2 0 0.2\n Columns 4 through 5\n 0.1 0.03\n",
    r##"<svg viewBox="0 0 9 9"><style>.a{r:2}</style><symbol id="s" viewBox="0 0 1 1"><circle class="a"><title>é&amp;</title></circle></symbol>
    <g transform="rotate(30) skewX(9)"><use href="#s" x="5%"/><ellipse rx="1mm" ry="2"/></g>
    <style>switch > path{opacity:1!important}</style><switch><path d="M9,0c0,5-4,9-9,9S-9,5-9,0a9 9 0 0 1 9-9Q3.7-9 6.4-6.4T9 0z"/></switch></svg>"##,
];

/// Replaces a few bytes with one byte, or with a piece from elsewhere in the file.
fn mutate(
    bytes: &mut Vec<u8>,
    (at, from, cut, copy, byte): (Index, Index, usize, usize, Option<u8>),
) {
    let (at, from) = (at.index(bytes.len() + 1), from.index(bytes.len() + 1));
    let piece = byte.map_or_else(
        || bytes[from..].iter().copied().take(copy).collect(),
        |b| vec![b],
    );
    bytes.splice(at..bytes.len().min(at + cut), piece);
}

#[test]
fn the_samples_are_valid() {
    for sample in SAMPLES {
        assert!(
            !parse(sample, &Options::default())
                .unwrap()
                .scene
                .ellipses
                .is_empty()
        );
    }
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        ..vesica_seed::config(5)
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn json_is_exact(scene in scene()) {
        let import = parse_bytes(scene.to_json().as_bytes(), &Options::default())?;
        prop_assert_eq!(exact(&import.scene), exact(&scene));
        prop_assert!(import.warnings.is_empty());
    }

    #[test]
    fn a_link_is_exact(scene in scene()) {
        prop_assert_eq!(exact(&Scene::from_link(&scene.to_link())?), exact(&Some(scene)));
    }

    #[test]
    fn csv_is_exact(scene in scene()) {
        let import = parse(&scene.to_csv(), &Options::default())?;
        prop_assert_eq!(exact(&import.scene.ellipses), exact(&scene.ellipses));
        prop_assert_eq!(exact(&import.scene.cuts), exact(&scene.cuts));
        prop_assert!(import.warnings.is_empty());
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn a_damaged_file_gives_valid_ellipses_or_a_short_error(
        sample in select(&SAMPLES),
        edits in prop::collection::vec((any::<Index>(), any::<Index>(), 0..6_usize, 0..20_usize, any::<Option<u8>>()), 1..4),
    ) {
        let mut bytes = sample.as_bytes().to_vec();
        for edit in edits {
            mutate(&mut bytes, edit);
        }
        match parse_bytes(&bytes, &Options::default()) {
            Ok(import) => prop_assert_eq!(Scene::from_json(&import.scene.to_json())?, import.scene),
            Err(error) => prop_assert!((10..1000).contains(&error.to_string().len()), "{}", error),
        }
    }
}

#[test]
fn guides_formulas_and_locks_come_back_from_a_table_and_stay_out_of_code() {
    let attribute = |name, text| Scene::from_named_attribute(name, text).unwrap();
    let guides =
        "ellipse 5 5 3 2 10 '7' $-x$; path 0 0 1 1 locked; path 0 0 1 0 0 1 closed #aa0000";
    let scene = Scene {
        cuts: attribute("cuts", "strip 0 0 0 1 $H$ locked; wall 0 -1 0").cuts,
        guides: attribute("guides", guides).guides,
        ..attribute(
            "ellipses",
            r"0 0 2 1 30 $\mathcal{E}_0$; 1 0 1 1 locked; 0 1 2 2",
        )
    };
    let import = parse(&scene.to_csv(), &Options::default()).unwrap();
    assert_eq!((&import.scene, &import.warnings[..]), (&scene, &[][..]));

    for language in [Language::NumPy, Language::Matlab, Language::Latex] {
        for form in [Form::Covariance, Form::Image, Form::Norm, Form::Quadratic] {
            let code = scene.to_code(form, language, 0.9).unwrap();
            assert!(code.contains("points"), "{code}");
            let read = parse(&code, &Options::default()).unwrap().scene;
            assert_eq!((read.ellipses.len(), read.cuts.len()), (3, 3), "{code}");
        }
    }
}
