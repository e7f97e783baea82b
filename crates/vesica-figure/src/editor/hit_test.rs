//! Finds what a pointer is on: of all that is near it, the part that a person most likely means.

use std::f64::consts::FRAC_1_SQRT_2;

use vesica::{DVec2, Ellipse};
use vesica_scene::{Object, ObjectId, Outline};

use super::{
    document::Subject,
    input::{Device, Pointer},
};
use crate::{
    camera::Camera,
    geometry::least,
    handles::{Handles, Part},
};

/// The selected object wins over another unless that one scores better by more than this factor.
const UNSELECTED_PENALTY: f64 = 2.0;
/// Scales the worst score of a point to below the best score of an outline.
const POINT_FACTOR: f64 = 0.05;

/// A part of an object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Target {
    pub subject: Subject,
    pub part: Part,
}

impl Target {
    pub fn object(id: ObjectId, part: Part) -> Self {
        let subject = Subject::Object(id);
        Self { subject, part }
    }
}

pub(super) struct HitTest<'a> {
    camera: &'a Camera,
    pixel: DVec2,
    device: Device,
}

impl<'a> HitTest<'a> {
    pub fn new(camera: &'a Camera, Pointer { at, device, .. }: Pointer) -> Self {
        let pixel = at.into();
        Self {
            camera,
            pixel,
            device,
        }
    }

    /// Visible handles come first, then the nearest point or outline, then the smallest ellipse around
    /// the pointer. `object` gives the objects of the ids, and only those that are `drawn` can be hit.
    pub fn find(
        &self,
        object: &dyn Fn(ObjectId) -> Object,
        drawn: &[(ObjectId, Outline)],
        selected: Option<ObjectId>,
        hovered: Option<ObjectId>,
    ) -> Option<(ObjectId, Part)> {
        let handle = |id| Some((id, self.handle(&object(id))?));
        let best = |score: fn(&Self, &Outline) -> Option<f64>, part| {
            let scores = drawn.iter().filter_map(|&(id, ref outline)| {
                let penalty = if selected == Some(id) {
                    1.0
                } else {
                    UNSELECTED_PENALTY
                };
                Some((penalty * score(self, outline)?, id))
            });
            Some((least(scores)?.1, part))
        };
        let found = (selected.into_iter().chain(hovered).find_map(handle))
            .or_else(|| best(Self::outline_score, Part::Outline))
            .or_else(|| best(Self::inside_score, Part::Inside))?;
        // A mouse or pen reveals an object's handles by hovering over it. A finger does not.
        let revealed = handle(found.0).filter(|_| self.device != Device::Touch);
        revealed.or(Some(found))
    }

    fn handle(&self, object: &Object) -> Option<Part> {
        let Handles { pivot, sizes, turn } = Handles::of(object, self.camera)?;
        let nearest = |handles: &[(Part, DVec2)], radius: f64| {
            let distances = handles
                .iter()
                .map(|&(part, at)| (at.distance(self.pixel), part));
            least(distances).filter(|it| it.0 <= radius).map(|it| it.1)
        };
        let Some([start, turn]) = turn else {
            return nearest(&sizes, self.device.hit_radius());
        };
        // No handle reaches the pivot, so that a small or thin ellipse can still be moved from there.
        let radius = self.device.hit_radius().min(pivot.distance(self.pixel));
        let handles = [&sizes[..], &[(Part::Turn, turn)]].concat();
        // The line out to the turning handle counts too, or hovering would end on the way there.
        let on_line = start.midpoint(turn).distance(self.pixel)
            <= radius.min(start.distance(turn) / 2.0) * 1.25;
        nearest(&handles, radius).or(on_line.then_some(Part::Turn))
    }

    fn outline_score(&self, outline: &Outline) -> Option<f64> {
        let point = self.camera.to_plane(self.pixel);
        let radius = self.device.hit_radius() / self.camera.scale();
        let distance = match outline {
            // A cheap lower bound on the distance rules out most ellipses.
            Outline::Ellipse(it)
                if (it.gauge(point) - 1.0).abs() * it.radii().min_element() > radius =>
            {
                return None;
            }
            Outline::Ellipse(it) => distance_to_outline(it, point),
            Outline::Lines(lines) => (lines.iter().flatten())
                .map(|line| line.nearest(point).distance(point))
                .fold(f64::INFINITY, f64::min),
            Outline::Path(polyline) => (polyline.segments())
                .map(|ends| distance_to_segment(ends, point))
                .fold(f64::INFINITY, f64::min),
            // A point wins over any outline, which can be grabbed somewhere else.
            Outline::Point(it) => {
                let distance = it.distance(point);
                return (distance <= radius).then_some((distance + radius / 8.0) * POINT_FACTOR);
            }
        };
        // The score is never 0, so that the selected object wins where outlines coincide.
        (distance <= radius).then_some(distance + radius / 8.0)
    }

    /// The inside of a cut has no end, so it counts as background.
    fn inside_score(&self, outline: &Outline) -> Option<f64> {
        let Outline::Ellipse(ellipse) = outline else {
            return None;
        };
        let point = self.camera.to_plane(self.pixel);
        // An ellipse that fills the window counts as background, where a drag pans.
        let fills_window = || self.camera.corners().iter().all(|&it| ellipse.contains(it));
        // Of two ellipses of about one size, the one whose centre is nearer wins.
        (ellipse.contains(point) && !fills_window())
            .then(|| ellipse.area() * (1.0 + ellipse.gauge(point)))
    }
}

fn distance_to_segment([from, to]: [DVec2; 2], point: DVec2) -> f64 {
    let direction = (to - from).normalize_or_zero();
    let along = (point - from)
        .dot(direction)
        .min(from.distance(to))
        .max(0.0);
    point.distance(from + direction * along)
}

/// Bisects a quarter of the outline for the point whose normal passes through `point`.
fn distance_to_outline(ellipse: &Ellipse, point: DVec2) -> f64 {
    let radii = ellipse.radii();
    let point = ellipse.to_disc(point).abs() * radii;
    let (mut low, mut high, mut middle) = (DVec2::X, DVec2::Y, DVec2::splat(FRAC_1_SQRT_2));
    for _ in 0..f64::MANTISSA_DIGITS {
        if (point - middle * radii).dot(middle.perp() * radii) > 0.0 {
            low = middle;
        } else {
            high = middle;
        }
        middle = (low + high).normalize();
    }
    point.distance(middle * radii)
}
