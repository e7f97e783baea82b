//! The exchange method that finds the optimum, slowed down to one new point a round.

use vesica::{DVec2, Ellipse, Region};

use crate::geometry::farthest;

/// The most points that the reader can add to the first three.
const MAX_ADDED: usize = 8;
/// A point that lies outside by less than this share of a radius does not count as sticking out.
const TOLERANCE: f64 = 1e-9;

pub(crate) struct Search {
    /// Three points of the boundary, and then the one that each round adds.
    points: Vec<DVec2>,
    /// The least ellipse around the first three points, the first four, and so on.
    pub ellipses: Vec<Ellipse>,
}

impl Search {
    pub fn new(region: &Region) -> Option<Self> {
        // The search starts away from the corners, which would often end it at once.
        let start = |third: f64| {
            let place = 0.5 + third * region.sides().len() as f64 / 3.0;
            let side = region.sides().cycle().nth(place as usize)?;
            Some(side.point_at(place.fract()))
        };
        let mut points = vec![start(0.0)?, start(1.0)?, start(2.0)?];
        let mut ellipses = Vec::new();
        while ellipses.len() <= MAX_ADDED {
            let ellipse = vesica::enclose(&points)?;
            ellipses.push(ellipse);
            match farthest(region, &ellipse) {
                Some(point) if ellipse.gauge(point) > 1.0 + TOLERANCE => points.push(point),
                _ => break,
            }
        }
        Some(Self { points, ellipses })
    }

    /// The round that the substep's control asks for, or else the nearest one.
    pub fn round_at(&self, value: f64) -> usize {
        (value.round() as usize).min(self.ellipses.len() - 1)
    }

    /// The points that a round's ellipse is around.
    pub fn points_in(&self, round: usize) -> &[DVec2] {
        &self.points[..round + 3]
    }

    pub fn sticks_out(&self, round: usize) -> bool {
        self.points.len() > round + 3
    }
}
