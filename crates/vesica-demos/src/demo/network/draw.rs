//! A map for each method, and under it a close-up of one sensor.

use vesica::{DVec2, Ellipse, Input};
use vesica_figure::{Role, Style, Tint};

use super::{NetworkDemo, source_name};
use crate::{
    demo::Moment,
    report::{three_digits, title},
    sheet::{
        DIAMOND, Layout, Pane, Sheet, TRIANGLE,
        shapes::{between, eased, surroundings},
        style::{self, MEASURED, OTHER, PRIOR},
    },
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
    pub(super) fn panes(
        &self,
        moment: &Moment,
        layout: Layout,
    ) -> ([Pane; 2], Option<[Layout; 2]>) {
        let side = self.network.side;
        let map = |it: Layout| it.pane([DVec2::splat(-0.05 * side), DVec2::splat(1.05 * side)]);
        if self.picked(moment).is_none() && layout.size().y < TALL * layout.size().x {
            return (layout.columns(0.5).map(map), None);
        }
        let [maps, close_ups] = layout.rows(MAP_SHARE).map(|it| it.columns(0.5));
        (maps.map(map), Some(close_ups))
    }

    pub(super) fn draw_panes(&self, moment: &Moment, sheet: &mut Sheet) {
        let (maps, close_ups) = self.panes(moment, sheet.layout);
        let featured = close_ups.map(|_| self.featured(moment));
        for (side, line) in style::bounds(sheet.theme, self.methods)
            .into_iter()
            .enumerate()
        {
            sheet.enter(maps[side]);
            self.draw_map(moment, sheet, side, line);
            if let Some((sensor, rooms)) = featured.zip(close_ups) {
                self.draw_featured(moment, sheet, (sensor, side), line);
                let ellipse = self.shown(moment, sensor, side);
                sheet.enter(rooms[side].pane(surroundings(&ellipse, 1.4)));
                self.draw_close_up(moment, sheet, (sensor, side), line);
            }
        }
    }

    /// A sensor's ellipse, on its way from the round before.
    fn shown(&self, moment: &Moment, sensor: usize, side: usize) -> Ellipse {
        let [from, to] = [moment.step.saturating_sub(1), moment.step]
            .map(|round| &self.rounds[round as usize].ellipses[side][sensor]);
        between(from, to, eased(moment.progress))
    }

    fn draw_map(&self, moment: &Moment, sheet: &mut Sheet, side: usize, line: Style) {
        let (theme, network, color) = (sheet.theme, &self.network, style::color_of(&line));
        let (count, round) = (network.sensors.len(), &self.rounds[moment.step as usize]);
        let prefix = if sheet.is_narrow() { "" } else { "median " };
        let area = format!("{prefix}{} m²", three_digits(round.median_areas[side]));
        sheet.heading(color, title(self.methods[side]), &area);
        sheet.border();
        if moment.step == 0 && count <= MAX_LINKED {
            let links: Vec<_> = (0..count).flat_map(|it| self.links(it)).collect();
            sheet.lines(style::line(theme, theme.ink, 0.12, 0.8), &links);
        }
        let outline = match count {
            ..=MAX_FILLED => style::line(theme, color, 0.7, 1.0).fill(color, 0.035),
            _ => Style::BLANK.stroke(color, 0.7, 0.8),
        };
        for sensor in (0..count).filter(|&it| round.ellipses[side][it] != network.prior) {
            sheet.ellipse(outline, &self.shown(moment, sensor, side));
        }
        // Marks are smaller where they are crowded.
        let size = (60.0 / count as f64)
            .powf(0.3)
            .min(if sheet.is_narrow() { 0.65 } else { 1.0 });
        sheet.dots(style::wash(theme.ink, 1.0), 2.1 * size, &network.sensors);
        let anchor = sheet.style(Role::Marker(MEASURED));
        sheet.marks(anchor, TRIANGLE, 8.0 * size.max(0.6), &network.anchors);
    }

    /// On the map: the sensor of the close-up, and whom it hears.
    fn draw_featured(
        &self,
        moment: &Moment,
        sheet: &mut Sheet,
        (sensor, side): (usize, usize),
        line: Style,
    ) {
        let (theme, position) = (sheet.theme, self.network.sensors[sensor]);
        for (link, ends) in self.network.links[sensor].iter().zip(self.links(sensor)) {
            let color = theme.color(tint(link.to, sensor));
            sheet.lines(style::line(theme, color, 0.8, 1.0), &[ends]);
        }
        if moment.step > 0 {
            sheet.ellipse(line, &self.shown(moment, sensor, side));
        }
        sheet.marks(sheet.style(Role::MarkedPoint), DIAMOND, 5.0, &[position]);
    }

    fn draw_close_up(
        &self,
        moment: &Moment,
        sheet: &mut Sheet,
        (sensor, side): (usize, usize),
        line: Style,
    ) {
        let (theme, position) = (sheet.theme, self.network.sensors[sensor]);
        let area = self.rounds[moment.step as usize].ellipses[side][sensor].area();
        let (name, area) = (format!("Sensor {}", sensor + 1), three_digits(area) + " m²");
        sheet.heading(theme.ink, &name, &area);
        sheet.border();
        let (mut sources, mut ellipses) = self.inputs(sensor, moment.step, side);
        if moment.step == 0 {
            sources.truncate(1);
            ellipses.truncate(1);
        }
        let tint = |index: usize| tint(sources[index], sensor);
        for (index, ellipse) in ellipses.iter().enumerate() {
            sheet.ellipse(
                style::line(theme, theme.color(tint(index)), 0.35, 1.0),
                ellipse,
            );
        }
        let inputs: Vec<_> = ellipses.into_iter().map(Input::from).collect();
        let region = (moment.step > 0)
            .then(|| sheet.region(&inputs, &tint))
            .flatten();
        if let Some(region) = &region {
            sheet.construction(region, self.methods[side]);
        }
        sheet.ellipse(line, &self.shown(moment, sensor, side));
        sheet.marks(sheet.style(Role::MarkedPoint), DIAMOND, 5.0, &[position]);
        sheet.scale_bar(" m");
        // In a narrow pane the arcs' names would hide the arcs.
        if sheet.is_narrow() {
            return;
        }
        let mut named = Vec::new();
        for arc in region.iter().flat_map(|it| it.arcs()) {
            if !named.contains(&arc.index()) {
                named.push(arc.index());
                let (color, name) = (
                    theme.color(tint(arc.index())),
                    source_name(sources[arc.index()], sensor),
                );
                sheet.label_point(color, &name, arc.point_at(0.5), -arc.tangent_at(0.5).perp());
            }
        }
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
