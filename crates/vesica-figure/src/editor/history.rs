//! The undo and redo stacks.

use std::collections::VecDeque;

/// The most steps that can be undone.
const MAX_STEPS: usize = 500;
/// The most ellipses that those steps may hold between them: some 50 MB.
const MAX_SIZE: usize = 4 * vesica::MAX_ELLIPSES;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Direction {
    Undo,
    Redo,
}

pub(super) struct History<Edit> {
    /// By [`Direction`], each with its next edit at the back.
    stacks: [VecDeque<Edit>; 2],
}

impl<Edit> Default for History<Edit> {
    fn default() -> Self {
        let stacks = Default::default();
        Self { stacks }
    }
}

impl<Edit> History<Edit> {
    /// Records the edit that undoes a new step. `size` counts the ellipses that an edit holds.
    pub fn record(&mut self, undo: Edit, size: fn(&Edit) -> usize) {
        let [past, future] = &mut self.stacks;
        future.clear();
        past.push_back(undo);
        while past.len() > MAX_STEPS || past.iter().map(size).sum::<usize>() > MAX_SIZE {
            past.pop_front();
        }
    }

    /// The edits in one direction, starting with the next.
    pub fn edits(&self, direction: Direction) -> impl Iterator<Item = &Edit> {
        self.stacks[direction as usize].iter().rev()
    }

    pub fn edits_mut(&mut self, direction: Direction) -> impl Iterator<Item = &mut Edit> {
        self.stacks[direction as usize].iter_mut().rev()
    }

    /// Takes one step. `apply` carries out an edit, and returns the edit that reverses it.
    pub fn step(&mut self, direction: Direction, apply: impl FnOnce(Edit) -> Edit) {
        if let Some(edit) = self.stacks[direction as usize].pop_back() {
            self.stacks[1 - direction as usize].push_back(apply(edit));
        }
    }
}
