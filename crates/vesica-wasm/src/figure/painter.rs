//! Puts a list of shapes on a canvas.

use std::{f64::consts::TAU, rc::Rc};

use js_sys::Array;
use vesica::DVec2;
use vesica_figure::{Anchor, Font, Form, Paint, Picture, Segment, Shape, Style, Theme};
use wasm_bindgen::{JsCast, JsError, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement as Canvas};

/// A backdrop of more shapes than this takes longer to paint again than to copy from a second canvas.
const HEAVY_BACKDROP: usize = 150;
const SANS: &str = "system-ui, sans-serif";
const MATH: &str = "'STIX Two Text', Cambria, 'Times New Roman', serif";

/// Paints picture after picture, and keeps the drawing of a heavy backdrop between them.
#[derive(Default)]
pub struct Painter {
    kept: Option<Kept>,
}

struct Kept {
    shapes: Rc<[Shape]>,
    theme: Theme,
    /// Made once the same backdrop comes a second time: in a pan it never does.
    canvas: Option<Canvas>,
}

impl Painter {
    /// Paints `picture` so that it fills the canvas, whatever the canvas's own count of pixels.
    pub fn paint(
        &mut self,
        canvas: &Canvas,
        picture: &Picture,
        theme: &Theme,
    ) -> Result<(), JsValue> {
        let mut brush = Brush::new(canvas, picture.size, theme)?;
        match self.drawing_of_backdrop(canvas, picture, theme)? {
            Some(drawing) => {
                let DVec2 { x, y } = picture.size;
                brush
                    .context
                    .draw_image_with_html_canvas_element_and_dw_and_dh(drawing, 0.0, 0.0, x, y)?;
            }
            None => brush.paint(&picture.backdrop)?,
        }
        brush.paint(&picture.foreground)
    }

    fn drawing_of_backdrop(
        &mut self,
        like: &Canvas,
        picture: &Picture,
        theme: &Theme,
    ) -> Result<Option<&Canvas>, JsValue> {
        let pixels = |canvas: &Canvas| (canvas.width(), canvas.height());
        let kept = self.kept.take().filter(|kept| {
            Rc::ptr_eq(&kept.shapes, &picture.backdrop)
                && kept.theme == *theme
                && kept
                    .canvas
                    .as_ref()
                    .is_none_or(|canvas| pixels(canvas) == pixels(like))
        });
        let canvas = match kept {
            Some(Kept { canvas: None, .. }) if picture.backdrop.len() > HEAVY_BACKDROP => {
                let canvas: Canvas = like.clone_node()?.unchecked_into();
                Brush::new(&canvas, picture.size, theme)?.paint(&picture.backdrop)?;
                Some(canvas)
            }
            kept => kept.and_then(|kept| kept.canvas),
        };
        let kept = Kept {
            shapes: picture.backdrop.clone(),
            theme: theme.clone(),
            canvas,
        };
        Ok(self.kept.insert(kept).canvas.as_ref())
    }
}

/// A context that remembers its style, because setting one costs more than most shapes do.
struct Brush<'a> {
    context: Context,
    theme: &'a Theme,
    style: Option<Style>,
    anchor: Option<Anchor>,
}

impl<'a> Brush<'a> {
    /// Clears the canvas, and scales it to a picture of `size`.
    fn new(canvas: &Canvas, size: DVec2, theme: &'a Theme) -> Result<Self, JsValue> {
        let context = canvas
            .get_context("2d")?
            .ok_or_else(|| JsError::new("the canvas has no 2D context"))?;
        let context: Context = context.unchecked_into();
        let scale = DVec2::new(canvas.width().into(), canvas.height().into()) / size;
        context.set_transform(scale.x, 0.0, 0.0, scale.y, 0.0, 0.0)?;
        context.clear_rect(0.0, 0.0, size.x, size.y);
        context.set_line_cap("round");
        context.set_line_join("round");
        context.set_text_baseline("middle");
        Ok(Self {
            context,
            theme,
            style: None,
            anchor: None,
        })
    }

    fn paint(&mut self, shapes: &[Shape]) -> Result<(), JsValue> {
        for shape in shapes {
            let style = self.theme.style(shape.role, shape.emphasis);
            self.set_style(style)?;
            match &shape.form {
                Form::Path(path) => {
                    self.trace(path);
                    self.finish(&style);
                }
                Form::Dots { centers, radius } => {
                    for center in centers {
                        self.context.begin_path();
                        self.context.arc(center.x, center.y, *radius, 0.0, TAU)?;
                        self.finish(&style);
                    }
                }
                Form::Text { at, anchor, text } => self.write(text, *at, *anchor, &style)?,
            }
        }
        Ok(())
    }

    fn set_style(&mut self, style: Style) -> Result<(), JsValue> {
        let (context, old) = (&self.context, self.style.replace(style));
        if let Some(fill) = style
            .fill
            .filter(|&fill| old.and_then(|old| old.fill) != Some(fill))
        {
            context.set_fill_style_str(&css(fill));
        }
        if let Some(stroke) = style
            .stroke
            .filter(|&stroke| old.and_then(|old| old.stroke) != Some(stroke))
        {
            context.set_stroke_style_str(&css(stroke));
        }
        if old.is_none_or(|old| old.width != style.width) {
            context.set_line_width(style.width);
        }
        if !style.dash.is_empty() || old.is_none_or(|old| !old.dash.is_empty()) {
            let dash = style
                .dash
                .iter()
                .map(|length| JsValue::from(length * style.width));
            context.set_line_dash(&dash.collect::<Array>())?;
        }
        if style.font_size > 0.0
            && old.is_none_or(|old| (old.font, old.font_size) != (style.font, style.font_size))
        {
            context.set_font(&match style.font {
                Font::Sans => format!("{}px {SANS}", style.font_size),
                Font::Math => format!("italic {}px {MATH}", style.font_size),
            });
        }
        Ok(())
    }

    fn trace(&self, path: &[Segment]) {
        let context = &self.context;
        context.begin_path();
        for segment in path {
            match *segment {
                Segment::Move(to) => context.move_to(to.x, to.y),
                Segment::Line(to) => context.line_to(to.x, to.y),
                Segment::Cubic([a, b, to]) => {
                    context.bezier_curve_to(a.x, a.y, b.x, b.y, to.x, to.y)
                }
                Segment::Close => context.close_path(),
            }
        }
    }

    fn finish(&self, style: &Style) {
        if style.fill.is_some() {
            self.context.fill();
        }
        if style.stroke.is_some() {
            self.context.stroke();
        }
    }

    fn write(
        &mut self,
        text: &str,
        at: DVec2,
        anchor: Anchor,
        style: &Style,
    ) -> Result<(), JsValue> {
        if self.anchor.replace(anchor) != Some(anchor) {
            // Not "start" and "end", which swap places on a right-to-left page.
            self.context.set_text_align(match anchor {
                Anchor::Start => "left",
                Anchor::Middle => "center",
                Anchor::End => "right",
            });
        }
        if style.stroke.is_some() {
            self.context.stroke_text(text, at.x, at.y)?;
        }
        self.context.fill_text(text, at.x, at.y)
    }
}

fn css(Paint { color, opacity }: Paint) -> String {
    format!("{color}{:02x}", (opacity * 255.0).round() as u8)
}
