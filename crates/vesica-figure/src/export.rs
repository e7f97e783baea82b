//! A figure as a picture for other documents.

mod caption;
mod crop;
mod display_list;
mod footer;
mod groups;
mod legend;
mod math;
mod options;
mod svg;
mod tex;
mod tikz;

use std::fmt;

use vesica::DVec2;

use crate::{
    camera::Camera,
    draw::{self, Backdrop},
    fit,
    rect::Rect,
    shape::{Form, Picture, Role, Segment, Shape},
    state::State,
    summary::summary,
    theme::{Paint, Style, Theme},
};
pub use display_list::DisplayList;
pub use footer::TooLarge;
use footer::{Footer, MAX_SHARE};
pub use math::mathtext;
pub use options::{Background, ExportOptions, Unit};
pub use tex::pdflatex_spelling;

/// How far the baseline of a text lies below its middle, in font sizes. The em squares of common
/// fonts put it between 0.25 and 0.3.
const BASELINE: f64 = 0.28;
/// The opacity of the patch behind a text. An outline under a long label must still be seen.
const PATCH_OPACITY: f64 = 0.65;

/// What a figure shows, without selection, hover and handles.
#[derive(Clone, Debug)]
pub struct StaticPicture {
    /// Width and height in pixels, with the legend and the caption.
    pub size: DVec2,
    /// The unit in which a document is told that size.
    unit: Unit,
    /// What the window shows.
    pub picture: Picture,
    /// All there is to paint, from back to front: the background, that picture, the legend and the caption.
    pub shapes: Vec<Shape>,
    /// The theme to paint them in.
    pub theme: Theme,
    /// The result in one sentence, for those who cannot see the picture.
    pub summary: String,
}

impl StaticPicture {
    /// `follows_region` is whether the view is fitted to the region, and so depends on the size.
    pub(crate) fn new(
        state: &State,
        follows_region: bool,
        options: &ExportOptions,
    ) -> Result<Self, TooLarge> {
        let size = options.size.map_or(state.camera.size(), DVec2::from);
        let legend = if options.legend {
            legend::legend(&resized(state, size, follows_region))?
        } else {
            Footer::default()
        };
        let caption = caption::caption(&options.caption, size.x, state.theme);
        let below = DVec2::Y * (legend.size.y + caption.size.y);
        if caption.size.y > 0.0 && below.y > MAX_SHARE * size.y {
            return Err(TooLarge::Caption);
        }
        let mut state = resized(state, size - below, follows_region);
        if options.crop {
            state.camera = crop::camera(&state, legend.size.x.max(caption.size.x));
        }
        let window = state.camera.size();
        let size = window + below;

        let picture = picture(&state);
        let mut shapes = Vec::from_iter(
            picture
                .shapes()
                .filter(|it| it.role != Role::Paper)
                .cloned(),
        );
        if below.y > 0.0 {
            // Paths run on past the window, and on a transparent background nothing could cover them.
            for shape in &mut shapes {
                shape.clip.get_or_insert(Rect::window(&state.camera));
            }
            let above_caption = window + DVec2::Y * legend.size.y;
            shapes.extend(legend.below(window).chain(caption.below(above_caption)));
        }
        Ok(Self {
            picture,
            ..Self::of_shapes(size, shapes, summary(&state), state.theme, options)
        })
    }

    /// `shapes` on the background that the options ask for. Its `picture` is empty.
    pub fn of_shapes(
        size: DVec2,
        mut shapes: Vec<Shape>,
        summary: String,
        theme: &Theme,
        options: &ExportOptions,
    ) -> Self {
        if options.background != Background::Transparent {
            let paper = Segment::quadrilateral(Rect::between(DVec2::ZERO, size).corners());
            shapes.insert(0, Shape::new(Role::Paper, Form::Path(paper.into())));
        }
        Self {
            size,
            unit: options.unit,
            picture: Picture::default(),
            shapes,
            theme: theme.clone(),
            summary,
        }
    }

    /// An SVG document, which may also stand inside HTML: it has no classes or style sheet, and only
    /// on a transparent background any ids, which are hashes of what they name.
    pub fn to_svg(&self) -> String {
        svg::Svg(self).to_string()
    }

    /// A `tikzpicture` that needs no package but `tikz`.
    pub fn to_tikz(&self) -> String {
        tikz::Tikz(self).to_string()
    }

    /// The picture as plain data, for a writer in JavaScript.
    pub fn to_display_list(&self) -> DisplayList {
        DisplayList::new(self)
    }
}

/// The state as it would be in a window of `size`.
fn resized<'a>(state: &State<'a>, size: DVec2, follows_region: bool) -> State<'a> {
    let mut state = *state;
    if size != state.camera.size() {
        state.camera = Camera::new(state.camera.view(), size);
        let fitted = match state.scene.view {
            _ if follows_region => fit::region(&state),
            Some(_) => None,
            None => fit::step(&state).or_else(|| fit::all(&state, &[])),
        };
        state.camera = fitted.map_or(state.camera, |view| Camera::new(view, size));
    }
    state
}

fn picture(state: &State) -> Picture {
    draw::picture(state, Backdrop::new(state))
}

/// The paint of the patch that SVG and TikZ put behind a text, in place of a halo around its letters.
fn patch_paint(text_style: &Style) -> Option<Paint> {
    let mut halo = text_style.stroke?;
    halo.opacity = halo.opacity.min(PATCH_OPACITY);
    Some(halo)
}

/// A number to three decimals, with no trailing zeros and no exponent.
struct Short(f64);

impl fmt::Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Adding zero turns −0 into 0.
        write!(f, "{}", (self.0 * 1e3).round() / 1e3 + 0.0)
    }
}
