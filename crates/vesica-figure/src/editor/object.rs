//! An ellipse or a cut by its numbers, and how a move, a stretch or a turn changes them.

use vesica::DVec2;
use vesica_scene::{Color, Cut, CutShape, Scene, SceneEllipse, SceneObject};

use crate::{camera::Camera, handles, number::round_within};

/// Dragging makes no radius fewer pixels than this, so that the ellipse can be picked up again.
const MIN_RADIUS: f64 = 1.0;
/// Dragging keeps a wedge's opening this many degrees from nothing, and from half a turn.
const OPENING_MARGIN: f64 = 0.1;
/// Dragged numbers are rounded by less than this many pixels.
const ROUNDING: f64 = 0.1;

/// What a person selects and edits as one thing.
#[derive(Clone)]
pub(crate) enum Object {
    Ellipse(SceneEllipse),
    Cut(Cut),
}

impl Object {
    /// A copy of the one at `index`, where the ellipses come before the cuts.
    pub fn at(index: usize, scene: &Scene) -> Self {
        match scene.object(index) {
            SceneObject::Ellipse(ellipse) => Self::Ellipse(ellipse.clone()),
            SceneObject::Cut(cut, _) => Self::Cut(cut.clone()),
        }
    }

    pub fn label_and_color(&mut self) -> (&mut String, &mut Option<Color>) {
        match self {
            Self::Ellipse(it) => (&mut it.label, &mut it.color),
            Self::Cut(it) => (&mut it.label, &mut it.color),
        }
    }

    /// In degrees.
    pub fn angle(&self) -> f64 {
        match self {
            Self::Ellipse(it) => it.angle,
            Self::Cut(it) => it.angle,
        }
    }

    /// The point that it turns around.
    pub fn pivot(&self, camera: &Camera) -> DVec2 {
        match self {
            Self::Ellipse(it) => DVec2::new(it.cx, it.cy),
            Self::Cut(it) => handles::pivot(it, camera),
        }
    }

    pub fn moved(mut self, by: DVec2, camera: &Camera) -> Self {
        let coordinates = match &mut self {
            Self::Ellipse(it) => [&mut it.cx, &mut it.cy],
            Self::Cut(it) => [&mut it.x, &mut it.y],
        };
        for (value, by) in coordinates.into_iter().zip(by.to_array()) {
            if by != 0.0 {
                *value = round_length(*value + by, camera);
            }
        }
        self
    }

    /// Sets the angle, brought to within half a turn of zero. It turns around [`Object::pivot`].
    pub fn turned_to(self, degrees: f64, camera: &Camera) -> Self {
        let degrees = 180.0 - (180.0 - degrees).rem_euclid(360.0);
        match self {
            Self::Ellipse(it) => {
                let angle = round_angle(degrees, it.rx.max(it.ry) * camera.scale());
                Self::Ellipse(SceneEllipse { angle, ..it })
            }
            Self::Cut(it) => {
                let pivot = handles::pivot(&it, camera);
                let (angle, shift) = (
                    round_angle(degrees, reach(pivot, camera)),
                    pivot - it.anchor(),
                );
                Self::Cut(Cut { angle, ..it }).moved(shift, camera)
            }
        }
    }

    /// Changes rx if `axis` is X, and ry if it is Y. On a cut it changes the width or the opening.
    /// Pulled through the middle, a size grows again on the far side.
    pub fn stretched(self, axis: DVec2, growth: Growth, camera: &Camera) -> Self {
        match self {
            Self::Ellipse(it) => {
                let radii = DVec2::new(it.rx, it.ry);
                let before = radii.dot(axis);
                let after = (before + growth.length)
                    .abs()
                    .max(MIN_RADIUS / camera.scale());
                let after = round_length(after, camera);
                let other = if growth.keeps_aspect {
                    radii / before * after
                } else {
                    radii
                };
                let DVec2 { x: rx, y: ry } = axis * after + (1.0 - axis) * other;
                Self::Ellipse(SceneEllipse { rx, ry, ..it })
            }
            Self::Cut(it) => {
                let shape = match it.shape {
                    CutShape::Wall => CutShape::Wall,
                    CutShape::Strip { width } => CutShape::Strip {
                        width: round_length((width + 2.0 * growth.length).abs(), camera),
                    },
                    CutShape::Wedge { opening } => {
                        let opening = (opening + 2.0 * growth.degrees).abs();
                        let opening = round_angle(opening, reach(it.anchor(), camera));
                        CutShape::Wedge {
                            opening: opening.clamp(OPENING_MARGIN, 180.0 - OPENING_MARGIN),
                        }
                    }
                };
                Self::Cut(Cut { shape, ..it })
            }
        }
    }

    /// The radius along `axis`, or half a cut's width or opening.
    pub fn half_size(&self, axis: DVec2) -> f64 {
        match self {
            Self::Ellipse(it) => DVec2::new(it.rx, it.ry).dot(axis),
            Self::Cut(it) => it.shape.size().map_or(0.0, |(_, size)| size / 2.0),
        }
    }
}

/// How far an edge moves outward. The edge of a wedge moves by an angle, and any other by a length.
#[derive(Clone, Copy)]
pub(crate) struct Growth {
    pub length: f64,
    pub degrees: f64,
    /// An ellipse's other radius grows in proportion.
    pub keeps_aspect: bool,
}

pub(super) fn round_length(length: f64, camera: &Camera) -> f64 {
    round_within(length, ROUNDING / camera.scale())
}

/// Rounds the angle of something that reaches this many pixels from its pivot.
fn round_angle(degrees: f64, reach: f64) -> f64 {
    round_within(degrees, (ROUNDING / reach).to_degrees().min(0.1))
}

/// The pixels from `point` to the farthest part of the window.
fn reach(point: DVec2, camera: &Camera) -> f64 {
    camera.distance_out_of_window(point) * camera.scale()
}
