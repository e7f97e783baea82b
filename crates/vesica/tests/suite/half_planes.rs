//! Half-planes: closed forms, degenerate scenes, and bad input.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use vesica::{
    Construction, DVec2, Ellipse, Error, HalfPlane, Input, Intersection, MAX_ELLIPSES, Method,
    Options, Outcome, Region, intersect_inputs,
};

use crate::checks::*;
use crate::scenes::*;

fn points<const N: usize>(pairs: [(f64, f64); N]) -> [DVec2; N] {
    pairs.map(DVec2::from)
}

fn polygon_in(ellipse: Ellipse, vertices: &[DVec2]) -> Vec<Input> {
    cut(ellipse, &HalfPlane::polygon(vertices).unwrap())
}

fn owners(region: &Region) -> Vec<usize> {
    let mut owners: Vec<usize> = region.sides().map(|side| side.index()).collect();
    owners.sort_unstable();
    owners
}

/// Each method's ellipse must hold these points, with no allowance for rounding.
#[track_caller]
fn assert_every_bound_holds(region: &Region, points: &[DVec2]) {
    for method in Method::ALL {
        if let Outcome::Bounded(bound) = region.bound(&method.into()).unwrap() {
            let holds = points.iter().all(|&point| bound.ellipse.contains(point));
            assert!(holds, "{method}: {:?} misses {points:?}", bound.ellipse);
        } else {
            assert_eq!(method, Method::Ywcc16);
        }
    }
}

#[test]
fn one_cut_gives_the_ellipse_of_the_ellipsoid_method() {
    for depth in [-0.5, -0.2, 0.0, 0.5, 0.9, 0.9999f64] {
        let region = mixed_region(&[Ellipse::UNIT.into(), facing(1.0, -depth)]);
        let squared_chord = 1.0 - depth * depth;
        let share = 4.0 / 3.0 * squared_chord * ((1.0 - depth) / (3.0 * (1.0 + depth))).sqrt();
        let best = bounded(&region, Method::Optimal);
        assert!(best.converged);
        assert_near(best.ellipse.area(), share * PI, 1e-9);
        assert_near(
            region.area(),
            depth.acos() - depth * squared_chord.sqrt(),
            1e-9,
        );
        // A linear term can only move and shrink the disc: to the one on the chord, at best.
        let disc_share = if depth > 0.0 { squared_chord } else { 1.0 };
        assert_near(
            bounded(&region, Method::SProcedure).ellipse.area(),
            disc_share * PI,
            1e-9,
        );
    }
}

#[test]
fn an_edge_is_its_own_tangent() {
    let square = points([(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)]);
    let region = mixed_region(&polygon_in(disc(0.0, 0.0, 5.0), &square));
    let refined = Options {
        tolerance: Some(0.0),
        ..Method::TangentPolygon.into()
    };
    for options in [
        with_m(Method::TangentPolygon, 0),
        with_m(Method::Ywcc16, 0),
        refined,
    ] {
        let bound = bounded(&region, options);
        assert!(bound.converged);
        assert_near(bound.ellipse.area(), TAU, 1e-11);
    }
    assert_eq!(region.refinements(16).unwrap().count(), 1);

    let half = mixed_region(&[facing(0.0, 0.0), Ellipse::UNIT.into()]);
    let bound = bounded(&half, with_m(Method::TangentPolygon, 2));
    assert_eq!(
        (
            polygon_of(&bound).divisions.len(),
            polygon_of(&bound).vertices.len()
        ),
        (1, 4)
    );
    assert_near(polygon_of(&bound).area, 2.0, 1e-14);
    let Construction::Ywcc16(polygon) = bounded(&half, with_m(Method::Ywcc16, 4)).construction
    else {
        unreachable!()
    };
    assert!(polygon.kept.len() == 3 && polygon.kept.iter().all(|it| it.ellipse == 1));
    assert_near(polygon.area.unwrap(), 2.0, 1e-14);
}

#[test]
fn a_small_triangle_keeps_its_proof_in_any_ellipse_at_any_scale() {
    let triangle = points([(0.25, -0.5), (1.0, 0.75), (-0.75, 0.5)]);
    let area = (triangle[1] - triangle[0]).perp_dot(triangle[2] - triangle[0]) / 2.0;
    for scale in [1e-9, 1.0, 1e9] {
        for size in [1e4, 1e6, 1e8, 1e20] {
            for (shift, aspect) in [(0.0, 1.0), (1e3, 1.0), (1e5, 1.0), (0.0, 1e-3)] {
                let vertices = triangle.map(|it| (it + DVec2::new(shift, -shift)) * scale);
                let (radius, center) = (size * scale, vertices[0]);
                let large = ellipse(
                    center.x + 0.4 * radius * aspect,
                    center.y,
                    radius,
                    radius * aspect,
                    20.0,
                );
                let region = mixed_region(&polygon_in(large, &vertices));
                assert_eq!(owners(&region), [1, 2, 3]);
                assert_every_bound_holds(&region, &vertices);
                let best = bounded(&region, Method::Optimal);
                assert!(best.converged, "scale {scale}, size {size}, shift {shift}");
                assert_near(
                    best.ellipse.area(),
                    steiner_ratio() * area * scale * scale,
                    1e-9,
                );
                // John's theorem is tight on a triangle.
                assert_near(
                    bounded(&region, Method::Expanded).ellipse.area(),
                    best.ellipse.area(),
                    1e-5,
                );
            }
        }
    }
}

#[test]
fn a_line_far_from_the_origin_stays_where_it_was_given() {
    // Each of these lines passes exactly through two of the vertices, and no normal is a unit vector.
    let far = 2f64.powi(40);
    let vertices = points([(0.0, 0.0), (3.0, 1.0), (1.0, 2.0)]).map(|it| it + far);
    let region = mixed_region(&[
        disc(far, far, 1e3).into(),
        half_plane(1.0, -3.0, -2.0 * far),
        half_plane(1.0, 2.0, 3.0 * far + 5.0),
        half_plane(-2.0, 1.0, -far),
    ]);
    assert_near(region.area(), 2.5, 1e-13);
    assert_every_bound_holds(&region, &vertices);
}

#[test]
fn clipping_a_huge_region_down_to_a_small_one_keeps_the_proof() {
    let vertices = points([(0.3, 0.1), (1.0, 0.2), (0.4, 0.9)]);
    let inputs = polygon_in(disc(3e7, 1e7, 1e8), &vertices);
    let Ok(Intersection::Region(region)) = mixed_region(&inputs[..3]).clip_input(3, inputs[3])
    else {
        panic!("no region")
    };
    assert_every_bound_holds(&region, &vertices);
    assert!(bounded(&region, Method::Optimal).converged);
}

#[test]
fn parallel_repeated_and_tangent_lines_add_no_side() {
    for turn in [0.0, 0.3, FRAC_PI_2, 4.0] {
        let unit = Input::from(Ellipse::UNIT);
        let tripled = half_plane(3.0 * turn.cos(), 3.0 * turn.sin(), 0.3);
        let lines = [
            unit,
            facing(turn, 0.1),
            tripled,
            facing(turn, 0.1),
            facing(turn, 0.5),
        ];
        assert_eq!(owners(&mixed_region(&lines)), [0, 1]);
        let tangents = [unit, facing(turn, 1.0), facing(turn + 2.0, 1.0)];
        assert_eq!(mixed_region(&tangents).as_ellipse(), Some(&Ellipse::UNIT));
        assert_eq!(unit.crossings(&tangents[1]).count(), 0);
        assert_eq!(lines[1].crossings(&lines[2]).count(), 0);
    }
}

#[test]
fn a_line_through_a_corner_adds_no_corner() {
    let [left, right] = vesica().map(Input::from);
    let tip = DVec2::new(0.0, 0.75f64.sqrt());
    let through_tip = |x, y| HalfPlane::through(tip, DVec2::new(x, y)).unwrap().into();
    assert_eq!(
        owners(&mixed_region(&[left, right, through_tip(0.1, 1.0)])),
        [0, 1]
    );
    assert_eq!(
        owners(&mixed_region(&[left, right, through_tip(1.0, 0.0)])),
        [1, 2]
    );
    assert_eq!(
        owners(&mixed_region(&[left, right, through_tip(1.0, 0.2)])),
        [0, 1, 2]
    );
}

#[test]
fn a_strip_of_no_width_gives_a_thin_region_around_the_whole_segment() {
    for (center, radius) in [(0.0, 1.0), (0.0, 1e-9), (0.0, 1e9), (1e6, 1.0)] {
        for normal in points([(0.0, 1.0), (1.0, 0.0), (0.6, 0.8), (-0.3, 0.1)]) {
            for width in [0.0, 1e-20, 1e-16, 1e-15, 1e-14, 1e-13, 1e-12] {
                let normal = normal.normalize();
                let middle = center + normal * 0.6 * radius;
                let strip = HalfPlane::strip(middle, normal, width * radius).unwrap();
                let result = intersect_inputs(&cut(disc(center, center, radius), &strip));
                let Ok(Intersection::Region(region)) = result else {
                    panic!("{result:?} for {strip:?}")
                };
                let ends = [-0.8, 0.8].map(|along| middle + normal.perp() * along * radius);
                assert_every_bound_holds(&region, &ends);
                let radii = region.smallest_ellipse().0.radii();
                assert!(
                    radii.x < 1.5 * radius && radii.y < 1e-11 * (radius + center),
                    "{radii}"
                );
            }
        }
    }
}

#[test]
fn polygons_that_share_an_edge_leave_that_edge() {
    let ends = points([(0.1, 0.2), (0.7, 0.5)]);
    let triangle = |apex| HalfPlane::polygon(&[ends[0], ends[1], apex]).unwrap();
    let both = [triangle(DVec2::Y), triangle(DVec2::X)].concat();
    let Ok(Intersection::Region(region)) = intersect_inputs(&cut(disc(0.0, 0.0, 1e8), &both))
    else {
        panic!("no region")
    };
    assert_every_bound_holds(&region, &ends);
    assert!(region.smallest_ellipse().0.area() < 1e-11);
}

#[test]
fn lines_that_leave_one_point_give_that_point() {
    let point = DVec2::new(0.6, 0.8);
    let through = |radians: f64| HalfPlane::through(point, DVec2::from_angle(radians)).unwrap();
    let strip = |normal| HalfPlane::strip(point, normal, 0.0).unwrap();
    let large = disc(0.0, 0.0, 3.0);
    for inputs in [
        cut(Ellipse::UNIT, &[HalfPlane::through(point, -point).unwrap()]),
        cut(Ellipse::UNIT, &strip(point)),
        cut(large, &[0.0, 2.0, 4.0].map(through)),
        cut(large, &[strip(DVec2::X), strip(DVec2::ONE)].concat()),
    ] {
        let result = intersect_inputs(&inputs);
        let is_point = matches!(result, Ok(Intersection::Point(it)) if it.distance(point) < 1e-7);
        assert!(is_point, "{result:?}");
    }
}

#[test]
fn half_planes_are_witnesses_without_an_ellipse_where_they_can_be() {
    let witnesses = |inputs: &[Input]| match intersect_inputs(inputs) {
        Ok(Intersection::Empty { witnesses }) => witnesses,
        other => panic!("{other:?}"),
    };
    let (unit, huge) = (Ellipse::UNIT.into(), disc(1e7, 0.0, 1e8).into());
    assert_eq!(
        witnesses(&[facing(0.0, 5.0), facing(1.0, -1.5), unit]),
        [1, 2]
    );
    let wall = half_plane(3.0, 1.0, -0.1);
    assert_eq!(
        witnesses(&[unit, wall, half_plane(-9.0, -3.0, 0.0)]),
        [1, 2]
    );
    // Lines that are parallel only to within rounding meet far away, so the ellipse is needed.
    let tilted = half_plane(-9.0, -3f64.next_up(), 0.0);
    assert_eq!(witnesses(&[unit, wall, tilted]), [0, 1, 2]);
    assert_eq!(
        witnesses(&[unit, facing(0.0, -0.8), facing(FRAC_PI_2, -0.8)]),
        [0, 1, 2]
    );
    for (ellipse, gap) in [(unit, -0.1), (huge, -1e-9)] {
        let [a, b, c] = [0.0, 2.0, 4.0].map(|radians| facing(radians, gap));
        assert_eq!(witnesses(&[a, ellipse, b, c]), [0, 2, 3]);
    }
}

#[test]
fn a_polygon_of_many_edges_keeps_them_all() {
    let vertices: Vec<DVec2> = (0..1000)
        .map(|k| DVec2::from_angle(f64::from(k) * TAU / 1e3))
        .collect();
    let inputs = polygon_in(disc(1e7, 0.0, 1e8), &vertices);
    let Ok(Intersection::Region(region)) = intersect_inputs(&inputs) else {
        panic!("no region")
    };
    assert_eq!(region.sides().len(), 1000);
    assert_near(region.area(), 500.0 * (TAU / 1e3).sin(), 1e-13);
    assert_near(bounded(&region, Method::Optimal).ellipse.area(), PI, 1e-9);
}

#[test]
fn a_wedge_is_a_sector_of_the_disc_around_its_apex() {
    for opening in [1e-6, 0.5, 3.0] {
        let wedge = HalfPlane::wedge(DVec2::ONE, 2.0, opening).unwrap();
        let region = mixed_region(&cut(disc(1.0, 1.0, 2.0), &wedge));
        assert_near(region.area(), 2.0 * opening, 1e-8);
        assert!(region.contains(DVec2::ONE + DVec2::from_angle(2.0)));
    }
}

#[test]
fn a_polygon_may_run_either_way_and_repeat_a_vertex() {
    let mut vertices = points([
        (0.0, 0.0),
        (0.3, 0.1),
        (3.0, 1.0),
        (3.0, 1.0),
        (0.0, 2.0),
        (0.0, 1e-16),
    ]);
    for _ in 0..2 {
        let region = mixed_region(&polygon_in(disc(0.0, 0.0, 9.0), &vertices));
        assert_eq!(region.corners().len(), 3);
        assert_near(region.area(), 3.0, 1e-14);
        vertices.reverse();
    }
}

#[test]
fn errors_name_the_bad_number_or_vertex() {
    fn message<T: std::fmt::Debug>(result: Result<T, Error>) -> String {
        result.unwrap_err().to_string()
    }
    let (origin, x) = (DVec2::ZERO, DVec2::X);
    let dented = points([(0.0, 0.0), (4.0, 0.0), (1.0, 1.0), (0.0, 4.0)]);
    let spike = points([(0.0, 0.0), (4.0, 0.0), (2.0, 0.0), (0.0, 4.0)]);
    let star = [0, 2, 4, 1, 3].map(|k| DVec2::from_angle(f64::from(k) * TAU / 5.0));
    let too_many = cut(
        Ellipse::UNIT,
        &vec![HalfPlane::new(x, 0.0).unwrap(); MAX_ELLIPSES],
    );
    for (got, want) in [
        (
            message(HalfPlane::new(origin, 1.0)),
            "normal must be finite and not zero, but is [0, 0]",
        ),
        (
            message(HalfPlane::new(DVec2::NAN, 1.0)),
            "normal must be finite",
        ),
        (
            message(HalfPlane::new(x, f64::INFINITY)),
            "offset must be a finite number",
        ),
        (
            message(HalfPlane::new(x * 1e-300, 1.0)),
            "offset must be a finite number that puts",
        ),
        (
            message(HalfPlane::through(DVec2::NAN, x)),
            "point must be finite",
        ),
        (
            message(HalfPlane::strip(origin, x, -1.0)),
            "width must be a number from 0",
        ),
        (
            message(HalfPlane::wedge(origin, f64::NAN, 1.0)),
            "direction must be a finite",
        ),
        (
            message(HalfPlane::wedge(origin, 0.0, PI)),
            "opening must be 0 or more, and less than π",
        ),
        (
            message(HalfPlane::polygon(&dented)),
            "vertices[2] turns the wrong way",
        ),
        (
            message(HalfPlane::polygon(&spike)),
            "vertices[1] turns the wrong way",
        ),
        (
            message(HalfPlane::polygon(&star)),
            "vertices[3] is on a second loop",
        ),
        (
            message(HalfPlane::polygon(&[origin, DVec2::NAN, x])),
            "vertices[1] must be finite",
        ),
        (
            message(HalfPlane::polygon(&[origin, x, 2.0 * x])),
            "a polygon needs three vertices",
        ),
        (
            message(HalfPlane::polygon(&[])),
            "a polygon needs three vertices",
        ),
        (
            message(intersect_inputs(&[facing(0.0, 1.0)])),
            "half-planes alone may leave an unbounded",
        ),
        (
            message(intersect_inputs(&[])),
            "the list of ellipses is empty",
        ),
        (
            message(intersect_inputs(&too_many)),
            "100001 ellipses and half-planes are too many",
        ),
    ] {
        assert!(got.starts_with(want), "{got}");
    }
}

#[test]
fn a_normal_may_have_any_length() {
    for length in [5e-324, 1e-200, 1.0, 1e200, f64::MAX / 4.0] {
        let half_plane = HalfPlane::new(DVec2::Y * length, 2.0 * length).unwrap();
        assert_eq!((half_plane.normal(), half_plane.offset()), (DVec2::Y, 2.0));
    }
}

#[test]
fn half_planes_and_mixed_regions_survive_serialization() {
    let half_plane = HalfPlane::new(DVec2::new(0.5, -1.0), 2.0).unwrap();
    let json = r#"{"normal":[0.5,-1.0],"offset":2.0}"#;
    assert_eq!(serde_json::to_string(&half_plane).unwrap(), json);
    assert_eq!(serde_json::from_str::<HalfPlane>(json).unwrap(), half_plane);
    assert!(serde_json::from_str::<HalfPlane>(r#"{"normal":[0,0],"offset":2}"#).is_err());

    let region = mixed_region(&polygon_in(
        disc(0.0, 0.0, 1e6),
        &[DVec2::ZERO, DVec2::X, DVec2::Y],
    ));
    let bytes = postcard::to_stdvec(&region).unwrap();
    assert_eq!(postcard::from_bytes::<Region>(&bytes).unwrap(), region);
}
