//! Fusing two estimates: four rules on one pair, and their record over many samples.

mod draw;
mod words;

use vesica::{DVec2, Ellipse, Method, covariance_intersection};
use vesica_figure::{Drawing, Pane, Theme};
use vesica_scene::Scene;

use super::{Demo, Handle, Moment, Spec};
use crate::{
    picture::area::Area,
    report::{Chart, LAYERS, Report, Series, labelled, or_dash, percent, three_digits},
    script::{Edit, Parameter, SEED, Script, Settings},
    simulation::{
        CONFIDENCE,
        fusion::{Model, RULES, Trial},
    },
};
use words::{caption, notice};

const SAMPLES: u32 = 1000;
/// The chart has a value for every so many samples.
const CHART_STRIDE: usize = 20;
const TITLES: [&str; RULES] = [
    "Kalman",
    "Covariance intersection",
    "S-procedure",
    "Optimal",
];
const NAMES: [&str; 2] = ["A", "B"];
const CENTERS: [DVec2; 2] = [DVec2::new(-0.7, 0.6), DVec2::new(0.8, -0.5)];
/// The least and the most radius of an estimate.
const RADII: [f64; 2] = [0.3, 4.0];
const NEAR_ORIGIN: [DVec2; 2] = [DVec2::splat(-RADII[1]), DVec2::splat(RADII[1])];

static CORRELATION: Parameter = Parameter::slider(
    "correlation",
    "Correlation of the errors",
    &[-1., -0.8, -0.6, -0.4, -0.2, 0., 0.2, 0.4, 0.6, 0.8, 1.],
    Model::DEFAULT.correlation,
    "",
);
static WEIGHT: Parameter = Parameter::slider(
    "weight",
    "Covariance intersection’s weight on A",
    &[
        0., 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8,
        0.85, 0.9, 0.95, 1.,
    ],
    Model::DEFAULT.weight,
    "",
);
static CENTER: Parameter = Parameter::points("center", "Centre of estimate", 2, NEAR_ORIGIN);
/// From an estimate's centre to the end of its first axis.
static AXIS: Parameter = Parameter::points("axis", "Axis of estimate", 2, NEAR_ORIGIN);
/// A vector whose length is an estimate's second radius. Its direction is ignored.
static WIDTH: Parameter = Parameter::points("width", "Width of estimate", 2, NEAR_ORIGIN);

pub static SPEC: Spec = Spec {
    name: "fusion",
    title: "Fusing estimates",
    introduction: "A and B are 95% ellipses for one point, and no rule is told how their errors are \
        correlated. Each sample draws a new pair of these shapes. Its dot shows where the truth fell \
        in a rule’s ellipse, drawn as a disc of that rule’s mean area.",
    hint: "Drag the estimates and their handles. Only their shapes affect the samples.",
    parameters: &[&CORRELATION, &WEIGHT, &SEED, &CENTER, &AXIS, &WIDTH],
    actions: &["Best weight"],
    step_name: "Sample",
    steps: SAMPLES,
    opening_step: SAMPLES,
    phases: &[],
    plays_phases: false,
    seconds: 0.02,
    create: |script| Box::new(FusionDemo::new(model(script.at(0)))),
};

struct FusionDemo {
    model: Model,
    /// By the number of samples, from none on.
    trials: Vec<Trial>,
}

fn model(settings: Settings) -> Model {
    let radius = |vector: DVec2| vector.length().clamp(RADII[0], RADII[1]);
    let shape = |index: usize| {
        let (radii, angle) = Model::DEFAULT.shapes[index];
        let axis = settings.point(&AXIS, index);
        let width = settings.point(&WIDTH, index).map_or(radii.y, radius);
        let radii = DVec2::new(axis.map_or(radii.x, radius), width);
        (radii, axis.map_or(angle, |it| it.y.atan2(it.x)))
    };
    Model {
        seed: settings.seed(),
        shapes: [0, 1].map(shape),
        correlation: settings.number(&CORRELATION),
        weight: settings.number(&WEIGHT),
    }
}

impl FusionDemo {
    fn new(model: Model) -> Self {
        let mut trials = Vec::with_capacity(SAMPLES as usize + 1);
        trials.push(Trial::default());
        Self { model, trials }
    }

    /// The pair that the reader arranges.
    fn estimates(&self, moment: &Moment) -> [Ellipse; 2] {
        let center = |index: usize| {
            moment
                .settings
                .point(&CENTER, index)
                .unwrap_or(CENTERS[index])
        };
        self.model.estimates([0, 1].map(center))
    }
}

impl Demo for FusionDemo {
    fn invalidate(&mut self, script: &Script, _: u32) {
        let model = model(script.at(0));
        if model != self.model {
            self.model = model;
            self.trials.truncate(1);
        }
    }

    fn run_to(&mut self, _: &Script, step: u32, work: usize) -> u32 {
        let first = self.trials.len();
        for index in (first..=step as usize).take(work / 2) {
            self.trials.push(self.trials[index - 1].next(&self.model));
        }
        step.min(self.trials.len() as u32 - 1)
    }

    fn maps(&self, _: &Moment, area: Area) -> Vec<Pane> {
        vec![draw::panes(area).0]
    }

    fn handles(&self, moment: &Moment) -> Vec<Handle> {
        let of_estimate = |(index, ellipse): (usize, Ellipse)| {
            let on_outline = |parameter, end| Handle {
                origin: ellipse.center(),
                ..Handle::new(parameter, index, ellipse.from_disc(end))
            };
            let center = Handle {
                body: Some(ellipse),
                ..Handle::new(&CENTER, index, ellipse.center())
            };
            [
                center,
                on_outline(&AXIS, DVec2::X),
                on_outline(&WIDTH, DVec2::Y),
            ]
        };
        let estimates = self.estimates(moment).into_iter().enumerate();
        estimates.flat_map(of_estimate).collect()
    }

    fn act(&self, _: usize, moment: &Moment) -> Option<Edit> {
        let weight = covariance_intersection(&self.estimates(moment))
            .ok()?
            .weights[0];
        Some(Edit::number(&WEIGHT, (weight * 100.0).round() / 100.0))
    }

    fn draw(&self, moment: &Moment, drawing: &mut Drawing) {
        self.draw_panes(moment, drawing);
    }

    fn report(&self, moment: &Moment, theme: &Theme) -> Report {
        let mut steps: Vec<_> = (0..moment.step).step_by(CHART_STRIDE).skip(1).collect();
        steps.extend((moment.step > 0).then_some(moment.step));
        let tallies = &self.trials[moment.step as usize].tallies;
        let series = |rule: usize| {
            let tally = |step: u32| self.trials[step as usize].tallies[rule];
            let cells = vec![
                or_dash(tally(moment.step).mean_area(), three_digits),
                or_dash(tally(moment.step).coverage(), percent),
            ];
            let shares = steps.iter().filter_map(|&step| tally(step).coverage());
            let values = shares.map(|it| it * 100.0).collect();
            Series::new(
                TITLES[rule],
                (draw::lines(theme)[rule], theme),
                cells,
                values,
            )
        };
        Report {
            caption: caption(tallies),
            notice: notice(tallies),
            columns: vec!["Rule", "Mean area", "Held"],
            series: (0..RULES).map(series).collect(),
            chart: Chart {
                title: "Truth held, by number of samples",
                steps,
                span: [0, SAMPLES],
                range: [70.0, 100.0],
                percent: true,
            },
        }
    }

    fn scene(&self, moment: &Moment) -> Scene {
        let estimates = self.estimates(moment).into_iter().zip(NAMES);
        Scene {
            ellipses: estimates.map(|(it, name)| labelled(it, name)).collect(),
            method: Method::Optimal,
            layers: LAYERS,
            confidence: Some(CONFIDENCE),
            caption: "Two estimates of one point, as 95% ellipses.".to_owned(),
            ..Scene::default()
        }
    }
}
