//! What holds for every scene.
//!
//! A property that says nothing about a scene skips it. A skipped scene does not count as a case,
//! and too many skips fail the test, so geometry that never found a region could not pass.

use proptest::prelude::*;
use vesica::{
    Construction, DMat2, DVec2, Ellipse, Intersection, Method, Options, Outcome, bound, crossings,
    intersect,
};

use crate::checks::*;
use crate::scenes::*;

proptest! {
    #![proptest_config(allowing_skips(0.5))]

    #[test]
    fn every_method_holds_the_region_and_none_beats_the_lower_bound(scene in any_scene(), m in 0..40u32) {
        let Some(region) = maybe_region(&scene) else { return skip() };
        let best = bounded(&region, Method::Optimal);
        let proof = best.certificate().unwrap();
        for method in Method::ALL {
            if let Some(bound) = maybe_bounded(&region, with_m(method, m)) {
                prop_assert!(bound.ellipse.area() >= proof.lower_bound, "{method} beats the lower bound");
                prop_assert_eq!(bound.certificate().is_some(), method == Method::Optimal);
                prop_assert_eq!(bound.tangent_polygon().is_some(), method == Method::TangentPolygon);
                prop_assert!(bound.converged || slack(&region) > 1e-10, "{method} stopped early");
            }
        }
        prop_assert_eq!(region.smallest_ellipse(), (best.ellipse, proof.clone()));
        assert_near(best.ellipse.area(), proof.lower_bound, 1e-9 + 8.0 * slack(&region));
    }

    #[test]
    fn the_contacts_alone_prove_the_lower_bound(scene in overlapping()) {
        let best = bounded(&region(&scene), Method::Optimal);
        let proof = best.certificate().unwrap();
        for contact in &proof.contacts {
            scene.iter().for_each(|ellipse| assert_holds(ellipse, contact.point, resolution(&scene)));
        }
        assert_near(proven_area(&proof.contacts), proof.lower_bound, 1e-12);
        assert_near(proven_area(&proof.contacts), best.ellipse.area(), 1e-9);
    }

    #[test]
    fn the_expanded_bound_is_twice_an_ellipse_inside_the_region(scene in any_scene()) {
        let Some(region) = maybe_region(&scene).filter(|region| slack(region) < 1e-9) else { return skip() };
        let bound = bounded(&region, Method::Expanded);
        let Construction::Expanded { inscribed } = bound.construction else { unreachable!() };
        assert_near(bound.ellipse.area(), 4.0 * inscribed.area(), 1e-4);
        for point in (0..100).map(|step| inscribed.point_at(f64::from(step))) {
            scene.iter().for_each(|ellipse| assert_holds(ellipse, point, resolution(&scene)));
        }
    }

    #[test]
    fn order_changes_nothing((scene, shuffled) in any_scene().prop_flat_map(|scene| (Just(scene.clone()), Just(scene).prop_shuffle()))) {
        let Some(region) = maybe_region(&scene) else { return skip() };
        let other = crate::checks::region(&shuffled);
        assert_near(other.area(), region.area(), 1e-13 + slack(&region));
        for method in [Method::Optimal, Method::SProcedure] {
            assert_near(bounded(&other, method).ellipse.area(), bounded(&region, method).ellipse.area(), 1e-9 + 8.0 * slack(&region));
        }
    }

    #[test]
    fn clipping_the_region_of_the_others_gives_the_same_region(scene in any_scene(), pick: prop::sample::Index) {
        let (index, mut others) = (pick.index(scene.len()), scene.clone());
        let moved = others.remove(index);
        let (Some(whole), Ok(Intersection::Region(rest))) = (maybe_region(&scene), intersect(&others)) else { return skip() };
        let Ok(Intersection::Region(clipped)) = rest.clip(index, moved) else { panic!("no region") };
        assert_valid_region(&clipped);
        prop_assert_eq!(clipped.ellipses(), scene);
        assert_near(clipped.area(), whole.area(), 1e-13 + slack(&whole));
    }

    #[test]
    fn affine_maps_change_nothing(scene in overlapping(), stretch in -3.0..3.0f64, scale in -30.0..30.0f64, turn in 0.0..6.3, mirror: bool) {
        let diagonal = DVec2::new(10f64.powf(stretch), if mirror { -1.0 } else { 1.0 }) * 10f64.powf(scale);
        let map = DMat2::from_angle(turn) * DMat2::from_diagonal(diagonal);
        let image = |ellipse: &Ellipse| Ellipse::from_image(map * ellipse.matrix(), map * (ellipse.center() + 50.0)).unwrap();
        let (before, after) = (region(&scene), region(&scene.iter().map(image).collect::<Vec<_>>()));
        let growth = diagonal.element_product().abs();
        prop_assert_eq!(before.arcs().len(), after.arcs().len());
        assert_near(after.area(), before.area() * growth, 1e-9);
        for (method, tolerance) in [(Method::Optimal, 1e-8), (Method::TangentPolygon, 1e-8), (Method::SProcedure, 1e-8), (Method::Expanded, 1e-5)] {
            assert_near(bounded(&after, method).ellipse.area(), bounded(&before, method).ellipse.area() * growth, tolerance);
        }
    }

    #[test]
    fn refinement_never_grows_the_area_and_closes_in_on_the_optimum(scene in overlapping(), m in 0..12u32) {
        let region = region(&scene);
        let areas: Vec<f64> = region.refinements(m).unwrap().take(8).map(|bound| bound.ellipse.area()).collect();
        prop_assert!(areas.is_sorted_by(|coarse, fine| coarse >= fine));
        assert_near(areas[areas.len() - 1], bounded(&region, Method::Optimal).ellipse.area(), 2e-4);
    }

    #[test]
    fn the_corners_are_the_crossings_that_no_ellipse_rejects(scene in overlapping()) {
        let pairs = scene.iter().enumerate().flat_map(|(k, a)| scene[..k].iter().map(move |b| (a, b)));
        let kept: Vec<DVec2> = pairs.flat_map(|(a, b)| crossings(a, b)).filter(|&point| scene.iter().all(|ellipse| ellipse.gauge(point) < 1.0 + 1e-12)).collect();
        let region = region(&scene);
        prop_assert_eq!(region.corners().len(), kept.len());
        prop_assert!(region.corners().all(|corner| kept.iter().any(|point| point.distance(corner) < 1e-10)));
    }

    #[test]
    fn ellipses_that_share_a_point_are_never_empty(triples in proptest::collection::vec((0..4usize, 0..4u8, 1..50u8, 1..50u8), 2..6), scale in -60..60) {
        // Pythagorean triples, stretched along the axes, put the origin exactly on each outline.
        let through_origin = |&(triple, quadrant, wide, tall): &(usize, u8, u8, u8)| {
            let (x, y, radius) = [(0.0, 1.0, 1.0), (1.0, 0.0, 1.0), (3.0, 4.0, 5.0), (12.0, 5.0, 13.0)][triple];
            let (sx, sy) = (f64::from(wide) * 2f64.powi(scale), f64::from(tall) * 2f64.powi(scale));
            let sign = |bit: u8| if quadrant & bit == 0 { 1.0 } else { -1.0 };
            ellipse(x * sx * sign(1), y * sy * sign(2), radius * sx, radius * sy, 0.0)
        };
        let scene: Vec<Ellipse> = triples.iter().map(through_origin).collect();
        let empty = matches!(intersect(&scene).unwrap(), Intersection::Empty { .. });
        prop_assert!(!empty);
    }

    #[test]
    fn scenes_past_what_doubles_resolve_still_give_finite_bounds_that_hold(scene in prop_oneof![grazing(), extreme(8.0), extreme(16.0), extreme(49.0)]) {
        let mut bounds = 0;
        for method in Method::ALL {
            let outcome = bound(&scene, &Options::from(method)).unwrap();
            let text = format!("{outcome:?}");
            prop_assert!(!text.contains("NaN") && !text.contains("inf"), "{text}");
            if let Outcome::Bounded(bound) = outcome {
                prop_assert!(bound.ellipse.area() > 0.0);
                // Each of these scenes is built around the origin.
                assert_holds(&bound.ellipse, DVec2::ZERO, resolution(&scene));
                bounds += 1;
            }
        }
        prop_assume!(bounds > 0);
    }
}

proptest! {
    // About one grid scene in four is empty.
    #![proptest_config(allowing_skips(4.0))]

    #[test]
    fn the_witnesses_of_emptiness_are_few_and_each_is_needed(scene in on_grid()) {
        let Intersection::Empty { witnesses } = intersect(&scene).unwrap() else { return skip() };
        prop_assert!((2..=3).contains(&witnesses.len()));
        let is_empty_without = |left_out: Option<usize>| {
            let subset: Vec<Ellipse> = witnesses.iter().filter(|&&index| Some(index) != left_out).map(|&index| scene[index]).collect();
            matches!(intersect(&subset).unwrap(), Intersection::Empty { .. })
        };
        prop_assert!(is_empty_without(None));
        prop_assert!(witnesses.iter().all(|&index| !is_empty_without(Some(index))));
    }
}
