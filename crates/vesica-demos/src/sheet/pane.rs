//! How a picture is divided.

use vesica::DVec2;
use vesica_figure::{Camera, Rect};

// In pixels at weight 1.
const MARGIN: f64 = 10.0;
/// The strip above a pane that holds its heading.
pub(super) const HEADING: f64 = 24.0;

/// A rectangle of the picture, and the weight of its lines.
#[derive(Clone, Copy, Debug)]
pub struct Layout {
    pub area: Rect,
    pub weight: f64,
}

impl Layout {
    /// A whole picture, less its margin.
    pub fn new(size: DVec2, weight: f64) -> Self {
        let area = Rect::between(DVec2::ZERO, size);
        Self { area, weight }.shrunk(DVec2::splat(MARGIN * weight / 2.0))
    }

    pub fn size(&self) -> DVec2 {
        self.area.size()
    }

    /// The left and the right part. `share` is the first's.
    pub fn columns(self, share: f64) -> [Self; 2] {
        self.split(0, share)
    }

    /// The upper and the lower part.
    pub fn rows(self, share: f64) -> [Self; 2] {
        self.split(1, share)
    }

    /// Columns if it is wider than it is tall, and otherwise rows.
    pub fn halves(self, share: f64) -> [Self; 2] {
        self.split(usize::from(self.size().y > self.size().x), share)
    }

    /// A pane that fills the room under a heading, and shows at least the box `[low, high]`.
    pub fn pane(self, shown: [DVec2; 2]) -> Pane {
        let Rect { low, high } = self.shrunk(DVec2::splat(MARGIN * self.weight / 2.0)).area;
        let low = low + DVec2::Y * HEADING * self.weight;
        let frame = Rect::between(low.round(), high.round().max(low.round() + 1.0));
        Pane::new(frame, shown)
    }

    fn split(self, axis: usize, share: f64) -> [Self; 2] {
        let [mut first, mut second] = [self; 2];
        let edge = self.area.low[axis] + self.size()[axis] * share;
        (first.area.high[axis], second.area.low[axis]) = (edge, edge);
        [first, second]
    }

    fn shrunk(self, margin: DVec2) -> Self {
        let size = (self.size() - 2.0 * margin).max(DVec2::ONE);
        let area = Rect::around(self.area.center(), size);
        Self { area, ..self }
    }
}

/// A window onto the plane, within a picture.
#[derive(Clone, Copy, Debug)]
pub struct Pane {
    pub frame: Rect,
    /// Its pixels count from the frame's top left corner.
    pub camera: Camera,
}

impl Pane {
    /// A pane that shows at least the box `[low, high]`.
    pub fn new(frame: Rect, shown: [DVec2; 2]) -> Self {
        let camera = Camera::fitting(shown, 1.0, frame.size());
        Self { frame, camera }
    }

    /// The part of the pane that shows the box `[low, high]`, at the same scale.
    pub fn cropped(self, shown: [DVec2; 2]) -> Self {
        let frame = Rect::between(self.to_screen(shown[0]), self.to_screen(shown[1]));
        Self::new(frame, shown)
    }

    pub fn to_screen(self, point: DVec2) -> DVec2 {
        self.frame.low + self.camera.to_screen(point)
    }

    pub fn to_plane(self, pixel: DVec2) -> DVec2 {
        self.camera.to_plane(pixel - self.frame.low)
    }
}
