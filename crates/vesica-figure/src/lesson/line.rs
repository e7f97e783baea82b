//! The line along which step 9 measures the spread.

use std::f64::consts::SQRT_2;

use vesica::DVec2;

use super::{spread::Spread, step::LessonStep, substep::Substep};
use crate::camera::Camera;

/// How far the line runs past the optimum to its handles, in pixels.
const OVERHANG: f64 = 22.0;

#[derive(Clone, Copy)]
pub(crate) struct Line {
    center: DVec2,
    /// The unit vector n.
    pub direction: DVec2,
    half_length: f64,
}

impl Line {
    /// The line, if the substep has one.
    pub fn of(step: LessonStep, camera: &Camera, weight: f64) -> Option<Self> {
        let has_line = matches!(step.substep, Substep::Spread | Substep::Invariance);
        let spread = has_line.then(|| Spread::of(step))??;
        let direction = DVec2::from_angle(step.value());
        Some(Self {
            center: spread.mean(),
            direction,
            // The optimum is S, enlarged by √2.
            half_length: SQRT_2 * spread.along(direction) + OVERHANG * weight / camera.scale(),
        })
    }

    pub fn ends(&self) -> [DVec2; 2] {
        [-1.0, 1.0].map(|sign| self.center + self.direction * self.half_length * sign)
    }

    pub fn distance(&self, point: DVec2) -> f64 {
        let offset = point - self.center;
        let along = offset
            .dot(self.direction)
            .clamp(-self.half_length, self.half_length);
        offset.distance(self.direction * along)
    }

    /// The angle at which the line passes through `point`. It is a whole number of degrees below half a
    /// turn, as the slider has them.
    pub fn angle_through(&self, point: DVec2) -> f64 {
        let degrees = (point - self.center).to_angle().to_degrees();
        degrees.round().rem_euclid(180.0).to_radians()
    }
}
