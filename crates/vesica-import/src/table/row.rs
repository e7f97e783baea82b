//! A row of text cells, and the tests that classify it.

use std::{borrow::Cow, fmt};

use vesica::MAX_ELLIPSES;
use vesica_scene::{
    Error, bail, quoted,
    read::{Number, has_word, normalize_name, too_many_ellipses, trim},
};

use crate::memory;

/// How many rows may come before the first ellipse.
pub const MAX_PREAMBLE: usize = 1000;
/// How many bytes may come before the first ellipse.
pub const MAX_PREAMBLE_BYTES: usize = 1 << 18;
/// The width of a sheet in Excel.
const MAX_COLUMNS: usize = 16_384;

pub const SKIPPED_TEXT: &str = "Skipped text that is not an ellipse";

#[derive(Default)]
pub struct Row<'a> {
    /// Counted from 1 and including blank rows, as in a spreadsheet.
    pub number: usize,
    /// [`Row::trimmed`] removes the trailing empty cells.
    pub cells: Vec<Cow<'a, str>>,
    /// How many cells there were before that.
    pub written: usize,
}

impl<'a> Row<'a> {
    pub fn new(number: usize) -> Self {
        Self {
            number,
            ..Self::default()
        }
    }

    pub fn push(&mut self, cell: Cow<'a, str>) -> Result<(), Error> {
        if self.cells.len() == MAX_COLUMNS {
            bail!(
                "row {} has too many columns; the limit is 16,384",
                self.number
            );
        }
        self.cells.push(cell);
        Ok(())
    }

    /// The row without its trailing empty cells. `None` if it is blank.
    pub fn trimmed(mut self) -> Option<Self> {
        self.written = self.cells.len();
        while self.cells.pop_if(|cell| cell.is_empty()).is_some() {}
        let is_blank = self.non_empty_cells().next().is_none();
        (!is_blank).then_some(self)
    }

    /// Adds the trimmed row to `rows`, unless it is blank.
    pub fn add_to(self, rows: &mut Vec<Self>) -> Result<(), Error> {
        self.trimmed().map_or(Ok(()), |row| row.keep_in(rows))
    }

    /// Adds a row that is trimmed already.
    pub fn keep_in(mut self, rows: &mut Vec<Self>) -> Result<(), Error> {
        if rows.len() >= MAX_ELLIPSES + MAX_PREAMBLE {
            return Err(too_many_ellipses());
        }
        self.cells.shrink_to_fit();
        memory::grow_ahead();
        rows.push(self);
        Ok(())
    }

    /// Removes a column's cell, even one of the trailing empty ones that are only counted.
    pub fn remove(&mut self, index: usize) {
        if index < self.cells.len() {
            self.cells.remove(index);
        }
        self.written -= usize::from(index < self.written);
    }

    pub fn place(&self) -> Place<'static> {
        let (row, column) = (Some(self.number), None);
        Place { row, column }
    }

    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", |cell| cell)
    }

    pub fn non_empty_cells(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|c| trim(c)).filter(|c| !c.is_empty())
    }

    /// How many cells hold a number.
    pub fn count_numbers(&self) -> usize {
        self.non_empty_cells()
            .filter(|cell| Number::parse(cell).is_some())
            .count()
    }

    /// Whether the row is meant as an ellipse, even if values in it are bad or missing.
    pub fn is_data(&self) -> bool {
        let numbers = self.count_numbers();
        // Beside no number, dashes are more likely a rule, or units that do not apply.
        let is_gap = |cell: &&str| is_placeholder(cell) || (numbers > 0 && is_dash(cell));
        let gaps = self.non_empty_cells().filter(is_gap).count();
        let values = numbers + gaps;
        !self.is_note()
            && values >= 2
            && (self.starts_with_number() || 2 * values > self.non_empty_cells().count())
    }

    pub fn starts_with_number(&self) -> bool {
        let first = self.non_empty_cells().next();
        first.and_then(Number::parse).is_some()
    }

    /// Whether the row is a comment, or a single cell of text such as a title.
    pub fn is_note(&self) -> bool {
        let mut cells = self.non_empty_cells();
        let (first, is_only_cell) = (cells.next().unwrap_or_default(), cells.next().is_none());
        let is_text = !first.starts_with(|c: char| c.is_ascii_digit() || "+-−.".contains(c));
        let comment = first.starts_with(['#', '%']) || first.starts_with("//");
        // Not every `#` starts a comment: `#1` before numbers is a label, and `#N/A` or `#REF!` is
        // a spreadsheet error that must be reported.
        let is_value = || {
            first == "#N/A"
                || (first.len() > 1
                    && !first.contains(' ')
                    && (first.ends_with(['!', '?']) || self.count_numbers() >= 2))
        };
        // pandas ends a long print with `[90 rows x 5 columns]`.
        let is_footer = first.starts_with('[') && self.cell(1) == "rows";
        (is_only_cell && is_text) || is_footer || (comment && !is_value())
    }

    /// Whether the row is the sum under a spreadsheet's table.
    pub fn is_total(&self) -> bool {
        let is_word = |cell: &str| {
            cell.starts_with(|c: char| c.is_ascii_alphabetic())
                && has_word(
                    "total totals sum subtotal grandtotal",
                    &normalize_name(cell),
                )
        };
        self.non_empty_cells().next().is_some_and(is_word)
    }

    /// Whether the row is labelled as a statistic of other rows.
    pub fn is_statistic(&self) -> bool {
        let label = self.non_empty_cells().next().map(normalize_name);
        let words = "mean average avg median sd std stdev stddev min max minimum maximum count";
        label.is_some_and(|label| has_word(words, &label))
    }

    /// Whether the row is the header again, as in files that were joined.
    pub fn repeats(&self, header: &Row) -> bool {
        self.non_empty_cells().eq(header.non_empty_cells())
    }

    /// Whether the row is a horizontal rule, as in Markdown or under MATLAB's titles.
    pub fn is_rule(&self) -> bool {
        let is_rule = |cell: &str| cell.len() > 1 && cell.chars().all(|c| "-:=_+".contains(c));
        self.non_empty_cells().map(without_bold).all(is_rule)
    }

    /// Whether the row is the `...` that replaces rows in a truncated print.
    pub fn is_elision(&self) -> bool {
        self.non_empty_cells().all(is_dots)
    }
}

/// The leading rows, which are searched for the header or the first ellipse.
pub fn leading_rows<'r, 'a>(rows: &'r [Row<'a>]) -> &'r [Row<'a>] {
    let mut bytes = 0;
    let fits = |row: &&Row| {
        let is_within_limit = bytes <= MAX_PREAMBLE_BYTES;
        bytes += row.cells.iter().map(|cell| cell.len() + 1).sum::<usize>();
        is_within_limit
    };
    &rows[..rows.iter().take(MAX_PREAMBLE).take_while(fits).count()]
}

/// Strips the tags that MATLAB puts around titles and rules when it prints a table to a file.
pub fn without_bold(cell: &str) -> &str {
    cell.trim_start_matches("<strong>")
        .trim_end_matches("</strong>")
}

/// Whether the cell stands for a number that is not there, as `n/a` and `#DIV/0!` do. `NaN` is a number.
pub fn is_placeholder(cell: &str) -> bool {
    const WORDS: [&str; 8] = [
        "n/a", "na", "n.a.", "<na>", "null", "none", "nil", "missing",
    ];
    let is_error = cell == "#N/A" || (cell.starts_with('#') && cell.ends_with(['!', '?']));
    is_error || cell.starts_with("=(") || WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

pub fn is_dash(cell: &str) -> bool {
    matches!(cell, "-" | "--" | "---" | "–" | "—" | "−" | "?")
}

pub fn is_dots(cell: &str) -> bool {
    matches!(cell, ".." | "..." | "…" | "⋮" | "⋯" | "⋱" | ":")
}

/// The error for a print that has `...` in place of values.
pub fn elided() -> Error {
    Error::new(
        "the print leaves values out with \"...\"; print all of them (in NumPy, with .tolist()) or save them as CSV",
    )
}

impl fmt::Display for Row<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells: Vec<_> = self.non_empty_cells().take(20).collect();
        let text = quoted(&cells.join(" "));
        match self.number {
            0 => write!(f, "the line above the array ({text})"),
            number => write!(f, "row {number} ({text})"),
        }
    }
}

/// A row, a column or a cell, as messages name it. It is formatted only if a message is written.
#[derive(Clone, Copy)]
pub struct Place<'t> {
    pub row: Option<usize>,
    /// The index and the title.
    pub column: Option<(usize, &'t str)>,
}

impl fmt::Display for Place<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let row = self.row.map(|number| format!("row {number}"));
        let column = self.column.map(|(index, title)| match title {
            "" => format!("column {}", index + 1),
            _ => format!("column {} ({})", index + 1, quoted(title)),
        });
        f.write_str(&Vec::from_iter(row.into_iter().chain(column)).join(", "))
    }
}
