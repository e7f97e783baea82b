//! The letters, signs, accents and spaces of the subset.

use super::Class;

/// The capitals that `\mathbb` takes.
pub const BLACKBOARD_LETTERS: &str = "BCENPQRSZ";

/// Each word is a sign, and then the command for it unless it is typed as itself. Where two commands
/// give one sign, the first is the one that is written.
const SIGNS: [(Class, &str); 6] = [
    (
        Class::Ordinary,
        "αalpha βbeta γgamma δdelta ϵepsilon εvarepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa \
         λlambda μmu νnu ξxi πpi ρrho σsigma τtau υupsilon ϕphi φvarphi χchi ψpsi ωomega \
         ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \
         ℓell ∂partial ∇nabla ∞infty ∅emptyset ⊤top ′prime …ldots …dots . / | |vert ‖| ‖Vert",
    ),
    (
        Class::Binary,
        "+ − ∗ast ±pm ×times ⋅cdot ∘circ ⋆star ∩cap ∪cup ∖setminus ⊕oplus ⊖ominus",
    ),
    (
        Class::Relation,
        "= < > : ≤leq ≤le ≥geq ≥ge ≠neq ≠ne ≈approx ∼sim ∈in ⊂subset ⊆subseteq ⊃supset ⊇supseteq \
         ⪯preceq ⪰succeq ⊥perp ∣mid →to →rightarrow",
    ),
    (Class::Opening, "( [ {{ ⟨langle"),
    (Class::Closing, ") ] ! }} ⟩rangle"),
    (Class::Punctuation, ", ;"),
];

/// The names that are set upright, as by `\operatorname`.
pub(super) const OPERATORS: &str = "cos det exp inf ln log max min sin sup tan";

/// A mark over a letter or a group.
#[derive(Debug, PartialEq, Eq)]
pub struct Accent {
    pub command: &'static str,
    /// Unicode's combining character.
    pub mark: char,
    /// Whether it is as wide as what it stands over.
    pub stretches: bool,
}

pub static ACCENTS: [Accent; 10] = {
    const fn accent(command: &'static str, mark: char, stretches: bool) -> Accent {
        Accent {
            command,
            mark,
            stretches,
        }
    }
    [
        accent("hat", '\u{302}', false),
        accent("tilde", '\u{303}', false),
        accent("bar", '\u{304}', false),
        accent("dot", '\u{307}', false),
        accent("ddot", '\u{308}', false),
        accent("check", '\u{30c}', false),
        accent("vec", '\u{20d7}', false),
        accent("widehat", '\u{302}', true),
        accent("widetilde", '\u{303}', true),
        accent("overline", '\u{304}', true),
    ]
};

/// Every sign and Greek letter, with its command, which may be empty, and its class.
pub fn signs() -> impl Iterator<Item = (char, &'static str, Class)> {
    SIGNS.iter().flat_map(|&(class, words)| {
        words.split(' ').filter_map(move |word| {
            let mut letters = word.chars();
            Some((letters.next()?, letters.as_str(), class))
        })
    })
}

/// The command for a sign, without its backslash. `None` if the sign is typed as itself.
pub fn command_of(sign: char) -> Option<&'static str> {
    let (_, command, _) = signs().find(|it| it.0 == sign)?;
    (!command.is_empty()).then_some(command)
}

/// The width of the space that a command makes, in mu.
pub(super) fn space(command: &str) -> Option<i8> {
    Some(match command {
        "!" => -3,
        "," => 3,
        ":" => 4,
        ";" => 5,
        " " => WORD_SPACE,
        "quad" => 18,
        _ => return None,
    })
}

pub(super) const WORD_SPACE: i8 = 6;
