//! Affine maps and sums. An ellipse is cx, cy, rx, ry and degrees.

use vesica::{DMat2, DVec2};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::forms::{ellipse_of, read, write};

/// `map` is the matrix row by row, and then the offset.
#[wasm_bindgen]
pub fn transform(ellipse: &[f64], map: &[f64]) -> Result<Vec<f64>, JsError> {
    let [xx, xy, yx, yy, x, y] = map.try_into()?;
    let matrix = DMat2::from_cols_array(&[xx, yx, xy, yy]);
    Ok(write(read(ellipse)?.transform(matrix, DVec2::new(x, y))?))
}

#[wasm_bindgen]
pub fn sum(a: &[f64], b: &[f64]) -> Result<Vec<f64>, JsError> {
    let read = |name: &str, numbers: &[f64]| {
        ellipse_of(numbers.try_into()?).map_err(|error| JsError::new(&format!("{name}: {error}")))
    };
    Ok(write(read("a", a)?.sum(&read("b", b)?)?))
}
