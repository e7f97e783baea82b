//! A list of ellipses and half-planes, as `python/vesica/_inputs.py` packs it.

use std::fmt::Display;

use pyo3::{FromPyObject, pybacked::PyBackedBytes};
use vesica::{DVec2, Ellipse, HalfPlane, Input};

use crate::{
    error::{BadValue, Result},
    shapes::Numbers,
};

/// Five doubles for each input, and the sorted indices of the half-planes. An ellipse is cx, cy, rx,
/// ry and degrees. A half-plane is its normal's x and y, its offset and two unused numbers.
#[derive(FromPyObject)]
pub struct Packed(PyBackedBytes, Vec<usize>);

impl Packed {
    /// `name` is what an error calls the list.
    pub fn inputs(&self, name: impl Display) -> Result<Vec<Input>> {
        let Self(_, half_planes) = self;
        let read = |(index, [x, y, third, fourth, fifth]): (usize, Numbers)| {
            let input = match half_planes.binary_search(&index) {
                Ok(_) => HalfPlane::new(DVec2::new(x, y), third).map(Input::from),
                Err(_) => Ellipse::from_degrees(x, y, third, fourth, fifth).map(Input::from),
            };
            input.map_err(|error| BadValue::at(format_args!("{name}[{index}]"), error))
        };
        self.rows().enumerate().map(read).collect()
    }

    /// As [`Packed::inputs`], but a half-plane is an error with this message.
    pub fn ellipses(&self, name: &str, refusal: &str) -> Result<Vec<Ellipse>> {
        let as_ellipse = |(index, input)| match input {
            Input::Ellipse(ellipse) => Ok(ellipse),
            Input::HalfPlane(_) => Err(BadValue::at(format_args!("{name}[{index}]"), refusal)),
        };
        self.inputs(name)?
            .into_iter()
            .enumerate()
            .map(as_ellipse)
            .collect()
    }

    /// The numbers that this ellipse was given as, if it is an input. Their angle may be past 180°.
    pub fn numbers_of(&self, ellipse: &Ellipse) -> Option<Numbers> {
        self.rows().find(|&[cx, cy, rx, ry, degrees]| {
            rx == ellipse.radii().x
                && Ellipse::from_degrees(cx, cy, rx, ry, degrees) == Ok(*ellipse)
        })
    }

    fn rows(&self) -> impl Iterator<Item = Numbers> {
        let (doubles, _) = self.0.as_chunks::<8>();
        let (rows, _) = doubles.as_chunks::<5>();
        rows.iter().map(|row| row.map(f64::from_ne_bytes))
    }
}
