//! A number, vector or matrix that is written out, in Python's or MATLAB's notation.

use vesica_scene::read::has_word;

/// No 2 × 2 matrix needs more bytes. The limit keeps a huge array from being read twice.
const MAX_LENGTH: usize = 4096;

/// Rows of equal length. A number is one row of one.
pub struct Literal(Vec<Vec<f64>>);

impl Literal {
    /// `None` for any other expression, since reading only its numbers would change its value.
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > MAX_LENGTH {
            return None;
        }
        // A sentence may end after an equation.
        let text = text.trim().trim_end_matches('.');
        match text.strip_suffix('\'').or(text.strip_suffix(".T")) {
            Some(text) => Some(Self::call(text.trim_end_matches('.'))?.transposed()),
            None => Self::call(text),
        }
    }

    /// A literal alone, or as the argument of `array`, `diag` and the like.
    fn call(text: &str) -> Option<Self> {
        let Some((function, rest)) = text
            .split_once('(')
            .filter(|_| !text.starts_with(['(', '[']))
        else {
            return Self::rows(text);
        };
        let is_name = |c: char| c.is_ascii_alphabetic() || c == '.';
        let name = function
            .rsplit('.')
            .next()
            .filter(|_| function.chars().all(is_name))?;
        let argument = rest.strip_suffix(')')?;
        // An integer type would round the numbers.
        let argument = match argument.split_once("dtype=") {
            Some((argument, kind)) if kind.contains("float") && !kind.contains(')') => argument,
            _ => argument,
        };
        let literal = Self::rows(argument.trim().trim_end_matches(','))?;
        let diagonal = |x, y| Some(Self(vec![vec![x, 0.0], vec![0.0, y]]));
        match (name, &literal.numbers()[..]) {
            ("diag", &[x, y]) => diagonal(x, y),
            ("eye" | "identity", [2.0]) => diagonal(1.0, 1.0),
            // Only NumPy's is a vector. MATLAB's, which has no prefix, is a matrix.
            ("zeros", [2.0]) if name != function => Some(Self(vec![vec![0.0; 2]])),
            _ => has_word("array asarray matrix tensor", name).then_some(literal),
        }
    }

    /// A number, a list of numbers, a list of rows, or MATLAB's rows in one pair of brackets.
    fn rows(text: &str) -> Option<Self> {
        let Some(mut rest) = text.strip_prefix(['[', '(']) else {
            return Some(Self(vec![vec![number(text)?]]));
        };
        let (mut rows, mut row) = (Vec::new(), Vec::new());
        let (mut in_row, mut is_nested) = (false, false);
        loop {
            let end = rest.bytes().position(|it| b"[](),; \t\n".contains(&it))?;
            let (word, mut delimiter) = (&rest[..end], rest.as_bytes()[end]);
            rest = &rest[end + 1..];
            match word {
                "" => {}
                "..." if delimiter == b'\n' && !is_nested => delimiter = b' ',
                _ if in_row == is_nested => row.push(number(word)?),
                _ => return None,
            }
            match delimiter {
                b'[' | b'(' if !in_row && row.is_empty() => (in_row, is_nested) = (true, true),
                b']' | b')' if in_row => {
                    rows.push(std::mem::take(&mut row));
                    in_row = false;
                }
                b']' | b')' if rest.is_empty() => break,
                b';' | b'\n' if !is_nested => rows.push(std::mem::take(&mut row)),
                b',' | b' ' | b'\t' | b'\n' => {}
                _ => return None,
            }
        }
        rows.push(row);
        rows.retain(|row| !row.is_empty());
        let width = rows.first()?.len();
        rows.iter()
            .all(|row| row.len() == width)
            .then_some(Self(rows))
    }

    fn transposed(self) -> Self {
        let column = |index| self.0.iter().map(|row: &Vec<f64>| row[index]).collect();
        Self((0..self.shape().1).map(column).collect())
    }

    /// The numbers of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.0.len(), self.0[0].len())
    }

    /// Row by row.
    pub fn numbers(&self) -> Vec<f64> {
        self.0.concat()
    }
}

/// Typeset text has a minus sign in place of the hyphen.
fn number(word: &str) -> Option<f64> {
    (word.parse().or_else(|_| word.replace('−', "-").parse())).ok()
}
