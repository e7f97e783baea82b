//! Steps 8 and 9: each claim of their text, checked on the facts and the pictures.

use std::f64::consts::{PI, SQRT_2};

use vesica::{DVec2, Method};
use vesica_figure::{Command, Form, Phase, Role, Substep, Symbol};
use vesica_scene::SplitMix64;

use crate::{
    LENS, Rig, THREE, flatten, json, points,
    substeps::{at, each_substep, facts},
};

/// The substep on two fixed scenes, and on random ones whose ellipses share the origin.
fn on_many_scenes(step: u8, substep: Substep, check: impl Fn(&mut Rig)) {
    let mut random = SplitMix64::keyed(&[vesica_seed::seed(22)]);
    let mut ellipse = || {
        [
            (-0.5, 0.5),
            (-0.5, 0.5),
            (2.0, 6.0),
            (0.8, 1.2),
            (0.0, 180.0),
        ]
        .map(|(low, high)| random.uniform(low, high))
    };
    let scenes = (0..12).map(|_| vec![ellipse(), ellipse(), ellipse()]);
    for ellipses in scenes.chain([THREE.to_vec(), LENS.to_vec()]) {
        let mut rig = at(step, substep);
        rig.send(Command::SetEllipses(json(&ellipses)));
        assert_eq!(facts(&rig).substep, substep, "{ellipses:?}");
        check(&mut rig);
    }
}

#[test]
fn every_vertex_meets_its_inequality() {
    on_many_scenes(8, Substep::Unknowns, |rig| {
        for example in 0..facts(rig).rounds[0].vertices {
            rig.send(Command::SetExample(example));
            let (index, length) = facts(rig).enclosure.unwrap().vertex.unwrap();
            assert!(index == example && length < 1.0 + 1e-12);
        }
    });
}

#[test]
fn between_two_ellipses_of_equal_area_lies_a_smaller_one() {
    on_many_scenes(8, Substep::Between, |rig| {
        let [first, second, average] = facts(rig).enclosure.unwrap().pair_and_average;
        assert!((first / second - 1.0).abs() < 1e-9);
        assert!((facts(rig).rounds[0].area..0.95 * first).contains(&average));
    });
}

#[test]
fn the_ellipse_loses_area_all_the_way_to_the_bound() {
    let mut rig = at(8, Substep::Shrink);
    let areas: Vec<_> = (0..=50)
        .map(|it| {
            rig.send(Command::SetValue(f64::from(it) / 50.0));
            facts(&rig).enclosure.unwrap().shrinking_area
        })
        .collect();
    let least = facts(&rig).rounds[0].area;
    assert!(
        areas
            .windows(2)
            .all(|pair| pair[1] <= pair[0] * (1.0 + 1e-12))
    );
    assert!(areas[0] > 1.2 * least && (areas[50] / least - 1.0).abs() < 1e-9);
}

#[test]
fn the_vertex_that_nearly_touches_is_named_and_not_ringed() {
    let rig = at(8, Substep::Least);
    let (_, length) = facts(&rig).enclosure.unwrap().vertex.unwrap();
    assert!((0.99..0.999).contains(&length));
    let picture = rig.0.picture();
    let named = points(&picture, |it| it == Role::SymbolDot(Symbol::V))[0];
    let ringed = points(&picture, |it| it == Role::Contact);
    assert!(ringed.len() == 4 && ringed.iter().all(|it| it.distance(named) > 20.0));
}

#[test]
fn the_search_grows_toward_the_optimum_and_never_past_it() {
    on_many_scenes(9, Substep::Search, |rig| {
        let (optimum, mut last) = (rig.0.snapshot().optimum_area.unwrap(), 0.0);
        for added in 0..=facts(rig).search.unwrap().max_added {
            rig.send(Command::SetValue(added as f64));
            let search = facts(rig).search.unwrap();
            assert!(search.added == added && (last..optimum * (1.0 + 1e-9)).contains(&search.area));
            assert!(search.sticks_out || search.area > optimum * (1.0 - 1e-4));
            last = search.area;
        }
        assert!(last > 0.98 * optimum);
    });
}

#[test]
fn the_chain_of_pushes_closes_and_the_printed_weights_sum_to_one() {
    on_many_scenes(9, Substep::Weights, |rig| {
        let weights = facts(rig).proof.unwrap().weights;
        assert!((weights.iter().sum::<f64>() - 1.0).abs() < 1e-12);
        // A push is drawn twice, at its point and in the chain. Each has a shaft and two strokes for a head.
        let ends = points(&rig.0.picture(), |it| it == Role::SymbolLine(Symbol::W));
        let chain: Vec<_> = ends.chunks(12).map(|it| [it[6], it[7]]).collect();
        assert_eq!(chain.len(), weights.len());
        for (link, next) in chain.iter().zip(chain.iter().cycle().skip(1)) {
            assert!(link[1].distance(next[0]) < 0.01);
        }
    });
}

#[test]
fn the_edges_of_a_band_touch_s_before_and_after_the_stretch() {
    on_many_scenes(9, Substep::Invariance, |rig| {
        for degrees in [0.0_f64, 35.0, 90.0, 140.0] {
            rig.send(Command::SetValue(degrees.to_radians()));
            let picture = rig.0.picture();
            let outlines = picture.shapes().filter(|it| it.role == Role::Spread);
            let ends = points(&picture, |it| it == Role::SymbolLine(Symbol::S));
            assert_eq!(ends.len(), 8);
            for (outline, edges) in outlines.zip(ends.chunks(4)) {
                let Form::Path(path) = &outline.form else {
                    panic!("not a path")
                };
                for edge in edges.chunks(2) {
                    let along = (edge[1] - edge[0]).normalize();
                    let heights = flatten(path)
                        .into_iter()
                        .map(|it| along.perp_dot(it - edge[0]));
                    let (low, high) =
                        heights.fold((f64::MAX, f64::MIN), |(a, b), it| (a.min(it), b.max(it)));
                    assert!(low.abs().min(high.abs()) < 0.5, "{low} to {high}");
                }
            }
        }
    });
}

#[test]
fn s_fills_half_of_the_optimum_and_less_of_any_other_ellipse() {
    on_many_scenes(9, Substep::Half, |rig| {
        let mut lengths = |value| {
            rig.send(Command::SetValue(value));
            let proof = facts(rig).proof.unwrap();
            [proof.deviations[0], proof.deviations[1], proof.offset]
        };
        for [p, q, e] in [0.0, 0.3, 0.6, 0.9].map(&mut lengths) {
            assert!(p * p + q * q + e * e <= 1.0 && p * q < 0.5 && e > 0.01);
        }
        let [p, q, e] = lengths(1.0);
        assert!((p * SQRT_2 - 1.0).abs() < 1e-4 && (p - q).abs() < 1e-4 && e < 1e-4);
    });
}

#[test]
fn the_accent_is_the_bounds_and_never_the_optimums() {
    each_substep(&mut at(1, Substep::Mast), |rig, substep| {
        let snapshot = rig.0.snapshot();
        if rig.0.scene().step.unwrap().number() >= 8 && snapshot.shown_method.0 == Method::Optimal {
            assert!(
                points(&rig.0.picture(), |it| it == Role::Bound).is_empty(),
                "{substep:?}"
            );
        }
    });
}

#[test]
fn a_drag_turns_the_line_and_leaves_the_scene_and_the_view_alone() {
    for substep in [Substep::Spread, Substep::Invariance] {
        let mut rig = at(9, substep);
        let (scene, camera) = (rig.0.scene().clone(), *rig.0.camera());
        let handles = points(&rig.0.picture(), |it| matches!(it, Role::Handle(_)));
        let [from, to] = [0, 1].map(|it| camera.to_plane(handles[it]));
        let toward = |angle: f64| (from.midpoint(to) + DVec2::from_angle(angle)).into();
        assert_eq!(rig.mouse(Phase::Move, to.into()).cursor, "grab");
        rig.drag(to.into(), toward(PI / 6.0), false);
        assert!((facts(&rig).value - PI / 6.0).abs() < 1e-12);
        // It has been let go, and its other end turns it too.
        rig.mouse(Phase::Move, toward(2.0));
        assert!((facts(&rig).value - PI / 6.0).abs() < 1e-12);
        rig.drag(toward(PI + PI / 6.0), toward(-PI / 2.0), false);
        assert!((facts(&rig).value - PI / 2.0).abs() < 1e-12);
        assert_eq!((rig.0.scene(), *rig.0.camera()), (&scene, camera));
    }
}

#[test]
fn a_tiny_a_huge_and_a_thin_region_have_a_picture_and_a_proof() {
    let scaled = |factor: f64| {
        THREE
            .map(|[cx, cy, rx, ry, angle]| {
                [cx * factor, cy * factor, rx * factor, ry * factor, angle]
            })
            .to_vec()
    };
    let thin = vec![[0.0, 0.0, 1.0, 1e-6, 30.0], [0.0, 0.0, 0.5, 0.5, 0.0]];
    for ellipses in [scaled(1e-45), scaled(1e45), thin] {
        let mut rig = at(1, Substep::Mast);
        rig.send(Command::SetEllipses(json(&ellipses)));
        each_substep(&mut rig, |rig, substep| {
            let drawn = points(&rig.0.picture(), |_| true);
            assert!(drawn.iter().all(|it| it.is_finite()), "{substep:?}");
            if substep == Substep::Half {
                let [p, q] = facts(rig).proof.unwrap().deviations;
                assert!((0.1..0.5).contains(&(p * q)), "{ellipses:?}");
            }
        });
    }
}
