//! Ellipses, half-planes and pieces of their outlines, and what can be computed from one or two of them.

pub(crate) mod arc;
mod bernstein;
mod calculus;
pub(crate) mod compensated;
pub(crate) mod crossings;
pub(crate) mod direction;
pub(crate) mod disc_line;
pub(crate) mod disc_map;
pub(crate) mod disjoint;
pub(crate) mod ellipse;
pub(crate) mod extrema;
mod forms;
pub(crate) mod half_plane;
pub(crate) mod input;
#[cfg(feature = "mint")]
mod interop;
pub(crate) mod near_copy;
pub(crate) mod outer_line;
mod polygon;
#[cfg(feature = "serde")]
pub(crate) mod serialize;
pub(crate) mod side;
