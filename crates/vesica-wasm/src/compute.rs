//! Intersections and bounds of ellipses and half-planes that are given as numbers.

use std::cell::Cell;

use vesica::{DVec2, Ellipse, Error, HalfPlane, Input, Intersection, Method, Options, Relaxation};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::encode;

thread_local! {
    /// The latest result of [`bound`], which JavaScript reads in place.
    static LATEST_BOUND: Cell<Vec<f64>> = const { Cell::new(Vec::new()) };
}

/// Intersects inputs of five numbers each. An ellipse is cx, cy, rx, ry and degrees. `half_planes`
/// lists, in order, the inputs that are instead a normal's x and y, an offset and two unused numbers.
#[wasm_bindgen]
pub fn intersect(
    numbers: &[f64],
    half_planes: Option<Vec<u32>>,
    outliers: usize,
) -> Result<Vec<f64>, JsError> {
    if outliers == 0 {
        return Ok(encode::intersection(intersection(numbers, half_planes)?));
    }
    let inputs = inputs(numbers, &half_planes.unwrap_or_default())?;
    let found = Relaxation::new(&inputs).intersect(outliers)?;
    Ok(encode::relaxed_intersection(found))
}

/// Bounds inputs given as for [`intersect`]. `method` is a position in [`Method::ALL`].
///
/// Returns the address of the result, which lasts until the next call. Copying it into a new typed
/// array would take a tenth of the time of a small scene.
#[wasm_bindgen]
pub fn bound(
    numbers: &[f64],
    half_planes: Option<Vec<u32>>,
    method: usize,
    m: u32,
    tolerance: Option<f64>,
    outliers: usize,
) -> Result<usize, JsError> {
    let options = options(method, m, tolerance)?;
    let outcome = match half_planes {
        None if outliers == 0 => vesica::bound(&ellipses(numbers)?, &options),
        _ => Relaxation::new(&inputs(numbers, &half_planes.unwrap_or_default())?)
            .bound(outliers, &options),
    };
    let result = encode::outcome_of_inputs(&outcome?, numbers);
    let address = result.as_ptr().addr();
    LATEST_BOUND.set(result);
    Ok(address)
}

/// The fewest outliers among inputs given as for [`intersect`], and then the suspects. It is empty if
/// no number of outliers leaves a point.
#[wasm_bindgen(js_name = fewestOutliers)]
pub fn fewest_outliers(
    numbers: &[f64],
    half_planes: Option<Vec<u32>>,
) -> Result<Vec<usize>, JsError> {
    let inputs = inputs(numbers, &half_planes.unwrap_or_default())?;
    let fewest = Relaxation::new(&inputs).fewest_outliers()?;
    Ok(fewest.map_or(Vec::new(), |it| [vec![it.count], it.suspects].concat()))
}

/// The smallest ellipse around items of five numbers each. `points` lists, in order, the items that
/// are not an ellipse but an x, a y and three unused numbers.
#[wasm_bindgen]
pub fn enclose(numbers: &[f64], points: &[u32]) -> Result<Vec<f64>, JsError> {
    let mut indices = points.iter().peekable();
    let (mut points, mut ellipses) = (Vec::new(), Vec::new());
    for (index, &[x, y, rx, ry, angle]) in numbers.as_chunks().0.iter().enumerate() {
        if indices.next_if_eq(&&(index as u32)).is_some() {
            points.push(DVec2::new(x, y));
        } else {
            let named = |error| JsError::new(&format!("items[{index}]: {error}"));
            ellipses.push(Ellipse::from_degrees(x, y, rx, ry, angle).map_err(named)?);
        }
    }
    let outcome = vesica::enclose_all(&points, &ellipses)?;
    Ok(encode::outcome_of_inputs(&outcome, numbers))
}

/// Fuses ellipses given as for [`intersect`].
#[wasm_bindgen(js_name = covarianceIntersection)]
pub fn covariance_intersection(numbers: &[f64]) -> Result<Vec<f64>, JsError> {
    let fused = vesica::covariance_intersection(&ellipses(numbers)?)?;
    Ok(encode::covariance_intersection(&fused, numbers))
}

/// An intersection that is found once, to be bounded many times.
#[cfg(feature = "full")]
#[wasm_bindgen]
pub struct Intersected(Intersection);

#[cfg(feature = "full")]
#[wasm_bindgen]
impl Intersected {
    /// Takes what [`intersect`] does.
    #[wasm_bindgen(constructor)]
    pub fn new(numbers: &[f64], half_planes: Option<Vec<u32>>) -> Result<Self, JsError> {
        Ok(Self(intersection(numbers, half_planes)?))
    }

    /// Gives the numbers that [`bound`] does, as an array.
    pub fn bound(&self, method: usize, m: u32) -> Result<Vec<f64>, JsError> {
        Ok(encode::outcome(&self.0.bound(&options(method, m, None)?)?))
    }
}

fn options(method: usize, m: u32, tolerance: Option<f64>) -> Result<Options, JsError> {
    let method = *Method::ALL
        .get(method)
        .ok_or_else(|| JsError::new("no such method"))?;
    Ok(Options {
        method,
        m,
        tolerance,
    })
}

fn intersection(numbers: &[f64], half_planes: Option<Vec<u32>>) -> Result<Intersection, JsError> {
    Ok(match half_planes {
        None => vesica::intersect(&ellipses(numbers)?),
        Some(half_planes) => vesica::intersect_inputs(&inputs(numbers, &half_planes)?),
    }?)
}

fn inputs(numbers: &[f64], half_planes: &[u32]) -> Result<Vec<Input>, JsError> {
    let mut half_planes = half_planes.iter().peekable();
    let rows = numbers.as_chunks().0;
    let mut inputs = Vec::with_capacity(rows.len());
    for (index, &[x, y, third, fourth, fifth]) in rows.iter().enumerate() {
        let input = match half_planes.next_if_eq(&&(index as u32)) {
            Some(_) => HalfPlane::new(DVec2::new(x, y), third).map(Input::from),
            None => Ellipse::from_degrees(x, y, third, fourth, fifth).map(Input::from),
        };
        inputs.push(input.map_err(|error| naming(index, &error))?);
    }
    Ok(inputs)
}

fn ellipses(numbers: &[f64]) -> Result<Vec<Ellipse>, JsError> {
    let rows = numbers.as_chunks().0;
    let mut ellipses = Vec::with_capacity(rows.len());
    for (index, &[cx, cy, rx, ry, angle]) in rows.iter().enumerate() {
        let ellipse = Ellipse::from_degrees(cx, cy, rx, ry, angle);
        ellipses.push(ellipse.map_err(|error| naming(index, &error))?);
    }
    Ok(ellipses)
}

/// The error, with the place in the list of the input that caused it.
fn naming(index: usize, error: &Error) -> JsError {
    JsError::new(&format!("ellipses[{index}]: {error}"))
}
