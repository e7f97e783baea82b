//! Sensors that locate themselves from ranges that are too long, and from each other's ellipses.
//!
//! A sensor lies in a disc around each anchor that it hears, and in each neighbour's ellipse summed
//! with a disc of their range. In a round, every sensor bounds all that with its own last ellipse.

use std::f64::consts::SQRT_2;

use vesica::{DVec2, Ellipse, Method, bound};
use vesica_scene::SplitMix64;

use super::{IN_RANGE, disc, median, smaller};

/// The field grows with the number of sensors, so that each has about as many links at any size.
const AREA_PER_SENSOR: f64 = 10_000.0 / 60.0;
/// Sensors start at least this far inside the field.
const BORDER: f64 = 4.0;

/// An anchor, which knows its position, or a sensor, which does not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Node {
    Anchor(usize),
    Sensor(usize),
}

/// All that decides a network and its measurements.
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub seed: u32,
    pub sensors: usize,
    /// The anchors stand on a square grid of about this spacing.
    pub spacing: f64,
    /// Two nodes measure their range if they are at most this far apart.
    pub reach: f64,
    /// A range is too long by an amount that is uniform from 0 to this.
    pub error: f64,
    /// Nodes that stand elsewhere than the seed puts them. Those that do not exist are ignored.
    pub moved: Vec<(Node, DVec2)>,
}

impl Model {
    pub const DEFAULT: Self = Self {
        seed: 1,
        sensors: 60,
        spacing: 50.0,
        reach: 30.0,
        error: 2.0,
        moved: Vec::new(),
    };
}

/// A range that a sensor has measured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Link {
    pub to: Node,
    pub range: f64,
}

/// The true positions, and the measurements.
#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    /// The field is the square from the origin to (side, side).
    pub side: f64,
    pub anchors: Vec<DVec2>,
    pub sensors: Vec<DVec2>,
    /// The links of each sensor.
    pub links: Vec<Vec<Link>>,
    /// What a sensor knows at the start: the disc around the field.
    pub prior: Ellipse,
}

impl Network {
    pub fn new(model: &Model) -> Self {
        let side = (model.sensors as f64 * AREA_PER_SENSOR).sqrt();
        let gaps = (side / model.spacing).round().max(1.0) as usize;
        let on_grid = |index: usize| side * index as f64 / gaps as f64;
        let mut anchors: Vec<_> = (0..(gaps + 1).pow(2))
            .map(|index| DVec2::new(on_grid(index % (gaps + 1)), on_grid(index / (gaps + 1))))
            .collect();
        let mut random = SplitMix64::keyed(&[model.seed]);
        let mut coordinate = || random.uniform(BORDER, side - BORDER);
        let mut sensors: Vec<_> = (0..model.sensors)
            .map(|_| DVec2::new(coordinate(), coordinate()))
            .collect();
        for &(node, to) in &model.moved {
            let position = match node {
                Node::Anchor(index) => anchors.get_mut(index),
                Node::Sensor(index) => sensors.get_mut(index),
            };
            if let Some(position) = position {
                *position = to.clamp(DVec2::ZERO, DVec2::splat(side));
            }
        }
        let mut network = Self {
            side,
            anchors,
            sensors,
            links: Vec::new(),
            // A little more than half the diagonal, so that rounding leaves the corners inside.
            prior: disc(DVec2::splat(side / 2.0), side / SQRT_2 * 1.001),
        };
        network.links = network.measure(model);
        network
    }

    pub fn position(&self, node: Node) -> DVec2 {
        match node {
            Node::Anchor(index) => self.anchors[index],
            Node::Sensor(index) => self.sensors[index],
        }
    }

    /// The anchors, and then the sensors.
    pub fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        let anchors = (0..self.anchors.len()).map(Node::Anchor);
        anchors.chain((0..self.sensors.len()).map(Node::Sensor))
    }

    /// A link between two sensors counts once.
    pub fn link_count(&self) -> usize {
        let ends = |link: &Link| match link.to {
            Node::Anchor(_) => 2,
            Node::Sensor(_) => 1,
        };
        self.links.iter().flatten().map(ends).sum::<usize>() / 2
    }

    /// Every sensor's ellipse before the first round.
    pub fn start(&self) -> Vec<Ellipse> {
        vec![self.prior; self.sensors.len()]
    }

    /// The ellipses that hold `sensor`, each with its source, given all ellipses of the `last`
    /// round. Its own comes first. A neighbour that has learnt nothing yet is left out.
    pub fn inputs(&self, sensor: usize, last: &[Ellipse]) -> (Vec<Node>, Vec<Ellipse>) {
        let heard = self.links[sensor].iter().filter_map(|&Link { to, range }| {
            let ellipse = match to {
                Node::Anchor(index) => disc(self.anchors[index], range),
                Node::Sensor(index) if last[index] == self.prior => return None,
                Node::Sensor(index) => last[index].sum(&disc(DVec2::ZERO, range)).expect(IN_RANGE),
            };
            Some((to, ellipse))
        });
        let own = (Node::Sensor(sensor), last[sensor]);
        [own].into_iter().chain(heard).unzip()
    }

    /// The ellipse of `sensor` in the round after `last`.
    pub fn update(&self, sensor: usize, last: &[Ellipse], method: Method) -> Ellipse {
        let outcome = bound(&self.inputs(sensor, last).1, &method.into()).expect(IN_RANGE);
        smaller(last[sensor], &outcome)
    }

    /// Every sensor's ellipse in the round after `last`.
    pub fn round(&self, last: &[Ellipse], method: Method) -> Vec<Ellipse> {
        let sensors = 0..self.sensors.len();
        sensors.map(|it| self.update(it, last, method)).collect()
    }

    /// Sorts the nodes into square cells as wide as the reach, so the time is linear in the links.
    fn measure(&self, model: &Model) -> Vec<Vec<Link>> {
        let width = (self.side / model.reach) as usize + 1;
        let cell_of = |point: DVec2| (point / model.reach).to_array().map(|it| it as usize);
        let mut cells = vec![Vec::new(); width * width];
        for node in self.nodes() {
            let [x, y] = cell_of(self.position(node));
            cells[y * width + x].push(node);
        }
        let beside = |cell: usize| cell.saturating_sub(1)..width.min(cell + 2);
        let links_of = |(sensor, &position): (usize, &DVec2)| {
            let [x, y] = cell_of(position);
            let near = beside(y).flat_map(|y| beside(x).map(move |x| y * width + x));
            let others = near.flat_map(|cell| &cells[cell]);
            let links = others.filter_map(|&to| {
                let distance = position.distance(self.position(to));
                (distance <= model.reach && to != Node::Sensor(sensor)).then(|| Link {
                    to,
                    range: distance + range_error(model, sensor, to),
                })
            });
            links.collect()
        };
        self.sensors.iter().enumerate().map(links_of).collect()
    }
}

/// It depends only on the seed and the pair, so both ends agree, and moving one node changes no other link.
fn range_error(model: &Model, sensor: usize, other: Node) -> f64 {
    let pair = match other {
        Node::Anchor(anchor) => [0, sensor, anchor],
        Node::Sensor(other) => [1, sensor.min(other), sensor.max(other)],
    };
    let [kind, first, second] = pair.map(|it| it as u32);
    SplitMix64::keyed(&[model.seed, kind, first, second]).uniform(0.0, model.error)
}

pub fn median_area(ellipses: &[Ellipse]) -> f64 {
    median(ellipses.iter().map(Ellipse::area).collect())
}
