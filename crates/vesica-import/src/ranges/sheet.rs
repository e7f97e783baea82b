//! A delimited table whose rows are read one at a time, since a log may have a million of them.

use vesica_scene::{
    Error, bail, quoted,
    read::{Collector, DecimalMark, LENGTH_UNITS, Number, has_word, normalize_name},
};

use super::time;
use crate::table::{
    delimited::{DELIMITERS, Rows},
    header::{is_subheader, titles},
    marks,
    row::{Place, Row, is_dash, is_placeholder},
    title::Title,
};

const SKIPPED_TEXT: &str = "Skipped lines of text";

pub struct Sheet<'a> {
    /// One for each column. They are empty if there is no header.
    pub titles: Vec<Title>,
    pub header: Option<Row<'a>>,
    text: &'a str,
    delimiter: char,
    /// The number of the first row of data.
    first: usize,
    decimal_mark: Option<DecimalMark>,
}

impl<'a> Sheet<'a> {
    /// Takes the first delimiter that gives a row for which `is_header` holds. Failing that, it takes
    /// the one that finds the most values in a row, and the line above the first value as the header.
    pub fn open(
        text: &'a str,
        is_header: impl Fn(&[Title]) -> bool,
        collector: &mut Collector,
    ) -> Result<Self, Error> {
        let mut samples = DELIMITERS.map(|it| (it, Rows::sample(text, it)));
        let named = samples
            .iter()
            .enumerate()
            .find_map(|(at, (delimiter, rows))| {
                let is_named =
                    |row: &Row| row.cells.len() > 1 && is_header(&titles(row, *delimiter));
                Some((at, rows.iter().position(is_named)?))
            });
        let most_values = |&at: &usize| samples[at].1.iter().map(count_values).max();
        // Reversed, so that the preferred delimiter wins a tie.
        let by_values = (0..samples.len()).rev().max_by_key(most_values);
        let (delimiter, rows) = &mut samples[named.map(|it| it.0).or(by_values).unwrap_or(0)];

        let below = named.map_or(0, |(_, header)| header + 1);
        let is_data = |row: &Row| !row.is_note() && !is_subheader(row) && count_values(row) > 0;
        let Some(first) = (below..rows.len()).find(|&at| is_data(&rows[at])) else {
            bail!("there is no row of numbers");
        };
        let width = rows[first].written;
        let spans_table = |row: &Row| row.written == width && !row.is_note() && !row.is_rule();
        let header = (named.map(|it| it.1)).or(rows[..first].iter().position(spans_table));
        let mut sheet = Self {
            titles: match header {
                Some(header) => titles(&rows[header], *delimiter),
                None => vec![Title::default(); rows[first].cells.len()],
            },
            header: None,
            text,
            delimiter: *delimiter,
            first: rows[first].number,
            decimal_mark: None,
        };
        for (at, row) in rows.drain(..first).enumerate() {
            let has_units = sheet.header.is_some() && sheet.take_units(&row);
            if Some(at) == header {
                sheet.header = Some(row);
            } else if !has_units && !row.is_rule() {
                collector.warn(SKIPPED_TEXT, &row);
            }
        }
        Ok(sheet)
    }

    /// Gives the titles the units of length in a row under the header. False if it has none.
    fn take_units(&mut self, row: &Row) -> bool {
        let mut has_units = false;
        for (title, cell) in self.titles.iter_mut().zip(&row.cells) {
            let unit = normalize_name(cell);
            if has_word(LENGTH_UNITS, &unit) {
                (title.unit, has_units) = (unit, true);
            }
        }
        has_units
    }

    /// Decides from these columns whether `1,234` and `1.234` have decimals.
    pub fn settle_decimal_mark(&mut self, columns: &[usize]) {
        let may_have_commas = match self.delimiter {
            ',' => self.text.contains('"'),
            _ => self.text.contains(','),
        };
        if may_have_commas {
            let numbers = |row: Row| {
                Vec::from_iter(columns.iter().filter_map(|&at| Number::parse(row.cell(at))))
            };
            let rows = self.rows().map_while(Result::ok);
            self.decimal_mark = marks::common(rows.flat_map(numbers), self.delimiter);
        }
    }

    pub fn count_lines(&self) -> usize {
        self.text.lines().count()
    }

    fn rows(&self) -> impl Iterator<Item = Result<Row<'a>, Error>> {
        let rows = Rows::new(self.text, self.delimiter);
        rows.filter(|row| !row.as_ref().is_ok_and(|row| row.number < self.first))
    }

    /// Calls `read` for each row of data.
    ///
    /// # Errors
    /// If `read` fails, or a row's cells cannot be matched to the columns.
    pub fn read_rows(
        &self,
        collector: &mut Collector,
        mut read: impl FnMut(&Row<'a>, &mut Collector) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let width = self.titles.len();
        for row in self.rows() {
            let row = row?;
            if row.is_rule() || self.header.as_ref().is_some_and(|it| row.repeats(it)) {
                continue;
            } else if row.is_note() || row.is_total() {
                collector.warn(SKIPPED_TEXT, &row);
                continue;
            }
            // Between spaces, nothing shows which cell is the missing one.
            if row.cells.len() > width || (self.delimiter == ' ' && row.cells.len() < width) {
                let cells = row.cells.len();
                bail!("{row} has {cells} cells, but the table has {width} columns");
            }
            read(&row, collector)?;
        }
        Ok(())
    }

    /// The number in a cell. `None` if the cell is blank, or says that its value is missing.
    pub fn number(
        &self,
        row: &Row,
        index: usize,
        collector: &mut Collector,
    ) -> Result<Option<f64>, Error> {
        let cell = row.cell(index);
        match Number::parse(cell).filter(|number| number.unit.is_none()) {
            Some(number) => {
                let value = marks::value(number, self.decimal_mark, &self.column(index), collector);
                Ok(Some(value).filter(|it| it.is_finite()))
            }
            None if cell.is_empty() || is_placeholder(cell) || is_dash(cell) => Ok(None),
            None => Err(self.mismatch(row, index, "a number")),
        }
    }

    /// As [`Sheet::number`], for a value that may not be missing.
    pub fn required(
        &self,
        row: &Row,
        index: usize,
        collector: &mut Collector,
    ) -> Result<f64, Error> {
        let number = self.number(row, index, collector)?;
        number.ok_or_else(|| self.mismatch(row, index, "a number"))
    }

    /// The error for a cell that does not hold what is `expected`.
    pub fn mismatch(&self, row: &Row, index: usize, expected: &str) -> Error {
        let mut place = self.column(index);
        place.row = Some(row.number);
        let found = match row.cell(index) {
            "" => "empty".into(),
            cell => quoted(cell),
        };
        Error::new(format!("{place} must be {expected}, but is {found}"))
    }

    pub fn column(&self, index: usize) -> Place<'_> {
        let column = Some((index, self.titles[index].text.as_str()));
        Place { row: None, column }
    }
}

/// How many cells hold a number or a time.
fn count_values(row: &Row) -> usize {
    let times = row.non_empty_cells().filter_map(time::seconds);
    row.count_numbers() + times.count()
}
