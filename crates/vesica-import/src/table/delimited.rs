//! Delimited text such as CSV: detects the delimiter, and splits rows and cells.

use std::borrow::Cow;

use vesica_scene::{
    Error,
    read::{Number, trim},
};

use super::{
    header::is_header,
    row::{MAX_PREAMBLE, MAX_PREAMBLE_BYTES, Row},
};

/// In order of preference. A space stands for any run of white space.
pub const DELIMITERS: [char; 5] = ['\t', ';', '|', ',', ' '];

/// The rows, and their delimiter.
pub fn rows(text: &str) -> Result<(Vec<Row<'_>>, char), Error> {
    let dialect = Dialect::detect(text);
    let mut rows = Vec::new();
    for row in dialect.split(text) {
        row?.keep_in(&mut rows)?;
    }
    Ok((rows, dialect.delimiter))
}

/// The rows of a text that are not blank, split one at a time.
pub struct Rows<'a> {
    dialect: Dialect,
    rest: &'a str,
    /// How many rows have been split, with the blank ones.
    count: usize,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: char) -> Self {
        Dialect::new(delimiter, false).split(text)
    }

    /// The leading rows, which are enough to judge a delimiter by.
    pub fn sample(text: &'a str, delimiter: char) -> Vec<Row<'a>> {
        Dialect::new(delimiter, false).sample(text)
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Result<Row<'a>, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            self.count += 1;
            let row = self.dialect.row(&mut self.rest, self.count);
            if let Some(row) = row.map(Row::trimmed).transpose() {
                return Some(row);
            }
        }
        None
    }
}

#[derive(Clone, Copy)]
struct Dialect {
    delimiter: char,
    /// Whether `;` ends a row, as in MATLAB and the element's attribute.
    semicolon_rows: bool,
}

impl Dialect {
    fn new(delimiter: char, semicolon_rows: bool) -> Self {
        Self {
            delimiter,
            semicolon_rows,
        }
    }

    /// Picks the first dialect that finds a header above numbers. Failing that, picks the first
    /// that finds the most numbers in a row, up to the four of an ellipse: with fewer, that dialect
    /// gives the most useful error.
    fn detect(text: &str) -> Self {
        for delimiter in DELIMITERS {
            let dialect = Self::new(delimiter, false);
            let rows = dialect.sample(text);
            if let Some(header) = rows.iter().position(|row| is_header(row, delimiter)) {
                let body = &rows[header + 1..];
                if body.is_empty() || body.iter().any(|row| row.count_numbers() >= 2) {
                    return dialect;
                }
            }
        }
        // Semicolons between words alone may be those of a header.
        let has_number = |line: &str| {
            line.split([';', ',', ' ', '\t', '|'])
                .any(|it| Number::parse(it).is_some())
        };
        let semicolon_rows = text
            .lines()
            .any(|line| line.contains(';') && has_number(line));
        let mut best = (0, Self::new(',', false));
        for delimiter in DELIMITERS {
            let dialect = Self::new(delimiter, delimiter != ';' && semicolon_rows);
            let most = (dialect.sample(text))
                .iter()
                .map(|row| row.count_numbers().min(4))
                .max();
            if let Some(numbers) = most.filter(|&numbers| numbers > best.0) {
                best = (numbers, dialect);
            }
        }
        best.1
    }

    fn split(self, text: &str) -> Rows<'_> {
        Rows {
            dialect: self,
            rest: text,
            count: 0,
        }
    }

    fn sample(self, text: &str) -> Vec<Row<'_>> {
        let end = (0..=MAX_PREAMBLE_BYTES).rfind(|&end| text.is_char_boundary(end));
        // An error only ends the sample. It comes up again if this dialect is chosen.
        let rows = self.split(&text[..end.unwrap_or(0)]).map_while(Result::ok);
        rows.take(MAX_PREAMBLE).collect()
    }

    /// Consumes one row, and what ends it.
    fn row<'a>(self, text: &mut &'a str, number: usize) -> Result<Row<'a>, Error> {
        let mut row = Row::new(number);
        while !text.starts_with(is_line_end) {
            row.push(self.cell(text))?;
            let mut rest = text.chars();
            let end = rest.next();
            if end.is_none_or(|c| self.ends_row(c)) {
                break;
            }
            *text = rest.as_str();
            if text.starts_with(is_line_end) {
                row.push("".into())?;
            }
        }
        if let Some(rest) = text.strip_prefix(';') {
            *text = rest.trim_start_matches([' ', '\t']);
        }
        *text = (text.strip_prefix("\r\n").or(text.strip_prefix(is_line_end))).unwrap_or(text);
        Ok(row)
    }

    /// Consumes one cell, but not the character that ends it.
    fn cell<'a>(self, text: &mut &'a str) -> Cow<'a, str> {
        let start = text.trim_start_matches(|c| self.is_padding(c));
        if let Some((inside, rest)) = quoted_cell(start) {
            let after = rest.trim_start_matches(|c| self.is_padding(c) && !self.ends_cell(c));
            if after.chars().next().is_none_or(|c| self.ends_cell(c)) {
                *text = after;
                return inside;
            }
        }
        let skip = if self.delimiter == ' ' {
            summary_length(start)
        } else {
            0
        };
        let end = (start[skip..].find(|c| self.ends_cell(c))).map_or(start.len(), |end| skip + end);
        *text = &start[end..];
        trim(&start[..end]).into()
    }

    fn is_padding(self, c: char) -> bool {
        c.is_whitespace() && !is_line_end(c) && (c != self.delimiter || c == ' ')
    }

    fn ends_cell(self, c: char) -> bool {
        c == self.delimiter || self.ends_row(c) || (self.delimiter == ' ' && c.is_whitespace())
    }

    fn ends_row(self, c: char) -> bool {
        is_line_end(c) || (self.semicolon_rows && c == ';')
    }
}

/// The length of a leading `{8×2 double}`, which MATLAB prints in place of an array, or else 0.
fn summary_length(text: &str) -> usize {
    const LONGEST: usize = 30;
    let Some(inside) = text.strip_prefix(['{', '[']) else {
        return 0;
    };
    let rest = inside.trim_start_matches(|c: char| c.is_ascii_digit());
    let end = text
        .bytes()
        .take(LONGEST)
        .position(|byte| b"}]\n\r".contains(&byte));
    end.filter(|_| rest.starts_with(['×', 'x'])).unwrap_or(0)
}

fn is_line_end(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{2028}')
}

/// Splits a leading quoted cell into its content, with `""` unescaped, and the remaining text.
fn quoted_cell(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let text = text.strip_prefix('"')?;
    let mut end = text.find('"')?;
    while text[end + 1..].starts_with('"') {
        end += 2 + text[end + 2..].find('"')?;
    }
    let inside = &text[..end];
    let inside = if inside.contains('"') {
        inside.replace("\"\"", "\"").into()
    } else {
        inside.into()
    };
    Some((inside, &text[end + 1..]))
}
