//! A table as a preview shows it: its first rows, the choices in force, and what they give.

use serde::{Serialize, Serializer};
use vesica_scene::{
    Error, Scene, SceneEllipse,
    read::{AngleUnit, Collector, too_many_ellipses},
};

use super::{
    assumptions::{assumptions, cautions},
    checks, convert,
    doubt::Doubt,
    layout::ToolLayout,
    options::Options,
    reading::Reading,
    row::Row,
    structure::Table,
    title::Title,
};
use crate::{AngleSense, AngleZero, Axes, Column, YAxis};

const SHOWN_ROWS: usize = 5;
const SHOWN_ELLIPSES: usize = 200;

/// What [`inspect`](crate::inspect) finds.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Inspection {
    /// The columns' titles as written, with any unit from a row of units.
    pub header: Option<Vec<String>>,
    /// The first rows of data as written, each with a cell for every column.
    pub rows: Vec<Vec<String>>,
    /// The last row likewise, if it is not among those.
    pub last_row: Option<Vec<String>>,
    /// The numbers that messages give to `rows`, and then to `last_row`.
    pub row_numbers: Vec<usize>,
    pub row_count: usize,
    /// Whether the table has the documented names or order, with nothing assumed.
    pub plain: bool,
    /// The layouts whose names fit, best first.
    pub layouts: Vec<&'static ToolLayout>,
    /// The id of the layout in force.
    pub layout: Option<&'static str>,
    pub choices: Choices,
    /// The first ellipses. There are none if there is a problem.
    #[serde(rename = "scene", serialize_with = "as_scene_json")]
    pub ellipses: Vec<SceneEllipse>,
    /// Why the table cannot be read yet, in words that name no option.
    pub problem: Option<String>,
    /// Signs that the choices are wrong, although they give ellipses.
    pub cautions: Vec<String>,
}

/// What is in force. As [`Options`], these give the same reading.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Choices {
    pub columns: Vec<Column>,
    pub axes: Option<Axes>,
    pub angles: AngleUnit,
    pub angle_zero: AngleZero,
    pub angle_sense: AngleSense,
    pub y: YAxis,
    pub confidence: Option<f64>,
}

/// `None` if the text has no rows of data.
pub fn inspect(text: &str, options: &Options) -> Result<Option<Inspection>, Error> {
    let mut collector = Collector::new(options.angles);
    let table = Table::parse(text, options, &mut collector)?;
    let row_count = table.body.len();
    if row_count == 0 {
        return Ok(None);
    } else if row_count > vesica::MAX_ELLIPSES {
        return Err(too_many_ellipses());
    }
    let reading = Reading::new(&table, options);
    let import = match checks::check(&reading)? {
        Some(doubt) => Err(doubt),
        None => {
            convert::read_rows(&reading, &mut collector).and_then(|()| Ok(collector.finish(None)?))
        }
    };
    let plain = !import.as_ref().is_err_and(Doubt::has_choice)
        && !options.describes_table()
        && !reading.meanings.has_covariance()
        && assumptions(&reading).is_empty()
        && !import
            .as_ref()
            .is_ok_and(|import| import.looks_like_radians);
    let (mut ellipses, problem) = match import {
        Ok(import) => (import.scene.ellipses, None),
        Err(doubt) => (Vec::new(), Some(doubt.prompt())),
    };
    ellipses.truncate(SHOWN_ELLIPSES);
    let cells = |row: &Row| {
        (0..table.titles.len())
            .map(|index| row.cell(index).into())
            .collect()
    };
    let titles = table.titles.iter().map(Title::with_unit);
    let (first_rows, rest) = table.body.split_at(row_count.min(SHOWN_ROWS));
    Ok(Some(Inspection {
        header: table.header.is_some().then(|| titles.collect()),
        rows: first_rows.iter().map(cells).collect(),
        last_row: rest.last().map(cells),
        row_numbers: (first_rows.iter().chain(rest.last()))
            .map(|row| row.number)
            .collect(),
        row_count,
        plain,
        layout: reading.layout.map(|layout| layout.id),
        choices: Choices::of(&reading),
        cautions: cautions(&reading),
        layouts: reading.fitting,
        ellipses,
        problem,
    }))
}

impl Choices {
    fn of(reading: &Reading) -> Self {
        Self {
            columns: reading.meanings.0.clone(),
            axes: reading.axes(),
            angles: reading.angle_unit().unwrap_or(AngleUnit::Degrees),
            angle_zero: reading.conventions.angle_zero,
            angle_sense: reading.conventions.angle_sense,
            y: reading.conventions.y,
            confidence: reading.confidence,
        }
    }
}

/// Ellipses cross to JavaScript as the JSON of a scene, as they do everywhere else.
fn as_scene_json<S: Serializer>(ellipses: &[SceneEllipse], to: S) -> Result<S::Ok, S::Error> {
    to.serialize_str(&Scene::from(ellipses.to_vec()).to_json())
}
