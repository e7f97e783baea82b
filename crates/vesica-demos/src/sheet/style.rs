//! The styles that the figure has no role for. Widths are in pixels at weight 1.

use vesica::Method;
use vesica_figure::{Emphasis, Role, Style, Theme, Tint};
use vesica_scene::Color;

// Places in the theme's palette. Each means the same in every demonstration.
/// A range to a point whose position is known.
pub const MEASURED: Tint = Tint::Palette(0);
/// What a neighbour says, or a Kalman filter.
pub const OTHER: Tint = Tint::Palette(1);
/// What is known from the step before.
pub const PRIOR: Tint = Tint::Palette(2);

pub fn line(theme: &Theme, color: Color, opacity: f64, width: f64) -> Style {
    Style::BLANK.stroke(color, opacity, width * theme.weight)
}

pub fn wash(color: Color, opacity: f64) -> Style {
    Style::BLANK.fill(color, opacity)
}

/// The bound by the first of two methods is the accent, and the second has its overlay's line.
pub fn bounds(theme: &Theme, [_, second]: [Method; 2]) -> [Style; 2] {
    [Role::Bound, Role::Overlay(second.into())].map(|role| theme.style(role, Emphasis::Normal))
}

pub fn kalman(theme: &Theme) -> Style {
    line(theme, theme.color(OTHER), 1.0, 2.0)
}

/// The colour of a style's line.
pub fn color_of(style: &Style) -> Color {
    (style.stroke.or(style.fill)).map_or(Color([0; 3]), |it| it.color)
}
