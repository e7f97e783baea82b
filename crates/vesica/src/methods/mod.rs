//! The methods, one a file, and the last step that makes each result hold the region.

mod contact_newton;
pub(crate) mod covariance_intersection;
pub(crate) mod enclose_all;
mod expanded;
mod inscribed_newton;
pub(crate) mod optimal;
pub(crate) mod options;
mod s_procedure;
pub(crate) mod tangent_polygon;
pub(crate) mod ywcc16;

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::shapes::disc_map::ROUNDING;
#[cfg(feature = "internal-serde")]
use crate::shapes::serialize::unchecked;
use crate::{
    Certificate, Ellipse, Error, Input, Intersection, MIN_RADIUS, Method, Options, Region,
    RelaxedRegion, TangentPolygon, Ywcc16, intersect, intersect_inputs,
};

/// A method has not converged if rounding may have changed its area by more than this share.
const MAX_AREA_ERROR: f64 = 1e-6;
/// The most that rounding an ellipse's own numbers grows its area, for each unit of its aspect ratio.
/// The polygon of [`Method::Ywcc16`] can be nearly open, and so very long, around any region.
const GROWTH_PER_ASPECT: f64 = 16.0 * ROUNDING;

/// The result of asking for an ellipse around an intersection.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum Outcome {
    /// An ellipse was found.
    Bounded(Bound),
    /// The tangents of [`Method::Ywcc16`] do not close into a polygon.
    Unbounded(Ywcc16),
    /// As [`Intersection::Point`].
    Point(DVec2),
    /// As [`Intersection::Empty`].
    Empty {
        /// The indices of two or three inputs that share no point. With outliers there are none.
        witnesses: Vec<usize>,
    },
}

/// An ellipse that holds the region.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Bound {
    /// The ellipse. It holds the region whether or not the method converged, and is within the
    /// limits on an input.
    #[cfg_attr(feature = "internal-serde", serde(deserialize_with = "unchecked"))]
    pub ellipse: Ellipse,
    /// False if the method stopped short of its goal, at a limit of work or of precision.
    pub converged: bool,
    /// The method's intermediate results.
    pub construction: Construction,
}

/// The intermediate results of each [`Method`].
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub enum Construction {
    /// The proof that no ellipse is smaller.
    Optimal(Certificate),
    /// The polygon, and the arc points behind it.
    TangentPolygon(TangentPolygon),
    /// The weighted sum of inequalities.
    SProcedure {
        /// The index of each input that takes part, with its weight. The weights sum to 1. An
        /// ellipse's term is its squared gauge minus 1, and a half-plane's is its signed distance.
        weights: Vec<(usize, f64)>,
    },
    /// The ellipse that was doubled.
    Expanded {
        /// The largest ellipse inside the region. Its radii may be below [`MIN_RADIUS`].
        #[cfg_attr(feature = "internal-serde", serde(deserialize_with = "unchecked"))]
        inscribed: Ellipse,
    },
    /// The kept points and their polygon.
    Ywcc16(Ywcc16),
}

/// Finds an ellipse around the intersection of `ellipses`.
///
/// # Errors
/// If [`intersect`] refuses the list, or an option is out of range.
pub fn bound(ellipses: &[Ellipse], options: &Options) -> Result<Outcome, Error> {
    options.check()?;
    intersect(ellipses)?.bound(options)
}

/// As [`bound`], for any mix of ellipses and half-planes.
///
/// # Errors
/// If [`intersect_inputs`] refuses the list, or an option is out of range.
pub fn bound_inputs(inputs: &[Input], options: &Options) -> Result<Outcome, Error> {
    options.check()?;
    intersect_inputs(inputs)?.bound(options)
}

impl Intersection {
    /// As [`bound`], for an intersection that is already known.
    ///
    /// # Errors
    /// If an option is out of range.
    pub fn bound(&self, options: &Options) -> Result<Outcome, Error> {
        options.check()?;
        match self {
            Self::Empty { witnesses } => Ok(Outcome::Empty {
                witnesses: witnesses.clone(),
            }),
            Self::Point(point) => Ok(Outcome::Point(*point)),
            Self::Region(region) => region.bound(options),
        }
    }
}

impl Region {
    /// As [`bound`], for a region that is already known.
    ///
    /// # Errors
    /// If an option is out of range.
    pub fn bound(&self, options: &Options) -> Result<Outcome, Error> {
        options.check()?;
        Ok(Outcome::Bounded(match options.method {
            Method::Optimal => optimal::bound(self, options.tolerance),
            Method::TangentPolygon => tangent_polygon::bound(self, options.m, options.tolerance),
            Method::SProcedure => s_procedure::bound(self),
            Method::Expanded => expanded::bound(self),
            Method::Ywcc16 => return Ok(ywcc16::bound(self, options.m)),
        }))
    }
}

impl RelaxedRegion {
    /// An ellipse around every piece and isolated point.
    ///
    /// # Errors
    /// If an option is out of range, or the method does not [take outliers](Method::takes_outliers).
    pub fn bound(&self, options: &Options) -> Result<Bound, Error> {
        options.check_for_outliers()?;
        Ok(match options.method {
            Method::Optimal => optimal::bound_hull(&self.hull, options.tolerance),
            _ => tangent_polygon::bound_relaxed(self, options.m, options.tolerance),
        })
    }
}

/// A set that a method puts an ellipse around.
pub(crate) trait Enclosable {
    /// As [`Region::reach`].
    fn reach(&self, ellipse: &Ellipse) -> f64;

    /// A bound that needs no method.
    fn fallback_bound(&self) -> Ellipse;

    /// The last step of every method: grows its ellipse, if it must, until it holds the set. `None` if
    /// it is then too large to be an input.
    fn grow_to_contain(&self, ellipse: Ellipse) -> Option<Ellipse> {
        Some(grown(ellipse, self.reach(&ellipse))).filter(Ellipse::is_within_limits)
    }
}

impl Enclosable for Region {
    fn reach(&self, ellipse: &Ellipse) -> f64 {
        Region::reach(self, ellipse)
    }

    /// The base, or else the smallest input.
    fn fallback_bound(&self) -> Ellipse {
        if self.base.is_within_limits() {
            self.base
        } else {
            *self.inputs().smallest_ellipse().1
        }
    }
}

/// The ellipse, grown if it must be to hold a set of this `reach` and to have no radius below
/// [`MIN_RADIUS`].
pub(crate) fn grown(ellipse: Ellipse, reach: f64) -> Ellipse {
    let factor = (reach + rotation_error(&ellipse)).max(1.0);
    let radii = (ellipse.radii() * factor).max(DVec2::splat(MIN_RADIUS));
    Ellipse::unchecked(ellipse.center(), radii, ellipse.axis())
}

/// Rounding the axis to an angle rotates it slightly. On a very thin ellipse that can uncover the
/// region, so a bound grows by this share of its radii.
fn rotation_error(ellipse: &Ellipse) -> f64 {
    let aspect = ellipse.radii().max_element() / ellipse.radii().min_element();
    ellipse.axis().abs().min_element().min(ROUNDING) * aspect
}

impl Bound {
    /// The proof of the lower bound, if the method was [`Method::Optimal`].
    pub fn certificate(&self) -> Option<&Certificate> {
        match &self.construction {
            Construction::Optimal(certificate) => Some(certificate),
            _ => None,
        }
    }

    /// The polygon, if the method was [`Method::TangentPolygon`].
    pub fn tangent_polygon(&self) -> Option<&TangentPolygon> {
        match &self.construction {
            Construction::TangentPolygon(polygon) => Some(polygon),
            _ => None,
        }
    }

    /// Grows the ellipse that a method `found`, which comes with whether the method converged. It
    /// is `None` if the region was too thin for the method.
    fn around(
        region: &dyn Enclosable,
        found: Option<(Ellipse, bool)>,
        construction: Construction,
    ) -> Self {
        let grow = |(ellipse, converged): (Ellipse, bool)| {
            let grown = region.grow_to_contain(ellipse)?;
            let mut allowed = MAX_AREA_ERROR;
            if let Construction::Ywcc16(_) = construction {
                let aspect = ellipse.radii().max_element() / ellipse.radii().min_element();
                allowed += GROWTH_PER_ASPECT * aspect;
            }
            let is_close = grown.area() <= ellipse.area() * (1.0 + allowed);
            Some((grown, converged && is_close))
        };
        let (ellipse, converged) =
            (found.and_then(grow)).unwrap_or_else(|| (region.fallback_bound(), false));
        Self {
            ellipse,
            converged,
            construction,
        }
    }

    /// The bound that is this input, with exactly its numbers.
    fn exact(ellipse: &Ellipse, construction: Construction) -> Self {
        Self {
            ellipse: *ellipse,
            converged: true,
            construction,
        }
    }

    /// Replaces the ellipse with `other`, which must hold the region, if that is smaller.
    fn at_most(mut self, other: &Ellipse) -> Self {
        if other.area() < self.ellipse.area() {
            self.ellipse = *other;
        }
        self
    }
}
