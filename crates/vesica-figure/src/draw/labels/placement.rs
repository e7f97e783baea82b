//! Finds each label a spot beside what it names: in the window, and clear of the other labels.
//!
//! The placing is greedy. First, each label that has a usual spot takes it if it is free, and no
//! other outline crosses it. The rest then take the best free spot, which is near the usual one and
//! hides little. During a gesture the usual spot is the one from the picture before, and a label leaves
//! it only when it must.

use vesica::DVec2;

use super::{
    obstacles::{Obstacles, crossing_outlines},
    spot::{Key, Spot, Subject},
    text_box::{area, text_boxes, text_size},
};
use crate::{
    draw::drawing::Drawing,
    rect::Rect,
    shape::{Anchor, Emphasis, Form, Role, Segment},
    state::State,
    text::one_line,
};

/// The distance from an outline to its label, across and down, in font sizes.
const GAP: DVec2 = DVec2::new(8.4 / 17.0, 14.0 / 17.0);
/// The same from a marked point.
const POINT_GAP: DVec2 = DVec2::new(0.75, 1.05);
/// The least distance from a label to the edge of an inset.
const INSET_MARGIN: f64 = 5.0;
// How many pixels farther a label would rather go than lie inside its ellipse, or have one more
// pixel of leader line.
const INSIDE_COST: f64 = 150.0;
const LEADER_COST: f64 = 6.0;

pub(super) struct Label<'a> {
    pub subject: Subject<'a>,
    pub role: Role,
    pub text: String,
    /// The [`Spot::way`] that it would like.
    pub preferred: DVec2,
}

/// A label's text at one spot.
#[derive(Clone, Copy)]
struct Placed {
    spot: Spot,
    at: DVec2,
    anchor: Anchor,
    area: Rect,
    leader: Option<[DVec2; 2]>,
}

/// Draws each label that finds a spot. The earlier ones choose first.
pub(super) fn place(drawing: &mut Drawing, state: &State, labels: Vec<Label>) {
    let before = std::mem::take(&mut drawing.spots);
    if labels.is_empty() {
        return;
    }
    drawing.taken.extend(text_boxes(&drawing.shapes, state));
    let mut displaced = Vec::new();
    for label in labels {
        let label = Measured::new(label, state);
        let kept = before.iter().find(|it| it.0 == label.subject.key());
        let usual = kept.map_or(label.preferred, |it| it.1);
        // The lesson draws much around the region, so there each label looks for the best spot.
        let has_usual =
            kept.is_some() || (matches!(label.subject, Subject::Input(..)) && state.step.is_none());
        let may_stay = has_usual && !label.is_optional(drawing);
        let is_clear = |it: &Placed| {
            kept.is_some()
                || crossing_outlines(it.area, state)
                    .all(|index| Key::Input(index) == label.subject.key())
        };
        match label
            .lay_out(usual, drawing)
            .filter(|it| may_stay && is_clear(it))
        {
            Some(placed) => label.draw(drawing, placed),
            None => displaced.push((label, usual)),
        }
    }
    if displaced.is_empty() {
        return;
    }
    let obstacles = Obstacles::new(drawing, state);
    for (label, usual) in displaced {
        if let Some(placed) = label.best_near(usual, drawing, &obstacles) {
            label.draw(drawing, placed);
        }
    }
}

/// A label that is short enough for the window, and its size.
struct Measured<'a> {
    subject: Subject<'a>,
    role: Role,
    text: String,
    preferred: Spot,
    size: DVec2,
    gap: DVec2,
}

impl<'a> Measured<'a> {
    fn new(label: Label<'a>, state: &State) -> Self {
        let (style, mut text) = (state.theme.style(label.role, Emphasis::Normal), label.text);
        let mut letters = text.chars().count();
        while letters > 1 && text_size(&text, &style).x > state.camera.size().x - 2.0 * INSET_MARGIN
        {
            letters -= 1;
            text = one_line(&text, letters);
        }
        let gap = match label.subject {
            Subject::Point(..) => POINT_GAP * style.font_size,
            _ => GAP * style.font_size,
        };
        Self {
            subject: label.subject,
            role: label.role,
            preferred: Spot::beside(label.preferred),
            size: text_size(&text, &style),
            gap,
            text,
        }
    }

    /// The main picture names an input too, so an inset does so only where that hides nothing.
    fn is_optional(&self, drawing: &Drawing) -> bool {
        drawing.clips && matches!(self.subject, Subject::Input(..) | Subject::Cut(..))
    }

    /// The label at `spot`, pulled sideways into the window, if it has room there.
    fn lay_out(&self, spot: Spot, drawing: &Drawing) -> Option<Placed> {
        let margin = if drawing.clips { INSET_MARGIN } else { 0.0 };
        let window = Rect::window(&drawing.camera).inflated(-margin);
        let (foot, outward) = self.subject.locate(spot, &drawing.camera);
        let anchor = match outward.x {
            ..-0.2 => Anchor::End,
            0.2.. => Anchor::Start,
            _ => Anchor::Middle,
        };
        let end = foot + outward * spot.leader * drawing.weight;
        let at = end + outward * self.gap;
        let area = area(at, anchor, self.size);
        let pull = (window.high.x - area.high.x)
            .min(0.0)
            .max(margin - area.low.x);
        let area = area.moved(DVec2::X * pull);
        let leader = (spot.leader > 0.0).then_some([foot, end + outward * self.gap / 3.0]);
        let is_hit = |taken: &Rect| {
            taken.overlaps(area) || leader.is_some_and(|[a, b]| taken.clip(a, b).is_some())
        };
        let has_room = window.contains(at)
            && window.inflated(0.5).encloses(area)
            && (leader.is_none() || (pull == 0.0 && window.contains(foot)))
            && !drawing.taken.iter().any(is_hit);
        has_room.then_some(Placed {
            spot,
            at: at + DVec2::X * pull,
            anchor,
            area,
            leader,
        })
    }

    /// The free spot of least cost: its distance from `usual`, plus a penalty for each flaw.
    fn best_near(&self, usual: Spot, drawing: &Drawing, obstacles: &Obstacles) -> Option<Placed> {
        let camera = &drawing.camera;
        // Most frames of a drag end here, without a search along the outline.
        let is_flawless = |it: &Placed| {
            obstacles.cost(self.subject, self.subject.locate(usual, camera).0, it.area) == 0.0
        };
        if let Some(placed) = self.lay_out(usual, drawing).filter(is_flawless) {
            return Some(placed);
        }
        let target = (self.subject.locate(usual, camera).0).clamp(DVec2::ZERO, camera.size());
        let is_optional = self.is_optional(drawing);
        let (mut best, mut least_cost) = (None, f64::INFINITY);
        for spot in self.subject.spots(camera) {
            let foot = self.subject.locate(spot, camera).0;
            let cost = foot.distance(target)
                + spot.leader * LEADER_COST
                + if spot.inside { INSIDE_COST } else { 0.0 };
            if cost >= least_cost {
                continue;
            }
            let Some(placed) = self.lay_out(spot, drawing) else {
                continue;
            };
            let penalty = obstacles.cost(self.subject, foot, placed.area);
            if cost + penalty < least_cost && !(is_optional && penalty > 0.0) {
                (best, least_cost) = (Some(placed), cost + penalty);
            }
        }
        best
    }

    fn draw(self, drawing: &mut Drawing, placed: Placed) {
        if let (Some([from, to]), Role::BoundLabel(overlay)) = (placed.leader, self.role) {
            let line = vec![Segment::Move(from), Segment::Line(to)];
            drawing.add(Role::Leader(overlay), Form::Path(line));
            drawing.taken.push(Rect::between(from, to));
        }
        drawing.taken.push(placed.area);
        drawing.spots.push((self.subject.key(), placed.spot));
        drawing.text(self.role, placed.at, placed.anchor, self.text);
    }
}
