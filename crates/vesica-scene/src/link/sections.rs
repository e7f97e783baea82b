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
//! | 5 | the count of cuts; then for each, its position in [`cut_kinds`], its numbers, and label and colour as for an ellipse |
//! | 6 | a demonstration's state, as a text |
//! | 7 | the count of gaps; then for each, the name of its kind as a text, and its position |
//! | 8 | the count of guides; then for each, 0 and an ellipse's numbers, or else twice a path's count of points plus 1 if it is closed, and those points; and label and colour as for an ellipse |
//! | 9 | the count of objects with a formula or a lock; then for each, twice its row plus 1 if it is locked, and its formula as a text |
//! | 10 | the label and the formula of the region, and those of the bound, as four texts |
//! | 11 | the number of outliers |
//! | 12 | 1, if the scene encloses its points and ellipses |
//!
//! A text is its length in bytes and then its UTF-8. Whatever a scene gains gets the next tag. A
//! section may change the region, so a reader refuses a tag that it does not know. Sections have no
//! length for that reason: they cannot be skipped.

use vesica::{DVec2, MAX_ELLIPSES, Method};

use super::{Reader, Writer, damaged};
use crate::{
    Error, GUIDE_ELLIPSE, Gap, Gaps, List, Name, Object, ObjectKind, Overlay, Polyline,
    ResultNames, Scene, Tex, cut_kinds,
};

const POINTS: u64 = 1;
const CAPTION: u64 = 2;
const COMPARE: u64 = 3;
const CONFIDENCE: u64 = 4;
const CUTS: u64 = 5;
const DEMO: u64 = 6;
const GAPS: u64 = 7;
const GUIDES: u64 = 8;
const TEX_AND_LOCKS: u64 = 9;
const NAMES: u64 = 10;
const OUTLIERS: u64 = 11;
const ENCLOSE: u64 = 12;

/// Links store an overlay as the bit at its index in this list: add new ones at the end.
const OVERLAYS: [Overlay; 6] = [
    Overlay::Method(Method::Optimal),
    Overlay::Method(Method::TangentPolygon),
    Overlay::Method(Method::SProcedure),
    Overlay::Method(Method::Expanded),
    Overlay::Method(Method::Ywcc16),
    Overlay::CovarianceIntersection,
];

/// A method for each section. Call them in the order of their tags.
impl Writer {
    pub(super) fn points(&mut self, points: &[Object]) {
        self.start_section(POINTS, points.len());
        for point in points {
            self.numbers(point.numbers());
            self.text(&point.label);
        }
    }

    pub(super) fn caption(&mut self, caption: &str) {
        self.start_section(CAPTION, caption.len());
        self.0.extend_from_slice(caption.as_bytes());
    }

    pub(super) fn compare(&mut self, overlays: &[Overlay]) {
        let compared = overlay_bits().filter(|(overlay, _)| overlays.contains(overlay));
        self.start_section(COMPARE, compared.map(|(_, bit)| bit as usize).sum());
    }

    pub(super) fn confidence(&mut self, level: Option<f64>) {
        if let Some(level) = level {
            self.varint(CONFIDENCE);
            self.number(level);
        }
    }

    pub(super) fn cuts(&mut self, cuts: &[Object]) {
        self.start_section(CUTS, cuts.len());
        for cut in cuts {
            let earlier = cut_kinds().into_iter().take_while(|&it| it != cut.kind());
            self.varint(earlier.count() as u64);
            self.numbers(cut.numbers());
            self.label_and_color(&cut.label, cut.color);
        }
    }

    pub(super) fn demo(&mut self, state: &str) {
        self.start_section(DEMO, state.len());
        self.0.extend_from_slice(state.as_bytes());
    }

    pub(super) fn gaps(&mut self, gaps: &Gaps) {
        self.start_section(GAPS, gaps.as_slice().len());
        for gap in gaps.as_slice() {
            self.text(gap.kind.name);
            self.varint(gap.before as u64);
        }
    }

    pub(super) fn guides(&mut self, guides: &[Object]) {
        self.start_section(GUIDES, guides.len());
        for guide in guides {
            let (points, closed) =
                (guide.polyline()).map_or((&[][..], false), |it| (it.points(), it.closed));
            self.varint(2 * points.len() as u64 + u64::from(closed));
            self.numbers(guide.numbers());
            points.iter().for_each(|it| self.numbers(&it.to_array()));
            self.label_and_color(&guide.label, guide.color);
        }
    }

    pub(super) fn tex_and_locks(&mut self, scene: &Scene) {
        let ids = Vec::from_iter(scene.with_tex_or_lock());
        self.start_section(TEX_AND_LOCKS, ids.len());
        for id in ids {
            let (tex, locked) = scene.tex_and_lock(id);
            self.varint(2 * scene.row_of(id) as u64 + u64::from(locked));
            self.text(tex);
        }
    }

    pub(super) fn names(&mut self, names: &ResultNames) {
        if !names.is_empty() {
            self.varint(NAMES);
            for (_, name) in names.entries() {
                self.text(&name.label);
                self.text(name.tex.as_str());
            }
        }
    }

    pub(super) fn outliers(&mut self, outliers: u32) {
        self.start_section(OUTLIERS, outliers as usize);
    }

    pub(super) fn enclose(&mut self, enclose: bool) {
        self.start_section(ENCLOSE, enclose.into());
    }

    /// Writes the tag and the section's first integer. If that is 0, the section is empty and left out.
    fn start_section(&mut self, tag: u64, first: usize) {
        if first > 0 {
            self.varint(tag);
            self.varint(first as u64);
        }
    }

    fn text(&mut self, text: &str) {
        self.varint(text.len() as u64);
        self.0.extend_from_slice(text.as_bytes());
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
            GAPS => scene.gaps = read_gaps(reader).ok_or_else(damaged)?,
            GUIDES => scene.guides = read_guides(reader).ok_or_else(damaged)?,
            TEX_AND_LOCKS => read_tex_and_locks(reader, scene)?,
            NAMES => {
                (scene.names.region, scene.names.bound) = (read_name(reader)?, read_name(reader)?)
            }
            OUTLIERS => {
                scene.outliers =
                    Scene::checked_outliers(reader.varint().ok_or_else(damaged)? as f64)?
            }
            ENCLOSE if reader.varint().ok_or_else(damaged)? == 1 => scene.enclose = true,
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

fn read_points(reader: &mut Reader) -> Option<Vec<Object>> {
    let mut points = Vec::new();
    for _ in 0..reader.count().filter(|&it| it <= List::Points.limit())? {
        let position = DVec2::new(reader.number()?, reader.number()?);
        points.push(Object::point(position, read_text(reader)?).ok()?);
    }
    Some(points)
}

fn read_cuts(reader: &mut Reader) -> Option<Vec<Object>> {
    let mut cuts = Vec::new();
    for _ in 0..reader.count().filter(|&it| it <= List::Cuts.limit())? {
        let kind = *cut_kinds().get(reader.count()?)?;
        let mut cut = read_object(reader, kind)?;
        (cut.label, cut.color) = reader.label_and_color()?;
        cuts.push(cut);
    }
    Some(cuts)
}

fn read_guides(reader: &mut Reader) -> Option<Vec<Object>> {
    let mut guides = Vec::new();
    for _ in 0..reader.count().filter(|&it| it <= List::Guides.limit())? {
        let mut guide = match reader.count()? {
            0 => read_object(reader, &GUIDE_ELLIPSE)?,
            code => Object::path(read_polyline(reader, code / 2, code % 2 == 1)?),
        };
        (guide.label, guide.color) = reader.label_and_color()?;
        guides.push(guide);
    }
    Some(guides)
}

fn read_object(reader: &mut Reader, kind: &'static ObjectKind) -> Option<Object> {
    let mut numbers = Vec::new();
    for _ in kind.fields {
        numbers.push(reader.number()?);
    }
    Object::new(kind, &numbers).ok()
}

fn read_polyline(reader: &mut Reader, count: usize, closed: bool) -> Option<Polyline> {
    Polyline::check_count(count).ok()?;
    let mut points = Vec::new();
    for _ in 0..count {
        points.push(DVec2::new(reader.number()?, reader.number()?));
    }
    Polyline::new(points, closed).ok()
}

fn read_tex_and_locks(reader: &mut Reader, scene: &mut Scene) -> Result<(), Error> {
    for _ in 0..reader.count().ok_or_else(damaged)? {
        let code = reader.count().ok_or_else(damaged)?;
        let id = scene.id_at(code / 2).ok_or_else(damaged)?;
        let mut object = scene.object(id);
        (object.tex, object.locked) = (read_tex(reader)?, code % 2 == 1);
        scene.splice(id.list, id.position..id.position + 1, vec![object]);
    }
    Ok(())
}

fn read_name(reader: &mut Reader) -> Result<Name, Error> {
    Ok(Name {
        label: read_text(reader).ok_or_else(damaged)?,
        tex: read_tex(reader)?,
    })
}

fn read_tex(reader: &mut Reader) -> Result<Tex, Error> {
    read_text(reader).ok_or_else(damaged)?.parse()
}

fn read_gaps(reader: &mut Reader) -> Option<Gaps> {
    let mut gaps = Gaps::default();
    for _ in 0..reader.count()? {
        let kind = read_text(reader)?.parse().ok()?;
        let before = reader.count().filter(|&it| it <= MAX_ELLIPSES)?;
        gaps.insert(Gap { kind, before }).ok()?;
    }
    Some(gaps)
}

fn read_text(reader: &mut Reader) -> Option<String> {
    let length = reader.count()?;
    reader.text(length)
}
