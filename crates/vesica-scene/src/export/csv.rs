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

/// A label in quotes. One that a spreadsheet would take for a formula gets an apostrophe in front.
pub fn csv_cell(label: &str) -> String {
    if label.is_empty() {
        return String::new();
    }
    let escape = if looks_like_formula(label) { "'" } else { "" };
    format!("\"{escape}{}\"", label.replace('"', "\"\""))
}

/// Removes the apostrophe that [`csv_cell`] adds.
pub fn unescape_formula(label: &str) -> &str {
    let escaped = label
        .strip_prefix('\'')
        .filter(|rest| looks_like_formula(rest));
    escaped.unwrap_or(label)
}

/// Leading apostrophes are skipped, so `'=1` is escaped too. Otherwise [`unescape_formula`] would
/// remove an apostrophe that belongs to the label.
fn looks_like_formula(label: &str) -> bool {
    let rest =
        label.trim_start_matches(|c: char| c == '\'' || (c.is_whitespace() && !c.is_control()));
    rest.starts_with(|c: char| c.is_control() || "=+-@＝＋－＠".contains(c))
}
