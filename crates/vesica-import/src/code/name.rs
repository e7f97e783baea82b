//! The names that code gives to the terms of an ellipse.

use vesica_scene::{Form, read::has_word};

/// The term of an ellipse that a variable holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Term {
    /// Σ, P, B or A.
    Matrix(Form),
    /// A centre by a name that suits any form, such as `x_c`.
    Center,
    /// A centre by a name from statistics, such as `mu`, or a Kalman filter's `x`.
    Mean,
    /// The d of (B, d).
    Offset,
    /// The b of (A, b, c).
    Linear,
    /// The c of (A, b, c).
    Constant,
    Confidence,
}

/// The term that `target` assigns to, and the digits that end its name, as in `cov2`.
/// `target` may go on after the name, as in `cov[0, 1]`.
pub fn parse(target: &str) -> Option<(Term, String)> {
    let (name, digits) = split(target)?;
    let lower = name.to_ascii_lowercase();
    let is = |names| has_word(names, &lower);
    let term = match name.as_str() {
        "P" => Term::Matrix(Form::Image),
        "B" => Term::Matrix(Form::Norm),
        "A" => Term::Matrix(Form::Quadratic),
        "d" => Term::Offset,
        "b" => Term::Linear,
        "c" => Term::Constant,
        _ if is("sigma Σ cov covariance covmat covmatrix covariancematrix") => {
            Term::Matrix(Form::Covariance)
        }
        _ if is("xc center centre") => Term::Center,
        _ if is("mu μ µ mean x xhat") => Term::Mean,
        _ if is("confidence confidencelevel conf level probability") => Term::Confidence,
        _ => return None,
    };
    Some((term, digits))
}

/// The name in `target` without its punctuation, and apart from it the digits that end it.
pub fn split(target: &str) -> Option<(String, String)> {
    let target = target.strip_prefix(r"\text").unwrap_or(target);
    let path = target.split(|c| !is_in_name(c)).next()?;
    let letters = path.rsplit('.').next()?.chars();
    let mut name: String = letters.filter(|c| c.is_alphanumeric()).collect();
    let digits = name.split_off(name.trim_end_matches(|c: char| c.is_ascii_digit()).len());
    Some((name, digits))
}

/// Whether `target` is a variable alone, with no index and no operator.
pub fn is_plain(target: &str) -> bool {
    target.chars().all(is_in_name)
}

/// Dots are for `filter.P`, and backslashes and braces for LaTeX's `\mu_{1}`.
fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() || r"_.\{}".contains(c)
}
