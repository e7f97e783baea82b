//! Small geometric helpers that several parts share.

use std::f64::consts::TAU;

use vesica::{DVec2, Ellipse, Region, Side};

use crate::any_region::Sides;

/// Of a run of sides that is shorter than this many pixels, only one is kept.
const MIN_SIDE_PIXELS: f64 = 1.5;
/// About how many points of a boundary are tried in the search for the farthest.
const BOUNDARY_SAMPLES: usize = 768;

/// The angle from the x axis, from 0 up to 2π.
pub(crate) fn polar_angle(vector: DVec2) -> f64 {
    let angle = vector.to_angle();
    if angle < 0.0 { angle + TAU } else { angle }
}

/// The box around several boxes, each given by its low and high corner.
pub(crate) fn union(boxes: impl IntoIterator<Item = [DVec2; 2]>) -> Option<[DVec2; 2]> {
    (boxes.into_iter()).reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
}

/// The entry with the least score. Of equals it is the last, which is drawn on top.
pub(crate) fn least<T>(scored: impl Iterator<Item = (f64, T)>) -> Option<(f64, T)> {
    scored.reduce(|best, next| if next.0 <= best.0 { next } else { best })
}

/// Of sample points on the region's boundary, the one that lies farthest out for `ellipse`.
pub(crate) fn farthest(region: &Region, ellipse: &Ellipse) -> Option<DVec2> {
    let per_side = (BOUNDARY_SAMPLES / region.sides().len()).max(2);
    let samples = (region.sides())
        .flat_map(|side| (0..per_side).map(move |it| side.point_at(it as f64 / per_side as f64)));
    Some(least(samples.map(|point| (-ellipse.gauge(point), point)))?.1)
}

/// The sides of one loop, less those too short to see at `scale` pixels a unit.
pub(crate) fn simplified_sides(sides: Sides, scale: f64) -> Vec<Side> {
    // The first side is always kept, so that even a tiny region is drawn.
    let mut run = MIN_SIDE_PIXELS;
    let ends_run = |side: &Side| {
        run += scale
            * match side {
                Side::Arc(arc) => arc.sweep() * arc.ellipse().radii().max_element(),
                Side::Edge(edge) => edge.ends()[0].distance(edge.ends()[1]),
            };
        let long_enough = run >= MIN_SIDE_PIXELS;
        if long_enough {
            run = 0.0;
        }
        long_enough
    };
    sides.filter(ends_run).collect()
}
