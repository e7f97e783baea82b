//! The simulations and the player, with no browser.

mod claims;
mod guarantee;
mod pictures;
mod player;
mod sentences;
mod states;
mod teaching;

use vesica::DVec2;
use vesica_demos::{DemoCommand, Player};
use vesica_figure::{Device, Key, Phase, Pointer};

const FRAME: f64 = 1.0 / 60.0;

/// A player that has caught up with `state`.
fn open(state: &str) -> Player {
    let mut player = Player::new(state).unwrap();
    send(&mut player, DemoCommand::Resize([1000.0, 760.0]));
    player
}

/// Sends a command, and then the ticks that a paused player asks for.
fn send(player: &mut Player, command: DemoCommand) {
    player.dispatch(command).unwrap();
    while player.snapshot().running && !player.snapshot().playing {
        player.dispatch(DemoCommand::Tick(FRAME)).unwrap();
    }
}

fn play(player: &mut Player, seconds: f64) {
    player.dispatch(DemoCommand::Play).unwrap();
    for _ in 0..(seconds / FRAME).round() as u32 {
        player.dispatch(DemoCommand::Tick(FRAME)).unwrap();
    }
}

fn pointer(phase: Phase, at: DVec2) -> DemoCommand {
    DemoCommand::Pointer(Pointer {
        phase,
        id: 1,
        device: Device::Mouse,
        at: at.into(),
        shift: false,
        pressed: phase != Phase::Up,
        middle: false,
    })
}

/// Drags a handle by so many pixels. With none, this is a click.
fn drag(player: &mut Player, handle: &str, by: [f64; 2]) {
    let from = player.locate(handle).unwrap();
    let to = from + DVec2::from(by);
    for (phase, at) in [(Phase::Down, from), (Phase::Move, to), (Phase::Up, to)] {
        send(player, pointer(phase, at));
    }
    send(player, pointer(Phase::Leave, to));
}

fn key(name: &str) -> DemoCommand {
    DemoCommand::KeyDown(Key {
        name: name.into(),
        code: String::new(),
        shift: false,
        control: false,
    })
}

fn choose(key: &str, option: usize) -> DemoCommand {
    let key = key.to_owned();
    DemoCommand::Choose { key, option }
}

fn caption(player: &Player) -> String {
    player.snapshot().report.caption
}
