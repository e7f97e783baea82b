//! The area between two outlines, as one path with a hole. A patch of paper over the inner one would
//! hide the curves behind it, and show in a transparent export.

use vesica::DVec2;

use crate::{
    draw::drawing::Drawing,
    shape::{Form, Segment},
};

/// `draw` adds a closed path, and perhaps a second within it, which becomes a hole in the first. Both
/// run counter-clockwise.
pub(super) fn difference(drawing: &mut Drawing, draw: &dyn Fn(&mut Drawing)) {
    let start = drawing.shapes.len();
    draw(drawing);
    if let [outer, inner] = &mut drawing.shapes[start..] {
        if let (Form::Path(outer), Form::Path(inner)) = (&mut outer.form, &inner.form) {
            outer.extend(reversed(inner));
        }
        drawing.shapes.pop();
    }
}

/// Every painter fills by the non-zero rule, under which a path that runs the other way is a hole.
fn reversed(path: &[Segment]) -> Vec<Segment> {
    let (mut backward, mut from) = (vec![Segment::Close], DVec2::ZERO);
    for &segment in path {
        from = match segment {
            Segment::Move(to) => to,
            Segment::Line(to) => {
                backward.push(Segment::Line(from));
                to
            }
            Segment::Cubic([first, second, to]) => {
                backward.push(Segment::Cubic([second, first, from]));
                to
            }
            Segment::Close => from,
        };
    }
    backward.push(Segment::Move(from));
    backward.reverse();
    backward
}
