//! The sentences about a run. Whatever they say of its results comes from its tallies.

use vesica_figure::rounded;

use super::{INTERSECT, PREDICT};
use crate::{
    demo::Moment,
    simulation::tracking::{Frame, Noise, Update},
};

pub fn caption(frame: &Frame, moment: &Moment) -> String {
    let (filter, [own, _, kalman]) = (frame.filters[0], frame.tallies);
    let sentence = match (moment.phase, filter.update) {
        _ if frame.step == 0 => "At the start, the robot is known to be in this disc.",
        (PREDICT, _) => {
            "Predict: move the last bound by the command, and widen it by the most that the wheels can slip."
        }
        (INTERSECT, Update::Consistent) => {
            "Intersect: keep the part of the prediction that is within every range and inside the room."
        }
        (INTERSECT, _) => {
            "Intersect: nothing is left. That proves that some error has passed its bound."
        }
        (_, Update::Restarted) => {
            "The ranges miss the prediction, so some error passed its bound. The filter starts again from the ranges alone."
        }
        (_, Update::Skipped) => {
            "The ranges contradict each other, so one is too short. The filter skips them, and keeps its prediction."
        }
        _ if !filter.bound.contains(frame.robot) => {
            "The robot is outside the bound: an error passed its limit, and no range has shown that yet."
        }
        _ => {
            return format!(
                "The bound has lost the robot in {} of {} steps, and the Kalman filter’s 95% ellipse in {}.",
                own.misses, own.trials, kalman.misses
            );
        }
    };
    sentence.to_owned()
}

/// What the noise means for a Kalman filter, and how that filter has done beside the bound.
pub fn notice(noise: Noise, frame: &Frame) -> String {
    let expectation = match noise {
        Noise::Walls => {
            "The Kalman filter counts on errors averaging out, and those behind a wall do not. The \
            bound needs only that no range is too short."
        }
        Noise::Uniform => "These errors do average out, as a Kalman filter expects.",
        Noise::Gaussian => {
            "This is the noise that a Kalman filter is made for, while the bound must add three \
            standard deviations to every range, and can now miss the robot."
        }
    };
    let [bound, _, kalman] = frame.tallies;
    let Some((bound_area, kalman_area)) = bound.mean_area().zip(kalman.mean_area()) else {
        return expectation.to_owned();
    };
    let size = match rounded(kalman_area / bound_area, 2).as_str() {
        "1" => "about the bound’s mean area".to_owned(),
        ratio => format!("{ratio} times the bound’s mean area"),
    };
    let record = match kalman.misses {
        0 => "has never lost the robot".to_owned(),
        misses => {
            let percent = 100.0 * f64::from(misses) / f64::from(kalman.trials);
            format!("has lost the robot in {}% of steps", rounded(percent, 2))
        }
    };
    format!("{expectation} So far Kalman’s ellipse has {size}, and {record}.")
}
