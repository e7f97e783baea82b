//! Text for other programs: code, and cells of a spreadsheet.

use vesica::Ellipse;
use vesica_scene::{Form, Language, csv_cell, to_code, unescape_formula};

#[test]
fn writes_each_form() {
    let ellipse = Ellipse::from_degrees(1.0, 2.0, 4.0, 2.0, 90.0).unwrap();
    let code = |form, language| to_code(&ellipse, form, language, 0.95).unwrap();
    assert_eq!(
        code(Form::Image, Language::NumPy),
        "# The ellipse is {P @ y + x_c : norm(y) <= 1}\n# P is NOT a covariance: it is the square root of the shape matrix.\nP = np.array([[2.0, 0.0], [0.0, 4.0]])\nx_c = np.array([1.0, 2.0])\n"
    );
    assert_eq!(
        code(Form::Norm, Language::Matlab),
        "% The ellipse is {x : norm(B*x + d) <= 1}\nB = [0.5, 0; 0, 0.25];\nd = [-0.5; -0.5];\n"
    );
    assert_eq!(
        code(Form::Quadratic, Language::Latex),
        r"\begin{gather*}
  \mathcal{E} = \{ x : x^\top A x + 2 x^\top b + c \le 0 \} \\
  A = \begin{bmatrix} 0.25 & 0 \\ 0 & 0.0625 \end{bmatrix} \\
  b = \begin{bmatrix} -0.25 \\ -0.125 \end{bmatrix} \\
  c = -0.5
\end{gather*}
"
    );
}

#[test]
fn a_covariance_comes_with_its_confidence_and_a_caution() {
    for language in [Language::NumPy, Language::Matlab, Language::Latex] {
        let code = |confidence| to_code(&Ellipse::UNIT, Form::Covariance, language, confidence);
        let text = code(0.9).unwrap();
        assert!(
            text.contains(" = 0.9") && text.contains("Sigma = "),
            "{text}"
        );
        assert!(text.contains("NOT the covariance of an estimate"), "{text}");
        assert!(code(90.0).is_err());
    }
}

#[test]
fn keeps_every_digit() {
    let ellipse = Ellipse::from_degrees(0.1 + 0.2, 1.5e-20, 1.0, 1.0, 0.0).unwrap();
    let code = |language| to_code(&ellipse, Form::Image, language, 0.95).unwrap();
    assert!(code(Language::NumPy).contains("[0.30000000000000004, 1.5e-20]"));
    assert!(code(Language::Latex).contains(r"0.30000000000000004 \\ 1.5 \times 10^{-20}"));
}

#[test]
fn no_label_is_a_formula() {
    for label in ["=1+1", "+1", "-1", "@SUM(A1)", "\t1", "\r1", " =1", "＝1"] {
        assert_eq!(csv_cell(label), format!("\"'{label}\""));
    }
    assert_eq!(csv_cell("a \"b\""), r#""a ""b""""#);
}

#[test]
fn no_part_of_a_label_is_a_formula() {
    let cases = [
        ("Radar;=1+1;", "Radar;'=1+1;"),
        ("\t=1", "'\t'=1"),
        ("\r=1", "'\r'=1"),
        ("a\r\n@b", "a\r\n'@b"),
        ("a; b, -3 dB", "a; b, -3 dB"),
    ];
    for (label, escaped) in cases {
        assert_eq!(csv_cell(label), format!("\"{escaped}\""));
    }
}

#[test]
fn every_short_label_reads_back_and_is_safe_with_any_separator() {
    const LETTERS: [char; 8] = ['a', '=', ';', '\t', '\n', ' ', '\'', '"'];
    let mut labels = vec![String::new()];
    for _ in 0..5 {
        let longer = |label: &String| LETTERS.map(|letter| format!("{label}{letter}"));
        labels = labels.iter().flat_map(longer).collect();
        for label in &labels {
            let cell = csv_cell(label);
            let unquoted = cell[1..cell.len() - 1].replace("\"\"", "\"");
            assert_eq!(&unescape_formula(&unquoted), label);
            let is_formula = |part: &str| part.trim_start_matches([' ', '"']).starts_with('=');
            assert!(!cell.split([';', '\t', '\n']).any(is_formula), "{cell}");
        }
    }
}
