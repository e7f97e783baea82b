//! CSV export, with labels escaped so that a spreadsheet cannot run them as formulas.

use crate::{Color, Scene, decimal::Exact};

impl Scene {
    /// The ellipses and cuts as a table that `vesica_import::parse` reads back exactly. Cuts add two
    /// columns: their kind, and their width or opening.
    pub fn to_csv(&self) -> String {
        let Self {
            ellipses,
            cuts,
            // A table has a row for each input, and no place for the rest.
            points: _,
            method: _,
            m: _,
            layers: _,
            view: _,
            step: _,
            caption: _,
            compare: _,
            confidence: _,
            demo: _,
            gaps: _,
            guides: _,
            names: _,
        } = self;
        let (titles, blanks) = if cuts.is_empty() {
            ("", "")
        } else {
            (",cut,cut_size", ",,")
        };
        let mut csv = format!("cx,cy,rx,ry,angle_deg,label,color{titles}\r\n");
        for ellipse in ellipses {
            let numbers = ellipse.numbers().map(|x| Exact(x).to_string()).join(",");
            let style = style_cells(&ellipse.label, ellipse.color);
            csv += &format!("{numbers},{style}{blanks}\r\n");
        }
        for cut in cuts {
            let [x, y, angle] = [cut.anchor().x, cut.anchor().y, cut.angle()].map(Exact);
            let (style, kind) = (style_cells(&cut.label, cut.color), cut.kind().name);
            let size = cut.numbers().get(3).map(|&size| Exact(size).to_string());
            csv += &format!(
                "{x},{y},,,{angle},{style},{kind},{}\r\n",
                size.unwrap_or_default()
            );
        }
        csv
    }
}

fn style_cells(label: &str, color: Option<Color>) -> String {
    let color = color.map(|it| it.to_string()).unwrap_or_default();
    format!("{},{color}", csv_cell(label))
}

/// A label in quotes, with an apostrophe wherever a spreadsheet might find the start of a formula.
pub fn csv_cell(label: &str) -> String {
    if label.is_empty() {
        return String::new();
    }
    let mut escaped = String::new();
    for (index, part) in possible_cells(label) {
        if looks_like_formula(part, index == 0) {
            escaped.push('\'');
        }
        escaped += part;
    }
    format!("\"{}\"", escaped.replace('"', "\"\""))
}

/// Removes the apostrophes that [`csv_cell`] adds.
pub fn unescape_formula(label: &str) -> String {
    let unescaped = possible_cells(label).map(|(index, part)| {
        let rest = part.strip_prefix('\'');
        rest.filter(|it| looks_like_formula(it, index == 0))
            .unwrap_or(part)
    });
    unescaped.collect()
}

/// The numbered parts of a label that may each become a cell. A spreadsheet that expects semicolons or
/// tabs finds the label's quotes in the middle of a cell, ignores them, and splits the label at its
/// separators and line ends.
fn possible_cells(label: &str) -> impl Iterator<Item = (usize, &str)> {
    (label.split_inclusive(|c: char| c == ';' || c.is_control())).enumerate()
}

/// A spreadsheet may skip leading spaces and quotes, and a control character that starts the label.
/// Apostrophes are skipped so that `'=1` is escaped too. Otherwise [`unescape_formula`] would remove
/// an apostrophe that belongs to the label.
fn looks_like_formula(part: &str, is_first: bool) -> bool {
    let is_skipped = |c: char| "'\"".contains(c) || (c.is_whitespace() && !c.is_control());
    (part.trim_start_matches(is_skipped))
        .starts_with(|c: char| "=+-@＝＋－＠".contains(c) || (is_first && c.is_control()))
}
