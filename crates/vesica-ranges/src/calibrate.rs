//! A margin from epochs whose truth is known, by split conformal prediction.

use vesica_scene::{Error, bail};

use crate::{Epoch, log::check_height};

/// The margin with which a further epoch like these holds its truth with at least this probability.
/// It is negative if even that many epochs have only ranges that are too long.
///
/// Each epoch needs the margin of its largest shortfall. A further epoch is as likely to take any one
/// rank among n such epochs as any other, so the k-th smallest serves it with a probability of
/// k / (n + 1) or more.
///
/// # Errors
/// If an argument is out of range, or too few epochs have both a truth and a range.
pub fn calibrate(epochs: &[Epoch], confidence: f64, height: Option<f64>) -> Result<f64, Error> {
    /// A product that is a whole number must not be rounded up past it.
    const ROUNDING: f64 = 1.0 - 4.0 * f64::EPSILON;

    if !(confidence > 0.0 && confidence < 1.0) {
        bail!("confidence must be above 0 and below 1, such as 0.95, but is {confidence}");
    }
    check_height(height)?;
    let mut needed = Vec::new();
    for (index, epoch) in epochs.iter().enumerate() {
        (epoch.check()).map_err(|error| error.at(format_args!("epochs[{index}]")))?;
        if let Some(truth) = epoch.truth {
            let shortfalls = epoch.measured().map(|it| it.shortfall(truth, height));
            needed.extend(shortfalls.reduce(f64::max));
        }
    }
    let count = needed.len();
    let rank = (confidence * ROUNDING * (count + 1) as f64).ceil() as usize;
    if rank > count {
        let share = confidence * ROUNDING;
        let fewest = (share / (1.0 - share)).ceil();
        bail!(
            "a confidence of {confidence} needs at least {fewest} epochs with a true position, but there are {count}"
        );
    }
    Ok(*needed.select_nth_unstable_by(rank - 1, f64::total_cmp).1)
}
