//! An author's table of words.

use vesica_figure::{ExportOptions, Overlay, Translation, Words};
use vesica_scene::{KINDS, Layer, Layers, read::json::Value};

use super::*;

const ENGLISH: &str = include_str!("../../src/words/en.json");
const GERMAN: &str = include_str!("../../../../docs/words.de.json");

fn translated(table: &str, category: fn(usize) -> &'static str) -> Result<Words, String> {
    let translation = Translation {
        table: table.into(),
        decimal: ",".into(),
        plurals: (0..200).map(|it| category(it).into()).collect(),
    };
    Words::try_from(translation).map_err(|it| it.to_string())
}

fn german(table: &str) -> Result<Words, String> {
    translated(table, |count| if count == 1 { "one" } else { "other" })
}

/// The key and the sorted placeholders of each text that is not a plural form.
fn outline_of(table: &str) -> Vec<(String, Vec<&str>)> {
    let mut outline = Vec::new();
    for (key, text) in Value::parse(table).unwrap().object("words").unwrap() {
        let mut names = Vec::from_iter(text.raw().split(['{', '}']).skip(1).step_by(2));
        names.sort_unstable();
        if !key.ends_with(".one") {
            outline.push((key, names));
        }
    }
    outline.sort();
    outline
}

#[test]
fn the_german_table_has_every_english_key_and_placeholder() {
    let (english, translation) = (outline_of(ENGLISH), outline_of(GERMAN));
    let missing = Vec::from_iter(english.iter().filter(|it| !translation.contains(it)));
    assert!(missing.is_empty(), "docs/words.de.json lacks {missing:?}");
    assert_eq!(english, translation);
    assert!(english.windows(2).all(|pair| pair[0].0 != pair[1].0));
    german(GERMAN).unwrap();
    german(ENGLISH).unwrap();
}

#[test]
fn every_method_layer_and_kind_has_its_words() {
    let words = Words::default();
    for method in Overlay::all() {
        assert_eq!(words.get(&format!("method.{method}")), method.title());
    }
    let mut keys =
        Vec::from_iter((Layers::ALL.iter().map(Layer::name)).map(|it| format!("layer.{it}")));
    for kind in KINDS {
        keys.push(format!("selected.{}", kind.name));
        keys.extend(kind.symbol.is_none().then(|| format!("name.{}", kind.name)));
        keys.extend(kind.creation.as_ref().map(|_| format!("add.{}", kind.name)));
    }
    for key in keys {
        assert_ne!(words.get(&key), key);
    }
}

#[test]
fn sentences_numbers_the_grid_and_exports_follow_the_table() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetView([0.0, 0.0, 1.2]));
    rig.press("n");
    let texts = |rig: &Rig| format!("{:?}", Vec::from_iter(rig.0.picture().shapes()));
    assert!(texts(&rig).contains("0.5\""));

    rig.send(Command::SetWords(german(GERMAN).unwrap()));
    assert!(texts(&rig).contains("0,5\"") && !texts(&rig).contains("0.5\""));
    let description = rig.0.snapshot().description;
    let start = "E₁: Mittelpunkt (−0,5; 0), Halbachsen 1 und 1, um 0 Grad gedreht. \
                 Die Schnittmenge hat den Flächeninhalt 1,23. Tangentenpolygon: ";
    assert!(description.starts_with(start), "{description}");
    let options = ExportOptions {
        legend: true,
        ..ExportOptions::default()
    };
    let svg = rig.0.static_picture(&options).unwrap().to_svg();
    assert!(svg.contains("llellipse (Tangentenpolygon, m = 8)<") && svg.contains(">0,5<"));
}

#[test]
fn a_partial_table_falls_back_to_english() {
    let mut rig = Rig::new(&LENS);
    rig.send(Command::SetWords(
        german(r#"{"spoken.area": "Fläche {area}."}"#).unwrap(),
    ));
    rig.press("n");
    let description = rig.0.snapshot().description;
    let start = "E₁: centre −0,5; 0; radii 1 and 1; turned 0 degrees. Fläche 1,23. Tangent polygon";
    assert!(description.starts_with(start), "{description}");
}

#[test]
fn a_count_chooses_the_plural_form() {
    let polish = |count| match (count % 10, count % 100) {
        _ if count == 1 => "one",
        (2..=4, ..12 | 15..) => "few",
        _ => "many",
    };
    let table = r#"{"marked.some": "{count} innych", "marked.some.one": "inny", "marked.some.few": "{count} inne"}"#;
    let words = translated(table, polish).unwrap();
    let said = ["1", "3", "12", "101", "922"].map(|it| words.say("marked.some", &[("count", it)]));
    assert_eq!(
        said,
        ["inny", "3 inne", "12 innych", "101 innych", "922 inne"]
    );
}

#[test]
fn a_value_is_never_read_as_a_placeholder() {
    let values = [("name", "{count}"), ("count", "2")];
    let said = Words::default().say("note.outside-several", &values);
    assert_eq!(said, "outside {count} and 2 more");
}

#[test]
fn a_bad_table_is_refused_with_the_key_at_fault() {
    let long = format!(r#"{{"note.kept": "{}"}}"#, "a".repeat(1001));
    let cases = [
        (r#"{"result.emty": ""}"#, r#"there is no key "result.emty""#),
        (
            r#"{"note.kept.one": ""}"#,
            r#"there is no key "note.kept.one""#,
        ),
        (
            r#"{"result.empty": "{namen}"}"#,
            r#""result.empty" has no placeholder "{namen}"; in English it is "No region: {names}"#,
        ),
        (
            r#"{"note.kept": 1}"#,
            r#""note.kept" must be text, but is 1"#,
        ),
        (
            r#"{"note.kept": "a\nb"}"#,
            r#""note.kept" must be one line"#,
        ),
        (&long, r#""note.kept" must be one line of at most 1,000"#),
        (
            r#"{"number.decimal": ""}"#,
            r#""number.decimal" must be one character"#,
        ),
        ("[]", "words must be an object"),
    ];
    for (table, start) in cases {
        let message = german(table).unwrap_err();
        assert!(message.starts_with(start), "{message}");
    }
}
