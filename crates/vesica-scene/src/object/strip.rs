//! A strip, which keeps all that is within half its width of a line.

use vesica::{DVec2, HalfPlane, Input};

use super::{
    kind::{Creation, List, Numbers, ObjectField, ObjectKind, Quantity, SizeHandle},
    outline::{LEFT, Line, Outline, RIGHT, direction},
};

pub static STRIP: ObjectKind = ObjectKind {
    name: "strip",
    list: List::Cuts,
    fields: &[
        ObjectField::new("x", "Middle x", Quantity::Coordinate),
        ObjectField::new("y", "Middle y", Quantity::Coordinate),
        ObjectField::ANGLE,
        ObjectField::new("width", "Width", Quantity::Width),
    ],
    constraints,
    outline,
    size_handles,
    creation: Some(Creation {
        key: 's',
        purpose: "a linear measurement with a bounded error",
        numbers: &[0.0, 0.0, 0.0, 0.3],
    }),
    symbol: None,
    icon: "M3 12 14 3M6 17l11-9M6 9.5 5.5 6.5M10 6.3 9.5 3.3M10 13.7l.5 3M14 10.5l.5 3",
    explanation: "It keeps all between its two lines.",
    brief: "width {width}",
};

fn constraints([x, y, angle, width, _]: Numbers) -> Result<Vec<Input>, vesica::Error> {
    let sides = HalfPlane::strip(DVec2::new(x, y), direction(angle).perp() * RIGHT, width)?;
    Ok(sides.map(Input::from).into())
}

fn outline([x, y, angle, width, _]: Numbers) -> Outline {
    let to_left = direction(angle).perp() * width / 2.0;
    let edge = |side| Line::new(DVec2::new(x, y) + to_left * side, angle, side);
    Outline::Lines([Some(edge(RIGHT)), Some(edge(LEFT))])
}

fn size_handles([_, _, angle, width, _]: Numbers, distance: f64) -> Vec<SizeHandle> {
    let handle = |side: f64| SizeHandle {
        field: 3,
        outward: DVec2::Y * side,
        offset: direction(angle).rotate(DVec2::new(distance, side * width / 2.0)),
    };
    vec![handle(LEFT), handle(RIGHT)]
}
