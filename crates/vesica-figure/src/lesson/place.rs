//! Where the reader is within a step, for a link to bring back.

use serde::Serialize;
use vesica_scene::View;

use super::{Lesson, LessonStep, Substep};

/// The substeps that a link can name, and what the reader has chosen in the present one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct LessonPlace {
    /// The step's substeps on this scene, in order.
    pub substeps: Vec<Substep>,
    /// See [`Command::SetExample`](crate::Command::SetExample). None while the step chooses.
    pub example: Option<usize>,
    /// See [`Command::SetValue`](crate::Command::SetValue). None until the control is moved.
    pub value: Option<f64>,
    /// See [`Command::HoldView`](crate::Command::HoldView). None if the view follows from the rest.
    pub view: Option<[f64; 3]>,
}

impl Lesson {
    pub fn place(&self, step: LessonStep, view: Option<View>) -> LessonPlace {
        let has_crossings = || !step.crossings().is_empty();
        LessonPlace {
            substeps: Substep::list(step.topic, self.guidance, step.analysis, has_crossings),
            example: self.example,
            value: self.value,
            view: view.map(|it| [it.cx, it.cy, it.extent]),
        }
    }
}
