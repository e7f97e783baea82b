//! What a mouse, a pen, fingers and the wheel do.

use std::f64::consts::FRAC_PI_4;

use vesica::DVec2;
use vesica_scene::{List, Object, ObjectId, Outline};

use super::{
    Editor,
    document::Subject,
    drag::Drag,
    hit_test::{HitTest, Target},
    input::{Device, Phase, Pointer},
};
use crate::handles::Part;

/// The zoom for one pixel of the wheel, as a logarithm: about a fifth for one notch.
const WHEEL_RATE: f64 = 0.0018;
/// A trackpad's pinch comes as Ctrl and the wheel, in far smaller steps than a notch.
const PINCH_RATE: f64 = 0.01;
/// The most zoom for one event. At the pinch's rate, Ctrl and a real notch would zoom too far.
const MAX_WHEEL_ZOOM: f64 = 0.3;

/// The pointers that are down, and what they are doing.
#[derive(Default)]
pub(super) struct Pointers {
    presses: Vec<Press>,
    gesture: Option<Gesture>,
}

struct Press {
    /// The event that began it.
    down: Pointer,
    at: DVec2,
    /// It has passed the drag threshold, so it is not a click.
    moved: bool,
}

enum Gesture {
    Drag(Drag),
    /// One pointer pans, and two also zoom.
    Pan,
}

impl Pointers {
    /// The middle of the pointers, and the distance between them if there are two.
    fn span(&self) -> (DVec2, Option<f64>) {
        match self.presses.as_slice() {
            [a, b] => (a.at.midpoint(b.at), Some(a.at.distance(b.at).max(1.0))),
            presses => (presses[0].at, None),
        }
    }
}

impl Editor {
    pub fn is_dragging(&self) -> bool {
        self.pointers.gesture.is_some()
    }

    /// The object that a pointer has grabbed.
    pub(super) fn dragged(&self) -> Option<ObjectId> {
        match &self.pointers.gesture {
            Some(Gesture::Drag(drag)) => drag.target.subject.id(),
            _ => None,
        }
    }

    /// Gives the drag the label and the colour that its object now has, which it would otherwise undo.
    pub(super) fn update_dragged(&mut self, object: &Object) {
        if let Some(Gesture::Drag(Drag { original, .. })) = &mut self.pointers.gesture {
            original.label.clone_from(&object.label);
            (original.tex, original.color) = (object.tex.clone(), object.color);
        }
    }

    /// Whether it matters what is under this pointer. In the middle of a gesture it does not.
    pub fn needs_hit_test(&self, pointer: Pointer) -> bool {
        let mut presses = self.pointers.presses.iter();
        DVec2::from(pointer.at).is_finite()
            && match pointer.phase {
                Phase::Down | Phase::Up => presses.all(|press| press.down.id == pointer.id),
                Phase::Move => presses.len() == 0,
                Phase::Cancel | Phase::Leave => false,
            }
    }

    /// Where a click began, if this event ends one that grabbed nothing.
    pub fn background_click(&self, pointer: Pointer) -> Option<DVec2> {
        let [press] = self.pointers.presses.as_slice() else {
            return None;
        };
        let is_release = pointer.phase == Phase::Up && pointer.id == press.down.id;
        let has_grabbed = matches!(self.pointers.gesture, Some(Gesture::Drag(_)));
        (is_release && !press.moved && !press.down.middle && !has_grabbed).then_some(press.at)
    }

    /// The drag that a press here would start: of the `attempt` if it is on screen, since it lies
    /// on top, or else of one of the objects that are `drawn` and not locked.
    pub fn hit_test(
        &self,
        pointer: Pointer,
        drawn: &[(ObjectId, Outline)],
        attempt: Option<Object>,
    ) -> Option<Drag> {
        if pointer.middle {
            return None;
        }
        let test = HitTest::new(&self.camera, pointer);
        let drag = |target, original| Drag {
            target,
            original,
            grip: self.camera.to_plane(pointer.at.into()),
        };
        if let Some(attempt) = attempt {
            // It is tested as the selected object of a scene that has no other.
            let (id, subject) = (List::Ellipses.id(0), Subject::Attempt);
            let alone = [(id, attempt.outline())];
            if let Some((_, part)) = test.find(&|_| attempt.clone(), &alone, Some(id), None) {
                return Some(drag(Target { subject, part }, attempt));
            }
        }
        let scene = Some(self.scene()).filter(|_| !self.read_only)?;
        let mut movable = drawn.to_vec();
        movable.retain(|&(id, _)| !scene.is_locked(id));
        let (id, part) = test.find(
            &|id| scene.object(id),
            &movable,
            self.selected,
            self.hovered(),
        )?;
        Some(drag(Target::object(id, part), scene.object(id)))
    }

    /// Takes a pointer's event and the result of its hit test. Returns whether the event is the
    /// figure's own, and not for the page to scroll with.
    pub fn pointer(&mut self, pointer: Pointer, hit: Option<Drag>) -> bool {
        let presses = &self.pointers.presses;
        let press = presses.iter().position(|it| it.down.id == pointer.id);
        let was_dragging = self.is_dragging();
        match (pointer.phase, press) {
            (Phase::Down | Phase::Move, _) if !DVec2::from(pointer.at).is_finite() => {}
            (Phase::Down, _) => self.pointer_down(pointer, hit),
            // The release was never reported, as after Ctrl+click on a Mac.
            (Phase::Move, Some(press)) if presses[press].down.pressed && !pointer.pressed => {
                self.end_gesture()
            }
            (Phase::Move, Some(press)) => self.pointer_move(press, pointer),
            (Phase::Move | Phase::Leave, _) if !was_dragging => self.hover_over(pointer, hit),
            (Phase::Up | Phase::Cancel, Some(press)) => self.pointer_up(press, pointer, hit),
            _ => {}
        }
        was_dragging || self.is_dragging()
    }

    /// Returns whether the wheel zoomed.
    pub fn wheel(&mut self, at: DVec2, delta: f64, control: bool) -> bool {
        let zooms = (control || self.immersive) && delta.is_finite() && at.is_finite();
        if zooms {
            let rate = if control { PINCH_RATE } else { WHEEL_RATE };
            let factor = (-delta * rate).clamp(-MAX_WHEEL_ZOOM, MAX_WHEEL_ZOOM).exp();
            self.move_camera(self.camera.zoomed(factor, at));
        }
        zooms
    }

    /// Keeps what a gesture has done, and forgets the pointers. Every edit that is a step of its own
    /// starts with this, so no gesture outlives the object that it refers to.
    pub fn end_gesture(&mut self) {
        self.document.commit();
        (self.pointers, self.hovered) = Default::default();
    }

    /// Reverts what a gesture has done, and forgets the pointers.
    pub(super) fn cancel_gesture(&mut self) {
        self.document.discard();
        self.end_gesture();
    }

    /// The CSS cursor.
    pub fn cursor(&self) -> &'static str {
        let target = match (&self.pointers.gesture, self.hovered) {
            (Some(Gesture::Pan), _) => return "grabbing",
            (Some(Gesture::Drag(drag)), _) => drag.target,
            (None, Some(target)) => target,
            (None, None) => return "default",
        };
        match target.part {
            Part::Inside | Part::Outline => "move",
            Part::Vertex(_) => "crosshair",
            Part::Turn if self.is_dragging() => "grabbing",
            Part::Turn => "grab",
            Part::Size { outward, .. } => {
                let degrees = match target.subject {
                    Subject::Object(id) => self.scene().object(id).angle(),
                    Subject::Attempt => self.document.attempt().map_or(0.0, |it| it.angle),
                };
                let eighths = (degrees.to_radians() + outward.to_angle()) / FRAC_PI_4;
                ["ew-resize", "nesw-resize", "ns-resize", "nwse-resize"]
                    [eighths.round().rem_euclid(4.0) as usize]
            }
        }
    }

    fn hover_over(&mut self, pointer: Pointer, hit: Option<Drag>) {
        let can_hover = pointer.device != Device::Touch;
        self.hovered = hit.filter(|_| can_hover).map(|drag| drag.target);
    }

    fn pointer_down(&mut self, down: Pointer, hit: Option<Drag>) {
        // The same pointer cannot come down twice, so its release was lost.
        self.pointers.presses.retain(|it| it.down.id != down.id);
        self.pointers.gesture = match self.pointers.presses.as_mut_slice() {
            [] => self.first_gesture(down, hit),
            [first] if first.down.device == Device::Touch && down.device == Device::Touch => {
                first.moved = true;
                Some(Gesture::Pan)
            }
            // A third finger, or a palm beside a pen.
            _ => return,
        };
        self.document.commit();
        let (at, moved) = (down.at.into(), !self.pointers.presses.is_empty());
        self.pointers.presses.push(Press { down, at, moved });
    }

    /// In an embedded figure a finger scrolls the page, unless it lands on an outline or a handle.
    fn first_gesture(&mut self, down: Pointer, hit: Option<Drag>) -> Option<Gesture> {
        let scrolls = down.device == Device::Touch && !self.immersive;
        let Some(drag) = hit.filter(|it| !(scrolls && it.target.part == Part::Inside)) else {
            return (!scrolls).then_some(Gesture::Pan);
        };
        self.selected = drag.target.subject.id();
        self.hovered = (down.device != Device::Touch).then_some(drag.target);
        Some(Gesture::Drag(drag))
    }

    fn pointer_move(&mut self, press: usize, pointer: Pointer) {
        let (old_middle, old_width) = self.pointers.span();
        let (press, at) = (&mut self.pointers.presses[press], DVec2::from(pointer.at));
        press.moved |= at.distance(press.down.at.into()) > pointer.device.drag_threshold();
        if !press.moved {
            return;
        }
        press.at = at;
        match &self.pointers.gesture {
            Some(Gesture::Drag(drag)) => {
                let object = drag.to(self.camera.to_plane(at), pointer.shift, &self.camera);
                self.document.draft(drag.target.subject, object);
            }
            Some(Gesture::Pan) => {
                let (middle, width) = self.pointers.span();
                let factor = width.zip(old_width).map_or(1.0, |(new, old)| new / old);
                let zoomed = self.camera.zoomed(factor, old_middle);
                self.move_camera(zoomed.panned(middle - old_middle));
            }
            None => {}
        }
    }

    fn pointer_up(&mut self, press: usize, pointer: Pointer, hit: Option<Drag>) {
        let press = self.pointers.presses.remove(press);
        if !self.pointers.presses.is_empty() {
            return;
        }
        if pointer.phase == Phase::Cancel {
            return self.cancel_gesture();
        }
        if !press.moved && !matches!(self.pointers.gesture, Some(Gesture::Drag(_))) {
            self.selected = hit.as_ref().and_then(|it| it.target.subject.id());
        }
        self.end_gesture();
        self.hover_over(pointer, hit);
    }
}
