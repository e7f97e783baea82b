//! What a mouse, a pen, fingers and the wheel mean.

use std::f64::consts::FRAC_PI_4;

use vesica::DVec2;

use crate::{
    Device, Figure, Phase, Pointer,
    drag::Drag,
    target::{Part, Probe, Target},
};

/// The zoom for one pixel of the wheel, as a logarithm: about a fifth for one notch.
const WHEEL_RATE: f64 = 0.0018;
/// A trackpad's pinch comes as Ctrl and the wheel, in far smaller steps than a notch.
const PINCH_RATE: f64 = 0.01;
/// The most zoom for one event, so that Ctrl and a real notch is not a leap.
const MAX_WHEEL_ZOOM: f64 = 0.3;

/// The pointers that are down, and what they are doing.
#[derive(Default)]
pub(crate) struct Pointers {
    contacts: Vec<Contact>,
    gesture: Option<Gesture>,
}

struct Contact {
    id: i32,
    device: Device,
    start: DVec2,
    at: DVec2,
    /// It has left the spot where it came down, so this is no click.
    moved: bool,
}

enum Gesture {
    Drag(Drag),
    /// A drag of the student's own ellipse.
    Attempt(Drag),
    /// One pointer pans, and two also zoom.
    Navigate,
}

impl Pointers {
    pub fn is_busy(&self) -> bool {
        self.gesture.is_some()
    }

    /// The middle of the contacts, and the distance between them if there are two.
    fn span(&self) -> (DVec2, Option<f64>) {
        match self.contacts.as_slice() {
            [a, b] => (a.at.midpoint(b.at), Some(a.at.distance(b.at).max(1.0))),
            contacts => (contacts[0].at, None),
        }
    }
}

impl Device {
    /// How many pixels a pointer may slip in a click.
    fn slop(self) -> f64 {
        match self {
            Self::Mouse => 2.0,
            Self::Pen => 4.0,
            Self::Touch => 6.0,
        }
    }
}

impl Figure {
    /// Returns whether the event is the figure's own, and not for the page to scroll with.
    pub(crate) fn point(&mut self, pointer: Pointer) -> bool {
        let contact = self
            .pointers
            .contacts
            .iter()
            .position(|contact| contact.id == pointer.id);
        let was_busy = self.pointers.is_busy();
        match (pointer.phase, contact) {
            (Phase::Down | Phase::Move, _) if !DVec2::from(pointer.at).is_finite() => {}
            (Phase::Down, _) => self.touch_down(pointer),
            (Phase::Move, Some(contact)) => self.pull(contact, pointer),
            (Phase::Move, None) if !was_busy => self.hover(pointer),
            (Phase::Up | Phase::Cancel, Some(contact)) => self.lift(contact, pointer),
            (Phase::Leave, _) if !was_busy => (self.hovered, self.lesson.grip) = (None, None),
            _ => {}
        }
        was_busy || self.pointers.is_busy()
    }

    pub(crate) fn wheel(&mut self, at: DVec2, delta: f64, control: bool) -> bool {
        let zooms = (control || self.immersive) && delta.is_finite() && at.is_finite();
        if zooms {
            let rate = if control { PINCH_RATE } else { WHEEL_RATE };
            let factor = (-delta * rate).clamp(-MAX_WHEEL_ZOOM, MAX_WHEEL_ZOOM).exp();
            self.look(self.camera.zoomed(factor, at));
        }
        zooms
    }

    /// Keeps what a gesture has done and lets go, before the list of ellipses changes under it.
    pub(crate) fn end_gesture(&mut self) {
        self.commit();
        self.pointers = Pointers::default();
        self.hovered = None;
    }

    /// Puts back what the gesture has changed.
    pub(crate) fn give_up_gesture(&mut self) {
        self.document.discard();
        self.discard_attempt();
        self.pointers.gesture = None;
    }

    pub(crate) fn cursor(&self) -> &'static str {
        let target = match &self.pointers.gesture {
            Some(Gesture::Navigate) => return "grabbing",
            Some(Gesture::Drag(drag)) => Some(drag.target),
            Some(Gesture::Attempt(_)) | None => self.hovered,
        };
        let attempt = self
            .lesson
            .grip
            .and_then(|part| Some((part, self.attempt()?.1)));
        let input = target.map(|Target { index, part }| (part, self.document.ellipses()[index]));
        let Some((part, ellipse)) = attempt.or(input) else {
            return "default";
        };
        match part {
            Part::Inside | Part::Outline => "move",
            Part::Turn if self.pointers.is_busy() => "grabbing",
            Part::Turn => "grab",
            Part::Axis(end) => {
                let eighths = ellipse.axis().rotate(end).to_angle() / FRAC_PI_4;
                ["ew-resize", "nesw-resize", "ns-resize", "nwse-resize"]
                    [(eighths.round() as i32 & 3) as usize]
            }
        }
    }

    fn target(&self, pointer: Pointer) -> Option<Target> {
        if self.read_only || pointer.middle || self.is_under_inset(pointer.at.into()) {
            return None;
        }
        let probe = Probe {
            ellipses: self.document.ellipses(),
            camera: &self.camera,
            pixel: pointer.at.into(),
            device: pointer.device,
            selected: self.selected,
            hovered: self.hovered.map(|target| target.index),
        };
        let target = probe.target(&self.reachable())?;
        // Hovering would have shown this ellipse's handles. A finger has seen none, and wants none.
        match pointer.device {
            Device::Touch => Some(target),
            Device::Mouse | Device::Pen => probe.handle(target.index).or(Some(target)),
        }
    }

    fn hover(&mut self, pointer: Pointer) {
        if pointer.device != Device::Touch {
            self.lesson.grip = self.grab_attempt(pointer).map(|drag| drag.target.part);
            let taken = self.point_at_example(pointer) || self.lesson.grip.is_some();
            self.hovered = self.target(pointer).filter(|_| !taken);
        }
    }

    fn touch_down(&mut self, pointer: Pointer) {
        let Pointer { id, device, .. } = pointer;
        // The same pointer cannot come down twice: its release was lost.
        self.pointers.contacts.retain(|contact| contact.id != id);
        let gesture = match self.pointers.contacts.as_slice() {
            [] => self.first_gesture(pointer),
            [first] if first.device == Device::Touch && device == Device::Touch => {
                Some(Gesture::Navigate)
            }
            // A third finger, or a palm beside a pen.
            _ => return,
        };
        self.commit();
        self.pointers.gesture = gesture;
        let at = pointer.at.into();
        let moved = !self.pointers.contacts.is_empty();
        self.pointers.contacts.push(Contact {
            id,
            device,
            start: at,
            at,
            moved,
        });
        self.pointers.contacts[0].moved = moved;
    }

    fn first_gesture(&mut self, pointer: Pointer) -> Option<Gesture> {
        let may_scroll = pointer.device == Device::Touch && !self.immersive;
        self.point_at_example(pointer);
        if let Some(drag) = self.grab_attempt(pointer) {
            if may_scroll && drag.target.part == Part::Inside {
                return None;
            }
            self.selected = None;
            return Some(Gesture::Attempt(drag));
        }
        match self.target(pointer) {
            Some(Target {
                part: Part::Inside, ..
            })
            | None
                if may_scroll =>
            {
                None
            }
            None => Some(Gesture::Navigate),
            Some(target) => {
                self.selected = Some(target.index);
                self.hovered = (pointer.device != Device::Touch).then_some(target);
                Some(Gesture::Drag(Drag {
                    target,
                    item: self.scene().ellipses[target.index].clone(),
                    ellipse: self.document.ellipses()[target.index],
                    grip: self.camera.to_plane(pointer.at.into()),
                }))
            }
        }
    }

    fn pull(&mut self, contact: usize, pointer: Pointer) {
        let (old_middle, old_width) = self.pointers.span();
        let (contact, at) = (
            &mut self.pointers.contacts[contact],
            DVec2::from(pointer.at),
        );
        contact.moved |= at.distance(contact.start) > contact.device.slop();
        if !contact.moved {
            return;
        }
        contact.at = at;
        match &self.pointers.gesture {
            Some(Gesture::Drag(drag)) => {
                let item = drag.to(self.camera.to_plane(at), pointer.shift, &self.camera);
                self.document.draft(drag.target.index, item);
            }
            Some(Gesture::Attempt(drag)) => {
                self.reshape_attempt(drag.to(
                    self.camera.to_plane(at),
                    pointer.shift,
                    &self.camera,
                ));
            }
            Some(Gesture::Navigate) => {
                let (middle, width) = self.pointers.span();
                let factor = width.zip(old_width).map_or(1.0, |(new, old)| new / old);
                self.look(
                    self.camera
                        .zoomed(factor, old_middle)
                        .panned(middle - old_middle),
                );
            }
            None => {}
        }
    }

    fn lift(&mut self, contact: usize, pointer: Pointer) {
        let contact = self.pointers.contacts.remove(contact);
        if !self.pointers.contacts.is_empty() {
            return;
        }
        if pointer.phase == Phase::Cancel {
            self.give_up_gesture();
            self.hovered = None;
            return;
        }
        let gesture = self.pointers.gesture.take();
        self.commit();
        if !contact.moved && !matches!(gesture, Some(Gesture::Drag(_) | Gesture::Attempt(_))) {
            self.selected = self.target(pointer).map(|target| target.index);
        }
        self.hover(pointer);
    }
}
