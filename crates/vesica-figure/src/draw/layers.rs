//! Which layers and overlays a picture has.

use vesica::{Ellipse, Method};
use vesica_scene::{Layer, Layers};

use crate::{Overlay, state::State};

pub(super) fn visible(state: &State) -> Layers {
    let chosen = state.scene.layers;
    match state.step {
        // A step of the lesson decides for itself what it shows, but for the grid.
        Some(_) if chosen.contains(Layer::Grid) => Layers::ALL,
        Some(_) => Layers::ALL.without(Layer::Grid),
        None => less_in_comparison(state, chosen),
    }
}

/// The layers that would change the picture if they were switched.
pub(crate) fn applicable_layers(state: &State) -> Layers {
    if state.step.is_some() {
        return Layers::NONE.with(Layer::Grid);
    }
    let missing: &[Layer] = match state.scene.method {
        _ if state.scene.enclose => &[
            Layer::Corners,
            Layer::Region,
            Layer::Arcs,
            Layer::ArcPoints,
            Layer::Tangents,
            Layer::Polygon,
        ],
        Method::TangentPolygon => &[],
        Method::Ywcc16 => &[Layer::ContactPoints],
        Method::Optimal => &[Layer::ArcPoints, Layer::Tangents, Layer::Polygon],
        Method::SProcedure | Method::Expanded => &[
            Layer::ArcPoints,
            Layer::Tangents,
            Layer::Polygon,
            Layer::ContactPoints,
        ],
    };
    let mut layers = missing.iter().copied().fold(Layers::ALL, Layers::without);
    if !state.scene.is_plain() {
        layers = layers.without(Layer::RejectedCrossings);
    }
    less_in_comparison(state, layers)
}

fn less_in_comparison(state: &State, layers: Layers) -> Layers {
    match compares(state) {
        true => layers
            .without(Layer::Tangents)
            .without(Layer::RejectedCrossings),
        false => layers,
    }
}

/// Whether several other bounds are on screen, so that lesser marks should make room for them.
pub(super) fn compares(state: &State) -> bool {
    state.step.is_none() && overlays(state).count() >= 2
}

pub(super) fn overlays(state: &State) -> impl Iterator<Item = Overlay> {
    (state.overlays.iter().copied()).filter(|&overlay| overlay != state.scene.method.into())
}

/// The bounds in the picture: the scene's own, and those that it is compared with.
pub(crate) fn bounds<'a>(state: &State<'a>) -> impl Iterator<Item = (Overlay, &'a Ellipse)> {
    let own = (visible(state).contains(Layer::Bound)).then_some(state.scene.method.into());
    let analysis = state.analysis;
    (own.into_iter().chain(overlays(state))).filter_map(|it| Some((it, analysis.overlay(it)?)))
}
