//! The keys that version 2 adds to a scene.

use vesica::MAX_ELLIPSES;

use super::{details, ellipse::UNKNOWN_KEYS, guide, keyword, required, value::Value};
use crate::{
    Error, Gap, List, Object, Overlay, POINT, Scene, quoted,
    read::{Collector, has_word, normalize_name},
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
        "points" => {
            let read = &mut |point| read_point(point, collector);
            scene.points = read_objects(value, List::Points, "point", read)?;
        }
        "guides" => scene.guides = read_objects(value, List::Guides, "guide", &mut guide::read)?,
        "names" => scene.names = details::read_names(value).map_err(|error| error.at("names"))?,
        "caption" => scene.caption = Scene::checked_caption(value.text("caption")?)?,
        "compare" => {
            let overlay = |name| keyword(name, "a compared method")?.parse::<Overlay>();
            let overlays = value.array("compare")?.into_iter().map(overlay);
            scene.compare = Overlay::in_order(overlays.collect::<Result<Vec<_>, _>>()?);
        }
        "confidence" => {
            scene.confidence = Some(Scene::checked_confidence(value.number("confidence")?)?);
        }
        "enclose" => scene.enclose = value.boolean("enclose")?,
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

/// `noun` is what messages call one object of the list.
fn read_objects<'a>(
    value: Value<'a>,
    list: List,
    noun: &str,
    read: &mut dyn FnMut(Value<'a>) -> Result<Object, Error>,
) -> Result<Vec<Object>, Error> {
    let entries = value.array(&format!("{noun}s"));
    if value.is_array() {
        // The only fault that such a list can have is to be too long even for ellipses.
        list.check_count(entries.as_ref().map_or(usize::MAX, Vec::len))?;
    }
    let mut objects = Vec::new();
    for (entry, number) in entries?.into_iter().zip(1..) {
        objects.push(read(entry).map_err(|error| error.at(format_args!("{noun} {number}")))?);
    }
    Ok(objects)
}

fn read_point(value: Value, collector: &mut Collector) -> Result<Object, Error> {
    let mut members = value.object("it")?;
    let point = Object::from_fields(&POINT, &|name| required(&members, name)?.number(name))?;
    members.retain(|(name, _)| {
        let is_known = has_word("x y label tex locked", &normalize_name(name));
        if !is_known {
            collector.warn(UNKNOWN_KEYS, &quoted(name));
        }
        is_known
    });
    details::apply_strictly(&members, &["x", "y"], point)
}

fn read_gap(value: Value) -> Result<Gap, Error> {
    let members = value.object("it")?;
    let before = required(&members, "before")?.number("before")?;
    Ok(Gap {
        kind: required(&members, "kind")?.text("kind")?.parse()?,
        before: integer_in_range("before", before, 0, MAX_ELLIPSES as u32)? as usize,
    })
}
