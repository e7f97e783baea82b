//! The legend under an exported picture: a sample and a name for each kind of shape in it.

use std::fmt;

use vesica::DVec2;
use vesica_scene::{Layer, Overlay};

use super::picture;
use crate::{
    camera::Camera,
    draw::{Drawing, Swatch, swatch, text_size},
    named::Named,
    shape::{Anchor, Form, Role, Shape},
    state::State,
};

// In pixels at weight 1.
const SAMPLE: DVec2 = DVec2::new(30.0, 16.0);
const ROW_HEIGHT: f64 = 19.0;
/// Around the legend, and between a sample and its name.
const PADDING: f64 = 6.0;
const COLUMN_GAP: f64 = 12.0;

/// The most of a picture's height that its legend may take.
const MAX_SHARE: f64 = 0.6;

/// The legend would leave too little room for the picture, or be wider than it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LegendTooLarge;

impl fmt::Display for LegendTooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the legend does not fit; make the picture larger, or show fewer layers")
    }
}

impl std::error::Error for LegendTooLarge {}

#[derive(Default)]
pub(super) struct Legend {
    pub size: DVec2,
    /// From the legend's own top left corner.
    shapes: Vec<Shape>,
}

struct Entry {
    name: String,
    /// In a box of [`SAMPLE`] pixels.
    sample: Vec<Shape>,
}

impl Legend {
    /// The entries run down the columns, in as few rows as the window's width allows.
    pub fn new(state: &State) -> Result<Self, LegendTooLarge> {
        let (entries, theme) = (entries(state), state.theme);
        if entries.is_empty() {
            return Ok(Self::default());
        }
        let (weight, room) = (theme.weight, state.camera.size() / theme.weight);
        let column_width = |column: &[Entry]| {
            let names = column
                .iter()
                .map(|it| text_size(&it.name, Role::Legend, theme).x / weight);
            SAMPLE.x + PADDING + names.fold(0.0, f64::max) + COLUMN_GAP
        };
        let size = |rows: usize| {
            let width = entries.chunks(rows).map(column_width).sum::<f64>() - COLUMN_GAP;
            DVec2::new(width, rows as f64 * ROW_HEIGHT) + 2.0 * PADDING
        };
        let rows = (1..=entries.len())
            .find(|&rows| size(rows).cmple(room * DVec2::new(1.0, MAX_SHARE)).all())
            .ok_or(LegendTooLarge)?;

        let (mut shapes, mut left) = (Vec::new(), PADDING);
        for column in entries.chunks(rows) {
            for (row, entry) in column.iter().enumerate() {
                let middle = DVec2::new(left, PADDING + (row as f64 + 0.5) * ROW_HEIGHT);
                let corner = middle - DVec2::Y * SAMPLE.y / 2.0;
                let sample = entry.sample.iter().cloned();
                shapes.extend(sample.map(|it| it.placed(weight, corner * weight)));
                let form = Form::Text {
                    at: (middle + DVec2::X * (SAMPLE.x + PADDING)) * weight,
                    anchor: Anchor::Start,
                    text: entry.name.clone(),
                };
                shapes.push(Shape::new(Role::Legend, form));
            }
            left += column_width(column);
        }
        let size = (size(rows) * weight).ceil().min(state.camera.size());
        Ok(Self { size, shapes })
    }

    /// The shapes, centred under a window of this size.
    pub fn below(self, window: DVec2) -> impl Iterator<Item = Shape> {
        let corner = window.with_x((window.x - self.size.x) / 2.0);
        self.shapes
            .into_iter()
            .map(move |it| it.placed(1.0, corner))
    }
}

/// The bounds come first, and then the parts of the construction in its order.
fn entries(state: &State) -> Vec<Entry> {
    let mut ranked: Vec<(u8, Entry)> = Vec::new();
    let picture = picture(state);
    let mut shapes: Vec<_> = picture.shapes().collect();
    shapes.dedup_by_key(|shape| shape.role);
    for (rank, entry) in shapes.into_iter().filter_map(|shape| entry(state, shape)) {
        if ranked.iter().all(|(_, known)| known.name != entry.name) {
            ranked.insert(ranked.partition_point(|it| it.0 <= rank), (rank, entry));
        }
    }
    ranked.into_iter().map(|(_, entry)| entry).collect()
}

/// The rank and the entry of a shape, unless the picture names it in place or it needs no name.
fn entry(state: &State, shape: &Shape) -> Option<(u8, Entry)> {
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
    Some((rank, Entry { name, sample }))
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
