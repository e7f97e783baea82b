//! Scenes and results as text, with every digit.

mod code;
mod csv;
mod json;

use std::fmt;

pub use code::{Form, Language, to_code};
pub use csv::csv_cell;
pub(crate) use csv::without_guard;

/// Prints the shortest decimal that reads back as the same double, with an exponent where that
/// saves a run of zeros.
#[derive(Clone, Copy)]
pub(crate) struct Exact(pub f64);

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-6..1e16).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}
