//! A wall, which keeps the left side of a line.

use vesica::{DVec2, HalfPlane};

use super::{
    kind::{Creation, List, Numbers, ObjectField, ObjectKind, Quantity::Coordinate},
    outline::{Line, Outline, RIGHT},
};

pub static WALL: ObjectKind = ObjectKind {
    name: "wall",
    list: List::Cuts,
    fields: &[
        ObjectField::new("x", "Through x", Coordinate),
        ObjectField::new("y", "Through y", Coordinate),
        ObjectField::ANGLE,
    ],
    constraints: |numbers| Ok(vec![line(numbers).constraint()?]),
    outline: |numbers| Outline::Lines([Some(line(numbers)), None]),
    size_handles: |_, _| Vec::new(),
    creation: Some(Creation {
        key: 'w',
        purpose: "one side of a line",
        numbers: &[0.0, -0.15, 0.0],
    }),
    symbol: None,
    icon: "M3 13 17 6M5 12l1 3.5M9 10l1 3.5M13 8l1 3.5",
    explanation: "It keeps the left side of its line. The hatched side is excluded.",
    brief: "at {angle}°",
};

fn line([x, y, angle, ..]: Numbers) -> Line {
    Line::new(DVec2::new(x, y), angle, RIGHT)
}

/// The numbers of the wall that keeps `half_plane`.
pub fn numbers_of(half_plane: HalfPlane) -> [f64; 3] {
    let normal = half_plane.normal();
    // Adding 0 turns −0 into 0.
    let (anchor, direction) = (normal * half_plane.offset() + 0.0, normal.perp() + 0.0);
    [anchor.x, anchor.y, direction.to_angle().to_degrees()]
}
