//! A demonstration, its script, and the place in it.

use vesica_scene::Error;

use crate::{
    demo::{Demo, Moment, Position, Spec},
    script::{Edit, Script, text},
};

/// The most bounds that one command computes, which is some tens of milliseconds. A longer way is
/// spread over ticks, so that the page stays responsive. Each demonstration's defaults fit in it.
const WORK: usize = 2000;
/// A longer gap between two ticks counts as this many seconds, so that a stall skips nothing.
const LONGEST_TICK: f64 = 0.25;
/// With reduced motion, the least seconds from one picture to the next.
const STILL_SECONDS: f64 = 0.7;
/// The next step is prepared this many times as fast as it is needed.
const HEAD_START: f64 = 1.25;
/// The scrubber of a run with more steps than this grows with the run, by so many at a time.
const SCRUBBER_STEPS: u32 = 1000;

const RESTARTED: &str =
    "A run holds 1,500 changes, so a new one has begun with the present settings.";
const REFUSED: &str = "A run holds 1,500 changes, and this one is full. Reset starts a new one.";

pub struct Run {
    pub spec: &'static Spec,
    pub demo: Box<dyn Demo>,
    /// What became of an edit that did not fit in the script.
    pub overflow: Option<&'static str>,
    script: Script,
    /// Counts the changes of the script.
    revision: u32,
    position: Position,
    /// The step on show. It is before that of `position` while that is being computed.
    shown: u32,
    /// The latest step that has been visited.
    furthest: u32,
    clock: Option<Clock>,
}

/// It exists while the run plays. Both times are in seconds.
#[derive(Clone, Copy, Default)]
struct Clock {
    /// Since the present position was reached.
    elapsed: f64,
    /// With reduced motion, the time that has passed and is not yet counted in `elapsed`.
    withheld: Option<f64>,
}

impl Run {
    pub fn new(state: &str) -> Result<Self, Error> {
        let (spec, script, position) = text::read(state)?;
        let mut run = Self {
            spec,
            demo: (spec.create)(&script),
            overflow: None,
            furthest: script.last_step(),
            script,
            revision: 0,
            position,
            shown: 0,
            clock: None,
        };
        run.go_to(position);
        Ok(run)
    }

    pub fn state(&self) -> String {
        text::write(self.spec, &self.script, self.position)
    }

    /// Changes whenever anything but the progress between two positions does.
    pub fn signature(&self) -> impl PartialEq + use<> {
        (
            self.revision,
            self.position,
            self.shown,
            self.clock.is_some(),
        )
    }

    pub fn moment(&self) -> Moment<'_> {
        let is_behind = self.is_behind();
        let moving = self.clock.filter(|it| it.withheld.is_none() && !is_behind);
        Moment {
            step: self.shown,
            phase: if is_behind {
                self.spec.last_phase()
            } else {
                self.position.phase
            },
            progress: moving.map_or(1.0, |it| (it.elapsed / self.spec.seconds).min(1.0)),
            is_playing: self.clock.is_some(),
            settings: self.script.at(self.shown),
        }
    }

    pub fn position(&self) -> Position {
        self.position
    }

    /// The last step on the scrubber.
    pub fn length(&self) -> u32 {
        ((self.furthest / SCRUBBER_STEPS + 1) * SCRUBBER_STEPS).min(self.spec.steps)
    }

    pub fn is_at_end(&self) -> bool {
        self.position == self.spec.end_of(self.spec.steps)
    }

    pub fn is_running(&self) -> bool {
        self.clock.is_some() || self.is_behind()
    }

    fn is_behind(&self) -> bool {
        self.shown < self.position.step
    }

    pub fn play(&mut self) {
        if self.is_at_end() {
            self.seek(0);
        }
        // The present position has been seen, so the first tick leaves it.
        let elapsed = self.duration();
        self.clock.get_or_insert(Clock {
            elapsed,
            withheld: None,
        });
    }

    pub fn pause(&mut self) {
        self.clock = None;
    }

    pub fn seek(&mut self, step: u32) {
        self.pause();
        self.go_to(self.spec.end_of(step.min(self.spec.steps)));
    }

    pub fn forward(&mut self) {
        self.pause();
        if !self.is_at_end() {
            self.go_to(self.next(true));
        }
    }

    pub fn back(&mut self) {
        self.pause();
        let Position { step, phase } = self.position;
        self.go_to(match phase.checked_sub(1).filter(|_| step > 0) {
            Some(phase) => Position { step, phase },
            None => self.spec.end_of(step.saturating_sub(1)),
        });
    }

    pub fn restart(&mut self) {
        self.overflow = None;
        self.demo.restart(&mut self.script, self.position.step);
        (self.position, self.furthest) = (self.spec.end_of(0), 0);
        self.recompute_from(0);
    }

    pub fn tick(&mut self, seconds: f64, reduced_motion: bool) {
        if self.is_behind() {
            return self.go_to(self.position);
        }
        let Some(mut clock) = self.clock.filter(|_| seconds >= 0.0) else {
            return;
        };
        let seconds = seconds.min(LONGEST_TICK);
        let due = clock.withheld.unwrap_or(0.0) + seconds;
        let is_withheld = reduced_motion && due < STILL_SECONDS;
        clock.withheld = reduced_motion.then_some(if is_withheld { due } else { 0.0 });
        clock.elapsed += if is_withheld { 0.0 } else { due };
        while !is_withheld && !self.is_behind() && clock.elapsed >= self.duration() {
            if self.is_at_end() {
                return self.pause();
            }
            clock.elapsed -= self.duration();
            self.go_to(self.next(self.spec.plays_phases));
        }
        self.clock = Some(clock);
        let next = (self.position.step + 1).min(self.spec.steps);
        self.demo
            .prepare(next, HEAD_START * seconds / self.spec.seconds);
    }

    /// A timed edit replaces whatever had been done after the present step.
    pub fn edit(&mut self, edit: Edit) {
        let step = if edit.parameter.is_timed {
            self.position.step
        } else {
            0
        };
        if edit.parameter.is_timed {
            self.script.truncate(step);
        }
        if self.script.insert(step, edit) {
            self.demo.follow_up(&mut self.script, step, &edit);
            self.recompute_from(step);
        } else if self.script.last_step() > 0 {
            self.restart();
            self.overflow = Some(RESTARTED);
            self.edit(edit);
        } else {
            self.overflow = Some(REFUSED);
        }
    }

    pub fn edit_if_any(&mut self, edit: Option<Edit>) {
        edit.into_iter().for_each(|it| self.edit(it));
    }

    fn recompute_from(&mut self, step: u32) {
        self.revision = self.revision.wrapping_add(1);
        self.demo.invalidate(&self.script, step);
        self.go_to(self.position);
    }

    /// The seconds that playing spends on the present position.
    fn duration(&self) -> f64 {
        self.spec.seconds + self.demo.delay(&self.moment())
    }

    fn next(&self, by_phase: bool) -> Position {
        let Position { step, phase } = self.position;
        let (step, phase) = if phase < self.spec.last_phase() {
            (step, phase + 1)
        } else {
            (step + 1, 0)
        };
        if by_phase {
            Position { step, phase }
        } else {
            self.spec.end_of(step)
        }
    }

    fn go_to(&mut self, position: Position) {
        self.position = position;
        self.furthest = self.furthest.max(position.step);
        self.shown = self.demo.run_to(&self.script, position.step, WORK);
    }
}
