//! Names for people to read.

use vesica_scene::{List, Object, ObjectId, Scene};

use crate::words::Words;

/// The label of an object, on one line and cut off after `max_letters`. With no label, the name is
/// its formula as plain text, or else "E₁" or "Wall 1" and so on, where the number counts the objects
/// of its kind and their gaps.
pub(crate) fn name_of(id: ObjectId, scene: &Scene, words: &Words, max_letters: usize) -> String {
    let object = scene.object(id);
    if !object.label.is_empty() {
        return one_line(&object.label, max_letters);
    }
    if !object.tex.is_empty() {
        return one_line(&object.tex.plain(), max_letters);
    }
    let (kind, gaps) = (object.kind(), scene.gaps.before(id.list, id.position));
    let count_of_kind = |list: &[Object]| {
        list[..id.position]
            .iter()
            .filter(|it| it.kind() == kind)
            .count()
    };
    let earlier = match id.list {
        // Only these lists have objects of several kinds.
        List::Cuts => count_of_kind(&scene.cuts),
        List::Guides => count_of_kind(&scene.guides),
        _ => id.position,
    };
    let number = 1 + earlier + gaps.iter().filter(|it| it.kind == kind).count();
    match kind.symbol {
        Some(symbol) => subscripted(symbol, number),
        None => words.say(
            &["name.", kind.name].concat(),
            &[("number", &number.to_string())],
        ),
    }
}

/// `text` with spaces for its control characters, and cut to `max_letters`.
pub(crate) fn one_line(text: &str, max_letters: usize) -> String {
    let mut letters = (text.chars()).map(|it| if it.is_control() { ' ' } else { it });
    let mut name: String = letters.by_ref().take(max_letters).collect();
    name.extend(letters.next().map(|_| '…'));
    name
}

/// "z₁₂" and the like.
pub(crate) fn subscripted(letter: char, number: usize) -> String {
    const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let digits = number.to_string().into_bytes();
    let digits = digits.iter().map(|it| SUBSCRIPTS[usize::from(it - b'0')]);
    [letter].into_iter().chain(digits).collect()
}
