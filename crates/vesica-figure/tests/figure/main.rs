//! The figure, driven through its commands as the element drives it.

mod amend;
mod authored;
mod commands;
mod cuts;
mod fit;
mod formulas;
mod gestures;
mod history;
mod inset;
mod labels;
mod large;
mod lesson;
mod lesson_cuts;
mod objects;
mod optimum;
mod outliers;
mod pictures;
mod random_commands;
mod substeps;
mod transition;
mod version_2;
mod words;

use vesica::DVec2;
use vesica_figure::{
    Command, Device, Figure, Form, Key, Named, Phase, Picture, Pointer, Response, Role, Segment,
    Shape,
};
use vesica_scene::{Scene, SceneEllipse, View};

const LENS: [[f64; 5]; 2] = [[-0.5, 0.0, 1.0, 1.0, 0.0], [0.5, 0.0, 1.0, 1.0, 0.0]];
const THREE: [[f64; 5]; 3] = [
    [-0.75, 0.1, 2.3, 1.25, 28.0],
    [0.7, 0.25, 2.2, 1.2, -38.0],
    [0.1, -0.45, 2.0, 1.3, 84.0],
];
const SIZE: DVec2 = DVec2::new(800.0, 600.0);

/// A figure at 100 pixels a unit, with the origin in the middle.
struct Rig(Figure);

impl Rig {
    fn new(ellipses: &[[f64; 5]]) -> Self {
        let view = Some(View {
            cx: 0.0,
            cy: 0.0,
            extent: 3.0,
        });
        let mut rig = Self(
            Figure::new(Scene {
                view,
                m: 8,
                ..scene(ellipses)
            })
            .unwrap(),
        );
        rig.send(Command::Resize(SIZE.into()));
        rig
    }

    fn send(&mut self, command: Command) -> Response {
        self.0.dispatch(command).unwrap()
    }

    fn numbers(&self, index: usize) -> [f64; 5] {
        self.0.scene().ellipses[index].numbers()
    }

    fn pixel(&self, point: [f64; 2]) -> DVec2 {
        self.0.camera().to_screen(point.into())
    }

    fn event(&self, phase: Phase, point: [f64; 2]) -> Pointer {
        Pointer {
            phase,
            id: 1,
            device: Device::Mouse,
            at: self.pixel(point).into(),
            shift: false,
            pressed: true,
            middle: false,
        }
    }

    fn mouse(&mut self, phase: Phase, point: [f64; 2]) -> Response {
        self.send(Command::Pointer(self.event(phase, point)))
    }

    fn finger(&mut self, id: i32, phase: Phase, at: [f64; 2]) -> Response {
        self.send(Command::Pointer(Pointer {
            id,
            device: Device::Touch,
            at,
            ..self.event(phase, at)
        }))
    }

    fn drag(&mut self, from: [f64; 2], to: [f64; 2], shift: bool) {
        let halfway = DVec2::from(from).midpoint(to.into()).into();
        let steps = [
            (Phase::Move, from),
            (Phase::Down, from),
            (Phase::Move, halfway),
            (Phase::Move, to),
            (Phase::Up, to),
        ];
        for event in steps.map(|(phase, point)| self.event(phase, point)) {
            self.send(Command::Pointer(Pointer { shift, ..event }));
        }
    }

    /// Presses a key such as "r", "Shift+r" or "Ctrl+z", and keeps it down.
    fn hold(&mut self, chord: &str) -> Response {
        let name = chord.replace("Shift+", "").replace("Ctrl+", "");
        self.send(Command::KeyDown(Key {
            name,
            code: String::new(),
            shift: chord.contains("Shift+"),
            control: chord.contains("Ctrl+"),
        }))
    }

    fn press(&mut self, chords: &str) {
        for chord in chords.split(' ') {
            self.hold(chord);
            self.send(Command::KeyUp);
        }
    }
}

fn scene(ellipses: &[[f64; 5]]) -> Scene {
    ellipses
        .iter()
        .copied()
        .map(SceneEllipse::from)
        .collect::<Vec<_>>()
        .into()
}

/// The scene that these attributes give, in JSON.
fn attribute(name: &str, text: &str) -> String {
    Scene::from_named_attribute(name, text).unwrap().to_json()
}

fn add(kind: &str) -> Command {
    Command::Add(Named(kind.parse().unwrap()))
}

fn json(ellipses: &[[f64; 5]]) -> String {
    scene(ellipses).to_json()
}

/// The centres of the dots, or points along the paths, of each shape whose role is `wanted`. Those
/// that are clipped away are left out.
fn points(picture: &Picture, wanted: impl Fn(Role) -> bool) -> Vec<DVec2> {
    let shapes = picture.shapes().filter(|shape| wanted(shape.role));
    let painted = |shape: &Shape| {
        let mut points = match &shape.form {
            Form::Path(path) => flatten(path),
            Form::Dots { centers, .. } => centers.clone(),
            Form::Text { at, .. } | Form::Formula { at, .. } => return vec![*at],
        };
        points.retain(|&it| shape.clip.is_none_or(|clip| clip.contains(it)));
        points
    };
    shapes.flat_map(painted).collect()
}

fn flatten(path: &[Segment]) -> Vec<DVec2> {
    let mut points = Vec::new();
    for segment in path {
        match *segment {
            Segment::Move(to) | Segment::Line(to) => points.push(to),
            Segment::Cubic([b, c, d]) => {
                let a = *points.last().unwrap();
                points.extend((1..=32).map(|step| {
                    let t = f64::from(step) / 32.0;
                    let s = 1.0 - t;
                    a * (s * s * s)
                        + b * (3.0 * s * s * t)
                        + c * (3.0 * s * t * t)
                        + d * (t * t * t)
                }));
            }
            Segment::Close => {}
        }
    }
    points
}
