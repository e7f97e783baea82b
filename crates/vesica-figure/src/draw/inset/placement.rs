//! Whether the picture has an inset, where it is, and how much it magnifies.

use vesica::{DVec2, Region};
use vesica_scene::{Layer, View};

use crate::{
    camera::Camera,
    draw::{Layout, inputs, layers},
    geometry::{least, union},
    rect::Rect,
    state::State,
};

/// A region whose longer side is fewer pixels than this is too small to read.
const SMALL: f64 = 48.0;
/// An inset closes less readily than it opens, by this factor, so that it does not flicker.
const HYSTERESIS: f64 = 1.4;
/// An inset that magnifies less than this adds nothing.
const MIN_MAGNIFICATION: f64 = 2.0;
/// The leading digits of a magnification.
const ROUND_NUMBERS: [f64; 9] = [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 7.0];
/// The most of the inset's side that the region and its bounds take up at rest.
const CONTENT_SHARE: f64 = 0.74;
/// During a gesture the magnification holds while they take up a share in this range.
const STEADY_SHARE: std::ops::Range<f64> = 0.3..0.96;
/// A bound is cropped where it reaches more than this many times the region's size from its middle.
const MAX_REACH: f64 = 1.5;

/// The inset's side as a share of the window's shorter side. The later ones are for a crowded window.
const SIDE_SHARES: [f64; 3] = [0.42, 0.35, 0.28];
const MAX_SIDE: f64 = 280.0;
const MIN_SIDE: f64 = 84.0;
/// The distance from the inset to the window's edge and to the controls.
const GAP: f64 = 12.0;
/// The room that the axes' numbers need along the left and bottom edges.
const NUMBERS: DVec2 = DVec2::new(32.0, 14.0);
/// The least side of the square that marks the inset's place in the main picture.
const MIN_SOURCE: f64 = 16.0;
/// The directions of the window's corners, the preferred one first.
const CORNERS: [DVec2; 4] = [
    DVec2::new(1.0, 1.0),
    DVec2::new(-1.0, 1.0),
    DVec2::new(1.0, -1.0),
    DVec2::new(-1.0, -1.0),
];

/// A square of the window that shows the region magnified.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Inset {
    pub frame: Rect,
    /// The point of the plane in its middle.
    center: DVec2,
    /// Pixels per unit of the plane.
    scale: f64,
    /// Some bound is too large for the inset to show whole.
    pub crops_bound: bool,
}

impl Inset {
    /// The inset for `state`, which stays where `layout` has it for as long as it can.
    pub(in crate::draw) fn new(state: &State, layout: &Layout) -> Option<Self> {
        let layers = layers::visible(state);
        let subjects = [Layer::Region, Layer::Arcs, Layer::Bound];
        let is_wanted = state.step.is_none_or(|it| it.may_magnify());
        if !is_wanted || !subjects.into_iter().any(|it| layers.contains(it)) {
            return None;
        }
        let held = layout.inset.filter(|_| layout.in_gesture);
        let Some(region) = state.analysis.region() else {
            // A drag of one pixel can empty a tiny region, and the next can bring it back.
            let camera = &state.camera;
            let is_in_view = |it: &Self| camera.shows(camera.to_screen(it.center), 0.0);
            return held.filter(|it| is_in_view(it) && it.magnification(state) > 1.0);
        };
        let slack = layout.inset.map_or(1.0, |_| HYSTERESIS);
        let region = small_box(region, state, SMALL * slack)?;
        let (content, crops_bound) = content(state, region);
        let (center, extent) = (content[0].midpoint(content[1]), longer_side(content));

        let in_frame = |frame: Rect, clearance: f64| {
            let side = frame.size().x;
            let steady = |scale: &f64| STEADY_SHARE.contains(&(extent * scale / side));
            let scale = held.map(|it| it.scale).filter(steady).unwrap_or_else(|| {
                let fitted = Camera::fitting(content, CONTENT_SHARE, frame.size());
                round_down(fitted.scale() / state.camera.scale()) * state.camera.scale()
            });
            let inset = Self {
                frame,
                center,
                scale,
                crops_bound,
            };
            let is_clear = !frame.overlaps(inset.source(state).inflated(clearance))
                && !layout.covered.iter().any(|it| it.overlaps(frame));
            let magnifies = inset.magnification(state) * slack >= MIN_MAGNIFICATION;
            (is_clear && magnifies).then_some(inset)
        };
        let clearance = layout.inset.map_or(GAP, |_| 0.0);
        let unmoved = layout.frame.and_then(|frame| in_frame(frame, clearance));
        if unmoved.is_some() || (layout.in_gesture && layout.frame.is_some()) {
            return unmoved;
        }
        SIDE_SHARES.into_iter().find_map(|share| {
            // Of equals `least` takes the last.
            let frames = (CORNERS.into_iter().rev())
                .filter_map(|corner| frame_in_corner(state, &layout.covered, corner, share));
            let insets = frames.filter_map(|frame| in_frame(frame, GAP));
            Some(least(insets.map(|it| (hidden_by(it.frame, state), it)))?.1)
        })
    }

    pub fn view(&self) -> View {
        View {
            cx: self.center.x,
            cy: self.center.y,
            extent: self.frame.size().x / 2.0 / self.scale,
        }
    }

    pub(super) fn magnification(&self, state: &State) -> f64 {
        self.scale / state.camera.scale()
    }

    /// The square of the main picture that the inset shows, enlarged if it would be too small to see.
    pub(in crate::draw) fn source(&self, state: &State) -> Rect {
        let size = self.frame.size() / self.magnification(state);
        let least = DVec2::splat(MIN_SOURCE * state.theme.weight);
        Rect::around(state.camera.to_screen(self.center), size.max(least))
    }
}

/// The region's bounding box, if its middle is in the window and no side is over `pixels` at weight 1.
pub(in crate::draw) fn small_box(
    region: &Region,
    state: &State,
    pixels: f64,
) -> Option<[DVec2; 2]> {
    let (camera, mut sides) = (state.camera, region.sides());
    let limit = pixels * state.theme.weight / camera.scale();
    // Two points rule out most regions, and spare a pass over all the sides.
    let chord = sides.clone().next()?.point_at(0.0) - sides.nth(sides.len() / 2)?.point_at(0.5);
    if chord.abs().max_element() > limit {
        return None;
    }
    let [low, high] = region.bounding_box();
    let is_shown = camera.shows(camera.to_screen(low.midpoint(high)), 0.0);
    (is_shown && longer_side([low, high]) <= limit).then_some([low, high])
}

fn longer_side([low, high]: [DVec2; 2]) -> f64 {
    (high - low).max_element()
}

/// The box around the region and the bounds on screen, and whether it crops any of those.
fn content(state: &State, region: [DVec2; 2]) -> ([DVec2; 2], bool) {
    let bounds = layers::bounds(state).map(|(_, ellipse)| ellipse.bounding_box());
    let all = union(bounds.chain([region])).unwrap_or(region);
    let (middle, reach) = (
        region[0].midpoint(region[1]),
        longer_side(region) * MAX_REACH,
    );
    let cropped = all.map(|corner| corner.clamp(middle - reach, middle + reach));
    (cropped, cropped != all)
}

fn round_down(value: f64) -> f64 {
    let power = 10f64.powi(value.log10().floor() as i32);
    let leading = ROUND_NUMBERS.into_iter().rfind(|it| it * power <= value);
    leading.unwrap_or(1.0) * power
}

/// The square nearest to a corner of the window that is clear of all that is `covered`.
fn frame_in_corner(state: &State, covered: &[Rect], corner: DVec2, share: f64) -> Option<Rect> {
    let (size, weight) = (state.camera.size(), state.theme.weight);
    let side = (size.min_element() * share).min(MAX_SIDE * weight).round();
    let mut room = Rect::window(&state.camera).inflated(-GAP);
    if layers::visible(state).contains(Layer::Grid) {
        room.low.x += NUMBERS.x * weight;
        room.high.y -= NUMBERS.y * weight;
    }
    let center = room.center() + corner * (room.size() - side) / 2.0;
    let mut frame = Rect::around(center, DVec2::splat(side));
    // Each move is away from the corner, so no obstacle needs to be passed twice.
    for _ in covered {
        let mut obstacles = covered.iter().map(|it| it.inflated(GAP));
        let Some(obstacle) = obstacles.find(|it| it.overlaps(frame.inflated(-0.5))) else {
            break;
        };
        let way_out = DVec2::select(
            corner.cmpgt(DVec2::ZERO),
            obstacle.low - frame.high,
            obstacle.high - frame.low,
        );
        frame = frame.moved(if way_out.x.abs() < way_out.y.abs() {
            way_out.with_y(0.0)
        } else {
            way_out.with_x(0.0)
        });
    }
    // A line through the middle of a row of pixels is sharp.
    let frame = frame.moved(frame.low.floor() + 0.5 - frame.low);
    (side >= MIN_SIDE * weight && room.inflated(1.0).encloses(frame)).then_some(frame)
}

/// How many outlines and marked points an inset in `frame` would lie over.
fn hidden_by(frame: Rect, state: &State) -> f64 {
    let camera = &state.camera;
    let outlines = inputs::sample(state).filter(|&index| state.outline(index).meets(frame, camera));
    let points =
        (state.scene.points.iter()).filter(|it| frame.contains(camera.to_screen(it.position)));
    (outlines.count() + points.count()) as f64
}
