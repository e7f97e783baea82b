//! A scene's JSON, link and attributes. A scene crosses the boundary as its JSON.

use vesica_scene::Scene;
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

/// Takes a double, since a file's size may be past 32 bits.
#[wasm_bindgen(js_name = checkInputSize)]
pub fn check_input_size(bytes: f64) -> Result<(), JsError> {
    Ok(vesica_scene::read::check_size(bytes as usize)?)
}

/// Checks a scene, fills in its defaults and lays it out.
#[wasm_bindgen(js_name = normalizeScene)]
pub fn normalize_scene(json: &str) -> Result<String, JsError> {
    Ok(Scene::from_json(json)?.to_json())
}

/// The scene `base` with the field `name` taken from the scene `changes`.
#[wasm_bindgen(js_name = mergeScene)]
pub fn merge_scene(base: &str, changes: &str, name: &str) -> Result<String, JsError> {
    Ok(Scene::merge(base, changes, &[name])?.to_json())
}

/// A scene with only what the attribute `name` gives.
#[wasm_bindgen(js_name = readAttribute)]
pub fn read_attribute(name: &str, text: &str) -> Result<String, JsError> {
    Ok(Scene::from_named_attribute(name, text)?.to_json())
}

#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(json: &str) -> Result<String, JsError> {
    Ok(Scene::from_json(json)?.to_link())
}

#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(link: &str) -> Result<Option<String>, JsError> {
    Ok(Scene::from_link(link)?.map(|scene| scene.to_json()))
}
