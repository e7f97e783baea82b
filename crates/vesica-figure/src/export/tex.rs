//! Plain text for LaTeX, such that pdflatex, XeLaTeX and LuaLaTeX set any of it with no package, and
//! run none of it. Only the last two have `\Umathchar`, which is how the code tells them apart.

use std::fmt::{Display, Formatter, Result};

/// XeLaTeX and LuaLaTeX take a letter's code for its place in the font, which is right only in the TU
/// encoding. A document may have chosen another, such as T1.
const UNICODE_FONTS: &str = r"\ifdefined\Umathchar \def\encodingdefault{TU}\fi
";

/// Sets a letter that LaTeX's own fonts may lack. A document can define `\vesicaletter` first.
///
/// It takes the letter in a token register, because a Beamer frame stores its body in a macro, where
/// `#1` is an error. xeCJK and LuaTeX-ja choose a font for each letter, so with them it is not tested.
const FOREIGN_LETTER: &str = r"% A letter and its code. The code is printed where the font lacks the letter.
\ifdefined\xeCJKsetup \providecommand\vesicaletter{\csname @firstoftwo\endcsname}\fi
\ifdefined\ltjsetparameter \providecommand\vesicaletter{\csname @firstoftwo\endcsname}\fi
\ifdefined\Umathchar \providecommand\vesicaletter{\afterassignment\vesicachoose\toks0=}\fi
\providecommand\vesicaletter{\csname @secondoftwo\endcsname}
\def\vesicachoose{\csname @\iffontchar\font\expandafter`\the\toks0\space first\else second\fi oftwo\endcsname{\the\toks0}}
";

/// The most that one letter takes, and one code such as `[U+1F600]`, in font sizes.
const LETTER_WIDTH: f64 = 1.1;
const CODE_WIDTH: f64 = 5.5;

/// Latin letters and marks that pdflatex has only in the T1 encoding.
const NEED_T1: &str = "«»ÐðÞþĄąĐđĘęĮįŊŋŲų„‚";
/// Latin letters that it does not have at all.
const MISSING: &str = "ĦħĸĿŀŉŦŧſ";

/// Letters that are set as mathematics, and in the same order their commands.
const SYMBOLS: &str =
    "αβγδεζηθικλμνξοπρςστυφχψωϕϵϑµΓΔΘΛΞΠΣΥΦΨΩΑΒΕΖΗΙΚΜΝΟΡΤΧ−±×÷·°′∞≤≥≠≈∩∪∈⊂→←‖ℓ<>|\\{}~";
const COMMANDS: &str = r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda
    \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega \phi \epsilon
    \vartheta \mu \Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega
    A B E Z H I K M N O P T X - \pm \times \div \cdot ^\circ ^\prime \infty \leq \geq \neq \approx
    \cap \cup \in \subset \rightarrow \leftarrow \| \ell < > | \backslash \{ \} \sim";
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";

pub(super) struct Text<'a>(pub &'a str);

impl Text<'_> {
    /// The definitions that must come before it.
    pub fn definitions(&self) -> String {
        let mut definitions = String::new();
        if !self.to_string().is_ascii() {
            definitions += UNICODE_FONTS;
        }
        if self.0.chars().any(|letter| spelling(letter).is_none()) {
            definitions += FOREIGN_LETTER;
        }
        definitions
    }

    /// An upper bound on its width in common fonts, in font sizes.
    pub fn max_width(&self) -> f64 {
        let width = |letter| spelling(letter).map_or(CODE_WIDTH, |_| LETTER_WIDTH);
        self.0.chars().map(width).sum()
    }
}

impl Display for Text<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> Result {
        self.0
            .chars()
            .try_for_each(|letter| match spelling(letter) {
                Some(spelling) => f.write_str(&spelling),
                None => write!(f, r"\vesicaletter{{{letter}}}{{{}}}", code(letter)),
            })
    }
}

/// LaTeX that sets the letter under pdflatex, or its code if LaTeX's own fonts lack it.
pub fn pdflatex_spelling(letter: char) -> String {
    spelling(letter).unwrap_or_else(|| code(letter))
}

fn code(letter: char) -> String {
    format!(r"\textup{{[U+{:04X}]}}", u32::from(letter))
}

fn spelling(letter: char) -> Option<String> {
    let place = |list: &str| list.chars().position(|other| other == letter);
    if let Some(command) = place(SYMBOLS).and_then(|at| COMMANDS.split_whitespace().nth(at)) {
        return Some(format!("${command}$"));
    }
    if let Some(digit) = place(SUBSCRIPTS) {
        return Some(format!("$_{digit}$"));
    }
    if let Some(digit) = place(SUPERSCRIPTS) {
        return Some(format!("$^{digit}$"));
    }
    Some(match letter {
        _ if letter.is_control() || letter.is_whitespace() => r"\ ".to_owned(),
        _ if MISSING.contains(letter) => return None,
        '"' => in_t1(r"\textquotedbl"),
        _ if NEED_T1.contains(letter) => in_t1(letter),
        '#' | '$' | '%' | '&' | '_' => format!(r"\{letter}"),
        '^' => r"\textasciicircum{}".to_owned(),
        // These would join the next letter in a ligature: -- is a dash.
        '-' | '\'' | '`' | '!' | '?' | ',' => format!("{letter}{{}}"),
        ' '..='~' | 'À'..='ſ' | '¡' | '¿' | '–' | '—' | '‘' | '’' | '“' | '”' | '…' => {
            letter.into()
        }
        _ => return None,
    })
}

fn in_t1(letter: impl Display) -> String {
    format!(r"{{\ifdefined\Umathchar\else\fontencoding{{T1}}\selectfont\fi {letter}}}")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_symbol_has_its_command() {
        assert_eq!(SYMBOLS.chars().count(), COMMANDS.split_whitespace().count());
        assert_eq!(
            Text("ωΩΧ−ℓ~").to_string(),
            r"$\omega$$\Omega$$X$$-$$\ell$$\sim$"
        );
    }
}
