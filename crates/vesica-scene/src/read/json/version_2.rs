//! The keys that version 2 adds to a scene.

use vesica::MAX_ELLIPSES;

use super::{ellipse::UNKNOWN_KEYS, find, keyword, required, value::Value};
use crate::{
    Error, Gap, List, Object, Overlay, POINT, Scene, quoted,
    read::{Collector, normalize_name},
    scene::integer_in_range,
};

/// Reads a member that version 1 does not have, and returns whether its normalised `key` is known.
pub fn read_member(
    key: &str,
    value: Value,
    scene: &mut Scene,
    collector: &mut Collector,
) -> Result<bool, Error> {
    match key {
        "points" => scene.points = read_points(value, collector)?,
        "caption" => scene.caption = Scene::checked_caption(value.text("caption")?)?,
        "compare" => {
            let overlay = |name| keyword(name, "a compared method")?.parse::<Overlay>();
            let overlays = value.array("compare")?.into_iter().map(overlay);
            scene.compare = Overlay::in_order(overlays.collect::<Result<Vec<_>, _>>()?);
        }
        "confidence" => {
            scene.confidence = Some(Scene::checked_confidence(value.number("confidence")?)?);
        }
        "demo" => {
            scene.demo = value.text("demo")?;
            Scene::check_demo(&scene.demo)?;
        }
        "gaps" => {
            for gap in value.array("gaps")? {
                (scene.gaps).insert(read_gap(gap).map_err(|error| error.at("gaps"))?)?;
            }
        }
        // The package's `parse` returns a scene with these beside it, and that must open again.
        "warnings" | "hassettings" | "lookslikeradians" | "layout" => {}
        _ => return Ok(false),
    }
    Ok(true)
}

fn read_points(value: Value, collector: &mut Collector) -> Result<Vec<Object>, Error> {
    let list = value.array("points");
    if value.is_array() {
        // The only fault that such a list can have is to be too long even for ellipses.
        List::Points.check_count(list.as_ref().map_or(usize::MAX, Vec::len))?;
    }
    let mut points = Vec::new();
    for (point, number) in list?.into_iter().zip(1..) {
        let at_point = |error: Error| error.at(format_args!("point {number}"));
        points.push(read_point(point, collector).map_err(at_point)?);
    }
    Ok(points)
}

fn read_point(value: Value, collector: &mut Collector) -> Result<Object, Error> {
    let members = value.object("it")?;
    for (name, _) in &members {
        if !["x", "y", "label"].contains(&normalize_name(name).as_str()) {
            collector.warn(UNKNOWN_KEYS, &quoted(name));
        }
    }
    let mut point = Object::from_fields(&POINT, &|name| required(&members, name)?.number(name))?;
    if let Some(label) = find(&members, "label")?.filter(|label| !label.is_null()) {
        point.label = label.text("label")?;
    }
    Ok(point)
}

fn read_gap(value: Value) -> Result<Gap, Error> {
    let members = value.object("it")?;
    let before = required(&members, "before")?.number("before")?;
    Ok(Gap {
        kind: required(&members, "kind")?.text("kind")?.parse()?,
        before: integer_in_range("before", before, 0, MAX_ELLIPSES as u32)? as usize,
    })
}
