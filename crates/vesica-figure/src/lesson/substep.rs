//! The substeps of the lesson. Each shows one idea.

use serde::{Deserialize, Serialize};
use vesica::Method;

use super::topic::Topic;
use crate::{solver::Analysis, words::Words};

/// Whether this build has the substeps of [`Guidance::Text`]. Code that only they need is behind a test
/// of this constant, so that the compiler leaves it out of a build without them.
pub(crate) const HAS_TEXT: bool = cfg!(feature = "page");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Substep {
    // Step 1
    Mast,
    Region,
    Goal,
    Plan,
    // Step 2
    Predict,
    Corners,
    // Step 3
    Mean,
    Order,
    // Step 4
    Owner,
    Radii,
    Stretch,
    Arc,
    // Step 5
    Touch,
    Share,
    Spacing,
    // Step 6
    Normal,
    Tangent,
    Polygon,
    // Step 7, on a scene that needs no repair. The middle three show a scene of their own.
    Meet,
    Parallel,
    WrongSide,
    Repaired,
    NoRepair,
    // Step 7, on a scene that needs one.
    Failure,
    Repair,
    // Step 8
    Vertices,
    Unknowns,
    Between,
    Shrink,
    Least,
    // Step 9, which has a `Round` for each round of refinement.
    Round,
    Search,
    Weights,
    Spread,
    Covariance,
    Invariance,
    Distances,
    Centers,
    Half,
    Proof,
    Uses,
    // Step 10
    Attempt,
    Reveal,
    Recap,
}

/// What the reader has beside the picture, which decides the substeps that they get.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Guidance {
    /// Only the caption. A step shows its result at once.
    #[default]
    Caption,
    /// Buttons, to go through the repair, the rounds of refinement and the answer.
    Buttons,
    /// The lesson's full text, and every substep.
    Text,
}

impl Substep {
    /// The substeps of a step, less those that the scene has nothing to show for. There is at least one.
    pub(crate) fn list(
        topic: Topic,
        guidance: Guidance,
        analysis: &Analysis,
        has_crossings: impl Fn() -> bool,
    ) -> Vec<Self> {
        use Substep::*;
        let (text, region) = (HAS_TEXT && guidance == Guidance::Text, analysis.region());
        let (any, cornered) = (
            text && region.is_some(),
            text && region.is_some_and(|it| it.as_ellipse().is_none()),
        );
        let is_polygon = region.is_some_and(|it| it.arcs().is_empty());
        let rounds = || vec![Round; analysis.rounds().len().max(1)];
        let all_or = |all: bool, list: &[Self], main| if all { list.to_vec() } else { vec![main] };
        match topic {
            Topic::Problem => all_or(any, &[Mast, Region, Goal, Plan], Goal),
            Topic::Crossings => all_or(text && has_crossings(), &[Predict, Corners], Corners),
            Topic::Order => all_or(cornered, &[Mean, Order], Order),
            Topic::Arcs if is_polygon => vec![Owner],
            Topic::Points if is_polygon => vec![Touch],
            Topic::Repair if is_polygon => vec![NoRepair],
            Topic::Arcs if cornered => vec![Owner, Radii, Stretch, Arc],
            Topic::Arcs => all_or(any, &[Radii, Stretch, Arc], Arc),
            Topic::Points => all_or(cornered, &[Touch, Share, Spacing], Spacing),
            Topic::Polygon if is_polygon => all_or(cornered, &[Tangent, Polygon], Polygon),
            Topic::Polygon => all_or(cornered, &[Normal, Tangent, Polygon], Polygon),
            Topic::Repair if analysis.is_repaired() => vec![Failure, Repair],
            Topic::Repair => all_or(
                cornered,
                &[Meet, Parallel, WrongSide, Repaired, NoRepair],
                NoRepair,
            ),
            Topic::Enclosure => all_or(
                cornered,
                &[Vertices, Unknowns, Between, Shrink, Least],
                Least,
            ),
            Topic::Refinement if cornered => {
                let mut all = rounds();
                all.extend([Search, Weights, Spread, Covariance, Invariance]);
                all.extend([Distances, Centers, Half, Proof]);
                all.extend((!is_polygon).then_some(Uses));
                all
            }
            Topic::Refinement => rounds(),
            Topic::Attempt if any => vec![Attempt, Reveal, Recap],
            Topic::Attempt => all_or(region.is_some(), &[Attempt, Reveal], Attempt),
        }
    }

    /// Whether this build can never show it: see [`HAS_TEXT`].
    #[inline(always)]
    pub(crate) fn is_left_out(self) -> bool {
        !HAS_TEXT && self.needs_text()
    }

    /// Whether only [`Guidance::Text`] lists it.
    #[inline(always)]
    pub(crate) fn needs_text(self) -> bool {
        use Substep::*;
        matches!(
            self,
            Mast | Region
                | Plan
                | Predict
                | Mean
                | Radii
                | Stretch
                | Share
                | Normal
                | Tangent
                | Meet
                | Parallel
                | WrongSide
                | Repaired
                | Vertices
                | Unknowns
                | Between
                | Search
                | Covariance
                | Invariance
                | Centers
                | Uses
                | Shrink
                | Weights
                | Spread
                | Distances
                | Half
                | Proof
                | Recap
        )
    }

    /// The line that stands over the picture. Those that only the full page shows are always English.
    pub(crate) fn caption(self, words: &Words) -> &str {
        match self {
            _ if self.is_left_out() => "",
            Self::Mast => "One mast confines the sensor to one ellipse.",
            Self::Region => "The sensor is where all the ellipses overlap.",
            Self::Goal => words.get("lesson.goal"),
            Self::Plan => "First a polygon, then an ellipse around it.",
            Self::Predict => "Is the ringed crossing a corner of the region?",
            Self::Corners => words.get("lesson.corners"),
            Self::Mean => "The mean of the corners lies in the region.",
            Self::Order => words.get("lesson.order"),
            Self::Owner => words.get("lesson.owner"),
            Self::Radii => "An ellipse has a centre and two radii.",
            Self::Stretch => "An ellipse is a stretched disc.",
            Self::Arc => words.get("lesson.arc"),
            Self::Touch => words.get("lesson.touch"),
            Self::Share => "An arc gets its share of the points for a full turn.",
            Self::Spacing => words.get("lesson.spacing"),
            Self::Normal => "The disc’s tangent gives the direction straight out.",
            Self::Tangent => "The whole region lies on one side of a tangent.",
            Self::Polygon => words.get("lesson.polygon"),
            Self::Meet => "Neighbouring tangents meet just outside the region.",
            Self::Parallel => "Another scene: half a turn apart, tangents never meet.",
            Self::WrongSide => "Another scene: farther apart, they meet on the wrong side.",
            Self::Repaired => "Another scene: one more point closes the polygon.",
            Self::NoRepair => words.get("lesson.no-repair"),
            Self::Failure | Self::Repair => words.get("lesson.repair"),
            Self::Vertices => "An ellipse around the vertices contains the region.",
            Self::Unknowns => "Five unknowns, and one inequality for each vertex.",
            Self::Between => "Between two ellipses of equal area lies a smaller one.",
            Self::Shrink => "Shrink the ellipse, and let no vertex out.",
            Self::Least => words.get("lesson.least"),
            Self::Round => words.get("lesson.round"),
            Self::Search => "Add the point that sticks out most, and fit again.",
            Self::Weights => "The pushes on the optimum balance.",
            Self::Spread => "Measure how far the points spread along a line.",
            Self::Covariance => "The spreads along all lines trace one ellipse, S.",
            Self::Invariance => "Stretch the points, and S stretches with them.",
            Self::Distances => "The radii of S measure the distances from the mean.",
            Self::Centers => "On the unit disc, the points cannot spread far.",
            Self::Half => "S fills at most half of any ellipse around the points.",
            Self::Proof => "S fills exactly half of the optimum.",
            Self::Uses => "The polygon is a bound in its own right.",
            Self::Attempt | Self::Reveal => words.get("lesson.attempt"),
            Self::Recap => "Corners, arcs, points, polygon, ellipse.",
        }
    }

    /// The method that it shows, whatever the scene's is.
    pub(crate) fn method(self) -> Method {
        use Substep::*;
        match self {
            Mast | Region | Goal | Search | Weights | Spread | Covariance | Invariance
            | Distances | Centers | Half | Proof | Attempt | Reveal => Method::Optimal,
            _ => Method::TangentPolygon,
        }
    }

    /// Whether the picture has an inset with the unit disc.
    pub(crate) fn has_inset(self) -> bool {
        use Substep::*;
        matches!(self, Stretch | Arc | Share | Spacing | Normal) || self.has_large_inset()
    }

    /// Whether that inset is what the text is about, and so gets half of the window.
    #[inline(always)]
    pub(crate) fn has_large_inset(self) -> bool {
        use Substep::*;
        HAS_TEXT && matches!(self, Unknowns | Invariance | Distances | Centers | Half)
    }
}
