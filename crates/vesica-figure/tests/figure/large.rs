//! Scenes with many arcs: clipped during a gesture, and left to a solver.

use vesica::{Method, Options};
use vesica_figure::{Command, Named, Overlay, Phase, Role, WorkerSolver};
use vesica_scene::{SceneEllipse, ring};

use crate::{LENS, Rig, json, points};

fn rig(count: usize) -> Rig {
    let numbers: Vec<_> = ring(count, 1).iter().map(SceneEllipse::numbers).collect();
    Rig::new(&numbers)
}

/// Waits for its solver.
fn with_worker() -> Rig {
    let mut rig = rig(2000);
    rig.send(Command::UseWorker(true));
    assert!(rig.0.snapshot().waiting);
    rig
}

fn serve(rig: &mut Rig, solver: &mut WorkerSolver) {
    if let Some(request) = rig.0.worker_request() {
        rig.0
            .apply_result(&solver.solve(&request).unwrap())
            .unwrap();
    }
    assert!(!rig.0.snapshot().waiting);
}

fn assert_exact(rig: &Rig) {
    let scene = rig.0.scene();
    let options = Options {
        m: scene.m,
        ..scene.method.into()
    };
    let outcome = vesica::bound(&scene.to_ellipses().unwrap(), &options).unwrap();
    assert!(rig.0.outcome().as_deref() == Some(&outcome));
}

#[test]
fn a_gesture_among_many_arcs_is_right_throughout_and_exact_at_its_end() {
    let mut rig = rig(200);
    rig.send(Command::Select(Some(7)));
    let whole = rig.0.snapshot().region_area;
    let mut least = whole;
    for key in [
        "Shift+ArrowLeft",
        "Shift+ArrowRight",
        "Shift+ArrowRight",
        "Shift+ArrowUp",
    ] {
        rig.hold(key);
        let during = rig.0.snapshot();
        let afresh = vesica_figure::Figure::new(rig.0.scene().clone())
            .unwrap()
            .snapshot();
        assert!(during.busy);
        assert_eq!(during.corners, afresh.corners);
        assert!((during.region_area / afresh.region_area - 1.0).abs() < 1e-12);
        least = least.min(during.region_area);
    }
    assert!(least < whole);
    rig.send(Command::KeyUp);
    assert_exact(&rig);
}

#[test]
fn a_result_shows_what_the_figure_would_have_found() {
    let (mut rig, mut twin, mut solver) = (with_worker(), rig(2000), WorkerSolver::default());
    let settings = [
        Command::SetM(900.0),
        Command::SetMethod(Named(Method::Ywcc16)),
        Command::SetOverlays(Overlay::all().map(Named).into()),
        Command::FitAll,
    ];
    let steps = (1..=10).map(|step| Command::SetStep(Some(step.into())));
    for command in settings.into_iter().chain(steps) {
        twin.send(command.clone());
        rig.send(command);
        // What is missing must not trip anything up.
        _ = (rig.0.picture(), rig.0.snapshot(), rig.0.lesson_facts());
        serve(&mut rig, &mut solver);
        assert_eq!(rig.0.snapshot(), twin.0.snapshot());
        assert!(rig.0.picture() == twin.0.picture());
    }
}

#[test]
fn a_late_result_stands_in_during_a_gesture() {
    let (mut rig, mut solver) = (with_worker(), WorkerSolver::default());
    serve(&mut rig, &mut solver);
    rig.mouse(Phase::Down, [0.0, 0.0]);
    rig.mouse(Phase::Move, [0.5, 0.0]);
    let late = solver.solve(&rig.0.worker_request().unwrap()).unwrap();
    let before = rig.0.snapshot().region_area;
    rig.mouse(Phase::Move, [0.6, 0.0]);
    rig.0.apply_result(&late).unwrap();
    let snapshot = rig.0.snapshot();
    assert!(snapshot.waiting && snapshot.region_area > 0.0 && snapshot.region_area != before);

    rig.mouse(Phase::Up, [0.6, 0.0]);
    serve(&mut rig, &mut solver);
    assert_exact(&rig);
}

#[test]
fn a_result_for_another_scene_is_ignored() {
    let mut rig = with_worker();
    let stale = WorkerSolver::default()
        .solve(&rig.0.worker_request().unwrap())
        .unwrap();
    rig.press("n Delete");
    rig.0.apply_result(&stale).unwrap();
    assert!(rig.0.snapshot().waiting && rig.0.snapshot().kind.is_none());
    assert!(rig.0.apply_result(&stale[..9]).is_err());

    rig.send(Command::SetEllipses(json(&LENS)));
    assert_eq!(
        (rig.0.worker_request(), rig.0.snapshot().corners),
        (None, 2)
    );
}

#[test]
fn a_static_picture_and_the_outcome_wait_for_no_solver() {
    let rig = with_worker();
    let is_bound = |role| role == Role::Bound;
    assert!(
        !points(
            &rig.0.static_picture(&Default::default()).unwrap().picture,
            is_bound
        )
        .is_empty()
    );
    assert_exact(&rig);
    assert!(rig.0.snapshot().waiting && points(&rig.0.picture(), is_bound).is_empty());
}

#[test]
fn a_scene_that_the_worker_found_quick_is_dragged_without_it() {
    let mut ellipses = vec![[0.0, 0.0, 2.5, 2.5, 0.0]; 2000];
    ellipses[0] = [0.0, 0.0, 1.0, 1.0, 0.0];
    let mut rig = Rig::new(&ellipses);
    rig.send(Command::UseWorker(true));
    let result = WorkerSolver::default().solve(&rig.0.worker_request().unwrap());
    rig.0.apply_result(&result.unwrap()).unwrap();

    rig.drag([0.0, 0.0], [2.0, 0.0], false);
    assert!(rig.0.worker_request().is_none());
    assert_eq!(rig.0.snapshot().corners, 2);
    rig.press("a");
    assert!(rig.0.worker_request().is_some());
}
