//! The proof in step 9: weights on the optimum's contacts, their ellipse S, and why nothing is smaller.

use vesica::{Contact, DVec2, Ellipse};

use super::{
    annotation::{arrow, dotted_optimum, ellipse_term, label, symbol, term},
    inset::DiscInset,
    spread,
};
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
/// An arrow of fewer pixels than this has no room for its name.
const MIN_NAMED_ARROW: f64 = 12.0;

pub(super) fn draw(drawing: &mut Drawing, step: LessonStep) {
    let Some(found) = &Spread::of(step) else {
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
        spread::line(drawing, step, line);
    }
    match (step.substep, line, mapped) {
        (Substep::Weights, ..) => pushes(drawing, step, found),
        (Substep::Spread, Some(Line { direction, .. }), _) => {
            spread::along_line(drawing, step, found, direction);
            symbol(drawing, step, Symbol::C, found.mean(), -direction.perp());
        }
        (Substep::Covariance, ..) => {
            spread::along_all_lines(drawing, step, found);
            ellipse_s(
                drawing,
                step,
                found,
                Some(found.ellipse.matrix() * DVec2::NEG_ONE),
            );
            radii(drawing, step, &found.ellipse, DVec2::ONE, ["", ""]);
        }
        (_, Some(line), Some((ellipse, _))) => {
            banded(drawing, step, found, &ellipse, line.direction, "σ")
        }
        _ => ellipse_s(drawing, step, found, Some(DVec2::ZERO)),
    }
    weighted_points(drawing, step, &found.contacts);
}

/// The same picture, stretched so that the ellipse around the points is the unit disc.
pub(super) fn inset(drawing: &mut Drawing, step: LessonStep) {
    let (Some(found), Some((_, map))) = (Spread::of(step), step.mapped_ellipse()) else {
        return;
    };
    let Some((inset, disc)) = DiscInset::draw(drawing, step) else {
        return;
    };
    let Some(image) = &found.moved(&|it| disc.from_disc(map.apply(it)), &disc) else {
        return;
    };
    ellipse_term(drawing, step, Term::Disc, Role::Attempt, &disc);
    match step.substep {
        Substep::Invariance => {
            let edge = DVec2::from_angle(step.value()).perp();
            let direction = -map.apply_to_vector(edge).perp().normalize();
            banded(drawing, step, image, &disc, direction, "σ′");
        }
        Substep::Distances => right_triangle(drawing, step, image),
        Substep::Centers => two_centers(drawing, step, image, disc.center()),
        _ => {
            ellipse_s(drawing, step, image, None);
            radii(drawing, step, &image.ellipse, DVec2::ONE, ["p", "q"]);
        }
    }
    weighted_points(drawing, step, &image.contacts);
    inset.finish_stretched(drawing);
}

/// Each point's push and weight, and the same pushes end to end around the mean.
fn pushes(drawing: &mut Drawing, step: LessonStep, found: &Spread) {
    let (mean, contacts) = (found.mean(), &found.contacts);
    let push = |it: &Contact| (it.point - mean) * it.weight * PUSH_SCALE;
    let tails: Vec<_> = (0..contacts.len())
        .map(|count| contacts[..count].iter().map(push).sum())
        .collect();
    let start = mean - tails.iter().sum::<DVec2>() / tails.len() as f64;
    term(drawing, step, Term::Symbol(Symbol::R), &|it| {
        it.lines(Role::Tangent, contacts.iter().map(|it| [mean, it.point]))
    });
    for ((contact, tail), weight) in contacts.iter().zip(tails).zip(found.rounded_weights()) {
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
    found: &Spread,
    around: &Ellipse,
    direction: DVec2,
    name: &str,
) {
    ellipse_s(drawing, step, found, Some(-direction - direction.perp()));
    spread::parallels(drawing, step, found, around, direction);
    spread::measure(drawing, step, found, direction, name);
}

/// One point's arrow r as the longest side of a triangle, whose other sides run along the radii of S.
fn right_triangle(drawing: &mut Drawing, step: LessonStep, found: &Spread) {
    let (mean, axis) = (found.mean(), found.ellipse.axis());
    // The fattest triangle is the easiest to read.
    let thinness = |point: DVec2| {
        -axis
            .dot(point - mean)
            .abs()
            .min(axis.perp_dot(point - mean).abs())
    };
    let Some((_, point)) = least(
        found
            .contacts
            .iter()
            .map(|it| (thinness(it.point), it.point)),
    ) else {
        return;
    };
    let foot = mean + (point - mean).project_onto_normalized(axis);
    ellipse_s(drawing, step, found, None);
    term(drawing, step, Term::Rays, &|it| {
        it.lines(Role::Dashed, [[mean, foot], [foot, point]])
    });
    // The radii that point away from the triangle leave it clear.
    let away = -found.ellipse.to_disc(point).signum();
    radii(drawing, step, &found.ellipse, away, ["p", "q"]);
    arrow_beside(drawing, step, Symbol::R, [mean, point], foot);
    let between = found.ellipse.matrix() * away;
    symbol(drawing, step, Symbol::C, mean, between);
}

/// The disc's centre o and the mean c, and the way from o to one point through c.
fn two_centers(drawing: &mut Drawing, step: LessonStep, found: &Spread, center: DVec2) {
    let mean = found.mean();
    let along = (mean - center).normalize_or(DVec2::X);
    let points = || found.contacts.iter().map(|it| it.point);
    let Some((_, point)) = least(points().map(|it| (-along.perp_dot(it - mean).abs(), it))) else {
        return;
    };
    ellipse_s(drawing, step, found, None);
    term(drawing, step, Term::Rays, &|it| {
        it.lines(Role::Dashed, [[center, point]])
    });
    arrow_beside(drawing, step, Symbol::R, [mean, point], center);
    arrow_beside(drawing, step, Symbol::E, [center, mean], point);
    symbol(drawing, step, Symbol::O, center, -along);
    symbol(drawing, step, Symbol::C, mean, along);
}

/// An arrow with its letter on the side that faces away from the point `clear_of`.
fn arrow_beside(
    drawing: &mut Drawing,
    step: LessonStep,
    name: Symbol,
    [from, to]: [DVec2; 2],
    clear_of: DVec2,
) {
    if from.distance(to) >= drawing.length(MIN_NAMED_ARROW) {
        arrow(drawing, step, name, from, to, "");
        let side = (to - from).perp() * (to - from).perp_dot(from - clear_of).signum();
        label(
            drawing,
            Role::Symbol(name),
            from.lerp(to, 0.55),
            side,
            name.letter(),
        );
    }
}

/// S, with its name on the side of its centre that `name_side` points to.
fn ellipse_s(drawing: &mut Drawing, step: LessonStep, found: &Spread, name_side: Option<DVec2>) {
    let ellipse = &found.ellipse;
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
