//! Upright rectangles on screen.

use vesica::{DVec2, Ellipse};

use crate::camera::Camera;

/// A rectangle in pixels, from its top left corner to its bottom right.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub low: DVec2,
    pub high: DVec2,
}

impl Rect {
    /// The rectangle with these opposite corners.
    pub fn between(a: DVec2, b: DVec2) -> Self {
        Self {
            low: a.min(b),
            high: a.max(b),
        }
    }

    pub fn around(center: DVec2, size: DVec2) -> Self {
        Self::between(center - size / 2.0, center + size / 2.0)
    }

    pub fn window(camera: &Camera) -> Self {
        Self::between(DVec2::ZERO, camera.size())
    }

    pub fn center(self) -> DVec2 {
        self.low.midpoint(self.high)
    }

    pub fn size(self) -> DVec2 {
        self.high - self.low
    }

    /// Clockwise from the top left.
    pub fn corners(self) -> [DVec2; 4] {
        let Self { low, high } = self;
        [low, low.with_x(high.x), high, low.with_y(high.y)]
    }

    /// With each edge `margin` farther out, or farther in if that is negative.
    pub fn inflated(self, margin: f64) -> Self {
        Self {
            low: self.low - margin,
            high: self.high + margin,
        }
    }

    pub fn moved(self, offset: DVec2) -> Self {
        Self {
            low: self.low + offset,
            high: self.high + offset,
        }
    }

    /// The part that is also in `other`, which has no area if they do not overlap.
    pub fn intersection(self, other: Self) -> Self {
        let low = self.low.max(other.low);
        let high = self.high.min(other.high).max(low);
        Self { low, high }
    }

    pub fn contains(self, pixel: DVec2) -> bool {
        self.low.cmple(pixel).all() && pixel.cmple(self.high).all()
    }

    pub fn encloses(self, other: Self) -> bool {
        self.contains(other.low) && self.contains(other.high)
    }

    /// Rectangles that only touch do not overlap.
    pub fn overlaps(self, other: Self) -> bool {
        self.low.cmplt(other.high).all() && other.low.cmplt(self.high).all()
    }

    /// The part of a line segment that is inside, by the method of Liang and Barsky.
    pub fn clip(self, from: DVec2, to: DVec2) -> Option<[DVec2; 2]> {
        let (chord, mut enter, mut leave) = (to - from, 0.0_f64, 1.0_f64);
        for axis in 0..2 {
            let [low, high] = [self.low, self.high].map(|edge| edge[axis] - from[axis]);
            if chord[axis] != 0.0 {
                let (a, b) = (low / chord[axis], high / chord[axis]);
                (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
            } else if low > 0.0 || high < 0.0 {
                return None;
            }
        }
        (enter <= leave).then(|| [from + chord * enter, from + chord * leave])
    }

    /// Whether the outline of `ellipse`, as `camera` shows it, has a point in the rectangle.
    pub fn meets_outline(self, ellipse: &Ellipse, camera: &Camera) -> bool {
        // The map that takes the ellipse to the unit disc takes the rectangle to a parallelogram.
        let corners = (self.corners()).map(|it| ellipse.to_disc(camera.to_plane(it)));
        let side_meets_disc = |index: usize| {
            let (from, chord) = (corners[index], corners[(index + 1) % 4] - corners[index]);
            let nearest = (-from.dot(chord) / chord.length_squared()).clamp(0.0, 1.0);
            (from + chord * nearest).length_squared() <= 1.0
        };
        corners.iter().any(|it| it.length_squared() >= 1.0)
            && (self.contains(camera.to_screen(ellipse.center())) || (0..4).any(side_meets_disc))
    }
}
