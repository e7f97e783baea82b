//! The smallest ellipse around points and whole ellipses.

use proptest::collection::vec;
use proptest::prelude::*;
use vesica::{Bound, DVec2, Ellipse, MAX_ELLIPSES, Outcome, enclose_all};

use crate::checks::*;
use crate::precise::PreciseRegion;
use crate::scenes::*;

#[track_caller]
fn enclosed(points: &[DVec2], ellipses: &[Ellipse]) -> Bound {
    let Ok(Outcome::Bounded(bound)) = enclose_all(points, ellipses) else {
        panic!("no bound")
    };
    assert!(points.iter().all(|&point| bound.ellipse.contains(point)));
    bound
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn it_holds_everything_and_its_contacts_prove_it(
        ellipses in prop_oneof![Just(Vec::new()), scattered(), on_grid(), almost_same(), needles(12.0)],
        points in vec([-4.0..4.0, -1.0..1.0].prop_map(DVec2::from), 0..9),
    ) {
        prop_assume!(points.len() + 3 * ellipses.len() >= 3);
        let bound = enclosed(&points, &ellipses);
        for &ellipse in ellipses.iter().filter(|&&it| it != bound.ellipse) {
            prop_assert!(PreciseRegion::new(&[ellipse.into()]).excess_over(&bound.ellipse) <= 0.0);
        }
        let contacts = &bound.certificate().unwrap().contacts;
        prop_assert!(bound.converged);
        assert_near(proven_area(contacts), bound.ellipse.area(), 1e-9);
        for contact in contacts {
            let is_point = points.iter().any(|it| it.distance(contact.point) < 1e-13);
            let holds = |it: &Ellipse| it.gauge(contact.point) <= 1.0 + 1e-13 / it.radii().min_element();
            prop_assert!(is_point || ellipses.iter().any(holds));
        }
    }

    #[test]
    fn points_on_a_line_get_a_thin_ellipse_along_it(
        steps in vec(-1.0..1.0, 0..9),
        (radians, x, exponent) in (prop_oneof![Just(0.0), 0.0..6.3], -9.0..9.0, -40..40),
    ) {
        let scale = 10f64.powi(exponent);
        let place = |step: f64| (DVec2::new(x, 1.0) + DVec2::from_angle(radians) * step) * scale;
        let bound = enclosed(&Vec::from_iter(steps.into_iter().chain([-1.0, 1.0]).map(place)), &[]);
        prop_assert!(!bound.converged && bound.ellipse.area() < 4e-9 * scale * scale);
        // Rounding moves the points off any other line, and may leave them a yet thinner ellipse.
        if radians == 0.0 {
            prop_assert_eq!(bound.certificate().unwrap().lower_bound, 0.0);
            assert_near(bound.ellipse.radii().x, scale, 1e-5);
            assert_near(bound.ellipse.radii().y, 1e-9 * scale, 1e-5);
        }
    }
}

#[test]
fn an_ellipse_that_holds_the_rest_comes_back_unchanged() {
    let outer = ellipse(1.0, 2.0, 5.0, 3.0, 200.0);
    let bound = enclosed(&[DVec2::ONE], &[disc(1.0, 2.0, 1.0), outer, outer]);
    assert_eq!((bound.ellipse, bound.converged), (outer, true));
}

#[test]
fn the_most_points_are_enclosed_and_one_more_is_refused() {
    let oval = ellipse(3.0, -1.0, 2.0, 0.5, 30.0);
    let mut points = Vec::from_iter((0..MAX_ELLIPSES).map(|step| oval.point_at(step as f64)));
    assert_near(enclosed(&points, &[]).ellipse.area(), oval.area(), 1e-9);
    points.push(DVec2::ZERO);
    let message = |points: &[DVec2]| enclose_all(points, &[]).unwrap_err().to_string();
    assert!(message(&points).ends_with("must be from 1 to 100000, but is 100001"));
    assert!(message(&[]).ends_with("but is 0"));
    assert!(message(&[DVec2::NAN]).starts_with("a point must be finite"));
}
