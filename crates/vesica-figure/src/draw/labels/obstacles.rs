//! What a label would rather not lie over. A cost is how many pixels it would go to avoid that.

use vesica::{DVec2, Ellipse, Region};
use vesica_scene::Overlay;

use super::spot::Subject;
use crate::{
    draw::{drawing::Drawing, layers},
    rect::Rect,
    shape::{Form, Role, Segment},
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
const MARK_COST: f64 = 600.0;
const REGION_COST: f64 = 400.0;
const EDGE_COST: f64 = 200.0;
const DOUBT_COST: f64 = 500.0;

pub(super) struct Obstacles<'a> {
    state: &'a State<'a>,
    bounds: Vec<(Overlay, &'a Ellipse)>,
    region: Option<&'a Region>,
    dots: Vec<Rect>,
    /// The arrows and the straight lines that the lesson is about.
    lines: Vec<[DVec2; 2]>,
}

impl<'a> Obstacles<'a> {
    pub fn new(drawing: &Drawing, state: &'a State<'a>) -> Self {
        let is_sparse = state.count() <= MAX_AVOIDED;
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
            state,
            bounds: layers::bounds(state).collect(),
            region: state.analysis.region().filter(|_| is_sparse),
            dots,
            lines,
        }
    }

    /// The cost of a label of `subject` that takes up `area`, beside the pixel `foot`.
    pub fn cost(&self, subject: Subject, foot: DVec2, area: Rect) -> f64 {
        let center = self.state.camera.to_plane(area.center());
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
        let camera = &self.state.camera;
        let is_crossed = |ellipse: &&Ellipse| area.meets_outline(ellipse, camera);
        let bounds = self.bounds.iter().map(|it| it.1).filter(is_crossed);
        let on_mark = self.dots.iter().any(|it| it.overlaps(area))
            || self
                .lines
                .iter()
                .any(|&[from, to]| area.clip(from, to).is_some());
        let at_edge = !Rect::window(camera).inflated(-EDGE_MARGIN).encloses(area);
        bounds.count() as f64 * BOUND_COST
            + crossing_outlines(area, self.state).count() as f64 * OUTLINE_COST
            + f64::from(on_mark) * MARK_COST
            + f64::from(at_edge) * EDGE_COST
    }

    /// The cost of naming a bound at `pixel`, where other bounds may run so close that the reader
    /// cannot tell which is meant.
    fn cost_of_doubt(&self, named: Overlay, pixel: DVec2) -> f64 {
        let around = Rect::around(pixel, DVec2::splat(2.0 * CLOSE));
        let others = self.bounds.iter().filter(|it| it.0 != named);
        let close = others.filter(|it| around.meets_outline(it.1, &self.state.camera));
        close.count() as f64 * DOUBT_COST
    }
}

/// The inputs whose outlines pass through `area`, if there are few enough to avoid.
pub(super) fn crossing_outlines(area: Rect, state: &State) -> impl Iterator<Item = usize> {
    let count = state.count();
    let avoided = if count <= MAX_AVOIDED { 0..count } else { 0..0 };
    avoided.filter(move |&index| state.outline(index).meets(area, &state.camera))
}
