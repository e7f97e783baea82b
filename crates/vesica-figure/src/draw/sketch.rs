//! A list of shapes in the making: things of the plane go in, shapes on screen come out.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse};

use super::pen::Pen;
use crate::{Anchor, Camera, Emphasis, Form, Role, Segment, Shape, Thinned};

/// Up to this many dots of one kind are all drawn, even where they overlap.
const FEW_DOTS: usize = 48;
/// More dots of one kind than this are a texture, however far apart they are.
const MAX_DOTS: usize = 600;
/// Among many dots, the least distance from one to the next, in radii.
const DOT_SPACING: f64 = 3.0;

/// Not generic, so that the script holds one copy of each method for its many callers.
type Points<'a> = &'a mut dyn Iterator<Item = DVec2>;

pub(crate) struct Sketch {
    pub camera: Camera,
    /// The theme's weight, which scales the marks.
    pub weight: f64,
    /// Given to each shape as it is added.
    pub emphasis: Emphasis,
    pub shapes: Vec<Shape>,
    pub thinned: Vec<Thinned>,
}

impl Sketch {
    pub fn new(camera: Camera, weight: f64) -> Self {
        Self {
            camera,
            weight,
            emphasis: Emphasis::Normal,
            shapes: Vec::new(),
            thinned: Vec::new(),
        }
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

    pub fn path(&mut self, role: Role, draw: impl FnOnce(&mut Pen)) {
        let mut pen = Pen::new(&self.camera);
        draw(&mut pen);
        self.add(role, Form::Path(pen.finish()));
    }

    pub fn ellipse(&mut self, role: Role, ellipse: &Ellipse) {
        self.path(role, |pen| {
            pen.arc(ellipse, 0.0, TAU);
            pen.close();
        });
    }

    /// Separate lines, each given by its two ends.
    pub fn lines(&mut self, role: Role, lines: impl IntoIterator<Item = [DVec2; 2]>) {
        self.add_lines(role, &mut lines.into_iter());
    }

    #[inline(never)]
    fn add_lines(&mut self, role: Role, lines: &mut dyn Iterator<Item = [DVec2; 2]>) {
        self.path(role, |pen| {
            for [from, to] in lines {
                pen.line(from, to);
                pen.lift();
            }
        });
    }

    /// A closed polygon, less the vertices within a pixel of the one before.
    pub fn polygon(&mut self, role: Role, vertices: &[DVec2]) {
        let Some(&first) = vertices.first() else {
            return;
        };
        let pixel = self.camera.scale().recip();
        self.path(role, |pen| {
            let mut from = first;
            for &to in vertices {
                if !to.abs_diff_eq(from, pixel) {
                    pen.line(from, to);
                    from = to;
                }
            }
            pen.line(from, first);
            pen.close();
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
        let mut path = Vec::new();
        for at in self.on_screen(arm.x, points) {
            for arm in [arm, arm.perp()] {
                path.push(Segment::Move(at - arm));
                path.push(Segment::Line(at + arm));
            }
        }
        self.add(role, Form::Path(path));
    }

    fn on_screen(&self, radius: f64, points: Points) -> Vec<DVec2> {
        let pixels = points.map(|point| self.camera.to_screen(point));
        pixels
            .filter(|&pixel| self.camera.shows(pixel, radius))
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
