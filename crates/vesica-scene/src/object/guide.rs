//! Guides: ellipses and paths that are drawn and labelled, but take no part in the geometry.

use vesica::{DVec2, MAX_LENGTH};

use super::{
    ellipse::{ELLIPSE, SceneEllipse},
    kind::{List, ObjectKind},
    outline::Outline,
};
use crate::{Error, bail, quoted};

/// The most points in a path.
pub const MAX_PATH_POINTS: usize = 1000;

const EXPLANATION: &str = "A guide is drawn, and does not change the region.";

/// Files and attributes call it "ellipse": see [`guide_kind`].
pub static GUIDE_ELLIPSE: ObjectKind = ObjectKind {
    name: "guide",
    list: List::Guides,
    constraints: |numbers| SceneEllipse::from(numbers).to_ellipse().map(|_| Vec::new()),
    creation: None,
    symbol: None,
    icon: "M3 13.6a8 5-20 0 1 1.8-5.9M8 5.8a8 5-20 0 1 6-.8M17 6.4a8 5-20 0 1-1.8 5.9M12 14.2a8 5-20 0 1-6 .8",
    explanation: EXPLANATION,
    ..ELLIPSE
};

/// It has a [`Polyline`] in place of numbers, which also gives its outline.
pub static PATH: ObjectKind = ObjectKind {
    name: "path",
    list: List::Guides,
    fields: &[],
    constraints: |_| Ok(Vec::new()),
    outline: |_| Outline::Point(DVec2::ZERO),
    size_handles: |_, _| Vec::new(),
    creation: None,
    symbol: None,
    icon: "M3 15 8 5l4 8 5-7",
    explanation: EXPLANATION,
    brief: "",
};

/// The kind of guide that a file or an attribute names, in any letter case.
pub(crate) fn guide_kind(name: &str) -> Result<&'static ObjectKind, Error> {
    match name.to_ascii_lowercase().as_str() {
        "ellipse" => Ok(&GUIDE_ELLIPSE),
        "path" => Ok(&PATH),
        _ => bail!("kind must be ellipse or path, but is {}", quoted(name)),
    }
}

/// Points that straight segments join in order.
#[derive(Clone, Debug, PartialEq)]
pub struct Polyline {
    points: Vec<DVec2>,
    /// Whether a segment leads from the last point back to the first.
    pub closed: bool,
}

impl Polyline {
    /// # Errors
    /// If there are fewer than 2 points or more than [`MAX_PATH_POINTS`], or one is out of range.
    pub fn new(points: Vec<DVec2>, closed: bool) -> Result<Self, Error> {
        Self::check_count(points.len())?;
        let is_in_range = |point: &DVec2| point.abs().cmple(DVec2::splat(MAX_LENGTH)).all();
        if let Some(index) = points.iter().position(|it| !is_in_range(it)) {
            let number = index + 1;
            bail!("point {number}: x and y must be finite numbers from -1e50 to 1e50");
        }
        Ok(Self { points, closed })
    }

    pub(crate) fn check_count(count: usize) -> Result<(), Error> {
        if !(2..=MAX_PATH_POINTS).contains(&count) {
            bail!("a path takes from 2 to 1,000 points, but has {count}");
        }
        Ok(())
    }

    /// There are at least two.
    pub fn points(&self) -> &[DVec2] {
        &self.points
    }

    /// The two ends of each segment.
    pub fn segments(&self) -> impl Iterator<Item = [DVec2; 2]> {
        let (points, count) = (&self.points, self.points.len());
        let starts = 0..count - usize::from(!self.closed);
        starts.map(move |start| [points[start], points[(start + 1) % count]])
    }
}
