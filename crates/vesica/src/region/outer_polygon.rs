//! A convex polygon known to hold the region, tightened by one tangent at a time.

use glam::DVec2;

use crate::lists::cyclic_pairs;
use crate::shapes::disc_map::DiscMap;

/// An input, as a constraint on points of the base disc.
#[derive(Clone, Copy)]
pub(super) struct Constraint {
    pub index: usize,
    pub disc_map: DiscMap,
}

#[derive(Clone, Copy)]
struct Vertex {
    at: DVec2,
    /// The input whose tangent runs from this vertex to the next.
    owner: usize,
}

/// Proof of emptiness: the tangents of these inputs enclose nothing.
pub(super) struct Infeasible(pub Vec<usize>);

/// A convex polygon in the base disc, whose sides are tangents of inputs.
#[derive(Clone)]
pub(super) struct OuterPolygon {
    vertices: Vec<Vertex>,
    /// Where the next cut writes its vertices, kept to save an allocation each time.
    buffer: Vec<Vertex>,
}

impl OuterPolygon {
    /// The square around the base ellipse, which has this index.
    pub fn around_base(owner: usize) -> Self {
        const HALF_SIDE: f64 = 1.0 + 1e-9;
        const USUAL_VERTICES: usize = 16;
        let mut vertices = Vec::with_capacity(USUAL_VERTICES);
        let corners = [(1.0, 1.0), (-1.0, 1.0), (-1.0, -1.0), (1.0, -1.0)];
        vertices.extend(corners.map(|corner| Vertex {
            at: DVec2::from(corner) * HALF_SIDE,
            owner,
        }));
        Self {
            vertices,
            buffer: Vec::with_capacity(USUAL_VERTICES),
        }
    }

    /// The vertex farthest from the constraint's centre, in the constraint's unit disc.
    pub fn farthest(&self, constraint: &Constraint) -> DVec2 {
        let mut best = (0.0, DVec2::ZERO);
        for vertex in &self.vertices {
            let image = constraint.disc_map.apply(vertex.at);
            if image.length_squared() > best.0 {
                best = (image.length_squared(), image);
            }
        }
        best.1
    }

    /// The lower left and upper right corners of the smallest upright box around the polygon.
    pub fn bounding_box(&self) -> [DVec2; 2] {
        let nothing = [DVec2::INFINITY, DVec2::NEG_INFINITY];
        (self.vertices.iter()).fold(nothing, |[low, high], it| [low.min(it.at), high.max(it.at)])
    }

    /// The inputs whose tangents are the polygon's sides.
    pub fn owners(&self) -> impl Iterator<Item = usize> {
        self.vertices.iter().map(|vertex| vertex.owner)
    }

    /// The centre of area. By Grünbaum's theorem, any line through it has at least 4/9 of the area
    /// on each side.
    pub fn centroid(&self) -> DVec2 {
        let apex = self.vertices[0].at;
        let (mut moment, mut total) = (DVec2::ZERO, 0.0);
        for side in self.vertices[1..].windows(2) {
            let (a, b) = (side[0].at - apex, side[1].at - apex);
            let area = a.perp_dot(b).abs();
            moment += (a + b) * area;
            total += area;
        }
        if total > 0.0 {
            apex + moment / (3.0 * total)
        } else {
            apex
        }
    }

    /// Clips the polygon to `normal · y ≤ limit`, with `y` in the constraint's unit disc. Leaves it
    /// unchanged if the result would have more than `max_vertices`.
    pub fn cut(
        &mut self,
        constraint: &Constraint,
        normal: DVec2,
        limit: f64,
        max_vertices: usize,
    ) -> Result<(), Infeasible> {
        let gradient = constraint.disc_map.map.matrix2.transpose() * normal;
        let offset = normal.dot(constraint.disc_map.map.translation) - limit;
        self.buffer.clear();
        let excess = |vertex: &Vertex| gradient.dot(vertex.at) + offset;
        let mut there = excess(&self.vertices[0]);
        for (vertex, next) in cyclic_pairs(&self.vertices) {
            let here = std::mem::replace(&mut there, excess(next));
            if here <= 0.0 {
                self.buffer.push(*vertex);
            }
            if (here <= 0.0) != (there <= 0.0) {
                let owner = if here <= 0.0 {
                    constraint.index
                } else {
                    vertex.owner
                };
                self.buffer.push(Vertex {
                    at: vertex.at + (next.at - vertex.at) * (here / (here - there)),
                    owner,
                });
            }
        }
        if self.buffer.is_empty() {
            return Err(Infeasible(
                self.owners().chain([constraint.index]).collect(),
            ));
        }
        if self.buffer.len() <= max_vertices {
            std::mem::swap(&mut self.vertices, &mut self.buffer);
        }
        Ok(())
    }
}
