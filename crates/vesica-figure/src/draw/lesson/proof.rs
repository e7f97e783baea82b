//! The proof in step 9: weights on the optimum's contacts, their spread, and why nothing is smaller.

use vesica::{Contact, DVec2, Ellipse};

use super::{
    annotation::{ellipse_term, label, symbol, term},
    inset::DiscInset,
};
use crate::{
    draw::drawing::{ARC_POINT, CORNER, Drawing},
    lesson::{
        LessonStep, Substep, Term,
        shrinking::{from_disc, spread_on_disc},
    },
    shape::{Anchor, Emphasis, Role, Symbol},
};

/// The radius in pixels of a contact of weight 1. A dot's area is in proportion to its weight.
const FULL_WEIGHT: f64 = 15.0;
/// The distance from a radius to the middle of its name, in pixels.
const NAME_GAP: f64 = 13.0;
/// The points lie within √2 radii of the spread's centre. The line that measures them reaches a little farther.
const LINE_REACH: f64 = 1.55;

pub(super) fn draw(drawing: &mut Drawing, step: LessonStep) {
    let Some((optimum, certificate)) = step.optimum() else {
        return;
    };
    let (center, contacts) = (optimum.center(), &certificate.contacts);
    let spread = spread_on_disc(contacts, optimum).and_then(|it| from_disc(&it, optimum));
    if let Some(spread) = spread.filter(|_| step.substep != Substep::Weights) {
        draw_spread(drawing, step, &spread);
        let mut place = DVec2::ZERO;
        if step.substep == Substep::Spread {
            projections(drawing, step, &spread, contacts);
            deviations(drawing, step, &spread);
            symbol(
                drawing,
                step,
                Symbol::C,
                center,
                spread.center() - spread.point_at(1.2),
            );
            place = DVec2::splat(-0.5);
        }
        name(drawing, spread.from_disc(place), "Σ");
    }
    match step.shrinking() {
        Some(other) => ellipse_term(drawing, step, Term::Attempt, Role::Attempt, &other),
        None => ellipse_term(drawing, step, Term::Optimum, Role::Bound, optimum),
    }
    if step.substep == Substep::Weights {
        drawing.with_emphasis(Emphasis::Faint, |it| {
            it.lines(
                Role::SymbolLine(Symbol::W),
                contacts.iter().map(|contact| [center, contact.point]),
            )
        });
        for Contact { point, weight } in contacts {
            let clear = *point
                + (*point - center).normalize_or_zero()
                    * drawing.length(FULL_WEIGHT * weight.sqrt());
            label(
                drawing,
                Role::Symbol(Symbol::W),
                clear,
                *point - center,
                &format!("{weight:.2}"),
            );
        }
        symbol(drawing, step, Symbol::C, center, DVec2::NEG_Y);
    }
    weighted_points(drawing, step, contacts, FULL_WEIGHT, &|point| point);
}

/// The same picture, stretched so that the ellipse around the points is the unit disc.
pub(super) fn inset(drawing: &mut Drawing, step: LessonStep) {
    let (Some((_, certificate)), Some(other)) = (step.optimum(), step.shrinking()) else {
        return;
    };
    let Some((inset, disc)) = DiscInset::draw(drawing, step) else {
        return;
    };
    let Ok(disc) = Ellipse::new(disc.center(), disc.radii(), other.angle()) else {
        return;
    };
    let on_disc = |point| disc.from_disc(other.to_disc(point));
    if let Some(spread) =
        spread_on_disc(&certificate.contacts, &other).and_then(|it| from_disc(&it, &disc))
    {
        draw_spread(drawing, step, &spread);
        if step.substep == Substep::Distances {
            let spokes =
                || (certificate.contacts.iter()).map(|it| [spread.center(), on_disc(it.point)]);
            term(drawing, step, Term::Rays, &|it| {
                it.lines(Role::Auxiliary, spokes())
            });
        }
        deviations(drawing, step, &spread);
    }
    ellipse_term(drawing, step, Term::Disc, Role::Attempt, &disc);
    weighted_points(
        drawing,
        step,
        &certificate.contacts,
        FULL_WEIGHT * 0.6,
        &on_disc,
    );
    inset.add_title(
        drawing,
        [
            "stretched to the unit disc".to_owned(),
            "unit disc".to_owned(),
        ],
    );
}

fn draw_spread(drawing: &mut Drawing, step: LessonStep, spread: &Ellipse) {
    ellipse_term(
        drawing,
        step,
        Term::Symbol(Symbol::Sigma),
        Role::Spread,
        spread,
    );
}

/// The spread's radii s and t. Their names are placed by its own shape, which keeps them off its outline.
fn deviations(drawing: &mut Drawing, step: LessonStep, spread: &Ellipse) {
    let radii = [DVec2::X, DVec2::Y].map(|end| [spread.center(), spread.from_disc(end)]);
    term(drawing, step, Term::Deviations, &|it| {
        it.lines(Role::SymbolLine(Symbol::Sigma), radii)
    });
    let aside = (drawing.length(NAME_GAP) / spread.radii()).min(DVec2::splat(0.4));
    name(drawing, spread.from_disc(DVec2::new(0.45, -aside.y)), "s");
    name(drawing, spread.from_disc(DVec2::new(-aside.x, 0.45)), "t");
}

/// The line along the radius s, and the perpendicular from each point to it.
fn projections(drawing: &mut Drawing, step: LessonStep, spread: &Ellipse, contacts: &[Contact]) {
    let (center, axis) = (spread.center(), spread.axis());
    let foot = |point: DVec2| center + (point - center).project_onto_normalized(axis);
    term(drawing, step, Term::Rays, &|drawing| {
        let line = [-LINE_REACH, LINE_REACH].map(|it| spread.from_disc(DVec2::X * it));
        drawing.lines(Role::Dashed, [line]);
        drawing.lines(
            Role::Auxiliary,
            contacts.iter().map(|it| [it.point, foot(it.point)]),
        );
    });
    term(drawing, step, Term::Symbol(Symbol::X), &|it| {
        it.dots(
            Role::ArcPoint,
            ARC_POINT,
            contacts.iter().map(|it| foot(it.point)),
        )
    });
    let end = spread.from_disc(DVec2::X * LINE_REACH);
    label(drawing, Role::Symbol(Symbol::X), end, axis, "x");
}

/// Text in the spread's colour, centred on `point`.
fn name(drawing: &mut Drawing, point: DVec2, text: &str) {
    let at = drawing.camera.to_screen(point);
    if drawing.camera.shows(at, 0.0) {
        drawing.text(
            Role::Symbol(Symbol::Sigma),
            at,
            Anchor::Middle,
            text.to_owned(),
        );
    }
}

fn weighted_points(
    drawing: &mut Drawing,
    step: LessonStep,
    contacts: &[Contact],
    size: f64,
    place: &dyn Fn(DVec2) -> DVec2,
) {
    let name = if step.highlighted == Some(Term::Contacts) {
        Term::Contacts
    } else {
        Term::Symbol(Symbol::W)
    };
    term(drawing, step, name, &|drawing| {
        for Contact { point, weight } in contacts {
            let radius = (size * weight.sqrt()).max(CORNER / 2.0);
            drawing.dots(Role::SymbolDot(Symbol::W), radius, [place(*point)]);
        }
    });
}
