//! The convex hull of points, by Eddy's and Bykat's quickhull. It needs no sort, so it is little code.

use glam::DVec2;

use crate::lists::position_of_max;

/// The vertices of the hull, counter-clockwise. There must be a point.
pub(crate) fn convex_hull(points: &[DVec2]) -> Vec<DVec2> {
    let [one, other] = far_apart(points);
    let mut hull = Vec::new();
    add_chain(one, other, points, &mut hull);
    add_chain(other, one, points, &mut hull);
    hull
}

/// Two vertices of the hull that are at least half its diameter apart. There must be a point.
pub(crate) fn far_apart(points: &[DVec2]) -> [DVec2; 2] {
    let farthest = |from: DVec2| {
        points[position_of_max(points.iter().map(|point| point.distance_squared(from)))]
    };
    let one = farthest(points[0]);
    [one, farthest(one)]
}

/// Adds the vertices from `from` up to the one before `to`.
fn add_chain(from: DVec2, to: DVec2, points: &[DVec2], hull: &mut Vec<DVec2>) {
    let height = |point: &DVec2| (*point - from).perp_dot(to - from);
    let outside = Vec::from_iter(points.iter().copied().filter(|point| height(point) > 0.0));
    match outside.get(position_of_max(outside.iter().map(height))) {
        Some(&apex) => {
            add_chain(from, apex, &outside, hull);
            add_chain(apex, to, &outside, hull);
        }
        None => hull.push(from),
    }
}
