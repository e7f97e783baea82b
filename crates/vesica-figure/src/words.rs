//! The table of all that a figure shows or speaks. `words/en.json` is the English one, and an author's
//! table replaces any of its texts.

mod check;

use std::sync::LazyLock;

use serde::Deserialize;
use vesica_scene::{Error, Overlay, read::json::Value};

use crate::number::rounded;

/// Each key and its text.
type Table = Vec<(String, String)>;

static ENGLISH: LazyLock<Table> = LazyLock::new(|| {
    read_table(include_str!("words/en.json")).expect("a test reads the English table")
});

/// The plural rules of languages repeat after this many whole numbers.
const PLURAL_PERIOD: usize = 100;

/// An author's table, and the facts of its language. The caller supplies those from its own locale
/// data, which would be too large to hold here.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Translation {
    /// An object of keys and texts, in JSON.
    pub table: String,
    /// The language's decimal mark, for a table that gives none.
    pub decimal: String,
    /// The CLDR plural category, such as "one" or "few", of each count from 0 to 199.
    pub plurals: Vec<String>,
}

/// The words of one figure. The default is English.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "Translation")]
pub struct Words {
    /// The texts that replace the English ones. Of two with one key, the later holds.
    replaced: Table,
    plurals: Vec<String>,
}

impl TryFrom<Translation> for Words {
    type Error = Error;

    /// Fails on a key or a placeholder that the English table does not have, and names it.
    fn try_from(translation: Translation) -> Result<Self, Error> {
        let mut replaced = read_table(&translation.table)?;
        for (key, text) in &replaced {
            check::entry(key, text)?;
        }
        replaced.insert(0, ("number.decimal".into(), translation.decimal));
        // A comma between two numbers would read as a decimal mark.
        if find(&replaced, "number.decimal") == Some(",") {
            replaced.insert(0, ("number.position".into(), "{x}; {y}".into()));
        }
        let plurals = translation.plurals;
        Ok(Self { replaced, plurals })
    }
}

impl Words {
    /// The text of a key, with any placeholders still in it. Release builds give an unknown key back.
    pub fn get<'a>(&'a self, key: &'a str) -> &'a str {
        let text = find(&self.replaced, key).or_else(|| find(&ENGLISH, key));
        debug_assert!(text.is_some(), "words/en.json has no key {key}");
        text.unwrap_or(key)
    }

    /// The text of a key, with each `{name}` replaced by its value. A value named `count` also
    /// chooses the plural form.
    pub fn say(&self, key: &str, values: &[(&str, &str)]) -> String {
        let value_of = |name: &str| values.iter().find(|it| it.0 == name).map(|it| it.1);
        let count = value_of("count").and_then(|it| it.parse().ok());
        let form = count.and_then(|it| self.plural_form(key, it));
        let (mut rest, mut text) = (form.unwrap_or_else(|| self.get(key)), String::new());
        while let Some((before, name, after)) = split_at_placeholder(rest) {
            text.extend([before, value_of(name).unwrap_or(name)]);
            rest = after;
        }
        text + rest
    }

    /// The text of `key.one`, `key.few` and so on, if the table that translates `key` has that form.
    fn plural_form(&self, key: &str, count: usize) -> Option<&str> {
        let index = count.min(PLURAL_PERIOD + count % PLURAL_PERIOD);
        let category = self.plurals.get(index).map_or("", String::as_str);
        find(&self.replaced, &[key, ".", category].concat()).or_else(|| {
            let is_english_singular = count == 1 && find(&self.replaced, key).is_none();
            find(&ENGLISH, &[key, ".one"].concat()).filter(|_| is_english_singular)
        })
    }

    /// `value` to so many significant `digits`, with the language's decimal mark.
    pub(crate) fn number(&self, value: f64, digits: i32) -> String {
        self.with_decimal_mark(&rounded(value, digits))
    }

    /// A number that is written with a point, as the language writes it.
    pub(crate) fn with_decimal_mark(&self, number: &str) -> String {
        match number.split_once('.') {
            Some((whole, fraction)) => [whole, self.decimal_mark(), fraction].concat(),
            None => number.to_owned(),
        }
    }

    pub(crate) fn decimal_mark(&self) -> &str {
        self.get("number.decimal")
    }

    /// "a", "a and b", "a, b and c".
    pub(crate) fn list(&self, items: &[String]) -> String {
        match items {
            [] | [_] => items.concat(),
            [others @ .., last] => {
                let others = others.join(self.get("list.separator"));
                self.say("list.last", &[("others", &others), ("last", last)])
            }
        }
    }

    /// The name of a method.
    pub(crate) fn method(&self, method: impl Into<Overlay>) -> String {
        self.say(&["method.", method.into().name()].concat(), &[])
    }
}

fn find<'a>(table: &'a Table, key: &str) -> Option<&'a str> {
    let entry = table.iter().rfind(|it| it.0 == key);
    entry.map(|it| it.1.as_str())
}

fn read_table(json: &str) -> Result<Table, Error> {
    let mut table = Table::new();
    for (key, value) in Value::parse(json)?.object("words")? {
        let name = vesica_scene::quoted(&key);
        if !value.is_string() {
            return Err(value.mismatch(&name, "text"));
        }
        table.push((key, value.text(&name)?));
    }
    Ok(table)
}

/// What comes before the first `{name}`, that name, and what follows.
fn split_at_placeholder(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once('{')?;
    let (name, after) = rest.split_once('}')?;
    Some((before, name, after))
}
