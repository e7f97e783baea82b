//! The solver: from a scene to its analysis, on this thread or in a worker.

mod analysis;
mod cache;
pub(crate) mod crossings;
mod incremental;
mod worker;

use crate::revision::Revision;
use analysis::SolveResult;
pub(crate) use analysis::{Analysis, Found, Needs};
use cache::Cache;
pub(crate) use cache::Problem;
pub use worker::WorkerSolver;

/// With all of them on the boundary, more inputs than this take over a frame to intersect.
const MAX_LOCAL: usize = 1500;
/// The same with outliers, for which the time grows with the square of the inputs.
const MAX_LOCAL_RELAXED: usize = 120;
/// Up to this many inputs, of which only a few are on the boundary, take less time to solve than to
/// send to a worker and back.
const MAX_QUICK: usize = 20_000;
const FEW_SIDES: usize = 64;

#[derive(Default)]
pub(crate) struct Solver {
    local: Cache,
    /// Set if large scenes are left to a worker.
    remote: Option<Remote>,
}

/// The worker's latest result. During a gesture it lags, and is shown until the next one comes.
#[derive(Default)]
struct Remote {
    analysis: Analysis,
    revision: Option<Revision>,
    /// Only gestures have changed the inputs since this revision. A result from before it may be
    /// of another scene altogether.
    oldest_usable: u32,
    /// A result has shown the scene to be quick to solve, so gestures on it need no worker.
    is_quick: bool,
}

impl Remote {
    fn new(revision: Revision) -> Self {
        Self {
            oldest_usable: revision.number,
            ..Self::default()
        }
    }
}

impl Solver {
    pub fn use_worker(&mut self, enabled: bool) {
        self.remote = enabled.then(|| Remote::new(self.local.revision));
    }

    /// Call this after every change, before any other method.
    pub fn update(&mut self, problem: &Problem) {
        if let Some(remote) = &mut self.remote {
            let Revision { number, moving } = problem.revision;
            if number != self.local.revision.number && moving.is_none() {
                *remote = Remote::new(problem.revision);
            }
            remote.analysis.set_m(problem.m);
        }
        self.local.update(problem);
    }

    /// The analysis to show. While waiting for the worker, it is out of date or incomplete.
    pub fn analysis(&self, problem: &Problem) -> &Analysis {
        (self.remote(problem)).map_or_else(|| self.local.analysis(problem), |it| &it.analysis)
    }

    /// The full analysis, computed on this thread if the worker has not yet sent it.
    pub fn complete_analysis(&self, problem: &Problem) -> &Analysis {
        if self.is_waiting(problem) {
            self.local.analysis(problem)
        } else {
            self.analysis(problem)
        }
    }

    pub fn is_waiting(&self, problem: &Problem) -> bool {
        self.remote(problem).is_some_and(|remote| {
            remote.revision != Some(problem.revision) || !remote.analysis.meets(&problem.needs)
        })
    }

    /// What to send to a [`WorkerSolver`], if anything.
    pub fn request(&self, problem: &Problem) -> Option<Vec<u8>> {
        self.is_waiting(problem).then(|| worker::encode(problem))
    }

    /// Takes in a [`WorkerSolver`]'s result, unless it is too old. Returns whether it brought
    /// something that was missing, and not just a newer version of what was there.
    pub fn apply_result(
        &mut self,
        problem: &Problem,
        bytes: &[u8],
    ) -> Result<bool, postcard::Error> {
        let (revision, result): (Revision, SolveResult) = postcard::from_bytes(bytes)?;
        let Some(remote) = (self.remote.as_mut()).filter(|it| it.oldest_usable <= revision.number)
        else {
            return Ok(false);
        };
        let was_incomplete = !remote.analysis.meets(&problem.needs);
        (remote.revision, remote.analysis) = (Some(revision), result.into());
        remote.analysis.set_m(problem.m);
        remote.is_quick = problem.inputs.count() <= MAX_QUICK
            && (remote.analysis.region()).is_some_and(|it| it.sides().len() <= FEW_SIDES);
        Ok(was_incomplete)
    }

    fn remote(&self, problem: &Problem) -> Option<&Remote> {
        let most = match (&problem.enclosed, problem.outliers) {
            // Enclosing takes linear time, and the points have no revision to send with a request.
            (Some(_), _) => usize::MAX,
            (None, 0) => MAX_LOCAL,
            (None, _) => MAX_LOCAL_RELAXED,
        };
        // Only the page has a worker.
        let is_large = cfg!(feature = "page") && problem.inputs.count() > most;
        self.remote.as_ref().filter(|it| is_large && !it.is_quick)
    }
}
