//! What must hold however thin the region is: bounds contain it, witnesses share no point, and a
//! result can be the next input. [`PreciseRegion`] is the judge, with no allowance for rounding.

use proptest::prelude::*;
use vesica::{
    Construction, DVec2, Ellipse, HalfPlane, Input, Intersection, MAX_LENGTH, MIN_RADIUS, Method,
    Outcome, bound_inputs, intersect_inputs,
};

use crate::checks::*;
use crate::precise::PreciseRegion;
use crate::scenes::*;

#[track_caller]
fn assert_promises(scene: &[Input]) {
    match intersect_inputs(scene).unwrap() {
        Intersection::Empty { witnesses } => {
            assert!((2..=3).contains(&witnesses.len()), "{witnesses:?}");
            let named: Vec<Input> = witnesses.iter().map(|&index| scene[index]).collect();
            let precise = PreciseRegion::new(&named);
            assert!(precise.is_empty(), "{witnesses:?} share a point");
        }
        Intersection::Point(_) => {}
        Intersection::Region(region) => {
            let precise = PreciseRegion::new(scene);
            for method in Method::ALL {
                let Outcome::Bounded(bound) = region.bound(&method.into()).unwrap() else {
                    continue;
                };
                let ellipse = bound.ellipse;
                Ellipse::new(ellipse.center(), ellipse.radii(), ellipse.angle()).unwrap();
                // An input holds the region by definition, and may touch it all along an arc.
                if !scene.contains(&ellipse.into()) {
                    let excess = precise.excess_over(&ellipse);
                    assert!(excess <= 0.0, "{method} misses by {excess:e}");
                }
            }
        }
    }
}

/// An ellipse with exactly this axis, which an angle would round.
fn turned(center: [f64; 2], radii: [f64; 2], axis: DVec2) -> Input {
    let fields = serde_json::json!({ "center": center, "radii": radii, "axis": axis.to_array() });
    serde_json::from_value::<Ellipse>(fields).unwrap().into()
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn thin_caps_keep_the_promises(scene in thin_caps()) {
        assert_promises(&scene);
    }

    #[test]
    fn nearly_concurrent_lines_keep_the_promises(scene in nearly_concurrent()) {
        assert_promises(&scene);
    }

    #[test]
    fn nearly_degenerate_grids_keep_the_promises(scene in shaken_grid()) {
        assert_promises(&scene);
    }

    #[test]
    fn lines_across_a_tilted_needle_keep_the_promises(
        (width, degrees, along) in (-18.0..-4.0f64, 0.0..360.0, -0.9..0.9),
        lines in close_lines(-12.0),
    ) {
        let needle = |center: DVec2| ellipse(center.x, center.y, 1e3, 1e3 * 10f64.powf(width), degrees);
        let center = needle(DVec2::ZERO).from_disc(DVec2::X * along);
        assert_promises(&[lines, vec![needle(center).into()]].concat());
    }

    #[test]
    fn the_reported_degrees_make_the_same_ellipse(degrees in prop_oneof![-400.0..400.0, -1e-3..1e-3]) {
        let given = ellipse(0.0, 0.0, 100.0, 1e-4, degrees);
        prop_assert!(given.degrees().abs() <= 180.0);
        prop_assert_eq!(ellipse(0.0, 0.0, 100.0, 1e-4, given.degrees()), given);
    }

    #[test]
    fn an_input_that_is_its_own_bound_comes_back_unchanged(rx in 1.0..3.0, ry in 1.0..3.0, degrees in 0.0..360.0, radians in 0.0..6.3) {
        let given = ellipse(0.1, -0.2, rx, ry, degrees);
        let normal = DVec2::from_angle(radians);
        let tip = (given.matrix().transpose() * normal).normalize();
        let shallow_cut = HalfPlane::through(given.from_disc(tip * 0.8), normal).unwrap();
        let square = HalfPlane::polygon(&[DVec2::X, DVec2::Y, -DVec2::X, -DVec2::Y].map(|it| it * 0.5)).unwrap();
        for (method, lines) in [
            (Method::TangentPolygon, &[][..]),
            (Method::Optimal, &[shallow_cut]),
            (Method::SProcedure, &[shallow_cut]),
            (Method::SProcedure, &square),
        ] {
            let bound = bounded(&mixed_region(&cut(given, lines)), method);
            prop_assert_eq!((bound.ellipse, bound.converged), (given, true));
        }
    }

    #[test]
    fn the_optimum_of_a_thin_triangle_is_proved(
        (width, radius) in (prop_oneof![Just(5e-6), 5e-6..1e-3], prop_oneof![3.0..30.0, Just(1e6)]),
        (x, y, apex, radians) in (-1.0..1.0, -1.0..1.0, 0.0..1.0, 0.0..6.3),
    ) {
        let place = |vertex| DVec2::from_angle(radians).rotate(vertex) + DVec2::new(x, y);
        let vertices = [DVec2::ZERO, DVec2::X, DVec2::new(apex, width)].map(place);
        let scene = cut(disc(0.0, 0.0, radius), &HalfPlane::polygon(&vertices).unwrap());
        let best = bounded(&mixed_region(&scene), Method::Optimal);
        prop_assert!(best.converged);
        prop_assert!(PreciseRegion::new(&scene).excess_over(&best.ellipse) <= 0.0);
        assert_near(best.ellipse.area(), steiner_ratio() * width / 2.0, 2e-9);
    }

    #[test]
    fn rounding_changes_neither_a_list_nor_the_inscribed_ellipse(scene in overlapping(), shift in 0.1..1.0) {
        let moved = |it: &Ellipse| Ellipse::new(it.center() + shift, it.radii(), it.angle()).unwrap();
        let regions = [region(&scene), region(&scene.iter().map(moved).collect::<Vec<_>>())];
        for method in [Method::Optimal, Method::Expanded, Method::Ywcc16] {
            // Many sets of contacts prove a bound that is an input.
            if method == Method::Optimal && scene.contains(&regions[0].smallest_ellipse().0) {
                continue;
            }
            let [here, there] = regions.each_ref().map(|region| {
                match maybe_bounded(region, method).map(|bound| bound.construction) {
                    Some(Construction::Optimal(proof)) => proof.contacts.iter().map(|it| it.point).collect(),
                    Some(Construction::Expanded { inscribed }) => inscribed.bounding_box().to_vec(),
                    Some(Construction::Ywcc16(polygon)) => polygon.vertices,
                    _ => Vec::new(),
                }
            });
            prop_assert_eq!(here.len(), there.len());
            for (a, b) in here.iter().zip(there) {
                prop_assert!(b.distance(a + shift) < 1e-8, "{method}: {a} became {b}");
            }
        }
    }
}

#[test]
fn the_judge_sees_a_corner_or_an_arc_that_is_outside_by_rounding() {
    let quarter = [
        disc(0.0, 0.0, 5.0).into(),
        half_plane(-1.0, 0.0, 0.0),
        half_plane(0.0, -1.0, 0.0),
    ];
    let quarter = PreciseRegion::new(&quarter);
    // The farthest points are the corner at the origin, and the point (3, 4) of the arc.
    for (cx, cy, radius) in [(6.0, 8.0, 10.0f64), (-3.0, -4.0, 10.0)] {
        assert!(quarter.excess_over(&disc(cx, cy, radius.next_down())) > 0.0);
        assert!(quarter.excess_over(&disc(cx, cy, radius.next_up())) < 0.0);
    }
    let beside = |cx| PreciseRegion::new(&[Ellipse::UNIT.into(), disc(cx, 0.0, 1.0).into()]);
    assert!(beside(2f64.next_up()).is_empty() && !beside(2f64.next_down()).is_empty());
}

#[test]
fn a_bound_that_rounding_has_grown_has_not_converged() {
    for (depth, converged) in [(1e-6, true), (1e-12, false)] {
        let cap = [
            Ellipse::UNIT.into(),
            half_plane(-3.0, -4.0, 5.0 * (depth - 1.0)),
        ];
        assert_promises(&cap);
        for method in [Method::TangentPolygon, Method::SProcedure, Method::Expanded] {
            let bound = bounded(&mixed_region(&cap), method);
            assert_eq!(bound.converged, converged, "{method} at {depth:e}");
        }
        // The S-procedure's bound is the disc on the chord.
        let radius = bounded(&mixed_region(&cap), Method::SProcedure)
            .ellipse
            .radii()
            .x;
        assert_near(radius, (depth * (2.0 - depth)).sqrt(), 2e-15 / depth);
    }
}

#[test]
fn a_bound_holds_a_bulge_so_flat_that_it_is_hard_to_find() {
    let axis = DVec2::new(0.3117708749359199, -0.9501573141020865);
    assert_promises(&[
        turned(
            [5.709900949514567, -0.005835577521923484],
            [1.5193188554288761, 1.9333118944185297],
            axis,
        ),
        turned(
            [8.106376403921635, 2.4694685910380016],
            [2.3694089030315757, 1.2896344962683959],
            DVec2::X,
        ),
        half_plane(0.3100180480245876, -0.9507306715884496, 0.7280278719825453),
    ]);
}

#[test]
fn a_bound_holds_a_corner_of_two_edges_that_two_outlines_graze() {
    let axes = [
        DVec2::new(-0.969671410991359, 0.24441226382083814),
        DVec2::new(0.127261362690466, 0.9918692179749131),
    ];
    assert_promises(&[
        half_plane(
            -0.5059871259623423,
            0.8625410299576297,
            2.302205736997665e-9,
        ),
        half_plane(
            -0.9999999999999519,
            -3.101153639325384e-7,
            1.2350640718414202e-14,
        ),
        turned(
            [1.3431967052206244, 1.7524643066764884],
            [1.576236201645714, 2.436630667348804],
            axes[0],
        ),
        half_plane(-1.0, -3.462626507404057e-9, 1.7150281135944078e-18),
        half_plane(
            0.8661925233722056,
            -0.4997104286024967,
            1.7150281135944078e-18,
        ),
        turned(
            [1.6320529357128737, 1.547429191714298],
            [2.017995606588453, 2.8192157231135107],
            axes[1],
        ),
    ]);
}

#[test]
fn a_bound_holds_a_region_that_has_lost_a_side_to_rounding() {
    assert_promises(&[
        ellipse(
            9998917.215809869,
            2.335878046119341e-5,
            3.48255943010318e-5,
            13484413.976017466,
            90.0,
        )
        .into(),
        half_plane(
            -0.4999999999999998,
            0.8660254037844387,
            4.935318594963649e-11,
        ),
        ellipse(
            -113797.98469214803,
            2.6475333987489738e-8,
            142721.24027155785,
            4.390942675575668e-8,
            0.0,
        )
        .into(),
        half_plane(
            0.8660253908977957,
            0.5000000223203196,
            1.754628531664307e-39,
        ),
        half_plane(
            -0.8663971671908983,
            0.49935553334631894,
            1.754628531664307e-39,
        ),
        half_plane(
            0.8660254037844436,
            0.4999999999999914,
            1.754628531664307e-39,
        ),
    ]);
}

#[test]
fn a_bound_at_the_limits_of_size_is_a_valid_input() {
    for radius in [MIN_RADIUS, 1.5 * MIN_RADIUS, MAX_LENGTH] {
        for center in [0.0, radius] {
            let half = [
                disc(center, 0.0, radius).into(),
                half_plane(-1.0, 0.0, -center),
            ];
            assert_promises(&half);
        }
    }
    let doubled = bound_inputs(
        &[disc(0.0, 0.0, MAX_LENGTH).into()],
        &Method::Expanded.into(),
    );
    assert!(matches!(doubled, Ok(Outcome::Bounded(bound)) if !bound.converged));
}

#[test]
fn the_inscribed_ellipse_of_a_half_disc_is_right_to_the_last_digits() {
    let half = mixed_region(&[Ellipse::UNIT.into(), half_plane(0.0, -1.0, 0.0)]);
    let Construction::Expanded { inscribed } = bounded(&half, Method::Expanded).construction else {
        unreachable!()
    };
    let radii = DVec2::new(6f64.sqrt(), 2f64.sqrt()) / 3.0;
    assert!(inscribed.radii().distance(radii) < 1e-10, "{inscribed:?}");
    assert!(inscribed.center().distance(DVec2::Y * radii.y) < 1e-10);
}
