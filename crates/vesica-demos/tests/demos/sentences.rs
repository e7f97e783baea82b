//! Each sentence agrees with the table beside it, at every stop of every slider and for every choice.

use vesica_demos::{
    DemoCommand, Player,
    simulation::network::{Model, Network, Node},
};
use vesica_figure::Form;

use crate::{choose, open, send};

/// Calls `check` on `state` with each option of each control in turn, at the state's own step.
fn with_each_option(state: &str, check: impl Fn(&mut Player)) {
    let opening = open(state).snapshot();
    for control in &opening.controls {
        for option in 0..control.options.len() {
            let mut player = open(state);
            send(&mut player, choose(control.key, option));
            send(&mut player, DemoCommand::Seek(opening.step));
            check(&mut player);
        }
    }
}

/// The number that ends where `words` begin.
fn number_before(text: &str, words: &str) -> Option<f64> {
    text.split_once(words)?
        .0
        .rsplit(' ')
        .next()?
        .replace(',', "")
        .parse()
        .ok()
}

/// The number that starts a cell of the table.
fn cell(player: &Player, row: usize, column: usize) -> f64 {
    let text = &player.snapshot().report.series[row].cells[column];
    text.split([' ', '%'])
        .next()
        .unwrap()
        .replace(',', "")
        .parse()
        .unwrap()
}

fn setting(player: &Player, key: &str) -> String {
    let controls = player.snapshot().controls;
    controls.into_iter().find(|it| it.key == key).unwrap().value
}

#[test]
fn tracking_reports_the_areas_and_losses_of_its_table() {
    for noise in ["walls", "uniform", "gaussian"] {
        with_each_option(&format!("tracking noise={noise} step=70"), |player| {
            let report = player.snapshot().report;
            let (notice, misses) = (&report.notice, cell(player, 2, 1));
            let ratio = number_before(notice, " times the bound").unwrap_or(1.0);
            assert!(
                (ratio * cell(player, 0, 0) / cell(player, 2, 0) - 1.0).abs() < 0.06,
                "{notice}"
            );
            let percent = number_before(notice, "% of steps").unwrap_or(0.0);
            assert_eq!((percent * 0.7).round(), misses, "{notice}");
            assert_eq!(notice.contains("never lost"), misses == 0.0, "{notice}");

            // Only Gaussian errors can pass their limit, and so change the caption.
            let ranges = setting(player, "noise");
            let record = format!(
                "in {} of 70 steps, and the Kalman filter’s 95% ellipse in {misses}.",
                cell(player, 0, 1)
            );
            assert!(report.caption.ends_with(&record) || ranges.contains("Gaussian"));
            let names_walls = |form: &Form| matches!(form, Form::Text { text, .. } if text.contains("through a wall"));
            let shapes = player.picture().shapes;
            assert_eq!(
                shapes.iter().any(|it| names_walls(&it.form)),
                ranges.contains("walls")
            );
        });
    }
    assert!(
        !open("tracking step=0")
            .snapshot()
            .report
            .notice
            .contains("So far")
    );
}

#[test]
fn the_network_names_the_looser_method_and_by_how_much() {
    with_each_option("network sensors=20 step=3", |player| {
        let report = player.snapshot().report;
        let (caption, areas) = (
            report.caption.to_lowercase(),
            [0, 1].map(|it| cell(player, it, 0)),
        );
        let loose = usize::from(areas[1] > areas[0]);
        let ratio = number_before(&caption, " times that of");
        assert!(
            (ratio.unwrap_or(1.0) * areas[1 - loose] / areas[loose] - 1.0).abs() < 0.06,
            "{caption}"
        );
        let name = report.series[loose].title.to_lowercase();
        let first_half = caption.split(" leaves ").next().unwrap();
        assert!(
            ratio.is_none() || first_half.contains(&name[..5]),
            "{caption}"
        );
    });
}

#[test]
fn the_network_says_that_waste_is_passed_on_only_if_a_sensor_hears_another() {
    let mut counts = Vec::new();
    for (seed, reach) in (1..=30).flat_map(|seed| [(seed, 15.0), (seed, 45.0)]) {
        let network = Network::new(&Model {
            seed,
            reach,
            sensors: 10,
            ..Model::DEFAULT
        });
        let is_heard = |a: usize, b: usize| {
            a != b && network.sensors[a].distance(network.position(Node::Sensor(b))) <= reach
        };
        let count = (0..10).filter(|&a| (0..10).any(|b| is_heard(a, b))).count();
        let player = open(&format!(
            "network sensors=10 seed={seed} reach={reach} step=1"
        ));
        let notice = player.snapshot().report.notice;
        assert_eq!(
            number_before(&notice, " of 10 sensors hear").unwrap_or(0.0),
            count as f64
        );
        counts.push(count);
    }
    assert!(counts.contains(&10));
    // Staggered rows, 13 m apart, with 20 m between the sensors of a row.
    let places = [
        "0,0", "20,0", "40,0", "10,13", "30,13", "0,26", "20,26", "40,26", "10,39", "30,39",
    ];
    let apart: String = (1..)
        .zip(places)
        .map(|(number, at)| format!(" sensor{number}={at}"))
        .collect();
    let notice = open(&format!("network sensors=10 reach=15 step=1{apart}"))
        .snapshot()
        .report
        .notice;
    assert!(notice.contains("No sensor hears another"), "{notice}");
}

#[test]
fn fusion_judges_each_rule_by_the_share_in_its_table() {
    for state in ["fusion step=400", "fusion step=400 correlation=0"] {
        with_each_option(state, |player| {
            let report = player.snapshot().report;
            let (notice, held) = (&report.notice, [0, 1, 2, 3].map(|it| cell(player, it, 1)));
            assert_eq!(
                number_before(&report.caption, "% of samples"),
                Some(held[0])
            );
            // Three standard errors of 400 samples are 3.27 points.
            assert_eq!(notice.contains("too small"), held[0] < 91.73, "{notice}");
            assert_eq!(notice.contains("larger than"), held[0] > 98.27, "{notice}");
            let is_short = held[1] < 95.0 || held[2].min(held[3]) < 90.0;
            assert_eq!(notice.contains("luck"), is_short, "{held:?}: {notice}");
        });
    }
    let notice = |state| open(state).snapshot().report.notice;
    assert!(notice("fusion").contains("too small"));
    assert!(notice("fusion correlation=0").contains("agree"));
    assert!(notice("fusion correlation=-1").contains("larger than"));
    assert!(notice("fusion step=5").ends_with("assumes no correlation."));
}

#[test]
fn every_cut_of_the_ellipsoid_method_keeps_what_its_words_say() {
    for state in ["cuts=deep", "function=polyhedral cuts=deep elongation=8"] {
        with_each_option(&format!("ellipsoid-method {state}"), |player| {
            let row = usize::from(setting(player, "cuts") == "Deep");
            for step in 1..=30 {
                send(player, DemoCommand::Seek(step));
                let caption = player.snapshot().report.caption;
                let [central, deep] = [0, 1].map(|it| cell(player, it, 1));
                assert!(
                    (central - 0.77).abs() < 0.005 && deep <= central,
                    "{}",
                    player.state()
                );
                let kept = number_before(&caption, "% of the area").unwrap();
                assert!(
                    (kept - 100.0 * cell(player, row, 1)).abs() < 0.06,
                    "{caption}"
                );

                send(player, DemoCommand::Back);
                let caption = player.snapshot().report.caption;
                let depth = caption
                    .split_once("to depth ")
                    .map(|it| it.1.trim_end_matches('.').parse::<f64>().unwrap());
                assert!(depth.is_none_or(|it| it > 0.0), "{caption}");
                assert!(
                    (depth.unwrap_or(0.0) - cell(player, row, 0)).abs() < 0.0051,
                    "{caption}"
                );
            }
        });
    }
}
