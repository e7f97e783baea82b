//! Builds a list of shapes: it takes geometry in the plane, and adds shapes in screen pixels.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, Side};

use super::{pane::Pane, path::PathBuilder};
use crate::{
    any_region::AnyRegion,
    camera::Camera,
    geometry::simplified_sides,
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Picture, Role, Segment, Shape, Thinned, Tint},
    theme::Theme,
};

// The radii of the marks, in pixels.
pub(super) const CORNER: f64 = 4.4;
pub(super) const ARC_POINT: f64 = 3.2;
pub(super) const DROPPED_POINT: f64 = 2.2;
pub(super) const CROSSING: f64 = 3.4;
pub(super) const CONTACT: f64 = 7.5;

/// Up to this many dots of one kind are all drawn, even where they overlap.
pub(super) const FEW_DOTS: usize = 48;
/// More dots of one kind than this cannot be read one by one, however far apart they are.
pub(super) const MAX_DOTS: usize = 600;
/// Among many dots, the least distance from one to the next, in radii.
const DOT_SPACING: f64 = 3.0;

/// A trait object, because a generic method would be compiled into the wasm once for each caller.
type Points<'a> = &'a mut dyn Iterator<Item = DVec2>;

/// The corners of a mark, within the unit circle and with y pointing down.
pub type Mark = &'static [[f64; 2]];

/// The mark of a known position, since a round dot is a corner of the region.
pub const DIAMOND: Mark = &[[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

/// The shapes of one window: a whole picture, or a pane of one. Radii are in pixels at weight 1.
pub struct Drawing<'a> {
    pub camera: Camera,
    pub theme: &'a Theme,
    /// Scales the marks. It starts as the theme's weight.
    pub weight: f64,
    /// The parts of the window where no label may go.
    pub occupied_rects: Vec<Rect>,
    /// Given to each shape as it is added.
    pub(super) emphasis: Emphasis,
    pub(super) shapes: Vec<Shape>,
    pub(super) thinned: Vec<Thinned>,
}

impl<'a> Drawing<'a> {
    pub fn new(camera: Camera, theme: &'a Theme) -> Self {
        Self {
            camera,
            theme,
            weight: theme.weight,
            occupied_rects: Vec::new(),
            emphasis: Emphasis::Normal,
            shapes: Vec::new(),
            thinned: Vec::new(),
        }
    }

    /// The picture, with no backdrop.
    pub fn finish(self) -> Picture {
        Picture {
            size: self.camera.size(),
            backdrop: [].into(),
            foreground: self.shapes,
            thinned: self.thinned,
        }
    }

    /// Adds what `draw` puts in a drawing of the pane's own, clipped to the inside of its frame.
    pub fn pane(&mut self, pane: Pane, draw: impl FnOnce(&mut Self)) {
        let mut inner = Self::new(pane.camera, self.theme);
        draw(&mut inner);
        self.add_pane(pane, inner);
    }

    fn add_pane(&mut self, pane: Pane, inner: Self) {
        let interior = pane.interior();
        for shape in inner.shapes {
            let mut shape = shape.placed(1.0, pane.frame.low);
            shape.clip = Some(interior.intersection(shape.clip.unwrap_or(interior)));
            self.shapes.push(shape);
        }
        for what in inner.thinned {
            self.note_thinned(what);
        }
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

    pub(super) fn note_thinned(&mut self, what: Thinned) {
        if !self.thinned.contains(&what) {
            self.thinned.push(what);
        }
    }

    /// Adds a shape that is already in pixels, unless it is empty.
    pub(super) fn add(&mut self, role: Role, form: Form) {
        let empty = match &form {
            Form::Path(path) => path.is_empty(),
            Form::Dots { centers, .. } => centers.is_empty(),
            Form::Text { text, .. } => text.is_empty(),
            Form::Formula { .. } => false,
        };
        if !empty {
            let (emphasis, shape) = (self.emphasis, Shape::new(role, form));
            self.shapes.push(Shape { emphasis, ..shape });
        }
    }

    /// Adds text at a pixel.
    pub fn text(&mut self, role: Role, at: DVec2, anchor: Anchor, text: String) {
        self.add(role, Form::Text { at, anchor, text });
    }

    pub fn path(&mut self, role: Role, draw: impl FnOnce(&mut PathBuilder)) {
        let mut path = PathBuilder::new(&self.camera);
        draw(&mut path);
        self.add(role, Form::Path(path.finish()));
    }

    pub fn ellipse(&mut self, role: Role, ellipse: &Ellipse) {
        self.path(role, |path| {
            path.arc(ellipse, 0.0, TAU);
            path.close();
        });
    }

    /// The region as one closed path.
    pub fn region(&mut self, role: Role, region: &dyn AnyRegion) {
        self.path(role, |path| path.region(region));
    }

    /// The arcs and the straight edges. `tint` gives the colour of the input with an index.
    pub(super) fn sides(&mut self, region: &dyn AnyRegion, tint: &dyn Fn(usize) -> Tint) {
        region.for_each_loop(&mut |sides| {
            for side in simplified_sides(sides, self.camera.scale()) {
                self.side(&side, tint(side.index()));
            }
        });
    }

    pub(super) fn side(&mut self, side: &Side, tint: Tint) {
        self.path(Role::Arc(tint), |path| path.side(side));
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

    pub fn polygon(&mut self, role: Role, vertices: &[DVec2]) {
        self.path(role, |path| path.polygon(vertices));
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

    /// Dots that are all drawn, however they crowd.
    pub fn all_dots(&mut self, role: Role, radius: f64, points: &[DVec2]) {
        let radius = radius * self.weight;
        let centers = self.on_screen(radius, &mut points.iter().copied());
        self.add(role, Form::Dots { centers, radius });
    }

    /// A mark at each point, all in one path. Labels keep clear of them.
    pub fn marks(&mut self, role: Role, mark: Mark, radius: f64, points: &[DVec2]) {
        let (radius, mut path) = (radius * self.weight, Vec::new());
        for at in self.on_screen(radius, &mut points.iter().copied()) {
            let corner = |it: [f64; 2]| at + DVec2::from(it) * radius;
            path.push(Segment::Move(corner(mark[0])));
            path.extend(mark[1..].iter().map(|&it| Segment::Line(corner(it))));
            path.push(Segment::Close);
            self.occupied_rects
                .push(Rect::around(at, DVec2::splat(radius)));
        }
        self.add(role, Form::Path(path));
    }

    /// Separate lines whose ends are already in pixels.
    pub fn pixel_lines(&mut self, role: Role, lines: &[[DVec2; 2]]) {
        let mut path = Vec::with_capacity(2 * lines.len());
        for &[from, to] in lines {
            path.extend_from_slice(&[Segment::Move(from), Segment::Line(to)]);
        }
        self.add(role, Form::Path(path));
    }

    /// The outline of a rectangle that is already in pixels.
    pub fn rect(&mut self, role: Role, rect: Rect) {
        let outline = Segment::quadrilateral(rect.corners());
        self.add(role, Form::Path(outline.into()));
    }

    /// A small × at each point.
    pub fn crosses(&mut self, role: Role, radius: f64, points: impl IntoIterator<Item = DVec2>) {
        self.add_crosses(role, radius, &mut points.into_iter());
    }

    #[inline(never)]
    fn add_crosses(&mut self, role: Role, radius: f64, points: Points) {
        let arm = DVec2::splat(radius * self.weight);
        let mut strokes = Vec::new();
        for at in self.on_screen(arm.x, points) {
            strokes.extend([[at - arm, at + arm], [at - arm.perp(), at + arm.perp()]]);
        }
        self.pixel_lines(role, &strokes);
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
