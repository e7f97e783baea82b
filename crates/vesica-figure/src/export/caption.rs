//! The caption under an exported picture, broken into lines.

use vesica::DVec2;

use super::footer::{Footer, PADDING};
use crate::{
    draw::text_size,
    shape::{Anchor, Form, Role, Shape},
    theme::Theme,
};

/// From one line to the next, in pixels at weight 1.
const LINE_HEIGHT: f64 = 17.0;

/// `text` in lines that fit a picture of this width. One line is centred, as LaTeX does.
pub(super) fn caption(text: &str, width: f64, theme: &Theme) -> Footer {
    let (padding, line_height) = (PADDING * theme.weight, LINE_HEIGHT * theme.weight);
    let width_of = |line: &str| text_size(line, Role::Caption, theme).x;
    let lines = wrap(text, width - 2.0 * padding, &width_of);
    let (x, anchor) = match lines.len() {
        0 => return Footer::default(),
        1 => (width / 2.0, Anchor::Middle),
        _ => (padding, Anchor::Start),
    };
    let size = DVec2::new(
        width,
        (lines.len() as f64 * line_height + 2.0 * padding).ceil(),
    );
    let shape = |(row, text)| {
        let at = DVec2::new(x, padding + (row as f64 + 0.5) * line_height);
        Shape::new(Role::Caption, Form::Text { at, anchor, text })
    };
    let shapes = lines.into_iter().enumerate().map(shape).collect();
    Footer { size, shapes }
}

/// Breaks at spaces, and within a word only if it is wider than a line, as a Chinese sentence may be.
fn wrap(text: &str, room: f64, width_of: &dyn Fn(&str) -> f64) -> Vec<String> {
    let is_break = |it: char| it.is_whitespace() && !"\u{a0}\u{2007}\u{202f}".contains(it);
    let mut lines: Vec<String> = Vec::new();
    // Adds a piece to the last line after `separator` if it fits there, and else starts a line.
    let mut add = |separator: &str, piece: &str| match lines.last_mut() {
        Some(last) if width_of(&format!("{last}{separator}{piece}")) <= room => {
            last.extend([separator, piece]);
        }
        _ => lines.push(piece.to_owned()),
    };
    for word in text.split(is_break).filter(|it| !it.is_empty()) {
        if width_of(word) <= room {
            add(" ", word);
            continue;
        }
        for (index, letter) in word.split_inclusive(|_| true).enumerate() {
            add(if index == 0 { " " } else { "" }, letter);
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_break_at_spaces_and_in_words_that_are_too_long() {
        let lines = |text| wrap(text, 7.0, &|line| line.chars().count() as f64);
        assert_eq!(
            lines(" one two\nthree  four "),
            ["one two", "three", "four"]
        );
        assert_eq!(lines("a intersections b"), ["a inter", "section", "s b"]);
        assert_eq!(lines("see Fig.\u{a0}1"), ["see", "Fig.\u{a0}1"]);
        assert!(lines(" \n").is_empty());
    }
}
