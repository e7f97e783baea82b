//! Coordinates in which the region is about as wide as it is long, and of unit size.
//!
//! Bounds commute with affine maps, so the methods work here, where they are well conditioned.

use glam::{DAffine2, DVec2};

use crate::shapes::direction::halfway;
use crate::shapes::disc_map::{DiscMap, ROUNDING};
use crate::solver::normalize::oriented_box;
use crate::{Arc, Ellipse, Region};

/// An arc that sweeps more radians than this is sampled at its quarter points too.
const LONG_ARC: f64 = 2.0;

pub(crate) struct Frame {
    /// From this frame to the region's base disc.
    pub to_base: DAffine2,
    /// For each arc, the map from its ellipse's unit disc to this frame.
    pub from_arcs: Vec<DAffine2>,
    /// The corners, then a few points of each arc. They just fit the square from −1 to 1.
    pub samples: Vec<DVec2>,
    /// How many of the samples are corners.
    pub corners: usize,
    /// How far rounding may have moved the boundary, in this frame.
    pub error_bound: f64,
}

impl Frame {
    /// `None` if the region is thinner than doubles resolve.
    pub fn new(region: &Region) -> Option<Self> {
        let mut corners = (region.edges.iter()).map(|edge| region.corners[edge.position]);
        Self::around(region.arcs(), &mut corners, region.edge_error, &region.base)
    }

    /// The frame of some arcs, and of the corners at which no arc starts. Those are given in the disc
    /// of `base`, with their error bound there.
    pub fn around(
        arcs: &[Arc],
        other_corners: &mut dyn Iterator<Item = DVec2>,
        corner_error: DVec2,
        base: &Ellipse,
    ) -> Option<Self> {
        let disc_maps: Vec<DiscMap> = arcs
            .iter()
            .map(|arc| DiscMap::new(arc.ellipse(), base))
            .collect();
        let mut samples = Vec::with_capacity(4 * arcs.len() + 8);
        for (arc, disc_map) in arcs.iter().zip(&disc_maps) {
            samples.push(disc_map.apply(arc.ends()[0]));
        }
        samples.extend(other_corners);
        let corners = samples.len();
        for (arc, disc_map) in arcs.iter().zip(&disc_maps) {
            let ([from, to], middle) = (arc.ends(), arc.middle());
            samples.push(disc_map.apply(middle));
            if arc.sweep() > LONG_ARC {
                let quarters = [halfway(from, middle), halfway(middle, to)];
                samples.extend(quarters.map(|at| disc_map.apply(at)));
            }
        }

        let bounds = oriented_box(&samples)?;
        let from_base = DiscMap::new(&Ellipse::UNIT, &bounds).map;
        samples
            .iter_mut()
            .for_each(|sample| *sample = from_base.transform_point2(*sample));
        let errors = disc_maps.iter().map(|it| it.error_bound);
        let error_bound = errors.fold(corner_error.max(DVec2::splat(ROUNDING)), DVec2::max);
        Some(Self {
            to_base: bounds.affine(),
            from_arcs: disc_maps.iter().map(|it| from_base * it.map).collect(),
            samples,
            corners,
            error_bound: (from_base.matrix2.abs() * error_bound).max_element(),
        })
    }
}
