//! The intersection of a figure's inputs: its construction, or what stands for it when it has no area.

use vesica::{DVec2, Intersection, Method, Region};
use vesica_scene::{Layer, Layers};

use super::{
    construction::{self, Diagram},
    drawing::{CORNER, CROSSING, Drawing},
    layers, objects,
};
use crate::{
    any_region::AnyRegion,
    rect::Rect,
    shape::{Emphasis, Role, Thinned},
    solver::crossings::MAX_CROSSED,
    state::State,
};

/// More crosses than this are drawn smaller.
pub(super) const FEW_CROSSINGS: usize = 40;
/// Marks would hide a region whose longer side is fewer pixels than this.
const TINY: f64 = 16.0;
/// The layers that a region shows when it is tiny or magnified.
const PLAIN: Layers = Layers::NONE.with(Layer::Region).with(Layer::Bound);
/// The layers that make a picture one of the intersection.
const OF_REGION: [Layer; 4] = [Layer::Region, Layer::Arcs, Layer::Corners, Layer::Bound];

/// All that follows from the inputs. If the region is `small`, that rectangle is kept free of marks.
pub(super) fn draw(drawing: &mut Drawing, state: &State, small: Option<Rect>) {
    let layers = layers::visible(state);
    if state.scene.enclose {
        return enclosure(drawing, state, layers);
    }
    // With outliers, a crossing that one ellipse rejects may well be a corner.
    if layers.contains(Layer::RejectedCrossings) && state.scene.is_plain() {
        rejected_crossings(drawing, state, small);
    }
    let Some(region) = state.analysis.any_region() else {
        // A picture of the inputs alone is not about what they share.
        if OF_REGION.iter().any(|&it| layers.contains(it)) {
            point_or_witnesses(drawing, state);
        }
        return;
    };
    let plain = layers.iter().filter(|&it| PLAIN.contains(it));
    let mut bounds = Vec::new();
    for overlay in layers::overlays(state) {
        bounds.extend(
            state
                .analysis
                .overlay(overlay)
                .map(|it| (Role::Overlay(overlay), it)),
        );
    }
    let own = (state.analysis.bound(state.scene.method)).filter(|_| layers.contains(Layer::Bound));
    bounds.extend(own.map(|it| (Role::Bound, &it.ellipse)));
    let diagram = Diagram {
        region,
        outcome: state.analysis.outcome(state.scene.method),
        tint: &|index| state.tint(state.owner(index)),
        layers: small.map_or(layers, |_| plain.fold(Layers::NONE, Layers::with)),
        bounds: &bounds,
        sampled: Some((&state.inputs.ellipses, state.scene.m)),
    };
    diagram.draw(drawing);
}

/// The smallest ellipse around the points and ellipses, and where it touches them.
fn enclosure(drawing: &mut Drawing, state: &State, layers: Layers) {
    let Some(bound) = state.analysis.bound(Method::Optimal) else {
        return;
    };
    if layers.contains(Layer::Bound) {
        drawing.ellipse(Role::Bound, &bound.ellipse);
    }
    if let Some(proof) = (bound.certificate()).filter(|_| layers.contains(Layer::ContactPoints)) {
        construction::contacts(drawing, &proof.contacts);
    }
}

/// The region's sides, each in the colour of its input.
pub(super) fn arcs(drawing: &mut Drawing, state: &State, found: &Region) {
    drawing.sides(found, &|index| state.tint(state.owner(index)));
}

/// What stands for an intersection that has no area.
pub(super) fn point_or_witnesses(drawing: &mut Drawing, state: &State) {
    if let Some(Intersection::Point(point)) = state.analysis.intersection() {
        drawing.dots(Role::Corner, CORNER, [*point]);
    }
    for id in state.blamed() {
        objects::outline(drawing, state, Role::Witness, id);
    }
}

/// None is drawn in or next to the rectangle that must stay `clear`.
fn rejected_crossings(drawing: &mut Drawing, state: &State, clear: Option<Rect>) {
    if state.inputs.count() > MAX_CROSSED {
        return drawing.note_thinned(Thinned::RejectedCrossings);
    }
    let crossings = state.analysis.crossings(state.inputs);
    let rejected = crossings.iter().filter(|it| it.rejecter.is_some());
    let (radius, emphasis) = match rejected.clone().count() {
        ..=FEW_CROSSINGS => (CROSSING, Emphasis::Normal),
        _ => (CROSSING * 0.7, Emphasis::Faint),
    };
    let clear = clear.map(|it| it.inflated(2.0 * radius * drawing.weight));
    let is_apart = |&point: &_| !clear.is_some_and(|it| it.contains(state.camera.to_screen(point)));
    let points = rejected.map(|it| it.point).filter(is_apart);
    drawing.with_emphasis(emphasis, |drawing| {
        drawing.crosses(Role::RejectedCrossing, radius, points)
    });
}

/// The square around a region that marks would hide, if a fill or a bound shows it without them.
pub(super) fn tiny_region(state: &State) -> Option<Rect> {
    let is_shown = PLAIN.iter().any(|it| layers::visible(state).contains(it));
    let [low, high] = small_box(
        state.analysis.any_region().filter(|_| is_shown)?,
        state,
        TINY,
    )?;
    let center = state.camera.to_screen(low.midpoint(high));
    Some(Rect::around(
        center,
        DVec2::splat(TINY * state.theme.weight),
    ))
}

/// The region's bounding box, if its middle is in the window and no side is over `pixels` at weight 1.
pub(super) fn small_box(region: &dyn AnyRegion, state: &State, pixels: f64) -> Option<[DVec2; 2]> {
    let camera = state.camera;
    let limit = pixels * state.theme.weight / camera.scale();
    // Two points rule out most regions, and spare a pass over all the sides.
    if region.some_chord().abs().max_element() > limit {
        return None;
    }
    let [low, high] = region.bounding_box();
    let is_shown = camera.shows(camera.to_screen(low.midpoint(high)), 0.0);
    (is_shown && (high - low).max_element() <= limit).then_some([low, high])
}
