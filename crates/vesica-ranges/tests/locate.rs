//! The promise of a fix: it holds the truth whenever its assumptions do.

use vesica::DVec2;
use vesica_ranges::{Assumptions, Epoch, Fix, Outliers, Range, Whereabouts, calibrate, locate};
use vesica_scene::SplitMix64;

const ANCHORS: [[f64; 3]; 5] = [
    [0.0, 0.0, 3.0],
    [20.0, 0.0, 2.0],
    [20.0, 12.0, 4.0],
    [0.0, 12.0, 2.5],
    [9.0, 15.0, 0.0],
];
const SPEED: f64 = 0.6;
const TRUE: Assumptions = Assumptions {
    margin: 0.2,
    height: Some(1.0),
    outliers: Outliers::AtMost(0),
    speed: None,
};

fn assuming(outliers: usize, speed: Option<f64>) -> Assumptions {
    let outliers = Outliers::AtMost(outliers);
    Assumptions {
        outliers,
        speed,
        ..TRUE
    }
}

/// The ranges from a tag at the height of 1, each too long by what `error` returns.
fn epoch(time: f64, truth: DVec2, mut error: impl FnMut() -> f64) -> Epoch {
    let range = |(anchor, [x, y, z]): (usize, [f64; 3])| Range {
        anchor,
        position: DVec2::new(x, y),
        z: Some(z),
        length: truth.distance(DVec2::new(x, y)).hypot(z - 1.0) + error(),
    };
    Epoch {
        time,
        ranges: ANCHORS.into_iter().enumerate().map(range).collect(),
        truth: Some(truth),
    }
}

/// A walk at uneven times for which [`TRUE`] and [`SPEED`] hold.
fn walk(seed: u32, count: usize) -> Vec<Epoch> {
    let mut random = SplitMix64::keyed(&[seed]);
    let mut time = random.uniform(0.0, 100.0);
    let next = |_| {
        time += random.uniform(0.0, 2.0);
        let truth = DVec2::new(10.0, 6.0) + 4.0 * DVec2::from_angle(time * SPEED / 4.0);
        epoch(time, truth, || random.uniform(-0.2, 1.0))
    };
    (0..count).map(next).collect()
}

fn exact(time: f64, x: f64) -> Epoch {
    epoch(time, DVec2::new(x, 6.0), || 0.0)
}

fn holds(fix: &Fix, epoch: &Epoch) -> bool {
    matches!(fix.whereabouts, Whereabouts::Bounded(it) if it.contains(epoch.truth.unwrap()))
}

fn area(fix: &Fix) -> f64 {
    match fix.whereabouts {
        Whereabouts::Bounded(ellipse) => ellipse.area(),
        other => panic!("{other:?}"),
    }
}

/// The fixes, which must all hold the truth.
#[track_caller]
fn held(epochs: &[Epoch], assumptions: Assumptions) -> Vec<Fix> {
    let fixes = locate(epochs, assumptions).unwrap();
    assert_eq!(fixes.len(), epochs.len());
    for (fix, epoch) in fixes.iter().zip(epochs) {
        assert!(holds(fix, epoch), "{fix:?} for {epoch:?}");
    }
    fixes
}

#[test]
fn each_true_assumption_keeps_the_truth_and_shrinks_the_bound() {
    for seed in vesica_seed::seeds(20) {
        let epochs = walk(seed, 30);
        let flat = Assumptions {
            height: None,
            ..TRUE
        };
        let [flat, alone, carried] =
            [flat, TRUE, assuming(0, Some(SPEED))].map(|it| held(&epochs, it));
        for ((flat, alone), carried) in flat.iter().zip(&alone).zip(&carried) {
            assert!(area(alone) < area(flat) && area(carried) <= area(alone) * (1.0 + 1e-8));
            assert!(carried.suspects.is_empty() && carried.outliers == 0 && !carried.restarted);
        }
        let total = |fixes: &[Fix]| fixes.iter().map(area).sum::<f64>();
        assert!(total(&carried) < total(&alone));
    }
}

#[test]
fn wrong_ranges_within_the_allowance_keep_the_truth() {
    for seed in vesica_seed::seeds(20) {
        let (mut epochs, mut random) = (walk(seed, 20), SplitMix64::keyed(&[seed, 1]));
        for epoch in &mut epochs {
            for _ in 0..2 {
                epoch.ranges[random.uniform(0.0, 5.0) as usize].length = random.uniform(0.01, 12.0);
            }
        }
        for speed in [None, Some(SPEED)] {
            let fixes = held(&epochs, assuming(2, speed));
            assert!(fixes.iter().all(|fix| fix.outliers == 2 && !fix.restarted));
        }
    }
}

#[test]
fn a_faulty_anchor_is_a_suspect() {
    // The second length does not even reach the tag's height.
    for length in [2.0, 0.5] {
        let mut epochs = [exact(0.0, 10.0)];
        epochs[0].ranges[1].length = length;
        let strict = &locate(&epochs, TRUE).unwrap()[0];
        assert_eq!(
            (strict.whereabouts, &strict.suspects[..]),
            (Whereabouts::Empty, &[1][..])
        );
        for outliers in [Outliers::AtMost(1), Outliers::Fewest] {
            let fix = &held(&epochs, Assumptions { outliers, ..TRUE })[0];
            assert_eq!((fix.outliers, &fix.suspects[..]), (1, &[1][..]));
        }
    }
}

#[test]
fn the_prediction_is_never_an_outlier() {
    let mut epochs = [exact(0.0, 10.0), exact(1.0, 10.0)];
    epochs[1].ranges.truncate(2);
    let fixes = held(&epochs, assuming(1, Some(0.1)));
    assert!(area(&fixes[1]) < 2.0 * area(&fixes[0]));
}

#[test]
fn a_jump_past_the_top_speed_restarts_the_filter() {
    let epochs = [exact(0.0, 3.0), exact(1.0, 17.0), exact(2.0, 17.0)];
    let fixes = held(&epochs, assuming(0, Some(SPEED)));
    let restarts = Vec::from_iter(fixes.iter().map(|it| it.restarted));
    assert_eq!(restarts, [false, true, false]);
}

#[test]
fn with_no_range_to_trust_only_the_top_speed_bounds_the_tag() {
    let mut epochs = [exact(0.0, 10.0), exact(1.0, 10.5), exact(1.0, 10.5)];
    epochs[1].ranges.truncate(1);
    let missing = [0.0, -1.0, f64::NAN, f64::INFINITY, 0.0];
    for (range, length) in epochs[2].ranges.iter_mut().zip(missing) {
        range.length = length;
    }
    let alone = locate(&epochs, assuming(1, None)).unwrap();
    assert!(
        alone[1..]
            .iter()
            .all(|fix| fix.whereabouts == Whereabouts::Unbounded)
    );
    held(&epochs, assuming(1, Some(SPEED)));
}

#[test]
fn bad_numbers_are_named() {
    let refusal =
        |epochs: &[Epoch], assumptions| locate(epochs, assumptions).unwrap_err().to_string();
    let mut epochs = [exact(2.0, 10.0), exact(1.0, 10.0)];
    assert!(
        refusal(
            &epochs,
            Assumptions {
                margin: f64::NAN,
                ..TRUE
            }
        )
        .starts_with("margin")
    );
    assert!(refusal(&epochs, assuming(0, Some(-1.0))).starts_with("speed"));
    let backwards = refusal(&epochs, assuming(0, Some(1.0)));
    assert!(backwards.starts_with("epochs[1]: time runs backwards, from 2 to 1"));
    epochs[1].ranges[0].z = Some(f64::NAN);
    assert!(refusal(&epochs, TRUE).starts_with("epochs[1]: an anchor's x, y and z"));
}

#[test]
fn a_margin_is_the_conformal_rank_of_the_largest_shortfalls() {
    let short_by = |n: u32| epoch(0.0, DVec2::new(10.0, 6.0), || -f64::from(n) / 100.0);
    let epochs = Vec::from_iter((1..=99).rev().map(short_by));
    // In doubles, 0.07 · 100 is a little more than 7.
    for confidence in [0.07, 0.5, 0.95, 0.99] {
        let margin = calibrate(&epochs, confidence, Some(1.0)).unwrap();
        assert!((margin - confidence).abs() < 1e-12, "{margin}");
    }
    let error = calibrate(&epochs[..18], 0.95, None)
        .unwrap_err()
        .to_string();
    assert!(error.contains("at least 19 epochs with a true position, but there are 18"));
}

#[test]
fn a_margin_holds_the_truth_of_other_epochs_as_often_as_promised() {
    let mut hits = 0;
    for seed in vesica_seed::seeds(200) {
        let epochs = walk(seed, 29);
        let (fitted, others) = epochs.split_at(19);
        let margin = calibrate(fitted, 0.8, TRUE.height).unwrap();
        let fixes = locate(others, Assumptions { margin, ..TRUE }).unwrap();
        hits += fixes
            .iter()
            .zip(others)
            .filter(|(fix, epoch)| holds(fix, epoch))
            .count();
    }
    // The promise is 1,600 on average, with a standard deviation of about 22.
    assert!(hits > 1500, "{hits}");
}
