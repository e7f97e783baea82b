//! The legend under an exported picture: a sample and a name for each kind of shape in it.

use vesica::DVec2;
use vesica_scene::{Layer, Name, Overlay};

use super::{
    footer::{Footer, MAX_SHARE, PADDING, TooLarge},
    picture,
};
use crate::{
    camera::Camera,
    draw::{Drawing, Lettering, Swatch, swatch},
    named::Named,
    shape::{Anchor, Role, Shape},
    state::State,
};

// In pixels at weight 1.
const SAMPLE: DVec2 = DVec2::new(30.0, 16.0);
const ROW_HEIGHT: f64 = 19.0;
const COLUMN_GAP: f64 = 12.0;

struct Entry {
    /// In a box of [`SAMPLE`] pixels.
    sample: Vec<Shape>,
    /// Side by side.
    names: Vec<Lettering>,
}

/// The entries run down the columns, in as few rows as the window's width allows.
pub(super) fn legend(state: &State) -> Result<Footer, TooLarge> {
    let (mut entries, theme) = (entries(state), state.theme);
    if entries.is_empty() {
        return Ok(Footer::default());
    }
    let (weight, room) = (theme.weight, state.camera.size() / theme.weight);
    let size_of = |name: &Lettering| name.size(Role::Legend, theme) / weight;
    let heights = entries
        .iter()
        .flat_map(|it| &it.names)
        .map(|it| size_of(it).y);
    let row_height = heights.fold(ROW_HEIGHT, f64::max);
    let column_width = |column: &[Entry]| {
        let width = |entry: &Entry| entry.names.iter().map(|it| PADDING + size_of(it).x).sum();
        SAMPLE.x + column.iter().map(width).fold(0.0, f64::max) + COLUMN_GAP
    };
    let size = |rows: usize| {
        let width = entries.chunks(rows).map(column_width).sum::<f64>() - COLUMN_GAP;
        DVec2::new(width, rows as f64 * row_height) + 2.0 * PADDING
    };
    let rows = (1..=entries.len())
        .find(|&rows| size(rows).cmple(room * DVec2::new(1.0, MAX_SHARE)).all())
        .ok_or(TooLarge::Legend)?;
    let size = (size(rows) * weight).ceil().min(state.camera.size());

    let (mut shapes, mut left) = (Vec::new(), PADDING);
    for column in entries.chunks_mut(rows) {
        let width = column_width(column);
        for (row, Entry { sample, names }) in column.iter_mut().enumerate() {
            let middle = DVec2::new(left, PADDING + (row as f64 + 0.5) * row_height);
            let corner = middle - DVec2::Y * SAMPLE.y / 2.0;
            shapes.extend(
                sample
                    .drain(..)
                    .map(|it| it.placed(weight, corner * weight)),
            );
            let mut at = middle + DVec2::X * (SAMPLE.x + PADDING);
            for name in names.drain(..) {
                let next = at + DVec2::X * (size_of(&name).x + PADDING);
                shapes.push(Shape::new(
                    Role::Legend,
                    name.form(at * weight, Anchor::Start),
                ));
                at = next;
            }
        }
        left += width;
    }
    Ok(Footer { size, shapes })
}

/// The bounds come first, and then the parts of the construction in its order.
fn entries(state: &State) -> Vec<Entry> {
    let mut ranked: Vec<(u8, Entry)> = Vec::new();
    let picture = picture(state);
    let mut shapes: Vec<_> = picture.shapes().collect();
    shapes.dedup_by_key(|shape| shape.role);
    let mut listed = Vec::new();
    for shape in shapes {
        let Some((rank, title, sample)) = entry(state, shape).filter(|it| !listed.contains(&it.1))
        else {
            continue;
        };
        let names = names(state, shape.role, &title);
        let entry = Entry { sample, names };
        listed.push(title);
        ranked.insert(ranked.partition_point(|it| it.0 <= rank), (rank, entry));
    }
    ranked.into_iter().map(|(_, entry)| entry).collect()
}

/// An author's label takes the place of the title, and a formula stands before it.
fn names(state: &State, role: Role, title: &str) -> Vec<Lettering> {
    let name = match role {
        Role::Region if state.step.is_none() => &state.scene.names.region,
        Role::Bound if state.step.is_none() => &state.scene.names.bound,
        _ => &Name::default(),
    };
    let text = if name.label.is_empty() {
        title
    } else {
        &name.label
    };
    let formula = (!name.tex.is_empty()).then(|| Lettering::new("", &name.tex));
    formula
        .into_iter()
        .chain([Lettering::Text(text.to_owned())])
        .collect()
}

/// The rank, the title and the sample of a shape, unless the picture names it in place or it needs no name.
fn entry(state: &State, shape: &Shape) -> Option<(u8, String, Vec<Shape>)> {
    let line = || {
        let mut drawing = Drawing::new(Camera::of_pixels(SAMPLE), state.theme);
        let end = DVec2::X * (SAMPLE.x / 2.0 - 2.0);
        drawing.lines(shape.role, [[-end, end]]);
        drawing.finish().foreground
    };
    let of = |kind| swatch(kind, SAMPLE).foreground;
    let layer = |layer| of(Swatch::Layer(Named(layer)));
    let word = |key| state.words.get(key).to_owned();
    let (rank, name, sample) = match shape.role {
        Role::Bound => (0, bound_name(state), line()),
        Role::Overlay(overlay) => (1, state.words.method(overlay), line()),
        Role::Outline(_) => (2, word("layer.ellipses"), layer(Layer::Ellipses)),
        Role::Hatching(_) => (2, word("legend.excluded-side"), of(Swatch::Cut)),
        Role::GuideOutline(_) => (13, word("legend.guides"), line()),
        Role::Region => (3, word("layer.region"), layer(Layer::Region)),
        Role::RejectedCrossing => (
            4,
            word("layer.rejected-crossings"),
            layer(Layer::RejectedCrossings),
        ),
        Role::Corner => (5, word("layer.corners"), layer(Layer::Corners)),
        Role::Arc(_) => (6, word("layer.arcs"), layer(Layer::Arcs)),
        Role::ArcPoint => (7, word("layer.arc-points"), layer(Layer::ArcPoints)),
        Role::DroppedPoint => (8, word("legend.dropped-points"), of(Swatch::DroppedPoint)),
        Role::Tangent => (9, word("layer.tangents"), layer(Layer::Tangents)),
        Role::Polygon => (10, word("layer.polygon"), layer(Layer::Polygon)),
        Role::Inscribed => (11, word("legend.inscribed"), line()),
        Role::Contact => (12, word("legend.contacts"), layer(Layer::ContactPoints)),
        _ => return None,
    };
    Some((rank, name, sample))
}

fn bound_name(state: &State) -> String {
    let method = Overlay::from(state.scene.method);
    let key = match method.uses_m() {
        // A step of the lesson may show a bound part of the way through its method.
        _ if state.step.is_some() => "layer.bound",
        true => "legend.bound-with-m",
        false => "legend.bound",
    };
    let (name, m) = (state.words.method(method), state.scene.m.to_string());
    state.words.say(key, &[("method", &name), ("m", &m)])
}
