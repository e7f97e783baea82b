//! Judges results in 192-bit arithmetic, with none of the crate's own geometry.
//!
//! The inputs' doubles are taken as exact. Points are found to about 30 digits.

use std::array::from_fn;

use dashu_float::{FBig, round::mode::HalfEven};
use vesica::{Ellipse, Input};

type Real = FBig<HalfEven>;
type Point = [Real; 2];

const BITS: usize = 192;
/// A Newton step this short ends the search for a root.
const LAST_STEP: f64 = 1e-30;
/// Enough to reach [`LAST_STEP`] by bisection alone.
const MAX_STEPS: usize = 110;

fn real(value: f64) -> Real {
    Real::try_from(value).unwrap().with_precision(BITS).value()
}

fn dot(a: &Point, b: &Point) -> Real {
    &a[0] * &b[0] + &a[1] * &b[1]
}

fn cross(a: &Point, b: &Point) -> Real {
    &a[0] * &b[1] - &a[1] * &b[0]
}

struct PreciseEllipse {
    center: Point,
    /// The columns of the map from the unit disc.
    semi_axes: [Point; 2],
    /// The rows of its inverse.
    inverse: [Point; 2],
}

impl PreciseEllipse {
    fn new(ellipse: &Ellipse) -> Self {
        let axis = ellipse.axis().to_array().map(real);
        let length = dot(&axis, &axis).sqrt();
        let [cos, sin] = axis.map(|it| it / &length);
        let axes = [[cos.clone(), sin.clone()], [-sin, cos]];
        let radii = ellipse.radii().to_array().map(real);
        Self {
            center: ellipse.center().to_array().map(real),
            semi_axes: from_fn(|k| from_fn(|i| &axes[k][i] * &radii[k])),
            inverse: from_fn(|k| from_fn(|i| &axes[k][i] / &radii[k])),
        }
    }

    fn point(&self, [x, y]: &Point) -> Point {
        from_fn(|i| &self.center[i] + &self.semi_axes[0][i] * x + &self.semi_axes[1][i] * y)
    }

    /// The excess of `shape` as a function on this ellipse's unit circle.
    fn along_outline(&self, shape: &Shape) -> Quadratic {
        let at = |x, y| shape.excess(&self.point(&[x, y].map(real)));
        let (constant, half) = (at(0.0, 0.0), real(0.5));
        let [(xx, x), (yy, y)] = [(1.0, 0.0), (0.0, 1.0)].map(|(x, y)| {
            let (ahead, behind) = (at(x, y), at(-x, -y));
            ((&ahead + &behind) * &half, (ahead - behind) * &half)
        });
        let xy = at(1.0, 1.0) - &xx - &yy - &x - &y + constant;
        Quadratic { xx, xy, yy, x, y }
    }

    /// The points of the outline where `function` changes sign.
    fn zeros(&self, function: &Quadratic) -> Vec<Point> {
        let Quadratic { xx, xy, yy, x, y } = function;
        let (one, two) = (real(1.0), real(2.0));
        let mut points = Vec::new();
        // Each half of the circle is ±(1 − t², 2t) / (1 + t²), for t from −1 to 1.
        for sign in [1.0, -1.0].map(real) {
            let (x, y) = (x * &sign, y * &sign);
            let middle = (yy * &two - xx) * &two;
            let quartic = [xx + &x, (&y + xy) * &two, middle, (&y - xy) * &two, xx - &x];
            points.extend(roots(&quartic).iter().map(|t| {
                let scale = &sign / (&one + t * t);
                self.point(&[(&one - t * t) * &scale, &two * t * &scale])
            }));
        }
        points
    }
}

/// The coefficients of a quadratic function on the unit circle, where x² + y² stands for 1.
struct Quadratic {
    xx: Real,
    xy: Real,
    yy: Real,
    x: Real,
    y: Real,
}

impl Quadratic {
    /// The derivative with respect to the angle.
    fn derivative(self) -> Self {
        Self {
            xx: self.xy.clone(),
            xy: (self.yy - self.xx) * real(2.0),
            yy: -self.xy,
            x: self.y,
            y: -self.x,
        }
    }
}

/// The roots of a polynomial from −1 to 1, in order. The roots of its derivative bracket them.
fn roots(coefficients: &[Real]) -> Vec<Real> {
    if coefficients.len() < 2 {
        return Vec::new();
    }
    let terms = coefficients[1..].iter().zip(1..);
    let derivative: Vec<Real> = terms.map(|(it, power)| it * real(power.into())).collect();
    let (zero, half, last_step) = (real(0.0), real(0.5), real(LAST_STEP));
    let value = |of: &[Real], t: &Real| of.iter().rfold(zero.clone(), |sum, it| sum * t + it);
    let root_in = |bracket: &[Real]| {
        let (mut low, mut high) = (bracket[0].clone(), bracket[1].clone());
        let (first, last) = (value(coefficients, &low), value(coefficients, &high));
        if &first * last > zero {
            return None;
        }
        let mut t = (&low + &high) * &half;
        for _ in 0..MAX_STEPS {
            let (height, slope) = (value(coefficients, &t), value(&derivative, &t));
            *(if &height * &first > zero {
                &mut low
            } else {
                &mut high
            }) = t.clone();
            let newton = (slope != zero).then(|| &t - height / slope);
            let next = newton.filter(|next| low <= *next && *next <= high);
            let next = next.unwrap_or_else(|| (&low + &high) * &half);
            let step = &next - &t;
            t = next;
            if step < last_step && -step < last_step {
                break;
            }
        }
        Some(t)
    };
    let ends = [vec![real(-1.0)], roots(&derivative), vec![real(1.0)]].concat();
    ends.windows(2).filter_map(root_in).collect()
}

enum Shape {
    Ellipse(Box<PreciseEllipse>),
    HalfPlane(Point, Real),
}

impl Shape {
    fn new(input: &Input) -> Self {
        match input {
            Input::Ellipse(ellipse) => Self::Ellipse(Box::new(PreciseEllipse::new(ellipse))),
            Input::HalfPlane(half_plane) => {
                // The accessors divide by the normal's length, which rounds.
                let fields = serde_json::to_value(half_plane).unwrap();
                let read = |number: &serde_json::Value| real(number.as_f64().unwrap());
                let normal = from_fn(|i| read(&fields["normal"][i]));
                Self::HalfPlane(normal, read(&fields["offset"]))
            }
        }
    }

    /// Positive outside. For an ellipse it is the squared gauge minus 1.
    fn excess(&self, point: &Point) -> Real {
        match self {
            Self::Ellipse(ellipse) => {
                let offset = from_fn(|i| &point[i] - &ellipse.center[i]);
                let image = from_fn(|k| dot(&ellipse.inverse[k], &offset));
                dot(&image, &image) - real(1.0)
            }
            Self::HalfPlane(normal, offset) => dot(normal, point) - offset,
        }
    }

    fn point_of_outline(&self) -> Point {
        match self {
            Self::Ellipse(ellipse) => ellipse.point(&[1.0, 0.0].map(real)),
            Self::HalfPlane(normal, offset) => {
                from_fn(|i| &normal[i] * offset / dot(normal, normal))
            }
        }
    }

    fn crossings(&self, other: &Self) -> Vec<Point> {
        match (self, other) {
            (Self::Ellipse(ellipse), other) | (other, Self::Ellipse(ellipse)) => {
                ellipse.zeros(&ellipse.along_outline(other))
            }
            (Self::HalfPlane(a, p), Self::HalfPlane(b, q)) => {
                let determinant = cross(a, b);
                if determinant == real(0.0) {
                    return Vec::new();
                }
                vec![[p * &b[1] - q * &a[1], q * &a[0] - p * &b[0]].map(|it| it / &determinant)]
            }
        }
    }
}

/// The intersection of some inputs, less a number of outliers among the ellipses.
pub struct PreciseRegion {
    shapes: Vec<Shape>,
    /// For each shape, how many outliers it takes to leave it out: one for each copy of an ellipse.
    costs: Vec<usize>,
    outliers: usize,
    /// Points of its boundary, among which are all its corners. Each comes with the indices of the
    /// outlines that it is on.
    points: Vec<(Point, [usize; 2])>,
}

impl PreciseRegion {
    pub fn new(inputs: &[Input]) -> Self {
        Self::relaxed(inputs, 0)
    }

    pub fn relaxed(inputs: &[Input], outliers: usize) -> Self {
        let distinct = (0..inputs.len()).filter(|&k| !inputs[..k].contains(&inputs[k]));
        let cost = |k: usize| match inputs[k] {
            Input::Ellipse(_) => inputs.iter().filter(|&it| *it == inputs[k]).count(),
            Input::HalfPlane(_) => outliers + 1,
        };
        let (shapes, costs): (Vec<Shape>, _) =
            distinct.map(|k| (Shape::new(&inputs[k]), cost(k))).unzip();
        let mut points = Vec::new();
        for (k, shape) in shapes.iter().enumerate() {
            points.push((shape.point_of_outline(), [k, k]));
            for (j, other) in shapes[..k].iter().enumerate() {
                points.extend(shape.crossings(other).into_iter().map(|it| (it, [j, k])));
            }
        }
        let mut region = Self {
            shapes,
            costs,
            outliers,
            points: Vec::new(),
        };
        points.retain(|(point, owners)| region.others_hold(owners, point));
        region.points = points;
        region
    }

    pub fn is_empty(&self) -> bool {
        self.points.is_empty()
    }

    /// The greatest squared gauge of `bound` in the region, minus 1. It is positive if the bound
    /// misses a part of the region.
    pub fn excess_over(&self, bound: &Ellipse) -> f64 {
        let bound = Shape::new(&(*bound).into());
        let mut points: Vec<Point> = self.points.iter().map(|it| it.0.clone()).collect();
        for (k, shape) in self.shapes.iter().enumerate() {
            if let Shape::Ellipse(ellipse) = shape
                && self.points.iter().any(|(_, owners)| owners.contains(&k))
            {
                let extrema = ellipse.zeros(&ellipse.along_outline(&bound).derivative());
                let is_in_region = |point: &Point| self.others_hold(&[k], point);
                points.extend(extrema.into_iter().filter(is_in_region));
            }
        }
        let excess = |point: &Point| bound.excess(point).to_f64().value();
        points.iter().map(excess).fold(-1.0, f64::max)
    }

    /// Whether all but the outliers hold a point that is on the outlines of `owners`.
    fn others_hold(&self, owners: &[usize], point: &Point) -> bool {
        let (zero, mut cost) = (real(0.0), 0);
        (0..self.shapes.len()).all(|k| {
            if !owners.contains(&k) && self.shapes[k].excess(point) > zero {
                cost += self.costs[k];
            }
            cost <= self.outliers
        })
    }
}
