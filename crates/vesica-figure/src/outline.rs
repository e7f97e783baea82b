//! Where an object's outline lies on screen.

use vesica::DVec2;
use vesica_scene::{Line, Outline, Polyline};

use crate::{camera::Camera, rect::Rect};

impl Rect {
    /// Whether `outline` has a point in this rectangle, as `camera` shows it.
    pub(crate) fn meets(self, outline: &Outline, camera: &Camera) -> bool {
        match outline {
            Outline::Ellipse(ellipse) => self.meets_outline(ellipse, camera),
            Outline::Lines(lines) => {
                (lines.iter().flatten()).any(|line| self.clip_line(line, camera).is_some())
            }
            Outline::Point(point) => self.contains(camera.to_screen(*point)),
            Outline::Path(polyline) => self.clip_path(polyline, camera).next().is_some(),
        }
    }

    /// The pixels at the two ends of each segment's part in this rectangle.
    pub(crate) fn clip_path(
        self,
        polyline: &Polyline,
        camera: &Camera,
    ) -> impl Iterator<Item = [DVec2; 2]> {
        let segments = polyline.segments();
        segments
            .filter_map(move |[from, to]| self.clip(camera.to_screen(from), camera.to_screen(to)))
    }

    /// The pixels at the two ends of the line's part in this rectangle, in the line's direction.
    pub(crate) fn clip_line(self, line: &Line, camera: &Camera) -> Option<[DVec2; 2]> {
        let nearest = line.nearest(camera.to_plane(self.center()));
        let (middle, reach) = (camera.to_screen(nearest), self.size().length());
        let behind = match line.is_ray {
            true => reach.min(nearest.distance(line.origin) * camera.scale()),
            false => reach,
        };
        let direction = camera.direction_to_screen(line.direction);
        self.clip(middle - direction * behind, middle + direction * reach)
    }
}
