//! The list of shapes as SVG.

use std::fmt::{Display, Formatter, Result, Write};

use vesica::DVec2;

use super::{BASELINE, Short, StaticPicture, patch_paint};
use crate::{
    draw::text_box,
    formula::{Formula, PlacedFormula},
    rect::Rect,
    shape::{Anchor, Form, Segment, Shape},
    theme::{Font, Paint, Style, TYPICAL_WIDTH, Theme},
};

/// The height of the patch behind a text, in font sizes.
const HALO_HEIGHT: f64 = 0.95;

pub(super) struct Svg<'a>(pub &'a StaticPicture);

impl Display for Svg<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let (picture, size) = (self.0, self.0.size);
        let (pixels, unit) = self.0.unit.in_css();
        let (width, height, corner) = (Short(size.x / pixels), Short(size.y / pixels), At(size));
        writeln!(
            f,
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}{unit}" height="{height}{unit}" viewBox="0 0 {corner}" role="img" direction="ltr" fill="none" stroke-linecap="round" stroke-linejoin="round">"#
        )?;
        writeln!(f, "<title>{}</title>", Escaped(&self.0.summary))?;

        let mut hole_ids = Vec::new();
        for hole in picture.holes() {
            let path = PathData(&hole).to_string();
            let id = format!("vesica-{:016x}", hash(&path));
            writeln!(
                f,
                r#"<clipPath id="{id}"><path clip-rule="evenodd" d="{path}"/></clipPath>"#
            )?;
            hole_ids.push(id);
        }
        for group in picture.groups() {
            let hole_ids = &hole_ids[group.first_hole..];
            for id in hole_ids {
                write!(f, r#"<g clip-path="url(#{id})">"#)?;
            }
            match group.clip {
                Some(clip) => clipped(f, clip, group.shapes, picture)?,
                None => styled_groups(f, group.shapes, picture)?,
            }
            f.write_str(&"</g>".repeat(hole_ids.len()))?;
        }
        writeln!(f, "</svg>")
    }
}

/// FNV-1a, which unlike the standard library's hash is the same on every platform.
fn hash(text: &str) -> u64 {
    text.bytes().fold(0xcbf2_9ce4_8422_2325, |hash, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3)
    })
}

/// An inner `<svg>` clips its content and, unlike a `<clipPath>`, needs no id that another picture in
/// the page could share. It has no `viewBox`, so a page's rules for the size of `svg` move nothing.
fn clipped(f: &mut Formatter<'_>, clip: Rect, shapes: &[Shape], picture: &StaticPicture) -> Result {
    let [x, y, width, height] = [clip.low.x, clip.low.y, clip.size().x, clip.size().y].map(Short);
    writeln!(
        f,
        r#"<svg x="{x}" y="{y}" width="{width}" height="{height}" overflow="hidden"><g transform="translate({})">"#,
        At(-clip.low)
    )?;
    styled_groups(f, shapes, picture)?;
    writeln!(f, "</g></svg>")
}

/// A group for each run of shapes that share a style.
fn styled_groups(f: &mut Formatter<'_>, shapes: &[Shape], picture: &StaticPicture) -> Result {
    for run in shapes.chunk_by(|a, b| picture.painted_style(a) == picture.painted_style(b)) {
        let mut style = picture.painted_style(&run[0]);
        if style.font_size > 0.0 && style.stroke.is_some() {
            halos(f, run, style, &picture.theme)?;
            style.stroke = None;
        }
        open_group(f, &style)?;
        for shape in run {
            element(f, &shape.form, &style)?;
        }
        writeln!(f, "</g>")?;
    }
    Ok(())
}

/// One broad stroke behind each text. To stroke the letters instead would take `paint-order`, without
/// which a renderer paints over them, or a second copy of the text, which a search would find.
fn halos(f: &mut Formatter<'_>, texts: &[Shape], text_style: Style, theme: &Theme) -> Result {
    let style = Style {
        fill: None,
        stroke: patch_paint(&text_style),
        width: text_style.font_size * HALO_HEIGHT,
        font_size: 0.0,
        ..text_style
    };
    let mut strokes = Vec::new();
    for shape in texts {
        if let Some(area) = text_box(shape, theme) {
            let (middle, size) = match shape.form {
                // The patch ends about where the text does in common fonts.
                Form::Text { at, .. } => (
                    at.lerp(area.center(), TYPICAL_WIDTH),
                    area.size() * TYPICAL_WIDTH,
                ),
                _ => (area.center(), area.size()),
            };
            // The round caps add half the stroke's width at each end.
            let half = (size.x + text_style.width - style.width).max(0.02) / 2.0 * DVec2::X;
            strokes.extend([Segment::Move(middle - half), Segment::Line(middle + half)]);
        }
    }
    open_group(f, &style)?;
    element(f, &Form::Path(strokes), &style)?;
    writeln!(f, "</g>")
}

fn open_group(f: &mut Formatter<'_>, style: &Style) -> Result {
    write!(f, "<g")?;
    for (name, paint) in [("fill", style.fill), ("stroke", style.stroke)] {
        if let Some(Paint { color, opacity, .. }) = paint {
            write!(f, r#" {name}="{color}""#)?;
            if opacity < 1.0 {
                write!(f, r#" {name}-opacity="{}""#, Short(opacity))?;
            }
        }
    }
    if style.stroke.is_some() {
        write!(f, r#" stroke-width="{}""#, Short(style.width))?;
    }
    if !style.dash.is_empty() {
        let lengths: Vec<_> = (style.dash.iter())
            .map(|length| Short(length * style.width).to_string())
            .collect();
        write!(f, r#" stroke-dasharray="{}""#, lengths.join(" "))?;
    }
    if style.font_size > 0.0 {
        write!(f, r#" font-family="{}""#, style.font.usual_family())?;
        if style.font == Font::Math {
            write!(f, r#" font-style="italic""#)?;
        }
        write!(f, r#" font-size="{}""#, Short(style.font_size))?;
    }
    writeln!(f, ">")
}

fn element(f: &mut Formatter<'_>, form: &Form, style: &Style) -> Result {
    match form {
        Form::Path(path) => writeln!(f, r#"<path d="{}"/>"#, PathData(path)),
        // Not <circle>, which an import of this file would take for one of the scene's ellipses. It
        // skips the paths, since it knows the file by the attributes of its root.
        Form::Dots { centers, radius } => (centers.iter())
            .try_for_each(|&center| writeln!(f, r#"<path d="{}"/>"#, Circle(center, *radius))),
        // On its baseline, since many editors ignore `dominant-baseline`.
        Form::Text { at, anchor, text } => {
            let (x, y) = (Short(at.x), Short(at.y + BASELINE * style.font_size));
            let anchor = text_anchor(*anchor);
            writeln!(
                f,
                r#"<text x="{x}" y="{y}" text-anchor="{anchor}" xml:space="preserve">{}</text>"#,
                Escaped(text)
            )
        }
        Form::Formula {
            at,
            anchor,
            formula: it,
        } => formula(f, &it.placed(*at, *anchor, style)),
    }
}

fn formula(f: &mut Formatter<'_>, formula: &PlacedFormula) -> Result {
    let family = Formula::FAMILY;
    writeln!(f, r#"<g font-family="{family}" text-anchor="middle">"#)?;
    if !formula.outlines.is_empty() {
        writeln!(f, r#"<path d="{}"/>"#, PathData(&formula.outlines))?;
    }
    for run in &formula.runs {
        let [x, y, size, width] = [run.at.x, run.at.y, run.font_size, run.width].map(Short);
        let slant = if run.italic { "italic" } else { "normal" };
        let weight = if run.bold { "bold" } else { "normal" };
        writeln!(
            f,
            r#"<text x="{x}" y="{y}" font-size="{size}" font-style="{slant}" font-weight="{weight}" textLength="{width}" lengthAdjust="spacingAndGlyphs">{}</text>"#,
            Escaped(&run.text)
        )?;
    }
    writeln!(f, "</g>")
}

pub(super) const fn text_anchor(anchor: Anchor) -> &'static str {
    match anchor {
        Anchor::Start => "start",
        Anchor::Middle => "middle",
        Anchor::End => "end",
    }
}

/// A path as the value of `d`.
pub(super) struct PathData<'a>(pub &'a [Segment]);

impl Display for PathData<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.iter().try_for_each(|segment| match *segment {
            Segment::Move(to) => write!(f, "M{}", At(to)),
            Segment::Line(to) => write!(f, "L{}", At(to)),
            Segment::Cubic([a, b, to]) => write!(f, "C{} {} {}", At(a), At(b), At(to)),
            Segment::Close => write!(f, "Z"),
        })
    }
}

/// The circle with this centre and radius as the value of `d`.
pub(super) struct Circle(pub DVec2, pub f64);

impl Display for Circle {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        let Self(center, radius) = *self;
        let left = At(center - DVec2::X * radius);
        let (r, across) = (Short(radius), Short(2.0 * radius));
        write!(
            f,
            "M{left}a{r} {r} 0 0 0 {across} 0a{r} {r} 0 0 0 -{across} 0Z"
        )
    }
}

struct At(DVec2);

impl Display for At {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        write!(f, "{} {}", Short(self.0.x), Short(self.0.y))
    }
}

/// Text between tags. It is ASCII, so it suits a page in any encoding, and has no braces, which the
/// templates of site generators would run.
struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0.chars().try_for_each(|letter| match letter {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            // XML has no way to write these.
            '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ if letter.is_control() => f.write_char(' '),
            _ if letter.is_ascii() && !"{}".contains(letter) => f.write_char(letter),
            _ => write!(f, "&#x{:x};", u32::from(letter)),
        })
    }
}
