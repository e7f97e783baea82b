//! The units of angles.

use serde::{Deserialize, Serialize};

use crate::{Error, bail, quoted};

/// What an angle is measured in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AngleUnit {
    /// 360 to a turn.
    Degrees,
    /// 2π to a turn.
    Radians,
}

impl AngleUnit {
    /// The unit that a lower-case name or symbol such as `deg` stands for.
    pub fn from_name(name: &str) -> Option<Self> {
        match name {
            "deg" | "degs" | "degree" | "degrees" | "°" | "º" => Some(Self::Degrees),
            "rad" | "rads" | "radian" | "radians" => Some(Self::Radians),
            _ => None,
        }
    }

    /// The unit that follows the name of an angle, as in `theta_in_deg`. `None` if nothing follows.
    pub fn from_suffix(suffix: &str) -> Result<Option<Self>, Error> {
        match Self::from_name(suffix.trim_start_matches("in")) {
            None if !suffix.is_empty() => {
                bail!("the unit must be deg or rad, but is {}", quoted(suffix))
            }
            unit => Ok(unit),
        }
    }
}
