//! How far the region reaches out of an ellipse, with all that rounding could hide.
//!
//! Everything here happens in the unit disc of that ellipse. In each direction, the region's
//! farthest point is on an arc or at a corner. An arc is known to within the error δ of its outline.
//! A corner of angle 2α is known only to within δ / sin α, because it slides along one side when the
//! other moves. On a thin cap that is many times δ.

use glam::DVec2;

use super::Region;
use crate::lists::at_least;
use crate::shapes::disc_map::DiscMap;
use crate::shapes::outer_line::OuterLine;
use crate::{Ellipse, Side};

/// A corner that may slide by more than this share of its distance from the centre is found again
/// from its two lines. That is slower, and allows less for rounding.
const MAX_SLIDE: f64 = 1e-12;

/// Where a side starts or ends.
#[derive(Clone, Copy, Default)]
struct End {
    point: DVec2,
    /// Counter-clockwise, and of unit length.
    tangent: DVec2,
    /// How far `point` may be from the side's outline.
    error: f64,
}

impl Region {
    /// The factor by which `ellipse` must be scaled about its centre to just hold the region. It is
    /// at most 1 if the ellipse holds the region already. Rounding errs on the large side.
    pub fn reach(&self, ellipse: &Ellipse) -> f64 {
        let (mut reach, mut bulge_squared) = (0.0, 0.0);
        let mut visit_corner = |position: usize, before: &End, after: &End| {
            let distance = after.point.length();
            let sine = (before.tangent + after.tangent).length() / 2.0;
            let gap = (before.point - after.point).abs().element_sum();
            let slide = (at_least(before.error, after.error) + gap) / sine;
            let farthest = if slide <= MAX_SLIDE * distance {
                distance + slide
            } else {
                self.corner_reach(position, [before, after], ellipse)
            };
            reach = at_least(farthest, reach);
        };

        let (mut first, mut last) = (End::default(), End::default());
        for (position, side) in self.sides().enumerate() {
            let [start, end] = match &side {
                Side::Arc(arc) => {
                    let disc_map = DiscMap::new(arc.ellipse(), ellipse);
                    if !arc.peaks_at_an_end(&disc_map.map) {
                        bulge_squared = at_least(arc.reach_squared(&disc_map), bulge_squared);
                    }
                    let error = disc_map.error_bound.length();
                    arc.ends().map(|at| End {
                        point: disc_map.apply(at),
                        tangent: (disc_map.map.matrix2 * at.perp()).normalize(),
                        error,
                    })
                }
                Side::Edge(edge) => {
                    let disc_map = DiscMap::new(&self.base, ellipse);
                    let along = edge.half_plane.normal().perp();
                    let tangent = ellipse.vector_to_disc(along).normalize();
                    let error = self.edge_error_under(&disc_map).length();
                    [position, (position + 1) % self.corners.len()].map(|corner| End {
                        point: disc_map.apply(self.corners[corner]),
                        tangent,
                        error,
                    })
                }
            };
            if position == 0 {
                first = start;
            } else {
                visit_corner(position, &last, &start);
            }
            last = end;
        }
        visit_corner(0, &last, &first);
        at_least(bulge_squared.sqrt(), reach)
    }

    /// The reach of the corner at this position, from the lines of the two sides that meet there.
    /// `ends` are where those sides end and start.
    #[cold]
    fn corner_reach(&self, position: usize, ends: [&End; 2], ellipse: &Ellipse) -> f64 {
        let line = |position, end: usize| match self.side(position) {
            Side::Arc(arc) => OuterLine::tangent(arc.ellipse(), arc.ends()[end], ellipse),
            Side::Edge(edge) => OuterLine::new(&edge.half_plane, ellipse),
        };
        let before = position.checked_sub(1).unwrap_or(self.sides().len() - 1);
        let (arriving, leaving) = (line(before, 1), line(position, 0));
        let mut of_lines = arriving.corner_reach(&leaving, ends[1].point);
        if arriving.turns_back_to(&leaving) {
            // A side is missing here, because it was no longer than the error.
            of_lines += 2.0 * ends[0].error.max(ends[1].error);
        }
        // The lines do not cross where the end of a sliver is too short to resolve.
        let base = DiscMap::new(&self.base, ellipse);
        let [x_axis, y_axis, center] = base.map.to_cols_array_2d().map(DVec2::from);
        let of_base = (x_axis.abs() + y_axis.abs() + center.abs() + base.error_bound).length();
        let of_ends = ends[0].point.length().max(ends[1].point.length());
        of_lines.min(of_base).max(of_ends)
    }
}
