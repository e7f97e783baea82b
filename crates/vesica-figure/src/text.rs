//! Names and lists for people to read.

use vesica::Method;
use vesica_scene::{Overlay, Scene, SceneObject};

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

/// The label of an ellipse or a cut, on one line and cut off after `max_letters`. With no label,
/// the name is "E₁" or "Wall 1" and so on.
pub(crate) fn name_of(index: usize, scene: &Scene, max_letters: usize) -> String {
    match scene.object(index) {
        object if !object.label().is_empty() => one_line(object.label(), max_letters),
        SceneObject::Ellipse(_) => subscripted('E', index + 1),
        SceneObject::Cut(cut, position) => {
            let kind = cut.shape.kind();
            let alike = scene.cuts[..=position]
                .iter()
                .filter(|it| it.shape.kind() == kind);
            let initial = char::from(kind.as_bytes()[0].to_ascii_uppercase());
            format!("{initial}{} {}", &kind[1..], alike.count())
        }
    }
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
