//! What dragging a part of an ellipse or a cut does to it.

use vesica::DVec2;

use super::{
    hit_test::Target,
    object::{Growth, Object},
};
use crate::{camera::Camera, handles::Part};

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
    pub fn to(&self, point: DVec2, shift: bool, camera: &Camera) -> Object {
        let (object, offset) = (self.original.clone(), point - self.grip);
        let (angle, pivot) = (object.angle(), object.pivot(camera));
        let (from, to) = (self.grip - pivot, point - pivot);
        let turn = from.perp_dot(to).atan2(from.dot(to)).to_degrees();
        match self.target.part {
            Part::Inside | Part::Outline if !shift => object.moved(offset, camera),
            Part::Inside | Part::Outline => {
                let along = if offset.x.abs() >= offset.y.abs() {
                    DVec2::X
                } else {
                    DVec2::Y
                };
                object.moved(offset * along, camera)
            }
            Part::Axis(end) => {
                let growth = Growth {
                    length: offset.dot(DVec2::from_angle(angle.to_radians()).rotate(end)),
                    degrees: turn * end.y,
                    keeps_aspect: shift,
                };
                object.stretched(end.abs(), growth, camera)
            }
            Part::Turn if shift => {
                object.turned_to(((angle + turn) / TURN_SNAP).round() * TURN_SNAP, camera)
            }
            Part::Turn => object.turned_to(angle + turn, camera),
        }
    }
}
