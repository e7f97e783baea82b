//! The objects of a scene: what a person selects and edits as one thing.
//!
//! Each kind of object has one module here, and one entry in [`KINDS`]. The readers, the writers, the
//! editor and the page know a kind only by its [`ObjectKind`].

mod ellipse;
mod guide;
mod kind;
mod outline;
mod point;
mod strip;
mod wall;
mod wedge;

use std::{str::FromStr, sync::Arc};

use vesica::{DVec2, HalfPlane, Input};

use crate::{Color, Error, Tex, bail, quoted};
pub use ellipse::{ELLIPSE, SceneEllipse};
pub(crate) use guide::guide_kind;
pub use guide::{GUIDE_ELLIPSE, MAX_PATH_POINTS, PATH, Polyline};
use kind::Numbers;
pub use kind::{Creation, List, ObjectField, ObjectKind, Quantity, SizeHandle};
pub use outline::{Line, Lines, Outline};
pub use point::POINT;

/// Every kind of object. A link stores a cut's kind as its position among the cuts here, so add new
/// ones at the end.
pub static KINDS: [&ObjectKind; 7] = [
    &ELLIPSE,
    &POINT,
    &wall::WALL,
    &strip::STRIP,
    &wedge::WEDGE,
    &GUIDE_ELLIPSE,
    &PATH,
];

/// An object of any kind. Its numbers are valid, and stay exactly as they were given.
#[derive(Clone, Debug, PartialEq)]
pub struct Object {
    kind: &'static ObjectKind,
    numbers: Numbers,
    /// Only a path has one.
    polyline: Option<Arc<Polyline>>,
    /// Plain text; empty for none.
    pub label: String,
    /// A formula that is drawn in place of the label; empty for none.
    pub tex: Tex,
    /// `None` selects a colour of the palette.
    pub color: Option<Color>,
    /// Whether a person may not move, reshape or delete it. A script still may.
    pub locked: bool,
}

impl Object {
    /// An object with no label or colour. `numbers` has one for each of the kind's fields.
    ///
    /// # Errors
    /// If there are more or fewer numbers, or one is out of its range.
    pub fn new(kind: &'static ObjectKind, numbers: &[f64]) -> Result<Self, Error> {
        Ok(Self::plain(kind, kind.checked(numbers)?))
    }

    fn plain(kind: &'static ObjectKind, numbers: Numbers) -> Self {
        Self {
            kind,
            numbers,
            polyline: None,
            label: String::new(),
            tex: Tex::default(),
            color: None,
            locked: false,
        }
    }

    /// A guide that is a path.
    pub fn path(polyline: Polyline) -> Self {
        Self::plain(&PATH, Numbers::default()).with_polyline(polyline)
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

    /// A copy with other numbers, and all else the same.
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

    /// A path along `polyline`, with all else the same.
    #[must_use]
    pub fn with_polyline(&self, polyline: Polyline) -> Self {
        Self {
            kind: &PATH,
            numbers: Numbers::default(),
            polyline: Some(Arc::new(polyline)),
            ..self.clone()
        }
    }

    /// An ellipse as a guide, or such a guide as an ellipse. `None` for any other kind.
    pub fn with_guide_toggled(&self) -> Option<Self> {
        let pairs = [[&ELLIPSE, &GUIDE_ELLIPSE], [&GUIDE_ELLIPSE, &ELLIPSE]];
        let [_, kind] = pairs.into_iter().find(|[from, _]| *from == self.kind)?;
        Some(Self {
            kind,
            ..self.clone()
        })
    }

    /// The points of a path; `None` for any other kind.
    pub fn polyline(&self) -> Option<&Polyline> {
        self.polyline.as_deref()
    }

    /// Whether it has a label or a formula.
    pub fn is_named(&self) -> bool {
        !self.label.is_empty() || !self.tex.is_empty()
    }

    pub fn kind(&self) -> &'static ObjectKind {
        self.kind
    }

    /// One for each of the kind's fields.
    pub fn numbers(&self) -> &[f64] {
        &self.numbers[..self.kind.fields.len()]
    }

    /// The point that its first two numbers give, such as an ellipse's centre. For a path, its start.
    pub fn anchor(&self) -> DVec2 {
        (self.polyline()).map_or(DVec2::from_slice(&self.numbers), |it| it.points()[0])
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
        (self.polyline.clone()).map_or_else(|| (self.kind.outline)(self.numbers), Outline::Path)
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
            polyline: None,
            label: ellipse.label,
            tex: ellipse.tex,
            color: ellipse.color,
            locked: ellipse.locked,
        }
    }
}

/// The object must be an ellipse.
impl From<Object> for SceneEllipse {
    fn from(object: Object) -> Self {
        debug_assert_eq!(object.kind, &ELLIPSE);
        Self {
            label: object.label,
            tex: object.tex,
            color: object.color,
            locked: object.locked,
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
