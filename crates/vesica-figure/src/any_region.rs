//! What drawing and describing need of a region, whether or not it allows outliers.

use vesica::{DVec2, Loop, Region, RelaxedRegion, Side};

/// The sides of one closed loop.
pub type Sides<'a> = &'a mut dyn Iterator<Item = Side>;

/// A convex [`Region`], or a [`RelaxedRegion`] of several pieces.
pub trait AnyRegion {
    /// Visits each loop of the boundary. The region is on its left, so a hole's runs clockwise.
    fn for_each_loop(&self, visit: &mut dyn FnMut(Sides));

    fn corners(&self) -> Box<dyn Iterator<Item = DVec2> + '_>;

    /// The points of the region that are on no loop.
    fn isolated_points(&self) -> &[DVec2] {
        &[]
    }

    fn area(&self) -> f64;

    fn contains(&self, point: DVec2) -> bool;

    /// The lower left and upper right corners of the smallest upright box around it.
    fn bounding_box(&self) -> [DVec2; 2];

    /// The vector between two of its points, which is found without a pass over all the sides.
    fn some_chord(&self) -> DVec2 {
        DVec2::ZERO
    }
}

impl AnyRegion for Region {
    fn for_each_loop(&self, visit: &mut dyn FnMut(Sides)) {
        visit(&mut self.sides());
    }

    fn corners(&self) -> Box<dyn Iterator<Item = DVec2> + '_> {
        Box::new(self.corners())
    }

    fn area(&self) -> f64 {
        self.area()
    }

    fn contains(&self, point: DVec2) -> bool {
        self.contains(point)
    }

    fn bounding_box(&self) -> [DVec2; 2] {
        self.bounding_box()
    }

    fn some_chord(&self) -> DVec2 {
        let mut sides = self.sides();
        let ends = sides.clone().next().zip(sides.nth(sides.len() / 2));
        ends.map_or(DVec2::ZERO, |(a, b)| a.point_at(0.0) - b.point_at(0.5))
    }
}

impl AnyRegion for RelaxedRegion {
    fn for_each_loop(&self, visit: &mut dyn FnMut(Sides)) {
        for closed in self.loops() {
            visit(&mut closed.sides.iter().copied());
        }
    }

    fn corners(&self) -> Box<dyn Iterator<Item = DVec2> + '_> {
        Box::new(self.loops().iter().flat_map(Loop::corners))
    }

    fn isolated_points(&self) -> &[DVec2] {
        self.points()
    }

    fn area(&self) -> f64 {
        self.area()
    }

    fn contains(&self, point: DVec2) -> bool {
        self.contains(point)
    }

    fn bounding_box(&self) -> [DVec2; 2] {
        self.bounding_box()
    }
}
