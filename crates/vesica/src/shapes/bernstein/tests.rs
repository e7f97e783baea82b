use glam::{DAffine2, DVec2};

use super::coefficients;

#[test]
fn the_squared_norm_is_a_weighted_mean_of_the_coefficients() {
    let map = DAffine2::from_cols_array(&[2.0, 0.3, -0.5, 0.7, 0.4, -1.1]);
    for (start, sweep) in [(0.0, 2.0), (1.0, 1e-3), (2.5, 1.0), (5.5, 1.5)] {
        let [from, to] = [start, start + sweep].map(DVec2::from_angle);
        let values = coefficients(&map, from, to).unwrap();
        let w = f64::cos(sweep / 2.0);
        for (s, t) in [0.0, 0.2, 0.5, 0.9, 1.0].map(|t| (1.0 - t, t)) {
            let at = from * s * s + (from + to) / w * s * t + to * t * t;
            let weights = [
                s * s * s * s,
                4.0 * w * s * s * s * t,
                (2.0 + 4.0 * w * w) * s * s * t * t,
                4.0 * w * s * t * t * t,
                t * t * t * t,
            ];
            let sum: f64 = weights.iter().zip(values).map(|(a, b)| a * b).sum();
            let want = map.transform_point2(at.normalize()).length_squared();
            assert!((sum / weights.iter().sum::<f64>() - want).abs() < 1e-13);
        }
    }
}

#[test]
fn a_long_arc_has_none() {
    for sweep in [2.2, 3.2, 6.2] {
        assert_eq!(
            coefficients(&DAffine2::IDENTITY, DVec2::X, DVec2::from_angle(sweep)),
            None
        );
    }
}
