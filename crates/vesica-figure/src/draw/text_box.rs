//! The room that a line of text takes up.

use vesica::DVec2;

use crate::{
    rect::Rect,
    shape::{Anchor, Form, Shape},
    theme::{Font, Style, Theme},
};

/// The rectangles that the texts among `shapes` take up.
pub(super) fn text_boxes(shapes: &[Shape], theme: &Theme) -> Vec<Rect> {
    shapes.iter().filter_map(|it| text_box(it, theme)).collect()
}

/// The rectangle that a shape takes up, if it is a text.
pub(crate) fn text_box(shape: &Shape, theme: &Theme) -> Option<Rect> {
    let Form::Text { at, anchor, text } = &shape.form else {
        return None;
    };
    Some(text_area(
        *at,
        *anchor,
        text_size(text, &theme.style_of(shape)),
    ))
}

/// An estimate that errs on the large side, since each painter picks its own font.
pub fn text_size(text: &str, style: &Style) -> DVec2 {
    let average = |letter| match (letter, style.font) {
        // From here on most letters are square, as in Chinese.
        ('\u{2e80}'.., _) => 1.05,
        (_, Font::Math) => 10.5 / 17.0,
        ('A'..='Z', Font::Sans) => 0.75,
        (_, Font::Sans) => 0.58,
    };
    // The average allows for a few wide letters, but not for a text that is full of them.
    let own = |letter: char| match letter {
        _ if "MW@ΦΨЖМФШЩЫЮ".contains(letter) => 1.15,
        _ if "mw%жмшщюф".contains(letter) => 0.95,
        _ if letter.is_uppercase() && style.font == Font::Math => 0.82,
        _ if letter.is_uppercase() => 0.75,
        '₀'..='₉' => 0.4,
        _ => 0.55,
    };
    let by_average: f64 = text.chars().map(average).sum();
    DVec2::new(by_average.max(text.chars().map(own).sum()), 1.1) * style.font_size
}

/// The rectangle of a text of `size` whose `anchor` is at `at`.
pub fn text_area(at: DVec2, anchor: Anchor, size: DVec2) -> Rect {
    let to_center = match anchor {
        Anchor::Start => 0.5,
        Anchor::Middle => 0.0,
        Anchor::End => -0.5,
    };
    Rect::around(at + DVec2::X * size * to_center, size)
}
