//! One step of a set-membership filter: predict, intersect, bound.

use vesica::{DMat2, DVec2, Ellipse, Error, HalfPlane, Input, Method, Outcome, Relaxation};

/// Where something in `bound` can be after a move that is within `reach` of `command`.
///
/// # Errors
/// If the result is past the limits of an ellipse.
pub fn predict(bound: &Ellipse, command: DVec2, reach: f64) -> Result<Ellipse, Error> {
    let moved = bound.transform(DMat2::IDENTITY, command)?;
    if reach == 0.0 {
        return Ok(moved);
    }
    moved.sum(&crate::disc(DVec2::ZERO, reach)?)
}

/// How many of a step's discs may miss the truth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outliers {
    AtMost(usize),
    /// As few as leave a region.
    Fewest,
}

/// What a step made of its measurements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Update {
    /// They met the prediction, if there was one.
    Consistent,
    /// They missed it, so some error has passed its bound. The filter started again from them alone.
    Restarted,
    /// They contradicted each other.
    Skipped,
}

/// All that one step learns.
#[derive(Clone, Copy)]
pub struct Measurements<'a> {
    pub discs: &'a [Ellipse],
    /// These always hold.
    pub walls: &'a [HalfPlane],
    pub outliers: Outliers,
    pub method: Method,
}

pub struct Estimate {
    /// `None` if there is no prediction and every disc may be wrong, so that nothing is known.
    pub outcome: Option<Outcome>,
    pub update: Update,
    /// How many discs the outcome allows to be wrong.
    pub outliers: usize,
}

impl Measurements<'_> {
    /// Bounds what the measurements share with the prediction, or else what they share themselves.
    ///
    /// # Errors
    /// If there are too many discs, or the method allows no outliers.
    pub fn update(&self, prediction: Option<Ellipse>) -> Result<Estimate, Error> {
        let estimate = self.solve(prediction, Update::Consistent)?;
        match estimate.update {
            Update::Skipped if prediction.is_some() => self.solve(None, Update::Restarted),
            _ => Ok(estimate),
        }
    }

    /// The discs that some smallest choice of outliers drops, in ascending order.
    ///
    /// # Errors
    /// If there are too many discs.
    pub fn suspects(&self, prediction: Option<Ellipse>) -> Result<Vec<usize>, Error> {
        let inputs = self.inputs(prediction);
        let fewest = relaxation(&inputs, prediction).fewest_outliers()?;
        let suspects = fewest.unwrap_or_default().suspects.into_iter();
        let first_disc = usize::from(prediction.is_some());
        Ok(suspects.map(|index| index - first_disc).collect())
    }

    /// The prediction, the discs, and the walls.
    fn inputs(&self, prediction: Option<Ellipse>) -> Vec<Input> {
        let ellipses = prediction.iter().chain(self.discs).copied();
        let walls = self.walls.iter().copied().map(Input::from);
        ellipses.map(Input::from).chain(walls).collect()
    }

    fn solve(&self, prediction: Option<Ellipse>, update: Update) -> Result<Estimate, Error> {
        let mut outliers = match self.outliers {
            Outliers::AtMost(most) => most.min(self.discs.len()),
            Outliers::Fewest => 0,
        };
        let options = self.method.into();
        if outliers == self.discs.len() {
            // No disc says anything, which leaves the prediction and the walls.
            let inputs = Self {
                discs: &[],
                ..*self
            }
            .inputs(prediction);
            let outcome = prediction.map(|_| Relaxation::new(&inputs).bound(0, &options));
            return Ok(Estimate::new(outcome.transpose()?, update, outliers));
        }
        let inputs = self.inputs(prediction);
        let relaxation = relaxation(&inputs, prediction);
        let mut outcome = relaxation.bound(outliers, &options)?;
        if matches!(
            (&outcome, self.outliers),
            (Outcome::Empty { .. }, Outliers::Fewest)
        ) && let Some(fewest) = relaxation.fewest_outliers()?
        {
            outliers = fewest.count;
            outcome = relaxation.bound(outliers, &options)?;
        }
        Ok(Estimate::new(Some(outcome), update, outliers))
    }
}

impl Estimate {
    /// It has this `update` unless the outcome is empty.
    fn new(outcome: Option<Outcome>, update: Update, outliers: usize) -> Self {
        let is_empty = matches!(outcome, Some(Outcome::Empty { .. }));
        Self {
            outcome,
            update: if is_empty { Update::Skipped } else { update },
            outliers,
        }
    }
}

/// The prediction, which is the first input if there is one, is never an outlier.
fn relaxation(inputs: &[Input], prediction: Option<Ellipse>) -> Relaxation<'_> {
    Relaxation::new(inputs).trusting(if prediction.is_some() { &[0] } else { &[] })
}
