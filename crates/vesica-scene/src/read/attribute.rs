//! The element's attributes `ellipses`, `cuts`, `guides` and `names`. The table reader accepts the first
//! too, but it skips what it does not understand, and it would add much code to every page that embeds
//! a figure.
//!
//! Each is a list of entries, with `;` or a line end between. Beside its numbers an entry may have
//! `locked`, `'a label'` or `"a label"`, `$tex$`, and `#rrggbb`.

use vesica::DVec2;

use super::{AngleUnit, Collector, DecimalMark, Details, Field, Number, Record};
use crate::{
    Error, List, Object, PATH, Polyline, Scene, bail, cut_kind, object::guide_kind, quoted,
};

impl Scene {
    /// Reads `cx cy rx ry angle; …`. The angles may be left out, and the list may be empty.
    ///
    /// # Errors
    /// If anything in the text is not part of a valid ellipse.
    pub fn from_attribute(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        read_entries(text, "ellipse", &mut |entry, details| {
            let ellipse = read_ellipse(entry)?.finish(&"", &mut collector);
            let ellipse = ellipse.map_err(Field::missing)?;
            collector.push(details.apply_to(ellipse.into()).into())
        })?;
        Ok(collector.finish(Some(Self::default()))?.scene)
    }

    /// A scene that has only what the attribute `name` gives:
    ///
    /// | Attribute | Entries |
    /// |---|---|
    /// | `cuts` | `wall x y angle`, `strip x y angle width`, `wedge x y angle opening` |
    /// | `guides` | `ellipse cx cy rx ry angle`, `path x y x y …` and perhaps `closed` |
    /// | `names` | `region` or `bound`, with a label or a formula |
    /// | `ellipses` | As for [`Scene::from_attribute`] |
    ///
    /// # Errors
    /// If anything in the text is not part of a valid entry.
    pub fn from_named_attribute(name: &str, text: &str) -> Result<Self, Error> {
        let mut scene = Self::default();
        match name {
            "cuts" => scene.cuts = read_objects(text, List::Cuts, "cut", read_cut)?,
            "guides" => scene.guides = read_objects(text, List::Guides, "guide", read_guide)?,
            "names" => read_entries(text, "name", &mut |subject, details| {
                details.name_result(subject, &mut scene.names)
            })?,
            _ => return Self::from_attribute(text),
        }
        Ok(scene)
    }
}

fn read_objects(
    text: &str,
    list: List,
    noun: &str,
    read: fn(&str) -> Result<Object, Error>,
) -> Result<Vec<Object>, Error> {
    let mut objects = Vec::new();
    read_entries(text, noun, &mut |entry, details| {
        objects.push(details.apply_to(read(entry)?));
        list.check_count(objects.len())
    })?;
    Ok(objects)
}

/// Calls `read` with the details of each entry, and the rest of its words. An error is placed by `noun`
/// and the entry's position.
fn read_entries(
    mut text: &str,
    noun: &str,
    read: &mut dyn FnMut(&str, Details) -> Result<(), Error>,
) -> Result<(), Error> {
    for number in 1.. {
        text = text.trim_start_matches(ends_word);
        if text.is_empty() {
            break;
        }
        (take_entry(&mut text).and_then(|(words, details)| read(words.trim_end(), details)))
            .map_err(|error| error.at(format_args!("{noun} {number}")))?;
    }
    Ok(())
}

fn ends_word(c: char) -> bool {
    c == ';' || c.is_whitespace()
}

/// Removes the first entry from `text`, and splits it into plain words and details.
fn take_entry(text: &mut &str) -> Result<(String, Details), Error> {
    let (mut words, mut details) = (String::new(), Details::default());
    loop {
        *text = text.trim_start_matches(|c: char| c != '\n' && c.is_whitespace());
        match text.chars().next() {
            None | Some(';' | '\n') => return Ok((words, details)),
            Some(mark @ ('\'' | '"' | '$')) => {
                let Some((inside, rest)) = text[1..].split_once(mark) else {
                    bail!("the closing {mark} is missing in {}", quoted(text));
                };
                match mark {
                    '$' => details.name.tex = inside.parse()?,
                    _ => details.name.label = inside.into(),
                }
                *text = rest;
            }
            Some(first) => {
                let word;
                (word, *text) = text.split_at(text.find(ends_word).unwrap_or(text.len()));
                match word {
                    "locked" => details.locked = true,
                    _ if first == '#' => details.color = Some(word.parse()?),
                    _ => words.extend([word, " "]),
                }
            }
        }
    }
}

fn words(entry: &str) -> impl Iterator<Item = &str> {
    let words = entry.split(|c: char| c == ',' || c.is_whitespace());
    words.filter(|word| !word.is_empty())
}

fn read_cut(entry: &str) -> Result<Object, Error> {
    let mut words = words(entry);
    let kind = words.next().unwrap_or_default();
    let numbers = plain_numbers(&mut words.take(5))?;
    check_decimal_marks(entry, 3)?;
    Object::new(cut_kind(kind)?, &numbers)
}

fn read_guide(entry: &str) -> Result<Object, Error> {
    let mut words = words(entry);
    let kind = guide_kind(words.next().unwrap_or_default())?;
    if kind == &PATH {
        return read_path(entry);
    }
    let mut numbers = plain_numbers(&mut words.take(6))?;
    check_decimal_marks(entry, 5)?;
    if numbers.len() == 4 {
        numbers.push(0.0);
    }
    Object::new(kind, &numbers)
}

fn read_path(entry: &str) -> Result<Object, Error> {
    let open = entry.strip_suffix(" closed");
    let numbers = plain_numbers(&mut words(open.unwrap_or(entry)).skip(1))?;
    let (pairs, []) = numbers.as_chunks() else {
        bail!("a path takes an x and a y for each point");
    };
    let points = pairs.iter().map(|&it| DVec2::from_array(it)).collect();
    Polyline::new(points, open.is_some()).map(Object::path)
}

fn plain_numbers(words: &mut dyn Iterator<Item = &str>) -> Result<Vec<f64>, Error> {
    let mut numbers = Vec::new();
    for word in words {
        match Number::parse(word).filter(|number| number.unit.is_none()) {
            Some(number) => numbers.push(number.value(DecimalMark::Point)),
            None => bail!("{} is not a plain number", quoted(word)),
        }
    }
    Ok(numbers)
}

fn read_ellipse(entry: &str) -> Result<Record, Error> {
    let mut record = Record::default();
    let mut words = words(entry);
    for (field, word) in Field::POSITIONAL.into_iter().zip(&mut words) {
        let Some(number) = Number::parse(word) else {
            bail!("{} must be a number, but is {}", field.name(), quoted(word));
        };
        record.set(field, number.value(DecimalMark::Point), number.unit)?;
    }
    if words.next().is_some() {
        bail!("there are more than five numbers; write cx cy rx ry angle, with ; between ellipses");
    }
    check_decimal_marks(entry, 4)?;
    Ok(record)
}

/// With `least` words or more, a comma inside one is probably a decimal comma. Splitting there
/// would shift the later numbers into the wrong fields.
fn check_decimal_marks(entry: &str, least: usize) -> Result<(), Error> {
    if entry.split_whitespace().count() >= least
        && entry
            .split_whitespace()
            .any(|word| word.trim_matches(',').contains(','))
    {
        bail!("write decimals with a point");
    }
    Ok(())
}
