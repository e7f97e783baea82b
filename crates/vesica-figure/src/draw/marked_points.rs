//! The scene's marked points.

use super::drawing::{DIAMOND, Drawing};
use crate::{rect::Rect, shape::Role, state::State};

/// The distance from a marker's middle to its tips.
const RADIUS: f64 = 6.0;

/// Draws the points that are in the window and not within `magnified`, and returns their indices.
pub(super) fn draw(drawing: &mut Drawing, state: &State, magnified: Option<Rect>) -> Vec<usize> {
    let (mut drawn, mut positions) = (Vec::new(), Vec::new());
    for (index, point) in state.scene.points.iter().enumerate() {
        let at = drawing.camera.to_screen(point.position);
        let is_in_window = drawing.camera.shows(at, RADIUS * drawing.weight);
        if is_in_window && !magnified.is_some_and(|it| it.contains(at)) {
            positions.push(point.position);
            drawn.push(index);
        }
    }
    drawing.marks(Role::MarkedPoint, DIAMOND, RADIUS, &positions);
    drawn
}
