//! Recognising a header row, and a row of units under it.

use vesica_scene::read::{AngleUnit, LENGTH_UNITS, has_word, normalize_name, trim};

use super::{
    layout::{ToolLayout, WIDE_VARIABLES},
    names::Meanings,
    row::{Row, is_placeholder, without_bold},
    title::Title,
};

/// Words that mark a line as a sentence, though it has as many words as the table has columns.
const PROSE: &str = "the of from for in and with by my our these some are is ellipses";

/// Words that head columns of measurements, though none gives an ellipse.
const MEASURES: &str = "id area perimeter perim mean min max count time score intensity length \
    centroid major minor eccentricity solidity circ feret";

/// Whether the row names a centre and a size, by the usual names or by those of a layout.
pub fn is_header(row: &Row, delimiter: char) -> bool {
    if row.cells.len() < 3 || row.is_data() {
        return false;
    }
    let titles = widen(&titles(row, delimiter));
    let usual = Meanings::by_title(&titles);
    usual.missing().is_none() || !ToolLayout::fitting(&titles, &usual).is_empty()
}

/// The index of a header that is not understood, among the rows `above` those of `data`. Any row that
/// could be one counts, since the table would otherwise be read by position.
pub fn find_unknown_header(above: &[Row], data: &[Row], delimiter: char) -> Option<usize> {
    let width = data.first()?.cells.len();
    let is_text = |&index: &usize| !above[index].is_rule() && !above[index].is_data();
    let (units, texts): (Vec<_>, Vec<_>) = (0..above.len())
        .rev()
        .filter(is_text)
        .partition(|&index| is_mostly_units(&above[index]));
    let may_be_header = |&index: &usize| {
        let row = &above[index];
        // A comment further up is about the file, unless it has a name for each column.
        let is_remark = row.is_note()
            && texts.first() != Some(&index)
            && !(titles(row, delimiter).len() == width && has_measures(row));
        !is_remark && is_unknown_header(row, data, delimiter)
    };
    texts.iter().copied().chain(units).find(may_be_header)
}

/// Splits a row of one cell that names `width` columns with another delimiter than the table's, as
/// `# id x y r` does above CSV.
pub fn split_names(row: &mut Row, width: usize) {
    if let [cell] = &row.cells[..]
        && let Some(names) = names_in(cell, width)
    {
        row.cells = names.into_iter().map(Into::into).collect();
        row.written = width;
    }
}

/// The names in a line of text, if it may be the header of `width` columns.
pub fn names_in(line: &str, width: usize) -> Option<Vec<String>> {
    let text = line.trim().trim_start_matches(['#', '%']);
    let delimiter = ['\t', ';', '|', ',']
        .into_iter()
        .find(|&c| text.contains(c));
    let names = text.split(delimiter.unwrap_or(' ')).map(trim);
    let mut row = Row::new(0);
    row.cells = (names.filter(|name| !name.is_empty()).take(2 * width + 1))
        .map(Into::into)
        .collect();
    let titles = titles(&row, ' ');
    let is_comment = text.len() < line.trim().len() || text.starts_with("//");
    let is_text =
        text.contains([':', '=', '>']) || (delimiter.is_none() && is_sentence(&titles, is_comment));
    let may_be_header = titles.len() == width
        && row.count_numbers() == 0
        && !titles.iter().any(|title| title.is(PROSE))
        && (count_names(&titles).1 >= 2 || !is_text);
    may_be_header.then(|| titles.into_iter().map(|title| title.text).collect())
}

/// Whether words run on in lower case, after a capital or the mark of a comment. Several words of one
/// or two letters are symbols, as in `# tag pe pn rr`.
fn is_sentence(words: &[Title], is_comment: bool) -> bool {
    let is_lower = |word: &Title| word.text.chars().all(char::is_lowercase);
    let symbols = words.iter().filter(|word| word.text.chars().count() <= 2);
    symbols.count() < 2
        && words.iter().skip(1).all(is_lower)
        && (is_comment || !words.first().is_some_and(is_lower))
}

/// Whether the row is a header, and not a title or a comment.
fn is_unknown_header(row: &Row, data: &[Row], delimiter: char) -> bool {
    let titles = titles(row, delimiter);
    let (known, names) = count_names(&titles);
    let width = data.first().map_or(0, |first| first.cells.len());
    let spans_table = titles.len() == width || (titles.len() + 1 == width && has_index(data));
    // A comment such as `# seed: 7, runs: 3` has values, which a header does not.
    let has_values = row.count_numbers() > 0 || titles.iter().any(|t| t.text.contains([':', '=']));
    if known >= 2 {
        true
    } else if row.is_note() && has_values {
        false
    } else if delimiter != ' ' {
        let is_list = !row.is_note() && titles.len() >= 3;
        names >= 2 || spans_table || titles.len() > width || is_list
    } else if titles.iter().any(|title| title.is(PROSE)) {
        false
    } else {
        // Between spaces, a short sentence can have as many words as the table has columns.
        let is_sentence = is_sentence(&titles, row.is_note());
        // A column of labels may have no title, and another may have one of several words.
        let is_list = !is_sentence && !has_values && titles.len() >= 3.max(width - 1);
        names >= 2 || (spans_table && (names == 1 || !is_sentence)) || is_list
    }
}

/// Whether a comment above an array lists measurements, and is not a sentence.
pub fn has_measures(row: &Row) -> bool {
    let titles = titles(row, ',');
    count_names(&titles).1 >= 2 && !titles.iter().any(|title| title.is(PROSE))
}

/// How many titles have a known meaning, and how many name a measurement of any kind.
fn count_names(titles: &[Title]) -> (usize, usize) {
    let meanings = Meanings::by_title(titles);
    let known = meanings.used(titles).count();
    let is_measure = |&index: &usize| titles[index].is(MEASURES) || titles[index].is_geographic();
    (known, known + meanings.ignored().filter(is_measure).count())
}

/// Whether the first column may number the rows.
fn has_index(data: &[Row]) -> bool {
    let number = |row: &Row| row.cell(0).parse::<u64>().ok();
    match data {
        [first, second, ..] => number(first).is_some_and(|n| number(second) == n.checked_add(1)),
        _ => data.iter().all(|row| row.cell(0) == "0"),
    }
}

/// The column titles. In a space-delimited row, `angle (deg)` is joined into one title, and a
/// leading `#` or `%` is dropped.
pub fn titles(row: &Row, delimiter: char) -> Vec<Title> {
    let mut texts: Vec<String> = Vec::new();
    for cell in row.cells.iter().map(|cell| without_bold(trim(cell))) {
        match texts.last_mut() {
            Some(last) if delimiter == ' ' && cell.starts_with(['(', '[']) => last.push_str(cell),
            None if delimiter == ' ' && matches!(cell, "#" | "%") => {}
            _ => texts.push(cell.into()),
        }
    }
    texts.iter().map(|text| Title::new(text)).collect()
}

/// Gives each column of a wide variable a title, as MATLAB does when it saves the table:
/// `Centroid` becomes `Centroid_1` and `Centroid_2`.
pub fn widen(titles: &[Title]) -> Vec<Title> {
    let parts = |title: &Title| match WIDE_VARIABLES.iter().find(|(name, _)| title.is(name)) {
        Some(&(_, count)) => (1..=count)
            .map(|n| Title::new(&format!("{}_{n}", title.text)))
            .collect(),
        None => vec![title.clone()],
    };
    titles.iter().flat_map(parts).collect()
}

/// If the row only numbers the columns, as in `0, 1, 2` or `Var1, Var2, Var3`, the text before
/// each number.
pub fn numbering<'r>(row: &'r Row) -> Option<&'r str> {
    let cells = || {
        row.non_empty_cells()
            .skip_while(|&cell| cell == "Unnamed: 0")
    };
    let first = cells().next()?;
    let prefix = first.strip_suffix(['0', '1'])?;
    let start = usize::from(first.ends_with('1'));
    let is_numbered = (cells().zip(start..)).all(|(cell, n)| cell == format!("{prefix}{n}"));
    let name = normalize_name(prefix);
    // Other names, such as `bbox-0`, say what the columns hold.
    let is_name = first == "0" || name.len() == 1 || has_word("var col column field", &name);
    (is_numbered && is_name && cells().count() >= 3).then_some(prefix)
}

/// Whether the row is a further line of the header above it: words, and nothing like a value.
pub fn is_subheader(row: &Row) -> bool {
    let is_value = |cell: &str| {
        let digits = cell.trim_start_matches(['+', '-', '−', '.']);
        digits.starts_with(|c: char| c.is_ascii_digit()) || is_placeholder(cell)
    };
    row.count_numbers() == 0 && !row.is_elision() && !row.non_empty_cells().any(is_value)
}

/// Whether a row under a header gives its units.
pub fn is_units(row: &Row) -> bool {
    row.count_numbers() == 0
        && !row.is_elision()
        && !row.is_data()
        && (row.non_empty_cells().any(is_angle_unit) || row.non_empty_cells().all(is_length_unit))
}

/// Whether a row is one of units by itself. One unit among other words may be a title, such as `rad`.
fn is_mostly_units(row: &Row) -> bool {
    let is_unit = |cell: &&str| is_angle_unit(cell) || is_length_unit(cell);
    2 * row.non_empty_cells().filter(is_unit).count() > row.non_empty_cells().count()
}

fn is_angle_unit(cell: &str) -> bool {
    AngleUnit::from_name(&normalize_name(cell)).is_some()
}

fn is_length_unit(cell: &str) -> bool {
    let unit = normalize_name(cell);
    unit.is_empty() || has_word(LENGTH_UNITS, unit.trim_end_matches(['2', '²']))
}
