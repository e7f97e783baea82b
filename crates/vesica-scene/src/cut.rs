//! Walls, strips and wedges: the inputs of a scene that are made of half-planes.

use vesica::{DVec2, Ellipse, HalfPlane, MAX_LENGTH};

use crate::{Color, Error, bail, quoted};

/// The most cuts in a scene.
pub const MAX_CUTS: usize = 1000;

/// A wall, a strip or a wedge. Its numbers stay exactly as they were given.
#[derive(Clone, Debug, PartialEq)]
pub struct Cut {
    /// What it keeps of the plane.
    pub shape: CutShape,
    /// The x of a point on its line, or of a wedge's apex.
    pub x: f64,
    /// The y of that point.
    pub y: f64,
    /// The direction of its line, in degrees counter-clockwise.
    pub angle: f64,
    /// Plain text; empty for none.
    pub label: String,
    /// `None` selects a colour of the palette.
    pub color: Option<Color>,
}

/// What a cut keeps of the plane, relative to its line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CutShape {
    /// The left side of the line.
    Wall,
    /// All that is within half the width of the line.
    Strip {
        /// From one edge to the other.
        width: f64,
    },
    /// All that the apex sees within half the opening of the line's direction.
    Wedge {
        /// The degrees from one edge to the other.
        opening: f64,
    },
}

impl CutShape {
    /// The shape of this kind. `size` is asked for the number with the name that it is given.
    ///
    /// # Errors
    /// If there is no such kind, or `size` fails.
    pub fn new(
        kind: &str,
        size: &mut dyn FnMut(&str) -> Result<f64, Error>,
    ) -> Result<Self, Error> {
        Ok(match kind.to_ascii_lowercase().as_str() {
            "wall" => Self::Wall,
            "strip" => Self::Strip {
                width: size("width")?,
            },
            "wedge" => Self::Wedge {
                opening: size("opening")?,
            },
            _ => bail!("kind must be wall, strip or wedge, but is {}", quoted(kind)),
        })
    }

    /// `"wall"`, `"strip"` or `"wedge"`.
    pub const fn kind(self) -> &'static str {
        match self {
            Self::Wall => "wall",
            Self::Strip { .. } => "strip",
            Self::Wedge { .. } => "wedge",
        }
    }

    /// The name and the value of a strip's width or a wedge's opening.
    pub const fn size(self) -> Option<(&'static str, f64)> {
        match self {
            Self::Wall => None,
            Self::Strip { width } => Some(("width", width)),
            Self::Wedge { opening } => Some(("opening", opening)),
        }
    }
}

impl Cut {
    /// A cut with no label or colour. [`Cut::half_planes`] checks the numbers.
    pub const fn new(shape: CutShape, x: f64, y: f64, angle: f64) -> Self {
        Self {
            shape,
            x,
            y,
            angle,
            label: String::new(),
            color: None,
        }
    }

    /// The reverse of [`Cut::numbers`].
    ///
    /// # Errors
    /// If there is no such kind, or it takes another count of numbers.
    pub fn from_numbers(kind: &str, numbers: &[f64]) -> Result<Self, Error> {
        let shape = CutShape::new(kind, &mut |_| Ok(numbers.get(3).copied().unwrap_or(0.0)))?;
        match (numbers, shape.size()) {
            (&[x, y, angle], None) | (&[x, y, angle, _], Some(_)) => {
                Ok(Self::new(shape, x, y, angle))
            }
            (_, None) => bail!("a wall takes three numbers: x y angle"),
            (_, Some((size, _))) => {
                bail!("a {} takes four numbers: x y angle {size}", shape.kind())
            }
        }
    }

    /// x, y and angle, and then the width or the opening if it has one.
    pub fn numbers(&self) -> Vec<f64> {
        let mut numbers = vec![self.x, self.y, self.angle];
        numbers.extend(self.shape.size().map(|(_, size)| size));
        numbers
    }

    /// The point (x, y).
    pub const fn anchor(&self) -> DVec2 {
        DVec2::new(self.x, self.y)
    }

    /// The unit vector at its angle plus `turn` degrees. Quarter turns are exact.
    pub fn direction(&self, turn: f64) -> DVec2 {
        let turned = Ellipse::from_degrees(0.0, 0.0, 1.0, 1.0, self.angle + turn);
        turned.map_or(DVec2::X, |it| it.axis())
    }

    /// The one half-plane of a wall, or the two of a strip or a wedge.
    ///
    /// # Errors
    /// If a number is out of its range.
    pub fn half_planes(&self) -> Result<impl Iterator<Item = HalfPlane> + use<>, vesica::Error> {
        const COORDINATE: &str = "a finite number from -1e50 to 1e50";
        check("x", self.x, self.x.abs() <= MAX_LENGTH, COORDINATE)?;
        check("y", self.y, self.y.abs() <= MAX_LENGTH, COORDINATE)?;
        check(
            "angle",
            self.angle,
            self.angle.is_finite(),
            "a finite number",
        )?;
        let (anchor, right) = (self.anchor(), -self.direction(0.0).perp());
        let [first, second] = match self.shape {
            CutShape::Wall => [Some(HalfPlane::through(anchor, right)?), None],
            CutShape::Strip { width } => HalfPlane::strip(anchor, right, width)?.map(Some),
            CutShape::Wedge { opening } => {
                let valid = opening > 0.0 && opening < 180.0;
                check("opening", opening, valid, "above 0 and below 180 degrees")?;
                let edge = |turn: f64| {
                    let outward = self.direction(turn).perp() * turn.signum();
                    HalfPlane::through(anchor, outward).map(Some)
                };
                [edge(-opening / 2.0)?, edge(opening / 2.0)?]
            }
        };
        Ok(first.into_iter().chain(second))
    }

    /// Checks the count of a scene's cuts.
    ///
    /// # Errors
    /// If it is past [`MAX_CUTS`].
    pub fn check_count(count: usize) -> Result<(), Error> {
        if count > MAX_CUTS {
            bail!("there are too many walls, strips and wedges; the limit is 1,000");
        }
        Ok(())
    }
}

/// The wall that keeps this half-plane, anchored at the point of its line nearest to the origin.
impl From<HalfPlane> for Cut {
    fn from(half_plane: HalfPlane) -> Self {
        // Adding 0 turns −0 into 0.
        let (normal, anchor) = (
            half_plane.normal(),
            half_plane.normal() * half_plane.offset() + 0.0,
        );
        let angle = (normal.perp() + 0.0).to_angle().to_degrees();
        Self::new(CutShape::Wall, anchor.x, anchor.y, angle)
    }
}

fn check(
    field: &'static str,
    value: f64,
    valid: bool,
    expected: &'static str,
) -> Result<(), vesica::Error> {
    let error = vesica::Error::Value {
        field,
        value,
        expected,
    };
    valid.then_some(()).ok_or(error)
}
