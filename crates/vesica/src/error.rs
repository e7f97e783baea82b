//! What can be wrong with input, and the limits that input must keep to.

use std::fmt;

/// The smallest radius of an input ellipse.
pub const MIN_RADIUS: f64 = 1e-50;
/// The largest radius or coordinate of an input ellipse. With [`MIN_RADIUS`], it keeps the square
/// of any ratio of two lengths far from overflow.
pub const MAX_LENGTH: f64 = 1e50;
/// The most ellipses in one intersection.
pub const MAX_ELLIPSES: usize = 100_000;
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
        }
    }
}

impl std::error::Error for Error {}
