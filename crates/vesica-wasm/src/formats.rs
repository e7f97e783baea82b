//! Exporting CSV, a scene's half-planes, and seeded scenes.

use vesica::{HalfPlane, MAX_ELLIPSES};
use vesica_figure::Inputs;
use vesica_scene::{Scene, SceneEllipse};
use wasm_bindgen::prelude::{JsError, wasm_bindgen};

#[wasm_bindgen(js_name = sceneCsv)]
pub fn scene_csv(json: &str) -> Result<String, JsError> {
    Ok(Scene::from_json(json)?.to_csv())
}

/// Four numbers for each half-plane of the scene's cuts: its normal, its offset, and its cut's index.
#[wasm_bindgen(js_name = sceneHalfPlanes)]
pub fn scene_half_planes(json: &str) -> Result<Vec<f64>, JsError> {
    let inputs = Inputs::new(&Scene::from_json(json)?)?;
    let numbers = |(half_plane, index): (&HalfPlane, _)| {
        // Adding 0 turns −0 into 0.
        let (normal, offset) = (half_plane.normal() + 0.0, half_plane.offset() + 0.0);
        [
            normal.x,
            normal.y,
            offset,
            inputs.owner(index).position as f64,
        ]
    };
    let half_planes = inputs.half_planes.iter().zip(inputs.half_plane_indices());
    Ok(half_planes.flat_map(numbers).collect())
}

#[wasm_bindgen(js_name = csvCell)]
pub fn csv_cell(label: &str) -> String {
    vesica_scene::csv_cell(label)
}

/// Five numbers an ellipse.
#[wasm_bindgen(js_name = randomEllipses)]
pub fn random_ellipses(count: usize, seed: u32) -> Result<Vec<f64>, JsError> {
    if count > MAX_ELLIPSES {
        return Err(vesica::Error::TooManyEllipses(count).into());
    }
    let ellipses = vesica_scene::random(count, seed);
    Ok(ellipses.iter().flat_map(SceneEllipse::numbers).collect())
}
