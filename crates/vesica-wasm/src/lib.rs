//! The boundary between Rust and JavaScript.

mod compute;
mod delegation;
mod export;
mod figure;
mod formats;
mod lesson;

use wasm_bindgen::prelude::wasm_bindgen;

/// Runs once, when the module is instantiated.
#[wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
