//! A piece of a region's boundary: an arc or a straight edge.

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::{Arc, HalfPlane};

/// The part of a region's boundary between two corners.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum Side {
    /// A piece of an ellipse's outline.
    Arc(Arc),
    /// A piece of a half-plane's line.
    Edge(Edge),
}

impl Side {
    /// The position in the input of the ellipse or half-plane that the side lies on.
    pub fn index(&self) -> usize {
        match self {
            Self::Arc(arc) => arc.index(),
            Self::Edge(edge) => edge.index,
        }
    }

    /// The point a `fraction` of the way from the start: of an arc's sweep, or of an edge's length.
    pub fn point_at(&self, fraction: f64) -> DVec2 {
        match self {
            Self::Arc(arc) => arc.point_at(fraction),
            Self::Edge(edge) => edge.ends[0].lerp(edge.ends[1], fraction),
        }
    }

    /// [`Side::point_at`] 0, without trigonometry.
    pub(crate) fn start(&self) -> DVec2 {
        match self {
            Self::Arc(arc) => arc.ellipse().from_disc(arc.ends()[0]),
            Self::Edge(edge) => edge.ends[0],
        }
    }
}

/// The lower left and upper right corners of the smallest upright box around arcs and points.
pub(crate) fn bounding_box(arcs: &[Arc], points: &mut dyn Iterator<Item = DVec2>) -> [DVec2; 2] {
    let extremes = arcs.iter().flat_map(|arc| {
        let map = arc.ellipse().matrix();
        let (along_x, along_y) = (map.row(0).normalize(), map.row(1).normalize());
        [along_x, along_y, -along_x, -along_y]
            .into_iter()
            .filter(|&at| arc.spans(at))
            .chain(arc.ends())
            .map(|at| arc.ellipse().from_disc(at))
    });
    extremes.chain(points).fold(
        [DVec2::INFINITY, DVec2::NEG_INFINITY],
        |[low, high], point| [low.min(point), high.max(point)],
    )
}

/// A piece of the line of one input half-plane, which is on its left.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub struct Edge {
    pub(crate) index: usize,
    pub(crate) half_plane: HalfPlane,
    pub(crate) ends: [DVec2; 2],
    /// Its position among the region's sides, which is also that of the corner where it starts.
    pub(crate) position: usize,
}

impl Edge {
    /// The position of the edge's half-plane in the input.
    pub fn index(&self) -> usize {
        self.index
    }

    /// The half-plane that the edge lies on.
    pub fn half_plane(&self) -> &HalfPlane {
        &self.half_plane
    }

    /// The corners where it starts and ends.
    pub fn ends(&self) -> [DVec2; 2] {
        self.ends
    }
}
