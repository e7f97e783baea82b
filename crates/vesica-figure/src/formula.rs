//! A formula that is laid out, so that every painter puts each glyph in the same place.
//!
//! Letters and digits are text in a Times-like font, which every system has. Signs, accents and the
//! other alphabets are outlines, so no mathematical font is needed.

mod font;
mod layout;

use vesica::DVec2;
use vesica_scene::Tex;

use crate::{
    shape::{Anchor, Segment},
    theme::{Font, Style},
};
use layout::Piece;

/// The least height and depth, in font sizes. They put a formula on the baseline of a plain text.
const LEAST_HEIGHT: f64 = 0.83;
const LEAST_DEPTH: f64 = 0.27;
/// Letters with serifs look smaller, so among names without serifs a formula is this much larger.
const SIZE_AMONG_SANS: f64 = 1.25;

#[derive(Debug, PartialEq)]
pub struct Formula {
    pub tex: Tex,
    piece: Piece,
}

/// Letters of a formula that are set as one text.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    /// The middle of its baseline.
    pub at: DVec2,
    /// Its width in STIX Two Text. A painter with a wider font squeezes it to that.
    pub width: f64,
    pub font_size: f64,
    pub italic: bool,
    pub bold: bool,
}

/// A formula in pixels.
pub struct PlacedFormula {
    /// To be filled by the non-zero rule.
    pub outlines: Vec<Segment>,
    pub runs: Vec<Run>,
}

impl Formula {
    /// The fonts of the runs, as CSS's `font-family`.
    pub const FAMILY: &str =
        "'STIX Two Text', 'Times New Roman', Times, 'Liberation Serif', 'Nimbus Roman', serif";

    pub fn new(tex: &Tex) -> Self {
        let mut piece = layout::list(&tex.atoms(), 0);
        piece.height = piece.height.max(LEAST_HEIGHT);
        piece.depth = piece.depth.max(LEAST_DEPTH);
        let tex = tex.clone();
        Self { tex, piece }
    }

    /// The size of its letters, in place of a text of this style.
    pub(crate) fn font_size(style: &Style) -> f64 {
        match style.font {
            Font::Math => style.font_size,
            Font::Sans => style.font_size * SIZE_AMONG_SANS,
        }
    }

    /// The width and height of the box that holds all of it.
    pub fn size(&self, style: &Style) -> DVec2 {
        DVec2::new(self.piece.width, self.piece.height + self.piece.depth) * Self::font_size(style)
    }

    /// How far its baseline lies below the middle of its box.
    pub(crate) fn baseline(&self, style: &Style) -> f64 {
        (self.piece.height - self.piece.depth) / 2.0 * Self::font_size(style)
    }

    /// With the `anchor` of its box at `at`.
    pub fn placed(&self, at: DVec2, anchor: Anchor, style: &Style) -> PlacedFormula {
        let left = self.size(style).x * anchor.share_on_left();
        let mut placed = Piece::default();
        let (scale, origin) = (
            DVec2::splat(Self::font_size(style)),
            at + DVec2::new(-left, self.baseline(style)),
        );
        placed.add(&self.piece, scale, origin);
        PlacedFormula {
            outlines: placed.outlines,
            runs: placed.runs,
        }
    }
}
