//! One guide in JSON: an ellipse by its radii and angle, or a path by its points.

use super::{details, ellipse::vector, optional, required, value::Value};
use crate::{Error, Object, PATH, Polyline, object::guide_kind};

pub fn read(value: Value) -> Result<Object, Error> {
    let members = value.object("it")?;
    let kind = guide_kind(&required(&members, "kind")?.text("kind")?)?;
    if kind == &PATH {
        let closed = optional(&members, "closed")?.map_or(Ok(false), |it| it.boolean("closed"))?;
        let path = Object::path(read_polyline(required(&members, "points")?, closed)?);
        return details::apply_strictly(&members, &["kind", "points", "closed"], path);
    }
    let number = |name: &str| match optional(&members, name)? {
        None if name == "angle" => Ok(0.0),
        _ => required(&members, name)?.number(name),
    };
    let known = ["kind", "cx", "cy", "rx", "ry", "angle"];
    details::apply_strictly(&members, &known, Object::from_fields(kind, &number)?)
}

fn read_polyline(list: Value, closed: bool) -> Result<Polyline, Error> {
    let (list, mut points) = (list.array("points")?, Vec::new());
    Polyline::check_count(list.len())?;
    for (point, number) in list.into_iter().zip(1..) {
        points.push(vector(point, "it").map_err(|error| error.at(format_args!("point {number}")))?);
    }
    Polyline::new(points, closed)
}
