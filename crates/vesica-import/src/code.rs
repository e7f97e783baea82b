//! Ellipses as assignments in NumPy, MATLAB or LaTeX: what Vesica exports, and its like by hand.
//!
//! Each matrix makes one ellipse. It takes the first unused vector and scalar of its form whose
//! names end in the same digits, so the terms of an ellipse may come in any order.

mod literal;
mod name;
mod statement;

use std::collections::{BTreeMap, VecDeque};

use vesica::{DMat2, DVec2, MAX_ELLIPSES};
use vesica_scene::{Error, Form, Terms, bail, quoted, read::Collector};

use literal::Literal;
use name::Term;
use statement::{plain, statements};

/// How the statements start that carry no numbers of an ellipse, and so need no warning: imports,
/// and the definition and its remark in exported LaTeX.
const HARMLESS: [&str; 4] = ["import ", "from ", r"\mathcal{E}", r"\text{("];
/// The first matrix must be within this many bytes, so that a large table is not searched for one.
const MAX_PREAMBLE: usize = 65_536;
/// Bounds the time spent on code that is skipped. An exported ellipse has four statements at most.
const MAX_STATEMENTS: usize = 5 * MAX_ELLIPSES;
const P_IS_AMBIGUOUS: &str = "P is a covariance in Kalman filtering, but here it would be the square root of the shape matrix. If it is a covariance, name it cov and give a confidence. Only if it is that square root, name the centre x_c";

/// Whether the text assigns the matrix of an ellipse, before any table or array of ellipses starts.
pub fn is_code(text: &str) -> bool {
    let end = (0..=text.len().min(MAX_PREAMBLE)).rfind(|&end| text.is_char_boundary(end));
    let text = &text[..end.unwrap_or(0)];
    if !text.contains('=') {
        return false;
    }
    let (mut has_mean, mut has_square_p) = (false, false);
    for (_, statement) in statements(&plain(text)) {
        let Some((target, value)) = statement.split_once('=') else {
            if statement.starts_with(|c: char| c.is_ascii_digit() || "+-[(".contains(c)) {
                return false;
            }
            continue;
        };
        let term = name::parse(target.trim()).map(|(term, _)| term);
        match (term, Literal::parse(value).map(|it| it.shape())) {
            (_, Some((2, 2))) => return true,
            (Some(Term::Matrix(Form::Covariance)), _) if value.contains(['[', '(']) => return true,
            (Some(Term::Mean | Term::Center), _) => has_mean = true,
            // An array of ellipses, unless it is the P of a Kalman filter with more states.
            (Some(Term::Matrix(Form::Image)), Some((rows, columns))) if rows == columns => {
                has_square_p = true
            }
            (_, Some((_, 3..))) => return false,
            _ => {}
        }
        if has_mean && has_square_p {
            return true;
        }
    }
    false
}

pub fn read(text: &str, collector: &mut Collector) -> Result<(), Error> {
    let code = plain(text);
    let mut variables = Variables::default();
    for (index, (line, statement)) in statements(&code).enumerate() {
        if index == MAX_STATEMENTS {
            bail!("the code is too long; the limit is 500,000 statements");
        }
        let assigned = variables.assign(line, statement);
        let is_known = assigned.map_err(|error| error.at(format_args!("line {line}")))?;
        if !is_known && !HARMLESS.iter().any(|start| statement.starts_with(start)) {
            collector.warn(
                "Skipped code that is no part of an ellipse",
                &quoted(statement),
            );
        }
    }
    variables.share_confidence(collector.confidence)?;
    for (variable, (form, matrix)) in std::mem::take(&mut variables.matrices) {
        let terms = variables.terms(form, matrix, &variable.digits);
        let ellipse = terms.and_then(|terms| form.ellipse(terms));
        collector.push(ellipse.map_err(|error| variable.locate(error))?.into())?;
    }
    variables.check_all_used()
}

struct Variable<'a> {
    line: usize,
    /// As it is written.
    name: &'a str,
    term: Term,
    /// The digits that end the name.
    digits: String,
}

impl Variable<'_> {
    fn locate(&self, error: Error) -> Error {
        error.at(format_args!("line {}, {}", self.line, quoted(self.name)))
    }
}

/// Variables that wait for a matrix, in order, by the usual name of their term and their digits.
type Queues<'a, Value> = BTreeMap<(&'static str, String), VecDeque<(Variable<'a>, Value)>>;

#[derive(Default)]
struct Variables<'a> {
    matrices: Vec<(Variable<'a>, (Form, DMat2))>,
    vectors: Queues<'a, DVec2>,
    scalars: Queues<'a, f64>,
    /// For the covariances that have none of their own.
    confidence: Option<f64>,
}

impl<'a> Variables<'a> {
    /// Returns whether the statement assigns to a term of an ellipse.
    fn assign(&mut self, line: usize, statement: &'a str) -> Result<bool, Error> {
        let (name, value) = statement.split_once('=').unwrap_or_default();
        let name = name.trim();
        let Some((term, digits)) = name::parse(name) else {
            return Ok(false);
        };
        let Some(literal) = Literal::parse(value).filter(|_| name::is_plain(name)) else {
            bail!(
                "{} is not worked out; assign plain numbers to the whole variable",
                quoted(statement)
            );
        };
        let wrong_shape = |expected| {
            let (rows, columns) = literal.shape();
            Error::new(format!(
                "{} must be {expected}, but is {rows} × {columns}",
                quoted(name)
            ))
        };
        let key = (usual_name(term), digits.clone());
        let variable = Variable {
            line,
            name,
            term,
            digits,
        };
        match term {
            Term::Matrix(form) => {
                let value = (form, literal.matrix().ok_or_else(|| wrong_shape("2 × 2"))?);
                self.matrices.push((variable, value));
            }
            Term::Constant | Term::Confidence => {
                let value = literal.scalar().ok_or_else(|| wrong_shape("one number"))?;
                self.scalars
                    .entry(key)
                    .or_default()
                    .push_back((variable, value));
            }
            Term::Center | Term::Mean | Term::Offset | Term::Linear => {
                let value = literal.vector().ok_or_else(|| wrong_shape("two numbers"))?;
                self.vectors
                    .entry(key)
                    .or_default()
                    .push_back((variable, value));
            }
        }
        Ok(true)
    }

    /// Lets a single `confidence` in the code, or else the caller's, serve every covariance.
    fn share_confidence(&mut self, default: Option<f64>) -> Result<(), Error> {
        let mut covariances =
            (self.matrices.iter()).filter(|(_, (form, _))| *form == Form::Covariance);
        let key = (usual_name(Term::Confidence), String::new());
        self.confidence = default;
        match self.scalars.get_mut(&key) {
            Some(stated) if stated.len() == 1 && covariances.next().is_some() => {
                self.confidence = stated.pop_front().map(|(_, value)| value);
            }
            Some(stated) if stated.len() > 1 => {
                let (count, needed) = (
                    stated.len(),
                    covariances.filter(|(it, _)| it.digits.is_empty()).count(),
                );
                if count != needed {
                    bail!(
                        "the code has {count} confidences, but needs {needed}; give one for each covariance, or one for all"
                    );
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn terms(&mut self, form: Form, matrix: DMat2, digits: &str) -> Result<Terms, Error> {
        let key = |term| (usual_name(term), digits.to_owned());
        let missing = |term| Error::new(format!("its {} is missing", usual_name(term)));
        let term = match form {
            Form::Covariance | Form::Image => Term::Center,
            Form::Norm => Term::Offset,
            Form::Quadratic => Term::Linear,
        };
        let vector = self
            .vectors
            .get_mut(&key(term))
            .and_then(VecDeque::pop_front);
        if form == Form::Image && vector.as_ref().is_none_or(|(it, _)| it.term == Term::Mean) {
            bail!("{P_IS_AMBIGUOUS}");
        }
        let (_, vector) = vector.ok_or_else(|| missing(term))?;
        let mut take = |term| Some(self.scalars.get_mut(&key(term))?.pop_front()?.1);
        let scalar = match form {
            Form::Covariance => take(Term::Confidence).or(self.confidence).ok_or_else(|| {
                Error::new("its confidence is missing; add a line such as confidence = 0.95, or give the option `confidence`")
            })?,
            Form::Quadratic => take(Term::Constant).ok_or_else(|| missing(Term::Constant))?,
            Form::Image | Form::Norm => 0.0,
        };
        Ok(Terms {
            matrix,
            vector,
            scalar,
        })
    }

    /// A term that is left over may belong to a matrix that was skipped or mistaken.
    fn check_all_used(&self) -> Result<(), Error> {
        let unused = || {
            Error::new(
                "it has no matrix; the forms are (mu, cov, confidence), (P, x_c), (B, d) and (A, b, c), and P is not a covariance",
            )
        };
        if let Some((vector, _)) = self.vectors.values().flatten().next() {
            return Err(vector.locate(unused()));
        }
        match self.scalars.values().flatten().next() {
            Some((scalar, _)) => Err(scalar.locate(unused())),
            None => Ok(()),
        }
    }
}

fn usual_name(term: Term) -> &'static str {
    match term {
        Term::Matrix(_) => "matrix",
        Term::Center | Term::Mean => "mean",
        Term::Offset => "d",
        Term::Linear => "b",
        Term::Constant => "c",
        Term::Confidence => "confidence",
    }
}
