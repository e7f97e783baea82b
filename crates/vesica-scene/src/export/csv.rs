//! CSV export, with labels escaped so that a spreadsheet cannot run them as formulas.

use crate::{List, Object, Scene, decimal::Exact};

impl Scene {
    /// The ellipses, cuts and guides as a table that `vesica_import::parse` reads back exactly.
    ///
    /// | With | It also has the columns |
    /// |---|---|
    /// | cuts | `cut` for their kind, and `cut_size` for their width or opening |
    /// | formulas or locks | `tex` and `locked` |
    /// | guides | `guide`, with each one's shape as the attribute has it, so that no program takes it for an input |
    pub fn to_csv(&self) -> String {
        let Self {
            ellipses: _,
            cuts,
            guides,
            // A table has no place for the rest.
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
            names: _,
            outliers: _,
            enclose: _,
        } = self;
        let has_details = self.with_tex_or_lock().any(|id| id.list != List::Points);
        let are_used = [
            true,
            true,
            !cuts.is_empty(),
            has_details,
            !guides.is_empty(),
        ];
        let mut csv = String::new();
        let mut add_row = |groups: [String; 5]| {
            let used = groups.into_iter().zip(are_used).filter(|it| it.1);
            csv += &(Vec::from_iter(used.map(|it| it.0)).join(",") + "\r\n");
        };
        add_row(TITLES.map(String::from));
        for list in [List::Ellipses, List::Cuts, List::Guides] {
            self.objects(list).for_each(|it| add_row(cells(&it)));
        }
        csv
    }
}

/// The groups of columns, each of which a table has either whole or not at all.
const TITLES: [&str; 5] = [
    "cx,cy,rx,ry,angle_deg",
    "label,color",
    "cut,cut_size",
    "tex,locked",
    "guide",
];

/// The cells under each of [`TITLES`].
fn cells(object: &Object) -> [String; 5] {
    let numbers = Vec::from_iter(object.numbers().iter().map(|&it| Exact(it).to_string()));
    let (mut shape, mut cut, mut guide) = (",,,,".to_owned(), ",".to_owned(), String::new());
    match (object.kind().list, &numbers[..]) {
        (List::Cuts, [x, y, angle, size @ ..]) => {
            shape = format!("{x},{y},,,{angle}");
            cut = format!("{},{}", object.kind().name, size.concat());
        }
        (List::Guides, _) => guide = object.shape_in_words(),
        _ => shape = numbers.join(","),
    }
    let color = object.color.map(|it| it.to_string()).unwrap_or_default();
    let style = format!("{},{color}", csv_cell(&object.label));
    let lock = if object.locked { "true" } else { "" };
    let details = format!("{},{lock}", csv_cell(object.tex.as_str()));
    [shape, style, cut, details, guide]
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
