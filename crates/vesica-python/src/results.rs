//! Regions and bounds, as dictionaries of the fields in `python/vesica/_results.py`.

use pyo3::{
    prelude::*,
    types::{PyBytes, PyDict, PyTuple},
};
use vesica::{Construction, DVec2, Intersection, Outcome, RelaxedIntersection, Side};

use crate::shapes::numbers;

pub type Fields<'py> = Bound<'py, PyDict>;

/// Only a result with outliers has `loops` and `points`.
pub fn relaxed_intersection<'py>(
    py: Python<'py>,
    found: &RelaxedIntersection,
    has_outliers: bool,
) -> PyResult<Fields<'py>> {
    let (fields, loops, isolated) = match found {
        RelaxedIntersection::Plain(plain) if !has_outliers => return intersection(py, plain),
        RelaxedIntersection::Plain(plain @ Intersection::Point(point)) => (
            intersection(py, plain)?,
            &[][..],
            std::slice::from_ref(point),
        ),
        RelaxedIntersection::Plain(plain) => (intersection(py, plain)?, &[][..], &[][..]),
        RelaxedIntersection::Relaxed(region) => {
            let fields = PyDict::new(py);
            fields.set_item("kind", "region")?;
            fields.set_item("area", region.area())?;
            (fields, region.loops(), region.points())
        }
    };
    let loop_fields = |it: &vesica::Loop| {
        let fields = PyDict::new(py);
        add_boundary(&fields, it.area, it.corners(), it.sides.iter().copied()).map(|()| fields)
    };
    fields.set_item(
        "loops",
        loops
            .iter()
            .map(loop_fields)
            .collect::<PyResult<Vec<_>>>()?,
    )?;
    fields.set_item("points", points(py, isolated.iter().copied()))?;
    Ok(fields)
}

fn intersection<'py>(py: Python<'py>, intersection: &Intersection) -> PyResult<Fields<'py>> {
    let fields = PyDict::new(py);
    match intersection {
        Intersection::Empty { witnesses } => {
            fields.set_item("kind", "empty")?;
            fields.set_item("witnesses", PyTuple::new(py, witnesses)?)?;
        }
        Intersection::Point(point) => {
            fields.set_item("kind", "point")?;
            fields.set_item("point", (point.x, point.y))?;
        }
        Intersection::Region(region) => {
            fields.set_item("kind", "region")?;
            add_boundary(&fields, region.area(), region.corners(), region.sides())?;
        }
    }
    Ok(fields)
}

/// A closed chain of sides.
fn add_boundary(
    fields: &Fields,
    area: f64,
    corners: impl Iterator<Item = DVec2>,
    sides: impl Iterator<Item = Side>,
) -> PyResult<()> {
    let (mut arcs, mut edges) = (Vec::new(), Vec::new());
    for (corner, side) in sides.enumerate() {
        match side {
            Side::Arc(it) => {
                arcs.push((it.index(), it.start().to_degrees(), it.sweep().to_degrees()))
            }
            Side::Edge(it) => edges.push((it.index(), corner)),
        }
    }
    fields.set_item("area", area)?;
    fields.set_item("corners", points(fields.py(), corners))?;
    fields.set_item("arcs", arcs)?;
    fields.set_item("edges", edges)
}

pub fn outcome<'py>(py: Python<'py>, outcome: &Outcome) -> PyResult<Fields<'py>> {
    let fields = PyDict::new(py);
    match outcome {
        Outcome::Empty { witnesses } => {
            fields.set_item("status", "empty")?;
            fields.set_item("witnesses", PyTuple::new(py, witnesses)?)?;
        }
        Outcome::Point(point) => {
            fields.set_item("status", "point")?;
            fields.set_item("point", (point.x, point.y))?;
        }
        Outcome::Unbounded(_) => fields.set_item("status", "unbounded")?,
        Outcome::Bounded(bound) => add_bound(&fields, bound)?,
    }
    Ok(fields)
}

fn add_bound(fields: &Fields, bound: &vesica::Bound) -> PyResult<()> {
    let py = fields.py();
    let add_polygon =
        |vertices: &[DVec2]| fields.set_item("polygon", points(py, vertices.iter().copied()));
    fields.set_item("status", "bounded")?;
    fields.set_item("ellipse", numbers(bound.ellipse))?;
    fields.set_item("area", bound.ellipse.area())?;
    fields.set_item("converged", bound.converged)?;
    match &bound.construction {
        Construction::Optimal(proof) => {
            let contacts = proof.contacts.iter();
            fields.set_item("lower_bound", proof.lower_bound)?;
            fields.set_item("contacts", points(py, contacts.clone().map(|it| it.point)))?;
            fields.set_item("weights", doubles(py, contacts.map(|it| it.weight)))
        }
        Construction::TangentPolygon(polygon) => add_polygon(&polygon.vertices),
        Construction::Ywcc16(polygon) => add_polygon(&polygon.vertices),
        Construction::Expanded { inscribed } => fields.set_item("inscribed", numbers(*inscribed)),
        _ => Ok(()),
    }
}

/// The x and y of each point, as [`doubles`].
pub fn points(py: Python, points: impl IntoIterator<Item = DVec2>) -> Bound<PyBytes> {
    doubles(py, points.into_iter().flat_map(|point| point.to_array()))
}

/// The memory of an array, for `numpy.frombuffer`.
pub fn doubles(py: Python, numbers: impl IntoIterator<Item = f64>) -> Bound<PyBytes> {
    let bytes = Vec::from_iter(numbers.into_iter().map(f64::to_ne_bytes));
    PyBytes::new(py, bytes.as_flattened())
}
