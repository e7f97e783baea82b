//! The spread of the weighted points in step 9: along one line, along all lines, and under a stretch.

use std::f64::consts::{PI, SQRT_2, TAU};

use vesica::{DVec2, Ellipse};

use crate::{
    draw::{
        drawing::{ARC_POINT, Drawing},
        lesson::annotation::{arrowhead, label, term},
    },
    lesson::{LessonStep, Term, line::Line, spread::Spread},
    shape::{Emphasis, Role, Symbol, Tint},
};

/// The number of faint bands in half a turn.
const BANDS: u32 = 12;
/// The radius of the handles at the line's ends, in pixels.
const HANDLE: f64 = 6.0;
/// The distance from a handle to the tip of the arrowhead before it, in pixels.
const ARROW_GAP: f64 = 8.0;
const EDGE: Role = Role::SymbolLine(Symbol::S);

/// The line that the reader turns, with a handle at each end and the direction n.
pub(super) fn line(drawing: &mut Drawing, step: LessonStep, line: Line) {
    let (ends, role) = (line.ends(), Role::SymbolLine(Symbol::N));
    let name = match step.highlighted {
        Some(Term::Line) => Term::Line,
        _ => Term::Symbol(Symbol::N),
    };
    let tip = ends[1] - line.direction * drawing.length(ARROW_GAP);
    term(drawing, step, name, &|it| {
        it.lines(role, [ends]);
        arrowhead(it, role, tip, line.direction);
    });
    let tint = Tint::Custom(drawing.theme.symbol_color(Symbol::N));
    drawing.all_dots(Role::Handle(tint), HANDLE, &ends);
    label(
        drawing,
        Role::Symbol(Symbol::N),
        tip,
        -line.direction.perp(),
        "n",
    );
}

/// The points' positions on the line, its band, and what the bands have traced on the way from 0°.
pub(super) fn along_line(
    drawing: &mut Drawing,
    step: LessonStep,
    spread: &Spread,
    direction: DVec2,
) {
    let turned = step.value().clamp(0.0, PI);
    faint_bands(drawing, spread, turned);
    // S reaches farthest along n at the image of Pᵀn on its unit disc.
    let [first, last] =
        [0.0, turned].map(|it| spread.ellipse.matrix().transpose() * DVec2::from_angle(it));
    let sweep = first.perp_dot(last).abs().atan2(first.dot(last));
    term(drawing, step, Term::Trace, &|drawing| {
        for start in [first, -first].map(|it| it.to_angle().rem_euclid(TAU)) {
            drawing.with_emphasis(Emphasis::Strong, |it| {
                it.path(EDGE, |path| path.arc(&spread.ellipse, start, sweep))
            });
        }
    });
    band(drawing, step, edges(spread, direction));
    let feet: Vec<_> = (spread.positions(direction))
        .map(|it| spread.mean() + direction * it)
        .collect();
    term(drawing, step, Term::Rays, &|it| {
        let drops = spread.contacts.iter().zip(&feet);
        it.lines(
            point_line(it),
            drops.map(|(contact, &foot)| [contact.point, foot]),
        );
    });
    drawing.all_dots(Role::SymbolDot(Symbol::W), ARC_POINT, &feet);
    measure(drawing, step, spread, direction, "σ");
}

pub(super) fn along_all_lines(drawing: &mut Drawing, step: LessonStep, spread: &Spread) {
    term(drawing, step, Term::Band, &|it| faint_bands(it, spread, PI));
}

/// Chords of the ellipse `around` at right angles to `direction`: one through each point, and the band's edges.
pub(super) fn parallels(
    drawing: &mut Drawing,
    step: LessonStep,
    spread: &Spread,
    around: &Ellipse,
    direction: DVec2,
) {
    let chord = |point: DVec2| {
        let (at, along) = (
            around.to_disc(point),
            around.matrix().inverse() * direction.perp(),
        );
        let middle = at.reject_from(along);
        let half = along.normalize() * (1.0 - middle.length_squared()).max(0.0).sqrt();
        [middle - half, middle + half].map(|it| around.from_disc(it))
    };
    term(drawing, step, Term::Rays, &|it| {
        it.lines(
            point_line(it),
            spread.contacts.iter().map(|it| chord(it.point)),
        )
    });
    let reach = direction * spread.along(direction);
    let edges = [spread.mean() - reach, spread.mean() + reach].map(chord);
    term(drawing, step, Term::Band, &|it| it.lines(EDGE, edges));
}

/// The spread itself, as a thick line from the mean to the band's edge.
pub(super) fn measure(
    drawing: &mut Drawing,
    step: LessonStep,
    spread: &Spread,
    direction: DVec2,
    name: &str,
) {
    let (from, to) = (
        spread.mean(),
        spread.mean() + direction * spread.along(direction),
    );
    let tint = Tint::Custom(drawing.theme.symbol_color(Symbol::S));
    term(drawing, step, Term::Deviations, &|it| {
        it.lines(Role::Arc(tint), [[from, to]])
    });
    label(
        drawing,
        Role::Symbol(Symbol::S),
        from.lerp(to, 0.55),
        direction.perp(),
        name,
    );
}

/// A line that belongs to one of the weighted points.
fn point_line(drawing: &Drawing) -> Role {
    Role::Line(drawing.theme.symbol_color(Symbol::W), 0.9, 1.2)
}

fn band(drawing: &mut Drawing, step: LessonStep, edges: [[DVec2; 2]; 2]) {
    let [[a, b], [d, c]] = edges;
    let fill = Role::Fill(drawing.theme.symbol_color(Symbol::S), 0.12);
    drawing.polygon(fill, &[a, b, c, d]);
    term(drawing, step, Term::Band, &|it| it.lines(EDGE, edges));
}

/// The edges of the bands whose lines have an angle below `limit`.
fn faint_bands(drawing: &mut Drawing, spread: &Spread, limit: f64) {
    let angles = (0..BANDS).map(|it| f64::from(it) * PI / f64::from(BANDS));
    let all = (angles.filter(|&it| it < limit)).flat_map(|it| edges(spread, DVec2::from_angle(it)));
    drawing.lines(
        Role::Line(drawing.theme.symbol_color(Symbol::S), 0.45, 1.0),
        all,
    );
}

/// The two edges of the band that reaches as far as the spread along `direction`. They are as long as the optimum is wide.
fn edges(spread: &Spread, direction: DVec2) -> [[DVec2; 2]; 2] {
    let across = direction.perp() * spread.along(direction.perp()) * SQRT_2;
    [-1.0, 1.0].map(|side| {
        let middle = spread.mean() + direction * spread.along(direction) * side;
        [middle - across, middle + across]
    })
}
