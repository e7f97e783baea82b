//! Scenes to test on: small fixed ones, and seeded families.

use std::f64::consts::FRAC_PI_2;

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

/// A number of either sign, whose size is from `10^least` to `10^most`.
fn small(least: f64, most: f64) -> impl Strategy<Value = f64> {
    let sign = prop_oneof![Just(-1.0), Just(1.0)];
    (sign, least..most).prop_map(|(sign, exponent)| sign * 10f64.powf(exponent))
}

/// An ellipse of which a line or another ellipse leaves a thin cap, or just misses it. Up to two
/// more lines may cut the cap.
pub fn thin_caps() -> impl Strategy<Value = Vec<Input>> {
    let shape = || {
        (
            0.5..3.0,
            0.5..3.0,
            prop_oneof![0.0..360.0, Just(0.0), Just(45.0)],
        )
    };
    let opposite = prop::option::weighted(0.3, shape());
    let cuts = vec((0.0..6.3, -1.0..1.0), 0..3);
    let place = (small(-3.0, 1.0), small(-3.0, 1.0), 0.0..6.3);
    (shape(), opposite, cuts, place, -16.5..-3.0f64)
        .prop_map(
            |((rx, ry, degrees), opposite, cuts, (cx, cy, t), exponent)| {
                let (capped, depth) = (ellipse(cx, cy, rx, ry, degrees), 10f64.powf(exponent));
                let along = capped.tangent_at(t).normalize();
                let middle = capped.point_at(t) + along.perp() * depth;
                let line = |point, normal| Input::from(HalfPlane::through(point, normal).unwrap());
                let chord = opposite.map_or(line(middle, along.perp()), |(rx, ry, degrees)| {
                    let map = ellipse(0.0, 0.0, rx, ry, degrees).matrix();
                    let center = middle - map * (map.transpose() * along.perp()).normalize();
                    ellipse(center.x, center.y, rx, ry, degrees).into()
                });
                let cut = |&(radians, share): &(f64, f64)| {
                    line(
                        middle + along * share * depth.sqrt(),
                        DVec2::from_angle(radians),
                    )
                };
                [capped.into(), chord]
                    .into_iter()
                    .chain(cuts.iter().map(cut))
                    .collect::<Vec<_>>()
            },
        )
        .prop_shuffle()
}

/// Lines that nearly meet in one point, on either side of it. Many are nearly parallel. The point
/// is inside the ellipses or nearly on their outlines.
pub fn nearly_concurrent() -> impl Strategy<Value = Vec<Input>> {
    let tilt = prop_oneof![Just(0.0), small(-17.0, -10.0), small(-10.0, 0.0)];
    let quarters = prop_oneof![Just(0.0), Just(2.0), 0.0..4.0];
    let lines = vec((quarters, tilt, -1.0..1.0), 2..7);
    let gauge = prop_oneof![0.0..1.0, small(-17.0, -6.0).prop_map(|it| 1.0 + it)];
    let ellipses = vec((0.5..3.0, 0.5..3.0, 0.0..360.0, gauge, 0.0..6.3), 1..3);
    let point = prop_oneof![Just([0.0; 2]), [-2.0..2.0, -2.0..2.0]].prop_map(DVec2::from);
    let turn = prop_oneof![Just(0.0), 0.0..6.3];
    (lines, ellipses, point, turn, -18.0..-8.0f64)
        .prop_map(|(lines, ellipses, point, turn, exponent)| {
            let line = |&(quarters, tilt, share): &(f64, f64, f64)| {
                let normal = DVec2::from_angle(turn + quarters * FRAC_PI_2 + tilt);
                let offset = normal.dot(point) + share * 10f64.powf(exponent);
                half_plane(normal.x, normal.y, offset)
            };
            let around_point = |&(rx, ry, degrees, gauge, t): &(f64, f64, f64, f64, f64)| {
                let center = around_origin(rx, ry, degrees, gauge, t).center() + point;
                Input::from(ellipse(center.x, center.y, rx, ry, degrees))
            };
            (lines
                .iter()
                .map(line)
                .chain(ellipses.iter().map(around_point)))
            .collect::<Vec<_>>()
        })
        .prop_shuffle()
}

/// [`mixed_on_grid`] with its numbers moved by about as much as rounding moves them, or a little more.
pub fn shaken_grid() -> impl Strategy<Value = Vec<Input>> {
    let shakes = vec([-1.0..1.0f64, -1.0..1.0, -1.0..1.0], 9);
    (mixed_on_grid(), shakes, -17.0..-11.0f64).prop_map(|(scene, shakes, exponent)| {
        let shaken = |(input, shake): (&Input, [f64; 3])| {
            let [a, b, c] = shake.map(|it| it * 10f64.powf(exponent));
            match input {
                Input::Ellipse(it) => {
                    let (center, radii) = (it.center() + DVec2::new(a, b), it.radii() + c);
                    Ellipse::new(center, radii, it.angle()).unwrap().into()
                }
                Input::HalfPlane(it) => {
                    half_plane(it.normal().x + a, it.normal().y + b, it.offset() + c)
                }
            }
        };
        scene.iter().zip(shakes).map(shaken).collect()
    })
}

/// Everyday ellipses, of which some overlap and some do not.
pub fn scattered() -> impl Strategy<Value = Vec<Ellipse>> {
    let one = (-3.0..3.0, -3.0..3.0, 0.5..3.0, 0.5..3.0, 0.0..360.0);
    vec(
        one.prop_map(|(cx, cy, rx, ry, degrees)| ellipse(cx, cy, rx, ry, degrees)),
        2..7,
    )
}

/// Long, thin ellipses that cross each other, up to `10^decades` times as long as they are wide.
pub fn needles(decades: f64) -> impl Strategy<Value = Vec<Ellipse>> {
    let degrees = prop_oneof![0.0..360.0, Just(0.0), Just(90.0)];
    let one = (-1.0..1.0, -1.0..1.0, 1.0..decades, degrees);
    let needle = |(cx, cy, exponent, degrees): (f64, f64, f64, f64)| {
        ellipse(cx, cy, 3.0, 3.0 * 10f64.powf(-exponent), degrees)
    };
    vec(one.prop_map(needle), 2..6)
}

/// Discs that each touch the one before from outside, as nearly as doubles allow.
pub fn touching() -> impl Strategy<Value = Vec<Ellipse>> {
    vec((0.3..2.0, 0.0..6.3), 2..6).prop_map(|steps| {
        let (mut center, mut before) = (DVec2::ZERO, 0.0);
        let next = |(radius, radians): (f64, f64)| {
            center +=
                DVec2::from_angle(radians) * (std::mem::replace(&mut before, radius) + radius);
            disc(center.x, center.y, radius)
        };
        steps.into_iter().map(next).collect()
    })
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
