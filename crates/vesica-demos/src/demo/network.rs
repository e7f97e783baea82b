//! The sensor network: two methods on the same measurements.

mod draw;

use vesica::{DVec2, Ellipse, Method};
use vesica_figure::{Drawing, Pane, Theme, rounded};
use vesica_scene::{Object, Scene};

use super::{Demo, Handle, Moment, Spec};
use crate::{
    picture::{area::Area, geometry::surroundings, style},
    report::{Chart, LAYERS, Report, Series, labelled, three_digits, title, view_of},
    script::{Domain, Edit, Parameter, SEED, Script, Settings},
    simulation::network::{Link, Model, Network, Node, median_area},
};

const MAX_SENSORS: usize = 2000;
const ROUNDS: u32 = 10;
/// The field of the most sensors, and its grid of anchors, fit within these.
const FIELD: [DVec2; 2] = [DVec2::ZERO, DVec2::splat(600.0)];
const MAX_ANCHORS: usize = 289;

static DEFAULT: Model = Model::DEFAULT;
static LEFT: Parameter = Parameter::new("method", "Method", Domain::Method(Method::TangentPolygon));
static RIGHT: Parameter = Parameter::new("beside", "Beside it", Domain::Method(Method::SProcedure));
static SENSORS: Parameter = Parameter::slider(
    "sensors",
    "Sensors",
    &[
        10.,
        20.,
        40.,
        60.,
        100.,
        200.,
        500.,
        1000.,
        MAX_SENSORS as f64,
    ],
    DEFAULT.sensors as f64,
    "",
);
static SPACING: Parameter = Parameter::slider(
    "spacing",
    "Anchors about every",
    &[35., 50., 100.],
    DEFAULT.spacing,
    " m",
);
static REACH: Parameter = Parameter::slider(
    "reach",
    "Radio reach",
    &[15., 20., 25., 30., 35., 40., 45.],
    DEFAULT.reach,
    " m",
);
static ERROR: Parameter = Parameter::slider(
    "error",
    "Ranges too long by up to",
    &[0.25, 0.5, 1., 2., 3., 4., 6., 8.],
    DEFAULT.error,
    " m",
);
/// The number of the sensor in the close-ups, or 0 for none.
static PICK: Parameter = Parameter::new(
    "pick",
    "Picked sensor",
    Domain::Whole {
        max: MAX_SENSORS as u32,
        default: 0,
    },
);
static ANCHOR: Parameter = Parameter::points("anchor", "Anchor", MAX_ANCHORS, FIELD);
static SENSOR: Parameter = Parameter::points("sensor", "Sensor", MAX_SENSORS, FIELD);

pub static SPEC: Spec = Spec {
    name: "network",
    title: "Sensor network",
    introduction: "Anchors (▲) know where they are, and sensors (●) do not. Measured ranges are too \
        long, never too short. Each round, every sensor bounds what its ranges and its neighbours’ \
        ellipses allow, and passes that on.",
    hint: "Drag an anchor or a sensor. Click a sensor to see its inputs.",
    parameters: &[
        &LEFT, &RIGHT, &SENSORS, &SPACING, &REACH, &ERROR, &SEED, &PICK, &ANCHOR, &SENSOR,
    ],
    actions: &[],
    step_name: "Round",
    steps: ROUNDS,
    opening_step: ROUNDS,
    phases: &[],
    plays_phases: false,
    seconds: 0.9,
    create: |script| Box::new(NetworkDemo::new(script.at(0))),
};

struct NetworkDemo {
    model: Model,
    methods: [Method; 2],
    network: Network,
    /// From round 0 on.
    rounds: Vec<Round>,
    /// As much of the round after those as has been computed, by each method.
    unfinished: [Vec<Ellipse>; 2],
}

/// The result of a round by each method.
struct Round {
    ellipses: [Vec<Ellipse>; 2],
    median_areas: [f64; 2],
}

impl Round {
    fn new(ellipses: [Vec<Ellipse>; 2]) -> Self {
        Self {
            median_areas: ellipses.each_ref().map(|it| median_area(it)),
            ellipses,
        }
    }
}

fn read(settings: Settings) -> (Model, [Method; 2]) {
    let anchors = settings.moves(&ANCHOR).map(|(i, to)| (Node::Anchor(i), to));
    let sensors = settings.moves(&SENSOR).map(|(i, to)| (Node::Sensor(i), to));
    let model = Model {
        seed: settings.seed(),
        sensors: settings.index(&SENSORS),
        spacing: settings.number(&SPACING),
        reach: settings.number(&REACH),
        error: settings.number(&ERROR),
        moved: anchors.chain(sensors).collect(),
    };
    (model, [&LEFT, &RIGHT].map(|it| settings.method(it)))
}

impl NetworkDemo {
    fn new(settings: Settings) -> Self {
        let (model, methods) = read(settings);
        let network = Network::new(&model);
        Self {
            rounds: vec![Round::new([network.start(), network.start()])],
            unfinished: Default::default(),
            model,
            methods,
            network,
        }
    }

    fn last_round(&self) -> u32 {
        self.rounds.len() as u32 - 1
    }

    /// Updates up to `sensors` sensors on the way to `round`.
    fn compute(&mut self, round: u32, sensors: usize) {
        for _ in 0..sensors {
            let last = self.last_round();
            if last >= round {
                return;
            }
            let (last, sensor) = (&self.rounds[last as usize], self.unfinished[0].len());
            for (side, method) in self.methods.into_iter().enumerate() {
                let ellipse = self.network.update(sensor, &last.ellipses[side], method);
                self.unfinished[side].push(ellipse);
            }
            if sensor + 1 == self.model.sensors {
                let ellipses = std::mem::take(&mut self.unfinished);
                self.rounds.push(Round::new(ellipses));
            }
        }
    }

    fn picked(&self, moment: &Moment) -> Option<usize> {
        let index = moment.settings.index(&PICK).checked_sub(1);
        index.filter(|&it| it < self.model.sensors)
    }

    /// The picked sensor, or else one near the middle that by default hears few anchors.
    fn featured(&self, moment: &Moment) -> usize {
        let spot = self.network.side / 2.0 + DVec2::new(-20.0, 20.0);
        let distance = |&index: &usize| self.network.sensors[index].distance(spot);
        let nearer = |a: &usize, b: &usize| distance(a).total_cmp(&distance(b));
        (self.picked(moment)).unwrap_or_else(|| (0..self.model.sensors).min_by(nearer).unwrap_or(0))
    }

    /// What a sensor had to go on in a round, by the method on one side.
    fn inputs(&self, sensor: usize, round: u32, side: usize) -> (Vec<Node>, Vec<Ellipse>) {
        let last = &self.rounds[round.saturating_sub(1) as usize];
        self.network.inputs(sensor, &last.ellipses[side])
    }

    fn caption(&self, round: u32) -> String {
        if round == 0 {
            let links = self.network.link_count();
            return format!(
                "The sensors have measured {links} ranges, but each knows only that it is in the field."
            );
        }
        let areas = self.rounds[round as usize].median_areas;
        let (tight, loose) = if areas[0] <= areas[1] { (0, 1) } else { (1, 0) };
        let names = self.methods.map(in_sentence);
        match rounded(areas[loose] / areas[tight], 2).as_str() {
            "1" => {
                format!("After round {round}, the two median ellipses have about the same area.")
            }
            ratio => format!(
                "After round {round}, {} leaves a median area {ratio} times that of {}.",
                names[loose], names[tight]
            ),
        }
    }

    /// Waste is passed on only from sensor to sensor, since anchors know where they are.
    fn notice(&self) -> String {
        let hears_sensor =
            |links: &&Vec<Link>| links.iter().any(|it| matches!(it.to, Node::Sensor(_)));
        let waste = match self.network.links.iter().filter(hears_sensor).count() {
            0 => "No sensor hears another, so none passes on what its method wastes.".to_owned(),
            count => format!(
                "{count} of {} sensors hear another, and what a method wastes in one round is their input in the next.",
                self.model.sensors
            ),
        };
        format!("Both maps have the same measurements. {waste}")
    }
}

fn in_sentence(method: Method) -> &'static str {
    match method {
        Method::Optimal => "the optimum",
        Method::TangentPolygon => "the tangent polygon",
        Method::SProcedure => "the S-procedure",
        Method::Expanded => "the expanded ellipse",
        Method::Ywcc16 => "YWCC16",
    }
}

/// The name of one of the inputs of `sensor`.
fn source_name(source: Node, sensor: usize) -> String {
    match source {
        Node::Anchor(index) => format!("anchor {}", index + 1),
        Node::Sensor(index) if index == sensor => "last round".to_owned(),
        Node::Sensor(index) => format!("sensor {}", index + 1),
    }
}

impl Demo for NetworkDemo {
    fn invalidate(&mut self, script: &Script, _: u32) {
        let (model, methods) = read(script.at(0));
        if model != self.model || methods != self.methods {
            *self = Self::new(script.at(0));
        }
    }

    fn run_to(&mut self, _: &Script, step: u32, work: usize) -> u32 {
        self.compute(step, work / self.methods.len());
        self.last_round().min(step)
    }

    fn prepare(&mut self, step: u32, share: f64) {
        self.compute(step, (share * self.model.sensors as f64).ceil() as usize);
    }

    fn maps(&self, moment: &Moment, area: Area) -> Vec<Pane> {
        self.panes(moment, area).0.into()
    }

    fn handles(&self, _: &Moment) -> Vec<Handle> {
        let handle = |node| match node {
            Node::Anchor(index) => Handle::new(&ANCHOR, index, self.network.anchors[index]),
            Node::Sensor(index) => Handle::new(&SENSOR, index, self.network.sensors[index]),
        };
        self.network.nodes().map(handle).collect()
    }

    fn pick(&self, handle: &Handle) -> Option<Edit> {
        (handle.parameter.is(&SENSOR)).then(|| Edit::number(&PICK, handle.index as f64 + 1.0))
    }

    fn click(&self, _: DVec2) -> Option<Edit> {
        Some(Edit::number(&PICK, 0.0))
    }

    /// Another field has other nodes, to which the old moves mean nothing.
    fn follow_up(&self, script: &mut Script, _: u32, edit: &Edit) {
        if [&SENSORS, &SPACING, &SEED]
            .iter()
            .any(|it| edit.parameter.is(it))
        {
            for parameter in [&ANCHOR, &SENSOR, &PICK] {
                script.remove(parameter);
            }
        }
    }

    fn draw(&self, moment: &Moment, drawing: &mut Drawing) {
        self.draw_panes(moment, drawing);
    }

    fn report(&self, moment: &Moment, theme: &Theme) -> Report {
        let rounds = &self.rounds[..=moment.step as usize];
        let round = &self.rounds[moment.step as usize];
        let series = |side: usize| {
            let pairs = round.ellipses[side].iter().zip(&self.network.sensors);
            let held = pairs.filter(|(it, truth)| it.contains(**truth)).count();
            let cells = vec![
                three_digits(round.median_areas[side]),
                format!("{held} of {}", self.model.sensors),
            ];
            let line = style::bounds(self.methods)[side];
            let areas = rounds.iter().map(|it| it.median_areas[side]).collect();
            Series::new(title(self.methods[side]), (line, theme), cells, areas)
        };
        Report {
            caption: self.caption(moment.step),
            notice: self.notice(),
            columns: vec!["Method", "Median m²", "Inside"],
            series: vec![series(0), series(1)],
            chart: Chart {
                title: "Median area in m², by round",
                steps: (0..=moment.step).collect(),
                span: [0, ROUNDS],
                range: [10.0, self.network.prior.area()],
                percent: false,
            },
        }
    }

    fn scene(&self, moment: &Moment) -> Scene {
        let (sensor, round) = (self.featured(moment), moment.step);
        let (sources, ellipses) = self.inputs(sensor, round, 0);
        let name = |(source, ellipse)| labelled(ellipse, source_name(source, sensor));
        let label = format!("sensor {}", sensor + 1);
        Scene {
            ellipses: sources.into_iter().zip(ellipses).map(name).collect(),
            method: self.methods[0],
            layers: LAYERS,
            view: view_of(surroundings(
                &self.rounds[round as usize].ellipses[0][sensor],
                2.0,
            )),
            caption: format!("The inputs of {label} in round {}.", round.max(1)),
            points: Vec::from_iter(Object::point(self.network.sensors[sensor], label)),
            ..Scene::default()
        }
    }
}
