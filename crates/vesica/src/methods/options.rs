//! The choice of bounding method, and its settings.

use std::{fmt, str::FromStr};

use crate::{Error, MAX_M};

/// A way to find an ellipse around the region.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Method {
    /// The smallest ellipse there is, with a proof.
    #[default]
    Optimal,
    /// The paper's method: the smallest ellipse around a polygon of tangents to the region's arcs.
    TangentPolygon,
    /// The smallest ellipse that is a weighted sum of the inputs' inequalities.
    SProcedure,
    /// The largest ellipse inside the region, doubled.
    Expanded,
    /// The smallest ellipse around tangents at fixed points of each input. It may find no bound.
    Ywcc16,
}

impl Method {
    /// Every method.
    pub const ALL: [Self; 5] = [
        Self::Optimal,
        Self::TangentPolygon,
        Self::SProcedure,
        Self::Expanded,
        Self::Ywcc16,
    ];

    /// The name that [`FromStr`] reads.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Optimal => "optimal",
            Self::TangentPolygon => "tangent-polygon",
            Self::SProcedure => "s-procedure",
            Self::Expanded => "expanded",
            Self::Ywcc16 => "ywcc16",
        }
    }

    /// Whether it can bound a [`RelaxedRegion`](crate::RelaxedRegion). The others need a region that
    /// is convex, or that lies in every input.
    pub const fn takes_outliers(self) -> bool {
        matches!(self, Self::Optimal | Self::TangentPolygon)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL
            .into_iter()
            .find(|method| method.name() == name)
            .ok_or_else(|| Error::UnknownMethod(name.to_owned()))
    }
}

/// Settings for [`bound`](crate::bound()).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Options {
    /// The method; [`Method::Optimal`] by default.
    pub method: Method,
    /// Points per full turn for the two polygon methods, up to [`MAX_M`]; 16 by default.
    pub m: u32,
    /// A relative area. For [`Method::Optimal`], the gap to the lower bound at which to stop (1e-9
    /// by default). For [`Method::TangentPolygon`], it turns on refinement by midpoints, which stops
    /// when a round shrinks the area by no more than this.
    pub tolerance: Option<f64>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            method: Method::default(),
            m: 16,
            tolerance: None,
        }
    }
}

impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self {
            method,
            ..Self::default()
        }
    }
}

impl Options {
    pub(crate) fn check_for_outliers(&self) -> Result<(), Error> {
        if !self.method.takes_outliers() {
            return Err(Error::MethodWithOutliers(self.method));
        }
        self.check()
    }

    pub(crate) fn check(&self) -> Result<(), Error> {
        check_m(self.m)?;
        if let Some(tolerance) = self.tolerance {
            let valid = (0.0..f64::INFINITY).contains(&tolerance);
            Error::check("tolerance", tolerance, valid, "a finite number, 0 or more")?;
        }
        Ok(())
    }
}

pub(super) fn check_m(m: u32) -> Result<f64, Error> {
    Error::check("m", m.into(), m <= MAX_M, "a whole number from 0 to 4096")
}
