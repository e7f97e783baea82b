//! Pictures for other documents. These are free functions, so the element's script goes without them.

use vesica_figure::{Appearance, Command};
use vesica_scene::Scene;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::figure::{Figure, painter::Painter};

#[wasm_bindgen(js_name = figureSvg)]
pub fn figure_svg(figure: &mut Figure, boldness: f64) -> String {
    figure.figure.still(boldness).to_svg()
}

#[wasm_bindgen(js_name = figureTikz)]
pub fn figure_tikz(figure: &mut Figure, boldness: f64) -> String {
    figure.figure.still(boldness).to_tikz()
}

/// Fills the canvas, whatever its count of pixels.
#[wasm_bindgen(js_name = paintStill)]
pub fn paint_still(
    figure: &mut Figure,
    boldness: f64,
    canvas: &HtmlCanvasElement,
) -> Result<(), JsValue> {
    let still = figure.figure.still(boldness);
    Painter::default().paint(canvas, &still.picture, &still.theme)
}

/// What `encodeLink` makes of the figure's scene, without the cost of JSON in between.
#[wasm_bindgen(js_name = figureLink)]
pub fn figure_link(figure: &Figure) -> String {
    figure.figure.scene().to_link()
}

/// The width and height of the figure's picture.
#[wasm_bindgen(js_name = pictureSize)]
pub fn picture_size(figure: &Figure) -> Vec<f64> {
    figure.figure.camera().size().to_array().to_vec()
}

#[wasm_bindgen(js_name = sceneSvg)]
pub fn scene_svg(
    json: &str,
    width: f64,
    height: f64,
    dark: bool,
    weight: f64,
) -> Result<String, JsError> {
    let mut figure = vesica_figure::Figure::new(Scene::from_json(json)?)?;
    figure.dispatch(Command::SetAppearance(Appearance {
        dark,
        ..Appearance::default()
    }))?;
    figure.dispatch(Command::SetWeight(weight))?;
    figure.dispatch(Command::Resize([width, height]))?;
    Ok(figure.still(1.0).to_svg())
}
