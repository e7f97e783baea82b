//! The rows of cuts in a table that Vesica wrote.

use vesica::{DVec2, HalfPlane};
use vesica_scene::{
    Error, Object, bail, cut_kind, quoted,
    read::{Collector, DecimalMark, Number, has_word, normalize_name, trim},
};

use super::{authored, row::Row};

/// The columns that [`Scene::to_csv`](vesica_scene::Scene::to_csv) adds for cuts.
const KIND: &str = "cut";
const SIZE: &str = "cutsize";

/// The kind of row that gives one side of a cut, in a table of results.
const HALF_PLANE: &str = "half-plane";

/// In a table of results, the kinds of rows that are the scene's inputs. `None` for any other table.
pub fn input_kinds(header: &Row) -> Option<[&'static str; 2]> {
    let has = |title| header.non_empty_cells().any(|own| own == title);
    // Older tables have no rows for whole cuts.
    let cuts = if has(KIND) { KIND } else { HALF_PLANE };
    (header.cell(0) == "kind" && has("sweep_deg")).then_some(["input", cuts])
}

/// Moves the cuts to `collector`, and removes their two columns. Other tables are left as they are.
pub fn take<'a>(
    header: &mut Row<'a>,
    body: &mut Vec<Row<'a>>,
    delimiter: char,
    collector: &mut Collector,
) -> Result<(), Error> {
    let titles: Vec<_> = header.cells.iter().map(|it| normalize_name(it)).collect();
    let column = |names: &str| titles.iter().position(|title| has_word(names, title));
    let columns = column(KIND).zip(column(SIZE));
    let holds_results = input_kinds(header).is_some();
    let is_cut = |row: &mut Row| match columns {
        Some((kind, _)) => !trim(row.cell(kind)).is_empty(),
        None => holds_results && row.cell(0) == HALF_PLANE,
    };
    for row in body.extract_if(.., is_cut) {
        let cell = |names: &str| column(names).map_or("", |index| row.cell(index));
        let push = |mut cut| {
            authored::read_details(header, &row, &mut cut)?;
            collector.push_cut(cut)
        };
        (read(&cell, delimiter).and_then(push)).map_err(|error| error.at(row.place()))?;
    }
    if let Some((kind, size)) = columns {
        authored::remove_column(header, body, kind.max(size));
        authored::remove_column(header, body, kind.min(size));
    }
    Ok(())
}

/// `cell` gives the row's text under one of some space-separated titles.
fn read<'a>(cell: &dyn Fn(&str) -> &'a str, delimiter: char) -> Result<Object, Error> {
    let usual_mark = match delimiter {
        ';' => DecimalMark::Comma,
        _ => DecimalMark::Point,
    };
    let number = |title: &str, name: &str| match Number::parse(cell(title)) {
        Some(number) => Ok(number.value(number.mark().unwrap_or(usual_mark))),
        None => bail!("{name} must be a number, but is {}", quoted(cell(title))),
    };
    let position = || Ok::<_, Error>(DVec2::new(number("cx x", "cx")?, number("cy y", "cy")?));
    Ok(match trim(cell(KIND)) {
        "" => Object::wall(HalfPlane::new(position()?, number("offset", "offset")?)?)?,
        kind => Object::from_fields(cut_kind(kind)?, &|field| match field {
            "x" => Ok(position()?.x),
            "y" => Ok(position()?.y),
            "angle" => number("angledeg", "angle_deg"),
            size => number(SIZE, size),
        })?,
    })
}
