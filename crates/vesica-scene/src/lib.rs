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
mod cut;
mod decimal;
mod error;
mod export;
mod form;
mod layer;
mod link;
mod object;
mod overlay;
mod point;
mod random;
pub mod read;
mod scene;

pub use color::Color;
pub use cut::{Cut, CutShape, MAX_CUTS};
pub use error::{Error, quoted};
pub use export::{Language, csv_cell, to_code, unescape_formula};
pub use form::{Form, Terms};
pub use layer::{Layer, Layers};
pub use object::SceneObject;
pub use overlay::Overlay;
pub use point::{MAX_POINTS, MarkedPoint};
pub use random::{SplitMix64, random, ring};
pub use scene::{MAX_CAPTION, Scene, SceneEllipse, Step, View};

/// The newest version of the JSON scene and the link. [`Scene::version`] chooses the one to write.
const VERSION: u32 = 2;
