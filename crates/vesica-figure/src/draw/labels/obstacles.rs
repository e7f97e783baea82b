//! What a label would rather not lie over. A cost is how many pixels it would go to avoid that.

use vesica::{DVec2, Ellipse};

use super::spot::Subject;
use crate::{
    any_region::AnyRegion,
    camera::Camera,
    draw::drawing::Drawing,
    rect::Rect,
    shape::{Form, Role, Segment},
};

/// A label is at the window's edge within this many pixels.
const EDGE_MARGIN: f64 = 8.0;
/// Two curves are hard to tell apart within this many pixels.
const CLOSE: f64 = 8.0;

const BOUND_COST: f64 = 600.0;
const OUTLINE_COST: f64 = 300.0;
const MARK_COST: f64 = 600.0;
const REGION_COST: f64 = 400.0;
const EDGE_COST: f64 = 200.0;
const AMBIGUITY_COST: f64 = 500.0;

/// The curves and the region that labels avoid where they can.
#[derive(Default)]
pub struct Surroundings<'a> {
    /// The ellipses, cuts and guides.
    pub outlines: Vec<Subject<'a>>,
    pub bounds: Vec<&'a Ellipse>,
    pub region: Option<&'a dyn AnyRegion>,
    /// The least distance from a label to the window's edge.
    pub margin: f64,
}

/// The surroundings, and the marks and lines that have been drawn.
pub(super) struct Obstacles<'a> {
    surroundings: &'a Surroundings<'a>,
    camera: Camera,
    dots: Vec<Rect>,
    /// The arrows and the straight lines that the lesson is about.
    lines: Vec<[DVec2; 2]>,
}

impl<'a> Obstacles<'a> {
    pub fn new(drawing: &Drawing, surroundings: &'a Surroundings<'a>) -> Self {
        let (mut dots, mut lines) = (Vec::new(), Vec::new());
        for shape in &drawing.shapes {
            if let Form::Dots { centers, radius } = &shape.form {
                let size = DVec2::splat(2.0 * radius);
                dots.extend(centers.iter().map(|&it| Rect::around(it, size)));
            }
            if let (Form::Path(path), Role::Dashed | Role::SymbolLine(_) | Role::Attempt) =
                (&shape.form, shape.role)
            {
                for pair in path.windows(2) {
                    if let [Segment::Move(from) | Segment::Line(from), Segment::Line(to)] = *pair {
                        lines.push([from, to]);
                    }
                }
            }
        }
        Self {
            surroundings,
            camera: drawing.camera,
            dots,
            lines,
        }
    }

    /// The cost of a label of `subject` that takes up `area`, beside the pixel `foot`.
    pub fn cost(&self, subject: Subject, foot: DVec2, area: Rect) -> f64 {
        let center = self.camera.to_plane(area.center());
        let region = self.surroundings.region;
        let in_region = f64::from(region.is_some_and(|it| it.contains(center))) * REGION_COST;
        self.cost_of_hiding(area)
            + match subject {
                Subject::Input(..) | Subject::Cut(..) | Subject::Path(..) => in_region,
                Subject::Bound(ellipse) => in_region + self.cost_of_ambiguity(ellipse, foot),
                // A point may well be in the region, and then so should its name.
                Subject::Point(..) | Subject::Region(..) => 0.0,
            }
    }

    fn cost_of_hiding(&self, area: Rect) -> f64 {
        let (camera, surroundings) = (&self.camera, self.surroundings);
        let bounds = (surroundings.bounds.iter()).filter(|it| area.meets_outline(it, camera));
        let outlines = (surroundings.outlines.iter()).filter(|it| it.meets(area, camera));
        let on_mark = self.dots.iter().any(|it| it.overlaps(area))
            || self
                .lines
                .iter()
                .any(|&[from, to]| area.clip(from, to).is_some());
        let at_edge = !Rect::window(camera).inflated(-EDGE_MARGIN).encloses(area);
        bounds.count() as f64 * BOUND_COST
            + outlines.count() as f64 * OUTLINE_COST
            + f64::from(on_mark) * MARK_COST
            + f64::from(at_edge) * EDGE_COST
    }

    /// The cost of naming a bound at `pixel`, where other bounds may run so close that the reader
    /// cannot tell which is meant.
    fn cost_of_ambiguity(&self, named: &Ellipse, pixel: DVec2) -> f64 {
        let around = Rect::around(pixel, DVec2::splat(2.0 * CLOSE));
        let others = self.surroundings.bounds.iter().filter(|&&it| it != named);
        let close = others.filter(|it| around.meets_outline(it, &self.camera));
        close.count() as f64 * AMBIGUITY_COST
    }
}
