//! Builds a list of shapes: it takes geometry in the plane, and adds shapes in screen pixels.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse};

use super::{labels::Spots, path::PathBuilder};
use crate::{
    camera::Camera,
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Role, Segment, Shape, Thinned},
};

// The radii of the marks, in pixels.
pub(super) const CORNER: f64 = 4.4;
pub(super) const ARC_POINT: f64 = 3.2;
pub(super) const DROPPED_POINT: f64 = 2.2;
pub(super) const CROSSING: f64 = 3.4;
pub(super) const CONTACT: f64 = 7.5;

/// Up to this many dots of one kind are all drawn, even where they overlap.
const FEW_DOTS: usize = 48;
/// More dots of one kind than this cannot be read one by one, however far apart they are.
const MAX_DOTS: usize = 600;
/// Among many dots, the least distance from one to the next, in radii.
const DOT_SPACING: f64 = 3.0;

/// A trait object, because a generic method would be compiled into the wasm once for each caller.
type Points<'a> = &'a mut dyn Iterator<Item = DVec2>;

pub(super) struct Drawing {
    pub camera: Camera,
    /// The theme's weight, which scales the marks.
    pub weight: f64,
    /// Given to each shape as it is added.
    pub emphasis: Emphasis,
    pub shapes: Vec<Shape>,
    pub thinned: Vec<Thinned>,
    /// The window is part of a larger picture, so nothing may reach past its edge.
    pub clips: bool,
    /// The parts of the window where no label may go.
    pub taken: Vec<Rect>,
    /// Where the labels were in the picture before, until they are placed; then where they are.
    pub spots: Spots,
}

impl Drawing {
    pub fn new(camera: Camera, weight: f64) -> Self {
        Self {
            camera,
            weight,
            emphasis: Emphasis::Normal,
            shapes: Vec::new(),
            thinned: Vec::new(),
            clips: false,
            taken: Vec::new(),
            spots: Vec::new(),
        }
    }

    /// A drawing that [`clips`](Self::clips).
    pub fn clipped(camera: Camera, weight: f64) -> Self {
        Self {
            clips: true,
            ..Self::new(camera, weight)
        }
    }

    /// Whether a mark of this radius can be drawn at `pixel`.
    pub fn has_room(&self, pixel: DVec2, radius: f64) -> bool {
        (self.camera).shows(pixel, if self.clips { -radius } else { radius })
    }

    /// The length in the plane of so many pixels at weight 1.
    pub fn length(&self, pixels: f64) -> f64 {
        pixels * self.weight / self.camera.scale()
    }

    /// Gives `emphasis` to all that `draw` adds.
    pub fn with_emphasis(&mut self, emphasis: Emphasis, draw: impl FnOnce(&mut Self)) {
        let before = std::mem::replace(&mut self.emphasis, emphasis);
        draw(self);
        self.emphasis = before;
    }

    pub fn note_thinned(&mut self, what: Thinned) {
        if !self.thinned.contains(&what) {
            self.thinned.push(what);
        }
    }

    /// Adds a shape that is already in pixels, unless it is empty.
    pub fn add(&mut self, role: Role, form: Form) {
        let empty = match &form {
            Form::Path(path) => path.is_empty(),
            Form::Dots { centers, .. } => centers.is_empty(),
            Form::Text { text, .. } => text.is_empty(),
        };
        if !empty {
            self.shapes.push(Shape {
                role,
                emphasis: self.emphasis,
                form,
            });
        }
    }

    /// Adds text at a pixel.
    pub fn text(&mut self, role: Role, at: DVec2, anchor: Anchor, text: String) {
        self.add(role, Form::Text { at, anchor, text });
    }

    pub fn path(&mut self, role: Role, draw: impl FnOnce(&mut PathBuilder)) {
        let mut path = PathBuilder::new(&self.camera, self.clips);
        draw(&mut path);
        self.add(role, Form::Path(path.finish()));
    }

    pub fn ellipse(&mut self, role: Role, ellipse: &Ellipse) {
        self.path(role, |path| {
            path.arc(ellipse, 0.0, TAU);
            path.close();
        });
    }

    /// Separate lines, each given by its two ends.
    pub fn lines(&mut self, role: Role, lines: impl IntoIterator<Item = [DVec2; 2]>) {
        self.add_lines(role, &mut lines.into_iter());
    }

    #[inline(never)]
    fn add_lines(&mut self, role: Role, lines: &mut dyn Iterator<Item = [DVec2; 2]>) {
        self.path(role, |path| {
            for [from, to] in lines {
                path.line(from, to);
                path.end_subpath();
            }
        });
    }

    /// A closed polygon, less the vertices within a pixel of the one before.
    pub fn polygon(&mut self, role: Role, vertices: &[DVec2]) {
        let Some(&first) = vertices.first() else {
            return;
        };
        let pixel = self.camera.scale().recip();
        self.path(role, |path| {
            let mut from = first;
            for &to in vertices {
                if !to.abs_diff_eq(from, pixel) {
                    path.line(from, to);
                    from = to;
                }
            }
            path.line(from, first);
            path.close();
        });
    }

    /// Dots, thinned where they crowd. Neighbours on screen should be neighbours in `points`.
    pub fn dots(&mut self, role: Role, radius: f64, points: impl IntoIterator<Item = DVec2>) {
        self.add_dots(role, radius, &mut points.into_iter());
    }

    #[inline(never)]
    fn add_dots(&mut self, role: Role, radius: f64, points: Points) {
        let radius = radius * self.weight;
        let centers = self.readable(radius, points);
        self.add(role, Form::Dots { centers, radius });
    }

    /// A small × at each point.
    pub fn crosses(&mut self, role: Role, radius: f64, points: impl IntoIterator<Item = DVec2>) {
        self.add_crosses(role, radius, &mut points.into_iter());
    }

    #[inline(never)]
    fn add_crosses(&mut self, role: Role, radius: f64, points: Points) {
        let arm = DVec2::splat(radius * self.weight);
        let (pixels, other) = (self.on_screen(arm.x, points), arm.perp());
        let mut path = Vec::with_capacity(4 * pixels.len());
        for at in pixels {
            path.extend_from_slice(&[
                Segment::Move(at - arm),
                Segment::Line(at + arm),
                Segment::Move(at - other),
                Segment::Line(at + other),
            ]);
        }
        self.add(role, Form::Path(path));
    }

    fn on_screen(&self, radius: f64, points: Points) -> Vec<DVec2> {
        let pixels = points.map(|point| self.camera.to_screen(point));
        pixels
            .filter(|&pixel| self.has_room(pixel, radius))
            .collect()
    }

    /// The pixels of those points that are on screen, and that a reader could tell apart.
    fn readable(&mut self, radius: f64, points: Points) -> Vec<DVec2> {
        let mut pixels = self.on_screen(radius, points);
        let count = pixels.len();
        if count > FEW_DOTS {
            pixels.dedup_by(|next, kept| next.distance(*kept) < DOT_SPACING * radius);
            let stride = pixels.len().div_ceil(MAX_DOTS);
            pixels = pixels.into_iter().step_by(stride).collect();
        }
        if pixels.len() < count {
            self.note_thinned(Thinned::Points);
        }
        pixels
    }
}
