//! The ellipsoid method, by central and by deep cuts.

mod draw;

use vesica::{DVec2, Method};
use vesica_figure::{Drawing, Pane, Role, Theme, rounded};
use vesica_scene::{Object, Scene};

use super::{Demo, Handle, Moment, Spec};
use crate::{
    picture::{area::Area, geometry::surroundings},
    report::{Chart, LAYERS, Report, Series, labelled, or_dash, percent, view_of},
    script::{Domain, Parameter, Script, Settings},
    simulation::ellipsoid_method::{Cuts, Function, Iterate, Problem, run, textbook_ratio},
};

const STEPS: u32 = 30;
/// The first phase of a step.
const CUT: usize = 0;
/// In the order of the options of [`CUTS`].
const KINDS: [(Cuts, &str); 2] = [(Cuts::Central, "Central"), (Cuts::Deep, "Deep")];

static CUTS: Parameter = Parameter::new(
    "cuts",
    "Cuts",
    Domain::Choice(&[("central", "Central"), ("deep", "Deep")]),
);
static FUNCTION: Parameter = Parameter::new(
    "function",
    "Function",
    Domain::Choice(&[
        ("quadratic", "Quadratic"),
        ("polyhedral", "Piecewise linear"),
    ]),
);
static ELONGATION: Parameter = Parameter::slider(
    "elongation",
    "Elongation of the contours",
    &[1., 1.5, 2., 3., 5., 8.],
    Problem::DEFAULT.elongation,
    "",
);
static ANGLE: Parameter = Parameter::slider(
    "angle",
    "Their direction",
    &[
        0., 15., 30., 45., 60., 75., 90., 105., 120., 135., 150., 165., 180.,
    ],
    Problem::DEFAULT.angle,
    "°",
);
/// Its box lies within the first ellipse, as the method assumes.
static MINIMUM: Parameter = Parameter::points(
    "minimum",
    "Minimum",
    1,
    [DVec2::splat(-7.0), DVec2::splat(7.0)],
);

pub static SPEC: Spec = Spec {
    name: "ellipsoid-method",
    title: "Ellipsoid method",
    introduction: "An ellipse holds the minimum (◆) of a convex function. The slope at its centre \
        rules out one side, and the least ellipse around the rest takes its place. A deep cut also \
        rules out what cannot beat the best value so far.",
    hint: "Drag the minimum.",
    parameters: &[&CUTS, &FUNCTION, &ELONGATION, &ANGLE, &MINIMUM],
    actions: &[],
    step_name: "Cut",
    steps: STEPS,
    opening_step: 8,
    phases: &["cut", "bound"],
    plays_phases: true,
    seconds: 0.8,
    create: |script| Box::new(EllipsoidDemo::new(script.at(0))),
};

struct EllipsoidDemo {
    problem: Problem,
    /// All the iterates, for each of [`KINDS`].
    runs: [Vec<Iterate>; 2],
    /// The index of the run on show.
    kind: usize,
}

impl EllipsoidDemo {
    fn new(settings: Settings) -> Self {
        let problem = Problem {
            function: [Function::Quadratic, Function::Polyhedral][settings.index(&FUNCTION)],
            minimum: settings
                .point(&MINIMUM, 0)
                .unwrap_or(Problem::DEFAULT.minimum),
            elongation: settings.number(&ELONGATION),
            angle: settings.number(&ANGLE),
        };
        Self {
            runs: KINDS.map(|(cuts, _)| run(&problem, cuts).take(STEPS as usize + 1).collect()),
            kind: settings.index(&CUTS),
            problem,
        }
    }

    /// The iterate of the run on show, this many steps before `step`, or else the first.
    fn before(&self, step: u32, steps: u32) -> &Iterate {
        &self.runs[self.kind][step.saturating_sub(steps) as usize]
    }

    /// The depth of a run's cut, the share of the area that was kept, and what the formula gives.
    fn outcome(&self, kind: usize, step: u32) -> Option<[f64; 3]> {
        let (run, step) = (&self.runs[kind], step as usize);
        let depth = run[step].cut?.depth;
        let kept = run[step].ellipse.area() / run[step - 1].ellipse.area();
        Some([depth, kept, textbook_ratio(depth)])
    }

    fn caption(&self, moment: &Moment) -> String {
        match self.outcome(self.kind, moment.step) {
            None if moment.step == 0 => "The minimum is somewhere in this disc.".to_owned(),
            None => "The centre is the minimum, so there is nothing left to cut.".to_owned(),
            Some([0.0, ..]) if moment.phase == CUT => {
                "Cut: the function only rises on one side of the centre, so the minimum is on the other."
                    .to_owned()
            }
            Some([depth, ..]) if moment.phase == CUT => format!(
                "Cut: the function had a smaller value at an earlier centre, so the cut goes past this one, to depth {}.", rounded(depth, 2)
            ),
            Some([_, kept, formula]) => format!(
                "Bound: the least ellipse around what is left keeps {} of the area. The formula gives {}.",
                percent(kept),
                percent(formula)
            ),
        }
    }
}

impl Demo for EllipsoidDemo {
    fn invalidate(&mut self, script: &Script, _: u32) {
        *self = Self::new(script.at(0));
    }

    fn run_to(&mut self, _: &Script, step: u32, _: usize) -> u32 {
        step
    }

    fn maps(&self, _: &Moment, area: Area) -> Vec<Pane> {
        vec![draw::panes(area).0]
    }

    fn handles(&self, _: &Moment) -> Vec<Handle> {
        vec![Handle::new(&MINIMUM, 0, self.problem.minimum)]
    }

    fn draw(&self, moment: &Moment, drawing: &mut Drawing) {
        self.draw_panes(moment, drawing);
    }

    fn report(&self, moment: &Moment, theme: &Theme) -> Report {
        let series = |kind: usize| {
            let outcome = self.outcome(kind, moment.step);
            let cell = |index: usize| or_dash(outcome.map(|it| it[index]), |it| format!("{it:.4}"));
            let line = if kind == self.kind {
                Role::Bound
            } else {
                Role::Dashed
            };
            let iterates = self.runs[kind][..=moment.step as usize].iter();
            let areas = iterates.map(|it| it.ellipse.area()).collect();
            Series::new(
                KINDS[kind].1,
                (line, theme),
                (0..3).map(cell).collect(),
                areas,
            )
        };
        let first = self.runs[0][0].ellipse.area();
        Report {
            caption: self.caption(moment),
            notice: "Whatever the function, a central cut keeps 77% of the area, and a deep cut \
                keeps no more."
                .to_owned(),
            columns: vec!["Cut", "Depth", "Kept", "Formula"],
            series: vec![series(0), series(1)],
            chart: Chart {
                title: "Area, by cut",
                steps: (0..=moment.step).collect(),
                span: [0, STEPS],
                range: [first * textbook_ratio(0.0).powi(STEPS as i32), first],
                percent: false,
            },
        }
    }

    fn scene(&self, moment: &Moment) -> Scene {
        let (ellipse, cut) = (
            self.before(moment.step, 1).ellipse,
            self.before(moment.step, 0).cut,
        );
        Scene {
            ellipses: vec![labelled(ellipse, "before the cut")],
            cuts: cut.iter().flat_map(|it| Object::wall(it.kept)).collect(),
            method: Method::Optimal,
            layers: LAYERS,
            view: view_of(surroundings(&ellipse, 1.5)),
            points: Vec::from_iter(Object::point(self.problem.minimum, "minimum")),
            caption: format!("The ellipsoid method at cut {}.", moment.step),
            ..Scene::default()
        }
    }
}
