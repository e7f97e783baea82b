//! Formulas in a picture, and the names of the region and the bound.

use vesica::DVec2;
use vesica_figure::{
    Anchor, Command, Emphasis, Figure, Form, Formula, Picture, PlacedFormula, Rect, Role, Segment,
    Theme,
};
use vesica_scene::{Name, Scene};

use crate::{LENS, SIZE, labels::texts, scene};

const TALL: &str = r"\frac{\hat{\mathcal{A}}^{2^k}}{\sqrt{b_{i_j}}}";

fn name(label: &str, tex: &str) -> Name {
    let (label, tex) = (label.to_owned(), tex.parse().unwrap());
    Name { label, tex }
}

fn picture(scene: Scene, size: DVec2) -> Picture {
    let mut figure = Figure::new(scene).unwrap();
    figure.dispatch(Command::Resize(size.into())).unwrap();
    figure.picture()
}

/// The box around the points of a formula's outlines and the lines of its letters.
fn extent(formula: &PlacedFormula) -> Rect {
    let ends = formula
        .outlines
        .iter()
        .filter_map(|segment| match *segment {
            Segment::Move(to) | Segment::Line(to) | Segment::Cubic([.., to]) => Some(to),
            Segment::Close => None,
        });
    let letters = formula.runs.iter().flat_map(|run| {
        let x_height = DVec2::new(run.width / 2.0, -0.45 * run.font_size);
        [run.at - DVec2::X * run.width / 2.0, run.at + x_height]
    });
    let points = Vec::from_iter(ends.chain(letters));
    Rect {
        low: points.iter().copied().reduce(DVec2::min).unwrap(),
        high: points.iter().copied().reduce(DVec2::max).unwrap(),
    }
}

fn formulas(picture: &Picture) -> Vec<(Role, Rect)> {
    let found = picture.shapes().filter_map(|shape| match &shape.form {
        Form::Formula {
            at,
            anchor,
            formula,
        } => {
            let placed = formula.placed(*at, *anchor, &Theme::LIGHT.style_of(shape));
            Some((shape.role, extent(&placed)))
        }
        _ => None,
    });
    found.collect()
}

fn placed(tex: &str) -> (DVec2, PlacedFormula) {
    let style = Theme::LIGHT.style(Role::PointLabel, Emphasis::Normal);
    let formula = Formula::new(&tex.parse().unwrap());
    (
        formula.size(&style),
        formula.placed(DVec2::ZERO, Anchor::Middle, &style),
    )
}

#[test]
fn a_formula_fills_its_box_and_stays_in_it() {
    for tex in [
        TALL,
        r"\vec\ell'",
        r"\overline{\mathcal{JW}}",
        r"\!\sqrt{\|y\|}_{\oplus}",
    ] {
        let (size, formula) = placed(tex);
        let Rect { low, high } = extent(&formula);
        assert!(high.max(-low).cmple(size / 2.0 + 0.2).all(), "{tex}");
        assert!((high - low).cmpge(size * 0.7).all(), "{tex}");
    }
}

#[test]
fn scripts_are_smaller_and_stacked_and_a_word_is_one_run() {
    let (_, PlacedFormula { runs, .. }) = placed(r"x_{\text{max}_i}^2");
    let [x, max, i, two] = &runs[..] else {
        panic!("{runs:?}");
    };
    assert_eq!(
        [&x.text, &max.text, &i.text, &two.text],
        ["x", "max", "i", "2"]
    );
    assert!(two.at.y < x.at.y && x.at.y < max.at.y && max.at.y < i.at.y);
    assert!(i.font_size < max.font_size && max.font_size < x.font_size);
    assert!(two.at.x < max.at.x && x.italic && !max.italic);
}

#[test]
fn a_sign_has_the_space_of_its_class() {
    let width = |tex| placed(tex).0.x;
    let (em, near) = (13.0 * 1.25, |a: f64, b: f64| (a - b).abs() < 1e-9);
    assert!(near(width("1-1"), width("1{-}1") + em * 8.0 / 18.0));
    assert!(near(width("1=1"), width("1{=}1") + em * 10.0 / 18.0));
    assert!(near(width("(-1)"), width("({-}1)")));
    assert!(near(width("x_{1+1}"), width("x_{1{+}1}")));
}

#[test]
fn tall_formulas_keep_clear_of_each_other_and_of_the_edges() {
    let mut scene = scene(&[[0.0, 0.0, 2.0, 1.0, 0.0]; 6]);
    for ellipse in &mut scene.ellipses {
        (ellipse.label, ellipse.tex) = ("spoken".to_owned(), TALL.parse().unwrap());
    }
    let picture = picture(scene, SIZE);
    let boxes = Vec::from_iter(formulas(&picture).into_iter().map(|it| it.1));
    assert_eq!(boxes.len(), 6);
    assert!(texts(&picture).iter().all(|it| it.text != "spoken"));
    for (index, a) in boxes.iter().enumerate() {
        assert!(a.low.cmpge(DVec2::ZERO).all() && a.high.cmple(SIZE).all());
        let overlaps = |b: &Rect| a.low.cmplt(b.high).all() && b.low.cmplt(a.high).all();
        assert!(!boxes[..index].iter().any(overlaps));
    }
}

#[test]
fn a_formula_that_is_wider_than_the_window_gives_way_to_its_plain_form() {
    let mut scene = scene(&LENS);
    scene.ellipses[0].tex = "x_1+".repeat(30).parse().unwrap();
    let picture = picture(scene, DVec2::splat(300.0));
    assert!(formulas(&picture).is_empty());
    assert!(
        texts(&picture)
            .iter()
            .any(|it| it.text.starts_with("x₁+x₁"))
    );
}

#[test]
fn the_region_and_the_bound_have_the_authors_names() {
    let mut scene = scene(&LENS);
    scene.names.region = name("", r"\mathcal{K}");
    scene.names.bound = name("outer", "");
    let picture = picture(scene, SIZE);
    let [(Role::RegionLabel, area)] = formulas(&picture)[..] else {
        panic!("the region has no name");
    };
    assert!(area.low.midpoint(area.high).distance(SIZE / 2.0) < 15.0);
    let is_bounds = |it: &&crate::labels::Text| it.role == Role::BoundLabel(None);
    assert_eq!(
        texts(&picture).iter().find(is_bounds).unwrap().text,
        "outer"
    );
}

#[test]
fn a_name_too_large_for_the_region_stands_outside_on_a_leader() {
    let mut scene = scene(&[[-0.8, 0.0, 1.0, 1.0, 0.0], [0.8, 0.0, 1.0, 1.0, 0.0]]);
    scene.names.region = name("", r"\mathcal{A} \cap \mathcal{B} \cap \mathcal{C}");
    let picture = picture(scene, SIZE / 1.5);
    assert_eq!(formulas(&picture).len(), 1);
    assert!(
        picture
            .shapes()
            .any(|it| matches!(it.role, Role::Leader(_)))
    );
}
