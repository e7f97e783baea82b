//! A read-only view of a figure at one moment. Pictures, snapshots and fitted views are functions of it.

use std::borrow::Cow;

use vesica::{Ellipse, Method, Outcome};
use vesica_scene::Scene;

use crate::{
    Overlay,
    camera::Camera,
    inputs::{CutHalfPlane, Inputs},
    lesson::{Illustration, LessonStep, framing},
    outline::Outline,
    shape::Tint,
    solver::Analysis,
    text::name_of,
    theme::Theme,
};

/// In a sentence, a label is cut off after this many letters.
const MAX_LETTERS: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct State<'a> {
    pub scene: &'a Scene,
    pub ellipses: &'a [Ellipse],
    pub half_planes: &'a [CutHalfPlane],
    pub analysis: &'a Analysis,
    /// The analysis is out of date or incomplete until the worker's result comes.
    pub waiting: bool,
    pub step: Option<LessonStep<'a>>,
    pub camera: Camera,
    pub theme: &'a Theme,
    /// The ellipses that are drawn for comparison.
    pub overlays: &'a [Overlay],
    /// `None` in an exported picture, which has no selection and no handles.
    pub selection: Option<Selection>,
}

/// The ellipses and cuts that a person is working on.
#[derive(Clone, Copy)]
pub(crate) struct Selection {
    pub hovered: Option<usize>,
    pub selected: Option<usize>,
    pub moving: Option<usize>,
    pub read_only: bool,
}

impl<'a> State<'a> {
    /// Whether the lesson shows a scene of its own in place of this one.
    pub fn is_illustrated(&self) -> bool {
        self.step
            .is_some_and(|it| Illustration::of(it.substep).is_some())
    }

    /// Calls `read` with the state that the picture shows: this one, or that of the lesson's own scene.
    pub fn as_pictured<T>(&self, read: impl FnOnce(&State) -> T) -> T {
        let illustration = self.step.and_then(|it| Illustration::of(it.substep));
        let (
            Some(step),
            Some(Illustration {
                scene,
                ellipses,
                analysis,
            }),
        ) = (self.step, illustration.as_deref())
        else {
            return read(self);
        };
        let mut step = step;
        (
            step.ellipses,
            step.analysis,
            step.origin,
            step.chosen_example,
        ) = (ellipses, analysis, None, None);
        step.half_planes = &[];
        let camera = Camera::new(framing::view(step, self.camera), self.camera.size());
        read(&State {
            scene: &Scene {
                layers: self.scene.layers,
                ..scene.clone()
            },
            ellipses,
            half_planes: &[],
            analysis,
            step: Some(step),
            camera,
            selection: None,
            ..*self
        })
    }

    /// The method that the picture is about: the step's, or else the scene's.
    pub fn shown_method(&self) -> Method {
        self.step
            .map_or(self.scene.method, |it| it.substep.method())
    }

    /// What that method finds, refined as far as the picture has it.
    pub fn shown_outcome(&self) -> Option<Cow<'a, Outcome>> {
        match self.step.and_then(|step| step.round()) {
            Some(bound) => Some(Cow::Owned(Outcome::Bounded(bound.clone()))),
            None => self
                .analysis
                .outcome(self.shown_method())
                .map(Cow::Borrowed),
        }
    }

    pub fn inputs(&self) -> Inputs<'a> {
        Inputs {
            ellipses: self.ellipses,
            half_planes: self.half_planes,
        }
    }

    /// The number of ellipses and cuts.
    pub fn count(&self) -> usize {
        self.scene.object_count()
    }

    /// The ellipses and cuts that prove the intersection empty, if it is.
    pub fn witnesses(&self) -> Vec<usize> {
        self.inputs().owners(self.analysis.witnesses())
    }

    /// The outline of the ellipse or the cut that an input belongs to.
    pub fn outline(&self, index: usize) -> Outline<'a> {
        Outline::at(self.inputs().owner(index), self.ellipses, &self.scene.cuts)
    }

    /// The name of that ellipse or cut.
    pub fn name(&self, index: usize) -> String {
        name_of(self.inputs().owner(index), self.scene, MAX_LETTERS)
    }

    /// Its colour.
    pub fn tint(&self, index: usize) -> Tint {
        Tint::of(self.inputs().owner(index), self.scene)
    }
}
