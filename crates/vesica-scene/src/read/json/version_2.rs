//! The keys that version 2 adds to a scene.

use super::{ellipse::UNKNOWN_KEYS, find, keyword, value::Value};
use crate::{
    Error, MAX_POINTS, MarkedPoint, Overlay, Scene, bail, quoted,
    read::{Collector, normalize_name},
};

/// Reads a member that version 1 does not have. A later key may change the region, so one that is
/// not known is an error.
pub fn read_member(
    name: &str,
    value: Value,
    scene: &mut Scene,
    collector: &mut Collector,
) -> Result<(), Error> {
    match normalize_name(name).as_str() {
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
        // The package's `parse` returns a scene with these beside it, and that must open again.
        "warnings" | "hassettings" | "lookslikeradians" | "layout" => {}
        _ => bail!(
            "the key {} is not known: it is misspelt, or the scene is from a newer Vesica",
            quoted(name)
        ),
    }
    Ok(())
}

fn read_points(value: Value, collector: &mut Collector) -> Result<Vec<MarkedPoint>, Error> {
    let list = match value.array("points") {
        Ok(list) if list.len() <= MAX_POINTS => list,
        Err(error) if !value.is_array() => return Err(error),
        _ => bail!("there are too many points; the limit is 1,000"),
    };
    (list.into_iter().zip(1..))
        .map(|(point, number)| {
            read_point(point, collector).map_err(|error| error.at(format_args!("point {number}")))
        })
        .collect()
}

fn read_point(value: Value, collector: &mut Collector) -> Result<MarkedPoint, Error> {
    let members = value.object("it")?;
    for (name, _) in &members {
        if !["x", "y", "label"].contains(&normalize_name(name).as_str()) {
            collector.warn(UNKNOWN_KEYS, &quoted(name));
        }
    }
    let coordinate = |axis| match find(&members, axis)? {
        Some(value) => value.number(axis),
        None => bail!("{axis} is missing"),
    };
    let label = find(&members, "label")?.filter(|label| !label.is_null());
    let label = label.map(|label| label.text("label")).transpose()?;
    MarkedPoint::new(
        coordinate("x")?,
        coordinate("y")?,
        label.unwrap_or_default(),
    )
}
