//! Speeds up the optimal method with Newton steps on the contacts' weights and positions at once.
//!
//! With fewer than five contacts, the ellipse is determined by tangency as well as by points.
//! Adding points then only halves the error in the contacts' positions each round, while a Newton
//! step along the arcs squares it. The optimal method checks the result like any other set of
//! points, so a failure here costs only time.

use arrayvec::ArrayVec;
use glam::{DAffine2, DVec2};

use crate::Arc;
use crate::lists::position_of_max;
use crate::solver::active_set::{Objective, RANK, Support, Term};
use crate::solver::enclosing::{Moments, PointSet};
use crate::solver::newton::{Column, newton_step};

/// Five contacts determine an ellipse, and then adding points converges fast by itself.
const MAX_CONTACTS: usize = 4;
/// A weight and a position for each contact.
const UNKNOWNS: usize = 2 * MAX_CONTACTS;
const MAX_STEPS: usize = 8;

/// A point of an arc, which a Newton step may move along it.
#[derive(Clone, Copy)]
pub(super) struct ArcPoint<'a> {
    pub arc: &'a Arc,
    /// From the arc's unit disc to the frame of the points.
    pub map: &'a DAffine2,
    pub at: DVec2,
}

impl ArcPoint<'_> {
    pub fn point(&self) -> DVec2 {
        self.map.transform_point2(self.at)
    }
}

/// Weighted points of the boundary. Those with no [`ArcPoint`] are corners, and do not move.
#[derive(Default)]
pub(super) struct Contacts<'a> {
    points: ArrayVec<DVec2, MAX_CONTACTS>,
    /// Indexes `points`.
    support: Support,
    on_arcs: ArrayVec<Option<ArcPoint<'a>>, MAX_CONTACTS>,
    /// The index of each in the optimal method's list of points.
    indices: ArrayVec<usize, MAX_CONTACTS>,
}

impl<'a> Contacts<'a> {
    /// Moves the weight of each point of an arc to the nearest of `maxima`. The first `corners` of
    /// the points are the region's corners. `None` if that leaves too many contacts.
    pub fn from_support(
        support: &Support,
        points: &[DVec2],
        corners: usize,
        maxima: &[ArcPoint<'a>],
    ) -> Option<Self> {
        let mut contacts = Self::default();
        for &Term { index, weight } in support {
            let nearness = maxima
                .iter()
                .map(|maximum| -maximum.point().distance_squared(points[index]));
            let on_arc = if index < corners {
                None
            } else {
                Some(*maxima.get(position_of_max(nearness))?)
            };
            let point = on_arc.map_or(points[index], |on_arc| on_arc.point());
            match contacts.points.iter().position(|&known| known == point) {
                Some(known) => contacts.support[known].weight += weight,
                None => {
                    contacts.support.push(Term {
                        index: contacts.points.len(),
                        weight,
                    });
                    contacts.points.try_push(point).ok()?;
                    contacts.on_arcs.push(on_arc);
                    contacts.indices.push(index);
                }
            }
        }
        Some(contacts)
    }

    /// Takes full Newton steps until the objective is within `tolerance` of its minimum. `None` if
    /// a weight reaches zero or a point leaves its arc, since these are then the wrong contacts.
    pub fn refine(mut self, tolerance: f64) -> Option<Self> {
        for _ in 0..MAX_STEPS {
            let moments = PointSet(&self.points).state(&self.support)?;
            let (step, decrement_squared) = self.newton_step(&moments);
            let mut changes = step.into_iter();
            for (term, change) in self.support.iter_mut().zip(&mut changes) {
                term.weight = Some(term.weight + change).filter(|&weight| weight > 0.0)?;
            }
            for (on_arc, point) in self.on_arcs.iter_mut().zip(&mut self.points) {
                let Some(on_arc) = on_arc else { continue };
                let at = (on_arc.at + on_arc.at.perp() * changes.next()?).normalize();
                on_arc.at = Some(at).filter(|&at| on_arc.arc.spans(at))?;
                *point = on_arc.point();
            }
            if decrement_squared <= tolerance {
                return Some(self);
            }
        }
        None
    }

    /// Whether these contacts prove a larger lower bound than `other` does.
    pub fn improves_on(&self, other: &Moments) -> bool {
        let point_set = PointSet(&self.points);
        point_set
            .state(&self.support)
            .is_some_and(|moments| point_set.value(&moments) < point_set.value(other))
    }

    /// Writes the contacts over the points that they came from, and returns them as a support.
    pub fn into_support(self, points: &mut [DVec2]) -> Support {
        for (&index, &point) in self.indices.iter().zip(&self.points) {
            points[index] = point;
        }
        let mut support = self.support;
        for term in &mut support {
            term.index = self.indices[term.index];
        }
        support
    }

    /// Solves with a column for each weight, then one for each position on an arc. A position's factor has one
    /// more entry of its own, for how much more sharply its arc curves than the ellipse does.
    fn newton_step(&self, moments: &Moments) -> ([f64; UNKNOWNS], f64) {
        let mut columns = ArrayVec::<Column<{ RANK + MAX_CONTACTS }>, UNKNOWNS>::new();
        columns.extend(self.points.iter().map(|&it| moments.column(it).widened()));
        for (on_arc, term) in self.on_arcs.iter().zip(&self.support) {
            let Some(on_arc) = on_arc else { continue };
            let [velocity, acceleration] =
                [on_arc.at.perp(), -on_arc.at].map(|vector| on_arc.map.transform_vector2(vector));
            let point = self.points[term.index];
            let (column, curvature) =
                moments.position_column(point, velocity, acceleration, term.weight);
            let mut column = column.widened();
            column.factor[RANK + term.index] = curvature.max(0.0).sqrt();
            columns.push(column);
        }
        newton_step(&columns)
    }
}
