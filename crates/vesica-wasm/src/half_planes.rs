//! Strips, wedges and polygons as half-planes. Each is its unit normal's x and y, and its offset.

use vesica::{DVec2, Error, HalfPlane};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// `numbers` are the centre, the normal and the width.
#[wasm_bindgen]
pub fn strip(numbers: &[f64]) -> Result<Vec<f64>, JsError> {
    let [x, y, normal_x, normal_y, width] = numbers.try_into()?;
    let sides = HalfPlane::strip(DVec2::new(x, y), DVec2::new(normal_x, normal_y), width)?;
    Ok(write(&sides))
}

/// The angles are in degrees.
#[wasm_bindgen]
pub fn wedge(x: f64, y: f64, direction: f64, opening: f64) -> Result<Vec<f64>, JsError> {
    if !(0.0..180.0).contains(&opening) {
        return Err(JsError::from(Error::Value {
            field: "opening",
            value: opening,
            expected: "0 or more, and less than 180 degrees",
        }));
    }
    let sides = HalfPlane::wedge(
        DVec2::new(x, y),
        direction.to_radians(),
        opening.to_radians(),
    )?;
    Ok(write(&sides))
}

/// `numbers` are the x and y of each vertex.
#[wasm_bindgen]
pub fn polygon(numbers: &[f64]) -> Result<Vec<f64>, JsError> {
    let vertices: Vec<DVec2> = numbers.chunks_exact(2).map(DVec2::from_slice).collect();
    Ok(write(&HalfPlane::polygon(&vertices)?))
}

fn write(half_planes: &[HalfPlane]) -> Vec<f64> {
    let numbers = |it: &HalfPlane| [it.normal().x, it.normal().y, it.offset()];
    half_planes.iter().flat_map(numbers).collect()
}
