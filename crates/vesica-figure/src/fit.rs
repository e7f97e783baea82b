//! Views that fit a scene in the window.

use vesica::Ellipse;
use vesica_scene::{Object, Outline, View};

use crate::{camera::Camera, geometry::union, lesson::framing, state::State};

/// The share of the window that the ellipses take up, which leaves room for labels.
const ELLIPSES_SHARE: f64 = 0.82;
/// The same for the region and its bounds, which leaves room to see where the arcs come from.
const REGION_SHARE: f64 = 0.72;

/// The view of all the ellipses and marked points, if they cover more than one point. It also takes
/// in the start of each ray of a cut, and the nearest point of each endless line.
pub(crate) fn all(
    ellipses: &[Ellipse],
    cuts: &[Object],
    points: &[Object],
    camera: &Camera,
) -> Option<Camera> {
    let points = points.iter().map(|it| [it.anchor(); 2]);
    let [mut low, mut high] = union(ellipses.iter().map(Ellipse::bounding_box).chain(points))
        .filter(|[low, high]| low != high || !ellipses.is_empty())?;
    let middle = low.midpoint(high);
    for cut in cuts {
        let Outline::Lines(lines) = cut.outline() else {
            continue;
        };
        for line in lines.into_iter().flatten() {
            let point = match line.is_ray {
                true => line.origin,
                false => line.nearest(middle),
            };
            (low, high) = (low.min(point), high.max(point));
        }
    }
    Some(Camera::fitting([low, high], ELLIPSES_SHARE, camera.size()))
}

/// The view of what the lesson's step is about.
pub(crate) fn step(state: &State) -> Option<View> {
    Some(framing::view(
        state.step?,
        all(
            &state.inputs.ellipses,
            &state.scene.cuts,
            &[],
            &state.camera,
        )?,
    ))
}

/// The view of the region and the bounds on screen, or else of the ellipses that prove it empty.
pub(crate) fn region(state: &State) -> Option<View> {
    let analysis = state.analysis;
    let shown = state
        .overlays
        .iter()
        .copied()
        .chain([state.shown_method().into()]);
    let bounds = shown.filter_map(|overlay| analysis.overlay(overlay));
    let witnesses = (analysis.witnesses()).filter_map(|it| state.inputs.ellipses.get(it.0));
    let boxes = bounds.chain(witnesses).map(Ellipse::bounding_box);
    let all = union(boxes.chain(analysis.region().map(|it| it.bounding_box())))?;
    Some(Camera::fitting(all, REGION_SHARE, state.camera.size()).view())
}
