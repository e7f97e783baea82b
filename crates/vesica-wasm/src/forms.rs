//! An ellipse to and from the matrix forms. An ellipse is cx, cy, rx, ry and degrees.

use vesica::{DMat2, DVec2, Ellipse};
use vesica_scene::{
    Form, SceneEllipse, Terms,
    read::keys::{self, Key},
};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// The vector, the matrix's xx, xy and yy, and the scalar.
#[wasm_bindgen(js_name = formTerms)]
pub fn form_terms(ellipse: &[f64], form: &str, confidence: f64) -> Result<Vec<f64>, JsError> {
    let terms = form.parse::<Form>()?.terms(&read(ellipse)?, confidence)?;
    let [xx, _, xy, yy] = terms.matrix.to_cols_array();
    let DVec2 { x, y } = terms.vector;
    Ok(vec![x, y, xx, xy, yy, terms.scalar])
}

/// `terms` are the vector, the matrix row by row, and the scalar.
#[wasm_bindgen(js_name = formEllipse)]
pub fn form_ellipse(terms: &[f64], form: &str) -> Result<Vec<f64>, JsError> {
    let [x, y, xx, xy, yx, yy, scalar] = terms.try_into()?;
    let ellipse = form.parse::<Form>()?.ellipse(Terms {
        matrix: DMat2::from_cols_array(&[xx, yx, xy, yy]),
        vector: DVec2::new(x, y),
        scalar,
    })?;
    Ok(write(ellipse))
}

/// The name of the form and the keys of its terms, or nothing if there is no matrix. Each of `keys` ends
/// in NUL, and starts with the kind of its value: `[` for a list, `#` for a nonzero number, or `?`.
#[wasm_bindgen(js_name = findTerms)]
pub fn find_terms(keys: &str) -> Result<Vec<String>, JsError> {
    let keys = keys.split_terminator('\0').map(|key| Key {
        text: key.get(1..).unwrap_or_default(),
        is_list: key.starts_with('['),
        is_nonzero_number: key.starts_with('#'),
    });
    let found = keys::find_terms(&keys.collect::<Vec<_>>())?.into_iter();
    let names = found.flat_map(|(form, terms)| [form.name()].into_iter().chain(terms));
    Ok(names.map(String::from).collect())
}

#[wasm_bindgen(js_name = isAngleKey)]
pub fn is_angle_key(key: &str) -> bool {
    keys::is_angle_key(key)
}

pub(crate) fn read(ellipse: &[f64]) -> Result<Ellipse, JsError> {
    Ok(ellipse_of(ellipse.try_into()?)?)
}

pub(crate) fn ellipse_of([cx, cy, rx, ry, angle]: [f64; 5]) -> Result<Ellipse, vesica::Error> {
    Ellipse::from_degrees(cx, cy, rx, ry, angle)
}

pub(crate) fn write(ellipse: Ellipse) -> Vec<f64> {
    // Adding zero turns −0 into 0.
    let numbers = SceneEllipse::from(ellipse).numbers();
    numbers.map(|number| number + 0.0).to_vec()
}
