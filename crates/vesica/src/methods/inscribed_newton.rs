//! Finishes the largest inscribed ellipse with Newton steps, once the sides that it touches are known.
//!
//! Cutting planes find its area to a tolerance, but its centre and radii only to the square root of
//! that. A Newton step squares the error in all of them. The caller checks the result against every
//! side, so a failure here costs only time.
//!
//! A step maps the ellipse's own unit disc by `u ↦ u + S u + d`, with `S` symmetric. To second order,
//! the logarithm of the area grows by `tr S − ‖S‖² / 2`. Take a side of curvature κ that is nearest at
//! `u`, and let `m = u⊥ · S u` and `b = m + u⊥ · d`. The ellipse moves toward that side by
//! `u · (S u + d) + κ b² / 2 + (m + κ b)² / 2(1 − κ)`. The step solves this quadratic program by the
//! method of multipliers.

use std::array::from_fn;
use std::f64::consts::SQRT_2;

use arrayvec::ArrayVec;
use glam::{DAffine2, DVec2};

use crate::shapes::extrema::SquaredNorm;
use crate::solver::active_set::RANK;
use crate::solver::newton::{Column, newton_step};

/// The two diagonal entries of `S`, its other entry, and the coordinates of `d`.
const UNKNOWNS: usize = 5;
/// The Hessian is a sum of squares: three for the area, and three for each contact.
const ROWS: usize = 3 + 3 * RANK;
/// The weight of a squared gap at a contact. A step leaves a gap of about its reciprocal times the
/// change in the contact's multiplier.
const PENALTY: f64 = 1e8;
const MAX_STEPS: usize = 8;

/// Where the ellipse touches a side.
struct Tangency<'a> {
    /// The map that takes the side's input to the unit disc.
    to_disc: &'a DAffine2,
    /// The point, on the ellipse's unit circle.
    at: DVec2,
    multiplier: f64,
}

impl Tangency<'_> {
    /// Moves to the nearest point at which `shape` is locally closest to leaving the side.
    fn follow(&mut self, shape: &DAffine2) -> Option<()> {
        let maxima = SquaredNorm::new(&(*self.to_disc * *shape)).maxima();
        self.at = maxima.reduce(|a, b| if (a - b).dot(self.at) < 0.0 { b } else { a })?;
        Some(())
    }
}

/// The largest ellipse that touches these sides near these points of `shape`'s unit circle, with an
/// error of about `tolerance`. `None` if they are the wrong sides, or `shape` is too far from it.
pub(super) fn refine<'a>(
    mut shape: DAffine2,
    near: impl Iterator<Item = (&'a DAffine2, DVec2)>,
    tolerance: f64,
) -> Option<DAffine2> {
    let mut contacts = ArrayVec::<Tangency, RANK>::new();
    for (to_disc, at) in near {
        // At the optimum the multipliers sum to 2, and there are two to five of them.
        let multiplier = 0.5;
        let mut contact = Tangency {
            to_disc,
            at,
            multiplier,
        };
        contact.follow(&shape)?;
        if contacts.iter().all(|known| known.at != contact.at) {
            contacts.try_push(contact).ok()?;
        }
    }
    for _ in 0..MAX_STEPS {
        let step = newton(&shape, &mut contacts)?;
        let [xx, yy, xy, x, y] = step;
        shape *= DAffine2::from_cols_array(&[1.0 + xx, xy, xy, 1.0 + yy, x, y]);
        if dot(&step, &step) <= tolerance {
            return Some(shape);
        }
        for contact in &mut contacts {
            contact.follow(&shape)?;
        }
    }
    None
}

/// Finds one step, and updates the multipliers. `None` unless they all stay positive.
fn newton(shape: &DAffine2, contacts: &mut [Tangency]) -> Option<[f64; UNKNOWNS]> {
    let mut columns = [Column {
        descent: 0.0,
        factor: [0.0; ROWS],
    }; UNKNOWNS];
    (columns[0].descent, columns[1].descent) = (1.0, 1.0);
    (columns[0].factor[0], columns[1].factor[1]) = (1.0, 1.0);
    columns[2].factor[2] = SQRT_2;

    let mut constraints = ArrayVec::<([f64; UNKNOWNS], f64), RANK>::new();
    for (position, contact) in contacts.iter().enumerate() {
        let (map, u, weight) = (*contact.to_disc * *shape, contact.at, contact.multiplier);
        let image = map.transform_point2(u);
        let (gauge, outward) = (image.length(), image.normalize());
        let slope = outward.dot(map.matrix2 * u);
        let violation = (gauge - 1.0) / slope;
        let curvature = outward.perp_dot(map.matrix2 * u.perp()).powi(2) / (gauge * slope);

        // The gradient of `direction · (S u + d)`.
        let gradient = |v: DVec2| [v.x * u.x, v.y * u.y, v.x * u.y + v.y * u.x, v.x, v.y];
        let (radial, b) = (gradient(u), gradient(u.perp()));
        let m: [f64; UNKNOWNS] = from_fn(|k| if k < 3 { b[k] } else { 0.0 });
        for (k, column) in columns.iter_mut().enumerate() {
            column.descent -= (weight + PENALTY * violation) * radial[k];
            column.factor[3 + 3 * position..][..3].copy_from_slice(&[
                PENALTY.sqrt() * radial[k],
                (weight * curvature).sqrt() * b[k],
                (weight / (1.0 - curvature)).sqrt() * (m[k] + curvature * b[k]),
            ]);
        }
        constraints.push((radial, violation));
    }

    let (step, _) = newton_step(&columns);
    for (contact, (radial, violation)) in contacts.iter_mut().zip(&constraints) {
        let multiplier = contact.multiplier + PENALTY * (violation + dot(radial, &step));
        contact.multiplier = Some(multiplier).filter(|&it| it > 0.0)?;
    }
    Some(step)
}

fn dot(a: &[f64; UNKNOWNS], b: &[f64; UNKNOWNS]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}
