//! The movement from an earlier picture to the present one, as between two of an author's steps.
//!
//! Only the picture moves. The scene, the result and the snapshot are the present ones throughout.

use vesica_scene::{List, Object, Polyline, Quantity, Scene, View};

use super::Figure;
use crate::{
    camera::Camera,
    draw::{self, BackdropCache, Placements},
    shape::Picture,
    state::State,
};

/// Each frame of a movement solves its scene anew, so with more objects than this only the view moves.
const MAX_MOVED: usize = 100;

/// What a picture shows, as far as that can move.
struct Pose {
    view: View,
    /// `None` if the objects do not move.
    scene: Option<Scene>,
}

pub(super) struct Transition {
    origin: Pose,
    /// From 0 to 1.
    progress: f64,
}

impl Figure {
    /// Starts from what is on screen, which may be the middle of another transition.
    pub(super) fn start_transition(&mut self) {
        let mut origin = self.pose();
        if self.scene().row_count() <= MAX_MOVED {
            origin.scene.get_or_insert_with(|| self.scene().clone());
        }
        self.transition = Some(Transition {
            origin,
            progress: 0.0,
        });
    }

    pub(super) fn set_transition(&mut self, progress: f64) {
        match &mut self.transition {
            Some(it) if progress < 1.0 => it.progress = progress.max(0.0),
            _ => self.transition = None,
        }
    }

    /// The picture at this moment of a transition, if one is going on. The labels keep the spots
    /// that `placements` has from the `present` picture, and so do not jump at the end.
    pub(super) fn picture_in_transition(
        &self,
        present: &State,
        placements: &Placements,
    ) -> Option<Picture> {
        self.transition.as_ref()?;
        let Pose { view, scene } = self.pose();
        let moved = scene.and_then(|it| Figure::new(it).ok());
        let mut state = State {
            camera: Camera::new(view, present.camera.size()),
            ..*present
        };
        if let Some(moved) = moved.as_ref().map(Figure::state) {
            (state.scene, state.inputs) = (moved.scene, moved.inputs);
            state.analysis = moved.analysis;
            state.step = self.lesson_step(moved.inputs, moved.analysis);
        }
        let placements = &mut placements.clone();
        placements.in_gesture = true;
        let backdrop = BackdropCache::default().get(&state, self.revision(), &placements.covered);
        Some(draw::next_picture(&state, backdrop, placements))
    }

    fn pose(&self) -> Pose {
        let (view, scene) = (self.camera().view(), self.scene());
        let Some(Transition { origin, progress }) = &self.transition else {
            return Pose { view, scene: None };
        };
        let from = origin.view;
        Pose {
            view: View {
                cx: between(from.cx, view.cx, *progress),
                cy: between(from.cy, view.cy, *progress),
                extent: between(from.extent, view.extent, *progress),
            },
            scene: (origin.scene.as_ref())
                .filter(|_| scene.row_count() <= MAX_MOVED)
                .map(|from| scene_between(from, scene, *progress)),
        }
    }
}

/// The scene `to`, with each object on its way from the one at the same place in `from`.
fn scene_between(from: &Scene, to: &Scene, progress: f64) -> Scene {
    let mut scene = to.clone();
    for list in List::ALL {
        let mut origins = from.objects(list);
        let objects = to.objects(list).map(|it| {
            let moved = (origins.next()).and_then(|from| object_between(&from, &it, progress));
            moved.unwrap_or(it)
        });
        scene.splice(list, 0..to.count(list), objects.collect());
    }
    scene
}

fn object_between(from: &Object, to: &Object, progress: f64) -> Option<Object> {
    if from.kind() != to.kind() {
        return None;
    }
    if let Some((start, end)) = from.polyline().zip(to.polyline()) {
        let pairs = start.points().iter().zip(end.points());
        let points = pairs.map(|(&from, &to)| from + (to - from) * progress);
        let moved = Polyline::new(points.collect(), end.closed).ok();
        let is_matched = start.points().len() == end.points().len();
        return Some(to.with_polyline(moved.filter(|_| is_matched)?));
    }
    let mut numbers = to.numbers().to_vec();
    for ((number, &from), field) in numbers.iter_mut().zip(from.numbers()).zip(to.kind().fields) {
        // An object turns the shorter way round.
        let whole_turns = match field.quantity {
            Quantity::Angle => ((*number - from) / 360.0).round_ties_even() * 360.0,
            _ => 0.0,
        };
        *number = between(from + whole_turns, *number, progress);
    }
    to.with_numbers(&numbers).ok()
}

/// Exact where `from` and `to` are equal, so that what does not move stays as it is.
fn between(from: f64, to: f64, progress: f64) -> f64 {
    from + (to - from) * progress
}
