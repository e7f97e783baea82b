//! Scenes, and the formats they are read from and written to.

mod color;
mod error;
mod layer;
mod scene;

pub use color::Color;
pub use error::Error;
pub use layer::{Layer, Layers};
pub use scene::{Item, Scene, Step, View};
