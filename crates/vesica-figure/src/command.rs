//! All that can be asked of a figure, and what it answers.

use serde::{Deserialize, Serialize};
use tsify::Tsify;
use vesica::Method;
use vesica_scene::{Color, Layer, Layers};

use crate::{Named, Term};

/// An input event, or a request. Indices count from 0.
#[derive(Clone, Debug, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub enum Command {
    Pointer(Pointer),
    /// The wheel turned by `delta` pixels. `control` is Ctrl or ⌘, which a trackpad's pinch also sets.
    Wheel {
        at: [f64; 2],
        delta: f64,
        control: bool,
    },
    KeyDown(Key),
    /// A key was let go, or the focus left.
    KeyUp,
    /// Ends any gesture, and keeps what it has done.
    LetGo,
    /// The window's width and height.
    Resize([f64; 2]),

    /// Replaces the scene with one in JSON, as one undo step.
    Open(String),
    /// Replaces the ellipses with those of a scene in JSON, as one undo step.
    SetEllipses(String),
    /// Sets cx, cy, rx, ry and angle.
    SetNumbers {
        index: usize,
        numbers: [f64; 5],
    },
    SetLabel {
        index: usize,
        label: String,
    },
    /// No colour means the palette's.
    SetColor {
        index: usize,
        color: Option<Named<Color>>,
    },
    /// Adds an ellipse in the middle of the window, and selects it.
    Add,
    /// Copies the selected ellipse, and selects the copy.
    Duplicate,
    /// Removes the selected ellipse.
    Delete,
    Undo,
    Redo,
    ForgetHistory,
    Select(Option<usize>),
    /// Lights up an ellipse as if the pointer were on it.
    Hover(Option<usize>),

    SetMethod(Named<Method>),
    SetM(f64),
    /// Shows these layers, with spaces between their names, and hides the rest. None shows all.
    SetLayers(Option<Named<Layers>>),
    ShowLayer {
        layer: Named<Layer>,
        shown: bool,
    },
    /// The methods whose bounds are drawn for comparison.
    SetOverlays(Vec<Named<Method>>),

    /// Shows a step of the lesson, or leaves it.
    SetStep(Option<f64>),
    /// Unfolds the step: 1 shows the repair in step 7 and the optimum in step 10, and in step 9 this
    /// is the round of refinement.
    SetBeat(usize),
    /// Whether a reader has the means to unfold a step, which then starts at beat 0.
    SetPaced(bool),
    /// How far the transition into the step has come, from 0 to 1. A step starts at 1.
    SetProgress(f64),
    /// Makes this crossing or arc the step's example. The count goes round.
    SetExample(usize),
    /// Lights up what a term of the lesson stands for.
    Light(Option<Term>),
    /// Sets cx, cy, rx, ry and angle of the student's own ellipse, or starts it over.
    SetAttempt(Option<[f64; 5]>),

    /// Shows the square with this cx, cy and half width.
    SetView([f64; 3]),
    /// Fits the ellipses in the window, now and whenever its size changes.
    FitAll,
    /// Fits the region and its bounds in the window.
    FitRegion,
    /// Grows the picture by this factor around the middle of the window.
    Zoom(f64),

    SetAppearance(Appearance),
    /// Scales lines, dots and letters: 1 at a desk, about 2 in a lecture hall.
    SetWeight(f64),
    /// Whether pointers and keys may change the ellipses. They can always pan and zoom.
    SetReadOnly(bool),
    /// An immersive figure takes the wheel and every finger. Otherwise it leaves them to scroll the
    /// page around it.
    SetImmersive(bool),
    /// Whether a scene that may take over a frame to analyse is left to a [`Solver`](crate::Solver).
    SetDelegating(bool),
}

/// An event of a mouse, pen or finger.
#[derive(Clone, Copy, Debug, Deserialize, Tsify)]
pub struct Pointer {
    pub phase: Phase,
    /// Tells fingers apart.
    pub id: i32,
    pub device: Device,
    /// Pixels from the window's top left corner.
    pub at: [f64; 2],
    pub shift: bool,
    /// The middle button is down, which pans whatever is under it.
    pub middle: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Phase {
    Down,
    Move,
    Up,
    /// The system took the pointer away.
    Cancel,
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Device {
    Mouse,
    Pen,
    Touch,
}

/// A key press.
#[derive(Clone, Debug, Deserialize, Tsify)]
pub struct Key {
    /// As in the DOM: "a", "ArrowLeft".
    pub name: String,
    pub shift: bool,
    /// Ctrl or ⌘.
    pub control: bool,
}

/// The light or the dark theme, and colours that replace its own.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Appearance {
    pub dark: bool,
    pub paper: Option<Named<Color>>,
    pub ink: Option<Named<Color>>,
    pub accent: Option<Named<Color>>,
    pub region: Option<Named<Color>>,
    pub ellipses: Vec<Option<Named<Color>>>,
}

/// What a command did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct Response {
    /// The event meant something here, so it should do nothing else.
    pub handled: bool,
    /// The picture or the snapshot may have changed.
    pub changed: bool,
    /// The ellipses, the method or m changed, and so may the result.
    pub edited: bool,
    /// Such a change is complete: any gesture that made it is over.
    pub settled: bool,
    pub selected: Option<usize>,
    /// The CSS cursor for what is under the pointer.
    pub cursor: &'static str,
}
