//! A window onto the plane within a larger picture.

use vesica::DVec2;

use crate::{camera::Camera, rect::Rect};

/// A camera, and the rectangle of the picture that shows its view.
#[derive(Clone, Copy, Debug)]
pub struct Pane {
    pub frame: Rect,
    /// Its pixels count from the frame's top left corner.
    pub camera: Camera,
}

impl Pane {
    /// A pane that shows at least the box `[low, high]`.
    pub fn fitting(frame: Rect, shown: [DVec2; 2]) -> Self {
        let camera = Camera::fitting(shown, 1.0, frame.size());
        Self { frame, camera }
    }

    pub fn to_screen(self, point: DVec2) -> DVec2 {
        self.frame.low + self.camera.to_screen(point)
    }

    pub fn to_plane(self, pixel: DVec2) -> DVec2 {
        self.camera.to_plane(pixel - self.frame.low)
    }

    /// The whole pixels inside a border one pixel wide.
    pub(super) fn interior(self) -> Rect {
        Rect {
            low: (self.frame.low + 0.5).ceil(),
            high: (self.frame.high - 0.5).floor(),
        }
    }
}
