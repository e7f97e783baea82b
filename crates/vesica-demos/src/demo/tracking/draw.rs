//! The room from above.

use vesica::{DVec2, Ellipse, Input};
use vesica_figure::{Rect, Role, Style, Theme, Tint};

use super::{INTERSECT, PREDICT, ROOM, history::History, titles};
use crate::{
    demo::Moment,
    sheet::{
        DIAMOND, Layout, Pane, SQUARE, Sheet, TRIANGLE,
        shapes::{between, surroundings},
        style::{self, MEASURED, PRIOR},
    },
    simulation::tracking::{BEACONS, Frame, Update, World},
};

/// How many steps the trail is long.
const TRAIL: usize = 90;
/// The side of its ellipse on which each filter's name stands.
const LABEL_SIDES: [DVec2; 3] = [DVec2::new(0.6, 0.8), DVec2::new(-0.6, 0.8), DVec2::NEG_Y];

/// The side of the close-up, and its distance from the map's edge, as shares of the map's height.
const INSET_SHARE: f64 = 0.36;
const INSET_MARGIN: f64 = 0.045;
const MIN_MAGNIFICATION: f64 = 1.5;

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
    let goal = (world.goal_at(before.step)).lerp(world.goal_at(frame.step), moment.progress);
    let map = map(sheet.layout);
    sheet.enter(map);
    sheet.heading(theme.ink, "", "Dashed: through a wall. Dots: robot lost.");
    room(world, sheet);
    trail(history, robot, &lines(theme, world), sheet);
    if moment.phase != PREDICT {
        sight_lines(world, robot, sheet);
    }
    // While it plays, the discs would only flicker.
    let is_consistent = frame.filters[0].update == Update::Consistent;
    if !moment.is_playing || !is_consistent {
        sheet.enter(map.cropped([DVec2::ZERO, world.corner]));
        inputs(history, world, moment.phase, sheet);
        sheet.enter(map);
    }
    sheet.dots(style::line(theme, theme.ink, 0.7, 1.3), 5.5, &[goal]);
    sheet.marks(
        sheet.style(Role::Marker(MEASURED)),
        TRIANGLE,
        10.0,
        &world.beacons,
    );
    bounds(history, world, moment, sheet);

    let inset = inset(map, frame).filter(|_| is_consistent && !moment.is_playing);
    if let Some(inset) = inset {
        sheet.inset(inset);
        inputs(history, world, moment.phase, sheet);
        bounds(history, world, moment, sheet);
        sheet.marks(sheet.style(Role::MarkedPoint), DIAMOND, 6.0, &[robot]);
        sheet.scale_bar(" m");
        sheet.enter(map);
    }
    names(history, world, moment, sheet);
    // After the names, which would otherwise jump aside whenever it came near.
    sheet.marks(sheet.style(Role::MarkedPoint), DIAMOND, 6.0, &[robot]);
    if !moment.is_playing {
        sheet.label_point(theme.ink, "goal", goal, goal - robot);
    }
}

/// A close-up of the prediction, in an upper corner that the robot is not in, if that magnifies it.
fn inset(map: Pane, frame: &Frame) -> Option<Pane> {
    let side = map.frame.size().y * INSET_SHARE;
    let room = map.frame.inflated(-map.frame.size().y * INSET_MARGIN);
    let [left, right] = [room.low.x, room.high.x - side].map(|x| {
        let corner = room.low.with_x(x);
        Rect::between(corner, corner + side)
    });
    let is_left_free = !left
        .inflated(side / 3.0)
        .contains(map.to_screen(frame.robot));
    let shown = surroundings(&frame.filters[0].prediction, 1.35);
    let inset = Pane::new(if is_left_free { left } else { right }, shown);
    (inset.camera.scale() >= MIN_MAGNIFICATION * map.camera.scale()).then_some(inset)
}

/// The filters' ellipses, once the step is complete.
fn bounds(history: &History, world: &World, moment: &Moment, sheet: &mut Sheet) {
    if moment.phase > INTERSECT {
        let lines = lines(sheet.theme, world);
        for (ellipse, line) in shown(history, moment).iter().zip(lines).rev() {
            sheet.ellipse(line, ellipse);
        }
    }
}

/// The filters' ellipses, on their way from the step before.
fn shown(history: &History, moment: &Moment) -> [Ellipse; 3] {
    let [from, to] = [history.previous(), history.latest()].map(Frame::ellipses);
    [0, 1, 2].map(|index| between(&from[index], &to[index], moment.progress))
}

fn names(history: &History, world: &World, moment: &Moment, sheet: &mut Sheet) {
    let (theme, frame) = (sheet.theme, history.latest());
    let (filter, ahead) = (frame.filters[0], world.goal_at(frame.step) - frame.robot);
    if moment.phase == PREDICT {
        let last = &history.previous().filters[0].bound;
        sheet.label_ellipse(theme.accent, "last bound", last, -ahead);
    }
    if moment.phase <= INTERSECT || filter.update != Update::Consistent {
        sheet.label_ellipse(theme.color(PRIOR), "prediction", &filter.prediction, ahead);
    }
    if moment.phase > INTERSECT {
        let (lines, titles) = (lines(theme, world), titles(world.methods));
        for (index, ellipse) in shown(history, moment).iter().enumerate() {
            let color = style::color_of(&lines[index]);
            sheet.label_ellipse(color, titles[index], ellipse, LABEL_SIDES[index]);
        }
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
fn inputs(history: &History, world: &World, phase: usize, sheet: &mut Sheet) {
    let (theme, filter) = (sheet.theme, history.latest().filters[0]);
    let Some(ranges) = history.latest().ranges else {
        return;
    };
    if phase == PREDICT {
        let last = &history.previous().filters[0].bound;
        sheet.ellipse(style::line(theme, theme.accent, 0.8, 1.3), last);
        return sheet.ellipse(sheet.style(Role::Witness(PRIOR)), &filter.prediction);
    }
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
