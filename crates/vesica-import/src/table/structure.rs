//! The parts of a table: what stands above it, its header, and the rows that hold ellipses.

use vesica_scene::{
    Error,
    read::{Collector, Number, normalize_name},
};

use super::{
    array, catalog, cuts, delimited,
    header::{is_header, is_units, is_unknown_header, numbering, titles, widen},
    layout::ToolLayout,
    matlab,
    row::{Place, Row, SKIPPED_TEXT, leading_rows},
    title::Title,
};

pub struct Table<'a> {
    pub header: Option<Row<'a>>,
    /// One for each column, and empty where a column has none.
    pub titles: Vec<Title>,
    /// Whether the header is meant to name the columns. If not, they are read by position.
    pub is_named: bool,
    /// The rows that are meant as ellipses.
    pub body: Vec<Row<'a>>,
    /// A space stands for any white space, in which case an empty cell cannot be detected.
    pub delimiter: char,
    /// The layout that the syntax gives away.
    pub layout: Option<&'static ToolLayout>,
}

impl<'a> Table<'a> {
    pub fn parse(text: &'a str, collector: &mut Collector) -> Result<Self, Error> {
        let mut layout = None;
        // A literal has no line for a header, so there `0 1 2 3 4` is an ellipse.
        let mut is_literal = true;
        let (rows, delimiter) = if let Some((rows, has_rects)) = array::parse(text, collector)? {
            layout = ToolLayout::named("opencv").filter(|_| has_rects);
            (rows, ',')
        } else if let Some(rows) = matlab::rows(text, collector)? {
            (rows, ' ')
        } else if let Some(catalog) = catalog::rows(text)? {
            catalog
        } else {
            let (rows, delimiter) = delimited::rows(text)?;
            is_literal = delimiter != ';' && text.lines().next().is_some_and(|l| l.contains(';'));
            (rows, delimiter)
        };
        let mut table = Self {
            header: None,
            titles: Vec::new(),
            is_named: false,
            body: rows,
            delimiter,
            layout,
        };
        table.take_header(is_literal, collector);
        let has_units = table.header.is_some() && table.body.first().is_some_and(is_units);
        let units = has_units.then(|| table.body.remove(0));
        table.keep_data(collector);
        if let Some(header) = &mut table.header {
            cuts::take(header, &mut table.body, delimiter, collector)?;
        }
        table.fill_titles(units);
        Ok(table)
    }

    /// Moves the header out of the body, and drops what stands above it.
    fn take_header(&mut self, is_literal: bool, collector: &mut Collector) {
        let (leading, delimiter) = (leading_rows(&self.body), self.delimiter);
        let has_numbers = |row: &Row| !row.is_note() && row.count_numbers() >= 3;
        let first =
            (leading.iter().position(Row::is_data)).or(leading.iter().position(has_numbers));
        let unknown = || {
            let first = first?;
            if !is_literal && first + 1 < self.body.len() && numbering(&leading[first]).is_some() {
                return Some(first);
            }
            // The header may be the nearest row, or stand above comments.
            let (above, data) = leading.split_at(first);
            let is_text = |row: &Row| !row.is_rule() && !is_units(row);
            let nearest = above.iter().rposition(is_text);
            let uncommented = above.iter().rposition(|row| is_text(row) && !row.is_note());
            let mut candidates = nearest.into_iter().chain(uncommented);
            candidates.find(|&index| is_unknown_header(&above[index], data, delimiter))
        };
        let header = (leading.iter().position(|row| is_header(row, delimiter))).or_else(unknown);
        for row in self
            .body
            .drain(..header.or(first).unwrap_or(self.body.len()))
        {
            // Excel's way to name the delimiter.
            if !row.cell(0).starts_with("sep=") {
                collector.warn(SKIPPED_TEXT, &row);
            }
        }
        if header.is_some() {
            let header = self.body.remove(0);
            match numbering(&header) {
                Some("") => self.layout = ToolLayout::named("pandas"),
                Some(_) => collector.warn("Skipped the numbers of the columns", &header),
                None => self.is_named = true,
            }
            self.header = Some(header);
        }
    }

    /// Drops the rows of the body that are not meant as ellipses.
    fn keep_data(&mut self, collector: &mut Collector) {
        let header = self.header.as_ref();
        // Vesica's own export of results has its inputs among other kinds of rows.
        let holds_results = header.is_some_and(|header| {
            header.cell(0) == "kind" && header.non_empty_cells().any(|title| title == "sweep_deg")
        });
        self.body.retain(|row| {
            // Concatenated files repeat the header.
            let repeats = |header: &Row| header.non_empty_cells().eq(row.non_empty_cells());
            if row.is_elision() {
                return true;
            } else if row.is_note() {
                collector.warn(SKIPPED_TEXT, row);
            } else if row.is_total() {
                collector.warn("Skipped rows of totals", row);
            } else if holds_results && row.cell(0) != "input" {
                collector.warn("Skipped rows of results", &row.place());
            } else {
                return !row.is_rule() && !header.is_some_and(repeats);
            }
            false
        });
    }

    /// Gives every column its title, with the unit from a row of units.
    fn fill_titles(&mut self, units: Option<Row>) {
        let Some(header) = &self.header else {
            let width = self.body.iter().map(|row| row.cells.len()).max();
            self.titles = vec![Title::default(); width.unwrap_or(0)];
            return;
        };
        self.titles = titles(header, self.delimiter);

        if let Some(first) = self.body.first() {
            let (width, widened) = (first.cells.len(), widen(&self.titles));
            if widened.len() == width {
                self.titles = widened;
            }
            // The last columns may have no title, if every row has as many delimiters as the header.
            if self.delimiter != ' ' && self.body.iter().all(|row| row.written == header.written) {
                self.titles
                    .resize(width.max(self.titles.len()), Title::default());
            }
            // pandas and R print an index column that has no title.
            let is_index =
                !self.is_named || (self.delimiter == ' ' && first.cell(0).parse::<u32>().is_ok());
            if is_index && width == self.titles.len() + 1 {
                self.titles.insert(0, Title::default());
            }
            // Titles of several words cannot be told apart between spaces.
            if self.delimiter == ' ' && width < self.titles.len() && !is_header(header, ' ') {
                self.titles = vec![Title::default(); width];
            }
        }
        if let Some(units) = units {
            for (title, unit) in self.titles.iter_mut().zip(&units.cells) {
                if title.unit.is_empty() {
                    title.unit = normalize_name(unit);
                }
            }
        }
    }

    /// The numbers in a column.
    pub fn numbers(&self, index: usize) -> impl Iterator<Item = Number> {
        self.body
            .iter()
            .filter_map(move |row| Number::parse(row.cell(index)))
    }

    /// A column as messages name it.
    pub fn column(&self, index: usize) -> Place<'_> {
        let column = Some((index, self.titles[index].text.as_str()));
        Place { row: None, column }
    }

    /// A cell as messages name it.
    pub fn cell(&self, row: &Row, index: usize) -> Place<'_> {
        let (row, column) = (Some(row.number), self.column(index).column);
        Place { row, column }
    }
}
