//! The `serde` feature: an ellipse as its centre, radii and axis, and a half-plane as its normal
//! and offset.

use glam::DVec2;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::{Ellipse, HalfPlane};

/// The most by which rounding moves the squared length of a normalised vector from 1.
const UNIT_TOLERANCE: f64 = 8.0 * f64::EPSILON;

/// The stable form. It has the axis rather than the angle, because converting would round.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Ellipse", expecting = "an ellipse", deny_unknown_fields)]
struct Fields {
    center: [f64; 2],
    radii: [f64; 2],
    axis: [f64; 2],
}

impl Serialize for Ellipse {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = Fields {
            center: self.center().into(),
            radii: self.radii().into(),
            axis: self.axis().into(),
        };
        fields.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Ellipse {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let read = unchecked(deserializer)?;
        let axis = unit(read.axis())
            .ok_or_else(|| de::Error::custom("axis must be finite and not zero"))?;
        let ellipse = Self::unchecked(read.center(), read.radii(), axis);
        ellipse.checked().map_err(de::Error::custom)
    }
}

/// The stable form of a half-plane. The normal need not be of unit length.
#[derive(Serialize, Deserialize)]
#[serde(rename = "HalfPlane", expecting = "a half-plane", deny_unknown_fields)]
struct HalfPlaneFields {
    normal: [f64; 2],
    offset: f64,
}

impl Serialize for HalfPlane {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (normal, offset) = (self.normal.into(), self.offset);
        HalfPlaneFields { normal, offset }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for HalfPlane {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let it = HalfPlaneFields::deserialize(deserializer)?;
        Self::new(it.normal.into(), it.offset).map_err(de::Error::custom)
    }
}

/// Reads an ellipse without validation. A computed one may be outside the limits on input.
pub(crate) fn unchecked<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Ellipse, D::Error> {
    let it = Fields::deserialize(deserializer)?;
    Ok(Ellipse::unchecked(
        it.center.into(),
        it.radii.into(),
        it.axis.into(),
    ))
}

/// Normalises `axis`, unless it is a unit vector already, which must keep every bit.
fn unit(axis: DVec2) -> Option<DVec2> {
    if (axis.length_squared() - 1.0).abs() <= UNIT_TOLERANCE {
        return Some(axis);
    }
    // Scale first, so that the squared length neither overflows nor underflows.
    (axis / axis.abs().max_element()).try_normalize()
}
