//! How a move, a turn or a stretch changes an object's numbers, and where a new object goes.
//!
//! The numbers are rounded to what the window can show. Each function fails if one leaves its range.

use std::ops::Range;

use vesica::DVec2;
use vesica_scene::{
    ELLIPSE, Error, GUIDE_ELLIPSE, Object, ObjectKind, Outline, PATH, Polyline, Quantity, View,
};

use crate::{camera::Camera, handles, number::round_within};

/// Dragging makes no radius fewer pixels than this, so that the ellipse can be picked up again.
const MIN_RADIUS: f64 = 1.0;
/// Dragging keeps an opening this many degrees from nothing, and from half a turn.
const OPENING_MARGIN: f64 = 0.1;
/// Dragged numbers are rounded by less than this many pixels.
const ROUNDING: f64 = 0.1;
/// Each new object is turned this many degrees from the last in its list, so that none hides another.
const NEW_TURN: usize = 67;
/// The points of a new path, for a window that reaches 1 from the origin.
const NEW_PATH: [[f64; 2]; 3] = [[-0.5, -0.3], [0.0, 0.4], [0.5, -0.3]];

/// How far an edge moves outward: by `degrees` for an opening, and by `length` for any other size.
#[derive(Clone, Copy)]
pub(super) struct Growth {
    pub length: f64,
    pub degrees: f64,
    /// Whether an ellipse's other radius grows in proportion.
    pub keeps_aspect: bool,
}

pub(super) fn moved(object: &Object, by: DVec2, camera: &Camera) -> Result<Object, Error> {
    if let Some(polyline) = object.polyline() {
        return moved_points(object, 0..polyline.points().len(), by, camera);
    }
    let mut numbers = object.numbers().to_vec();
    shifted(object.anchor(), by, camera).write_to_slice(&mut numbers);
    object.with_numbers(&numbers)
}

/// Moves those points of a path that have these indices.
pub(super) fn moved_points(
    object: &Object,
    indices: Range<usize>,
    by: DVec2,
    camera: &Camera,
) -> Result<Object, Error> {
    let Some(polyline) = object.polyline() else {
        return Ok(object.clone());
    };
    let mut points = polyline.points().to_vec();
    for point in points.get_mut(indices).unwrap_or_default() {
        *point = shifted(*point, by, camera);
    }
    Ok(object.with_polyline(Polyline::new(points, polyline.closed)?))
}

/// A coordinate that does not change is not rounded either.
fn shifted(point: DVec2, by: DVec2, camera: &Camera) -> DVec2 {
    let rounded = (point + by).map(|value| round_length(value, camera));
    DVec2::select(by.cmpeq(DVec2::ZERO), point, rounded)
}

/// Sets the angle, brought to within half a turn of zero. The object turns around [`handles::pivot`].
pub(super) fn turned_to(object: &Object, degrees: f64, camera: &Camera) -> Result<Object, Error> {
    let (pivot, mut numbers) = (handles::pivot(object, camera), object.numbers().to_vec());
    let reach = match object.outline() {
        Outline::Ellipse(ellipse) => ellipse.radii().max_element(),
        _ => camera.distance_out_of_window(pivot),
    };
    let Some(field) = object.kind().position_of(Quantity::Angle) else {
        return Ok(object.clone());
    };
    numbers[field] = round_angle(180.0 - (180.0 - degrees).rem_euclid(360.0), reach, camera);
    moved(
        &object.with_numbers(&numbers)?,
        pivot - object.anchor(),
        camera,
    )
}

/// Changes the size in `field`. Pulled through the middle, a size grows again on the far side.
pub(super) fn stretched(
    object: &Object,
    field: usize,
    growth: Growth,
    camera: &Camera,
) -> Result<Object, Error> {
    let (fields, mut numbers) = (object.kind().fields, object.numbers().to_vec());
    let before = numbers[field];
    let after = match fields[field].quantity {
        Quantity::Radius => {
            let least = MIN_RADIUS / camera.scale();
            round_length((before + growth.length).abs().max(least), camera)
        }
        Quantity::Width => round_length((before + 2.0 * growth.length).abs(), camera),
        Quantity::Opening => {
            let reach = camera.distance_out_of_window(object.anchor());
            round_angle((before + 2.0 * growth.degrees).abs(), reach, camera)
                .clamp(OPENING_MARGIN, 180.0 - OPENING_MARGIN)
        }
        Quantity::Coordinate | Quantity::Angle => before,
    };
    for (value, other) in numbers.iter_mut().zip(fields) {
        if growth.keeps_aspect && other.quantity == Quantity::Radius {
            *value = *value / before * after;
        }
    }
    numbers[field] = after;
    object.with_numbers(&numbers)
}

/// A new object that suits the window and contains its middle. `count` objects are in its list already.
pub(super) fn placed(
    kind: &'static ObjectKind,
    count: usize,
    camera: &Camera,
) -> Result<Object, Error> {
    let View { cx, cy, extent } = camera.view();
    if kind == &PATH {
        let place = |point: [f64; 2]| DVec2::new(cx, cy) + DVec2::from(point) * extent;
        let points = NEW_PATH.map(|it| place(it).map(|value| round_length(value, camera)));
        return Polyline::new(points.into(), false).map(Object::path);
    }
    if kind == &GUIDE_ELLIPSE {
        // Counted after the first ellipse, so that it does not lie on that one.
        return Object::new(kind, placed(&ELLIPSE, count + 1, camera)?.numbers());
    }
    let mut numbers = (kind.creation.as_ref()).map_or(Vec::new(), |it| it.numbers.to_vec());
    let template = Object::new(kind, &numbers)?;
    // Half a turn leaves an ellipse as it was.
    let period = match template.outline() {
        Outline::Ellipse(_) => 180,
        _ => 360,
    };
    let angle = (count * NEW_TURN % period) as f64;
    let offset = DVec2::from_angle(angle.to_radians()).rotate(template.anchor()) * extent;
    (numbers[0], numbers[1]) = (cx + offset.x, cy + offset.y);
    for (value, field) in numbers.iter_mut().zip(kind.fields) {
        *value = match field.quantity {
            Quantity::Coordinate => round_length(*value, camera),
            Quantity::Radius | Quantity::Width => round_length(*value * extent, camera),
            Quantity::Angle => angle,
            Quantity::Opening => *value,
        };
    }
    Object::new(kind, &numbers)
}

fn round_length(length: f64, camera: &Camera) -> f64 {
    round_within(length, ROUNDING / camera.scale())
}

/// Rounds the angle of something that reaches this far from its pivot, in the plane.
fn round_angle(degrees: f64, reach: f64, camera: &Camera) -> f64 {
    let tolerance = (ROUNDING / (reach * camera.scale())).to_degrees();
    round_within(degrees, tolerance.min(0.1))
}
