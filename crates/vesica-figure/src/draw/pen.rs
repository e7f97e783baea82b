//! Lines and arcs of the plane as a path on screen, true at any zoom.
//!
//! Painters work in single precision, and a deep zoom makes an ellipse 10¹⁴ pixels wide. So the pen
//! halves each curve until a piece is either out of sight, where it slides along the edge of a box
//! around the window, or near enough and short enough to be one Bézier curve or one line. Sliding
//! keeps the inside of a closed path inside.

use std::f64::consts::FRAC_PI_2;

use vesica::{DMat2, DVec2, Ellipse};

use crate::{Camera, Segment};

/// How far the box reaches past the window: more than half the width of any line.
const MARGIN: f64 = 16.0;
/// How far past the box a drawn piece may stray. Single precision is good to 1/2000 pixel there.
const OVERHANG: f64 = 4096.0;
/// The most pixels between an arc and the curve that stands for it.
const FLATNESS: f64 = 0.05;
/// How far one Bézier curve strays from a quarter of the unit circle. This falls with the sixth
/// power of the sweep.
const QUARTER_ERROR: f64 = 2.8e-4;
/// Skia strokes a curve as its chord if the control points lie within 0.3% of its length from that,
/// however many pixels this is. A curve that bends by less than this share is cut into lines.
const LEAST_BEND: f64 = 0.01;
/// Halving a piece more often than a double has bits tells nothing new about it.
const MAX_DEPTH: u32 = 56;

pub(crate) struct Pen<'a> {
    camera: &'a Camera,
    low: DVec2,
    high: DVec2,
    path: Vec<Segment>,
    /// Where the path ends, or `None` while the pen is lifted.
    end: Option<DVec2>,
    in_sight: bool,
}

/// An ellipse on screen: the image of the unit circle under `map`, moved to `center`.
struct Oval {
    center: DVec2,
    map: DMat2,
    long_radius: f64,
}

impl<'a> Pen<'a> {
    pub fn new(camera: &'a Camera) -> Self {
        Self {
            camera,
            low: DVec2::splat(-MARGIN),
            high: camera.size() + MARGIN,
            path: Vec::new(),
            end: None,
            in_sight: false,
        }
    }

    /// Ends the stroke; the next piece starts a new one.
    pub fn lift(&mut self) {
        self.end = None;
    }

    /// Ends the stroke with a line to where it began.
    pub fn close(&mut self) {
        if self.end.take().is_some() {
            self.path.push(Segment::Close);
        }
    }

    pub fn line(&mut self, from: DVec2, to: DVec2) {
        self.line_piece(self.camera.to_screen(from), self.camera.to_screen(to), 0);
    }

    /// The arc from parameter `start`, counter-clockwise by `sweep`.
    pub fn arc(&mut self, ellipse: &Ellipse, start: f64, sweep: f64) {
        let map = ellipse.matrix();
        let oval = Oval {
            center: self.camera.to_screen(ellipse.center()),
            map: DMat2::from_cols(
                self.camera.vector_to_screen(map.x_axis),
                self.camera.vector_to_screen(map.y_axis),
            ),
            long_radius: ellipse.radii().max_element() * self.camera.scale(),
        };
        let count = (sweep / FRAC_PI_2).ceil().max(1.0);
        let step = sweep / count;
        let (mut from, turn) = (DVec2::from_angle(start), DVec2::from_angle(step));
        for _ in 0..count as u32 {
            let to = from.rotate(turn);
            self.arc_piece(&oval, from, to, step, 0);
            from = to;
        }
    }

    /// The path, which is empty if it neither enters the window nor goes round it.
    pub fn finish(mut self) -> Vec<Segment> {
        if !self.in_sight && !self.visits_every_corner() {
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
        if self.is_out_of_sight(low, high) || depth == MAX_DEPTH {
            self.slide(from, to);
        } else if self.is_near(low, high) {
            self.draw(from, Segment::Line(to), to);
        } else {
            let middle = from.midpoint(to);
            self.line_piece(from, middle, depth + 1);
            self.line_piece(middle, to, depth + 1);
        }
    }

    /// `from` and `to` are on the unit circle, `sweep` apart, which is at most a quarter turn.
    fn arc_piece(&mut self, oval: &Oval, from: DVec2, to: DVec2, sweep: f64, depth: u32) {
        let arm = 4.0 / 3.0 * (sweep / 4.0).tan();
        let [a, b, c, d] = [from, from + from.perp() * arm, to - to.perp() * arm, to]
            .map(|point| oval.center + oval.map * point);
        let (low, high) = (a.min(b).min(c).min(d), a.max(b).max(c).max(d));
        let error = oval.long_radius * QUARTER_ERROR * (sweep / FRAC_PI_2).powi(6);
        let fits = error <= FLATNESS && self.is_near(low, high);
        let chord = d - a;
        let [off_b, off_c] = [b - a, c - a].map(|point| {
            let along = point.dot(chord) / chord.length_squared().max(f64::MIN_POSITIVE);
            point.distance(chord * along.clamp(0.0, 1.0))
        });
        // Unlike those distances, this is also small for a curve that doubles back along itself.
        let bend = (b - a).perp_dot(d - c).abs() / low.distance_squared(high);
        if self.is_out_of_sight(low, high) || depth == MAX_DEPTH {
            self.slide(a, d);
        } else if fits && off_b.max(off_c) <= FLATNESS {
            self.draw(a, Segment::Line(d), d);
        } else if fits && bend >= LEAST_BEND {
            self.draw(a, Segment::Cubic([b, c, d]), d);
        } else {
            let middle = (from + to).normalize();
            self.arc_piece(oval, from, middle, sweep / 2.0, depth + 1);
            self.arc_piece(oval, middle, to, sweep / 2.0, depth + 1);
        }
    }

    fn is_out_of_sight(&self, low: DVec2, high: DVec2) -> bool {
        high.cmplt(self.low).any() || low.cmpgt(self.high).any()
    }

    fn is_near(&self, low: DVec2, high: DVec2) -> bool {
        low.cmpge(self.low - OVERHANG).all() && high.cmple(self.high + OVERHANG).all()
    }

    fn draw(&mut self, from: DVec2, segment: Segment, to: DVec2) {
        self.reach(from);
        self.path.push(segment);
        self.end = Some(to);
        self.in_sight = true;
    }

    fn slide(&mut self, from: DVec2, to: DVec2) {
        self.reach(from.clamp(self.low, self.high));
        self.reach(to.clamp(self.low, self.high));
    }

    fn reach(&mut self, point: DVec2) {
        match self.end.replace(point) {
            None => self.path.push(Segment::Move(point)),
            Some(end) if !end.abs_diff_eq(point, FLATNESS) => self.path.push(Segment::Line(point)),
            Some(_) => {}
        }
    }
}
