//! What the demonstrations say that is not a number of the run on show.

use vesica::{DVec2, Method};
use vesica_demos::{
    DemoCommand,
    simulation::{
        Tally,
        fusion::{self, Trial},
        network::{self, Network, Node, median_area},
        tracking::{self, Noise, World},
    },
};

use crate::{caption, open, send};

#[test]
fn a_sensor_hears_all_within_reach_and_no_range_is_too_short() {
    for (sensors, reach) in [(60, 30.0), (200, 45.0), (10, 15.0)] {
        let model = network::Model {
            sensors,
            reach,
            ..network::Model::DEFAULT
        };
        let network = Network::new(&model);
        for (sensor, links) in network.links.iter().enumerate() {
            let distance = |node| network.sensors[sensor].distance(network.position(node));
            let others = network.nodes().filter(|&it| it != Node::Sensor(sensor));
            assert_eq!(
                links.len(),
                others.filter(|&it| distance(it) <= reach).count()
            );
            for link in links {
                assert!((0.0..=model.error).contains(&(link.range - distance(link.to))));
            }
        }
    }
}

#[test]
fn waste_grows_from_round_to_round() {
    let network = Network::new(&network::Model::DEFAULT);
    let ratio_after = |rounds| {
        let [tight, loose] = [Method::TangentPolygon, Method::SProcedure].map(|method| {
            median_area(&(0..rounds).fold(network.start(), |last, _| network.round(&last, method)))
        });
        loose / tight
    };
    assert!(ratio_after(10) > 5.0 * ratio_after(1));
}

/// The bound's and the Kalman filter's record over four runs, as coverage and mean area.
fn records(noise: Noise, inflation: f64) -> [(f64, f64); 2] {
    let runs = [1, 2, 3, 4].map(|seed| {
        let world = World {
            seed,
            noise,
            inflation,
            ..World::DEFAULT
        };
        tracking::run(&world).nth(1000).unwrap().tallies
    });
    let mean = |index: usize, of: fn(&Tally) -> Option<f64>| {
        runs.iter().map(|it| of(&it[index]).unwrap()).sum::<f64>() / 4.0
    };
    [0, 2].map(|index| (mean(index, Tally::coverage), mean(index, Tally::mean_area)))
}

#[test]
fn the_kalman_filter_is_calibrated_and_tighter_where_errors_average_out() {
    for noise in [Noise::Uniform, Noise::Gaussian] {
        let [(_, bound_area), (coverage, area)] = records(noise, 1.0);
        assert!((0.93..0.97).contains(&coverage), "{noise:?}: {coverage}");
        assert!(area < bound_area / 2.0);
    }
}

#[test]
fn errors_that_last_mislead_the_kalman_filter_until_it_is_tuned_up() {
    let [(bound, _), (kalman, _)] = records(Noise::Walls, 1.0);
    assert_eq!(bound, 1.0);
    assert!(kalman < 0.8, "{kalman}");
    let [_, (tuned, _)] = records(Noise::Walls, 20.0);
    assert!(tuned > 0.95, "{tuned}");
}

#[test]
fn a_push_empties_the_intersection_and_the_filter_recovers_at_once() {
    for step in (10..270).step_by(20) {
        let mut player = open(&format!("tracking step={step}"));
        send(&mut player, DemoCommand::Act(0));
        assert!(caption(&player).contains("starts again"), "step {step}");
        send(&mut player, DemoCommand::Back);
        assert!(caption(&player).contains("nothing is left"));
        send(&mut player, DemoCommand::Seek(step + 30));
        assert!(caption(&player).starts_with("The bound has lost the robot in 0 of"));
    }
}

#[test]
fn each_fusion_rule_keeps_its_promise_and_kalman_only_without_correlation() {
    // Three standard errors of a share near 95%, in this many samples.
    let (samples, slack) = (4000, 0.011);
    for correlation in [-1.0, -0.5, 0.0, 0.5, 1.0] {
        let model = fusion::Model {
            correlation,
            ..fusion::Model::DEFAULT
        };
        let last = (0..samples).fold(Trial::default(), |trial, _| trial.next(&model));
        let [kalman, intersection, s_procedure, optimal] =
            last.tallies.map(|it| it.coverage().unwrap());
        assert!(intersection > 0.95 - slack, "{correlation}: {intersection}");
        assert!(s_procedure.min(optimal) > 0.9 - slack);
        assert_eq!(
            (kalman - 0.95).abs() < slack,
            correlation == 0.0,
            "{correlation}: {kalman}"
        );

        let held = (0..samples).filter(|&index| model.sample(index)[1].contains(DVec2::ZERO));
        assert!((held.count() as f64 / f64::from(samples) - 0.95).abs() < slack);
    }
}

#[test]
fn a_dot_is_outside_its_disc_exactly_when_the_rule_missed() {
    let mut trial = Trial::default();
    for _ in 0..300 {
        let next = trial.next(&fusion::Model::DEFAULT);
        for (rule, truth) in next.truths.iter().enumerate() {
            let missed = next.tallies[rule].misses > trial.tallies[rule].misses;
            assert_eq!(truth.is_none_or(|it| it.length() > 1.0), missed);
        }
        trial = next;
    }
}

#[test]
fn the_weight_of_least_area_beats_every_stop_of_the_slider() {
    let area = |player: &vesica_demos::Player| {
        player.snapshot().report.series[1].cells[0]
            .parse::<f64>()
            .unwrap()
    };
    let mut player = open("fusion step=1 width1=0.8,0");
    send(&mut player, DemoCommand::Act(0));
    let least = area(&player);
    for option in 0..21 {
        send(&mut player, crate::choose("weight", option));
        assert!(area(&player) >= least);
    }
}
