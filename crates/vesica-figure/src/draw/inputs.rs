//! The input ellipses, with their labels and handles.

use std::iter::StepBy;
use std::ops::Range;

use vesica::{DVec2, Ellipse, Intersection};
use vesica_scene::Layer;

use super::Sketch;
use crate::{
    Anchor, Emphasis, Figure, Form, Role, Segment, Thinned, Tint, lesson::Topic, summary::name_of,
    target::handles,
};

/// This many outlines are drawn faint, so that the region stands out from them.
const CROWD: usize = 16;
/// This many are drawn fainter still.
const THRONG: usize = 400;
/// More outlines than this would fill the picture with one colour, so an even sample stands for them.
const MAX_OUTLINES: usize = 1000;
/// Up to this many ellipses are named even if they have no label.
const MAX_DEFAULT_NAMES: usize = 9;
const MAX_LABELS: usize = 60;
/// A label is cut off after this many letters.
const MAX_LETTERS: usize = 48;
/// About the width of a letter of a label, to keep it in the window.
const LETTER: f64 = 10.5;
/// The distance from an outline to its label.
const LABEL_GAP: f64 = 14.0;
/// Half the side of an axis handle.
const HANDLE: f64 = 4.0;

impl Figure {
    /// The ellipses that a pointer can pick: those of which something is drawn.
    pub(crate) fn reachable(&self) -> Vec<usize> {
        let outlines = self.sample().filter(|_| self.shows(Layer::Ellipses));
        let mut indices: Vec<_> = outlines.chain(self.active()).collect();
        if indices.len() < self.count() {
            match self.analysis().intersection() {
                Some(Intersection::Empty { witnesses }) => indices.extend(witnesses.iter()),
                Some(Intersection::Region(region)) if self.shows(Layer::Arcs) => {
                    indices.extend(
                        region
                            .arcs()
                            .iter()
                            .take(MAX_OUTLINES)
                            .map(|arc| arc.index()),
                    );
                }
                _ => {}
            }
        }
        indices
    }

    pub(super) fn draw_resting_ellipses(&self, sketch: &mut Sketch) {
        if self.count() > MAX_OUTLINES {
            sketch.note_thinned(Thinned::Ellipses);
        }
        let emphasis = match self.count() {
            ..CROWD if self.topic() <= Some(Topic::Crossings) && !self.compares() => {
                Emphasis::Normal
            }
            ..THRONG => Emphasis::Faint,
            THRONG.. => Emphasis::Trace,
        };
        sketch.with_emphasis(emphasis, |sketch| {
            for index in self
                .sample()
                .filter(|&index| Some(index) != self.document.drafted())
            {
                self.draw_input(sketch, Role::Outline, index);
            }
        });
    }

    pub(super) fn draw_active_ellipses(&self, sketch: &mut Sketch) {
        sketch.with_emphasis(Emphasis::Strong, |sketch| {
            for index in self.active() {
                self.draw_input(sketch, Role::Outline, index);
            }
        });
    }

    pub(super) fn draw_witnesses(&self, sketch: &mut Sketch, witnesses: &[usize]) {
        for &index in witnesses {
            self.draw_input(sketch, Role::Witness, index);
        }
    }

    /// Each label goes on the side of its ellipse that faces away from the others.
    pub(super) fn draw_labels(&self, sketch: &mut Sketch) {
        let (items, ellipses) = (&self.scene().ellipses, self.document.ellipses());
        let mut labelled: Vec<_> = (0..items.len())
            .filter(|&index| items.len() <= MAX_DEFAULT_NAMES || !items[index].label.is_empty())
            .take(MAX_LABELS + 1)
            .collect();
        if labelled.len() > MAX_LABELS {
            labelled.clear();
            sketch.note_thinned(Thinned::Labels);
        }
        let witnesses = self.analysis().witnesses().iter().copied();
        let labelled = distinct(labelled.into_iter().chain(witnesses).chain(self.active()));

        let middle = ellipses.iter().map(Ellipse::center).sum::<DVec2>() / ellipses.len() as f64;
        for index in labelled {
            let (at, outward) = label_spot(sketch, &ellipses[index], middle);
            let anchor = match outward.x {
                ..-0.2 => Anchor::End,
                0.2.. => Anchor::Start,
                _ => Anchor::Middle,
            };
            if sketch.camera.shows(at, 0.0) {
                let text = name_of(index, &items[index], MAX_LETTERS);
                let width = text.chars().count() as f64 * LETTER * sketch.weight;
                let before = width
                    * match anchor {
                        Anchor::Start => 0.0,
                        Anchor::Middle => 0.5,
                        Anchor::End => 1.0,
                    };
                let x =
                    at.x.min(sketch.camera.size().x - width + before)
                        .max(before);
                sketch.text(Role::Label(self.tint(index)), at.with_x(x), anchor, text);
            }
        }
    }

    pub(super) fn draw_handles(&self, sketch: &mut Sketch) {
        for index in self.active().filter(|_| !self.read_only) {
            self.draw_handles_of(sketch, &self.document.ellipses()[index], self.tint(index));
        }
    }

    pub(super) fn draw_handles_of(&self, sketch: &mut Sketch, ellipse: &Ellipse, tint: Tint) {
        let half = HANDLE * sketch.weight;
        let Some([axes @ .., (_, turn)]) = handles(ellipse, &self.camera) else {
            return;
        };
        let ends = [
            [
                -ellipse.matrix().x_axis + ellipse.center(),
                self.camera.to_plane(turn),
            ],
            [DVec2::Y, DVec2::NEG_Y].map(|end| ellipse.from_disc(end)),
        ];
        sketch.lines(Role::Guide(tint), ends);

        let along = self.camera.vector_to_screen(ellipse.axis()) / self.camera.scale() * half;
        let (a, b) = (along + along.perp(), along - along.perp());
        let square = |at: DVec2| {
            [
                Segment::Move(at + a),
                Segment::Line(at + b),
                Segment::Line(at - a),
                Segment::Line(at - b),
                Segment::Close,
            ]
        };
        let in_sight = axes
            .into_iter()
            .map(|(_, at)| at)
            .filter(|&at| self.camera.shows(at, half));
        sketch.add(
            Role::Handle(tint),
            Form::Path(in_sight.flat_map(square).collect()),
        );
        sketch.dots(
            Role::Handle(tint),
            HANDLE * 1.3,
            [self.camera.to_plane(turn)],
        );
    }

    pub(crate) fn tint(&self, index: usize) -> Tint {
        Tint::of(index, &self.scene().ellipses[index])
    }

    pub(super) fn draw_input(&self, sketch: &mut Sketch, role: fn(Tint) -> Role, index: usize) {
        sketch.ellipse(role(self.tint(index)), &self.document.ellipses()[index]);
    }

    /// The ellipses whose outlines are drawn.
    pub(super) fn sample(&self) -> StepBy<Range<usize>> {
        (0..self.count()).step_by(self.count().div_ceil(MAX_OUTLINES).max(1))
    }

    /// The ellipses that are selected, hovered or being moved, each once.
    fn active(&self) -> impl Iterator<Item = usize> {
        let hovered = self.hovered.map(|target| target.index);
        distinct(
            [hovered, self.selected, self.document.drafted()]
                .into_iter()
                .flatten(),
        )
        .into_iter()
    }
}

/// A short list without its repeats.
fn distinct(indices: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut kept = Vec::new();
    for index in indices {
        if !kept.contains(&index) {
            kept.push(index);
        }
    }
    kept
}

/// The pixel for a label, and the direction from the outline to it.
fn label_spot(sketch: &Sketch, ellipse: &Ellipse, middle: DVec2) -> (DVec2, DVec2) {
    // Near one end of the longer axis, but clear of the handle there. It follows the ellipse rigidly,
    // and so does not wander during a drag.
    let beside_end = DVec2::from_angle(0.42);
    let radii = ellipse.radii();
    let spot = if radii.x >= radii.y {
        beside_end
    } else {
        beside_end.perp()
    };
    let [near, far] = [spot, -spot].map(|spot| ellipse.from_disc(spot).distance(middle));
    let spot = if far > near * 1.001 { -spot } else { spot };
    let normal = ellipse.axis().rotate(spot / radii * radii.min_element());
    let outward = sketch
        .camera
        .vector_to_screen(normal)
        .normalize_or(DVec2::X);
    let reach = DVec2::new(LABEL_GAP * 0.6, LABEL_GAP) * sketch.weight;
    (
        sketch.camera.to_screen(ellipse.from_disc(spot)) + outward * reach,
        outward,
    )
}
