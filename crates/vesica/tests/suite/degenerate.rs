//! Scenes that break geometry code: touches, duplicates, needles, and extremes of size and number.

use std::f64::consts::{PI, TAU};

use vesica::{DVec2, Intersection, Method, Options, Outcome, intersect};

use crate::checks::*;
use crate::scenes::*;

#[test]
fn touching_from_inside_makes_no_corner() {
    for (outer, inner) in [
        (disc(0.0, 0.0, 3.0), disc(2.0, 0.0, 1.0)),
        (disc(0.0, 0.0, 3.0), ellipse(0.0, 0.0, 3.0, 1.0, 37.0)),
        // The inner one is the circle of curvature at the tip.
        (ellipse(0.0, 0.0, 9.0, 3.0, 0.0), disc(8.0, 0.0, 1.0)),
    ] {
        assert_eq!(region(&[outer, inner]).as_ellipse(), Some(&inner));
        assert_eq!(region(&[inner, outer]).as_ellipse(), Some(&inner));
    }
}

#[test]
fn touching_from_outside_is_a_point() {
    let pair = vec![disc(-1.0, 1.0, 2.0), ellipse(4.0, 1.0, 3.0, 0.5, 0.0)];
    let triple = vec![
        disc(14.0, 1.0, 13.0),
        disc(-4.0, 13.0, 13.0),
        disc(-4.0, -11.0, 13.0),
    ];
    for scene in [pair, triple] {
        let Ok(Intersection::Point(point)) = intersect(&scene) else {
            panic!("no point in {scene:?}")
        };
        assert!(point.distance(DVec2::ONE) < 1e-7);
    }
}

#[test]
fn emptiness_names_the_ellipses_at_fault() {
    let bystander = disc(0.0, 0.0, 10.0);
    let apart = [
        bystander,
        disc(-1.0, 0.0, 1.0),
        bystander,
        disc(1.0 + 1e-12, 0.0, 1.0),
    ];
    assert_eq!(
        intersect(&apart),
        Ok(Intersection::Empty {
            witnesses: vec![1, 3]
        })
    );
    let only_pairs_meet = [
        disc(-0.9, 0.0, 1.0),
        bystander,
        disc(0.9, 0.0, 1.0),
        disc(0.0, 1.6, 1.0),
    ];
    assert_eq!(
        intersect(&only_pairs_meet),
        Ok(Intersection::Empty {
            witnesses: vec![0, 2, 3]
        })
    );
}

#[test]
fn one_curve_spelled_many_ways_is_one_ellipse() {
    let spellings = [
        (5.0, 2.0, 33.0),
        (2.0, 5.0, 123.0),
        (5.0, 2.0, 213.0),
        (2.0, 5.0, -57.0 + 720.0),
    ];
    let mut scene = spellings
        .map(|(rx, ry, degrees)| ellipse(1.0, -2.0, rx, ry, degrees))
        .to_vec();
    assert_eq!(region(&scene).arcs().len(), 1);
    scene.push(disc(4.0, 0.0, 3.0));
    assert_eq!(region(&scene).arcs().len(), 2);
}

#[test]
fn outlines_through_one_corner_share_it() {
    let pencil = [
        (-12.0, 13.0),
        (12.0, 13.0),
        (0.0, 5.0),
        (3.75, 6.25),
        (-3.75, 6.25),
    ]
    .map(|(cx, radius)| disc(cx, 0.0, radius));
    assert_eq!(region(&pencil).corners().len(), 2);
}

#[test]
fn size_and_place_change_nothing() {
    let unit = region(&vesica());
    for (scale, offset) in [
        (2f64.powi(-160), 0.0),
        (2f64.powi(160), 0.0),
        (1.0, 2f64.powi(40)),
    ] {
        let lens = region(&[-0.5, 0.5].map(|x| disc(offset + x * scale, -offset, scale)));
        assert_near(lens.area(), unit.area() * scale * scale, 1e-15);
        for method in Method::ALL {
            assert_near(
                bounded(&lens, method).ellipse.area(),
                bounded(&unit, method).ellipse.area() * scale * scale,
                1e-9 + slack(&lens),
            );
        }
    }
}

#[test]
fn a_needle_through_a_disc() {
    for (width, degrees) in [
        (1e-3, 20.0),
        (1e-9, 20.0),
        (1e-15, 20.0),
        (1e-40, 0.0),
        (1e-40, 90.0),
    ] {
        let Ok(Intersection::Region(strip)) =
            intersect(&[disc(0.0, 0.0, 1.0), ellipse(0.0, 0.0, 2.0, width, degrees)])
        else {
            panic!("no region at {width:e}")
        };
        assert_near(strip.area(), width * (3f64.sqrt() + TAU / 3.0), 1e-6);
    }
}

#[test]
fn a_needle_through_the_tip_of_a_lens() {
    // Seen from the needle, the lens's two corners lie at almost the same angle.
    let needle = around_origin(1.6e4, 3e-5, 113.0, 0.9, 3.0);
    let scene = [
        needle,
        ellipse(0.35, -280.0, 1.2, 420.0, 0.0),
        ellipse(6.6, -0.04, 6.9, 0.15, 0.0),
    ];
    assert!(region(&scene).arcs().iter().all(|arc| arc.index() != 1));
}

#[test]
fn a_gap_that_doubles_cannot_close_is_reported() {
    let sliver = region(&[
        disc(0.0, 0.0, 1.0),
        ellipse(1.2, 1.6, 1.0 + 1e-10, 1.0 + 1e-10, 10.0),
    ]);
    let best = bounded(&sliver, Method::Optimal);
    let proof = best.certificate().unwrap();
    assert!(!best.converged);
    assert!((1e-9..1e-3).contains(&(best.ellipse.area() / proof.lower_bound - 1.0)));
}

#[test]
fn thousands_of_ellipses_on_the_boundary() {
    let count = 5000;
    let Ok(Intersection::Region(round)) = intersect(&ring(count)) else {
        panic!("no region")
    };
    assert_eq!(round.arcs().len(), count as usize);
    assert_near(round.area(), PI, 1e-6);
    for (method, area) in [
        (Method::Optimal, PI),
        (Method::TangentPolygon, PI),
        (Method::SProcedure, 5.0 * PI),
        (Method::Expanded, 4.0 * PI),
    ] {
        let Ok(Outcome::Bounded(bound)) = round.bound(&Options::from(method)) else {
            panic!("no bound")
        };
        assert!(bound.converged, "{method}");
        assert_near(bound.ellipse.area(), area, 1e-5);
    }
}

#[test]
fn a_bound_holds_the_bulge_of_a_lopsided_sliver() {
    for width in [1e-9, 1e-10, 1e-11] {
        for step in 0..100 {
            let (normal, radius) = (DVec2::from_angle(step.into()), f64::from(1 + step % 30));
            let cut = f64::from(step % 7 - 3) / 4.0 * f64::sqrt(width);
            let at = |center: DVec2, radius| ellipse(center.x, center.y, radius, radius, 37.0);
            let sliver = region(&[
                at(normal * (1.0 - width), 1.0),
                at(-normal * radius, radius),
                at(normal.perp() * (1.0 + cut), 1.0),
            ]);
            bounded(&sliver, Method::Optimal);
            bounded(&sliver, Method::Expanded);
        }
    }
}
