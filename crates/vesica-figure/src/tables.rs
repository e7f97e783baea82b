//! The tables that the controls are built from: of the methods, the kinds of object, and a scene's objects.

use serde::Serialize;
use vesica_scene::{Color, ObjectId, ObjectKind, Overlay, Scene};

use crate::{
    named::Named,
    shape::{Emphasis, Role, Tint},
    text::name_of,
    theme::{Rgba, Theme},
    words::Words,
};

/// An entry of the table of methods, for the controls to be built from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct MethodFacts {
    pub name: Named<Overlay>,
    pub title: &'static str,
    pub uses_m: bool,
}

/// An [`ObjectKind`], for the controls and the page's editor to be built from.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct KindFacts {
    pub name: &'static str,
    pub with_article: String,
    pub icon: &'static str,
    /// The key that adds one, if the editor can.
    pub key: Option<String>,
    pub purpose: &'static str,
    pub explanation: &'static str,
    pub brief: &'static str,
    /// The name and the label of each number.
    pub fields: Vec<[&'static str; 2]>,
    pub has_color: bool,
}

/// How an overlay is drawn, for a legend or a chart to match.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct OverlayLine {
    pub overlay: Named<Overlay>,
    pub color: Named<Rgba>,
    /// Lengths of stroke and gap in turn, in stroke widths, for a line with round caps.
    pub dash: Vec<f64>,
}

/// One object, as a list shows it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Row {
    /// The name of its kind.
    pub kind: &'static str,
    /// One for each of that kind's fields.
    pub numbers: Vec<f64>,
    /// The points of a path; none for any other kind.
    pub points: Vec<[f64; 2]>,
    pub closed: bool,
    pub label: String,
    pub tex: String,
    pub locked: bool,
    /// The label, or "E₁" or "Wall 1" and so on if there is none.
    pub name: String,
    /// The colour that was chosen for it.
    pub color: Option<Named<Color>>,
    /// The colour that it is drawn in.
    pub shown_color: Named<Color>,
}

impl MethodFacts {
    pub fn new(overlay: Overlay) -> Self {
        Self {
            name: Named(overlay),
            title: overlay.title(),
            uses_m: overlay.uses_m(),
        }
    }
}

impl KindFacts {
    pub fn new(kind: &ObjectKind) -> Self {
        Self {
            name: kind.name,
            with_article: kind.with_article(),
            icon: kind.icon,
            key: kind.creation.as_ref().map(|it| it.key.into()),
            purpose: kind.creation.as_ref().map_or("", |it| it.purpose),
            explanation: kind.explanation,
            brief: kind.brief,
            fields: kind.fields.iter().map(|it| [it.name, it.label]).collect(),
            has_color: kind.list.has_colors(),
        }
    }
}

impl OverlayLine {
    pub fn new(overlay: Overlay, theme: &Theme) -> Self {
        let style = theme.style(Role::Overlay(overlay), Emphasis::Normal);
        Self {
            overlay: Named(overlay),
            color: Named(theme.overlay_color(overlay)),
            dash: style.dash.to_vec(),
        }
    }
}

impl Row {
    pub(crate) fn new(id: ObjectId, scene: &Scene, theme: &Theme, words: &Words) -> Self {
        let object = scene.object(id);
        let polyline = object.polyline();
        Self {
            kind: object.kind().name,
            numbers: object.numbers().into(),
            name: name_of(id, scene, words, usize::MAX),
            color: object.color.map(Named),
            shown_color: Named(theme.color(Tint::of(id, scene, theme.ink)).color),
            points: Vec::from_iter(
                polyline
                    .iter()
                    .flat_map(|it| it.points())
                    .map(|it| it.to_array()),
            ),
            closed: polyline.is_some_and(|it| it.closed),
            tex: object.tex.to_string(),
            locked: object.locked,
            label: object.label,
        }
    }
}
