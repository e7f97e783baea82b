//! An ellipse.

use vesica::{DVec2, Ellipse};

use super::{
    kind::{Creation, List, Numbers, ObjectField, ObjectKind, Quantity, SizeHandle},
    outline::{Outline, direction},
};
use crate::{Color, Tex};

pub static ELLIPSE: ObjectKind = ObjectKind {
    name: "ellipse",
    list: List::Ellipses,
    fields: &[
        ObjectField::new("cx", "Centre cx", Quantity::Coordinate),
        ObjectField::new("cy", "Centre cy", Quantity::Coordinate),
        ObjectField::new("rx", "Radius rx", Quantity::Radius),
        ObjectField::new("ry", "Radius ry", Quantity::Radius),
        ObjectField::ANGLE,
    ],
    constraints: |numbers| Ok(vec![SceneEllipse::from(numbers).to_ellipse()?.into()]),
    outline,
    size_handles,
    creation: Some(Creation {
        key: 'a',
        purpose: "",
        numbers: &[0.0, 0.0, 0.6, 0.36, 0.0],
    }),
    symbol: Some('E'),
    icon: "M2.5 12.7a8 5-20 1 0 15-5.4a8 5-20 1 0-15 5.4z",
    explanation: "",
    brief: "radii {rx}, {ry}",
};

fn outline(numbers: Numbers) -> Outline {
    let center = Outline::Point(DVec2::from_slice(&numbers));
    (SceneEllipse::from(numbers).to_ellipse()).map_or(center, Outline::Ellipse)
}

/// One at each end of each axis.
fn size_handles([_, _, rx, ry, angle]: Numbers, _distance: f64) -> Vec<SizeHandle> {
    let handle = |field, outward: DVec2| SizeHandle {
        field,
        outward,
        offset: direction(angle).rotate(outward * DVec2::new(rx, ry)),
    };
    let (x, y) = (DVec2::X, DVec2::Y);
    vec![handle(2, x), handle(3, y), handle(2, -x), handle(3, -y)]
}

/// An ellipse as a scene stores it, with its numbers by name and exactly as they were given.
#[derive(Clone, Debug, PartialEq)]
pub struct SceneEllipse {
    /// The centre's x.
    pub cx: f64,
    /// The centre's y, which points up.
    pub cy: f64,
    /// The semi-axis along the angle.
    pub rx: f64,
    /// The semi-axis perpendicular to `rx`.
    pub ry: f64,
    /// Degrees, counter-clockwise.
    pub angle: f64,
    /// Plain text; empty for none.
    pub label: String,
    /// As [`Object::tex`](super::Object::tex).
    pub tex: Tex,
    /// `None` selects a colour of the palette.
    pub color: Option<Color>,
    /// As [`Object::locked`](super::Object::locked).
    pub locked: bool,
}

impl SceneEllipse {
    /// An ellipse with no label or colour. [`SceneEllipse::to_ellipse`] checks the numbers.
    pub fn new(cx: f64, cy: f64, rx: f64, ry: f64, angle: f64) -> Self {
        Self {
            cx,
            cy,
            rx,
            ry,
            angle,
            label: String::new(),
            tex: Tex::default(),
            color: None,
            locked: false,
        }
    }

    /// `[cx, cy, rx, ry, angle]`.
    pub const fn numbers(&self) -> [f64; 5] {
        [self.cx, self.cy, self.rx, self.ry, self.angle]
    }

    /// The ellipse as geometry.
    ///
    /// # Errors
    /// As [`Ellipse::from_degrees`].
    pub fn to_ellipse(&self) -> Result<Ellipse, vesica::Error> {
        Ellipse::from_degrees(self.cx, self.cy, self.rx, self.ry, self.angle)
    }
}

impl From<[f64; 5]> for SceneEllipse {
    fn from([cx, cy, rx, ry, angle]: [f64; 5]) -> Self {
        Self::new(cx, cy, rx, ry, angle)
    }
}

impl From<Ellipse> for SceneEllipse {
    fn from(ellipse: Ellipse) -> Self {
        let (center, radii) = (ellipse.center(), ellipse.radii());
        Self::new(center.x, center.y, radii.x, radii.y, ellipse.degrees())
    }
}
