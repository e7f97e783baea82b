//! Applications of ellipsoidal bounds, as seeded simulations and a player for them.
//!
//! Data runs one way: command → `script` → [`simulation`] → `demo` → shapes and a snapshot. The
//! script holds all that a reader has set or dragged, and a run is a pure function of it. So the
//! [`Player`] can go back to any moment, and [`Player::state`] brings one back elsewhere.
//!
//! ```
//! use vesica_demos::{DemoCommand, Player};
//!
//! let mut player = Player::new("network step=3 sensors=20")?;
//! player.dispatch(DemoCommand::Forward)?;
//! assert_eq!(player.state(), "network step=4 sensors=20");
//! assert_eq!(player.snapshot().report.series[0].cells[1], "20 of 20");
//! # Ok::<(), vesica_scene::Error>(())
//! ```

mod command;
mod demo;
mod picture;
mod player;
mod report;
mod script;
pub mod simulation;
mod snapshot;

pub use command::{DemoCommand, DemoResponse};
pub use player::Player;
pub use report::{Chart, Report, Series};
pub use script::MAX_EDITS;
pub use snapshot::{Control, DemoSnapshot, Listing, listings};
