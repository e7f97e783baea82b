//! The whole search, and a close-up that follows the ellipse as it shrinks.

use vesica::DVec2;
use vesica_figure::Role;

use super::{CUT, EllipsoidDemo};
use crate::{
    demo::Moment,
    report::three_digits,
    sheet::{
        DIAMOND, Layout, Pane, Sheet,
        shapes::{between, eased, edge},
        style::{self, MEASURED, PRIOR},
    },
    simulation::ellipsoid_method::START_RADIUS,
};

/// Half the side of the square that the overview shows.
const OVERVIEW: f64 = START_RADIUS * 1.25;
const CONTOURS: u32 = 14;
/// The distance from one contour to the next, where they are closest.
const CONTOUR_SPACING: f64 = 1.5;

/// The overview, and the room for the close-up.
pub fn panes(layout: Layout) -> (Pane, Layout) {
    let [overview, close_up] = layout.halves(0.5);
    (
        overview.pane([DVec2::splat(-OVERVIEW), DVec2::splat(OVERVIEW)]),
        close_up,
    )
}

impl EllipsoidDemo {
    pub(super) fn draw_panes(&self, moment: &Moment, sheet: &mut Sheet) {
        let (theme, (overview, room)) = (sheet.theme, panes(sheet.layout));
        sheet.enter(overview);
        sheet.heading(theme.ink, "Contours and ellipses", "");
        sheet.border();
        sheet.scale_bar("");
        for contour in 1..=CONTOURS {
            let level_set = self.problem.level_set(f64::from(contour) * CONTOUR_SPACING);
            sheet.outline(style::line(theme, theme.ink, 0.14, 1.0), &level_set);
        }
        for earlier in &self.runs[self.kind][..moment.step.saturating_sub(1) as usize] {
            sheet.ellipse(
                style::line(theme, theme.accent, 0.25, 1.0),
                &earlier.ellipse,
            );
        }
        self.draw_step(moment, sheet, false);

        // The view moves in while the cut is made, and holds still while the ellipse shrinks.
        let share = match moment.phase {
            CUT => eased(moment.progress),
            _ => 1.0,
        };
        let [from, to] = [moment.step.saturating_sub(1), moment.step].map(|it| self.framing(it));
        let close_up = room.pane([0, 1].map(|corner| from[corner].lerp(to[corner], share)));
        let ellipse = self
            .before(moment.step, u32::from(moment.phase == CUT))
            .ellipse;
        sheet.enter(close_up);
        let area = format!("area {}", three_digits(ellipse.area()));
        sheet.heading(theme.ink, "Close-up", &area);
        sheet.border();
        sheet.scale_bar("");
        self.draw_step(moment, sheet, true);
    }

    /// A box around the ellipses before and after a cut, with a margin for their names.
    fn framing(&self, step: u32) -> [DVec2; 2] {
        let [old, new] = [1, 0].map(|steps| self.before(step, steps).ellipse.bounding_box());
        let (low, high) = (old[0].min(new[0]), old[1].max(new[1]));
        let margin = (high - low).max_element() * 0.1;
        [low - margin, high + margin]
    }

    fn draw_step(&self, moment: &Moment, sheet: &mut Sheet, is_close_up: bool) {
        let (theme, bound) = (sheet.theme, sheet.style(Role::Bound));
        let [old, new] = [1, 0].map(|steps| self.before(moment.step, steps));
        let (center, reach) = (
            old.ellipse.center(),
            1.25 * old.ellipse.radii().max_element(),
        );
        if let Some(cut) = new.cut {
            sheet.fill(
                sheet.style(Role::Region),
                &[old.ellipse.into(), cut.kept.into()],
            );
            let value = self.problem.evaluate(center).0;
            let level_set = self.problem.level_set(self.problem.size_at(value));
            sheet.outline(style::line(theme, theme.ink, 0.45, 1.0), &level_set);
            let line = style::line(theme, theme.color(MEASURED), 1.0, 2.0);
            sheet.lines(line, &[edge(&cut.kept, center, reach)]);
        }
        if moment.phase == CUT {
            sheet.ellipse(bound, &old.ellipse);
        } else {
            sheet.ellipse(sheet.style(Role::Outline(PRIOR)), &old.ellipse);
            sheet.ellipse(
                bound,
                &between(&old.ellipse, &new.ellipse, eased(moment.progress)),
            );
        }
        sheet.dots(sheet.style(Role::Corner), 3.5, &[center]);
        sheet.marks(
            sheet.style(Role::MarkedPoint),
            DIAMOND,
            6.5,
            &[self.problem.minimum],
        );
        if !is_close_up {
            return;
        }
        sheet.label_point(
            theme.ink,
            "minimum",
            self.problem.minimum,
            self.problem.minimum - center,
        );
        if let Some(cut) = new.cut {
            let (uphill, [_, end]) = (cut.kept.normal(), edge(&cut.kept, center, reach * 0.9));
            sheet.label_point(theme.ink, "centre", center, uphill);
            sheet.label_point(theme.color(MEASURED), "cut", end, uphill);
            if moment.phase != CUT {
                sheet.label_ellipse(theme.color(PRIOR), "before", &old.ellipse, uphill);
                sheet.label_ellipse(theme.accent, "after", &new.ellipse, -uphill);
            }
        }
    }
}
