//! Regions and bounds, as dictionaries of the fields in `python/vesica/_results.py`.

use pyo3::{
    prelude::*,
    types::{PyBytes, PyDict, PyTuple},
};
use vesica::{Construction, DVec2, Intersection, Outcome, Region, Side};

use crate::shapes::numbers;

pub type Fields<'py> = Bound<'py, PyDict>;

pub fn intersection<'py>(py: Python<'py>, intersection: &Intersection) -> PyResult<Fields<'py>> {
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
        Intersection::Region(region) => add_region(&fields, region)?,
    }
    Ok(fields)
}

fn add_region(fields: &Fields, region: &Region) -> PyResult<()> {
    let arcs = (region.arcs().iter())
        .map(|it| (it.index(), it.start().to_degrees(), it.sweep().to_degrees()));
    let edges = (region.sides().enumerate())
        .filter(|(_, side)| matches!(side, Side::Edge(_)))
        .map(|(corner, side)| (side.index(), corner));
    fields.set_item("kind", "region")?;
    fields.set_item("area", region.area())?;
    fields.set_item("corners", points(fields.py(), region.corners()))?;
    fields.set_item("arcs", Vec::from_iter(arcs))?;
    fields.set_item("edges", Vec::from_iter(edges))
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
