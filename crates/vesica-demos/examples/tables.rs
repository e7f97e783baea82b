//! `cargo run -p vesica-demos --example tables`: prints the tables of `docs/applications.md`.

use vesica::{DVec2, Method};
use vesica_demos::simulation::{
    Tally,
    ellipsoid_method::{self, Cuts, Function, Problem},
    fusion::{self, Trial},
    median,
    network::{self, Network, median_area},
    tracking::{self, Noise, World},
};
use vesica_figure::{Overlay, rounded};
use vesica_scene::SplitMix64;

const SEEDS: std::ops::RangeInclusive<u32> = 1..=20;

fn main() {
    network();
    tracking();
    fusion();
    ellipsoid_method();
}

fn heading(columns: &[&str]) {
    println!("\n| {} |", columns.join(" | "));
    println!("|---|{}", "--:|".repeat(columns.len() - 1));
}

fn row(name: &str, cells: impl IntoIterator<Item = String>) {
    println!("| {name} | {} |", Vec::from_iter(cells).join(" | "));
}

/// The mean area, and the share of trials that held the truth, over runs of one length.
fn record(tallies: &[Tally]) -> String {
    let mean = |of: fn(&Tally) -> Option<f64>| {
        tallies.iter().filter_map(of).sum::<f64>() / tallies.len() as f64
    };
    let held = match tallies.iter().map(|it| it.misses).sum() {
        0 => "all".to_owned(),
        _ => format!("{:.2}%", 100.0 * mean(Tally::coverage)),
    };
    format!("{}, {held}", rounded(mean(Tally::mean_area), 3))
}

fn network() {
    heading(&["Method", "Round 1", "Round 2", "Round 4", "Round 10"]);
    let model = |seed| network::Model {
        seed,
        ..network::Model::DEFAULT
    };
    let networks: Vec<_> = SEEDS.map(|seed| Network::new(&model(seed))).collect();
    for method in Method::ALL {
        let by_round = |network: &Network| {
            let rounds =
                std::iter::successors(Some(network.start()), |it| Some(network.round(it, method)));
            rounds.take(11).map(|it| median_area(&it)).collect()
        };
        let areas: Vec<Vec<f64>> = networks.iter().map(by_round).collect();
        let cell = |round: usize| rounded(median(areas.iter().map(|it| it[round]).collect()), 3);
        row(Overlay::from(method).title(), [1, 2, 4, 10].map(cell));
    }
}

fn tracking() {
    heading(&[
        "Filter",
        "Long behind walls",
        "Long at random",
        "Unbiased, Gaussian",
    ]);
    let cells = |filter: usize, method: Method, inflation: f64| {
        Noise::ALL.map(|noise| {
            let tally = |seed| {
                let world = World {
                    seed,
                    noise,
                    inflation,
                    methods: [method, Method::SProcedure],
                    ..World::DEFAULT
                };
                let last = tracking::run(&world).take(1001).last();
                last.map(|it| it.tallies[filter])
            };
            record(&Vec::from_iter(SEEDS.filter_map(tally)))
        })
    };
    for method in Method::ALL {
        row(Overlay::from(method).title(), cells(0, method, 1.0));
    }
    for inflation in [1.0, 5.0, 20.0, 100.0] {
        row(
            &format!("Kalman, variance × {inflation}"),
            cells(2, Method::Optimal, inflation),
        );
    }
}

fn fusion() {
    heading(&[
        "Correlation",
        "Kalman",
        "Covariance intersection",
        "S-procedure",
        "Optimal",
    ]);
    for correlation in [-0.8, 0.0, 0.4, 0.8, 1.0] {
        let model = fusion::Model {
            correlation,
            ..fusion::Model::DEFAULT
        };
        let last = (0..20_000).fold(Trial::default(), |trial, _| trial.next(&model));
        row(
            &rounded(correlation, 2),
            last.tallies.map(|it| record(&[it])),
        );
    }
}

fn ellipsoid_method() {
    heading(&[
        "Function and cuts",
        "Mean share kept",
        "Area after 30 cuts",
        "Widest gap to the formula",
    ]);
    for (function, name) in [
        (Function::Polyhedral, "Piecewise linear"),
        (Function::Quadratic, "Quadratic"),
    ] {
        for (cuts, kind) in [(Cuts::Central, "central"), (Cuts::Deep, "deep")] {
            let (mut areas, mut gap) = (Vec::new(), 0.0_f64);
            for seed in SEEDS {
                let mut random = SplitMix64::keyed(&[seed]);
                let problem = Problem {
                    function,
                    minimum: DVec2::new(random.uniform(-7.0, 7.0), random.uniform(-7.0, 7.0)),
                    ..Problem::DEFAULT
                };
                let run: Vec<_> = ellipsoid_method::run(&problem, cuts).take(31).collect();
                for (old, new) in run.iter().zip(&run[1..]) {
                    let formula = new
                        .cut
                        .map_or(1.0, |it| ellipsoid_method::textbook_ratio(it.depth));
                    gap = gap.max((new.ellipse.area() / old.ellipse.area() - formula).abs());
                }
                areas.push(run[30].ellipse.area());
            }
            let area = median(areas);
            let first = std::f64::consts::PI * ellipsoid_method::START_RADIUS.powi(2);
            let kept = (area / first).powf(1.0 / 30.0);
            row(
                &format!("{name}, {kind}"),
                [format!("{kept:.4}"), rounded(area, 2), rounded(gap, 1)],
            );
        }
    }
}
