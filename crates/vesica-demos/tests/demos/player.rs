//! Playing, stepping, pointers and keys.

use vesica::DVec2;
use vesica_demos::{DemoCommand, Player};
use vesica_figure::{Figure, Phase};

use crate::{FRAME, caption, choose, drag, key, open, play, pointer, send};

#[test]
fn a_paused_player_asks_for_no_ticks_and_ignores_them() {
    let mut player = open("tracking");
    assert!(!player.snapshot().running);
    assert!(!player.dispatch(DemoCommand::Tick(1.0)).unwrap().changed);
}

#[test]
fn playing_stops_at_the_end_and_starts_again_from_the_beginning() {
    let mut player = open("network step=8 sensors=10");
    play(&mut player, 3.0);
    assert!(player.snapshot().at_end && !player.snapshot().running);
    play(&mut player, 0.5);
    assert_eq!(player.snapshot().position, "Round 1");
}

#[test]
fn stepping_goes_through_the_phases_and_back() {
    let mut player = open("tracking step=0");
    let mut go = |command: DemoCommand| {
        send(&mut player, command);
        player.snapshot().position
    };
    let phases = [
        "Step 1: predict",
        "Step 1: intersect",
        "Step 1: bound",
        "Step 2: predict",
    ];
    assert_eq!([(); 4].map(|()| go(DemoCommand::Forward)), phases);
    let back = [phases[2], phases[1], phases[0], "Step 0", "Step 0"];
    assert_eq!([(); 5].map(|()| go(DemoCommand::Back)), back);
}

#[test]
fn reduced_motion_plays_as_fast_in_a_few_still_pictures() {
    let [(frames, step), (stills, reduced_step)] = [false, true].map(|reduced| {
        let mut player = open("tracking step=0");
        send(&mut player, DemoCommand::SetReducedMotion(reduced));
        play(&mut player, FRAME);
        let changes =
            (0..180).filter(|_| player.dispatch(DemoCommand::Tick(FRAME)).unwrap().changed);
        (changes.count(), player.snapshot().step)
    });
    assert_eq!((frames, stills), (180, 4));
    assert!(step.abs_diff(reduced_step) <= 7);
}

#[test]
fn a_long_way_is_spread_over_ticks() {
    let mut player = Player::new("tracking step=3500").unwrap();
    assert_eq!(player.snapshot().position, "Step 1000: bound");
    assert!(player.snapshot().running);
    send(&mut player, DemoCommand::Tick(FRAME));
    assert_eq!(player.snapshot().position, "Step 3500: bound");
}

#[test]
fn only_a_press_on_a_handle_keeps_the_pointer_from_the_page() {
    let mut player = open("tracking");
    let beacon = player.locate("Beacon 1").unwrap();
    for (at, handled) in [(beacon, true), (beacon + DVec2::new(90.0, -10.0), false)] {
        assert_eq!(
            player.dispatch(pointer(Phase::Down, at)).unwrap().handled,
            handled
        );
        assert!(!player.state().contains("goal"));
        send(&mut player, pointer(Phase::Up, at));
    }
    assert!(player.state().contains("goal="), "a click sets the goal");
}

#[test]
fn the_robot_reaches_its_goal_around_a_wall() {
    let player = open("tracking step=150 driver=reader robot=3,7 goal=12,13");
    assert!(
        player.scene().points[0]
            .anchor()
            .distance(DVec2::new(12.0, 13.0))
            < 1.0
    );
}

#[test]
fn a_click_picks_a_sensor_and_another_field_forgets_the_moves() {
    let mut player = open("network");
    drag(&mut player, "Sensor 7", [0.0, 0.0]);
    assert_eq!(player.state(), "network step=10 pick=7");
    assert_eq!(player.scene().points[0].label, "sensor 7");
    drag(&mut player, "Anchor 1", [20.0, -20.0]);
    send(&mut player, choose("sensors", 0));
    assert_eq!(player.state(), "network step=10 sensors=10");
}

#[test]
fn keys_select_move_step_and_play() {
    let mut player = open("ellipsoid-method");
    send(&mut player, key("n"));
    assert_eq!(player.snapshot().selection, "Minimum at 3.5, 5.");
    send(&mut player, key("ArrowRight"));
    assert!(player.scene().points[0].anchor().x > 3.5);
    send(&mut player, key("Escape"));
    // With nothing selected the arrow is left to the page, which steps.
    assert!(!player.dispatch(key("ArrowRight")).unwrap().handled);
    send(&mut player, DemoCommand::Forward);
    assert_eq!(player.snapshot().position, "Cut 9: cut");
    send(&mut player, key(" "));
    assert!(player.snapshot().playing);
    assert!(!player.dispatch(key("Tab")).unwrap().handled);
}

#[test]
fn a_centre_on_the_minimum_ends_the_search() {
    assert!(caption(&open("ellipsoid-method step=9 minimum=0,0")).contains("nothing left to cut"));
}

#[test]
fn a_moment_opens_as_a_scene_with_the_same_bound() {
    for state in [
        "network step=4 pick=12",
        "tracking step=90",
        "ellipsoid-method step=7 cuts=deep",
    ] {
        let player = open(state);
        let figure = Figure::new(player.scene()).unwrap();
        let vesica::Outcome::Bounded(bound) = figure.outcome().unwrap().into_owned() else {
            panic!("{state} has no bound");
        };
        assert!(bound.ellipse.contains(player.scene().points[0].anchor()));
        let shown = player.snapshot().report.series;
        let area = match player.snapshot().name {
            "tracking" => shown[0].values.last(),
            "ellipsoid-method" => shown[1].values.last(),
            _ => continue,
        };
        // The loop keeps the ellipse that it had, if the bound is no smaller.
        let kept = bound
            .ellipse
            .area()
            .min(player.scene().to_ellipses().unwrap()[0].area());
        assert!((kept / area.unwrap() - 1.0).abs() < 1e-6, "{state}");
    }
}
