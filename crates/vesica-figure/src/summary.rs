//! The figure in words.

use vesica::{Intersection, MAX_RELAXED_INPUTS, Method, Outcome};
use vesica_scene::{List, Object, ObjectId};

use crate::{
    draw::shows_guides,
    lesson::{LessonStep, attempt},
    shape::Picture,
    solver::Found,
    state::State,
    words::Words,
};

/// A bound whose area exceeds the optimum's by less than this share counts as equal to it, since
/// that is about the solvers' tolerance.
const NEGLIGIBLE_EXCESS: f64 = 1e-8;
/// The same for the expanded bound, which is the optimum for a triangle. The shape of its inner
/// ellipse is only as accurate as the square root of its solver's tolerance.
const EXPANDED_ERROR: f64 = 1e-5;
/// Significant digits in a number that is read aloud.
const SPOKEN_DIGITS: i32 = 3;
/// The description is read after every change, so it names only so many marked points or guides.
const MAX_SPOKEN_OBJECTS: usize = 6;

/// The result in one sentence.
pub(crate) fn summary(state: &State) -> String {
    let (analysis, words) = (state.analysis, state.words);
    let outcome = analysis
        .any_region()
        .and(analysis.outcome(state.scene.method));
    if state.waiting && outcome.is_none() {
        return words.get("result.waiting").to_owned();
    }
    let of_step = |step: LessonStep| {
        attempt_summary(step, words).or_else(|| step.caption(words).map(Into::into))
    };
    if let Some(sentence) = state.step.and_then(of_step) {
        return sentence;
    }
    if !state.scene.is_plain() {
        return relaxed_summary(state);
    }
    let has_cuts = !state.scene.cuts.is_empty();
    let key = match analysis.intersection() {
        None if has_cuts => "result.only-cuts",
        None => "result.no-ellipses",
        Some(Intersection::Empty { .. }) => {
            let names: Vec<_> = state.witnesses().iter().map(|&it| state.name(it)).collect();
            return words.say("result.empty", &[("names", &words.list(&names))]);
        }
        Some(Intersection::Point(_)) if has_cuts => "result.point-with-cuts",
        Some(Intersection::Point(_)) => "result.point",
        Some(Intersection::Region(_)) => return bound_summary(state),
    };
    words.get(key).to_owned()
}

/// The result with outliers, or of enclosing.
fn relaxed_summary(state: &State) -> String {
    let (scene, words) = (state.scene, state.words);
    let (outliers, total) = (scene.allowed_outliers() as usize, scene.ellipses.len());
    let [count, kept, total, limit] =
        [outliers, total - outliers, total, MAX_RELAXED_INPUTS].map(|it| it.to_string());
    let method = words.method(scene.method);
    let values = [
        ("count", &*count),
        ("kept", &kept),
        ("total", &total),
        ("limit", &limit),
        ("method", &method),
    ];
    let key = match state.analysis.found() {
        Found::Enclosure(Outcome::Bounded(bound)) if bound.converged => "enclosure.smallest",
        Found::Enclosure(Outcome::Bounded(_)) => "enclosure.flat",
        _ if scene.enclose => "enclosure.nothing",
        _ if scene.step.is_some() => "outliers.lesson",
        Found::Intersection(Intersection::Point(_), _) => "result.point-with-cuts",
        Found::Intersection(..) if scene.cuts.is_empty() => "outliers.empty",
        Found::Intersection(..) => "outliers.empty-with-cuts",
        Found::Relaxed(_) if !scene.method.takes_outliers() => "outliers.method",
        Found::Relaxed(_) => {
            return [bound_summary(state), words.say("outliers.cost", &values)].join(" ");
        }
        _ => "outliers.too-many",
    };
    words.say(key, &values)
}

/// How the scene's method did on the region.
fn bound_summary(state: &State) -> String {
    let (analysis, words, method) = (state.analysis, state.words, state.scene.method);
    let name = words.method(method);
    let say = |key| words.say(key, &[("method", &name)]);
    let stopped_early = analysis.bound(method).is_some_and(|it| !it.converged);
    let verdict = match analysis.ratio(method) {
        None => say("result.open"),
        Some(_) if method == Method::Optimal && stopped_early => say("result.smallest-found"),
        Some(ratio) if method == Method::Expanded && ratio - 1.0 <= EXPANDED_ERROR => {
            say("result.smallest")
        }
        Some(ratio) => {
            let keys = ["result.smallest", "result.percent", "result.times"];
            comparison(words, keys, &name, ratio)
        }
    };
    if stopped_early {
        [&verdict, " ", words.get("result.stopped-early")].concat()
    } else {
        verdict
    }
}

/// How the student's ellipse is doing, once they have changed it.
fn attempt_summary(step: LessonStep, words: &Words) -> Option<String> {
    let (_, ellipse) = step.edited_attempt.and(attempt::shown(step))?;
    Some(if attempt::contains(&ellipse, step.analysis.region()?) {
        let ratio = ellipse.area() / step.analysis.area(Method::Optimal)?;
        let keys = ["attempt.smallest", "attempt.percent", "attempt.times"];
        comparison(words, keys, "", ratio)
    } else {
        words.get("attempt.misses").to_owned()
    })
}

/// The sentence for an area that is `ratio` times the optimum's. The keys are those for an area that
/// equals it, is less than twice it, and is larger still.
fn comparison(words: &Words, [equal, near, far]: [&str; 3], method: &str, ratio: f64) -> String {
    let key = match ratio {
        _ if ratio - 1.0 <= NEGLIGIBLE_EXCESS => equal,
        ..2.0 => near,
        _ => far,
    };
    let [percent, times] = [(ratio - 1.0) * 100.0, ratio].map(|it| words.number(it, 2));
    words.say(
        key,
        &[("method", method), ("percent", &percent), ("times", &times)],
    )
}

/// What is selected, the region's area, the marked points, the guides and the `summary`, for a screen reader.
pub(crate) fn description(state: &State, summary: &str) -> String {
    let selected = state.selection.and_then(|it| it.selected);
    let is_locked = selected.is_some_and(|id| state.scene.is_locked(id));
    let area = state.analysis.any_region().map(|region| {
        let area = state.words.number(region.area(), SPOKEN_DIGITS);
        state.words.say("spoken.area", &[("area", &area)])
    });
    let sentences = [
        match selected {
            Some(id) => Some(object_in_words(
                &state.scene.object(id),
                &state.name(id),
                state.words,
            )),
            // With nothing selected, the keys shape the student's ellipse.
            None => state.step.and_then(attempt::shown).map(|(it, _)| {
                object_in_words(&it.into(), state.words.get("attempt.name"), state.words)
            }),
        },
        is_locked.then(|| state.words.get("selected.locked").to_owned()),
        area,
        marked_points(state),
        guides(state),
    ];
    let mut text = String::new();
    for sentence in sentences.iter().flatten() {
        text.extend([sentence, " "]);
    }
    text + summary
}

/// The sentence of the object's kind, whose placeholders are `name`, `position` and the kind's fields.
fn object_in_words(object: &Object, name: &str, words: &Words) -> String {
    let (kind, position) = (object.kind(), position(object, words));
    let numbers = Vec::from_iter(
        object
            .numbers()
            .iter()
            .map(|&it| words.number(it, SPOKEN_DIGITS)),
    );
    let mut values = vec![("name", name), ("position", &position)];
    for (field, number) in kind.fields.iter().zip(&numbers) {
        values.push((field.name, number));
    }
    words.say(&["selected.", kind.name].concat(), &values)
}

fn position(object: &Object, words: &Words) -> String {
    let [x, y] = (object.anchor().to_array()).map(|it| words.number(it, SPOKEN_DIGITS));
    words.say("number.position", &[("x", &x), ("y", &y)])
}

/// A sentence on the marked points, if there are any.
fn marked_points(state: &State) -> Option<String> {
    let (points, region, words) = (
        &state.scene.points,
        state.analysis.any_region(),
        state.words,
    );
    let describe = |id: ObjectId| {
        let point = &points[id.position];
        let name = match point.is_named() {
            true => state.name(id),
            false => words.get("marked.unnamed").to_owned(),
        };
        let is_inside = region.is_some_and(|it| it.contains(point.anchor()));
        let key = if is_inside {
            "marked.inside"
        } else {
            "marked.outside"
        };
        words.say(
            key,
            &[("name", &name), ("position", &position(point, words))],
        )
    };
    listing(state, List::Points, ["marked", "points"], &describe)
}

/// A sentence on the guides, if the picture has any.
fn guides(state: &State) -> Option<String> {
    let describe = |id: ObjectId| {
        let guide = &state.scene.guides[id.position];
        let (key, count) = match guide.polyline() {
            Some(polyline) => ("guides.path", polyline.points().len()),
            None => ("guides.ellipse", 0),
        };
        let (name, position, count) = (
            state.name(id),
            position(guide, state.words),
            count.to_string(),
        );
        state.words.say(
            key,
            &[("name", &name), ("position", &position), ("count", &count)],
        )
    };
    listing(state, List::Guides, ["guides", "guides"], &describe).filter(|_| shows_guides(state))
}

/// The sentence `all` or `some` of a `section` of the words, with the first few objects of a list for
/// its `placeholder`. `None` if the list is empty.
fn listing(
    state: &State,
    list: List,
    [section, placeholder]: [&str; 2],
    describe: &dyn Fn(ObjectId) -> String,
) -> Option<String> {
    let named = Vec::from_iter(state.scene.ids(list).take(MAX_SPOKEN_OBJECTS).map(describe));
    let rest = state.scene.count(list) - named.len();
    let key = [section, if rest == 0 { ".all" } else { ".some" }].concat();
    let (objects, count) = (named.join("; "), rest.to_string());
    (!named.is_empty()).then(|| {
        state
            .words
            .say(&key, &[(placeholder, &objects), ("count", &count)])
    })
}

impl Picture {
    /// A sentence on what the picture leaves out, or an empty one.
    pub fn omissions(&self, words: &Words) -> String {
        let things = Vec::from_iter(self.thinned.iter().map(|it| words.get(it.key()).into()));
        if things.is_empty() {
            String::new()
        } else {
            words.say("omitted.sentence", &[("things", &words.list(&things))])
        }
    }
}
