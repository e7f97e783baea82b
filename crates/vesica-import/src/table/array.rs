//! Arrays in brackets, as Python, NumPy, MATLAB and JSON write them.

use std::borrow::Cow;

use vesica_scene::{
    Error, bail, quoted,
    read::{Collector, check_depth, has_word, trim},
};

use super::{
    header::{has_measures, is_header, names_in, titles},
    row::{Row, SKIPPED_TEXT, elided, is_dots},
};

/// How many lines of prompts and comments may come before an array.
const MAX_LINES_BEFORE: usize = 20;
/// The functions that may wrap an array without changing it.
const WRAPPERS: &str = "array asarray matrix tensor";

/// The rows, and whether they were written as OpenCV's `((x, y), (width, height), angle)`.
type Array<'a> = (Vec<Row<'a>>, bool);

/// `None` if the text is not an array.
pub fn parse<'a>(text: &'a str, collector: &mut Collector) -> Result<Option<Array<'a>>, Error> {
    if let Some(rows) = logged_rects(text, collector)? {
        return Ok(Some((rows, true)));
    }
    let Some((before, mut rest)) = find_array(text) else {
        return Ok(None);
    };
    let (mut rows, mut rects) = (Vec::new(), 0);
    // Rows may be a sequence of tuples or lists with no enclosing brackets.
    loop {
        rects += read_group(&mut rest, 1, &mut rows)?;
        let next = rest.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
        if !next.starts_with(['[', '(']) {
            break;
        }
        rest = next;
    }
    if rects > 0 && rects < rows.len() {
        bail!(
            "some rows are OpenCV's ((x, y), (width, height), angle) and some are not; give one kind at a time"
        );
    }
    // Skip keyword arguments such as `, dtype=float32`, up to the call's closing parenthesis.
    if let Some(options) = rest.strip_prefix(',')
        && split_name(options.trim_start()).1.starts_with('=')
    {
        rest = options.split_once(')').unwrap_or_default().1;
    }
    let (tail, after) = rest.split_once('\n').unwrap_or((rest, ""));
    check_trailing_code(tail)?;
    let (above, last) = before.trim_end().rsplit_once('\n').unwrap_or(("", before));
    let header = header_in(last, rows.first().map_or(0, |row| row.cells.len()))?;
    let before = if header.is_some() { above } else { before };
    rows.splice(..0, header);
    for line in before.lines().chain(after.lines()).map(trim) {
        if !matches!(line, "" | ")" | ");") {
            collector.warn(SKIPPED_TEXT, &quoted(line));
        }
    }
    Ok(Some((rows, rects > 0)))
}

/// The rows of a program's log, in which each rotated rectangle ends a line, as in
/// `contour 3: ((x, y), (width, height), angle)`. `None` if the text is anything else.
fn logged_rects<'a>(
    text: &'a str,
    collector: &mut Collector,
) -> Result<Option<Vec<Row<'a>>>, Error> {
    if !text.contains("((") {
        return Ok(None);
    }
    let (mut rows, mut skipped) = (Vec::new(), Vec::new());
    for (line, number) in text.lines().zip(1..) {
        let (before, mut rest) = line.split_at(line.find("((").unwrap_or(line.len()));
        if before.contains(['[', '(']) {
            return Ok(None);
        }
        if !rest.is_empty() {
            let mut own = Vec::new();
            let is_rect = read_group(&mut rest, 1, &mut own) == Ok(1) && own.len() == 1;
            if !is_rect || !trim(rest).is_empty() {
                return Ok(None);
            }
            own[0].number = number;
            own.remove(0).add_to(&mut rows)?;
        }
        skipped.extend(Some(trim(before)).filter(|text| !text.is_empty()));
    }
    for text in skipped {
        collector.warn(SKIPPED_TEXT, &quoted(text));
    }
    Ok(Some(rows))
}

/// The names in a line such as `# x, y, width, height`, if they are the header of `width` columns.
fn header_in(line: &str, width: usize) -> Result<Option<Row<'_>>, Error> {
    let names = line.trim().trim_start_matches(['#', '%']);
    let delimiter = if names.contains(',') { ',' } else { ' ' };
    let mut row = Row::new(0);
    for name in names.split(delimiter).filter(|name| !name.is_empty()) {
        row.push(name.into())?;
    }
    let titles = titles(&row, delimiter).into_iter();
    row.cells = titles.map(|title| title.text.into()).collect();
    let is_comment = line.trim().starts_with(['#', '%']);
    let is_unknown = is_comment && has_measures(&row);
    if is_header(&row, ',') || is_unknown {
        return Ok(Some(row));
    }
    Ok(names_in(line, width).map(|names| {
        row.cells = names.into_iter().map(Into::into).collect();
        row
    }))
}

/// The lines before the array, and the text from its first bracket on.
fn find_array(text: &str) -> Option<(&str, &str)> {
    let mut offset = text.len() - text.trim_start().len();
    for line in text[offset..].split_inclusive('\n').take(MAX_LINES_BEFORE) {
        let code = line.trim_start();
        if let Some(array) = strip_opening(&text[offset + line.len() - code.len()..]) {
            return Some((&text[..offset], array));
        }
        let is_prompt_or_comment = code.starts_with(['>', '#', '%']) || code.starts_with("In [");
        if !is_prompt_or_comment
            && (code.starts_with(starts_number) || code.matches([',', ';', '\t']).count() > 1)
        {
            return None;
        }
        offset += line.len();
    }
    None
}

/// Strips `Out[1]: name = np.array(`, or any part of that. `None` unless an array of values
/// follows.
fn strip_opening(mut text: &str) -> Option<&str> {
    if text.starts_with("Out[") {
        text = text.split_once(':')?.1.trim_start();
    }
    if let Some(rest) = split_name(text).1.trim_start_matches(' ').strip_prefix('=') {
        text = rest.trim_start();
    }
    text = strip_wrapper(text).unwrap_or(text);
    let inside = text.trim_start_matches(|c: char| "[(".contains(c) || c.is_whitespace());
    let is_value = inside.starts_with(starts_number)
        || inside.starts_with(['"', '\'', ']'])
        || has_word("nan inf NaN Inf", split_name(inside).0)
        || strip_wrapper(inside).is_some()
        || strip_scalar(inside).is_some();
    (text.starts_with(['[', '(']) && (is_value || inside.is_empty())).then_some(text)
}

fn starts_number(c: char) -> bool {
    c.is_ascii_digit() || "+-−–.".contains(c)
}

/// Splits off a name such as `np.array`.
fn split_name(text: &str) -> (&str, &str) {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.');
    text.split_at(text.len() - rest.len())
}

/// What follows `np.array(`.
fn strip_wrapper(text: &str) -> Option<&str> {
    let (name, rest) = split_name(text);
    let rest = rest.strip_prefix('(')?;
    has_word(WRAPPERS, name.rsplit('.').next()?).then(|| rest.trim_start())
}

/// The number in `np.float64(1.5)`, and what follows.
fn strip_scalar(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = split_name(text);
    let is_scalar = ["np.float", "np.int", "numpy.float"]
        .iter()
        .any(|kind| name.starts_with(kind));
    rest.strip_prefix('(')
        .filter(|_| is_scalar)?
        .split_once(')')
}

/// Refuses code after the array, since a transpose or a factor would change its values.
fn check_trailing_code(tail: &str) -> Result<(), Error> {
    let code = tail.split(['#', '%']).next().unwrap_or(tail).trim();
    if !code.chars().all(|c| "),; ".contains(c)) {
        bail!("{} follows the array; give the array alone", quoted(code));
    }
    Ok(())
}

/// Consumes one bracketed group, which holds either nested groups or values, and adds its rows.
/// Returns how many of them were rotated rectangles.
fn read_group<'a>(
    text: &mut &'a str,
    depth: usize,
    rows: &mut Vec<Row<'a>>,
) -> Result<usize, Error> {
    check_depth(depth)?;
    *text = &text[1..];
    let first = rows.len();
    let mut row = Row::new(first + 1);
    let (mut has_groups, mut has_values, mut after_comma) = (false, false, false);
    let mut rects = 0;
    loop {
        let token = Token::take(text)?;
        let is_comma = matches!(token, Token::Comma);
        match token {
            Token::Close => break,
            Token::Open | Token::Wrapper => {
                has_groups = true;
                rects += read_group(text, depth + 1, rows)?;
                if matches!(token, Token::Wrapper) {
                    *text = text.split_once(')').map_or("", |(_, rest)| rest);
                }
            }
            // At the end of a line in a flat array, `...` is MATLAB's line continuation. Anywhere
            // else it means that values were left out.
            Token::Value(value) if is_dots(&value) => {
                if depth > 1 || has_groups || !matches!(Token::take(text)?, Token::LineEnd) {
                    return Err(elided());
                }
                continue;
            }
            Token::Value(angle)
                if !has_values
                    && is_two_pairs(&rows[first..])
                    && has_groups
                    && is_at_close(text) =>
            {
                let size = rows.pop().unwrap_or_default();
                rows[first]
                    .cells
                    .extend(size.cells.into_iter().chain([angle]));
                rects += 1;
            }
            Token::Value(value) => {
                has_values = true;
                row.push(value)?;
            }
            Token::Comma if after_comma => row.push("".into())?,
            Token::Comma => {}
            // A line break ends a row in MATLAB, but NumPy also wraps long rows. Assume a wrap
            // inside nested brackets, before a fourth value, or before a lone last value.
            Token::LineEnd if depth > 1 || row.cells.len() < 4 || is_last_value(text) => continue,
            Token::LineEnd | Token::Semicolon => {
                row.add_to(rows)?;
                row = Row::new(rows.len() + 1);
            }
        }
        after_comma = is_comma;
        if has_groups && has_values {
            bail!(
                "row {} mixes values and brackets, and is not OpenCV's ((x, y), (width, height), angle)",
                first + 1
            );
        }
    }
    row.add_to(rows)?;
    Ok(rects)
}

fn is_two_pairs(rows: &[Row]) -> bool {
    matches!(rows, [center, size] if center.cells.len() == 2 && size.cells.len() == 2)
}

fn is_at_close(text: &str) -> bool {
    let rest = text.trim_start_matches(|c: char| c.is_whitespace() || c == ',');
    rest.starts_with([']', ')'])
}

/// Whether just one value is left before the closing bracket.
fn is_last_value(mut text: &str) -> bool {
    matches!(Token::take(&mut text), Ok(Token::Value(_)))
        && text.trim_start().starts_with([']', ')'])
}

enum Token<'a> {
    /// An opening bracket. It is not consumed, since [`read_group`] starts at it.
    Open,
    /// `array(` before a bracket.
    Wrapper,
    Close,
    Comma,
    Semicolon,
    LineEnd,
    Value(Cow<'a, str>),
}

impl<'a> Token<'a> {
    fn take(text: &mut &'a str) -> Result<Self, Error> {
        *text = skip_blanks(text);
        let Some(first) = text.chars().next() else {
            bail!("the array is cut short: a bracket is never closed");
        };
        let rest = &text[first.len_utf8()..];
        let (token, rest) = match first {
            '[' | '(' => (Self::Open, *text),
            ']' | ')' => (Self::Close, rest),
            ',' => (Self::Comma, rest),
            ';' => (Self::Semicolon, rest),
            '\n' | '\r' => (Self::LineEnd, rest.trim_start()),
            '"' | '\'' => match rest.split_once(first) {
                Some((value, rest)) => (Self::Value(value.into()), rest),
                None => bail!("the array is cut short: a quote is never closed"),
            },
            _ => {
                if let Some(rest) = strip_wrapper(text).filter(|rest| rest.starts_with('[')) {
                    (Self::Wrapper, rest)
                } else {
                    let end = text.find(|c: char| c.is_whitespace() || "[](),;".contains(c));
                    let plain = text.split_at(end.unwrap_or(text.len()));
                    let (value, rest) = strip_scalar(text).unwrap_or(plain);
                    (Self::Value(value.into()), rest)
                }
            }
        };
        *text = rest;
        Ok(token)
    }
}

/// Skips spaces and a comment, up to the end of the line.
fn skip_blanks(text: &str) -> &str {
    let is_in_line = |c: char| c != '\n' && c != '\r';
    let text = text.trim_start_matches(|c: char| c.is_whitespace() && is_in_line(c));
    if text.starts_with(['#', '%']) {
        text.trim_start_matches(is_in_line)
    } else {
        text
    }
}
