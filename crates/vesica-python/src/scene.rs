//! Scenes: reading them, and what a figure shows of them.

use pyo3::prelude::*;
use vesica_figure::{Command, ExportOptions, Figure, Theme};
use vesica_import::Import;
use vesica_scene::Scene;

use crate::{
    error::{BadValue, Result},
    results::{self, Fields},
};

/// Checks a scene, and fills in its defaults.
#[pyfunction]
pub fn normalize_scene(json: &str) -> Result<String> {
    Ok(Scene::from_json(json)?.to_json())
}

#[pyfunction]
pub fn read_ellipses_attribute(text: &str) -> Result<String> {
    Ok(Scene::from_attribute(text)?.to_json())
}

#[pyfunction]
pub fn read_cuts_attribute(text: &str) -> Result<String> {
    Ok(Scene::from_cuts_attribute(text)?.to_json())
}

#[pyfunction]
pub fn read_link(link: &str) -> Result<Option<String>> {
    Ok(Scene::from_link(link)?.map(|scene| scene.to_json()))
}

#[pyfunction]
pub fn scene_link(json: &str) -> Result<String> {
    Ok(Scene::from_json(json)?.to_link())
}

/// The scene and the warnings. `options` is [`vesica_import::Options`] in JSON.
#[pyfunction]
pub fn parse_text(py: Python, text: &str, options: &str) -> Result<(String, Vec<String>)> {
    let options = import_options(options)?;
    py.detach(|| Ok(imported(vesica_import::parse(text, &options)?)))
}

/// As [`parse_text`], in whichever encoding the bytes are.
#[pyfunction]
pub fn parse_bytes(py: Python, bytes: &[u8], options: &str) -> Result<(String, Vec<String>)> {
    let options = import_options(options)?;
    py.detach(|| Ok(imported(vesica_import::parse_bytes(bytes, &options)?)))
}

fn import_options(json: &str) -> Result<vesica_import::Options> {
    // An error from a parsed value cites no line and column, which would seem to be the file's.
    let value: serde_json::Value = serde_json::from_str(json)?;
    serde_json::from_value(value).map_err(|error| BadValue::at("layout or columns", error))
}

fn imported(import: Import) -> (String, Vec<String>) {
    (import.scene.to_json(), import.warnings)
}

/// What the element's `result` is for this scene.
#[pyfunction]
pub fn scene_result<'py>(py: Python<'py>, json: &str) -> PyResult<Option<Fields<'py>>> {
    let solve = || -> Result<_> { Ok(figure(json)?.outcome().map(|it| it.into_owned())) };
    let outcome = py.detach(solve)?;
    outcome.map(|it| results::outcome(py, &it)).transpose()
}

/// The picture as `"svg"` or `"tikz"`, or its `"summary"`. `options` is [`ExportOptions`] in JSON.
#[pyfunction]
pub fn scene_picture(
    py: Python,
    json: &str,
    fits_region: bool,
    options: &str,
    format: &str,
) -> Result<String> {
    let options: ExportOptions = serde_json::from_str(options)?;
    py.detach(|| {
        let mut figure = figure(json)?;
        if fits_region {
            figure.dispatch(Command::FitRegion)?;
        }
        let picture = figure.static_picture(&options)?;
        Ok(match format {
            "svg" => picture.to_svg(),
            "tikz" => picture.to_tikz(),
            _ => picture.summary,
        })
    })
}

fn figure(json: &str) -> Result<Figure> {
    Ok(Figure::new(Scene::from_json(json)?)?)
}

/// The light theme's colours, as `#rrggbb`: the inputs', the region's, the bound's and the ink.
#[pyfunction]
pub fn colors() -> (Vec<String>, String, String, String) {
    let theme = Theme::LIGHT;
    (
        theme.ellipses.iter().map(ToString::to_string).collect(),
        theme.region.to_string(),
        theme.accent.to_string(),
        theme.ink.to_string(),
    )
}
