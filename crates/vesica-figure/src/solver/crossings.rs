//! Crossings found the paper's way: intersect every pair, and test each point against the others.

use std::mem;

use vesica::{DVec2, Input};

use crate::inputs::{InputIndex, Inputs};

/// More inputs than this cross in a thousand places, and the crosses would hide everything else.
pub(crate) const MAX_CROSSED: usize = 24;
/// In a larger scene, the lesson crosses this many as a sample.
const SAMPLE: usize = 8;
/// How far outside an ellipse a crossing must be, as a share of its size, to count as rejected. Where
/// three outlines meet in one point, rounding alone would reject it.
const REJECTION: f64 = 1e-9;
/// The same for a half-plane, as a share of the coordinates and radii that the crossing came from.
const LINE_REJECTION: f64 = 1e-12;

pub(crate) struct Crossing {
    pub point: DVec2,
    pub pair: [InputIndex; 2],
    /// The first input that it lies outside of.
    pub rejecter: Option<InputIndex>,
}

impl Crossing {
    /// Every input that it lies outside of.
    pub fn rejecters(&self, inputs: &Inputs) -> impl Iterator<Item = InputIndex> {
        inputs
            .indices()
            .filter(move |&index| self.is_outside(index, inputs))
    }

    fn is_outside(&self, index: InputIndex, inputs: &Inputs) -> bool {
        let size = |index| match inputs.get(index) {
            Input::Ellipse(it) => it.radii().max_element(),
            Input::HalfPlane(it) => it.offset().abs(),
        };
        let scale = || self.point.abs().max_element() + size(self.pair[0]) + size(self.pair[1]);
        !self.pair.contains(&index)
            && match inputs.get(index) {
                Input::Ellipse(it) => it.gauge(self.point) > 1.0 + REJECTION,
                Input::HalfPlane(it) => it.distance(self.point) > LINE_REJECTION * scale(),
            }
    }

    /// Whether it is on the part of a cut's line that the cut itself excludes, where nothing is drawn.
    fn is_behind_apex(&self, inputs: &Inputs) -> bool {
        let owners = self.pair.map(|index| inputs.owner(index));
        let mut half_planes = inputs.half_plane_indices();
        half_planes.any(|it| owners.contains(&inputs.owner(it)) && self.is_outside(it, inputs))
    }
}

/// The crossings of each pair from the last search. In a drag, most pairs stay as they are.
#[derive(Default)]
pub(crate) struct PairCache {
    inputs: Vec<Input>,
    /// In the order that [`find`] takes the pairs.
    points: Vec<Vec<DVec2>>,
}

/// The crossings of every pair, or of a sample that starts with the `preferred` inputs.
pub(crate) fn find(
    inputs: &Inputs,
    preferred: impl Iterator<Item = InputIndex>,
    cache: &mut PairCache,
) -> Vec<Crossing> {
    let mut crossed = Vec::new();
    if inputs.count() <= MAX_CROSSED {
        crossed.extend(inputs.indices());
    } else {
        for index in preferred.take(SAMPLE).chain(inputs.indices().take(SAMPLE)) {
            if crossed.len() < SAMPLE && !crossed.contains(&index) {
                crossed.push(index);
            }
        }
    }
    let now = crossed.iter().map(|&index| inputs.get(index)).collect();
    let before = mem::replace(&mut cache.inputs, now);
    let unchanged: Vec<_> = (cache.inputs.iter().enumerate())
        .map(|(place, input)| before.get(place) == Some(input))
        .collect();
    let mut known = mem::take(&mut cache.points).into_iter();

    let mut found = Vec::new();
    for (place, &b) in crossed.iter().enumerate() {
        for (other, &a) in crossed[..place].iter().enumerate() {
            let points = (known
                .next()
                .filter(|_| unchanged[place] && unchanged[other]))
            .unwrap_or_else(|| inputs.get(a).crossings(&inputs.get(b)).collect());
            for &point in &points {
                let crossing = Crossing {
                    point,
                    pair: [a, b],
                    rejecter: None,
                };
                if crossing.is_behind_apex(inputs) {
                    continue;
                }
                let rejecter = crossing.rejecters(inputs).next();
                found.push(Crossing {
                    rejecter,
                    ..crossing
                });
            }
            cache.points.push(points);
        }
    }
    found
}
