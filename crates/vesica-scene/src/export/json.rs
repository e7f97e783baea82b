//! JSON, laid out for people: one field, ellipse, cut or point a line.

use crate::{Color, Cut, MarkedPoint, Scene, SceneEllipse, View, decimal::Exact};

impl Scene {
    /// The scene as `docs/scene.schema.json` describes it. [`Scene::from_json`] reads it back exactly.
    pub fn to_json(&self) -> String {
        let ellipses: Vec<_> = self.ellipses.iter().map(ellipse_json).collect();
        let layers: Vec<_> = self.layers.iter().map(|l| string(l.name())).collect();
        let mut fields = vec![
            format!("\"version\": {}", self.version()),
            format!("\"ellipses\": {}", block('[', &ellipses, ']', 1)),
            format!("\"method\": {}", string(self.method.name())),
            format!("\"m\": {}", self.m),
            format!("\"layers\": [{}]", layers.join(", ")),
        ];
        if !self.cuts.is_empty() {
            let cuts: Vec<_> = self.cuts.iter().map(cut_json).collect();
            fields.insert(2, format!("\"cuts\": {}", block('[', &cuts, ']', 1)));
        }
        if let Some(View { cx, cy, extent }) = self.view {
            let [cx, cy, extent] = [cx, cy, extent].map(Exact);
            fields.push(format!(
                r#""view": {{"cx": {cx}, "cy": {cy}, "extent": {extent}}}"#
            ));
        }
        if let Some(step) = self.step {
            fields.push(format!("\"step\": {}", step.number()));
        }
        if !self.points.is_empty() {
            let points: Vec<_> = self.points.iter().map(point_json).collect();
            fields.push(format!("\"points\": {}", block('[', &points, ']', 1)));
        }
        if !self.caption.is_empty() {
            fields.push(format!("\"caption\": {}", string(&self.caption)));
        }
        if !self.compare.is_empty() {
            let names: Vec<_> = self.compare.iter().map(|it| string(it.name())).collect();
            fields.push(format!("\"compare\": [{}]", names.join(", ")));
        }
        if let Some(confidence) = self.confidence {
            fields.push(format!("\"confidence\": {}", Exact(confidence)));
        }
        if !self.demo.is_empty() {
            fields.push(format!("\"demo\": {}", string(&self.demo)));
        }
        block('{', &fields, '}', 0) + "\n"
    }
}

fn ellipse_json(ellipse: &SceneEllipse) -> String {
    let [cx, cy, rx, ry, angle] = ellipse.numbers().map(Exact);
    let numbers = format!(r#""cx": {cx}, "cy": {cy}, "rx": {rx}, "ry": {ry}, "angle": {angle}"#);
    object(numbers, &ellipse.label, ellipse.color)
}

fn cut_json(cut: &Cut) -> String {
    let (kind, [x, y, angle]) = (cut.shape.kind(), [cut.x, cut.y, cut.angle].map(Exact));
    let mut members = format!(r#""kind": "{kind}", "x": {x}, "y": {y}, "angle": {angle}"#);
    if let Some((name, size)) = cut.shape.size() {
        members += &format!(", \"{name}\": {}", Exact(size));
    }
    object(members, &cut.label, cut.color)
}

fn point_json(point: &MarkedPoint) -> String {
    let [x, y] = point.position.to_array().map(Exact);
    object(format!(r#""x": {x}, "y": {y}"#), &point.label, None)
}

/// An object on one line, with the label and the colour after its other `members`.
fn object(mut members: String, label: &str, color: Option<Color>) -> String {
    if !label.is_empty() {
        members += &format!(", \"label\": {}", string(label));
    }
    if let Some(color) = color {
        members += &format!(", \"color\": \"{color}\"");
    }
    format!("{{{members}}}")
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
