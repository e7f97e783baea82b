//! The two estimates with what each rule makes of them, and a pane of samples for each rule.

use std::f64::consts::PI;

use vesica::{DVec2, Ellipse, Input, Method};
use vesica_figure::{Emphasis, Overlay, Role, Style, Theme, Tint};

use super::{FusionDemo, NAMES, TITLES};
use crate::{
    demo::Moment,
    report::percent,
    sheet::{Layout, Pane, SQUARE, Sheet, style},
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
pub fn panes(layout: Layout) -> (Pane, [Layout; RULES]) {
    let (estimates, [[a, b], [c, d]]) = if layout.size().x > WIDE * layout.size().y {
        let [estimates, samples] = layout.columns(0.56);
        (estimates, samples.rows(0.5).map(|it| it.columns(0.5)))
    } else {
        let [estimates, samples] = layout.rows(0.63);
        (estimates, samples.columns(0.5).map(|it| it.columns(0.5)))
    };
    (estimates.pane([-VIEW, VIEW]), [a, b, c, d])
}

pub fn lines(theme: &Theme) -> [Style; RULES] {
    let of = |role| theme.style(role, Emphasis::Normal);
    [
        style::kalman(theme),
        of(Role::Overlay(Overlay::CovarianceIntersection)),
        of(Role::Overlay(Method::SProcedure.into())),
        of(Role::Bound),
    ]
}

fn titles(sheet: &Sheet) -> [&'static str; RULES] {
    if sheet.layout.size().x < FULL_TITLES * sheet.layout.weight {
        SHORT_TITLES
    } else {
        TITLES
    }
}

impl FusionDemo {
    pub(super) fn draw_panes(&self, moment: &Moment, sheet: &mut Sheet) {
        let (pane, rooms) = panes(sheet.layout);
        sheet.enter(pane);
        self.draw_estimates(moment, sheet);

        let tallies = self.trials[moment.step as usize].tallies;
        let radii = tallies.map(|it| it.mean_area().map(|area| (area / PI).sqrt()));
        let reach = DVec2::splat(1.3 * radii.into_iter().flatten().fold(0.1, f64::max));
        for (rule, room) in rooms.into_iter().enumerate() {
            let line = lines(sheet.theme)[rule];
            sheet.enter(room.pane([-reach, reach]));
            sheet.heading(style::color_of(&line), titles(sheet)[rule], "");
            sheet.border();
            if let Some((radius, coverage)) = radii[rule].zip(tallies[rule].coverage()) {
                self.draw_samples(moment.step, sheet, (rule, line), radius);
                let prefix = if sheet.is_narrow() { "" } else { "held " };
                sheet.footnote(&format!("{prefix}{}", percent(coverage)));
            }
        }
    }

    fn draw_estimates(&self, moment: &Moment, sheet: &mut Sheet) {
        let (theme, estimates) = (sheet.theme, self.estimates(moment));
        let (fused, lines) = (fuse(&estimates, self.model.weight), lines(theme));
        let note = match fused[RULES - 1] {
            Some(_) => "",
            None => "no overlap, so no bound",
        };
        sheet.heading(theme.ink, "One pair of estimates", note);
        sheet.border();
        sheet.fill(sheet.style(Role::Region), &estimates.map(Input::from));
        for (ellipse, tint) in estimates.iter().zip(TINTS) {
            sheet.ellipse(sheet.style(Role::Outline(tint)), ellipse);
        }
        for (ellipse, &line) in fused.iter().zip(&lines) {
            ellipse.inspect(|it| sheet.ellipse(line, it));
        }
        for (ellipse, tint) in estimates.iter().zip(TINTS) {
            let ends = [DVec2::X, DVec2::Y].map(|it| ellipse.from_disc(it));
            sheet.marks(sheet.style(Role::Handle(tint)), SQUARE, 5.5, &ends);
            sheet.dots(sheet.style(Role::Marker(tint)), 5.0, &[ellipse.center()]);
        }
        for (index, ellipse) in estimates.iter().enumerate() {
            let away = ellipse.center() - estimates[1 - index].center();
            let end = ellipse.axis() * away.dot(ellipse.axis()).signum();
            sheet.label_ellipse(theme.color(TINTS[index]), NAMES[index], ellipse, end);
        }
        let all: Vec<_> = fused.into_iter().flatten().collect();
        for (rule, ellipse) in fused.iter().enumerate() {
            let color = style::color_of(&lines[rule]);
            ellipse.inspect(|it| {
                sheet.call_out(color, titles(sheet)[rule], it, LABEL_SIDES[rule], &all)
            });
        }
    }

    /// The samples in which the rule missed stand out.
    fn draw_samples(
        &self,
        count: u32,
        sheet: &mut Sheet,
        (rule, line): (usize, Style),
        radius: f64,
    ) {
        let (theme, trials) = (sheet.theme, &self.trials[..=count as usize]);
        let truths = trials.iter().filter_map(|it| it.truths[rule]);
        let (held, missed): (Vec<_>, Vec<_>) = truths
            .map(|it| it * radius)
            .partition(|it| it.length() <= radius);
        sheet.specks(style::wash(theme.ink, 0.4), 0.9, &held);
        sheet.dots(style::wash(style::color_of(&line), 0.9), 1.8, &missed);
        if let Ok(disc) = Ellipse::new(DVec2::ZERO, DVec2::splat(radius), 0.0) {
            sheet.ellipse(line, &disc);
        }
    }
}
