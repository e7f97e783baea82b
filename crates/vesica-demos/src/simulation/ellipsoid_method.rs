//! The ellipsoid method: it minimises a convex function by cutting an ellipse that holds the
//! minimum, and bounding what is left.
//!
//! Each ellipse comes from the general solver, so that its area can be checked against the formula.

use std::f64::consts::TAU;

use vesica::{DMat2, DVec2, Ellipse, HalfPlane, Input, Method, bound_inputs};

use super::{IN_RANGE, disc, smaller};

/// The search starts with the disc of this radius around the origin.
pub const START_RADIUS: f64 = 10.0;
const FACETS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    /// A quadratic, whose level sets are ellipses.
    Quadratic,
    /// The largest of five linear functions, whose level sets are pentagons.
    Polyhedral,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cuts {
    /// Through the centre.
    Central,
    /// Where the function's tangent plane falls to the least value seen so far.
    Deep,
}

/// A convex function whose least value is 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Problem {
    pub function: Function,
    pub minimum: DVec2,
    /// How many times as long as wide its level sets are.
    pub elongation: f64,
    /// The direction of their length, in degrees.
    pub angle: f64,
}

impl Problem {
    pub const DEFAULT: Self = Self {
        function: Function::Quadratic,
        minimum: DVec2::new(3.5, 5.0),
        elongation: 2.0,
        angle: 150.0,
    };

    /// The value at `point`, and a subgradient there.
    pub fn evaluate(&self, point: DVec2) -> (f64, DVec2) {
        let offset = point - self.minimum;
        match self.function {
            Function::Quadratic => {
                let map = self.to_round();
                let image = map * offset;
                (image.length_squared(), map.transpose() * image * 2.0)
            }
            Function::Polyhedral => {
                let pieces = self.slopes().map(|slope| (slope.dot(offset), slope));
                let higher = |a: (f64, DVec2), b: (f64, DVec2)| if b.0 > a.0 { b } else { a };
                pieces.into_iter().fold(pieces[0], higher)
            }
        }
    }

    /// The size of the level set on which the function has this value.
    pub fn size_at(&self, value: f64) -> f64 {
        match self.function {
            Function::Quadratic => value.sqrt(),
            Function::Polyhedral => value,
        }
    }

    /// The level set that is `size` from the minimum at its narrowest, as the inputs that share it.
    pub fn level_set(&self, size: f64) -> Vec<Input> {
        match self.function {
            Function::Quadratic => {
                let radii = DVec2::new(self.elongation, 1.0) * size;
                let ellipse = Ellipse::new(self.minimum, radii, self.angle.to_radians());
                vec![ellipse.expect(IN_RANGE).into()]
            }
            Function::Polyhedral => {
                let facet = |slope: DVec2| HalfPlane::new(slope, slope.dot(self.minimum) + size);
                Vec::from(self.slopes().map(|it| facet(it).expect(IN_RANGE).into()))
            }
        }
    }

    /// The map that makes the level sets round, or regular.
    fn to_round(self) -> DMat2 {
        let squeeze = DMat2::from_diagonal(DVec2::new(self.elongation.recip(), 1.0));
        squeeze * DMat2::from_angle(-self.angle.to_radians())
    }

    fn slopes(&self) -> [DVec2; FACETS] {
        let normal = |index: usize| DVec2::from_angle(TAU * index as f64 / FACETS as f64);
        std::array::from_fn(|index| self.to_round().transpose() * normal(index))
    }
}

/// The cut that led to an iterate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Cut {
    /// The side that holds the minimum.
    pub kept: HalfPlane,
    /// 0 through the centre of the ellipse that was cut, and 1 at a tangent.
    pub depth: f64,
}

/// The search after some number of cuts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Iterate {
    /// It holds the minimum.
    pub ellipse: Ellipse,
    /// None at the start, and once a centre has hit the minimum.
    pub cut: Option<Cut>,
    /// The least value at any centre so far.
    pub best: f64,
}

impl Iterate {
    fn next(&self, problem: &Problem, cuts: Cuts) -> Self {
        let center = self.ellipse.center();
        let (value, slope) = problem.evaluate(center);
        if value == 0.0 {
            return Self { cut: None, ..*self };
        }
        let excess = match cuts {
            Cuts::Central => 0.0,
            Cuts::Deep => value - self.best,
        };
        let kept = HalfPlane::new(slope, slope.dot(center) - excess).expect(IN_RANGE);
        let depth = excess / (self.ellipse.matrix().transpose() * slope).length();
        let inputs = [self.ellipse.into(), kept.into()];
        let outcome = bound_inputs(&inputs, &Method::Optimal.into()).expect(IN_RANGE);
        let ellipse = smaller(self.ellipse, &outcome);
        Self {
            ellipse,
            cut: Some(Cut { kept, depth }),
            best: self.best.min(problem.evaluate(ellipse.center()).0),
        }
    }
}

/// The start, and then the search after each cut, without end.
pub fn run(problem: &Problem, cuts: Cuts) -> impl Iterator<Item = Iterate> {
    let start = Iterate {
        ellipse: disc(DVec2::ZERO, START_RADIUS),
        cut: None,
        best: problem.evaluate(DVec2::ZERO).0,
    };
    std::iter::successors(Some(start), move |it| Some(it.next(problem, cuts)))
}

/// The share of its area that the least ellipse keeps after a cut at this depth.
pub fn textbook_ratio(depth: f64) -> f64 {
    4.0 / 3.0 * (1.0 - depth * depth) * ((1.0 - depth) / (3.0 * (1.0 + depth))).sqrt()
}
