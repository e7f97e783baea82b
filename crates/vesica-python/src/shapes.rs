//! Single ellipses and half-planes.

use pyo3::prelude::*;
use vesica::{DMat2, DVec2, Ellipse, HalfPlane, Input};
use vesica_scene::{Form, Object, SceneEllipse, Terms, cut_kind};

use crate::error::{BadValue, Result};

/// An ellipse's cx, cy, rx, ry and degrees.
pub type Numbers = [f64; 5];
type Point = [f64; 2];
/// A matrix, row by row.
type Rows = [Point; 2];
/// A half-plane's unit normal and offset.
type Side = (Point, f64);

pub fn numbers(ellipse: Ellipse) -> Numbers {
    // Adding zero turns −0 into 0.
    SceneEllipse::from(ellipse).numbers().map(|it| it + 0.0)
}

fn read(numbers: Numbers) -> std::result::Result<Ellipse, vesica::Error> {
    SceneEllipse::from(numbers).to_ellipse()
}

fn matrix(rows: Rows) -> DMat2 {
    DMat2::from_cols_array_2d(&rows).transpose()
}

fn side(half_plane: HalfPlane) -> Side {
    let normal = half_plane.normal() + 0.0;
    (normal.into(), half_plane.offset() + 0.0)
}

#[pyfunction]
pub fn ellipse_area(ellipse: Numbers) -> Result<f64> {
    Ok(read(ellipse)?.area())
}

#[pyfunction]
pub fn ellipse_contains(ellipse: Numbers, point: Point) -> Result<bool> {
    Ok(read(ellipse)?.contains(point.into()))
}

#[pyfunction]
pub fn from_covariance(mean: Point, covariance: Rows, confidence: f64) -> Result<Numbers> {
    let ellipse = Ellipse::from_covariance(mean.into(), matrix(covariance), confidence)?;
    Ok(numbers(ellipse))
}

#[pyfunction]
pub fn to_covariance(ellipse: Numbers, confidence: f64) -> Result<(Point, Rows)> {
    let Terms { vector, matrix, .. } = Form::Covariance.terms(&read(ellipse)?, confidence)?;
    Ok((vector.into(), matrix.transpose().to_cols_array_2d()))
}

#[pyfunction]
pub fn transform(ellipse: Numbers, rows: Rows, offset: Point) -> Result<Numbers> {
    let image = read(ellipse)?.transform(matrix(rows), offset.into())?;
    Ok(numbers(image))
}

#[pyfunction]
pub fn sum(a: Numbers, b: Numbers) -> Result<Numbers> {
    let named = |name, numbers| read(numbers).map_err(|error| BadValue::at(name, error));
    Ok(numbers(named("a", a)?.sum(&named("b", b)?)?))
}

#[pyfunction]
pub fn half_plane(normal: Point, offset: f64) -> Result<Side> {
    Ok(side(HalfPlane::new(normal.into(), offset)?))
}

/// A point of the half-plane's line, and its slope, which is infinite if the line is vertical.
#[pyfunction]
pub fn boundary_line(normal: Point, offset: f64) -> Result<(Point, f64)> {
    let half_plane = HalfPlane::new(normal.into(), offset)?;
    let DVec2 { x, y } = half_plane.normal();
    Ok((Object::wall(half_plane)?.anchor().into(), -x / y))
}

#[pyfunction]
pub fn strip(center: Point, normal: Point, width: f64) -> Result<[Side; 2]> {
    Ok(HalfPlane::strip(center.into(), normal.into(), width)?.map(side))
}

/// The angles are in degrees.
#[pyfunction]
pub fn wedge(apex: Point, direction: f64, opening: f64) -> Result<[Side; 2]> {
    if !(0.0..180.0).contains(&opening) {
        return Err(BadValue::from(vesica::Error::Value {
            field: "opening",
            value: opening,
            expected: "0 or more, and less than 180 degrees",
        }));
    }
    Ok(HalfPlane::wedge(apex.into(), direction.to_radians(), opening.to_radians())?.map(side))
}

#[pyfunction]
pub fn polygon(vertices: Vec<Point>) -> Result<Vec<Side>> {
    let sides = HalfPlane::polygon(&Vec::from_iter(vertices.into_iter().map(DVec2::from)))?;
    Ok(sides.into_iter().map(side).collect())
}

/// `numbers` are those of [`Object::numbers`].
#[pyfunction]
pub fn cut_half_planes(kind: &str, numbers: Vec<f64>) -> Result<Vec<Side>> {
    let constraints = Object::new(cut_kind(kind)?, &numbers)?.constraints();
    let half_plane = |input| match input {
        Input::HalfPlane(it) => Some(side(it)),
        Input::Ellipse(_) => None,
    };
    Ok(constraints.into_iter().filter_map(half_plane).collect())
}
