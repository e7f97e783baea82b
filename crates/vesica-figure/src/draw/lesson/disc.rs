//! Steps 4 and 5: a side on its outline, and an arc on the unit disc.

use std::f64::consts::TAU;

use vesica::{Arc, DVec2, Ellipse, Region, Side};

use super::{
    annotation::{
        angle_mark, arc_points, arrow, corner_name, corners, ellipse_term, label, radii, symbol,
        term,
    },
    inset::DiscInset,
};
use crate::{
    draw::{
        drawing::{ARC_POINT, CORNER, Drawing},
        intersection, objects,
    },
    geometry::simplified_sides,
    lesson::{
        HAS_TEXT, LessonStep, Substep, Term,
        step::{direction_at, mean_and_first},
    },
    shape::{Emphasis, Role, Symbol},
    state::State,
};

/// How far the previous arc's outline is continued past the corner, in radians of its parameter.
const CONTINUATION: f64 = 0.7;
/// The same for a straight edge, in pixels.
const STRAIGHT_CONTINUATION: f64 = 70.0;
/// The region's image on the disc is a polygon with this many sides to a full turn of an arc.
const IMAGE_SIDES: f64 = 96.0;
/// More rays than this merge into a grey area.
const MAX_RAYS: u32 = 48;
/// How far from its outline a short name reaches, in pixels.
const NAME_ROOM: f64 = 32.0;

/// The example side. The first substep also shows the outline that leaves the region where it starts.
pub(super) fn side(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let ((index, side), count) = (step.example_side(found), found.sides().len());
    owner(drawing, state, step, side.index());
    intersection::arcs(drawing, state, found);
    let before = found.sides().nth((index + count - 1) % count);
    if let Some(before) = before.filter(|_| step.substep == Substep::Owner) {
        term(drawing, step, Term::Other, &|it| {
            continuation(it, state, &before)
        });
    }
    if let (Side::Arc(arc), Substep::Arc) = (side, step.substep) {
        rays(drawing, step, found, arc.ellipse());
    }
    example_side(drawing, state, step, found, None);
    corners(drawing, step, found);
    if let Side::Arc(arc) = side {
        name_outline(drawing, state, &arc, arc.start() + arc.sweep() / 2.0);
    }
}

/// The outline of a side, dashed for some way past its end.
fn continuation(drawing: &mut Drawing, state: &State, side: &Side) {
    let Side::Arc(arc) = side else {
        let (end, direction) = (side.point_at(1.0), direction_at(side, 1.0));
        return drawing.lines(
            Role::Dashed,
            [[end, end + direction * drawing.length(STRAIGHT_CONTINUATION)]],
        );
    };
    let (start, sweep) = (
        arc.start() + arc.sweep(),
        CONTINUATION.min((TAU - arc.sweep()) / 2.0),
    );
    drawing.path(Role::Dashed, |it| it.arc(arc.ellipse(), start, sweep));
    name_outline(drawing, state, arc, start + sweep * 0.7);
}

/// The arc's ellipse with its centre and radii, and then the point that `u` on the disc is taken to.
pub(super) fn stretch(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some(arc) = &step.example_arc(found) else {
        return;
    };
    let ellipse = arc.ellipse();
    drawing.with_emphasis(Emphasis::Strong, |it| owner(it, state, step, arc.index()));
    name_outline(drawing, state, arc, 2.3);
    radii(drawing, step, ellipse);
    if step.substep == Substep::Stretch {
        let point = ellipse.point_at(step.value());
        arrow(drawing, step, Symbol::P, ellipse.center(), point, "Pu");
        symbol(drawing, step, Symbol::X, point, point - ellipse.center());
    }
    symbol(
        drawing,
        step,
        Symbol::C,
        ellipse.center(),
        ellipse.center() - ellipse.point_at(0.8),
    );
}

pub(super) fn points(drawing: &mut Drawing, state: &State, step: LessonStep, found: &Region) {
    let Some(arc) = &step.example_arc(found) else {
        return;
    };
    owner(drawing, state, step, arc.index());
    intersection::arcs(drawing, state, found);
    example_side(drawing, state, step, found, None);
    corners(drawing, step, found);
    if step.substep == Substep::Spacing {
        rays(drawing, step, found, arc.ellipse());
        if let Some((_, polygon)) =
            (step.analysis.tangent_polygon()).filter(|_| step.progress() == 1.0)
        {
            arc_points(drawing, step, polygon);
        }
    }
}

/// In two transitions, a copy of the disc turns into the arc's ellipse.
pub(super) fn inset(drawing: &mut Drawing, state: &State, step: LessonStep) {
    let Some(found) = step.analysis.region() else {
        return;
    };
    let Some((inset, disc)) = DiscInset::draw(drawing, step) else {
        return;
    };
    let Some(arc) = &step.example_arc(found) else {
        return;
    };
    let (owner, tint) = (arc.ellipse(), state.tint(state.owner(arc.index())));
    let outline = Role::Outline(tint);
    ellipse_term(drawing, step, Term::Disc, outline, &disc);
    if HAS_TEXT && step.substep == Substep::Stretch {
        for (name, end) in [(Symbol::A, DVec2::X), (Symbol::B, DVec2::Y)] {
            arrow(drawing, step, name, disc.center(), disc.from_disc(end), "");
        }
        angle_mark(drawing, step, &disc, 0.0, step.value());
        let point = disc.point_at(step.value());
        arrow(drawing, step, Symbol::U, disc.center(), point, "");
        symbol(drawing, step, Symbol::U, point, point - disc.center());
    } else if HAS_TEXT && step.substep == Substep::Normal {
        region_image(drawing, found, owner, &disc);
        let u = arc.on_disc(step.example_fraction(found));
        let (point, tip) = (disc.from_disc(u), disc.from_disc(u + u.perp()));
        arrow(drawing, step, Symbol::U, disc.center(), point, "u");
        arrow(drawing, step, Symbol::T, point, tip, "");
    } else {
        region_image(drawing, found, owner, &disc);
        rays(drawing, step, found, &disc);
        example_side(drawing, state, step, found, Some(&disc));
        if found.as_ellipse().is_none() {
            drawing.dots(
                Role::Corner,
                CORNER,
                [0.0, 1.0].map(|end| disc.from_disc(arc.on_disc(end))),
            );
        }
        match step.substep {
            Substep::Arc => {
                drawing.with_emphasis(Emphasis::Faint, |it| {
                    it.lines(Role::Dashed, [[disc.center(), disc.point_at(0.0)]])
                });
                angle_mark(drawing, step, &disc, arc.start(), arc.sweep());
            }
            _ => points_on(drawing, step, found, &disc),
        }
    }
    inset.keep_labels_inside(drawing);
    let name = state.name(state.owner(arc.index()));
    let title = state.words.say("note.as-unit-disc", &[("name", &name)]);
    inset.add_title(
        drawing,
        [title, state.words.get("note.unit-disc").to_owned()],
    );

    let t = step.progress();
    let copy = Ellipse::new(
        disc.center().lerp(owner.center(), t),
        disc.radii().lerp(owner.radii(), t),
        owner.angle() * t,
    );
    if let (Ok(copy), Substep::Stretch | Substep::Spacing, ..1.0) = (copy, step.substep, t) {
        drawing.ellipse(outline, &copy);
        if step.substep == Substep::Spacing {
            points_on(drawing, step, found, &copy);
        }
    }
}

/// Names the ellipse of `arc`, just outside its point at `parameter`.
fn name_outline(drawing: &mut Drawing, state: &State, arc: &Arc, parameter: f64) {
    let (role, ellipse) = (
        Role::Label(state.tint(state.owner(arc.index()))),
        arc.ellipse(),
    );
    let (point, outward) = (
        ellipse.point_at(parameter),
        -ellipse.tangent_at(parameter).perp(),
    );
    // Under the inset or a control, the name is left to be placed with those of the other outlines.
    let pixel = drawing.camera.to_screen(point);
    if !drawing
        .occupied_rects
        .iter()
        .any(|it| it.inflated(NAME_ROOM * drawing.weight).contains(pixel))
    {
        label(
            drawing,
            role,
            point,
            outward,
            &state.name(state.owner(arc.index())),
        );
    }
}

fn owner(drawing: &mut Drawing, state: &State, step: LessonStep, index: usize) {
    term(drawing, step, Term::Owner, &|it| {
        objects::outline(it, state, Role::Outline, state.owner(index))
    });
}

/// The example side and the names of its corners: where it is, or else its arc's image on `disc`.
fn example_side(
    drawing: &mut Drawing,
    state: &State,
    step: LessonStep,
    region: &Region,
    disc: Option<&Ellipse>,
) {
    let ((index, side), count) = (step.example_side(region), region.corners().len());
    let image = disc.zip(step.example_arc(region));
    let draw = |it: &mut Drawing| {
        it.path(
            Role::Arc(state.tint(state.owner(side.index()))),
            |path| match image {
                Some((disc, arc)) => path.arc(disc, arc.start(), arc.sweep()),
                None => path.side(&side),
            },
        )
    };
    term(drawing, step, Term::Example, &|it| {
        it.with_emphasis(Emphasis::Strong, draw)
    });
    let (_, first) = mean_and_first(region);
    for end in 0..count.min(2) {
        let fraction = end as f64;
        let (point, outward) = match image {
            Some((disc, arc)) => (disc.from_disc(arc.on_disc(fraction)), arc.on_disc(fraction)),
            None => (
                side.point_at(fraction),
                -direction_at(&side, fraction).perp(),
            ),
        };
        // Each name is shifted away from the side, so that those of a short side do not overlap.
        let toward = outward + outward.perp() * (fraction - 0.5);
        corner_name(
            drawing,
            point,
            toward,
            (index + end + count - first) % count + 1,
        );
    }
}

/// Lines from the centre of `ellipse` to the ends of the example arc and, if it is spaced, to its points.
fn rays(drawing: &mut Drawing, step: LessonStep, region: &Region, ellipse: &Ellipse) {
    let Some(division) = step.example_division(region) else {
        return;
    };
    let divided = step.substep == Substep::Spacing && division.steps <= MAX_RAYS;
    term(drawing, step, Term::Rays, &|drawing| {
        let fractions = division.fractions().take_while(|_| divided);
        let ends =
            (fractions.chain([0.0, 1.0])).map(|it| ellipse.from_disc(division.arc.on_disc(it)));
        drawing.lines(Role::Auxiliary, ends.map(|end| [ellipse.center(), end]));
    });
}

fn points_on(drawing: &mut Drawing, step: LessonStep, region: &Region, ellipse: &Ellipse) {
    if let Some(division) = step.example_division(region) {
        let points =
            || (division.fractions()).map(|it| ellipse.from_disc(division.arc.on_disc(it)));
        term(drawing, step, Term::Points, &|it| {
            it.dots(Role::ArcPoint, ARC_POINT * 1.2, points())
        });
    }
}

/// The region under the map that takes `owner` to `disc`.
fn region_image(drawing: &mut Drawing, region: &Region, owner: &Ellipse, disc: &Ellipse) {
    let mut outline = Vec::new();
    for side in simplified_sides(&mut region.sides(), drawing.camera.scale()) {
        let steps = match side {
            Side::Arc(arc) => (arc.sweep() / TAU * IMAGE_SIDES).ceil(),
            Side::Edge(_) => 1.0,
        };
        for step in 0..steps as u32 {
            outline.push(disc.from_disc(owner.to_disc(side.point_at(f64::from(step) / steps))));
        }
    }
    drawing.polygon(Role::Region, &outline);
}
