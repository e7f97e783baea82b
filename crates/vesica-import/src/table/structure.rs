//! The parts of a table: what stands above it, its header, and the rows that hold ellipses.

use vesica_scene::{
    Error, bail,
    read::{Collector, Number, normalize_name},
};

use super::{
    array, authored, catalog, cuts, delimited,
    header::{
        find_unknown_header, is_header, is_subheader, is_units, numbering, split_names, titles,
        widen,
    },
    layout::ToolLayout,
    matlab,
    options::Options,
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
    pub fn parse(
        text: &'a str,
        options: &Options,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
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
        let [first, last] = options.rows.unwrap_or([0, usize::MAX]);
        table.take_header(is_literal, first, collector);
        let units = table.take_subheaders(collector);
        for row in (table.body).extract_if(.., |row| !(first..=last).contains(&row.number)) {
            collector.warn("Skipped rows that were not chosen", &row.place());
        }
        // A guide's row has no numbers of its own, so it would be skipped as text.
        if let Some(header) = &mut table.header {
            authored::take_guides(header, &mut table.body, collector)?;
        }
        table.keep_data(collector);
        if options.rows.is_some() && table.body.is_empty() {
            bail!("there is no ellipse in rows {first} to {last}");
        }
        if let Some(header) = &mut table.header {
            cuts::take(header, &mut table.body, delimiter, collector)?;
            authored::take_tex_and_locks(header, &mut table.body, collector)?;
        }
        table.fill_titles(units);
        Ok(table)
    }

    /// Moves the header out of the body, and drops what stands above it. The caller may say that the
    /// ellipses start no sooner than at the row `first_number`.
    fn take_header(&mut self, is_literal: bool, first_number: usize, collector: &mut Collector) {
        let (leading, delimiter) = (leading_rows(&self.body), self.delimiter);
        let has_numbers = |row: &Row| !row.is_note() && row.count_numbers() >= 3;
        let first =
            (leading.iter().position(Row::is_data)).or(leading.iter().position(has_numbers));
        let is_chosen = |row: &Row| row.number >= first_number && row.is_data();
        let first_chosen = leading.iter().position(is_chosen).or(first);
        let header = (leading.iter().position(|row| is_header(row, delimiter))).or_else(|| {
            let first = first?;
            if !is_literal && first + 1 < self.body.len() && numbering(&self.body[first]).is_some()
            {
                return Some(first);
            }
            let (above, data) = self.body.split_at_mut(first_chosen?);
            for row in &mut *above {
                split_names(row, data[0].cells.len());
            }
            find_unknown_header(above, data, delimiter)
        });
        let start = header.or(first).unwrap_or(self.body.len());
        for row in self.body.drain(..start) {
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

    /// Removes the further rows of a header of several, and returns the one that gives units.
    fn take_subheaders(&mut self, collector: &mut Collector) -> Option<Row<'a>> {
        let header = self.header.as_ref()?;
        let is_further = |row: &&Row| is_subheader(row) || is_units(row);
        let count = leading_rows(&self.body)
            .iter()
            .take_while(is_further)
            .count();
        let mut units = None;
        for row in self.body.drain(..count) {
            if row.is_rule() || row.repeats(header) {
                continue;
            } else if is_units(&row) {
                units = Some(row);
            } else {
                collector.warn(SKIPPED_TEXT, &row);
            }
        }
        units
    }

    /// Drops the rows of the body that are not meant as ellipses.
    fn keep_data(&mut self, collector: &mut Collector) {
        let header = self.header.as_ref();
        let input_kinds = header.and_then(cuts::input_kinds);
        self.body.retain(|row| {
            if row.is_elision() {
                return true;
            } else if row.is_note() {
                collector.warn(SKIPPED_TEXT, row);
            } else if row.is_total() {
                collector.warn("Skipped rows of totals", row);
            } else if input_kinds.is_some_and(|kinds| !kinds.contains(&row.cell(0))) {
                collector.warn("Skipped rows of results", &row.place());
            } else {
                return !row.is_rule() && !header.is_some_and(|header| row.repeats(header));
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

    /// How many columns have a number in one of the leading rows, of those whose index `counts`.
    pub fn count_numeric_columns(&self, counts: impl Fn(usize) -> bool) -> usize {
        let rows = leading_rows(&self.body);
        let is_numeric = |index| {
            rows.iter()
                .any(|row| Number::parse(row.cell(index)).is_some())
        };
        (0..self.titles.len())
            .filter(|&index| counts(index) && is_numeric(index))
            .count()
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
