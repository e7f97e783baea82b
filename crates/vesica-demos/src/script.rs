//! All that a reader has set or dragged, and when. A run is a pure function of it, so any moment
//! can be computed again, and nothing but the script needs to go in a link.

mod parameter;
pub mod text;

use vesica::{DVec2, Method};

pub use parameter::{Domain, Parameter, SEED, Value};

/// The most edits in a script. It bounds the memory, and keeps a link within what browsers take.
pub const MAX_EDITS: usize = 1500;

/// A new value for a parameter, or for one of its points.
#[derive(Clone, Copy, Debug)]
pub struct Edit {
    pub parameter: &'static Parameter,
    pub index: usize,
    pub value: Value,
}

impl Edit {
    pub fn number(parameter: &'static Parameter, number: f64) -> Self {
        Self {
            parameter,
            index: 0,
            value: Value::Number(number),
        }
    }

    /// Moves a point as near to `to` as its parameter allows.
    pub fn point(parameter: &'static Parameter, index: usize, to: DVec2) -> Self {
        Self {
            parameter,
            index,
            value: Value::Point(parameter.nearest(to)),
        }
    }

    fn replaces(&self, other: &Self) -> bool {
        self.parameter.is(other.parameter) && self.index == other.index
    }
}

/// Edits with the step from which each holds, in the order of those steps.
#[derive(Debug)]
pub struct Script(Vec<(u32, Edit)>);

impl Default for Script {
    fn default() -> Self {
        Self(Vec::with_capacity(MAX_EDITS))
    }
}

impl Script {
    /// Makes `edit` hold from `step` on. Returns false, and changes nothing, if the script is full.
    #[must_use]
    pub fn insert(&mut self, step: u32, edit: Edit) -> bool {
        let end = self.0.partition_point(|it| it.0 <= step);
        let mut same_step = self.0[..end].iter_mut().rev().take_while(|it| it.0 == step);
        if let Some((_, old)) = same_step.find(|it| edit.replaces(&it.1)) {
            *old = edit;
        } else if self.0.len() < MAX_EDITS {
            self.0.insert(end, (step, edit));
        } else {
            return false;
        }
        true
    }

    /// Drops the edits that were made later than `step`.
    pub fn truncate(&mut self, step: u32) {
        self.0.retain(|it| it.0 <= step);
    }

    /// Returns a parameter to its default.
    pub fn remove(&mut self, parameter: &Parameter) {
        self.0.retain(|it| !it.1.parameter.is(parameter));
    }

    /// Makes the settings of `step` those of the start, with no edits after it.
    pub fn restart_from(&mut self, step: u32) {
        self.truncate(step);
        for (_, edit) in std::mem::take(self).0 {
            // There are no more edits than before, so there is room.
            let _ = self.insert(0, edit);
        }
    }

    /// The step of the last edit.
    pub fn last_step(&self) -> u32 {
        self.0.last().map_or(0, |it| it.0)
    }

    pub fn at(&self, step: u32) -> Settings<'_> {
        let edits = &self.0[..self.0.partition_point(|it| it.0 <= step)];
        Settings { step, edits }
    }
}

/// The value of every parameter at one step.
#[derive(Clone, Copy)]
pub struct Settings<'a> {
    step: u32,
    edits: &'a [(u32, Edit)],
}

impl Settings<'_> {
    pub fn number(&self, parameter: &Parameter) -> f64 {
        match self.latest(parameter, 0) {
            Some((_, Value::Number(number))) => number,
            _ => parameter.default(),
        }
    }

    pub fn index(&self, parameter: &Parameter) -> usize {
        self.number(parameter) as usize
    }

    pub fn method(&self, parameter: &Parameter) -> Method {
        Method::ALL[self.index(parameter)]
    }

    pub fn seed(&self) -> u32 {
        self.number(&SEED) as u32
    }

    /// None until it has been moved.
    pub fn point(&self, parameter: &Parameter, index: usize) -> Option<DVec2> {
        match self.latest(parameter, index)? {
            (_, Value::Point(point)) => Some(point),
            _ => None,
        }
    }

    /// The point, if it was moved in this very step.
    pub fn new_point(&self, parameter: &Parameter) -> Option<DVec2> {
        let is_new = self.latest(parameter, 0)?.0 == self.step;
        self.point(parameter, 0).filter(|_| is_new)
    }

    /// Every move of one of the parameter's points, oldest first.
    pub fn moves(&self, parameter: &Parameter) -> impl Iterator<Item = (usize, DVec2)> {
        self.edits.iter().filter_map(|(_, edit)| match edit.value {
            Value::Point(point) if edit.parameter.is(parameter) => Some((edit.index, point)),
            _ => None,
        })
    }

    fn latest(&self, parameter: &Parameter, index: usize) -> Option<(u32, Value)> {
        let is_wanted = |edit: &Edit| edit.parameter.is(parameter) && edit.index == index;
        let (step, edit) = self.edits.iter().rfind(|it| is_wanted(&it.1))?;
        Some((*step, edit.value))
    }
}
