//! Names and lists for people to read.

use vesica::Method;
use vesica_scene::{Overlay, SceneEllipse};

pub(crate) const fn title(method: Method) -> &'static str {
    match method {
        Method::Optimal => "Optimal",
        Method::TangentPolygon => "Tangent polygon",
        Method::SProcedure => "S-procedure",
        Method::Expanded => "Expanded",
        Method::Ywcc16 => "YWCC16",
    }
}

/// The name that people read.
pub const fn overlay_title(overlay: Overlay) -> &'static str {
    match overlay {
        Overlay::Method(method) => title(method),
        Overlay::CovarianceIntersection => "Covariance intersection",
    }
}

/// The label on one line and cut to `max_letters`, or "E₁" and so on if there is none.
pub(crate) fn name_of(index: usize, ellipse: &SceneEllipse, max_letters: usize) -> String {
    if ellipse.label.is_empty() {
        return subscripted('E', index + 1);
    }
    one_line(&ellipse.label, max_letters)
}

/// `text` with spaces for its control characters, and cut to `max_letters`.
pub(crate) fn one_line(text: &str, max_letters: usize) -> String {
    let mut letters = (text.chars()).map(|it| if it.is_control() { ' ' } else { it });
    let mut name: String = letters.by_ref().take(max_letters).collect();
    name.extend(letters.next().map(|_| '…'));
    name
}

/// "z₁₂" and the like.
pub(crate) fn subscripted(letter: char, number: usize) -> String {
    const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];
    let digits = number.to_string().into_bytes();
    let digits = digits.iter().map(|it| SUBSCRIPTS[usize::from(it - b'0')]);
    [letter].into_iter().chain(digits).collect()
}

/// "a", "a and b", "a, b and c".
pub(crate) fn list(names: &[String]) -> String {
    match names {
        [] | [_] => names.concat(),
        [rest @ .., last] => format!("{} and {last}", rest.join(", ")),
    }
}
