//! The intersection of ellipses in the plane, and the smallest ellipse around it.

mod ellipse;
mod error;
mod forms;
mod options;

pub use ellipse::Ellipse;
pub use error::{Error, MAX_ELLIPSES, MAX_LENGTH, MAX_M, MIN_RADIUS};
pub use glam::{DMat2, DVec2};
pub use options::{Method, Options};
