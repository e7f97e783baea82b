//! The five ways to an ellipse around the region, one a file.

pub(crate) mod expanded;
pub(crate) mod optimal;
pub(crate) mod s_procedure;
mod sliding;
pub(crate) mod tangent_polygon;
pub(crate) mod ywcc16;
