//! Ellipses in a matrix form, to paste into a program or a paper.

use vesica::{DMat2, DVec2, Ellipse, Input};

use crate::{Error, Form, Object, Outline, Scene, decimal::Exact};

/// What the text is pasted into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    /// Python, with NumPy as `np`.
    NumPy,
    /// MATLAB or Octave.
    Matlab,
    /// A displayed equation that needs `amsmath`.
    Latex,
}

/// Code that assigns the terms of the form at full precision, after a line that defines the ellipse
/// by them. Only a covariance uses `confidence`.
///
/// # Errors
/// If a covariance's confidence is not strictly between 0 and 1.
pub fn to_code(
    ellipse: &Ellipse,
    form: Form,
    language: Language,
    confidence: f64,
) -> Result<String, Error> {
    let mut lines = language.ellipse(ellipse, form, confidence, None)?;
    lines.extend(language.confidence(form, confidence));
    let caution = match form {
        Form::Covariance => Some("A bound is a set: Sigma is NOT the covariance of an estimate."),
        Form::Image => Some(P_CAUTION),
        Form::Norm | Form::Quadratic => None,
    };
    Ok(language.code("The ellipse", form, caution.as_slice(), &lines))
}

impl Scene {
    /// Like [`to_code`], for every ellipse, every half-plane of the cuts, and every guide. The terms of each
    /// end in its number.
    ///
    /// # Errors
    /// As [`to_code`], and if an ellipse is not valid.
    pub fn to_code(
        &self,
        form: Form,
        language: Language,
        confidence: f64,
    ) -> Result<String, Error> {
        let mut lines = Vec::from_iter(language.confidence(form, confidence));
        for (ellipse, number) in self.to_ellipses()?.iter().zip(1..) {
            lines.extend(language.ellipse(ellipse, form, confidence, Some(number))?);
        }
        for (input, number) in self.cuts.iter().flat_map(Object::constraints).zip(1..) {
            if let Input::HalfPlane(side) = input {
                // Adding 0 turns −0 into 0.
                let normal = language.vector(side.normal() + 0.0);
                let offset = language.number(side.offset() + 0.0);
                lines.push(language.assign("normal", Some(number), &normal));
                lines.push(language.assign("offset", Some(number), &offset));
            }
        }
        for (guide, number) in self.guides.iter().zip(1..) {
            let terms = match guide.outline() {
                Outline::Ellipse(ellipse) => {
                    language.ellipse(&ellipse, form, confidence, Some(number))?
                }
                _ => vec![language.assign("points", Some(number), &language.path(guide))],
            };
            let prefix = if language == Language::Latex {
                r"\text{guide }"
            } else {
                "guide_"
            };
            lines.extend(terms.iter().map(|term| [prefix, term].concat()));
        }
        let mut remarks = Vec::from_iter((form == Form::Image).then_some(P_CAUTION));
        if !self.cuts.is_empty() {
            remarks.push("Each half-plane is {x : dot(normal, x) <= offset}");
        }
        if !self.guides.is_empty() {
            remarks.push("Guides are only drawn: they are no part of the intersection.");
        }
        Ok(language.code("Each ellipse", form, &remarks, &lines))
    }
}

/// Someone who knows Kalman filters would otherwise take P for a covariance.
const P_CAUTION: &str = "P is NOT a covariance: it is the square root of the shape matrix.";

impl Language {
    /// The assignments in `lines`, after the definition of `subject` and the `remarks` as comments.
    fn code(self, subject: &str, form: Form, remarks: &[&str], lines: &[String]) -> String {
        let definition = self.definition(form);
        let remarks: String = remarks.iter().map(|text| self.comment(text)).collect();
        let comments = self.comment(&format!("{subject} is {definition}")) + &remarks;
        match self {
            Self::NumPy => format!("{comments}{}\n", lines.join("\n")),
            Self::Matlab => format!("{comments}{};\n", lines.join(";\n")),
            Self::Latex => {
                let lines = lines.join(" \\\\\n  ");
                format!(
                    "{remarks}\\begin{{gather*}}\n  \\mathcal{{E}} = {definition} \\\\\n  {lines}\n\\end{{gather*}}\n"
                )
            }
        }
    }

    /// The assignments of an ellipse's terms, but for a confidence.
    fn ellipse(
        self,
        ellipse: &Ellipse,
        form: Form,
        confidence: f64,
        number: Option<usize>,
    ) -> Result<Vec<String>, Error> {
        let terms = form.terms(ellipse, confidence)?;
        let (matrix, vector) = (self.matrix(terms.matrix), self.vector(terms.vector));
        let values = match form {
            Form::Covariance => vec![("mu", vector), ("Sigma", matrix)],
            Form::Image => vec![("P", matrix), ("x_c", vector)],
            Form::Norm => vec![("B", matrix), ("d", vector)],
            Form::Quadratic => vec![
                ("A", matrix),
                ("b", vector),
                ("c", self.number(terms.scalar)),
            ],
        };
        let assign = |(name, value): &(&str, String)| self.assign(name, number, value);
        Ok(values.iter().map(assign).collect())
    }

    /// The assignment of the confidence, if the form has one.
    fn confidence(self, form: Form, confidence: f64) -> Option<String> {
        (form == Form::Covariance)
            .then(|| self.assign("confidence", None, &self.number(confidence)))
    }

    fn assign(self, name: &str, number: Option<usize>, value: &str) -> String {
        let symbol = match (self, name) {
            (Self::Latex, "mu" | "Sigma") => format!(r"\{name}"),
            (Self::Latex, "confidence" | "normal" | "offset" | "points") => {
                format!(r"\text{{{name}}}")
            }
            _ => name.into(),
        };
        match (self, number) {
            (_, None) => format!("{symbol} = {value}"),
            (Self::Latex, Some(number)) if name == "x_c" => format!("x_{{c{number}}} = {value}"),
            (Self::Latex, Some(number)) => format!("{symbol}_{{{number}}} = {value}"),
            (_, Some(number)) => format!("{symbol}{number} = {value}"),
        }
    }

    fn definition(self, form: Form) -> &'static str {
        match (self, form) {
            (Self::NumPy, Form::Covariance) => {
                "{x : (x - mu) @ inv(Sigma) @ (x - mu) <= -2 * log(1 - confidence)}"
            }
            (Self::NumPy, Form::Image) => "{P @ y + x_c : norm(y) <= 1}",
            (Self::NumPy, Form::Norm) => "{x : norm(B @ x + d) <= 1}",
            (Self::NumPy, Form::Quadratic) => "{x : x @ A @ x + 2 * x @ b + c <= 0}",
            (Self::Matlab, Form::Covariance) => {
                "{x : (x - mu)'*inv(Sigma)*(x - mu) <= -2*log(1 - confidence)}"
            }
            (Self::Matlab, Form::Image) => "{P*y + x_c : norm(y) <= 1}",
            (Self::Matlab, Form::Norm) => "{x : norm(B*x + d) <= 1}",
            (Self::Matlab, Form::Quadratic) => "{x : x'*A*x + 2*x'*b + c <= 0}",
            (Self::Latex, Form::Covariance) => {
                r"\{ x : (x - \mu)^\top \Sigma^{-1} (x - \mu) \le -2 \ln(1 - \text{confidence}) \}"
            }
            (Self::Latex, Form::Image) => {
                r"\{ P y + x_c : \|y\| \le 1 \} \quad \text{($P$ is not a covariance)}"
            }
            (Self::Latex, Form::Norm) => r"\{ x : \|B x + d\| \le 1 \}",
            (Self::Latex, Form::Quadratic) => r"\{ x : x^\top A x + 2 x^\top b + c \le 0 \}",
        }
    }

    fn comment(self, text: &str) -> String {
        let mark = if self == Self::NumPy { '#' } else { '%' };
        format!("{mark} {text}\n")
    }

    fn vector(self, vector: DVec2) -> String {
        let [x, y] = vector.to_array().map(|value| self.number(value));
        match self {
            Self::NumPy => format!("np.array([{x}, {y}])"),
            Self::Matlab => format!("[{x}; {y}]"),
            Self::Latex => format!(r"\begin{{bmatrix}} {x} \\ {y} \end{{bmatrix}}"),
        }
    }

    fn matrix(self, matrix: DMat2) -> String {
        self.rows(&[matrix.row(0), matrix.row(1)])
    }

    /// A row for each point. A closed path ends with its first point again.
    fn path(self, guide: &Object) -> String {
        let ends = guide.polyline().into_iter().flat_map(|it| it.segments());
        let points = [guide.anchor()].into_iter().chain(ends.map(|[_, to]| to));
        self.rows(&Vec::from_iter(points))
    }

    /// A matrix of two columns.
    fn rows(self, rows: &[DVec2]) -> String {
        let (start, between_cells, between_rows, end) = match self {
            Self::NumPy => ("np.array([[", ", ", "], [", "]])"),
            Self::Matlab => ("[", ", ", "; ", "]"),
            Self::Latex => (r"\begin{bmatrix} ", " & ", r" \\ ", r" \end{bmatrix}"),
        };
        let row = |row: &DVec2| row.to_array().map(|it| self.number(it)).join(between_cells);
        let rows = Vec::from_iter(rows.iter().map(row));
        [start, &rows.join(between_rows), end].concat()
    }

    fn number(self, value: f64) -> String {
        let text = Exact(value).to_string();
        match (self, text.split_once('e')) {
            (Self::Latex, Some((digits, power))) => format!(r"{digits} \times 10^{{{power}}}"),
            // Without a point, NumPy would make an array of integers.
            (Self::NumPy, None) if !text.contains('.') => text + ".0",
            _ => text,
        }
    }
}
