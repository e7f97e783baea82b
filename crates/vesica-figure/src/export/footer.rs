//! What stands under an exported picture: its legend and its caption.

use std::fmt;

use vesica::DVec2;

use crate::shape::Shape;

/// Around a footer, in pixels at weight 1.
pub(super) const PADDING: f64 = 6.0;
/// The most of a picture's height that its footers may take together.
pub(super) const MAX_SHARE: f64 = 0.6;

#[derive(Default)]
pub(super) struct Footer {
    pub size: DVec2,
    /// From its own top left corner.
    pub shapes: Vec<Shape>,
}

impl Footer {
    /// The shapes, centred under a box of this size.
    pub fn below(self, above: DVec2) -> impl Iterator<Item = Shape> {
        let corner = above.with_x((above.x - self.size.x) / 2.0);
        (self.shapes.into_iter()).map(move |it| it.placed(1.0, corner))
    }
}

/// What would leave too little room for the picture, or be wider than it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    Legend,
    Caption,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Legend => {
                "the legend does not fit; make the picture larger, or show fewer layers"
            }
            Self::Caption => {
                "the caption does not fit; make the picture larger, or the caption shorter"
            }
        })
    }
}

impl std::error::Error for TooLarge {}
