//! Where a new ellipse or cut goes.

use vesica::DVec2;
use vesica_scene::{Cut, CutShape, Scene, SceneEllipse, View};

use super::object::{Object, round_length};
use crate::camera::Camera;

// Lengths are shares of the way from the window's middle to its nearer edge.
const RADII: DVec2 = DVec2::new(0.6, 0.36);
const WALL_DISTANCE: f64 = 0.15;
const STRIP_WIDTH: f64 = 0.3;
const APEX_DISTANCE: f64 = 0.8;
/// In degrees.
const OPENING: f64 = 24.0;
/// Each is turned this many degrees from the last of its type, so that none hides another.
const TURN: usize = 67;

/// What can be added to a scene.
#[derive(Clone, Copy)]
pub(crate) enum NewObject {
    Ellipse,
    Wall,
    Strip,
    Wedge,
}

impl NewObject {
    /// One of a size that suits the window, and that contains the window's middle.
    pub(super) fn place(self, scene: &Scene, camera: &Camera) -> Object {
        let View { cx, cy, extent } = camera.view();
        let round = |length: f64| round_length(length, camera);
        // `offset` is along the cut's line, and to the left of it.
        let cut = |shape, offset: DVec2| {
            let angle = (scene.cuts.len() * TURN % 360) as f64;
            let offset = DVec2::from_angle(angle.to_radians()).rotate(offset) * extent;
            Object::Cut(Cut::new(
                shape,
                round(cx + offset.x),
                round(cy + offset.y),
                angle,
            ))
        };
        match self {
            Self::Ellipse => {
                let [cx, cy, rx, ry] = [cx, cy, RADII.x * extent, RADII.y * extent].map(round);
                let angle = (scene.ellipses.len() * TURN % 180) as f64;
                Object::Ellipse(SceneEllipse::new(cx, cy, rx, ry, angle))
            }
            Self::Wall => cut(CutShape::Wall, DVec2::NEG_Y * WALL_DISTANCE),
            Self::Strip => {
                let width = round(STRIP_WIDTH * extent);
                cut(CutShape::Strip { width }, DVec2::ZERO)
            }
            Self::Wedge => cut(
                CutShape::Wedge { opening: OPENING },
                DVec2::NEG_X * APEX_DISTANCE,
            ),
        }
    }
}
