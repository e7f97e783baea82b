//! Commands in any order, on scenes of any size. A panic here would stop every figure on a page.

use proptest::{collection::vec, prelude::*, sample::select};
use vesica::{DVec2, Method};
use vesica_figure::{Command, Device, Key, Named, Phase, Pointer, Role};

use crate::{Rig, add, json, points};

fn ellipses() -> impl Strategy<Value = Vec<[f64; 5]>> {
    let radius = || prop_oneof![6 => 0.5..3.0, 1 => Just(1.0), 1 => (-12.0..12.0).prop_map(|power| 10f64.powf(power))];
    let ellipse = (-1.0..1.0, -1.0..1.0, radius(), radius(), -400.0..400.0);
    (vec(ellipse, 0..5), select(&[1.0, 1.0, 1.0, 1e-37, 1e37])).prop_map(|(list, scale)| {
        let scaled = |(cx, cy, rx, ry, angle): (f64, f64, f64, f64, f64)| {
            [cx * scale, cy * scale, rx * scale, ry * scale, angle]
        };
        list.into_iter().map(scaled).collect()
    })
}

fn command() -> impl Strategy<Value = Command> {
    use Phase::{Cancel, Down, Leave, Move, Up};
    let phase = select(&[Down, Down, Move, Move, Move, Move, Up, Cancel, Leave]);
    let device = select(&[Device::Mouse, Device::Pen, Device::Touch]);
    let pointer = (
        phase,
        0..2,
        device,
        [200.0..600.0, 100.0..500.0],
        any::<bool>(),
    )
        .prop_map(|(phase, id, device, at, shift)| {
            Command::Pointer(Pointer {
                phase,
                id,
                device,
                at,
                shift,
                pressed: true,
                middle: false,
            })
        });
    let names = &[
        "n", "p", "a", "w", "s", "v", "d", "x", "y", "r", "z", "f", "0", "Delete", "Escape",
        "ArrowUp",
    ];
    let key = (select(names), any::<bool>(), any::<bool>()).prop_map(|(name, shift, control)| {
        Command::KeyDown(Key {
            name: name.into(),
            code: String::new(),
            shift,
            control,
        })
    });
    let plain = vec![
        Command::KeyUp,
        Command::Undo,
        Command::Redo,
        add("ellipse"),
        add("wall"),
        add("strip"),
        add("wedge"),
        Command::Duplicate,
        Command::Delete,
        Command::FitAll,
        Command::FitRegion,
    ];
    let setting = prop_oneof![
        ellipses().prop_map(|list| Command::SetEllipses(json(&list))),
        (0..5usize).prop_map(|index| Command::Select(Some(index))),
        (0..5usize).prop_map(|index| Command::Hover(Some(index))),
        select(&Method::ALL).prop_map(|method| Command::SetMethod(Named(method))),
        select(&[0.0, 1.0, 3.0, 16.0, 500.0]).prop_map(Command::SetM),
        (-60.0..60.0).prop_map(|power| Command::Zoom(10f64.powf(power))),
        select(&[[0.0, 0.0], [3.0, 900.0], [800.0, 600.0]]).prop_map(Command::Resize),
    ];
    let lesson = prop_oneof![
        3 => (0..=10u8).prop_map(|step| Command::SetStep((step > 0).then_some(step.into()))),
        1 => (0..7usize).prop_map(Command::SetSubstep),
        1 => (0..50usize).prop_map(Command::SetExample),
        1 => select(&[0.0, 0.4, 1.0, f64::NAN]).prop_map(Command::SetProgress),
    ];
    prop_oneof![6 => pointer, 2 => key, 2 => select(plain), 2 => setting, 2 => lesson]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, ..vesica_seed::config(1) })]

    #[test]
    fn the_picture_stays_drawable_and_undo_returns_to_the_start(start in ellipses(), commands in vec(command(), 60)) {
        let mut rig = Rig::new(&start);
        rig.send(Command::FitAll);
        let home = rig.0.scene().ellipses.clone();
        for command in commands {
            // Some are refused, such as an index past the end.
            _ = rig.0.dispatch(command);
            let snapshot = rig.0.snapshot();
            prop_assert!(snapshot.selected.max(snapshot.hovered) < Some(snapshot.row_count));
            prop_assert!(!snapshot.description.contains("NaN"));
            let facts = format!("{:?}", rig.0.lesson_facts());
            prop_assert!(!facts.contains("NaN"), "{facts}");
            let picture = rig.0.picture();
            let is_near = |point: &DVec2| point.is_finite() && point.abs().max_element() < 6000.0;
            let is_stray = |&role: &Role| !points(&picture, |it| it == role).iter().all(is_near);
            prop_assert_eq!(picture.shapes().map(|it| it.role).find(is_stray), None);
        }
        rig.send(Command::EndGesture);
        while rig.0.snapshot().can_undo {
            rig.send(Command::Undo);
        }
        prop_assert_eq!(&rig.0.scene().ellipses, &home);
        prop_assert!(rig.0.scene().cuts.is_empty());
    }
}
