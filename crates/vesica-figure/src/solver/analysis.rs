//! The intersection and its bounds, each computed once, and only if it is asked for.

use std::{
    borrow::Cow,
    cell::{OnceCell, RefCell},
    rc::Rc,
};

use serde::{Deserialize, Serialize};
use vesica::{
    Bound, CovarianceIntersection, Ellipse, Intersection, Method, Options, Outcome, Region,
    TangentPolygon, covariance_intersection,
};

use super::crossings::{self, Crossing, PairCache};
use crate::{Overlay, inputs::Inputs};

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
    /// By method.
    outcomes: [OnceCell<Option<Outcome>>; Method::ALL.len()],
    covariance_intersection: OnceCell<Option<CovarianceIntersection>>,
    rounds: OnceCell<Vec<Bound>>,
    crossings: OnceCell<Vec<Crossing>>,
    pairs: Rc<RefCell<PairCache>>,
    /// Whether it computes the bounds that it lacks. One made from a [`SolveResult`] does not.
    solves: bool,
}

/// The bounds that a figure shows.
#[derive(Serialize, Deserialize)]
pub(crate) struct Needs {
    pub methods: [bool; Method::ALL.len()],
    pub covariance_intersection: bool,
    pub rounds: bool,
}

/// An analysis on its way from one thread to another.
#[derive(Serialize, Deserialize)]
pub(super) struct SolveResult<'a> {
    intersection: Cow<'a, Option<Intersection>>,
    m: u32,
    outcomes: [Option<Cow<'a, Outcome>>; Method::ALL.len()],
    covariance_intersection: Option<Option<Cow<'a, CovarianceIntersection>>>,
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
            outcomes: (result.outcomes).map(|found| cell(found.map(|it| Some(it.into_owned())))),
            covariance_intersection: cell(
                result
                    .covariance_intersection
                    .map(|found| found.map(Cow::into_owned)),
            ),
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
        let outcome = |method| needs.methods[method as usize].then(|| self.outcome(method))?;
        SolveResult {
            intersection: Cow::Borrowed(&self.intersection),
            m: self.m,
            outcomes: Method::ALL.map(|method| outcome(method).map(Cow::Borrowed)),
            covariance_intersection: needs
                .covariance_intersection
                .then(|| self.covariance_intersection().map(Cow::Borrowed)),
            rounds: needs.rounds.then(|| self.rounds().into()),
        }
    }

    /// Whether all that is needed has been computed.
    pub(super) fn meets(&self, needs: &Needs) -> bool {
        let mut outcomes = self.outcomes.iter().zip(needs.methods);
        outcomes.all(|(outcome, needed)| !needed || outcome.get().is_some())
            && (!needs.covariance_intersection || self.covariance_intersection.get().is_some())
            && (!needs.rounds || self.rounds.get().is_some())
    }

    /// Keeps all that does not depend on m.
    pub(super) fn set_m(&mut self, m: u32) {
        if std::mem::replace(&mut self.m, m) != m {
            self.rounds.take();
            for method in [Method::TangentPolygon, Method::Ywcc16] {
                self.outcomes[method as usize].take();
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
    pub fn witnesses(&self) -> &[usize] {
        match self.intersection() {
            Some(Intersection::Empty { witnesses }) => witnesses,
            _ => &[],
        }
    }

    pub fn outcome(&self, method: Method) -> Option<&Outcome> {
        let options = Options {
            m: self.m,
            ..method.into()
        };
        let solve = || self.intersection()?.bound(&options).ok();
        self.lazily(&self.outcomes[method as usize], solve)?
            .as_ref()
    }

    pub fn bound(&self, method: Method) -> Option<&Bound> {
        match self.outcome(method)? {
            Outcome::Bounded(bound) => Some(bound),
            _ => None,
        }
    }

    pub fn overlay(&self, overlay: Overlay) -> Option<&Ellipse> {
        Some(match overlay {
            Overlay::Method(method) => &self.bound(method)?.ellipse,
            Overlay::CovarianceIntersection => &self.covariance_intersection()?.ellipse,
        })
    }

    /// Of the ellipses alone, as it has no way to use a half-plane. `None` if there is no region,
    /// since there is then no bound to compare it with.
    fn covariance_intersection(&self) -> Option<&CovarianceIntersection> {
        let solve = || covariance_intersection(self.region()?.ellipses()).ok();
        self.lazily(&self.covariance_intersection, solve)?.as_ref()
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
    pub fn crossings(&self, inputs: Inputs) -> &[Crossing] {
        self.crossings.get_or_init(|| {
            let sides = self.region().into_iter().flat_map(Region::sides);
            let owners = sides.map(|side| side.index());
            crossings::find(
                inputs,
                owners.chain(self.witnesses().iter().copied()),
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
