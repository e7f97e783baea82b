//! What pointers and keys mean. Handles are told apart by their place in the demonstration's list.

use vesica::DVec2;
use vesica_figure::{Drawing, Key, Pane, Phase, Pointer, Role, rounded};

use super::Player;
use crate::{demo::Handle, picture::area::Area};

/// How many pixels an arrow key moves a handle, without Shift and with it.
const NUDGES: [f64; 2] = [8.0, 40.0];
/// The radius of the ring around a handle, in pixels at weight 1.
const RING: f64 = 12.0;

#[derive(Default)]
pub struct Input {
    /// The handle that the keys move.
    pub selected: Option<usize>,
    pub hovered: Option<usize>,
    press: Option<Press>,
}

/// A pointer that is down on a map.
#[derive(Clone, Copy)]
struct Press {
    pointer: i32,
    pane: Pane,
    start: DVec2,
    /// The handle under it, as that was at the press.
    held: Option<Handle>,
    /// It has moved too far for a click.
    has_moved: bool,
}

impl Input {
    pub fn is_dragging(&self) -> bool {
        self.press
            .is_some_and(|it| it.held.is_some() && it.has_moved)
    }

    pub fn cursor(&self) -> &'static str {
        match self.hovered {
            Some(_) if self.is_dragging() => "grabbing",
            Some(_) => "grab",
            None => "",
        }
    }
}

impl Player {
    /// Only a press on a handle is handled, so that a finger elsewhere still scrolls the page.
    pub(super) fn pointer(&mut self, pointer: Pointer) -> bool {
        let pixel = DVec2::from(pointer.at);
        let Some(press) = self.input.press else {
            return self.pointer_without_press(pointer);
        };
        if press.pointer != pointer.id {
            return false;
        }
        let has_moved =
            press.has_moved || pixel.distance(press.start) > pointer.device.drag_threshold();
        match pointer.phase {
            Phase::Move if pointer.pressed => {
                self.input.press = Some(Press { has_moved, ..press });
                if let Some(handle) = press.held.filter(|_| has_moved) {
                    let shift = press.pane.to_plane(pixel) - press.pane.to_plane(press.start);
                    self.run.edit(handle.moved_to(handle.position + shift));
                }
            }
            Phase::Up if !has_moved => {
                self.input.press = None;
                self.run.edit_if_any(match press.held {
                    Some(handle) => self.run.demo.pick(&handle),
                    None => self.run.demo.click(press.pane.to_plane(pixel)),
                });
            }
            _ => (self.input.press, self.input.hovered) = (None, None),
        }
        press.held.is_some()
    }

    fn pointer_without_press(&mut self, pointer: Pointer) -> bool {
        let pixel = DVec2::from(pointer.at);
        let is_near = matches!(pointer.phase, Phase::Down | Phase::Move) && !pointer.middle;
        let pane = self
            .maps()
            .into_iter()
            .find(|it| is_near && it.frame.contains(pixel));
        let radius = pointer.device.hit_radius() * 1.5 * self.theme.weight.max(1.0);
        let held = pane.and_then(|pane| {
            let distance = |it: &(usize, Handle)| pane.to_screen(it.1.position).distance(pixel);
            let is_on_body = |it: &Handle| {
                it.body
                    .is_some_and(|body| body.contains(pane.to_plane(pixel)))
            };
            let handles = self.handles().into_iter().enumerate();
            let near = handles.filter(|it| distance(it) <= radius || is_on_body(&it.1));
            near.min_by(|a, b| distance(a).total_cmp(&distance(b)))
        });
        self.input.hovered = held.map(|it| it.0);
        let Some(pane) = pane.filter(|_| pointer.phase == Phase::Down) else {
            return false;
        };
        self.input.selected = None;
        self.input.press = Some(Press {
            pointer: pointer.id,
            pane,
            start: pixel,
            held: held.map(|it| it.1),
            has_moved: false,
        });
        held.is_some()
    }

    /// Returns whether the key was used.
    pub(super) fn key_down(&mut self, key: &Key) -> bool {
        let way = match key.name.as_str() {
            "ArrowLeft" => DVec2::NEG_X,
            "ArrowRight" => DVec2::X,
            "ArrowUp" => DVec2::Y,
            "ArrowDown" => DVec2::NEG_Y,
            _ => DVec2::ZERO,
        };
        match (key.latin_name().as_str(), self.selected()) {
            _ if key.control => return false,
            (_, Some(handle)) if way != DVec2::ZERO => {
                let length = NUDGES[usize::from(key.shift)] / self.maps()[0].camera.scale();
                self.run
                    .edit(handle.moved_to(handle.position + way * length));
            }
            ("escape", Some(_)) => self.input.selected = None,
            ("n", _) => self.select_next(1),
            ("p", _) => self.select_next(-1),
            (" ", _) if self.run.moment().is_playing => self.run.pause(),
            (" ", _) => self.run.play(),
            ("home", _) => self.run.seek(0),
            _ => return false,
        }
        true
    }

    fn select_next(&mut self, way: isize) {
        let handles = self.handles();
        let from = self
            .input
            .selected
            .map_or(way.min(0), |it| it as isize + way);
        let index = from.rem_euclid(handles.len() as isize) as usize;
        self.input.selected = Some(index);
        self.run.edit_if_any(self.run.demo.pick(&handles[index]));
    }

    /// The selected handle and its position, or an empty text.
    pub(super) fn selection(&self) -> String {
        self.selected().map_or(String::new(), |handle| {
            let [x, y] = handle.position.to_array().map(|it| rounded(it, 3));
            format!("{} at {x}, {y}.", handle.name())
        })
    }

    pub(super) fn draw_rings(&self, drawing: &mut Drawing) {
        let indices = [self.input.selected, self.input.hovered];
        if indices == [None; 2] {
            return;
        }
        let handles = self.handles();
        let ringed = indices.into_iter().filter_map(|index| handles.get(index?));
        let points: Vec<_> = ringed.map(|it| it.position).collect();
        let ring = Role::Line(self.theme.ink, 0.8, 1.5);
        for pane in self.maps() {
            drawing.pane(pane, |it| it.all_dots(ring, RING, &points));
        }
    }

    fn selected(&self) -> Option<Handle> {
        let index = self.input.selected?;
        self.handles().get(index).copied()
    }

    fn handles(&self) -> Vec<Handle> {
        self.run.demo.handles(&self.run.moment())
    }

    fn maps(&self) -> Vec<Pane> {
        let area = Area::new(self.size, self.theme.weight);
        self.run.demo.maps(&self.run.moment(), area)
    }

    /// Where the handle with this name is on the first map, such as "Beacon 2".
    pub fn locate(&self, name: &str) -> Option<DVec2> {
        let handle = self.handles().into_iter().find(|it| it.name() == name)?;
        Some(self.maps()[0].to_screen(handle.position))
    }
}
