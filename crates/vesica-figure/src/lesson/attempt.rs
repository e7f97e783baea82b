//! The ellipse that a student shapes around the region, and how much of the region it covers.

use serde::Serialize;
use vesica::{Ellipse, Input, Intersection, MAX_ELLIPSES, Region, Side};
use vesica_scene::SceneEllipse;

use super::{step::LessonStep, substep::Substep};
use crate::{geometry::simplified_sides, number::round_within};

/// The first attempt is a circle whose radius is this share of the region's longer side: too small.
const FIRST_RADIUS: f64 = 0.42;
/// An ellipse that would have to grow by less than this share counts as containing the region.
const TOLERANCE: f64 = 1e-9;
/// Intersecting more sides than this would take over a frame, so the boundary is simplified first.
const MAX_SIDES: usize = 1000;
/// The simplified boundary looks exact if the region's diagonal is this many pixels.
const SIMPLIFIED_PIXELS: f64 = 400.0;

/// How the student's ellipse is doing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct AttemptFacts {
    /// cx, cy, rx, ry and angle.
    pub numbers: [f64; 5],
    pub area: f64,
    pub contains: bool,
    /// The share of the region's area that lies outside it.
    pub outside: f64,
    /// The same ellipse, scaled about its centre to just contain the region.
    pub fitted: [f64; 5],
}

impl AttemptFacts {
    pub(crate) fn new(step: LessonStep) -> Option<Self> {
        let ((it, ellipse), region) = (shown(step)?, step.analysis.region()?);
        let (coverage, reach) = (Coverage::of(region, &ellipse), region.reach(&ellipse));
        Some(Self {
            numbers: it.numbers(),
            area: ellipse.area(),
            contains: matches!(coverage, Coverage::All),
            outside: match coverage {
                Coverage::All => 0.0,
                Coverage::Part(part) => (1.0 - part.area() / region.area()).max(0.0),
                Coverage::Nothing => 1.0,
            },
            fitted: [it.cx, it.cy, it.rx * reach, it.ry * reach, it.angle],
        })
    }
}

/// The part of a region that an ellipse covers.
pub(crate) enum Coverage {
    All,
    Part(Box<Region>),
    Nothing,
}

impl Coverage {
    pub fn of(region: &Region, ellipse: &Ellipse) -> Self {
        if contains(ellipse, region) {
            return Self::All;
        }
        let sides = if region.sides().len() > MAX_SIDES {
            let [low, high] = region.bounding_box();
            simplified_sides(&mut region.sides(), SIMPLIFIED_PIXELS / low.distance(high))
        } else {
            region.sides().collect()
        };
        let input = |side: &Side| match side {
            Side::Arc(arc) => Input::Ellipse(*arc.ellipse()),
            Side::Edge(edge) => Input::HalfPlane(*edge.half_plane()),
        };
        let all = [Input::Ellipse(*ellipse)]
            .into_iter()
            .chain(sides.iter().map(input));
        match vesica::intersect_inputs(&Vec::from_iter(all.take(MAX_ELLIPSES))) {
            Ok(Intersection::Region(part)) => Self::Part(Box::new(part)),
            _ => Self::Nothing,
        }
    }
}

pub(crate) fn contains(ellipse: &Ellipse, region: &Region) -> bool {
    region.reach(ellipse) <= 1.0 + TOLERANCE
}

/// The attempt on screen, if this is its substep and there is a region to bound.
pub(crate) fn shown(step: LessonStep) -> Option<(SceneEllipse, Ellipse)> {
    let region = (step.analysis.region())
        .filter(|_| matches!(step.substep, Substep::Attempt | Substep::Reveal))?;
    let attempt = step.edited_attempt.cloned().unwrap_or_else(|| {
        let [low, high] = region.bounding_box();
        let (center, radius) = (
            low.midpoint(high),
            (high - low).max_element() * FIRST_RADIUS,
        );
        let [cx, cy, radius] =
            [center.x, center.y, radius].map(|it| round_within(it, radius / 100.0));
        SceneEllipse::new(cx, cy, radius, radius, 0.0)
    });
    let ellipse = attempt.to_ellipse().ok()?;
    Some((attempt, ellipse))
}
