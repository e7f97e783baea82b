//! The box of an inset, and the placing of labels on and around it so that none overlap.

use vesica::{DVec2, Ellipse};

use crate::{
    draw::{
        drawing::Drawing,
        text_box::{text_box, text_boxes, text_size},
    },
    lesson::{LessonStep, framing},
    rect::Rect,
    shape::{Anchor, Form, Role, Shape},
    theme::Theme,
};

/// The disc's radius, as a share of the inset's side.
const DISC_SHARE: f64 = 0.36;
/// The pixels that a label needs between the disc and the inset's edge.
const LABEL_ROOM: f64 = 26.0;
/// The same two in a large inset, whose labels lie on the disc.
const LARGE_DISC_SHARE: f64 = 0.43;
const TITLE_ROOM: f64 = 21.0;
/// Half the height of a line of text, in pixels.
const HALF_LINE: f64 = 9.0;
/// A label that would have to move more pixels than this would be too far from what it names.
const MAX_SHIFT: f64 = 24.0;

pub(super) struct DiscInset {
    frame: Rect,
    /// The position in the drawing of the first shape on the inset.
    first: usize,
}

impl DiscInset {
    /// Draws the box, if the substep has one, and returns it with the place of its unit disc. A label
    /// that the box would cover is moved aside, or else removed.
    pub fn draw(drawing: &mut Drawing, step: LessonStep) -> Option<(Self, Ellipse)> {
        let camera = drawing.camera;
        let (middle, side) = framing::inset(step, camera.size(), drawing.weight)?;
        let (room, share) = match step.substep.has_large_inset() {
            true => (TITLE_ROOM, LARGE_DISC_SHARE),
            false => (LABEL_ROOM, DISC_SHARE),
        };
        let radius = (side / 2.0 - room * drawing.weight).clamp(side * share / 2.0, side * share);
        let disc = Ellipse::new(
            camera.to_plane(middle),
            DVec2::splat(radius / camera.scale()),
            0.0,
        )
        .ok()?;
        let (frame, weight) = (Rect::around(middle, DVec2::splat(side)), drawing.weight);
        for index in (0..drawing.shapes.len()).rev() {
            let label = text_box(&drawing.shapes[index], drawing.theme);
            let Some(label) = label.filter(|it| it.overlaps(frame)) else {
                continue;
            };
            let mut shape = drawing.shapes.remove(index);
            let (at, clear) = (label.center(), frame.low - label.size() / 2.0);
            let spot = [at.with_x(clear.x), at.with_y(clear.y)]
                .into_iter()
                .find(|&spot| {
                    spot.distance(at) <= MAX_SHIFT * weight
                        && is_free(&drawing.shapes, label.moved(spot - at), drawing.theme)
                });
            if let (Some(spot), Form::Text { at, .. }) = (spot, &mut shape.form) {
                *at += spot - label.center();
                drawing.shapes.insert(index, shape);
            }
        }
        drawing.rect(Role::Inset, frame);
        let first = drawing.shapes.len();
        Some((Self { frame, first }, disc))
    }

    /// Moves the labels that were drawn on the inset inside its edges.
    pub fn keep_labels_inside(&self, drawing: &mut Drawing) {
        for shape in &mut drawing.shapes[self.first..] {
            if let (Some(label), Form::Text { at, .. }) =
                (text_box(shape, drawing.theme), &mut shape.form)
            {
                let (room, half) = (self.frame.inflated(-2.0), label.size() / 2.0);
                *at = at.min(room.high - half).max(room.low + half);
            }
        }
    }

    /// Finishes an inset that shows the main picture under a stretch.
    pub fn finish_stretched(&self, drawing: &mut Drawing) {
        self.keep_labels_inside(drawing);
        self.add_title(
            drawing,
            ["stretched to the unit disc", "unit disc"].map(str::to_owned),
        );
    }

    /// Writes the first of `titles` that has room along the bottom or the top, if any has.
    pub fn add_title(&self, drawing: &mut Drawing, titles: [String; 2]) {
        let (weight, middle, side) = (drawing.weight, self.frame.center(), self.frame.size().x);
        let drop = DVec2::Y * (side / 2.0 - (HALF_LINE + 2.0) * weight);
        let (shapes, theme) = (&drawing.shapes[self.first..], drawing.theme);
        for title in titles {
            let size = text_size(&title, Role::Note, theme);
            let has_room =
                |&spot: &DVec2| size.x < side && is_free(shapes, Rect::around(spot, size), theme);
            if let Some(spot) = [middle + drop, middle - drop].into_iter().find(has_room) {
                return drawing.text(Role::Note, spot, Anchor::Middle, title);
            }
        }
    }
}

fn is_free(shapes: &[Shape], place: Rect, theme: &Theme) -> bool {
    !text_boxes(shapes, theme)
        .iter()
        .any(|it| it.overlaps(place))
}
