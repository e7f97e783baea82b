//! The lesson on scenes with walls, strips and wedges.

use vesica::DVec2;
use vesica_figure::{Command, Guidance, Phase, Role, Substep};
use vesica_scene::Scene;

use crate::{
    Rig,
    lesson::texts,
    points,
    substeps::{each_substep, facts},
};

const DISC: [f64; 5] = [0.0, 0.0, 2.0, 2.0, 0.0];
const TRIANGLE: &str = "wall 0 -0.5 0; wall 0.6 0 120; wall -0.6 0 240";
/// A sector of the disc.
const SECTOR: &str = "wedge 0 0 0 90";

fn open(ellipses: &[[f64; 5]], cuts: &str) -> Rig {
    let mut rig = Rig::new(ellipses);
    rig.send(Command::SetCuts(
        Scene::from_named_attribute("cuts", cuts).unwrap().to_json(),
    ));
    rig.send(Command::FitAll);
    rig
}

fn at(cuts: &str, step: u8, substep: usize) -> Rig {
    let mut rig = open(&[DISC], cuts);
    rig.send(Command::SetGuidance(Guidance::Text));
    rig.send(Command::SetStep(Some(step.into())));
    rig.send(Command::SetSubstep(substep));
    rig
}

#[test]
fn every_substep_has_a_picture_and_numbers_for_every_example() {
    let tilted = [0.5, 0.3, 2.5, 1.2, 30.0];
    for (ellipses, cuts) in [
        (&[DISC][..], TRIANGLE),
        (&[[0.0, 0.0, 1e6, 1e6, 0.0]], TRIANGLE),
        (&[DISC], SECTOR),
        (&[DISC], "wall 0 0 90"),
        (&[DISC], "wall 0 -5 0"),
        (&[DISC], "wall 0 5 0"),
        (&[DISC], "strip 0 0 20 0"),
        (&[DISC], "wall 0 0 0; wall 0 0 0; wall 0 -1 0.001"),
        (
            &[DISC, tilted],
            "strip 0 0 70 2; wedge -3 0 10 30; wall 1 0 90",
        ),
        (&[], TRIANGLE),
    ] {
        for m in [0.0, 8.0] {
            let mut rig = open(ellipses, cuts);
            rig.send(Command::SetM(m));
            each_substep(&mut rig, |rig, substep| {
                for example in 0..4 {
                    rig.send(Command::SetExample(example));
                    let (text, drawn) = (
                        format!("{:?}", facts(rig)),
                        points(&rig.0.picture(), |_| true),
                    );
                    assert!(
                        !text.contains("NaN") && !text.contains("inf"),
                        "{cuts}: {text}"
                    );
                    assert!(drawn.iter().all(|it| it.is_finite()), "{cuts}: {substep:?}");
                }
            });
        }
    }
}

#[test]
fn a_triangle_skips_what_is_about_arcs_and_keeps_its_proof() {
    use Substep::*;
    let mut rig = open(&[DISC], TRIANGLE);
    let mut seen = Vec::new();
    each_substep(&mut rig, |rig, substep| {
        seen.push(substep);
        let (facts, snapshot) = (facts(rig), rig.0.snapshot());
        assert_eq!(
            (facts.arcs, facts.edges, facts.points, facts.arc),
            (0, 3, 0, None)
        );
        if let Some(proof) = facts.proof {
            assert!(proof.weights.iter().all(|it| [0.33, 0.34].contains(it)));
            assert!((proof.weights.iter().sum::<f64>() - 1.0).abs() < 1e-12);
            assert!((2.0 * proof.spread_area / facts.rounds[0].area - 1.0).abs() < 1e-8);
        }
        if matches!(substep, Touch | Polygon | NoRepair | Round) {
            assert!(snapshot.summary.contains("its own polygon"));
        }
    });
    let from_step_4 = &seen[seen.iter().position(|&it| it == Owner).unwrap()..];
    assert_eq!(
        from_step_4[..13],
        [
            Owner, Touch, Tangent, Polygon, NoRepair, Vertices, Unknowns, Between, Shrink, Least,
            Round, Search, Weights
        ]
    );
}

#[test]
fn an_element_without_the_text_has_a_caption_and_a_region_in_every_step() {
    for cuts in [TRIANGLE, SECTOR] {
        let mut rig = open(&[DISC], cuts);
        for step in 1..=10 {
            rig.send(Command::SetStep(Some(step.into())));
            assert!(!rig.0.snapshot().summary.is_empty());
            assert!(
                !points(&rig.0.picture(), |it| it == Role::Region).is_empty(),
                "{cuts}: step {step}"
            );
        }
    }
}

#[test]
fn a_crossing_names_each_cut_once() {
    // The wall crosses the circle behind the wedge's apex, outside both of its half-planes.
    let mut rig = at("wedge 0 0 0 90; wall -1.9 0 270", 2, 1);
    rig.mouse(Phase::Move, [-1.9, 0.39_f64.sqrt()]);
    let crossing = facts(&rig).crossing.unwrap();
    assert_eq!((crossing.count, crossing.rejected), (5, 2));
    assert_eq!((crossing.pair, crossing.rejecters), ([0, 2], vec![1]));
    assert_eq!(texts(&rig.0, Role::Note), ["outside Wedge 1"]);

    rig.mouse(Phase::Move, [0.0, 0.0]);
    assert_eq!(facts(&rig).crossing.unwrap().pair, [1, 1]);
    assert_eq!(texts(&rig.0, Role::Note), ["kept"]);
}

#[test]
fn a_crossing_of_nearly_parallel_walls_is_out_of_view() {
    let mut rig = at("wall 0 -1 0; wall 0 1 181", 2, 1);
    let in_view = [0, 1, 2, 3, 4].map(|example| {
        rig.send(Command::SetExample(example));
        facts(&rig).crossing.unwrap().in_view
    });
    assert_eq!(in_view, [true, true, true, true, false]);
}

#[test]
fn each_side_runs_between_its_corners_and_only_arcs_go_on_the_disc() {
    let mut rig = at("strip 0 0 0 2", 4, 0);
    let mut owners = Vec::new();
    for _ in 0..4 {
        let facts = facts(&rig);
        let side = facts.side.unwrap();
        let [from, to] = side.ends.map(|it| DVec2::from(facts.corners[it - 1]));
        let bulge = (DVec2::from(side.point) - from).perp_dot(to - from);
        assert_eq!(bulge.abs() < 1e-9, facts.arc.is_none());
        owners.push(side.owner);
        rig.send(Command::SetExample(side.neighbors[1]));
    }
    assert_eq!(owners, [0, 1, 0, 1]);

    rig.send(Command::SetSubstep(3));
    let ends = [0; 3].map(|_| {
        let facts = facts(&rig);
        assert!((facts.arc.unwrap().sweep - 60.0).abs() < 1e-9);
        let side = facts.side.unwrap();
        rig.send(Command::SetExample(side.neighbors[1]));
        side.ends
    });
    assert!(ends[0] != ends[1] && ends[0] == ends[2]);
}

#[test]
fn a_straight_edge_gets_no_points_and_is_its_own_tangent() {
    let rig = at(SECTOR, 5, 0);
    let marked = points(&rig.0.picture(), |it| it == Role::ArcPoint);
    assert_eq!((marked.len(), facts(&rig).points), (2, 2));
    assert!(
        marked
            .iter()
            .all(|&it| (rig.0.camera().to_plane(it).length() - 2.0).abs() < 1e-9)
    );

    let mut rig = at(SECTOR, 6, 1);
    rig.mouse(Phase::Move, [0.5, 0.5]);
    let side = facts(&rig).side.unwrap();
    assert!(DVec2::from(side.normal).abs_diff_eq(DVec2::new(-1.0, 1.0).normalize(), 1e-12));
    assert!(DVec2::from(side.point).abs_diff_eq(DVec2::ONE.normalize(), 1e-12));
}

#[test]
fn the_attempt_misses_the_corners_of_a_triangle() {
    let mut rig = at(TRIANGLE, 10, 0);
    rig.send(Command::SetAttempt(Some([0.0, 0.0, 0.4, 0.4, 0.0])));
    let (attempt, area) = (facts(&rig).attempt.unwrap(), rig.0.snapshot().region_area);
    assert!((attempt.outside - (1.0 - attempt.area / area)).abs() < 1e-9);
    let ring = points(&rig.0.picture(), |it| it == Role::Contact)[0];
    assert!(
        facts(&rig)
            .corners
            .iter()
            .any(|&it| rig.pixel(it).distance(ring) < 1e-6)
    );
}
