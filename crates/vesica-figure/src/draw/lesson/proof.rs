//! The proof in step 9: weights on the optimum's contacts, their ellipse S, and why nothing is smaller.

mod bands;
pub(super) mod on_disc;

use vesica::{Contact, DVec2, Ellipse};

use super::annotation::{arrow, dotted_optimum, ellipse_term, label, symbol, term};
use crate::{
    draw::drawing::{CORNER, Drawing},
    geometry::least,
    lesson::{LessonStep, Substep, Term, line::Line, spread::Spread},
    shape::{Anchor, Role, Symbol},
};

/// The radius in pixels of a contact of weight 1. A dot's area is in proportion to its weight.
const FULL_WEIGHT: f64 = 12.0;
/// A push is drawn this many times as long as w r. No weight is over 1/3, so the middle stays free.
const PUSH_SCALE: f64 = 1.6;

pub(super) fn draw(drawing: &mut Drawing, step: LessonStep) {
    let Some(spread) = &Spread::of(step) else {
        return;
    };
    let (line, mapped) = (
        Line::of(step, &drawing.camera, drawing.weight),
        step.mapped_ellipse(),
    );
    match mapped {
        Some((ellipse, _)) => ellipse_term(drawing, step, Term::Attempt, Role::Attempt, &ellipse),
        None => dotted_optimum(drawing, step),
    }
    if let Some(line) = line {
        bands::line(drawing, step, line);
    }
    match (step.substep, line, mapped) {
        (Substep::Weights, ..) => pushes(drawing, step, spread),
        (Substep::Spread, Some(Line { direction, .. }), _) => {
            bands::along_line(drawing, step, spread, direction);
            symbol(drawing, step, Symbol::C, spread.mean(), -direction.perp());
        }
        (Substep::Covariance, ..) => {
            bands::along_all_lines(drawing, step, spread);
            ellipse_s(
                drawing,
                step,
                spread,
                Some(spread.ellipse.matrix() * DVec2::NEG_ONE),
            );
            radii(drawing, step, &spread.ellipse, DVec2::ONE, ["", ""]);
        }
        (_, Some(line), Some((ellipse, _))) => {
            banded(drawing, step, spread, &ellipse, line.direction, "σ")
        }
        _ => ellipse_s(drawing, step, spread, Some(DVec2::ZERO)),
    }
    weighted_points(drawing, step, &spread.contacts);
}

/// Each point's push and weight, and the same pushes end to end around the mean.
fn pushes(drawing: &mut Drawing, step: LessonStep, spread: &Spread) {
    let (mean, contacts) = (spread.mean(), &spread.contacts);
    let push = |it: &Contact| (it.point - mean) * it.weight * PUSH_SCALE;
    let tails: Vec<_> = (0..contacts.len())
        .map(|count| contacts[..count].iter().map(push).sum())
        .collect();
    let start = mean - tails.iter().sum::<DVec2>() / tails.len() as f64;
    term(drawing, step, Term::Symbol(Symbol::R), &|it| {
        it.lines(Role::Tangent, contacts.iter().map(|it| [mean, it.point]))
    });
    for ((contact, tail), weight) in contacts.iter().zip(tails).zip(spread.rounded_weights()) {
        let (push, outward) = (push(contact), (contact.point - mean).normalize_or_zero());
        let to_rim = outward * drawing.length(dot_radius(contact));
        let own_tail = contact.point - to_rim - push;
        // In the transition, a copy of each push slides to its place in the chain.
        for tail in [own_tail, own_tail.lerp(start + tail, step.progress())] {
            arrow(drawing, step, Symbol::W, tail, tail + push, "");
        }
        label(
            drawing,
            Role::Symbol(Symbol::W),
            contact.point + to_rim,
            outward,
            &format!("{weight:.2}"),
        );
    }
    if let Some((_, heaviest)) = least(contacts.iter().map(|it| (-it.weight, it))) {
        let (middle, side) = (heaviest.point - push(heaviest) * 0.7, push(heaviest).perp());
        label(drawing, Role::Symbol(Symbol::W), middle, side, "wr");
    }
    // The chain has the most room in a corner.
    symbol(drawing, step, Symbol::C, mean, start - mean);
}

/// S between the edges of one band, with parallel lines through the points.
fn banded(
    drawing: &mut Drawing,
    step: LessonStep,
    spread: &Spread,
    around: &Ellipse,
    direction: DVec2,
    name: &str,
) {
    ellipse_s(drawing, step, spread, Some(-direction - direction.perp()));
    bands::parallels(drawing, step, spread, around, direction);
    bands::measure(drawing, step, spread, direction, name);
}

/// S, with its name on the side of its centre that `name_side` points to.
fn ellipse_s(drawing: &mut Drawing, step: LessonStep, spread: &Spread, name_side: Option<DVec2>) {
    let ellipse = &spread.ellipse;
    ellipse_term(
        drawing,
        step,
        Term::Symbol(Symbol::S),
        Role::Spread,
        ellipse,
    );
    if let Some(side) = name_side {
        let on_disc = (ellipse.matrix().inverse() * side).normalize_or_zero();
        let at = drawing.camera.to_screen(ellipse.from_disc(on_disc * 0.55));
        if drawing.camera.shows(at, 0.0) {
            drawing.text(Role::Symbol(Symbol::S), at, Anchor::Middle, "S".to_owned());
        }
    }
}

/// Two radii of S, toward the `quarter` of its unit disc with these signs, with a name at the end of each.
fn radii(
    drawing: &mut Drawing,
    step: LessonStep,
    ellipse: &Ellipse,
    quarter: DVec2,
    names: [&str; 2],
) {
    let center = ellipse.center();
    let ends = [DVec2::X, DVec2::Y].map(|it| ellipse.from_disc(it * quarter));
    term(drawing, step, Term::Deviations, &|it| {
        it.lines(Role::SymbolLine(Symbol::S), ends.map(|end| [center, end]))
    });
    for (end, name) in ends.into_iter().zip(names) {
        label(drawing, Role::Symbol(Symbol::S), end, end - center, name);
    }
}

fn weighted_points(drawing: &mut Drawing, step: LessonStep, contacts: &[Contact]) {
    term(drawing, step, Term::Contacts, &|drawing| {
        for contact in contacts {
            drawing.dots(
                Role::SymbolDot(Symbol::W),
                dot_radius(contact),
                [contact.point],
            );
        }
    });
}

fn dot_radius(contact: &Contact) -> f64 {
    (FULL_WEIGHT * contact.weight.sqrt()).max(CORNER / 2.0)
}
