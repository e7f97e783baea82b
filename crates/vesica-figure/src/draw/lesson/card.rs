//! The card that the inset lies on. It keeps the words on and around it apart.

use vesica::DVec2;

use crate::{
    Anchor, Form, Role, Shape,
    draw::{LETTER, Sketch},
};

/// Half the height of a line of text, in pixels.
const HALF_LINE: f64 = 9.0;
/// A label that would have to move more pixels than this would no longer name its place.
const MAX_SHIFT: f64 = 24.0;

pub(super) struct Card {
    middle: DVec2,
    half: DVec2,
    /// The position in the sketch of the first shape on the card.
    first: usize,
}

impl Card {
    /// Lays the card down. A label that it would cover steps aside, or else is left out.
    pub fn lay(sketch: &mut Sketch, middle: DVec2, side: f64) -> Self {
        let (half, weight) = (DVec2::splat(side / 2.0), sketch.weight);
        for index in (0..sketch.shapes.len()).rev() {
            let label = text_box(&sketch.shapes[index], weight);
            let Some((at, size)) = label.filter(|&it| overlap(it, (middle, half))) else {
                continue;
            };
            let mut shape = sketch.shapes.remove(index);
            let clear = middle - half - size;
            let spot = [at.with_x(clear.x), at.with_y(clear.y)]
                .into_iter()
                .find(|&spot| {
                    spot.distance(at) <= MAX_SHIFT * weight
                        && is_free(&sketch.shapes, (spot, size), weight)
                });
            if let (Some(spot), Form::Text { at, .. }) = (spot, &mut shape.form) {
                *at = spot;
                sketch.shapes.insert(index, shape);
            }
        }
        let corners = [half, half.perp(), -half, -half.perp()];
        sketch.polygon(
            Role::Inset,
            &corners.map(|it| sketch.camera.to_plane(middle + it)),
        );
        Self {
            middle,
            half,
            first: sketch.shapes.len(),
        }
    }

    /// Pulls the labels that were drawn on the card inside its edges.
    pub fn gather(&self, sketch: &mut Sketch) {
        for shape in &mut sketch.shapes[self.first..] {
            if let (Some((_, size)), Form::Text { at, .. }) =
                (text_box(shape, sketch.weight), &mut shape.form)
            {
                let room = self.half - size - 2.0;
                *at = at.min(self.middle + room).max(self.middle - room);
            }
        }
    }

    /// Writes the first of `titles` that has room along the bottom or the top, if any has.
    pub fn entitle(&self, sketch: &mut Sketch, titles: [String; 2]) {
        let drop = DVec2::Y * (self.half.y - (HALF_LINE + 2.0) * sketch.weight);
        for title in titles {
            let size = half_size(&title, sketch.weight);
            let spot = [self.middle + drop, self.middle - drop]
                .into_iter()
                .find(|&spot| {
                    size.x < self.half.x
                        && is_free(&sketch.shapes[self.first..], (spot, size), sketch.weight)
                });
            if let Some(spot) = spot {
                return sketch.text(Role::Note, spot, Anchor::Middle, title);
            }
        }
    }
}

/// A middle, and the way from it to a corner.
type Rectangle = (DVec2, DVec2);

fn half_size(text: &str, weight: f64) -> DVec2 {
    DVec2::new(text.chars().count() as f64 * LETTER / 2.0, HALF_LINE) * weight
}

/// The lesson's own labels are all centred.
fn text_box(shape: &Shape, weight: f64) -> Option<Rectangle> {
    match &shape.form {
        Form::Text { at, text, .. } => Some((*at, half_size(text, weight))),
        _ => None,
    }
}

fn overlap(a: Rectangle, b: Rectangle) -> bool {
    (a.0 - b.0).abs().cmplt(a.1 + b.1).all()
}

fn is_free(shapes: &[Shape], place: Rectangle, weight: f64) -> bool {
    let mut labels = shapes.iter().filter_map(|shape| text_box(shape, weight));
    !labels.any(|label| overlap(label, place))
}
