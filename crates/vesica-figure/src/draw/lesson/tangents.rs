//! Steps 5 to 7: tangents, the polygon they cut out, and the two ways in which they fail to.

use vesica::{Arc, DVec2, Degeneracy, Region, Side};

use super::annotation::{arc_points, arrow, bold_polygon, corners, label, symbol, term};
use crate::{
    draw::{
        construction::arc_tangents,
        drawing::{CONTACT, CROSSING, Drawing},
        intersection,
    },
    lesson::{LessonStep, Substep, Term, step::meeting_point},
    shape::{Emphasis, Role, Symbol},
    state::State,
};

/// The length of the normal's arrow, in pixels.
const NORMAL: f64 = 64.0;
/// How far along the tangent to look for room beside the region, in halves of the normal's arrow.
const MAX_KEPT_STEPS: u32 = 12;
/// A straight edge is its own tangent, which is drawn this share of its length past each end.
const EDGE_REACH: f64 = 0.2;

/// The polygon, with the area that it adds to the region.
pub(super) fn touching(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some((_, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    term(drawing, step, Term::Excess, &|it| {
        it.path(Role::Excess, |path| {
            path.polygon(&polygon.vertices);
            path.hole(found);
        })
    });
    drawing.with_emphasis(Emphasis::Faint, |it| intersection::arcs(it, state, found));
    term(drawing, step, Term::Polygon, &|it| {
        it.polygon(Role::Polygon, &polygon.vertices)
    });
    arc_points(drawing, step, polygon);
    corners(drawing, step, found);
}

/// The tangent t at one point, as P makes it of the disc's, and the normal that follows from it.
pub(super) fn normal(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some(arc) = step.example_arc(found) else {
        return;
    };
    let (point, direction) = step.example_tangent(found);
    let tangent = arc.ellipse().matrix() * arc.on_disc(step.example_fraction(found)).perp();
    intersection::arcs(drawing, state, found);
    let outward = -direction.perp();
    arrow(drawing, step, Symbol::T, point, point + tangent, "");
    label(
        drawing,
        Role::Symbol(Symbol::T),
        point + tangent * 0.7,
        outward,
        "t",
    );
    normal_arrow(drawing, step, point, outward);
}

/// The point z, and the unit normal n at it.
fn normal_arrow(drawing: &mut Drawing, step: LessonStep, point: DVec2, normal: DVec2) {
    let tip = point + normal * drawing.length(NORMAL);
    arrow(drawing, step, Symbol::N, point, tip, "n");
    symbol(drawing, step, Symbol::Z, point, -normal);
}

/// One tangent, with the side that it keeps.
pub(super) fn half_plane(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let (point, direction) = step.example_tangent(found);
    let along = direction * drawing.camera.distance_out_of_window(point) * 2.0;
    let (from, to, inward, normal) = (
        point - along,
        point + along,
        along.perp(),
        -direction.perp(),
    );
    term(drawing, step, Term::Example, &|it| {
        it.polygon(Role::Kept, &[from, to, to + inward, from + inward])
    });
    intersection::arcs(drawing, state, found);
    term(drawing, step, Term::Tangents, &|it| {
        it.lines(Role::Attempt, [[from, to]])
    });
    normal_arrow(drawing, step, point, normal);
    let beyond = point + (normal - direction) * drawing.length(NORMAL / 2.0);
    label(drawing, Role::Note, beyond, normal - direction, "cut away");
    // The word goes on the kept side's own colour, which the region's fill would hide.
    let step_along = -direction * drawing.length(NORMAL / 2.0);
    let start = point - normal * drawing.length(NORMAL / 2.0);
    let mut spots = (1..=MAX_KEPT_STEPS).map(|count| start + step_along * f64::from(count));
    let within = spots.find(|&it| !found.contains(it)).unwrap_or(start);
    label(drawing, Role::Note, within + step_along, -direction, "kept");
}

pub(super) fn polygon(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let polygon = step.analysis.tangent_polygon();
    let Some((_, polygon)) = polygon.filter(|_| found.as_ellipse().is_none()) else {
        return intersection::arcs(drawing, state, found);
    };
    term(drawing, step, Term::Tangents, &|drawing| {
        drawing.with_emphasis(Emphasis::Strong, |it| {
            arc_tangents(it, polygon, found, step.progress());
            let edges = found.sides().filter(|side| matches!(side, Side::Edge(_)));
            let reach = EDGE_REACH * step.progress();
            it.lines(
                Role::Tangent,
                edges.map(|edge| [-reach, 1.0 + reach].map(|it| edge.point_at(it))),
            );
        });
    });
    if step.progress() > 0.6 {
        drawing.polygon(Role::Kept, &polygon.vertices);
        bold_polygon(drawing, step, polygon);
    }
    arc_points(drawing, step, polygon);
    corners(drawing, step, found);
}

/// The tangents on either side of one gap, and the vertex where they meet.
pub(super) fn meeting(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    intersection::arcs(drawing, state, found);
    let (Some((_, polygon)), Some(division)) = (
        step.analysis.tangent_polygon(),
        step.example_division(found),
    ) else {
        return;
    };
    let (arc, gaps, middle) = (
        &division.arc,
        f64::from(division.steps),
        f64::from(division.steps / 2),
    );
    let (gap, owner) = (arc.sweep() / gaps, arc.ellipse());
    let vertex = owner.from_disc(arc.on_disc((middle + 0.5) / gaps) / (gap / 2.0).cos());
    let points = [middle, middle + 1.0].map(|it| arc.point_at(it / gaps));
    term(drawing, step, Term::Example, &|drawing| {
        let role = Role::Arc(state.tint(state.owner(arc.index())));
        drawing.with_emphasis(Emphasis::Strong, |it| {
            it.path(role, |path| {
                path.arc(owner, arc.start() + middle * gap, gap)
            })
        });
    });
    let lines = points.map(|point| {
        [
            point + (point - vertex) * 1.5,
            vertex + (vertex - point) * 1.5,
        ]
    });
    term(drawing, step, Term::Tangents, &|it| {
        it.with_emphasis(Emphasis::Strong, |it| it.lines(Role::Polygon, lines))
    });
    arc_points(drawing, step, polygon);
    corners(drawing, step, found);
    drawing.dots(Role::Contact, CONTACT, [vertex]);
    let outward = (vertex - points[0].midpoint(points[1])).normalize_or(DVec2::Y);
    label(
        drawing,
        Role::Note,
        vertex + outward * drawing.length(CONTACT),
        outward,
        "they meet",
    );
}

pub(super) fn repair(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    intersection::arcs(drawing, state, found);
    let Some((_, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    let Some(division) = step.example_division(found) else {
        bold_polygon(drawing, step, polygon);
        return corners(drawing, step, found);
    };
    let arc = &division.arc;
    let closed = !matches!(
        step.substep,
        Substep::Parallel | Substep::WrongSide | Substep::Failure
    );
    term(drawing, step, Term::Example, &|it| {
        it.side(&Side::Arc(*arc), state.tint(state.owner(arc.index())))
    });
    if let Some(degeneracy) = division.repaired {
        if !closed && step.progress() == 1.0 {
            term(drawing, step, Term::Excess, &|it| open_side(it, arc));
        }
        let (emphasis, length) = if closed {
            (Emphasis::Faint, 1.0)
        } else {
            (Emphasis::Normal, step.progress())
        };
        term(drawing, step, Term::Tangents, &|drawing| {
            drawing.with_emphasis(emphasis, |it| {
                failed_tangents(it, state, arc, degeneracy, length)
            });
        });
    } else if step.highlighted == Some(Term::Tangents) {
        term(drawing, step, Term::Tangents, &|it| {
            arc_tangents(it, polygon, found, 1.0)
        });
    }
    if closed {
        bold_polygon(drawing, step, polygon);
        arc_points(drawing, step, polygon);
    }
    corners(drawing, step, found);
    let verdict = match division.repaired {
        None => return,
        Some(_) if closed => "note.new-point",
        Some(Degeneracy::Parallel) => "note.parallel",
        Some(Degeneracy::WrongSide) => "note.open",
    };
    label(
        drawing,
        Role::Note,
        arc.point_at(0.5),
        -arc.tangent_at(0.5).perp(),
        state.words.get(verdict),
    );
}

/// What the tangents at the two ends of an arc keep beyond it, as far as the window reaches.
fn open_side(drawing: &mut Drawing, arc: &Arc) {
    let [start, end] = [0.0, 1.0].map(|it| arc.point_at(it));
    let far = drawing.camera.distance_out_of_window(start) + start.distance(end);
    let along = |fraction| arc.tangent_at(fraction).normalize_or_zero() * far * 2.0;
    let (from, to, outward) = (end - along(1.0), start + along(0.0), -along(0.5).perp());
    drawing.path(Role::Kept, |path| {
        path.arc(arc.ellipse(), arc.start(), arc.sweep());
        for side in [end, from, from + outward, to + outward, to, start].windows(2) {
            path.line(side[0], side[1]);
        }
        path.close();
    });
}

/// The tangents at the two ends of an arc, and the place where they meet if there is one.
fn failed_tangents(
    drawing: &mut Drawing,
    state: &State,
    arc: &Arc,
    degeneracy: Degeneracy,
    length: f64,
) {
    let tangents = [0.0, 1.0].map(|end| {
        let (point, direction) = (arc.point_at(end), arc.tangent_at(end).normalize_or_zero());
        let along = direction * drawing.camera.distance_out_of_window(point) * length;
        [point - along, point + along]
    });
    drawing.lines(Role::Dashed, tangents);
    if degeneracy == Degeneracy::WrongSide {
        let (point, along) = (meeting_point(arc), arc.tangent_at(0.5).normalize_or_zero());
        drawing.crosses(Role::RejectedCrossing, CROSSING * 2.0, [point]);
        let clear = point + along * drawing.length(CROSSING * 2.0);
        label(
            drawing,
            Role::Note,
            clear,
            along,
            state.words.get("note.wrong-side"),
        );
    }
}
