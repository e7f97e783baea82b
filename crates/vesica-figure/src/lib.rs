//! An interactive figure: input events in, a list of shapes out.
//!
//! A [`Figure`] takes [`Command`]s, which range from "a pointer moved" to "undo". At any time it
//! gives a [`Picture`] to paint and a [`Snapshot`] of the facts that go beside it. It knows nothing
//! of browsers.
//!
//! Data runs one way: command → `editor` → scene → `solver` → analysis → `draw` → shapes. The `lesson`
//! adds a step to the read-only `state` that `draw` takes. Only `figure` knows all four parts.
//!
//! ```
//! use vesica_figure::{Command, Figure, Role};
//! use vesica_scene::{SceneEllipse, Scene};
//!
//! let lens = vec![SceneEllipse::new(-0.5, 0.0, 1.0, 1.0, 0.0), SceneEllipse::new(0.5, 0.0, 1.0, 1.0, 0.0)];
//! let mut figure = Figure::new(Scene::from(lens))?;
//! figure.dispatch(Command::Resize([640.0, 400.0]))?;
//! assert_eq!(figure.snapshot().corners, 2);
//! assert!(figure.picture().shapes().any(|shape| shape.role == Role::Bound));
//! # Ok::<(), vesica_scene::Error>(())
//! ```

mod any_region;
mod camera;
mod command;
mod draw;
mod editor;
mod export;
mod figure;
mod fit;
mod formula;
mod geometry;
mod handles;
mod inputs;
mod lesson;
mod named;
mod number;
mod offer;
mod outline;
mod rect;
mod revision;
mod shape;
mod snapshot;
mod solver;
mod state;
mod summary;
mod tables;
mod text;
mod theme;
mod words;

pub use any_region::AnyRegion;
pub use camera::Camera;
pub use command::{Command, Response};
pub use draw::{
    DIAMOND, Diagram, Drawing, Label, Mark, Pane, Surroundings, Swatch, place_labels, swatch,
    text_size,
};
pub use editor::{Device, Key, Phase, Pointer};
pub use export::{
    Background, DisplayList, ExportOptions, StaticPicture, TooLarge, Unit, mathtext,
    pdflatex_spelling,
};
pub use figure::Figure;
pub use formula::{Formula, PlacedFormula, Run};
pub use inputs::{InputIndex, Inputs};
pub use lesson::{
    ArcFacts, AttemptFacts, CrossingFacts, EnclosureFacts, Guidance, LessonFacts, LessonPlace,
    ProofFacts, RoundFacts, SearchFacts, SideFacts, Substep, Term,
};
pub use named::Named;
pub use number::rounded;
pub use offer::Offer;
pub use rect::Rect;
pub use shape::{Anchor, Emphasis, Form, Picture, Role, Segment, Shape, Symbol, Thinned, Tint};
pub use snapshot::{BoundFacts, Kind, Snapshot};
pub use solver::WorkerSolver;
pub use tables::{KindFacts, MethodFacts, OverlayLine, Row};
pub use theme::{Appearance, Font, Paint, Rgba, Style, Theme, Typeface};
pub use vesica_scene::Overlay;
pub use words::{Translation, Words};
