//! Ellipses as assignments in NumPy, MATLAB or LaTeX: what Vesica exports, and its like by hand.
//!
//! Each matrix makes one ellipse. It takes the first unused vector and scalar of its form whose
//! names end in the same digits, so the terms of an ellipse may come in any order.

mod half_plane;
mod literal;
mod name;
mod statement;

use std::collections::{BTreeMap, VecDeque};

use vesica::{DMat2, DVec2, MAX_ELLIPSES};
use vesica_scene::{Error, Form, Terms, bail, quoted, read::Collector};

use crate::memory;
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
const NO_MATRIX: &str = "it has no matrix; the forms are (mu, cov, confidence), (P, x_c), (B, d) and (A, b, c), and P is not a covariance";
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
    let mut statements = statements(&code).enumerate().peekable();
    while let Some((index, (line, statement))) = statements.next() {
        if index >= MAX_STATEMENTS {
            bail!("the code is too long; the limit is 500,000 statements");
        }
        memory::grow_ahead();
        let at_line = |error: Error| error.at(format_args!("line {line}"));
        let next = statements.peek().map_or("", |&(_, (_, next))| next);
        if let Some(wall) = half_plane::read(statement, next).map_err(at_line)? {
            collector.push_cut(wall).map_err(at_line)?;
            statements.next();
            continue;
        }
        let is_known = variables.assign(line, statement).map_err(at_line)?;
        if !is_known && !HARMLESS.iter().any(|start| statement.starts_with(start)) {
            collector.warn(
                "Skipped code that is no part of an ellipse",
                &quoted(statement),
            );
        }
    }
    variables.share_confidence(collector.confidence)?;
    for (form, variable) in std::mem::take(&mut variables.matrices) {
        let terms = variables.terms(form, &variable);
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
    /// Row by row, and as many as the term needs.
    numbers: Vec<f64>,
}

impl Variable<'_> {
    fn locate(&self, error: Error) -> Error {
        error.at(format_args!("line {}, {}", self.line, quoted(self.name)))
    }
}

#[derive(Default)]
struct Variables<'a> {
    matrices: Vec<(Form, Variable<'a>)>,
    /// The other terms in order, by their usual name and their digits, until a matrix takes them.
    unused: BTreeMap<(&'static str, String), VecDeque<Variable<'a>>>,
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
        let (rows, columns) = literal.shape();
        let (count, expected) = match term {
            Term::Matrix(_) => (4, "2 × 2"),
            Term::Center | Term::Mean | Term::Offset | Term::Linear => (2, "two numbers"),
            Term::Constant | Term::Confidence => (1, "one number"),
        };
        if rows * columns != count || rows.max(columns) > 2 {
            let name = quoted(name);
            bail!("{name} must be {expected}, but is {rows} × {columns}");
        }
        let key = (usual_name(term), digits.clone());
        let variable = Variable {
            line,
            name,
            term,
            digits,
            numbers: literal.numbers(),
        };
        match term {
            Term::Matrix(form) => self.matrices.push((form, variable)),
            _ => self.unused.entry(key).or_default().push_back(variable),
        }
        Ok(true)
    }

    /// Lets a single `confidence` in the code, or else the caller's, serve every covariance.
    fn share_confidence(&mut self, default: Option<f64>) -> Result<(), Error> {
        let mut covariances = self.matrices.iter().filter(|it| it.0 == Form::Covariance);
        let key = (usual_name(Term::Confidence), String::new());
        self.confidence = default;
        match self.unused.get_mut(&key) {
            Some(stated) if stated.len() == 1 && covariances.next().is_some() => {
                self.confidence = stated.pop_front().map(|it| it.numbers[0]);
            }
            Some(stated) if stated.len() > 1 => {
                let count = stated.len();
                let needed = covariances.filter(|(_, it)| it.digits.is_empty()).count();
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

    fn terms(&mut self, form: Form, matrix: &Variable) -> Result<Terms, Error> {
        let key = |term| (usual_name(term), matrix.digits.clone());
        let mut take = |term| self.unused.get_mut(&key(term))?.pop_front();
        let missing = |term| Error::new(format!("its {} is missing", usual_name(term)));
        let term = match form {
            Form::Covariance | Form::Image => Term::Center,
            Form::Norm => Term::Offset,
            Form::Quadratic => Term::Linear,
        };
        let vector = take(term);
        if form == Form::Image && vector.as_ref().is_none_or(|it| it.term == Term::Mean) {
            bail!("{P_IS_AMBIGUOUS}");
        }
        let vector = vector.ok_or_else(|| missing(term))?;
        let mut take_scalar = |term| Some(take(term)?.numbers[0]);
        let scalar = match form {
            Form::Covariance => take_scalar(Term::Confidence).or(self.confidence).ok_or_else(|| {
                Error::new("its confidence is missing; add a line such as confidence = 0.95, or give the option `confidence`")
            })?,
            Form::Quadratic => take_scalar(Term::Constant).ok_or_else(|| missing(Term::Constant))?,
            Form::Image | Form::Norm => 0.0,
        };
        Ok(Terms {
            matrix: DMat2::from_cols_slice(&matrix.numbers).transpose(),
            vector: DVec2::from_slice(&vector.numbers),
            scalar,
        })
    }

    /// A term that is left over may belong to a matrix that was skipped or mistaken.
    fn check_all_used(&self) -> Result<(), Error> {
        let unused = self.unused.values().flatten();
        // A vector is named before a scalar, as the clearer sign of a lost ellipse.
        match unused.min_by_key(|it| it.numbers.len() == 1) {
            Some(variable) => Err(variable.locate(Error::new(NO_MATRIX))),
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
