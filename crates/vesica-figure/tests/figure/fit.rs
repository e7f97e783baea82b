//! The view of all.

use vesica::Method;
use vesica_figure::{ExportOptions, Overlay};

use super::*;

/// The expanded bound of this lens is nearly twice as tall as its circles.
const CLOSE: [[f64; 5]; 2] = [[-0.1, 0.0, 1.0, 1.0, 0.0], [0.1, 0.0, 1.0, 1.0, 0.0]];

fn fitted() -> Rig {
    let mut rig = Rig::new(&CLOSE);
    rig.send(Command::FitAll);
    rig
}

fn curves(picture: &Picture) -> Vec<DVec2> {
    points(picture, |role| {
        matches!(role, Role::Bound | Role::Overlay(_) | Role::GuideOutline(_))
    })
}

fn is_whole(picture: &Picture) -> bool {
    let is_inside = |it: &DVec2| it.cmpgt(DVec2::ZERO).all() && it.cmplt(picture.size).all();
    !curves(picture).is_empty() && curves(picture).iter().all(is_inside)
}

#[test]
fn it_follows_the_bounds_on_show_and_the_guides() {
    let expanded = Named(Overlay::from(Method::Expanded));
    for command in [
        Command::SetMethod(Named(Method::Expanded)),
        Command::SetCompare(vec![expanded]),
        Command::SetOverlays(vec![expanded]),
        Command::SetGuides(attribute("guides", "ellipse 4 0 1 3; path 0 0 -9 2")),
    ] {
        let mut rig = fitted();
        assert!(rig.send(command).view_changed);
        assert!(is_whole(&rig.0.picture()));
        let options = ExportOptions {
            size: Some([300.0, 500.0]),
            ..ExportOptions::default()
        };
        assert!(is_whole(&rig.0.static_picture(&options).unwrap().picture));
    }
}

#[test]
fn it_leaves_out_a_hidden_bound() {
    let mut rig = fitted();
    let before = rig.0.camera().view();
    rig.send(Command::SetMethod(Named(Method::Expanded)));
    rig.send(Command::HideLayer(Named("bound".parse().unwrap())));
    assert_eq!(rig.0.camera().view(), before);
}

#[test]
fn it_keeps_a_bound_clear_of_the_sentence() {
    let mut rig = fitted();
    rig.send(Command::SetMethod(Named(Method::Expanded)));
    assert!(
        rig.send(Command::SetCovered(vec![[[10.0, 10.0], [500.0, 90.0]]]))
            .view_changed
    );
    let picture = rig.0.picture();
    assert!(is_whole(&picture) && curves(&picture).iter().all(|it| it.y > 90.0));
}

#[test]
fn after_an_edit_it_moves_only_for_a_bound_that_it_would_cut_off() {
    let mut rig = fitted();
    rig.drag([-0.8, 0.3], [-0.9, 0.3], false);
    assert!(!rig.send(Command::SetM(32.0)).view_changed);
    assert!(
        !rig.send(Command::SetCovered(vec![[[0.0; 2], [800.0, 200.0]]]))
            .view_changed
    );
    assert!(
        rig.send(Command::SetMethod(Named(Method::Expanded)))
            .view_changed
    );
    assert!(is_whole(&rig.0.picture()));
}
