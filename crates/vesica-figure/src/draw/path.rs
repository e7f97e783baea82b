//! Lines and arcs of the plane as a path on screen, accurate at any zoom.
//!
//! Painters work in single precision, and a deep zoom makes an ellipse 10¹⁴ pixels wide. So each curve
//! is halved until every piece is either outside a box around the window, or near enough and short
//! enough to be one Bézier curve or one line. A piece outside is clamped to the box's edge, not dropped,
//! so that a closed path still fills the right area.

use std::f64::consts::FRAC_PI_2;

use vesica::{DMat2, DVec2, Ellipse, Region, Side};

use crate::{any_region::AnyRegion, camera::Camera, geometry::simplified_sides, shape::Segment};

/// How far the box reaches past the window: more than half the width of any line.
const MARGIN: f64 = 16.0;
/// How far past the box a drawn piece may stray. Single precision is good to 1/2000 pixel there.
const OVERHANG: f64 = 4096.0;
/// The most pixels between an arc and the curve that approximates it.
const FLATNESS: f64 = 0.05;
/// How far one Bézier curve strays from a quarter of the unit circle. This falls with the sixth
/// power of the sweep.
const QUARTER_ERROR: f64 = 2.8e-4;
/// Skia strokes a curve as its chord if the control points lie within 0.3% of its length from that,
/// however many pixels this is. A curve that bends by less than this share is cut into lines.
const MIN_BEND: f64 = 0.01;
/// Halving a piece more often than a double has bits cannot make it more exact.
const MAX_DEPTH: u32 = 56;

/// Builds one path in the pixels of a camera's window.
pub struct PathBuilder<'a> {
    camera: &'a Camera,
    low: DVec2,
    high: DVec2,
    path: Vec<Segment>,
    /// Where the path ends, or `None` between subpaths.
    end: Option<DVec2>,
    enters_box: bool,
}

/// An ellipse on screen: the image of the unit circle under `map`, moved to `center`.
struct ScreenEllipse {
    center: DVec2,
    map: DMat2,
    long_radius: f64,
}

impl<'a> PathBuilder<'a> {
    pub(super) fn new(camera: &'a Camera) -> Self {
        Self {
            camera,
            low: DVec2::splat(-MARGIN),
            high: camera.size() + MARGIN,
            path: Vec::new(),
            end: None,
            enters_box: false,
        }
    }

    /// Ends the subpath; the next piece starts a new one.
    pub fn end_subpath(&mut self) {
        self.end = None;
    }

    /// Ends the subpath with a line to where it began.
    pub fn close(&mut self) {
        if self.end.take().is_some() {
            self.path.push(Segment::Close);
        }
    }

    pub fn line(&mut self, from: DVec2, to: DVec2) {
        self.line_piece(self.camera.to_screen(from), self.camera.to_screen(to), 0);
    }

    pub fn side(&mut self, side: &Side) {
        match side {
            Side::Arc(arc) => self.arc(arc.ellipse(), arc.start(), arc.sweep()),
            Side::Edge(edge) => self.line(edge.ends()[0], edge.ends()[1]),
        }
    }

    /// A closed polygon, less the vertices within a pixel of the one before.
    pub fn polygon(&mut self, vertices: &[DVec2]) {
        let Some(&first) = vertices.first() else {
            return;
        };
        let (mut from, pixel) = (first, self.camera.scale().recip());
        for &to in vertices {
            if !to.abs_diff_eq(from, pixel) {
                self.line(from, to);
                from = to;
            }
        }
        self.line(from, first);
        self.close();
    }

    /// The region's boundary, counter-clockwise around each piece.
    pub fn region(&mut self, region: &dyn AnyRegion) {
        region.for_each_loop(&mut |sides| {
            for side in simplified_sides(sides, self.camera.scale()) {
                self.side(&side);
            }
            self.close();
        });
    }

    /// The region's boundary, clockwise. Every painter fills by the non-zero rule, so this is a hole in
    /// a counter-clockwise outline around it.
    pub fn hole(&mut self, region: &Region) {
        for side in simplified_sides(&mut region.sides(), self.camera.scale())
            .iter()
            .rev()
        {
            match side {
                Side::Arc(arc) => self.arc(arc.ellipse(), arc.start() + arc.sweep(), -arc.sweep()),
                Side::Edge(edge) => self.line(edge.ends()[1], edge.ends()[0]),
            }
        }
        self.close();
    }

    /// The arc from parameter `start`, counter-clockwise by `sweep`, or clockwise if that is negative.
    pub fn arc(&mut self, ellipse: &Ellipse, start: f64, sweep: f64) {
        let map = ellipse.matrix();
        let ellipse = ScreenEllipse {
            center: self.camera.to_screen(ellipse.center()),
            map: DMat2::from_cols(
                self.camera.vector_to_screen(map.x_axis),
                self.camera.vector_to_screen(map.y_axis),
            ),
            long_radius: ellipse.radii().max_element() * self.camera.scale(),
        };
        let count = (sweep.abs() / FRAC_PI_2).ceil().max(1.0);
        let step = sweep / count;
        let (mut from, turn) = (DVec2::from_angle(start), DVec2::from_angle(step));
        for _ in 0..count as u32 {
            let to = from.rotate(turn);
            self.arc_piece(&ellipse, from, to, step, 0);
            from = to;
        }
    }

    /// The path, which is empty if it neither enters the window nor goes round it.
    pub fn finish(mut self) -> Vec<Segment> {
        if !self.enters_box && !self.visits_every_corner() {
            self.path.clear();
        }
        self.path
    }

    fn visits_every_corner(&self) -> bool {
        let (low, high) = (self.low, self.high);
        [low, low.with_x(high.x), high, low.with_y(high.y)]
            .into_iter()
            .all(|corner| {
                self.path.contains(&Segment::Line(corner))
                    || self.path.contains(&Segment::Move(corner))
            })
    }

    fn line_piece(&mut self, from: DVec2, to: DVec2, depth: u32) {
        let (low, high) = (from.min(to), from.max(to));
        if self.is_outside_box(low, high) || depth == MAX_DEPTH {
            self.clamp_to_box(from, to);
        } else if self.is_near(low, high) {
            self.draw(from, Segment::Line(to), to);
        } else {
            let middle = from.midpoint(to);
            self.line_piece(from, middle, depth + 1);
            self.line_piece(middle, to, depth + 1);
        }
    }

    /// `from` and `to` are on the unit circle, `sweep` apart, which is at most a quarter turn.
    fn arc_piece(
        &mut self,
        ellipse: &ScreenEllipse,
        from: DVec2,
        to: DVec2,
        sweep: f64,
        depth: u32,
    ) {
        let arm = 4.0 / 3.0 * (sweep / 4.0).tan();
        // This runs a thousand times a frame, and a build for size does not inline an array's `map`.
        let place = |point| ellipse.center + ellipse.map * point;
        let (a, b) = (place(from), place(from + from.perp() * arm));
        let (c, d) = (place(to - to.perp() * arm), place(to));
        let (low, high) = (a.min(b).min(c).min(d), a.max(b).max(c).max(d));
        if self.is_outside_box(low, high) || depth == MAX_DEPTH {
            return self.clamp_to_box(a, d);
        }
        let error = ellipse.long_radius * QUARTER_ERROR * (sweep / FRAC_PI_2).powi(6);
        let fits = error <= FLATNESS && self.is_near(low, high);
        let chord = d - a;
        let off_chord = |point: DVec2| {
            let along = point.dot(chord) / chord.length_squared().max(f64::MIN_POSITIVE);
            point.distance(chord * along.clamp(0.0, 1.0))
        };
        // How far the curve turns. Unlike the distances above, this is small for a hairpin too.
        let bend = (b - a).perp_dot(d - c).abs() / low.distance_squared(high);
        if fits && off_chord(b - a) <= FLATNESS && off_chord(c - a) <= FLATNESS {
            self.draw(a, Segment::Line(d), d);
        } else if fits && bend >= MIN_BEND {
            self.draw(a, Segment::Cubic([b, c, d]), d);
        } else {
            let middle = (from + to).normalize();
            self.arc_piece(ellipse, from, middle, sweep / 2.0, depth + 1);
            self.arc_piece(ellipse, middle, to, sweep / 2.0, depth + 1);
        }
    }

    fn is_outside_box(&self, low: DVec2, high: DVec2) -> bool {
        high.cmplt(self.low).any() || low.cmpgt(self.high).any()
    }

    fn is_near(&self, low: DVec2, high: DVec2) -> bool {
        low.cmpge(self.low - OVERHANG).all() && high.cmple(self.high + OVERHANG).all()
    }

    fn draw(&mut self, from: DVec2, segment: Segment, to: DVec2) {
        self.extend_to(from);
        self.path.push(segment);
        self.end = Some(to);
        self.enters_box = true;
    }

    fn clamp_to_box(&mut self, from: DVec2, to: DVec2) {
        self.extend_to(from.clamp(self.low, self.high));
        self.extend_to(to.clamp(self.low, self.high));
    }

    fn extend_to(&mut self, point: DVec2) {
        match self.end.replace(point) {
            None => self.path.push(Segment::Move(point)),
            Some(end) if !end.abs_diff_eq(point, FLATNESS) => self.path.push(Segment::Line(point)),
            Some(_) => {}
        }
    }
}
