//! The live numbers in the lesson's sentences and formulas. Angles are in degrees.

use serde::Serialize;
use tsify::Tsify;
use vesica::{Construction, Degeneracy, Method, Region};

use super::{Topic, attempt::Cover, bearing, crossings::MAX_CROSSED, mean_and_first, with_polygon};
use crate::Figure;

/// The most corners whose angles are listed.
const MAX_ANGLES: usize = 8;
/// The most rejecters that are named.
const MAX_REJECTERS: usize = 3;

/// What the text of a step needs beyond a [`Snapshot`](crate::Snapshot). Whatever the step or the
/// scene does not have is empty or zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct LessonFacts {
    /// How far the step has been unfolded.
    pub beat: usize,
    /// The last beat that the step has.
    pub last_beat: usize,
    pub crossing: Option<CrossingFacts>,
    /// The mean of the corners.
    pub mean: [f64; 2],
    /// The angles of the first few corners around it, rising.
    pub angles: Vec<f64>,
    pub arc: Option<ArcFacts>,
    /// The number of arc points on all arcs.
    pub points: usize,
    /// The paper's bound at the scene's m, then each round of refinement if the step is about those.
    pub rounds: Vec<RoundFacts>,
    /// The weights on the points where the optimum touches the region.
    pub weights: Vec<f64>,
    /// The area that those prove no ellipse can go below.
    pub lower_bound: f64,
    pub attempt: Option<AttemptFacts>,
}

/// The crossings, and the one that is the example.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CrossingFacts {
    pub count: usize,
    pub rejected: usize,
    /// The scene is so large that only some of its ellipses were crossed.
    pub sampled: bool,
    /// The example's position among them.
    pub index: usize,
    pub point: [f64; 2],
    /// The two ellipses that cross there.
    pub pair: [usize; 2],
    /// The first few that reject it, each with the point's distance from the centre of its unit disc.
    pub rejecters: Vec<(usize, f64)>,
    pub rejecter_count: usize,
}

/// The arc that is the example.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct ArcFacts {
    /// Its position among the region's arcs.
    pub index: usize,
    /// The numbers of the corners at its ends, as the picture labels them.
    pub ends: [usize; 2],
    /// The ellipse that it lies on.
    pub owner: usize,
    /// The ellipse of the arc before.
    pub rival: usize,
    /// The owner is the unit disc under `u ↦ P u + center`. These are the rows of the symmetric `P`.
    pub matrix: [[f64; 2]; 2],
    pub center: [f64; 2],
    /// The angle of its start on that disc.
    pub start: f64,
    pub sweep: f64,
    /// The m that it ended up with, and the steps that this gives.
    pub m: u32,
    pub steps: u32,
    #[tsify(type = "'parallel' | 'wrongSide' | null")]
    pub degeneracy: Option<&'static str>,
    /// The unit normal `n` and the offset `b` of the example half-plane `n · x ≤ b`.
    pub half_plane: [f64; 3],
}

/// A polygon of tangents, and the least ellipse around it.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RoundFacts {
    pub vertices: usize,
    pub polygon_area: f64,
    pub contacts: usize,
    pub radii: [f64; 2],
    pub area: f64,
}

/// How the student's ellipse is doing.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AttemptFacts {
    /// cx, cy, rx, ry and angle.
    pub numbers: [f64; 5],
    pub area: f64,
    pub holds: bool,
    /// The share of the region's area that lies outside it.
    pub outside: f64,
    /// The same ellipse, scaled about its centre to just hold the region.
    pub fitted: [f64; 5],
}

impl Figure {
    /// The numbers for the scene's step.
    pub fn lesson_facts(&self) -> LessonFacts {
        let mut facts = LessonFacts::default();
        let Some(topic) = self.topic() else {
            return facts;
        };
        if topic == Topic::Crossings {
            facts.crossing = self.crossing_facts();
        }
        let Some(region) = self.analysis().region() else {
            return facts;
        };
        let (mean, first) = mean_and_first(region);
        let corners = region.corners().cycle().skip(first);
        facts.mean = mean.into();
        facts.angles = (corners.take(region.corners().len().min(MAX_ANGLES)))
            .map(|corner| bearing(corner - mean).to_degrees())
            .collect();
        facts.arc = Some(self.arc_facts(region, first));
        facts.points = self.divisions().iter().map(|it| it.fractions().len()).sum();
        facts.rounds = self.round_facts(topic);
        let optimum = self.analysis().bound(Method::Optimal);
        if let Some(Construction::Optimal(proof)) = optimum.map(|bound| &bound.construction) {
            facts.weights = proof.contacts.iter().map(|it| it.weight).collect();
            facts.lower_bound = proof.lower_bound;
        }
        facts.attempt = self.attempt_facts(region);
        (facts.beat, facts.last_beat) = (self.beat(), self.last_beat());
        facts
    }

    fn crossing_facts(&self) -> Option<CrossingFacts> {
        let (crossings, ellipses) = (self.crossings(), self.document.ellipses());
        let index = self.example_crossing()?;
        let example = &crossings[index];
        Some(CrossingFacts {
            count: crossings.len(),
            rejected: crossings.iter().filter(|it| it.rejecter.is_some()).count(),
            sampled: ellipses.len() > MAX_CROSSED,
            index,
            point: example.point.into(),
            pair: example.pair,
            rejecters: (example.rejecters(ellipses).take(MAX_REJECTERS))
                .map(|index| (index, ellipses[index].gauge(example.point)))
                .collect(),
            rejecter_count: example.rejecters(ellipses).count(),
        })
    }

    fn arc_facts(&self, region: &Region, first: usize) -> ArcFacts {
        let (arcs, index) = (region.arcs(), self.example_arc(region));
        let (arc, division) = (&arcs[index], self.divisions().get(index));
        let (matrix, center) = arc.ellipse().to_image();
        let (point, heading) = self.example_tangent(region);
        let normal = -heading.perp();
        ArcFacts {
            index,
            ends: [0, 1].map(|end| (index + end + arcs.len() - first) % arcs.len() + 1),
            owner: arc.index(),
            rival: arcs[(index + arcs.len() - 1) % arcs.len()].index(),
            matrix: matrix.to_cols_array_2d(),
            center: center.into(),
            start: arc
                .ellipse()
                .axis()
                .rotate(arc.on_disc(0.0))
                .to_angle()
                .to_degrees(),
            sweep: arc.sweep().to_degrees(),
            m: division.map_or(0, |it| it.m),
            steps: division.map_or(0, |it| it.steps),
            degeneracy: division.and_then(|it| it.repaired).map(|it| match it {
                Degeneracy::Parallel => "parallel",
                Degeneracy::WrongSide => "wrongSide",
            }),
            half_plane: [normal.x, normal.y, normal.dot(point)],
        }
    }

    fn round_facts(&self, topic: Topic) -> Vec<RoundFacts> {
        let rounds: Vec<_> = match topic {
            Topic::Refinement => self
                .analysis()
                .rounds()
                .iter()
                .filter_map(with_polygon)
                .collect(),
            _ => self.paper_bound().into_iter().collect(),
        };
        (rounds.into_iter())
            .map(|(bound, polygon)| RoundFacts {
                vertices: polygon.vertices.len(),
                polygon_area: polygon.area,
                contacts: polygon.contacts.len(),
                radii: bound.ellipse.radii().into(),
                area: bound.ellipse.area(),
            })
            .collect()
    }

    fn attempt_facts(&self, region: &Region) -> Option<AttemptFacts> {
        let (item, ellipse) = self.attempt()?;
        let (cover, reach) = (Cover::of(region, &ellipse), region.reach(&ellipse));
        Some(AttemptFacts {
            numbers: item.numbers(),
            area: ellipse.area(),
            holds: matches!(cover, Cover::All),
            outside: match cover {
                Cover::All => 0.0,
                Cover::Part(part) => (1.0 - part.area() / region.area()).max(0.0),
                Cover::Nothing => 1.0,
            },
            fitted: [
                item.cx,
                item.cy,
                item.rx * reach,
                item.ry * reach,
                item.angle,
            ],
        })
    }
}
