//! Samples of the picture's lines and marks, for a legend.

use serde::Deserialize;
use tsify::Tsify;
use vesica::{DVec2, Ellipse, Method};
use vesica_scene::{Layer, View};

use super::{ARC_POINT, CONTACT, CORNER, CROSSING, DROPPED_POINT, Sketch};
use crate::{Anchor, Camera, Figure, Named, Picture, Role, Tint};

/// What a sample stands for.
#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Swatch {
    Layer(Named<Layer>),
    /// A method's line where methods are compared: the accent for the scene's own, else its dashes.
    Method(Named<Method>),
    /// The expanded method's inner ellipse.
    Inscribed,
    /// A point that YWCC16 drops.
    DroppedPoint,
}

impl Figure {
    /// A small picture of `size` pixels, with no paper, to be painted at weight 1.
    pub fn swatch(&self, swatch: Swatch, size: DVec2) -> Picture {
        // One unit of the plane is one pixel.
        let view = View {
            cx: 0.0,
            cy: 0.0,
            extent: size.min_element() / 2.0,
        };
        let mut sketch = Sketch::new(Camera::new(view, size), 1.0);
        let half = size / 2.0 - 2.0;
        let (across, middle) = ([-half * DVec2::X, half * DVec2::X], [DVec2::ZERO]);
        match swatch {
            Swatch::Layer(Named(layer)) => layer_swatch(&mut sketch, layer, half),
            Swatch::Method(Named(method)) if method == self.scene().method => {
                sketch.lines(Role::Bound, [across])
            }
            Swatch::Method(Named(method)) => sketch.lines(Role::Overlay(method), [across]),
            Swatch::Inscribed => sketch.lines(Role::Inscribed, [across]),
            Swatch::DroppedPoint => sketch.dots(Role::DroppedPoint, DROPPED_POINT, middle),
        }
        Picture {
            size,
            backdrop: [].into(),
            foreground: sketch.shapes,
            thinned: Vec::new(),
        }
    }
}

fn layer_swatch(sketch: &mut Sketch, layer: Layer, half: DVec2) {
    let oval = Ellipse::new(DVec2::ZERO, half * DVec2::new(1.0, 0.9), 0.0).unwrap_or(Ellipse::UNIT);
    let at = |x, y| DVec2::new(x, y) * half;
    let (tint, middle) = (Tint::Palette(0), [DVec2::ZERO]);
    match layer {
        Layer::Grid => {
            let rules = [-0.4, 0.4].map(|k| [[at(k, -1.0), at(k, 1.0)], [at(-1.0, k), at(1.0, k)]]);
            sketch.lines(Role::Axis, rules.into_iter().flatten());
        }
        Layer::Ellipses => sketch.ellipse(Role::Outline(tint), &oval),
        Layer::RejectedCrossings => sketch.crosses(Role::RejectedCrossing, CROSSING, middle),
        Layer::Corners => sketch.dots(Role::Corner, CORNER, middle),
        Layer::Region => sketch.ellipse(Role::Region, &oval),
        Layer::Arcs => {
            let bow = Ellipse::new(at(0.0, -0.9), at(1.0, 1.4), 0.0).unwrap_or(oval);
            sketch.path(Role::Arc(tint), |pen| pen.arc(&bow, 0.35, 2.44));
        }
        Layer::ArcPoints => sketch.dots(Role::ArcPoint, ARC_POINT, middle),
        Layer::Tangents => sketch.lines(
            Role::Tangent,
            [
                [at(-1.0, -0.7), at(1.0, 0.7)],
                [at(-1.0, 0.5), at(1.0, -0.2)],
            ],
        ),
        Layer::Polygon => sketch.polygon(
            Role::Polygon,
            &[
                at(-0.9, -0.1),
                at(-0.4, -0.9),
                at(0.6, -0.8),
                at(0.9, 0.3),
                at(-0.1, 0.9),
            ],
        ),
        Layer::Bound => sketch.ellipse(Role::Bound, &oval),
        Layer::Labels => sketch.text(
            Role::Label(tint),
            half + 2.0,
            Anchor::Middle,
            "E₁".to_owned(),
        ),
        Layer::ContactPoints => sketch.dots(Role::Contact, CONTACT, middle),
    }
}
