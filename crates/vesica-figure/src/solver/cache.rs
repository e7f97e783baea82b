//! The analysis of the latest problem, computed on this thread when it is first asked for.

use std::{
    borrow::Cow,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use serde::{Deserialize, Serialize};

use super::{
    analysis::{Analysis, Needs},
    crossings::PairCache,
    incremental::Incremental,
};
use crate::{inputs::Inputs, revision::Revision};

/// All that the solver needs to know of a figure.
#[derive(Serialize, Deserialize)]
pub(crate) struct Problem<'a> {
    pub inputs: Cow<'a, Inputs>,
    pub revision: Revision,
    pub m: u32,
    pub needs: Needs,
}

#[derive(Default)]
pub(super) struct Cache {
    pub revision: Revision,
    /// Lazy, so that many events between two frames cost one analysis.
    analysis: OnceCell<Analysis>,
    incremental: RefCell<Incremental>,
    pairs: Rc<RefCell<PairCache>>,
}

impl Cache {
    /// Drops what does not apply to `problem`.
    pub fn update(&mut self, problem: &Problem) {
        if std::mem::replace(&mut self.revision, problem.revision) != problem.revision {
            self.analysis.take();
        } else if let Some(analysis) = self.analysis.get_mut() {
            analysis.set_m(problem.m);
        }
    }

    /// `problem` must be the one last given to [`Cache::update`].
    pub fn analysis(&self, problem: &Problem) -> &Analysis {
        self.analysis.get_or_init(|| {
            let mut incremental = self.incremental.borrow_mut();
            let intersection = incremental.intersect(&problem.inputs, problem.revision.moving);
            Analysis::new(intersection, problem.m, self.pairs.clone())
        })
    }
}
