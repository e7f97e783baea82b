//! The lesson's steps, and the terms that their text uses.

use serde::Deserialize;
use vesica_scene::Step;

use crate::shape::Symbol;

/// What a step is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    Problem,
    Crossings,
    Order,
    Arcs,
    Points,
    Polygon,
    Repair,
    Enclosure,
    Refinement,
    Attempt,
}

impl From<Step> for Topic {
    fn from(step: Step) -> Self {
        use Topic::*;
        #[rustfmt::skip]
        let topics = [Problem, Crossings, Order, Arcs, Points, Polygon, Repair, Enclosure, Refinement, Attempt];
        topics[usize::from(step.number()) - 1]
    }
}

impl Topic {
    /// Whether its pictures have the points on the arcs, or something that is built from them.
    pub fn uses_m(self) -> bool {
        use Topic::*;
        matches!(self, Points | Polygon | Repair | Enclosure | Refinement)
    }

    /// Whether the reader can choose which arc is the example.
    pub fn has_example_arc(self) -> bool {
        matches!(self, Self::Arcs | Self::Points | Self::Polygon)
    }
}

/// Something that the lesson's text names, and its picture can highlight.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Term {
    Symbol(Symbol),
    Masts,
    Sensor,
    Ellipses,
    Region,
    Bound,
    Corners,
    Rejected,
    /// The crossing, the side or the half-plane that serves as the example.
    Example,
    Rays,
    /// The ellipse or the cut that the example side lies on.
    Owner,
    /// The input that rejects the example crossing, or that the side before the example lies on. In step 8,
    /// the two ellipses that are averaged.
    Other,
    Disc,
    Points,
    Tangents,
    Polygon,
    Contacts,
    Optimum,
    Attempt,
    Outside,
    /// The part of the polygon that is not in the region.
    Excess,
    /// The radii of the ellipse S.
    Deviations,
    /// The line that the spread is measured along, and the part of S that its bands have traced.
    Line,
    Trace,
    /// The band, or all the bands, that reach as far as the spread.
    Band,
    /// The dashed ellipses that came before the one on screen.
    Earlier,
}
