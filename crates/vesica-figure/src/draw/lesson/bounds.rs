//! Steps 1, 8, 9 and 10: ellipses around the region.

use vesica::{Bound, Construction as Found, Ellipse, Method, Region};

use super::beside;
use crate::{
    Emphasis, Figure, Role, Term, Tint,
    draw::{CONTACT, CORNER, Sketch, construction::Construction, region::fill},
    lesson::{attempt::Cover, with_polygon},
    number::rounded,
    target::least,
};

/// In a transition, a bound closes in from this much larger than it ends.
const LOOSENESS: f64 = 0.3;
/// The point that sticks out most is sought among this many on each arc.
const PROBES: u32 = 8;

impl Figure {
    pub(super) fn draw_problem(&self, sketch: &mut Sketch, region: &Region) {
        self.draw_arcs(sketch, region);
        if let Some(optimum) = self.analysis().bound(Method::Optimal) {
            self.draw_closing_in(sketch, Term::Bound, &optimum.ellipse);
        }
    }

    pub(super) fn draw_enclosure(&self, sketch: &mut Sketch) {
        let Some((bound, polygon)) = self.paper_bound() else {
            return;
        };
        let parts = Construction::from(polygon);
        self.draw_bold_polygon(sketch, &parts);
        self.draw_closing_in(sketch, Term::Bound, &bound.ellipse);
        self.term(sketch, Term::Corners, &|sketch| {
            sketch.dots(Role::Corner, CORNER * 0.8, polygon.vertices.iter().copied());
        });
        self.term(sketch, Term::Contacts, &|sketch| {
            parts.draw_contacts(sketch)
        });
    }

    pub(super) fn draw_refinement(&self, sketch: &mut Sketch) {
        let (rounds, round) = (self.analysis().rounds(), self.beat());
        let Some((bound, polygon)) = rounds.get(round).and_then(with_polygon) else {
            return;
        };
        for earlier in &rounds[..round] {
            sketch.with_emphasis(Emphasis::Faint, |sketch| {
                sketch.ellipse(Role::Inscribed, &earlier.ellipse)
            });
        }
        let parts = Construction::from(polygon);
        self.term(sketch, Term::Polygon, &|sketch| parts.draw_polygon(sketch));
        self.term(sketch, Term::Bound, &|sketch| {
            sketch.ellipse(Role::Bound, &bound.ellipse)
        });
        self.term(sketch, Term::Points, &|sketch| parts.draw_points(sketch));
        if let Some(optimum) = self.analysis().bound(Method::Optimal) {
            self.term(sketch, Term::Optimum, &|sketch| {
                sketch.ellipse(Role::Overlay(Method::Optimal), &optimum.ellipse)
            });
            self.draw_proof(sketch, optimum);
        }
    }

    pub(super) fn draw_attempt(&self, sketch: &mut Sketch, region: &Region) {
        let Some((_, attempt)) = self.attempt() else {
            return;
        };
        let cover = Cover::of(region, &attempt);
        if !matches!(cover, Cover::All) {
            self.term(sketch, Term::Outside, &|sketch| {
                fill(sketch, Role::Outside, region)
            });
        }
        let covered = match &cover {
            Cover::All => Some(region),
            Cover::Part(part) => Some(&**part),
            Cover::Nothing => None,
        };
        if let Some(covered) = covered {
            fill(sketch, Role::Inset, covered);
            fill(sketch, Role::Region, covered);
        }
        self.term(sketch, Term::Region, &|sketch| {
            fill(sketch, Role::Aid, region)
        });
        let revealed = self.beat() > 0;
        if let Some(optimum) = self.analysis().bound(Method::Optimal).filter(|_| revealed) {
            self.draw_closing_in(sketch, Term::Optimum, &optimum.ellipse);
        }
        self.term(sketch, Term::Attempt, &|sketch| {
            sketch.ellipse(Role::Attempt, &attempt)
        });
        if !matches!(cover, Cover::All) {
            mark_farthest(sketch, region, &attempt);
        }
        self.draw_handles_of(sketch, &attempt, Tint::Custom(self.theme.ink));
    }

    fn draw_closing_in(&self, sketch: &mut Sketch, term: Term, bound: &Ellipse) {
        let radii = bound.radii() * (1.0 + LOOSENESS * self.lesson.remaining);
        let loose = Ellipse::new(bound.center(), radii, bound.angle()).unwrap_or(*bound);
        self.term(sketch, term, &|sketch| sketch.ellipse(Role::Bound, &loose));
    }

    /// The points where the optimum touches the region, each with its weight.
    fn draw_proof(&self, sketch: &mut Sketch, optimum: &Bound) {
        let Found::Optimal(proof) = &optimum.construction else {
            return;
        };
        self.term(sketch, Term::Contacts, &|sketch| {
            let points = proof.contacts.iter().map(|contact| contact.point);
            sketch.dots(Role::Polygon, CONTACT, points.clone());
            sketch.dots(Role::Corner, CORNER, points);
        });
        for contact in &proof.contacts {
            let inward = optimum.ellipse.center() - contact.point;
            beside(
                sketch,
                Role::Note,
                contact.point,
                inward,
                rounded(contact.weight, 2),
            );
        }
    }
}

fn mark_farthest(sketch: &mut Sketch, region: &Region, attempt: &Ellipse) {
    let probes = region.arcs().iter().flat_map(|arc| {
        (0..PROBES).map(|probe| arc.point_at(f64::from(probe) / f64::from(PROBES)))
    });
    if let Some((_, point)) = least(probes.map(|point| (-attempt.gauge(point), point))) {
        sketch.dots(Role::Contact, CONTACT, [point]);
        beside(
            sketch,
            Role::Note,
            point,
            point - attempt.center(),
            "sticks out".to_owned(),
        );
    }
}
