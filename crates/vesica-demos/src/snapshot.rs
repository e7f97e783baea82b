//! The facts that go beside a demonstration's picture.

use serde::Serialize;

use crate::{
    report::Report,
    script::{Domain, Parameter, Settings},
};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct DemoSnapshot {
    pub name: &'static str,
    pub title: &'static str,
    pub introduction: &'static str,
    /// What can be dragged, or news of a limit that was reached.
    pub hint: &'static str,
    pub report: Report,
    pub controls: Vec<Control>,
    /// The labels of the buttons that change the run.
    pub actions: Vec<&'static str>,

    /// The step that is asked for. The picture is behind it while there is much to compute.
    pub step: u32,
    /// The last step on the scrubber.
    pub length: u32,
    /// The place of the picture in the run, such as "Round 3".
    pub position: String,
    pub at_start: bool,
    pub at_end: bool,
    pub playing: bool,
    /// It is playing or catching up, and so needs ticks.
    pub running: bool,
    /// It is running, or something is being dragged.
    pub busy: bool,
    /// The selected handle and where it is, for a screen reader; or empty.
    pub selection: String,
    /// The theme's, as `#rrggbb`.
    pub paper: String,
    pub ink: String,
}

/// A slider or a drop-down list.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Control {
    pub key: &'static str,
    pub label: &'static str,
    pub slider: bool,
    pub options: Vec<String>,
    /// The index of the present value's option, or of the nearest.
    pub chosen: usize,
    /// The present value, which a link may put between two options.
    pub value: String,
}

impl Control {
    pub(crate) fn new(parameter: &Parameter, settings: Settings) -> Option<Self> {
        let number = settings.number(parameter);
        let (options, chosen, value): (Vec<_>, _, _) = match parameter.domain {
            Domain::Slider { stops, unit, .. } => {
                let write = |number: f64| format!("{number}{unit}").replace('-', "−");
                let gaps = stops.windows(2);
                let nearest = gaps.filter(|it| it[0].midpoint(it[1]) < number).count();
                (
                    stops.iter().copied().map(write).collect(),
                    nearest,
                    write(number),
                )
            }
            Domain::Choice(_) | Domain::Method(_) => {
                let (options, index) = (parameter.options(), number as usize);
                let labels = options.iter().map(|it| it.1.to_owned());
                (labels.collect(), index, options[index].1.to_owned())
            }
            Domain::Whole { .. } | Domain::Points { .. } => return None,
        };
        Some(Self {
            key: parameter.key,
            label: parameter.label,
            slider: matches!(parameter.domain, Domain::Slider { .. }),
            options,
            chosen,
            value,
        })
    }
}

/// One of the demonstrations, for a menu.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
pub struct Listing {
    pub name: &'static str,
    pub title: &'static str,
}

pub fn listings() -> [Listing; 4] {
    crate::demo::ALL.map(|spec| Listing {
        name: spec.name,
        title: spec.title,
    })
}
