//! What a path is for, as far as the program that wrote it says. Geometry alone cannot tell a round
//! full stop, or the dot in a legend, from a circle that the author drew.

use vesica_scene::SceneEllipse;

use super::tree::{Element, Tree};

/// What the paths in an element are part of. A later variant overrides an earlier one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Purpose {
    Drawing,
    /// The data points of a plot.
    Marker,
    /// The legend, ticks and grid of a plot.
    Guide,
    Text,
    /// A picture that Vesica exported.
    Export,
}

impl Purpose {
    pub fn of(element: &Element) -> Self {
        if is_export(element) {
            return Self::Export;
        }
        // matplotlib scales each glyph so, and this outlasts an id that the author gave the text.
        if element.get("transform") == Some("scale(0.015625)") {
            return Self::Text;
        }
        match id_pattern(element.get("id").unwrap_or_default()).as_str() {
            // matplotlib
            "PathCollection_#" | "Path#DCollection_#" | "line#d_#" => Self::Marker,
            "legend_#" | "matplotlib.axis_#" => Self::Guide,
            "text_#" => Self::Text,
            // Inkscape
            "text#" | "text#-#" => Self::Text,
            // Cairo
            "glyph#-#" | "glyph-#-#" => Self::Text,
            // dvisvgm. Inkscape gives such ids to groups.
            "g#-#" if element.tag == "path" => Self::Text,
            _ => Self::Drawing,
        }
    }

    /// The warning for a path with this purpose, unless it may be an ellipse of the scene.
    pub fn why_skipped(self) -> Option<&'static str> {
        match self {
            Self::Drawing | Self::Marker => None,
            Self::Guide => Some("Skipped the legend and axes of a plot"),
            Self::Text => Some("Skipped text that is drawn as paths"),
            Self::Export => Some(
                "Skipped the paths of a picture that Vesica exported, which does not hold the scene's numbers (import its JSON, CSV or link instead)",
            ),
        }
    }
}

/// Whether `path`, which draws `ellipse`, is as small as the marker of a point in GeoGebra.
/// That program gives every path a `paint-order`. A hollow point has nothing more to tell it by.
pub fn may_be_geogebra_point(path: &Element, ellipse: &SceneEllipse) -> bool {
    /// The largest point size is 9 pixels, and the rest allows for rounding.
    const MAX_RADIUS: f64 = 9.5;
    path.has("paint-order") && ellipse.rx <= MAX_RADIUS
}

/// Whether the path at `index` is drawn twice, as GeoGebra draws a point's fill and then its outline.
pub fn is_drawn_twice(tree: &Tree, index: usize) -> bool {
    let path = &tree.elements[index];
    let is_twin = |other: &Element| other.has("paint-order") && other.get("d") == path.get("d");
    let mut neighbours = [index - 1, index + 1]
        .into_iter()
        .filter_map(|at| tree.elements.get(at));
    neighbours.any(is_twin)
}

/// Whether this is the root that `vesica-figure` writes. Its pictures have no id or class.
fn is_export(element: &Element) -> bool {
    element.is("role", "img")
        && element.is("direction", "ltr")
        && element.is("fill", "none")
        && element.is("stroke-linecap", "round")
}

/// The id with a `#` in place of each run of digits.
fn id_pattern(id: &str) -> String {
    let mut pattern = String::new();
    for c in id.chars() {
        if !c.is_ascii_digit() {
            pattern.push(c);
        } else if !pattern.ends_with('#') {
            pattern.push('#');
        }
    }
    pattern
}
