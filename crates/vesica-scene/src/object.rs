//! The objects of a scene: what a person selects and edits as one thing.
//!
//! Each kind of object has one module here, and one entry in [`KINDS`]. The readers, the writers, the
//! editor and the page know a kind only by its [`ObjectKind`].

mod ellipse;
mod kind;
mod outline;
mod point;
mod strip;
mod wall;
mod wedge;

use std::str::FromStr;

use vesica::{DVec2, HalfPlane, Input};

use crate::{Color, Error, bail, quoted};
pub use ellipse::{ELLIPSE, SceneEllipse};
use kind::Numbers;
pub use kind::{Creation, List, ObjectField, ObjectKind, Quantity, SizeHandle};
pub use outline::{Line, Lines, Outline};
pub use point::POINT;

/// Every kind of object. A link stores a cut's kind as its position among the cuts here, so add new
/// ones at the end.
pub static KINDS: [&ObjectKind; 5] = [&ELLIPSE, &POINT, &wall::WALL, &strip::STRIP, &wedge::WEDGE];

/// An object of any kind. Its numbers are valid, and stay exactly as they were given.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    kind: &'static ObjectKind,
    numbers: Numbers,
    /// Plain text; empty for none.
    pub label: String,
    /// `None` selects a colour of the palette.
    pub color: Option<Color>,
}

impl Object {
    /// An object with no label or colour. `numbers` has one for each of the kind's fields.
    ///
    /// # Errors
    /// If there are more or fewer numbers, or one is out of its range.
    pub fn new(kind: &'static ObjectKind, numbers: &[f64]) -> Result<Self, Error> {
        Ok(Self {
            kind,
            numbers: kind.checked(numbers)?,
            label: String::new(),
            color: None,
        })
    }

    /// Like [`Object::new`], but asks `number` for the value of each field, by its name.
    ///
    /// # Errors
    /// If `number` fails, or gives a value that is out of range.
    pub fn from_fields(
        kind: &'static ObjectKind,
        number: &dyn Fn(&str) -> Result<f64, Error>,
    ) -> Result<Self, Error> {
        let mut numbers = Vec::new();
        for field in kind.fields {
            numbers.push(number(field.name)?);
        }
        Self::new(kind, &numbers)
    }

    /// A marked point.
    ///
    /// # Errors
    /// If a coordinate is out of range.
    pub fn point(position: DVec2, label: impl Into<String>) -> Result<Self, Error> {
        let label = label.into();
        Self::new(&POINT, &position.to_array()).map(|point| Self { label, ..point })
    }

    /// The wall that keeps a half-plane, anchored at the point of its line nearest to the origin.
    ///
    /// # Errors
    /// If that point is out of range.
    pub fn wall(half_plane: HalfPlane) -> Result<Self, Error> {
        Self::new(&wall::WALL, &wall::numbers_of(half_plane))
    }

    /// A copy with other numbers, and the same label and colour.
    ///
    /// # Errors
    /// As [`Object::new`].
    pub fn with_numbers(&self, numbers: &[f64]) -> Result<Self, Error> {
        let numbers = self.kind.checked(numbers)?;
        Ok(Self {
            numbers,
            ..self.clone()
        })
    }

    pub fn kind(&self) -> &'static ObjectKind {
        self.kind
    }

    /// One for each of the kind's fields.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers[..self.kind.fields.len()]
    }

    /// The point that its first two numbers give, such as an ellipse's centre.
    pub fn anchor(&self) -> DVec2 {
        DVec2::from_slice(&self.numbers)
    }

    /// In degrees, counter-clockwise; 0 for a kind that cannot be turned.
    pub fn angle(&self) -> f64 {
        (self.kind.position_of(Quantity::Angle)).map_or(0.0, |field| self.numbers[field])
    }

    /// The unit vector at its angle.
    pub fn direction(&self) -> DVec2 {
        outline::direction(self.angle())
    }

    /// The ellipses and half-planes that it adds to the intersection.
    pub fn constraints(&self) -> Vec<Input> {
        (self.kind.constraints)(self.numbers).unwrap_or_default()
    }

    pub fn outline(&self) -> Outline {
        (self.kind.outline)(self.numbers)
    }

    /// The handles that change its size. Those on an endless line are `distance` along that line.
    pub fn size_handles(&self, distance: f64) -> Vec<SizeHandle> {
        (self.kind.size_handles)(self.numbers, distance)
    }
}

/// The ellipse must be valid, as those of a scene are once [`Scene::to_ellipses`](crate::Scene::to_ellipses)
/// has taken them.
impl From<SceneEllipse> for Object {
    fn from(ellipse: SceneEllipse) -> Self {
        Self {
            kind: &ELLIPSE,
            numbers: ellipse.numbers(),
            label: ellipse.label,
            color: ellipse.color,
        }
    }
}

/// The object must be an ellipse.
impl From<Object> for SceneEllipse {
    fn from(object: Object) -> Self {
        debug_assert_eq!(object.kind, &ELLIPSE);
        Self {
            label: object.label,
            color: object.color,
            ..object.numbers.into()
        }
    }
}

/// The kinds of cut, in the order of [`KINDS`].
pub fn cut_kinds() -> Vec<&'static ObjectKind> {
    KINDS
        .into_iter()
        .filter(|it| it.list == List::Cuts)
        .collect()
}

/// The kind of cut with this name, in any letter case.
///
/// # Errors
/// If there is none.
pub fn cut_kind(name: &str) -> Result<&'static ObjectKind, Error> {
    find_kind(&cut_kinds(), name)
}

impl FromStr for &'static ObjectKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        find_kind(&KINDS, name)
    }
}

fn find_kind(kinds: &[&'static ObjectKind], name: &str) -> Result<&'static ObjectKind, Error> {
    if let Some(kind) = kinds.iter().find(|it| it.name.eq_ignore_ascii_case(name)) {
        return Ok(kind);
    }
    let mut names = Vec::from_iter(kinds.iter().map(|it| it.name));
    let last = names.pop().unwrap_or_default();
    let (others, name) = (names.join(", "), quoted(name));
    bail!("kind must be {others} or {last}, but is {name}")
}
