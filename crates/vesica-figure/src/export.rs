//! A figure as a picture for other documents.

mod svg;
mod tex;
mod tikz;

use std::fmt;

use crate::{Figure, Picture, Role, Theme};

/// How far the baseline of a text lies below its middle, in font sizes. The em squares of common
/// fonts put it between 0.25 and 0.3.
const BASELINE: f64 = 0.28;

/// What a figure shows, less the marks of a person's work on it: selection, hover and handles.
#[derive(Clone, Debug)]
pub struct Still {
    pub picture: Picture,
    pub theme: Theme,
    /// The result in one sentence, for those who cannot see the picture.
    pub summary: String,
}

impl Figure {
    /// The picture as it stands, with lines, dots and letters `boldness` times as large.
    /// The figure is left as it was. This waits for no solver.
    pub fn still(&mut self, boldness: f64) -> Still {
        let waiting = self.is_waiting();
        let delegation = self.delegation.take_if(|_| waiting);
        let before = (self.selected.take(), self.hovered.take(), self.theme.weight);
        self.theme.weight *= boldness;
        let (mut picture, theme) = (self.picture(), self.theme.clone());
        (self.selected, self.hovered, self.theme.weight) = before;
        let summary = self.snapshot().summary;
        self.delegation = self.delegation.take().or(delegation);
        picture
            .foreground
            .retain(|shape| !matches!(shape.role, Role::Handle(_) | Role::Guide(_)));
        Still {
            picture,
            theme,
            summary,
        }
    }
}

impl Still {
    /// An SVG document, which may also stand inside HTML: it has no ids, classes or style sheet.
    pub fn to_svg(&self) -> String {
        svg::Svg(self).to_string()
    }

    /// A `tikzpicture` that fits a page of notes, and needs no package but `tikz`.
    pub fn to_tikz(&self) -> String {
        tikz::Tikz(self).to_string()
    }
}

/// A number to three decimals, with no idle zeros and no exponent.
struct Short(f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        write!(f, "{}", (self.0 * 1e3).round() / 1e3 + 0.0)
    }
}
