//! A scene as the attributes of `<vesica-figure>`.

use crate::{FieldValue, List, Object, Scene, SceneField, View, decimal::Exact};

/// Past this many objects no one edits their numbers in a tag, and a link is shorter.
const MAX_SPELLED_OUT: usize = 12;

impl Scene {
    /// The names and texts of attributes that give exactly this scene: numbers and words that an
    /// author can edit if those say it all, and otherwise its link.
    pub fn to_attributes(&self) -> Vec<(&'static str, String)> {
        let fields = self.present_fields();
        let is_plain = |it: Object| it.label.is_empty() && it.color.is_none();
        let can_spell_out = self.row_count() <= MAX_SPELLED_OUT
            && List::ALL.iter().all(|&it| self.objects(it).all(is_plain))
            && fields.iter().all(|it| it.is_attribute);
        if !can_spell_out {
            return vec![("scene", self.to_link().replacen("scene=", "", 1))];
        }
        let is_needed = |it: &SceneField| it.name != "layers" || self.layers != Default::default();
        let needed = fields.into_iter().filter(is_needed);
        needed.map(|it| (it.name, self.text_of(it.value))).collect()
    }

    fn text_of(&self, value: FieldValue) -> String {
        match value {
            FieldValue::Objects(list) => Vec::from_iter(self.objects(list).map(entry)).join("; "),
            FieldValue::Text(text) => text.to_owned(),
            FieldValue::Number(number) => words(number.as_slice()),
            FieldValue::Names(names) => names.join(" "),
            FieldValue::View(Some(View { cx, cy, extent })) => words(&[cx, cy, extent]),
            FieldValue::View(None) | FieldValue::Gaps(_) => String::new(),
        }
    }
}

fn entry(object: Object) -> String {
    match object.kind().list {
        List::Cuts => format!("{} {}", object.kind().name, words(object.numbers())),
        _ => words(object.numbers()),
    }
}

fn words(numbers: &[f64]) -> String {
    Vec::from_iter(numbers.iter().map(|&it| Exact(it).to_string())).join(" ")
}
