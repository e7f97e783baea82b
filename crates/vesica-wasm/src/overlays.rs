//! A figure's overlays: their lines, which the Compare tab matches, and the scene that keeps them.

use vesica_figure::{Overlay, OverlayLine};
use wasm_bindgen::prelude::*;

use crate::{convert::write, figure::Figure};

#[wasm_bindgen(js_name = overlayLines, unchecked_return_type = "OverlayLine[]")]
pub fn overlay_lines(figure: &Figure) -> Result<JsValue, JsValue> {
    let line = |overlay| OverlayLine::new(overlay, figure.figure.theme());
    write(&Overlay::all().map(line).collect::<Vec<_>>())
}

#[wasm_bindgen(js_name = shownScene)]
pub fn shown_scene(figure: &Figure) -> String {
    figure.figure.scene_as_shown().to_json()
}

#[wasm_bindgen(js_name = shownLink)]
pub fn shown_link(figure: &Figure) -> String {
    figure.figure.scene_as_shown().to_link()
}
