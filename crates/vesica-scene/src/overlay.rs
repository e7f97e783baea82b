//! The ways to put an ellipse around the region: the five methods, and covariance intersection.

use std::{fmt, str::FromStr};

use serde::{Deserialize, Serialize};
use vesica::{
    CovarianceIntersection, Ellipse, Intersection, Method, Options, Outcome,
    covariance_intersection,
};

use crate::{Error, quoted};

/// What can be drawn beside the scene's own bound, for comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlay {
    /// The bound by this method.
    Method(Method),
    /// The covariance intersection of least area, which a scene cannot have as its own method.
    CovarianceIntersection,
}

/// What an overlay's solver finds.
#[derive(Clone, Serialize, Deserialize)]
pub enum Solution {
    Method(Outcome),
    CovarianceIntersection(CovarianceIntersection),
}

struct Entry {
    overlay: Overlay,
    title: &'static str,
    uses_m: bool,
    solve: fn(Overlay, &Intersection, u32) -> Option<Solution>,
}

/// From back to front, with the methods in the order of [`Method::ALL`].
static TABLE: [Entry; Overlay::COUNT] = [
    method(Method::Optimal, "Optimal", false),
    method(Method::TangentPolygon, "Tangent polygon", true),
    method(Method::SProcedure, "S-procedure", false),
    method(Method::Expanded, "Expanded", false),
    method(Method::Ywcc16, "YWCC16", true),
    Entry {
        overlay: Overlay::CovarianceIntersection,
        title: "Covariance intersection",
        uses_m: false,
        solve: fuse,
    },
];

const fn method(method: Method, title: &'static str, uses_m: bool) -> Entry {
    Entry {
        overlay: Overlay::Method(method),
        title,
        uses_m,
        solve: bound,
    }
}

fn bound(overlay: Overlay, intersection: &Intersection, m: u32) -> Option<Solution> {
    let mut options = Options::from(overlay.method()?);
    options.m = m;
    intersection.bound(&options).ok().map(Solution::Method)
}

/// Covariance intersection ignores half-planes. With no region there is no bound to compare it with.
fn fuse(_: Overlay, intersection: &Intersection, _m: u32) -> Option<Solution> {
    let Intersection::Region(region) = intersection else {
        return None;
    };
    let fused = covariance_intersection(region.ellipses()).ok()?;
    Some(Solution::CovarianceIntersection(fused))
}

impl Overlay {
    pub const COUNT: usize = Method::ALL.len() + 1;

    /// Every overlay, from back to front.
    pub fn all() -> [Self; Self::COUNT] {
        TABLE.each_ref().map(|it| it.overlay)
    }

    /// Each of `overlays` once, in the order of [`Overlay::all`].
    pub fn in_order(overlays: impl IntoIterator<Item = Self>) -> Vec<Self> {
        let chosen = Vec::from_iter(overlays);
        Vec::from_iter(Self::all().into_iter().filter(|it| chosen.contains(it)))
    }

    /// Its position in [`Overlay::all`].
    pub fn position(self) -> usize {
        self.method().map_or(Method::ALL.len(), |it| it as usize)
    }

    pub fn method(self) -> Option<Method> {
        match self {
            Self::Method(method) => Some(method),
            Self::CovarianceIntersection => None,
        }
    }

    /// The name in files and attributes.
    pub fn name(self) -> &'static str {
        (self.method()).map_or("covariance-intersection", Method::name)
    }

    /// The name that people read.
    pub fn title(self) -> &'static str {
        TABLE[self.position()].title
    }

    /// Whether its result depends on m, the points per full turn.
    pub fn uses_m(self) -> bool {
        TABLE[self.position()].uses_m
    }

    /// `None` if m is out of range, or if it does not apply to this intersection.
    pub fn solve(self, intersection: &Intersection, m: u32) -> Option<Solution> {
        (TABLE[self.position()].solve)(self, intersection, m)
    }
}

impl Solution {
    /// The ellipse around the region, if one was found.
    pub fn ellipse(&self) -> Option<&Ellipse> {
        match self {
            Self::Method(Outcome::Bounded(bound)) => Some(&bound.ellipse),
            Self::Method(_) => None,
            Self::CovarianceIntersection(fused) => Some(&fused.ellipse),
        }
    }
}

impl From<Method> for Overlay {
    fn from(method: Method) -> Self {
        Self::Method(method)
    }
}

impl fmt::Display for Overlay {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Overlay {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Self::Err> {
        let overlay = Self::all()
            .into_iter()
            .find(|overlay| overlay.name() == name);
        overlay.ok_or_else(|| {
            let names = Self::all().map(Self::name).join(" ");
            let name = quoted(name);
            Error::new(format!(
                "there is no method {name} to compare; the methods are {names}"
            ))
        })
    }
}
