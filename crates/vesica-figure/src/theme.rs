//! Colours, line widths and dashes for each role.

mod appearance;
mod rgba;
mod typeface;

use vesica::Method;
use vesica_scene::Color;

use crate::{
    Overlay,
    shape::{Emphasis, Role, Shape, Symbol, Tint},
};
pub use appearance::Appearance;
pub use rgba::Rgba;
pub(crate) use typeface::TYPICAL_WIDTH;
pub use typeface::Typeface;

/// The colours and fonts of a picture, and the weight of its lines.
#[derive(Clone, Debug, PartialEq)]
pub struct Theme {
    /// If it is translucent, a picture leaves it to whatever lies behind, and erases where it would
    /// have painted it.
    pub paper: Rgba,
    pub ink: Rgba,
    /// The bound's colour, and nothing else's.
    pub accent: Rgba,
    pub region: Rgba,
    /// The inputs take these in turn. The hues follow Okabe and Ito's colour-blind-safe set, without
    /// the vermilion that would be mistaken for the accent.
    pub ellipses: [Rgba; 6],
    /// The overlays after the optimal one, which is drawn in ink.
    pub overlays: [Rgba; 5],
    /// The colours of the lesson's symbols: teal, magenta, indigo, brown and green.
    pub symbols: [Rgba; 5],
    /// Scales every line, dot and letter: 1 at a desk, about 2 in a lecture hall.
    pub weight: f64,
    /// Whether text has a halo, which keeps lines off its letters.
    pub halos: bool,
    /// One for each kind of [`Font`].
    pub typefaces: [Typeface; 2],
}

/// How to paint a shape. Lengths are in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Style {
    pub fill: Option<Paint>,
    pub stroke: Option<Paint>,
    /// The width of the stroke.
    pub width: f64,
    /// Lengths of stroke and gap in turn, in stroke widths. Empty for a solid line.
    pub dash: &'static [f64],
    pub font: Font,
    pub font_size: f64,
}

/// A kind of typeface. Each painter picks one that its readers have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Font {
    Sans,
    /// An italic with serifs, as for the symbols in a formula.
    Math,
}

impl Font {
    /// The fonts that its readers are likely to have, as CSS's `font-family`.
    pub const fn usual_family(self) -> &'static str {
        match self {
            Self::Sans => "system-ui, sans-serif",
            Self::Math => "'STIX Two Text', Cambria, 'Times New Roman', serif",
        }
    }
}

/// A colour, and its opacity from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    pub color: Color,
    pub opacity: f64,
    /// Whether it takes away what was painted before, by its opacity, and adds no colour.
    pub erases: bool,
    /// The colour's own share in the opacity. The rest is the role's.
    alpha: u8,
}

impl Paint {
    fn faded(mut self, opacity: f64) -> Self {
        self.opacity *= opacity;
        self
    }
}

impl From<Rgba> for Paint {
    fn from(Rgba { color, alpha }: Rgba) -> Self {
        Self {
            color,
            opacity: f64::from(alpha) / 255.0,
            erases: false,
            alpha,
        }
    }
}

const fn rgb(hex: u32) -> Rgba {
    Rgba::opaque(hex)
}

/// A yellow that shows on both the light and the dark background.
const HIGHLIGHTER: Rgba = rgb(0xffcf33);

impl Default for Theme {
    fn default() -> Self {
        Self::LIGHT
    }
}

impl Theme {
    /// Dark ink on warm white.
    pub const LIGHT: Self = Self {
        paper: rgb(0xfdfcf9),
        ink: rgb(0x1f2430),
        accent: rgb(0xd1273f),
        region: rgb(0x5b7fb5),
        ellipses: [
            rgb(0x0072b2),
            rgb(0xc27c00),
            rgb(0x00916a),
            rgb(0x9560b8),
            rgb(0x2f9bcb),
            rgb(0x7d7a1e),
        ],
        overlays: [
            rgb(0x4338ca),
            rgb(0xc026a9),
            rgb(0x5c7f00),
            rgb(0x8a4b2a),
            rgb(0x00707a),
        ],
        symbols: [
            rgb(0x00727a),
            rgb(0xb0239a),
            rgb(0x4338ca),
            rgb(0x964b00),
            rgb(0x3f6b00),
        ],
        weight: 1.0,
        halos: true,
        typefaces: [Typeface::DEFAULT; 2],
    };

    /// Pale ink on slate.
    pub const DARK: Self = Self {
        paper: rgb(0x15181e),
        ink: rgb(0xe8e6e1),
        accent: rgb(0xff6b7a),
        region: rgb(0x8fb0e6),
        ellipses: [
            rgb(0x5aa9f0),
            rgb(0xeeb041),
            rgb(0x3cc79c),
            rgb(0xc39ae6),
            rgb(0x8fdcf2),
            rgb(0xcfcb62),
        ],
        overlays: [
            rgb(0x9a94ff),
            rgb(0xf284e0),
            rgb(0xb0dc4a),
            rgb(0xd9a68a),
            rgb(0x22d8dc),
        ],
        symbols: [
            rgb(0x4fd1d6),
            rgb(0xf284e0),
            rgb(0xaaa5ff),
            rgb(0xf0a868),
            rgb(0xb0dc4a),
        ],
        weight: 1.0,
        halos: true,
        typefaces: [Typeface::DEFAULT; 2],
    };

    /// A hash of the colours.
    pub(crate) fn id(&self) -> u32 {
        let colors = [self.paper, self.ink, self.accent, self.region]
            .into_iter()
            .chain(self.ellipses)
            .chain(self.overlays);
        let bytes = colors.flat_map(|it| it.color.0.into_iter().chain([it.alpha]));
        bytes.fold(0, |hash, byte| {
            (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)
        })
    }

    /// The colour of an input ellipse.
    pub fn color(&self, tint: Tint) -> Rgba {
        match tint {
            Tint::Palette(index) => self.ellipses[index % self.ellipses.len()],
            Tint::Custom(color) => color,
        }
    }

    /// The colour of an overlay, in the picture and wherever methods are compared.
    pub fn overlay_color(&self, overlay: Overlay) -> Rgba {
        match overlay {
            Overlay::Method(Method::Optimal) => self.ink,
            Overlay::Method(Method::TangentPolygon) => self.overlays[0],
            Overlay::Method(Method::SProcedure) => self.overlays[1],
            Overlay::Method(Method::Expanded) => self.overlays[2],
            Overlay::Method(Method::Ywcc16) => self.overlays[3],
            Overlay::CovarianceIntersection => self.overlays[4],
        }
    }

    /// Symbols that share a colour never share a picture, but for u and its angle θ, and r and its weight w.
    pub(crate) fn symbol_color(&self, symbol: Symbol) -> Rgba {
        let [teal, magenta, indigo, brown, green] = self.symbols;
        match symbol {
            Symbol::Z | Symbol::X | Symbol::V | Symbol::O => self.ink,
            Symbol::A | Symbol::S => teal,
            Symbol::B | Symbol::Mu | Symbol::E => magenta,
            Symbol::U | Symbol::Theta | Symbol::N => indigo,
            Symbol::P | Symbol::T | Symbol::W | Symbol::R => brown,
            Symbol::C => green,
        }
    }

    /// How to paint a shape of this role and emphasis.
    pub fn style(&self, role: Role, emphasis: Emphasis) -> Style {
        let mut style = self.plain_style(role);
        let (opacity, extra_width) = match emphasis {
            Emphasis::Faintest => (0.07, 0.0),
            Emphasis::Faint => (0.35, 0.0),
            Emphasis::Normal => (1.0, 0.0),
            Emphasis::Strong => (1.8, 0.9),
        };
        for paint in style.fill.iter_mut().chain(&mut style.stroke) {
            paint.opacity = (paint.opacity * opacity).min(1.0);
        }
        style.width = (style.width + extra_width) * self.weight;
        style.font_size *= self.weight;
        style
            .stroke
            .take_if(|_| !self.halos && style.font_size > 0.0);
        style
    }

    /// How to paint a shape.
    pub fn style_of(&self, shape: &Shape) -> Style {
        self.style(shape.role, shape.emphasis)
    }

    /// The colour of a role's fill, or else of its line.
    pub fn color_of(&self, role: Role) -> Rgba {
        let Style { fill, stroke, .. } = self.plain_style(role);
        (fill.or(stroke)).map_or(self.ink, |Paint { color, alpha, .. }| Rgba { color, alpha })
    }

    /// The fonts of a kind, as CSS's `font-family`.
    pub fn family(&self, font: Font) -> &str {
        match self.typefaces[font as usize].family.as_str() {
            "" => font.usual_family(),
            chosen => chosen,
        }
    }

    fn plain_style(&self, role: Role) -> Style {
        let Self { ink, accent, .. } = *self;
        let paper = Paint {
            erases: !self.paper.is_opaque(),
            ..Rgba::from(self.paper.color).into()
        };
        let blank = Style::BLANK;
        let name =
            |color: Rgba| (blank.fill(color, 1.0).stroke(paper, 0.9, 3.5)).font(Font::Sans, 13.0);
        match role {
            Role::Paper => blank.fill(paper, 1.0),
            Role::Grid => blank.stroke(ink, 0.06, 1.0),
            Role::Axis => blank.stroke(ink, 0.2, 1.0),
            Role::AxisNumber => blank.fill(ink, 0.66).font(Font::Sans, 11.0),
            Role::Outline(tint) => blank.stroke(self.color(tint), 0.9, 1.3),
            Role::Hatching(tint) => blank.stroke(self.color(tint), 0.55, 1.0),
            Role::Witness(tint) => {
                blank
                    .fill(self.color(tint), 0.12)
                    .stroke(self.color(tint), 1.0, 2.8)
            }
            Role::Label(tint) => blank
                .fill(self.color(tint), 1.0)
                .stroke(paper, 0.9, 4.0)
                .font(Font::Math, 17.0),
            Role::RejectedCrossing => blank.stroke(ink, 0.75, 1.3),
            Role::Region => blank.fill(self.region, 0.17),
            Role::Arc(tint) => blank.stroke(self.color(tint), 1.0, 3.4),
            Role::Corner => blank.fill(ink, 1.0).stroke(paper, 1.0, 1.2),
            Role::ArcPoint => blank.fill(paper, 1.0).stroke(ink, 1.0, 1.3),
            Role::DroppedPoint => blank.fill(paper, 1.0).stroke(ink, 0.55, 1.0),
            Role::Tangent => blank.stroke(ink, 0.26, 0.8),
            Role::Polygon => blank.stroke(ink, 0.92, 1.1),
            Role::Inscribed => blank.stroke(accent, 0.9, 1.3).dashed(&[4.0, 4.0]),
            Role::Bound => blank.stroke(accent, 1.0, 2.4),
            Role::Overlay(overlay) => blank
                .stroke(self.overlay_color(overlay), 1.0, 1.8)
                .dashed(overlay_dash(overlay)),
            Role::BoundLabel(overlay) => name(overlay.map_or(accent, |it| self.overlay_color(it))),
            Role::Leader(color) => blank.stroke(color, 1.0, 1.0),
            Role::MarkedPoint => blank.fill(ink, 1.0).stroke(paper, 1.0, 1.2),
            Role::GuideOutline(tint) => {
                blank.stroke(self.color(tint), 0.8, 1.3).dashed(&[5.0, 3.5])
            }
            Role::PointLabel => name(ink),
            // A halo would cut into the fill behind it.
            Role::RegionLabel => blank.fill(ink, 1.0).font(Font::Sans, 13.0),
            Role::Magnified => blank.stroke(ink, 0.6, 1.0),
            Role::Connector => blank.stroke(ink, 0.3, 1.0),
            Role::Magnification => name(ink),
            Role::Icon => blank.stroke(ink, 0.7, 1.3),
            Role::Contact => blank.stroke(accent, 1.0, 1.5),
            Role::Handle(tint) => blank.fill(paper, 1.0).stroke(self.color(tint), 1.0, 1.6),
            Role::Guide(tint) => blank
                .stroke(self.color(tint), 0.55, 1.0)
                .dashed(&[2.0, 4.0]),
            Role::Highlight => blank.stroke(HIGHLIGHTER, 0.5, 11.0),
            Role::Auxiliary => blank.stroke(ink, 0.55, 1.0),
            Role::Dashed => blank.stroke(ink, 0.9, 1.6).dashed(&[4.0, 3.5]),
            Role::Kept => blank.fill(HIGHLIGHTER, 0.16),
            Role::Excess => blank.fill(HIGHLIGHTER, 0.7),
            Role::Spread => {
                let color = self.symbol_color(Symbol::S);
                blank.fill(color, 0.2).stroke(color, 1.0, 1.8)
            }
            Role::Marker(tint) => blank.fill(self.color(tint), 1.0).stroke(paper, 1.0, 1.2),
            Role::SymbolLine(symbol) => blank.stroke(self.symbol_color(symbol), 1.0, 2.0),
            Role::SymbolDot(symbol) => blank
                .fill(self.symbol_color(symbol), 1.0)
                .stroke(paper, 1.0, 1.2),
            Role::Inset => blank.fill(paper, 1.0).stroke(ink, 0.3, 1.0),
            Role::Attempt => blank.stroke(ink, 1.0, 2.2),
            Role::Outside => blank.fill(accent, 0.5),
            Role::Symbol(symbol) => blank
                .fill(self.symbol_color(symbol), 1.0)
                .stroke(paper, 0.9, 4.0)
                .font(Font::Math, 20.0),
            Role::Note => blank
                .fill(ink, 1.0)
                .stroke(paper, 0.9, 4.5)
                .font(Font::Sans, 14.0),
            Role::Legend | Role::Caption => blank.fill(ink, 1.0).font(Font::Sans, 12.0),
            Role::Estimate(color) => blank.fill(color, 0.035).stroke(color, 0.7, 1.0),
            Role::Line(color, opacity, width) => blank.stroke(color, opacity.into(), width.into()),
            Role::Fill(color, opacity) => blank.fill(color, opacity.into()),
            Role::Text(color, opacity, size) => name(color)
                .fill(color, opacity.into())
                .font(Font::Sans, size.into()),
        }
    }
}

/// The dashes that tell an overlay from the others without the help of colour.
const fn overlay_dash(overlay: Overlay) -> &'static [f64] {
    match overlay {
        Overlay::Method(Method::Optimal) => &[0.1, 2.4],
        Overlay::Method(Method::TangentPolygon) => &[2.0, 2.6],
        Overlay::Method(Method::SProcedure) => &[7.0, 3.0],
        Overlay::Method(Method::Expanded) => &[5.0, 2.6, 0.1, 2.6],
        Overlay::Method(Method::Ywcc16) => &[4.0, 2.4, 0.1, 2.4, 0.1, 2.4],
        Overlay::CovarianceIntersection => &[8.0, 2.6, 2.4, 2.6],
    }
}

impl Style {
    /// Paints nothing.
    const BLANK: Self = Self {
        fill: None,
        stroke: None,
        width: 0.0,
        dash: &[],
        font: Font::Sans,
        font_size: 0.0,
    };

    fn fill(self, paint: impl Into<Paint>, opacity: f64) -> Self {
        Self {
            fill: Some(paint.into().faded(opacity)),
            ..self
        }
    }

    fn stroke(self, paint: impl Into<Paint>, opacity: f64, width: f64) -> Self {
        Self {
            stroke: Some(paint.into().faded(opacity)),
            width,
            ..self
        }
    }

    fn dashed(self, dash: &'static [f64]) -> Self {
        Self { dash, ..self }
    }

    fn font(self, font: Font, font_size: f64) -> Self {
        Self {
            font,
            font_size,
            ..self
        }
    }
}
