//! JSON: a scene, a list of ellipses, or one ellipse.

mod cut;
mod ellipse;
mod value;
mod version_2;

use super::{AngleUnit, Collector, normalize_name};
use crate::{Error, Layer, Scene, Step, VERSION, View, bail, decimal::Exact, quoted};
use ellipse::UNKNOWN_KEYS;
use value::{Members, Value};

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
}

/// Pushes the ellipses and cuts to `collector`. Returns the scene's settings if the text has any.
pub fn read(text: &str, collector: &mut Collector) -> Result<Option<Scene>, Error> {
    let root = Value::parse(text)?;
    if root.is_array() {
        return read_ellipses(&root.array("ellipses")?, false, collector).map(|()| None);
    }
    let members = root.object("a scene")?;
    let version = find(&members, "version")?.map(read_version).transpose()?;
    if version.is_some() {
        collector.set_unit(AngleUnit::Degrees);
    }
    let Some(list) = find(&members, "ellipses")? else {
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
    };
    read_ellipses(&list.array("ellipses")?, version.is_some(), collector)?;
    let settings = read_settings(&members, version, collector)?;
    Ok(settings.or(version.map(|_| Scene::default())))
}

fn read_version(value: Value) -> Result<u32, Error> {
    let version = value.number("version")?;
    if version > VERSION.into() {
        return Err(Error::newer("scene", Exact(version)));
    }
    if version < 1.0 || version.fract() != 0.0 {
        bail!("version must be 1 or 2, but is {}", Exact(version));
    }
    Ok(version as u32)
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
    version: Option<u32>,
    collector: &mut Collector,
) -> Result<Option<Scene>, Error> {
    let mut settings: Option<Scene> = None;
    for &(ref name, value) in members.iter().filter(|(_, value)| !value.is_null()) {
        match normalize_name(name).as_str() {
            "version" | "ellipses" | "schema" => {}
            // Cuts change the region, so they are read even if the stated version is too old for them.
            "cuts" => read_cuts(value, collector)?,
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
            _ if version == Some(2) => {
                version_2::read_member(name, value, settings.get_or_insert_default(), collector)?;
            }
            _ => collector.warn(UNKNOWN_KEYS, &quoted(name)),
        }
    }
    Ok(settings)
}

fn read_view(value: Value) -> Result<View, Error> {
    let members = value.object("view")?;
    let number = |name| match find(&members, name)? {
        Some(value) => value.number(name).map_err(|error| error.at("view")),
        None => bail!("view: {name} is missing"),
    };
    View::new(number("cx")?, number("cy")?, number("extent")?)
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
