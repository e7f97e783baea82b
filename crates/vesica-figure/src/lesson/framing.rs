//! Where the camera looks in each step, as long as no one has moved it.

use vesica::{DVec2, Degeneracy};
use vesica_scene::View;

use super::{Topic, meeting_point};
use crate::{Camera, Figure};

/// A bound around a nearly open polygon is vast. The view follows it to this many times the region.
const MAX_SPREAD: f64 = 2.6;
/// The side of the inset, as a share of the window's shorter side.
const INSET_SHARE: f64 = 0.38;
/// In a small window it may take up to the larger share, to keep a side that its labels fit in.
const LEGIBLE_INSET: (f64, f64) = (0.6, 124.0);
/// The distance from the inset to the window's right and bottom edges, clear of the axis numbers.
const INSET_MARGIN: DVec2 = DVec2::new(12.0, 26.0);

impl Figure {
    /// The step's camera, or one on the way there. `all` is the camera that fits every ellipse.
    pub(crate) fn lesson_camera(&self, all: Camera) -> Camera {
        let target = self.close_up(all.size()).unwrap_or(all);
        let Some(from) = self.lesson.origin.filter(|_| self.lesson.remaining > 0.0) else {
            return target;
        };
        let (to, share) = (target.view(), self.lesson.remaining);
        let between = |from: f64, to: f64| to + (from - to) * share;
        let view = View {
            cx: between(from.cx, to.cx),
            cy: between(from.cy, to.cy),
            extent: between(from.extent, to.extent),
        };
        Camera::new(view, all.size())
    }

    /// The middle and the side of the inset in a window of `size`, in pixels.
    pub(crate) fn inset(&self, size: DVec2) -> (DVec2, f64) {
        let (room, (share, pixels)) = (size.min_element(), LEGIBLE_INSET);
        let side = (room * INSET_SHARE).max(pixels.min(room * share));
        (size - INSET_MARGIN * self.theme.weight - side / 2.0, side)
    }

    /// Whether the inset is on show, and hides what is at `pixel`.
    pub(crate) fn is_under_inset(&self, pixel: DVec2) -> bool {
        let (middle, side) = self.inset(self.camera.size());
        matches!(self.topic(), Some(Topic::Arcs | Topic::Points))
            && (pixel - middle).abs().max_element() <= side / 2.0
            && self.analysis().region().is_some()
    }

    fn close_up(&self, size: DVec2) -> Option<Camera> {
        let topic = self.topic()?;
        let share = match topic {
            Topic::Problem | Topic::Crossings => return None,
            Topic::Arcs | Topic::Points => 0.46,
            Topic::Order | Topic::Attempt => 0.56,
            Topic::Repair => 0.66,
            Topic::Polygon | Topic::Enclosure | Topic::Refinement => 0.74,
        };
        let [mut low, mut high] = self.analysis().region()?.bounding_box();
        let room = (high - low).max_element() * (MAX_SPREAD - 1.0) / 2.0;
        let limits = (low - room, high + room);
        for point in self.landmarks(topic) {
            let point = point.max(limits.0).min(limits.1);
            (low, high) = (low.min(point), high.max(point));
        }
        let camera = Camera::fitting([low, high], share, size);
        Some(match topic {
            Topic::Arcs | Topic::Points => {
                camera.panned(DVec2::new(-0.42, -0.08) * self.inset(size).1)
            }
            _ => camera,
        })
    }

    /// The points outside the region that the step should keep in sight.
    fn landmarks(&self, topic: Topic) -> Vec<DVec2> {
        match (topic, self.paper_bound()) {
            (Topic::Repair, Some((_, polygon))) => {
                let divisions = polygon.divisions.iter();
                let astray = divisions.filter(|it| it.repaired == Some(Degeneracy::WrongSide));
                let mut points = polygon.vertices.clone();
                points.extend(astray.map(|it| meeting_point(&it.arc)));
                points
            }
            (Topic::Polygon | Topic::Enclosure | Topic::Refinement, Some((bound, _))) => {
                bound.ellipse.bounding_box().to_vec()
            }
            _ => Vec::new(),
        }
    }
}
