//! The fields of one ellipse, gathered in any order and then converted to radii and degrees.

use std::fmt::Display;

use super::{AngleUnit, Collector, Field};
use crate::{Color, Error, SceneEllipse, Tex, bail};

/// The values read so far for one ellipse.
#[derive(Default)]
pub struct Record {
    numbers: [Option<f64>; Field::Angle as usize + 1],
    angle_unit: Option<AngleUnit>,
    pub label: String,
    pub tex: Tex,
    pub color: Option<Color>,
    pub locked: bool,
}

impl Record {
    pub fn get(&self, field: Field) -> Option<f64> {
        self.numbers[field as usize]
    }

    /// Stores a numeric field. Fails if the value is out of range, or the field is already set.
    pub fn set(&mut self, field: Field, value: f64, unit: Option<AngleUnit>) -> Result<(), Error> {
        let name = field.name();
        field.check(value)?;
        if unit.is_some() && field != Field::Angle {
            bail!("{name} must be a length, but is an angle");
        }
        if self.numbers[field as usize].replace(value).is_some() {
            bail!("{name} is given twice");
        }
        self.angle_unit = self.angle_unit.or(unit);
        Ok(())
    }

    pub fn has_size(&self) -> bool {
        let sizes = &self.numbers[Field::Rx as usize..=Field::Diameter as usize];
        sizes.iter().any(Option::is_some)
    }

    /// `[cx, cy]`, or the field that is missing.
    pub fn center(&self) -> Result<[f64; 2], Field> {
        self.pair(Field::Cx, Field::Cy)
    }

    /// `[rx, ry]` from the first complete size, or else the field that is missing.
    pub fn radii(&self) -> Result<[f64; 2], Field> {
        self.sizes().next().ok_or_else(|| {
            let lengths = self.get(Field::Width).or(self.get(Field::Height));
            match (self.get(Field::Rx), self.get(Field::Ry), lengths) {
                (Some(_), ..) => Field::Ry,
                (_, None, Some(_)) if self.get(Field::Width).is_some() => Field::Height,
                (_, None, Some(_)) => Field::Width,
                _ => Field::Rx,
            }
        })
    }

    /// The ellipse, or a field that is missing.
    pub fn finish(
        self,
        place: &dyn Display,
        collector: &mut Collector,
    ) -> Result<SceneEllipse, Field> {
        let ([cx, cy], [rx, ry]) = (self.center()?, self.radii()?);
        let is_incomplete = |a, b| self.get(a).is_some() != self.get(b).is_some();
        if self.sizes().any(|radii| radii != [rx, ry])
            || is_incomplete(Field::Rx, Field::Ry)
            || is_incomplete(Field::Width, Field::Height)
        {
            let what =
                "Skipped a second size (rx and ry come first, then width and height, then radius)";
            collector.warn(what, place);
        }
        let angle = collector.degrees(self.get(Field::Angle).unwrap_or(0.0), self.angle_unit);
        Ok(self.annotate(SceneEllipse::new(cx, cy, rx, ry, angle)))
    }

    /// Gives `ellipse` the label, formula, colour and lock of this record.
    pub fn annotate(self, ellipse: SceneEllipse) -> SceneEllipse {
        SceneEllipse {
            label: self.label,
            tex: self.tex,
            color: self.color,
            locked: self.locked,
            ..ellipse
        }
    }

    /// The semi-axes from each complete way of giving the size, in order of preference.
    fn sizes(&self) -> impl Iterator<Item = [f64; 2]> {
        [
            (Field::Rx, Field::Ry, 1.0),
            (Field::Width, Field::Height, 0.5),
            (Field::Radius, Field::Radius, 1.0),
            (Field::Diameter, Field::Diameter, 0.5),
        ]
        .into_iter()
        .filter_map(|(x, y, scale)| Some(self.pair(x, y).ok()?.map(|size| size * scale)))
    }

    fn pair(&self, x: Field, y: Field) -> Result<[f64; 2], Field> {
        Ok([self.get(x).ok_or(x)?, self.get(y).ok_or(y)?])
    }
}
