//! Views that fit a scene in the window.

use vesica::{DVec2, Ellipse};
use vesica_scene::{Object, Outline, Scene, View};

use crate::{camera::Camera, draw, geometry::union, lesson::framing, rect::Rect, state::State};

/// The share of the window that the objects take up, which leaves room for labels.
const OBJECTS_SHARE: f64 = 0.82;
/// The same for the region and its bounds, which leaves room to see where the arcs come from.
const REGION_SHARE: f64 = 0.72;
/// The least distance in pixels from a bound to the window's edge, and to what covers the picture.
const CLEARANCE: f64 = 8.0;
/// A picture is not shrunk to less than this share of its size to keep clear of what covers it.
const MIN_SHRINK: f64 = 0.5;

/// The view of all the objects. Where that would cut off a bound on show, or put a bound or a guide
/// under one of the `covered` parts of the window, it is widened and moved to show those whole.
pub(crate) fn all(state: &State, covered: &[Rect]) -> Option<View> {
    let (scene, size) = (state.scene, state.camera.size());
    let objects = box_around(
        &state.inputs.ellipses,
        &scene.cuts,
        [&scene.points, &scene.guides],
    )?;
    let mut camera = Camera::fitting(objects, OBJECTS_SHARE, size);
    if shows_bounds(state, &camera) && obstacle(state, &camera, covered).is_none() {
        return Some(camera.view());
    }
    let bounds = draw::shown_bounds(state).map(|(_, bound)| bound.bounding_box());
    let content = union(bounds.chain([objects]))?;
    let widest = Camera::fitting(content, OBJECTS_SHARE, size);
    let mut room = Rect::window(&widest);
    camera = widest;
    // Each round cuts one covered part off the room, so no more rounds are needed than there are parts.
    for _ in covered {
        let Some(cover) = obstacle(state, &camera, covered) else {
            break;
        };
        let choices = beside(room, cover).map(|it| (it, fitted_into(it, content, &widest)));
        (room, camera) =
            (choices.into_iter()).max_by(|a, b| a.1.scale().total_cmp(&b.1.scale()))?;
    }
    let is_large_enough = camera.scale() >= MIN_SHRINK * widest.scale();
    Some(if is_large_enough { camera } else { widest }.view())
}

/// Whether `camera` has the whole of each bound on show in its window.
pub(crate) fn shows_bounds(state: &State, camera: &Camera) -> bool {
    let window = Rect::window(camera).inflated(-CLEARANCE);
    let mut corners = draw::shown_bounds(state).flat_map(|(_, bound)| bound.bounding_box());
    corners.all(|corner| window.contains(camera.to_screen(corner)))
}

/// One of the `covered` parts that a bound or a guide runs through, with its clearance.
fn obstacle(state: &State, camera: &Camera, covered: &[Rect]) -> Option<Rect> {
    let is_crossed = |area: &Rect| {
        draw::shown_bounds(state).any(|(_, bound)| area.meets_outline(bound, camera))
            || (state.scene.guides.iter()).any(|guide| area.meets(&guide.outline(), camera))
    };
    let mut areas = covered.iter().map(|it| it.inflated(CLEARANCE));
    areas.find(is_crossed)
}

/// The parts of `room` that lie to the left of `cover`, above it, to its right and below it.
fn beside(room: Rect, cover: Rect) -> [Rect; 4] {
    let (Rect { low, high }, cover) = (room, cover.intersection(room));
    [
        Rect::between(low, high.with_x(cover.low.x)),
        Rect::between(low, high.with_y(cover.low.y)),
        Rect::between(low.with_x(cover.high.x), high),
        Rect::between(low.with_y(cover.high.y), high),
    ]
}

/// A camera that shows the box `content` in the middle of `room`, and no larger than `widest` does.
fn fitted_into(room: Rect, content: [DVec2; 2], widest: &Camera) -> Camera {
    let scale = Camera::fitting(content, 1.0, room.size() - 2.0 * CLEARANCE).scale();
    let middle = widest.size() / 2.0;
    let zoomed = widest.zoomed((scale / widest.scale()).min(1.0), middle);
    zoomed.panned(room.center() - middle)
}

/// The camera for all the objects alone, which needs no analysis.
pub(crate) fn objects(ellipses: &[Ellipse], scene: &Scene, size: DVec2) -> Option<Camera> {
    let all = box_around(ellipses, &scene.cuts, [&scene.points, &scene.guides])?;
    Some(Camera::fitting(all, OBJECTS_SHARE, size))
}

/// The box around the ellipses and the `others`, if they cover more than one point. It also takes
/// in the start of each ray of a cut, and the nearest point of each endless line.
fn box_around(ellipses: &[Ellipse], cuts: &[Object], others: [&[Object]; 2]) -> Option<[DVec2; 2]> {
    let others = others
        .into_iter()
        .flatten()
        .filter_map(|it| match it.outline() {
            Outline::Ellipse(ellipse) => Some(ellipse.bounding_box()),
            Outline::Path(polyline) => union(polyline.points().iter().map(|&point| [point; 2])),
            _ => Some([it.anchor(); 2]),
        });
    let [mut low, mut high] = union(ellipses.iter().map(Ellipse::bounding_box).chain(others))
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
    Some([low, high])
}

/// The view of what the lesson's step is about.
pub(crate) fn step(state: &State) -> Option<View> {
    let (step, scene) = (state.step?, state.scene);
    let guides = if draw::shows_guides(state) {
        &scene.guides[..]
    } else {
        &[]
    };
    let all = box_around(&state.inputs.ellipses, &scene.cuts, [&[], guides])?;
    let camera = Camera::fitting(all, OBJECTS_SHARE, state.camera.size());
    Some(framing::view(step, camera))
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
    let all = union(boxes.chain(analysis.any_region().map(|it| it.bounding_box())))?;
    Some(Camera::fitting(all, REGION_SHARE, state.camera.size()).view())
}
