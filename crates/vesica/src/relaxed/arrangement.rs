//! The inputs' outlines, and the stretches of one outline that another input rejects.
//!
//! A *position* on an ellipse's outline is a pseudo-angle on its unit circle. On a line it is the
//! distance along it, with the half-plane on the left, from its nearest point to the origin.

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::lists::{Keyed, at_least, cyclic_pairs, sorted};
use crate::shapes::compensated::dot_plus;
use crate::shapes::crossings::OutlineCrossings;
use crate::shapes::direction::{FULL_TURN, from_pseudo_angle, pseudo_angle};
use crate::shapes::disc_line::{DiscLine, MAX_TANGENT_DEPTH};
use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::shapes::input::ellipses_among;
use crate::shapes::near_copy;
use crate::{Arc, Edge, Ellipse, Error, HalfPlane, Input, MAX_RELAXED_INPUTS, Side};

/// A loose sweep grows each input by this many error bounds. One would keep every true point. This
/// many also keep the point that a plain intersection finds where it grows all its inputs to touch.
pub(super) const MARGIN: f64 = 16.0;
/// As [`MARGIN`], for the rounding in a line's offset, which grows with the coordinates.
const OFFSET_MARGIN: f64 = 4.0;
/// The weight of an input that always holds. It is more than any number of outliers.
pub(super) const CERTAIN: i32 = MAX_RELAXED_INPUTS as i32;
/// The most by which rounding separates two pseudo-angles of one direction.
pub(super) const ANGLE_ERROR: f64 = 2.0 * ROUNDING;

/// How a sweep takes the inputs other than its own.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fit {
    /// Grown by [`MARGIN`], so that they reject only what is certainly outside them.
    Loose,
    /// As they are. Of two equal inputs, the earlier counts as just inside the later.
    Tight,
}

/// A stretch of the outline of one input. On an ellipse, `to` may be up to a turn past [`FULL_TURN`].
#[derive(Clone, Copy)]
pub(super) struct Stretch {
    pub input: usize,
    pub from: f64,
    pub to: f64,
}

/// Takes the first and last position of a rejected stretch. Either may be infinite.
type Reject<'a> = &'a mut dyn FnMut(f64, f64);

const INFINITY: f64 = f64::INFINITY;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub(super) struct Arrangement {
    pub inputs: Vec<Input>,
    /// What each input adds to the count of a point that it rejects: 1 or [`CERTAIN`].
    pub weights: Vec<i32>,
    /// The median of the ellipses' centres, so that a distant outlier costs the lines no digits.
    pub origin: DVec2,
    /// No ellipse reaches farther than this from the origin.
    extent: f64,
    /// The least of the ellipses' longer radii.
    least_size: f64,
}

impl Arrangement {
    pub fn new(inputs: &[Input], trusted: &[usize]) -> Result<Self, Error> {
        let ellipses = ellipses_among(inputs);
        if ellipses.is_empty() {
            return Err(Error::OnlyHalfPlanes);
        }
        let mut weights = Vec::from_iter(inputs.iter().map(|input| match input {
            Input::Ellipse(_) => 1,
            Input::HalfPlane(_) => CERTAIN,
        }));
        for &index in trusted {
            let expected = "the index of an input";
            Error::check("trusted", index as f64, index < inputs.len(), expected)?;
            weights[index] = CERTAIN;
        }
        let median = |axis: usize| {
            let keyed = ellipses.iter().map(|it| Keyed::new(it.center()[axis], 0));
            sorted(keyed.collect())[ellipses.len() / 2].key
        };
        let origin = DVec2::new(median(0), median(1));
        let (mut extent, mut least_size) = (0.0, INFINITY);
        for ellipse in &ellipses {
            let size = ellipse.radii().max_element();
            extent = at_least(ellipse.center().distance(origin) + size, extent);
            least_size = size.min(least_size);
        }
        Ok(Self {
            inputs: inputs.to_vec(),
            weights,
            origin,
            extent,
            least_size,
        })
    }

    /// Whether the input is an ellipse that may be an outlier.
    pub fn is_doubted(&self, index: usize) -> bool {
        self.weights[index] == 1
    }

    /// How many ellipses may be outliers.
    pub fn doubted(&self) -> usize {
        self.weights.iter().filter(|&&weight| weight == 1).count()
    }

    /// The vector from `anchor` to a position on an outline. It keeps its digits if the two are close.
    #[inline(never)]
    pub fn offset(&self, input: usize, position: f64, anchor: DVec2) -> DVec2 {
        match &self.inputs[input] {
            Input::Ellipse(it) => it.center() - anchor + it.vector_from_disc(on_circle(position)),
            Input::HalfPlane(it) => {
                self.origin - anchor + it.normal().rotate(DVec2::new(self.depth(it), position))
            }
        }
    }

    /// The point at a position on an outline.
    pub fn point(&self, input: usize, position: f64) -> DVec2 {
        self.offset(input, position, DVec2::ZERO)
    }

    /// The length to which the rounding errors of a stretch are in proportion.
    pub fn size(&self, stretch: &Stretch) -> f64 {
        match &self.inputs[stretch.input] {
            Input::Ellipse(it) => it.radii().max_element(),
            Input::HalfPlane(it) => {
                self.least_size + self.depth(it).abs() + stretch.from.abs() + stretch.to.abs()
            }
        }
    }

    /// About how long a stretch is, as a share of its [`size`](Self::size).
    pub fn share(&self, stretch: &Stretch) -> f64 {
        match self.inputs[stretch.input] {
            Input::Ellipse(_) => stretch.to - stretch.from,
            Input::HalfPlane(_) => (stretch.to - stretch.from) / self.size(stretch),
        }
    }

    /// Whether a stretch is the whole outline of an ellipse, to within rounding.
    pub fn is_whole(&self, stretch: &Stretch) -> bool {
        self.share(stretch) >= FULL_TURN - 2.0 * ANGLE_ERROR
    }

    /// A stretch, which must be longer than [`ANGLE_ERROR`], as the side at `position` of a loop.
    pub fn side(&self, stretch: &Stretch, position: usize) -> Side {
        let &Stretch { input, from, to } = stretch;
        match self.inputs[input] {
            Input::Ellipse(it) if self.is_whole(stretch) => Side::Arc(Arc::whole(input, it)),
            Input::Ellipse(it) => Side::Arc(Arc::new(input, it, [on_circle(from), on_circle(to)])),
            Input::HalfPlane(half_plane) => Side::Edge(Edge {
                index: input,
                half_plane,
                ends: [self.point(input, from), self.point(input, to)],
                position,
            }),
        }
    }

    /// Gives `reject` each stretch of the outline of input `outline` that is outside input `other`.
    pub fn rejections(&self, outline: usize, other: usize, fit: Fit, reject: Reject) {
        let wins_tie = other < outline;
        match (&self.inputs[outline], &self.inputs[other]) {
            (Input::Ellipse(a), Input::Ellipse(b)) => arcs_outside(a, b, fit, wins_tie, reject),
            (Input::Ellipse(a), Input::HalfPlane(b)) => arc_beyond(a, b, fit, reject),
            (Input::HalfPlane(a), Input::Ellipse(b)) => self.rays_outside(a, b, fit, reject),
            (Input::HalfPlane(a), Input::HalfPlane(b)) => {
                self.ray_beyond(a, b, fit, wins_tie, reject);
            }
        }
    }

    /// How far the origin is inside a half-plane.
    fn depth(&self, half_plane: &HalfPlane) -> f64 {
        -half_plane.distance(self.origin)
    }

    /// The parts of a line that are outside an ellipse.
    fn rays_outside(&self, half_plane: &HalfPlane, ellipse: &Ellipse, fit: Fit, reject: Reject) {
        let line = DiscLine::new(ellipse, half_plane);
        let center = ellipse.center() - self.origin;
        let (radius, padding) = match fit {
            Fit::Loose => {
                let terms = (center.abs() + ellipse.span()).element_sum();
                (1.0 + line_margin(&line), MARGIN * ROUNDING * terms)
            }
            Fit::Tight if !is_secant(&line) => return reject(-INFINITY, INFINITY),
            Fit::Tight => (1.0, 0.0),
        };
        let Some(ends) = chord(line.normal, line.offset, radius) else {
            return reject(-INFINITY, INFINITY);
        };
        let along = half_plane.normal().perp();
        let position = |end| along.dot(center + ellipse.vector_from_disc(end));
        reject(-INFINITY, position(ends[0]) - padding);
        reject(position(ends[1]) + padding, INFINITY);
    }

    /// The part of the line of `a` that is outside `b`.
    fn ray_beyond(&self, a: &HalfPlane, b: &HalfPlane, fit: Fit, wins_tie: bool, reject: Reject) {
        let (normal, own, other) = (a.normal(), self.depth(a), self.depth(b));
        let sign = normal.dot(b.normal()).signum();
        // The distance outside `b` is `start + slope · position`. Both come from differences, so that
        // two lines that nearly coincide agree on which is the inner one.
        let start = (sign * own - other) + (b.normal() - normal * sign).dot(normal) * own;
        let slope = dot_plus(normal.perp(), b.normal(), 0.0).0;
        let margin = MARGIN * ROUNDING * (own.abs() + other.abs())
            + OFFSET_MARGIN * f64::EPSILON * self.origin.abs().element_sum();

        let is_parallel = slope.abs() <= MARGIN * ROUNDING;
        // A strip of no width keeps both its edges, even if rounding has swapped them.
        let is_all_outside = if is_parallel && (fit == Fit::Loose || sign < 0.0) {
            start > margin + (slope.abs() + ROUNDING) * self.extent
        } else if slope == 0.0 {
            start > 0.0 || (start == 0.0 && wins_tie)
        } else {
            let mut crossing = -start / slope;
            if fit == Fit::Loose {
                crossing += (margin + MARGIN * ROUNDING * crossing.abs()) / slope;
            }
            return match slope > 0.0 {
                true => reject(crossing, INFINITY),
                false => reject(-INFINITY, crossing),
            };
        };
        if is_all_outside {
            reject(-INFINITY, INFINITY);
        }
    }
}

/// The arcs of `outline` that are outside `other`.
fn arcs_outside(outline: &Ellipse, other: &Ellipse, fit: Fit, wins_tie: bool, reject: Reject) {
    let disc_map = DiscMap::new(outline, other);
    let found = match fit {
        Fit::Loose => OutlineCrossings::under(&disc_map.grown(MARGIN)),
        Fit::Tight => near_copy::crossings(outline, other, &disc_map, wins_tie)
            .unwrap_or_else(|| OutlineCrossings::under(&disc_map)),
    };
    if found.crossings.is_empty() && found.partly_outside {
        reject(-INFINITY, INFINITY);
    }
    for (leaving, entering) in cyclic_pairs(&found.crossings) {
        if !leaving.enters {
            reject_arc(leaving.at, entering.at, fit, reject);
        }
    }
}

/// The arc of `outline` that is outside a half-plane.
fn arc_beyond(outline: &Ellipse, half_plane: &HalfPlane, fit: Fit, reject: Reject) {
    let line = DiscLine::new(outline, half_plane);
    let offset = match fit {
        Fit::Loose => line.offset + line_margin(&line),
        Fit::Tight if is_secant(&line) => line.offset,
        Fit::Tight => line.offset.signum(),
    };
    match chord(line.normal, offset, 1.0) {
        Some([from, to]) => reject_arc(from, to, fit, reject),
        None if offset < 0.0 => reject(-INFINITY, INFINITY),
        None => {}
    }
}

/// Rejects the counter-clockwise arc between two points of the unit circle.
fn reject_arc(from: DVec2, to: DVec2, fit: Fit, reject: Reject) {
    let (from, to) = (pseudo_angle(from), pseudo_angle(to));
    if to < from {
        reject(from, INFINITY);
        reject(-INFINITY, to);
    } else if fit == Fit::Tight && to - from <= ANGLE_ERROR {
        // The other input is a speck on this outline, and rounding has swapped its two crossings.
        reject(-INFINITY, INFINITY);
    } else {
        reject(from, to);
    }
}

/// How far a loose sweep moves a line, in the disc of an ellipse.
fn line_margin(line: &DiscLine) -> f64 {
    MARGIN * line.error_bound + OFFSET_MARGIN * line.tolerance
}

/// Whether the line cuts the unit disc by more than rounding.
fn is_secant(line: &DiscLine) -> bool {
    line.offset.abs() < 1.0 - line.tolerance.min(MAX_TANGENT_DEPTH)
}

/// Where the line `normal · u = offset` enters and leaves a disc around the origin.
fn chord(normal: DVec2, offset: f64, radius: f64) -> Option<[DVec2; 2]> {
    let half = ((radius - offset) * (radius + offset)).sqrt();
    let end = |along| normal.rotate(DVec2::new(offset, along));
    (half > 0.0).then(|| [end(-half), end(half)])
}

/// The point of the unit circle at a position, which may be up to a turn out of range.
fn on_circle(position: f64) -> DVec2 {
    from_pseudo_angle(position - FULL_TURN * (position / FULL_TURN).floor()).normalize()
}
