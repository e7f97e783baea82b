//! The boundary between Rust and JavaScript.
//!
//! `Cargo.toml` says what each feature is for. Put only free functions and whole classes behind
//! `full`: the bundler reports a missing import, but not a missing method.

mod convert;
mod painter;

#[cfg(feature = "element")]
mod calculus;
#[cfg(feature = "element")]
mod compute;
#[cfg(feature = "element")]
mod encode;
#[cfg(feature = "element")]
mod figure;
#[cfg(feature = "element")]
mod forms;
#[cfg(feature = "element")]
mod half_planes;
#[cfg(feature = "element")]
mod scene;

#[cfg(feature = "demos")]
mod demo;
#[cfg(any(feature = "full", feature = "demos"))]
mod picture;

#[cfg(feature = "full")]
mod code;
#[cfg(feature = "full")]
mod export;
#[cfg(feature = "full")]
mod formats;
#[cfg(feature = "full")]
mod import;
#[cfg(feature = "full")]
mod page;
#[cfg(feature = "full")]
mod ranges;
#[cfg(feature = "full")]
mod worker;

/// Runs once, when the module is instantiated. In the element's own module a panic has no message.
#[cfg(any(feature = "full", feature = "demos"))]
#[wasm_bindgen::prelude::wasm_bindgen(start)]
pub fn start() {
    console_error_panic_hook::set_once();
}
