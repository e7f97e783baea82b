//! The convex optimisation that the methods share. It knows nothing of regions.

pub(crate) mod active_set;
pub(crate) mod enclosing;
pub(crate) mod newton;
pub(crate) mod normalize;
pub(crate) mod quickhull;
