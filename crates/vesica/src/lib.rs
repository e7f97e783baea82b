#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod arc;
mod bound;
mod crossings;
mod direction;
mod ellipse;
mod enclosing;
mod error;
mod extrema;
mod forms;
mod frame;
mod lists;
mod methods;
mod newton;
mod options;
mod pullback;
mod region;
mod weights;

pub use arc::Arc;
pub use bound::{Bound, Construction, Outcome, bound};
pub use crossings::crossings;
pub use ellipse::Ellipse;
pub use enclosing::{Contact, enclose};
pub use error::{Error, MAX_ELLIPSES, MAX_LENGTH, MAX_M, MIN_RADIUS};
pub use glam::{DMat2, DVec2};
pub use methods::optimal::Certificate;
pub use methods::tangent_polygon::{Degeneracy, Division, TangentPolygon};
pub use methods::ywcc16::{Sample, Ywcc16};
pub use options::{Method, Options};
pub use region::{Intersection, Region, intersect};
