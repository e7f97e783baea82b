//! The columns for guides, formulas and locks in a table that Vesica wrote.

use vesica_scene::{
    Error, Object, Scene, Tex, bail, quoted,
    read::{Collector, trim},
    unescape_formula,
};

use super::row::Row;

/// Moves the guides to `collector`, and removes their column.
pub fn take_guides(
    header: &mut Row,
    body: &mut Vec<Row>,
    collector: &mut Collector,
) -> Result<(), Error> {
    let Some(column) = own_column(header, "guide") else {
        return Ok(());
    };
    for row in body.extract_if(.., |row| !trim(row.cell(column)).is_empty()) {
        let mut read = || {
            for mut guide in Scene::from_named_attribute("guides", row.cell(column))?.guides {
                read_details(header, &row, &mut guide)?;
                collector.push_guide(guide)?;
            }
            Ok(())
        };
        read().map_err(|error: Error| error.at(row.place()))?;
    }
    remove_column(header, body, column);
    Ok(())
}

/// Moves the formulas and locks of the rows, which must all be ellipses, to `collector`, and removes
/// their two columns.
pub fn take_tex_and_locks(
    header: &mut Row,
    body: &mut [Row],
    collector: &mut Collector,
) -> Result<(), Error> {
    let Some((tex, locked)) = own_column(header, "tex").zip(own_column(header, "locked")) else {
        return Ok(());
    };
    for row in &*body {
        let details = tex_and_lock(header, row).map_err(|error| error.at(row.place()))?;
        collector.tex_and_locks.push(details);
    }
    remove_column(header, body, tex.max(locked));
    remove_column(header, body, tex.min(locked));
    Ok(())
}

/// Gives `object` the label, colour, formula and lock of its row.
pub fn read_details(header: &Row, row: &Row, object: &mut Object) -> Result<(), Error> {
    let color = Some(trim(cell(header, row, "color"))).filter(|text| !text.is_empty());
    object.color = color.map(str::parse).transpose()?;
    object.label = unescape_formula(cell(header, row, "label"));
    (object.tex, object.locked) = tex_and_lock(header, row)?;
    Ok(())
}

pub fn remove_column(header: &mut Row, body: &mut [Row], column: usize) {
    header.remove(column);
    body.iter_mut().for_each(|row| row.remove(column));
}

fn tex_and_lock(header: &Row, row: &Row) -> Result<(Tex, bool), Error> {
    let lock = trim(cell(header, row, "locked"));
    // A spreadsheet saves the word in capitals.
    let locked = match lock.to_ascii_lowercase().as_str() {
        "true" => true,
        "false" | "" => false,
        _ => bail!("locked must be true or false, but is {}", quoted(lock)),
    };
    Ok((unescape_formula(cell(header, row, "tex")).parse()?, locked))
}

/// Another program's table may use these titles for anything, so they count only beside Vesica's own.
fn own_column(header: &Row, title: &str) -> Option<usize> {
    column(header, "angle_deg").and(column(header, "label"))?;
    column(header, title)
}

fn column(header: &Row, title: &str) -> Option<usize> {
    (header.cells.iter()).position(|it| trim(it).eq_ignore_ascii_case(title))
}

fn cell<'a>(header: &Row, row: &'a Row, title: &str) -> &'a str {
    column(header, title).map_or("", |index| row.cell(index))
}
