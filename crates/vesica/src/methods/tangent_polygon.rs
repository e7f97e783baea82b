//! The paper's method: points on each arc (step 2), the polygon of their tangents (steps 3 and 4),
//! and the smallest ellipse around that polygon (section 3.2). A straight edge is its own
//! tangent, so it needs no points.

use std::f64::consts::{PI, TAU};

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::Enclosable;
use super::options::check_m;
use crate::shapes::disc_map::DiscMap;
use crate::solver::enclosing::Enclosure;
use crate::solver::quickhull::convex_hull;
use crate::{Arc, Bound, Construction, Contact, Ellipse, Error, Region, RelaxedRegion, Side};

/// A sweep this close, relatively, to a whole number of points or to half a turn counts as exact,
/// so that symmetric scenes do not depend on rounding.
const SNAP: f64 = 1e-9;
/// Refinement stops before the polygon passes this size, enough for an area settled to 1e-10.
const MAX_VERTICES: usize = 1 << 19;

/// The polygon of [`Method::TangentPolygon`](crate::Method::TangentPolygon), and how it came about.
///
/// A region that is one whole ellipse is its own bound, and all the lists here are empty.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct TangentPolygon {
    /// How each arc of the region is divided, in the region's order. Edges are not listed.
    pub divisions: Vec<Division>,
    /// The corners of the region and the crossings of neighbouring tangents, counter-clockwise. With
    /// outliers, only the vertices of their convex hull.
    pub vertices: Vec<DVec2>,
    /// The polygon's area.
    pub area: f64,
    /// The vertices that the ellipse touches.
    pub contacts: Vec<Contact>,
    /// How many rounds of refinement by midpoints went into it.
    pub rounds: u32,
}

/// An arc cut into equal steps of its parameter. The cuts are the paper's arc points.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Division {
    /// The arc.
    pub arc: Arc,
    /// The points per full turn on this arc: the m asked for, or more after a repair.
    pub m: u32,
    /// The number of steps, one more than the number of arc points.
    pub steps: u32,
    /// Why the m asked for gave no polygon on this arc, if it did not. That only happens on an arc
    /// with no arc point, so it concerns the tangents at the arc's two ends.
    pub repaired: Option<Degeneracy>,
}

/// Why the tangents at the two ends of a step give no vertex: the paper's step 4.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum Degeneracy {
    /// The step is half a turn, so they are parallel.
    Parallel,
    /// The step is longer, so they meet on the wrong side of the region.
    WrongSide,
}

impl Degeneracy {
    fn of(step: f64) -> Option<Self> {
        let excess = step / PI - 1.0;
        (excess >= -SNAP).then_some(if excess <= SNAP {
            Self::Parallel
        } else {
            Self::WrongSide
        })
    }
}

impl Division {
    fn new(arc: Arc, mut m: u32) -> Self {
        let steps_at = |m: u32| (arc.sweep() * f64::from(m) / TAU * (1.0 + SNAP)) as u32 + 1;
        let degeneracy_at = |m: u32| Degeneracy::of(arc.sweep() / f64::from(steps_at(m)));
        let repaired = degeneracy_at(m);
        while degeneracy_at(m).is_some() {
            m = (2 * m).max(1);
        }
        Self {
            arc,
            m,
            steps: steps_at(m),
            repaired,
        }
    }

    /// The arc points as fractions for [`Arc::point_at`], without the two ends.
    pub fn fractions(&self) -> impl ExactSizeIterator<Item = f64> + Clone + use<> {
        let steps = self.steps;
        (1..steps).map(move |step| f64::from(step) / f64::from(steps))
    }

    /// Adds the point where the tangents at the ends of each step cross, in the disc of `base`.
    fn add_vertices(&self, base: &Ellipse, vertices: &mut Vec<DVec2>) {
        let into_base = DiscMap::new(self.arc.ellipse(), base);
        let steps = f64::from(self.steps);
        let distance = (self.arc.sweep() / steps / 2.0).cos().recip();
        let crossing = |step| self.arc.on_disc((f64::from(step) + 0.5) / steps) * distance;
        vertices.extend((0..self.steps).map(|step| into_base.apply(crossing(step))));
    }
}

impl Region {
    /// The paper's bound for `m`, then for each round of refinement by midpoints, until the polygon
    /// would pass half a million vertices. The areas never grow. A region with no arcs has just one.
    ///
    /// # Errors
    /// If `m` is past [`MAX_M`](crate::MAX_M).
    pub fn refinements(&self, m: u32) -> Result<impl Iterator<Item = Bound>, Error> {
        check_m(m)?;
        let mut last: Option<Bound> = None;
        Ok(std::iter::from_fn(move || {
            last = Some(match &last {
                None => first(self, m),
                Some(bound) => {
                    refine(bound, &|divisions, rounds| enclose(self, divisions, rounds))?
                }
            });
            last.clone()
        }))
    }
}

/// Makes the bound of these divisions, after this many rounds of refinement.
type Enclose<'a> = &'a dyn Fn(Vec<Division>, u32) -> Bound;

pub(super) fn bound(region: &Region, m: u32, tolerance: Option<f64>) -> Bound {
    let enclose = |divisions, rounds| enclose(region, divisions, rounds);
    settle(first(region, m), tolerance, &enclose)
}

/// The polygon is the convex hull of the isolated points and of the polygons of all the loops.
pub(super) fn bound_relaxed(region: &RelaxedRegion, m: u32, tolerance: Option<f64>) -> Bound {
    if let Some(ellipse) = region.hull.as_ellipse() {
        return own_bound(ellipse);
    }
    let base = &region.hull.base;
    let (mut corners, mut divisions) = (Vec::new(), Vec::new());
    corners.extend(region.points().iter().map(|&point| base.to_disc(point)));
    for side in region.sides() {
        corners.push(base.to_disc(side.start()));
        if let Side::Arc(arc) = side {
            divisions.push(Division::new(arc, m));
        }
    }
    let enclose = |divisions: Vec<Division>, rounds| {
        let mut vertices = corners.clone();
        for division in &divisions {
            division.add_vertices(base, &mut vertices);
        }
        if !vertices.is_empty() {
            vertices = convex_hull(&vertices);
        }
        let bound = enclose_polygon(&region.hull, base, vertices, divisions, rounds);
        // An ellipse around a nearly flat polygon may have had to grow a great deal.
        match bound.converged {
            true => bound,
            false => bound.at_most(base),
        }
    };
    settle(enclose(divisions, 0), tolerance, &enclose)
}

/// Refines a bound until a round gains no more than `tolerance`, if there is one.
fn settle(mut bound: Bound, tolerance: Option<f64>, enclose: Enclose) -> Bound {
    let Some(tolerance) = tolerance.filter(|_| can_refine(&bound)) else {
        return bound;
    };
    while let Some(finer) = refine(&bound, enclose) {
        if bound.ellipse.area() <= finer.ellipse.area() * (1.0 + tolerance) {
            return finer;
        }
        bound = finer;
    }
    Bound {
        converged: false,
        ..bound
    }
}

/// A whole ellipse is its own bound, and a region with no arcs is its own polygon.
fn can_refine(bound: &Bound) -> bool {
    (bound.tangent_polygon()).is_some_and(|polygon| !polygon.divisions.is_empty())
}

fn own_bound(ellipse: &Ellipse) -> Bound {
    Bound::exact(ellipse, Construction::TangentPolygon(Default::default()))
}

fn first(region: &Region, m: u32) -> Bound {
    if let Some(ellipse) = region.as_ellipse() {
        return own_bound(ellipse);
    }
    let divisions = region.arcs().iter().map(|&arc| Division::new(arc, m));
    enclose(region, divisions.collect(), 0)
}

/// The next round, with a new point in the middle of every step.
fn refine(coarse: &Bound, enclose: Enclose) -> Option<Bound> {
    let polygon = coarse.tangent_polygon()?;
    let vertices = polygon.vertices.len().max(count_steps(&polygon.divisions));
    if !can_refine(coarse) || 2 * vertices > MAX_VERTICES {
        return None;
    }
    let divisions = polygon.divisions.iter().map(|division| Division {
        steps: 2 * division.steps,
        ..*division
    });
    // The new polygon lies within the old, so keep the old ellipse if rounding made the new larger.
    Some(enclose(divisions.collect(), polygon.rounds + 1).at_most(&coarse.ellipse))
}

fn count_steps(divisions: &[Division]) -> usize {
    divisions.iter().map(|it| it.steps as usize).sum()
}

fn enclose(region: &Region, divisions: Vec<Division>, rounds: u32) -> Bound {
    let mut vertices = Vec::with_capacity(count_steps(&divisions) + region.corners.len());
    let mut remaining = divisions.iter();
    for (side, &corner) in region.sides().zip(&region.corners) {
        vertices.push(corner);
        if let Side::Arc(_) = side
            && let Some(division) = remaining.next()
        {
            division.add_vertices(&region.base, &mut vertices);
        }
    }
    enclose_polygon(region, &region.base, vertices, divisions, rounds)
}

/// The bound of a set, from a convex polygon around it that is given in the disc of `base`.
fn enclose_polygon(
    set: &dyn Enclosable,
    base: &Ellipse,
    mut vertices: Vec<DVec2>,
    divisions: Vec<Division>,
    rounds: u32,
) -> Bound {
    let area = base.polygon_area(&vertices);
    let enclosure = Enclosure::new(base, &vertices);
    let (found, contacts) = enclosure
        .map(|it| ((it.ellipse, it.converged), it.contacts))
        .unzip();
    vertices
        .iter_mut()
        .for_each(|vertex| *vertex = base.from_disc(*vertex));
    let polygon = TangentPolygon {
        divisions,
        vertices,
        area,
        contacts: contacts.unwrap_or_default(),
        rounds,
    };
    Bound::around(set, found, Construction::TangentPolygon(polygon))
}
