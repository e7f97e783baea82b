//! A read-only view of a figure at one moment. Pictures, snapshots and fitted views are functions of it.

use std::borrow::Cow;

use vesica::{Method, Outcome};
use vesica_scene::{ObjectId, Outline, Scene};

use crate::{
    Overlay,
    camera::Camera,
    inputs::{InputIndex, Inputs},
    lesson::{Illustration, LessonStep, framing},
    shape::Tint,
    solver::Analysis,
    text::name_of,
    theme::Theme,
    words::Words,
};

/// In a sentence, a label is cut off after this many letters.
const MAX_LETTERS: usize = 32;

#[derive(Clone, Copy)]
pub(crate) struct State<'a> {
    pub scene: &'a Scene,
    pub inputs: &'a Inputs,
    pub analysis: &'a Analysis,
    /// The analysis is out of date or incomplete until the worker's result comes.
    pub waiting: bool,
    pub step: Option<LessonStep<'a>>,
    /// A small region is not magnified.
    pub hides_inset: bool,
    pub camera: Camera,
    pub theme: &'a Theme,
    pub words: &'a Words,
    /// The ellipses that are drawn for comparison.
    pub overlays: &'a [Overlay],
    /// `None` in an exported picture, which has no selection and no handles.
    pub selection: Option<Selection>,
}

/// The objects that a person is working on.
#[derive(Clone, Copy)]
pub(crate) struct Selection {
    pub hovered: Option<ObjectId>,
    pub selected: Option<ObjectId>,
    pub moving: Option<ObjectId>,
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
                inputs,
                analysis,
            }),
        ) = (self.step, illustration.as_deref())
        else {
            return read(self);
        };
        let mut step = step;
        (step.inputs, step.analysis, step.origin, step.chosen_example) =
            (inputs, analysis, None, None);
        let camera = Camera::new(framing::view(step, self.camera), self.camera.size());
        read(&State {
            scene: &Scene {
                layers: self.scene.layers,
                ..scene.clone()
            },
            inputs,
            analysis,
            step: Some(step),
            camera,
            selection: None,
            ..*self
        })
    }

    /// The method that the picture is about: the step's, or else the scene's.
    pub fn shown_method(&self) -> Method {
        match self.step {
            Some(step) => step.substep.method(),
            None if self.scene.enclose => Method::Optimal,
            None => self.scene.method,
        }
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

    /// The number of objects that are intersected: the ellipses and the cuts.
    pub fn count(&self) -> usize {
        self.scene.ellipses.len() + self.scene.cuts.len()
    }

    /// The objects that prove the intersection empty, if it is.
    pub fn witnesses(&self) -> Vec<ObjectId> {
        self.inputs.owners(&mut self.analysis.witnesses())
    }

    /// The ellipses that may be the outliers, if the region is empty.
    pub fn suspects(&self) -> Vec<ObjectId> {
        let fewest = self.analysis.fewest_outliers();
        let indices = fewest.map_or(&[][..], |it| &it.suspects);
        Vec::from_iter(indices.iter().map(|&index| self.owner(index)))
    }

    /// The objects to mark in an empty picture. With outliers there are no witnesses.
    pub fn blamed(&self) -> Vec<ObjectId> {
        match self.scene.is_plain() {
            true => self.witnesses(),
            false => self.suspects(),
        }
    }

    pub fn witness_rows(&self) -> Vec<usize> {
        Vec::from_iter(self.witnesses().into_iter().map(|id| self.scene.row_of(id)))
    }

    pub fn outline(&self, id: ObjectId) -> Outline {
        // An ellipse's geometry is at hand, and a picture may have a thousand of them.
        match Inputs::of_ellipse(id) {
            Some(InputIndex(index)) => Outline::Ellipse(self.inputs.ellipses[index]),
            None => self.scene.object(id).outline(),
        }
    }

    pub fn name(&self, id: ObjectId) -> String {
        name_of(id, self.scene, self.words, MAX_LETTERS)
    }

    pub fn tint(&self, id: ObjectId) -> Tint {
        Tint::of(id, self.scene, self.theme.ink)
    }

    /// The object that a side or an arc of the region lies on, from that side's `index()`.
    pub fn owner(&self, side_index: usize) -> ObjectId {
        self.inputs.owner(InputIndex(side_index))
    }
}
