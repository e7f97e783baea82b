//! The crate's tests, through its public interface. One binary, so that they link once.

mod calculus;
mod checks;
mod closed_forms;
mod covariance_intersection;
mod degenerate;
mod enclose;
mod features;
mod forms;
mod half_planes;
mod input;
mod mixed;
mod paper;
mod precise;
mod promises;
mod properties;
mod relaxed;
mod relaxed_properties;
mod scenes;
