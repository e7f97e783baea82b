//! The q-relaxed intersection (Jaulin and Walter): the points in all but at most q of the ellipses.
//!
//! A point of an outline is in this set if at most q of the other ellipses reject it, and on its
//! boundary if exactly q do. So a sweep along each outline finds the set, in O(M² log M) in all.
//!
//! Each outline is swept twice. The first sweep grows the other inputs by more than rounding could
//! move them. What it keeps certainly includes the whole boundary, and it alone decides whether the
//! set is empty and what a bound must hold. The second takes the inputs as they are, and gives the
//! sides and the area.

mod arrangement;
mod isolated;
pub(crate) mod loops;
pub(crate) mod region;
mod screen;
mod sweep;

#[cfg(feature = "internal-serde")]
use serde::{Deserialize, Serialize};

use self::arrangement::{Arrangement, Fit};
use self::sweep::Sweep;
use crate::methods::optimal;
use crate::{
    Error, Input, Intersection, MAX_RELAXED_INPUTS, Method, Options, Outcome, RelaxedRegion,
    intersect_inputs,
};

/// Ellipses of which some may be wrong, and half-planes, which always hold.
///
/// ```
/// use vesica::{Ellipse, Input, Options, Outcome, Relaxation};
///
/// let disc = |x| Ellipse::from_degrees(x, 0.0, 1.0, 1.0, 0.0).map(Input::from);
/// let inputs = [disc(-0.5)?, disc(9.0)?, disc(0.5)?];
/// let relaxation = Relaxation::new(&inputs);
///
/// let fewest = relaxation.fewest_outliers()?.unwrap();
/// assert_eq!((fewest.count, fewest.suspects), (1, vec![1]));
/// let Outcome::Bounded(lens) = relaxation.bound(1, &Options::default())? else {
///     unreachable!();
/// };
/// assert!((lens.ellipse.area() - 1.360_349_523).abs() < 1e-8);
/// # Ok::<(), vesica::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Relaxation<'a> {
    inputs: &'a [Input],
    trusted: &'a [usize],
}

/// The points in all but some of the ellipses.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
pub enum RelaxedIntersection {
    /// With no outliers, what [`intersect_inputs`] gives. With outliers, a single point or nothing;
    /// no few inputs prove that, so there are no witnesses.
    Plain(Intersection),
    /// With outliers, any set of more than one point.
    Relaxed(RelaxedRegion),
}

/// The fewest ellipses that must be dropped for the other inputs to share a point.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "internal-serde", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct FewestOutliers {
    /// How many. It is 0 if the inputs already share a point.
    pub count: usize,
    /// The ascending indices of the ellipses that at least one such choice drops.
    pub suspects: Vec<usize>,
}

impl<'a> Relaxation<'a> {
    /// Any of the ellipses may be an outlier.
    pub fn new(inputs: &'a [Input]) -> Self {
        let trusted = &[];
        Self { inputs, trusted }
    }

    /// The ellipses with these indices always hold, as a half-plane does. A filter's prediction is
    /// such an ellipse.
    pub fn trusting(self, trusted: &'a [usize]) -> Self {
        Self { trusted, ..self }
    }

    /// The points in all but at most `outliers` of the ellipses. With 0 that is their intersection,
    /// and with one less than their number it is their union.
    ///
    /// # Errors
    /// If [`intersect_inputs`] refuses the list. With outliers, also if there are more than
    /// [`MAX_RELAXED_INPUTS`] inputs, or if every ellipse that may be wrong would be an outlier.
    pub fn intersect(&self, outliers: usize) -> Result<RelaxedIntersection, Error> {
        if outliers == 0 {
            return intersect_inputs(self.inputs).map(RelaxedIntersection::Plain);
        }
        Ok(region::assemble(
            self.arrangement_for(outliers)?,
            outliers as i32,
        ))
    }

    /// An ellipse around all of [`Relaxation::intersect`].
    ///
    /// # Errors
    /// If that refuses the list, or an option is out of range. With outliers, also if the method does
    /// not [take them](crate::Method::takes_outliers).
    pub fn bound(&self, outliers: usize, options: &Options) -> Result<Outcome, Error> {
        match outliers {
            0 => options.check()?,
            _ => options.check_for_outliers()?,
        }
        if outliers > 0
            && options.method == Method::Optimal
            && let Some(hull) =
                region::hull_alone(&self.arrangement_for(outliers)?, outliers as i32)
        {
            return Ok(Outcome::Bounded(optimal::bound_hull(
                &hull,
                options.tolerance,
            )));
        }
        match self.intersect(outliers)? {
            RelaxedIntersection::Plain(intersection) => intersection.bound(options),
            RelaxedIntersection::Relaxed(region) => region.bound(options).map(Outcome::Bounded),
        }
    }

    /// The fewest outliers that leave a point, and which ellipses they may be. `None` if no number
    /// does, because no doubted ellipse has a point where all the other kinds of input hold.
    ///
    /// # Errors
    /// If [`intersect_inputs`] refuses the list, or if more than [`MAX_RELAXED_INPUTS`] inputs share
    /// no point.
    pub fn fewest_outliers(&self) -> Result<Option<FewestOutliers>, Error> {
        let Intersection::Empty { witnesses } = intersect_inputs(self.inputs)? else {
            return Ok(Some(FewestOutliers::default()));
        };
        let arrangement = self.arrangement()?;
        let mut count = arrangement.doubted() as i32 - 1;
        let mut is_suspect = Vec::new();
        let mut sweep = Sweep::new(&arrangement);
        for outline in 0..self.inputs.len() {
            if !sweep.move_to(outline, count) {
                continue;
            }
            sweep.count(Fit::Loose);
            let least = sweep.least();
            if least > count {
                continue;
            }
            if least < count || is_suspect.is_empty() {
                (count, is_suspect) = (least, vec![false; self.inputs.len()]);
            }
            sweep.mark_rejecters(count, &mut is_suspect);
        }
        if count == 0 && !is_suspect.is_empty() {
            // The gap is just wide enough to prove, and narrower than the sweep's margin.
            count = 1;
            for index in witnesses {
                is_suspect[index] = arrangement.is_doubted(index);
            }
        }
        let suspects = Vec::from_iter((0..is_suspect.len()).filter(|&index| is_suspect[index]));
        let count = count as usize;
        let is_found = !suspects.is_empty() && count < arrangement.doubted();
        Ok(is_found.then_some(FewestOutliers { count, suspects }))
    }

    fn arrangement_for(&self, outliers: usize) -> Result<Arrangement, Error> {
        let arrangement = self.arrangement()?;
        match arrangement.doubted() {
            ellipses if outliers >= ellipses => Err(Error::TooManyOutliers { outliers, ellipses }),
            _ => Ok(arrangement),
        }
    }

    fn arrangement(&self) -> Result<Arrangement, Error> {
        match self.inputs.len() {
            0 => Err(Error::NoEllipses),
            1..=MAX_RELAXED_INPUTS => Arrangement::new(self.inputs, self.trusted),
            count => Err(Error::TooManyToRelax(count)),
        }
    }
}
