//! An ellipse as step 8 writes it: the points that `u = Q x + d` takes into the unit disc, where the
//! matrix Q is upper triangular. Steps 8 and 9 make their examples by changing Q and d.

use glam::DAffine2;
use vesica::{DMat2, DVec2, Ellipse};

/// Applied after the map of a least ellipse, these make it wide, tall, and slanted and off centre.
/// Each is upper triangular, so the result is too. Each keeps areas.
const WIDE: DAffine2 = distortion(1.0 / 1.35, -0.25, DVec2::new(0.08, 0.0));
const TALL: DAffine2 = distortion(1.35, 0.1, DVec2::new(0.0, -0.08));
const LOPSIDED: DAffine2 = distortion(1.05, -0.4, DVec2::new(0.42, -0.1));

const fn distortion(narrowing: f64, shear: f64, shift: DVec2) -> DAffine2 {
    let columns = [
        DVec2::new(narrowing, 0.0),
        DVec2::new(shear, 1.0 / narrowing),
    ];
    DAffine2::from_cols(columns[0], columns[1], shift)
}

/// The map of an ellipse onto the unit disc whose matrix is upper triangular, with a positive diagonal.
#[derive(Clone, Copy)]
pub(crate) struct DiscMap {
    ellipse: Ellipse,
    /// The turn of the disc, after [`Ellipse::to_disc`], that makes the matrix so.
    turn: DVec2,
}

impl DiscMap {
    pub fn of(ellipse: &Ellipse) -> Self {
        let row = ellipse.matrix().row(1);
        Self {
            ellipse: *ellipse,
            turn: DVec2::new(row.y, row.x).normalize_or(DVec2::X),
        }
    }

    pub fn apply(&self, point: DVec2) -> DVec2 {
        self.turn.rotate(self.ellipse.to_disc(point))
    }

    /// `Q vector`.
    pub fn apply_to_vector(&self, vector: DVec2) -> DVec2 {
        self.turn.rotate(self.ellipse.matrix().inverse() * vector)
    }

    /// The ellipse that this map, followed by `distortion`, takes to the disc of this `radius`.
    fn distorted(&self, distortion: DAffine2, radius: f64) -> Option<Ellipse> {
        let turn = DMat2::from_cols(self.turn, self.turn.perp());
        let back = (distortion * DAffine2::from_mat2(turn)).inverse();
        let matrix = self.ellipse.matrix() * back.matrix2 * radius;
        Ellipse::from_image(matrix, self.ellipse.from_disc(back.translation)).ok()
    }

    /// The least radius for which [`Self::distorted`] contains the points.
    fn radius_around(&self, distortion: DAffine2, points: &[DVec2]) -> f64 {
        let radius = |&point| distortion.transform_point2(self.apply(point)).length();
        points.iter().map(radius).fold(0.0, f64::max)
    }
}

/// A wide and a tall ellipse of equal area around the points, and the one whose Q and d are the average of theirs.
pub(super) fn pair_and_average(points: &[DVec2], least: &Ellipse) -> Option<[Ellipse; 3]> {
    let map = DiscMap::of(least);
    let radius = (map.radius_around(WIDE, points)).max(map.radius_around(TALL, points));
    let [wide, tall, average] =
        [WIDE, TALL, lerp(WIDE, TALL, 0.5)].map(|it| map.distorted(it, radius));
    Some([wide?, tall?, average?])
}

/// An ellipse around the points: slanted and off centre at `t` = 0, and the `least` one at 1.
pub(super) fn lopsided(points: &[DVec2], least: &Ellipse, t: f64) -> Option<Ellipse> {
    let (map, distortion) = (DiscMap::of(least), lerp(LOPSIDED, DAffine2::IDENTITY, t));
    map.distorted(distortion, map.radius_around(distortion, points))
}

fn lerp(from: DAffine2, to: DAffine2, t: f64) -> DAffine2 {
    let matrix = from.matrix2 * (1.0 - t) + to.matrix2 * t;
    DAffine2::from_mat2_translation(matrix, from.translation.lerp(to.translation, t))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The columns of Q, and d.
    fn unknowns(ellipse: &Ellipse) -> [DVec2; 3] {
        let [x, y, d] = [DVec2::X, DVec2::Y, DVec2::ZERO].map(|it| DiscMap::of(ellipse).apply(it));
        [x - d, y - d, d]
    }

    #[test]
    fn the_third_ellipse_averages_the_unknowns_of_the_pair_and_is_smaller() {
        for degrees in (0..360).step_by(25) {
            let least = Ellipse::from_degrees(1.0, -2.0, 3.0, 0.4, degrees.into()).unwrap();
            let points = [0.0, 2.0, 4.2].map(|it| least.point_at(it));
            let ellipses = pair_and_average(&points, &least).unwrap();
            let [wide, tall, average] = ellipses.each_ref().map(unknowns);
            for [first, second, _] in [wide, tall, average] {
                assert!(first.y.abs() < 1e-12 && first.x > 0.0 && second.y > 0.0);
            }
            assert!((0..3).all(|it| wide[it].midpoint(tall[it]).distance(average[it]) < 1e-12));
            assert!(
                ellipses
                    .iter()
                    .all(|ellipse| points.iter().all(|&it| ellipse.gauge(it) < 1.0 + 1e-12))
            );
            let [wide, tall, average] = ellipses.map(|it| it.area());
            assert!((wide / tall - 1.0).abs() < 1e-12 && average < 0.95 * wide);
        }
    }
}
