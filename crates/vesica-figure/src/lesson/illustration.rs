//! The scenes with which step 7 shows a failure. They are drawn in place of the reader's scene, and
//! never replace it. The page's gallery reads the same files.

use std::rc::Rc;

use vesica_scene::Scene;

use super::substep::{HAS_TEXT, Substep};
use crate::{
    inputs::Inputs,
    solver::{Analysis, Found},
};

thread_local! {
    /// The second ellipse passes through the top and bottom of the first, which leaves half a turn of it.
    static PARALLEL: Option<Rc<Illustration>> = solve(include_str!("illustration/parallel.json"));
    static WRONG_SIDE: Option<Rc<Illustration>> = solve(include_str!("illustration/wrong-side.json"));
}

pub(crate) struct Illustration {
    pub scene: Scene,
    pub inputs: Inputs,
    pub analysis: Analysis,
}

impl Illustration {
    /// Each is solved once, when it is first shown.
    pub fn of(substep: Substep) -> Option<Rc<Self>> {
        match substep {
            _ if !HAS_TEXT => None,
            Substep::Parallel => PARALLEL.with(Clone::clone),
            Substep::WrongSide | Substep::Repaired => WRONG_SIDE.with(Clone::clone),
            _ => None,
        }
    }
}

fn solve(json: &str) -> Option<Rc<Illustration>> {
    let scene = Scene::from_json(json).ok()?;
    let inputs = Inputs::new(&scene).ok()?;
    let intersection = vesica::intersect(&inputs.ellipses).ok();
    Some(Rc::new(Illustration {
        analysis: Analysis::new(
            intersection.map(Found::from).unwrap_or_default(),
            scene.m,
            Default::default(),
        ),
        scene,
        inputs,
    }))
}
