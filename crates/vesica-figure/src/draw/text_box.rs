//! The room that a line of text takes up.

use vesica::DVec2;

use crate::{
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Role, Shape},
    theme::Theme,
};

/// The height of a line, in font sizes.
const LINE_HEIGHT: f64 = 1.1;

/// The rectangles that the texts among `shapes` take up.
pub(super) fn text_boxes(shapes: &[Shape], theme: &Theme) -> Vec<Rect> {
    shapes.iter().filter_map(|it| text_box(it, theme)).collect()
}

/// The rectangle that a shape takes up, if it is a text.
pub(crate) fn text_box(shape: &Shape, theme: &Theme) -> Option<Rect> {
    let Form::Text { at, anchor, text } = &shape.form else {
        return None;
    };
    Some(text_area(*at, *anchor, text_size(text, shape.role, theme)))
}

/// An estimate that errs on the large side, unless the theme's font was measured.
pub fn text_size(text: &str, role: Role, theme: &Theme) -> DVec2 {
    let style = theme.style(role, Emphasis::Normal);
    let width = theme.typefaces[style.font as usize].width(text);
    DVec2::new(width, LINE_HEIGHT) * style.font_size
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
