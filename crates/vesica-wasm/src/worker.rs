//! A figure's messages to and from a worker.

use wasm_bindgen::prelude::*;

use crate::{convert::write, figure::Figure};

/// What to send to a `WorkerSolver`, if the figure is waiting for one.
#[wasm_bindgen(js_name = workerRequest)]
pub fn worker_request(figure: &Figure) -> Option<Vec<u8>> {
    figure.figure.worker_request()
}

#[wasm_bindgen(js_name = applyWorkerResult, unchecked_return_type = "Response")]
pub fn apply_worker_result(figure: &mut Figure, result: &[u8]) -> Result<JsValue, JsValue> {
    write(&figure.figure.apply_result(result).map_err(JsError::from)?)
}

/// The worker's end.
#[wasm_bindgen]
#[derive(Default)]
pub struct WorkerSolver(vesica_figure::WorkerSolver);

#[wasm_bindgen]
impl WorkerSolver {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn solve(&mut self, request: &[u8]) -> Result<Vec<u8>, JsError> {
        Ok(self.0.solve(request)?)
    }
}
