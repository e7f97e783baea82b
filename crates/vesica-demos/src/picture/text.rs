//! Headings, labels and the scale bar.

use vesica::{DVec2, Ellipse};
use vesica_figure::{
    Anchor, Camera, Drawing, Label, Pane, Rgba, Role, Surroundings, Theme, place_labels, rounded,
    text_size,
};

use super::area::HEADING;

// In pixels at weight 1.
/// A pane is narrow below this width.
const NARROW: f64 = 210.0;
/// The largest type in a narrow pane.
const NARROW_TYPE: f32 = 11.5;
/// The distance from the scale bar to the pane's edge.
const GAP: f64 = 9.0;
/// The least distance from a label to the pane's edge, where a wide font would be clipped.
const LABEL_MARGIN: f64 = 6.0;
/// How far a leader line runs past the outermost ellipse.
const LEADER_OVERRUN: f64 = 6.0;

/// The longest that a scale bar may be, as a share of its pane's width.
const MAX_BAR: f64 = 0.22;
/// The opacity of a note.
const MUTED: f32 = 0.72;

/// Whether a pane with this camera has room only for small type and short names.
pub fn is_narrow(camera: &Camera, theme: &Theme) -> bool {
    camera.size().x < NARROW * theme.weight
}

/// A title above the pane's left end, and a note above its right end if there is room.
pub fn heading(drawing: &mut Drawing, pane: Pane, color: Rgba, title: &str, note: &str) {
    let (theme, frame) = (drawing.theme, pane.frame);
    let strong = Role::Text(color, 1.0, type_size(14.0, &pane.camera, theme));
    let muted = Role::Text(theme.ink, MUTED, type_size(13.0, &pane.camera, theme));
    let width = |text, role| text_size(text, role, theme).x;
    let left = frame.low - DVec2::Y * HEADING * theme.weight / 2.0;
    if width(title, strong) + width(note, muted) < frame.size().x {
        drawing.text(muted, left.with_x(frame.high.x), Anchor::End, note.into());
    }
    drawing.text(strong, left, Anchor::Start, title.into());
}

/// A [`heading`], and a border around the pane.
pub fn titled_frame(drawing: &mut Drawing, pane: Pane, color: Rgba, title: &str, note: &str) {
    heading(drawing, pane, color, title, note);
    // A line through the middle of a row of pixels is sharp.
    let border = pane.frame.inflated(-0.5);
    drawing.rect(Role::Line(drawing.theme.ink, 0.16, 1.0), border);
}

/// A few words in the lower right corner.
pub fn footnote(drawing: &mut Drawing, text: String) {
    let at = drawing.camera.size() - DVec2::new(0.6, 1.3) * GAP * drawing.weight;
    let role = label_role(drawing, drawing.theme.ink);
    drawing.text(role, at, Anchor::End, text);
}

/// A line of a round length in the lower left corner.
pub fn scale_bar(drawing: &mut Drawing, unit: &str) {
    let (camera, ink, gap) = (drawing.camera, drawing.theme.ink, GAP * drawing.weight);
    let most = camera.size().x * MAX_BAR / camera.scale();
    let power = 10f64.powf(most.log10().floor());
    let fitting = [5.0, 2.0].into_iter().find(|digit| digit * power <= most);
    let length = power * fitting.unwrap_or(1.0);
    let from = DVec2::new(gap, camera.size().y - gap);
    let to = from + DVec2::X * length * camera.scale();
    drawing.pixel_lines(Role::Line(ink, 0.6, 1.2), &[[from, to]]);
    let (at, text) = (from - DVec2::Y * gap, rounded(length, 1) + unit);
    drawing.text(Role::Text(ink, MUTED, 11.0), at, Anchor::Start, text);
}

/// The role of a label in this colour.
pub fn label_role(drawing: &Drawing, color: Rgba) -> Role {
    Role::Text(color, 1.0, type_size(13.0, &drawing.camera, drawing.theme))
}

/// Names one of several nested ellipses, by a line from it to outside `all` of them on the `side` of a unit vector.
pub fn label_with_leader<'a>(
    drawing: &Drawing,
    role: Role,
    text: &str,
    ellipse: &'a Ellipse,
    side: DVec2,
    all: &[Ellipse],
) -> Label<'a> {
    // The support function: how far an ellipse reaches towards `side`.
    let reach = |it: &Ellipse| side.dot(it.center()) + (it.matrix().transpose() * side).length();
    let outermost = all.iter().map(reach).fold(f64::MIN, f64::max);
    let mut label = Label::of_ellipse(role, text, ellipse, side);
    label.preferred.leader = (outermost - reach(ellipse)) / drawing.length(1.0) + LEADER_OVERRUN;
    label
}

/// Draws each label that finds a spot clear of the marks and the other labels. One that cannot have
/// its preferred spot avoids `bounds` too.
pub fn place(drawing: &mut Drawing, labels: Vec<Label>, bounds: &[Ellipse]) {
    let surroundings = Surroundings {
        bounds: bounds.iter().collect(),
        margin: LABEL_MARGIN * drawing.weight,
        ..Default::default()
    };
    place_labels(drawing, labels, &surroundings, &[]);
}

fn type_size(usual: f32, camera: &Camera, theme: &Theme) -> f32 {
    if is_narrow(camera, theme) {
        NARROW_TYPE
    } else {
        usual
    }
}
