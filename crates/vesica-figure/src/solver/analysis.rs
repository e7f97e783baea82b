//! The intersection and its bounds, each computed once, and only if it is asked for.

use std::{
    borrow::Cow,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use serde::{Deserialize, Serialize};
use vesica::{
    Bound, Ellipse, FewestOutliers, Intersection, Method, Options, Outcome, Region,
    RelaxedIntersection, RelaxedRegion, TangentPolygon,
};
use vesica_scene::{Overlay, Solution};

use super::crossings::{self, Crossing, PairCache};
use crate::{
    any_region::AnyRegion,
    inputs::{InputIndex, Inputs},
};

/// How many rounds of refinement the lesson shows. After these the eye sees no change.
const ROUNDS: usize = 4;
/// A polygon of more vertices than this is not refined, so that a drag stays smooth.
const MAX_REFINED: usize = 5000;

/// What there is to bound.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) enum Found {
    /// There are no ellipses, or too many inputs for outliers.
    #[default]
    Nothing,
    /// A convex region, a point, or nothing, and then the outliers that would mend it if they are known.
    Intersection(Intersection, Option<FewestOutliers>),
    Relaxed(RelaxedRegion),
    /// The scene's points and ellipses, which have this bound by any method.
    Enclosure(Outcome),
}

impl From<Intersection> for Found {
    fn from(intersection: Intersection) -> Self {
        Self::Intersection(intersection, None)
    }
}

impl From<RelaxedIntersection> for Found {
    fn from(found: RelaxedIntersection) -> Self {
        match found {
            RelaxedIntersection::Plain(intersection) => intersection.into(),
            RelaxedIntersection::Relaxed(region) => Self::Relaxed(region),
        }
    }
}

/// The default has no results, and computes none.
#[derive(Default)]
pub(crate) struct Analysis {
    found: Found,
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
    found: Cow<'a, Found>,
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
            found: result.found.into_owned(),
            m: result.m,
            solutions: (result.solutions).map(|it| cell(it.map(|it| it.map(Cow::into_owned)))),
            rounds: cell(result.rounds.map(Cow::into_owned)),
            ..Self::default()
        }
    }
}

impl Analysis {
    pub fn new(found: Found, m: u32, pairs: Rc<RefCell<PairCache>>) -> Self {
        Self {
            found,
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
            found: Cow::Borrowed(&self.found),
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

    pub fn found(&self) -> &Found {
        &self.found
    }

    pub fn intersection(&self) -> Option<&Intersection> {
        match &self.found {
            Found::Intersection(intersection, _) => Some(intersection),
            _ => None,
        }
    }

    /// What would mend the intersection, if it is empty.
    pub fn fewest_outliers(&self) -> Option<&FewestOutliers> {
        match &self.found {
            Found::Intersection(_, fewest) => fewest.as_ref(),
            _ => None,
        }
    }

    /// The region, with or without outliers.
    pub fn any_region(&self) -> Option<&dyn AnyRegion> {
        match &self.found {
            Found::Relaxed(region) => Some(region),
            _ => Some(self.region()?),
        }
    }

    /// The region, if there are no outliers.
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
        let solve = || match &self.found {
            Found::Nothing => None,
            Found::Intersection(intersection, _) => overlay.solve(intersection, self.m),
            Found::Relaxed(region) => {
                let options = Options {
                    m: self.m,
                    ..overlay.method()?.into()
                };
                Some(Solution::Method(Outcome::Bounded(
                    region.bound(&options).ok()?,
                )))
            }
            Found::Enclosure(outcome) => Some(Solution::Method(outcome.clone())),
        };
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
