//! Either kind of set that can be intersected, and lists of them.

use arrayvec::ArrayVec;
use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use crate::lists::position_of_max;
use crate::shapes::disc_line::DiscLine;
use crate::shapes::disc_map::DiscMap;
use crate::{Ellipse, HalfPlane, crossings};

/// One of the sets that [`intersect_inputs`](crate::intersect_inputs) intersects.
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum Input {
    /// A filled ellipse.
    Ellipse(Ellipse),
    /// One side of a line.
    HalfPlane(HalfPlane),
}

impl From<Ellipse> for Input {
    fn from(ellipse: Ellipse) -> Self {
        Self::Ellipse(ellipse)
    }
}

impl From<HalfPlane> for Input {
    fn from(half_plane: HalfPlane) -> Self {
        Self::HalfPlane(half_plane)
    }
}

impl Input {
    /// Whether `point` is inside or on the outline.
    pub fn contains(&self, point: DVec2) -> bool {
        match self {
            Self::Ellipse(ellipse) => ellipse.contains(point),
            Self::HalfPlane(half_plane) => half_plane.contains(point),
        }
    }

    /// The points where the two outlines cross: up to four for two ellipses, two for an ellipse and
    /// a line, and one for two lines. Outlines that only touch, and parallel lines, give none.
    pub fn crossings(&self, other: &Self) -> impl Iterator<Item = DVec2> + use<> {
        let mut points = ArrayVec::<DVec2, 4>::new();
        match (self, other) {
            (Self::Ellipse(a), Self::Ellipse(b)) => points.extend(crossings(a, b)),
            (Self::Ellipse(ellipse), Self::HalfPlane(half_plane))
            | (Self::HalfPlane(half_plane), Self::Ellipse(ellipse)) => {
                let line = DiscLine::new(ellipse, half_plane);
                if let Some(ends) = line.chord(&DiscMap::new(ellipse, ellipse)) {
                    points.extend(ends.map(|end| ellipse.from_disc(end)));
                }
            }
            (Self::HalfPlane(a), Self::HalfPlane(b)) => {
                if !a.is_parallel_to(b) {
                    let (foot, direction) = (a.normal() * a.offset(), a.normal().perp());
                    points.push(foot - direction * (b.distance(foot) / b.normal().dot(direction)));
                }
            }
        }
        points.into_iter()
    }

    pub(crate) fn as_ellipse(&self) -> Option<Ellipse> {
        match self {
            Self::Ellipse(ellipse) => Some(*ellipse),
            Self::HalfPlane(_) => None,
        }
    }

    /// The map under which this input is `‖map(u)‖ ≤ 1`, for points `u` of the disc of `source`.
    #[inline(never)]
    pub(crate) fn disc_map(&self, source: &Ellipse) -> DiscMap {
        match self {
            Self::Ellipse(ellipse) => DiscMap::new(source, ellipse),
            Self::HalfPlane(half_plane) => DiscLine::new(source, half_plane).to_disc_map(),
        }
    }
}

/// A list of inputs. A list of ellipses alone is used as it is, without a copy.
#[derive(Clone, Copy)]
pub(crate) struct Inputs<'a> {
    /// The ellipses among the inputs.
    pub ellipses: &'a [Ellipse],
    /// All the inputs if any is a half-plane, and otherwise empty.
    pub mixed: &'a [Input],
}

impl<'a> Inputs<'a> {
    pub fn of_ellipses(ellipses: &'a [Ellipse]) -> Self {
        let mixed = &[];
        Self { ellipses, mixed }
    }

    /// `ellipses` must be what [`ellipses_among`] gives for `all`.
    pub fn new(all: &'a [Input], ellipses: &'a [Ellipse]) -> Self {
        let mixed = if all.len() > ellipses.len() { all } else { &[] };
        Self { ellipses, mixed }
    }

    pub fn has_half_planes(self) -> bool {
        !self.mixed.is_empty()
    }

    pub fn len(self) -> usize {
        self.ellipses.len().max(self.mixed.len())
    }

    pub fn get(self, index: usize) -> Input {
        (self.mixed.get(index).copied()).unwrap_or_else(|| self.ellipses[index].into())
    }

    /// The ellipse of least area, with its index among all the inputs. There must be one.
    pub fn smallest_ellipse(self) -> (usize, &'a Ellipse) {
        let position = position_of_max(self.ellipses.iter().map(|it| -it.area()));
        let ellipse = &self.ellipses[position];
        let index = self.mixed.iter().position(|it| *it == (*ellipse).into());
        (index.unwrap_or(position), ellipse)
    }
}

#[inline(never)]
pub(crate) fn ellipses_among(inputs: &[Input]) -> Vec<Ellipse> {
    inputs.iter().filter_map(Input::as_ellipse).collect()
}
