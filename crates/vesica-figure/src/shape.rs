//! The list of shapes: all that a painter needs to know of a figure.
//!
//! Shapes are in screen pixels, already cut down to near their window and thinned to what can be read.
//! Each has a [`Role`], which a [`Theme`](crate::Theme) turns into a [`Style`](crate::Style).

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use vesica::DVec2;
use vesica_scene::{List, ObjectId, Scene};

use crate::{Overlay, formula::Formula, rect::Rect, theme::Rgba};

/// Shapes in the order they are painted.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    /// Width and height.
    pub size: DVec2,
    /// The shapes at the back. While they stay the same, so does this allocation, and a painter can
    /// keep its drawing of them.
    pub backdrop: Rc<[Shape]>,
    /// The shapes in front of those.
    pub foreground: Vec<Shape>,
    /// What was left out because no one could have read it.
    pub thinned: Vec<Thinned>,
}

impl Picture {
    /// Every shape, from back to front.
    pub fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.backdrop.iter().chain(&self.foreground)
    }
}

/// One thing to paint.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    /// What it stands for.
    pub role: Role,
    /// How much it should stand out.
    pub emphasis: Emphasis,
    /// Where it is.
    pub form: Form,
    /// Only its part in this rectangle is painted. Neighbours with the same one form a clip group.
    pub clip: Option<Rect>,
}

impl Shape {
    pub(crate) fn new(role: Role, form: Form) -> Self {
        Self {
            role,
            emphasis: Emphasis::Normal,
            form,
            clip: None,
        }
    }

    /// The shape scaled about the origin, and then moved.
    pub(crate) fn placed(mut self, scale: f64, offset: DVec2) -> Self {
        let place = |point: &mut DVec2| *point = *point * scale + offset;
        if let Some(Rect { low, high }) = &mut self.clip {
            place(low);
            place(high);
        }
        match &mut self.form {
            Form::Path(path) => (path.iter_mut())
                .for_each(|segment| *segment = segment.placed(DVec2::splat(scale), offset)),
            Form::Dots { centers, radius } => {
                centers.iter_mut().for_each(place);
                *radius *= scale;
            }
            Form::Text { at, .. } | Form::Formula { at, .. } => place(at),
        }
        self
    }
}

/// The geometry of a shape.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// Filled, then stroked with round caps and joins.
    Path(Vec<Segment>),
    /// Circles, filled and then stroked.
    Dots { centers: Vec<DVec2>, radius: f64 },
    /// One line of plain text, centred on `at` from top to bottom. Its stroke is a halo behind it.
    Text {
        at: DVec2,
        anchor: Anchor,
        text: String,
    },
    /// A formula, placed and painted as a text is.
    Formula {
        at: DVec2,
        anchor: Anchor,
        formula: Rc<Formula>,
    },
}

/// A piece of a path.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Segment {
    Move(DVec2),
    Line(DVec2),
    /// A cubic Bézier curve: two control points, then the end.
    Cubic([DVec2; 3]),
    Close,
}

impl Segment {
    /// The segment scaled about the origin, and then moved.
    pub(crate) fn placed(mut self, scale: DVec2, offset: DVec2) -> Self {
        let points = match &mut self {
            Self::Move(to) | Self::Line(to) => std::slice::from_mut(to),
            Self::Cubic(points) => points,
            Self::Close => &mut [],
        };
        for point in points {
            *point = *point * scale + offset;
        }
        self
    }

    pub(crate) fn quadrilateral([a, b, c, d]: [DVec2; 4]) -> [Self; 5] {
        [
            Self::Move(a),
            Self::Line(b),
            Self::Line(c),
            Self::Line(d),
            Self::Close,
        ]
    }
}

/// The part of a text that sits at its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// How much of a text's width lies to the left of its position.
    pub(crate) const fn share_on_left(self) -> f64 {
        match self {
            Self::Start => 0.0,
            Self::Middle => 0.5,
            Self::End => 1.0,
        }
    }
}

/// What a shape stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// The background.
    Paper,
    Grid,
    Axis,
    AxisNumber,
    /// An input ellipse, or the lines of a cut.
    Outline(Tint),
    /// The short strokes on the excluded side of a cut.
    Hatching(Tint),
    /// An input that is one of the two or three with no common point.
    Witness(Tint),
    Label(Tint),
    RejectedCrossing,
    Region,
    /// The author's name for it.
    RegionLabel,
    Arc(Tint),
    Corner,
    ArcPoint,
    /// A point that YWCC16 drops for lying outside the region.
    DroppedPoint,
    Tangent,
    Polygon,
    /// The largest ellipse inside the region.
    Inscribed,
    /// The bound by the scene's method.
    Bound,
    /// A bound by another method, shown for comparison.
    Overlay(Overlay),
    /// The name of an overlay, or else of the scene's own bound.
    BoundLabel(Option<Overlay>),
    /// A line from a bound to its name, where there is no room beside it.
    Leader(Rgba),
    /// One of the scene's marked points.
    MarkedPoint,
    PointLabel,
    /// One of the scene's guides.
    GuideOutline(Tint),
    /// The square around a small region that an inset magnifies.
    Magnified,
    /// The lines from that square to the inset.
    Connector,
    /// How much that inset magnifies.
    Magnification,
    /// The sign that a click opens it.
    Icon,
    /// A point that holds the bound in place.
    Contact,
    Handle(Tint),
    /// A line that leads to a handle.
    Guide(Tint),

    /// A highlighter's stroke behind what the lesson's text is pointing at.
    Highlight,
    /// A line that the lesson adds to explain something.
    Auxiliary,
    /// A line that the lesson sets apart, such as a tangent that meets no other.
    Dashed,
    /// The part of the plane that tangents keep.
    Kept,
    /// The part of the polygon that is not in the region.
    Excess,
    /// The ellipse of the contacts' covariance.
    Spread,
    /// A mark in the colour of an input, such as its mast.
    Marker(Tint),
    /// The box of an inset: the magnified region's, or that of the lesson's unit disc.
    Inset,
    /// The student's own ellipse.
    Attempt,
    /// The part of the region that it misses.
    Outside,
    /// A symbol of the lesson's formulas, and the line or the point that it stands for.
    Symbol(Symbol),
    SymbolLine(Symbol),
    SymbolDot(Symbol),
    /// A few words beside something.
    Note,
    /// A name in an exported picture's legend.
    Legend,
    /// A line of an exported picture's caption.
    Caption,

    /// One of many bounds on a demonstration's map.
    Estimate(Rgba),
    /// A line with no role of its own: its colour, its opacity, and its width at weight 1.
    Line(Rgba, f32, f32),
    /// An area with no role of its own: its colour and opacity.
    Fill(Rgba, f32),
    /// A demonstration's own text: its colour, its opacity, and its size at weight 1.
    Text(Rgba, f32, f32),
}

/// A letter that has one colour in the lesson's text and in its picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Symbol {
    Z,
    X,
    Mu,
    C,
    A,
    B,
    U,
    Theta,
    P,
    N,
    T,
    V,
    W,
    R,
    S,
    O,
    E,
}

impl Symbol {
    pub(crate) const ALL: [Self; 17] = {
        use Symbol::*;
        [Z, X, Mu, C, A, B, U, Theta, P, N, T, V, W, R, S, O, E]
    };

    pub(crate) fn letter(self) -> &'static str {
        [
            "z", "x", "μ", "c", "a", "b", "u", "θ", "P", "n", "t", "v", "w", "r", "S", "o", "e",
        ][self as usize]
    }
}

/// How much a shape stands out from others of its role.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Emphasis {
    /// One of hundreds that are seen as a shade, not one by one.
    Faintest,
    Faint,
    #[default]
    Normal,
    Strong,
}

/// The colour of an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tint {
    /// The theme's colour for this place in the list.
    Palette(usize),
    Custom(Rgba),
}

impl Tint {
    /// Cuts start further on in the palette, so that they keep their colours as ellipses are added.
    pub(crate) const FIRST_OF_CUTS: usize = 3;

    pub(crate) fn of(id @ ObjectId { list, position }: ObjectId, scene: &Scene, ink: Rgba) -> Self {
        let first = match list {
            List::Ellipses => 0,
            List::Cuts => Self::FIRST_OF_CUTS,
            List::Points | List::Guides => {
                return Self::Custom(scene.object(id).color.map_or(ink, Into::into));
            }
        };
        let place = first + position + scene.gaps.before(list, position).len();
        (scene.object(id).color).map_or(Self::Palette(place), |it| Self::Custom(it.into()))
    }
}

/// A kind of thing of which the picture shows only some, or none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Thinned {
    Ellipses,
    Hatching,
    Labels,
    RejectedCrossings,
    Points,
    Tangents,
}

impl Thinned {
    /// The key of its plural noun in the table of words.
    pub(crate) const fn key(self) -> &'static str {
        match self {
            Self::Ellipses => "omitted.ellipses",
            Self::Hatching => "omitted.hatching",
            Self::Labels => "omitted.labels",
            Self::RejectedCrossings => "omitted.rejected-crossings",
            Self::Points => "omitted.points",
            Self::Tangents => "omitted.tangents",
        }
    }
}
