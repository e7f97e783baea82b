#![doc = include_str!("../README.md")]
#![warn(missing_docs)]

mod error;
mod lists;
mod methods;
mod region;
mod relaxed;
mod shapes;
mod solver;

pub use error::{Error, MAX_ELLIPSES, MAX_LENGTH, MAX_M, MAX_RELAXED_INPUTS, MIN_RADIUS};
pub use glam::{DMat2, DVec2};
pub use methods::covariance_intersection::{CovarianceIntersection, covariance_intersection};
pub use methods::enclose_all::enclose_all;
pub use methods::optimal::Certificate;
pub use methods::options::{Method, Options};
pub use methods::tangent_polygon::{Degeneracy, Division, TangentPolygon};
pub use methods::ywcc16::{Sample, Ywcc16};
pub use methods::{Bound, Construction, Outcome, bound, bound_inputs};
pub use region::{Intersection, Region, intersect, intersect_inputs};
pub use relaxed::{FewestOutliers, Relaxation, RelaxedIntersection};
pub use relaxed::{loops::Loop, region::RelaxedRegion};
pub use shapes::side::{Edge, Side};
pub use shapes::{arc::Arc, crossings::crossings, ellipse::Ellipse};
pub use shapes::{half_plane::HalfPlane, input::Input};
pub use solver::enclosing::{Contact, enclose};
