//! What can be wrong with input, and the limits that input must keep to.

use std::fmt;

use glam::DVec2;

use crate::Method;

/// The smallest radius of an input ellipse.
pub const MIN_RADIUS: f64 = 1e-50;
/// The largest radius or coordinate of an input ellipse. With [`MIN_RADIUS`], it keeps the square
/// of any ratio of two lengths far from overflow.
pub const MAX_LENGTH: f64 = 1e50;
/// The most inputs, ellipses and half-planes together, in one intersection.
pub const MAX_ELLIPSES: usize = 100_000;
/// The most inputs, ellipses and half-planes together, if any may be an outlier. The time grows with
/// the square of their number.
pub const MAX_RELAXED_INPUTS: usize = 2000;
/// The most points per full turn.
pub const MAX_M: u32 = 4096;

/// Why input was refused. The message names the field, and the value where there is one.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A number is outside what its field allows.
    Value {
        /// The field, such as `"rx"` or `"m"`.
        field: &'static str,
        /// The number given.
        value: f64,
        /// What the field takes, to follow "must be".
        expected: &'static str,
    },
    /// A matrix does not describe an ellipse.
    Matrix {
        /// The matrix, such as `"P"` or `"covariance"`.
        field: &'static str,
        /// What the matrix must be.
        expected: &'static str,
    },
    /// The list of ellipses is empty.
    NoEllipses,
    /// The list holds this many ellipses, which is more than [`MAX_ELLIPSES`].
    TooManyEllipses(usize),
    /// No [`Method`](crate::Method) has this name.
    UnknownMethod(String),
    /// The list holds half-planes and no ellipse.
    OnlyHalfPlanes,
    /// The list holds this many ellipses and half-planes, which is more than [`MAX_ELLIPSES`].
    TooManyInputs(usize),
    /// This normal of a half-plane is zero or not finite.
    Normal(DVec2),
    /// A vertex of a polygon is out of range, or keeps the polygon from being convex.
    Vertex {
        /// Its position in the list.
        index: usize,
        /// What is wrong with it.
        problem: &'static str,
    },
    /// A polygon has fewer than three vertices, or they lie on one line.
    FlatPolygon,
    /// The outliers would leave no ellipse.
    TooManyOutliers {
        /// The number asked for.
        outliers: usize,
        /// The number of ellipses that may be outliers.
        ellipses: usize,
    },
    /// Outliers are sought among this many inputs, which is more than [`MAX_RELAXED_INPUTS`].
    TooManyToRelax(usize),
    /// This method needs a convex region, which outliers do not leave.
    MethodWithOutliers(Method),
}

impl Error {
    /// Passes `value` through if it is `valid`.
    pub(crate) fn check(
        field: &'static str,
        value: f64,
        valid: bool,
        expected: &'static str,
    ) -> Result<f64, Self> {
        if valid {
            Ok(value)
        } else {
            Err(Self::Value {
                field,
                value,
                expected,
            })
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Value {
                field,
                value,
                expected,
            } => {
                write!(f, "{field} must be {expected}, but is ")?;
                if *value == 0.0 || (1e-6..1e15).contains(&value.abs()) {
                    write!(f, "{value}")
                } else {
                    write!(f, "{value:e}")
                }
            }
            Self::Matrix { field, expected } => write!(f, "{field} must be {expected}"),
            Self::NoEllipses => f.write_str("the list of ellipses is empty; give at least one"),
            Self::TooManyEllipses(count) => write!(
                f,
                "{count} ellipses are too many; the limit is {MAX_ELLIPSES}"
            ),
            Self::UnknownMethod(name) => write!(
                f,
                "method must be optimal, tangent-polygon, s-procedure, expanded or ywcc16, but is \"{name}\""
            ),
            Self::OnlyHalfPlanes => f.write_str(
                "half-planes alone may leave an unbounded region; add an ellipse, however large",
            ),
            Self::TooManyInputs(count) => write!(
                f,
                "{count} ellipses and half-planes are too many; the limit is {MAX_ELLIPSES}"
            ),
            Self::Normal(DVec2 { x, y }) => {
                write!(f, "normal must be finite and not zero, but is [{x}, {y}]")
            }
            Self::Vertex { index, problem } => write!(f, "vertices[{index}] {problem}"),
            Self::FlatPolygon => {
                f.write_str("a polygon needs three vertices that are not on one line")
            }
            Self::TooManyOutliers { outliers, ellipses } => write!(
                f,
                "outliers must be less than the number of ellipses, {ellipses}, but is {outliers}"
            ),
            Self::TooManyToRelax(count) => write!(
                f,
                "{count} inputs are too many for outliers; the limit is {MAX_RELAXED_INPUTS}"
            ),
            Self::MethodWithOutliers(method) => write!(
                f,
                "with outliers, method must be optimal or tangent-polygon, but is \"{method}\""
            ),
        }
    }
}

impl std::error::Error for Error {}
