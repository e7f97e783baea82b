//! The solutions in `docs/teaching.md`, held to the simulations.

use vesica::{DVec2, Ellipse};
use vesica_demos::simulation::{
    CONFIDENCE,
    ellipsoid_method::textbook_ratio,
    fusion::fuse,
    tracking::{self, World},
};

const GUIDE: &str = include_str!("../../../../docs/teaching.md");

fn ellipse(rx: f64, ry: f64) -> Ellipse {
    Ellipse::new(DVec2::ZERO, DVec2::new(rx, ry), 0.0).unwrap()
}

/// How far an ellipse reaches in a direction.
fn support(ellipse: &Ellipse, direction: DVec2) -> f64 {
    (ellipse.matrix().transpose() * direction).length()
}

fn widened_ellipse() -> Vec<f64> {
    let directions = (0..9000).map(|it| DVec2::from_angle(f64::from(it).to_radians() / 100.0));
    let gaps = directions
        .map(|it| support(&ellipse(3.0, 1.0), it) + 1.0 - support(&ellipse(4.0, 2.0), it));
    let radii = ellipse(3.0, 1.0).sum(&Ellipse::UNIT).unwrap().radii();
    vec![
        gaps.fold(0.0, f64::max),
        radii.max_element(),
        radii.min_element(),
    ]
}

fn blind_robot() -> Vec<f64> {
    let slip = World::DEFAULT.disturbance;
    let bound = (0..100).fold(ellipse(2.0, 2.0), |it, _| {
        it.sum(&ellipse(slip, slip)).unwrap()
    });
    let covariance = vesica::DMat2::IDENTITY * (1.0 + 100.0 * slip * slip / 4.0);
    let kalman = Ellipse::from_covariance(DVec2::ZERO, covariance, CONFIDENCE).unwrap();
    vec![bound.radii().x, kalman.radii().x]
}

fn tuned_filter() -> Vec<f64> {
    let tuned = [1.0, 2.0, 5.0, 10.0, 20.0, 50.0, 100.0]
        .into_iter()
        .find_map(|inflation| {
            let world = World {
                inflation,
                ..World::DEFAULT
            };
            let [bound, _, kalman] = tracking::run(&world).nth(1000)?.tallies;
            let numbers = vec![inflation, kalman.mean_area()?, bound.mean_area()?];
            (kalman.coverage()? >= CONFIDENCE).then_some(numbers)
        });
    tuned.unwrap()
}

fn same_estimate_twice() -> Vec<f64> {
    let estimate = ellipse(3.0, 1.0);
    let shares = fuse(&[estimate; 2], 0.5).map(|it| it.unwrap().area() / estimate.area());
    vec![
        shares[0],
        100.0 * (1.0 - (1.0 - CONFIDENCE).powf(shares[0])),
        shares[1],
    ]
}

fn cuts() -> Vec<f64> {
    let depths = (0..10_000).map(|it| f64::from(it) / 1e4);
    let halving = depths.into_iter().find(|&it| textbook_ratio(it) <= 0.5);
    vec![
        (1e-6_f64.ln() / textbook_ratio(0.0).ln()).ceil(),
        halving.unwrap(),
    ]
}

#[test]
fn each_number_in_bold_is_right_to_its_last_digit() {
    let (_, solutions) = GUIDE.split_once("### Solutions").unwrap();
    let solutions = solutions.split("\n## ").next().unwrap();
    let printed: Vec<_> = solutions.split("**").skip(1).step_by(2).collect();
    let computed = [
        widened_ellipse(),
        blind_robot(),
        tuned_filter(),
        same_estimate_twice(),
        cuts(),
    ]
    .concat();
    let decimals = |text: &str| text.split_once('.').map_or(0, |it| it.1.len());
    let written = printed
        .iter()
        .zip(&computed)
        .map(|(text, value)| format!("{value:.*}", decimals(text)));
    assert_eq!(printed, written.collect::<Vec<_>>());
    assert_eq!(printed.len(), computed.len());
}
