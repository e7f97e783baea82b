//! Where the camera looks in each substep, as long as no one has moved it, and where the inset lies.

use vesica::{DVec2, Degeneracy, Ellipse};
use vesica_scene::View;

use super::{
    step::{LessonStep, meeting_point},
    substep::{HAS_TEXT, Substep},
};
use crate::camera::Camera;

/// A bound around a nearly open polygon is huge. The view grows to at most this many times the region.
const MAX_SPREAD: f64 = 2.6;
/// The substeps that introduce the region show all the ellipses, unless it would then span fewer pixels than this.
const MIN_REGION_SIDE: f64 = 48.0;
/// The side of the inset, as a share of the window's shorter side.
const INSET_SHARE: f64 = 0.38;
/// A large inset's side is at most these shares of the window's width and height.
const LARGE_INSET_SHARES: DVec2 = DVec2::new(0.49, 0.86);
/// The inset's labels need a side of this many pixels. In a small window the inset grows toward that.
const MIN_INSET_SIDE: f64 = 124.0;
const MAX_INSET_SHARE: f64 = 0.6;
/// The distance from the inset to the window's right and bottom edges, clear of the axis numbers.
const INSET_MARGIN: DVec2 = DVec2::new(12.0, 26.0);

/// The step's view, or one on the way there. `all` is the camera that fits every ellipse.
pub(crate) fn view(step: LessonStep, all: Camera) -> View {
    let to = close_up(step, all).unwrap_or(all).view();
    let from = step.origin.unwrap_or(to);
    let between = |from: f64, to: f64| to + (from - to) * (1.0 - step.progress());
    View {
        cx: between(from.cx, to.cx),
        cy: between(from.cy, to.cy),
        extent: between(from.extent, to.extent),
    }
}

/// The middle and the side of the inset in pixels, if the step shows one.
pub(crate) fn inset(step: LessonStep, size: DVec2, weight: f64) -> Option<(DVec2, f64)> {
    let side = inset_side(step, size);
    let mut middle = size - INSET_MARGIN * weight - side / 2.0;
    if step.substep.has_large_inset() {
        middle.y = size.y / 2.0;
    }
    (step.substep.has_inset() && step.analysis.region().is_some()).then_some((middle, side))
}

fn inset_side(step: LessonStep, size: DVec2) -> f64 {
    if step.substep.has_large_inset() {
        return (size * LARGE_INSET_SHARES).min_element();
    }
    let room = size.min_element();
    MIN_INSET_SIDE.clamp(room * INSET_SHARE, room * MAX_INSET_SHARE)
}

fn close_up(step: LessonStep, all: Camera) -> Option<Camera> {
    use Substep::*;
    let (region, size) = (step.analysis.region()?, all.size());
    let [low, high] = region.bounding_box();
    let is_too_small = (high - low).max_element() * all.scale() < MIN_REGION_SIDE;
    let share = match step.substep {
        Region | Goal if is_too_small => 0.4,
        Mast | Region | Goal | Predict | Corners => return None,
        Arc | Share | Spacing => 0.46,
        Mean | Order | Owner | Stretch | Normal | Tangent | Attempt | Reveal => 0.56,
        Meet | Parallel | WrongSide | Repaired | NoRepair | Failure | Repair => 0.66,
        Search | Weights | Spread | Covariance | Proof => 0.7,
        Plan | Radii | Touch | Polygon | Vertices | Shrink | Least | Round | Uses | Recap => 0.74,
        Unknowns | Between | Invariance | Distances | Centers | Half => 0.86,
    };
    let [mut low, mut high] = match step.substep {
        Radii | Stretch => step.example_arc(region)?.ellipse().bounding_box(),
        _ => [low, high],
    };
    let room = (high - low).max_element() * (MAX_SPREAD - 1.0) / 2.0;
    let limits = (low - room, high + room);
    for point in points_to_show(step).unwrap_or_default() {
        let point = point.max(limits.0).min(limits.1);
        (low, high) = (low.min(point), high.max(point));
    }
    if step.substep.has_large_inset() {
        let width = size.x - inset_side(step, size) - INSET_MARGIN.x;
        return Some(fitting_on_left([low, high], share, size, width));
    }
    let camera = Camera::fitting([low, high], share, size);
    let clear_of_inset = || camera.panned(DVec2::new(-0.42, -0.08) * inset_side(step, size));
    Some(if step.substep.has_inset() {
        clear_of_inset()
    } else {
        camera
    })
}

/// Like [`Camera::fitting`], but within the leftmost `width` pixels of the window.
fn fitting_on_left(bounds: [DVec2; 2], share: f64, size: DVec2, width: f64) -> Camera {
    let narrow = Camera::fitting(bounds, share, size.with_x(width));
    let extent = size.min_element() / 2.0 / narrow.scale();
    let view = View {
        extent,
        ..narrow.view()
    };
    Camera::new(view, size).panned(DVec2::X * (width - size.x) / 2.0)
}

/// The points outside the region that the substep should keep in the window.
fn points_to_show(step: LessonStep) -> Option<Vec<DVec2>> {
    use Substep::*;
    let around = match step.substep {
        Parallel | WrongSide | Repaired | NoRepair | Failure | Repair | Meet => {
            let (_, polygon) = step.analysis.tangent_polygon()?;
            let failed =
                (polygon.divisions.iter()).filter(|it| it.repaired == Some(Degeneracy::WrongSide));
            let vertices = polygon.vertices.iter().copied();
            return Some(
                vertices
                    .chain(failed.map(|it| meeting_point(&it.arc)))
                    .collect(),
            );
        }
        Plan | Touch | Polygon | Least | Round | Uses | Recap => {
            step.analysis.tangent_polygon()?.0.ellipse
        }
        _ if !HAS_TEXT => return None,
        Normal => {
            let region = step.analysis.region()?;
            let (arc, fraction) = (step.example_arc(region)?, step.example_fraction(region));
            return Some(vec![
                arc.ellipse()
                    .from_disc(arc.on_disc(fraction).rotate(DVec2::ONE)),
            ]);
        }
        Between => {
            let ellipses = step.pair_and_average()?;
            return Some(ellipses.iter().flat_map(Ellipse::bounding_box).collect());
        }
        Search | Weights | Spread | Covariance | Proof => *step.optimum()?.0,
        // The view is that of the control's first position, so that it holds still as the reader slides.
        Unknowns | Invariance | Distances | Centers | Half => {
            LessonStep {
                value: None,
                ..step
            }
            .mapped_ellipse()?
            .0
        }
        _ => step.shrinking_at(0.0)?,
    };
    Some(around.bounding_box().to_vec())
}
