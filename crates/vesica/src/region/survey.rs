//! The first look at a scene: which ellipses can matter, and whether they share a point.
//!
//! Everything here happens in the unit disc of the *base*, the input of least area, so the region
//! has coordinates of at most 1 wherever and however large the scene is.

use glam::DVec2;

use super::fence::{Closed, Fence, Wall};
use crate::Ellipse;
use crate::pullback::{Pullback, Side};

/// Margins, in units of rounding error, by which a point must be inside every ellipse. The first
/// gives a comfortable viewpoint, and the second any at all.
const INSIDE_MARGINS: [f64; 2] = [1e6, 2.0];
/// The margin by which a point may be outside. Ellipses that miss even so are certainly apart.
const TOUCHING_MARGIN: f64 = -4.0;
/// The most by which a margin shrinks an ellipse, so that an extreme needle keeps an inside.
const MAX_SHRINK: f64 = 0.25;
/// Each cut leaves at most 5/9 of the fence, so these go far past what doubles resolve.
const MAX_CUTS: usize = 400;
/// With fewer ellipses than this, sifting costs more than it saves.
const MIN_TO_SIFT: usize = 4;

/// What the ellipses have in common.
pub(super) enum Finding {
    /// This point of the base disc is certainly inside them all.
    Interior(DVec2),
    /// This point is in them all to within rounding, and none is certainly inside.
    Touch(DVec2),
    /// These ellipses share no point.
    Apart(Vec<usize>),
}

pub(super) struct Survey {
    pub base: Ellipse,
    /// The ellipses whose outline may touch the region.
    pub walls: Vec<Wall>,
    pub finding: Finding,
}

impl Survey {
    /// Surveys a list that is not empty, in linear time.
    pub fn new(ellipses: &[Ellipse]) -> Self {
        let smaller = |best: usize, index: usize| {
            if ellipses[index].area() < ellipses[best].area() {
                index
            } else {
                best
            }
        };
        let smallest = (1..ellipses.len()).fold(0, smaller);
        let base = ellipses[smallest];
        let wall = |(index, ellipse)| Wall {
            index,
            pullback: Pullback::new(&base, ellipse),
        };
        let mut walls = ellipses.iter().enumerate().map(wall).collect();
        let mut fence = Fence::around_base(smallest);
        let finding = sift(&mut fence, &mut walls).and_then(|()| find(&fence, &walls));
        Self {
            base,
            walls,
            finding: finding.unwrap_or_else(|Closed(suspects)| Finding::Apart(suspects)),
        }
    }
}

/// Thins out ellipses that share no point until each is needed. By Helly's theorem, two or three stay.
pub(super) fn witnesses(ellipses: &[Ellipse], suspects: &[usize]) -> Vec<usize> {
    let mut suspects: Vec<usize> = (0..ellipses.len())
        .filter(|index| suspects.contains(index))
        .collect();
    for position in (0..suspects.len()).rev() {
        let suspect = suspects.remove(position);
        let others: Vec<Ellipse> = suspects.iter().map(|&index| ellipses[index]).collect();
        if others.len() < 2 || !matches!(Survey::new(&others).finding, Finding::Apart(_)) {
            suspects.insert(position, suspect);
        }
    }
    suspects
}

/// Drops the ellipses that hold the whole fence, while the others tighten it. In a random scene
/// this settles nearly all of them for a few multiplications each.
fn sift(fence: &mut Fence, walls: &mut Vec<Wall>) -> Result<(), Closed> {
    if walls.len() < MIN_TO_SIFT {
        return Ok(());
    }
    let most_posts = 8 + 2 * walls.len().ilog2() as usize;
    for _ in 0..2 {
        let mut kept = 0;
        for position in 0..walls.len() {
            let wall = walls[position];
            let image = fence.farthest(&wall);
            if wall.pullback.side(image) != Side::Inside {
                let normal = image.normalize_or_zero();
                fence.cut(
                    &wall,
                    normal,
                    limits(&wall, normal, TOUCHING_MARGIN).1,
                    most_posts,
                )?;
                walls[kept] = wall;
                kept += 1;
            }
        }
        walls.truncate(kept);
    }
    Ok(())
}

fn find(fence: &Fence, walls: &[Wall]) -> Result<Finding, Closed> {
    match INSIDE_MARGINS.iter().find_map(|&margin| {
        search(fence.clone(), walls, margin)
            .ok()
            .filter(|&(_, found)| found)
    }) {
        Some((point, _)) => Ok(Finding::Interior(point)),
        None => {
            search(fence.clone(), walls, TOUCHING_MARGIN).map(|(point, _)| Finding::Touch(point))
        }
    }
}

/// The method of centres of gravity: try the fence's centroid, and cut it off with a tangent of any
/// ellipse that it is not in by `margin`. Returns the last point tried, and whether it passed.
fn search(mut fence: Fence, walls: &[Wall], margin: f64) -> Result<(DVec2, bool), Closed> {
    let mut point = fence.centroid();
    let (mut passed, mut cuts) = (0, 0);
    for wall in walls.iter().cycle() {
        if passed == walls.len() || cuts == MAX_CUTS {
            break;
        }
        let image = wall.pullback.apply(point);
        let normal = image.normalize_or_zero();
        let (accept, cut) = limits(wall, normal, margin);
        if normal.dot(image) <= accept {
            passed += 1;
        } else {
            fence.cut(wall, normal, cut, usize::MAX)?;
            point = fence.centroid();
            (passed, cuts) = (0, cuts + 1);
        }
    }
    Ok((point, passed == walls.len()))
}

/// The gauge up to which a point passes, and the slightly lower one at which to cut, so that
/// rounding cannot keep a failed point in the fence.
fn limits(wall: &Wall, normal: DVec2, margin: f64) -> (f64, f64) {
    let shrink = (margin * wall.pullback.blur_along(normal)).min(MAX_SHRINK);
    (1.0 - shrink, 1.0 - shrink - shrink.abs() / 2.0)
}
