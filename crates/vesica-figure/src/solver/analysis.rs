//! The intersection and its bounds, each computed once, and only if it is asked for.

use std::{
    borrow::Cow,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use serde::{Deserialize, Serialize};
use vesica::{Bound, Ellipse, Intersection, Method, Outcome, Region, TangentPolygon};
use vesica_scene::{Overlay, Solution};

use super::crossings::{self, Crossing, PairCache};
use crate::inputs::{InputIndex, Inputs};

/// How many rounds of refinement the lesson shows. After these the eye sees no change.
const ROUNDS: usize = 4;
/// A polygon of more vertices than this is not refined, so that a drag stays smooth.
const MAX_REFINED: usize = 5000;

/// The default has no results, and computes none.
#[derive(Default)]
pub(crate) struct Analysis {
    /// `None` if there are no ellipses.
    intersection: Option<Intersection>,
    m: u32,
    /// In the order of [`Overlay::all`], here and below.
    solutions: [OnceCell<Option<Solution>>; Overlay::COUNT],
    rounds: OnceCell<Vec<Bound>>,
    crossings: OnceCell<Vec<Crossing>>,
    pairs: Rc<RefCell<PairCache>>,
    /// Whether it computes the bounds that it lacks. One made from a [`SolveResult`] does not.
    solves: bool,
}

/// The bounds that a figure shows.
#[derive(Serialize, Deserialize)]
pub(crate) struct Needs {
    pub solutions: [bool; Overlay::COUNT],
    pub rounds: bool,
}

/// An analysis on its way from one thread to another.
#[derive(Serialize, Deserialize)]
pub(super) struct SolveResult<'a> {
    intersection: Cow<'a, Option<Intersection>>,
    m: u32,
    /// `None` for one that was not asked for.
    solutions: [Option<Option<Cow<'a, Solution>>>; Overlay::COUNT],
    rounds: Option<Cow<'a, [Bound]>>,
}

impl From<SolveResult<'_>> for Analysis {
    fn from(result: SolveResult) -> Self {
        fn cell<T>(value: Option<T>) -> OnceCell<T> {
            value.map_or_else(OnceCell::new, OnceCell::from)
        }
        Self {
            intersection: result.intersection.into_owned(),
            m: result.m,
            solutions: (result.solutions).map(|it| cell(it.map(|it| it.map(Cow::into_owned)))),
            rounds: cell(result.rounds.map(Cow::into_owned)),
            ..Self::default()
        }
    }
}

impl Analysis {
    pub fn new(intersection: Option<Intersection>, m: u32, pairs: Rc<RefCell<PairCache>>) -> Self {
        Self {
            intersection,
            m,
            pairs,
            solves: true,
            ..Self::default()
        }
    }

    /// Computes all that is needed.
    pub(super) fn to_result(&self, needs: &Needs) -> SolveResult<'_> {
        let solution = |overlay: Overlay| {
            needs.solutions[overlay.position()].then(|| self.solution(overlay).map(Cow::Borrowed))
        };
        SolveResult {
            intersection: Cow::Borrowed(&self.intersection),
            m: self.m,
            solutions: Overlay::all().map(solution),
            rounds: needs.rounds.then(|| self.rounds().into()),
        }
    }

    /// Whether all that is needed has been computed.
    pub(super) fn meets(&self, needs: &Needs) -> bool {
        let mut solutions = self.solutions.iter().zip(needs.solutions);
        solutions.all(|(solution, needed)| !needed || solution.get().is_some())
            && (!needs.rounds || self.rounds.get().is_some())
    }

    /// Keeps all that does not depend on m.
    pub(super) fn set_m(&mut self, m: u32) {
        if std::mem::replace(&mut self.m, m) != m {
            self.rounds.take();
            for overlay in Overlay::all().into_iter().filter(|it| it.uses_m()) {
                self.solutions[overlay.position()].take();
            }
        }
    }

    pub fn intersection(&self) -> Option<&Intersection> {
        self.intersection.as_ref()
    }

    pub fn region(&self) -> Option<&Region> {
        match self.intersection()? {
            Intersection::Region(region) => Some(region),
            _ => None,
        }
    }

    /// The inputs that prove the intersection empty, if it is.
    pub fn witnesses(&self) -> impl Iterator<Item = InputIndex> {
        let indices = match self.intersection() {
            Some(Intersection::Empty { witnesses }) => &witnesses[..],
            _ => &[],
        };
        indices.iter().copied().map(InputIndex)
    }

    fn solution(&self, overlay: Overlay) -> Option<&Solution> {
        let solve = || overlay.solve(self.intersection()?, self.m);
        (self.lazily(&self.solutions[overlay.position()], solve)?).as_ref()
    }

    pub fn outcome(&self, method: Method) -> Option<&Outcome> {
        match self.solution(method.into())? {
            Solution::Method(outcome) => Some(outcome),
            Solution::CovarianceIntersection(_) => None,
        }
    }

    pub fn bound(&self, method: Method) -> Option<&Bound> {
        match self.outcome(method)? {
            Outcome::Bounded(bound) => Some(bound),
            _ => None,
        }
    }

    pub fn overlay(&self, overlay: Overlay) -> Option<&Ellipse> {
        self.solution(overlay)?.ellipse()
    }

    pub fn area(&self, method: Method) -> Option<f64> {
        Some(self.bound(method)?.ellipse.area())
    }

    /// The method's area over the smallest possible.
    pub fn ratio(&self, method: Method) -> Option<f64> {
        Some(self.area(method)? / self.area(Method::Optimal)?)
    }

    /// The paper's bound and its polygon.
    pub fn tangent_polygon(&self) -> Option<(&Bound, &TangentPolygon)> {
        let bound = self.bound(Method::TangentPolygon)?;
        Some((bound, bound.tangent_polygon()?))
    }

    /// Whether an arc needed more points than m gave it for the paper's polygon to close.
    pub fn is_repaired(&self) -> bool {
        (self.tangent_polygon())
            .is_some_and(|(_, polygon)| polygon.divisions.iter().any(|it| it.repaired.is_some()))
    }

    /// The paper's bound, and the first few rounds of its refinement.
    pub fn rounds(&self) -> &[Bound] {
        let refine = || {
            let mut rounds = Vec::new();
            let refinements = self.region().and_then(|it| it.refinements(self.m).ok());
            for bound in refinements.into_iter().flatten() {
                let vertices = bound.tangent_polygon().map_or(0, |it| it.vertices.len());
                rounds.push(bound);
                if rounds.len() > ROUNDS || vertices > MAX_REFINED {
                    break;
                }
            }
            rounds
        };
        self.lazily(&self.rounds, refine).map_or(&[], Vec::as_slice)
    }

    /// The crossings of the `inputs` that were analysed. If there are too many, of a sample that
    /// starts with those on the boundary or the witnesses.
    pub fn crossings(&self, inputs: &Inputs) -> &[Crossing] {
        self.crossings.get_or_init(|| {
            let sides = self.region().into_iter().flat_map(Region::sides);
            let on_boundary = sides.map(|side| InputIndex(side.index()));
            crossings::find(
                inputs,
                on_boundary.chain(self.witnesses()),
                &mut self.pairs.borrow_mut(),
            )
        })
    }

    fn lazily<'a, T>(&self, cell: &'a OnceCell<T>, solve: impl FnOnce() -> T) -> Option<&'a T> {
        if self.solves {
            Some(cell.get_or_init(solve))
        } else {
            cell.get()
        }
    }
}
