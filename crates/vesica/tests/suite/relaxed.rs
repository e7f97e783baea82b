//! Outliers in scenes whose answers are known.

use std::f64::consts::PI;

use vesica::{
    DVec2, Ellipse, Error, HalfPlane, Input, Intersection, MAX_RELAXED_INPUTS, Method, Options,
    Outcome, Relaxation, RelaxedIntersection, RelaxedRegion, bound_inputs, intersect_inputs,
};

use crate::checks::*;
use crate::scenes::*;

const LENS: f64 = 2.0 * PI / 3.0 - 0.866_025_403_784_438_6;

fn inputs(ellipses: &[Ellipse]) -> Vec<Input> {
    ellipses.iter().map(|&it| it.into()).collect()
}

#[track_caller]
fn relaxed(inputs: &[Input], outliers: usize) -> RelaxedRegion {
    match Relaxation::new(inputs).intersect(outliers) {
        Ok(RelaxedIntersection::Relaxed(region)) => region,
        other => panic!("{other:?}"),
    }
}

/// The numbers of pieces, holes and isolated points.
fn parts(region: &RelaxedRegion) -> [usize; 3] {
    let holes = region.loops().iter().filter(|it| it.area < 0.0).count();
    [region.loops().len() - holes, holes, region.points().len()]
}

#[test]
fn no_outliers_is_the_plain_intersection() {
    let scene = inputs(&reuleaux());
    let relaxation = Relaxation::new(&scene);
    let plain = intersect_inputs(&scene).map(RelaxedIntersection::Plain);
    assert_eq!(relaxation.intersect(0), plain);
    for options in Method::ALL.map(Options::from) {
        assert_eq!(
            relaxation.bound(0, &options),
            bound_inputs(&scene, &options)
        );
    }
}

#[test]
fn a_union_may_have_pieces_and_a_hole() {
    let pair = relaxed(&inputs(&vesica()), 1);
    assert_near(pair.area(), 2.0 * PI - LENS, 1e-14);
    assert_eq!(pair.loops()[0].corners().len(), 2);

    let mut ring = [(1, 1), (-1, 1), (-1, -1), (1, -1), (9, 0)]
        .map(|(x, y)| disc(x.into(), y.into(), 1.2))
        .to_vec();
    // One that is inside another adds nothing.
    ring.push(disc(9.0, 0.0, 0.5));
    assert_eq!(parts(&relaxed(&inputs(&ring), 5)), [2, 1, 0]);
}

#[test]
fn a_touching_point_is_isolated_unless_it_is_on_a_piece() {
    let [left, right] = vesica();
    let far = relaxed(
        &inputs(&[left, right, disc(6.0, 3.0, 1.0), disc(8.0, 3.0, 1.0)]),
        2,
    );
    assert_eq!(parts(&far), [1, 0, 1]);
    assert!(far.points()[0].distance(DVec2::new(7.0, 3.0)) < 1e-8);
    assert_near(far.area(), LENS, 1e-14);
    for method in [Method::Optimal, Method::TangentPolygon] {
        let bound = far.bound(&method.into()).unwrap();
        assert!(bound.converged && bound.ellipse.contains(DVec2::new(7.0, 3.0)));
    }
    // The small discs touch each other on the side of the lens.
    let small = [disc(0.5, 0.1, 0.1), disc(0.5, -0.1, 0.1)];
    assert_eq!(
        parts(&relaxed(&inputs(&[left, right, small[0], small[1]]), 1))[2],
        0
    );
}

#[test]
fn three_outlines_through_a_point_leave_that_point() {
    let scene = [
        disc(3.0, 4.0, 5.0),
        disc(-4.0, 3.0, 5.0),
        disc(0.0, -5.0, 5.0),
        disc(50.0, 0.0, 1.0),
    ];
    let Ok(Outcome::Point(point)) = Relaxation::new(&inputs(&scene)).bound(1, &Options::default())
    else {
        panic!("no point")
    };
    assert!(point.length() < 1e-12);
}

#[test]
fn isolated_points_alone_get_a_bound() {
    let height = 3f64.sqrt();
    let triangle = [
        disc(-1.0, 0.0, 1.0),
        disc(1.0, 0.0, 1.0),
        disc(0.0, height, 1.0),
    ];
    let three = relaxed(&inputs(&triangle), 1);
    assert_eq!((parts(&three), three.area()), ([0, 0, 3], 0.0));
    let bound = three.bound(&Options::default()).unwrap();
    assert!(bound.converged);
    // Rounding leaves each point uncertain by about 1e-7 along its tangent.
    assert_near(bound.ellipse.area(), PI / 3.0, 2e-6);

    let row = [0.0, 2.0, 4.0].map(|x| disc(x, 0.0, 1.0));
    let two = relaxed(&inputs(&row), 1);
    assert_eq!(parts(&two), [0, 0, 2]);
    for method in [Method::Optimal, Method::TangentPolygon] {
        let ellipse = two.bound(&method.into()).unwrap().ellipse;
        assert!(
            ellipse.area() < 1e-5 && [1.0, 3.0].iter().all(|&x| ellipse.contains(DVec2::X * x))
        );
    }
}

#[test]
fn copies_count_one_by_one_and_come_back_unchanged() {
    let twin = ellipse(0.3, 0.1, 2.0, 1.0, 25.0);
    let scene = inputs(&[twin, disc(9.0, 0.0, 1.0), twin, twin]);
    for outliers in [1, 2] {
        let region = relaxed(&scene, outliers);
        assert_eq!((parts(&region), region.sides().count()), ([1, 0, 0], 1));
        for method in [Method::Optimal, Method::TangentPolygon] {
            assert_eq!(region.bound(&method.into()).unwrap().ellipse, twin);
        }
    }
    assert_eq!(parts(&relaxed(&scene, 3)), [2, 0, 0]);
}

#[test]
fn half_planes_always_hold() {
    let square = HalfPlane::polygon(&[DVec2::X, DVec2::Y, -DVec2::X, -DVec2::Y]).unwrap();
    let mut scene = cut(disc(0.0, 0.0, 1e3), &square);
    scene.push(disc(1e9, 0.0, 1.0).into());
    scene.push(disc(0.0, 1.0, 5.0).into());
    let region = relaxed(&scene, 1);
    assert_near(region.area(), 2.0, 1e-14);
    let bound = region.bound(&Options::default()).unwrap();
    assert!(bound.converged);
    assert_near(bound.ellipse.area(), PI, 1e-9);
}

#[test]
fn a_strip_of_no_width_leaves_segments() {
    let mut scene = cut(
        Ellipse::UNIT,
        &HalfPlane::strip(DVec2::ZERO, DVec2::new(1.0, -1.0), 0.0).unwrap(),
    );
    scene.push(disc(5.0, 5.0, 1.0).into());
    let region = relaxed(&scene, 1);
    assert_eq!((region.sides().count(), region.points().len()), (4, 0));
    let ellipse = region.bound(&Options::default()).unwrap().ellipse;
    assert!(
        ellipse.area() < 1e-6
            && [-0.7, 5.7]
                .iter()
                .all(|&it| ellipse.contains(DVec2::splat(it)))
    );
}

#[test]
fn a_trusted_ellipse_is_never_an_outlier() {
    let [left, right] = vesica();
    let scene = inputs(&[disc(9.0, 0.0, 1.0), disc(9.0, 0.0, 2.0), left, right]);
    let relaxation = Relaxation::new(&scene).trusting(&[3]);
    let fewest = relaxation.fewest_outliers().unwrap().unwrap();
    assert_eq!((fewest.count, fewest.suspects), (2, vec![0, 1]));
    let Ok(RelaxedIntersection::Relaxed(region)) = relaxation.intersect(2) else {
        panic!("no region")
    };
    assert_near(region.area(), LENS, 1e-14);
    let none = RelaxedIntersection::Plain(Intersection::Empty { witnesses: vec![] });
    assert_eq!(relaxation.intersect(1), Ok(none));
    let (outliers, ellipses) = (3, 3);
    assert_eq!(
        relaxation.intersect(3),
        Err(Error::TooManyOutliers { outliers, ellipses })
    );
}

#[test]
fn no_number_of_outliers_mends_half_planes() {
    let scene = [
        Ellipse::UNIT.into(),
        disc(1.0, 0.0, 1.0).into(),
        half_plane(1.0, 0.0, -5.0),
    ];
    assert_eq!(Relaxation::new(&scene).fewest_outliers(), Ok(None));
}

#[test]
fn refinement_brings_the_polygon_close_to_the_optimum() {
    let union = relaxed(
        &inputs(&[disc(0.0, 0.0, 1.0), ellipse(4.0, 1.0, 2.0, 0.5, 70.0)]),
        1,
    );
    let area = |options: Options| union.bound(&options).unwrap().ellipse.area();
    let tolerance = Some(1e-7);
    let refined = area(Options {
        tolerance,
        ..Method::TangentPolygon.into()
    });
    assert_near(refined, area(Options::default()), 1e-5);
    assert!(area(with_m(Method::TangentPolygon, 0)) > 1.1 * refined);
}

#[test]
fn what_outliers_cannot_do_is_refused_with_its_cause() {
    let pair = inputs(&vesica());
    let message = |scene: &[Input], outliers, method: Method| {
        let result = Relaxation::new(scene).bound(outliers, &method.into());
        result.unwrap_err().to_string()
    };
    assert_eq!(
        message(&pair, 2, Method::Optimal),
        "outliers must be less than the number of ellipses, 2, but is 2"
    );
    assert_eq!(
        message(&pair, 1, Method::Expanded),
        "with outliers, method must be optimal or tangent-polygon, but is \"expanded\""
    );
    let many = vec![pair[0]; MAX_RELAXED_INPUTS + 1];
    assert_eq!(
        message(&many, 1, Method::Optimal),
        "2001 inputs are too many for outliers; the limit is 2000"
    );
    assert_eq!(
        Relaxation::new(&many)
            .fewest_outliers()
            .unwrap()
            .unwrap()
            .count,
        0
    );
}
