//! What holds for every scene of ellipses and half-planes. Skips count as they do in `properties`.

use proptest::prelude::*;
use vesica::{
    Construction, DMat2, DVec2, Ellipse, HalfPlane, Input, Intersection, Method, Options, Outcome,
    bound_inputs, intersect, intersect_inputs,
};

use crate::checks::*;
use crate::scenes::*;

fn is_empty(inputs: &[Input]) -> bool {
    matches!(intersect_inputs(inputs), Ok(Intersection::Empty { .. }))
}

proptest! {
    #![proptest_config(allowing_skips(0.7))]

    #[test]
    fn every_method_holds_the_region_and_none_beats_the_lower_bound(scene in any_mixed_scene(), m in 0..40u32) {
        let Some(region) = maybe_mixed_region(&scene) else { return skip() };
        let best = bounded(&region, Method::Optimal);
        let proof = best.certificate().unwrap();
        for method in Method::ALL {
            if let Some(bound) = maybe_bounded(&region, with_m(method, m)) {
                prop_assert!(bound.ellipse.area() >= proof.lower_bound, "{method} beats the lower bound");
                prop_assert!(bound.converged || slack(&region) > 1e-10, "{method} stopped early");
            }
        }
        assert_near(best.ellipse.area(), proof.lower_bound, 1e-9 + 8.0 * slack(&region));
    }

    #[test]
    fn the_contacts_alone_prove_the_lower_bound(scene in mixed_overlapping()) {
        let region = mixed_region(&scene);
        let best = bounded(&region, Method::Optimal);
        let proof = best.certificate().unwrap();
        for contact in &proof.contacts {
            scene.iter().for_each(|input| assert_input_holds(input, contact.point, resolution(region.ellipses())));
        }
        assert_near(proven_area(&proof.contacts), proof.lower_bound, 1e-11);
        assert_near(proven_area(&proof.contacts), best.ellipse.area(), 1e-9);
    }

    #[test]
    fn the_expanded_bound_is_twice_an_ellipse_inside_the_region(scene in any_mixed_scene()) {
        let Some(region) = maybe_mixed_region(&scene).filter(|region| slack(region) < 1e-9) else { return skip() };
        let bound = bounded(&region, Method::Expanded);
        let Construction::Expanded { inscribed } = bound.construction else { unreachable!() };
        assert_near(bound.ellipse.area(), 4.0 * inscribed.area(), 1e-4);
        for point in (0..100).map(|step| inscribed.point_at(f64::from(step))) {
            scene.iter().for_each(|input| assert_input_holds(input, point, resolution(region.ellipses())));
        }
    }

    #[test]
    fn the_s_procedure_is_the_sum_of_the_inequalities_at_its_weights(scene in mixed_overlapping()) {
        let bound = bounded(&mixed_region(&scene), Method::SProcedure);
        let Construction::SProcedure { weights } = bound.construction else { unreachable!() };
        let sum = |point: DVec2| weights.iter().map(|&(index, weight)| weight * match scene[index] {
            Input::Ellipse(ellipse) => ellipse.gauge(point).powi(2) - 1.0,
            Input::HalfPlane(half_plane) => half_plane.distance(point),
        }).sum::<f64>();
        assert_near(weights.iter().map(|it| it.1).sum(), 1.0, 1e-14);
        prop_assert!((0..6).all(|step| sum(bound.ellipse.point_at(step.into())).abs() < 1e-10));
    }

    #[test]
    fn order_changes_nothing((scene, shuffled) in any_mixed_scene().prop_flat_map(|scene| (Just(scene.clone()), Just(scene).prop_shuffle()))) {
        let Some(region) = maybe_mixed_region(&scene) else { return skip() };
        let other = mixed_region(&shuffled);
        assert_near(other.area(), region.area(), 1e-13 + slack(&region));
        for method in [Method::Optimal, Method::SProcedure] {
            assert_near(bounded(&other, method).ellipse.area(), bounded(&region, method).ellipse.area(), 1e-9 + 8.0 * slack(&region));
        }
    }

    #[test]
    fn affine_maps_change_nothing(scene in mixed_overlapping(), stretch in -3.0..3.0f64, scale in -30.0..30.0f64, turn in 0.0..6.3, mirror: bool) {
        let diagonal = DVec2::new(10f64.powf(stretch), if mirror { -1.0 } else { 1.0 }) * 10f64.powf(scale);
        let (map, shift) = (DMat2::from_angle(turn) * DMat2::from_diagonal(diagonal), DVec2::splat(50.0));
        let image = |input: &Input| match input {
            Input::Ellipse(it) => Input::from(it.transform(map, map * shift).unwrap()),
            Input::HalfPlane(it) => {
                let offset = it.offset() + it.normal().dot(shift);
                HalfPlane::new(map.inverse().transpose() * it.normal(), offset).unwrap().into()
            }
        };
        let (before, after) = (mixed_region(&scene), mixed_region(&scene.iter().map(image).collect::<Vec<_>>()));
        let growth = diagonal.element_product().abs();
        prop_assert_eq!(before.sides().len(), after.sides().len());
        assert_near(after.area(), before.area() * growth, 1e-9);
        for (method, tolerance) in [(Method::Optimal, 1e-8), (Method::TangentPolygon, 1e-8), (Method::SProcedure, 1e-8), (Method::Expanded, 1e-5)] {
            assert_near(bounded(&after, method).ellipse.area(), bounded(&before, method).ellipse.area() * growth, tolerance);
        }
    }

    #[test]
    fn refinement_never_grows_the_area_and_closes_in_on_the_optimum(scene in mixed_overlapping(), m in 0..12u32) {
        let region = mixed_region(&scene);
        let areas: Vec<f64> = region.refinements(m).unwrap().take(9).map(|bound| bound.ellipse.area()).collect();
        prop_assert!(areas.is_sorted_by(|coarse, fine| coarse >= fine));
        assert_near(areas[areas.len() - 1], bounded(&region, Method::Optimal).ellipse.area(), 2e-4);
    }

    #[test]
    fn the_corners_are_the_crossings_that_no_input_rejects(scene in mixed_overlapping()) {
        let holds = |input: &Input, point: DVec2| input.contains(point * (1.0 - 1e-10));
        let pairs = scene.iter().enumerate().flat_map(|(k, a)| scene[..k].iter().map(move |b| (a, b)));
        let kept: Vec<DVec2> = pairs.flat_map(|(a, b)| a.crossings(b)).filter(|&point| scene.iter().all(|input| holds(input, point))).collect();
        let region = mixed_region(&scene);
        prop_assert_eq!(region.corners().len(), kept.len());
        prop_assert!(region.corners().all(|corner| kept.iter().any(|point| point.distance(corner) < 1e-10)));
        prop_assert!(kept.iter().all(|&point| region.contains(point * 0.999) && !region.contains(point * 1.001)));
    }

    #[test]
    fn ellipses_alone_give_the_same_result_either_way(scene in any_scene()) {
        let inputs: Vec<Input> = scene.iter().map(|&it| it.into()).collect();
        prop_assert_eq!(intersect_inputs(&inputs), intersect(&scene));
    }

    #[test]
    fn lines_through_a_point_of_an_ellipse_are_never_empty(normals in proptest::collection::vec(0.0..6.3, 1..7), scale in -30.0..30.0f64, far in 0.0..12.0f64, t in 0.0..6.3) {
        let size = 10f64.powf(scale);
        let ellipse = Ellipse::new(DVec2::new(0.7, -0.3) * size * 10f64.powf(far), DVec2::new(2.0, 1.0) * size, t).unwrap();
        let point = ellipse.from_disc(DVec2::from_angle(t) * 0.9);
        let lines: Vec<HalfPlane> = normals.iter().map(|&angle| HalfPlane::through(point, DVec2::from_angle(angle)).unwrap()).collect();
        prop_assert!(lines.iter().all(|line| line.contains(point)));
        prop_assert!(!is_empty(&cut(ellipse, &lines)));
    }

    #[test]
    fn a_segment_that_every_input_holds_is_in_every_bound(
        tilts in proptest::collection::vec((0..2usize, prop_oneof![Just(-99.0), -17.0..0.4], any::<bool>()), 2..7),
        turn in prop_oneof![Just(0.0), 0.0..6.3],
        (size, far, scale) in (0.1..8.0f64, -2.0..6.0f64, -9.0..9.0f64),
    ) {
        let (length, along) = (10f64.powf(scale), DVec2::from_angle(turn));
        let middle = DVec2::new(0.7, -0.3) * length * 10f64.powf(far);
        let ends = [middle - along * length, middle + along * length];
        // Each line passes through one end, and is turned away from the other.
        let line = |&(end, exponent, is_left): &(usize, f64, bool)| {
            let (outward, tilt) = ([-along, along][end], 10f64.powf(exponent));
            let side = if is_left { along.perp() } else { -along.perp() };
            HalfPlane::through(ends[end], side * tilt.cos() + outward * tilt.sin()).unwrap()
        };
        let lines: Vec<HalfPlane> = tilts.iter().map(line).collect();
        let radius = length * 10f64.powf(size) * 2.0;
        let result = intersect_inputs(&cut(disc(middle.x + 0.3 * radius, middle.y, radius), &lines)).unwrap();
        let Intersection::Region(region) = result else { panic!("{result:?}") };
        for method in Method::ALL {
            if let Outcome::Bounded(bound) = region.bound(&method.into()).unwrap() {
                ends.iter().for_each(|&end| assert_holds(&bound.ellipse, end, 4.0 * f64::EPSILON * (middle.length() + length)));
            }
        }
    }

    #[test]
    fn scenes_past_what_doubles_resolve_still_give_finite_bounds_that_hold(scene in unresolved_mixed_scene()) {
        let Intersection::Region(region) = intersect_inputs(&scene).unwrap() else { return skip() };
        for method in Method::ALL {
            let outcome = bound_inputs(&scene, &Options::from(method)).unwrap();
            let text = format!("{outcome:?}");
            prop_assert!(!text.contains("NaN") && !text.contains("inf"), "{text}");
            if let Outcome::Bounded(bound) = outcome {
                prop_assert!(bound.ellipse.area() > 0.0);
                // Each of these scenes is built around the origin.
                assert_holds(&bound.ellipse, DVec2::ZERO, resolution(region.ellipses()));
            }
        }
    }
}

proptest! {
    // Many scenes have one ellipse, which cannot be left out, and most are not empty.
    #![proptest_config(allowing_skips(4.0))]

    #[test]
    fn clipping_the_region_of_the_others_gives_the_same_region(scene in any_mixed_scene(), pick: prop::sample::Index) {
        let (index, mut others) = (pick.index(scene.len()), scene.clone());
        let moved = others.remove(index);
        let (Some(whole), Ok(Intersection::Region(rest))) = (maybe_mixed_region(&scene), intersect_inputs(&others)) else { return skip() };
        let Ok(Intersection::Region(clipped)) = rest.clip_input(index, moved) else { panic!("no region") };
        assert_valid_mixed_region(&clipped, &scene);
        assert_near(clipped.area(), whole.area(), 1e-13 + slack(&whole));
    }

    #[test]
    fn the_witnesses_of_emptiness_are_few_and_each_is_needed(scene in mixed_on_grid()) {
        let Intersection::Empty { witnesses } = intersect_inputs(&scene).unwrap() else { return skip() };
        prop_assert!((2..=3).contains(&witnesses.len()) && witnesses.is_sorted(), "{witnesses:?}");
        let is_empty_without = |left_out: Option<usize>| {
            let subset = witnesses.iter().filter(|&&index| Some(index) != left_out).map(|&index| scene[index]);
            // This disc holds every crossing of the grid's outlines.
            is_empty(&subset.chain([disc(0.0, 0.0, 1e3).into()]).collect::<Vec<_>>())
        };
        prop_assert!(is_empty_without(None));
        prop_assert!(witnesses.iter().all(|&index| !is_empty_without(Some(index))));
    }
}
