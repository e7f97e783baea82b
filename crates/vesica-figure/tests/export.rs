//! Static pictures, and their SVG and TikZ.

use vesica::DVec2;
use vesica_figure::{
    Background, Command, ExportOptions, Figure, Form, Role, Segment, StaticPicture, TooLarge, Unit,
};
use vesica_scene::{Scene, SceneEllipse};

fn lens(label: &str) -> Figure {
    let mut ellipses = vec![
        SceneEllipse::new(-0.5, 0.0, 1.0, 1.0, 0.0),
        SceneEllipse::new(0.5, 0.0, 1.0, 1.0, 0.0),
    ];
    ellipses[0].label = label.to_owned();
    Figure::new(Scene::from(ellipses)).unwrap()
}

fn exported(figure: &Figure) -> StaticPicture {
    figure.static_picture(&ExportOptions::default()).unwrap()
}

fn sized(size: [f64; 2]) -> ExportOptions {
    ExportOptions {
        size: Some(size),
        ..Default::default()
    }
}

/// The ends of a path's segments.
fn ends(form: &Form) -> Vec<DVec2> {
    let Form::Path(path) = form else {
        return Vec::new();
    };
    let end = |segment: &Segment| match *segment {
        Segment::Move(to) | Segment::Line(to) | Segment::Cubic([.., to]) => Some(to),
        Segment::Close => None,
    };
    path.iter().filter_map(end).collect()
}

#[test]
fn a_static_picture_leaves_out_selection_and_hover_and_changes_nothing() {
    let mut figure = lens("");
    let resting = figure.picture();
    figure.dispatch(Command::Select(Some(0))).unwrap();
    figure.dispatch(Command::Hover(Some(1))).unwrap();
    let active = figure.picture();
    assert_ne!(active, resting);

    assert_eq!(exported(&figure).picture, resting);
    let bold = ExportOptions {
        weight: Some(2.0),
        ..Default::default()
    };
    assert_ne!(figure.static_picture(&bold).unwrap().picture, resting);
    assert_eq!(figure.picture(), active);
}

#[test]
fn labels_stay_text_in_svg() {
    let svg = exported(&lens("<b>&amp;\0\u{ffff}{{é}}")).to_svg();
    assert!(svg.contains(">&lt;b&gt;&amp;amp;  &#x7b;&#x7b;&#xe9;&#x7d;&#x7d;</text>"));
    assert!(svg.is_ascii());
}

#[test]
fn labels_stay_text_in_tikz() {
    let cases = [
        (r"\bye}", r"$\backslash$bye$\}$"),
        ("5% #1 a_b&$", r"5\%\ \#1\ a\_b\&\$"),
        ("^^5c", r"\textasciicircum{}\textasciicircum{}5c"),
        ("a\n\nb--", r"a\ \ b-{}-{}"),
        ("Zoë σ₁²", r"Zoë\ $\sigma$$_1$$^2$"),
        ("円", r"\vesicaletter{円}{\textup{[U+5186]}}"),
    ];
    for (label, tex) in cases {
        let tikz = exported(&lens(label)).to_tikz();
        assert!(tikz.contains(&format!(" {{{tex}}};")), "{label}: {tikz}");
        assert_eq!(tikz.contains(r"\providecommand"), label == "円");
    }
}

#[test]
fn tikz_keeps_within_the_numbers_of_tex_at_any_zoom() {
    // Half of TeX's limit, since it also takes differences.
    const LIMIT: f64 = 8191.0;
    for size in [[16.0, 16.0], [640.0, 400.0], [16384.0, 16384.0]] {
        for extent in [1e30, 1.0, 1e-2, 1e-5, 1e-13] {
            let mut figure = lens("");
            figure.dispatch(Command::Resize(size)).unwrap();
            let corner = [0.0, 0.75_f64.sqrt(), extent];
            figure.dispatch(Command::SetView(corner)).unwrap();
            let in_mm = ExportOptions {
                unit: Unit::Mm,
                ..Default::default()
            };
            let tikz =
                exported(&figure).to_tikz() + &figure.static_picture(&in_mm).unwrap().to_tikz();
            let coordinates: Vec<f64> = (tikz.split(" (").skip(1))
                .flat_map(|rest| rest.split(')').next().unwrap().split(','))
                .map(|number| number.parse().unwrap())
                .collect();
            assert!(coordinates.len() > 12);
            assert!(coordinates.iter().all(|value| value.abs() < LIMIT));
        }
    }
}

#[test]
fn tikz_names_no_parameter_so_that_it_can_stand_in_a_macro() {
    let tikz = exported(&lens("Мачта #1")).to_tikz();
    assert!(tikz.contains(r"\vesicaletter{М}") && tikz.contains(r"\#1"));
    assert!(!tikz.replace(r"\#", "").contains('#'));
}

#[test]
fn tikz_in_real_units_keeps_its_size() {
    let width = |unit| {
        let options = ExportOptions {
            unit,
            ..sized([7.0 * 96.0, 300.0])
        };
        let tikz = lens("").static_picture(&options).unwrap().to_tikz();
        let corner = tikz.split("rectangle (").nth(1).unwrap();
        corner.split(',').next().unwrap().parse::<f64>().unwrap()
    };
    assert_eq!([width(Unit::In), width(Unit::Px)], [505.89, 341.0]);
}

#[test]
fn svg_has_each_label_once_and_never_strokes_it() {
    let svg = exported(&lens("Mast")).to_svg();
    assert_eq!(svg.matches("Mast").count(), 1);
    let groups: Vec<_> = svg.split("<g ").collect();
    let label = groups.iter().position(|it| it.contains("Mast")).unwrap();
    assert!(!groups[label].contains("stroke") && !svg.contains("paint-order"));
    assert!(groups[label - 1].starts_with(r##"stroke="#fdfcf9""##));
}

#[test]
fn an_outline_shows_through_the_patch_behind_a_label() {
    let picture = exported(&lens("Mast"));
    let svg = picture.to_svg();
    let groups: Vec<_> = svg.split("<g ").collect();
    let label = groups.iter().position(|it| it.contains("Mast")).unwrap();
    assert!(groups[label - 1].contains(r#"stroke-opacity="0.65""#));
    let tikz = picture.to_tikz();
    let node = tikz.lines().find(|it| it.contains("Mast")).unwrap();
    assert!(node.contains("fill opacity=0.65") && node.contains("text opacity=1"));
}

#[test]
fn another_size_gives_the_picture_of_a_window_of_that_size() {
    let views = [
        Command::FitAll,
        Command::FitRegion,
        Command::SetView([0.2, 0.5, 0.7]),
    ];
    for view in views {
        let mut figure = lens("");
        figure.dispatch(view).unwrap();
        let picture = figure.static_picture(&sized([300.0, 700.0])).unwrap();
        assert_eq!(figure.camera().size(), DVec2::new(640.0, 400.0));
        figure.dispatch(Command::Resize([300.0, 700.0])).unwrap();
        assert_eq!(picture.picture, exported(&figure).picture);
    }
}

#[test]
fn a_crop_fills_the_width_and_cuts_off_nothing() {
    let mut figure = lens("");
    figure.dispatch(Command::SetView([3.0, -2.0, 6.0])).unwrap();
    let options = ExportOptions {
        crop: true,
        ..sized([600.0, 600.0])
    };
    let StaticPicture { size, picture, .. } = figure.static_picture(&options).unwrap();
    assert!(size.x == 600.0 && size.y < 450.0, "{size}");

    let outlines = picture
        .shapes()
        .filter(|it| matches!(it.role, Role::Outline(_)));
    let points: Vec<_> = outlines.flat_map(|it| ends(&it.form)).collect();
    let [low, high] =
        [DVec2::min, DVec2::max].map(|pick| points.iter().copied().reduce(pick).unwrap());
    assert!(low.min_element() > 0.0 && high.cmplt(size).all());
    assert!(((high - low) / size).min_element() > 0.75, "{low} {high}");
}

#[test]
fn a_crop_of_nothing_keeps_its_size() {
    let options = ExportOptions {
        crop: true,
        legend: true,
        ..sized([300.0, 200.0])
    };
    let picture = Figure::default().static_picture(&options).unwrap();
    assert_eq!(picture.size, DVec2::new(300.0, 200.0));
}

#[test]
fn no_curve_runs_into_the_legend() {
    let mut figure = lens("");
    figure.dispatch(Command::SetView([0.0, 0.5, 0.6])).unwrap();
    let options = ExportOptions {
        legend: true,
        background: Background::Transparent,
        ..sized([640.0, 400.0])
    };
    let exported = figure.static_picture(&options).unwrap();
    let bottom = exported.picture.size.y;
    assert!(exported.size == DVec2::new(640.0, 400.0) && bottom < 380.0);
    let is_below = |at: &DVec2| at.y > bottom + 1e-6;
    assert!(
        exported
            .picture
            .shapes()
            .any(|it| ends(&it.form).iter().any(is_below))
    );

    let mut cut = 0;
    for shape in &exported.shapes {
        let points = ends(&shape.form);
        let is_clipped = shape.clip.is_some_and(|it| it.high.y == bottom);
        assert!(is_clipped || points.iter().all(is_below));
        cut += usize::from(is_clipped && points.len() > 2 && points.iter().any(is_below));
    }
    // Two outlines and their arcs, the region, the polygon and the bound.
    assert!(cut >= 7, "{cut}");
}

#[test]
fn an_inset_is_one_clip_group_in_each_format() {
    let mut figure = lens("");
    figure.dispatch(Command::SetView([0.0, 0.0, 30.0])).unwrap();
    let exported = exported(&figure);
    let frame = exported.picture.shapes().find(|it| it.role == Role::Inset);
    let corners = ends(&frame.unwrap().form);
    let (low, high) = (corners[0] + 0.5, corners[2] - 0.5);
    let clips: Vec<_> = exported.shapes.iter().filter_map(|it| it.clip).collect();
    assert!(clips.len() > 5 && clips.iter().all(|it| (it.low, it.high) == (low, high)));

    let (svg, DVec2 { x, y }, side) = (exported.to_svg(), low, high.x - low.x);
    let group = format!(
        r#"<svg x="{x}" y="{y}" width="{side}" height="{side}" overflow="hidden"><g transform="translate(-{x} -{y})">"#
    );
    assert_eq!(svg.matches(&group).count(), 1);
    assert!(svg.ends_with("</g></svg>\n</svg>\n") && !svg.contains("id="));

    let tikz = exported.to_tikz();
    assert_eq!(tikz.matches(r"\begin{scope}\clip").count(), 1);
    assert!(tikz.ends_with("\\end{scope}\n\\end{tikzpicture}\n"));
}

#[test]
fn a_legend_that_does_not_fit_is_refused() {
    for size in [[60.0, 900.0], [900.0, 40.0]] {
        let options = ExportOptions {
            legend: true,
            ..sized(size)
        };
        assert_eq!(
            lens("").static_picture(&options).err(),
            Some(TooLarge::Legend)
        );
    }
}

#[test]
fn tikz_is_written_from_the_parsed_formula() {
    let mut scene = lens("spoken").scene().clone();
    scene.ellipses[0].tex = r"\mathcal E_\text{a, b}'≤\tfrac 1μ".parse().unwrap();
    let tikz = exported(&Figure::new(scene).unwrap()).to_tikz();
    let written = r"{$\mathcal{E}_{{\mathrm{a}{,}\ \mathrm{b}}}^{{\prime }}\leq \frac{1}{\mu }$};";
    assert!(tikz.contains(written), "{tikz}");
    assert!(tikz.is_ascii() && !tikz.contains("spoken"));
}

#[test]
fn the_legend_has_the_authors_names() {
    let mut scene = lens("").scene().clone();
    scene.names.region.tex = r"\mathcal{K}".parse().unwrap();
    scene.names.bound.label = "outer".to_owned();
    let options = ExportOptions {
        legend: true,
        ..sized([640.0, 400.0])
    };
    let picture = Figure::new(scene)
        .unwrap()
        .static_picture(&options)
        .unwrap();
    let names = Vec::from_iter(
        picture
            .shapes
            .iter()
            .filter_map(|it| match (it.role, &it.form) {
                (Role::Legend, Form::Text { text, .. }) => Some(text.as_str()),
                (Role::Legend, Form::Formula { formula, .. }) => Some(formula.tex.as_str()),
                _ => None,
            }),
    );
    assert_eq!(names[..4], ["outer", "Ellipses", r"\mathcal{K}", "Region"]);
}

#[test]
fn a_caption_is_wrapped_under_the_legend_within_the_size() {
    let caption = "Two discs & the least ellipse around what they share. ".repeat(4);
    let mut options = ExportOptions {
        legend: true,
        crop: true,
        caption: caption.clone(),
        ..sized([400.0, 400.0])
    };
    let picture = lens("").static_picture(&options).unwrap();
    let texts = |role| {
        Vec::from_iter(picture.shapes.iter().filter_map(|it| match &it.form {
            Form::Text { at, text, .. } if it.role == role => Some((at.y, text.as_str())),
            _ => None,
        }))
    };
    let (heights, lines): (Vec<_>, Vec<_>) = texts(Role::Caption).into_iter().unzip();
    assert_eq!(lines.join(" "), caption.trim());
    assert!(lines.iter().all(|it| it.len() < 66) && lines.len() <= 5);
    assert!(
        texts(Role::Legend)
            .iter()
            .all(|it| it.0 < heights[0] - 15.0)
    );
    assert!(picture.size.x == 400.0 && picture.size.y <= 400.0);
    assert!(heights.iter().all(|&it| it < picture.size.y - 6.0));

    options.caption = caption.repeat(4);
    assert_eq!(
        lens("").static_picture(&options).err(),
        Some(TooLarge::Caption)
    );
}

#[test]
fn on_a_transparent_background_nothing_has_the_papers_colour() {
    let sliver = [-0.995, 0.995].map(|cx| SceneEllipse::new(cx, 0.0, 1.0, 1.0, 0.0));
    for figure in [lens(""), Figure::new(Scene::from(sliver.to_vec())).unwrap()] {
        let options = ExportOptions {
            background: Background::Transparent,
            legend: true,
            ..sized([640.0, 400.0])
        };
        let picture = figure.static_picture(&options).unwrap();
        let (svg, tikz) = (picture.to_svg(), picture.to_tikz());
        assert!(!svg.contains("fdfcf9") && !tikz.contains("fdfcf9"));
        assert!(svg.contains("<clipPath") && tikz.contains(r"\pgfseteorule\clip"));
        assert!(!exported(&figure).to_svg().contains(" id="));
    }
}
