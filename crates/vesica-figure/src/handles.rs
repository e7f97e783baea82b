//! The parts of an object that can be dragged, and where its handles are on screen.

use vesica::DVec2;
use vesica_scene::{Object, Outline};

use crate::camera::Camera;

/// The length in pixels of the line that leads out to the turning handle.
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
    /// See [`SizeHandle`](vesica_scene::SizeHandle).
    Size {
        field: usize,
        outward: DVec2,
    },
    /// The handle that turns it.
    Turn,
    /// The point of a path that has this index.
    Vertex(usize),
}

/// Positions are in pixels.
pub(crate) struct Handles {
    /// The point that it turns around.
    pub pivot: DVec2,
    /// Each [`Part::Size`] or [`Part::Vertex`], and its position.
    pub sizes: Vec<(Part, DVec2)>,
    /// Where the line out to the turning handle starts, and that handle. A path has none.
    pub turn: Option<[DVec2; 2]>,
}

impl Handles {
    /// `None` for an object that is locked, or can only be moved.
    pub fn of(object: &Object, camera: &Camera) -> Option<Self> {
        if object.locked {
            return None;
        }
        let (pivot, scale) = (camera.to_screen(pivot(object, camera)), camera.scale());
        // The pixels from the pivot to the turning handle, along the object's direction.
        let turn_distance = match object.outline() {
            Outline::Ellipse(it) if it.radii().max_element() * scale >= MIN_RADIUS => {
                it.radii().x * scale + TURN_HANDLE_OFFSET
            }
            Outline::Ellipse(_) | Outline::Point(_) => return None,
            Outline::Path(polyline) => {
                let points = polyline.points().iter().enumerate();
                let handle = |(index, &point)| (Part::Vertex(index), camera.to_screen(point));
                let (sizes, turn) = (points.map(handle).collect(), None);
                return Some(Self { pivot, sizes, turn });
            }
            // With the pivot out of the window, the handles are where the cut passes its middle.
            Outline::Lines(_) if has_apex(object) && !camera.shows(pivot, 0.0) => {
                pivot.distance(camera.size() / 2.0)
            }
            Outline::Lines(_) => CUT_TURN_OFFSET,
        };
        let mut sizes = Vec::new();
        for it in object.size_handles((turn_distance - CUT_TURN_OFFSET + CUT_SIZE_OFFSET) / scale) {
            let (field, outward) = (it.field, it.outward);
            let pixel = pivot + camera.vector_to_screen(it.offset);
            sizes.push((Part::Size { field, outward }, pixel));
        }
        let direction = camera.direction_to_screen(object.direction());
        let turn = [TURN_HANDLE_OFFSET, 0.0].map(|it| pivot + direction * (turn_distance - it));
        Some(Self {
            pivot,
            sizes,
            turn: Some(turn),
        })
    }
}

/// The point that an object turns around. That is its anchor, unless its lines are endless and the
/// anchor is out of sight: then it is the point in line with the anchor nearest to the window's middle.
pub(crate) fn pivot(object: &Object, camera: &Camera) -> DVec2 {
    let (anchor, direction) = (object.anchor(), object.direction());
    let turn_handle = anchor + direction * CUT_TURN_OFFSET / camera.scale();
    let is_shown = |point| camera.shows(camera.to_screen(point), 0.0);
    let is_endless = matches!(object.outline(), Outline::Lines(_)) && !has_apex(object);
    if !is_endless || (is_shown(anchor) && is_shown(turn_handle)) {
        return anchor;
    }
    let (middle, normal) = (camera.to_plane(camera.size() / 2.0), direction.perp());
    middle - normal * (middle - anchor).dot(normal)
}

fn has_apex(object: &Object) -> bool {
    matches!(object.outline(), Outline::Lines([Some(line), _]) if line.is_ray)
}
