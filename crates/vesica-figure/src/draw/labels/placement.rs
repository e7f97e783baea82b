//! Finds each label a spot beside what it names: in the window, and clear of the other labels.
//!
//! The placing is greedy. First, each label that has a usual spot takes it if it is free, and no
//! other outline crosses it. The rest then take the best free spot, which is near the usual one and
//! hides little. During a gesture the usual spot is the one from the picture before, and a label leaves
//! it only when it must.

use vesica::{DVec2, Ellipse};
use vesica_scene::Tex;

use super::{
    obstacles::{Obstacles, Surroundings},
    spot::{Key, Position, Spot, Spots, Subject},
};
use crate::{
    draw::{
        drawing::Drawing,
        text_box::{LINE_HEIGHT, Lettering, text_area, text_boxes},
    },
    rect::Rect,
    shape::{Anchor, Emphasis, Role},
    text::one_line,
};

/// The distance from an outline to its label, across and down, in font sizes.
const GAP: DVec2 = DVec2::new(8.4 / 17.0, 14.0 / 17.0);
/// The same from a marked point, and in a demonstration, where marks lie on the outlines.
const WIDE_GAP: DVec2 = DVec2::new(0.75, 1.05);
/// A label is shortened until it is this many pixels narrower than the window.
const SPARE_WIDTH: f64 = 10.0;
// How many pixels farther a label would rather go than lie inside its ellipse, or have one more
// pixel of leader line.
const INSIDE_COST: f64 = 150.0;
const LEADER_COST: f64 = 6.0;

pub struct Label<'a> {
    /// Without a key, a label is placed anew in each picture.
    pub key: Option<Key>,
    pub subject: Subject<'a>,
    pub role: Role,
    pub text: String,
    /// Drawn in place of the text, unless it is empty or wider than the window.
    pub tex: Tex,
    pub preferred: Spot,
    pub placing: Placing,
}

/// How a label chooses its spot.
#[derive(Clone, Copy, PartialEq)]
pub enum Placing {
    /// The preferred spot, if that is free and no other outline crosses it. Otherwise the best.
    Preferred,
    /// The free spot of least cost.
    Best,
    /// The best spot that hides nothing. With none, the label is left out.
    Optional,
}

impl<'a> Label<'a> {
    /// Names a point, on the side that `direction` points to in the plane if that is free.
    pub fn of_point(role: Role, text: &str, point: DVec2, direction: DVec2) -> Self {
        let on_screen = direction.with_y(-direction.y).normalize_or(DVec2::X);
        let position = Position::Point(on_screen);
        Self::new(role, text, Subject::Point(point), position)
    }

    /// Names an ellipse, where its outline faces `direction` if that is free.
    pub fn of_ellipse(role: Role, text: &str, ellipse: &'a Ellipse, direction: DVec2) -> Self {
        let on_disc = (ellipse.matrix().transpose() * direction).normalize_or(DVec2::X);
        let position = Position::Bound(ellipse.axis().rotate(on_disc));
        Self::new(role, text, Subject::Bound(ellipse), position)
    }

    fn new(role: Role, text: &str, subject: Subject<'a>, position: Position) -> Self {
        Self {
            key: None,
            subject,
            role,
            text: text.to_owned(),
            tex: Tex::default(),
            preferred: Spot::beside(position),
            placing: Placing::Preferred,
        }
    }
}

/// A label's text at one spot.
#[derive(Clone, Copy)]
struct Placed {
    spot: Spot,
    /// The pixel of the subject that the text is beside.
    foot: DVec2,
    at: DVec2,
    anchor: Anchor,
    area: Rect,
    /// The text was moved sideways to bring it into the window.
    is_pulled: bool,
    leader: Option<[DVec2; 2]>,
}

/// Draws each label that finds a spot, and returns their spots. The earlier labels choose first.
/// `before` has the spots of the last picture, if the labels are to stay there.
pub fn place_labels(
    drawing: &mut Drawing,
    labels: Vec<Label>,
    surroundings: &Surroundings,
    before: &[(Key, Spot)],
) -> Spots {
    let (mut spots, mut displaced, camera) = (Vec::new(), Vec::new(), drawing.camera);
    if labels.is_empty() {
        return spots;
    }
    let texts = text_boxes(&drawing.shapes, drawing.theme);
    drawing.occupied_rects.extend(texts);
    for label in labels {
        let (subject, placing) = (label.subject, label.placing);
        let kept = before.iter().find(|it| Some(it.0) == label.key);
        let usual = kept.map_or(label.preferred, |it| it.1);
        let may_stay = |placed: &Placed| match placing {
            Placing::Optional => false,
            _ if kept.is_some() => true,
            Placing::Best => false,
            // Pulled into the window, a label could hide a bound or a point, which may be small.
            Placing::Preferred if placed.is_pulled && !matches!(subject, Subject::Input(_)) => {
                false
            }
            Placing::Preferred => (surroundings.outlines.iter())
                .all(|&it| it == subject || !it.meets(placed.area, &camera)),
        };
        let label = Measured::new(label, drawing, surroundings.margin);
        match label.lay_out(usual, drawing).filter(may_stay) {
            Some(placed) => label.draw(drawing, placed, &mut spots),
            None => displaced.push((label, usual)),
        }
    }
    if displaced.is_empty() {
        return spots;
    }
    let obstacles = Obstacles::new(drawing, surroundings);
    for (label, usual) in displaced {
        if let Some(placed) = label.best_near(usual, drawing, &obstacles) {
            label.draw(drawing, placed, &mut spots);
        }
    }
    spots
}

/// A label that is short enough for the window, and its size.
struct Measured<'a> {
    label: Label<'a>,
    lettering: Lettering,
    size: DVec2,
    gap: DVec2,
    /// The part of the window that it must stay in.
    window: Rect,
}

impl<'a> Measured<'a> {
    fn new(label: Label<'a>, drawing: &Drawing, margin: f64) -> Self {
        let font_size = drawing.theme.style(label.role, Emphasis::Normal).font_size;
        let widest = drawing.camera.size().x - SPARE_WIDTH;
        let mut lettering = Lettering::new(&label.text, &label.tex);
        let mut letters = label.text.chars().count();
        while letters > 0 && lettering.size(label.role, drawing.theme).x > widest {
            lettering = Lettering::Text(one_line(&label.text, letters));
            letters -= 1;
        }
        let size = lettering.size(label.role, drawing.theme);
        let gap = match label.role {
            Role::PointLabel | Role::Text(..) => WIDE_GAP,
            _ => GAP,
        };
        Self {
            lettering,
            size,
            // The gap reaches to the middle of the label, which is farther for a tall formula.
            gap: gap * font_size + DVec2::Y * (size.y - LINE_HEIGHT * font_size) / 2.0,
            window: Rect::window(&drawing.camera).inflated(-margin),
            label,
        }
    }

    /// The label at `spot`, pulled sideways into the window, if it has room there.
    fn lay_out(&self, spot: Spot, drawing: &Drawing) -> Option<Placed> {
        let window = self.window;
        let (foot, outward) = self.label.subject.locate(spot, &drawing.camera)?;
        let anchor = match outward.x {
            ..-0.2 => Anchor::End,
            0.2.. => Anchor::Start,
            _ => Anchor::Middle,
        };
        let end = foot + outward * spot.leader * drawing.weight;
        let at = end + outward * self.gap;
        let area = text_area(at, anchor, self.size);
        let pull = (window.high.x - area.high.x)
            .min(0.0)
            .max(window.low.x - area.low.x);
        let area = area.moved(DVec2::X * pull);
        let leader = (spot.leader > 0.0).then_some([foot, end + outward * self.gap / 3.0]);
        let is_hit = |rect: &Rect| {
            rect.overlaps(area) || leader.is_some_and(|[a, b]| rect.clip(a, b).is_some())
        };
        let has_room = window.contains(at)
            && window.inflated(0.5).encloses(area)
            && (leader.is_none() || (pull == 0.0 && window.contains(foot)))
            && !drawing.occupied_rects.iter().any(is_hit);
        has_room.then_some(Placed {
            spot,
            foot,
            at: at + DVec2::X * pull,
            anchor,
            area,
            is_pulled: pull != 0.0,
            leader,
        })
    }

    /// The free spot of least cost: its distance from `usual`, plus a penalty for each flaw.
    fn best_near(&self, usual: Spot, drawing: &Drawing, obstacles: &Obstacles) -> Option<Placed> {
        let (camera, subject) = (&drawing.camera, self.label.subject);
        // Most frames of a drag end here, without a search along the outline.
        let is_flawless = |it: &Placed| obstacles.cost(subject, it.foot, it.area) == 0.0;
        if let Some(placed) = self.lay_out(usual, drawing).filter(is_flawless) {
            return Some(placed);
        }
        let target = (subject.locate(usual, camera)?.0).clamp(DVec2::ZERO, camera.size());
        let is_optional = self.label.placing == Placing::Optional;
        let (mut best, mut least_cost) = (None, f64::INFINITY);
        for spot in subject.spots(usual, camera) {
            let (foot, _) = subject.locate(spot, camera)?;
            let cost = foot.distance(target)
                + spot.leader * LEADER_COST
                + if spot.inside { INSIDE_COST } else { 0.0 };
            if cost >= least_cost {
                continue;
            }
            let Some(placed) = self.lay_out(spot, drawing) else {
                continue;
            };
            let penalty = obstacles.cost(subject, foot, placed.area);
            if cost + penalty < least_cost && !(is_optional && penalty > 0.0) {
                (best, least_cost) = (Some(placed), cost + penalty);
            }
        }
        best
    }

    fn draw(self, drawing: &mut Drawing, placed: Placed, spots: &mut Spots) {
        let label = self.label;
        if let Some([from, to]) = placed.leader {
            let color = drawing.theme.color_of(label.role);
            drawing.pixel_lines(Role::Leader(color), &[[from, to]]);
            drawing.occupied_rects.push(Rect::between(from, to));
        }
        drawing.occupied_rects.push(placed.area);
        spots.extend(label.key.map(|key| (key, placed.spot)));
        drawing.add(label.role, self.lettering.form(placed.at, placed.anchor));
    }
}
