//! The places where a label can be, relative to what it names.

use std::f64::consts::FRAC_PI_4;

use vesica::{DVec2, Ellipse};
use vesica_scene::{Cut, Overlay};

use crate::{camera::Camera, draw::cuts::HATCH_DEPTH, outline::Line, rect::Rect};

/// The most pixels between two spots that are tried along an outline.
const SPOT_SPACING: f64 = 14.0;
/// Halving an arc more often than a double has bits cannot make it shorter.
const MAX_DEPTH: u32 = 56;
/// The lengths that a bound's leader line may have, in pixels.
const LEADERS: [f64; 3] = [20.0, 40.0, 64.0];

/// How many spots are tried along each line of a cut.
const CUT_SPOTS: u32 = 24;

/// What a label names.
#[derive(Clone, Copy)]
pub(super) enum Subject<'a> {
    Input(usize, &'a Ellipse),
    Cut(usize, &'a Cut),
    Bound(Overlay, &'a Ellipse),
    Point(usize, DVec2),
}

/// Tells a subject from the others, from one picture to the next.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::draw) enum Key {
    Input(usize),
    Bound(Overlay),
    Point(usize),
}

/// A place beside a subject, which moves with the subject.
#[derive(Clone, Copy)]
pub(in crate::draw) struct Spot {
    /// A unit vector. For an input it is a point of the unit circle, so the label turns with the
    /// ellipse and stays clear of its handles. For a bound it is that point turned by the bound's
    /// angle, since that angle jumps when the bound is nearly a circle. For a point it is a direction.
    /// For a cut, x is the share of the way along the visible part of a line, and y that line's index.
    pub way: DVec2,
    pub inside: bool,
    /// The length of the line from the outline to the label, or 0.
    pub leader: f64,
}

impl Spot {
    pub fn beside(way: DVec2) -> Self {
        Self {
            way,
            inside: false,
            leader: 0.0,
        }
    }
}

/// Where the labels of a picture are.
pub(in crate::draw) type Spots = Vec<(Key, Spot)>;

impl Subject<'_> {
    pub fn key(self) -> Key {
        match self {
            Self::Input(index, _) | Self::Cut(index, _) => Key::Input(index),
            Self::Bound(overlay, _) => Key::Bound(overlay),
            Self::Point(index, _) => Key::Point(index),
        }
    }

    /// The pixel of the subject that `spot` is beside, and the direction from there to the label.
    pub fn locate(self, spot: Spot, camera: &Camera) -> (DVec2, DVec2) {
        let (ellipse, on_disc) = match self {
            Self::Point(_, position) => return (camera.to_screen(position), spot.way),
            Self::Cut(_, cut) => return locate_on_cut(cut, spot.way, camera),
            Self::Input(_, ellipse) => (ellipse, spot.way),
            Self::Bound(_, ellipse) => {
                let axis = ellipse.axis();
                (ellipse, axis.with_y(-axis.y).rotate(spot.way))
            }
        };
        let radii = ellipse.radii();
        let normal = ellipse.axis().rotate(on_disc / radii * radii.min_element());
        let outward = camera.vector_to_screen(normal).normalize_or(DVec2::X);
        (
            camera.to_screen(ellipse.from_disc(on_disc)),
            if spot.inside { -outward } else { outward },
        )
    }

    /// The spots to try: around a point, or on both sides of the visible part of an outline.
    pub fn spots(self, camera: &Camera) -> Vec<Spot> {
        let (ellipse, turn) = match self {
            Self::Input(_, ellipse) => (ellipse, DVec2::X),
            Self::Bound(_, ellipse) => (ellipse, ellipse.axis()),
            Self::Cut(..) => {
                let way = |it: u32| {
                    DVec2::new(f64::from(it / 2) / f64::from(CUT_SPOTS), f64::from(it % 2))
                };
                return (2..2 * CUT_SPOTS).map(way).map(Spot::beside).collect();
            }
            Self::Point(..) => {
                let ways = (0..8).map(|eighth| DVec2::from_angle(f64::from(eighth) * -FRAC_PI_4));
                return ways.map(Spot::beside).collect();
            }
        };
        let mut points = Vec::new();
        for from in [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y] {
            sample_arc(ellipse, camera, [from, from.perp()], 0, &mut points);
        }
        let leaders = match self {
            Self::Bound(..) => &LEADERS[..],
            _ => &[],
        };
        let mut spots = Vec::new();
        for point in points {
            let spot = Spot::beside(turn.rotate(point));
            let inside = true;
            spots.extend([spot, Spot { inside, ..spot }]);
            spots.extend(leaders.iter().map(|&leader| Spot { leader, ..spot }));
        }
        spots
    }
}

/// A cut is named on its excluded side, beyond the hatching. If only one of its lines is in the
/// window, every spot is on that one.
fn locate_on_cut(cut: &Cut, way: DVec2, camera: &Camera) -> (DVec2, DVec2) {
    let visible =
        Line::of(cut).filter_map(|it| Some((it, it.within(Rect::window(camera), camera)?)));
    let Some((line, [from, to])) = visible.take(way.y as usize + 1).last() else {
        return (-camera.size(), DVec2::X);
    };
    let outward = camera.direction_to_screen(line.outward);
    (from.lerp(to, way.x) + outward * HATCH_DEPTH, outward)
}

/// Adds points of the unit circle along the visible part of an arc that passes no end of an axis.
/// Such an arc lies within the circle that has its chord for a diameter.
fn sample_arc(
    ellipse: &Ellipse,
    camera: &Camera,
    [from, to]: [DVec2; 2],
    depth: u32,
    points: &mut Vec<DVec2>,
) {
    let pixel = |point| camera.to_screen(ellipse.from_disc(point));
    let (a, b) = (pixel(from), pixel(to));
    let (chord, middle) = (a.distance(b), (from + to).normalize());
    if !camera.shows(a.midpoint(b), chord / 2.0) {
        return;
    }
    if chord <= SPOT_SPACING || depth == MAX_DEPTH {
        return points.push(middle);
    }
    sample_arc(ellipse, camera, [from, middle], depth + 1, points);
    sample_arc(ellipse, camera, [middle, to], depth + 1, points);
}
