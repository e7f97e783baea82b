use vesica::{Method, Options};
use vesica_figure::{Command, Kind, Named, Role};
use vesica_scene::{Scene, SceneEllipse};

use crate::{LENS, Rig, SIZE, THREE, json, points};

#[test]
fn the_outcome_is_what_bound_returns() {
    let mut rig = Rig::new(&THREE);
    let ellipses = rig.0.scene().to_ellipses().unwrap();
    for method in Method::ALL {
        for m in [0, 5, 64] {
            rig.send(Command::SetMethod(Named(method)));
            rig.send(Command::SetM(m.into()));
            let expected = vesica::bound(
                &ellipses,
                &Options {
                    method,
                    m,
                    tolerance: None,
                },
            )
            .unwrap();
            assert_eq!(rig.0.outcome().as_deref(), Some(&expected));
        }
    }
}

#[test]
fn the_summary_says_how_good_the_bound_is() {
    let mut rig = Rig::new(&THREE);
    let snapshot = rig.0.snapshot();
    let bound = snapshot.bound.unwrap();
    assert!(snapshot.region_area < bound.polygon_area.unwrap() && bound.polygon_area < bound.area);
    let percent = snapshot
        .summary
        .strip_prefix("Tangent polygon: ")
        .and_then(|rest| rest.strip_suffix("% larger than the smallest possible."));
    let excess = bound.area.unwrap() / snapshot.optimum_area.unwrap() - 1.0;
    assert!((percent.unwrap().parse::<f64>().unwrap() / 100.0 / excess - 1.0).abs() < 0.05);

    rig.send(Command::SetMethod(Named(Method::Optimal)));
    assert_eq!(
        rig.0.snapshot().summary,
        "Optimal: the smallest possible ellipse."
    );
    rig.send(Command::SetMethod(Named(Method::Ywcc16)));
    rig.send(Command::SetM(1.0));
    assert_eq!(
        rig.0.snapshot().summary,
        "YWCC16: no bound, because its polygon is open."
    );
}

#[test]
fn repairs_are_counted() {
    // The small disc's arc is more than half a turn, so its end tangents do not meet beyond it.
    let mut rig = Rig::new(&[[0.0, 0.0, 1.0, 1.0, 0.0], [1.4, 0.0, 2.0, 2.0, 0.0]]);
    assert_eq!(rig.0.snapshot().repairs, 0);
    rig.send(Command::SetM(0.0));
    assert_eq!(rig.0.snapshot().repairs, 1);
}

#[test]
fn an_empty_region_names_and_marks_its_witnesses() {
    let mut rig = Rig::new(&[
        [-1.5, 0.0, 1.0, 1.0, 0.0],
        [0.0, 0.0, 2.8, 2.8, 0.0],
        [1.5, 0.0, 1.0, 1.0, 0.0],
    ]);
    rig.send(Command::SetLabel {
        row: 2,
        label: "Radar".into(),
    });
    let snapshot = rig.0.snapshot();
    assert_eq!(
        (snapshot.kind, snapshot.witnesses),
        (Some(Kind::Empty), vec![0, 2])
    );
    assert_eq!(
        snapshot.summary,
        "No region: E₁ and Radar have no point in common."
    );
    let marked = |rig: &Rig| {
        (rig.0.picture().shapes())
            .filter(|shape| matches!(shape.role, Role::Witness(_)))
            .count()
    };
    assert_eq!(marked(&rig), 2);
    rig.send(Command::SetLayers(Some(Named(
        "ellipses labels".parse().unwrap(),
    ))));
    assert_eq!(marked(&rig), 0, "in a picture of the inputs alone");
}

#[test]
fn bad_commands_say_why_and_change_nothing() {
    let cases = [
        (
            Command::SetNumbers {
                row: 0,
                numbers: vec![0.0, 0.0, -1.0, 1.0, 0.0],
            },
            "rx must be",
        ),
        (
            Command::SetNumbers {
                row: 2,
                numbers: LENS[0].into(),
            },
            "index must be",
        ),
        (Command::Select(Some(7)), "index must be"),
        (
            Command::SetEllipses(json(&[LENS[0], [0.0, 0.0, 1.0, 0.0, 0.0]])),
            "ry",
        ),
        (Command::SetM(4097.0), "m must be"),
        (Command::SetView([0.0, 0.0, 0.0]), "view must"),
        (Command::Zoom(f64::NAN), "zoom must be"),
    ];
    let mut rig = Rig::new(&LENS);
    let before = (rig.0.scene().clone(), rig.0.snapshot());
    for (command, expected) in cases {
        let message = rig.0.dispatch(command).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
        assert_eq!((rig.0.scene().clone(), rig.0.snapshot()), before);
    }
}

#[test]
fn opening_a_scene_is_one_step_and_exact() {
    let mut rig = Rig::new(&LENS);
    let before = rig.0.scene().clone();
    let other = Scene {
        m: 3,
        method: Method::Expanded,
        ..vec![SceneEllipse::new(0.1 + 0.2, 1e6, 1.0 / 3.0, 2.0, 725.0)].into()
    };
    rig.send(Command::Open(other.to_json()));
    assert_eq!(rig.0.scene(), &other);
    assert_eq!(rig.0.camera().view().cy, 1e6);
    rig.send(Command::Undo);
    assert_eq!(
        (rig.0.scene(), Some(rig.0.camera().view())),
        (&before, before.view)
    );
}

#[test]
fn the_last_ellipse_can_go_and_come_back() {
    let mut rig = Rig::new(&LENS[..1]);
    rig.press("n Delete n 0 f");
    assert_eq!((rig.0.snapshot().kind, rig.0.outcome()), (None, None));
    assert!(points(&rig.0.picture(), |role| matches!(role, Role::Outline(_))).is_empty());
    rig.press("a");
    assert_eq!(rig.0.snapshot().kind, Some(Kind::Region));
}

#[test]
fn fitting_fills_the_window_at_any_scale() {
    for scale in [1e-30, 1e-9, 1.0, 1e9, 1e30] {
        let mut rig = Rig::new(&THREE.map(|[cx, cy, rx, ry, angle]| {
            [
                (cx + 1e3) * scale,
                cy * scale,
                rx * scale,
                ry * scale,
                angle,
            ]
        }));
        let outline: fn(Role) -> bool = |role| matches!(role, Role::Outline(_));
        for (command, wanted) in [
            (Command::FitAll, outline),
            (Command::FitRegion, |role| role == Role::Bound),
        ] {
            rig.send(command);
            let offsets = points(&rig.0.picture(), wanted)
                .into_iter()
                .map(|point| (point / SIZE * 2.0 - 1.0).abs().max_element());
            let reach = offsets.fold(0.0, f64::max);
            assert!((0.7..0.9).contains(&reach), "{reach} at scale {scale}");
        }
    }
}
