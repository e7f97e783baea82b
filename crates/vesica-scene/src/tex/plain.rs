//! A formula as plain text, such as "E₀" or "x̂_(k+1)".

use super::{Atom, Class, Nucleus};

pub(super) fn text(atoms: &[Atom]) -> String {
    let mut text = String::new();
    for (index, atom) in atoms.iter().enumerate() {
        text += &nucleus(&atom.nucleus);
        text += &script(&atom.subscript, '_', "₀₁₂₃₄₅₆₇₈₉₋");
        text += &script(&atom.superscript, '^', "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
        let next_class = atoms.get(index + 1).map(|it| it.class);
        let is_word_next = matches!(next_class, Some(Class::Ordinary | Class::Operator));
        if atom.class == Class::Operator && is_word_next {
            text.push(' ');
        }
    }
    text
}

fn nucleus(nucleus: &Nucleus) -> String {
    match nucleus {
        Nucleus::Glyph(glyph) => glyph.letter.into(),
        Nucleus::Group(atoms) => text(atoms),
        Nucleus::Accented(accent, atoms) => format!("{}{}", operand(atoms), accent.mark),
        Nucleus::Root(atoms) => format!("√{}", operand(atoms)),
        Nucleus::Fraction(above, below) => format!("({}/{})", operand(above), operand(below)),
        Nucleus::Space(width) => if *width > 0 { " " } else { "" }.to_owned(),
    }
}

/// In parentheses, unless it is one atom.
fn operand(atoms: &[Atom]) -> String {
    match atoms {
        [_] => text(atoms),
        _ => format!("({})", text(atoms)),
    }
}

/// A whole number is written in `small_digits`, which has 0 to 9 and then the minus. Anything else
/// but primes follows `sign`.
fn script(atoms: &[Atom], sign: char, small_digits: &str) -> String {
    let mut small = String::new();
    for letter in text(atoms).chars() {
        let digit = "0123456789−".chars().position(|it| it == letter);
        match digit.and_then(|it| small_digits.chars().nth(it)) {
            Some(digit) => small.push(digit),
            None if letter == '′' => small.push(letter),
            None => return format!("{sign}{}", operand(atoms)),
        }
    }
    small
}
