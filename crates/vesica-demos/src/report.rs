//! What a demonstration says about one moment, in words and numbers.

use serde::Serialize;
use vesica::{DVec2, Ellipse, Method};
use vesica_figure::{Emphasis, Overlay, Role, Theme, rounded};
use vesica_scene::{Layer, Layers, SceneEllipse, View};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Report {
    /// What has just happened.
    pub caption: String,
    /// What to look for.
    pub notice: String,
    /// The headings of the table, from that of the rows' names on.
    pub columns: Vec<&'static str>,
    /// The table's rows, which are also the chart's curves.
    pub series: Vec<Series>,
    pub chart: Chart,
}

/// One of the things that are compared.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Series {
    pub title: &'static str,
    /// `#rrggbb`.
    pub color: String,
    /// The width of its line, in pixels.
    pub width: f64,
    /// The pixels of stroke and gap in turn.
    pub dash: Vec<f64>,
    pub cells: Vec<String>,
    /// One for each of the chart's steps.
    pub values: Vec<f64>,
}

impl Series {
    /// `role` is that of its line in the picture.
    pub(crate) fn new(
        title: &'static str,
        (role, theme): (Role, &Theme),
        cells: Vec<String>,
        values: Vec<f64>,
    ) -> Self {
        let style = theme.style(role, Emphasis::Normal);
        let width = style.width / theme.weight;
        Self {
            title,
            color: theme.color_of(role).to_string(),
            width,
            dash: style.dash.iter().map(|it| it * width).collect(),
            cells,
            values,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Chart {
    pub title: &'static str,
    /// The steps that have a value.
    pub steps: Vec<u32>,
    /// The first and the last step on the axis.
    pub span: [u32; 2],
    /// Values that the vertical axis must reach, so that it holds still while the curves grow.
    pub range: [f64; 2],
    /// The values are percentages on a linear axis. Otherwise they are areas, on a logarithmic one.
    pub percent: bool,
}

pub(crate) fn title(method: Method) -> &'static str {
    Overlay::from(method).title()
}

/// Three digits, with trailing zeros so that a changing number keeps its width.
pub(crate) fn three_digits(value: f64) -> String {
    match value {
        0.1..0.9995 => format!("{value:.3}"),
        0.9995..9.995 => format!("{value:.2}"),
        9.995..99.95 => format!("{value:.1}"),
        _ => rounded(value, 3),
    }
}

pub(crate) fn percent(share: f64) -> String {
    format!("{:.1}%", share * 100.0)
}

/// What a table shows for a number that does not exist yet.
pub(crate) fn or_dash(value: Option<f64>, write: fn(f64) -> String) -> String {
    value.map_or_else(|| "–".to_owned(), write)
}

/// The layers of a moment that is opened as a scene.
pub(crate) const LAYERS: Layers = Layers::ALL
    .without(Layer::RejectedCrossings)
    .without(Layer::Tangents)
    .without(Layer::ContactPoints);

pub(crate) fn labelled(ellipse: Ellipse, label: impl Into<String>) -> SceneEllipse {
    SceneEllipse {
        label: label.into(),
        ..ellipse.into()
    }
}

/// The view of a square.
pub(crate) fn view_of([low, high]: [DVec2; 2]) -> Option<View> {
    let center = low.midpoint(high);
    View::new(center.x, center.y, (high.x - low.x) / 2.0).ok()
}
