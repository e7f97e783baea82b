//! A map for each method, and under it a close-up of one sensor.

use vesica::{DVec2, Ellipse, Input};
use vesica_figure::{DIAMOND, Drawing, Label, Pane, Rgba, Role, Tint};

use super::{NetworkDemo, source_name};
use crate::{
    demo::Moment,
    picture::{
        area::Area,
        geometry::{between, eased, surroundings},
        region,
        style::{self, MEASURED, OTHER, PRIOR, TRIANGLE},
        text::{is_narrow, label_role, place, scale_bar, titled_frame},
    },
    report::{three_digits, title},
    simulation::network::Node,
};

/// A picture at least this tall, for its width, has room for the close-ups without being asked.
const TALL: f64 = 0.66;
/// The maps' share of the height when there are close-ups.
const MAP_SHARE: f64 = 0.6;
/// With more sensors than this, the ellipses are hairlines with no fill, which paint several times as fast.
const MAX_FILLED: usize = 100;
/// With more sensors than this, the links of round 0 would be one grey area.
const MAX_LINKED: usize = 500;

impl NetworkDemo {
    /// The maps, and the room for the close-ups.
    pub(super) fn panes(&self, moment: &Moment, area: Area) -> ([Pane; 2], Option<[Area; 2]>) {
        let side = self.network.side;
        let map = |it: Area| it.pane([DVec2::splat(-0.05 * side), DVec2::splat(1.05 * side)]);
        if self.picked(moment).is_none() && area.size().y < TALL * area.size().x {
            return (area.columns(0.5).map(map), None);
        }
        let [maps, close_ups] = area.rows(MAP_SHARE).map(|it| it.columns(0.5));
        (maps.map(map), Some(close_ups))
    }

    pub(super) fn draw_panes(&self, moment: &Moment, drawing: &mut Drawing) {
        let (maps, close_ups) = self.panes(moment, Area::of(drawing));
        let featured = close_ups.map(|_| self.featured(moment));
        let (theme, round) = (drawing.theme, &self.rounds[moment.step as usize]);
        for (side, line) in style::bounds(self.methods).into_iter().enumerate() {
            let (map, name) = (maps[side], title(self.methods[side]));
            let is_narrow = is_narrow(&map.camera, theme);
            let prefix = if is_narrow { "" } else { "median " };
            let area = format!("{prefix}{} m²", three_digits(round.median_areas[side]));
            titled_frame(drawing, map, theme.color_of(line), name, &area);
            drawing.pane(map, |drawing| {
                self.draw_map(moment, drawing, side, theme.color_of(line));
                featured.inspect(|&it| self.draw_featured(moment, drawing, it, side));
            });
            if let Some((sensor, rooms)) = featured.zip(close_ups) {
                let pane = rooms[side].pane(surroundings(&self.shown(moment, sensor, side), 1.4));
                let name = format!("Sensor {}", sensor + 1);
                let area = three_digits(round.ellipses[side][sensor].area()) + " m²";
                titled_frame(drawing, pane, theme.ink, &name, &area);
                drawing.pane(pane, |it| self.draw_close_up(moment, it, sensor, side));
            }
        }
    }

    /// A sensor's ellipse, on its way from the round before.
    fn shown(&self, moment: &Moment, sensor: usize, side: usize) -> Ellipse {
        let [from, to] = [moment.step.saturating_sub(1), moment.step]
            .map(|round| &self.rounds[round as usize].ellipses[side][sensor]);
        between(from, to, eased(moment.progress))
    }

    fn draw_map(&self, moment: &Moment, drawing: &mut Drawing, side: usize, color: Rgba) {
        let (theme, network) = (drawing.theme, &self.network);
        let (count, round) = (network.sensors.len(), &self.rounds[moment.step as usize]);
        if moment.step == 0 && count <= MAX_LINKED {
            let links = (0..count).flat_map(|it| self.links(it));
            drawing.lines(Role::Line(theme.ink, 0.12, 0.8), links);
        }
        let outline = match count {
            ..=MAX_FILLED => Role::Estimate(color),
            _ => Role::Line(color, 0.7, 0.8 / theme.weight as f32),
        };
        for sensor in (0..count).filter(|&it| round.ellipses[side][it] != network.prior) {
            drawing.ellipse(outline, &self.shown(moment, sensor, side));
        }
        // Marks are smaller where they are crowded.
        let is_narrow = is_narrow(&drawing.camera, theme);
        let largest = if is_narrow { 0.65 } else { 1.0 };
        let size = (60.0 / count as f64).powf(0.3).min(largest);
        drawing.all_dots(Role::Fill(theme.ink, 1.0), 2.1 * size, &network.sensors);
        let anchor = Role::Marker(MEASURED);
        drawing.marks(anchor, TRIANGLE, 8.0 * size.max(0.6), &network.anchors);
    }

    /// On the map: the sensor of the close-up, and whom it hears.
    fn draw_featured(&self, moment: &Moment, drawing: &mut Drawing, sensor: usize, side: usize) {
        let (theme, position) = (drawing.theme, self.network.sensors[sensor]);
        for (link, ends) in self.network.links[sensor].iter().zip(self.links(sensor)) {
            let color = theme.color(tint(link.to, sensor));
            drawing.lines(Role::Line(color, 0.8, 1.0), [ends]);
        }
        if moment.step > 0 {
            let line = style::bounds(self.methods)[side];
            drawing.ellipse(line, &self.shown(moment, sensor, side));
        }
        drawing.marks(Role::MarkedPoint, DIAMOND, 5.0, &[position]);
    }

    fn draw_close_up(&self, moment: &Moment, drawing: &mut Drawing, sensor: usize, side: usize) {
        let (theme, position) = (drawing.theme, self.network.sensors[sensor]);
        let (mut sources, mut ellipses) = self.inputs(sensor, moment.step, side);
        if moment.step == 0 {
            sources.truncate(1);
            ellipses.truncate(1);
        }
        let tint = |index: usize| tint(sources[index], sensor);
        for (index, ellipse) in ellipses.iter().enumerate() {
            drawing.ellipse(Role::Line(theme.color(tint(index)), 0.35, 1.0), ellipse);
        }
        let inputs: Vec<_> = ellipses.into_iter().map(Input::from).collect();
        let region = (moment.step > 0)
            .then(|| region::construction(drawing, &inputs, &tint, self.methods[side]))
            .flatten();
        let line = style::bounds(self.methods)[side];
        drawing.ellipse(line, &self.shown(moment, sensor, side));
        drawing.marks(Role::MarkedPoint, DIAMOND, 5.0, &[position]);
        scale_bar(drawing, " m");
        // In a narrow pane the arcs' names would hide the arcs.
        if is_narrow(&drawing.camera, theme) {
            return;
        }
        let (mut named, mut labels) = (Vec::new(), Vec::new());
        for arc in region.iter().flat_map(|it| it.arcs()) {
            if !named.contains(&arc.index()) {
                named.push(arc.index());
                let role = label_role(drawing, theme.color(tint(arc.index())));
                let name = source_name(sources[arc.index()], sensor);
                let (middle, outward) = (arc.point_at(0.5), -arc.tangent_at(0.5).perp());
                labels.push(Label::of_point(role, &name, middle, outward));
            }
        }
        place(drawing, labels, &[]);
    }

    /// The two ends of each of a sensor's links.
    fn links(&self, sensor: usize) -> impl Iterator<Item = [DVec2; 2]> {
        let network = &self.network;
        let links = network.links[sensor].iter();
        links.map(move |it| [network.sensors[sensor], network.position(it.to)])
    }
}

/// The tint of an input of `sensor`.
fn tint(source: Node, sensor: usize) -> Tint {
    match source {
        Node::Anchor(_) => MEASURED,
        Node::Sensor(index) if index == sensor => PRIOR,
        Node::Sensor(_) => OTHER,
    }
}
