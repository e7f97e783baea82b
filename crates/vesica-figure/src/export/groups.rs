//! Splits a picture into runs of shapes that are clipped alike, for the formats that cannot erase.

use kurbo::{PathEl, Shape as _};
use vesica::DVec2;

use super::StaticPicture;
use crate::{
    rect::Rect,
    shape::{Form, Segment, Shape},
    theme::Style,
};

/// The most that a hole's outline strays from a dot's circle, in pixels.
const TOLERANCE: f64 = 0.01;

pub(super) struct Group<'a> {
    pub shapes: &'a [Shape],
    pub clip: Option<Rect>,
    /// The index in [`StaticPicture::holes`] of the first hole that is cut from these shapes. All
    /// later ones are too.
    pub first_hole: usize,
}

impl StaticPicture {
    pub(super) fn groups(&self) -> impl Iterator<Item = Group<'_>> {
        let runs = (self.shapes).chunk_by(|a, b| a.clip == b.clip && !self.is_hole(b));
        let mut first_hole = 0;
        runs.map(move |shapes| {
            first_hole += usize::from(self.is_hole(&shapes[0]));
            Group {
                shapes,
                clip: shapes[0].clip,
                first_hole,
            }
        })
    }

    /// For each shape whose fill erases, a path that by the even-odd rule holds all but that shape.
    pub(super) fn holes(&self) -> Vec<Vec<Segment>> {
        let whole = Segment::quadrilateral(Rect::between(DVec2::ZERO, self.size).corners());
        let holes = self.shapes.iter().filter(|it| self.is_hole(it));
        Vec::from_iter(holes.map(|it| [&whole[..], &outline(&it.form)].concat()))
    }

    /// A shape's style without the paints that erase. A fill that erases is among the holes, and a
    /// stroke that erases is only a thin rim.
    pub(super) fn painted_style(&self, shape: &Shape) -> Style {
        let mut style = self.theme.style_of(shape);
        style.fill.take_if(|it| it.erases);
        style.stroke.take_if(|it| it.erases);
        style
    }

    fn is_hole(&self, shape: &Shape) -> bool {
        self.theme.style_of(shape).fill.is_some_and(|it| it.erases)
    }
}

fn outline(form: &Form) -> Vec<Segment> {
    match form {
        Form::Path(path) => path.clone(),
        Form::Dots { centers, radius } => (centers.iter())
            .flat_map(|it| kurbo::Circle::new((it.x, it.y), *radius).path_elements(TOLERANCE))
            .map(segment)
            .collect(),
        _ => Vec::new(),
    }
}

fn segment(element: PathEl) -> Segment {
    let vector = |point: kurbo::Point| DVec2::new(point.x, point.y);
    match element {
        PathEl::MoveTo(to) => Segment::Move(vector(to)),
        PathEl::CurveTo(a, b, to) => Segment::Cubic([a, b, to].map(vector)),
        // A circle has no other elements.
        _ => Segment::Close,
    }
}
