//! A formula for LaTeX or for matplotlib. It is written from the atoms, so none of the author's text
//! reaches TeX.

use vesica_scene::{
    Tex,
    tex::{Alphabet, Atom, Class, Glyph, Nucleus, command_of},
};

/// TeX's sizes of text, scripts and their scripts, at the 10 points in which a node is set.
const LEVELS: [(&str, u8); 3] = [("", 10), (r"\scriptstyle ", 7), (r"\scriptscriptstyle ", 5)];

#[derive(Clone, Copy, PartialEq)]
enum Dialect {
    /// With no package.
    Latex,
    Mathtext,
}

/// The formula between dollar signs, for LaTeX with no package.
pub(super) fn latex(tex: &Tex) -> String {
    format!("${}$", Dialect::Latex.list(&tex.atoms(), 0))
}

/// The formula between dollar signs, for matplotlib's mathtext. Empty if the formula is.
pub fn mathtext(tex: &Tex) -> String {
    if tex.is_empty() {
        return String::new();
    }
    format!("${}$", Dialect::Mathtext.list(&tex.atoms(), 0))
}

impl Dialect {
    /// `level` counts the scripts and fractions that the atoms are in.
    fn list(self, atoms: &[Atom], level: usize) -> String {
        let is_roman = |atom: &Atom| {
            let is_bare = atom.subscript.is_empty() && atom.superscript.is_empty();
            is_bare && matches!(atom.nucleus, Nucleus::Glyph(it) if is_roman_letter(it))
        };
        let mut text = String::new();
        for word in atoms.chunk_by(|a, b| is_roman(a) && is_roman(b)) {
            let written = word.iter().map(|atom| self.atom(atom, level));
            text += &match word {
                [_] => written.collect(),
                _ => String::from_iter(written).replace(r"}\mathrm{", ""),
            };
        }
        text
    }

    fn atom(self, atom: &Atom, level: usize) -> String {
        let group = |atoms: &[Atom], level| match self.list(atoms, level) {
            // Mathtext refuses an empty argument.
            text if text.is_empty() => r"{\!\,}".to_owned(),
            text => format!("{{{text}}}"),
        };
        let mut text = match &atom.nucleus {
            Nucleus::Glyph(glyph) => self.glyph(*glyph, atom.class, level),
            Nucleus::Group(atoms) => group(atoms, level),
            Nucleus::Accented(accent, atoms) => {
                format!(r"\{}{}", accent.command, group(atoms, level))
            }
            Nucleus::Root(atoms) => format!(r"\sqrt{}", group(atoms, level)),
            Nucleus::Fraction(above, below) => {
                format!(
                    r"\frac{}{}",
                    group(above, level + 1),
                    group(below, level + 1)
                )
            }
            Nucleus::Space(width) => space(*width).to_owned(),
        };
        let is_operator = atom.class == Class::Operator;
        if is_operator && self == Self::Latex {
            // With the kern, TeX does not centre a single letter as it would a sum sign.
            text = format!(r"\mathop{{\kern0pt{text}}}");
        }
        for (sign, script) in [('_', &atom.subscript), ('^', &atom.superscript)] {
            if !script.is_empty() {
                text += &format!("{sign}{}", group(script, level + 1));
            }
        }
        if is_operator && self == Self::Mathtext {
            text += r"\,";
        }
        text
    }

    fn glyph(self, glyph: Glyph, class: Class, level: usize) -> String {
        let (style, points) = LEVELS[level.min(2)];
        let in_text = |font: &str| {
            let letter = glyph.letter;
            format!(r"\mbox{{\fontsize{{{points}}}{{{points}}}{font} {letter}}}")
        };
        let name = match (glyph.letter, command_of(glyph.letter)) {
            (_, Some(command)) => format!(r"\{command} "),
            ('−', _) => "-".to_owned(),
            (letter, _) => letter.into(),
        };
        let is_latex = self == Self::Latex;
        // In Beamer under XeLaTeX or LuaLaTeX, `\mathbf` has no Greek.
        let is_greek = ('Γ'..='Ω').contains(&glyph.letter);
        let takes_mathbf = glyph.letter.is_ascii_alphanumeric() || (is_greek && !is_latex);
        let regular = match glyph.alphabet {
            Alphabet::Upright if glyph.bold && takes_mathbf => {
                return format!(r"\mathbf{{{name}}}");
            }
            _ if glyph.letter == '-' && is_latex => return in_text(r"\rmfamily"),
            _ if glyph.letter == '-' => return r"\text{-}".to_owned(),
            // `\mathbb` needs a package, but its font comes with every LaTeX.
            Alphabet::Blackboard if is_latex => return in_text(r"\usefont{U}{msb}{m}{n}"),
            Alphabet::Blackboard => format!(r"\mathbb{{{name}}}"),
            Alphabet::Calligraphic => format!(r"\mathcal{{{name}}}"),
            Alphabet::Upright if glyph.letter.is_ascii_alphabetic() => {
                format!(r"\mathrm{{{name}}}")
            }
            // In `\text`, braces keep TeX from putting space around a sign.
            Alphabet::Upright if class == Class::Ordinary && !glyph.letter.is_alphanumeric() => {
                format!("{{{name}}}")
            }
            _ => name,
        };
        match self {
            _ if !glyph.bold => regular,
            Self::Latex => format!(
                r"\{}{{\mbox{{\boldmath${style}{regular}$}}}}",
                class_command(class)
            ),
            Self::Mathtext if glyph.alphabet == Alphabet::Italic => {
                format!(r"\boldsymbol{{{regular}}}")
            }
            // Mathtext has no bold signs, and no bold in the other alphabets.
            Self::Mathtext => regular,
        }
    }
}

fn is_roman_letter(glyph: Glyph) -> bool {
    glyph.alphabet == Alphabet::Upright && !glyph.bold && glyph.letter.is_ascii_alphabetic()
}

fn class_command(class: Class) -> &'static str {
    match class {
        Class::Ordinary | Class::Operator => "mathord",
        Class::Binary => "mathbin",
        Class::Relation => "mathrel",
        Class::Opening => "mathopen",
        Class::Closing => "mathclose",
        Class::Punctuation => "mathpunct",
    }
}

fn space(mu: i8) -> &'static str {
    match mu {
        ..0 => r"\!",
        0..=3 => r"\,",
        4 => r"\:",
        5 => r"\;",
        6 => r"\ ",
        _ => r"\quad ",
    }
}
