//! What dragging a part of an object does to it.

use vesica::DVec2;
use vesica_scene::{Error, Object};

use super::{
    hit_test::Target,
    transform::{Growth, moved, moved_points, stretched, turned_to},
};
use crate::{
    camera::Camera,
    handles::{self, Part},
};

/// With Shift, turns stop at multiples of this many degrees.
const TURN_SNAP: f64 = 15.0;

/// An object as it was when it was grabbed. Each new shape is worked out from this one, so that
/// rounding never adds up and the grabbed spot stays under the pointer.
pub(crate) struct Drag {
    pub target: Target,
    pub original: Object,
    /// The point of the plane that was grabbed.
    pub grip: DVec2,
}

impl Drag {
    /// The object with the pointer at `point`. With `shift`, a move keeps to one axis, a handle
    /// keeps an ellipse's aspect, and a turn snaps.
    pub fn to(&self, point: DVec2, shift: bool, camera: &Camera) -> Result<Object, Error> {
        let (object, offset) = (&self.original, point - self.grip);
        let (angle, pivot) = (object.angle(), handles::pivot(object, camera));
        let (from, to) = (self.grip - pivot, point - pivot);
        let turn = from.perp_dot(to).atan2(from.dot(to)).to_degrees();
        match self.target.part {
            Part::Inside | Part::Outline if !shift => moved(object, offset, camera),
            Part::Inside | Part::Outline => {
                let along = if offset.x.abs() >= offset.y.abs() {
                    DVec2::X
                } else {
                    DVec2::Y
                };
                moved(object, offset * along, camera)
            }
            Part::Size { field, outward } => {
                let growth = Growth {
                    length: offset.dot(DVec2::from_angle(angle.to_radians()).rotate(outward)),
                    degrees: turn * outward.y,
                    keeps_aspect: shift,
                };
                stretched(object, field, growth, camera)
            }
            Part::Vertex(index) => moved_points(object, index..index + 1, offset, camera),
            Part::Turn if shift => turned_to(
                object,
                ((angle + turn) / TURN_SNAP).round() * TURN_SNAP,
                camera,
            ),
            Part::Turn => turned_to(object, angle + turn, camera),
        }
    }
}
