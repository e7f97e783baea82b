//! What a host page asks of the theme.

use serde::Deserialize;

use super::{Rgba, Theme, Typeface};
use crate::named::Named;

/// The light or the dark theme, and colours and fonts that replace its own.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Appearance {
    pub dark: bool,
    /// The paper, ink, accent and region, and then the inputs' colours in turn.
    pub colors: Vec<Option<Named<Rgba>>>,
    /// One for each kind of [`Font`](super::Font).
    pub typefaces: [Typeface; 2],
    /// `None` leaves the weight as it is.
    pub weight: Option<f64>,
}

impl Appearance {
    /// The theme that it asks for, after one of this weight.
    pub fn theme(self, weight: f64) -> Theme {
        let mut theme = if self.dark { Theme::DARK } else { Theme::LIGHT };
        theme.weight = self.weight.unwrap_or(weight).clamp(0.25, 8.0);
        theme.typefaces = self.typefaces;
        let named = [
            &mut theme.paper,
            &mut theme.ink,
            &mut theme.accent,
            &mut theme.region,
        ];
        let colors = named.into_iter().chain(&mut theme.ellipses);
        for (color, chosen) in colors.zip(self.colors) {
            *color = chosen.map_or(*color, |it| it.0);
        }
        theme
    }
}
