//! Where a shape's ink is.

use kurbo::{BezPath, PathEl, Point, Shape as _};
use vesica::DVec2;

use crate::{
    draw::{text_area, text_size},
    shape::{Form, Segment},
    theme::Style,
};

/// The low and high corner of the box around a shape, less the width of its stroke.
pub(super) fn bounding_box(form: &Form, style: &Style) -> [DVec2; 2] {
    match form {
        Form::Path(path) => {
            let around = to_kurbo(path).bounding_box();
            [(around.x0, around.y0), (around.x1, around.y1)].map(DVec2::from)
        }
        Form::Dots { centers, radius } => (centers.iter())
            .fold([DVec2::MAX, DVec2::MIN], |[low, high], center| {
                [low.min(center - radius), high.max(center + radius)]
            }),
        Form::Text { at, anchor, text } => {
            let area = text_area(*at, *anchor, text_size(text, style));
            [area.low, area.high]
        }
    }
}

fn to_kurbo(path: &[Segment]) -> BezPath {
    let point = |at: DVec2| Point::new(at.x, at.y);
    let element = |segment: &Segment| match *segment {
        Segment::Move(to) => PathEl::MoveTo(point(to)),
        Segment::Line(to) => PathEl::LineTo(point(to)),
        Segment::Cubic([a, b, to]) => PathEl::CurveTo(point(a), point(b), point(to)),
        Segment::Close => PathEl::ClosePath,
    };
    path.iter().map(element).collect()
}
