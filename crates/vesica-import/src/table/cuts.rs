//! The rows of cuts in a table that Vesica wrote.

use vesica_scene::{
    Error, Object, bail, cut_kind, quoted,
    read::{Collector, DecimalMark, Number, normalize_name, trim},
    unescape_formula,
};

use super::row::Row;

/// The columns that [`Scene::to_csv`](vesica_scene::Scene::to_csv) adds for cuts.
const KIND: &str = "cut";
const SIZE: &str = "cutsize";

/// Moves the cuts to `collector`, and removes their two columns. Other tables are left as they are.
pub fn take<'a>(
    header: &mut Row<'a>,
    body: &mut Vec<Row<'a>>,
    delimiter: char,
    collector: &mut Collector,
) -> Result<(), Error> {
    let titles: Vec<_> = header.cells.iter().map(|it| normalize_name(it)).collect();
    let column = |name: &str| titles.iter().position(|title| title == name);
    let (Some(kind), Some(size)) = (column(KIND), column(SIZE)) else {
        return Ok(());
    };
    let is_cut = |row: &mut Row| !trim(row.cell(kind)).is_empty();
    for row in body.extract_if(.., is_cut) {
        let cell = |name: &str| column(name).map_or("", |index| row.cell(index));
        (read(&cell, delimiter).and_then(|cut| collector.push_cut(cut)))
            .map_err(|error| error.at(row.place()))?;
    }
    for row in body.iter_mut().chain([header]) {
        for index in [kind.max(size), kind.min(size)] {
            row.remove(index);
        }
    }
    Ok(())
}

/// `cell` gives the row's text under a title.
fn read<'a>(cell: &dyn Fn(&str) -> &'a str, delimiter: char) -> Result<Object, Error> {
    let usual_mark = match delimiter {
        ';' => DecimalMark::Comma,
        _ => DecimalMark::Point,
    };
    let number = |title: &str, name: &str| match Number::parse(cell(title)) {
        Some(number) => Ok(number.value(number.mark().unwrap_or(usual_mark))),
        None => bail!("{name} must be a number, but is {}", quoted(cell(title))),
    };
    let mut cut = Object::from_fields(cut_kind(trim(cell(KIND)))?, &|field| match field {
        "x" => number("cx", "cx"),
        "y" => number("cy", "cy"),
        "angle" => number("angledeg", "angle_deg"),
        size => number(SIZE, size),
    })?;
    let color = Some(trim(cell("color"))).filter(|text| !text.is_empty());
    cut.color = color.map(str::parse).transpose()?;
    cut.label = unescape_formula(cell("label")).to_owned();
    Ok(cut)
}
