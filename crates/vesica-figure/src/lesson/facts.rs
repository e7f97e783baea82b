//! The live numbers in the lesson's sentences and formulas. Angles are in degrees.

mod optimum;

use std::iter::successors;

use serde::Serialize;
use vesica::{Bound, Degeneracy, Method, Region};
use vesica_scene::Scene;

use super::{
    attempt::AttemptFacts,
    step::{LessonStep, mean_and_first},
    substep::Substep,
    topic::Topic,
};
use crate::{
    camera::Camera,
    geometry::polar_angle,
    inputs::InputIndex,
    named::Named,
    shape::Symbol,
    solver::crossings::MAX_CROSSED,
    theme::{Rgba, Theme},
};
pub use optimum::{EnclosureFacts, ProofFacts, SearchFacts};

/// The most corners that are listed.
const MAX_CORNERS: usize = 8;
/// The most rejecters that are named.
const MAX_REJECTERS: usize = 3;

/// What the text of a substep needs beyond a [`Snapshot`](crate::Snapshot). Whatever the substep or the
/// scene does not have is empty or zero.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct LessonFacts {
    pub substep: Substep,
    /// The position of the substep's own control: see [`Command::SetValue`](crate::Command::SetValue).
    pub value: f64,
    /// The colour of each symbol in the picture.
    pub colors: Vec<(Symbol, Named<Rgba>)>,
    pub crossing: Option<CrossingFacts>,
    /// The mean of the corners.
    pub mean: [f64; 2],
    /// The first few corners, and their angles around the mean, rising.
    pub corners: Vec<[f64; 2]>,
    pub angles: Vec<f64>,
    /// How many of the region's sides are curved, and how many are straight.
    pub arcs: usize,
    pub edges: usize,
    pub side: Option<SideFacts>,
    pub arc: Option<ArcFacts>,
    /// The number of arc points on all arcs.
    pub points: usize,
    /// The paper's bound at the scene's m, then each round of refinement if the step is about those.
    pub rounds: Vec<RoundFacts>,
    pub enclosure: Option<EnclosureFacts>,
    pub search: Option<SearchFacts>,
    pub proof: Option<ProofFacts>,
    pub attempt: Option<AttemptFacts>,
}

/// The crossings, and the one that is the example.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct CrossingFacts {
    pub count: usize,
    pub rejected: usize,
    /// The scene is so large that only some of its inputs were crossed.
    pub sampled: bool,
    /// The example's position among them.
    pub index: usize,
    /// The example is in the window. Two lines can cross far from everything else.
    pub in_view: bool,
    /// The rows of the two objects that cross there. At the apex of a cut, they are the same.
    pub pair: [usize; 2],
    /// The rows of the first few objects that it lies outside of, and how many there are.
    pub rejecters: Vec<usize>,
    pub rejecter_count: usize,
}

/// The side that is the example.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SideFacts {
    /// The positions, among the region's sides, of the examples before and after it.
    pub neighbors: [usize; 2],
    /// The numbers of the corners at its ends, as the picture labels them.
    pub ends: [usize; 2],
    /// The row of the object that it lies on.
    pub owner: usize,
    /// The point and the outward unit normal of the example tangent.
    pub point: [f64; 2],
    pub normal: [f64; 2],
}

/// That side, if it is an arc.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct ArcFacts {
    /// Its ellipse is the unit disc under `u ↦ P u + center`. These are the rows of `P`, whose columns
    /// are the two radii as vectors.
    pub matrix: [[f64; 2]; 2],
    pub center: [f64; 2],
    pub radii: [f64; 2],
    /// The angle of its start on that disc.
    pub start: f64,
    pub sweep: f64,
    /// The angle on that disc at which the example tangent touches.
    pub tangent_angle: f64,
    /// The m that it ended up with, and the number of gaps that this gives.
    pub m: u32,
    pub gaps: u32,
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "'parallel' | 'wrongSide' | null")
    )]
    pub degeneracy: Option<&'static str>,
}

/// A polygon of tangents, and the least ellipse around it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct RoundFacts {
    pub vertices: usize,
    pub polygon_area: f64,
    pub contacts: usize,
    pub radii: [f64; 2],
    pub area: f64,
}

impl LessonFacts {
    pub(crate) fn new(step: LessonStep, scene: &Scene, theme: &Theme, camera: &Camera) -> Self {
        let region = step.analysis.region();
        let (mean, first) = region.map(mean_and_first).unwrap_or_default();
        let in_order = region
            .into_iter()
            .flat_map(|it| it.corners().cycle().skip(first).take(it.corners().len()));
        let corners: Vec<_> = in_order.take(MAX_CORNERS).collect();
        Self {
            substep: step.substep,
            value: step.value(),
            colors: Symbol::ALL
                .map(|it| (it, Named(theme.symbol_color(it))))
                .into(),
            crossing: crossing_facts(step, scene, camera),
            mean: mean.into(),
            angles: corners
                .iter()
                .map(|&it| polar_angle(it - mean).to_degrees())
                .collect(),
            corners: corners.into_iter().map(Into::into).collect(),
            arcs: region.map_or(0, |it| it.arcs().len()),
            edges: region.map_or(0, |it| it.sides().len() - it.arcs().len()),
            side: region.map(|region| side_facts(step, scene, region, first)),
            arc: region.and_then(|region| arc_facts(step, region)),
            points: step.divisions().iter().map(|it| it.fractions().len()).sum(),
            rounds: round_facts(step),
            enclosure: EnclosureFacts::new(step),
            search: SearchFacts::new(step),
            proof: ProofFacts::new(step),
            attempt: AttemptFacts::new(step),
        }
    }
}

fn crossing_facts(step: LessonStep, scene: &Scene, camera: &Camera) -> Option<CrossingFacts> {
    let index = (step.topic == Topic::Crossings).then(|| step.example_crossing())??;
    let (crossings, inputs) = (step.crossings(), step.inputs);
    let example = &crossings[index];
    let rejecters = step.rejecters(example);
    Some(CrossingFacts {
        count: crossings.len(),
        rejected: crossings.iter().filter(|it| it.rejecter.is_some()).count(),
        sampled: inputs.count() > MAX_CROSSED,
        index,
        in_view: camera.shows(camera.to_screen(example.point), 0.0),
        pair: example.pair.map(|it| scene.row_of(inputs.owner(it))),
        rejecters: Vec::from_iter(
            rejecters
                .iter()
                .take(MAX_REJECTERS)
                .map(|&it| scene.row_of(it)),
        ),
        rejecter_count: rejecters.len(),
    })
}

fn side_facts(step: LessonStep, scene: &Scene, region: &Region, first: usize) -> SideFacts {
    let ((index, side), sides) = (step.example_side(region), Vec::from_iter(region.sides()));
    let (count, (point, direction)) = (sides.len(), step.example_tangent(region));
    let neighbor = |stride: usize| {
        let mut others = successors(Some(index), |it| Some((it + stride) % count))
            .skip(1)
            .take(count);
        others
            .find(|&it| step.can_be_example(&sides[it]))
            .unwrap_or(index)
    };
    SideFacts {
        neighbors: [count - 1, 1].map(neighbor),
        ends: [0, 1].map(|end| (index + end + count - first) % count + 1),
        owner: scene.row_of(step.inputs.owner(InputIndex(side.index()))),
        point: point.into(),
        normal: (-direction.perp()).into(),
    }
}

fn arc_facts(step: LessonStep, region: &Region) -> Option<ArcFacts> {
    let (arc, division) = (step.example_arc(region)?, step.example_division(region));
    let owner = arc.ellipse();
    Some(ArcFacts {
        matrix: owner.matrix().transpose().to_cols_array_2d(),
        center: owner.center().into(),
        radii: owner.radii().into(),
        start: arc.on_disc(0.0).to_angle().to_degrees(),
        sweep: arc.sweep().to_degrees(),
        tangent_angle: arc
            .on_disc(step.example_fraction(region))
            .to_angle()
            .to_degrees(),
        m: division.map_or(0, |it| it.m),
        gaps: division.map_or(0, |it| it.steps),
        degeneracy: division.and_then(|it| it.repaired).map(|it| match it {
            Degeneracy::Parallel => "parallel",
            Degeneracy::WrongSide => "wrongSide",
        }),
    })
}

fn round_facts(step: LessonStep) -> Vec<RoundFacts> {
    let rounds = match step.topic {
        Topic::Refinement => step.analysis.rounds(),
        _ => (step.analysis.bound(Method::TangentPolygon)).map_or(&[][..], std::slice::from_ref),
    };
    let facts = |bound: &Bound| {
        let polygon = bound.tangent_polygon()?;
        Some(RoundFacts {
            vertices: polygon.vertices.len(),
            polygon_area: polygon.area,
            contacts: polygon.contacts.len(),
            radii: bound.ellipse.radii().into(),
            area: bound.ellipse.area(),
        })
    };
    rounds.iter().filter_map(facts).collect()
}
