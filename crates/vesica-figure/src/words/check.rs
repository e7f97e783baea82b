//! Checks an author's table against the English one.

use vesica_scene::{Error, bail, quoted};

use super::{ENGLISH, find, split_at_placeholder};

/// CLDR's plural categories. The key without a suffix has the form for "other".
const PLURAL_SUFFIXES: [&str; 5] = ["zero", "one", "two", "few", "many"];
/// The most characters in one text.
const MAX_TEXT: usize = 1000;

pub(super) fn entry(key: &str, text: &str) -> Result<(), Error> {
    let name = quoted(key);
    let Some(english) = english_text(key) else {
        bail!("there is no key {name} in the table of words");
    };
    let length = text.chars().count();
    if length > MAX_TEXT || text.contains(char::is_control) {
        bail!("{name} must be one line of at most 1,000 characters");
    }
    if key == "number.decimal" && (length != 1 || text.contains(|it: char| it.is_ascii_digit())) {
        bail!("{name} must be one character that is not a digit");
    }
    let known = placeholders(english);
    match placeholders(text).iter().find(|it| !known.contains(it)) {
        Some(unknown) => bail!(
            "{name} has no placeholder {}; in English it is \"{english}\"",
            quoted(&["{", unknown, "}"].concat())
        ),
        None => Ok(()),
    }
}

/// The English text of a key, or of the key whose plural form it is.
fn english_text(key: &str) -> Option<&'static str> {
    match key.rsplit_once('.') {
        Some((stem, suffix)) if PLURAL_SUFFIXES.contains(&suffix) => {
            find(&ENGLISH, stem).filter(|it| placeholders(it).contains(&"count"))
        }
        _ => None,
    }
    .or_else(|| find(&ENGLISH, key))
}

fn placeholders(mut text: &str) -> Vec<&str> {
    let mut names = Vec::new();
    while let Some((_, name, after)) = split_at_placeholder(text) {
        names.push(name);
        text = after;
    }
    names
}
