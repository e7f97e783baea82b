//! Builds a demonstration's list of shapes, pane by pane. It takes geometry in the plane, and cuts
//! it off at the edge of the pane.

mod construction;
mod pane;
pub mod shapes;
pub mod style;
mod text;

use std::f64::consts::TAU;

use vesica::{Arc, DVec2, Ellipse, HalfPlane, Input, Intersection, Region, Side, intersect_inputs};
use vesica_figure::{Emphasis, Form, PathBuilder, Rect, Role, Segment, Style, StyledShape, Theme};

pub use pane::{Layout, Pane};

/// A pane is narrow below this many pixels at weight 1.
const NARROW: f64 = 210.0;

/// The outline of a mark, within the unit circle and with y pointing down.
pub type Mark = &'static [[f64; 2]];

pub const TRIANGLE: Mark = &[[0.0, -1.0], [0.95, 0.7], [-0.95, 0.7]];
pub const SQUARE: Mark = &[[-0.7, -0.7], [0.7, -0.7], [0.7, 0.7], [-0.7, 0.7]];
/// Marks a true position, as in a scene.
pub const DIAMOND: Mark = &[[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

pub struct Sheet<'a> {
    pub theme: &'a Theme,
    pub layout: Layout,
    pub shapes: Vec<StyledShape>,
    /// The pane that is being drawn in.
    pane: Pane,
    /// Where no more labels may go.
    taken: Vec<Rect>,
}

impl<'a> Sheet<'a> {
    pub fn new(size: DVec2, theme: &'a Theme) -> Self {
        let layout = Layout::new(size, theme.weight);
        Self {
            theme,
            layout,
            shapes: Vec::new(),
            pane: layout.pane([DVec2::ZERO, DVec2::ONE]),
            taken: Vec::new(),
        }
    }

    /// The figure's own style for `role`.
    pub fn style(&self, role: Role) -> Style {
        self.theme.style(role, Emphasis::Normal)
    }

    /// Whether the pane has room only for small type and short names.
    pub fn is_narrow(&self) -> bool {
        self.pane.frame.size().x < NARROW * self.theme.weight
    }

    /// Draws in `pane` from now on.
    pub fn enter(&mut self, pane: Pane) {
        self.pane = pane;
    }

    /// The pane's border.
    pub fn border(&mut self) {
        // A line through the middle of a row of pixels is sharp.
        let corners = self.pane.frame.inflated(-0.5).corners();
        let style = style::line(self.theme, self.theme.ink, 0.16, 1.0);
        self.add(style, Form::Path(polygon(corners)));
    }

    /// Enters a pane that lies over the present one, and outlines there the part that it shows.
    /// Labels keep clear of it.
    pub fn inset(&mut self, inset: Pane) {
        let corners = inset.frame.corners();
        let [a, b, c, d] = corners.map(|it| inset.to_plane(it));
        self.polyline(self.style(Role::Connector), &[a, b, c, d, a]);
        self.add(self.style(Role::Inset), Form::Path(polygon(corners)));
        self.taken.push(inset.frame);
        self.enter(inset);
    }

    /// The outline of an ellipse, and its inside if the style has a fill.
    pub fn ellipse(&mut self, style: Style, ellipse: &Ellipse) {
        let [a, b] = ellipse.bounding_box().map(|it| self.pane.to_screen(it));
        let is_whole = (self.pane.frame.inflated(-2.0)).encloses(Rect::between(a, b));
        let mut outline = style;
        // An outline that is cut off is not closed, so it cannot be filled.
        if !is_whole && outline.fill.take().is_some() {
            self.fill(style, &[(*ellipse).into()]);
        }
        self.path(outline, true, |path| {
            path.arc(ellipse, 0.0, TAU);
            path.close();
        });
    }

    /// Fills what `inputs` share.
    pub fn fill(&mut self, mut style: Style, inputs: &[Input]) {
        style.stroke = None;
        let [top_left, _, bottom_right, _] = self.plane_corners();
        let edges = [
            (top_left, DVec2::NEG_X),
            (top_left, DVec2::Y),
            (bottom_right, DVec2::X),
            (bottom_right, DVec2::NEG_Y),
        ];
        let edges = edges.into_iter();
        let edges = edges.filter_map(|(point, normal)| HalfPlane::through(point, normal).ok());
        let inputs = inputs.iter().copied().chain(edges.map(Input::from));
        if let Some(region) = self.region_of(inputs) {
            self.path(style, false, |path| trace(path, &region));
        }
    }

    /// The outline of what `inputs` share.
    pub fn outline(&mut self, style: Style, inputs: &[Input]) {
        if let Some(region) = self.region_of(inputs.iter().copied()) {
            self.path(style, true, |path| trace(path, &region));
        }
    }

    pub fn arc(&mut self, style: Style, arc: &Arc) {
        self.path(style, true, |path| {
            path.arc(arc.ellipse(), arc.start(), arc.sweep());
        });
    }

    /// Separate lines, each given by its two ends.
    pub fn lines(&mut self, style: Style, lines: &[[DVec2; 2]]) {
        self.path(style, true, |path| {
            for &[from, to] in lines {
                path.line(from, to);
                path.end_subpath();
            }
        });
    }

    pub fn polyline(&mut self, style: Style, points: &[DVec2]) {
        self.path(style, true, |path| {
            points.windows(2).for_each(|it| path.line(it[0], it[1]));
        });
    }

    /// `radius` is in pixels at weight 1, here and in [`Sheet::marks`].
    pub fn dots(&mut self, style: Style, radius: f64, points: &[DVec2]) {
        let (centers, radius) = (self.pixels(points), radius * self.theme.weight);
        if !centers.is_empty() {
            self.add(style, Form::Dots { centers, radius });
        }
    }

    /// Squares too small to tell from dots, in one path, which paints much faster than many dots.
    pub fn specks(&mut self, style: Style, radius: f64, points: &[DVec2]) {
        let size = DVec2::splat(2.0 * radius * self.theme.weight);
        let pixels = self.pixels(points).into_iter();
        let path: Vec<_> = pixels
            .flat_map(|at| polygon(Rect::around(at, size).corners()))
            .collect();
        if !path.is_empty() {
            self.add(style, Form::Path(path));
        }
    }

    /// Labels keep clear of marks.
    pub fn marks(&mut self, style: Style, mark: Mark, radius: f64, points: &[DVec2]) {
        let radius = radius * self.theme.weight;
        for at in self.pixels(points) {
            let corners = mark.iter().map(|&it| at + DVec2::from(it) * radius);
            self.add(style, Form::Path(polygon(corners)));
            self.taken
                .push(Rect::around(at, DVec2::splat(2.0 * radius)));
        }
    }

    /// A disc around the pane is added, since half-planes alone may leave the region unbounded.
    fn region_of(&self, inputs: impl Iterator<Item = Input>) -> Option<Region> {
        let [a, _, b, _] = self.plane_corners();
        let around = Ellipse::new(a.midpoint(b), DVec2::splat(a.distance(b)), 0.0).ok()?;
        let inputs: Vec<_> = inputs.chain([around.into()]).collect();
        match intersect_inputs(&inputs).ok()? {
            Intersection::Region(region) => Some(region),
            _ => None,
        }
    }

    fn plane_corners(&self) -> [DVec2; 4] {
        self.pane.frame.corners().map(|it| self.pane.to_plane(it))
    }

    /// Those of the points that are in the pane.
    fn pixels(&self, points: &[DVec2]) -> Vec<DVec2> {
        let pixels = points.iter().map(|&it| self.pane.to_screen(it));
        pixels.filter(|&it| self.pane.frame.contains(it)).collect()
    }

    fn path(&mut self, style: Style, clips: bool, draw: impl FnOnce(&mut PathBuilder)) {
        let mut path = PathBuilder::new(&self.pane.camera, clips);
        draw(&mut path);
        let path = path.finish();
        if !path.is_empty() {
            self.add(style, Form::Path(path).placed(1.0, self.pane.frame.low));
        }
    }

    /// Adds a shape that is already in the picture's pixels.
    fn add(&mut self, style: Style, form: Form) {
        if style.fill.is_some() || style.stroke.is_some() {
            self.shapes.push(StyledShape {
                style,
                form,
                clip: None,
            });
        }
    }
}

fn trace(path: &mut PathBuilder, region: &Region) {
    for side in region.sides() {
        match side {
            Side::Arc(arc) => path.arc(arc.ellipse(), arc.start(), arc.sweep()),
            Side::Edge(edge) => path.line(edge.ends()[0], edge.ends()[1]),
        }
    }
    path.close();
}

fn polygon(corners: impl IntoIterator<Item = DVec2>) -> Vec<Segment> {
    let segment = |(index, corner)| match index {
        0 => Segment::Move(corner),
        _ => Segment::Line(corner),
    };
    let segments = corners.into_iter().enumerate().map(segment);
    segments.chain([Segment::Close]).collect()
}
