//! The layouts that other tools write: their names for columns, and their conventions.

use serde::{Deserialize, Deserializer, Serialize, de};
use vesica_scene::read::{AngleUnit, Field, has_word};

use super::{
    names::{Meanings, find},
    title::Title,
};
use crate::{AngleSense, AngleZero, Axes, Column, YAxis};

/// One tool's way of writing ellipses. A list of names is separated by spaces, in lower case and
/// without punctuation, with the preferred name first.
#[derive(Debug, Serialize)]
pub struct ToolLayout {
    pub id: &'static str,
    pub title: &'static str,
    #[serde(skip)]
    pub(super) names: Names,
    #[serde(skip)]
    pub(super) conventions: Conventions,
}

#[derive(Debug)]
pub(super) struct Names {
    /// Each way to give x and y.
    centers: &'static [[&'static str; 2]],
    /// Each way to give rx, ry and the angle, or else a radius.
    shapes: &'static [&'static [&'static str]],
    label: &'static str,
    /// Titles that point to this tool. One with a capital must be spelled just so, and `_` stands
    /// for a first column with no title.
    evidence: &'static str,
    /// How many of those a header needs before the layout is taken without asking.
    evidence_needed: usize,
    /// Titles that rule the layout out.
    unless: &'static str,
    /// The labels of the rows of statistics that the tool adds below a table.
    pub summaries: &'static str,
}

/// `None` leaves the matter to the header.
#[derive(Clone, Copy, Debug)]
pub struct Conventions {
    pub axes: Option<Axes>,
    pub angles: Option<AngleUnit>,
    pub angle_zero: AngleZero,
    pub angle_sense: AngleSense,
    pub y: YAxis,
}

/// In place of a list of names: the column that [`Meanings::by_title`] finds.
const USUAL: &str = "";

/// For a layout that is recognised by its syntax, and read by position.
const NO_NAMES: Names = Names {
    centers: &[],
    shapes: &[],
    label: USUAL,
    evidence: "",
    evidence_needed: 1,
    unless: "",
    summaries: "",
};

pub(super) const VESICA: Conventions = Conventions {
    axes: None,
    angles: None,
    angle_zero: AngleZero::X,
    angle_sense: AngleSense::Counterclockwise,
    y: YAxis::Up,
};

const IMAGE: Conventions = Conventions {
    axes: Some(Axes::Full),
    angles: Some(AngleUnit::Degrees),
    y: YAxis::Down,
    ..VESICA
};

#[rustfmt::skip]
static LAYOUTS: [ToolLayout; 8] = [
    ToolLayout {
        id: "imagej",
        title: "ImageJ",
        names: Names {
            centers: &[["x", "y"], ["xm", "ym"]],
            shapes: &[&["major", "minor", "angle"]],
            evidence: "_ Major area mean stddev xm ym perim bx by circ feret minferet intden \
                rawintden ar round solidity slice",
            evidence_needed: 2,
            summaries: "mean sd min max",
            ..NO_NAMES
        },
        conventions: IMAGE,
    },
    ToolLayout {
        id: "matlab",
        title: "MATLAB regionprops",
        names: Names {
            centers: &[["centroid1", "centroid2"], ["weightedcentroid1", "weightedcentroid2"], [USUAL; 2]],
            shapes: &[&["majoraxislength", "minoraxislength", "orientation"]],
            evidence: "centroid2 weightedcentroid2",
            unless: "centroid0 weightedcentroid0 centroid3",
            ..NO_NAMES
        },
        conventions: IMAGE,
    },
    ToolLayout {
        id: "scikit-image",
        title: "scikit-image regionprops",
        names: Names {
            // The first coordinate is the row.
            centers: &[
                ["centroid1", "centroid0"],
                ["centroidweighted1 weightedcentroid1", "centroidweighted0 weightedcentroid0"],
                [USUAL; 2],
            ],
            shapes: &[&["axismajorlength majoraxislength", "axisminorlength minoraxislength", "orientation"]],
            evidence: "centroid0 centroidweighted0 weightedcentroid0 axismajorlength",
            unless: "centroid2 centroidweighted2 weightedcentroid2",
            ..NO_NAMES
        },
        conventions: Conventions { angles: Some(AngleUnit::Radians), angle_zero: AngleZero::Y, ..IMAGE },
    },
    ToolLayout {
        id: "opencv",
        title: "OpenCV",
        names: NO_NAMES,
        conventions: Conventions { angle_sense: AngleSense::Clockwise, ..IMAGE },
    },
    ToolLayout {
        id: "sextractor",
        title: "SExtractor",
        names: Names {
            centers: &[["ximage ximagedbl", "yimage yimagedbl"], ["xwinimage", "ywinimage"]],
            shapes: &[
                &["aimage", "bimage", "thetaimage"],
                &["awinimage", "bwinimage", "thetawinimage"],
            ],
            evidence_needed: 0,
            ..NO_NAMES
        },
        conventions: Conventions { axes: Some(Axes::Half), y: YAxis::Up, ..IMAGE },
    },
    ToolLayout {
        id: "survey",
        title: "a survey, with azimuths from north",
        names: Names {
            centers: &[[USUAL; 2]],
            shapes: &[&[USUAL, USUAL, AZIMUTH]],
            label: "station point",
            evidence: AZIMUTH,
            unless: "angle theta θ rotation rotationangle rot orientation phi φ",
            ..NO_NAMES
        },
        conventions: Conventions { angle_zero: AngleZero::Y, angle_sense: AngleSense::Clockwise, ..VESICA },
    },
    ToolLayout {
        id: "ranges",
        title: "anchors with ranges",
        names: Names {
            centers: &[["anchorx beaconx", "anchory beacony"], [USUAL; 2]],
            shapes: &[&["range measuredrange distance dist"]],
            label: "anchor anchorid beacon beaconid",
            evidence: "range measuredrange anchor anchorid anchorx beacon beaconid beaconx",
            ..NO_NAMES
        },
        conventions: VESICA,
    },
    ToolLayout { id: "pandas", title: "pandas, with numbered columns", names: NO_NAMES, conventions: VESICA },
];

const AZIMUTH: &str = "azimuthofmajoraxis majoraxisazimuth majorazimuth semimajorazimuth \
    ellipseazimuth azimuth azimut azim az bearing";

/// The variables that MATLAB prints under one title, with their numbers of columns.
pub(super) const WIDE_VARIABLES: [(&str, usize); 3] =
    [("centroid", 2), ("weightedcentroid", 2), ("boundingbox", 4)];

impl ToolLayout {
    /// The layout with this id.
    pub fn named(id: &str) -> Option<&'static Self> {
        LAYOUTS.iter().find(|layout| layout.id == id)
    }

    /// The layouts whose names the header has, the certain ones first.
    pub(super) fn fitting(titles: &[Title], usual: &Meanings) -> Vec<&'static Self> {
        let fits = |layout: &&Self| {
            let meanings = layout.meanings(titles, usual);
            let lacks_angle = meanings
                .as_ref()
                .is_some_and(|m| m.has_axes() && !m.has(Column::Angle));
            meanings.is_some_and(|meanings| !overrules(&meanings, usual, titles))
                && find(titles, layout.names.unless).is_none()
                && (!lacks_angle || layout.is_certain(titles))
        };
        let mut layouts: Vec<_> = LAYOUTS.iter().filter(fits).collect();
        layouts.sort_by_key(|layout| !layout.is_certain(titles));
        layouts
    }

    /// Whether the header has enough that only this tool writes.
    pub(super) fn is_certain(&self, titles: &[Title]) -> bool {
        let evidence = self.names.evidence;
        let points_here = |title: &&Title| {
            title.is(evidence) || (!title.key.is_empty() && has_word(evidence, &title.text))
        };
        let untitled = has_word(evidence, "_") && titles.first().is_some_and(|t| t.key.is_empty());
        titles.iter().filter(points_here).count() + usize::from(untitled)
            >= self.names.evidence_needed
    }

    /// What the columns mean in this layout, or `None` if it finds no centre or no size.
    pub(super) fn meanings(&self, titles: &[Title], usual: &Meanings) -> Option<Meanings> {
        use Column::*;
        let locate = |names: &[&str], columns: &[Column]| -> Option<Vec<(Column, usize)>> {
            let index = |names, column| match names {
                USUAL => usual.position(column),
                _ => find(titles, names),
            };
            let pairs = names.iter().zip(columns);
            pairs
                .map(|(&names, &column)| Some((column, index(names, column)?)))
                .collect()
        };
        let shape = |axes: &[Column]| {
            let columns = |names: &[&str]| if names.len() == 1 { &[Radius] } else { axes };
            self.names
                .shapes
                .iter()
                .find_map(|names| locate(names, columns(names)))
        };
        let center = self
            .names
            .centers
            .iter()
            .find_map(|names| locate(names, &[Cx, Cy]))?;
        let shape = shape(&[Rx, Ry, Angle]).or_else(|| shape(&[Rx, Ry]))?;

        let mut meanings = usual.clone();
        meanings.ignore(Column::is_number);
        if !meanings.has(Label) {
            meanings.assign(Label, find(titles, self.names.label));
        }
        for (column, index) in center.into_iter().chain(shape) {
            meanings.0[index] = column;
        }
        Some(meanings)
    }
}

/// Whether a layout's meanings would set aside a size that the header states more plainly: `rx`
/// beside `Major`, or any size beside `range`.
fn overrules(layout: &Meanings, usual: &Meanings, titles: &[Title]) -> bool {
    let has_semi_axes = |m: &Meanings| m.used(titles).any(|t| t.field() == Some(Field::Rx));
    usual.missing().is_none()
        && (!layout.has_axes()
            || (usual.has_axes() && has_semi_axes(usual) && !has_semi_axes(layout)))
}

impl<'de> Deserialize<'de> for &'static ToolLayout {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let id = String::deserialize(deserializer)?;
        ToolLayout::named(&id)
            .ok_or_else(|| de::Error::custom(format!("there is no layout {id:?}")))
    }
}
