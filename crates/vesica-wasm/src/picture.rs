//! A picture for other documents.

use vesica_figure::StaticPicture;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::{convert::write, painter};

/// A picture for export. Its owner must `free` it.
#[wasm_bindgen]
pub struct ExportedPicture(pub(crate) StaticPicture);

#[wasm_bindgen]
impl ExportedPicture {
    /// Width and height in pixels.
    pub fn size(&self) -> Vec<f64> {
        self.0.size.to_array().to_vec()
    }

    pub fn svg(&self) -> String {
        self.0.to_svg()
    }

    pub fn tikz(&self) -> String {
        self.0.to_tikz()
    }

    #[wasm_bindgen(js_name = displayList, unchecked_return_type = "DisplayList")]
    pub fn display_list(&self) -> Result<JsValue, JsValue> {
        write(&self.0.to_display_list())
    }

    /// Fills the canvas, whatever its count of pixels.
    pub fn paint(&self, canvas: &HtmlCanvasElement) -> Result<(), JsValue> {
        painter::paint_static(canvas, &self.0)
    }
}
