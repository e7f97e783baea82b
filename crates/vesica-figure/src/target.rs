//! What a pointer is on: of all that is near it, the thing a person means.

use std::f64::consts::FRAC_1_SQRT_2;

use vesica::{DVec2, Ellipse};

use crate::{Camera, Device};

/// The distance from the end of the rx axis to the handle that turns the ellipse.
const STEM: f64 = 30.0;
/// An ellipse whose longer radius is fewer pixels than this has no handles: they would bury it.
const LEAST_HANDLED_RADIUS: f64 = 14.0;
/// The selected ellipse wins over another unless that one is better by more than this factor.
const LOYALTY: f64 = 2.0;

/// A part of an ellipse.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Target {
    pub index: usize,
    pub part: Part,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Part {
    Inside,
    Outline,
    /// The handle at this point of the unit circle: ±X sets rx, and ±Y sets ry.
    Axis(DVec2),
    /// The handle that turns the ellipse.
    Turn,
}

impl Device {
    /// How many pixels a pointer may miss by.
    pub(crate) fn reach(self) -> f64 {
        match self {
            Self::Mouse => 8.0,
            Self::Pen => 12.0,
            Self::Touch => 20.0,
        }
    }
}

/// An ellipse's handles and their pixels, with [`Part::Turn`] last.
pub(crate) fn handles(ellipse: &Ellipse, camera: &Camera) -> Option<[(Part, DVec2); 5]> {
    let axis = |end| (Part::Axis(end), camera.to_screen(ellipse.from_disc(end)));
    let outward = camera.vector_to_screen(ellipse.axis()) / camera.scale();
    let turn = (Part::Turn, axis(DVec2::X).1 + outward * STEM);
    (ellipse.radii().max_element() * camera.scale() >= LEAST_HANDLED_RADIUS).then(|| {
        [
            axis(DVec2::X),
            axis(DVec2::Y),
            axis(-DVec2::X),
            axis(-DVec2::Y),
            turn,
        ]
    })
}

/// A search for what is under one pixel.
pub(crate) struct Probe<'a> {
    pub ellipses: &'a [Ellipse],
    pub camera: &'a Camera,
    pub pixel: DVec2,
    pub device: Device,
    pub selected: Option<usize>,
    pub hovered: Option<usize>,
}

impl Probe<'_> {
    /// Handles that show come first, then the nearest outline, then the smallest ellipse around the
    /// pointer. Only the ellipses in `drawn` can be hit.
    pub fn target(&self, drawn: &[usize]) -> Option<Target> {
        let mut showing = self.selected.into_iter().chain(self.hovered);
        showing
            .find_map(|index| self.handle(index))
            .or_else(|| self.outline(drawn))
            .or_else(|| self.inside(drawn))
    }

    pub fn handle(&self, index: usize) -> Option<Target> {
        let ellipse = &self.ellipses[index];
        let handles = handles(ellipse, self.camera)?;
        // The middle of a small ellipse or a needle stays free for moving it.
        let to_center = self.camera.to_screen(ellipse.center()).distance(self.pixel);
        let reach = self.device.reach().min(to_center);
        let nearest = least(
            handles
                .into_iter()
                .map(|(part, at)| (at.distance(self.pixel), part)),
        );
        // The stem counts too, or a hovered ellipse would lose its handles on the way out to this one.
        let on_stem = handles[0].1.midpoint(handles[4].1).distance(self.pixel)
            <= reach.min(STEM / 2.0) * 1.25;
        let part = match nearest {
            Some((distance, part)) if distance <= reach => part,
            _ if on_stem => Part::Turn,
            _ => return None,
        };
        Some(Target { index, part })
    }

    fn outline(&self, drawn: &[usize]) -> Option<Target> {
        let point = self.camera.to_plane(self.pixel);
        let reach = self.device.reach() / self.camera.scale();
        let near = drawn.iter().filter_map(|&index| {
            let ellipse = &self.ellipses[index];
            // No point within reach has a gauge farther than this from 1.
            if (ellipse.gauge(point) - 1.0).abs() * ellipse.radii().min_element() > reach {
                return None;
            }
            let distance = distance_to_outline(ellipse, point);
            // The head start lets the selected one win where outlines coincide.
            (distance <= reach).then(|| (self.handicap(index) * (distance + reach / 8.0), index))
        });
        least(near).map(|(_, index)| Target {
            index,
            part: Part::Outline,
        })
    }

    fn inside(&self, drawn: &[usize]) -> Option<Target> {
        let (point, window) = (self.camera.to_plane(self.pixel), self.camera.corners());
        let around = drawn.iter().filter_map(|&index| {
            let ellipse = &self.ellipses[index];
            // An ellipse that fills the window is the ground, and dragging the ground pans.
            let visible = || !window.iter().all(|&corner| ellipse.contains(corner));
            // Between two of about one size, the pointer is in the one whose centre is nearer.
            let size = || ellipse.area() * (1.0 + ellipse.gauge(point));
            (ellipse.contains(point) && visible()).then(|| (self.handicap(index) * size(), index))
        });
        least(around).map(|(_, index)| Target {
            index,
            part: Part::Inside,
        })
    }

    fn handicap(&self, index: usize) -> f64 {
        if self.selected == Some(index) {
            1.0
        } else {
            LOYALTY
        }
    }
}

/// The entry with the least score. Of equals it is the last, which is drawn on top.
pub(crate) fn least<T>(scored: impl Iterator<Item = (f64, T)>) -> Option<(f64, T)> {
    scored.reduce(|best, next| if next.0 <= best.0 { next } else { best })
}

/// Bisects a quarter of the outline for the point whose normal passes through `point`.
fn distance_to_outline(ellipse: &Ellipse, point: DVec2) -> f64 {
    let radii = ellipse.radii();
    let point = ellipse.to_disc(point).abs() * radii;
    let (mut low, mut high, mut middle) = (DVec2::X, DVec2::Y, DVec2::splat(FRAC_1_SQRT_2));
    for _ in 0..f64::MANTISSA_DIGITS {
        if (point - middle * radii).dot(middle.perp() * radii) > 0.0 {
            low = middle;
        } else {
            high = middle;
        }
        middle = (low + high).normalize();
    }
    point.distance(middle * radii)
}
