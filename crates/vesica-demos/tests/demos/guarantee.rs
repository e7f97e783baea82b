//! While errors keep within their bounds, the truth never leaves any method's ellipse.

use vesica::{DVec2, Method};
use vesica_demos::simulation::{
    ellipsoid_method::{self, Cuts, Function, Problem},
    fusion,
    network::{self, Network},
    tracking::{Frame, Noise, Update, World},
};
use vesica_scene::SplitMix64;

/// Each seed, with a generator of settings for it.
fn seeds() -> impl Iterator<Item = (u32, SplitMix64)> {
    vesica_seed::seeds(1000).map(|seed| (seed, SplitMix64::keyed(&[seed, u32::MAX])))
}

fn point(random: &mut SplitMix64, high: DVec2) -> DVec2 {
    DVec2::new(random.uniform(0.0, high.x), random.uniform(0.0, high.y))
}

#[test]
fn every_sensor_stays_in_its_ellipse_and_no_ellipse_grows() {
    for (seed, mut random) in seeds() {
        let network = Network::new(&network::Model {
            seed,
            sensors: 10,
            spacing: 50.0,
            reach: random.uniform(15.0, 30.0),
            error: random.uniform(0.25, 8.0),
            // One sensor stands on an anchor, in a corner of the field.
            moved: vec![(network::Node::Sensor(0), DVec2::ZERO)],
        });
        for method in Method::ALL {
            let mut last = network.start();
            for round in 1..=3 {
                let next = network.round(&last, method);
                for ((old, new), &truth) in last.iter().zip(&next).zip(&network.sensors) {
                    assert!(new.contains(truth), "seed {seed}, {method}, round {round}");
                    assert!(new.area() <= old.area());
                }
                last = next;
            }
        }
    }
}

#[test]
fn the_robot_stays_in_every_bound_wherever_it_is_steered() {
    use Method::*;
    for (seed, mut random) in seeds() {
        let corner = World::DEFAULT.corner;
        let mut world = World {
            seed,
            noise: [Noise::Walls, Noise::Uniform][seed as usize % 2],
            error: random.uniform(0.25, 4.0),
            disturbance: random.uniform(0.02, 0.4),
            beacons: [(); 3].map(|()| point(&mut random, corner)),
            ..World::DEFAULT
        };
        for methods in [
            [Optimal, TangentPolygon],
            [SProcedure, Expanded],
            [Ywcc16; 2],
        ] {
            world.methods = methods;
            let mut frame = Frame::first(&world);
            for step in 1..=20 {
                world.goal = (step > 5).then(|| point(&mut random, corner));
                frame = frame.next(&world);
                for (filter, method) in frame.filters.iter().zip(methods) {
                    assert!(
                        filter.bound.contains(frame.robot),
                        "seed {seed}, {method}, step {step}"
                    );
                    assert_eq!(filter.update, Update::Consistent);
                }
            }
        }
    }
}

#[test]
fn a_truth_in_both_estimates_is_in_every_fusion_but_kalmans() {
    let mut checked = 0;
    for (seed, mut random) in seeds() {
        let model = fusion::Model {
            seed,
            shapes: [(); 2].map(|()| {
                (
                    0.3 + point(&mut random, DVec2::splat(3.7)),
                    random.uniform(0.0, 3.2),
                )
            }),
            correlation: random.uniform(-1.0, 1.0),
            weight: random.uniform(0.0, 1.0),
        };
        for estimates in (0..5).map(|index| model.sample(index)) {
            if estimates.iter().all(|it| it.contains(DVec2::ZERO)) {
                for fused in &fusion::fuse(&estimates, model.weight)[1..] {
                    assert!(
                        fused.is_some_and(|it| it.contains(DVec2::ZERO)),
                        "seed {seed}"
                    );
                }
                checked += 1;
            }
        }
    }
    assert!(checked > 4400, "{checked}");
}

#[test]
fn the_minimum_stays_in_the_ellipse_whose_area_follows_the_formula() {
    for (seed, mut random) in seeds() {
        let problem = Problem {
            function: [Function::Quadratic, Function::Polyhedral][seed as usize % 2],
            minimum: point(&mut random, DVec2::splat(14.0)) - 7.0,
            elongation: random.uniform(1.0, 8.0),
            angle: random.uniform(0.0, 180.0),
        };
        for cuts in [Cuts::Central, Cuts::Deep] {
            let run: Vec<_> = ellipsoid_method::run(&problem, cuts).take(31).collect();
            for (old, new) in run.iter().zip(&run[1..]) {
                assert!(
                    new.ellipse.contains(problem.minimum),
                    "seed {seed}, {cuts:?}"
                );
                let kept = new.ellipse.area() / old.ellipse.area();
                let formula = ellipsoid_method::textbook_ratio(new.cut.unwrap().depth);
                assert!(
                    (kept / formula - 1.0).abs() < 1e-6,
                    "seed {seed}: {kept}, {formula}"
                );
                // What the demonstration says to notice.
                assert!(kept < 0.775 && (cuts == Cuts::Deep || kept > 0.765));
            }
        }
    }
}
