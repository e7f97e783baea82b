//! Analysis on another thread: the figure writes a question, and a [`Solver`] there answers it.
//!
//! Both are bytes that only the same build can read. The figure draws from an answer just as from an
//! analysis of its own, so the view, the lesson and the exports need not know where it came from.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use vesica::{Ellipse, Method};

use crate::{
    Figure, Response,
    analysis::{Analysis, Findings, Needs},
    lesson::Topic,
    tracker::{Moment, Tracker},
};

/// With all of them on the boundary, more ellipses than this take over a frame to intersect.
const MAX_IN_PLACE: usize = 1500;

#[derive(Serialize, Deserialize)]
struct Question<'a> {
    moment: Moment,
    ellipses: Cow<'a, [Ellipse]>,
    m: u32,
    needs: Needs,
}

/// What a figure has heard from its solver.
#[derive(Default)]
pub(crate) struct Delegation {
    /// The latest answer. During a gesture it lags, and stands in for the next.
    analysis: Analysis,
    answered: Option<Moment>,
    /// Only gestures have changed the ellipses since this revision. An answer from before it would
    /// be of another scene.
    since: u32,
}

impl Delegation {
    pub fn since(revision: u32) -> Self {
        Self {
            since: revision,
            ..Self::default()
        }
    }

    pub fn set_m(&mut self, m: u32) {
        self.analysis.set_m(m);
    }
}

impl Figure {
    /// Whether the figure waits for an answer. Meanwhile it shows the last one, or no region.
    pub fn is_waiting(&self) -> bool {
        self.delegation().is_some_and(|it| {
            it.answered != Some(self.document.moment()) || !it.analysis.meets(&self.needs())
        })
    }

    /// What to ask of a [`Solver`], if the figure is waiting.
    pub fn question(&self) -> Option<Vec<u8>> {
        self.is_waiting().then(|| {
            write(&Question {
                moment: self.document.moment(),
                ellipses: self.document.ellipses().into(),
                m: self.scene().m,
                needs: self.needs(),
            })
        })
    }

    /// Takes in the answer to one of this figure's questions, unless the scene has been replaced since.
    ///
    /// # Errors
    /// If it is no answer.
    pub fn hear(&mut self, answer: &[u8]) -> Result<Response, postcard::Error> {
        let (moment, findings): (Moment, Findings) = postcard::from_bytes(answer)?;
        let (m, needs) = (self.scene().m, self.needs());
        if let Some(delegation) =
            (self.delegation.as_mut()).filter(|it| it.since <= moment.revision)
        {
            let was_lacking = !delegation.analysis.meets(&needs);
            delegation.answered = Some(moment);
            delegation.analysis = findings.into();
            delegation.set_m(m);
            // A step of the lesson looks at the region.
            if was_lacking && self.topic().is_some() {
                self.frame(self.camera.size());
            }
        }
        Ok(self.response())
    }

    /// The latest answer, if the scene is one for the solver.
    pub(crate) fn answer(&self) -> Option<&Analysis> {
        Some(&self.delegation()?.analysis)
    }

    fn delegation(&self) -> Option<&Delegation> {
        (self.delegation.as_ref()).filter(|_| self.count() > MAX_IN_PLACE)
    }

    fn needs(&self) -> Needs {
        Needs {
            methods: Method::ALL.map(|method| {
                [Method::Optimal, self.scene().method].contains(&method)
                    || self.overlays.contains(&method)
                    || (method == Method::TangentPolygon && self.topic().is_some())
            }),
            rounds: self.topic() == Some(Topic::Refinement),
        }
    }
}

/// Answers one figure's questions, and keeps what will serve for the next.
#[derive(Default)]
pub struct Solver {
    tracker: Tracker,
    latest: Option<(Moment, Analysis)>,
}

impl Solver {
    /// # Errors
    /// If `question` is none.
    pub fn answer(&mut self, question: &[u8]) -> Result<Vec<u8>, postcard::Error> {
        let Question {
            moment,
            ellipses,
            m,
            needs,
        } = postcard::from_bytes(question)?;
        self.latest.take_if(|latest| latest.0 != moment);
        let (_, analysis) = self.latest.get_or_insert_with(|| {
            let intersection = self.tracker.intersect(&ellipses, moment);
            (moment, Analysis::new(intersection, m))
        });
        analysis.set_m(m);
        Ok(write(&(moment, analysis.findings(&needs))))
    }
}

fn write(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("every list has a known length")
}
