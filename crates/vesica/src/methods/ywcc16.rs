//! The method of Yousefi, Wymeersch, Chang and Champagne (2016), which the paper improves on.
//!
//! It takes m evenly spaced points on every ellipse, keeps those in the region, and encloses the
//! polygon of their tangents. Too few may be kept for that polygon to close. A straight edge is its
//! own tangent, so it is always a side of the polygon.

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2};
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::MAX_AREA_ERROR;
use crate::lists::cyclic_pairs;
use crate::region::frame::Frame;
use crate::shapes::direction::{self, position_of_least_angle, pseudo_angle};
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::{DiscMap, Location};
use crate::solver::enclosing::Enclosure;
use crate::{Bound, Construction, Edge, Outcome, Region};

/// Tangents within this many radians of each other are parallel, and a point this close to the end
/// of its arc, relative to the sweep, is on it.
const SNAP: f64 = 1e-9;
/// The most point-in-ellipse tests spent on ellipses that own no arc.
const MAX_TESTS: usize = 1 << 23;

/// The points that [`Method::Ywcc16`](crate::Method::Ywcc16) keeps, and their polygon.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Ywcc16 {
    /// Those of the points at parameters `2πk/m` that are in the region, counter-clockwise.
    pub kept: Vec<Sample>,
    /// Where neighbouring tangents and edges cross, counter-clockwise. Empty if the polygon is open.
    pub vertices: Vec<DVec2>,
    /// The polygon's area, if it is closed.
    pub area: Option<f64>,
}

/// A kept point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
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

/// A tangent in the region's [`Frame`], where "parallel" does not depend on the scene's aspect.
struct Line {
    /// `None` for the line of an edge.
    sample: Option<Sample>,
    point: DVec2,
    direction: DVec2,
    pseudo_angle: f64,
}

impl Line {
    fn new(sample: Option<Sample>, point: DVec2, direction: DVec2) -> Self {
        Self {
            sample,
            point,
            direction,
            pseudo_angle: pseudo_angle(direction),
        }
    }
}

pub(super) fn bound(region: &Region, m: u32) -> Outcome {
    let mut kept = samples_on_arcs(region, m);
    let complete = add_touching_samples(region, m, &mut kept);
    let frame = Frame::new(region);
    let is_resolved = (frame.as_ref()).is_some_and(|frame| frame.error_bound <= MAX_AREA_ERROR);
    let to_base = frame.map_or(DAffine2::IDENTITY, |frame| frame.to_base);
    let lines = tangents(region, m, &kept, &to_base);
    let mut polygon = Ywcc16 {
        kept: lines.iter().filter_map(|line| line.sample).collect(),
        vertices: Vec::new(),
        area: None,
    };

    let vertices: Option<Vec<DVec2>> = cyclic_pairs(&lines)
        .map(|(a, b)| Some(to_base.transform_point2(vertex(a, b)?)))
        .collect();
    let Some(vertices) = vertices.filter(|vertices| vertices.len() >= 3) else {
        return Outcome::Unbounded(polygon);
    };
    polygon.area = Some(region.base.polygon_area(&vertices));
    polygon.vertices = vertices
        .iter()
        .map(|&vertex| region.base.from_disc(vertex))
        .collect();
    let found = Enclosure::new(&region.base, &vertices)
        .map(|it| (it.ellipse, it.converged && complete && is_resolved));
    Outcome::Bounded(Bound::around(region, found, Construction::Ywcc16(polygon)))
}

fn on_disc(k: u32, m: u32) -> DVec2 {
    direction::from_degrees(360.0 * f64::from(k) / f64::from(m))
}

/// The ellipse's index and the number k of each sample that falls on an arc of the region.
fn samples_on_arcs(region: &Region, m: u32) -> Vec<(usize, u32)> {
    let mut kept = Vec::new();
    for arc in region.arcs().iter().filter(|_| m > 0) {
        let [start, sweep] = [arc.start(), arc.sweep()].map(|angle| angle * f64::from(m) / TAU);
        let first = (start - SNAP * sweep).ceil() as u32;
        let last = (start + sweep + SNAP * sweep) as u32;
        let numbers = (first..=last).take(m as usize);
        kept.extend(numbers.map(|k| (arc.index(), k % m)));
    }
    kept
}

/// Adds the points of ellipses that own no arc but reach the region, as a duplicate does. Returns
/// false if there were too many to try; the polygon then still holds the region.
fn add_touching_samples(region: &Region, m: u32, kept: &mut Vec<(usize, u32)>) -> bool {
    let mut owns = vec![false; region.inputs().len()];
    for arc in region.arcs() {
        owns[arc.index()] = true;
    }
    let circle: Vec<DVec2> = (0..m).map(|k| on_disc(k, m)).collect();
    let mut tests = 0;
    for &index in region.near.iter().filter(|&&index| !owns[index]) {
        let Some(ellipse) = region.inputs().get(index).as_ellipse() else {
            continue;
        };
        let mut inside: Vec<u32> = (0..m).collect();
        let arcs = (region.arcs().iter()).map(|arc| DiscMap::new(&ellipse, arc.ellipse()));
        let edges = (region.edges.iter())
            .map(|edge| DiscLine::new(&ellipse, edge.half_plane()).to_disc_map());
        for disc_map in arcs.chain(edges) {
            tests += inside.len();
            inside.retain(|&k| {
                disc_map.locate(disc_map.apply(circle[k as usize])) != Location::Outside
            });
            if inside.is_empty() {
                break;
            }
        }
        // The later work on a kept point costs about as much as 64 tests.
        tests += 64 * inside.len();
        if tests > MAX_TESTS {
            return false;
        }
        kept.extend(inside.iter().map(|&k| (index, k)));
    }
    true
}

/// The tangents at the kept samples and the lines of the edges, sorted by direction and without duplicates.
fn tangents(region: &Region, m: u32, kept: &[(usize, u32)], to_base: &DAffine2) -> Vec<Line> {
    let from_base = to_base.inverse();
    let line = |&(index, k): &(usize, u32)| {
        let (ellipse, at) = (&region.inputs().get(index).as_ellipse()?, on_disc(k, m));
        let map = from_base * DiscMap::new(ellipse, &region.base).map;
        let direction = map.transform_vector2(at.perp()).normalize_or(DVec2::X);
        let tangent = ellipse.vector_from_disc(at.perp()).normalize_or(DVec2::X);
        let sample = Sample {
            ellipse: index,
            k,
            point: ellipse.from_disc(at),
            tangent,
        };
        Some(Line::new(Some(sample), map.transform_point2(at), direction))
    };
    let edge_line = |edge: &Edge| {
        let [from, to] =
            [0, 1].map(|step| region.corners[(edge.position + step) % region.corners.len()]);
        let along = DiscLine::new(&region.base, edge.half_plane()).normal.perp();
        let direction = from_base.transform_vector2(along).normalize_or(DVec2::X);
        Line::new(
            None,
            from_base.transform_point2(from.midpoint(to)),
            direction,
        )
    };
    let mut lines = Vec::with_capacity(kept.len() + region.edges.len());
    lines.extend(kept.iter().filter_map(line));
    lines.extend(region.edges.iter().map(edge_line));
    lines.sort_unstable_by(|a, b| a.pseudo_angle.total_cmp(&b.pseudo_angle));
    lines.dedup_by(|a, b| {
        a.direction.distance(b.direction) < SNAP && a.point.distance(b.point) < SNAP
    });
    // Rounding can turn the frame, so the list starts from a direction in the plane.
    let in_plane = region.base.matrix() * to_base.matrix2;
    let first = position_of_least_angle(lines.iter().map(|line| in_plane * line.direction));
    lines.rotate_left(first);
    lines
}

/// Where a tangent meets the next. `None` if it turns half a circle or more, leaving the polygon open.
fn vertex(a: &Line, b: &Line) -> Option<DVec2> {
    let sin = a.direction.perp_dot(b.direction);
    let cos = a.direction.dot(b.direction);
    let chord = b.point - a.point;
    let distance = chord.perp_dot(b.direction) / sin;
    if cos > 0.0 && sin > -SNAP {
        // Rounding can put the crossing of nearly parallel lines anywhere. Tangents of a convex
        // region cross between their two points, so clamp it there.
        Some(a.point + a.direction * distance.max(0.0).min(chord.length()))
    } else {
        (sin > SNAP).then(|| a.point + a.direction * distance)
    }
}
