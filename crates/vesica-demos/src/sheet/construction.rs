//! The region of some inputs, and the polygon that a method puts around it, as the figure draws them.

use vesica::{Construction, DVec2, Input, Intersection, Method, Outcome, Region, Side};
use vesica_figure::{Role, Tint};

use super::Sheet;

// The radii of the marks, in pixels at weight 1.
const CORNER: f64 = 3.2;
const ARC_POINT: f64 = 2.4;

impl Sheet<'_> {
    /// Fills what `inputs` share, and draws each side in the tint of its input. Returns the region.
    pub fn region(&mut self, inputs: &[Input], tint: &dyn Fn(usize) -> Tint) -> Option<Region> {
        let Ok(Intersection::Region(region)) = vesica::intersect_inputs(inputs) else {
            return None;
        };
        self.fill(self.style(Role::Region), inputs);
        for side in region.sides() {
            let style = self.style(Role::Arc(tint(side.index())));
            match side {
                Side::Arc(arc) => self.arc(style, &arc),
                Side::Edge(edge) => self.lines(style, &[edge.ends()]),
            }
        }
        Some(region)
    }

    /// The region's corners, and what `method` builds on the way to its bound.
    pub fn construction(&mut self, region: &Region, method: Method) {
        if let Ok(Outcome::Bounded(bound)) = region.bound(&method.into()) {
            match &bound.construction {
                Construction::TangentPolygon(polygon) => {
                    self.closed_polygon(&polygon.vertices);
                    let divisions = polygon.divisions.iter();
                    let points: Vec<_> = divisions
                        .flat_map(|it| it.fractions().map(|share| it.arc.point_at(share)))
                        .collect();
                    self.dots(self.style(Role::ArcPoint), ARC_POINT, &points);
                }
                Construction::Ywcc16(tangents) => self.closed_polygon(&tangents.vertices),
                Construction::Expanded { inscribed } => {
                    self.ellipse(self.style(Role::Inscribed), inscribed);
                }
                _ => {}
            }
        }
        let corners: Vec<_> = region.corners().collect();
        self.dots(self.style(Role::Corner), CORNER, &corners);
    }

    fn closed_polygon(&mut self, vertices: &[DVec2]) {
        let closed: Vec<_> = vertices.iter().chain(vertices.first()).copied().collect();
        self.polyline(self.style(Role::Polygon), &closed);
    }
}
