//! Events of pointers and keys.

use serde::Deserialize;

/// An event of a mouse, pen or finger.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Pointer {
    pub phase: Phase,
    /// Tells fingers apart.
    pub id: i32,
    pub device: Device,
    /// Pixels from the window's top left corner.
    pub at: [f64; 2],
    pub shift: bool,
    /// Some button is down, or the pen or finger is touching.
    pub pressed: bool,
    /// The event is of the middle button, which pans whatever is under it.
    pub middle: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    Down,
    Move,
    Up,
    /// The system took the pointer away.
    Cancel,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Device {
    Mouse,
    Pen,
    Touch,
}

impl Device {
    /// How many pixels a pointer may miss its target by.
    pub fn hit_radius(self) -> f64 {
        [8.0, 12.0, 20.0][self as usize]
    }

    /// How many pixels a pointer may move in a click.
    pub fn drag_threshold(self) -> f64 {
        [2.0, 4.0, 6.0][self as usize]
    }
}

/// A key press.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Key {
    /// The DOM's `key`: "a", "ф", "ArrowLeft".
    pub name: String,
    /// The DOM's `code`, which names the key's position on a US keyboard: "KeyA".
    pub code: String,
    pub shift: bool,
    /// Ctrl or ⌘.
    pub control: bool,
}

impl Key {
    /// The name in lower case. A letter of another script counts as the Latin letter at its position.
    /// Latin layouts such as AZERTY keep their own letters.
    pub fn latin_name(&self) -> String {
        let is_latin = |letter| matches!(letter, ..'\u{370}' | '\u{1e00}'..='\u{1eff}');
        let position = (self.code.strip_prefix("Key")).filter(|_| !self.name.starts_with(is_latin));
        position.unwrap_or(&self.name).to_ascii_lowercase()
    }
}
