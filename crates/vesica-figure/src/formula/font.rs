//! The metrics and outlines of a formula's glyphs. The README in `font/` says where they are from.
//!
//! A record starts with five bytes: the advance, the overhangs at the left and the right, the height
//! and the depth. Then come its contours, and then a zero. A contour is a count of points, and two
//! signed bytes for each: x and y of the first, and for the others the step from the one before, with x
//! doubled, plus 1 if the point is on the curve. The rest are the controls of quadratic curves, as in TrueType.

use vesica::DVec2;
use vesica_scene::tex::{Alphabet, Glyph};

use crate::shape::Segment;

const LETTERS: &str = include_str!("font/letters.txt");
const RECORDS: &[u8] = include_bytes!("font/glyphs.bin");
const UNITS_PER_EM: f64 = 120.0;

/// Lengths are in font sizes.
pub(super) struct Record {
    pub advance: f64,
    pub left_overhang: f64,
    pub right_overhang: f64,
    pub height: f64,
    pub depth: f64,
    /// From the start of the baseline, with y down. Empty for a letter that is set as text.
    pub outline: Vec<Segment>,
}

/// The subset has no glyph without a record, but any such would be set as an "A".
pub(super) fn record(glyph: Glyph) -> Record {
    let mut rest = RECORDS;
    for _ in 0..index(glyph).unwrap_or(0) {
        rest = &rest[5..];
        while next_contour(&mut rest).is_some() {}
    }
    let length = |at: usize| f64::from(rest[at]) / UNITS_PER_EM;
    let mut record = Record {
        advance: length(0),
        left_overhang: length(1),
        right_overhang: length(2),
        height: length(3),
        depth: length(4),
        outline: Vec::new(),
    };
    rest = &rest[5..];
    while let Some(points) = next_contour(&mut rest) {
        trace(points, &mut record.outline);
    }
    record
}

fn index(glyph: Glyph) -> Option<usize> {
    use Alphabet::*;
    // The signs serve any alphabet.
    let alphabets = [Upright, Italic, glyph.alphabet, Calligraphic, Blackboard];
    let mut first = 0;
    for (line, letters) in LETTERS.split('\n').take(alphabets.len()).enumerate() {
        let (count, has_bold) = (letters.chars().count(), line < 2);
        let place = letters.chars().position(|it| it == glyph.letter);
        if let Some(place) = place.filter(|_| alphabets[line] == glyph.alphabet) {
            return Some(first + place + if has_bold && glyph.bold { count } else { 0 });
        }
        first += if has_bold { 2 * count } else { count };
    }
    None
}

/// Takes a contour from the start of `rest`, or else the zero that ends a record.
fn next_contour<'a>(rest: &mut &'a [u8]) -> Option<&'a [[u8; 2]]> {
    let points;
    (points, *rest) = rest[1..].split_at(2 * usize::from(rest[0]));
    (!points.is_empty()).then_some(points.as_chunks().0)
}

fn trace(points: &[[u8; 2]], path: &mut Vec<Segment>) {
    let vector = |x: i8, y: u8| DVec2::new(x.into(), -f64::from(y as i8)) / UNITS_PER_EM;
    let mut point = vector(points[0][0] as i8, points[0][1]);
    let (mut pen, mut is_control) = (point, false);
    path.push(Segment::Move(pen));
    for &[x, y] in &points[1..] {
        let (control, is_on_curve) = (point, x & 1 == 1);
        point += vector(x as i8 >> 1, y);
        if is_control {
            let end = if is_on_curve {
                point
            } else {
                control.midpoint(point)
            };
            let toward_control = |from: DVec2| from.lerp(control, 2.0 / 3.0);
            path.push(Segment::Cubic([
                toward_control(pen),
                toward_control(end),
                end,
            ]));
            pen = end;
        } else if is_on_curve {
            path.push(Segment::Line(point));
            pen = point;
        }
        is_control = !is_on_curve;
    }
    path.push(Segment::Close);
}

#[cfg(test)]
mod tests {
    use vesica_scene::{
        Tex,
        tex::{ACCENTS, BLACKBOARD_LETTERS, Nucleus, signs},
    };

    use super::*;

    #[test]
    fn every_glyph_of_the_subset_has_a_record() {
        let latin = || ('A'..='Z').chain('a'..='z').chain('0'..='9');
        let signs = signs().map(|it| it.0).filter(|it| !"{}".contains(*it));
        let mut formulas = Vec::from([r"\{", r"\}", r"\text{-}"].map(String::from));
        formulas.extend(latin().chain(signs).map(String::from));
        formulas.extend(latin().map(|it| format!(r"\mathrm {it}")));
        formulas.extend(('A'..='Z').map(|it| format!(r"\mathcal {it}")));
        formulas.extend(
            BLACKBOARD_LETTERS
                .chars()
                .map(|it| format!(r"\mathbb {it}")),
        );
        for formula in formulas {
            let Nucleus::Glyph(glyph) = formula.parse::<Tex>().unwrap().atoms()[0].nucleus else {
                panic!("{formula} is not one glyph");
            };
            for glyph in [
                glyph,
                Glyph {
                    bold: true,
                    ..glyph
                },
            ] {
                assert!(index(glyph).is_some(), "{formula}");
                assert!(record(glyph).advance > 0.1, "{formula}");
            }
        }
        assert!(ACCENTS.iter().all(|it| LETTERS.contains(it.mark)));
    }

    #[test]
    fn the_records_are_those_of_the_letters() {
        let last = Glyph {
            letter: 'Z',
            alphabet: Alphabet::Blackboard,
            bold: false,
        };
        let (mut rest, mut count) = (RECORDS, 0);
        while !rest.is_empty() {
            (rest, count) = (&rest[5..], count + 1);
            while next_contour(&mut rest).is_some() {}
        }
        assert_eq!(index(last), Some(count - 1));
    }
}
