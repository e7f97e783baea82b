//! JSON: a scene, a list of ellipses, or one ellipse.

mod cut;
mod details;
mod ellipse;
mod guide;
mod value;
mod version_2;

use super::{AngleUnit, Collector, normalize_name};
use crate::{Error, Layer, Scene, Step, VERSION, View, bail, decimal::Exact, quoted};
use ellipse::UNKNOWN_KEYS;
use value::Members;
pub use value::Value;

impl Scene {
    /// Reads a scene, a list of ellipses or one ellipse. There is no limit on bytes, angles without
    /// a unit are degrees, and warnings are dropped.
    ///
    /// # Errors
    /// If the JSON or a value in it is bad, or it is of a newer version.
    pub fn from_json(text: &str) -> Result<Self, Error> {
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        let settings = read(text, &mut collector)?.unwrap_or_default();
        Ok(collector.finish(Some(settings))?.scene)
    }

    /// The scene `base` with the fields `names` taken from `changes`. Both are objects in JSON. A
    /// named field that `changes` lacks returns to its default.
    ///
    /// # Errors
    /// If the JSON or a value in it is bad.
    pub fn merge(base: &str, changes: &str, names: &[&str]) -> Result<Self, Error> {
        let mut members = Members::new();
        for (text, is_changes) in [(base, false), (changes, true)] {
            let all = Value::parse(text)?.object("a scene")?.into_iter();
            members.extend(all.filter(|(name, _)| names.contains(&name.as_str()) == is_changes));
        }
        let mut collector = Collector::new(Some(AngleUnit::Degrees));
        let settings = read_scene(&members, Some(Version::Two), &mut collector)?;
        Ok(collector.finish(settings)?.scene)
    }
}

/// Decides which keys of a scene are read, and what becomes of the others.
#[derive(Clone, Copy, PartialEq)]
enum Version {
    /// Skips the keys of later versions, and unknown ones.
    One,
    /// Refuses an unknown key, since a later version's may change the region.
    Two,
    /// Reads every known key, and skips the rest. The npm package writes `"version": "auto"` for an
    /// object that states no version, and so may have keys of its author's own.
    Auto,
}

/// Pushes the ellipses and cuts to `collector`. Returns the scene's settings if the text has any.
pub fn read(text: &str, collector: &mut Collector) -> Result<Option<Scene>, Error> {
    let root = Value::parse(text)?;
    if root.is_array() {
        return read_ellipses(&root.array("ellipses")?, false, collector).map(|()| None);
    }
    let mut members = root.object("a scene")?;
    let version = find(&members, "version")?.map(read_version).transpose()?;
    if version.is_some() {
        collector.set_unit(AngleUnit::Degrees);
    }
    if find(&members, "ellipses")?.is_none() {
        if version.is_some() {
            bail!("the scene has no \"ellipses\"");
        }
        let place = "this is neither a scene, which has \"ellipses\", nor one ellipse";
        if cut::is_cut(&members) {
            return collector.push_cut(cut::read(&members)?).map(|()| None);
        }
        let parsed = ellipse::read(root, members, 1, false, collector);
        return collector
            .push(parsed.map_err(|error| error.at(place))?)
            .map(|()| None);
    }
    skip_results(&mut members, collector);
    read_scene(&members, version, collector)
}

/// Removes what Vesica's export of results adds to a scene. All of it follows from the rest.
fn skip_results(members: &mut Members, collector: &mut Collector) {
    let has = |key| members.iter().any(|(name, _)| name == key);
    let (are_results, has_cuts) = (has("region") && has("bound"), has("cuts"));
    members.retain(|(name, _)| {
        let is_result = name == "region" || name == "bound" || (name == "halfPlanes" && has_cuts);
        if are_results && is_result {
            collector.warn("Skipped results", &quoted(name));
        }
        !(are_results && is_result)
    });
}

fn read_scene(
    members: &Members,
    version: Option<Version>,
    collector: &mut Collector,
) -> Result<Option<Scene>, Error> {
    if let Some(list) = find(members, "ellipses")? {
        read_ellipses(&list.array("ellipses")?, version.is_some(), collector)?;
    }
    let settings = read_settings(members, version, collector)?;
    Ok(settings.or(version.map(|_| Scene::default())))
}

fn read_version(value: Value) -> Result<Version, Error> {
    if value.raw() == "\"auto\"" {
        return Ok(Version::Auto);
    }
    let version = value.number("version")?;
    if version > VERSION.into() {
        return Err(Error::newer("scene", Exact(version)));
    }
    match version {
        1.0 => Ok(Version::One),
        2.0 => Ok(Version::Two),
        _ => bail!("version must be 1 or 2, but is {}", Exact(version)),
    }
}

/// Cuts may stand among the ellipses, as half-planes do in a list for the package's `bound`.
fn read_ellipses(list: &[Value], strict: bool, collector: &mut Collector) -> Result<(), Error> {
    for (&value, number) in list.iter().zip(1..) {
        let at_ellipse = |error: Error| error.at(format_args!("ellipse {number}"));
        let members = if value.is_array() {
            Members::new()
        } else {
            value.object("it").map_err(at_ellipse)?
        };
        if cut::is_cut(&members) {
            (cut::read(&members).and_then(|cut| collector.push_cut(cut)))
                .map_err(|error| error.at(format_args!("entry {number}")))?;
        } else {
            ellipse::read(value, members, number, strict, collector)
                .and_then(|parsed| collector.push(parsed))
                .map_err(at_ellipse)?;
        }
    }
    Ok(())
}

fn read_cuts(list: Value, collector: &mut Collector) -> Result<(), Error> {
    for (value, number) in list.array("cuts")?.into_iter().zip(1..) {
        (value.object("it").and_then(|members| cut::read(&members)))
            .and_then(|cut| collector.push_cut(cut))
            .map_err(|error| error.at(format_args!("cut {number}")))?;
    }
    Ok(())
}

/// `None` if there is no setting among the members.
fn read_settings(
    members: &Members,
    version: Option<Version>,
    collector: &mut Collector,
) -> Result<Option<Scene>, Error> {
    let mut settings: Option<Scene> = None;
    for &(ref name, value) in members.iter().filter(|(_, value)| !value.is_null()) {
        match normalize_name(name).as_str() {
            "version" | "ellipses" | "schema" => {}
            // These change the region, so they are read even if the stated version is too old for them.
            "cuts" => read_cuts(value, collector)?,
            // In a file of another program, a list by that name is no setting.
            "outliers" if !value.is_array() || version == Some(Version::Two) => {
                settings.get_or_insert_default().outliers =
                    Scene::checked_outliers(value.number("outliers")?)?
            }
            "method" => {
                settings.get_or_insert_default().method = keyword(value, "method")?.parse()?
            }
            "m" => settings.get_or_insert_default().m = Scene::checked_m(value.number("m")?)?,
            "step" => {
                settings.get_or_insert_default().step = Some(Step::new(value.number("step")?)?)
            }
            "view" => settings.get_or_insert_default().view = Some(read_view(value)?),
            "layers" => {
                let layer = |name| keyword(name, "a layer")?.parse::<Layer>();
                let layers = value.array("layers")?.into_iter().map(layer);
                settings.get_or_insert_default().layers = layers.collect::<Result<_, _>>()?;
            }
            key if matches!(version, Some(Version::Two | Version::Auto)) => {
                let scene = settings.get_or_insert_default();
                let is_known = version_2::read_member(key, value, scene, collector)?;
                if !is_known && version == Some(Version::Two) {
                    bail!(
                        "the key {} is not known: it is misspelt, or the scene is from a newer Vesica",
                        quoted(name)
                    );
                }
            }
            _ => collector.warn(UNKNOWN_KEYS, &quoted(name)),
        }
    }
    Ok(settings)
}

fn read_view(value: Value) -> Result<View, Error> {
    let members = value.object("view")?;
    let number = |name| required(&members, name)?.number(name);
    let [cx, cy, extent] = ["cx", "cy", "extent"].map(|it| number(it).map_err(|e| e.at("view")));
    View::new(cx?, cy?, extent?)
}

/// A name from a fixed list, in any letter case.
fn keyword(value: Value, name: &str) -> Result<String, Error> {
    Ok(value.text(name)?.trim().to_ascii_lowercase())
}

fn find<'a>(members: &Members<'a>, name: &str) -> Result<Option<Value<'a>>, Error> {
    let mut found = members
        .iter()
        .filter(|(known, _)| normalize_name(known) == name);
    match (found.next(), found.next()) {
        (_, Some(_)) => bail!("{name} is given twice"),
        (first, None) => Ok(first.map(|&(_, value)| value)),
    }
}

/// A member that is null counts as absent.
fn optional<'a>(members: &Members<'a>, name: &str) -> Result<Option<Value<'a>>, Error> {
    Ok(find(members, name)?.filter(|it| !it.is_null()))
}

fn required<'a>(members: &Members<'a>, name: &str) -> Result<Value<'a>, Error> {
    find(members, name)?.ok_or_else(|| Error::new(format!("{name} is missing")))
}
