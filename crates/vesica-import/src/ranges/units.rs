//! Lengths in a table, converted where two titles state different units.

use vesica::DVec2;
use vesica_scene::{Error, read::Collector};

use super::{anchors::Place, sheet::Sheet};
use crate::table::row::Row;

impl Sheet<'_> {
    /// The length in a cell, in `unit` if both that and the column's own unit are known.
    pub fn length(
        &self,
        row: &Row,
        index: usize,
        unit: &str,
        collector: &mut Collector,
    ) -> Result<Option<f64>, Error> {
        let value = self.number(row, index, collector)?;
        match millimeters(&self.titles[index].unit).zip(millimeters(unit)) {
            Some((from, to)) if from != to => {
                let what = "Converted lengths to the unit of the anchors' x";
                collector.warn(what, &self.column(index));
                Ok(value.map(|it| it * from / to))
            }
            _ => Ok(value),
        }
    }

    /// The position and height in these columns. Only the height may be missing.
    pub fn place(
        &self,
        row: &Row,
        [x, y]: [usize; 2],
        z: Option<usize>,
        unit: &str,
        collector: &mut Collector,
    ) -> Result<Place, Error> {
        let mut length = |index| self.length(row, index, unit, collector);
        let mut required = |at| length(at)?.ok_or_else(|| self.mismatch(row, at, "a number"));
        let position = DVec2::new(required(x)?, required(y)?);
        let z = z.map(length).transpose()?.flatten();
        Ok(Place { position, z })
    }
}

fn millimeters(unit: &str) -> Option<f64> {
    Some(match unit {
        "mm" => 1.0,
        "cm" => 10.0,
        "m" => 1e3,
        "km" => 1e6,
        "in" => 25.4,
        "ft" => 304.8,
        _ => return None,
    })
}
