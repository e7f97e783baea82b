//! What the module of each kind of object provides.

use std::fmt;

use serde::{Deserialize, Serialize};
use vesica::{DVec2, Input, MAX_ELLIPSES, MAX_LENGTH};

use super::{guide::GUIDE_ELLIPSE, outline::Outline};
use crate::{Error, bail};

/// An object's numbers, in the order of its kind's fields, and then zeros.
pub type Numbers = [f64; 5];

/// All that is particular to one kind of object.
pub struct ObjectKind {
    /// The name in files and attributes.
    pub name: &'static str,
    /// The list of a scene that holds objects of this kind.
    pub list: List,
    /// Its numbers. The first two are the x and y of its anchor, which a move changes. A path has none.
    pub fields: &'static [ObjectField],
    /// What it adds to the intersection. Fails if a size is out of range.
    pub(super) constraints: fn(Numbers) -> Result<Vec<Input>, vesica::Error>,
    pub(super) outline: fn(Numbers) -> Outline,
    /// See [`Object::size_handles`](super::Object::size_handles).
    pub(super) size_handles: fn(Numbers, f64) -> Vec<SizeHandle>,
    /// `None` if the editor has no command that adds one.
    pub creation: Option<Creation>,

    /// With a symbol, default names are like "E₁". Without one, they are like "Wall 1".
    pub symbol: Option<char>,
    /// An SVG path on a grid of 20 by 20, to be stroked.
    pub icon: &'static str,
    /// A sentence above its fields in the page's editor; empty for none.
    pub explanation: &'static str,
    /// A few words for its row in a list. `{name}` stands for the value of that field.
    pub brief: &'static str,
}

/// One of a scene's lists of objects.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum List {
    Ellipses,
    /// The objects that are made of half-planes.
    Cuts,
    /// Marked points, which take no part in the geometry.
    Points,
    /// Ellipses and paths that take no part in it either.
    Guides,
}

/// One named number of an object.
#[derive(Clone, Copy)]
pub struct ObjectField {
    /// The key in JSON, and the name in messages.
    pub name: &'static str,
    /// The words beside it in the page's editor.
    pub label: &'static str,
    pub quantity: Quantity,
}

/// What a field measures, which decides how a drag or a key changes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Coordinate,
    /// The object's direction, in degrees counter-clockwise.
    Angle,
    /// A positive length from the middle to an edge.
    Radius,
    /// A length from one edge to the other, which may be 0.
    Width,
    /// The degrees from one edge to the other, above 0 and below 180.
    Opening,
}

/// A handle on an edge, which changes a radius, a width or an opening.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SizeHandle {
    /// The position of that number among the kind's fields.
    pub field: usize,
    /// The unit vector in which the size grows, for the object at an angle of 0.
    pub outward: DVec2,
    /// From the point that the object turns around to the handle.
    pub offset: DVec2,
}

/// How the editor adds an object of a kind.
pub struct Creation {
    /// The letter of the key that adds one.
    pub key: char,
    /// What it is for, in a few words for its button's tooltip; empty for none.
    pub purpose: &'static str,
    /// The numbers of one at an angle of 0 that contains the origin, and suits a window that reaches
    /// 1 from there.
    pub numbers: &'static [f64],
}

impl ObjectKind {
    /// The position among its fields of the first one that measures `quantity`.
    pub fn position_of(&self, quantity: Quantity) -> Option<usize> {
        self.fields.iter().position(|it| it.quantity == quantity)
    }

    /// Its name with "a" or "an" before it.
    pub fn with_article(&self) -> String {
        let has_vowel = self.name.starts_with(['a', 'e', 'i', 'o', 'u']);
        [if has_vowel { "an " } else { "a " }, self.name].concat()
    }

    /// What stands before its numbers in an attribute, and under `kind` in JSON. `None` if its list
    /// holds no other kind.
    pub fn tag(&self) -> Option<&'static str> {
        match self.list {
            List::Ellipses | List::Points => None,
            _ if self == &GUIDE_ELLIPSE => Some("ellipse"),
            List::Cuts | List::Guides => Some(self.name),
        }
    }

    pub(super) fn checked(&self, given: &[f64]) -> Result<Numbers, Error> {
        if self.fields.is_empty() {
            bail!("{} takes a list of points", self.with_article());
        }
        if given.len() != self.fields.len() {
            let count = ["two", "three", "four", "five"][self.fields.len() - 2];
            let names = Vec::from_iter(self.fields.iter().map(|it| it.name)).join(" ");
            bail!("{} takes {count} numbers: {names}", self.with_article());
        }
        let mut numbers = Numbers::default();
        for ((field, &value), number) in self.fields.iter().zip(given).zip(&mut numbers) {
            *number = field.checked(value)?;
        }
        (self.constraints)(numbers)?;
        Ok(numbers)
    }
}

impl PartialEq for ObjectKind {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for ObjectKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name)
    }
}

impl List {
    /// In the order of the rows of the page's list.
    pub const ALL: [Self; 4] = [Self::Ellipses, Self::Cuts, Self::Points, Self::Guides];

    /// The most objects that it may hold.
    pub const fn limit(self) -> usize {
        match self {
            Self::Ellipses => MAX_ELLIPSES,
            Self::Cuts | Self::Points | Self::Guides => 1000,
        }
    }

    /// Whether its objects are inputs of the intersection.
    pub const fn holds_inputs(self) -> bool {
        matches!(self, Self::Ellipses | Self::Cuts)
    }

    /// Whether its objects may have a colour of their own.
    pub const fn has_colors(self) -> bool {
        !matches!(self, Self::Points)
    }

    /// # Errors
    /// If `count` is past the [limit](List::limit).
    pub fn check_count(self, count: usize) -> Result<(), Error> {
        let objects = match self {
            _ if count <= self.limit() => return Ok(()),
            Self::Ellipses => return Err(vesica::Error::TooManyEllipses(count).into()),
            Self::Cuts => "walls, strips and wedges",
            Self::Points => "points",
            Self::Guides => "guides",
        };
        bail!("there are too many {objects}; the limit is 1,000")
    }
}

impl ObjectField {
    pub(super) const ANGLE: Self = Self::new("angle", "Angle in degrees", Quantity::Angle);

    pub(super) const fn new(name: &'static str, label: &'static str, quantity: Quantity) -> Self {
        Self {
            name,
            label,
            quantity,
        }
    }

    /// Radii and widths are left to the geometry, which checks them as it builds the constraints.
    fn checked(self, value: f64) -> Result<f64, vesica::Error> {
        let (is_valid, expected) = match self.quantity {
            Quantity::Coordinate => (
                value.abs() <= MAX_LENGTH,
                "a finite number from -1e50 to 1e50",
            ),
            Quantity::Angle => (value.is_finite(), "a finite number"),
            Quantity::Opening => (
                value > 0.0 && value < 180.0,
                "above 0 and below 180 degrees",
            ),
            Quantity::Radius | Quantity::Width => return Ok(value),
        };
        is_valid.then_some(value).ok_or(vesica::Error::Value {
            field: self.name,
            value,
            expected,
        })
    }
}
