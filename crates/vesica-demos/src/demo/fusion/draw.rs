//! The two estimates with what each rule makes of them, and a pane of samples for each rule.

use std::f64::consts::PI;

use vesica::{DVec2, Ellipse, Input, Method};
use vesica_figure::{Drawing, Label, Overlay, Pane, Role, Theme, Tint};

use super::{FusionDemo, NAMES, TITLES};
use crate::{
    demo::Moment,
    picture::{
        area::Area,
        region,
        style::{self, SQUARE},
        text::{footnote, is_narrow, label_role, label_with_leader, place, titled_frame},
    },
    report::percent,
    simulation::fusion::{RULES, fuse},
};

const TINTS: [Tint; 2] = [Tint::Palette(0), Tint::Palette(3)];
/// Half the width and height of what the pane of the estimates shows.
const VIEW: DVec2 = DVec2::new(4.3, 3.0);
/// The side of its ellipse on which each rule is named.
const LABEL_SIDES: [DVec2; RULES] = [
    DVec2::new(-0.5, -0.9),
    DVec2::new(-0.7, 0.7),
    DVec2::new(0.1, -1.0),
    DVec2::new(1.0, 0.1),
];
/// The titles for a narrow picture.
const SHORT_TITLES: [&str; RULES] = ["Kalman", "Cov. int.", "S-proc.", "Optimal"];
/// The least width of a picture with the full titles, in pixels at weight 1.
const FULL_TITLES: f64 = 620.0;
/// A picture more than this many times as wide as it is tall has the samples at its side.
const WIDE: f64 = 1.65;

/// The estimates' pane, and the room for each rule's samples.
pub fn panes(area: Area) -> (Pane, [Area; RULES]) {
    let (estimates, [[a, b], [c, d]]) = if area.size().x > WIDE * area.size().y {
        let [estimates, samples] = area.columns(0.56);
        (estimates, samples.rows(0.5).map(|it| it.columns(0.5)))
    } else {
        let [estimates, samples] = area.rows(0.63);
        (estimates, samples.columns(0.5).map(|it| it.columns(0.5)))
    };
    (estimates.pane([-VIEW, VIEW]), [a, b, c, d])
}

pub fn lines(theme: &Theme) -> [Role; RULES] {
    [
        style::kalman(theme),
        Role::Overlay(Overlay::CovarianceIntersection),
        Role::Overlay(Method::SProcedure.into()),
        Role::Bound,
    ]
}

impl FusionDemo {
    pub(super) fn draw_panes(&self, moment: &Moment, drawing: &mut Drawing) {
        let (theme, area) = (drawing.theme, Area::of(drawing));
        let (pane, rooms) = panes(area);
        let is_wide = area.size().x >= FULL_TITLES * theme.weight;
        let titles = if is_wide { TITLES } else { SHORT_TITLES };
        let estimates = self.estimates(moment);
        let fused = fuse(&estimates, self.model.weight);
        let note = match fused[RULES - 1] {
            Some(_) => "",
            None => "no overlap, so no bound",
        };
        titled_frame(drawing, pane, theme.ink, "One pair of estimates", note);
        drawing.pane(pane, |drawing| {
            draw_estimates(drawing, &estimates, &fused);
            name_estimates(drawing, &estimates, &fused, titles);
        });

        let tallies = self.trials[moment.step as usize].tallies;
        let radii = tallies.map(|it| it.mean_area().map(|area| (area / PI).sqrt()));
        let reach = DVec2::splat(1.3 * radii.into_iter().flatten().fold(0.1, f64::max));
        for (rule, room) in rooms.into_iter().enumerate() {
            let pane = room.pane([-reach, reach]);
            let color = theme.color_of(lines(theme)[rule]);
            titled_frame(drawing, pane, color, titles[rule], "");
            if let Some((radius, coverage)) = radii[rule].zip(tallies[rule].coverage()) {
                drawing.pane(pane, |drawing| {
                    self.draw_samples(moment.step, drawing, rule, radius);
                    let is_narrow = is_narrow(&pane.camera, theme);
                    let prefix = if is_narrow { "" } else { "held " };
                    footnote(drawing, format!("{prefix}{}", percent(coverage)));
                });
            }
        }
    }

    /// The samples in which the rule missed stand out.
    fn draw_samples(&self, count: u32, drawing: &mut Drawing, rule: usize, radius: f64) {
        let (theme, trials) = (drawing.theme, &self.trials[..=count as usize]);
        let line = lines(theme)[rule];
        let truths = trials.iter().filter_map(|it| it.truths[rule]);
        let (held, missed): (Vec<_>, Vec<_>) = truths
            .map(|it| it * radius)
            .partition(|it| it.length() <= radius);
        // Squares this small look like dots, and one path of them paints much faster.
        drawing.marks(Role::Fill(theme.ink, 0.4), SQUARE, 1.3, &held);
        drawing.all_dots(Role::Fill(theme.color_of(line), 0.9), 1.8, &missed);
        if let Ok(disc) = Ellipse::new(DVec2::ZERO, DVec2::splat(radius), 0.0) {
            drawing.ellipse(line, &disc);
        }
    }
}

fn draw_estimates(drawing: &mut Drawing, estimates: &[Ellipse; 2], fused: &[Option<Ellipse>]) {
    region::fill(drawing, &estimates.map(Input::from));
    for (ellipse, tint) in estimates.iter().zip(TINTS) {
        drawing.ellipse(Role::Outline(tint), ellipse);
    }
    for (ellipse, line) in fused.iter().zip(lines(drawing.theme)) {
        ellipse.inspect(|it| drawing.ellipse(line, it));
    }
    for (ellipse, tint) in estimates.iter().zip(TINTS) {
        let ends = [DVec2::X, DVec2::Y].map(|it| ellipse.from_disc(it));
        drawing.marks(Role::Handle(tint), SQUARE, 5.5, &ends);
        drawing.all_dots(Role::Marker(tint), 5.0, &[ellipse.center()]);
    }
}

/// The fused ellipses are nested, so each is named by a line from it to outside all of them.
fn name_estimates(
    drawing: &mut Drawing,
    estimates: &[Ellipse; 2],
    fused: &[Option<Ellipse>],
    titles: [&str; RULES],
) {
    let (theme, mut labels) = (drawing.theme, Vec::new());
    for (index, ellipse) in estimates.iter().enumerate() {
        let away = ellipse.center() - estimates[1 - index].center();
        let end = ellipse.axis() * away.dot(ellipse.axis()).signum();
        let role = label_role(drawing, theme.color(TINTS[index]));
        labels.push(Label::of_ellipse(role, NAMES[index], ellipse, end));
    }
    let bounds: Vec<_> = fused.iter().flatten().copied().collect();
    for (rule, ellipse) in fused.iter().enumerate() {
        let Some(ellipse) = ellipse else { continue };
        let role = label_role(drawing, theme.color_of(lines(theme)[rule]));
        let side = LABEL_SIDES[rule].normalize();
        labels.push(label_with_leader(
            drawing,
            role,
            titles[rule],
            ellipse,
            side,
            &bounds,
        ));
    }
    place(drawing, labels, &bounds);
}
