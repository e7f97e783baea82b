//! The colours, lines and marks that several demonstrations use.

use vesica::Method;
use vesica_figure::{Mark, Role, Theme, Tint};

// Places in the theme's palette. Each means the same in every demonstration.
/// A range to a point whose position is known.
pub const MEASURED: Tint = Tint::Palette(0);
/// What a neighbour says, or a Kalman filter.
pub const OTHER: Tint = Tint::Palette(1);
/// What is known from the step before.
pub const PRIOR: Tint = Tint::Palette(2);

pub const TRIANGLE: Mark = &[[0.0, -1.0], [0.95, 0.7], [-0.95, 0.7]];
pub const SQUARE: Mark = &[[-0.7, -0.7], [0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]];

/// The bound by the first of two methods is the accent, and the second has its overlay's line.
pub fn bounds([_, second]: [Method; 2]) -> [Role; 2] {
    [Role::Bound, Role::Overlay(second.into())]
}

pub fn kalman(theme: &Theme) -> Role {
    Role::Line(theme.color(OTHER), 1.0, 2.0)
}
