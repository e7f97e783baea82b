//! The frames that are kept of a long run: the latest few, and a checkpoint now and then from which
//! any others are computed again. All the room is reserved at the start.

use std::collections::VecDeque;

use crate::simulation::tracking::{Frame, World};

/// How many steps back the trail and the chart reach.
pub const WINDOW: u32 = 150;
/// The steps from one checkpoint to the next.
const INTERVAL: u32 = 100;

pub struct History {
    /// The frames of steps 0, `INTERVAL`, and so on.
    checkpoints: Vec<Frame>,
    /// Consecutive frames. After [`History::run_to`] there is at least one.
    recent: VecDeque<Frame>,
}

impl History {
    pub fn new(steps: u32) -> Self {
        Self {
            checkpoints: Vec::with_capacity((steps / INTERVAL) as usize + 1),
            recent: VecDeque::with_capacity(WINDOW as usize + 1),
        }
    }

    pub fn forget_from(&mut self, step: u32) {
        self.checkpoints.retain(|it| it.step < step);
        self.recent.retain(|it| it.step < step);
    }

    /// Computes at most `count` frames on the way to `step`, and returns the step of the latest.
    pub fn run_to(&mut self, step: u32, count: usize, world_at: &dyn Fn(u32) -> World) -> u32 {
        if self.checkpoints.is_empty() {
            self.checkpoints.push(Frame::first(&world_at(0)));
        }
        self.recent.retain(|it| it.step <= step);
        let start = step.saturating_sub(WINDOW);
        let checkpoint =
            self.checkpoints[((start / INTERVAL) as usize).min(self.checkpoints.len() - 1)];
        let ends = self.recent.front().zip(self.recent.back());
        if !ends.is_some_and(|(first, last)| first.step <= start && last.step >= checkpoint.step) {
            self.recent.clear();
            self.recent.push_back(checkpoint);
        }
        for _ in 0..count.min((step - self.latest().step) as usize) {
            let frame = self.latest().next(&world_at(self.latest().step + 1));
            if frame.step == self.checkpoints.len() as u32 * INTERVAL {
                self.checkpoints.push(frame);
            }
            if self.recent.len() > WINDOW as usize {
                self.recent.pop_front();
            }
            self.recent.push_back(frame);
        }
        self.latest().step
    }

    pub fn latest(&self) -> &Frame {
        &self.recent[self.recent.len() - 1]
    }

    /// The frame before the latest, or at step 0 that one.
    pub fn previous(&self) -> &Frame {
        &self.recent[self.recent.len().saturating_sub(2)]
    }

    /// Oldest first.
    pub fn recent(&self) -> impl DoubleEndedIterator<Item = &Frame> {
        self.recent.iter()
    }
}
