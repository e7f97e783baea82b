//! The numbers in the lesson's text.

use wasm_bindgen::prelude::*;

use crate::{convert::write, figure::Figure};

#[wasm_bindgen(js_name = lessonFacts, unchecked_return_type = "LessonFacts | null")]
pub fn lesson_facts(figure: &Figure) -> Result<JsValue, JsValue> {
    write(&figure.figure.lesson_facts())
}
