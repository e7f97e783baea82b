//! A demonstration's state as text: its name, and then words such as `step=90 seed=2 @40 goal=3,5.5`.
//! The settings after `@40` hold from step 40 on.

use vesica_scene::{Error, Scene, bail, quoted};

use super::{Edit, MAX_EDITS, Script, parameter::read_whole};
use crate::demo::{Position, Spec};

pub fn write(spec: &Spec, script: &Script, position: Position) -> String {
    let mut words = vec![spec.name.to_owned(), format!("step={}", position.step)];
    if position.phase < spec.last_phase() {
        words.push(format!("phase={}", spec.phases[position.phase]));
    }
    let mut written_step = 0;
    for &(step, edit) in &script.0 {
        if std::mem::replace(&mut written_step, step) != step {
            words.push(format!("@{step}"));
        }
        let (key, value) = (edit.parameter.key, edit.parameter.write(edit.value));
        words.push(match edit.parameter.count() {
            1 => format!("{key}={value}"),
            _ => format!("{key}{}={value}", edit.index + 1),
        });
    }
    words.join(" ")
}

pub fn read(text: &str) -> Result<(&'static Spec, Script, Position), Error> {
    Scene::check_demo(text)?;
    let mut words = text.split_whitespace();
    let spec = Spec::named(words.next().unwrap_or_default())?;
    let (mut script, mut position) = (Script::default(), spec.end_of(spec.opening_step));
    let mut step = 0;
    for word in words {
        match (word.strip_prefix('@'), word.split_once('=')) {
            (Some(number), _) => step = read_whole("the step after @", number, spec.steps)?,
            (_, Some(("step", number))) => position.step = read_whole("step", number, spec.steps)?,
            (_, Some(("phase", name))) => position.phase = read_phase(spec, name)?,
            (_, Some((key, value))) => {
                let edit = read_edit(spec, key, value)?;
                if step > 0 && !edit.parameter.is_timed {
                    bail!("{key} holds for the whole run, so it must come before any @");
                }
                if !script.insert(step, edit) {
                    bail!("there are too many settings; the limit is {MAX_EDITS}");
                }
            }
            _ => bail!("{} must have the form key=value", quoted(word)),
        }
    }
    if position.step == 0 {
        position = spec.end_of(0);
    }
    Ok((spec, script, position))
}

fn read_phase(spec: &Spec, name: &str) -> Result<usize, Error> {
    match spec.phases.iter().position(|&it| it == name) {
        Some(phase) => Ok(phase),
        None => bail!("a step of {} has no phase {}", spec.name, quoted(name)),
    }
}

fn read_edit(spec: &Spec, key: &str, value: &str) -> Result<Edit, Error> {
    let stem = key.trim_end_matches(|it: char| it.is_ascii_digit());
    let Some(parameter) = spec.parameter(stem) else {
        let keys: Vec<_> = spec.parameters.iter().map(|it| it.key).collect();
        let (name, key, keys) = (spec.name, quoted(key), keys.join(", "));
        bail!("{name} has no setting {key}; it has step, {keys}");
    };
    let index = match (parameter.count(), &key[stem.len()..]) {
        (1, "") => 0,
        (1, _) => bail!("there is only one {stem}, so it takes no number"),
        (count, digits) => match digits.parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => number - 1,
            _ => bail!("{} must be {stem}1 to {stem}{count}", quoted(key)),
        },
    };
    let value = parameter.read(value)?;
    Ok(Edit {
        parameter,
        index,
        value,
    })
}
