//! How a table is to be read: the caller's options, else the layout's conventions, else what the
//! header says.

use vesica_scene::read::{AngleUnit, DecimalMark, Field, Number, trim};

use super::{
    bounding_box,
    layout::{Conventions, ToolLayout, VESICA},
    names::{Meanings, color_channels, find},
    options::Options,
    row::{Row, leading_rows},
    structure::Table,
    title::Title,
};
use crate::{
    AngleSense, AngleZero, Axes,
    Column::{self, *},
    YAxis,
};

pub struct Reading<'t> {
    pub table: &'t Table<'t>,
    pub options: &'t Options,
    pub meanings: Meanings,
    /// The layouts whose names fit, best first.
    pub fitting: Vec<&'static ToolLayout>,
    /// The layout in force.
    pub layout: Option<&'static ToolLayout>,
    pub conventions: Conventions,
    pub confidence: Option<f64>,
    /// A column that was set aside as the width of a bounding box.
    pub bounding_box: Option<usize>,
    /// A column that is taken for the angle although its conventions are unknown.
    pub unknown_angle: Option<usize>,
}

impl<'t> Reading<'t> {
    pub fn new(table: &'t Table<'t>, options: &'t Options) -> Self {
        let titles = &table.titles;
        let usual = if table.is_named {
            Meanings::by_title(titles)
        } else {
            by_position(table)
        };
        let (fitting, recognised) = match table.layout {
            Some(layout) => (vec![layout], Some(layout)),
            None => {
                let fitting = ToolLayout::fitting(titles, &usual);
                let mut certain = fitting.iter().copied().filter(|l| l.is_certain(titles));
                let only = certain.next().filter(|_| certain.next().is_none());
                (fitting, only)
            }
        };
        let layout = options.layout.or(recognised);
        let base = layout.map_or(VESICA, |layout| layout.conventions);
        // A chosen layout whose names do not fit still lends its conventions.
        let mut layouts = [layout, recognised].into_iter().flatten();
        let by_layout = layouts.find_map(|layout| layout.meanings(titles, &usual));
        let mut meanings = by_layout.unwrap_or_else(|| usual.clone());
        if options.layout.is_some() && meanings.has_axes() && !meanings.has(Angle) {
            meanings.assign(Angle, usual.position(Angle));
        }
        let mut reading = Self {
            table,
            options,
            meanings,
            fitting,
            layout,
            conventions: Conventions {
                axes: options.axes.or(base.axes),
                angles: options.angles.or(base.angles),
                angle_zero: options.angle_zero.unwrap_or(base.angle_zero),
                angle_sense: options.angle_sense.unwrap_or(base.angle_sense),
                y: options.y.unwrap_or(base.y),
            },
            confidence: options.confidence.or_else(|| stated_confidence(table)),
            bounding_box: None,
            unknown_angle: None,
        };
        match &options.columns {
            Some(columns) if columns.len() == titles.len() => {
                reading.meanings.0.clone_from(columns)
            }
            _ if table.is_named => reading.question_header(),
            _ => {}
        }
        reading
    }

    /// Sets aside a bounding box, and finds an angle under a name that is not known.
    fn question_header(&mut self) {
        let (table, meanings) = (self.table, &mut self.meanings);
        self.bounding_box = bounding_box::width_column(table, meanings);
        if self.bounding_box.is_some() {
            meanings.ignore(|column| matches!(column, Rx | Ry));
            meanings.fall_back_on_covariance(&table.titles);
        }
        let (Some(rx), Some(ry)) = (meanings.position(Rx), meanings.position(Ry)) else {
            return;
        };
        if table.body.iter().all(|row| row.cell(rx) == row.cell(ry)) {
            return;
        }
        if meanings.has(Angle) {
            // Where the centre is east and north, an angle may well be measured from north.
            let is_on_map = meanings
                .used(&table.titles)
                .any(|t| t.is("n north northing"));
            if is_on_map && self.layout.is_none() {
                self.unknown_angle = meanings.position(Angle);
            }
        } else {
            let found = ignored_angle(table, meanings);
            meanings.assign(Angle, found);
            self.unknown_angle = found;
        }
    }

    /// Whether another program wrote the table, as its names or the caller's choices show.
    pub fn is_from_tool(&self) -> bool {
        !self.fitting.is_empty()
            || self.table.titles.iter().any(Title::is_anchor)
            || self.options.describes_table()
    }

    /// The columns that are read, with their indices.
    pub fn columns(&self) -> impl Iterator<Item = (usize, Column)> {
        let columns = self.meanings.0.iter().copied().enumerate();
        columns.filter(|&(_, column)| column != Ignore)
    }

    /// Whether a column of sizes holds halves. `None` if nothing says.
    pub fn axes_of(&self, index: usize) -> Option<Axes> {
        self.conventions.axes.or(self.table.titles[index].axes())
    }

    /// Whether the sizes are halves. `None` if nothing says, or the columns differ.
    pub fn axes(&self) -> Option<Axes> {
        let sizes = self.columns().filter(|(_, column)| column.is_size());
        let mut axes = sizes.map(|(index, _)| self.axes_of(index));
        let first = axes.next().unwrap_or(self.conventions.axes)?;
        axes.all(|other| other == Some(first)).then_some(first)
    }

    /// The unit of the angles that state none themselves.
    pub fn angle_unit(&self) -> Option<AngleUnit> {
        let title = (self.meanings.position(Angle)).map(|index| &self.table.titles[index]);
        let stated = title.and_then(|title| title.angle_unit().ok()?);
        self.overriding_unit()
            .or(stated)
            .or(self.conventions.angles)
    }

    /// The caller's unit, if it counts for more than the header's.
    pub fn overriding_unit(&self) -> Option<AngleUnit> {
        self.options
            .angles
            .filter(|_| self.options.columns.is_some())
    }

    /// The field of a record that a column fills. `None` for a part of a covariance.
    pub fn field(&self, index: usize) -> Option<Field> {
        let size = |half, full| match self.axes_of(index) {
            Some(Axes::Full) => full,
            _ => half,
        };
        Some(match self.meanings.0[index] {
            Cx => Field::Cx,
            Cy => Field::Cy,
            Rx => size(Field::Rx, Field::Width),
            Ry => size(Field::Ry, Field::Height),
            Radius => size(Field::Radius, Field::Diameter),
            Angle => Field::Angle,
            Label => Field::Label,
            Color => Field::Color,
            _ => return None,
        })
    }

    /// The conventions in force, in words.
    pub fn describe(&self) -> String {
        let mut parts = Vec::new();
        if self.meanings.has_axes() {
            let full = self.axes() == Some(Axes::Full);
            parts.push(if full { "full axes" } else { "semi-axes" }.into());
        } else if self.meanings.has(Radius) {
            parts.push("a circle for each row".into());
        }
        if self.meanings.has(Angle) {
            let radians = self.angle_unit() == Some(AngleUnit::Radians);
            let unit = if radians { "radians" } else { "degrees" };
            let sense = match self.conventions.angle_sense {
                AngleSense::Clockwise => "clockwise",
                AngleSense::Counterclockwise => "counter-clockwise",
            };
            let zero = match self.conventions.angle_zero {
                AngleZero::X => "x",
                AngleZero::Y => "y",
            };
            parts.push(format!("{unit} {sense} from the {zero} axis"));
        }
        parts.push(match self.conventions.y {
            YAxis::Up => "y up".into(),
            YAxis::Down => "y down, so y was negated".into(),
        });
        parts.join(", ")
    }
}

/// `cx, cy, rx, ry, angle`, after any empty columns, index and label.
fn by_position(table: &Table) -> Meanings {
    let mut meanings = Meanings::ignoring(table.titles.len());
    let Some(first) = table.body.first() else {
        return meanings;
    };
    let indent = |row: &Row| row.cells.iter().take_while(|c| trim(c).is_empty()).count();
    let data = leading_rows(&table.body).iter().filter(|row| row.is_data());
    // Empty leading columns are skipped only while five cells remain. In a row of five, an empty
    // first cell is a missing cx.
    let indent = (data.map(indent).min().unwrap_or(0)).min(first.cells.len().saturating_sub(5));
    // Under numbered columns, those with no number are empty or hold the index.
    let is_unnumbered = |title: &&Title| title.key.is_empty() || title.is("unnamed0");
    let start = match table.header {
        Some(_) => table.titles.iter().take_while(is_unnumbered).count(),
        None => indent,
    };
    let numbers = (first.cells.iter().skip(start)).filter_map(|cell| Number::parse(cell));
    let has_label = Number::parse(first.cell(start)).is_none() && numbers.count() >= 5;
    let label = has_label.then_some(Label);
    let order = label.into_iter().chain([Cx, Cy, Rx, Ry, Angle]);
    for (meaning, column) in meanings.0.iter_mut().skip(start).zip(order) {
        *meaning = column;
    }
    meanings
}

/// An ignored column that has a number other than 0, and a title or a unit that suggests an angle.
pub fn ignored_angle(table: &Table, meanings: &Meanings) -> Option<usize> {
    let channels = color_channels(&table.titles);
    let suggests: Vec<bool> = table.titles.iter().map(Title::suggests_angle).collect();
    let is_angle = |index: usize, cell: &str| match Number::parse(cell) {
        Some(number) => {
            (suggests[index] || number.unit.is_some()) && number.value(DecimalMark::Point) != 0.0
        }
        // Digits that make no number may be a bearing such as `N 30°15' E`.
        None => {
            let digits = cell.trim_start_matches(['-', 'N', 'S', ' ']);
            suggests[index] && digits.starts_with(|c: char| c.is_ascii_digit())
        }
    };
    table.body.iter().find_map(|row| {
        let candidates = meanings
            .ignored()
            .take_while(|&index| index < row.cells.len());
        candidates
            .filter(|index| !channels.contains(index))
            .find(|&index| is_angle(index, row.cell(index)))
    })
}

/// The level in a `confidence` column, if every row has the same. Values that differ are more
/// likely a detector's scores.
fn stated_confidence(table: &Table) -> Option<f64> {
    let index = find(&table.titles, "confidencelevel confidence")?;
    let mut cells = table.body.iter().map(|row| row.cell(index));
    let first = cells.next()?;
    let (digits, scale) = first
        .strip_suffix('%')
        .map_or((first, 1.0), |digits| (digits, 100.0));
    let level = Number::parse(digits)?.value(DecimalMark::Point) / scale;
    (level > 0.0 && level < 1.0 && cells.all(|cell| cell == first)).then_some(level)
}
