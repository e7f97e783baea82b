//! A figure's picture, for other documents.

use vesica_figure::ExportOptions;
use vesica_scene::Scene;
use wasm_bindgen::prelude::*;

use crate::{convert::read, figure::Figure, picture::ExportedPicture};

#[wasm_bindgen]
impl ExportedPicture {
    /// The picture of a figure.
    #[wasm_bindgen(js_name = ofFigure)]
    pub fn of_figure(
        figure: &Figure,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] options: JsValue,
    ) -> Result<Self, JsValue> {
        Self::of(&figure.figure, options)
    }

    /// The picture of a scene in JSON.
    #[wasm_bindgen(js_name = ofScene)]
    pub fn of_scene(
        json: &str,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] options: JsValue,
    ) -> Result<Self, JsValue> {
        let figure = Scene::from_json(json).and_then(vesica_figure::Figure::new);
        Self::of(&figure.map_err(JsError::from)?, options)
    }

    fn of(figure: &vesica_figure::Figure, options: JsValue) -> Result<Self, JsValue> {
        let picture = figure.static_picture(&read::<ExportOptions>(options)?);
        Ok(Self(picture.map_err(JsError::from)?))
    }
}
