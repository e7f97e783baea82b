//! A wedge, which keeps all that its apex sees within half its opening of its direction.

use vesica::{DVec2, Input};

use super::{
    kind::{Creation, List, Numbers, ObjectField, ObjectKind, Quantity, SizeHandle},
    outline::{LEFT, Line, Outline, RIGHT},
};

pub static WEDGE: ObjectKind = ObjectKind {
    name: "wedge",
    list: List::Cuts,
    fields: &[
        ObjectField::new("x", "Apex x", Quantity::Coordinate),
        ObjectField::new("y", "Apex y", Quantity::Coordinate),
        ObjectField::ANGLE,
        ObjectField::new("opening", "Opening in degrees", Quantity::Opening),
    ],
    constraints,
    outline: |numbers| Outline::Lines([RIGHT, LEFT].map(|side| Some(ray(numbers, side)))),
    size_handles,
    creation: Some(Creation {
        key: 'v',
        purpose: "a bearing with a tolerance",
        numbers: &[-0.8, 0.0, 0.0, 24.0],
    }),
    symbol: None,
    icon: "M17 4 3 12l14 3M12 6.9q2 3.3 1 7.2",
    explanation: "It keeps all between its two rays. Its angle is counter-clockwise from the x axis.",
    brief: "opening {opening}°",
};

fn ray([x, y, angle, opening, _]: Numbers, side: f64) -> Line {
    Line {
        is_ray: true,
        ..Line::new(DVec2::new(x, y), angle + side * opening / 2.0, side)
    }
}

fn constraints(numbers: Numbers) -> Result<Vec<Input>, vesica::Error> {
    let half_plane = |side| ray(numbers, side).constraint();
    Ok(vec![half_plane(RIGHT)?, half_plane(LEFT)?])
}

fn size_handles(numbers: Numbers, distance: f64) -> Vec<SizeHandle> {
    let handle = |side: f64| SizeHandle {
        field: 3,
        outward: DVec2::Y * side,
        offset: ray(numbers, side).direction * distance,
    };
    vec![handle(LEFT), handle(RIGHT)]
}
