//! The room from above.

use vesica::{DVec2, Ellipse, Input};
use vesica_figure::{Role, Style, Theme, Tint};

use super::{INTERSECT, PREDICT, ROOM, history::History, titles};
use crate::{
    demo::Moment,
    sheet::{
        DIAMOND, Layout, Pane, SQUARE, Sheet, TRIANGLE,
        shapes::between,
        style::{self, MEASURED, PRIOR},
    },
    simulation::tracking::{BEACONS, Frame, Update, World},
};

/// How many steps the trail is long.
const TRAIL: usize = 90;
/// The side of its ellipse on which each filter's name stands.
const LABEL_SIDES: [DVec2; 3] = [DVec2::new(0.6, 0.8), DVec2::new(-0.6, 0.8), DVec2::NEG_Y];

pub fn map(layout: Layout) -> Pane {
    let shown = [ROOM[0] - 0.5, ROOM[1] + 0.5];
    layout.pane(shown).cropped(shown)
}

/// In the order of [`Frame::ellipses`].
pub fn lines(theme: &Theme, world: &World) -> [Style; 3] {
    let [first, second] = style::bounds(theme, world.methods);
    [first, second, style::kalman(theme)]
}

pub fn draw(history: &History, world: &World, moment: &Moment, sheet: &mut Sheet) {
    let (theme, before, frame) = (sheet.theme, history.previous(), history.latest());
    let robot = before.robot.lerp(frame.robot, moment.progress);
    let lines = lines(theme, world);
    let map = map(sheet.layout);
    sheet.enter(map);
    sheet.heading(theme.ink, "", "Dashed: through a wall. Dots: robot lost.");
    room(world, sheet);
    trail(history, robot, &lines, sheet);
    if moment.phase != PREDICT {
        sight_lines(world, robot, sheet);
    }
    // While it plays, the discs would only flicker.
    let is_detailed = !moment.is_playing || frame.filters[0].update != Update::Consistent;
    if is_detailed && frame.step > 0 {
        sheet.enter(map.cropped([DVec2::ZERO, world.corner]));
        inputs(frame, world, moment.phase, sheet);
        sheet.enter(map);
    }
    let shown: Vec<Ellipse> = match moment.phase {
        PREDICT | INTERSECT => Vec::new(),
        _ => (before.ellipses().iter().zip(&frame.ellipses()))
            .map(|(from, to)| between(from, to, moment.progress))
            .collect(),
    };
    for (ellipse, &line) in shown.iter().zip(&lines).rev() {
        sheet.ellipse(line, ellipse);
    }
    let goal = (world.goal_at(before.step)).lerp(world.goal_at(frame.step), moment.progress);
    sheet.dots(style::line(theme, theme.ink, 0.7, 1.3), 5.5, &[goal]);
    sheet.marks(
        sheet.style(Role::Marker(MEASURED)),
        TRIANGLE,
        10.0,
        &world.beacons,
    );

    if moment.phase == PREDICT {
        let last = before.filters[0].bound;
        sheet.ellipse(style::line(theme, theme.accent, 0.6, 1.3), &last);
        sheet.label_ellipse(
            theme.accent,
            "last bound",
            &last,
            before.robot - frame.robot,
        );
    }
    if shown.is_empty() || frame.filters[0].update != Update::Consistent {
        let prediction = &frame.filters[0].prediction;
        sheet.label_ellipse(theme.color(PRIOR), "prediction", prediction, goal - robot);
    }
    for (index, ellipse) in shown.iter().enumerate() {
        let (color, name) = (style::color_of(&lines[index]), titles(world.methods)[index]);
        sheet.label_ellipse(color, name, ellipse, LABEL_SIDES[index]);
    }
    // After the names, which would otherwise jump aside whenever it came near.
    sheet.marks(sheet.style(Role::MarkedPoint), DIAMOND, 6.0, &[robot]);
    if !moment.is_playing {
        sheet.label_point(theme.ink, "goal", goal, goal - robot);
    }
}

fn room(world: &World, sheet: &mut Sheet) {
    let (theme, corner) = (sheet.theme, world.corner);
    let outline = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y, DVec2::ZERO].map(|it| it * corner);
    sheet.polyline(style::line(theme, theme.ink, 0.75, 1.6), &outline);
    sheet.lines(style::line(theme, theme.ink, 0.45, 5.0), &world.walls);
    let handle = sheet.style(Role::Handle(Tint::Custom(theme.ink)));
    sheet.marks(handle, SQUARE, 5.0, world.walls.as_flattened());
    sheet.marks(handle, SQUARE, 5.0, &[corner]);
}

fn sight_lines(world: &World, robot: DVec2, sheet: &mut Sheet) {
    let clear = style::line(sheet.theme, sheet.theme.color(MEASURED), 0.5, 1.0);
    for path in world.beacons.map(|beacon| [beacon, robot]) {
        let line = if world.is_blocked(path) {
            clear.dashed(&[3.0, 5.0])
        } else {
            clear
        };
        sheet.lines(line, &[path]);
    }
}

/// The robot's path, with a dot in a filter's colour wherever that one lost it.
fn trail(history: &History, robot: DVec2, lines: &[Style; 3], sheet: &mut Sheet) {
    let past = || history.recent().rev().skip(1).take(TRAIL);
    let path: Vec<_> = [robot]
        .into_iter()
        .chain(past().map(|it| it.robot))
        .collect();
    sheet.polyline(style::line(sheet.theme, sheet.theme.ink, 0.3, 1.0), &path);
    for (index, line) in lines.iter().enumerate().rev() {
        let lost = past().filter(|it| !it.ellipses()[index].contains(it.robot));
        let points: Vec<_> = lost.map(|it| it.robot).collect();
        sheet.dots(style::wash(style::color_of(line), 0.8), 2.0, &points);
    }
}

/// As much of the first filter's work as has been done by this phase.
fn inputs(frame: &Frame, world: &World, phase: usize, sheet: &mut Sheet) {
    let (theme, filter) = (sheet.theme, frame.filters[0]);
    let Some(ranges) = frame.ranges.filter(|_| phase != PREDICT) else {
        return sheet.ellipse(sheet.style(Role::Witness(PRIOR)), &filter.prediction);
    };
    let opacity = if phase == INTERSECT { 0.9 } else { 0.45 };
    for disc in world.discs(&ranges) {
        sheet.ellipse(
            style::line(theme, theme.color(MEASURED), opacity, 1.2),
            &disc,
        );
    }
    let prediction = match filter.update {
        Update::Consistent => style::line(theme, theme.color(PRIOR), opacity, 1.2),
        _ => sheet.style(Role::Witness(PRIOR)),
    };
    sheet.ellipse(prediction, &filter.prediction);
    let dropped = usize::from(filter.update == Update::Restarted && phase != INTERSECT);
    let inputs: &[Input] = &filter.inputs(world, &ranges)[dropped..];
    let tint = |index: usize| match index + dropped {
        0 => PRIOR,
        1..=BEACONS => MEASURED,
        _ => Tint::Custom(theme.ink),
    };
    if phase == INTERSECT {
        if let Some(region) = sheet.region(inputs, &tint) {
            sheet.construction(&region, world.methods[0]);
        }
    } else {
        sheet.fill(sheet.style(Role::Region), inputs);
    }
}
