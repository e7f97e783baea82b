//! The keys `label`, `tex`, `color` and `locked` of an object, and the names of the region and the bound.

use super::value::{Members, Value};
use crate::{
    Error, Object, ResultNames, bail, quoted,
    read::{Details, normalize_name},
};

/// Reads the details among `members`. `other` is given each of the remaining keys, as it is written.
pub fn read(
    members: &Members,
    other: &mut dyn FnMut(&str) -> Result<(), Error>,
) -> Result<Details, Error> {
    let mut details = Details::default();
    for (name, value) in members.iter().filter(|(_, value)| !value.is_null()) {
        match normalize_name(name).as_str() {
            "label" => details.name.label = value.text("label")?,
            "tex" => details.name.tex = value.text("tex")?.parse()?,
            "color" => details.color = Some(value.text("color")?.trim().parse()?),
            "locked" => details.locked = value.boolean("locked")?,
            _ => other(name)?,
        }
    }
    Ok(details)
}

/// Gives `object` the details among `members`, and refuses any other key that is not `known`.
pub fn apply_strictly(members: &Members, known: &[&str], object: Object) -> Result<Object, Error> {
    let details = read(members, &mut |key| {
        if !known.contains(&normalize_name(key).as_str()) {
            bail!(
                "{} has no key {}",
                object.kind().with_article(),
                quoted(key)
            );
        }
        Ok(())
    })?;
    Ok(details.apply_to(object))
}

pub fn read_names(value: Value) -> Result<ResultNames, Error> {
    let mut names = ResultNames::default();
    let members = value.object("it")?;
    for (subject, value) in members.iter().filter(|(_, value)| !value.is_null()) {
        let refuse = &mut |key: &str| bail!("a name has no key {}", quoted(key));
        let details = value.object("it").and_then(|it| read(&it, refuse));
        (details.map_err(|error| error.at(quoted(subject)))?).name_result(subject, &mut names)?;
    }
    Ok(names)
}
