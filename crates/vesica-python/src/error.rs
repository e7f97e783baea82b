//! The crates' errors, as Python's `ValueError`.

use std::fmt::Display;

use pyo3::{PyErr, exceptions::PyValueError};

pub type Result<T> = std::result::Result<T, BadValue>;

/// The message of any error of the crates, which `?` converts.
pub struct BadValue(String);

impl BadValue {
    /// The error, with the argument that caused it.
    pub fn at(place: impl Display, error: impl Display) -> Self {
        Self(format!("{place}: {error}"))
    }
}

impl<E: std::error::Error> From<E> for BadValue {
    fn from(error: E) -> Self {
        Self(error.to_string())
    }
}

impl From<BadValue> for PyErr {
    fn from(error: BadValue) -> Self {
        PyValueError::new_err(error.0)
    }
}
