//! The subset of TeX: what it takes, what it refuses, and its plain form.

use vesica_scene::{
    Tex,
    tex::{ACCENTS, Alphabet, Nucleus, signs},
};

fn tex(text: &str) -> Tex {
    text.parse().unwrap()
}

#[test]
fn a_formula_keeps_its_text_and_has_a_plain_form() {
    for (given, plain) in [
        (r"\mathcal{E}_0", "E₀"),
        (r"\hat x_{k+1}", "x\u{302}_(k+1)"),
        (r"\Sigma^{-1}_{i_2}", "Σ_i₂⁻¹"),
        (r"A \oplus B'", "A⊕B′"),
        (r"\tfrac1n \mathcal E", "(1/n)E"),
        (r"\sqrt{n+1}\,B", "√(n+1) B"),
        (r"\log\det P", "log det P"),
        (r"\text{well-fit one}", "well-fit one"),
        (r"\{x : \|x\| ≤ 1\}", "{x:‖x‖≤1}"),
    ] {
        assert_eq!(tex(given).as_str(), given);
        assert_eq!(tex(given).plain(), plain);
    }
    assert!(tex(" ").is_empty() && tex(r"{}\,").is_empty());
}

#[test]
fn a_sign_may_be_typed_as_itself() {
    for (sign, command, _) in signs().filter(|it| !it.1.is_empty() && !it.0.is_ascii()) {
        let by_command = tex(&format!(r"\{command}")).atoms();
        assert_eq!(by_command, tex(&sign.to_string()).atoms(), "{command}");
    }
}

#[test]
fn the_manual_lists_every_sign_and_accent() {
    let manual = include_str!("../../../docs/formats.md");
    let signs = signs().map(|it| it.1);
    for command in signs.chain(ACCENTS.iter().map(|it| it.command)) {
        let is_listed = [' ', '`']
            .iter()
            .any(|end| manual.contains(&format!(r"\{command}{end}")));
        assert!(is_listed || command.len() < 2, "{command}");
    }
}

#[test]
fn fonts_reach_the_letters_that_they_reach_in_latex() {
    let font = |text: &str| match tex(text).atoms()[0].nucleus {
        Nucleus::Glyph(glyph) => (glyph.alphabet, glyph.bold),
        _ => panic!("{text} is not one glyph"),
    };
    assert_eq!(font("x"), (Alphabet::Italic, false));
    assert_eq!(font(r"\mathbf x"), (Alphabet::Upright, true));
    assert_eq!(font(r"\mathbf{\Sigma}"), (Alphabet::Upright, true));
    assert_eq!(font(r"\mathbf{\mu}"), (Alphabet::Italic, false));
    assert_eq!(font(r"\boldsymbol\mu"), (Alphabet::Italic, true));
    assert_eq!(font(r"\mathbb R"), (Alphabet::Blackboard, false));
}

#[test]
fn an_error_names_what_is_outside_the_subset() {
    let (too_deep, too_long) = ("x_{".repeat(9) + &"}".repeat(9), "x".repeat(201));
    for (given, cause) in [
        (r"\input{a}", r#"the command "\input""#),
        (r"x\", r#"the command "\""#),
        (r"\é", r#"the command "\é""#),
        ("a%b", r#"cannot have "%""#),
        ("$x$", "leave out the $"),
        (r"\mathcal{e}", r#""e" in \mathcal"#),
        (r"\mathbb{A}", r#""A" in \mathbb"#),
        (r"\text{\alpha}", r#""\alpha" in \text"#),
        (r"\sqrt[3]{x}", "an index"),
        ("x_1_2", "two subscripts"),
        ("x^2'", "two superscripts"),
        ("x^", "nothing after ^"),
        (r"\frac{1}", r"nothing after \frac"),
        ("{x", "a { with no }"),
        ("x}", "a } with no {"),
        (&too_deep, "the limit is 8 levels"),
        (&r"\hat".repeat(40), "the limit is 8 levels"),
        (&too_long, "the limit is 200 characters"),
    ] {
        let message = given.parse::<Tex>().unwrap_err().to_string();
        assert!(message.contains(cause), "{given}: {message}");
    }
}
