//! Converts each row of a table to an ellipse.

use vesica_scene::{
    Error, SceneEllipse, bail, quoted,
    read::{
        AngleUnit, Collector, DecimalMark, Field, Number, Record, has_word, normalize_name, trim,
    },
    unescape_formula,
};

use super::{
    covariance::Covariance,
    doubt::{Choice, Doubt},
    marks,
    reading::Reading,
    row::{Row, elided, is_dash, is_dots, is_placeholder},
};
use crate::{AngleSense, AngleZero, Column, YAxis};

pub fn read_rows(reading: &Reading, collector: &mut Collector) -> Result<(), Doubt> {
    let table = reading.table;
    let converter = Converter::new(reading)?;
    let summaries = reading.layout.map_or("", |layout| layout.names.summaries);
    // The label of a summary stands first, or after the row's number.
    let is_summary = |row: &Row| {
        let mut labels = row.non_empty_cells().take(2);
        !summaries.is_empty() && labels.any(|cell| has_word(summaries, &normalize_name(cell)))
    };
    for (index, row) in table.body.iter().enumerate() {
        if row.is_elision() {
            return Err(elided().at(row.place()).into());
        } else if is_summary(row) {
            collector.warn("Skipped rows of statistics", row);
            continue;
        }
        match converter.ellipse(row, collector) {
            Ok(Some(ellipse)) => collector.push(ellipse)?,
            Ok(None) => collector.warn("Skipped rows whose size is 0 or missing", row),
            Err(error) if may_be_footer(&table.body, index) => {
                return Choice::Footer.because(error.to_string());
            }
            Err(error) => return Err(error.into()),
        }
    }
    Ok(())
}

/// Whether the rows from `start` on are few, and each starts with text and is unlike the first row.
fn may_be_footer(body: &[Row], start: usize) -> bool {
    const LONGEST: usize = 20;
    let (first, rest) = (&body[0], &body[start..]);
    let differs = |row: &Row| {
        !row.starts_with_number()
            && (first.starts_with_number()
                || row.count_numbers() < first.count_numbers()
                || row.is_statistic())
    };
    start > 0 && rest.len() <= LONGEST && rest.iter().all(differs)
}

/// What is worked out once for all the rows.
struct Converter<'r> {
    reading: &'r Reading<'r>,
    /// Each column that is read: its index, its meaning, and the field that it fills.
    columns: Vec<(usize, Column, Option<Field>)>,
    decimal_mark: Option<DecimalMark>,
    unit: Option<AngleUnit>,
    has_angle: bool,
    is_from_tool: bool,
    /// Set if the rows hold covariances.
    confidence: Option<f64>,
}

impl<'r> Converter<'r> {
    fn new(reading: &'r Reading<'r>) -> Result<Self, Error> {
        let (table, meanings) = (reading.table, &reading.meanings);
        if let (Some(index), Some(header)) = (meanings.position(Column::Angle), &table.header) {
            let title = &table.titles[index];
            if reading.overriding_unit().is_none() || title.has_other_angle_unit() {
                let place = table.cell(header, index);
                title.angle_unit().map_err(|error| error.at(place))?;
            }
        }
        let with_field = |(index, column)| (index, column, reading.field(index));
        Ok(Self {
            reading,
            columns: reading.columns().map(with_field).collect(),
            decimal_mark: marks::detect(reading),
            unit: reading.angle_unit(),
            has_angle: meanings.has(Column::Angle),
            is_from_tool: reading.is_from_tool(),
            confidence: reading.confidence.filter(|_| meanings.has_covariance()),
        })
    }

    /// `None` for a row in which a tool found no size.
    fn ellipse(&self, row: &Row, collector: &mut Collector) -> Result<Option<SceneEllipse>, Error> {
        self.check_width(row, collector)?;
        if self.is_from_tool && self.lacks_size(row) {
            return Ok(None);
        }
        let (record, covariance) = self.read_cells(row, collector)?;
        let conventions = self.reading.conventions;
        let is_flipped = conventions.y == YAxis::Down;
        let mut ellipse = if let Some(confidence) = self.confidence {
            let mean = record.center().map_err(|field| self.missing(field, row))?;
            let ellipse = covariance.ellipse(mean, confidence);
            let ellipse = ellipse.map_err(|error| error.at(row.place()))?;
            let mut ellipse = record.annotate(ellipse.into());
            if is_flipped {
                ellipse.angle = 0.0 - ellipse.angle;
            }
            ellipse
        } else {
            let (place, no_angle) = (row.place(), record.get(Field::Angle).is_none());
            let mut ellipse =
                (record.finish(&place, collector)).map_err(|field| self.missing(field, row))?;
            if no_angle && ellipse.rx != ellipse.ry && self.has_angle && self.reading.table.is_named
            {
                // Tools write every angle, so a gap in one of their tables is damage.
                if self.reading.layout.is_some() {
                    return Err(self.missing(Field::Angle, row));
                }
                collector.warn("Took a missing angle to be 0", &place);
            }
            if self.has_angle && conventions.angle_sense == AngleSense::Clockwise {
                ellipse.angle = 0.0 - ellipse.angle;
            }
            if self.has_angle && conventions.angle_zero == AngleZero::Y {
                ellipse.angle += 90.0;
            }
            ellipse
        };
        if is_flipped {
            // Subtracting keeps 0 from becoming −0.
            ellipse.cy = 0.0 - ellipse.cy;
        }
        Ok(Some(ellipse))
    }

    /// Whether the row is a speck, or a measurement that failed.
    fn lacks_size(&self, row: &Row) -> bool {
        // Devices report a range that failed as -1 or as infinite, too.
        let is_range = self.reading.layout.is_some_and(|it| it.id == "ranges");
        let is_void = |cell: &str| match Number::parse(cell).map(|it| it.value(DecimalMark::Point))
        {
            Some(size) => {
                size == 0.0 || size.is_nan() || (is_range && (size < 0.0 || size.is_infinite()))
            }
            // A formula that was never calculated has a size, which the file lacks.
            None => (is_placeholder(cell) && !cell.starts_with('=')) || is_dash(cell),
        };
        let sizes = self.columns.iter().filter(|it| it.1.is_size());
        let mut written = (sizes.map(|it| trim(row.cell(it.0))))
            .filter(|cell| !cell.is_empty())
            .peekable();
        // A row of one cell has another delimiter than the table, which is an error.
        self.confidence.is_none()
            && row.written > 1
            && (written.peek().is_none() || written.any(is_void))
    }

    fn read_cells(
        &self,
        row: &Row,
        collector: &mut Collector,
    ) -> Result<(Record, Covariance), Error> {
        let (mut record, mut covariance) = (Record::default(), Covariance::default());
        for &(index, column, field) in &self.columns {
            let place = self.reading.table.cell(row, index);
            let cell = row.cell(index);
            match field {
                Some(Field::Label) => record.label = unescape_formula(cell),
                Some(_) if trim(cell).is_empty() => {}
                Some(Field::Color) => match trim(cell).parse() {
                    Ok(color) => record.color = Some(color),
                    Err(_) => collector.warn("Skipped colours that are not #rrggbb", &quoted(cell)),
                },
                _ => {
                    let number =
                        read_number(cell, column, field).map_err(|error| error.at(place))?;
                    let value = marks::value(number, self.decimal_mark, &place, collector);
                    let unit = number
                        .unit
                        .or(self.unit.filter(|_| column == Column::Angle));
                    let stored = match field {
                        Some(field) => record.set(field, value, unit),
                        None => covariance.set(column, value),
                    };
                    stored.map_err(|error| error.at(place))?;
                }
            }
        }
        Ok((record, covariance))
    }

    /// The error for a row that lacks `field`, at the column where it belongs.
    fn missing(&self, field: Field, row: &Row) -> Error {
        let own = self.columns.iter().find(|c| c.2 == Some(field));
        match own.or(self.columns.iter().find(|c| c.1.is_size())) {
            Some(&(index, _, own)) => {
                let place = self.reading.table.cell(row, index);
                own.unwrap_or(field).missing().at(place)
            }
            None => field.missing().at(row.place()),
        }
    }

    /// Checks the number of cells against the header, since an extra or missing cell shifts values
    /// into the wrong columns.
    fn check_width(&self, row: &Row, collector: &mut Collector) -> Result<(), Error> {
        let table = self.reading.table;
        let (number, cells, width) = (row.number, row.cells.len(), table.titles.len());
        if table.header.is_none() || cells == width {
            return Ok(());
        }
        let space_delimited = table.delimiter == ' ';
        let last_number = self.columns.iter().rfind(|c| c.1.is_number());
        if cells > width && (space_delimited || Number::parse(row.cell(width)).is_some()) {
            bail!(
                "row {number} has {cells} values, but the header has {width}; put quotes around a value that holds the delimiter"
            );
        } else if cells > width {
            collector.warn("Skipped cells past the header's last column", &row.place());
        } else if space_delimited && last_number.is_some_and(|&(index, ..)| cells <= index) {
            bail!("row {number} has {cells} values, but the header has {width}");
        }
        Ok(())
    }
}

fn read_number(cell: &str, column: Column, field: Option<Field>) -> Result<Number, Error> {
    let name = || field.map_or(column.name(), Field::name);
    match Number::parse(cell) {
        Some(number) => Ok(number),
        None if is_dots(cell) => Err(elided()),
        None if trim(cell).is_empty() => bail!("{} is missing", name()),
        None => bail!("{} must be a number, but is {}", name(), quoted(cell)),
    }
}
