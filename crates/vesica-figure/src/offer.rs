//! A change to the number of outliers that the figure suggests, with its reason and its cost.

use serde::Serialize;
use vesica::MAX_RELAXED_INPUTS;

use crate::state::State;

/// An offer names at most this many suspects.
const MAX_NAMED: usize = 4;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Offer {
    /// The number for [`Command::ChooseOutliers`](crate::Command::ChooseOutliers).
    pub outliers: u32,
    /// The suspects, and what accepting costs. It is empty where the summary gives the reason.
    pub text: String,
    /// The words on its button.
    pub label: String,
}

impl Offer {
    /// The fewest outliers if the region is empty, and none if the lesson, the method or the
    /// number of inputs needs that.
    pub(crate) fn new(state: &State) -> Option<Self> {
        let (scene, words) = (state.scene, state.words);
        let needs_none = scene.step.is_some()
            || !scene.method.takes_outliers()
            || state.inputs.count() > MAX_RELAXED_INPUTS;
        if scene.allowed_outliers() > 0 && needs_none {
            return Some(Self {
                outliers: 0,
                text: String::new(),
                label: words.get("offer.allow-none").to_owned(),
            });
        }
        let fewest = (state.analysis.fewest_outliers()).filter(|_| scene.step.is_none())?;
        let suspects = state.suspects();
        let mut names = Vec::from_iter(suspects.iter().take(MAX_NAMED).map(|&id| state.name(id)));
        if suspects.len() > MAX_NAMED {
            let rest = (suspects.len() - MAX_NAMED).to_string();
            names.push(words.say("offer.more", &[("count", &rest)]));
        }
        let count = fewest.count.to_string();
        let values = [("names", &*words.list(&names)), ("count", &count)];
        Some(Self {
            outliers: fewest.count as u32,
            text: words.say("offer.suspects", &values),
            label: words.say("offer.allow", &values),
        })
    }
}
