//! A window with no spare room around what is drawn.

use vesica::DVec2;
use vesica_scene::View;

use super::{outline::bounding_box, picture};
use crate::{
    camera::Camera,
    geometry::union,
    shape::{Anchor, Form, Role},
    state::State,
};

/// The room that is left around the content, in pixels at weight 1.
const MARGIN: f64 = 8.0;
/// Enlarging the picture also widens its margins, and leaves its labels as they are, so each round
/// finds a little more to cut.
const ROUNDS: usize = 3;

/// A camera that shows the same content as large as the present window allows. Its own window is cut
/// down in the other direction, but is at least `least_width` wide.
pub(super) fn camera(state: &State, least_width: f64) -> Camera {
    let (room, mut camera) = (state.camera.size(), state.camera);
    for _ in 0..ROUNDS {
        let Some([low, high]) = content(&State { camera, ..*state }) else {
            break;
        };
        let zoom = (room / (high - low)).min_element();
        let size = ((high - low) * zoom).ceil().min(room);
        let DVec2 { x: cx, y: cy } = camera.to_plane(low.midpoint(high));
        let size = size.max(DVec2::X * least_width);
        let extent = size.min_element() / 2.0 / (camera.scale() * zoom);
        camera = Camera::new(View { cx, cy, extent }, size);
    }
    camera
}

/// The box in the window around all but the paper and the grid, with room for the axes' numbers.
fn content(state: &State) -> Option<[DVec2; 2]> {
    let (window, mut boxes) = (state.camera.size(), Vec::new());
    let (mut left, mut bottom) = (0.0_f64, 0.0_f64);
    for shape in picture(state).shapes() {
        let style = state.theme.style(shape.role, shape.emphasis);
        let [low, high] = bounding_box(&shape.form, &style);
        match (shape.role, &shape.form) {
            (Role::Paper | Role::Grid | Role::Axis, _) => {}
            (Role::AxisNumber, Form::Text { anchor, .. }) => match anchor {
                Anchor::End => left = left.max(high.x),
                _ => bottom = bottom.max(window.y - low.y),
            },
            // What is clipped lies within the frame of its inset.
            _ if shape.clip.is_some() => {}
            _ => boxes.push([low, high]),
        }
    }
    let ([low, high], margin) = (union(boxes)?, MARGIN * state.theme.weight);
    let low = (low - margin - DVec2::X * left).max(DVec2::ZERO);
    let high = (high + margin + DVec2::Y * bottom).min(window);
    low.cmplt(high).all().then_some([low, high])
}
