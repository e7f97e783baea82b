//! What a label would rather not lie over. A cost is how many pixels it would go to avoid that.

use vesica::{DVec2, Ellipse, Region};
use vesica_scene::{Cut, Overlay};

use super::spot::Subject;
use crate::{
    camera::Camera,
    draw::{drawing::Drawing, layers},
    outline::Outline,
    rect::Rect,
    shape::Form,
    state::State,
};

/// The outlines and the region are avoided only up to this many inputs. Among more, no spot is clear.
const MAX_AVOIDED: usize = 12;
/// A label is at the window's edge within this many pixels.
const EDGE_MARGIN: f64 = 8.0;
/// Two curves are hard to tell apart within this many pixels.
const CLOSE: f64 = 8.0;

const BOUND_COST: f64 = 600.0;
const OUTLINE_COST: f64 = 300.0;
const DOT_COST: f64 = 600.0;
const REGION_COST: f64 = 400.0;
const EDGE_COST: f64 = 200.0;
const DOUBT_COST: f64 = 500.0;

pub(super) struct Obstacles<'a> {
    camera: Camera,
    bounds: Vec<(Overlay, &'a Ellipse)>,
    outlines: &'a [Ellipse],
    cuts: &'a [Cut],
    region: Option<&'a Region>,
    dots: Vec<Rect>,
}

impl<'a> Obstacles<'a> {
    pub fn new(drawing: &Drawing, state: &State<'a>) -> Self {
        let is_sparse = state.count() <= MAX_AVOIDED;
        let mut dots = Vec::new();
        for shape in &drawing.shapes {
            if let Form::Dots { centers, radius } = &shape.form {
                let size = DVec2::splat(2.0 * radius);
                dots.extend(centers.iter().map(|&it| Rect::around(it, size)));
            }
        }
        Self {
            camera: state.camera,
            bounds: layers::bounds(state).collect(),
            outlines: if is_sparse { state.ellipses } else { &[] },
            cuts: if is_sparse { &state.scene.cuts } else { &[] },
            region: state.analysis.region().filter(|_| is_sparse),
            dots,
        }
    }

    /// The cost of a label of `subject` that takes up `area`, beside the pixel `foot`.
    pub fn cost(&self, subject: Subject, foot: DVec2, area: Rect) -> f64 {
        let center = self.camera.to_plane(area.center());
        let in_region = f64::from(self.region.is_some_and(|it| it.contains(center))) * REGION_COST;
        self.cost_of_hiding(area)
            + match subject {
                Subject::Input(..) | Subject::Cut(..) => in_region,
                Subject::Bound(overlay, _) => in_region + self.cost_of_doubt(overlay, foot),
                // A point may well be in the region, and then so should its name.
                Subject::Point(..) => 0.0,
            }
    }

    fn cost_of_hiding(&self, area: Rect) -> f64 {
        let camera = &self.camera;
        let is_crossed = |ellipse: &&Ellipse| area.meets_outline(ellipse, camera);
        let bounds = self.bounds.iter().map(|it| it.1).filter(is_crossed);
        let outlines = self.outlines.iter().filter(is_crossed);
        let cuts = (self.cuts.iter()).filter(|it| Outline::Cut(it).meets(area, camera));
        let on_dot = self.dots.iter().any(|it| it.overlaps(area));
        let at_edge = !Rect::window(camera).inflated(-EDGE_MARGIN).encloses(area);
        bounds.count() as f64 * BOUND_COST
            + (outlines.count() + cuts.count()) as f64 * OUTLINE_COST
            + f64::from(on_dot) * DOT_COST
            + f64::from(at_edge) * EDGE_COST
    }

    /// The cost of naming a bound at `pixel`, where other bounds may run so close that the reader
    /// cannot tell which is meant.
    fn cost_of_doubt(&self, named: Overlay, pixel: DVec2) -> f64 {
        let around = Rect::around(pixel, DVec2::splat(2.0 * CLOSE));
        let others = self.bounds.iter().filter(|it| it.0 != named);
        let close = others.filter(|it| around.meets_outline(it.1, &self.camera));
        close.count() as f64 * DOUBT_COST
    }
}
