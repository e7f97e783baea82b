//! Splits Python, MATLAB or LaTeX into statements, all in MATLAB's or Python's notation.

/// LaTeX, and what it means in MATLAB. Longer commands come before those that start them.
const FROM_LATEX: [(&str, &str); 19] = [
    (r"\\", ";"),
    (r"\begin{bmatrix}", "["),
    (r"\end{bmatrix}", "]"),
    (r"\begin{pmatrix}", "["),
    (r"\end{pmatrix}", "]"),
    (r"^\top", "'"),
    (r"^{\top}", "'"),
    ("^T", "'"),
    (r"\qquad", ";"),
    (r"\quad", ";"),
    (r"\[", ";"),
    (r"\]", ";"),
    (r"\,", " "),
    (r"\boldsymbol", ""),
    (r"\mathbf", ""),
    (r"\mathrm", ""),
    (r"\hat", ""),
    ("$", ""),
    ("&", " "),
];

/// The bytes that end a line, or start a comment or LaTeX markup.
const SPECIAL: &[u8] = b"\r\n#%\\^$&";

/// The text without comments, prompts and LaTeX markup. Every line keeps its number.
pub fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut rest = without_prompt(text);
    while let Some(start) = rest.bytes().position(|byte| SPECIAL.contains(&byte)) {
        plain.push_str(&rest[..start]);
        rest = &rest[start..];
        rest = match rest.as_bytes() {
            [b'\r', b'\n', ..] => &rest[1..],
            [b'\r' | b'\n', ..] => {
                plain.push('\n');
                without_prompt(&rest[1..])
            }
            [b'#' | b'%', ..] => {
                let end = rest.bytes().position(|byte| matches!(byte, b'\r' | b'\n'));
                &rest[end.unwrap_or(rest.len())..]
            }
            _ => translate(rest, &mut plain),
        };
    }
    plain + rest
}

fn without_prompt(line: &str) -> &str {
    let line = line.trim_start_matches(['>', ' ', '\t']);
    line.strip_prefix("... ").unwrap_or(line)
}

/// Appends the meaning of the markup that starts `text`, and returns what follows it.
fn translate<'a>(text: &'a str, plain: &mut String) -> &'a str {
    if let Some((latex, meaning)) = FROM_LATEX.iter().find(|it| text.starts_with(it.0)) {
        plain.push_str(meaning);
        &text[latex.len()..]
    } else if let Some((power, rest)) = argument(text, r"\times 10^{") {
        plain.truncate(plain.trim_end_matches(' ').len());
        plain.extend(["e", power]);
        rest
    } else if let Some((_, rest)) = argument(text, r"\begin{").or(argument(text, r"\end{")) {
        plain.push(';');
        rest
    } else {
        plain.push_str(&text[..1]);
        &text[1..]
    }
}

/// The short argument of a command that is given with its opening brace, and what follows it.
fn argument<'a>(text: &'a str, command: &str) -> Option<(&'a str, &'a str)> {
    const MAX_LENGTH: usize = 20;
    let rest = text.strip_prefix(command)?;
    let end = rest.bytes().take(MAX_LENGTH).position(|it| it == b'}')?;
    Some((&rest[..end], &rest[end + 1..]))
}

/// Each statement of [`plain`] text, with the number of the line that it starts on. A statement ends
/// at a line break, semicolon or comma outside brackets.
pub fn statements(mut text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut next_line = 1;
    let all = std::iter::from_fn(move || {
        let (line, mut depth) = (next_line, 0_usize);
        let end = text.bytes().position(|byte| {
            match byte {
                b'[' | b'(' | b'{' => depth += 1,
                b']' | b')' | b'}' => depth = depth.saturating_sub(1),
                b'\n' => next_line += 1,
                _ => {}
            }
            depth == 0 && matches!(byte, b'\n' | b';' | b',')
        });
        let statement = end.map_or(text, |end| &text[..end]);
        let is_done = text.is_empty();
        text = end.map_or("", |end| &text[end + 1..]);
        (!is_done).then_some((line, statement.trim()))
    });
    all.filter(|(_, statement)| !statement.is_empty())
}
