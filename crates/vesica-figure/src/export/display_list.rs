//! A picture as plain data, from which the page writes a PDF.

use serde::Serialize;

use super::{
    BASELINE, StaticPicture,
    svg::{Circle, PathData, text_anchor},
};
use crate::{
    formula::{PlacedFormula, Run},
    shape::{Anchor, Form},
    theme::{Font, Paint, Style},
};

/// Lengths are in pixels from the top left corner.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct DisplayList {
    size: [f64; 2],
    summary: String,
    /// From back to front.
    groups: Vec<DisplayGroup>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
struct DisplayGroup {
    /// The left, top, width and height of the rectangle that the items are clipped to.
    clip: Option<[f64; 4]>,
    /// SVG path data. The items are also clipped to each of these, by the even-odd rule.
    holes: Vec<String>,
    items: Vec<DisplayItem>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
struct DisplayItem {
    /// A colour as `#rrggbb`, and its opacity.
    fill: Option<(String, f64)>,
    /// For text, the halo, which may come without a fill.
    stroke: Option<(String, f64)>,
    width: f64,
    dash: Vec<f64>,
    /// SVG path data. An item has either this or `text`.
    path: Option<String>,
    text: Option<DisplayText>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
struct DisplayText {
    content: String,
    /// On the baseline.
    at: [f64; 2],
    #[cfg_attr(feature = "typescript", tsify(type = "'start' | 'middle' | 'end'"))]
    anchor: &'static str,
    size: f64,
    #[cfg_attr(
        feature = "typescript",
        tsify(type = "'sans' | 'serif' | 'italic' | 'bold' | 'boldItalic'")
    )]
    font: &'static str,
}

impl DisplayList {
    pub(super) fn new(picture: &StaticPicture) -> Self {
        let holes = Vec::from_iter(picture.holes().iter().map(|it| PathData(it).to_string()));
        let groups = picture.groups().map(|group| DisplayGroup {
            clip: group
                .clip
                .map(|it| [it.low.x, it.low.y, it.size().x, it.size().y]),
            holes: holes[group.first_hole..].to_vec(),
            items: group
                .shapes
                .iter()
                .flat_map(|it| items(&it.form, picture.painted_style(it)))
                .collect(),
        });
        Self {
            size: picture.size.into(),
            summary: picture.summary.clone(),
            groups: groups.collect(),
        }
    }
}

fn items(form: &Form, style: Style) -> Vec<DisplayItem> {
    let paint = |paint: Paint| (paint.color.to_string(), paint.opacity);
    let item = |path, text| DisplayItem {
        fill: style.fill.map(paint),
        stroke: style.stroke.map(paint),
        width: style.width,
        dash: style.dash.iter().map(|it| it * style.width).collect(),
        path,
        text,
    };
    match form {
        Form::Path(path) => vec![item(Some(PathData(path).to_string()), None)],
        Form::Dots { centers, radius } => (centers.iter())
            .map(|&center| item(Some(Circle(center, *radius).to_string()), None))
            .collect(),
        Form::Text { at, anchor, text } => {
            let text = DisplayText {
                content: text.clone(),
                at: [at.x, at.y + BASELINE * style.font_size],
                anchor: text_anchor(*anchor),
                size: style.font_size,
                font: match style.font {
                    Font::Sans => "sans",
                    Font::Math => "italic",
                },
            };
            vec![item(None, Some(text))]
        }
        Form::Formula {
            at,
            anchor,
            formula,
        } => {
            let PlacedFormula { outlines, runs } = formula.placed(*at, *anchor, &style);
            let parts = || {
                let path = (!outlines.is_empty()).then(|| PathData(&outlines).to_string());
                let texts = runs.iter().map(|run| item(None, Some(run.into())));
                path.map(|it| item(Some(it), None)).into_iter().chain(texts)
            };
            // The whole halo comes first, so that it covers no glyph.
            let halos = parts().filter(|it| it.stroke.is_some());
            (halos.map(|it| DisplayItem { fill: None, ..it }))
                .chain(parts().map(|it| DisplayItem { stroke: None, ..it }))
                .collect()
        }
    }
}

impl From<&Run> for DisplayText {
    fn from(run: &Run) -> Self {
        Self {
            content: run.text.clone(),
            at: run.at.into(),
            anchor: text_anchor(Anchor::Middle),
            size: run.font_size,
            font: match (run.italic, run.bold) {
                (false, false) => "serif",
                (true, false) => "italic",
                (false, true) => "bold",
                (true, true) => "boldItalic",
            },
        }
    }
}
