//! The lesson: how far the reader is within the scene's step, and what they are looking at.

pub(crate) mod attempt;
pub(crate) mod disc_map;
mod facts;
pub(crate) mod framing;
mod illustration;
pub(crate) mod line;
mod place;
pub(crate) mod search;
mod shrinking;
pub(crate) mod spread;
pub(crate) mod step;
mod substep;
mod topic;

use vesica_scene::{SceneEllipse, View};

use crate::{inputs::Inputs, solver::Analysis};
pub use attempt::AttemptFacts;
pub use facts::{
    ArcFacts, CrossingFacts, EnclosureFacts, LessonFacts, ProofFacts, RoundFacts, SearchFacts,
    SideFacts,
};
pub(crate) use illustration::Illustration;
pub use place::LessonPlace;
pub(crate) use step::LessonStep;
pub(crate) use substep::HAS_TEXT;
pub use substep::{Guidance, Substep};
pub use topic::Term;
pub(crate) use topic::Topic;

/// The step itself is a setting of the scene, since links and files hold it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Lesson {
    pub guidance: Guidance,
    pub highlighted: Option<Term>,
    /// Which crossing or side is the example, if not the one that the step would choose.
    pub example: Option<usize>,
    /// See [`Command::SetValue`](crate::Command::SetValue).
    pub value: Option<f64>,
    /// See [`Command::HoldView`](crate::Command::HoldView).
    pub held_view: Option<View>,
    /// The position of the substep, once the reader has chosen one.
    position: Option<usize>,
    /// The share of the transition into this substep that is still to come.
    remaining: f64,
    /// The view that the transition starts from.
    origin: Option<View>,
}

impl Lesson {
    /// Starts a step afresh. The example arc is kept between the steps that have one.
    pub fn enter_step(&mut self, from: Option<Topic>, to: Option<Topic>, origin: View) {
        let same_arc = [from, to]
            .iter()
            .all(|it| it.is_some_and(Topic::has_example_arc));
        self.example.take_if(|_| !same_arc);
        self.enter_substep(None, origin);
    }

    pub fn enter_substep(&mut self, position: Option<usize>, origin: View) {
        // If the last transition has not begun, the reader is still looking at the view that it starts from.
        let unplayed = self.origin.filter(|_| self.remaining == 0.0);
        *self = Self {
            guidance: self.guidance,
            example: self.example,
            position,
            origin: unplayed.or(Some(origin)),
            ..Self::default()
        };
    }

    /// Returns whether the camera must move: it does so only in the first transition of a substep.
    pub fn set_progress(&mut self, progress: f64) -> bool {
        self.remaining = if progress < 1.0 {
            1.0 - progress.max(0.0)
        } else {
            0.0
        };
        let moves = self.origin.is_some();
        self.origin.take_if(|_| self.remaining == 0.0);
        moves
    }

    /// The step about `topic`, on a scene with these `inputs`.
    pub fn step<'a>(
        &self,
        topic: Topic,
        inputs: &'a Inputs,
        analysis: &'a Analysis,
        edited_attempt: Option<&'a SceneEllipse>,
    ) -> LessonStep<'a> {
        let has_crossings = || !analysis.crossings(inputs).is_empty();
        let substeps = Substep::list(topic, self.guidance, analysis, has_crossings);
        debug_assert!(
            self.guidance == Guidance::Text || !substeps.iter().any(|it| it.needs_text())
        );
        // With only a caption, a step skips its first substep, unless that would reveal the answer.
        let skips = self.guidance == Guidance::Caption && topic != Topic::Attempt;
        let last_position = substeps.len() - 1;
        let position = self.position.unwrap_or(skips.into()).min(last_position);
        LessonStep {
            topic,
            substep: substeps[position],
            position,
            last_position,
            has_text: HAS_TEXT && self.guidance == Guidance::Text,
            inputs,
            analysis,
            edited_attempt,
            highlighted: self.highlighted,
            chosen_example: self.example,
            value: self.value.filter(|it| it.is_finite()),
            progress: 1.0 - self.remaining,
            origin: self.origin,
        }
    }
}
