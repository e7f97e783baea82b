//! The intersection and its bounds, each worked out once, and only if it is asked for.

use std::cell::OnceCell;

use vesica::{Bound, DVec2, Ellipse, Intersection, Method, Options, Outcome, Region};

use crate::lesson::{
    crossings::{self, Crossing},
    with_polygon,
};

/// How many rounds of refinement the lesson shows. After these the eye sees no change.
const ROUNDS: usize = 4;
/// It refines no polygon of more vertices than this, so that a drag stays smooth.
const MAX_REFINED: usize = 5000;

pub(crate) struct Analysis {
    /// `None` if there are no ellipses.
    intersection: Option<Intersection>,
    m: u32,
    /// By method.
    outcomes: [OnceCell<Option<Outcome>>; Method::ALL.len()],
    rounds: OnceCell<Vec<Bound>>,
    crossings: OnceCell<Vec<Crossing>>,
}

impl Analysis {
    pub fn new(ellipses: &[Ellipse], m: u32) -> Self {
        Self {
            intersection: vesica::intersect(ellipses).ok(),
            m,
            outcomes: Default::default(),
            rounds: OnceCell::new(),
            crossings: OnceCell::new(),
        }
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
        self.outcomes[method as usize]
            .get_or_init(|| self.intersection()?.bound(&options).ok())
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
        self.rounds.get_or_init(|| {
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
        })
    }

    /// The crossings of the `ellipses` that were analysed. A sample favours those that matter.
    pub fn crossings(&self, ellipses: &[Ellipse]) -> &[Crossing] {
        self.crossings.get_or_init(|| {
            let arcs = self.region().map_or(&[][..], Region::arcs);
            let owners = arcs.iter().map(|arc| arc.index());
            crossings::find(ellipses, owners.chain(self.witnesses().iter().copied()))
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
}
