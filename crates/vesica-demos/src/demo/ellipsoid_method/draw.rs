//! The whole search, and a close-up that follows the ellipse as it shrinks.

use vesica::{DMat2, DVec2, Input};
use vesica_figure::{DIAMOND, Drawing, Label, Pane, Role};

use super::{CUT, EllipsoidDemo};
use crate::{
    demo::Moment,
    picture::{
        area::Area,
        geometry::{between, eased, edge},
        region,
        style::{MEASURED, PRIOR},
        text::{label_role, place, scale_bar, titled_frame},
    },
    report::three_digits,
    simulation::ellipsoid_method::START_RADIUS,
};

/// Half the side of the square that the overview shows.
const OVERVIEW: f64 = START_RADIUS * 1.25;
const CONTOURS: u32 = 14;
/// The distance from one contour to the next, where they are closest.
const CONTOUR_SPACING: f64 = 1.5;

/// The overview, and the room for the close-up.
pub fn panes(area: Area) -> (Pane, Area) {
    let [overview, close_up] = area.halves(0.5);
    (
        overview.pane([DVec2::splat(-OVERVIEW), DVec2::splat(OVERVIEW)]),
        close_up,
    )
}

impl EllipsoidDemo {
    pub(super) fn draw_panes(&self, moment: &Moment, drawing: &mut Drawing) {
        let (theme, (overview, room)) = (drawing.theme, panes(Area::of(drawing)));
        titled_frame(drawing, overview, theme.ink, "Contours and ellipses", "");
        drawing.pane(overview, |drawing| {
            scale_bar(drawing, "");
            for index in 1..=CONTOURS {
                let level_set = self.problem.level_set(f64::from(index) * CONTOUR_SPACING);
                contour(drawing, Role::Line(theme.ink, 0.14, 1.0), &level_set);
            }
            for earlier in &self.runs[self.kind][..moment.step.saturating_sub(1) as usize] {
                drawing.ellipse(Role::Line(theme.accent, 0.25, 1.0), &earlier.ellipse);
            }
            self.draw_step(moment, drawing, false);
        });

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
        let area = format!("area {}", three_digits(ellipse.area()));
        titled_frame(drawing, close_up, theme.ink, "Close-up", &area);
        drawing.pane(close_up, |drawing| {
            scale_bar(drawing, "");
            self.draw_step(moment, drawing, true);
        });
    }

    /// A box around the ellipses before and after a cut, with a margin for their names.
    fn framing(&self, step: u32) -> [DVec2; 2] {
        let [old, new] = [1, 0].map(|steps| self.before(step, steps).ellipse.bounding_box());
        let (low, high) = (old[0].min(new[0]), old[1].max(new[1]));
        let margin = (high - low).max_element() * 0.1;
        [low - margin, high + margin]
    }

    fn draw_step(&self, moment: &Moment, drawing: &mut Drawing, is_close_up: bool) {
        let (theme, minimum) = (drawing.theme, self.problem.minimum);
        let [old, new] = [1, 0].map(|steps| self.before(moment.step, steps));
        let (center, reach) = (
            old.ellipse.center(),
            1.25 * old.ellipse.radii().max_element(),
        );
        if let Some(cut) = new.cut {
            region::fill(drawing, &[old.ellipse.into(), cut.kept.into()]);
            let value = self.problem.evaluate(center).0;
            let level_set = self.problem.level_set(self.problem.size_at(value));
            contour(drawing, Role::Line(theme.ink, 0.45, 1.0), &level_set);
            let line = Role::Line(theme.color(MEASURED), 1.0, 2.0);
            drawing.lines(line, [edge(&cut.kept, center, reach)]);
        }
        if moment.phase == CUT {
            drawing.ellipse(Role::Bound, &old.ellipse);
        } else {
            drawing.ellipse(Role::Outline(PRIOR), &old.ellipse);
            drawing.ellipse(
                Role::Bound,
                &between(&old.ellipse, &new.ellipse, eased(moment.progress)),
            );
        }
        drawing.all_dots(Role::Corner, 3.5, &[center]);
        drawing.marks(Role::MarkedPoint, DIAMOND, 6.5, &[minimum]);
        if !is_close_up {
            return;
        }
        let [ink, measured, prior, accent] = [
            theme.ink,
            theme.color(MEASURED),
            theme.color(PRIOR),
            theme.accent,
        ]
        .map(|it| label_role(drawing, it));
        let mut labels = vec![Label::of_point(ink, "minimum", minimum, minimum - center)];
        if let Some(cut) = new.cut {
            let (uphill, [_, end]) = (cut.kept.normal(), edge(&cut.kept, center, reach * 0.9));
            labels.push(Label::of_point(ink, "centre", center, uphill));
            labels.push(Label::of_point(measured, "cut", end, uphill));
            if moment.phase != CUT {
                labels.push(Label::of_ellipse(prior, "before", &old.ellipse, uphill));
                labels.push(Label::of_ellipse(accent, "after", &new.ellipse, -uphill));
            }
        }
        place(drawing, labels, &[old.ellipse, new.ellipse]);
    }
}

/// The outline of a level set: one ellipse, or the sides of a polygon in order.
fn contour(drawing: &mut Drawing, role: Role, level_set: &[Input]) {
    let mut vertices = Vec::new();
    for pair in level_set.iter().zip(level_set.iter().cycle().skip(1)) {
        match pair {
            (Input::Ellipse(ellipse), _) => drawing.ellipse(role, ellipse),
            (Input::HalfPlane(side), Input::HalfPlane(next)) => {
                let normals = DMat2::from_cols(side.normal(), next.normal()).transpose();
                vertices.push(normals.inverse() * DVec2::new(side.offset(), next.offset()));
            }
            _ => {}
        }
    }
    drawing.polygon(role, &vertices);
}
