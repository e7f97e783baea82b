//! A convex polygon as half-planes.

use std::f64::consts::TAU;

use glam::DVec2;

use crate::lists::cyclic_pairs;
use crate::shapes::disc_map::ROUNDING;
use crate::{Error, HalfPlane, MAX_LENGTH};

/// A vertex, with its position in the caller's list and the edges that arrive and leave.
struct Vertex {
    index: usize,
    at: DVec2,
    edges: [DVec2; 2],
}

impl HalfPlane {
    /// A half-plane for each edge of a convex polygon, in order. The vertices may run either way
    /// round. A repeated vertex is skipped, and so is one where the outline runs straight on.
    ///
    /// ```
    /// use vesica::{DVec2, HalfPlane};
    ///
    /// let triangle = HalfPlane::polygon(&[DVec2::ZERO, DVec2::X, DVec2::Y])?;
    /// assert_eq!(triangle[0], HalfPlane::new(DVec2::NEG_Y, 0.0)?);
    /// # Ok::<(), vesica::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the polygon is not convex or has no area, or a coordinate is not finite or is past
    /// [`MAX_LENGTH`]. The error names the vertex at fault.
    pub fn polygon(vertices: &[DVec2]) -> Result<Vec<Self>, Error> {
        let mut size: f64 = 0.0;
        for (index, vertex) in vertices.iter().enumerate() {
            if !vertex.abs().cmple(DVec2::splat(MAX_LENGTH)).all() {
                let problem = "must be finite, with coordinates from -1e50 to 1e50";
                return Err(Error::Vertex { index, problem });
            }
            size = size.max(vertex.abs().max_element());
        }
        let fan = cyclic_pairs(vertices).map(|(a, b)| (a - vertices[0]).perp_dot(b - vertices[0]));
        let orientation = fan.sum::<f64>().signum();
        let tolerance = ROUNDING * size;
        let corners = corners(&distinct(vertices, tolerance), orientation, tolerance)?;
        let edge = |(&from, &to): (&DVec2, &DVec2)| {
            let normal = (from - to).perp().normalize() * orientation;
            let [a, b] = [from, to].map(|end| Self::beyond(end, normal, 0.0));
            if a.offset > b.offset { a } else { b }
        };
        Ok(cyclic_pairs(&corners).map(edge).collect())
    }
}

/// The vertices that are more than `tolerance` from the next.
fn distinct(vertices: &[DVec2], tolerance: f64) -> Vec<Vertex> {
    let kept: Vec<usize> = (cyclic_pairs(vertices).enumerate())
        .filter_map(|(index, (here, next))| (here.distance(*next) > tolerance).then_some(index))
        .collect();
    let vertex = |position: usize| {
        let [before, at, after] =
            [kept.len() - 1, 0, 1].map(|step| vertices[kept[(position + step) % kept.len()]]);
        Vertex {
            index: kept[position],
            at,
            edges: [at - before, after - at],
        }
    };
    (0..kept.len()).map(vertex).collect()
}

/// The vertices at which the outline turns. `orientation` is 1 if it runs counter-clockwise, and −1
/// otherwise. A vertex may be `tolerance` inside the line of its neighbours.
fn corners(vertices: &[Vertex], orientation: f64, tolerance: f64) -> Result<Vec<DVec2>, Error> {
    let is_straight = |vertex: &Vertex| {
        let [arriving, leaving] = vertex.edges;
        arriving.perp_dot(leaving).abs() <= tolerance * (arriving.length() + leaving.length())
    };
    if vertices.iter().all(is_straight) {
        return Err(Error::FlatPolygon);
    }
    let (mut corners, mut turned) = (Vec::new(), 0.0);
    for vertex in vertices {
        let (index, [arriving, leaving]) = (vertex.index, vertex.edges);
        let (sin, cos) = (
            arriving.perp_dot(leaving) * orientation,
            arriving.dot(leaving),
        );
        if sin > 0.0 {
            corners.push(vertex.at);
            turned += sin.atan2(cos);
        } else if cos < 0.0 || !is_straight(vertex) {
            let problem = "turns the wrong way, so the polygon is not convex";
            return Err(Error::Vertex { index, problem });
        }
        // A closed outline makes a whole number of turns, and a convex one makes just one.
        if turned > 1.5 * TAU {
            let problem = "is on a second loop of the outline, so the polygon is not convex";
            return Err(Error::Vertex { index, problem });
        }
    }
    Ok(corners)
}
