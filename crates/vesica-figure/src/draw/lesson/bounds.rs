//! Steps 8, 9 and 10: ellipses around the region.

use vesica::{Ellipse, Method, Region};

use super::annotation::{
    arc_points, bold_polygon, closing_in, corners, ellipse_term, label, radii, term,
};
use crate::{
    draw::{
        construction,
        drawing::{CONTACT, CORNER, Drawing},
        intersection, objects,
    },
    geometry::least,
    lesson::{
        HAS_TEXT, LessonStep, Substep, Term,
        attempt::{self, Coverage},
    },
    shape::{Emphasis, Role, Tint},
    state::State,
};

/// Vertices this near to the shrinking ellipse, as a share of its size, are ringed as touching it.
const TOUCHING: f64 = 2e-3;
/// The earlier positions of the shrinking ellipse that stay faintly in the picture.
const TRAIL: [f64; 5] = [0.0, 0.2, 0.4, 0.6, 0.8];
/// The point that sticks out most is sought among this many on each side.
const SAMPLES: u32 = 8;

pub(super) fn enclosure(drawing: &mut Drawing, step: LessonStep) {
    let Some((bound, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    for earlier in TRAIL
        .into_iter()
        .filter(|&t| HAS_TEXT && t < step.value())
        .filter_map(|t| step.shrinking_at(t))
    {
        drawing.with_emphasis(Emphasis::Faint, |it| it.ellipse(Role::Inscribed, &earlier));
    }
    bold_polygon(drawing, step, polygon);
    let (shrinking, vertices) = (step.shrinking(), || polygon.vertices.iter().copied());
    ellipse_term(
        drawing,
        step,
        Term::Bound,
        Role::Bound,
        &shrinking.unwrap_or(bound.ellipse),
    );
    term(drawing, step, Term::Corners, &|it| {
        it.dots(Role::Corner, CORNER * 0.8, vertices())
    });
    term(
        drawing,
        step,
        Term::Contacts,
        &|drawing| match shrinking.filter(|it| *it != bound.ellipse) {
            Some(ellipse) => drawing.dots(
                Role::Contact,
                CONTACT,
                vertices().filter(|&it| ellipse.gauge(it) > 1.0 - TOUCHING),
            ),
            None => construction::contacts(drawing, &polygon.contacts),
        },
    );
    if step.substep == Substep::Least {
        radii(drawing, step, &bound.ellipse);
    }
}

pub(super) fn refinement(drawing: &mut Drawing, step: LessonStep) {
    let Some((bound, polygon)) = step
        .round()
        .and_then(|it| Some((it, it.tangent_polygon()?)))
    else {
        return;
    };
    for earlier in &step.analysis.rounds()[..step.position] {
        drawing.with_emphasis(Emphasis::Faint, |it| {
            it.ellipse(Role::Inscribed, &earlier.ellipse)
        });
    }
    term(drawing, step, Term::Polygon, &|it| {
        it.polygon(Role::Polygon, &polygon.vertices)
    });
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &bound.ellipse);
    arc_points(drawing, step, polygon);
    if let Some(optimum) = step.analysis.bound(Method::Optimal) {
        let role = Role::Overlay(Method::Optimal.into());
        ellipse_term(drawing, step, Term::Optimum, role, &optimum.ellipse);
    }
}

pub(super) fn attempt(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some((numbers, attempt)) = attempt::shown(step) else {
        return;
    };
    let coverage = Coverage::of(found, &attempt);
    let (covered, misses) = match &coverage {
        Coverage::All => (Some(found), false),
        Coverage::Part(part) => (Some(&**part), true),
        Coverage::Nothing => (None, true),
    };
    if misses {
        term(drawing, step, Term::Outside, &|it| {
            it.path(Role::Outside, |path| {
                path.region(found);
                covered.inspect(|it| path.hole(it));
            })
        });
    }
    if let Some(covered) = covered {
        drawing.region(Role::Region, covered);
    }
    term(drawing, step, Term::Region, &|it| {
        it.region(Role::Auxiliary, found)
    });
    if let Some(optimum) =
        (step.analysis.bound(Method::Optimal)).filter(|_| step.substep == Substep::Reveal)
    {
        closing_in(drawing, step, Term::Optimum, &optimum.ellipse);
    }
    ellipse_term(drawing, step, Term::Attempt, Role::Attempt, &attempt);
    if misses {
        mark_farthest(drawing, state, found, &attempt);
    }
    if state.selection.is_some() {
        objects::handles(drawing, &numbers.into(), Tint::Custom(state.theme.ink));
    }
}

pub(super) fn recap(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some((bound, polygon)) = step.analysis.tangent_polygon() else {
        return;
    };
    term(drawing, step, Term::Example, &|it| {
        intersection::arcs(it, state, found)
    });
    bold_polygon(drawing, step, polygon);
    ellipse_term(drawing, step, Term::Bound, Role::Bound, &bound.ellipse);
    arc_points(drawing, step, polygon);
    corners(drawing, step, found);
}

fn mark_farthest(drawing: &mut Drawing, state: &State, region: &Region, attempt: &Ellipse) {
    let samples = region.sides().flat_map(|side| {
        (0..SAMPLES).map(move |it| side.point_at(f64::from(it) / f64::from(SAMPLES)))
    });
    if let Some((_, point)) = least(samples.map(|point| (-attempt.gauge(point), point))) {
        drawing.dots(Role::Contact, CONTACT, [point]);
        label(
            drawing,
            Role::Note,
            point,
            point - attempt.center(),
            state.words.get("note.sticks-out"),
        );
    }
}
