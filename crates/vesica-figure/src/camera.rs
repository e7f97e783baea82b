//! The map between the plane, where y points up, and the screen, where it points down.

use vesica::{DVec2, MAX_LENGTH, MIN_RADIUS};
use vesica_scene::View;

/// The least width of a pixel, as a share of its distance from the origin. Doubles place about
/// fifty values across such a pixel; any deeper and the picture would move in visible jumps.
const FINEST_PIXEL: f64 = 1e-14;
/// Turns a vector of the plane into one of the screen, and back.
const FLIP: DVec2 = DVec2::new(1.0, -1.0);

/// A [`View`] in a window of some size. Screen lengths are CSS pixels, from the top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    center: DVec2,
    extent: f64,
    size: DVec2,
    scale: f64,
}

/// The window until the figure is told its size.
impl Default for Camera {
    fn default() -> Self {
        Self::clamped(DVec2::ZERO, 1.0 / 0.82, DVec2::new(640.0, 400.0))
    }
}

impl Camera {
    /// A camera on `view`, or on the nearest view within the range and precision of doubles.
    pub fn new(view: View, size: DVec2) -> Self {
        Self::clamped(DVec2::new(view.cx, view.cy), view.extent, size)
    }

    /// A camera in which the box `[low, high]` takes up `share` of the window's width or height.
    pub fn fitting([low, high]: [DVec2; 2], share: f64, size: DVec2) -> Self {
        let size = size.max(DVec2::ONE);
        let extent = ((high - low) / size).max_element() * size.min_element() / 2.0;
        Self::clamped(low.midpoint(high), extent / share, size)
    }

    /// A camera on the origin, in which one unit of the plane is one pixel.
    pub fn of_pixels(size: DVec2) -> Self {
        Self::clamped(DVec2::ZERO, size.min_element() / 2.0, size)
    }

    fn clamped(center: DVec2, extent: f64, size: DVec2) -> Self {
        let size = size.max(DVec2::ONE);
        let pixels = size.min_element() / 2.0;
        let center = center.clamp(DVec2::splat(-MAX_LENGTH), DVec2::splat(MAX_LENGTH));
        let least = center.abs().max_element() * FINEST_PIXEL * pixels;
        let extent = extent
            .max(least)
            .clamp(MIN_RADIUS / 10.0, MAX_LENGTH * 10.0);
        Self {
            center,
            extent,
            size,
            scale: pixels / extent,
        }
    }

    /// The part of the plane on screen.
    pub fn view(&self) -> View {
        View {
            cx: self.center.x,
            cy: self.center.y,
            extent: self.extent,
        }
    }

    /// The window's width and height.
    pub fn size(&self) -> DVec2 {
        self.size
    }

    /// Pixels per unit of the plane.
    pub fn scale(&self) -> f64 {
        self.scale
    }

    /// Where a point of the plane is on screen.
    pub fn to_screen(&self, point: DVec2) -> DVec2 {
        self.size / 2.0 + self.vector_to_screen(point - self.center)
    }

    /// The point of the plane under a pixel.
    pub fn to_plane(&self, pixel: DVec2) -> DVec2 {
        self.center + self.vector_to_plane(pixel - self.size / 2.0)
    }

    pub(crate) fn vector_to_screen(&self, vector: DVec2) -> DVec2 {
        vector * FLIP * self.scale
    }

    /// A direction of the plane as one on screen, of the same length.
    pub(crate) fn direction_to_screen(&self, direction: DVec2) -> DVec2 {
        direction * FLIP
    }

    pub(crate) fn vector_to_plane(&self, pixels: DVec2) -> DVec2 {
        pixels * FLIP / self.scale
    }

    /// The points of the plane in the window's four corners.
    pub(crate) fn corners(&self) -> [DVec2; 4] {
        [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y]
            .map(|corner| self.to_plane(corner * self.size))
    }

    /// Whether `pixel` is in the window, or at most `margin` outside it.
    pub(crate) fn shows(&self, pixel: DVec2, margin: f64) -> bool {
        (pixel + margin)
            .min(self.size + margin - pixel)
            .min_element()
            >= 0.0
    }

    /// Whether some of the box `[low, high]` of the plane is in the window.
    pub(crate) fn overlaps(&self, [low, high]: [DVec2; 2]) -> bool {
        let [_, window_high, _, window_low] = self.corners();
        low.cmple(window_high).all() && high.cmpge(window_low).all()
    }

    /// The distance from `point` to a little past the window's farthest corner, in the plane.
    pub(crate) fn distance_out_of_window(&self, point: DVec2) -> f64 {
        let distances = self.corners().map(|corner| corner.distance(point));
        distances.into_iter().fold(0.0, f64::max) * 1.1
    }

    /// The camera after the picture is pulled along by `pixels`.
    pub(crate) fn panned(&self, pixels: DVec2) -> Self {
        Self::clamped(
            self.center - self.vector_to_plane(pixels),
            self.extent,
            self.size,
        )
    }

    /// The camera after the picture grows by `factor` around `pixel`, which stays in place.
    pub(crate) fn zoomed(&self, factor: f64, pixel: DVec2) -> Self {
        let zoomed = Self::clamped(self.center, self.extent / factor, self.size);
        let offset = pixel - self.size / 2.0;
        zoomed.panned(offset * (1.0 - zoomed.scale / self.scale))
    }
}
