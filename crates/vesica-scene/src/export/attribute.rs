//! A scene as the attributes of `<vesica-figure>`.

use crate::{FieldValue, List, Object, Scene, SceneField, View, decimal::Exact};

/// Past this many objects, or points of a path, no one edits their numbers in a tag, and a link is shorter.
const MAX_SPELLED_OUT: usize = 12;

impl Scene {
    /// The names and texts of attributes that give exactly this scene: numbers and words that an
    /// author can edit if those say it all, and otherwise its link. Labels and formulas go in the link,
    /// since many template languages would take their braces and quotes for their own.
    pub fn to_attributes(&self) -> Vec<(&'static str, String)> {
        let fields = self.present_fields();
        let is_plain = |it: Object| {
            !it.is_named()
                && it.color.is_none()
                && it
                    .polyline()
                    .is_none_or(|it| it.points().len() <= MAX_SPELLED_OUT)
        };
        let can_spell_out = self.row_count() <= MAX_SPELLED_OUT
            && List::ALL.iter().all(|&it| self.objects(it).all(is_plain))
            && self.names.is_empty()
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
            FieldValue::Flag(flag) => flag.to_string(),
            FieldValue::Names(names) => names.join(" "),
            FieldValue::View(Some(View { cx, cy, extent })) => words(&[cx, cy, extent]),
            FieldValue::View(None) | FieldValue::Gaps(_) | FieldValue::ResultNames(_) => {
                String::new()
            }
        }
    }
}

fn entry(object: Object) -> String {
    let lock = if object.locked { " locked" } else { "" };
    object.shape_in_words() + lock
}

impl Object {
    /// Its kind and its numbers, as an attribute has them.
    pub(super) fn shape_in_words(&self) -> String {
        let mut parts = Vec::from_iter(self.kind().tag().map(String::from));
        match self.polyline() {
            Some(polyline) => {
                parts.extend(polyline.points().iter().map(|it| words(&it.to_array())));
                parts.extend(polyline.closed.then(|| "closed".into()));
            }
            None => parts.push(words(self.numbers())),
        }
        parts.join(" ")
    }
}

fn words(numbers: &[f64]) -> String {
    Vec::from_iter(numbers.iter().map(|&it| Exact(it).to_string())).join(" ")
}
