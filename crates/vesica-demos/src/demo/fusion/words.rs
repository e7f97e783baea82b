//! The sentences about the samples. Whatever they say of the results comes from the tallies.

use crate::{
    report::{or_dash, percent},
    simulation::{CONFIDENCE, Tally, fusion::RULES},
};

/// The least chance that each rule after Kalman's holds the truth. A bound holds it if both estimates do.
const PROMISES: [f64; RULES - 1] = [CONFIDENCE, BOTH, BOTH];
const BOTH: f64 = 2.0 * CONFIDENCE - 1.0;
/// A share within this many standard errors of a chance may differ from it by chance alone.
const STANDARD_ERRORS: f64 = 3.0;
/// With fewer samples, a standard error says too little about a share so near to 1.
const MIN_SAMPLES: u32 = 100;

pub fn caption(tallies: &[Tally; RULES]) -> String {
    let [kalman, intersection, _, optimal] = tallies.map(|it| or_dash(it.coverage(), percent));
    match tallies[0].trials {
        0 => "Four rules fuse the same two estimates. Play to test them on samples.".to_owned(),
        _ => format!(
            "Kalman held the truth in {kalman} of samples, covariance intersection in \
            {intersection}, and the optimum in {optimal}."
        ),
    }
}

/// What each rule promises, and how the samples so far compare with that.
pub fn notice([kalman, others @ ..]: &[Tally; RULES]) -> String {
    let is_short =
        |(tally, promise): (&Tally, f64)| tally.coverage().is_some_and(|it| it < promise);
    let shortfall = if others.iter().zip(PROMISES).any(is_short) {
        " A share below that is the luck of these samples."
    } else {
        ""
    };
    format!(
        "At any correlation, covariance intersection holds the truth with a chance of at least 95%, \
        and the two bounds at least 90%.{shortfall} Kalman’s 95% assumes no correlation{}.",
        kalman_record(kalman)
    )
}

fn kalman_record(tally: &Tally) -> &'static str {
    let margin =
        STANDARD_ERRORS * (CONFIDENCE * (1.0 - CONFIDENCE) / f64::from(tally.trials)).sqrt();
    match tally.coverage().filter(|_| tally.trials >= MIN_SAMPLES) {
        None => "",
        Some(share) if share < CONFIDENCE - margin => ", and here its ellipse is too small",
        Some(share) if share > CONFIDENCE + margin => {
            ", and here its ellipse is larger than it need be"
        }
        Some(_) => ", and these samples agree with 95%",
    }
}
