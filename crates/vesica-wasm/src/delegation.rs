//! A figure's talk with a worker. None of it is a method of the figure, so the element's script goes without it.

use wasm_bindgen::prelude::*;

use crate::figure::{Figure, write};

/// What to ask of a `Solver`, if the figure is waiting.
#[wasm_bindgen(js_name = questionOf)]
pub fn question_of(figure: &Figure) -> Option<Vec<u8>> {
    figure.figure.question()
}

#[wasm_bindgen(js_name = hearAnswer, unchecked_return_type = "Response")]
pub fn hear_answer(figure: &mut Figure, answer: &[u8]) -> Result<JsValue, JsValue> {
    write(&figure.figure.hear(answer).map_err(JsError::from)?)
}

/// The worker's end.
#[wasm_bindgen]
#[derive(Default)]
pub struct Solver(vesica_figure::Solver);

#[wasm_bindgen]
impl Solver {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn answer(&mut self, question: &[u8]) -> Result<Vec<u8>, JsError> {
        Ok(self.0.answer(question)?)
    }
}
