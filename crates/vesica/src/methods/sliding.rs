//! A short cut for the optimal method: Newton's method on the contacts' weights and places at once.
//!
//! With fewer than five contacts, the ellipse is held by tangency as well as by points. Adding peaks
//! then only halves the error in their places each round, while letting them slide squares it. The
//! result is a proposal: the exchange checks it like any other set of points.

use arrayvec::ArrayVec;
use glam::{DAffine2, DVec2};

use crate::Arc;
use crate::enclosing::{Cloud, Moments};
use crate::lists::position_of_max;
use crate::newton::{Column, newton_step};
use crate::weights::{Objective, RANK, Support, Term};

/// Five contacts fix an ellipse, and then the exchange converges fast by itself.
const MAX_CONTACTS: usize = 4;
const MAX_STEPS: usize = 8;

/// A point of an arc, free to slide along it.
#[derive(Clone, Copy)]
pub(super) struct Slider<'a> {
    pub arc: &'a Arc,
    /// From the arc's unit disc to the frame of the points.
    pub map: &'a DAffine2,
    pub at: DVec2,
}

impl Slider<'_> {
    pub fn point(&self) -> DVec2 {
        self.map.transform_point2(self.at)
    }
}

/// Weighted points of the boundary. Those without a slider are corners, and stay.
#[derive(Default)]
pub(super) struct Contacts<'a> {
    points: ArrayVec<DVec2, MAX_CONTACTS>,
    /// Indexes `points`.
    support: Support,
    sliders: ArrayVec<Option<Slider<'a>>, MAX_CONTACTS>,
    /// Where each was in the exchange's list of points.
    origins: ArrayVec<usize, MAX_CONTACTS>,
}

impl<'a> Contacts<'a> {
    /// Moves the weight of each point of an arc to the nearest of `peaks`. The first `corners` of
    /// the points are the region's corners. `None` if that leaves too many contacts.
    pub fn gather(
        support: &Support,
        points: &[DVec2],
        corners: usize,
        peaks: &[Slider<'a>],
    ) -> Option<Self> {
        let mut contacts = Self::default();
        for &Term { index, weight } in support {
            let nearness = peaks
                .iter()
                .map(|peak| -peak.point().distance_squared(points[index]));
            let slider = if index < corners {
                None
            } else {
                Some(*peaks.get(position_of_max(nearness))?)
            };
            let point = slider.map_or(points[index], |slider| slider.point());
            match contacts.points.iter().position(|&known| known == point) {
                Some(known) => contacts.support[known].weight += weight,
                None => {
                    contacts.support.push(Term {
                        index: contacts.points.len(),
                        weight,
                    });
                    contacts.points.try_push(point).ok()?;
                    contacts.sliders.push(slider);
                    contacts.origins.push(index);
                }
            }
        }
        Some(contacts)
    }

    /// Takes whole Newton steps until the objective is within `tolerance` of its least. `None` if
    /// these are not the true contacts, which shows as a weight or a slider going out of range.
    pub fn settle(mut self, tolerance: f64) -> Option<Self> {
        for _ in 0..MAX_STEPS {
            let moments = Cloud(&self.points).state(&self.support)?;
            let (step, norm_squared) =
                newton_step::<_, { 2 * MAX_CONTACTS }>(&self.columns(&moments));
            let mut changes = step.into_iter();
            for (term, change) in self.support.iter_mut().zip(&mut changes) {
                term.weight = Some(term.weight + change).filter(|&weight| weight > 0.0)?;
            }
            for (slider, point) in self.sliders.iter_mut().zip(&mut self.points) {
                let Some(slider) = slider else { continue };
                let at = (slider.at + slider.at.perp() * changes.next()?).normalize();
                slider.at = Some(at).filter(|&at| slider.arc.spans(at))?;
                *point = slider.point();
            }
            if norm_squared <= tolerance {
                return Some(self);
            }
        }
        None
    }

    /// Whether these contacts prove a larger area than `rival` does.
    pub fn beat(&self, rival: &Moments) -> bool {
        let cloud = Cloud(&self.points);
        cloud
            .state(&self.support)
            .is_some_and(|moments| cloud.value(&moments) < cloud.value(rival))
    }

    /// Writes the contacts over the points that they came from, and returns them as a support.
    pub fn adopt(self, points: &mut [DVec2]) -> Support {
        for (&origin, &point) in self.origins.iter().zip(&self.points) {
            points[origin] = point;
        }
        self.support
            .iter()
            .map(|term| Term {
                index: self.origins[term.index],
                ..*term
            })
            .collect()
    }

    /// A column for each weight, then one for each slider. A slider's factor has one more entry of
    /// its own, for how much more sharply its arc bends than the ellipse does.
    fn columns(
        &self,
        moments: &Moments,
    ) -> ArrayVec<Column<{ RANK + MAX_CONTACTS }>, { 2 * MAX_CONTACTS }> {
        let mut columns: ArrayVec<_, _> = self
            .points
            .iter()
            .map(|&point| moments.column(point).widened())
            .collect();
        for (slider, term) in self.sliders.iter().zip(&self.support) {
            let Some(slider) = slider else { continue };
            let [velocity, acceleration] =
                [slider.at.perp(), -slider.at].map(|vector| slider.map.transform_vector2(vector));
            let (column, bend) = moments.sliding_column(
                self.points[term.index],
                velocity,
                acceleration,
                term.weight,
            );
            let mut column = column.widened();
            column.factor[RANK + term.index] = bend.max(0.0).sqrt();
            columns.push(column);
        }
        columns
    }
}
