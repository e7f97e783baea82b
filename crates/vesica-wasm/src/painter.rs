//! Puts a list of shapes on a canvas.

// The demonstrations alone use only `paint_static`.
#![cfg_attr(not(feature = "element"), allow(dead_code))]

use std::{f64::consts::TAU, rc::Rc};

use js_sys::Array;
use vesica::DVec2;
use vesica_figure::{
    Anchor, Font, Form, Formula, Paint, Picture, PlacedFormula, Rect, Segment, Shape, Style, Theme,
};
use wasm_bindgen::{JsCast, JsError, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement as Canvas};

/// A backdrop of more shapes than this takes longer to paint again than to copy from a second canvas.
const HEAVY_BACKDROP: usize = 150;

/// Paints `picture` so that it fills the canvas, whatever the canvas's own count of pixels.
pub fn paint(canvas: &Canvas, picture: &Picture, theme: &Theme) -> Result<(), JsValue> {
    let mut styled = StyledContext::new(canvas, picture.size)?;
    styled.paint(&picture.backdrop, theme)?;
    styled.paint(&picture.foreground, theme)
}

/// The same for a picture that brings its own theme.
#[cfg(any(feature = "full", feature = "demos"))]
pub fn paint_static(
    canvas: &Canvas,
    picture: &vesica_figure::StaticPicture,
) -> Result<(), JsValue> {
    StyledContext::new(canvas, picture.size)?.paint(&picture.shapes, &picture.theme)
}

/// Paints picture after picture, and keeps a heavy backdrop on a second canvas between them.
#[derive(Default)]
pub struct Painter {
    backdrop: Rc<[Shape]>,
    theme: Theme,
}

impl Painter {
    /// `buffer` holds the last backdrop exactly when it has the size of `canvas`.
    pub fn paint(
        &mut self,
        canvas: &Canvas,
        buffer: &Canvas,
        picture: &Picture,
        theme: &Theme,
    ) -> Result<(), JsValue> {
        // A backdrop is buffered only when it comes a second time, which in a pan it never does.
        let repeated = Rc::ptr_eq(&self.backdrop, &picture.backdrop) && self.theme == *theme;
        (self.backdrop, self.theme) = (picture.backdrop.clone(), theme.clone());
        if !repeated || picture.backdrop.len() <= HEAVY_BACKDROP {
            if buffer.width() > 0 {
                buffer.set_width(0);
            }
            return paint(canvas, picture, theme);
        }
        if (buffer.width(), buffer.height()) != (canvas.width(), canvas.height()) {
            buffer.set_width(canvas.width());
            buffer.set_height(canvas.height());
            StyledContext::new(buffer, picture.size)?.paint(&picture.backdrop, theme)?;
        }
        let (mut styled, DVec2 { x, y }) =
            (StyledContext::new(canvas, picture.size)?, picture.size);
        (styled.context)
            .draw_image_with_html_canvas_element_and_dw_and_dh(buffer, 0.0, 0.0, x, y)?;
        styled.paint(&picture.foreground, theme)
    }
}

/// A context that remembers its style, because setting one costs more than most shapes do.
struct StyledContext {
    context: Context,
    style: Option<Style>,
    anchor: Option<Anchor>,
    erases: Option<bool>,
    clip: Option<Rect>,
    /// The canvas's pixels to one of the picture's.
    scale: DVec2,
}

/// A canvas keeps its clip from one picture to the next.
impl Drop for StyledContext {
    fn drop(&mut self) {
        self.set_clip(None);
    }
}

impl StyledContext {
    /// Clears the canvas, and scales it to a picture of `size`.
    fn new(canvas: &Canvas, size: DVec2) -> Result<Self, JsValue> {
        let context = canvas
            .get_context("2d")?
            .ok_or_else(|| JsError::new("the canvas has no 2D context"))?;
        let context: Context = context.unchecked_into();
        let scale = DVec2::new(canvas.width().into(), canvas.height().into()) / size;
        context.set_transform(scale.x, 0.0, 0.0, scale.y, 0.0, 0.0)?;
        context.clear_rect(0.0, 0.0, size.x, size.y);
        context.set_global_composite_operation("source-over")?;
        context.set_line_cap("round");
        context.set_line_join("round");
        context.set_text_baseline("middle");
        Ok(Self {
            context,
            style: None,
            anchor: None,
            erases: None,
            clip: None,
            scale,
        })
    }

    fn paint(&mut self, shapes: &[Shape], theme: &Theme) -> Result<(), JsValue> {
        shapes.iter().try_for_each(|it| self.draw(it, theme))
    }

    fn draw(&mut self, shape: &Shape, theme: &Theme) -> Result<(), JsValue> {
        let style = theme.style_of(shape);
        self.set_clip(shape.clip);
        self.set_style(style, theme)?;
        match &shape.form {
            Form::Path(path) => {
                self.build_path(path);
                self.fill_and_stroke(&style)?;
            }
            Form::Dots { centers, radius } => {
                for center in centers {
                    self.context.begin_path();
                    self.context.arc(center.x, center.y, *radius, 0.0, TAU)?;
                    self.fill_and_stroke(&style)?;
                }
            }
            Form::Text { at, anchor, text } => self.write(text, *at, *anchor, &style)?,
            Form::Formula {
                at,
                anchor,
                formula,
            } => self.write_formula(&formula.placed(*at, *anchor, &style), &style)?,
        }
        Ok(())
    }

    fn set_clip(&mut self, clip: Option<Rect>) {
        if self.clip == clip {
            return;
        }
        if std::mem::replace(&mut self.clip, clip).is_some() {
            self.context.restore();
            (self.style, self.anchor, self.erases) = (None, None, None);
        }
        if let Some(Rect { low, high }) = clip {
            // A clip along the edges of the canvas's pixels needs no mask, and so costs nothing.
            let snapped = |corner: DVec2| (corner * self.scale).round() / self.scale;
            let (low, size) = (snapped(low), snapped(high) - snapped(low));
            self.context.save();
            self.context.begin_path();
            self.context.rect(low.x, low.y, size.x, size.y);
            self.context.clip();
        }
    }

    fn set_style(&mut self, style: Style, theme: &Theme) -> Result<(), JsValue> {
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
            let (italic, family) = (style.font == Font::Math, theme.family(style.font));
            self.set_font(italic, false, style.font_size, family);
        }
        Ok(())
    }

    fn build_path(&self, path: &[Segment]) {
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

    fn fill_and_stroke(&mut self, style: &Style) -> Result<(), JsValue> {
        if self.prepare(style.fill)? {
            self.context.fill();
        }
        if self.prepare(style.stroke)? {
            self.context.stroke();
        }
        Ok(())
    }

    /// Makes the context erase or not, as the paint does. Returns whether there is a paint.
    fn prepare(&mut self, paint: Option<Paint>) -> Result<bool, JsValue> {
        let Some(Paint { erases, .. }) = paint else {
            return Ok(false);
        };
        if self.erases.replace(erases) != Some(erases) {
            let operation = if erases {
                "destination-out"
            } else {
                "source-over"
            };
            self.context.set_global_composite_operation(operation)?;
        }
        Ok(true)
    }

    fn write(
        &mut self,
        text: &str,
        at: DVec2,
        anchor: Anchor,
        style: &Style,
    ) -> Result<(), JsValue> {
        self.set_anchor(anchor);
        if self.prepare(style.stroke)? {
            self.context.stroke_text(text, at.x, at.y)?;
        }
        self.prepare(style.fill)?;
        self.context.fill_text(text, at.x, at.y)
    }

    /// The whole halo comes first, so that it covers no glyph.
    fn write_formula(&mut self, formula: &PlacedFormula, style: &Style) -> Result<(), JsValue> {
        self.set_anchor(Anchor::Middle);
        self.context.set_text_baseline("alphabetic");
        self.build_path(&formula.outlines);
        for (paint, is_halo) in [(style.stroke, true), (style.fill, false)] {
            if !self.prepare(paint)? {
                continue;
            }
            let context = &self.context;
            if is_halo {
                context.stroke();
            } else {
                context.fill();
            }
            for run in &formula.runs {
                self.set_font(run.italic, run.bold, run.font_size, Formula::FAMILY);
                let DVec2 { x, y } = run.at;
                if is_halo {
                    context.stroke_text_with_max_width(&run.text, x, y, run.width)?;
                } else {
                    context.fill_text_with_max_width(&run.text, x, y, run.width)?;
                }
            }
        }
        self.context.set_text_baseline("middle");
        // The next text must set its own font.
        self.style = None;
        Ok(())
    }

    fn set_font(&self, italic: bool, bold: bool, size: f64, family: &str) {
        let slant = if italic { "italic " } else { "" };
        let weight = if bold { "bold " } else { "" };
        (self.context).set_font(&format!("{slant}{weight}{size}px {family}"));
    }

    fn set_anchor(&mut self, anchor: Anchor) {
        if self.anchor.replace(anchor) != Some(anchor) {
            // Not "start" and "end", which swap places on a right-to-left page.
            self.context.set_text_align(match anchor {
                Anchor::Start => "left",
                Anchor::Middle => "center",
                Anchor::End => "right",
            });
        }
    }
}

fn css(Paint { color, opacity, .. }: Paint) -> String {
    format!("{color}{:02x}", (opacity * 255.0).round() as u8)
}
