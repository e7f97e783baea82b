//! The names of the inputs, of the compared bounds and of the marked points.

mod obstacles;
mod placement;
mod spot;
mod text_box;

use vesica::{DVec2, Ellipse};
use vesica_scene::{Layer, Overlay};

use super::{drawing::Drawing, inputs, layers, marked_points};
use crate::{
    lesson::Topic,
    outline::Outline,
    rect::Rect,
    shape::{Form, Role, Thinned},
    state::State,
    text::{name_of, one_line, overlay_title},
};
use placement::Label;
pub(super) use spot::Spots;
use spot::Subject;
pub(super) use text_box::text_boxes;
pub use text_box::{area as text_area, text_size};

/// Up to this many ellipses and cuts are named even if they have no label.
const MAX_DEFAULT_NAMES: usize = 9;
/// If more labelled outlines or points than this are in the window, none of them is named.
const MAX_LABELS: usize = 60;
/// A label is cut off after this many letters.
const MAX_LETTERS: usize = 48;
/// A bound whose longer radius is fewer pixels than this cannot be told from its neighbours.
const MIN_BOUND_RADIUS: f64 = 20.0;
/// An inset of fewer pixels a side than these has no room for the names of points, and of curves.
const MIN_INSET_FOR_POINTS: f64 = 120.0;
const MIN_INSET_FOR_CURVES: f64 = 200.0;
/// An input's label starts this many radians from an end of its longer axis, clear of the handle there.
const BESIDE_END: f64 = 0.42;
/// A cut's label is this far along its first line, which keeps it clear of the region in the middle.
const ALONG_CUT: DVec2 = DVec2::new(0.85, 0.0);
/// The radians from the preferred place of one bound's label to the next, which spreads them out.
const BOUND_SPREAD: f64 = 1.05;

/// The marked points, and all labels. What lies within `magnified` is left to the inset.
pub(super) fn draw(drawing: &mut Drawing, state: &State, magnified: Option<Rect>) {
    // Past the lesson's first step, a marked point would be taken for a part of the construction.
    let points = match state.step {
        Some(step) if step.topic != Topic::Problem => Vec::new(),
        _ => marked_points::draw(drawing, state, magnified),
    };
    let is_inset = drawing.clips;
    let has_room = |side| !is_inset || state.camera.size().x >= side * state.theme.weight;
    let mut labels = Vec::new();
    if has_room(MIN_INSET_FOR_POINTS) {
        labels.extend(point_labels(drawing, state, &points));
    }
    if has_room(MIN_INSET_FOR_CURVES) {
        let layers = layers::visible(state);
        if layers.contains(Layer::Labels) && layers.contains(Layer::Ellipses) {
            labels.extend(input_labels(drawing, state));
        }
        if state.step.is_none() && layers::overlays(state).next().is_some() {
            labels.extend(bound_labels(state, magnified));
        }
    }
    placement::place(drawing, state, labels);
}

fn point_labels(drawing: &mut Drawing, state: &State, drawn: &[usize]) -> Vec<Label<'static>> {
    let points = &state.scene.points;
    let labelled = (drawn.iter().copied()).filter(|&index| !points[index].label.is_empty());
    let label = |index: usize| Label {
        subject: Subject::Point(index, points[index].position),
        role: Role::PointLabel,
        text: one_line(&points[index].label, MAX_LETTERS),
        preferred: DVec2::X,
    };
    let readable = all_or_none(drawing, labelled);
    readable.into_iter().map(label).collect()
}

/// The label of an input that is being moved comes last, so that it is the one to give way.
fn input_labels<'a>(drawing: &mut Drawing, state: &State<'a>) -> Vec<Label<'a>> {
    let (scene, ellipses) = (state.scene, state.ellipses);
    let has_name = |&index: &usize| {
        state.count() <= MAX_DEFAULT_NAMES || !scene.object(index).label().is_empty()
    };
    let window = Rect::window(&state.camera);
    let is_visible = |&index: &usize| state.outline(index).meets(window, &state.camera);
    let labelled = inputs::sample(state).filter(has_name).filter(is_visible);
    let mut indices = all_or_none(drawing, labelled);
    let moving = state.selection.and_then(|it| it.moving);
    indices.retain(|&index| Some(index) != moving);
    let witnesses = state.witnesses().into_iter();
    indices.extend(witnesses.chain(inputs::active(state)).filter(is_visible));
    if indices.is_empty() {
        return Vec::new();
    }

    let middle = ellipses.iter().map(Ellipse::center).sum::<DVec2>() / ellipses.len() as f64;
    let label = |index: usize| {
        let (subject, preferred) = match state.outline(index) {
            Outline::Ellipse(it) => (Subject::Input(index, it), far_end(it, middle)),
            Outline::Cut(it) => (Subject::Cut(index, it), ALONG_CUT),
        };
        Label {
            subject,
            role: Role::Label(state.tint(index)),
            text: name_of(index, scene, MAX_LETTERS),
            preferred,
        }
    };
    // The lesson names some outlines itself, beside the arc that it is about.
    let is_new = |label: &Label| {
        let mut named = drawing.shapes.iter().filter(|it| it.role == label.role);
        !named.any(|it| matches!(&it.form, Form::Text { text, .. } if *text == label.text))
    };
    let indices = inputs::distinct(indices.into_iter());
    indices.into_iter().map(label).filter(is_new).collect()
}

/// The point of the unit circle beside that end of the longer axis which faces away from `middle`.
fn far_end(ellipse: &Ellipse, middle: DVec2) -> DVec2 {
    let (radii, beside_end) = (ellipse.radii(), DVec2::from_angle(BESIDE_END));
    let spot = if radii.x >= radii.y {
        beside_end
    } else {
        beside_end.perp()
    };
    let [near, far] = [spot, -spot].map(|spot| ellipse.from_disc(spot).distance(middle));
    if far > near * 1.001 { -spot } else { spot }
}

fn bound_labels<'a>(state: &State<'a>, magnified: Option<Rect>) -> Vec<Label<'a>> {
    let (camera, own) = (state.camera, Overlay::from(state.scene.method));
    let is_readable = |ellipse: &Ellipse| {
        let [a, b] = ellipse.bounding_box().map(|it| camera.to_screen(it));
        ellipse.radii().max_element() * camera.scale() >= MIN_BOUND_RADIUS * state.theme.weight
            && !magnified.is_some_and(|it| it.encloses(Rect::between(a, b)))
    };
    let label = |(overlay, ellipse)| {
        let position = Overlay::all().take_while(|&it| it != overlay).count();
        Label {
            subject: Subject::Bound(overlay, ellipse),
            role: Role::BoundLabel((overlay != own).then_some(overlay)),
            text: overlay_title(overlay).to_owned(),
            preferred: DVec2::from_angle(BOUND_SPREAD * position as f64),
        }
    };
    let readable = layers::bounds(state).filter(|(_, ellipse)| is_readable(ellipse));
    readable.map(label).collect()
}

fn all_or_none(drawing: &mut Drawing, indices: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut indices: Vec<_> = indices.take(MAX_LABELS + 1).collect();
    if indices.len() > MAX_LABELS {
        indices.clear();
        drawing.note_thinned(Thinned::Labels);
    }
    indices
}
