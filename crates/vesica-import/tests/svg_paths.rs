//! Paths that are ellipses, and paths that only resemble one.

mod support;

use std::{f64::consts::TAU, fmt::Write};

use glam::{DAffine2, DVec2};
use proptest::prelude::*;
use support::*;

const FROM_PATHS: &str = "Read paths as ellipses, in the picture's units";
/// A circle of radius 1 about the origin.
const ROUND: &str = "M1 0A1 1 0 0 0 -1 0A1 1 0 0 0 1 0z";
const UNIT: [f64; 5] = [0.0, 0.0, 1.0, 1.0, 0.0];

fn svg(data: &str) -> String {
    format!(r#"<svg><path d="{data}"/></svg>"#)
}

/// The image of the unit circle in `count` cubics, whose handles are `stretch` times as long as a
/// circle needs.
fn cubics(map: DAffine2, count: u32, stretch: f64, decimals: usize) -> String {
    let step = TAU / f64::from(count);
    let handle = stretch * 4.0 / 3.0 * (step / 4.0).tan();
    let text = |point| {
        let DVec2 { x, y } = map.transform_point2(point);
        format!("{x:.decimals$} {y:.decimals$}")
    };
    let mut data = format!("M{}", text(DVec2::X));
    for n in 0..count {
        let [from, to] = [n, n + 1].map(|n| DVec2::from_angle(step * f64::from(n)));
        let points = [from + handle * from.perp(), to - handle * to.perp(), to];
        write!(data, "C{}", points.map(text).join(" ")).unwrap();
    }
    data + "z"
}

#[test]
fn reads_each_way_to_write_an_ellipse() {
    for data in [
        // Four cubics, absolute and then relative and smooth.
        "M140 50C140 61.0457 122.0914 70 100 70C77.9086 70 60 61.0457 60 50C60 38.9543 77.9086 30 100 30C122.0914 30 140 38.9543 140 50Z",
        "M140,50c0,11.046-17.908,20-40,20S60,61.046,60,50s17.908-20,40-20S140,38.954,140,50z",
        // Four, two and uneven arcs.
        "M140 50A40 20 0 0 1 100 70 40 20 0 0 1 60 50 40 20 0 0 1 100 30 40 20 0 0 1 140 50Z",
        "m140,50 a40,20 0 1 1 -80,0 40,20 0 1 1 80,0 z",
        "M140 50A20 40 90 0 1 124 66A40 20 0 1 1 140 50",
        // Radii that are too small grow until the arc fits.
        "M60 50a2 1 0 1080 0a2 1 0 10-80 0",
        // Moves and lines that draw nothing.
        "M0 0m140 50h0a40 20 0 0 0 -80 0a40 20 0 0 0 80 0L140 50Z M140 50",
    ] {
        assert_warns(&svg(data), &[[100.0, -50.0, 40.0, 20.0, 0.0]], FROM_PATHS);
    }
    let styled = format!(r#"<svg><path style='d: path("{ROUND}")'/></svg>"#);
    assert_warns(&styled, &[UNIT], FROM_PATHS);
}

#[test]
fn allows_for_rounding_and_coarse_curves() {
    for data in [
        // Four cubics, with one decimal.
        "M50,0c0,27.6-22.4,50-50,50S-50,27.6-50,0s22.4-50,50-50S50-27.6,50,0z",
        // Eight quadratics.
        "M50 0Q50 20.711 35.355 35.355T0 50T-35.355 35.355T-50 0T-35.355 -35.355T0 -50T35.355 -35.355T50 0z",
        // One arc that stops just short of its start.
        "M0 -50a50 50 0 1 0 .01 0z",
        // Halves whose chord was rounded down.
        "M-50 0a50 50 0 1 0 99.99 0a50 50 0 1 0 -99.99 0z",
    ] {
        let [[cx, cy, rx, ry, _]] = numbers(&read(&svg(data)))[..] else {
            panic!("not one ellipse in {data}");
        };
        let errors = [cx, cy, rx - 50.0, ry - 50.0];
        assert!(
            errors.iter().all(|e| e.abs() < 0.01),
            "{errors:?} in {data}"
        );
    }
}

#[test]
fn takes_no_other_shape_for_an_ellipse() {
    let large = DAffine2::from_scale(DVec2::new(50.0, 30.0));
    let corner = |n| DVec2::from_angle(TAU * f64::from(n) / 360.0) * 50.0;
    let polygon: String = (1..360)
        .map(corner)
        .map(|p| format!("L{} {}", p.x, p.y))
        .collect();
    for (shape, data) in [
        (
            "rounded rectangle",
            "M-1 -50h2a50 50 0 0 1 0 100h-2a50 50 0 0 1 0 -100z",
        ),
        ("superellipse", &cubics(large, 4, 1.05, 3)),
        ("rounded diamond", &cubics(large, 4, 0.95, 3)),
        ("egg", "M0 -30a50 30 0 0 1 0 60a45 30 0 0 1 0 -60z"),
        ("lens", "M0 -49.9a50 50 0 0 1 0 99.8a50 50 0 0 1 0 -99.8z"),
        ("pie", "M0 0L50 0A50 50 0 1 1 50 -.1z"),
        ("half", "M-50 0a50 30 0 0 1 100 0z"),
        ("open arc", "M50 0A50 50 0 1 1 49.81 -4.36"),
        (
            "there and back",
            "M-50 0a50 30 0 0 1 100 0a50 30 0 0 0 -100 0z",
        ),
        (
            "figure of eight",
            "M0 0a9 9 0 0 1 18 0a9 9 0 0 1 -18 0a8 8 0 0 0 -16 0a8 8 0 0 0 16 0z",
        ),
        ("polygon", &format!("M50 0{polygon}A50 50 0 0 1 50 0z")),
        (
            "letter o",
            &format!("{ROUND}M2 0A2 2 0 0 1 -2 0A2 2 0 0 1 2 0z"),
        ),
        ("circle with a tail", &format!("{ROUND}l5 5")),
        ("invalid data", &format!("{ROUND}?")),
        (
            "overflow",
            "M0 0a1e300 1e300 0 0 1 1e308 0a1e-300 1 0 0 1 -1e308 0z",
        ),
    ] {
        let error = vesica_import::parse(&svg(data), &Default::default()).expect_err(shape);
        assert!(
            error.to_string().contains("not an ellipse: <path>"),
            "{shape}: {error}"
        );
    }
}

#[test]
fn places_and_labels_a_path_as_any_other_shape() {
    let text = format!(
        r##"<svg><defs><path id="p" d="{ROUND}" transform="scale(3 2)"/></defs>
        <use href="#p" x="5" y="4" transform="rotate(90)" aria-label="Radar"/></svg>"##
    );
    assert_warns(&text, &[[-4.0, -5.0, 3.0, 2.0, -90.0]], FROM_PATHS);
    assert_eq!(labels(&read(&text)), ["Radar"]);
}

#[test]
fn skips_round_paths_that_are_not_part_of_the_drawing() {
    let dot = format!(r#"<path d="{ROUND}"/>"#);
    let group = |id: &str| format!(r#"<g id="{id}">{dot}</g>"#);
    for (content, warning) in [
        (group("text_12"), "text that is drawn as paths"),
        (group("text4"), "text that is drawn as paths"),
        (group("glyph-0-3"), "text that is drawn as paths"),
        (
            dot.replace("/>", r#" transform="scale(0.015625)"/>"#),
            "text",
        ),
        (group("legend_1"), "the legend and axes of a plot"),
        (group("PathCollection_1"), "Skipped the markers of a plot"),
        (group("line2d_7"), "Skipped the markers of a plot"),
        (format!("<clipPath>{dot}</clipPath>"), "not drawn: <path>"),
    ] {
        assert_warns(&format!("<svg>{content}{dot}</svg>"), &[UNIT], warning);
    }
    let only_markers = format!(
        r#"<svg>{}<g id="legend_1">{0}</g></svg>"#,
        group("line2d_1")
    );
    assert_warns(&only_markers, &[UNIT], "Read the markers of a plot");
    assert_reads(
        r#"<svg><g id="legend_1"><circle r="1"/></g></svg>"#,
        &[UNIT],
    );
}

#[test]
fn reads_a_long_path_once_however_often_it_is_used() {
    let data = cubics(DAffine2::IDENTITY, 2000, 1.0, 9);
    let uses = r##"<use href="#p"/>"##.repeat(1000);
    let text = format!(r#"<svg><defs><path id="p" d="{data}"/></defs>{uses}</svg>"#);
    assert_eq!(numbers(&read(&text)), [UNIT; 1000]);
}

proptest! {
    #![proptest_config(vesica_seed::config(1))]

    #[test]
    fn recovers_an_ellipse_to_the_decimals_of_its_path(
        center in prop::array::uniform2(-1e4..1e4),
        radii in prop::array::uniform2(10.0..1e3),
        (angle, start) in (0.0..TAU, 0.0..TAU),
        count in 4..17_u32,
        decimals in 1..7_usize,
    ) {
        let map = DAffine2::from_scale_angle_translation(radii.into(), angle, center.into())
            * DAffine2::from_angle(start);
        let import = read(&svg(&cubics(map, count, 1.0, decimals)));
        let [cx, cy, rx, ry, degrees] = numbers(&import)[0];
        let found = DAffine2::from_scale_angle_translation(
            DVec2::new(rx, ry),
            -degrees.to_radians(),
            DVec2::new(cx, -cy),
        );
        // In the coordinates where the result is the unit circle, so is the original.
        let tolerance = 2e-5 + 1.5 * 0.1_f64.powi(decimals as i32) / ry;
        for n in 0..24 {
            let point = (found.inverse() * map).transform_point2(DVec2::from_angle(f64::from(n)));
            prop_assert!((point.length() - 1.0).abs() < tolerance, "{point}");
        }
    }
}

#[test]
fn geogebras_points_are_markers() {
    let circle = |r: f64| {
        format!(
            "<path paint-order='fill stroke markers' d='M{r} 0A{r} {r} 0 0 1 -{r} 0A{r} {r} 0 0 1 {r} 0Z'/>"
        )
    };
    let text = format!("<svg>{}{}</svg>", circle(40.0), circle(5.0).repeat(2));
    assert_warns(&text, &[[0.0, 0.0, 40.0, 40.0, 0.0]], "Skipped the markers");
    let hollow = format!("<svg>{}{}</svg>", circle(40.0), circle(5.0));
    let both = [[0.0, 0.0, 40.0, 40.0, 0.0], [0.0, 0.0, 5.0, 5.0, 0.0]];
    assert_warns(&hollow, &both, "may be the markers of points in GeoGebra");
    let unmarked = text.replace("paint-order", "data-order");
    assert_eq!(read(&unmarked).scene.ellipses.len(), 3);
}
