//! The figure in words.

use vesica::{Intersection, Method};
use vesica_scene::{Object, Overlay};

use crate::{
    lesson::{LessonStep, attempt},
    number::rounded,
    shape::Picture,
    state::State,
    text::{list, one_line},
};

/// A bound whose area exceeds the optimum's by less than this share counts as equal to it, since
/// that is about the solvers' tolerance.
const NEGLIGIBLE_EXCESS: f64 = 1e-8;
/// The same for the expanded bound, which is the optimum for a triangle. The shape of its inner
/// ellipse is only as accurate as the square root of its solver's tolerance.
const EXPANDED_ERROR: f64 = 1e-5;
/// Significant digits in a number that is read aloud.
const SPOKEN_DIGITS: i32 = 3;
/// The description is read after every change, so it names only so many marked points, and briefly.
const MAX_SPOKEN_POINTS: usize = 6;
const MAX_SPOKEN_LETTERS: usize = 32;

/// The result in one sentence.
pub(crate) fn summary(state: &State) -> String {
    let (analysis, method) = (state.analysis, state.scene.method);
    if state.waiting && analysis.region().and(analysis.outcome(method)).is_none() {
        return "Working out the bound…".to_owned();
    }
    let has_cuts = !state.scene.cuts.is_empty();
    let of_step =
        |step: LessonStep| attempt_summary(step).or_else(|| step.caption().map(Into::into));
    (state.step.and_then(of_step)).unwrap_or_else(|| match analysis.intersection() {
        None if has_cuts => "Add an ellipse: half-planes alone may be unbounded.".to_owned(),
        None => "There are no ellipses.".to_owned(),
        Some(Intersection::Empty { .. }) => {
            let names: Vec<_> = state.witnesses().iter().map(|&it| state.name(it)).collect();
            format!("No region: {} have no point in common.", list(&names))
        }
        Some(Intersection::Point(_)) if has_cuts => "The region is a single point.".to_owned(),
        Some(Intersection::Point(_)) => "The ellipses share just one point.".to_owned(),
        Some(Intersection::Region(_)) => {
            let stopped_early = analysis.bound(method).is_some_and(|it| !it.converged);
            let verdict = match analysis.ratio(method) {
                None => "no bound, because its polygon is open".to_owned(),
                Some(_) if method == Method::Optimal && stopped_early => {
                    "the smallest ellipse found".to_owned()
                }
                Some(ratio) if method == Method::Expanded && ratio - 1.0 <= EXPANDED_ERROR => {
                    comparison(1.0)
                }
                Some(ratio) => comparison(ratio),
            };
            let caveat = if stopped_early {
                " The solver stopped early."
            } else {
                ""
            };
            format!("{}: {verdict}.{caveat}", Overlay::from(method).title())
        }
    })
}

/// What is selected, the region's area, the marked points and the `summary`, for a screen reader.
pub(crate) fn description(state: &State, summary: &str) -> String {
    let mut text = String::new();
    if let Some(id) = state.selection.and_then(|it| it.selected) {
        let words = in_words(&state.scene.object(id));
        text = format!("{}: {words}. ", state.name(id));
    }
    if let Some(region) = state.analysis.region() {
        text += &format!("The region has area {}. ", spoken(region.area()));
    }
    text + &marked_points(state) + summary
}

/// The kind's sentence, with the object's numbers in place of the names in braces.
fn in_words(object: &Object) -> String {
    let (kind, mut words) = (object.kind(), String::new());
    for piece in kind.spoken.split(['{', '}']) {
        words += &match kind.fields.iter().position(|it| it.name == piece) {
            Some(field) => spoken(object.numbers()[field]),
            None => piece.to_owned(),
        };
    }
    words
}

fn spoken(value: f64) -> String {
    rounded(value, SPOKEN_DIGITS)
}

/// A sentence on the marked points, or an empty one.
fn marked_points(state: &State) -> String {
    let (points, region) = (&state.scene.points, state.analysis.region());
    let describe = |point: &Object| {
        let [x, y] = point.anchor().to_array().map(spoken);
        let name = match one_line(&point.label, MAX_SPOKEN_LETTERS) {
            name if name.is_empty() => "a point".to_owned(),
            name => name,
        };
        let is_inside = region.is_some_and(|it| it.contains(point.anchor()));
        let place = if is_inside { ", in the region" } else { "" };
        format!("{name} at {x}, {y}{place}")
    };
    let mut parts: Vec<_> = points
        .iter()
        .take(MAX_SPOKEN_POINTS)
        .map(describe)
        .collect();
    if points.len() > MAX_SPOKEN_POINTS {
        parts.push(format!("and {} more", points.len() - MAX_SPOKEN_POINTS));
    }
    if parts.is_empty() {
        String::new()
    } else {
        format!("Marked: {}. ", parts.join("; "))
    }
}

impl Picture {
    /// A sentence on what the picture leaves out, or an empty one.
    pub fn omissions(&self) -> String {
        let names: Vec<_> = self.thinned.iter().map(|it| it.name().into()).collect();
        if names.is_empty() {
            String::new()
        } else {
            format!("For clarity, some {} are not drawn.", list(&names))
        }
    }
}

/// How the student's ellipse is doing, once they have changed it.
fn attempt_summary(step: LessonStep) -> Option<String> {
    let (_, ellipse) = step.edited_attempt.and(attempt::shown(step))?;
    Some(if attempt::contains(&ellipse, step.analysis.region()?) {
        let ratio = ellipse.area() / step.analysis.area(Method::Optimal)?;
        format!("Your ellipse: {}.", comparison(ratio))
    } else {
        "Your ellipse misses part of the region.".to_owned()
    })
}

fn comparison(ratio: f64) -> String {
    let [percent, times] = [(ratio - 1.0) * 100.0, ratio].map(|it| rounded(it, 2));
    match ratio {
        _ if ratio - 1.0 <= NEGLIGIBLE_EXCESS => "the smallest possible ellipse".to_owned(),
        ..2.0 => format!("{percent}% larger than the smallest possible"),
        _ => format!("{times} times the area of the smallest possible"),
    }
}
