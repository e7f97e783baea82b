//! Scenes and results as text, at full precision.

mod attribute;
mod code;
mod csv;
mod json;

pub use code::{Language, to_code};
pub use csv::{csv_cell, unescape_formula};
