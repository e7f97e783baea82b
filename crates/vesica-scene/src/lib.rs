//! The scene, its JSON and its links: all the formats that an embedded figure needs.
//!
//! JSON and links keep every number exactly. `docs/formats.md` specifies both. Files from other
//! programs are read by `vesica-import`, which builds on [`read`].
//!
//! ```
//! use vesica_scene::Scene;
//!
//! let scene = Scene::from_attribute("-0.5 0 1 1; 0.5 0 1 1")?;
//! assert_eq!(scene.ellipses[0].numbers(), [-0.5, 0.0, 1.0, 1.0, 0.0]);
//! assert_eq!(Scene::from_link(&scene.to_link())?, Some(scene));
//! # Ok::<(), vesica_scene::Error>(())
//! ```

mod color;
mod decimal;
mod error;
mod export;
mod fields;
mod form;
mod gaps;
mod layer;
mod link;
mod lists;
mod names;
mod object;
mod overlay;
mod random;
pub mod read;
mod scene;
pub mod tex;

pub use color::Color;
pub use error::{Error, quoted};
pub use export::{Language, csv_cell, to_code, unescape_formula};
pub use fields::{FieldValue, SceneField};
pub use form::{Form, Terms};
pub use gaps::{Gap, Gaps};
pub use layer::{Layer, Layers};
pub use lists::ObjectId;
pub use names::{Name, ResultNames};
pub use object::{
    Creation, ELLIPSE, GUIDE_ELLIPSE, KINDS, Line, Lines, List, MAX_PATH_POINTS, Object,
    ObjectField, ObjectKind, Outline, PATH, POINT, Polyline, Quantity, SceneEllipse, SizeHandle,
    cut_kind, cut_kinds,
};
pub use overlay::{Overlay, Solution};
pub use random::{SplitMix64, random, ring};
pub use scene::{MAX_CAPTION, Scene, Step, View};
pub use tex::Tex;

/// The newest version of the JSON scene and the link. [`Scene::version`] chooses the one to write.
const VERSION: u32 = 2;
