//! The outline of an ellipse or a cut: what is drawn of it, and what a pointer can grab.

use vesica::{DVec2, Ellipse};
use vesica_scene::{Cut, CutShape};

use crate::{camera::Camera, rect::Rect};

#[derive(Clone, Copy)]
pub(crate) enum Outline<'a> {
    Ellipse(&'a Ellipse),
    Cut(&'a Cut),
}

impl<'a> Outline<'a> {
    /// The outline at `index`, where the ellipses come before the cuts.
    pub fn at(index: usize, ellipses: &'a [Ellipse], cuts: &'a [Cut]) -> Self {
        match ellipses.get(index) {
            Some(ellipse) => Self::Ellipse(ellipse),
            None => Self::Cut(&cuts[index - ellipses.len()]),
        }
    }

    /// Whether it has a point in `area`, as `camera` shows it.
    pub fn meets(self, area: Rect, camera: &Camera) -> bool {
        match self {
            Self::Ellipse(ellipse) => area.meets_outline(ellipse, camera),
            Self::Cut(cut) => Line::of(cut).any(|line| line.within(area, camera).is_some()),
        }
    }
}

/// One straight edge of a cut, in the plane.
#[derive(Clone, Copy)]
pub(crate) struct Line {
    pub origin: DVec2,
    /// A unit vector.
    pub direction: DVec2,
    /// The unit normal that points to the excluded side.
    pub outward: DVec2,
    /// It starts at its origin, as the edges of a wedge do.
    is_ray: bool,
}

impl Line {
    /// The right edge, and then the left one unless the cut is a wall.
    pub fn of(cut: &Cut) -> impl Iterator<Item = Self> + use<> {
        let (count, offset, turn) = match cut.shape {
            CutShape::Wall => (1, 0.0, 0.0),
            CutShape::Strip { width } => (2, width / 2.0, 0.0),
            CutShape::Wedge { opening } => (2, 0.0, opening / 2.0),
        };
        let edge = |side: f64| {
            let direction = cut.direction(side * turn);
            let outward = direction.perp() * side;
            Self {
                origin: cut.anchor() + outward * offset,
                direction,
                outward,
                is_ray: matches!(cut.shape, CutShape::Wedge { .. }),
            }
        };
        [edge(-1.0), edge(1.0)].into_iter().take(count)
    }

    /// Its point that is nearest to `point`.
    pub fn nearest(self, point: DVec2) -> DVec2 {
        let along = (point - self.origin).dot(self.direction);
        if self.is_ray && along < 0.0 {
            self.origin
        } else {
            // Measured from `point`, which stays exact where the origin is far out of the window.
            point - self.outward * (point - self.origin).dot(self.outward)
        }
    }

    /// The pixels at the two ends of its part in `area`, in its direction.
    pub fn within(self, area: Rect, camera: &Camera) -> Option<[DVec2; 2]> {
        let nearest = self.nearest(camera.to_plane(area.center()));
        let (middle, reach) = (camera.to_screen(nearest), area.size().length());
        let behind = match self.is_ray {
            true => reach.min(nearest.distance(self.origin) * camera.scale()),
            false => reach,
        };
        let way = camera.direction_to_screen(self.direction);
        area.clip(middle - way * behind, middle + way * reach)
    }
}
