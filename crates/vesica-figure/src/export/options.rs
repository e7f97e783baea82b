//! How an exported picture differs from the one on screen.

use serde::Deserialize;

use crate::{
    theme::{Rgba, Theme},
    words::Words,
};

/// The default is the picture as it is on screen. The caller checks the ranges of the numbers.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(default)]
pub struct ExportOptions {
    /// Width and height in pixels, whatever the `unit`. The legend and the caption are part of it.
    pub size: Option<[f64; 2]>,
    pub unit: Unit,
    /// Scales every line, dot and letter.
    pub weight: Option<f64>,
    /// Whether to take the dark or the light theme's colours, in place of those on screen.
    pub dark: Option<bool>,
    pub background: Background,
    /// Whether to enlarge what is drawn until it fills the size, and cut off the room that is left.
    pub crop: bool,
    pub legend: bool,
    /// Plain text to put under the picture; empty for none.
    pub caption: String,
    /// In place of the figure's own.
    #[cfg_attr(feature = "typescript", tsify(type = "Translation"))]
    pub words: Option<Words>,
}

/// The unit in which a document is told a picture's size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Unit {
    #[default]
    Px,
    Mm,
    In,
}

/// What lies behind a picture.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Background {
    /// The theme's own.
    #[default]
    Paper,
    White,
    Transparent,
}

impl ExportOptions {
    /// The theme of the exported picture.
    pub fn theme(&self, on_screen: &Theme) -> Theme {
        let mut theme = match self.dark {
            Some(true) => Theme::DARK,
            Some(false) => Theme::LIGHT,
            None => on_screen.clone(),
        };
        theme.weight = self.weight.unwrap_or(on_screen.weight);
        theme.halos = self.background != Background::Transparent;
        match self.background {
            Background::Paper => {}
            Background::White => theme.paper = Rgba::opaque(0xffffff),
            Background::Transparent => theme.paper.alpha = 0,
        }
        theme
    }
}

impl Unit {
    /// Its length in pixels, and its suffix in CSS.
    pub(super) const fn in_css(self) -> (f64, &'static str) {
        match self {
            Self::Px => (1.0, ""),
            Self::Mm => (96.0 / 25.4, "mm"),
            Self::In => (96.0, "in"),
        }
    }
}
