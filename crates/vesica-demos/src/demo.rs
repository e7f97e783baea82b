//! What the player needs of a demonstration. Each one joins a simulation to its settings, its
//! picture and its words.

mod ellipsoid_method;
mod fusion;
mod network;
mod tracking;

use vesica::{DVec2, Ellipse};
use vesica_scene::{Error, Scene, bail, quoted};

use crate::{
    picture::area::Area,
    report::Report,
    script::{Edit, Parameter, Script, Settings},
};
use vesica_figure::{Drawing, Pane, Theme};

pub static ALL: [&Spec; 4] = [
    &network::SPEC,
    &tracking::SPEC,
    &fusion::SPEC,
    &ellipsoid_method::SPEC,
];

/// What never changes about a demonstration.
pub struct Spec {
    pub name: &'static str,
    pub title: &'static str,
    /// The problem, for someone who has not met it.
    pub introduction: &'static str,
    /// What can be dragged.
    pub hint: &'static str,
    /// Those that have a control come in the order of their controls.
    pub parameters: &'static [&'static Parameter],
    /// The labels of its own buttons.
    pub actions: &'static [&'static str],
    /// What a step is called.
    pub step_name: &'static str,
    /// The last step.
    pub steps: u32,
    /// The step on show at first, where there is already something to see.
    pub opening_step: u32,
    /// The parts of a step, if it has several.
    pub phases: &'static [&'static str],
    /// Whether playing shows them too, as stepping does.
    pub plays_phases: bool,
    /// How long playing takes from one picture to the next.
    pub seconds: f64,
    pub create: fn(&Script) -> Box<dyn Demo>,
}

impl Spec {
    pub fn named(name: &str) -> Result<&'static Self, Error> {
        if let Some(spec) = ALL.iter().find(|it| it.name == name) {
            return Ok(spec);
        }
        let (name, names) = (quoted(name), ALL.map(|it| it.name).join(", "));
        bail!("there is no demonstration {name}; there are {names}")
    }

    pub fn parameter(&self, key: &str) -> Option<&'static Parameter> {
        self.parameters.iter().copied().find(|it| it.key == key)
    }

    pub fn last_phase(&self) -> usize {
        self.phases.len().saturating_sub(1)
    }

    /// The position at which `step` is complete.
    pub fn end_of(&self, step: u32) -> Position {
        let phase = self.last_phase();
        Position { step, phase }
    }
}

/// A place in a run. Step 0 has only its last phase.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub step: u32,
    pub phase: usize,
}

/// What to show. Its step has been computed.
#[derive(Clone, Copy)]
pub struct Moment<'a> {
    pub step: u32,
    pub phase: usize,
    /// How far the picture has come from the position before, from 0 to 1.
    pub progress: f64,
    pub is_playing: bool,
    pub settings: Settings<'a>,
}

/// A point that can be dragged.
#[derive(Clone, Copy, Debug)]
pub struct Handle {
    pub parameter: &'static Parameter,
    pub index: usize,
    pub position: DVec2,
    /// The parameter's value is measured from here.
    pub origin: DVec2,
    /// A press anywhere inside this ellipse also takes hold of it.
    pub body: Option<Ellipse>,
}

impl Handle {
    pub fn new(parameter: &'static Parameter, index: usize, position: DVec2) -> Self {
        Self {
            parameter,
            index,
            position,
            origin: DVec2::ZERO,
            body: None,
        }
    }

    pub fn moved_to(&self, point: DVec2) -> Edit {
        Edit::point(self.parameter, self.index, point - self.origin)
    }

    pub fn name(&self) -> String {
        match self.parameter.count() {
            1 => self.parameter.label.to_owned(),
            _ => format!("{} {}", self.parameter.label, self.index + 1),
        }
    }
}

/// A run, as far as it has been computed. Work is counted in bounds, which take most of the time.
pub trait Demo {
    /// Forgets whatever a change of `script` at `step` has made wrong.
    fn invalidate(&mut self, script: &Script, step: u32);

    /// Computes about `work` bounds on the way to `step`. Returns the latest step, up to that one,
    /// that can now be shown.
    fn run_to(&mut self, script: &Script, step: u32, work: usize) -> u32;

    /// Does this share of the work of `step` ahead of time, so that no one frame has to do it all.
    fn prepare(&mut self, _step: u32, _share: f64) {}

    /// How many more seconds than usual playing stays at this moment.
    fn delay(&self, _moment: &Moment) -> f64 {
        0.0
    }

    /// The panes in which handles can be dragged.
    fn maps(&self, moment: &Moment, area: Area) -> Vec<Pane>;

    /// In the order in which the keys select them.
    fn handles(&self, moment: &Moment) -> Vec<Handle>;

    /// The edit for a click on a handle, or for selecting it by key.
    fn pick(&self, _handle: &Handle) -> Option<Edit> {
        None
    }

    /// The edit for a click elsewhere on a map.
    fn click(&self, _point: DVec2) -> Option<Edit> {
        None
    }

    /// The edit for one of [`Spec::actions`].
    fn act(&self, _action: usize, _moment: &Moment) -> Option<Edit> {
        None
    }

    /// Makes the changes that must go with `edit`, which holds from `step`.
    fn follow_up(&self, _script: &mut Script, _step: u32, _edit: &Edit) {}

    /// Turns `script` into that of a new run, which starts with the settings of `step`.
    fn restart(&self, script: &mut Script, step: u32) {
        script.restart_from(step);
    }

    fn draw(&self, moment: &Moment, drawing: &mut Drawing);

    fn report(&self, moment: &Moment, theme: &Theme) -> Report;

    /// The intersection that this moment is about, as an ordinary scene.
    fn scene(&self, moment: &Moment) -> Scene;
}
