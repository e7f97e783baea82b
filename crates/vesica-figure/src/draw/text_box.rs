//! The room that a line of text or a formula takes up.

use std::rc::Rc;

use vesica::DVec2;
use vesica_scene::Tex;

use crate::{
    formula::Formula,
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Role, Shape},
    theme::Theme,
};

/// The height of a line, in font sizes.
pub(super) const LINE_HEIGHT: f64 = 1.1;

/// A name that has no place yet.
pub(crate) enum Lettering {
    Text(String),
    Formula(Rc<Formula>),
}

impl Lettering {
    /// The formula if there is one, and else the text.
    pub fn new(text: &str, tex: &Tex) -> Self {
        if tex.is_empty() {
            Self::Text(text.to_owned())
        } else {
            Self::Formula(Formula::new(tex).into())
        }
    }

    pub fn size(&self, role: Role, theme: &Theme) -> DVec2 {
        match self {
            Self::Text(text) => text_size(text, role, theme),
            Self::Formula(formula) => formula.size(&theme.style(role, Emphasis::Normal)),
        }
    }

    pub fn form(self, at: DVec2, anchor: Anchor) -> Form {
        match self {
            Self::Text(text) => Form::Text { at, anchor, text },
            Self::Formula(formula) => Form::Formula {
                at,
                anchor,
                formula,
            },
        }
    }
}

/// The rectangles that the texts among `shapes` take up.
pub(super) fn text_boxes(shapes: &[Shape], theme: &Theme) -> Vec<Rect> {
    shapes.iter().filter_map(|it| text_box(it, theme)).collect()
}

/// The rectangle that a shape takes up, if it is a text or a formula.
pub(crate) fn text_box(shape: &Shape, theme: &Theme) -> Option<Rect> {
    let (at, anchor, size) = match &shape.form {
        Form::Text { at, anchor, text } => (at, anchor, text_size(text, shape.role, theme)),
        Form::Formula {
            at,
            anchor,
            formula,
        } => (at, anchor, formula.size(&theme.style_of(shape))),
        Form::Path(_) | Form::Dots { .. } => return None,
    };
    Some(text_area(*at, *anchor, size))
}

/// An estimate that errs on the large side, unless the theme's font was measured.
pub fn text_size(text: &str, role: Role, theme: &Theme) -> DVec2 {
    let style = theme.style(role, Emphasis::Normal);
    let width = theme.typefaces[style.font as usize].width(text);
    DVec2::new(width, LINE_HEIGHT) * style.font_size
}

/// The rectangle of a text of `size` whose `anchor` is at `at`.
pub fn text_area(at: DVec2, anchor: Anchor, size: DVec2) -> Rect {
    Rect::around(at + DVec2::X * size * (0.5 - anchor.share_on_left()), size)
}
