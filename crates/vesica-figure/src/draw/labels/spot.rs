//! The places where a label can be, relative to what it names.

use std::f64::consts::FRAC_PI_4;

use vesica::{DVec2, Ellipse};
use vesica_scene::{Lines, ObjectId, Outline, Overlay, Polyline};

use crate::{camera::Camera, draw::cuts::HATCH_DEPTH, rect::Rect};

/// The most pixels between two spots that are tried along an outline.
const SPOT_SPACING: f64 = 14.0;
/// Halving an arc more often than a double has bits cannot make it shorter.
const MAX_DEPTH: u32 = 56;
/// The lengths that a leader line may have, in pixels.
const LEADERS: [f64; 3] = [20.0, 40.0, 64.0];

/// How many spots are tried along each line of a cut, and along a path.
const CUT_SPOTS: usize = 24;
/// The turns from its usual direction that a point's label tries, in eighths of a circle.
const TURNS: [f64; 8] = [0.0, -1.0, 1.0, -2.0, 2.0, -3.0, 3.0, 4.0];

/// What a label names.
#[derive(Clone, Copy, PartialEq)]
pub enum Subject<'a> {
    Input(&'a Ellipse),
    Cut(Lines),
    Bound(&'a Ellipse),
    Point(DVec2),
    /// The region, by a point in its middle.
    Region(DVec2),
    Path(&'a Polyline),
}

/// Identifies a label from one picture to the next.
#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Object(ObjectId),
    Bound(Overlay),
    Region,
}

/// Where along or around a subject its label is. There is a variant for each kind of [`Subject`].
#[derive(Clone, Copy)]
pub enum Position {
    /// A point of the unit circle, so the label turns with the ellipse and stays clear of its handles.
    Input(DVec2),
    /// The index of one of the cut's visible lines, and how far along its visible part, from 0 to 1.
    Cut { line: usize, share: f64 },
    /// A point of the unit circle, turned by the bound's angle. The label then holds still when that
    /// angle jumps, as it does for a bound that is nearly a circle.
    Bound(DVec2),
    /// The direction on screen from the point to the label, or zero for a label right on it.
    Point(DVec2),
    /// How far along the path's visible part, from 0 to 1.
    Path(f64),
}

/// A place beside a subject, which moves with the subject.
#[derive(Clone, Copy)]
pub struct Spot {
    pub position: Position,
    pub inside: bool,
    /// The length of the line from the outline to the label, or 0.
    pub leader: f64,
}

impl Spot {
    pub fn beside(position: Position) -> Self {
        Self {
            position,
            inside: false,
            leader: 0.0,
        }
    }
}

/// Where the labels of a picture are.
pub type Spots = Vec<(Key, Spot)>;

impl Subject<'_> {
    /// Whether it has a point in `area`.
    pub(super) fn meets(self, area: Rect, camera: &Camera) -> bool {
        match self {
            Self::Input(ellipse) | Self::Bound(ellipse) => area.meets_outline(ellipse, camera),
            Self::Cut(lines) => area.meets(&Outline::Lines(lines), camera),
            Self::Point(point) | Self::Region(point) => area.contains(camera.to_screen(point)),
            Self::Path(polyline) => area.clip_path(polyline, camera).next().is_some(),
        }
    }

    /// The pixel of the subject that `spot` is beside, and the direction from there to the label.
    /// There is none on a cut that is out of the window, or at a position for another kind of subject.
    pub(super) fn locate(self, spot: Spot, camera: &Camera) -> Option<(DVec2, DVec2)> {
        let (ellipse, on_disc) = match (self, spot.position) {
            (Self::Point(point) | Self::Region(point), Position::Point(direction)) => {
                return Some((camera.to_screen(point), direction));
            }
            (Self::Cut(lines), Position::Cut { line, share }) => {
                return locate_on_cut(&lines, line, share, camera);
            }
            (Self::Path(polyline), Position::Path(share)) => {
                let (foot, outward) = locate_on_path(polyline, share, camera)?;
                return Some((foot, if spot.inside { -outward } else { outward }));
            }
            (Self::Input(ellipse), Position::Input(on_disc)) => (ellipse, on_disc),
            (Self::Bound(ellipse), Position::Bound(turned)) => {
                let axis = ellipse.axis();
                (ellipse, axis.with_y(-axis.y).rotate(turned))
            }
            _ => return None,
        };
        let radii = ellipse.radii();
        let normal = ellipse.axis().rotate(on_disc / radii * radii.min_element());
        let outward = camera.vector_to_screen(normal).normalize_or(DVec2::X);
        let foot = camera.to_screen(ellipse.from_disc(on_disc));
        Some((foot, if spot.inside { -outward } else { outward }))
    }

    /// The spots to try: around a point, or on both sides of the visible part of an outline.
    pub(super) fn spots(self, usual: Spot, camera: &Camera) -> Vec<Spot> {
        let mut spots = Vec::new();
        match (self, usual.position) {
            (Self::Input(ellipse) | Self::Bound(ellipse), _) => {
                let mut points = Vec::new();
                for from in [DVec2::X, DVec2::Y, DVec2::NEG_X, DVec2::NEG_Y] {
                    sample_arc(ellipse, camera, [from, from.perp()], 0, &mut points);
                }
                for point in points {
                    let (position, leaders) = match self {
                        Self::Bound(_) => {
                            (Position::Bound(ellipse.axis().rotate(point)), &LEADERS[..])
                        }
                        _ => (Position::Input(point), &[][..]),
                    };
                    let (spot, inside) = (Spot::beside(position), true);
                    spots.extend([spot, Spot { inside, ..spot }]);
                    for &leader in leaders {
                        spots.push(Spot { leader, ..spot });
                    }
                }
            }
            (Self::Region(_), _) => {
                spots.push(Spot::beside(Position::Point(DVec2::ZERO)));
                for turn in TURNS {
                    let spot = Spot::beside(Position::Point(DVec2::from_angle(turn * FRAC_PI_4)));
                    spots.push(spot);
                    for leader in LEADERS {
                        spots.push(Spot { leader, ..spot });
                    }
                }
            }
            (_, Position::Point(direction)) => {
                for turn in TURNS {
                    let turned = DVec2::from_angle(turn * FRAC_PI_4).rotate(direction);
                    spots.push(Spot::beside(Position::Point(turned)));
                }
            }
            (Self::Path(_), _) => {
                for index in 1..CUT_SPOTS {
                    let share = index as f64 / CUT_SPOTS as f64;
                    let (spot, inside) = (Spot::beside(Position::Path(share)), true);
                    spots.extend([spot, Spot { inside, ..spot }]);
                }
            }
            _ => {
                for index in 2..2 * CUT_SPOTS {
                    let (line, share) = (index % 2, (index / 2) as f64 / CUT_SPOTS as f64);
                    spots.push(Spot::beside(Position::Cut { line, share }));
                }
            }
        }
        spots
    }
}

/// A cut is named on its excluded side, beyond the hatching. If only one of its lines is in the
/// window, every spot is on that one.
fn locate_on_cut(
    lines: &Lines,
    line: usize,
    share: f64,
    camera: &Camera,
) -> Option<(DVec2, DVec2)> {
    let window = Rect::window(camera);
    let visible =
        (lines.iter().flatten()).filter_map(|it| Some((it, window.clip_line(it, camera)?)));
    let (line, [from, to]) = visible.take(line + 1).last()?;
    let outward = camera.direction_to_screen(line.outward);
    Some((from.lerp(to, share) + outward * HATCH_DEPTH, outward))
}

/// The outside of a path is the side that faces away from the mean of its points.
fn locate_on_path(polyline: &Polyline, share: f64, camera: &Camera) -> Option<(DVec2, DVec2)> {
    let visible = || Rect::window(camera).clip_path(polyline, camera);
    let mut left = share * visible().map(|[from, to]| from.distance(to)).sum::<f64>();
    let [from, to] = visible().find(|[from, to]| {
        left -= from.distance(*to);
        left <= 0.0
    })?;
    let (along, points) = ((to - from).normalize_or(DVec2::X), polyline.points());
    let mean = camera.to_screen(points.iter().sum::<DVec2>() / points.len() as f64);
    let foot = to + along * left;
    // For a straight path the product is rounding error, and the label goes on its left.
    let faces_away = along.perp().dot(foot - mean) > 1.0;
    Some((
        foot,
        if faces_away {
            along.perp()
        } else {
            -along.perp()
        },
    ))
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
