//! A window with no spare room around what is drawn.

use kurbo::{CubicBez, ParamCurveExtrema};
use vesica::DVec2;
use vesica_scene::View;

use super::picture;
use crate::{
    camera::Camera,
    draw::text_box,
    geometry::union,
    shape::{Anchor, Form, Role, Segment},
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
        let text = text_box(shape, state.theme);
        match (shape.role, &shape.form, text) {
            (Role::Paper | Role::Grid | Role::Axis, ..) => {}
            // What is clipped lies within the frame of its inset.
            _ if shape.clip.is_some() => {}
            (Role::AxisNumber, Form::Text { anchor, .. }, Some(text)) => match anchor {
                Anchor::End => left = left.max(text.high.x),
                _ => bottom = bottom.max(window.y - text.low.y),
            },
            (_, Form::Path(path), _) => add_boxes(path, &mut boxes),
            (_, Form::Dots { centers, radius }, _) => {
                boxes.extend(centers.iter().map(|it| [it - radius, it + radius]))
            }
            _ => boxes.extend(text.map(|it| [it.low, it.high])),
        }
    }
    let ([low, high], margin) = (union(boxes)?, MARGIN * state.theme.weight);
    let low = (low - margin - DVec2::X * left).max(DVec2::ZERO);
    let high = (high + margin + DVec2::Y * bottom).min(window);
    low.cmplt(high).all().then_some([low, high])
}

/// Adds a box around each segment of a path.
fn add_boxes(path: &[Segment], boxes: &mut Vec<[DVec2; 2]>) {
    let mut end = DVec2::ZERO;
    for &segment in path {
        match segment {
            Segment::Move(to) | Segment::Line(to) => end = to,
            Segment::Cubic([b, c, to]) => {
                let [a, b, c, d] = [end, b, c, to].map(|it| (it.x, it.y));
                let around = CubicBez::new(a, b, c, d).bounding_box();
                boxes.push([(around.x0, around.y0), (around.x1, around.y1)].map(DVec2::from));
                end = to;
            }
            Segment::Close => {}
        }
        boxes.push([end; 2]);
    }
}
