//! Scenes: reading them, and what a figure shows of them.

use pyo3::prelude::*;
use vesica_figure::{Command, ExportOptions, Figure, StaticPicture, Theme, Translation, Words};
use vesica_import::Import;
use vesica_scene::{FieldValue, List, Scene, SceneField};

use crate::{
    error::{BadValue, Result},
    results::{self, Fields},
};

/// Checks a scene, and fills in its defaults.
#[pyfunction]
pub fn normalize_scene(json: &str) -> Result<String> {
    Ok(Scene::from_json(json)?.to_json())
}

/// The scene `base` with the fields `names` taken from `changes`, or reset where that lacks them.
#[pyfunction]
pub fn merge_scene(base: &str, changes: &str, names: Vec<String>) -> Result<String> {
    let names = Vec::from_iter(names.iter().map(String::as_str));
    Ok(Scene::merge(base, changes, &names)?.to_json())
}

/// The fields that a caller may give by keyword: the name of each, its type, and whether it is an
/// attribute of the element.
#[pyfunction]
pub fn scene_settings() -> Vec<(&'static str, &'static str, bool)> {
    let setting = |field: SceneField| {
        let type_name = match field.value {
            // Only the page writes a demonstration's state, and only the editor writes gaps.
            FieldValue::Text(_) if field.name == "demo" => return None,
            FieldValue::Gaps(_) | FieldValue::Objects(List::Ellipses | List::Cuts) => return None,
            FieldValue::Objects(List::Points) => "points",
            FieldValue::Objects(List::Guides) => "guides",
            FieldValue::ResultNames(_) => "result names",
            FieldValue::Text(_) => "text",
            FieldValue::Number(_) => "number",
            FieldValue::Flag(_) => "flag",
            FieldValue::Names(_) => "names",
            FieldValue::View(_) => "view",
        };
        Some((field.name, type_name, field.is_attribute))
    };
    Vec::from_iter(Scene::default().fields().into_iter().filter_map(setting))
}

/// A scene with only what the element's attribute `name` gives.
#[pyfunction]
pub fn read_attribute(name: &str, text: &str) -> Result<String> {
    Ok(Scene::from_named_attribute(name, text)?.to_json())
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
#[pyo3(signature = (json, fits_region, options, format, has_inset = true))]
pub fn scene_picture(
    py: Python,
    json: &str,
    fits_region: bool,
    options: &str,
    format: &str,
    has_inset: bool,
) -> Result<String> {
    let options: ExportOptions = serde_json::from_str(options)?;
    py.detach(|| {
        let mut figure = figure(json)?;
        if fits_region {
            figure.dispatch(Command::FitRegion)?;
        }
        figure.dispatch(Command::SetInset(has_inset))?;
        Ok(written_as(format, figure.static_picture(&options)?))
    })
}

pub fn written_as(format: &str, picture: StaticPicture) -> String {
    match format {
        "svg" => picture.to_svg(),
        "tikz" => picture.to_tikz(),
        _ => picture.summary,
    }
}

/// Checks an author's table of words. `translation` is a [`Translation`] in JSON.
#[pyfunction]
pub fn check_words(translation: &str) -> Result<()> {
    Words::try_from(serde_json::from_str::<Translation>(translation)?)?;
    Ok(())
}

/// LaTeX that sets the letter under pdflatex, or its code.
#[pyfunction]
pub fn pdflatex_spelling(letter: char) -> String {
    vesica_figure::pdflatex_spelling(letter)
}

/// A formula of the subset, as matplotlib reads it.
#[pyfunction]
pub fn mathtext(tex: &str) -> Result<String> {
    Ok(vesica_figure::mathtext(&tex.parse()?))
}

fn figure(json: &str) -> Result<Figure> {
    Ok(Figure::new(Scene::from_json(json)?)?)
}

/// The colour that a light figure gives each object, as `#rrggbb`.
#[pyfunction]
pub fn object_colors(json: &str) -> Result<Vec<String>> {
    let rows = figure(json)?.rows(0..usize::MAX);
    Ok(rows.iter().map(|it| it.shown_color.0.to_string()).collect())
}

/// The light theme's colours of the region, the bound and the ink.
#[pyfunction]
pub fn colors() -> [String; 3] {
    let theme = Theme::LIGHT;
    [theme.region, theme.accent, theme.ink].map(|it| it.to_string())
}
