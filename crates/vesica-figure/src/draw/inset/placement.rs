//! Whether the picture has an inset, where it is, and how much it magnifies.

use vesica::DVec2;
use vesica_scene::{Layer, List, View};

use crate::{
    camera::Camera,
    draw::{intersection::small_box, layers, objects, pane::Pane},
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

/// What keeps the inset still from one picture to the next.
#[derive(Clone, Default)]
pub(in crate::draw) struct InsetPlacement {
    pub shown: Option<Inset>,
    /// The frame of the latest inset. It outlasts the inset until the gesture ends.
    frame: Option<Rect>,
}

impl InsetPlacement {
    /// Finds the inset for `state`, which stays where it was for as long as it can.
    pub fn update(&mut self, state: &State, covered: &[Rect], in_gesture: bool) {
        if !in_gesture {
            self.frame = self.shown.map(|it| it.frame);
        }
        self.shown = self.next(state, covered, in_gesture);
        self.frame = self.shown.map(|it| it.frame).or(self.frame);
    }

    fn next(&self, state: &State, covered: &[Rect], in_gesture: bool) -> Option<Inset> {
        let layers = layers::visible(state);
        let subjects = [Layer::Region, Layer::Arcs, Layer::Bound];
        let is_wanted = !state.hides_inset && state.step.is_none_or(|it| it.may_magnify());
        if !is_wanted || !subjects.into_iter().any(|it| layers.contains(it)) {
            return None;
        }
        let held = self.shown.filter(|_| in_gesture);
        let Some(region) = state.analysis.any_region() else {
            // A drag of one pixel can empty a tiny region, and the next can bring it back.
            let camera = &state.camera;
            let is_in_view = |it: &Inset| camera.shows(camera.to_screen(it.center), 0.0);
            return held.filter(|it| is_in_view(it) && it.magnification(state) > 1.0);
        };
        let slack = self.shown.map_or(1.0, |_| HYSTERESIS);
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
            let inset = Inset {
                frame,
                center,
                scale,
                crops_bound,
            };
            let is_clear = !frame.overlaps(inset.source(state).inflated(clearance))
                && !covered.iter().any(|it| it.overlaps(frame));
            let magnifies = inset.magnification(state) * slack >= MIN_MAGNIFICATION;
            (is_clear && magnifies).then_some(inset)
        };
        let clearance = self.shown.map_or(GAP, |_| 0.0);
        let unmoved = self.frame.and_then(|frame| in_frame(frame, clearance));
        if unmoved.is_some() || (in_gesture && self.frame.is_some()) {
            return unmoved;
        }
        SIDE_SHARES.into_iter().find_map(|share| {
            // Reversed, so that the preferred corner wins a tie.
            let frames = (CORNERS.into_iter().rev())
                .filter_map(|corner| frame_in_corner(state, covered, corner, share));
            let insets = frames.filter_map(|frame| in_frame(frame, GAP));
            Some(least(insets.map(|it| (hidden_by(it.frame, state), it)))?.1)
        })
    }
}

impl Inset {
    pub fn view(&self) -> View {
        View {
            cx: self.center.x,
            cy: self.center.y,
            extent: self.frame.size().x / 2.0 / self.scale,
        }
    }

    pub(super) fn pane(&self) -> Pane {
        let (frame, camera) = (self.frame, Camera::new(self.view(), self.frame.size()));
        Pane { frame, camera }
    }

    pub(super) fn magnification(&self, state: &State) -> f64 {
        self.scale / state.camera.scale()
    }

    /// The square of the main picture that the inset shows, enlarged if it would be too small to see.
    pub fn source(&self, state: &State) -> Rect {
        let size = self.frame.size() / self.magnification(state);
        let least = DVec2::splat(MIN_SOURCE * state.theme.weight);
        Rect::around(state.camera.to_screen(self.center), size.max(least))
    }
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
        let escape = DVec2::select(
            corner.cmpgt(DVec2::ZERO),
            obstacle.low - frame.high,
            obstacle.high - frame.low,
        );
        frame = frame.moved(if escape.x.abs() < escape.y.abs() {
            escape.with_y(0.0)
        } else {
            escape.with_x(0.0)
        });
    }
    // A line through the middle of a row of pixels is sharp.
    let frame = frame.moved(frame.low.floor() + 0.5 - frame.low);
    (side >= MIN_SIDE * weight && room.inflated(1.0).encloses(frame)).then_some(frame)
}

/// How many outlines and marked points an inset in `frame` would lie over.
fn hidden_by(frame: Rect, state: &State) -> f64 {
    let drawn = objects::sample(state)
        .chain(state.scene.ids(List::Points))
        .chain(state.scene.ids(List::Guides));
    let hidden = drawn.filter(|&id| frame.meets(&state.outline(id), &state.camera));
    hidden.count() as f64
}
