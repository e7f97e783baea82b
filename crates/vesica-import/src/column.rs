//! What a column of a table holds, and how it is measured.

use serde::{Deserialize, Serialize};

/// The meaning of one column.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Column {
    Cx,
    Cy,
    /// The axis along the angle. [`Axes`] says whether it is a half.
    Rx,
    /// The axis across the angle.
    Ry,
    /// The size of a circle, which [`Axes::Full`] makes a diameter.
    Radius,
    Angle,
    VarX,
    VarY,
    CovXy,
    SigmaX,
    SigmaY,
    /// The correlation of x and y.
    Rho,
    Label,
    Color,
    Ignore,
}

impl Column {
    /// The name that messages use.
    pub(crate) fn name(self) -> &'static str {
        let names = "cx cy rx ry radius angle var_x var_y cov_xy sigma_x sigma_y rho label color";
        names.split(' ').nth(self as usize).unwrap_or("ignore")
    }

    pub(crate) fn is_number(self) -> bool {
        !matches!(self, Self::Label | Self::Color | Self::Ignore)
    }

    pub(crate) fn is_size(self) -> bool {
        matches!(self, Self::Rx | Self::Ry | Self::Radius)
    }

    pub(crate) fn is_covariance(self) -> bool {
        (Self::VarX as u8..=Self::Rho as u8).contains(&(self as u8))
    }
}

/// Whether sizes are semi-axes or whole axes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Axes {
    Half,
    Full,
}

/// The axis that angles are measured from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AngleZero {
    X,
    Y,
}

/// The way that angles grow, as seen in the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum AngleSense {
    Counterclockwise,
    Clockwise,
}

/// The way that y grows in the picture. `Down` negates y, so that the picture looks the same here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum YAxis {
    Up,
    Down,
}
