//! The lines of a cut, hatched on the excluded side as in an engineer's drawing.

use vesica_scene::Lines;

use super::drawing::Drawing;
use crate::{
    rect::Rect,
    shape::{Form, Role, Segment},
};

/// The pixels from one stroke of the hatching to the next, and how far each reaches from the line.
const HATCH_SPACING: f64 = 8.0;
pub(super) const HATCH_DEPTH: f64 = 7.0;

pub(super) fn lines(drawing: &mut Drawing, role: Role, lines: &Lines) {
    let (area, camera) = (area(drawing), drawing.camera);
    let mut path = Vec::new();
    for [from, to] in (lines.iter().flatten()).filter_map(|line| area.clip_line(line, &camera)) {
        path.extend([Segment::Move(from), Segment::Line(to)]);
    }
    drawing.add(role, Form::Path(path));
}

pub(super) fn hatching(drawing: &mut Drawing, role: Role, lines: &Lines) {
    let (area, camera) = (area(drawing), drawing.camera);
    let (spacing, depth) = (HATCH_SPACING * drawing.weight, HATCH_DEPTH * drawing.weight);
    let mut path = Vec::new();
    for line in lines.iter().flatten() {
        let Some([from, to]) = area.clip_line(line, &camera) else {
            continue;
        };
        let [along, outward] =
            [line.direction, line.outward].map(|it| camera.direction_to_screen(it));
        // The strokes are spaced from the line's origin, so that they move with it.
        let first = (camera.to_screen(line.origin) - from)
            .dot(along)
            .rem_euclid(spacing);
        let count = ((from.distance(to) - first) / spacing).ceil() as u32;
        for foot in (0..count).map(|it| from + along * (first + f64::from(it) * spacing)) {
            let tip = foot + (outward + along) * depth;
            // Hatching behind the caption would make it hard to read.
            if !drawing.occupied_rects.iter().any(|it| it.contains(tip)) {
                path.extend([Segment::Move(foot), Segment::Line(tip)]);
            }
        }
    }
    drawing.add(role, Form::Path(path));
}

/// The part of the screen to draw in: the window, and as far around it as hatching can reach in.
fn area(drawing: &Drawing) -> Rect {
    Rect::window(&drawing.camera).inflated(2.0 * HATCH_DEPTH * drawing.weight)
}
