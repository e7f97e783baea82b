//! JSON, laid out for people: one field or object a line.

use std::fmt::{Display, Write};

use vesica::DVec2;

use crate::{FieldValue, Gap, Object, ResultNames, Scene, View, decimal::Exact};

impl Scene {
    /// The scene as `docs/scene.schema.json` describes it. [`Scene::from_json`] reads it back exactly.
    pub fn to_json(&self) -> String {
        let mut members = vec![format!("\"version\": {}", self.version())];
        for field in self.present_fields() {
            members.push(format!("\"{}\": {}", field.name, self.json_of(field.value)));
        }
        block('{', &members, '}', 0) + "\n"
    }

    /// One field's value in JSON.
    pub fn json_of(&self, value: FieldValue) -> String {
        let lines = |items: Vec<String>| block('[', &items, ']', 1);
        match value {
            FieldValue::Objects(list) => lines(self.objects(list).map(object).collect()),
            FieldValue::Text(text) => string(text),
            FieldValue::Number(Some(number)) => Exact(number).to_string(),
            FieldValue::Flag(flag) => flag.to_string(),
            FieldValue::Names(names) => {
                format!(
                    "[{}]",
                    Vec::from_iter(names.into_iter().map(string)).join(", ")
                )
            }
            FieldValue::View(Some(View { cx, cy, extent })) => {
                let [cx, cy, extent] = [cx, cy, extent].map(Exact);
                format!(r#"{{"cx": {cx}, "cy": {cy}, "extent": {extent}}}"#)
            }
            FieldValue::Gaps(gaps) => lines(gaps.iter().map(gap).collect()),
            FieldValue::ResultNames(names) => result_names(names),
            FieldValue::Number(None) | FieldValue::View(None) => "null".into(),
        }
    }
}

/// The members of an object that stands on one line.
#[derive(Default)]
struct Inline(String);

impl Inline {
    fn add(&mut self, key: &str, value: &dyn Display) {
        let comma = if self.0.is_empty() { "" } else { ", " };
        _ = write!(self.0, "{comma}\"{key}\": {value}");
    }

    /// Leaves out an empty text.
    fn add_text(&mut self, key: &str, text: &str) {
        if !text.is_empty() {
            self.add(key, &string(text));
        }
    }

    /// Leaves out a flag that is false.
    fn add_flag(&mut self, key: &str, flag: bool) {
        if flag {
            self.add(key, &true);
        }
    }

    fn finish(self) -> String {
        ["{", &self.0, "}"].concat()
    }
}

fn object(object: Object) -> String {
    let (kind, mut json) = (object.kind(), Inline::default());
    json.add_text("kind", kind.tag().unwrap_or_default());
    for (field, &number) in kind.fields.iter().zip(object.numbers()) {
        json.add(field.name, &Exact(number));
    }
    if let Some(polyline) = object.polyline() {
        let points = Vec::from_iter(polyline.points().iter().map(point));
        json.add("points", &format_args!("[{}]", points.join(", ")));
        json.add_flag("closed", polyline.closed);
    }
    json.add_text("label", &object.label);
    json.add_text("tex", object.tex.as_str());
    if let Some(color) = object.color {
        json.add_text("color", &color.to_string());
    }
    json.add_flag("locked", object.locked);
    json.finish()
}

fn point(point: &DVec2) -> String {
    format!("[{}, {}]", Exact(point.x), Exact(point.y))
}

fn result_names(names: &ResultNames) -> String {
    let mut json = Inline::default();
    for (subject, name) in names.entries().into_iter().filter(|it| !it.1.is_empty()) {
        let mut forms = Inline::default();
        forms.add_text("label", &name.label);
        forms.add_text("tex", name.tex.as_str());
        json.add(subject, &forms.finish());
    }
    json.finish()
}

fn gap(Gap { kind, before }: &Gap) -> String {
    format!(r#"{{"kind": "{}", "before": {before}}}"#, kind.name)
}

/// An object or array with one member a line, indented by `depth` levels.
fn block(open: char, members: &[String], close: char, depth: usize) -> String {
    if members.is_empty() {
        return format!("{open}{close}");
    }
    let indent = "  ".repeat(depth);
    let members = members.join(&format!(",\n{indent}  "));
    format!("{open}\n{indent}  {members}\n{indent}{close}")
}

/// `<` is escaped too, so that the JSON can stand inside a `<script>` element.
fn string(text: &str) -> String {
    let mut json = String::from('"');
    for c in text.chars() {
        match c {
            '"' | '\\' => json.extend(['\\', c]),
            '\0'..' ' | '<' => json += &format!("\\u{:04x}", u32::from(c)),
            _ => json.push(c),
        }
    }
    json + "\""
}
