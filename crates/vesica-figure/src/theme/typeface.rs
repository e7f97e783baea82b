//! The fonts of a picture's text, and the widths of their letters.

use serde::Deserialize;

/// The width of a text in common fonts, as a share of its width in a wide one.
pub(crate) const TYPICAL_WIDTH: f64 = 0.85;

/// A list of fonts. The default stands for the painter's own, whose widths are not known.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Typeface {
    /// As CSS's `font-family`.
    pub family: String,
    /// The measured widths of the characters from the space on, in font sizes.
    pub widths: Vec<f64>,
}

impl Typeface {
    pub(super) const DEFAULT: Self = Self {
        family: String::new(),
        widths: Vec::new(),
    };

    /// The width of a line in font sizes. What was not measured errs on the large side.
    pub(crate) fn width(&self, text: &str) -> f64 {
        let measured = |letter: char| {
            let index = (letter as usize).checked_sub(' ' as usize)?;
            self.widths.get(index).copied()
        };
        // A font with a wide "n" has wide letters in other alphabets too.
        let scale = measured('n').map_or(1.0, |it| (it / wide_font_width('n')).max(1.0));
        // In a font of fixed width, even the narrowest letter is as wide as any.
        let least = measured('i').unwrap_or(0.0);
        let estimate = |letter| (wide_font_width(letter) * scale).max(least);
        let width = |letter| measured(letter).unwrap_or_else(|| estimate(letter));
        text.chars().map(width).sum()
    }
}

/// About the width of a letter in the widest of the common fonts, such as Verdana and DejaVu.
fn wide_font_width(letter: char) -> f64 {
    match letter {
        '\u{300}'..='\u{36f}' => 0.0,
        _ if " ',./:;Iijl|".contains(letter) => 0.34,
        '₀'..='₉' => 0.42,
        _ if "!()-[]frt".contains(letter) => 0.42,
        _ if "#+<=>~−×&w".contains(letter) => 0.84,
        _ if "m%…—жмшщюф".contains(letter) => 0.98,
        _ if "MW@ΦΨЖМФШЩЫЮ".contains(letter) => 1.18,
        // From here on most letters are square, as in Chinese.
        '\u{2e80}'.. => 1.05,
        _ if letter.is_uppercase() => 0.81,
        _ => 0.63,
    }
}
