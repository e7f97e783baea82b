//! The numbers of steps 8 and 9, which find the least ellipse and prove it least.

use serde::Serialize;
use vesica::{DVec2, Ellipse};

use crate::lesson::{
    search::Search, spread::Spread, step::LessonStep, substep::Substep, topic::Topic,
};

/// The ellipses around the polygon in step 8.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct EnclosureFacts {
    /// The position of the vertex v, and its distance from the centre once the ellipse on screen is
    /// the unit disc. There is none if the ellipse is least and every vertex is a contact.
    pub vertex: Option<(usize, f64)>,
    /// The areas of the two ellipses, and of the one between them.
    pub pair_and_average: [f64; 3],
    /// The area of the ellipse that the substep's control shrinks.
    pub shrinking_area: f64,
}

impl EnclosureFacts {
    pub(super) fn new(step: LessonStep) -> Option<Self> {
        let (bound, _) =
            (step.analysis.tangent_polygon()).filter(|_| step.topic == Topic::Enclosure)?;
        let shown = step.mapped_ellipse().map_or(bound.ellipse, |it| it.0);
        Some(Self {
            vertex: (step.example_vertex()).map(|(index, vertex)| (index, shown.gauge(vertex))),
            pair_and_average: (step.pair_and_average())
                .map_or([0.0; 3], |it| it.map(|it| it.area())),
            shrinking_area: step.shrinking().map_or(0.0, |it| it.area()),
        })
    }
}

/// The round of the search for the optimum that is on screen.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct SearchFacts {
    /// How many points have been added to the first three, and how many can be.
    pub added: usize,
    pub max_added: usize,
    pub area: f64,
    pub sticks_out: bool,
}

impl SearchFacts {
    pub(super) fn new(step: LessonStep) -> Option<Self> {
        let region = step
            .analysis
            .region()
            .filter(|_| step.substep == Substep::Search)?;
        let search = Search::new(region)?;
        let added = search.round_at(step.value());
        Some(Self {
            added,
            max_added: search.ellipses.len() - 1,
            area: search.ellipses[added].area(),
            sticks_out: search.sticks_out(added),
        })
    }
}

/// The proof that no ellipse is smaller than the optimum.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct ProofFacts {
    /// The weights on the points where the optimum touches the region, in hundredths that sum to 1.
    pub weights: Vec<f64>,
    /// Each point's position along the line whose angle is the substep's value.
    pub positions: Vec<f64>,
    /// The area of S, their ellipse of one standard deviation.
    pub spread_area: f64,
    /// The radii of S and the distance to its centre, on the unit disc of the substep's inset.
    pub deviations: [f64; 2],
    pub offset: f64,
}

impl ProofFacts {
    pub(super) fn new(step: LessonStep) -> Option<Self> {
        let (_, certificate) = step.optimum().filter(|_| step.topic == Topic::Refinement)?;
        let spread = Spread::of(step)?;
        let disc = Ellipse::new(DVec2::ZERO, DVec2::ONE, 0.0).ok()?;
        let on_disc =
            (step.mapped_ellipse()).and_then(|(_, map)| spread.moved(&|it| map.apply(it), &disc));
        let (deviations, offset) = on_disc.map_or(Default::default(), |it| {
            (it.ellipse.radii().into(), it.mean().length())
        });
        Some(Self {
            weights: spread.rounded_weights(),
            positions: spread.positions(DVec2::from_angle(step.value())).collect(),
            spread_area: certificate.lower_bound / 2.0,
            deviations,
            offset,
        })
    }
}
