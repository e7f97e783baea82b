//! The names of the inputs, the region, the bounds, the guides and the marked points.

mod obstacles;
mod placement;
mod spot;

use vesica::{DVec2, Ellipse, Side};
use vesica_scene::{Layer, Name, ObjectId, Outline, Overlay, Tex};

use super::{drawing::Drawing, guides, layers, objects};
use crate::{
    rect::Rect,
    shape::{Form, Role, Thinned},
    state::State,
    text::{name_of, one_line},
};
pub use obstacles::Surroundings;
use placement::Placing;
pub use placement::{Label, place_labels};
pub(super) use spot::Spots;
use spot::{Key, Position, Spot, Subject};

/// Up to this many ellipses and cuts are named even if they have no label.
const MAX_DEFAULT_NAMES: usize = 9;
/// If more labelled outlines or points than this are in the window, none of them is named.
const MAX_LABELS: usize = 60;
/// The outlines and the region are avoided only up to this many inputs. Among more, no spot is clear.
const MAX_AVOIDED: usize = 12;
/// A label is cut off after this many letters.
const MAX_LETTERS: usize = 48;
/// A bound whose longer radius is fewer pixels than this cannot be told from its neighbours.
const MIN_BOUND_RADIUS: f64 = 20.0;
/// An inset of fewer pixels a side than these has no room for the names of points, and of curves.
const MIN_INSET_FOR_POINTS: f64 = 120.0;
const MIN_INSET_FOR_CURVES: f64 = 200.0;
/// The least distance from a label to the edge of an inset.
const INSET_MARGIN: f64 = 5.0;
/// An input's label starts this many radians from an end of its longer axis, clear of the handle there.
const BESIDE_END: f64 = 0.42;
/// A cut's label is this far along its first line, which keeps it clear of the region in the middle.
const ALONG_CUT: Position = Position::Cut {
    line: 0,
    share: 0.85,
};
/// A path's label is a little off its middle, where a regular polygon or a symmetric path has a corner.
const ALONG_PATH: Position = Position::Path(0.42);
/// The radians from the preferred place of one bound's label to the next, which spreads them out.
const BOUND_SPREAD: f64 = 1.05;

/// The window that labels are placed in.
#[derive(Clone, Copy)]
pub(super) enum Window {
    /// The whole picture. What lies within `magnified` is left to the inset.
    Main {
        magnified: Option<Rect>,
    },
    Inset,
}

/// The marked points, and all labels. `spots` are those of the picture before, and become this one's.
pub(super) fn draw(drawing: &mut Drawing, state: &State, window: Window, spots: &mut Spots) {
    let (is_inset, magnified) = match window {
        Window::Main { magnified } => (false, magnified),
        Window::Inset => (true, None),
    };
    let points = objects::points(drawing, state, magnified);
    let guides = guides::shown(state);
    let has_room = |side| !is_inset || state.camera.size().x >= side * state.theme.weight;
    let mut labels = Vec::new();
    if has_room(MIN_INSET_FOR_POINTS) {
        labels.extend(point_labels(drawing, state, points));
        labels.extend(region_label(state, magnified));
    }
    if has_room(MIN_INSET_FOR_CURVES) {
        let layers = layers::visible(state);
        if layers.contains(Layer::Labels) && layers.contains(Layer::Ellipses) {
            labels.extend(input_labels(drawing, state, is_inset));
        }
        labels.extend(guide_labels(drawing, state, &guides, is_inset));
        if state.step.is_none() {
            labels.extend(bound_labels(state, magnified));
        }
    }
    let margin = if is_inset { INSET_MARGIN } else { 0.0 };
    let mut surroundings = surroundings(state, margin);
    if guides.len() <= MAX_AVOIDED {
        (surroundings.outlines).extend(guides.iter().map(|(_, outline)| subject_of(outline)));
    }
    *spots = place_labels(drawing, labels, &surroundings, spots);
}

fn surroundings<'a>(state: &State<'a>, margin: f64) -> Surroundings<'a> {
    let is_sparse = state.count() <= MAX_AVOIDED;
    let avoided = objects::sample(state).take_while(|_| is_sparse);
    Surroundings {
        outlines: avoided.map(|id| subject(state, id)).collect(),
        bounds: layers::bounds(state).map(|it| it.1).collect(),
        region: state.analysis.any_region().filter(|_| is_sparse),
        margin,
    }
}

/// Of an input or a marked point.
fn subject<'a>(state: &State<'a>, id: ObjectId) -> Subject<'a> {
    match state.outline(id) {
        Outline::Ellipse(_) => Subject::Input(&state.inputs.ellipses[id.position]),
        Outline::Lines(lines) => Subject::Cut(lines),
        _ => Subject::Point(state.scene.object(id).anchor()),
    }
}

fn subject_of(outline: &Outline) -> Subject<'_> {
    match outline {
        Outline::Ellipse(ellipse) => Subject::Input(ellipse),
        Outline::Lines(lines) => Subject::Cut(*lines),
        Outline::Point(point) => Subject::Point(*point),
        Outline::Path(polyline) => Subject::Path(polyline),
    }
}

/// A guide has no default name in the picture.
fn guide_labels<'a>(
    drawing: &mut Drawing,
    state: &State,
    guides: &'a [(ObjectId, Outline)],
    is_inset: bool,
) -> Vec<Label<'a>> {
    let mut labelled = guides
        .iter()
        .map(|it| it.0)
        .filter(|&id| has_label(state, id));
    let readable = all_or_none(drawing, &mut labelled);
    let label = |&(id, ref outline): &'a (ObjectId, Outline)| Label {
        key: Some(Key::Object(id)),
        subject: subject_of(outline),
        role: Role::Label(state.tint(id)),
        text: name_of(id, state.scene, state.words, MAX_LETTERS),
        tex: state.scene.object(id).tex,
        preferred: Spot::beside(match outline {
            Outline::Ellipse(_) => Position::Input(DVec2::from_angle(BESIDE_END)),
            _ => ALONG_PATH,
        }),
        placing: if is_inset {
            Placing::Optional
        } else {
            Placing::Best
        },
    };
    let guides = guides.iter().filter(|it| readable.contains(&it.0));
    guides.map(label).collect()
}

fn point_labels<'a>(
    drawing: &mut Drawing,
    state: &State<'a>,
    drawn: Vec<ObjectId>,
) -> Vec<Label<'a>> {
    let mut labelled = drawn.into_iter().filter(|&id| has_label(state, id));
    let label = |id| Label {
        key: Some(Key::Object(id)),
        subject: subject(state, id),
        role: Role::PointLabel,
        text: name_of(id, state.scene, state.words, MAX_LETTERS),
        tex: state.scene.object(id).tex,
        preferred: Spot::beside(Position::Point(DVec2::X)),
        placing: Placing::Best,
    };
    let readable = all_or_none(drawing, &mut labelled);
    readable.into_iter().map(label).collect()
}

fn has_label(state: &State, id: ObjectId) -> bool {
    state.scene.object(id).is_named()
}

/// The label of an input that is being moved comes last, so that it is the one to give way.
fn input_labels<'a>(drawing: &mut Drawing, state: &State<'a>, is_inset: bool) -> Vec<Label<'a>> {
    let (scene, ellipses, window) = (
        state.scene,
        &state.inputs.ellipses,
        Rect::window(&state.camera),
    );
    let has_name = |&id: &ObjectId| state.count() <= MAX_DEFAULT_NAMES || has_label(state, id);
    let is_visible = |&id: &ObjectId| window.meets(&state.outline(id), &state.camera);
    let mut labelled = objects::sample(state).filter(has_name).filter(is_visible);
    let mut ids = all_or_none(drawing, &mut labelled);
    let moving = state.selection.and_then(|it| it.moving);
    ids.retain(|&id| Some(id) != moving);
    let marked = state.witnesses().into_iter().chain(objects::active(state));
    ids.extend(marked.filter(|id| id.list.holds_inputs() && is_visible(id)));
    if ids.is_empty() {
        return Vec::new();
    }

    let middle = ellipses.iter().map(Ellipse::center).sum::<DVec2>() / ellipses.len() as f64;
    let label = |id| {
        let preferred = match state.outline(id) {
            Outline::Ellipse(it) => Position::Input(far_end(&it, middle)),
            _ => ALONG_CUT,
        };
        let placing = match preferred {
            // The main picture names each input too.
            _ if is_inset => Placing::Optional,
            // The lesson draws much around the region, so there each label looks for the best spot.
            Position::Input(_) if state.step.is_none() => Placing::Preferred,
            _ => Placing::Best,
        };
        Label {
            key: Some(Key::Object(id)),
            subject: subject(state, id),
            role: Role::Label(state.tint(id)),
            text: name_of(id, scene, state.words, MAX_LETTERS),
            tex: state.scene.object(id).tex,
            preferred: Spot::beside(preferred),
            placing,
        }
    };
    // The lesson names some outlines itself, beside the arc that it is about.
    let is_new = |label: &Label| {
        let mut named = drawing.shapes.iter().filter(|it| it.role == label.role);
        !named.any(|it| matches!(&it.form, Form::Text { text, .. } if *text == label.text))
    };
    let ids = objects::distinct(ids.into_iter());
    ids.into_iter().map(label).filter(is_new).collect()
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

/// The author's name for the region goes in its middle, or else at the end of a line from there.
fn region_label<'a>(state: &State<'a>, magnified: Option<Rect>) -> Option<Label<'a>> {
    let name = &state.scene.names.region;
    let is_shown = state.step.is_none() && layers::visible(state).contains(Layer::Region);
    if name.is_empty() || !is_shown || magnified.is_some() {
        return None;
    }
    // Of several loops, the middle of a hole or of a ring is outside the region, so it is the last choice.
    let (region, mut middle) = (state.analysis.any_region()?, None);
    region.for_each_loop(&mut |sides| {
        let add =
            |(sum, count), side: Side| (sum + side.point_at(0.0) + side.point_at(0.5), count + 2.0);
        let (sum, count) = sides.fold((DVec2::ZERO, 0.0), add);
        if middle.is_none_or(|it| !region.contains(it)) {
            middle = Some(sum / count);
        }
    });
    Some(Label {
        key: Some(Key::Region),
        subject: Subject::Region(middle?),
        role: Role::RegionLabel,
        text: plain_name(name),
        tex: name.tex.clone(),
        preferred: Spot::beside(Position::Point(DVec2::ZERO)),
        placing: Placing::Best,
    })
}

fn plain_name(name: &Name) -> String {
    match name.label.as_str() {
        "" => one_line(&name.tex.plain(), MAX_LETTERS),
        label => one_line(label, MAX_LETTERS),
    }
}

/// The scene's own bound has the author's name. Without one, it is named only among others.
fn bound_labels<'a>(state: &State<'a>, magnified: Option<Rect>) -> Vec<Label<'a>> {
    let (camera, own) = (state.camera, Overlay::from(state.scene.method));
    let name = &state.scene.names.bound;
    if name.is_empty() && layers::overlays(state).next().is_none() {
        return Vec::new();
    }
    let is_readable = |ellipse: &Ellipse| {
        let [a, b] = ellipse.bounding_box().map(|it| camera.to_screen(it));
        ellipse.radii().max_element() * camera.scale() >= MIN_BOUND_RADIUS * state.theme.weight
            && !magnified.is_some_and(|it| it.encloses(Rect::between(a, b)))
    };
    let label = |(overlay, ellipse): (Overlay, _)| {
        let direction = DVec2::from_angle(BOUND_SPREAD * overlay.position() as f64);
        let (text, tex) = if overlay == own && !name.is_empty() {
            (plain_name(name), name.tex.clone())
        } else {
            (state.words.method(overlay), Tex::default())
        };
        Label {
            key: Some(Key::Bound(overlay)),
            subject: Subject::Bound(ellipse),
            role: Role::BoundLabel((overlay != own).then_some(overlay)),
            text,
            tex,
            preferred: Spot::beside(Position::Bound(direction)),
            placing: Placing::Best,
        }
    };
    let readable = layers::bounds(state).filter(|(_, ellipse)| is_readable(ellipse));
    readable.map(label).collect()
}

fn all_or_none(drawing: &mut Drawing, ids: &mut dyn Iterator<Item = ObjectId>) -> Vec<ObjectId> {
    let mut ids: Vec<_> = ids.take(MAX_LABELS + 1).collect();
    if ids.len() > MAX_LABELS {
        ids.clear();
        drawing.note_thinned(Thinned::Labels);
    }
    ids
}
