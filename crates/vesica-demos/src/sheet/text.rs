//! Headings, labels and the scale bar.

use std::f64::consts::FRAC_PI_6;

use vesica::{DVec2, Ellipse};
use vesica_figure::{Anchor, Form, Rect, Role, Segment, Style, rounded, text_area, text_size};
use vesica_scene::Color;

use super::{Sheet, pane::HEADING, shapes::extreme_point, style};

/// The pixels from a label to what it names, at weight 1.
const GAP: f64 = 9.0;
/// The turns from its preferred direction that a label tries, in twelfths of a circle.
const TURNS: [f64; 12] = [0., 1., -1., 2., -2., 3., -3., 4., -4., 5., -5., 6.];
/// The longest that a scale bar may be, as a share of its pane's width.
const MAX_BAR: f64 = 0.22;

impl Sheet<'_> {
    /// A title above the pane's left end, and a note above its right end if there is room.
    pub fn heading(&mut self, color: Color, title: &str, note: &str) {
        let (frame, style) = (self.pane.frame, self.text_style(color, 14.0));
        let left = frame.low - DVec2::Y * HEADING * self.theme.weight / 2.0;
        let muted = self.text_style(color, 13.0).fill(self.theme.ink, 0.72);
        if text_size(title, &style).x + text_size(note, &muted).x < frame.size().x {
            self.text(muted, left.with_x(frame.high.x), Anchor::End, note);
        }
        self.text(style, left, Anchor::Start, title);
    }

    /// A few words in the pane's lower right corner.
    pub fn footnote(&mut self, text: &str) {
        let at = self.pane.frame.high - DVec2::new(0.6, 1.3) * GAP * self.theme.weight;
        self.text(self.text_style(self.theme.ink, 13.0), at, Anchor::End, text);
    }

    /// Names an ellipse, on the side `direction` if that is free.
    pub fn label_ellipse(&mut self, color: Color, text: &str, ellipse: &Ellipse, direction: DVec2) {
        self.label(color, text, direction, &|way| extreme_point(ellipse, way));
    }

    /// Names one of several nested ellipses, by a line from it to outside `all` of them.
    pub fn call_out(
        &mut self,
        color: Color,
        text: &str,
        ellipse: &Ellipse,
        direction: DVec2,
        all: &[Ellipse],
    ) {
        let (way, foot) = (direction.normalize(), extreme_point(ellipse, direction));
        let overhangs = all.iter().map(|it| way.dot(extreme_point(it, way) - foot));
        let clearance = GAP * self.theme.weight / self.pane.camera.scale();
        let end = foot + way * (overhangs.fold(0.0, f64::max) + clearance);
        self.lines(style::line(self.theme, color, 0.8, 1.0), &[[foot, end]]);
        self.label_point(color, text, end - way * clearance / 2.0, way);
    }

    /// Names a point, on the side `direction` if that is free.
    pub fn label_point(&mut self, color: Color, text: &str, point: DVec2, direction: DVec2) {
        self.label(color, text, direction, &|_| point);
    }

    /// A line of a round length in the pane's lower left corner.
    pub fn scale_bar(&mut self, unit: &str) {
        let (frame, weight, scale) = (self.pane.frame, self.theme.weight, self.pane.camera.scale());
        let most = frame.size().x * MAX_BAR / scale;
        let power = 10f64.powf(most.log10().floor());
        let fitting = [5.0, 2.0].into_iter().find(|digit| digit * power <= most);
        let length = power * fitting.unwrap_or(1.0);
        let from = DVec2::new(frame.low.x + GAP * weight, frame.high.y - GAP * weight);
        let to = from + DVec2::X * length * scale;
        let bar = vec![Segment::Move(from), Segment::Line(to)];
        self.add(
            style::line(self.theme, self.theme.ink, 0.6, 1.2),
            Form::Path(bar),
        );
        let style = self
            .text_style(self.theme.ink, 11.0)
            .fill(self.theme.ink, 0.72);
        let text = rounded(length, 1) + unit;
        self.text(style, from - DVec2::Y * GAP * weight, Anchor::Start, &text);
    }

    /// Takes the first side that is free and in the pane. With none, the label is left out.
    fn label(&mut self, color: Color, text: &str, preferred: DVec2, foot: &dyn Fn(DVec2) -> DVec2) {
        let style = self.text_style(color, 13.0);
        let size = text_size(text, &style);
        let spot = |turn: f64| {
            let way = DVec2::from_angle(turn * FRAC_PI_6).rotate(preferred.normalize_or(DVec2::X));
            let anchor = match way.x {
                ..-0.3 => Anchor::End,
                0.3.. => Anchor::Start,
                _ => Anchor::Middle,
            };
            let gap = DVec2::new(GAP, -GAP) * self.theme.weight - DVec2::Y * size.y / 3.0;
            (self.pane.to_screen(foot(way)) + way * gap, anchor)
        };
        let is_free = |&(at, anchor): &(DVec2, Anchor)| {
            let area: Rect = text_area(at, anchor, size);
            self.pane.frame.encloses(area) && !self.taken.iter().any(|it| it.overlaps(area))
        };
        if let Some((at, anchor)) = TURNS.into_iter().map(spot).find(is_free) {
            self.text(style, at, anchor, text);
        }
    }

    fn text_style(&self, color: Color, size: f64) -> Style {
        let size = if self.is_narrow() {
            size.min(11.5)
        } else {
            size
        };
        Style {
            font_size: size * self.theme.weight,
            ..self.style(Role::PointLabel).fill(color, 1.0)
        }
    }

    fn text(&mut self, style: Style, at: DVec2, anchor: Anchor, text: &str) {
        if !text.is_empty() {
            self.taken
                .push(text_area(at, anchor, text_size(text, &style)));
            let text = text.to_owned();
            self.add(style, Form::Text { at, anchor, text });
        }
    }
}
