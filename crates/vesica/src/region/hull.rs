//! The convex hull of arcs and points, as something to put an ellipse around.
//!
//! An ellipse holds a set just if it holds the set's convex hull. So the hull is never built: it is
//! enough to know arcs and points among which all its extreme points lie.

use std::f64::consts::TAU;

use glam::DVec2;
#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use super::frame::Frame;
use crate::lists::{at_least, position_of_max};
use crate::methods::{Enclosable, grown};
use crate::shapes::disc_map::{DiscMap, ROUNDING};
#[cfg(feature = "internal-serde")]
use crate::shapes::serialize::unchecked;
use crate::solver::quickhull::far_apart;
use crate::{Arc, Ellipse, MIN_RADIUS};

/// The width, as a share of its length, of the ellipse around points that lie on one line.
const FLAT: f64 = 1e-9;
/// A hull is flat if rounding may have moved its boundary by this share of its width.
const MAX_ERROR: f64 = 0.1;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub(crate) struct Hull {
    pub arcs: Vec<Arc>,
    pub points: Vec<DVec2>,
    /// How far rounding may have moved each coordinate of a point.
    point_error: f64,
    /// How many error bounds the arcs and points may lie outside the set that they stand for.
    margin: f64,
    /// An ellipse that holds the hull and has about its shape. The methods work in its unit disc.
    #[cfg_attr(feature = "internal-serde", serde(deserialize_with = "unchecked"))]
    pub base: Ellipse,
}

impl Hull {
    /// There must be an arc or a point.
    pub fn new(arcs: Vec<Arc>, points: Vec<DVec2>, point_error: f64, margin: f64) -> Self {
        let mut samples = points.clone();
        for arc in &arcs {
            samples.extend((0..=4).map(|quarter| arc.point_at(f64::from(quarter) / 4.0)));
        }
        let mut hull = Self {
            arcs,
            points,
            point_error,
            margin,
            base: along_diameter(&samples),
        };
        hull.base = grown(hull.base, hull.reach(&hull.base));
        hull
    }

    /// The whole ellipse among the arcs that holds all the rest, if there is one.
    pub fn as_ellipse(&self) -> Option<&Ellipse> {
        let whole_area = |arc: &Arc| f64::from(arc.sweep() == TAU) * arc.ellipse().area();
        let largest = self
            .arcs
            .get(position_of_max(self.arcs.iter().map(whole_area)))?;
        let ellipse = largest.ellipse();
        let holds = |arc: &Arc| arc.ellipse() == ellipse || arc_reach_squared(arc, ellipse) <= 1.0;
        let is_hull = largest.sweep() == TAU
            && self.arcs.iter().all(holds)
            && self.points_reach_squared(ellipse) <= 1.0;
        is_hull.then_some(ellipse)
    }

    /// `None` if the hull is thinner than doubles resolve.
    pub fn frame(&self) -> Option<Frame> {
        let (mut corners, mut error) = (Vec::new(), DVec2::ZERO);
        for arc in self.arcs.iter().filter(|arc| arc.sweep() < TAU) {
            corners.push(DiscMap::new(arc.ellipse(), &self.base).apply(arc.ends()[1]));
        }
        for &point in &self.points {
            let (image, image_error) = self.image(point, &self.base);
            corners.push(image);
            error = error.max(image_error);
        }
        let mut frame = Frame::around(&self.arcs, &mut corners.into_iter(), error, &self.base)?;
        frame.error_bound *= self.margin;
        (frame.error_bound < MAX_ERROR).then_some(frame)
    }

    /// A point in the unit disc of `ellipse`, and the error bound of each coordinate there.
    fn image(&self, point: DVec2, ellipse: &Ellipse) -> (DVec2, DVec2) {
        let uncertainty = Ellipse::unchecked(point, DVec2::splat(self.point_error), DVec2::X);
        let DiscMap { map, error_bound } = DiscMap::new(&uncertainty, ellipse);
        (
            map.translation,
            map.matrix2.abs() * DVec2::ONE + error_bound,
        )
    }

    fn points_reach_squared(&self, ellipse: &Ellipse) -> f64 {
        let images = self.points.iter().map(|&point| self.image(point, ellipse));
        images.fold(0.0, |most, (image, error)| {
            at_least((image.abs() + error).length_squared(), most)
        })
    }
}

impl Enclosable for Hull {
    fn reach(&self, ellipse: &Ellipse) -> f64 {
        let of_arcs = self.arcs.iter().map(|arc| arc_reach_squared(arc, ellipse));
        (of_arcs.fold(self.points_reach_squared(ellipse), at_least)).sqrt()
    }

    fn fallback_bound(&self) -> Ellipse {
        self.base
    }
}

fn arc_reach_squared(arc: &Arc, ellipse: &Ellipse) -> f64 {
    arc.reach_squared(&DiscMap::new(arc.ellipse(), ellipse))
}

/// An ellipse whose long axis joins two points that are about the farthest apart, and which is as wide
/// as the points are, or else [`FLAT`].
fn along_diameter(points: &[DVec2]) -> Ellipse {
    let [one, other] = far_apart(points);
    let (center, half_length) = (one.midpoint(other), one.distance(other) / 2.0);
    let axis = ((other - one) * (other.x - one.x).signum()).normalize_or(DVec2::X);
    let half_widths = points.iter().map(|&it| axis.perp_dot(it - center).abs());
    let radii = DVec2::new(half_length, half_widths.fold(FLAT * half_length, at_least));
    let least = at_least(ROUNDING * center.abs().max_element(), MIN_RADIUS);
    Ellipse::unchecked(center, radii.max(DVec2::splat(least)), axis)
}
