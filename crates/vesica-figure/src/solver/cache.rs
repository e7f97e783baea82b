//! The analysis of the latest problem, computed on this thread when it is first asked for.

use std::{
    borrow::Cow,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use serde::{Deserialize, Serialize};
use vesica::{DVec2, Intersection, Relaxation, enclose_all};

use super::{
    analysis::{Analysis, Found, Needs},
    crossings::PairCache,
    incremental::Incremental,
};
use crate::{inputs::Inputs, revision::Revision};

/// The most inputs among which suspects are sought: at rest, and in each frame of a gesture. The search
/// takes quadratic time, and about a frame for the second number.
const MAX_SUSPECTED: usize = 1000;
const MAX_SUSPECTED_MOVING: usize = 200;

/// All that the solver needs to know of a figure.
#[derive(Serialize, Deserialize)]
pub(crate) struct Problem<'a> {
    pub inputs: Cow<'a, Inputs>,
    pub revision: Revision,
    pub m: u32,
    /// A change of it comes with a new revision.
    pub outliers: u32,
    /// The points to enclose along with the ellipses, if the scene asks for that.
    pub enclosed: Option<Vec<DVec2>>,
    pub needs: Needs,
}

#[derive(Default)]
pub(super) struct Cache {
    pub revision: Revision,
    enclosed: Option<Vec<DVec2>>,
    /// Lazy, so that many events between two frames cost one analysis.
    analysis: OnceCell<Analysis>,
    incremental: RefCell<Incremental>,
    pairs: Rc<RefCell<PairCache>>,
}

impl Cache {
    /// Drops what does not apply to `problem`.
    pub fn update(&mut self, problem: &Problem) {
        if self.revision != problem.revision || self.enclosed != problem.enclosed {
            (self.revision, self.enclosed) = (problem.revision, problem.enclosed.clone());
            self.analysis.take();
        } else if let Some(analysis) = self.analysis.get_mut() {
            analysis.set_m(problem.m);
        }
    }

    /// `problem` must be the one last given to [`Cache::update`].
    pub fn analysis(&self, problem: &Problem) -> &Analysis {
        (self.analysis)
            .get_or_init(|| Analysis::new(self.find(problem), problem.m, self.pairs.clone()))
    }

    fn find(&self, problem: &Problem) -> Found {
        let (inputs, moving) = (&*problem.inputs, problem.revision.moving);
        if let Some(points) = &problem.enclosed {
            return enclose_all(points, &inputs.ellipses).map_or(Found::Nothing, Found::Enclosure);
        }
        let found = match problem.outliers as usize {
            0 => (self.incremental.borrow_mut().intersect(inputs, moving)).map(Found::from),
            outliers => {
                (Relaxation::new(&inputs.to_vec()).intersect(outliers).ok()).map(Found::from)
            }
        };
        let mut found = found.unwrap_or_default();
        let most = moving.map_or(MAX_SUSPECTED, |_| MAX_SUSPECTED_MOVING);
        if let Found::Intersection(Intersection::Empty { .. }, fewest) = &mut found
            && inputs.count() <= most
        {
            *fewest = Relaxation::new(&inputs.to_vec())
                .fewest_outliers()
                .ok()
                .flatten();
        }
        found
    }
}
