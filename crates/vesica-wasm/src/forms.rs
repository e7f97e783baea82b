//! An ellipse to and from the matrix forms. An ellipse is cx, cy, rx, ry and degrees.

use vesica::{DMat2, DVec2, Ellipse};
use vesica_scene::{Form, Language, SceneEllipse, Terms};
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

#[wasm_bindgen(js_name = ellipseCode)]
pub fn ellipse_code(
    ellipse: &[f64],
    form: &str,
    language: &str,
    confidence: f64,
) -> Result<String, JsError> {
    let language = match language {
        "numpy" => Language::NumPy,
        "matlab" => Language::Matlab,
        "latex" => Language::Latex,
        _ => return Err(JsError::new("language must be numpy, matlab or latex")),
    };
    let code = vesica_scene::to_code(&read(ellipse)?, form.parse()?, language, confidence);
    Ok(code?)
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
