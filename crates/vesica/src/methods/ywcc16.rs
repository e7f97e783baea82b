//! The method of Yousefi, Wymeersch, Chang and Champagne (2016), which the paper improves on.
//!
//! It takes m evenly spaced points on every ellipse, keeps those in the region, and encloses the
//! polygon of their tangents. Too few may be kept for that polygon to close.

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2};

use crate::direction::{self, bearing};
use crate::enclosing::Enclosure;
use crate::frame::Frame;
use crate::lists::cyclic_pairs;
use crate::pullback::{Pullback, Side};
use crate::{Construction, Outcome, Region};

/// Tangents within this many radians of each other are parallel, and a point this close to the end
/// of its arc, relative to the sweep, is on it.
const SNAP: f64 = 1e-9;
/// The most point-in-ellipse tests spent on ellipses that own no arc.
const MAX_TESTS: usize = 1 << 23;

/// The points that [`Method::Ywcc16`](crate::Method::Ywcc16) keeps, and their polygon.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-serde",
    derive(serde::Serialize, serde::Deserialize)
)]
#[non_exhaustive]
pub struct Ywcc16 {
    /// The points in the region, counter-clockwise. Every other point, at parameter `2πk/m` of any
    /// input, was dropped.
    pub kept: Vec<Sample>,
    /// Where neighbouring tangents cross, counter-clockwise. Empty if the polygon is open.
    pub vertices: Vec<DVec2>,
    /// The polygon's area, if it is closed.
    pub area: Option<f64>,
}

/// A kept point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(
    feature = "internal-serde",
    derive(serde::Serialize, serde::Deserialize)
)]
#[non_exhaustive]
pub struct Sample {
    /// The index of its ellipse.
    pub ellipse: usize,
    /// Its number on that ellipse: the parameter is `2πk/m`.
    pub k: u32,
    /// The point.
    pub point: DVec2,
    /// The unit tangent. The polygon is on its left.
    pub tangent: DVec2,
}

/// A sample's tangent in the region's [`Frame`], where "parallel" does not depend on the scene's aspect.
struct Line {
    sample: Sample,
    point: DVec2,
    heading: DVec2,
    bearing: f64,
}

pub(crate) fn bound(region: &Region, m: u32) -> Outcome {
    let mut picks = picks_on_arcs(region, m);
    let complete = add_touching_picks(region, m, &mut picks);
    let round = Frame::new(region).map_or(DAffine2::IDENTITY, |frame| frame.to_base);
    let lines = tangents(region, m, &picks, round.inverse());
    let mut polygon = Ywcc16 {
        kept: lines.iter().map(|line| line.sample).collect(),
        vertices: Vec::new(),
        area: None,
    };

    let vertices: Option<Vec<DVec2>> = cyclic_pairs(&lines)
        .map(|(a, b)| Some(round.transform_point2(vertex(a, b)?)))
        .collect();
    let Some(vertices) = vertices.filter(|vertices| vertices.len() >= 3) else {
        return Outcome::Unbounded(polygon);
    };
    polygon.area = Some(region.polygon_area(&vertices));
    polygon.vertices = vertices
        .iter()
        .map(|&vertex| region.base.from_disc(vertex))
        .collect();
    let found =
        Enclosure::new(&region.base, &vertices).map(|it| (it.ellipse, it.converged && complete));
    Outcome::Bounded(region.guarantee(found, Construction::Ywcc16(polygon)))
}

fn on_disc(k: u32, m: u32) -> DVec2 {
    direction::from_degrees(360.0 * f64::from(k) / f64::from(m))
}

/// The ellipse and number of each point that falls on an arc of the region.
fn picks_on_arcs(region: &Region, m: u32) -> Vec<(usize, u32)> {
    let mut picks = Vec::new();
    for arc in region.arcs().iter().filter(|_| m > 0) {
        let [start, sweep] = [arc.start(), arc.sweep()].map(|angle| angle * f64::from(m) / TAU);
        let (first, last) = (
            (start - SNAP * sweep).ceil() as u32,
            (start + sweep + SNAP * sweep) as u32,
        );
        picks.extend(
            (first..=last)
                .take(m as usize)
                .map(|k| (arc.index(), k % m)),
        );
    }
    picks
}

/// Adds the points of ellipses that own no arc but reach the region, as a duplicate does. Returns
/// false if there were too many to try; the polygon then still holds the region.
fn add_touching_picks(region: &Region, m: u32, picks: &mut Vec<(usize, u32)>) -> bool {
    let mut owns = vec![false; region.ellipses().len()];
    region
        .arcs()
        .iter()
        .for_each(|arc| owns[arc.index()] = true);
    let circle: Vec<DVec2> = (0..m).map(|k| on_disc(k, m)).collect();
    let mut tests = 0;
    for &index in region.near.iter().filter(|&&index| !owns[index]) {
        let mut survivors: Vec<u32> = (0..m).collect();
        for arc in region.arcs() {
            tests += survivors.len();
            let pullback = Pullback::new(&region.ellipses()[index], arc.ellipse());
            survivors
                .retain(|&k| pullback.side(pullback.apply(circle[k as usize])) != Side::Outside);
            if survivors.is_empty() {
                break;
            }
        }
        // A kept point goes on to cost about as much as this many tests.
        tests += 64 * survivors.len();
        if tests > MAX_TESTS {
            return false;
        }
        picks.extend(survivors.iter().map(|&k| (index, k)));
    }
    true
}

/// The tangents at the picks in order of their direction, each line once.
fn tangents(region: &Region, m: u32, picks: &[(usize, u32)], into_round: DAffine2) -> Vec<Line> {
    let line = |&(index, k): &(usize, u32)| {
        let (ellipse, at) = (&region.ellipses()[index], on_disc(k, m));
        let map = into_round * Pullback::new(ellipse, &region.base).map;
        let heading = map.transform_vector2(at.perp()).normalize_or(DVec2::X);
        let tangent = ellipse.vector_from_disc(at.perp()).normalize_or(DVec2::X);
        let sample = Sample {
            ellipse: index,
            k,
            point: ellipse.from_disc(at),
            tangent,
        };
        Line {
            sample,
            point: map.transform_point2(at),
            heading,
            bearing: bearing(heading),
        }
    };
    let mut lines: Vec<Line> = picks.iter().map(line).collect();
    lines.sort_unstable_by(|a, b| a.bearing.total_cmp(&b.bearing));
    lines.dedup_by(|a, b| a.heading.distance(b.heading) < SNAP && a.point.distance(b.point) < SNAP);
    lines
}

/// Where a tangent meets the next. `None` if it turns half a circle or more, leaving the polygon open.
fn vertex(a: &Line, b: &Line) -> Option<DVec2> {
    let (sin, cos) = (a.heading.perp_dot(b.heading), a.heading.dot(b.heading));
    let chord = b.point - a.point;
    let distance = chord.perp_dot(b.heading) / sin;
    if cos > 0.0 && sin > -SNAP {
        // Nearly parallel lines meet anywhere by rounding, but these must between their points.
        Some(a.point + a.heading * distance.max(0.0).min(chord.length()))
    } else {
        (sin > SNAP).then(|| a.point + a.heading * distance)
    }
}
