//! All that can be asked of a figure, and what it answers.

use serde::{Deserialize, Serialize};
use vesica::Method;
use vesica_scene::{Color, Layer, Layers, ObjectKind, SceneEllipse};

use crate::{
    Overlay,
    editor::{Editor, Key, Pointer},
    lesson::{Guidance, Term},
    named::Named,
    theme::Appearance,
    words::Words,
};

/// An input event, or a request. An object is given by its [row](vesica_scene::Scene::row_of).
///
/// Without the feature `page`, the commands that only the page sends cannot be deserialised.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub enum Command {
    Pointer(Pointer),
    /// The wheel turned by `delta` pixels. `control` is Ctrl or ⌘, which a trackpad's pinch also sets.
    Wheel {
        at: [f64; 2],
        delta: f64,
        control: bool,
    },
    KeyDown(Key),
    /// A key pressed outside the picture, where only undo and redo apply.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    HistoryKey(Key),
    /// A key was let go, or the focus left.
    KeyUp,
    /// Ends any gesture, and keeps what it has done.
    EndGesture,
    /// The window's width and height.
    Resize([f64; 2]),
    /// Two opposite corners of each part of the window that text or controls lie over. Labels and
    /// the inset keep clear of them.
    SetCovered(Vec<[[f64; 2]; 2]>),

    /// Replaces the scene with one in JSON or as its link, as one undo step.
    Open(String),
    /// As `Open`, but if the last step opened a scene, this takes that step's place.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    Reopen(String),
    /// Replaces the ellipses with those of a scene in JSON, and the cuts too if it has any, as one
    /// undo step.
    SetEllipses(String),
    /// Like `SetEllipses`, but without parsing JSON.
    #[serde(skip)]
    SetEllipseList(Vec<SceneEllipse>),
    /// Replaces the cuts with those of a scene in JSON, as one undo step.
    SetCuts(String),
    /// The same for the guides.
    SetGuides(String),
    /// The same for the names of the region and the bound.
    SetNames(String),
    /// The same for all the objects and those names. It also sets the caption.
    SetObjects(String),
    /// Carries out one of the commands above as a script's answer to what a person does. A gesture then
    /// goes on, and the change joins that gesture's undo step, or else the last one.
    Amend(Box<Command>),
    /// Adds the ellipses, cuts and guides of such a scene or link, as one undo step, and fits all in the window.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    AddEllipses(String),
    /// Sets the [`Row::numbers`](crate::Row::numbers) of an object.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetNumbers {
        row: usize,
        numbers: Vec<f64>,
    },
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetLabel {
        row: usize,
        label: String,
    },
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetTex {
        row: usize,
        tex: String,
    },
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetLocked {
        row: usize,
        locked: bool,
    },
    /// Sets the points of a path.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetPath {
        row: usize,
        points: Vec<[f64; 2]>,
        closed: bool,
    },
    /// Turns an ellipse into a guide, or back.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    ToggleGuide(usize),
    /// No colour means the palette's.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetColor {
        row: usize,
        color: Option<Named<Color>>,
    },
    /// Sets the caption, as one undo step. An empty one is none.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetCaption(String),
    /// Adds an object of this kind in the middle of the window, and selects it.
    Add(#[cfg_attr(feature = "typescript", tsify(type = "string"))] Named<&'static ObjectKind>),
    /// Copies what is selected, and selects the copy.
    Duplicate,
    /// Removes what is selected, unless it is locked.
    Delete,
    Undo,
    Redo,
    ForgetHistory,
    #[cfg_attr(not(feature = "page"), serde(skip))]
    Select(Option<usize>),
    /// Highlights an object as if the pointer were on it.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    Hover(Option<usize>),

    SetMethod(Named<Method>),
    SetM(f64),
    /// Sets how many ellipses may be wrong, as an author does: with no undo step.
    SetOutliers(f64),
    /// The same as a person does. A run of these is one undo step.
    ChooseOutliers(f64),
    /// Whether to enclose the points and ellipses, in place of intersecting.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetEnclose(bool),
    /// Shows these layers, with spaces between their names, and hides the rest. None shows all.
    SetLayers(Option<Named<Layers>>),
    ShowLayer(Named<Layer>),
    HideLayer(Named<Layer>),
    /// Sets the scene's comparison.
    SetCompare(Vec<Named<Overlay>>),
    /// Sets the level at which the scene's ellipses are written as covariances.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetConfidence(f64),
    /// Draws these bounds for as long as the scene has no comparison of its own. The scene stays as
    /// it is.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetOverlays(Vec<Named<Overlay>>),

    /// Shows a step of the lesson, or leaves it.
    SetStep(Option<f64>),
    /// Goes to the substep at this position in the step, or to the last if there are fewer.
    SetSubstep(usize),
    SetGuidance(Guidance),
    /// Moves the substep's own control. That is the index of the crossing whose answer is shown in
    /// `Predict`, an angle in radians in `Stretch`, `Spread` and `Invariance`, the number of points added
    /// in `Search`, and the way from 0 to 1 in `Shrink`, `Distances`, `Centers` and `Half`.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetValue(f64),
    /// How far the transition into the substep has come, from 0 to 1. A substep starts at 1.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetProgress(f64),
    /// Makes this crossing or arc the step's example. The index wraps around.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetExample(usize),
    /// Frames the substep by the square with this cx, cy and half width, whatever the window's size.
    /// The scene does not record that view, and another substep or `FitAll` ends it.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    HoldView([f64; 3]),
    /// Highlights what a term of the lesson stands for.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    Highlight(Option<Term>),
    /// Sets cx, cy, rx, ry and angle of the student's own ellipse, or starts it over.
    SetAttempt(Option<[f64; 5]>),

    /// Shows the square with this cx, cy and half width.
    SetView([f64; 3]),
    /// Fits the objects and the bounds on show in the window, now and whenever its size changes.
    FitAll,
    /// Does the same for the region and its bounds.
    FitRegion,
    /// Grows the picture by this factor around the middle of the window.
    Zoom(f64),

    /// Makes the picture on screen the start of a transition to whatever later commands make of it.
    StartTransition,
    /// How far that transition has come. At 1 it is over.
    SetTransition(f64),

    SetAppearance(Appearance),
    SetWords(#[cfg_attr(feature = "typescript", tsify(type = "Translation"))] Words),
    /// Whether a region that is too small to read is also shown magnified.
    SetInset(bool),
    /// Scales lines, dots and letters: 1 at a desk, about 2 in a lecture hall.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    SetWeight(f64),
    /// Whether pointers and keys may change the objects. They can always pan and zoom.
    SetReadOnly(bool),
    /// An immersive figure takes the wheel and every finger. Otherwise it leaves them to scroll the
    /// page around it.
    SetImmersive(bool),
    /// Whether a scene that may take over a frame to analyse is left to a
    /// [`WorkerSolver`](crate::WorkerSolver).
    #[cfg_attr(not(feature = "page"), serde(skip))]
    UseWorker(bool),
}

impl Command {
    /// Whether it is an event that edits or pans what the picture shows.
    pub(crate) fn acts_on_picture(&self) -> bool {
        matches!(
            self,
            Self::Pointer(_) | Self::Wheel { .. } | Self::KeyDown(_)
        )
    }

    /// Whether it is an input event, many of which change nothing.
    pub(crate) fn is_event(&self) -> bool {
        use Command::{HistoryKey, KeyDown, KeyUp, Pointer, Wheel};
        matches!(
            self,
            Pointer(_) | Wheel { .. } | KeyDown(_) | HistoryKey(_) | KeyUp
        )
    }
}

/// What a command did.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Response {
    /// The figure used the event, so the browser should not act on it.
    pub handled: bool,
    /// The picture or the snapshot may have changed.
    pub changed: bool,
    /// The objects, the method or m changed.
    pub edited: bool,
    /// Such a change is complete: any gesture that made it is over.
    pub committed: bool,
    /// Like `edited` and `committed`, but for the student's own ellipse, which is no part of the scene.
    pub attempt_edited: bool,
    pub attempt_committed: bool,
    /// A drag, a pan or a held key is going on.
    pub busy: bool,
    /// The window shows another part of the plane.
    pub view_changed: bool,
    /// A unique id for each opened scene. Edits keep it, and undo and redo bring it back.
    pub scene_id: u32,
    pub selected: Option<usize>,
    /// The CSS cursor for what is under the pointer.
    pub cursor: &'static str,
}

impl Response {
    /// The response to a change that is not an edit.
    pub(crate) fn of(editor: &Editor) -> Self {
        Self {
            handled: true,
            changed: true,
            edited: false,
            committed: false,
            attempt_edited: false,
            attempt_committed: false,
            busy: editor.is_busy(),
            view_changed: false,
            scene_id: editor.document().scene_id(),
            selected: editor.selected().map(|it| editor.scene().row_of(it)),
            cursor: editor.cursor(),
        }
    }
}
