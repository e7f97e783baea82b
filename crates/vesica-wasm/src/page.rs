//! What only the page's panels ask of a figure.

use vesica_figure::{Overlay, OverlayLine};
use vesica_scene::{Scene, SceneEllipse};
use wasm_bindgen::prelude::*;

use crate::{
    convert::{declare, write},
    figure::Figure,
};

declare!(vesica_figure: LessonPlace);

/// Up to `count` objects, from the row `start`.
#[wasm_bindgen(js_name = figureRows, unchecked_return_type = "Row[]")]
pub fn figure_rows(figure: &Figure, start: usize, count: usize) -> Result<JsValue, JsValue> {
    write(&figure.figure.rows(start..start.saturating_add(count)))
}

/// cx, cy, rx, ry and angle of each ellipse in turn.
#[wasm_bindgen(js_name = ellipseNumbers)]
pub fn ellipse_numbers(figure: &Figure) -> Vec<f64> {
    let ellipses = figure.figure.scene().ellipses.iter();
    ellipses.flat_map(SceneEllipse::numbers).collect()
}

#[wasm_bindgen(js_name = lessonFacts, unchecked_return_type = "LessonFacts | null")]
pub fn lesson_facts(figure: &Figure) -> Result<JsValue, JsValue> {
    write(&figure.figure.lesson_facts())
}

#[wasm_bindgen(js_name = lessonPlace, unchecked_return_type = "LessonPlace | null")]
pub fn lesson_place(figure: &Figure) -> Result<JsValue, JsValue> {
    write(&figure.figure.lesson_place())
}

#[wasm_bindgen(js_name = overlayLines, unchecked_return_type = "OverlayLine[]")]
pub fn overlay_lines(figure: &Figure) -> Result<JsValue, JsValue> {
    let line = |overlay| OverlayLine::new(overlay, figure.figure.theme());
    write(&Overlay::all().map(line).as_slice())
}

#[wasm_bindgen(js_name = figureLink)]
pub fn figure_link(figure: &Figure) -> String {
    figure.figure.scene().to_link()
}

/// The link to the scene with this id, if the figure still has it.
#[wasm_bindgen(js_name = linkToSave)]
pub fn link_to_save(figure: &Figure, scene_id: u32) -> Option<String> {
    Some(figure.figure.scene_by_id(scene_id)?.to_link())
}

#[wasm_bindgen(js_name = editRevision)]
pub fn edit_revision(figure: &Figure, scene_id: u32) -> Option<u32> {
    figure.figure.edit_revision(scene_id)
}

#[wasm_bindgen(js_name = shownScene)]
pub fn shown_scene(figure: &Figure, confidence: Option<f64>) -> String {
    shown(figure, confidence).to_json()
}

#[wasm_bindgen(js_name = shownLink)]
pub fn shown_link(figure: &Figure, confidence: Option<f64>) -> String {
    shown(figure, confidence).to_link()
}

/// The attributes that give a figure that scene, less its caption, which goes inside the tag.
#[wasm_bindgen(js_name = shownAttributes, unchecked_return_type = "[string, string][]")]
pub fn shown_attributes(figure: &Figure) -> Result<JsValue, JsValue> {
    let mut scene = shown(figure, None);
    scene.caption.clear();
    write(&scene.to_attributes())
}

/// The scene to pass on to others. It gets the level `confidence` unless it has one of its own.
fn shown(figure: &Figure, confidence: Option<f64>) -> Scene {
    let mut scene = figure.figure.scene_as_shown().into_owned();
    scene.confidence = scene.confidence.or(confidence);
    scene
}
