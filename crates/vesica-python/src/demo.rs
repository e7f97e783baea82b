//! The demonstrations, as static pictures.

use pyo3::prelude::*;
use vesica_demos::{DemoCommand, Player};
use vesica_figure::ExportOptions;

use crate::{error::Result, scene::written_as};

#[pyfunction]
pub fn demo_names() -> Vec<&'static str> {
    Vec::from_iter(vesica_demos::listings().iter().map(|it| it.name))
}

/// One moment of a demonstration.
#[pyclass(unsendable)]
pub struct Demo(Player);

#[pymethods]
impl Demo {
    /// `state` is the demonstration's name, and then the element's `state`.
    #[new]
    fn new(state: &str) -> Result<Self> {
        let mut player = Player::new(state)?;
        // A player computes only so many steps at each tick.
        while player.snapshot().running {
            player.dispatch(DemoCommand::Tick(0.0))?;
        }
        Ok(Self(player))
    }

    /// Like `scene_picture`.
    fn picture(&self, options: &str, format: &str) -> Result<String> {
        let options: ExportOptions = serde_json::from_str(options)?;
        Ok(written_as(format, self.0.static_picture(&options)))
    }
}
