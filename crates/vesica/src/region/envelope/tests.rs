use glam::DVec2;

use super::{Constraint, EnvelopeBuilder, FULL_TURN, Inputs, PairEnvelope, Sector, pseudo_angle};
use crate::lists::cyclic_pairs;
use crate::shapes::disc_map::DiscMap;
use crate::{Ellipse, Intersection, intersect};

/// Off every axis of symmetry. The base is the unit disc, so its coordinates are the plane's.
const POLE: DVec2 = DVec2::new(0.01, 0.02);

fn disc(cx: f64, cy: f64, radius: f64) -> Ellipse {
    Ellipse::from_degrees(cx, cy, radius, radius, 0.0).unwrap()
}

/// Thin ellipses at many angles, in scrambled order. Each owns two arcs.
fn star(count: u32) -> Vec<Ellipse> {
    let degrees = |k: u32| f64::from(k * 7 % count) * 180.0 / f64::from(count);
    let ellipse = |k| Ellipse::from_degrees(0.0, 0.0, 3.0, 1.0, degrees(k)).unwrap();
    (0..count).map(ellipse).collect()
}

fn builder(ellipses: &[Ellipse]) -> EnvelopeBuilder<'_> {
    EnvelopeBuilder::new(Inputs::of_ellipses(ellipses), &Ellipse::UNIT, POLE)
}

fn envelope(ellipses: &[Ellipse]) -> Option<Vec<Sector>> {
    let constraint = |(index, ellipse)| Constraint {
        index,
        disc_map: DiscMap::new(&Ellipse::UNIT, ellipse),
    };
    let constraints: Vec<Constraint> = ellipses.iter().enumerate().map(constraint).collect();
    builder(ellipses).envelope(&constraints)
}

fn owners(sectors: &[Sector]) -> Vec<usize> {
    sectors.iter().map(|sector| sector.owner).collect()
}

/// The distance from the pole to the outline along `direction`, by bisection.
fn distance(ellipse: &Ellipse, direction: DVec2) -> f64 {
    (0..50)
        .map(|bit| 8.0 * 0.5f64.powi(bit))
        .fold(0.0, |inside, step| {
            let further = ellipse.contains(POLE + direction * (inside + step));
            if further { inside + step } else { inside }
        })
}

#[test]
fn a_lens_changes_owner_at_its_two_corners() {
    let sectors = envelope(&[disc(-0.5, 0.0, 1.0), disc(0.5, 0.0, 1.0)]).unwrap();
    assert_eq!(owners(&sectors), [0, 1, 0]);
    let tip = DVec2::new(0.0, 0.75f64.sqrt());
    let start = DVec2::new((1.0 - POLE.y * POLE.y).sqrt() - 0.5, POLE.y);
    for (sector, corner) in sectors.iter().zip([start, tip, -tip]) {
        assert!(sector.corner.distance(corner) < 1e-15, "{}", sector.corner);
        assert!((sector.from - pseudo_angle(corner - POLE)).abs() < 1e-15);
    }
}

#[test]
fn nested_and_duplicate_ellipses_leave_one_owner() {
    let (inner, outer) = (disc(0.0, 0.0, 1.0), disc(0.5, 0.0, 2.0));
    let touching = disc(1.0, 0.0, 2.0);
    assert_eq!(owners(&envelope(&[outer, inner, touching]).unwrap()), [1]);
    assert_eq!(owners(&envelope(&[inner; 5]).unwrap()), [0]);
}

#[test]
fn ellipses_that_only_touch_have_no_envelope() {
    assert!(envelope(&[disc(0.0, 0.0, 1.0), disc(2.0, 0.0, 1.0)]).is_none());
}

#[test]
fn each_angle_belongs_to_the_nearest_outline() {
    for count in [2, 5, 40] {
        let ellipses = star(count);
        let sectors = envelope(&ellipses).unwrap();
        assert_eq!(sectors.len(), 2 * ellipses.len() + 1);
        assert!(sectors.is_sorted_by(|a, b| a.from < b.from));
        for (sector, next) in cyclic_pairs(&sectors) {
            assert!((ellipses[sector.owner].gauge(sector.corner) - 1.0).abs() < 1e-14);
            assert!((ellipses[sector.owner].gauge(next.corner) - 1.0).abs() < 1e-14);
        }
        for direction in (0..500).map(|k| DVec2::from_angle(f64::from(k))) {
            let passed = sectors.partition_point(|it| it.from <= pseudo_angle(direction));
            let nearest = distance(&ellipses[sectors[passed - 1].owner], direction);
            assert!(
                ellipses
                    .iter()
                    .all(|it| distance(it, direction) > nearest - 1e-12)
            );
        }
    }
}

#[test]
fn a_pair_in_a_range_is_that_part_of_its_whole_envelope() {
    let mut ellipses = star(5);
    ellipses.extend([disc(0.3, -0.2, 1.5), disc(0.0, 0.1, 0.5)]);
    let builder = builder(&ellipses);
    let mut part = PairEnvelope::default();
    for pair in [[0, 1], [3, 1], [2, 5], [5, 4], [6, 5]] {
        let whole = builder.pair_envelope(pair).unwrap();
        for [from, until] in [[0.0, FULL_TURN], [0.1, 3.9], [0.7, 2.6], [3.0, 3.001]] {
            builder
                .pair_in_range(pair, [from, until], &mut part)
                .unwrap();
            let [start, end] =
                [from, until].map(|angle| whole.sectors.partition_point(|it| it.from < angle));
            let before = whole.sectors[..start].last();
            assert_eq!(part.first, before.map_or(whole.first, |it| it.owner));
            assert_eq!(owners(&part.sectors), owners(&whole.sectors[start..end]));
            for (got, want) in part.sectors.iter().zip(&whole.sectors[start..]) {
                assert!(got.corner.distance(want.corner) < 1e-14);
            }
        }
    }
}

#[test]
fn a_pair_in_a_range_is_refused_where_rounding_could_decide() {
    let unit = disc(0.0, 0.0, 1.0);
    let ellipses = [unit, unit, disc(0.0, 1.0, 2.0)];
    let is_found = |pair, range| {
        let found = builder(&ellipses).pair_in_range(pair, range, &mut PairEnvelope::default());
        found.is_some()
    };
    assert!(!is_found([0, 1], [0.5, 1.5]));
    // The last disc touches the first from outside at (0, −1).
    assert!(!is_found([0, 2], [2.5, 3.5]));
    assert!(is_found([0, 2], [0.5, 1.5]));
}

#[test]
fn each_corner_of_a_sliver_is_on_both_of_its_outlines() {
    // From the pole, the crossings of the third ellipse with the second and the last are at one angle.
    let sliver = [
        [
            [-0.5829919079379317, 0.5901292242745938],
            [0.9697384525321999, 0.7329692851037698],
            [0.005395244364947625, -0.9999854455632055],
        ],
        [
            [-1.4135411116662289, -0.6795351111570346],
            [1.5743482107801816, 1.1829465768116454],
            [-0.9398340373401015, -0.34163135432364017],
        ],
        [
            [0.8971775944645543, -1.171704311891904],
            [1.3091150746844729, 2.450493770243454],
            [0.9428617933420806, -0.3331840912404967],
        ],
        [
            [-1.5486585112804716, -0.9070248984427989],
            [1.7818720319261363, 1.7971337984908877],
            [-0.8052296162327663, 0.5929631229188134],
        ],
    ]
    .map(|[center, radii, axis]| Ellipse::unchecked(center.into(), radii.into(), axis.into()));
    let Ok(Intersection::Region(region)) = intersect(&sliver) else {
        panic!("no region")
    };
    for (arc, next) in cyclic_pairs(region.arcs()) {
        assert!((arc.ellipse().gauge(next.point_at(0.0)) - 1.0).abs() < 1e-14);
    }
}

#[test]
fn clipping_equals_building_anew_and_refuses_a_boundary_it_cannot_use() {
    let ellipses = star(6);
    let known = envelope(&ellipses[..5]).unwrap();
    let boundary = || known[1..].iter().map(|it| (it.corner, it.owner));

    let clipped = builder(&ellipses).clip(boundary(), 5).unwrap();
    let whole = envelope(&ellipses).unwrap();
    assert_eq!(owners(&clipped), owners(&whole));
    for (got, want) in clipped.iter().zip(&whole) {
        assert!(got.corner.distance(want.corner) < 1e-14);
    }
    assert!(builder(&ellipses).clip(boundary().rev(), 5).is_none());
    assert!(builder(&ellipses).clip(boundary().take(0), 5).is_none());
}
