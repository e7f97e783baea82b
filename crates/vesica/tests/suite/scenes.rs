//! Scenes to test on: small fixed ones, and seeded families.

use proptest::collection::vec;
use proptest::prelude::*;
use vesica::{DVec2, Ellipse, HalfPlane, Input};

/// Seeded, so that a failure repeats. `PROPTEST_CASES` runs more.
pub fn config() -> ProptestConfig {
    vesica_seed::config(2016)
}

pub fn skip() -> Result<(), TestCaseError> {
    Err(TestCaseError::reject(
        "the property does not apply to this scene",
    ))
}

/// Allows this many skips for each case that runs.
pub fn allowing_skips(per_case: f64) -> ProptestConfig {
    let config = config();
    let max_global_rejects = (f64::from(config.cases) * per_case) as u32;
    ProptestConfig {
        max_global_rejects,
        ..config
    }
}

pub fn ellipse(cx: f64, cy: f64, rx: f64, ry: f64, degrees: f64) -> Ellipse {
    Ellipse::from_degrees(cx, cy, rx, ry, degrees).unwrap()
}

pub fn disc(cx: f64, cy: f64, radius: f64) -> Ellipse {
    ellipse(cx, cy, radius, radius, 0.0)
}

/// Two unit discs through each other's centre.
pub fn vesica() -> [Ellipse; 2] {
    [disc(-0.5, 0.0, 1.0), disc(0.5, 0.0, 1.0)]
}

/// Three unit discs through each other's centres.
pub fn reuleaux() -> [Ellipse; 3] {
    [
        disc(-0.5, 0.0, 1.0),
        disc(0.5, 0.0, 1.0),
        disc(0.0, 0.75f64.sqrt(), 1.0),
    ]
}

/// An ellipse moved so that the origin is at `gauge` in the direction of parameter `t`.
pub fn around_origin(rx: f64, ry: f64, degrees: f64, gauge: f64, t: f64) -> Ellipse {
    let center = -ellipse(0.0, 0.0, rx, ry, degrees).point_at(t) * gauge;
    ellipse(center.x, center.y, rx, ry, degrees)
}

/// Ellipses of everyday proportions that hold the origin.
pub fn overlapping() -> impl Strategy<Value = Vec<Ellipse>> {
    let one = (0.5..3.0, 0.5..3.0, 0.0..360.0, 0.0..0.9, 0.0..6.3);
    vec(
        one.prop_map(|(rx, ry, degrees, gauge, t)| around_origin(rx, ry, degrees, gauge, t)),
        2..12,
    )
}

/// Whole numbers and eighth turns: full of touches, duplicates, shared corners and misses.
pub fn on_grid() -> impl Strategy<Value = Vec<Ellipse>> {
    let one = (-2..3, -2..3, 1..6, 1..6, 0..8);
    vec(
        one.prop_map(|(cx, cy, rx, ry, eighths): (i32, i32, i32, i32, i32)| {
            ellipse(
                cx.into(),
                cy.into(),
                rx.into(),
                ry.into(),
                f64::from(45 * eighths),
            )
        }),
        1..7,
    )
}

/// Radii over `decades` powers of ten either way, with the origin anywhere from deep to barely inside.
pub fn extreme(decades: f64) -> impl Strategy<Value = Vec<Ellipse>> {
    let power = |exponent: f64| 10f64.powf(exponent);
    let one = (
        -decades..decades,
        -decades..decades,
        prop_oneof![0.0..360.0, Just(0.0), Just(90.0)],
        -4.0..0.0,
        0.0..6.3,
    );
    vec(
        one.prop_map(move |(rx, ry, degrees, depth, t)| {
            around_origin(power(rx), power(ry), degrees, 1.0 - power(depth), t)
        }),
        2..7,
    )
}

/// Copies of one ellipse that differ by anything from 1e-3 to less than rounding.
pub fn almost_same() -> impl Strategy<Value = Vec<Ellipse>> {
    (
        -17.0..-3.0,
        1.0..3.0,
        vec(
            [-1.0..1.0f64, -1.0..1.0, -1.0..1.0, -1.0..1.0, -1.0..1.0],
            2..7,
        ),
    )
        .prop_map(|(exponent, rx, shakes)| {
            let shaken = |shake: &[f64; 5]| {
                let [a, b, c, d, e] = shake.map(|value| value * 10f64.powf(exponent));
                ellipse(0.3 + a, b - 0.7, rx + c, 1.0 + d, 25.0 + e)
            };
            shakes.iter().map(shaken).collect()
        })
}

/// Ellipses whose outlines pass the origin at a depth from 1e-3 to less than rounding: slivers,
/// specks and near-triple corners.
pub fn grazing() -> impl Strategy<Value = Vec<Ellipse>> {
    let one = (0.5..3.0, 0.5..3.0, 0.0..6.3, 0..12);
    (-17.0..-3.0, vec(one, 2..6)).prop_map(|(exponent, shapes)| {
        let facing = |&(rx, ry, t, twelfths): &(f64, f64, f64, i32)| {
            let degrees = f64::from(30 * twelfths)
                - ellipse(0.0, 0.0, rx, ry, 0.0)
                    .tangent_at(t)
                    .to_angle()
                    .to_degrees();
            around_origin(rx, ry, degrees, 1.0 - 10f64.powf(exponent), t)
        };
        shapes.iter().map(facing).collect()
    })
}

/// Every family whose regions doubles can describe.
pub fn any_scene() -> impl Strategy<Value = Vec<Ellipse>> {
    prop_oneof![
        overlapping(),
        on_grid(),
        extreme(3.0),
        almost_same(),
        grazing()
    ]
}

pub fn half_plane(x: f64, y: f64, offset: f64) -> Input {
    HalfPlane::new(DVec2::new(x, y), offset).unwrap().into()
}

/// The half-plane whose line is `distance` from the origin, in the direction `radians`.
pub fn facing(radians: f64, distance: f64) -> Input {
    half_plane(radians.cos(), radians.sin(), distance)
}

/// One ellipse, followed by half-planes.
pub fn cut(ellipse: Ellipse, half_planes: &[HalfPlane]) -> Vec<Input> {
    let half_planes = half_planes.iter().map(|&it| Input::from(it));
    [ellipse.into()].into_iter().chain(half_planes).collect()
}

/// Up to three ellipses of one family and half-planes of another, in any order.
fn mix(
    ellipses: impl Strategy<Value = Vec<Ellipse>>,
    half_planes: impl Strategy<Value = Vec<Input>>,
) -> impl Strategy<Value = Vec<Input>> {
    (ellipses, 1..4usize, half_planes)
        .prop_map(|(ellipses, count, mut inputs)| {
            inputs.extend(ellipses.into_iter().take(count).map(Input::from));
            inputs
        })
        .prop_shuffle()
}

/// Everyday ellipses and half-planes that hold the origin.
pub fn mixed_overlapping() -> impl Strategy<Value = Vec<Input>> {
    let one = (0.0..6.3, 0.05..1.5).prop_map(|(radians, distance)| facing(radians, distance));
    mix(overlapping(), vec(one, 1..9))
}

/// Whole numbers: full of parallel, repeated and tangent lines, and of lines through corners.
pub fn mixed_on_grid() -> impl Strategy<Value = Vec<Input>> {
    let one = (-2..3, -2..3, -1..5)
        .prop_filter("a zero normal", |&(x, y, _)| (x, y) != (0, 0))
        .prop_map(|(x, y, offset): (i32, i32, i32)| half_plane(x.into(), y.into(), offset.into()));
    mix(on_grid(), vec(one, 1..7))
}

/// Lines that pass the origin at distances from `10^least` to 1, many of them nearly parallel.
pub fn close_lines(least: f64) -> impl Strategy<Value = Vec<Input>> {
    let power = |exponent: f64| 10f64.powf(exponent);
    let one = (0..12, -17.0..0.0, -1.0..1.0, 0.0..1.0f64, any::<bool>());
    (least..0.0, vec(one, 1..7)).prop_map(move |(closest, lines)| {
        let line = |&(twelfths, tilt, sign, share, is_closest): &(i32, f64, f64, f64, bool)| {
            let radians = f64::from(30 * twelfths).to_radians() + sign * power(tilt);
            facing(
                radians,
                power(if is_closest { closest } else { closest * share }),
            )
        };
        lines.iter().map(line).collect()
    })
}

/// Every family with half-planes whose regions doubles can describe.
pub fn any_mixed_scene() -> impl Strategy<Value = Vec<Input>> {
    prop_oneof![
        mixed_overlapping(),
        mixed_on_grid(),
        mix(any_scene(), close_lines(-12.0))
    ]
}

/// Scenes around the origin with detail finer than doubles resolve.
pub fn unresolved_mixed_scene() -> impl Strategy<Value = Vec<Input>> {
    let ellipses = prop_oneof![
        overlapping(),
        grazing(),
        extreme(8.0),
        extreme(16.0),
        extreme(49.0)
    ];
    mix(
        ellipses,
        prop_oneof![close_lines(-20.0), close_lines(-60.0)],
    )
}

/// Discs of radius 3 that each touch the unit disc from outside, in scrambled order.
pub fn ring(count: u32) -> Vec<Ellipse> {
    let center = |k: u32| {
        2.0 * DVec2::from_angle(
            f64::from(k * 7919 % count) * std::f64::consts::TAU / f64::from(count),
        )
    };
    (0..count)
        .map(center)
        .map(|center| disc(center.x, center.y, 3.0))
        .collect()
}
