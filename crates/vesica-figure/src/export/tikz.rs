//! The list of shapes as TikZ.
//!
//! TeX holds no number past 16,383. Shapes reach only a few thousand pixels past the window at any
//! zoom, and are written in points at a scale that fits the window on a poster, so none comes near.

use std::fmt::{Display, Formatter, Result};

use vesica::DVec2;
use vesica_scene::Color;

use super::{BASELINE, Short, StaticPicture, Unit, groups::Group, math, patch_paint, tex::Text};
use crate::{
    formula::Formula,
    rect::Rect,
    shape::{Anchor, Form, Segment},
    theme::{Font, Paint, Style},
};

/// The largest picture whose size is in pixels, in points: 12 cm by 18 cm, which fits the text of
/// the standard classes.
const PAGE: DVec2 = DVec2::new(341.0, 512.0);
/// The largest picture whose size is in real units: a little over a metre each way.
const POSTER: DVec2 = DVec2::splat(3000.0);
/// Points to the pixel, for a picture that is small enough to keep its size.
const TRUE_SCALE: f64 = 72.27 / 96.0;
/// Text is set at this size in points and then scaled, because TeX's own fonts come in few sizes.
const FONT_SIZE: f64 = 10.0;
/// The width of a node before it is scaled, in points: its text, and `inner sep` at each side.
const NODE_WIDTH: &str = r"(\wd\pgfnodeparttextbox+1)";
/// The most by which a document's fonts make a formula wider than it is on the canvas.
const WIDEST_MATH_FONT: f64 = 1.5;

pub(super) struct Tikz<'a>(pub &'a StaticPicture);

impl Display for Tikz<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let StaticPicture {
            size, unit, shapes, ..
        } = self.0;
        let largest = if *unit == Unit::Px { PAGE } else { POSTER };
        let page = Page {
            scale: (largest / size).min_element().min(TRUE_SCALE),
            height: size.y,
        };

        writeln!(f, r"% Made with Vesica. Needs \usepackage{{tikz}}.")?;
        writeln!(
            f,
            r"\begin{{tikzpicture}}[x=1pt, y=1pt, line cap=round, line join=round]"
        )?;
        let texts = shapes.iter().filter_map(|shape| match &shape.form {
            Form::Text { text, .. } => Some(text.as_str()),
            _ => None,
        });
        f.write_str(&Text(&String::from_iter(texts)).definitions())?;
        let mut defined = std::collections::BTreeSet::new();
        for Style { fill, stroke, .. } in shapes.iter().map(|it| self.0.painted_style(it)) {
            for Paint { color, .. } in fill.into_iter().chain(stroke) {
                if defined.insert(color.0) {
                    let [red, green, blue] = color.0;
                    writeln!(
                        f,
                        r"\definecolor{{{}}}{{RGB}}{{{red},{green},{blue}}}",
                        name(color)
                    )?;
                }
            }
        }
        writeln!(f, r"\clip (0,0) rectangle {};", page.at(size * DVec2::X))?;
        let holes = self.0.holes();
        for Group {
            shapes,
            clip,
            first_hole,
        } in self.0.groups()
        {
            let is_scoped = clip.is_some() || first_hole < holes.len();
            if is_scoped {
                write!(f, r"\begin{{scope}}")?;
            }
            if let Some(clip) = clip {
                let [from, to] = [clip.low, clip.high].map(|it| page.at(it));
                writeln!(f, r"\clip {from} rectangle {to};")?;
            }
            for hole in &holes[first_hole..] {
                // `\clip` takes no options, and the rule must not reach the fills.
                write!(f, r"\pgfseteorule\clip")?;
                page.path(f, hole)?;
                writeln!(f, r"\pgfsetnonzerorule")?;
            }
            let frame = clip.unwrap_or(Rect::between(DVec2::ZERO, *size));
            for shape in shapes {
                page.draw(f, &shape.form, &self.0.painted_style(shape), frame)?;
            }
            if is_scoped {
                writeln!(f, r"\end{{scope}}")?;
            }
        }
        writeln!(f, r"\end{{tikzpicture}}")
    }
}

/// A text or a formula. Lengths are in pixels.
struct Node {
    /// For TeX.
    content: String,
    font_size: f64,
    max_width: f64,
    /// Where its anchor is.
    baseline: DVec2,
    anchor: Anchor,
}

/// The map from pixels, where y points down, to points, where it points up.
struct Page {
    scale: f64,
    height: f64,
}

impl Page {
    fn at(&self, pixel: DVec2) -> String {
        let point = pixel.with_y(self.height - pixel.y) * self.scale;
        format!("({},{})", Short(point.x), Short(point.y))
    }

    fn length(&self, pixels: f64) -> String {
        format!("{}pt", Short(pixels * self.scale))
    }

    /// A line for each segment, since TeX's buffer holds one line and has an end.
    fn path(&self, f: &mut Formatter<'_>, path: &[Segment]) -> Result {
        for segment in path {
            match *segment {
                Segment::Move(to) => write!(f, "\n  {}", self.at(to)),
                Segment::Line(to) => write!(f, "\n  -- {}", self.at(to)),
                Segment::Cubic(points) => {
                    let [a, b, to] = points.map(|point| self.at(point));
                    write!(f, "\n  .. controls {a} and {b} .. {to}")
                }
                Segment::Close => write!(f, " -- cycle"),
            }?;
        }
        writeln!(f, ";")
    }

    /// `frame` is the rectangle that the shape is clipped to.
    fn draw(&self, f: &mut Formatter<'_>, form: &Form, style: &Style, frame: Rect) -> Result {
        match form {
            Form::Path(path) => {
                write!(f, r"\path[{}]", self.options(style))?;
                self.path(f, path)
            }
            Form::Dots { centers, radius } => {
                let (options, radius) = (self.options(style), self.length(*radius));
                centers.iter().try_for_each(|&center| {
                    let center = self.at(center);
                    writeln!(f, r"\path[{options}] {center} circle[radius={radius}];")
                })
            }
            Form::Text { at, anchor, text } => {
                let node = Node {
                    content: Text(text).to_string(),
                    font_size: style.font_size,
                    max_width: Text(text).max_width() * style.font_size,
                    baseline: at + DVec2::Y * BASELINE * style.font_size,
                    anchor: *anchor,
                };
                self.node(f, &node, style, frame)
            }
            Form::Formula {
                at,
                anchor,
                formula,
            } => {
                let node = Node {
                    content: math::latex(&formula.tex),
                    font_size: Formula::font_size(style),
                    max_width: formula.size(style).x * WIDEST_MATH_FONT,
                    baseline: at + DVec2::Y * formula.baseline(style),
                    anchor: *anchor,
                };
                self.node(f, &node, style, frame)
            }
        }
    }

    fn node(&self, f: &mut Formatter<'_>, node: &Node, style: &Style, frame: Rect) -> Result {
        let options = self.text_options(style, node.anchor);
        let transform = self.text_transform(node, frame.moved(-node.baseline));
        let (at, content) = (self.at(node.baseline), &node.content);
        writeln!(f, r"\node[{options}, {transform}] at {at} {{{content}}};")
    }

    fn options(&self, style: &Style) -> String {
        let mut options = paints([("fill", style.fill), ("draw", style.stroke)]);
        if style.stroke.is_some() {
            options.push(format!("line width={}", self.length(style.width)));
        }
        if !style.dash.is_empty() {
            let pattern: Vec<_> = (["on", "off"].iter().cycle().zip(style.dash))
                .map(|(word, length)| format!("{word} {}", self.length(length * style.width)))
                .collect();
            options.push(format!("dash pattern={}", pattern.join(" ")));
        }
        options.join(", ")
    }

    /// No way to outline letters suits every TeX engine, so the halo is a patch behind the text.
    fn text_options(&self, style: &Style, anchor: Anchor) -> String {
        let mut options = paints([("fill", patch_paint(style)), ("text", style.fill)]);
        let anchor = match anchor {
            Anchor::Start => "base west",
            Anchor::Middle => "base",
            Anchor::End => "base east",
        };
        let font = match style.font {
            Font::Sans => r"\sffamily",
            Font::Math => r"\itshape",
        };
        options.push(format!(
            r"anchor={anchor}, inner sep=0.5pt, font=\normalfont\fontsize{{{FONT_SIZE}}}{{{FONT_SIZE}}}{font}"
        ));
        options.join(", ")
    }

    /// Scales a text to its size. Only TeX knows its width, so where it may cross a side of `frame`,
    /// which is relative to its anchor, TeX moves it inside and shrinks it if that is not enough.
    fn text_transform(&self, node: &Node, frame: Rect) -> String {
        let scale = Short(node.font_size * self.scale / FONT_SIZE);
        let (share_on_left, max_width) = (node.anchor.share_on_left(), node.max_width);
        let left = -share_on_left * max_width;
        let is_inside = frame.low.x <= left && left + max_width <= frame.high.x;
        // A text whose anchor is outside the frame is meant to be cut off.
        if is_inside || !(frame.low.x..=frame.high.x).contains(&0.0) {
            return format!("scale={scale}");
        }
        let [low, high, room] =
            [frame.low.x, frame.high.x, frame.size().x].map(|it| Short(it * self.scale));
        let scale = format!("min({scale},{room}/{NODE_WIDTH})");
        let [on_left, on_right] =
            [share_on_left, 1.0 - share_on_left].map(|it| format!("{it}*{scale}*{NODE_WIDTH}"));
        format!("xshift={{max({low}+{on_left},min(0,{high}-{on_right}))}}, scale={{{scale}}}")
    }
}

/// Each opacity is stated, since that of a node's text would otherwise follow its fill's.
fn paints(paints: [(&str, Option<Paint>); 2]) -> Vec<String> {
    let option = |(key, paint): (&str, Option<Paint>)| {
        let Paint { color, opacity, .. } = paint?;
        Some(format!(
            "{key}={}, {key} opacity={}",
            name(color),
            Short(opacity)
        ))
    };
    paints.into_iter().filter_map(option).collect()
}

fn name(Color([red, green, blue]): Color) -> String {
    format!("vesica{red:02x}{green:02x}{blue:02x}")
}
