//! A theme's colour, which unlike a scene's may be translucent.

use std::{fmt, str::FromStr};

use vesica_scene::{Color, Error};

/// It reads and prints as `#rrggbbaa`, or as `#rrggbb` if it is opaque.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rgba {
    pub color: Color,
    pub alpha: u8,
}

impl Rgba {
    /// The opaque colour `0xrrggbb`.
    pub(crate) const fn opaque(hex: u32) -> Self {
        let [_, red, green, blue] = hex.to_be_bytes();
        Self {
            color: Color([red, green, blue]),
            alpha: u8::MAX,
        }
    }

    pub const fn is_opaque(self) -> bool {
        self.alpha == u8::MAX
    }
}

impl From<Color> for Rgba {
    fn from(color: Color) -> Self {
        let alpha = u8::MAX;
        Self { color, alpha }
    }
}

impl FromStr for Rgba {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let with_alpha = (text.split_at_checked("#rrggbb".len()))
            .and_then(|(color, alpha)| Some((color, u8::from_str_radix(alpha, 16).ok()?)));
        let (color, alpha) = with_alpha.unwrap_or((text, u8::MAX));
        color.parse().map(|color| Self { color, alpha })
    }
}

impl fmt::Display for Rgba {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.color.fmt(f)?;
        if !self.is_opaque() {
            write!(f, "{:02x}", self.alpha)?;
        }
        Ok(())
    }
}
