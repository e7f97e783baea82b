//! A marked point, which is drawn with its label but takes no part in the geometry.

use vesica::DVec2;

use super::{
    kind::{List, ObjectField, ObjectKind, Quantity::Coordinate},
    outline::Outline,
};

pub static POINT: ObjectKind = ObjectKind {
    name: "point",
    list: List::Points,
    fields: &[
        ObjectField::new("x", "x", Coordinate),
        ObjectField::new("y", "y", Coordinate),
    ],
    constraints: |_| Ok(Vec::new()),
    outline: |[x, y, ..]| Outline::Point(DVec2::new(x, y)),
    size_handles: |_, _| Vec::new(),
    creation: None,
    symbol: None,
    icon: "M10 5l5 5-5 5-5-5z",
    explanation: "It marks a place, and does not change the region.",
    brief: "at {x}, {y}",
};
