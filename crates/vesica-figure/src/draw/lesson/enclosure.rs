//! Step 8: ellipses around the polygon's vertices, down to the least.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, TangentPolygon};

use super::{
    annotation::{bold_polygon, earlier, ellipse_term, every_dot, label, radii, symbol, term},
    inset::DiscInset,
};
use crate::{
    draw::{
        construction,
        drawing::{CONTACT, CORNER, Drawing},
    },
    geometry::least,
    lesson::{HAS_TEXT, LessonStep, Substep, Term},
    shape::{Role, Symbol},
};

/// A vertex this near to the shrinking ellipse, as a share of its size, touches it but for rounding.
const TOUCHING: f64 = 1e-6;
/// The earlier positions of the shrinking ellipse that stay faintly in the picture.
const TRAIL: [f64; 5] = [0.0, 0.2, 0.4, 0.6, 0.8];
/// The radius of a vertex's dot, in pixels.
const VERTEX: f64 = CORNER * 0.8;

pub(super) fn draw(drawing: &mut Drawing, step: LessonStep) {
    let Some((bound, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    bold_polygon(drawing, step, polygon);
    let shown = match step.substep {
        _ if !HAS_TEXT => None,
        Substep::Unknowns => step.mapped_ellipse().map(|it| it.0),
        Substep::Between => pair(drawing, step),
        _ => {
            let passed = TRAIL.into_iter().filter(|&t| t < step.value());
            earlier(
                drawing,
                step,
                &Vec::from_iter(passed.filter_map(|t| step.shrinking_at(t))),
            );
            step.shrinking()
        }
    };
    let shown = shown.unwrap_or(bound.ellipse);
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &shown);
    vertices(drawing, step, &polygon.vertices);
    if matches!(step.substep, Substep::Shrink | Substep::Least) {
        let is_least = shown == bound.ellipse;
        term(drawing, step, Term::Contacts, &|it| {
            rings(it, polygon, &shown, is_least)
        });
    }
    if step.substep == Substep::Least {
        radii(drawing, step, &bound.ellipse);
    }
    let names_vertex =
        HAS_TEXT && step.has_text && matches!(step.substep, Substep::Unknowns | Substep::Least);
    if let Some((_, vertex)) = names_vertex.then(|| step.example_vertex()).flatten() {
        symbol(drawing, step, Symbol::V, vertex, vertex - shown.center());
    }
}

/// The polygon under the map that takes the ellipse around it to the unit disc.
pub(super) fn inset(drawing: &mut Drawing, step: LessonStep) {
    let (Some((_, polygon)), Some((_, map))) =
        (step.analysis.tangent_polygon(), step.mapped_ellipse())
    else {
        return;
    };
    let Some((inset, disc)) = DiscInset::draw(drawing, step) else {
        return;
    };
    let images: Vec<_> = (polygon.vertices.iter())
        .map(|&it| disc.from_disc(map.apply(it)))
        .collect();
    drawing.polygon(Role::Polygon, &images);
    ellipse_term(drawing, step, Term::Disc, Role::Bound, &disc);
    vertices(drawing, step, &images);
    if let Some((index, _)) = step.example_vertex() {
        let (center, image) = (disc.center(), images[index]);
        term(drawing, step, Term::Symbol(Symbol::V), &|it| {
            it.lines(Role::SymbolLine(Symbol::V), [[center, image]]);
            it.dots(Role::SymbolDot(Symbol::V), CORNER, [image]);
        });
        let side = DVec2::Y * (image.y - center.y).signum();
        label(drawing, Role::Symbol(Symbol::V), image, side, "Qv + d");
    }
    inset.finish_stretched(drawing);
}

/// Draws the two ellipses and numbers them. Returns the one between them.
fn pair(drawing: &mut Drawing, step: LessonStep) -> Option<Ellipse> {
    let [first, second, average] = step.pair_and_average()?;
    for (ellipse, name) in [(first, "1"), (second, "2")] {
        ellipse_term(drawing, step, Term::Other, Role::Attempt, &ellipse);
        // The number stands where the ellipse reaches farthest beyond the average.
        let around = (0..24).map(|it| ellipse.point_at(f64::from(it) * TAU / 24.0));
        let (_, point) = least(around.map(|it| (-average.gauge(it), it)))?;
        label(drawing, Role::Note, point, ellipse.center() - point, name);
    }
    Some(average)
}

fn vertices(drawing: &mut Drawing, step: LessonStep, points: &[DVec2]) {
    term(drawing, step, Term::Corners, &|it| {
        every_dot(it, Role::Corner, VERTEX, points)
    });
}

/// Rings the vertices that stop `ellipse` from shrinking.
fn rings(drawing: &mut Drawing, polygon: &TangentPolygon, ellipse: &Ellipse, is_least: bool) {
    if is_least || !HAS_TEXT {
        return construction::contacts(drawing, &polygon.contacts);
    }
    let touching =
        (polygon.vertices.iter().copied()).filter(|&it| ellipse.gauge(it) > 1.0 - TOUCHING);
    drawing.dots(Role::Contact, CONTACT, touching);
}
