//! Tracking: two set-membership filters and a Kalman filter on one robot.

mod draw;
mod history;
mod words;

use vesica::{DVec2, Input, Method};
use vesica_figure::{Drawing, Pane, Theme};
use vesica_scene::{Object, Scene};

use super::{Demo, Handle, Moment, Spec};
use crate::{
    picture::{area::Area, geometry::surroundings},
    report::{Chart, LAYERS, Report, Series, labelled, or_dash, three_digits, title, view_of},
    script::{Domain, Edit, Parameter, SEED, Script, Settings},
    simulation::tracking::{BEACONS, Frame, Noise, Update, World},
};
use history::{History, WINDOW};
use words::{caption, notice};

const STEPS: u32 = 10_000;
/// The room at its largest.
const ROOM: [DVec2; 2] = [DVec2::ZERO, World::DEFAULT.corner];
/// How many seconds playing stays at an empty intersection, so that its caption can be read.
const READING_TIME: f64 = 3.0;
const KALMAN: &str = "Kalman, 95%";

// The phases of a step.
const PREDICT: usize = 0;
const INTERSECT: usize = 1;

static METHOD: Parameter = Parameter::new(
    "method",
    "Method",
    Domain::Method(World::DEFAULT.methods[0]),
);
static BESIDE: Parameter = Parameter::new(
    "beside",
    "Beside it",
    Domain::Method(World::DEFAULT.methods[1]),
);
/// In the order of [`Noise::ALL`].
static NOISE: Parameter = Parameter::new(
    "noise",
    "Ranges are",
    Domain::Choice(&[
        ("walls", "Long behind walls"),
        ("uniform", "Long at random"),
        ("gaussian", "Unbiased, Gaussian"),
    ]),
);
static DRIVER: Parameter = Parameter::new(
    "driver",
    "The robot",
    Domain::Choice(&[("route", "Drives itself"), ("reader", "Goes to your goal")]),
)
.timed();
static ERROR: Parameter = Parameter::slider(
    "error",
    "Range error",
    &[0.25, 0.5, 1., 1.5, 2., 3., 4.],
    World::DEFAULT.error,
    " m",
);
static DISTURBANCE: Parameter = Parameter::slider(
    "disturbance",
    "Wheel slip a step, at most",
    &[0.02, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4],
    World::DEFAULT.disturbance,
    " m",
);
static INFLATION: Parameter = Parameter::slider(
    "inflation",
    "Kalman’s range variance",
    &[1., 2., 5., 10., 20., 50., 100.],
    World::DEFAULT.inflation,
    " × the true one",
);
static GOAL: Parameter = Parameter::points("goal", "Goal", 1, ROOM).timed();
static ROBOT: Parameter = Parameter::points("robot", "Robot", 1, ROOM).timed();
static BEACON: Parameter = Parameter::points("beacon", "Beacon", BEACONS, ROOM).timed();
static WALL_END: Parameter = Parameter::points("wall", "Wall end", 4, ROOM).timed();
static CORNER: Parameter = Parameter::points(
    "corner",
    "Corner of the room",
    1,
    [DVec2::splat(8.0), ROOM[1]],
)
.timed();

pub static SPEC: Spec = Spec {
    name: "tracking",
    title: "Tracking",
    introduction: "A robot (◆) knows its commands, the outer walls, and its ranges to three beacons \
        (▲). Each step it predicts, intersects and bounds. A Kalman filter gets the same ranges, their \
        errors’ true mean, and the variance that you set.",
    hint: "Click the floor, or drag the goal, to steer. Drag the beacons, the walls or the robot itself.",
    parameters: &[
        &METHOD,
        &BESIDE,
        &NOISE,
        &DRIVER,
        &ERROR,
        &DISTURBANCE,
        &INFLATION,
        &SEED,
        &GOAL,
        &ROBOT,
        &BEACON,
        &WALL_END,
        &CORNER,
    ],
    actions: &["Push the robot"],
    step_name: "Step",
    steps: STEPS,
    opening_step: 70,
    phases: &["predict", "intersect", "bound"],
    plays_phases: false,
    seconds: 0.1,
    create: |_| Box::new(TrackingDemo(History::new(STEPS))),
};

struct TrackingDemo(History);

fn world(settings: Settings) -> World {
    let usual = World::DEFAULT;
    let corner = settings.point(&CORNER, 0).unwrap_or(usual.corner);
    let point = |parameter, index, usual| {
        settings
            .point(parameter, index)
            .unwrap_or(usual)
            .min(corner)
    };
    let wall_end =
        |wall: usize, end: usize| point(&WALL_END, 2 * wall + end, usual.walls[wall][end]);
    World {
        seed: settings.seed(),
        corner,
        beacons: std::array::from_fn(|index| point(&BEACON, index, usual.beacons[index])),
        walls: [0, 1].map(|wall| [wall_end(wall, 0), wall_end(wall, 1)]),
        goal: is_steered(settings).then(|| point(&GOAL, 0, corner * 0.65)),
        placed: settings.new_point(&ROBOT),
        noise: Noise::ALL[settings.index(&NOISE)],
        error: settings.number(&ERROR),
        disturbance: settings.number(&DISTURBANCE),
        inflation: settings.number(&INFLATION),
        methods: [&METHOD, &BESIDE].map(|it| settings.method(it)),
    }
}

fn is_steered(settings: Settings) -> bool {
    settings.index(&DRIVER) == 1
}

fn titles([first, second]: [Method; 2]) -> [&'static str; 3] {
    [title(first), title(second), KALMAN]
}

impl Demo for TrackingDemo {
    fn invalidate(&mut self, _: &Script, step: u32) {
        self.0.forget_from(step);
    }

    fn run_to(&mut self, script: &Script, step: u32, work: usize) -> u32 {
        self.0
            .run_to(step, work / 2, &|step| world(script.at(step)))
    }

    fn delay(&self, _: &Moment) -> f64 {
        let [before, now] = [self.0.previous(), self.0.latest()].map(|it| it.filters[0].update);
        f64::from(now != Update::Consistent && before == Update::Consistent) * READING_TIME
    }

    fn maps(&self, _: &Moment, area: Area) -> Vec<Pane> {
        vec![draw::map(area)]
    }

    fn handles(&self, moment: &Moment) -> Vec<Handle> {
        let world = world(moment.settings);
        let all = |parameter, points: &[DVec2]| {
            let points = points.iter().enumerate();
            Vec::from_iter(points.map(|(index, &at)| Handle::new(parameter, index, at)))
        };
        [
            all(&GOAL, &[world.goal_at(moment.step)]),
            all(&ROBOT, &[self.0.latest().robot]),
            all(&BEACON, &world.beacons),
            all(&WALL_END, world.walls.as_flattened()),
            all(&CORNER, &[world.corner]),
        ]
        .concat()
    }

    fn click(&self, point: DVec2) -> Option<Edit> {
        Some(Edit::point(&GOAL, 0, point))
    }

    /// Toward the farthest beacon, and so far that its range falls short of the prediction.
    fn act(&self, _: usize, moment: &Moment) -> Option<Edit> {
        let (world, Frame { robot, filters, .. }) = (world(moment.settings), *self.0.latest());
        let push = 2.0 * (filters[0].prediction.radii().max_element() + world.error);
        let ways = world.beacons.map(|it| it - robot);
        let way = ways
            .into_iter()
            .max_by(|a, b| a.length().total_cmp(&b.length()))?;
        Some(Edit::point(&ROBOT, 0, robot + way.clamp_length_max(push)))
    }

    /// Moving the goal takes over the steering.
    fn follow_up(&self, script: &mut Script, step: u32, edit: &Edit) {
        if edit.parameter.is(&GOAL) && !is_steered(script.at(step)) {
            // If the script is full, the next move of the goal starts a new run, and comes here again.
            let _ = script.insert(step, Edit::number(&DRIVER, 1.0));
        }
    }

    /// A robot that is steered stays where it is. One that drives itself returns to its start.
    fn restart(&self, script: &mut Script, step: u32) {
        let start = if is_steered(script.at(step)) {
            Some(self.0.latest().robot)
        } else {
            script.at(0).point(&ROBOT, 0)
        };
        script.remove(&ROBOT);
        script.restart_from(step);
        if let Some(start) = start {
            // Each parameter now has one edit at most, so there is room.
            let _ = script.insert(0, Edit::point(&ROBOT, 0, start));
        }
    }

    fn draw(&self, moment: &Moment, drawing: &mut Drawing) {
        draw::draw(&self.0, &world(moment.settings), moment, drawing);
    }

    fn report(&self, moment: &Moment, theme: &Theme) -> Report {
        let (world, frame) = (world(moment.settings), self.0.latest());
        let lines = draw::lines(theme, &world);
        let series = |index: usize| {
            let tally = frame.tallies[index];
            let cells = vec![
                or_dash(tally.mean_area(), three_digits),
                format!("{} of {}", tally.misses, tally.trials),
            ];
            let areas = self.0.recent().map(|it| it.ellipses()[index].area());
            Series::new(
                titles(world.methods)[index],
                (lines[index], theme),
                cells,
                areas.collect(),
            )
        };
        let last = moment.step.max(WINDOW);
        Report {
            caption: caption(frame, moment),
            notice: notice(world.noise, frame),
            columns: vec!["Filter", "Mean m²", "Lost"],
            series: (0..lines.len()).map(series).collect(),
            chart: Chart {
                title: "Area in m², by step",
                steps: self.0.recent().map(|it| it.step).collect(),
                span: [last - WINDOW, last],
                range: [0.1, 100.0],
                percent: false,
            },
        }
    }

    fn scene(&self, moment: &Moment) -> Scene {
        let (world, frame) = (world(moment.settings), self.0.latest());
        let filter = frame.filters[0];
        let mut scene = Scene {
            ellipses: vec![labelled(filter.prediction, "prediction")],
            method: world.methods[0],
            layers: LAYERS,
            points: Vec::from_iter(Object::point(frame.robot, "robot")),
            caption: format!("What the filter intersects in step {}.", frame.step),
            ..Scene::default()
        };
        if filter.update == Update::Consistent {
            scene.view = view_of(surroundings(&filter.prediction, 2.0));
        }
        let inputs = frame
            .ranges
            .map_or(Vec::new(), |it| filter.inputs(&world, &it));
        for (index, input) in inputs.into_iter().enumerate().skip(1) {
            match input {
                Input::Ellipse(disc) => scene
                    .ellipses
                    .push(labelled(disc, format!("beacon {index}"))),
                Input::HalfPlane(wall) => scene.cuts.extend(Object::wall(wall)),
            }
        }
        scene
    }
}
