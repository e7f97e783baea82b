//! The intersection of ellipses and half-planes: the corners and sides of the paper's steps 1 and 2, found in O(M
//! log M) where the paper takes O(M³).

mod boundary;
mod envelope;
mod feasibility;
pub(crate) mod frame;
pub(crate) mod hull;
mod outer_polygon;
mod reach;
mod segment;
mod witnesses;

use std::cell::Cell;

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use self::boundary::Boundary;
use self::envelope::{EnvelopeBuilder, Sector};
use self::feasibility::{Feasibility, Status};
use crate::shapes::disc_map::DiscMap;
use crate::shapes::input::{Inputs, ellipses_among};
#[cfg(feature = "internal-serde")]
use crate::shapes::serialize::unchecked;
use crate::shapes::side::bounding_box;
use crate::{Arc, Edge, Ellipse, Error, Input, MAX_ELLIPSES, Side};

/// A clip reuses corners only if their error in the new base disc is at most this.
const MAX_REUSED_ERROR: f64 = 1e-12;
/// Each repeat of the search grows the inputs this many times as much as the one before.
const LOOSENING: f64 = 4.0;

/// What some inputs have in common.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum Intersection {
    /// Nothing. This is never said of inputs that share a point.
    Empty {
        /// The indices, in order, of two or three inputs that already share no point.
        witnesses: Vec<usize>,
    },
    /// One point. Also a region, or a gap between the inputs, too small for doubles to resolve.
    Point(DVec2),
    /// A region with an inside. A line segment is given as a very thin region that holds it.
    Region(Region),
}

/// Intersects the ellipses. Their order changes the result by rounding only.
///
/// ```
/// use vesica::{Ellipse, Intersection, intersect};
///
/// let disc = |x| Ellipse::from_degrees(x, 0.0, 1.0, 1.0, 0.0);
/// assert!(matches!(intersect(&[disc(0.0)?, disc(1.0)?])?, Intersection::Region(_)));
/// assert!(matches!(intersect(&[disc(0.0)?, disc(2.0)?])?, Intersection::Point(_)));
/// assert_eq!(intersect(&[disc(0.0)?, disc(3.0)?])?, Intersection::Empty { witnesses: vec![0, 1] });
/// # Ok::<(), vesica::Error>(())
/// ```
///
/// # Errors
/// If there are no ellipses, or more than [`MAX_ELLIPSES`].
pub fn intersect(ellipses: &[Ellipse]) -> Result<Intersection, Error> {
    check_count(ellipses.len())?;
    Ok(assemble(Inputs::of_ellipses(ellipses), &whole_envelope))
}

/// As [`intersect`], for any mix of ellipses and half-planes. Indices in the result count both.
///
/// Half-planes may leave just a line segment, as a strip of no width does. They are then all moved
/// out by about 1e-12 of the size of the scene, and the result is the thin region that this leaves.
///
/// ```
/// use vesica::{DVec2, Ellipse, HalfPlane, Intersection, intersect_inputs};
///
/// let left = HalfPlane::new(DVec2::X, 0.0)?;
/// let Intersection::Region(half) = intersect_inputs(&[Ellipse::UNIT.into(), left.into()])? else {
///     unreachable!();
/// };
/// assert!((half.area() - std::f64::consts::FRAC_PI_2).abs() < 1e-15);
/// assert_eq!((half.sides().len(), half.arcs().len()), (2, 1));
/// # Ok::<(), vesica::Error>(())
/// ```
///
/// # Errors
/// If no input is an ellipse, or there are more than [`MAX_ELLIPSES`] inputs.
pub fn intersect_inputs(inputs: &[Input]) -> Result<Intersection, Error> {
    let ellipses = ellipses_among(inputs);
    Ok(assemble(
        checked(Inputs::new(inputs, &ellipses))?,
        &whole_envelope,
    ))
}

fn checked(inputs: Inputs) -> Result<Inputs, Error> {
    match inputs.mixed.len() {
        0 => check_count(inputs.len()).map(|()| inputs),
        count if count > MAX_ELLIPSES => Err(Error::TooManyInputs(count)),
        _ if inputs.ellipses.is_empty() => Err(Error::OnlyHalfPlanes),
        _ => Ok(inputs),
    }
}

pub(crate) fn check_count(count: usize) -> Result<(), Error> {
    match count {
        0 => Err(Error::NoEllipses),
        1..=MAX_ELLIPSES => Ok(()),
        _ => Err(Error::TooManyEllipses(count)),
    }
}

/// A way to find the sectors of the region's envelope.
type Envelope<'a> = &'a dyn Fn(EnvelopeBuilder, &Feasibility) -> Option<Vec<Sector>>;

fn whole_envelope(builder: EnvelopeBuilder, feasibility: &Feasibility) -> Option<Vec<Sector>> {
    builder.envelope(&feasibility.constraints)
}

/// Looks for an interior point. If there is one, builds a region from the sectors of `envelope`.
fn assemble(inputs: Inputs, envelope: Envelope) -> Intersection {
    let mut feasibility = Feasibility::new(inputs);
    let mut looseness = 1.0;
    let point = loop {
        match &feasibility.status {
            Status::Empty(candidates) => {
                if let Some(witnesses) = witnesses::witnesses(inputs, candidates) {
                    return Intersection::Empty { witnesses };
                }
            }
            Status::Touching(point) | Status::Interior(point) => break *point,
        }
        // The gap is too narrow for three inputs to prove. Look for a wider one, or a touching point.
        looseness *= LOOSENING;
        feasibility = Feasibility::within(inputs, None, looseness);
    };
    if inputs.has_half_planes()
        && let Some(region) = segment::around(inputs, &feasibility, point)
    {
        Intersection::Region(region)
    } else if let Status::Interior(_) = feasibility.status
        && let Some(region) = Region::new(inputs, &feasibility, point, envelope)
    {
        Intersection::Region(region)
    } else {
        Intersection::Point(feasibility.base.from_disc(point))
    }
}

/// A convex region bounded by arcs of ellipses and by straight edges.
///
/// Its boundary is right to a few units in the last place of the sizes of the ellipses and the
/// distances between them. Finer detail, such as an outline that cuts in by less, is left out.
/// Along a thin region, a corner may be off by that error times the region's aspect ratio.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub struct Region {
    ellipses: Vec<Ellipse>,
    /// All the inputs if any is a half-plane, and otherwise empty.
    mixed: Vec<Input>,
    /// The indices of the inputs whose outline may touch the region.
    pub(crate) near: Vec<usize>,
    /// An ellipse that holds the region, in whose unit disc the corners are kept. It is the input
    /// of least area, or a smaller one.
    #[cfg_attr(feature = "internal-serde", serde(deserialize_with = "unchecked"))]
    pub(crate) base: Ellipse,
    pub(crate) corners: Vec<DVec2>,
    arcs: Vec<Arc>,
    pub(crate) edges: Vec<Edge>,
    /// How far rounding may have moved an edge, in the base disc. Zero if there are no edges.
    edge_error: DVec2,
}

impl Region {
    /// `None` if the region is too small to resolve. `pole` is inside it, in the base disc.
    fn new(
        inputs: Inputs,
        feasibility: &Feasibility,
        pole: DVec2,
        envelope: Envelope,
    ) -> Option<Self> {
        let base = feasibility.base;
        let sectors = envelope(EnvelopeBuilder::new(inputs, &base, pole), feasibility)?;
        let boundary = Boundary::new(inputs, &base, pole, sectors)?;
        let has_edges = !boundary.edges.is_empty();
        Some(Self {
            ellipses: inputs.ellipses.to_vec(),
            mixed: inputs.mixed.to_vec(),
            near: feasibility.constraints.iter().map(|it| it.index).collect(),
            base,
            corners: boundary.corners,
            arcs: boundary.arcs,
            edges: boundary.edges,
            edge_error: if has_edges {
                boundary.edge_error
            } else {
                DVec2::ZERO
            },
        })
    }

    /// The region of these inputs, if some point is certainly inside it. `base` must hold it, and is
    /// by default the smallest ellipse.
    pub(crate) fn with_interior(inputs: Inputs, base: Option<&Ellipse>) -> Option<Self> {
        let feasibility = Feasibility::within(inputs, base, 1.0);
        let Status::Interior(pole) = feasibility.status else {
            return None;
        };
        Self::new(inputs, &feasibility, pole, &whole_envelope)
    }

    /// What [`intersect`] gives for this region's inputs with one more ellipse put in at `index`, but
    /// in linear time. To follow an ellipse that moves, keep the region of the others and clip it.
    ///
    /// # Errors
    /// If `index` is past the end, or that makes more than [`MAX_ELLIPSES`].
    pub fn clip(&self, index: usize, ellipse: Ellipse) -> Result<Intersection, Error> {
        self.clip_input(index, ellipse.into())
    }

    /// As [`Region::clip`], for either kind of input.
    ///
    /// # Errors
    /// If `index` is past the end, or that makes more than [`MAX_ELLIPSES`].
    pub fn clip_input(&self, index: usize, input: Input) -> Result<Intersection, Error> {
        let old = self.inputs();
        let expected = if old.has_half_planes() {
            "at most the number of inputs"
        } else {
            "at most the number of ellipses"
        };
        Error::check("index", index as f64, index <= old.len(), expected)?;
        let mut all = Vec::new();
        let ellipses;
        if let (Input::Ellipse(ellipse), false) = (input, old.has_half_planes()) {
            let (before, after) = self.ellipses.split_at(index);
            ellipses = [before, &[ellipse], after].concat();
        } else {
            all.extend((0..old.len()).map(|index| old.get(index)));
            all.insert(index, input);
            ellipses = ellipses_among(&all);
        }
        let inputs = checked(Inputs::new(&all, &ellipses))?;

        let reused_error = Cell::new(DVec2::ZERO);
        let mut clipped = assemble(inputs, &|builder, feasibility| {
            let to_new_base = DiscMap::new(&self.base, &feasibility.base);
            if inputs.has_half_planes() {
                reused_error.set(self.edge_error_under(&to_new_base));
            }
            let corners = self.corners.iter().map(|&corner| to_new_base.apply(corner));
            let owners = (self.sides().map(|side| side.index()))
                .map(|owner| owner + usize::from(owner >= index));
            builder.clip(corners.zip(owners), index)
        });
        let reused_error = reused_error.get();
        match &mut clipped {
            Intersection::Empty { .. } => {}
            Intersection::Region(region) if reused_error.max_element() <= MAX_REUSED_ERROR => {
                if !region.edges.is_empty() {
                    region.edge_error = region.edge_error.max(reused_error);
                }
            }
            // The result is also a point when the old boundary cannot be reused, because it has no
            // corners or rounding has reordered them. So recompute in full.
            _ => return Ok(assemble(inputs, &whole_envelope)),
        }
        Ok(clipped)
    }

    pub(crate) fn inputs(&self) -> Inputs<'_> {
        Inputs {
            ellipses: &self.ellipses,
            mixed: &self.mixed,
        }
    }

    /// The error bound of an edge once it is mapped out of the base disc.
    fn edge_error_under(&self, disc_map: &DiscMap) -> DVec2 {
        disc_map.map.matrix2.abs() * self.edge_error + disc_map.error_bound
    }

    /// The ellipses that were intersected, all of them, in their order. Half-planes are left out.
    pub fn ellipses(&self) -> &[Ellipse] {
        &self.ellipses
    }

    /// The boundary, counter-clockwise. Side `k` runs from corner `k` to the next.
    pub fn sides(&self) -> impl ExactSizeIterator<Item = Side> + Clone {
        (0..self.arcs.len() + self.edges.len()).map(|position| self.side(position))
    }

    fn side(&self, position: usize) -> Side {
        match self.edges.binary_search_by_key(&position, |it| it.position) {
            Ok(edge) => Side::Edge(self.edges[edge]),
            Err(edges_before) => Side::Arc(self.arcs[position - edges_before]),
        }
    }

    /// The curved sides, counter-clockwise. Without half-planes they are the whole boundary, and arc
    /// `k` runs from corner `k` to the next. With half-planes there may be none.
    pub fn arcs(&self) -> &[Arc] {
        &self.arcs
    }

    /// The corners by their angle around their mean. A region that is one whole ellipse has none.
    pub fn corners(&self) -> impl ExactSizeIterator<Item = DVec2> + Clone {
        self.corners
            .iter()
            .map(|&corner| self.base.from_disc(corner))
    }

    /// The ellipse that the region is, if it lies within all the others.
    pub fn as_ellipse(&self) -> Option<&Ellipse> {
        self.corners.is_empty().then(|| self.arcs[0].ellipse())
    }

    /// The area, in closed form: the polygon of the corners, and a segment for each arc.
    pub fn area(&self) -> f64 {
        match self.as_ellipse() {
            Some(ellipse) => ellipse.area(),
            None => {
                self.base.polygon_area(&self.corners)
                    + self.arcs.iter().map(Arc::segment_area).sum::<f64>()
            }
        }
    }

    /// Whether `point` is in the region. Takes time in proportion to the number of sides.
    pub fn contains(&self, point: DVec2) -> bool {
        self.arcs.iter().all(|arc| arc.ellipse().contains(point))
            && self
                .edges
                .iter()
                .all(|edge| edge.half_plane.contains(point))
    }

    /// The lower left and upper right corners of the smallest upright box around the region.
    pub fn bounding_box(&self) -> [DVec2; 2] {
        bounding_box(&self.arcs, &mut self.edges.iter().flat_map(Edge::ends))
    }
}
