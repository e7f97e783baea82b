//! What several steps draw: highlights, labels, symbols, arrows, corners, the polygon and bounds.

use vesica::{DVec2, Ellipse, Method, Region, TangentPolygon};

use crate::{
    draw::drawing::{ARC_POINT, CONTACT, CORNER, Drawing, FEW_DOTS, MAX_DOTS},
    geometry::farthest,
    lesson::{HAS_TEXT, LessonStep, Term},
    shape::{Anchor, Emphasis, Form, Role, Shape, Symbol},
    state::State,
    text::subscripted,
};

/// About the width of a letter, to keep text in the window.
const LETTER_WIDTH: f64 = 8.0;
/// The distance from a point to the text beside it, in pixels.
const TEXT_GAP: DVec2 = DVec2::new(13.0, 19.0);
/// In a transition, a bound shrinks from this share larger than its final size.
const START_EXCESS: f64 = 0.3;
/// The least radius of a dot, in pixels.
const MIN_DOT: f64 = 1.1;
/// The length of an arrow's head, in pixels.
const ARROWHEAD: f64 = 9.0;

/// Draws what `term` stands for, highlighted if the reader is pointing at that term.
pub(super) fn term(
    drawing: &mut Drawing,
    step: LessonStep,
    term: Term,
    draw: &dyn Fn(&mut Drawing),
) {
    let start = drawing.shapes.len();
    draw(drawing);
    if !HAS_TEXT || step.highlighted != Some(term) {
        return;
    }
    let shapes = drawing.shapes.split_off(start);
    for shape in shapes
        .iter()
        .filter(|it| !matches!(it.form, Form::Text { .. }))
    {
        drawing.add(Role::Highlight, shape.form.clone());
    }
    let emphasis = Emphasis::Strong;
    (drawing.shapes).extend(shapes.into_iter().map(|shape| Shape { emphasis, ..shape }));
}

/// An ellipse that `name` stands for.
pub(super) fn ellipse_term(
    drawing: &mut Drawing,
    step: LessonStep,
    name: Term,
    role: Role,
    ellipse: &Ellipse,
) {
    term(drawing, step, name, &|it| it.ellipse(role, ellipse));
}

pub(super) fn arc_points(drawing: &mut Drawing, step: LessonStep, polygon: &TangentPolygon) {
    let points: Vec<_> = (polygon.divisions.iter())
        .flat_map(|it| it.fractions().map(|fraction| it.arc.point_at(fraction)))
        .collect();
    term(drawing, step, Term::Points, &|it| {
        every_dot(it, Role::ArcPoint, ARC_POINT, &points)
    });
}

/// Dots along a curve. The text counts them, so where they crowd they are made smaller and not thinned,
/// unless there are too many to read at any size.
pub(super) fn every_dot(drawing: &mut Drawing, role: Role, radius: f64, points: &[DVec2]) {
    if !(FEW_DOTS..=MAX_DOTS).contains(&points.len()) {
        return drawing.dots(role, radius, points.iter().copied());
    }
    let length: f64 = points.windows(2).map(|it| it[0].distance(it[1])).sum();
    let spacing = length / points.len() as f64 / drawing.length(1.0);
    drawing.all_dots(role, (spacing / 3.0).clamp(MIN_DOT, radius), points);
}

/// The optimum, in a style of its own, since the accent is the bound's. It is bold unless the bound is beside it.
pub(super) fn dotted_optimum(drawing: &mut Drawing, step: LessonStep) {
    let Some((optimum, _)) = step.optimum() else {
        return;
    };
    let emphasis = match step.substep.method() {
        Method::Optimal => Emphasis::Strong,
        _ => Emphasis::Normal,
    };
    let role = Role::Overlay(Method::Optimal.into());
    drawing.with_emphasis(emphasis, |it| {
        ellipse_term(it, step, Term::Optimum, role, optimum)
    });
}

/// Rings the point of the region that lies farthest outside `ellipse`.
pub(super) fn mark_farthest(
    drawing: &mut Drawing,
    state: &State,
    region: &Region,
    ellipse: &Ellipse,
) {
    if let Some(point) = farthest(region, ellipse) {
        drawing.dots(Role::Contact, CONTACT, [point]);
        label(
            drawing,
            Role::Note,
            point,
            point - ellipse.center(),
            state.words.get("note.sticks-out"),
        );
    }
}

/// Writes `text` next to a point of the plane, on the side that `toward` points to.
pub(super) fn label(drawing: &mut Drawing, role: Role, point: DVec2, toward: DVec2, text: &str) {
    let (camera, weight) = (drawing.camera, drawing.weight);
    let pixel = camera.to_screen(point);
    if camera.shows(pixel, 0.0) {
        let direction = camera.vector_to_screen(toward).normalize_or(DVec2::NEG_Y);
        let half = text.chars().count() as f64 * LETTER_WIDTH * weight / 2.0;
        let at = pixel
            + direction * TEXT_GAP * weight
            + DVec2::X * half * (direction.x * 2.0).clamp(-1.0, 1.0);
        let x = at.x.min(camera.size().x - half).max(half);
        drawing.text(role, at.with_x(x), Anchor::Middle, text.to_owned());
    }
}

pub(super) fn corners(drawing: &mut Drawing, step: LessonStep, region: &Region) {
    let name = if step.highlighted == Some(Term::Corners) {
        Term::Corners
    } else {
        Term::Symbol(Symbol::Z)
    };
    term(drawing, step, name, &|it| {
        it.dots(Role::Corner, CORNER * 1.15, region.corners())
    });
}

pub(super) fn bold_polygon(drawing: &mut Drawing, step: LessonStep, polygon: &TangentPolygon) {
    term(drawing, step, Term::Polygon, &|drawing| {
        drawing.with_emphasis(Emphasis::Strong, |it| {
            it.polygon(Role::Polygon, &polygon.vertices)
        });
    });
}

pub(super) fn corner_name(drawing: &mut Drawing, corner: DVec2, toward: DVec2, number: usize) {
    label(
        drawing,
        Role::Symbol(Symbol::Z),
        corner,
        toward,
        &subscripted('z', number),
    );
}

/// A point in the colour of its symbol, with the symbol on the side that `toward` points to.
pub(super) fn symbol(
    drawing: &mut Drawing,
    step: LessonStep,
    name: Symbol,
    point: DVec2,
    toward: DVec2,
) {
    term(drawing, step, Term::Symbol(name), &|it| {
        it.dots(Role::SymbolDot(name), CORNER, [point])
    });
    label(drawing, Role::Symbol(name), point, toward, name.letter());
}

/// An arrow in the colour of its symbol, with `text` beside it. That of a is on its right, away from b, and
/// any other on its left.
pub(super) fn arrow(
    drawing: &mut Drawing,
    step: LessonStep,
    name: Symbol,
    from: DVec2,
    to: DVec2,
    text: &str,
) {
    let direction = (to - from).normalize_or_zero();
    term(drawing, step, Term::Symbol(name), &|drawing| {
        drawing.lines(Role::SymbolLine(name), [[from, to]]);
        arrowhead(drawing, Role::SymbolLine(name), to, direction);
    });
    let side = if name == Symbol::A {
        -direction.perp()
    } else {
        direction.perp()
    };
    label(drawing, Role::Symbol(name), from.lerp(to, 0.55), side, text);
}

/// `direction` is a unit vector.
pub(super) fn arrowhead(drawing: &mut Drawing, role: Role, tip: DVec2, direction: DVec2) {
    let back = direction * drawing.length(ARROWHEAD);
    drawing.lines(
        role,
        [0.42, -0.42].map(|turn| [tip, tip - DVec2::from_angle(turn).rotate(back)]),
    );
}

/// The radii a and b of an ellipse, as arrows from its centre.
pub(super) fn radii(drawing: &mut Drawing, step: LessonStep, ellipse: &Ellipse) {
    for (name, end) in [(Symbol::A, DVec2::X), (Symbol::B, DVec2::Y)] {
        arrow(
            drawing,
            step,
            name,
            ellipse.center(),
            ellipse.from_disc(end),
            name.letter(),
        );
    }
}

/// The angle θ at the centre of `disc`, from `start` through `sweep`.
pub(super) fn angle_mark(
    drawing: &mut Drawing,
    step: LessonStep,
    disc: &Ellipse,
    start: f64,
    sweep: f64,
) {
    let Ok(circle) = Ellipse::new(disc.center(), disc.radii() * 0.3, 0.0) else {
        return;
    };
    let (name, middle) = (Symbol::Theta, circle.point_at(start + sweep / 2.0));
    term(drawing, step, Term::Symbol(name), &|it| {
        it.path(Role::SymbolLine(name), |path| {
            path.arc(&circle, start, sweep)
        })
    });
    label(
        drawing,
        Role::Symbol(name),
        middle,
        middle - circle.center(),
        name.letter(),
    );
}

/// A bound that shrinks into place during the transition.
pub(super) fn closing_in(drawing: &mut Drawing, step: LessonStep, name: Term, bound: &Ellipse) {
    let radii = bound.radii() * (1.0 + START_EXCESS * (1.0 - step.progress()));
    let larger = Ellipse::new(bound.center(), radii, bound.angle()).unwrap_or(*bound);
    ellipse_term(drawing, step, name, Role::Bound, &larger);
}

/// The bounds that came before the one on screen, dashed.
pub(super) fn earlier(drawing: &mut Drawing, step: LessonStep, ellipses: &[Ellipse]) {
    for ellipse in ellipses {
        drawing.with_emphasis(Emphasis::Faint, |it| {
            ellipse_term(it, step, Term::Earlier, Role::Inscribed, ellipse)
        });
    }
}
