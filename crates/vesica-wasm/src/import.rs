//! Importing other programs' formats. `www/lib/parse.ts` checks the options first.

use serde::Serialize;
use serde_wasm_bindgen::{Serializer, from_value, to_value};
use vesica_import::Import;
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};

/// An [`Import`] as a plain object, with its scene as JSON.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Imported {
    scene: String,
    warnings: Vec<String>,
    has_settings: bool,
    looks_like_radians: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    layout: Option<&'static str>,
}

#[wasm_bindgen(js_name = parseText)]
pub fn parse_text(text: &str, options: JsValue) -> Result<JsValue, JsError> {
    to_object(vesica_import::parse(text, &from_value(options)?)?)
}

#[wasm_bindgen(js_name = parseBytes)]
pub fn parse_bytes(bytes: &[u8], options: JsValue) -> Result<JsValue, JsError> {
    to_object(vesica_import::parse_bytes(bytes, &from_value(options)?)?)
}

fn to_object(import: Import) -> Result<JsValue, JsError> {
    Ok(to_value(&Imported {
        scene: import.scene.to_json(),
        warnings: import.warnings,
        has_settings: import.has_settings,
        looks_like_radians: import.looks_like_radians,
        layout: import.layout,
    })?)
}

/// A [`vesica_import::Inspection`] as a plain object, or `null`.
#[wasm_bindgen(js_name = inspectBytes)]
pub fn inspect_bytes(bytes: &[u8], options: JsValue) -> Result<JsValue, JsError> {
    let inspection = vesica_import::inspect(bytes, &from_value(options)?)?;
    Ok(inspection.serialize(&Serializer::json_compatible())?)
}
