//! What the caller says about an input, where the input itself does not.

use serde::Deserialize;
use vesica_scene::read::AngleUnit;

use super::layout::ToolLayout;
use crate::{AngleSense, AngleZero, Axes, Column, YAxis};

/// The choices of one import. All but `angles` and `confidence` concern only tables, where each
/// overrides what the layout or the header says.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Options {
    /// The unit of angles that state none. With `columns`, it also overrides a unit in the header.
    pub angles: Option<AngleUnit>,
    /// The share of a normal distribution that the ellipse of a covariance holds.
    pub confidence: Option<f64>,
    /// The tool whose names and conventions apply.
    pub layout: Option<&'static ToolLayout>,
    /// The meaning of every column of the table.
    pub columns: Option<Vec<Column>>,
    pub axes: Option<Axes>,
    pub angle_zero: Option<AngleZero>,
    pub angle_sense: Option<AngleSense>,
    pub y: Option<YAxis>,
    /// The first and the last row to read, numbered as in messages. Only the page's preview offers it.
    pub rows: Option<[usize; 2]>,
}

impl Options {
    /// Whether the caller has said how angles are measured.
    pub(crate) fn orients_angles(&self) -> bool {
        self.layout.is_some() || self.angle_zero.is_some() || self.angle_sense.is_some()
    }

    /// Whether one of the options that concern only tables is given.
    pub(crate) fn describes_table(&self) -> bool {
        self.orients_angles()
            || self.columns.is_some()
            || self.rows.is_some()
            || self.axes.is_some()
            || self.y.is_some()
    }
}
