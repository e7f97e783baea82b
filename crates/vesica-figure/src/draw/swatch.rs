//! Samples of the picture's lines and marks, for a legend.

use serde::Deserialize;
use vesica::{DVec2, Ellipse};
use vesica_scene::{Layer, Line};

use super::{
    cuts,
    drawing::{ARC_POINT, CONTACT, CORNER, CROSSING, DROPPED_POINT, Drawing},
    pane::Pane,
};
use crate::{
    camera::Camera,
    named::Named,
    rect::Rect,
    shape::{Anchor, Picture, Role, Tint},
    theme::Theme,
};

/// What a sample stands for.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Swatch {
    Layer(Named<Layer>),
    /// The expanded method's inner ellipse.
    Inscribed,
    /// A point that YWCC16 drops.
    DroppedPoint,
    /// A wall and its hatching.
    Cut,
}

/// A sample of `size` pixels, with no background, to be painted at weight 1.
pub fn swatch(swatch: Swatch, size: DVec2) -> Picture {
    let camera = Camera::of_pixels(size);
    let theme = Theme::LIGHT;
    let mut drawing = Drawing::new(camera, &theme);
    let half = size / 2.0 - 2.0;
    let (across, middle) = ([-half * DVec2::X, half * DVec2::X], [DVec2::ZERO]);
    match swatch {
        Swatch::Layer(Named(layer)) => layer_swatch(&mut drawing, layer, half),
        Swatch::Inscribed => drawing.lines(Role::Inscribed, [across]),
        Swatch::DroppedPoint => drawing.dots(Role::DroppedPoint, DROPPED_POINT, middle),
        Swatch::Cut => {
            let line = Line {
                origin: DVec2::new(0.0, 3.0),
                direction: DVec2::X,
                outward: DVec2::NEG_Y,
                is_ray: false,
            };
            let (wall, tint) = ([Some(line), None], Tint::Palette(Tint::FIRST_OF_CUTS));
            let frame = Rect::window(&camera);
            drawing.pane(Pane { frame, camera }, |drawing| {
                cuts::hatching(drawing, Role::Hatching(tint), &wall);
                cuts::lines(drawing, Role::Outline(tint), &wall);
            });
        }
    }
    drawing.finish()
}

fn layer_swatch(drawing: &mut Drawing, layer: Layer, half: DVec2) {
    let ellipse =
        Ellipse::new(DVec2::ZERO, half * DVec2::new(1.0, 0.9), 0.0).unwrap_or(Ellipse::UNIT);
    let at = |x, y| DVec2::new(x, y) * half;
    let (tint, middle) = (Tint::Palette(0), [DVec2::ZERO]);
    match layer {
        Layer::Grid => {
            let lines = [-0.4, 0.4].map(|k| [[at(k, -1.0), at(k, 1.0)], [at(-1.0, k), at(1.0, k)]]);
            drawing.lines(Role::Axis, lines.into_iter().flatten());
        }
        Layer::Ellipses => drawing.ellipse(Role::Outline(tint), &ellipse),
        Layer::RejectedCrossings => drawing.crosses(Role::RejectedCrossing, CROSSING, middle),
        Layer::Corners => drawing.dots(Role::Corner, CORNER, middle),
        Layer::Region => drawing.ellipse(Role::Region, &ellipse),
        Layer::Arcs => {
            let circle = Ellipse::new(at(0.0, -0.9), at(1.0, 1.4), 0.0).unwrap_or(ellipse);
            drawing.path(Role::Arc(tint), |path| path.arc(&circle, 0.35, 2.44));
        }
        Layer::ArcPoints => drawing.dots(Role::ArcPoint, ARC_POINT, middle),
        Layer::Tangents => drawing.lines(
            Role::Tangent,
            [
                [at(-1.0, -0.7), at(1.0, 0.7)],
                [at(-1.0, 0.5), at(1.0, -0.2)],
            ],
        ),
        Layer::Polygon => drawing.polygon(
            Role::Polygon,
            &[
                at(-0.9, -0.1),
                at(-0.4, -0.9),
                at(0.6, -0.8),
                at(0.9, 0.3),
                at(-0.1, 0.9),
            ],
        ),
        Layer::Bound => drawing.ellipse(Role::Bound, &ellipse),
        Layer::Labels => drawing.text(
            Role::Label(tint),
            half + 2.0,
            Anchor::Middle,
            "E₁".to_owned(),
        ),
        Layer::ContactPoints => drawing.dots(Role::Contact, CONTACT, middle),
    }
}
