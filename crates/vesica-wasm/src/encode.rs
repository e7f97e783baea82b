//! Regions and bounds, as flat arrays of numbers.
//!
//! A small scene takes microseconds, less than building its result one JavaScript object at a time
//! from here would. So results cross as one array, which `www/lib/decode.ts` reads in the same order.
//! A list is its length and then its items.

use vesica::{Bound, Construction, DVec2, Ellipse, Outcome};

/// The first number of an intersection or an outcome.
#[derive(Clone, Copy)]
enum Tag {
    Empty,
    Point,
    Region,
    Unbounded,
    Optimal,
    Polygon,
    Inscribed,
    Plain,
    Loops,
}

/// An intersection as `decodeIntersection` reads it.
pub(crate) fn intersection(intersection: vesica::Intersection) -> Vec<f64> {
    use vesica::Intersection;

    match intersection {
        Intersection::Empty { witnesses } => outcome(&Outcome::Empty { witnesses }),
        Intersection::Point(point) => outcome(&Outcome::Point(point)),
        Intersection::Region(region) => {
            let writer = Writer::new(Tag::Region);
            writer
                .boundary(region.area(), region.corners(), region.sides())
                .0
        }
    }
}

/// An intersection with outliers, as `decodeIntersection` reads it.
pub(crate) fn relaxed_intersection(found: vesica::RelaxedIntersection) -> Vec<f64> {
    let region = match found {
        vesica::RelaxedIntersection::Plain(plain) => return intersection(plain),
        vesica::RelaxedIntersection::Relaxed(region) => region,
    };
    let mut writer = Writer::new(Tag::Loops).numbers([region.area(), region.loops().len() as f64]);
    for it in region.loops() {
        writer = writer.boundary(it.area, it.corners(), it.sides.iter().copied());
    }
    writer.points(region.points().iter().copied()).0
}

/// A covariance intersection as `decodeCovarianceIntersection` reads it. It needs no tag.
pub(crate) fn covariance_intersection(
    fused: &vesica::CovarianceIntersection,
    inputs: &[f64],
) -> Vec<f64> {
    let weights = fused.weights.iter().map(|&weight| [weight]);
    Writer(Vec::new())
        .ellipse(&fused.ellipse, inputs)
        .list(weights)
        .0
}

/// An outcome as `decodeBound` reads it.
pub(crate) fn outcome(outcome: &Outcome) -> Vec<f64> {
    outcome_of_inputs(outcome, &[])
}

/// Like [`outcome`], for inputs that were given as five numbers each.
pub(crate) fn outcome_of_inputs(outcome: &Outcome, inputs: &[f64]) -> Vec<f64> {
    let writer = match outcome {
        Outcome::Empty { witnesses } => {
            Writer::new(Tag::Empty).list(witnesses.iter().map(|&index| [index as f64]))
        }
        Outcome::Point(point) => Writer::new(Tag::Point).numbers(point.to_array()),
        Outcome::Unbounded(_) => Writer::new(Tag::Unbounded),
        Outcome::Bounded(bound) => bounded(bound, inputs),
    };
    writer.0
}

fn bounded(bound: &Bound, inputs: &[f64]) -> Writer {
    let start = |tag| {
        Writer::new(tag)
            .ellipse(&bound.ellipse, inputs)
            .numbers([bound.ellipse.area(), bound.converged.into()])
    };
    match &bound.construction {
        Construction::Optimal(proof) => start(Tag::Optimal)
            .numbers([proof.lower_bound])
            .points(proof.contacts.iter().map(|contact| contact.point))
            .list(proof.contacts.iter().map(|contact| [contact.weight])),
        Construction::TangentPolygon(polygon) => {
            start(Tag::Polygon).points(polygon.vertices.iter().copied())
        }
        Construction::Ywcc16(polygon) => {
            start(Tag::Polygon).points(polygon.vertices.iter().copied())
        }
        Construction::Expanded { inscribed } => start(Tag::Inscribed).ellipse(inscribed, inputs),
        _ => start(Tag::Plain),
    }
}

struct Writer(Vec<f64>);

impl Writer {
    fn new(tag: Tag) -> Self {
        Self(Vec::with_capacity(64)).numbers([f64::from(tag as u8)])
    }

    fn numbers(mut self, numbers: impl IntoIterator<Item = f64>) -> Self {
        self.0.extend(numbers);
        self
    }

    /// An ellipse that is one of the inputs keeps that input's angle, which may be past 180°.
    fn ellipse(self, ellipse: &Ellipse, inputs: &[f64]) -> Self {
        let (center, radii) = (ellipse.center(), ellipse.radii());
        let given = inputs
            .as_chunks()
            .0
            .iter()
            .find(|&&[cx, cy, rx, ry, degrees]| {
                rx == radii.x && Ellipse::from_degrees(cx, cy, rx, ry, degrees) == Ok(*ellipse)
            });
        let degrees = given.map_or_else(|| ellipse.degrees(), |&[.., degrees]| degrees);
        self.numbers([center.x, center.y, radii.x, radii.y, degrees])
    }

    /// A closed chain of sides: its area, corners, arcs and edges.
    fn boundary(
        self,
        area: f64,
        corners: impl ExactSizeIterator<Item = DVec2>,
        sides: impl Iterator<Item = vesica::Side>,
    ) -> Self {
        let (mut arcs, mut edges) = (Vec::with_capacity(corners.len()), Vec::new());
        for (corner, side) in sides.enumerate() {
            let index = side.index() as f64;
            match side {
                vesica::Side::Arc(it) => {
                    arcs.push([index, it.start().to_degrees(), it.sweep().to_degrees()]);
                }
                vesica::Side::Edge(_) => edges.push([index, corner as f64]),
            }
        }
        (self.numbers([area]).points(corners))
            .list(arcs.into_iter())
            .list(edges.into_iter())
    }

    fn list<const N: usize>(self, items: impl ExactSizeIterator<Item = [f64; N]>) -> Self {
        self.numbers([items.len() as f64]).numbers(items.flatten())
    }

    fn points(self, points: impl ExactSizeIterator<Item = DVec2>) -> Self {
        self.list(points.map(|point| point.to_array()))
    }
}
