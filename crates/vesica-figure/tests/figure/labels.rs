use vesica::{DVec2, Method};
use vesica_figure::{Anchor, Command, Emphasis, Form, Named, Phase, Picture, Role, Theme, Thinned};
use vesica_scene::{Object, Overlay, Scene};

use crate::{LENS, Rig, SIZE, THREE, points, scene};

/// A text of a picture, in a box as wide as it is in a narrow font.
#[derive(Debug)]
pub struct Text {
    pub role: Role,
    pub text: String,
    at: DVec2,
    pub low: DVec2,
    pub high: DVec2,
}

pub fn texts(picture: &Picture) -> Vec<Text> {
    let mut texts = Vec::new();
    for shape in picture.shapes() {
        if let Form::Text { at, anchor, text } = &shape.form {
            let font_size = Theme::LIGHT.style(shape.role, shape.emphasis).font_size;
            let size = DVec2::new(0.5 * text.chars().count() as f64, 1.0) * font_size;
            let left = match anchor {
                Anchor::Start => 0.0,
                Anchor::Middle => 0.5,
                Anchor::End => 1.0,
            };
            let low = *at - size * DVec2::new(left, 0.5);
            texts.push(Text {
                role: shape.role,
                text: text.clone(),
                at: *at,
                low,
                high: low + size,
            });
        }
    }
    texts
}

pub fn assert_no_overlap(picture: &Picture) {
    let texts = texts(picture);
    for (index, a) in texts.iter().enumerate() {
        assert!(
            a.low.cmpge(DVec2::ZERO).all() && a.high.cmple(picture.size).all(),
            "{a:?}"
        );
        for b in &texts[..index] {
            let overlap = a.low.cmplt(b.high).all() && b.low.cmplt(a.high).all();
            assert!(!overlap, "{a:?} and {b:?}");
        }
    }
}

fn position(rig: &Rig, name: &str) -> Option<DVec2> {
    let texts = texts(&rig.0.picture());
    Some(texts.into_iter().find(|it| it.text == name)?.at)
}

fn open(scene: Scene) -> Rig {
    let mut rig = Rig::new(&[]);
    rig.send(Command::Open(scene.to_json()));
    rig
}

#[test]
fn an_outline_keeps_its_label_at_any_zoom() {
    let mut rig = Rig::new(&LENS);
    let ellipses = rig.0.scene().to_ellipses().unwrap();
    for depth in 0..=11 {
        rig.send(Command::SetView([
            0.0,
            0.75f64.sqrt(),
            0.5 / 10f64.powi(depth),
        ]));
        let camera = *rig.0.camera();
        for (name, ellipse) in ["E₁", "E₂"].into_iter().zip(&ellipses) {
            let at = camera.to_plane(position(&rig, name).unwrap());
            let pixels = (ellipse.gauge(at) - 1.0).abs() * camera.scale();
            assert!(pixels < 20.0, "{name} is {pixels} away at depth {depth}");
        }
        assert_no_overlap(&rig.0.picture());
    }
    rig.send(Command::SetView([1.5, 0.0, 0.1]));
    assert!(position(&rig, "E₁").is_none() && position(&rig, "E₂").is_some());
}

#[test]
fn the_labels_of_coinciding_outlines_do_not_overlap() {
    let picture = Rig::new(&[[0.0, 0.0, 2.0, 1.0, 20.0]; 9]).0.picture();
    assert_eq!(points(&picture, |it| matches!(it, Role::Label(_))).len(), 9);
    assert_no_overlap(&picture);
}

#[test]
fn of_hundreds_of_labels_those_in_a_closer_view_are_drawn() {
    let row: Vec<_> = (0..300)
        .map(|k| [f64::from(k), 0.0, 0.3, 0.3, 0.0])
        .collect();
    let mut scene = scene(&row);
    for (index, ellipse) in scene.ellipses.iter_mut().enumerate() {
        ellipse.label = format!("No. {index}");
    }
    let mut rig = open(scene);
    assert!(rig.0.picture().thinned.contains(&Thinned::Labels));
    rig.send(Command::SetView([150.0, 0.0, 2.0]));
    assert!(!rig.0.picture().thinned.contains(&Thinned::Labels));
    assert!((148..=152).all(|index| position(&rig, &format!("No. {index}")).is_some()));
}

#[test]
fn in_a_drag_a_label_follows_its_ellipse_and_the_others_hold_still() {
    let mut rig = Rig::new(&LENS);
    let [first, second] = ["E₁", "E₂"].map(|name| position(&rig, name).unwrap());
    rig.mouse(Phase::Down, [-1.1, 0.3]);
    // The first disc passes the second, so at rest their labels would swap sides.
    for step in 1..=40 {
        let shift = f64::from(step) * 0.05;
        rig.mouse(Phase::Move, [-1.1 + shift, 0.3]);
        assert_eq!(position(&rig, "E₂"), Some(second));
        let expected = first + DVec2::X * 100.0 * shift;
        assert!(position(&rig, "E₁").unwrap().abs_diff_eq(expected, 1.0));
    }
}

#[test]
fn labels_and_axis_numbers_keep_clear_of_what_covers_the_picture() {
    let mut rig = Rig::new(&THREE);
    let edge = SIZE.y * 0.45;
    let is_covered = |it: &Text| it.low.y < edge;
    assert!(texts(&rig.0.picture()).iter().any(is_covered));
    rig.send(Command::SetCovered(vec![[[0.0, 0.0], [SIZE.x, edge]]]));
    assert!(!texts(&rig.0.picture()).iter().any(is_covered));
    assert!(
        ["E₁", "E₂", "E₃"]
            .iter()
            .all(|it| position(&rig, it).is_some())
    );
}

#[test]
fn compared_bounds_are_named_on_their_curves_in_their_colours() {
    let mut rig = Rig::new(&THREE);
    let is_name = |role| matches!(role, Role::BoundLabel(_));
    assert!(points(&rig.0.picture(), is_name).is_empty());
    rig.send(Command::SetOverlays(Overlay::all().map(Named).into()));
    let picture = rig.0.picture();
    assert_no_overlap(&picture);
    for overlay in Overlay::all() {
        let compared = Some(overlay).filter(|&it| it != Method::TangentPolygon.into());
        let (name, curve) = (
            Role::BoundLabel(compared),
            compared.map_or(Role::Bound, Role::Overlay),
        );
        let style = |role| Theme::LIGHT.style(role, Emphasis::Normal);
        assert_eq!(style(name).fill, style(curve).stroke);
        // The name is beside its curve, or at the end of a line from there.
        let leader = Role::Leader(Theme::LIGHT.color_of(curve));
        let ends = points(&picture, |it| it == name || it == leader);
        let curve = points(&picture, |it| it == curve);
        assert!(
            curve.iter().any(|it| it.distance(ends[0]) < 16.0),
            "{overlay}"
        );
    }
    assert!(position(&rig, "S-procedure").is_some());
}

#[test]
fn marked_points_are_drawn_named_exported_and_described() {
    let marked = [
        (0.0, 0.1, "Sensor"),
        (0.02, 0.1, "Beside it"),
        (1.2, 0.0, ""),
    ];
    let rig = open(Scene {
        points: (marked.map(|(x, y, label)| Object::point([x, y].into(), label).unwrap())).into(),
        ..scene(&LENS)
    });
    let picture = rig.0.picture();
    let tips = points(&picture, |it| it == Role::MarkedPoint);
    assert_eq!(tips.len(), 4 * marked.len());
    for (diamond, (x, y, label)) in tips.chunks(4).zip(marked) {
        let pixel = rig.pixel([x, y]);
        assert!((diamond.iter().sum::<DVec2>() / 4.0).abs_diff_eq(pixel, 1e-9));
        assert!(label.is_empty() || position(&rig, label).unwrap().distance(pixel) < 20.0);
    }
    assert_no_overlap(&picture);
    let exported = rig.0.static_picture(&Default::default()).unwrap();
    assert!(
        exported.to_svg().contains(">Sensor</text>") && exported.to_tikz().contains("{Sensor}")
    );
    let sentence = "Marked: Sensor at 0, 0.1, in the region; \
        Beside it at 0.02, 0.1, in the region; a point at 1.2, 0. ";
    assert!(rig.0.snapshot().description.contains(sentence));
}

#[test]
fn a_label_leaves_its_usual_spot_if_another_outline_crosses_it() {
    let mut rig = Rig::new(&LENS);
    let usual = position(&rig, "E₁").unwrap();
    let crossed = rig.0.camera().to_plane(usual - DVec2::X * 8.0);
    let radius = crossed.distance(DVec2::new(0.5, 0.0));
    rig.send(Command::SetNumbers {
        row: 1,
        numbers: vec![0.5, 0.0, radius, radius, 0.0],
    });
    let picture = rig.0.picture();
    let outlines = points(&picture, |it| matches!(it, Role::Outline(_)));
    let label = texts(&picture)
        .into_iter()
        .find(|it| it.text == "E₁")
        .unwrap();
    assert_ne!(label.at, usual);
    assert!(
        !outlines
            .iter()
            .any(|it| it.cmpge(label.low).all() && it.cmple(label.high).all())
    );
}
