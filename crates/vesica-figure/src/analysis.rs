//! The intersection and its bounds, each worked out once, and only if it is asked for.

use std::{borrow::Cow, cell::OnceCell};

use serde::{Deserialize, Serialize};
use vesica::{Bound, DVec2, Ellipse, Intersection, Method, Options, Outcome, Region};

use crate::lesson::{
    crossings::{self, Crossing, Pairs},
    with_polygon,
};

/// How many rounds of refinement the lesson shows. After these the eye sees no change.
const ROUNDS: usize = 4;
/// It refines no polygon of more vertices than this, so that a drag stays smooth.
const MAX_REFINED: usize = 5000;

/// The default knows nothing.
#[derive(Default)]
pub(crate) struct Analysis {
    /// `None` if there are no ellipses.
    intersection: Option<Intersection>,
    m: u32,
    /// By method.
    outcomes: [OnceCell<Option<Outcome>>; Method::ALL.len()],
    rounds: OnceCell<Vec<Bound>>,
    crossings: OnceCell<Vec<Crossing>>,
    /// Whether it works out the bounds that it lacks. One made from [`Findings`] does not.
    solves: bool,
}

/// The bounds that a figure has use for.
#[derive(Serialize, Deserialize)]
pub(crate) struct Needs {
    pub methods: [bool; Method::ALL.len()],
    pub rounds: bool,
}

/// An analysis on its way from one thread to another.
#[derive(Serialize, Deserialize)]
pub(crate) struct Findings<'a> {
    intersection: Cow<'a, Option<Intersection>>,
    m: u32,
    outcomes: [Option<Cow<'a, Outcome>>; Method::ALL.len()],
    rounds: Option<Cow<'a, [Bound]>>,
}

impl From<Findings<'_>> for Analysis {
    fn from(findings: Findings) -> Self {
        fn cell<T>(value: Option<T>) -> OnceCell<T> {
            value.map_or_else(OnceCell::new, OnceCell::from)
        }
        Self {
            intersection: findings.intersection.into_owned(),
            m: findings.m,
            outcomes: (findings.outcomes).map(|found| cell(found.map(|it| Some(it.into_owned())))),
            rounds: cell(findings.rounds.map(Cow::into_owned)),
            ..Self::default()
        }
    }
}

impl Analysis {
    pub fn new(intersection: Option<Intersection>, m: u32) -> Self {
        Self {
            intersection,
            m,
            solves: true,
            ..Self::default()
        }
    }

    /// Works out all that is needed.
    pub fn findings(&self, needs: &Needs) -> Findings<'_> {
        let outcome = |method| needs.methods[method as usize].then(|| self.outcome(method))?;
        Findings {
            intersection: Cow::Borrowed(&self.intersection),
            m: self.m,
            outcomes: Method::ALL.map(|method| outcome(method).map(Cow::Borrowed)),
            rounds: needs.rounds.then(|| self.rounds().into()),
        }
    }

    /// Whether all that is needed has been worked out.
    pub fn meets(&self, needs: &Needs) -> bool {
        let mut outcomes = self.outcomes.iter().zip(needs.methods);
        outcomes.all(|(outcome, needed)| !needed || outcome.get().is_some())
            && (!needs.rounds || self.rounds.get().is_some())
    }

    /// Keeps all that does not depend on m.
    pub fn set_m(&mut self, m: u32) {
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

    /// The ellipses that prove the intersection empty, if it is.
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

    pub fn area(&self, method: Method) -> Option<f64> {
        Some(self.bound(method)?.ellipse.area())
    }

    /// The paper's bound, and the first few rounds of its refinement.
    pub fn rounds(&self) -> &[Bound] {
        let refine = || {
            let mut rounds = Vec::new();
            let refinements = self.region().and_then(|it| it.refinements(self.m).ok());
            for bound in refinements.into_iter().flatten() {
                let vertices = with_polygon(&bound).map_or(0, |(_, it)| it.vertices.len());
                rounds.push(bound);
                if rounds.len() > ROUNDS || vertices > MAX_REFINED {
                    break;
                }
            }
            rounds
        };
        self.lazily(&self.rounds, refine).map_or(&[], Vec::as_slice)
    }

    /// The crossings of the `ellipses` that were analysed. A sample favours those that matter.
    pub fn crossings(&self, ellipses: &[Ellipse], pairs: &mut Pairs) -> &[Crossing] {
        self.crossings.get_or_init(|| {
            let arcs = self.region().map_or(&[][..], Region::arcs);
            let owners = arcs.iter().map(|arc| arc.index());
            crossings::find(
                ellipses,
                owners.chain(self.witnesses().iter().copied()),
                pairs,
            )
        })
    }

    /// Boxes around the region and its bounds by `methods`, or else around the witnesses.
    pub fn boxes(
        &self,
        ellipses: &[Ellipse],
        methods: impl Iterator<Item = Method>,
    ) -> Vec<[DVec2; 2]> {
        let bounds = methods.filter_map(|method| Some(&self.bound(method)?.ellipse));
        let witnesses = self.witnesses().iter().map(|&index| &ellipses[index]);
        let boxes = bounds.chain(witnesses).map(Ellipse::bounding_box);
        boxes
            .chain(self.region().map(Region::bounding_box))
            .collect()
    }

    fn lazily<'a, T>(&self, cell: &'a OnceCell<T>, solve: impl FnOnce() -> T) -> Option<&'a T> {
        if self.solves {
            Some(cell.get_or_init(solve))
        } else {
            cell.get()
        }
    }
}
