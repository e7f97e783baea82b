//! The player of the demonstrations.

use vesica::DVec2;
use vesica_demos::Player;
use vesica_scene::Scene;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::{
    convert::{declare, read, write},
    painter,
    picture::ExportedPicture,
};

declare!(vesica_demos: Chart, Control, DemoCommand, DemoResponse, DemoSnapshot, Listing, Report, Series);
#[cfg(not(feature = "element"))]
declare!(vesica_figure: Appearance, Device, Key, Phase, Pointer, Typeface);
#[cfg(not(feature = "element"))]
#[wasm_bindgen(typescript_custom_section)]
const NAMES: &str = "type Rgba = string;\ntype Named<T> = T;";

#[wasm_bindgen]
pub struct DemoPlayer(Player);

#[wasm_bindgen]
impl DemoPlayer {
    /// Throws if the state is not valid.
    #[wasm_bindgen(constructor)]
    pub fn new(state: &str) -> Result<Self, JsError> {
        Ok(Self(Player::new(state)?))
    }

    /// Carries out a command, or throws and changes nothing.
    #[wasm_bindgen(unchecked_return_type = "DemoResponse")]
    pub fn dispatch(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "DemoCommand")] command: JsValue,
    ) -> Result<JsValue, JsValue> {
        write(&self.0.dispatch(read(command)?).map_err(JsError::from)?)
    }

    #[wasm_bindgen(unchecked_return_type = "DemoSnapshot")]
    pub fn snapshot(&self) -> Result<JsValue, JsValue> {
        write(&self.0.snapshot())
    }

    /// The text that brings back this moment.
    pub fn state(&self) -> String {
        self.0.state()
    }

    /// The fragment of a link to this moment. It holds no ellipses, since those follow from the state.
    pub fn link(&self) -> String {
        let scene = Scene {
            demo: self.0.state(),
            ..Scene::default()
        };
        scene.to_link()
    }

    /// The intersection that this moment is about, as an ordinary scene in JSON.
    pub fn scene(&self) -> String {
        self.0.scene().to_json()
    }

    /// Where the handle with this name is, in the picture's pixels.
    pub fn locate(&self, handle: &str) -> Option<Vec<f64>> {
        self.0.locate(handle).map(|DVec2 { x, y }| vec![x, y])
    }

    pub fn paint(&self, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
        painter::paint_static(canvas, &self.0.picture())
    }

    #[wasm_bindgen(js_name = exportPicture)]
    pub fn export_picture(
        &self,
        #[wasm_bindgen(unchecked_param_type = "ExportOptions")] options: JsValue,
    ) -> Result<ExportedPicture, JsValue> {
        Ok(ExportedPicture(self.0.static_picture(&read(options)?)))
    }
}

#[wasm_bindgen(js_name = listDemos, unchecked_return_type = "Listing[]")]
pub fn list_demos() -> Result<JsValue, JsValue> {
    write(&vesica_demos::listings())
}
