//! The region of some inputs, and what a method builds around it.

use vesica::{Input, Intersection, Method, Region};
use vesica_figure::{Diagram, Drawing, Role, Tint};
use vesica_scene::{Layer, Layers};

/// The size of the corners and the arc points, as a share of their size in the figure.
const MARK_SHARE: f64 = 0.75;
const LAYERS: Layers = (Layers::ALL.without(Layer::Tangents)).without(Layer::ContactPoints);

/// Fills what `inputs` share.
pub fn fill(drawing: &mut Drawing, inputs: &[Input]) {
    if let Some(region) = region_of(inputs) {
        drawing.region(Role::Region, &region);
    }
}

/// Draws what `inputs` share, with each side in the tint of its input, and what `method` builds on
/// the way to its bound. Returns the region.
pub fn construction(
    drawing: &mut Drawing,
    inputs: &[Input],
    tint: &dyn Fn(usize) -> Tint,
    method: Method,
) -> Option<Region> {
    let region = region_of(inputs)?;
    let outcome = region.bound(&method.into()).ok();
    let diagram = Diagram {
        region: &region,
        outcome: outcome.as_ref(),
        tint,
        layers: LAYERS,
        bounds: &[],
        sampled: None,
    };
    let weight = drawing.weight;
    drawing.weight *= MARK_SHARE;
    diagram.draw(drawing);
    drawing.weight = weight;
    Some(region)
}

fn region_of(inputs: &[Input]) -> Option<Region> {
    match vesica::intersect_inputs(inputs) {
        Ok(Intersection::Region(region)) => Some(region),
        _ => None,
    }
}
