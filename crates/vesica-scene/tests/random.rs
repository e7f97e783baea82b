//! The seeded scenes have the properties that their docs state.

use vesica::{DVec2, Intersection, intersect};
use vesica_scene::{Scene, random, ring};

#[test]
fn random_ellipses_hold_the_origin() {
    let seed = vesica_seed::seed(1);
    let items = random(1000, seed);
    assert_eq!(items[..3], random(3, seed));
    assert_ne!(items[..3], random(3, seed.wrapping_add(1)));
    for ellipse in Scene::from(items).to_ellipses().unwrap() {
        assert!(ellipse.gauge(DVec2::ZERO) < 0.901);
    }
}

#[test]
fn every_ellipse_of_a_ring_owns_an_arc() {
    let seed = vesica_seed::seed(1);
    for count in [1, 2, 7, 50, 100_000] {
        let ellipses = Scene::from(ring(count, seed)).to_ellipses().unwrap();
        let Ok(Intersection::Region(region)) = intersect(&ellipses) else {
            panic!("a ring of {count} has no region");
        };
        let mut owns = vec![false; count];
        for arc in region.arcs() {
            owns[arc.index()] = true;
        }
        assert!(!owns.contains(&false), "a ring of {count}");
    }
}
