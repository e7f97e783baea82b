//! A state as text: it brings back any moment, and a bad one is refused.

use vesica_demos::{DemoCommand, MAX_EDITS, Player};
use vesica_scene::Scene;

use crate::{choose, drag, open, play, send};

fn assert_reproduced(player: &Player) {
    let link = Scene {
        demo: player.state(),
        ..Scene::default()
    };
    let copy = open(&Scene::from_link(&link.to_link()).unwrap().unwrap().demo);
    assert_eq!(copy.state(), player.state());
    assert_eq!(copy.snapshot().report, player.snapshot().report);
    assert_eq!(copy.scene(), player.scene());
    assert_eq!(copy.picture().shapes, player.picture().shapes);
}

#[test]
fn a_link_reproduces_what_was_dragged_while_it_played() {
    for (name, control, handles) in [
        ("network", "reach", &["Anchor 5", "Sensor 3"][..]),
        (
            "tracking",
            "noise",
            &[
                "Goal",
                "Beacon 2",
                "Robot",
                "Wall end 1",
                "Corner of the room",
            ],
        ),
        (
            "fusion",
            "correlation",
            &[
                "Centre of estimate 1",
                "Axis of estimate 2",
                "Width of estimate 1",
            ],
        ),
        ("ellipsoid-method", "cuts", &["Minimum"]),
    ] {
        let mut player = open(name);
        for handle in handles {
            play(&mut player, 1.1);
            let before = player.locate(handle).unwrap();
            drag(&mut player, handle, [-20.0, 40.0]);
            assert!(
                player.locate(handle).unwrap().distance(before) > 5.0,
                "{handle}"
            );
            assert!(player.snapshot().playing);
        }
        send(&mut player, choose(control, 1));
        send(&mut player, DemoCommand::Pause);
        assert_reproduced(&player);
        send(&mut player, DemoCommand::Back);
        assert_reproduced(&player);
    }
}

#[test]
fn the_scrubber_returns_to_the_same_moment_from_either_side() {
    let script = "@120 goal=20,15 driver=reader @333 robot=3,3 @1200 beacon1=5,12";
    let mut player = open(&format!("tracking step=2500 {script}"));
    for step in [1199, 1200, 0, 333, 332, 2400, 100, 251, 250] {
        send(&mut player, DemoCommand::Seek(step));
        assert_eq!(player.state(), format!("tracking step={step} {script}"));
        assert_reproduced(&player);
    }
}

#[test]
fn steering_in_the_past_replaces_what_came_after() {
    let mut player = open("tracking step=500 @20 beacon1=2,2 @400 robot=3,3");
    send(&mut player, DemoCommand::Seek(150));
    drag(&mut player, "Goal", [40.0, 0.0]);
    assert!(player.state().contains("@20 beacon1=2,2 @150 goal="));
    assert!(player.state().ends_with("driver=reader"));
    send(&mut player, DemoCommand::Seek(500));
    assert_reproduced(&player);
}

/// `count` edits, each as long as an edit can be.
fn longest(count: usize) -> String {
    let edits = (0..count).map(|index| format!(" @{} beacon1=12.34,12.34", 10_000 - count + index));
    "tracking step=0".to_owned() + &edits.collect::<String>()
}

#[test]
fn the_longest_script_fits_in_an_address() {
    let scene = Scene {
        demo: open(&longest(MAX_EDITS)).state(),
        ..Scene::default()
    };
    assert!(scene.to_link().len() < 64_000);
    assert_eq!(Scene::from_link(&scene.to_link()), Ok(Some(scene)));
}

#[test]
fn a_full_script_starts_a_new_run_and_says_so() {
    let edits =
        (0..MAX_EDITS).map(|it| format!(" @{} beacon{}=3,{}", it / 3 + 1, it % 3 + 1, it % 3));
    let mut player = open(&format!("tracking step=501{}", edits.collect::<String>()));
    drag(&mut player, "Wall end 1", [30.0, 0.0]);
    assert!(
        player
            .state()
            .starts_with("tracking step=0 beacon1=3,0 beacon2=3,1 beacon3=3,2 wall1=")
    );
    assert!(player.snapshot().hint.contains("1,500 changes"));
    send(&mut player, DemoCommand::Restart);
    assert!(!player.snapshot().hint.contains("1,500 changes"));
}

#[test]
fn a_script_that_is_full_from_the_start_says_that_it_refuses_an_edit() {
    let edits = (1..MAX_EDITS).map(|it| format!(" sensor{it}={},{}", it % 40 * 14, it / 40 * 14));
    let edits: String = edits.collect();
    let mut player = open(&format!("network step=0 sensors=2000{edits}"));
    let (before, key) = (player.state(), "reach".to_owned());
    send(&mut player, DemoCommand::Choose { key, option: 0 });
    assert_eq!(player.state(), before);
    assert!(player.snapshot().hint.contains("is full"));
}

#[test]
fn restart_returns_the_robot_to_its_start_unless_it_is_steered() {
    let restarted = |state: &str| {
        let mut player = open(state);
        let before = player.scene().points[0].anchor();
        send(&mut player, DemoCommand::Restart);
        let moved = player.scene().points[0].anchor().distance(before);
        (player.state(), moved)
    };
    let (state, _) = restarted("tracking step=90 robot=5,5 @40 robot=20,9");
    assert_eq!(state, "tracking step=0 robot=5,5");
    let (_, moved) = restarted("tracking step=90 @40 robot=20,9 goal=5,5 driver=reader");
    assert!(moved < 0.01);
}

#[test]
fn numbers_are_rounded_to_two_decimals() {
    let player = open("ellipsoid-method step=1 elongation=2.004 minimum=1e-60,-1e-60");
    assert!(player.state().ends_with("elongation=2 minimum=0,0"));
    assert!(!player.picture().shapes.is_empty());
}

#[test]
fn a_bad_state_is_refused_with_its_cause_and_changes_nothing() {
    let mut player = open("fusion step=5");
    for (state, cause) in [
        ("", "there are network, tracking, fusion, ellipsoid-method"),
        ("robot", "no demonstration \"robot\""),
        (
            "network sensors=2001",
            "sensors must be a number from 10 to 2000",
        ),
        ("network reach=NaN", "reach must be a number"),
        (
            "network step=11",
            "step must be a whole number from 0 to 10",
        ),
        ("network seed=-1", "seed must be a whole number"),
        ("network method=best", "method must be one of optimal, "),
        (
            "network speed=2",
            "no setting \"speed\"; it has step, method",
        ),
        ("network sensor=1,1", "must be sensor1 to sensor2000"),
        ("network reach2=20", "only one reach"),
        ("network phase=cut", "has no phase \"cut\""),
        ("network play", "must have the form key=value"),
        ("tracking step=10001", "from 0 to 10000"),
        ("tracking @10001", "the step after @ must be"),
        ("tracking @5 noise=uniform", "must come before any @"),
        (
            "tracking goal=1",
            "goal must be a point x,y from 0,0 to 24,18",
        ),
        ("ellipsoid-method minimum=8,0", "from -7,-7 to 7,7"),
        (&longest(MAX_EDITS + 1), "the limit is 1500"),
        (&"x".repeat(1_000_000), "the limit is 45,000"),
    ] {
        let error = player
            .dispatch(DemoCommand::Open(state.into()))
            .unwrap_err();
        assert!(error.to_string().contains(cause), "{error}");
        assert_eq!(player.state(), "fusion step=5");
    }
}
