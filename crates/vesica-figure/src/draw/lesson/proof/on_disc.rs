//! The proof's inset, in which the ellipse around the points is the unit disc.

use vesica::DVec2;

use super::{banded, ellipse_s, radii, weighted_points};
use crate::{
    draw::{
        drawing::Drawing,
        lesson::{
            annotation::{arrow, ellipse_term, label, symbol, term},
            inset::DiscInset,
        },
    },
    geometry::least,
    lesson::{LessonStep, Substep, Term, spread::Spread},
    shape::{Role, Symbol},
};

/// An arrow of fewer pixels than this has no room for its name.
const MIN_NAMED_ARROW: f64 = 12.0;

pub fn inset(drawing: &mut Drawing, step: LessonStep) {
    let (Some(spread), Some((_, map))) = (Spread::of(step), step.mapped_ellipse()) else {
        return;
    };
    let Some((inset, disc)) = DiscInset::draw(drawing, step) else {
        return;
    };
    let Some(image) = &spread.moved(&|it| disc.from_disc(map.apply(it)), &disc) else {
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

/// One point's arrow r as the longest side of a triangle, whose other sides run along the radii of S.
fn right_triangle(drawing: &mut Drawing, step: LessonStep, spread: &Spread) {
    let (mean, axis) = (spread.mean(), spread.ellipse.axis());
    // The fattest triangle is the easiest to read.
    let thinness = |point: DVec2| {
        -axis
            .dot(point - mean)
            .abs()
            .min(axis.perp_dot(point - mean).abs())
    };
    let Some((_, point)) = least(
        spread
            .contacts
            .iter()
            .map(|it| (thinness(it.point), it.point)),
    ) else {
        return;
    };
    let foot = mean + (point - mean).project_onto_normalized(axis);
    ellipse_s(drawing, step, spread, None);
    term(drawing, step, Term::Rays, &|it| {
        it.lines(Role::Dashed, [[mean, foot], [foot, point]])
    });
    // The radii that point away from the triangle leave it clear.
    let away = -spread.ellipse.to_disc(point).signum();
    radii(drawing, step, &spread.ellipse, away, ["p", "q"]);
    arrow_beside(drawing, step, Symbol::R, [mean, point], foot);
    let between = spread.ellipse.matrix() * away;
    symbol(drawing, step, Symbol::C, mean, between);
}

/// The disc's centre o and the mean c, and the way from o to one point through c.
fn two_centers(drawing: &mut Drawing, step: LessonStep, spread: &Spread, center: DVec2) {
    let mean = spread.mean();
    let along = (mean - center).normalize_or(DVec2::X);
    let points = || spread.contacts.iter().map(|it| it.point);
    let Some((_, point)) = least(points().map(|it| (-along.perp_dot(it - mean).abs(), it))) else {
        return;
    };
    ellipse_s(drawing, step, spread, None);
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
