//! The interactive figure.

use vesica::DVec2;
use vesica_figure::{Command, KindFacts, MethodFacts, Overlay, Theme};
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

use crate::{
    convert::{declare, read, write},
    painter::{self, Painter},
};

#[wasm_bindgen(typescript_custom_section)]
const NAMES: &str = r"
import type { Method } from '../types.js';
import type { ComparedMethod, Layer } from '../scene.js';
type Color = string;
type Rgba = string;
type Layers = string;
type Overlay = ComparedMethod;
type Named<T> = T;
";

declare!(
    vesica_figure:
    Appearance,
    ArcFacts,
    AttemptFacts,
    CrossingFacts,
    LessonFacts,
    ProofFacts,
    RoundFacts,
    Guidance,
    Substep,
    Symbol,
    Term,
    Typeface,
    BoundFacts,
    Command,
    Device,
    Key,
    Kind,
    KindFacts,
    MethodFacts,
    OverlayLine,
    Phase,
    Pointer,
    Response,
    Row,
    Offer,
    Snapshot,
    Swatch,
    Translation
);

/// The five methods, and then covariance intersection.
#[wasm_bindgen(js_name = methodTable, unchecked_return_type = "MethodFacts[]")]
pub fn method_table() -> Result<JsValue, JsValue> {
    write(&Overlay::all().map(MethodFacts::new).as_slice())
}

#[wasm_bindgen(js_name = objectKinds, unchecked_return_type = "KindFacts[]")]
pub fn object_kinds() -> Result<JsValue, JsValue> {
    write(&vesica_scene::KINDS.map(KindFacts::new).as_slice())
}

/// A figure and its painter.
#[wasm_bindgen]
#[derive(Default)]
pub struct Figure {
    pub(crate) figure: vesica_figure::Figure,
    painter: Painter,
}

#[wasm_bindgen]
impl Figure {
    /// A figure with no ellipses.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Carries out a command, or throws and changes nothing.
    #[wasm_bindgen(unchecked_return_type = "Response")]
    pub fn dispatch(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Command")] command: JsValue,
    ) -> Result<JsValue, JsValue> {
        write(
            &self
                .figure
                .dispatch(read(command)?)
                .map_err(JsError::from)?,
        )
    }

    /// The command `setEllipses`, for cx, cy, rx, ry and angle of each ellipse in turn. With `amends`,
    /// it is carried out as by the command `amend`.
    #[wasm_bindgen(js_name = setNumbers, unchecked_return_type = "Response")]
    pub fn set_numbers(&mut self, numbers: &[f64], amends: bool) -> Result<JsValue, JsValue> {
        let list = numbers.as_chunks().0.iter().map(|&it| it.into()).collect();
        let mut command = Command::SetEllipseList(list);
        if amends {
            command = Command::Amend(Box::new(command));
        }
        let response = self.figure.dispatch(command);
        write(&response.map_err(JsError::from)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Snapshot")]
    pub fn snapshot(&self) -> Result<JsValue, JsValue> {
        write(&self.figure.snapshot())
    }

    /// The scene in JSON.
    pub fn scene(&self) -> String {
        self.figure.scene().to_json()
    }

    /// One field of the scene, in JSON. Unlike a snapshot, it needs no analysis.
    pub fn field(&self, name: &str) -> Option<String> {
        let scene = self.figure.scene();
        let field = scene.fields().into_iter().find(|it| it.name == name)?;
        Some(scene.json_of(field.value))
    }

    /// The bound on show, encoded as by `bound`; nothing if there are no ellipses.
    pub fn result(&self) -> Option<Vec<f64>> {
        self.figure.outcome().as_deref().map(crate::encode::outcome)
    }

    /// A text of the table of words. `values` has the name and the value of each placeholder in turn.
    pub fn say(&self, key: &str, values: Vec<String>) -> String {
        let pairs = values.as_chunks().0.iter();
        let values = Vec::from_iter(pairs.map(|[name, value]| (name.as_str(), value.as_str())));
        self.figure.words().say(key, &values)
    }

    /// How the student's own ellipse is doing, if it is on screen.
    #[wasm_bindgen(unchecked_return_type = "AttemptFacts | null")]
    pub fn attempt(&self) -> Result<JsValue, JsValue> {
        write(&self.figure.attempt())
    }

    /// Where a point of the plane is, as shares of the picture's width and height.
    pub fn locate(&self, x: f64, y: f64) -> Vec<f64> {
        let camera = self.figure.camera();
        (camera.to_screen(DVec2::new(x, y)) / camera.size())
            .to_array()
            .to_vec()
    }

    /// Paints the picture, and returns a sentence on what it leaves out, or an empty one. `buffer`
    /// caches the backdrop between calls: set its width to 0 if its pixels are lost.
    pub fn paint(
        &mut self,
        canvas: &HtmlCanvasElement,
        buffer: &HtmlCanvasElement,
    ) -> Result<String, JsValue> {
        let picture = self.figure.picture();
        self.painter
            .paint(canvas, buffer, &picture, self.figure.theme())?;
        Ok(picture.omissions(self.figure.words()))
    }

    /// Paints a sample for a legend, `width` by `height` CSS pixels.
    #[wasm_bindgen(js_name = paintSwatch)]
    pub fn paint_swatch(
        &self,
        canvas: &HtmlCanvasElement,
        #[wasm_bindgen(unchecked_param_type = "Swatch")] swatch: JsValue,
        width: f64,
        height: f64,
    ) -> Result<(), JsValue> {
        let picture = vesica_figure::swatch(read(swatch)?, DVec2::new(width, height));
        let theme = Theme {
            weight: 1.0,
            ..self.figure.theme().clone()
        };
        painter::paint(canvas, &picture, &theme)
    }
}
