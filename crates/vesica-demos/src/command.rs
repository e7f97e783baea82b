//! All that can be asked of a player, and what it answers.

use serde::{Deserialize, Serialize};
use vesica_figure::{Appearance, Key, Pointer};

/// An input event, or a request. The events are those of the figure.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub enum DemoCommand {
    Pointer(Pointer),
    /// The maps do not zoom, so the wheel is left to scroll the page.
    Wheel {
        at: [f64; 2],
        delta: f64,
        control: bool,
    },
    KeyDown(Key),
    KeyUp,
    /// The picture's width and height.
    Resize([f64; 2]),

    /// Replaces everything with a state, as [`Player::state`](crate::Player::state) writes it.
    Open(String),
    /// Plays, from the start if the run is at its end.
    Play,
    Pause,
    /// So many seconds have passed. Send this every frame while the snapshot says `running`.
    Tick(f64),
    /// Pauses, and goes on by one phase or step.
    Forward,
    Back,
    /// Pauses at the end of this step.
    Seek(u32),
    /// Goes to step 0, with the settings of the present step.
    Restart,
    /// Returns to the demonstration's defaults.
    Reset,
    /// Moves the control with this key to one of its options.
    Choose {
        key: String,
        option: usize,
    },
    /// Presses one of the snapshot's `actions`.
    Act(usize),

    SetAppearance(Appearance),
    /// Scales lines, dots and letters: 1 at a desk, about 2 in a lecture hall.
    SetWeight(f64),
    /// Whether to play in still pictures, with no more than one every 0.7 s.
    SetReducedMotion(bool),
}

/// What a command did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct DemoResponse {
    /// The player used the event, so the browser should not act on it.
    pub handled: bool,
    /// The picture may have changed.
    pub changed: bool,
    /// So may the snapshot. Most frames of playing change only the picture.
    pub reported: bool,
    /// The CSS cursor for what is under the pointer.
    pub cursor: &'static str,
}
