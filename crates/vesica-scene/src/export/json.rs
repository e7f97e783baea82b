//! JSON, laid out for people: one field or object a line.

use std::fmt::{Display, Write};

use crate::{FieldValue, Gap, List, Object, Scene, View, decimal::Exact};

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
            FieldValue::Number(None) | FieldValue::View(None) => "null".into(),
        }
    }
}

fn object(object: Object) -> String {
    let (kind, mut json) = (object.kind(), String::from('{'));
    let mut add = |key: &str, value: &dyn Display| {
        let comma = if json.len() > 1 { ", " } else { "" };
        _ = write!(json, "{comma}\"{key}\": {value}");
    };
    // The other lists hold only one kind each.
    if kind.list == List::Cuts {
        add("kind", &string(kind.name));
    }
    for (field, &number) in kind.fields.iter().zip(object.numbers()) {
        add(field.name, &Exact(number));
    }
    if !object.label.is_empty() {
        add("label", &string(&object.label));
    }
    if let Some(color) = object.color {
        add("color", &string(&color.to_string()));
    }
    json + "}"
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
