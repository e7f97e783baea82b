//! How a picture is divided.

use vesica::DVec2;
use vesica_figure::{Camera, Drawing, Pane, Rect};

// In pixels at weight 1.
const MARGIN: f64 = 10.0;
/// The strip above a pane that holds its heading.
pub(super) const HEADING: f64 = 24.0;

/// A rectangle of the picture, to be split or to hold a pane.
#[derive(Clone, Copy, Debug)]
pub struct Area {
    rect: Rect,
    /// The theme's weight, which scales the margins.
    weight: f64,
}

impl Area {
    /// A whole picture, less its margin.
    pub fn new(size: DVec2, weight: f64) -> Self {
        let rect = Rect::between(DVec2::ZERO, size);
        Self { rect, weight }.shrunk(DVec2::splat(MARGIN * weight / 2.0))
    }

    /// The whole of a drawing, less its margin.
    pub fn of(drawing: &Drawing) -> Self {
        Self::new(drawing.camera.size(), drawing.theme.weight)
    }

    pub fn size(&self) -> DVec2 {
        self.rect.size()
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
        let Rect { low, high } = self.shrunk(DVec2::splat(MARGIN * self.weight / 2.0)).rect;
        let low = low + DVec2::Y * HEADING * self.weight;
        let frame = Rect::between(low.round(), high.round().max(low.round() + 1.0));
        Pane::fitting(frame, shown)
    }

    fn split(self, axis: usize, share: f64) -> [Self; 2] {
        let [mut first, mut second] = [self; 2];
        let edge = self.rect.low[axis] + self.size()[axis] * share;
        (first.rect.high[axis], second.rect.low[axis]) = (edge, edge);
        [first, second]
    }

    fn shrunk(self, margin: DVec2) -> Self {
        let size = (self.size() - 2.0 * margin).max(DVec2::ONE);
        let rect = Rect::around(self.rect.center(), size);
        Self { rect, ..self }
    }
}

/// The part of a camera's window that shows the box `[low, high]`, at the same scale.
pub fn cropped(camera: &Camera, shown: [DVec2; 2]) -> Pane {
    let frame = Rect::between(camera.to_screen(shown[0]), camera.to_screen(shown[1]));
    Pane::fitting(frame, shown)
}
