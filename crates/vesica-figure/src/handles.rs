//! The parts of an ellipse or a cut that can be dragged, and where its handles are on screen.

use vesica::{DVec2, Ellipse};
use vesica_scene::{Cut, CutShape};

use crate::{camera::Camera, outline::Outline};

/// The pixels from the end of the rx axis to the handle that turns the ellipse.
const TURN_HANDLE_OFFSET: f64 = 30.0;
/// An ellipse whose longer radius is fewer pixels than this has no handles: they would cover it.
const MIN_RADIUS: f64 = 14.0;
/// The pixels along a cut from its pivot to the handles of its size, and to the handle that turns it.
const CUT_SIZE_OFFSET: f64 = 60.0;
const CUT_TURN_OFFSET: f64 = 110.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Inside,
    Outline,
    /// The handle at this point of the unit circle: ±X sets rx, and ±Y sets ry. On a cut, Y is on
    /// the left edge and −Y on the right, and both set the width or the opening.
    Axis(DVec2),
    /// The handle that turns it.
    Turn,
}

/// Positions are in pixels.
pub(crate) struct Handles {
    /// The point that it turns around.
    pub pivot: DVec2,
    /// Each [`Part::Axis`] by its point of the unit circle, and its position.
    pub sizes: Vec<(DVec2, DVec2)>,
    /// Where the line out to the turning handle starts, and that handle.
    pub turn: [DVec2; 2],
}

impl Handles {
    pub fn of(outline: Outline, camera: &Camera) -> Option<Self> {
        match outline {
            Outline::Ellipse(ellipse) => Self::of_ellipse(ellipse, camera),
            Outline::Cut(cut) => Some(Self::of_cut(cut, camera)),
        }
    }

    fn of_ellipse(ellipse: &Ellipse, camera: &Camera) -> Option<Self> {
        let sizes = [DVec2::X, DVec2::Y, -DVec2::X, -DVec2::Y]
            .map(|end| (end, camera.to_screen(ellipse.from_disc(end))));
        let (start, outward) = (sizes[0].1, camera.direction_to_screen(ellipse.axis()));
        (ellipse.radii().max_element() * camera.scale() >= MIN_RADIUS).then(|| Self {
            pivot: camera.to_screen(ellipse.center()),
            sizes: sizes.into(),
            turn: [start, start + outward * TURN_HANDLE_OFFSET],
        })
    }

    fn of_cut(cut: &Cut, camera: &Camera) -> Self {
        let pivot = camera.to_screen(pivot(cut, camera));
        let way = |turn| camera.direction_to_screen(cut.direction(turn));
        // A wedge turns around its apex, even one that is out of the window. Its handles are then
        // farther out, where the wedge passes the window's middle.
        let start = match cut.shape {
            CutShape::Wedge { .. } if !camera.shows(pivot, 0.0) => {
                pivot.distance(camera.size() / 2.0) - CUT_TURN_OFFSET
            }
            _ => 0.0,
        };
        let along = start + CUT_SIZE_OFFSET;
        let size = |side: f64| {
            let offset = match cut.shape {
                CutShape::Wall => return None,
                CutShape::Strip { width } => {
                    way(0.0) * along + way(90.0) * side * width / 2.0 * camera.scale()
                }
                CutShape::Wedge { opening } => way(side * opening / 2.0) * along,
            };
            Some((DVec2::Y * side, pivot + offset))
        };
        let end = start + CUT_TURN_OFFSET;
        Self {
            pivot,
            sizes: [1.0, -1.0].into_iter().filter_map(size).collect(),
            turn: [end - TURN_HANDLE_OFFSET, end].map(|it| pivot + way(0.0) * it),
        }
    }
}

/// The point that a cut turns around. That is its anchor, unless it is a wall or a strip whose
/// anchor is out of sight: then it is the point of its line nearest to the window's middle.
pub(crate) fn pivot(cut: &Cut, camera: &Camera) -> DVec2 {
    let (anchor, direction) = (cut.anchor(), cut.direction(0.0));
    let ends = [
        anchor,
        anchor + direction * CUT_TURN_OFFSET / camera.scale(),
    ];
    let is_shown = ends
        .iter()
        .all(|&it| camera.shows(camera.to_screen(it), 0.0));
    if is_shown || matches!(cut.shape, CutShape::Wedge { .. }) {
        return anchor;
    }
    let (middle, normal) = (camera.to_plane(camera.size() / 2.0), direction.perp());
    middle - normal * (middle - anchor).dot(normal)
}
