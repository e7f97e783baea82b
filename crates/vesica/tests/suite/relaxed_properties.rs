//! What holds for every scene with outliers. The judges are the plain intersection of every subset,
//! and [`PreciseRegion`].

use proptest::prelude::*;
use vesica::{
    Bound, DMat2, DVec2, Ellipse, HalfPlane, Input, Intersection, Method, Outcome, Relaxation,
    RelaxedIntersection, RelaxedRegion, intersect_inputs,
};

use crate::checks::*;
use crate::precise::PreciseRegion;
use crate::scenes::*;

const METHODS: [Method; 2] = [Method::Optimal, Method::TangentPolygon];

#[derive(Clone, Debug)]
struct Scene {
    inputs: Vec<Input>,
    outliers: usize,
}

impl Scene {
    fn ellipses(&self) -> Vec<Ellipse> {
        let as_ellipse = |input: &Input| match input {
            Input::Ellipse(ellipse) => Some(*ellipse),
            Input::HalfPlane(_) => None,
        };
        self.inputs.iter().filter_map(as_ellipse).collect()
    }

    fn intersect(&self) -> RelaxedIntersection {
        Relaxation::new(&self.inputs)
            .intersect(self.outliers)
            .unwrap()
    }

    fn region(&self) -> Option<RelaxedRegion> {
        match self.intersect() {
            RelaxedIntersection::Relaxed(region) => Some(region),
            RelaxedIntersection::Plain(_) => None,
        }
    }

    fn area(&self) -> f64 {
        match self.intersect() {
            RelaxedIntersection::Relaxed(region) => region.area(),
            RelaxedIntersection::Plain(Intersection::Region(region)) => region.area(),
            RelaxedIntersection::Plain(_) => 0.0,
        }
    }

    fn bound(&self, method: Method) -> Option<Bound> {
        match Relaxation::new(&self.inputs).bound(self.outliers, &method.into()) {
            Ok(Outcome::Bounded(bound)) => Some(bound),
            other => other.map(|_| None).unwrap(),
        }
    }

    /// The error that rounding may leave in an area.
    fn area_slack(&self) -> f64 {
        let ellipses = self.ellipses();
        let size = ellipses.iter().map(|it| it.radii().max_element());
        1e3 * resolution(&ellipses) * size.fold(0.0, f64::max)
    }

    /// The plain intersection without each choice of `count` ellipses, with their indices.
    fn dropping(&self, count: usize) -> Vec<(Vec<usize>, Intersection)> {
        let all = 0..self.inputs.len();
        let choice = |bits: u32| {
            let (dropped, kept): (Vec<_>, Vec<_>) = all.clone().partition(|k| bits >> k & 1 == 1);
            let is_ellipse = |&k: &usize| matches!(self.inputs[k], Input::Ellipse(_));
            let kept = Vec::from_iter(kept.iter().map(|&k| self.inputs[k]));
            (dropped.len() == count && dropped.iter().all(is_ellipse))
                .then(|| (dropped, intersect_inputs(&kept).unwrap()))
        };
        (0..1 << all.len()).filter_map(choice).collect()
    }

    /// The area by inclusion and exclusion.
    fn area_from_subsets(&self) -> f64 {
        let kept = (self.ellipses().len() - self.outliers) as f64;
        let (mut area, mut factor) = (0.0, 1.0);
        for more in 0..=self.outliers {
            for (_, subset) in self.dropping(self.outliers - more) {
                if let Intersection::Region(region) = subset {
                    area += factor * region.area();
                }
            }
            factor *= -(kept + more as f64) / (more + 1) as f64;
        }
        area
    }
}

fn alone(ellipses: impl Strategy<Value = Vec<Ellipse>>) -> impl Strategy<Value = Vec<Input>> {
    ellipses.prop_map(|all| all.into_iter().take(6).map(Input::from).collect())
}

/// Repeats one input, and picks a number of outliers.
fn relaxed(inputs: impl Strategy<Value = Vec<Input>>) -> impl Strategy<Value = Scene> {
    let twin = prop::option::weighted(0.3, any::<prop::sample::Index>());
    (inputs, twin, 0..60usize).prop_filter_map("one ellipse", |(mut inputs, twin, pick)| {
        inputs.extend(twin.map(|twin| *twin.get(&inputs)));
        let mut scene = Scene {
            inputs,
            outliers: 0,
        };
        scene.outliers = 1 + pick.checked_rem(scene.ellipses().len() - 1)?;
        Some(scene)
    })
}

fn everyday() -> impl Strategy<Value = Scene> {
    let walled = (alone(scattered()), close_lines(-1.0)).prop_map(|(a, b)| [a, b].concat());
    relaxed(prop_oneof![
        alone(overlapping()),
        alone(scattered()),
        walled
    ])
}

fn far_away() -> impl Strategy<Value = Vec<Ellipse>> {
    (prop_oneof![scattered(), on_grid()], 3..13).prop_map(|(ellipses, exponent)| {
        let shift = DVec2::new(1.0, -2.0) * 10f64.powi(exponent);
        let moved = |it: &Ellipse| Ellipse::new(it.center() + shift, it.radii(), it.angle());
        ellipses.iter().map(|it| moved(it).unwrap()).collect()
    })
}

/// Tangencies, copies, outlines through one point, needles and lines, at the edge of rounding.
fn hard() -> impl Strategy<Value = Scene> {
    relaxed(prop_oneof![
        alone(on_grid()),
        alone(touching()),
        alone(almost_same()),
        alone(grazing()),
        alone(needles(12.0)),
        alone(extreme(3.0)),
        alone(far_away()),
        mixed_on_grid(),
        shaken_grid(),
        nearly_concurrent(),
        thin_caps(),
    ])
}

fn any_relaxed() -> impl Strategy<Value = Scene> {
    prop_oneof![1 => everyday(), 4 => hard()]
}

/// Scenes with detail far finer than doubles resolve. Only the promises hold for them.
fn unresolved() -> impl Strategy<Value = Scene> {
    relaxed(prop_oneof![
        alone(needles(20.0)),
        alone(extreme(8.0)),
        unresolved_mixed_scene()
    ])
}

proptest! {
    #![proptest_config(allowing_skips(2.0))]

    #[test]
    fn bounds_hold_the_set_and_empty_is_true(scene in prop_oneof![3 => any_relaxed(), 1 => unresolved()]) {
        let precise = PreciseRegion::relaxed(&scene.inputs, scene.outliers);
        if let RelaxedIntersection::Plain(Intersection::Empty { .. }) = scene.intersect() {
            prop_assert!(precise.is_empty());
        }
        for method in METHODS {
            // An input that is the bound may touch the set all along an arc.
            if let Some(bound) = scene.bound(method).filter(|it| !scene.inputs.contains(&it.ellipse.into())) {
                let excess = precise.excess_over(&bound.ellipse);
                prop_assert!(excess <= 0.0, "{method} misses by {excess:e}");
            }
        }
    }

    #[test]
    fn bounds_hold_what_every_subset_leaves(scene in any_relaxed()) {
        let resolution = resolution(&scene.ellipses());
        let bounds = METHODS.map(|method| scene.bound(method));
        for (dropped, subset) in scene.dropping(scene.outliers) {
            let points = match subset {
                Intersection::Empty { .. } => continue,
                Intersection::Point(point) => vec![point],
                // The sides of a sliver are accurate only across it.
                Intersection::Region(region) if slack(&region) > 1e-6 => Vec::new(),
                Intersection::Region(region) => boundary(&region).collect(),
            };
            let is_empty = matches!(scene.intersect(), RelaxedIntersection::Plain(Intersection::Empty { .. }));
            prop_assert!(!is_empty, "dropping {dropped:?} leaves a point");
            for bound in bounds.iter().flatten() {
                points.iter().for_each(|&point| assert_holds(&bound.ellipse, point, 16.0 * resolution));
            }
        }
    }

    #[test]
    fn the_area_is_that_of_inclusion_and_exclusion(scene in any_relaxed()) {
        let (area, expected) = (scene.area(), scene.area_from_subsets());
        prop_assert!((area - expected).abs() <= scene.area_slack(), "{area} is not {expected}");
    }

    #[test]
    fn loops_close_and_part_the_inside_from_the_outside(scene in everyday()) {
        let Some(region) = scene.region() else { return skip() };
        let [low, high] = region.bounding_box();
        for closed in region.loops() {
            for (side, next) in closed.sides.iter().zip(closed.sides.iter().cycle().skip(1)) {
                prop_assert!(side.point_at(1.0).distance(next.point_at(0.0)) < 1e-10);
                let middle = side.point_at(0.5);
                let left = (side.point_at(0.501) - side.point_at(0.499)).perp().normalize() * 1e-11;
                prop_assert!(region.contains(middle + left) && !region.contains(middle - left));
                prop_assert!(middle.cmpge(low - 1e-12).all() && middle.cmple(high + 1e-12).all());
            }
        }
    }

    #[test]
    fn the_contacts_are_in_the_set_and_prove_the_optimum(
        scene in prop_oneof![everyday(), relaxed(alone(on_grid())), relaxed(alone(touching())), relaxed(mixed_on_grid())],
    ) {
        let Some(best) = scene.bound(Method::Optimal) else { return skip() };
        if best.ellipse.radii().min_element() < 1e-3 {
            return skip();
        }
        let proof = best.certificate().unwrap();
        prop_assert!(best.converged);
        assert_near(proven_area(&proof.contacts), best.ellipse.area(), 1e-9);
        prop_assert!(proof.lower_bound <= proven_area(&proof.contacts) * (1.0 + 1e-12));
        prop_assert!(proof.lower_bound <= scene.bound(Method::TangentPolygon).unwrap().ellipse.area());
        for contact in &proof.contacts {
            let cost = |input: &Input| match input {
                Input::Ellipse(it) => usize::from(it.gauge(contact.point) > 1.0 + 1e-11),
                Input::HalfPlane(it) => 99 * usize::from(it.distance(contact.point) > 1e-11),
            };
            prop_assert!(scene.inputs.iter().map(cost).sum::<usize>() <= scene.outliers);
        }
    }

    #[test]
    fn order_changes_nothing(
        (scene, inputs) in any_relaxed().prop_flat_map(|it| (Just(it.clone()), Just(it.inputs).prop_shuffle())),
    ) {
        let shuffled = Scene { inputs, ..scene };
        prop_assert!((scene.area() - shuffled.area()).abs() <= scene.area_slack());
        if let [Some(a), Some(b)] = [&scene, &shuffled].map(|it| it.bound(Method::Optimal))
            && a.converged
        {
            assert_near(a.ellipse.area(), b.ellipse.area(), 2e-9);
        }
    }

    #[test]
    fn an_affine_map_carries_the_results_along(
        scene in everyday(),
        (stretch, shear, radians, shift) in (-3.0..3.0f64, -2.0..2.0, 0.0..6.3, [-9.0..9.0, -9.0..9.0]),
    ) {
        let Some(best) = scene.bound(Method::Optimal) else { return skip() };
        let matrix = DMat2::from_angle(radians) * DMat2::from_cols_array(&[stretch.exp(), 0.0, shear, -1.0]);
        let shift = DVec2::from(shift);
        let map = |input: &Input| match input {
            Input::Ellipse(it) => Input::from(it.transform(matrix, shift).unwrap()),
            Input::HalfPlane(it) => {
                let normal = matrix.inverse().transpose() * it.normal();
                HalfPlane::new(normal, it.offset() + normal.dot(shift)).unwrap().into()
            }
        };
        let mapped = Scene { inputs: scene.inputs.iter().map(map).collect(), ..scene };
        assert_near(mapped.area(), scene.area() * stretch.exp(), 1e-7);
        assert_near(mapped.bound(Method::Optimal).unwrap().ellipse.area(), best.ellipse.area() * stretch.exp(), 1e-7);
    }

    #[test]
    fn one_more_outlier_never_shrinks_the_set_or_its_bound(scene in any_relaxed()) {
        let fewer = Scene { outliers: scene.outliers - 1, ..scene.clone() };
        prop_assert!(fewer.area() <= scene.area() + scene.area_slack());
        if let Some(smaller) = fewer.bound(Method::Optimal).filter(|it| it.converged) {
            match scene.bound(Method::Optimal) {
                Some(larger) => prop_assert!(smaller.ellipse.area() <= larger.ellipse.area() * (1.0 + 2e-9)),
                // With outliers, a polygon that is within the rounding of the ellipses is a point.
                None => prop_assert!(smaller.ellipse.radii().x < 16.0 * resolution(&scene.ellipses())),
            }
        }
    }

    #[test]
    fn the_fewest_outliers_are_those_of_trying_every_subset(
        scene in prop_oneof![everyday(), relaxed(alone(on_grid())), relaxed(alone(touching())), relaxed(mixed_on_grid())],
    ) {
        let mending = |count| {
            let choices = scene.dropping(count).into_iter();
            let mended = choices.filter(|it| !matches!(it.1, Intersection::Empty { .. }));
            let mut suspects = Vec::from_iter(mended.map(|it| it.0).reduce(|a, b| [a, b].concat())?);
            suspects.sort();
            suspects.dedup();
            Some((count, suspects))
        };
        let found = Relaxation::new(&scene.inputs).fewest_outliers().unwrap();
        prop_assert_eq!(found.map(|it| (it.count, it.suspects)), (0..scene.ellipses().len()).find_map(mending));
    }
}
