//! Places the atoms of a formula, by a short form of the rules in Appendix G of Knuth's TeXbook.
//!
//! Lengths are in sizes of the font at hand, and y points down from the baseline.

use vesica::DVec2;
use vesica_scene::tex::{Accent, Alphabet, Atom, Class, Glyph, Nucleus};

use super::{Run, font};
use crate::shape::Segment;

/// TeX's unit of spaces.
const MU: f64 = 1.0 / 18.0;
/// The size of a script, and of a script's script, as a share of what it is attached to. Deeper
/// ones are no smaller.
const SCRIPT_SCALES: [f64; 2] = [0.73, 0.8];
/// The thickness of a fraction's bar, and the height of its middle.
const RULE: f64 = 0.055;
const AXIS: f64 = 0.26;
/// The room beside a bar, and under an accent.
const GAP: f64 = 0.08;
/// The least that a superscript is raised, and that a subscript is lowered.
const RAISE: f64 = 0.38;
const LOWER: f64 = 0.2;
/// How far the middle of a slanted letter's top lies to the right, per unit of its height.
const SKEW: f64 = 0.11;
/// An outline is made bold by drawing it twice, this far apart.
const BOLD_OFFSET: f64 = 0.035;

/// A part of a formula, and the box around it.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Piece {
    pub width: f64,
    pub height: f64,
    pub depth: f64,
    pub outlines: Vec<Segment>,
    pub runs: Vec<Run>,
    /// It is one glyph, with or without accents.
    is_glyph: bool,
    /// The part of the width by which a slanted glyph leans over a subscript.
    overhang: f64,
    /// Where the middle of an accent goes, if not over the middle of the box.
    accent_x: Option<f64>,
}

impl Piece {
    /// Adds `other`, scaled and with its origin at `at`, and grows to hold it.
    pub fn add(&mut self, other: &Self, scale: DVec2, at: DVec2) {
        self.width = self.width.max(at.x + other.width * scale.x);
        self.height = self.height.max(other.height * scale.y - at.y);
        self.depth = self.depth.max(other.depth * scale.y + at.y);
        for segment in &other.outlines {
            self.outlines.push(segment.placed(scale, at));
        }
        for run in &other.runs {
            self.add_run(Run {
                at: run.at * scale + at,
                width: run.width * scale.x,
                font_size: run.font_size * scale.y,
                ..run.clone()
            });
        }
    }

    /// Upright letters that touch become one run, so that a word stays a word.
    fn add_run(&mut self, run: Run) {
        let font = |it: &Run| (it.italic, it.bold, it.font_size, it.at.y);
        let gap = |last: &Run| run.at.x - last.at.x - last.width.midpoint(run.width);
        match self.runs.last_mut() {
            Some(last) if !run.italic && font(last) == font(&run) && gap(last).abs() < 1e-9 => {
                last.text += &run.text;
                last.at.x += run.width / 2.0;
                last.width += run.width;
            }
            _ => self.runs.push(run),
        }
    }

    fn put(&mut self, other: &Self, x: f64, y: f64) {
        self.add(other, DVec2::ONE, DVec2::new(x, y));
    }

    /// Adds a bar with its top left corner at (x, y). It is a stretched macron.
    fn bar(&mut self, x: f64, y: f64, size: DVec2) {
        let macron = sign('\u{304}');
        let scale = size / DVec2::new(macron.width, macron.height);
        self.add(&macron, scale, DVec2::new(x, y + size.y));
    }
}

/// `level` counts the scripts and fractions that the atoms are in.
pub(super) fn list(atoms: &[Atom], level: usize) -> Piece {
    let (mut row, mut before) = (Piece::default(), None);
    let mut x = 0.0;
    for (index, atom) in atoms.iter().enumerate() {
        let piece = match &atom.nucleus {
            Nucleus::Space(width) => {
                x = (x + f64::from(*width) * MU).max(0.0);
                continue;
            }
            Nucleus::Glyph(it) => glyph(*it),
            Nucleus::Group(atoms) => list(atoms, level),
            Nucleus::Accented(accent, atoms) => accented(accent, list(atoms, level)),
            Nucleus::Root(atoms) => root(&list(atoms, level)),
            Nucleus::Fraction(above, below) => {
                fraction(&smaller(above, level), &smaller(below, level))
            }
        };
        let piece = with_scripts(piece, atom, level);
        if atoms.len() == 1 {
            return piece;
        }
        let class = class_between(before, atom.class, atoms.get(index + 1).map(|it| it.class));
        x += before.map_or(0.0, |before| space(before, class, level)) * MU;
        row.put(&piece, x, 0.0);
        (x, before) = (x + piece.width, Some(class));
    }
    row
}

/// The atoms of a script or a fraction, at their size.
fn smaller(atoms: &[Atom], level: usize) -> Piece {
    let (mut piece, scale) = (Piece::default(), SCRIPT_SCALES.get(level).unwrap_or(&1.0));
    piece.add(&list(atoms, level + 1), DVec2::splat(*scale), DVec2::ZERO);
    piece
}

/// A binary sign that lacks an operand, such as the minus of −1, is an ordinary one.
fn class_between(before: Option<Class>, class: Class, after: Option<Class>) -> Class {
    use Class::*;
    let has_operands = matches!(before, Some(Ordinary | Closing))
        && matches!(after, Some(Ordinary | Operator | Opening | Binary));
    if class == Binary && !has_operands {
        Ordinary
    } else {
        class
    }
}

/// In mu.
fn space(left: Class, right: Class, level: usize) -> f64 {
    use Class::*;
    match (left, right) {
        (Ordinary | Closing | Operator, Operator) | (Operator, Ordinary) => 3.0,
        _ if level > 0 => 0.0,
        (Punctuation, _) => 3.0,
        (Opening, _) | (_, Closing | Punctuation) | (Relation, Relation) => 0.0,
        (Relation, _) | (_, Relation) => 5.0,
        (Binary, _) | (_, Binary) => 4.0,
        _ => 0.0,
    }
}

fn glyph(glyph: Glyph) -> Piece {
    let record = font::record(glyph);
    let middle = record.left_overhang + record.advance / 2.0;
    let is_slanted = matches!(glyph.alphabet, Alphabet::Italic | Alphabet::Calligraphic);
    let mut piece = Piece {
        width: record.left_overhang + record.advance + record.right_overhang,
        height: record.height,
        depth: record.depth,
        outlines: record.outline,
        runs: Vec::new(),
        is_glyph: true,
        overhang: record.right_overhang,
        accent_x: is_slanted.then_some(middle + SKEW * record.height),
    };
    if piece.outlines.is_empty() {
        piece.runs.push(Run {
            text: glyph.letter.into(),
            at: DVec2::X * middle,
            width: record.advance,
            font_size: 1.0,
            italic: is_slanted,
            bold: glyph.bold,
        });
    } else if glyph.bold {
        piece.put(
            &self::glyph(Glyph {
                bold: false,
                ..glyph
            }),
            BOLD_OFFSET,
            0.0,
        );
    }
    piece
}

fn sign(letter: char) -> Piece {
    glyph(Glyph {
        letter,
        alphabet: Alphabet::Upright,
        bold: false,
    })
}

fn with_scripts(mut base: Piece, atom: &Atom, level: usize) -> Piece {
    if atom.subscript.is_empty() && atom.superscript.is_empty() {
        return base;
    }
    let (sub, sup) = (
        smaller(&atom.subscript, level),
        smaller(&atom.superscript, level),
    );
    let (mut raise, mut lower) = (RAISE.max(sup.depth + 0.11), LOWER.max(sub.height - 0.37));
    if !base.is_glyph {
        (raise, lower) = (raise.max(base.height - 0.27), lower.max(base.depth + 0.04));
    }
    if sub.width > 0.0 && sup.width > 0.0 {
        let missing = (2.0 * GAP - (raise - sup.depth) - (lower - sub.height)).max(0.0);
        (raise, lower) = (raise + missing / 2.0, lower + missing / 2.0);
    }
    let right = base.width;
    if sub.width > 0.0 {
        base.put(&sub, right - base.overhang + GAP / 4.0, lower);
    }
    if sup.width > 0.0 {
        base.put(&sup, right + GAP / 2.0, -raise);
    }
    base.width += GAP / 2.0;
    (base.is_glyph, base.overhang, base.accent_x) = (false, 0.0, None);
    base
}

fn accented(accent: &Accent, base: Piece) -> Piece {
    let mark = sign(accent.mark);
    let width = if accent.stretches {
        mark.width.max(0.9 * base.width)
    } else {
        mark.width
    };
    let middle = base.accent_x.unwrap_or(base.width / 2.0);
    // An accent that is wider than its letter pushes it to the right.
    let push = (width / 2.0 - middle).max(0.0);
    let mut piece = Piece {
        is_glyph: base.is_glyph,
        accent_x: Some(middle + push),
        ..Piece::default()
    };
    piece.put(&base, push, 0.0);
    let at = DVec2::new(middle + push - width / 2.0, -base.height - GAP);
    piece.add(&mark, DVec2::new(width / mark.width, 1.0), at);
    piece.overhang = piece.width - (push + base.width - base.overhang);
    piece
}

fn fraction(above: &Piece, below: &Piece) -> Piece {
    let (mut piece, width) = (Piece::default(), above.width.max(below.width) + 3.0 * GAP);
    let (top, bottom) = (-AXIS - RULE / 2.0, -AXIS + RULE / 2.0);
    piece.put(above, (width - above.width) / 2.0, top - GAP - above.depth);
    piece.put(
        below,
        (width - below.width) / 2.0,
        bottom + GAP + below.height,
    );
    piece.bar(GAP, top, DVec2::new(width - 2.0 * GAP, RULE));
    piece.width = width;
    piece
}

fn root(radicand: &Piece) -> Piece {
    let (mut piece, radical) = (Piece::default(), sign('√'));
    let top = radicand.height.max(0.55) + 1.5 * GAP + RULE;
    let stretch = (top + radicand.depth + GAP) / (radical.height + radical.depth);
    let scale = DVec2::new(0.75, stretch);
    piece.add(&radical, scale, DVec2::Y * (radical.height * stretch - top));
    // The sign ends in the start of its bar.
    let left = piece.width - 1.5 * GAP;
    piece.put(radicand, left, 0.0);
    piece.bar(
        left,
        -top,
        DVec2::new(radicand.width + GAP / 2.0, RULE * stretch.max(1.0)),
    );
    piece
}
