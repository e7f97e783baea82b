//! Crossings found the paper's way: try every pair, and ask all the other ellipses.

use std::mem;

use vesica::{DVec2, Ellipse};

use crate::{Figure, target::least};

/// More ellipses than this cross in a thousand places, and the crosses would hide everything else.
pub(crate) const MAX_CROSSED: usize = 24;
/// In a larger scene, the lesson crosses this many as a sample.
const SAMPLE: usize = 8;
/// How far outside an ellipse a crossing must be, as a share of its size, to count as rejected. Where
/// three outlines meet in one point, rounding alone would reject it.
const REJECTION: f64 = 1e-9;

pub(crate) struct Crossing {
    pub point: DVec2,
    pub pair: [usize; 2],
    /// The first ellipse that it lies outside of.
    pub rejecter: Option<usize>,
}

impl Crossing {
    /// Every ellipse that it lies outside of.
    pub fn rejecters(&self, ellipses: &[Ellipse]) -> impl Iterator<Item = usize> {
        (0..ellipses.len()).filter(move |index| {
            !self.pair.contains(index) && ellipses[*index].gauge(self.point) > 1.0 + REJECTION
        })
    }
}

/// Where each pair crossed the last time, as in a drag most pairs stay as they are.
#[derive(Default)]
pub(crate) struct Pairs {
    ellipses: Vec<Ellipse>,
    /// In the order that [`find`] takes the pairs.
    points: Vec<Vec<DVec2>>,
}

/// The crossings of every pair, or of a sample that starts with the `preferred` ellipses.
pub(crate) fn find(
    ellipses: &[Ellipse],
    preferred: impl Iterator<Item = usize>,
    pairs: &mut Pairs,
) -> Vec<Crossing> {
    let mut crossed = Vec::new();
    if ellipses.len() <= MAX_CROSSED {
        crossed.extend(0..ellipses.len());
    } else {
        for index in preferred.take(SAMPLE).chain(0..SAMPLE) {
            if crossed.len() < SAMPLE && !crossed.contains(&index) {
                crossed.push(index);
            }
        }
    }
    let now = crossed.iter().map(|&index| ellipses[index]).collect();
    let before = mem::replace(&mut pairs.ellipses, now);
    let rests: Vec<_> = (pairs.ellipses.iter().enumerate())
        .map(|(place, ellipse)| before.get(place) == Some(ellipse))
        .collect();
    let mut known = mem::take(&mut pairs.points).into_iter();

    let mut found = Vec::new();
    for (place, &b) in crossed.iter().enumerate() {
        for (other, &a) in crossed[..place].iter().enumerate() {
            let points = (known.next().filter(|_| rests[place] && rests[other]))
                .unwrap_or_else(|| vesica::crossings(&ellipses[a], &ellipses[b]).collect());
            for &point in &points {
                let crossing = Crossing {
                    point,
                    pair: [a, b],
                    rejecter: None,
                };
                let rejecter = crossing.rejecters(ellipses).next();
                found.push(Crossing {
                    rejecter,
                    ..crossing
                });
            }
            pairs.points.push(points);
        }
    }
    found
}

pub(super) fn nearest(crossings: &[Crossing], point: DVec2, reach: f64) -> Option<usize> {
    let distances = crossings.iter().map(|it| it.point.distance(point));
    let (distance, index) = least(distances.zip(0..))?;
    (distance <= reach).then_some(index)
}

impl Figure {
    pub(crate) fn crossings(&self) -> &[Crossing] {
        self.analysis()
            .crossings(self.document.ellipses(), &mut self.pairs.borrow_mut())
    }

    /// The position of the example among the crossings. Unless one is chosen, it is a rejected one.
    pub(crate) fn example_crossing(&self) -> Option<usize> {
        let crossings = self.crossings();
        let rejected = || crossings.iter().position(|it| it.rejecter.is_some());
        let index = self.lesson.example.or_else(rejected).unwrap_or(0);
        index.checked_rem(crossings.len())
    }
}
