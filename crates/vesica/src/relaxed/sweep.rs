//! A walk along one outline that counts, at each position, the inputs that reject it.

use std::mem;
use std::ops::RangeInclusive;

use super::arrangement::{Arrangement, CERTAIN, Fit, Stretch};
use super::screen::{Screen, Verdict};
use crate::Input;
use crate::lists::{Keyed, sorted};
use crate::shapes::direction::FULL_TURN;

/// The counts along one outline. Its lists are reused for the next.
pub(super) struct Sweep<'a> {
    arrangement: &'a Arrangement,
    outline: usize,
    screen: Screen,
    /// What each other input rejects. The `input` is the one that rejects.
    rejections: Vec<Stretch>,
    /// Each position where the count changes, with the count up to there. The last is the outline's end.
    steps: Vec<Keyed>,
}

impl<'a> Sweep<'a> {
    pub fn new(arrangement: &'a Arrangement) -> Self {
        Self {
            arrangement,
            outline: 0,
            screen: Screen::new(),
            rejections: Vec::new(),
            steps: Vec::new(),
        }
    }

    /// Moves to the outline of an input. Returns whether its count may be `most` or less anywhere.
    /// Counts over `most` will not be exact.
    pub fn move_to(&mut self, outline: usize, most: i32) -> bool {
        self.outline = outline;
        self.screen.run(self.arrangement, outline, most)
    }

    /// Counts along the outline, for which [`Sweep::move_to`] must have returned true.
    pub fn count(&mut self, fit: Fit) {
        self.rejections.clear();
        for input in (0..self.arrangement.inputs.len()).filter(|&input| input != self.outline) {
            let reject = &mut |from, to| self.rejections.push(Stretch { input, from, to });
            match self.screen.verdict(input) {
                Verdict::Holds => {}
                Verdict::Rejects => reject(f64::NEG_INFINITY, f64::INFINITY),
                Verdict::MayCross => self
                    .arrangement
                    .rejections(self.outline, input, fit, reject),
            }
        }

        self.steps.clear();
        let ([first, last], mut count) = (self.range(), 0);
        let mut add = |from: f64, to: f64, weight: i32| {
            if from > first {
                self.steps.push(Keyed::new(from, weight));
            } else {
                count += weight;
            }
            if to < last {
                self.steps.push(Keyed::new(to, -weight));
            }
        };
        for &Stretch { input, from, to } in &self.rejections {
            add(from, to, self.arrangement.weights[input]);
        }
        for [from, to] in self.screen.closed_runs() {
            add(from, to, CERTAIN);
        }
        // At equal positions a rejection ends before the next starts, which keeps the point between.
        self.steps = sorted(mem::take(&mut self.steps));
        self.steps.push(Keyed::new(last, 0));
        for step in &mut self.steps {
            count += mem::replace(&mut step.value, count);
        }
    }

    /// The first and last position.
    fn range(&self) -> [f64; 2] {
        match self.arrangement.inputs[self.outline] {
            Input::Ellipse(_) => [0.0, FULL_TURN],
            Input::HalfPlane(_) => [f64::NEG_INFINITY, f64::INFINITY],
        }
    }

    /// The least count anywhere on the outline.
    pub fn least(&self) -> i32 {
        (self.steps.iter()).fold(i32::MAX, |least, step| step.value.min(least))
    }

    /// The longest stretches whose counts are all among `counts`, in order.
    pub fn stretches(&self, counts: RangeInclusive<i32>) -> Vec<Stretch> {
        let mut found = self.stretches_from_start(counts);
        if let [first, .., last] = &mut found[..]
            && [first.from, last.to] == self.range()
        {
            last.to += first.to;
            found.remove(0);
        }
        found
    }

    /// As [`Sweep::stretches`], but one that passes an ellipse's position 0 is in two parts.
    fn stretches_from_start(&self, counts: RangeInclusive<i32>) -> Vec<Stretch> {
        let mut found: Vec<Stretch> = Vec::new();
        let (input, mut from) = (self.outline, self.range()[0]);
        for &Keyed { key: to, value } in &self.steps {
            if counts.contains(&value) {
                match found.last_mut() {
                    Some(last) if last.to == from => last.to = to,
                    _ => found.push(Stretch { input, from, to }),
                }
            }
            from = to;
        }
        found
    }

    /// Marks each input that rejects some of the outline where the count is `count`.
    pub fn mark_rejecters(&self, count: i32, is_marked: &mut [bool]) {
        let stretches = self.stretches_from_start(count..=count);
        for rejected in &self.rejections {
            let next = stretches.partition_point(|it| it.to <= rejected.from);
            is_marked[rejected.input] |=
                stretches.get(next).is_some_and(|it| it.from < rejected.to);
        }
    }
}
