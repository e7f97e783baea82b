//! A piece of a region's boundary: an arc or a straight edge.

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::{Arc, HalfPlane};

/// The part of a region's boundary between two corners.
#[derive(Clone, Copy, Debug, PartialEq)]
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
