//! The room from above.

use vesica::{DVec2, Ellipse, Input};
use vesica_figure::{Camera, DIAMOND, Drawing, Label, Pane, Rect, Role, Theme, Tint};

use super::{INTERSECT, PREDICT, ROOM, history::History, titles};
use crate::{
    demo::Moment,
    picture::{
        area::{Area, cropped},
        geometry::{between, surroundings},
        region,
        style::{self, MEASURED, PRIOR, SQUARE, TRIANGLE},
        text::{heading, label_role, label_with_leader, place, scale_bar},
    },
    simulation::tracking::{BEACONS, Frame, Noise, Update, World},
};

/// How many steps the trail is long.
const TRAIL: usize = 90;
/// The side of its ellipse on which each filter's name stands, in radians from the direction to the
/// room's middle. That side has room, and the robot's route leads to the right of it.
const LABEL_TURNS: [f64; 3] = [1.0, -0.3, -0.85];

/// The side of the close-up, and its distance from the map's edge, as shares of the map's height.
const INSET_SHARE: f64 = 0.36;
const INSET_MARGIN: f64 = 0.045;
const MIN_MAGNIFICATION: f64 = 1.5;
/// The pixels by which the map is wider on each side, so that a handle on a wall is not clipped.
const HANDLE_ROOM: f64 = 6.0;

pub fn map(area: Area) -> Pane {
    let shown = [ROOM[0] - 0.5, ROOM[1] + 0.5];
    let pane = area.pane(shown);
    let margin = HANDLE_ROOM / pane.camera.scale();
    let room = cropped(&pane.camera, [shown[0] - margin, shown[1] + margin]);
    Pane {
        frame: room.frame.moved(pane.frame.low),
        ..room
    }
}

/// In the order of [`Frame::ellipses`].
pub fn lines(theme: &Theme, world: &World) -> [Role; 3] {
    let [first, second] = style::bounds(world.methods);
    [first, second, style::kalman(theme)]
}

pub fn draw(history: &History, world: &World, moment: &Moment, drawing: &mut Drawing) {
    let map = map(Area::of(drawing));
    let note = match world.noise {
        Noise::Walls => "Dashed: through a wall. Dots: robot lost.",
        Noise::Uniform | Noise::Gaussian => "Dots: robot lost.",
    };
    let frame = map.frame.inflated(-HANDLE_ROOM);
    heading(drawing, Pane { frame, ..map }, drawing.theme.ink, "", note);
    drawing.pane(map, |it| draw_map(history, world, moment, it));
}

fn draw_map(history: &History, world: &World, moment: &Moment, drawing: &mut Drawing) {
    let (theme, before, frame) = (drawing.theme, history.previous(), history.latest());
    let robot = before.robot.lerp(frame.robot, moment.progress);
    let goal = (world.goal_at(before.step)).lerp(world.goal_at(frame.step), moment.progress);
    room(world, drawing);
    trail(history, robot, &lines(theme, world), drawing);
    if moment.phase != PREDICT {
        sight_lines(world, robot, drawing);
    }
    // While it plays, the discs would only flicker.
    let is_consistent = frame.filters[0].update == Update::Consistent;
    if !moment.is_playing || !is_consistent {
        let room = cropped(&drawing.camera, [DVec2::ZERO, world.corner]);
        drawing.pane(room, |it| inputs(history, world, moment.phase, it));
    }
    drawing.all_dots(Role::Line(theme.ink, 0.7, 1.3), 5.5, &[goal]);
    drawing.marks(Role::Marker(MEASURED), TRIANGLE, 10.0, &world.beacons);
    bounds(history, world, moment, drawing);

    let inset = inset(&drawing.camera, frame).filter(|_| is_consistent && !moment.is_playing);
    if let Some(inset) = inset {
        let magnified = inset.frame.corners().map(|it| inset.to_plane(it));
        drawing.polygon(Role::Connector, &magnified);
        drawing.rect(Role::Inset, inset.frame);
        drawing.occupied_rects.push(inset.frame);
        drawing.pane(inset, |drawing| {
            inputs(history, world, moment.phase, drawing);
            bounds(history, world, moment, drawing);
            drawing.marks(Role::MarkedPoint, DIAMOND, 6.0, &[robot]);
            scale_bar(drawing, " m");
        });
    }
    names(history, world, moment, drawing);
    // After the names, which would otherwise jump aside whenever it came near.
    drawing.marks(Role::MarkedPoint, DIAMOND, 6.0, &[robot]);
    if !moment.is_playing {
        let label = Label::of_point(label_role(drawing, theme.ink), "goal", goal, goal - robot);
        place(drawing, vec![label], &[]);
    }
}

/// A close-up of the prediction, in an upper corner that the robot is not in, if that magnifies it.
fn inset(map: &Camera, frame: &Frame) -> Option<Pane> {
    let window = Rect::window(map).inflated(-HANDLE_ROOM);
    let side = window.size().y * INSET_SHARE;
    let room = window.inflated(-window.size().y * INSET_MARGIN);
    let [left, right] = [room.low.x, room.high.x - side].map(|x| {
        let corner = room.low.with_x(x);
        Rect::between(corner, corner + side)
    });
    let is_left_free = !left
        .inflated(side / 3.0)
        .contains(map.to_screen(frame.robot));
    let shown = surroundings(&frame.filters[0].prediction, 1.35);
    let inset = Pane::fitting(if is_left_free { left } else { right }, shown);
    (inset.camera.scale() >= MIN_MAGNIFICATION * map.scale()).then_some(inset)
}

/// The filters' ellipses, once the step is complete.
fn bounds(history: &History, world: &World, moment: &Moment, drawing: &mut Drawing) {
    if moment.phase > INTERSECT {
        let lines = lines(drawing.theme, world);
        for (ellipse, line) in shown(history, moment).iter().zip(lines).rev() {
            drawing.ellipse(line, ellipse);
        }
    }
}

/// The filters' ellipses, on their way from the step before.
fn shown(history: &History, moment: &Moment) -> [Ellipse; 3] {
    let [from, to] = [history.previous(), history.latest()].map(Frame::ellipses);
    [0, 1, 2].map(|index| between(&from[index], &to[index], moment.progress))
}

fn names(history: &History, world: &World, moment: &Moment, drawing: &mut Drawing) {
    let (theme, frame) = (drawing.theme, history.latest());
    let (filter, ahead) = (frame.filters[0], world.goal_at(frame.step) - frame.robot);
    let (ellipses, mut labels) = (shown(history, moment), Vec::new());
    let mut name = |color, text, ellipse, side| {
        labels.push(Label::of_ellipse(
            label_role(drawing, color),
            text,
            ellipse,
            side,
        ));
    };
    if moment.phase == PREDICT {
        let last = &history.previous().filters[0].bound;
        name(theme.accent, "last bound", last, -ahead);
    }
    if moment.phase <= INTERSECT || filter.update != Update::Consistent {
        name(theme.color(PRIOR), "prediction", &filter.prediction, ahead);
    }
    if moment.phase > INTERSECT {
        let (lines, titles) = (lines(theme, world), titles(world.methods));
        let inward = (world.corner / 2.0 - frame.robot).normalize_or(DVec2::Y);
        for (index, ellipse) in ellipses.iter().enumerate() {
            let role = label_role(drawing, theme.color_of(lines[index]));
            let side = DVec2::from_angle(LABEL_TURNS[index]).rotate(inward);
            labels.push(label_with_leader(
                drawing,
                role,
                titles[index],
                ellipse,
                side,
                &ellipses,
            ));
        }
    }
    place(drawing, labels, &ellipses);
}

fn room(world: &World, drawing: &mut Drawing) {
    let (theme, corner) = (drawing.theme, world.corner);
    let outline = [DVec2::ZERO, DVec2::X, DVec2::ONE, DVec2::Y].map(|it| it * corner);
    drawing.polygon(Role::Line(theme.ink, 0.75, 1.6), &outline);
    drawing.lines(Role::Line(theme.ink, 0.45, 5.0), world.walls);
    let handle = Role::Handle(Tint::Custom(theme.ink));
    drawing.marks(handle, SQUARE, 5.0, world.walls.as_flattened());
    drawing.marks(handle, SQUARE, 5.0, &[corner]);
}

fn sight_lines(world: &World, robot: DVec2, drawing: &mut Drawing) {
    let clear = Role::Line(drawing.theme.color(MEASURED), 0.5, 1.0);
    for path in world.beacons.map(|beacon| [beacon, robot]) {
        let line = if world.is_blocked(path) {
            Role::Guide(MEASURED)
        } else {
            clear
        };
        drawing.lines(line, [path]);
    }
}

/// The robot's path, with a dot in a filter's colour wherever that one lost it.
fn trail(history: &History, robot: DVec2, lines: &[Role; 3], drawing: &mut Drawing) {
    let past = || history.recent().rev().skip(1).take(TRAIL);
    let path: Vec<_> = [robot]
        .into_iter()
        .chain(past().map(|it| it.robot))
        .collect();
    let theme = drawing.theme;
    drawing.path(Role::Line(theme.ink, 0.3, 1.0), |line| {
        path.windows(2).for_each(|it| line.line(it[0], it[1]));
    });
    for (index, &line) in lines.iter().enumerate().rev() {
        let lost = past().filter(|it| !it.ellipses()[index].contains(it.robot));
        let points: Vec<_> = lost.map(|it| it.robot).collect();
        drawing.all_dots(Role::Fill(theme.color_of(line), 0.8), 2.0, &points);
    }
}

/// As much of the first filter's work as has been done by this phase.
fn inputs(history: &History, world: &World, phase: usize, drawing: &mut Drawing) {
    let (theme, filter) = (drawing.theme, history.latest().filters[0]);
    let Some(ranges) = history.latest().ranges else {
        return;
    };
    if phase == PREDICT {
        let last = &history.previous().filters[0].bound;
        drawing.ellipse(Role::Line(theme.accent, 0.8, 1.3), last);
        return drawing.ellipse(Role::Witness(PRIOR), &filter.prediction);
    }
    let opacity = if phase == INTERSECT { 0.9 } else { 0.45 };
    for disc in world.discs(&ranges) {
        drawing.ellipse(Role::Line(theme.color(MEASURED), opacity, 1.2), &disc);
    }
    let prediction = match filter.update {
        Update::Consistent => Role::Line(theme.color(PRIOR), opacity, 1.2),
        _ => Role::Witness(PRIOR),
    };
    drawing.ellipse(prediction, &filter.prediction);
    let dropped = usize::from(filter.update == Update::Restarted && phase != INTERSECT);
    let inputs: &[Input] = &filter.inputs(world, &ranges)[dropped..];
    let tint = |index: usize| match index + dropped {
        0 => PRIOR,
        1..=BEACONS => MEASURED,
        _ => Tint::Custom(theme.ink),
    };
    if phase == INTERSECT {
        region::construction(drawing, inputs, &tint, world.methods[0]);
    } else {
        region::fill(drawing, inputs);
    }
}
