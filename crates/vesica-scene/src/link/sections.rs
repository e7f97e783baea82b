//! What version 2 adds to a link: sections, which stand between the ellipses and the checksum.
//!
//! A section is its tag and then its content. Tags ascend, and an empty section is left out.
//!
//! | Tag | Content |
//! |---|---|
//! | 1 | the count of points; then for each, two numbers and its label |
//! | 2 | the caption |
//! | 3 | the comparison, with a bit for each entry of [`OVERLAYS`] |
//! | 4 | the confidence level |
//! | 5 | the count of cuts; then for each, its index in [`KINDS`], its numbers, and label and colour as for an ellipse |
//! | 6 | a demonstration's state, as a text |
//!
//! A text is its length in bytes and then its UTF-8. Whatever a scene gains gets the next tag. A
//! section may change the region, so a reader refuses a tag that it does not know. Sections have no
//! length for that reason: they cannot be skipped.

use vesica::Method;

use super::{Reader, Writer, damaged};
use crate::{Cut, Error, MAX_CUTS, MAX_POINTS, MarkedPoint, Overlay, Scene};

const POINTS: u64 = 1;
const CAPTION: u64 = 2;
const COMPARE: u64 = 3;
const CONFIDENCE: u64 = 4;
const CUTS: u64 = 5;
const DEMO: u64 = 6;

/// The kinds of cut, each with the count of its numbers.
const KINDS: [(&str, usize); 3] = [("wall", 3), ("strip", 4), ("wedge", 4)];

/// Links store an overlay as the bit at its index in this list: add new ones at the end.
const OVERLAYS: [Overlay; 6] = [
    Overlay::Method(Method::Optimal),
    Overlay::Method(Method::TangentPolygon),
    Overlay::Method(Method::SProcedure),
    Overlay::Method(Method::Expanded),
    Overlay::Method(Method::Ywcc16),
    Overlay::CovarianceIntersection,
];

pub(super) fn write(scene: &Scene, out: &mut Writer) {
    if !scene.points.is_empty() {
        out.varint(POINTS);
        out.varint(scene.points.len() as u64);
        for point in &scene.points {
            out.numbers(&point.position.to_array());
            write_text(&point.label, out);
        }
    }
    if !scene.caption.is_empty() {
        out.varint(CAPTION);
        write_text(&scene.caption, out);
    }
    if !scene.compare.is_empty() {
        let compared = overlay_bits().filter(|(overlay, _)| scene.compare.contains(overlay));
        out.varint(COMPARE);
        out.varint(compared.map(|(_, bit)| bit).sum());
    }
    if let Some(confidence) = scene.confidence {
        out.varint(CONFIDENCE);
        out.number(confidence);
    }
    if !scene.cuts.is_empty() {
        out.varint(CUTS);
        out.varint(scene.cuts.len() as u64);
        for cut in &scene.cuts {
            let earlier = KINDS.iter().take_while(|it| it.0 != cut.shape.kind());
            out.varint(earlier.count() as u64);
            out.numbers(&cut.numbers());
            out.label_and_color(&cut.label, cut.color);
        }
    }
    if !scene.demo.is_empty() {
        out.varint(DEMO);
        write_text(&scene.demo, out);
    }
}

/// Reads all that is left of the link into `scene`.
pub(super) fn read(reader: &mut Reader, scene: &mut Scene) -> Result<(), Error> {
    let mut last = 0;
    while !reader.0.is_empty() {
        let tag = (reader.varint().filter(|&tag| tag > last)).ok_or_else(damaged)?;
        match tag {
            POINTS => scene.points = read_points(reader).ok_or_else(damaged)?,
            CAPTION => {
                scene.caption = Scene::checked_caption(read_text(reader).ok_or_else(damaged)?)?
            }
            COMPARE => scene.compare = overlays(reader.varint().ok_or_else(damaged)?)?,
            CONFIDENCE => {
                let level = reader.number().ok_or_else(damaged)?;
                scene.confidence = Some(Scene::checked_confidence(level)?);
            }
            CUTS => scene.cuts = read_cuts(reader).ok_or_else(damaged)?,
            DEMO => {
                scene.demo = read_text(reader).ok_or_else(damaged)?;
                Scene::check_demo(&scene.demo)?;
            }
            _ => return Err(unknown()),
        }
        last = tag;
    }
    Ok(())
}

fn unknown() -> Error {
    Error::new("this link is from a newer Vesica, and holds something that this one cannot show")
}

fn overlay_bits() -> impl Iterator<Item = (Overlay, u64)> {
    OVERLAYS.into_iter().zip((0..).map(|index| 1 << index))
}

fn overlays(bits: u64) -> Result<Vec<Overlay>, Error> {
    if bits >> OVERLAYS.len() != 0 {
        return Err(unknown());
    }
    let set = overlay_bits().filter(|(_, bit)| bits & bit != 0);
    Ok(Overlay::in_order(set.map(|(overlay, _)| overlay)))
}

fn read_points(reader: &mut Reader) -> Option<Vec<MarkedPoint>> {
    let count = reader.count().filter(|&count| count <= MAX_POINTS)?;
    (0..count)
        .map(|_| MarkedPoint::new(reader.number()?, reader.number()?, read_text(reader)?).ok())
        .collect()
}

fn read_cuts(reader: &mut Reader) -> Option<Vec<Cut>> {
    let mut cuts = Vec::new();
    for _ in 0..reader.count().filter(|&count| count <= MAX_CUTS)? {
        let (&(kind, count), mut numbers) = (KINDS.get(reader.count()?)?, [0.0; 4]);
        for number in &mut numbers[..count] {
            *number = reader.number()?;
        }
        let mut cut = Cut::from_numbers(kind, &numbers[..count]).ok()?;
        (cut.label, cut.color) = reader.label_and_color()?;
        _ = cut.half_planes().ok()?;
        cuts.push(cut);
    }
    Some(cuts)
}

fn write_text(text: &str, out: &mut Writer) {
    out.varint(text.len() as u64);
    out.0.extend_from_slice(text.as_bytes());
}

fn read_text(reader: &mut Reader) -> Option<String> {
    let length = reader.count()?;
    reader.text(length)
}
