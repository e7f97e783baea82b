//! Ellipses as code for other programs.

use vesica_scene::{Language, Scene};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

use crate::forms::read;

#[wasm_bindgen(js_name = ellipseCode)]
pub fn ellipse_code(
    ellipse: &[f64],
    form: &str,
    language: &str,
    confidence: f64,
) -> Result<String, JsError> {
    let (form, language) = (form.parse()?, language_of(language)?);
    Ok(vesica_scene::to_code(
        &read(ellipse)?,
        form,
        language,
        confidence,
    )?)
}

#[wasm_bindgen(js_name = sceneCode)]
pub fn scene_code(
    json: &str,
    form: &str,
    language: &str,
    confidence: f64,
) -> Result<String, JsError> {
    Ok(Scene::from_json(json)?.to_code(form.parse()?, language_of(language)?, confidence)?)
}

fn language_of(name: &str) -> Result<Language, JsError> {
    match name {
        "numpy" => Ok(Language::NumPy),
        "matlab" => Ok(Language::Matlab),
        "latex" => Ok(Language::Latex),
        _ => Err(JsError::new("language must be numpy, matlab or latex")),
    }
}
