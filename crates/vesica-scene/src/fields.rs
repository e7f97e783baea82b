//! A scene as a list of named values. Its JSON, its attributes, its version and the settings of the
//! Python package all follow from this one list.

use crate::{Gap, List, ResultNames, Scene, View};

pub struct SceneField<'a> {
    /// The key in JSON.
    pub name: &'static str,
    pub value: FieldValue<'a>,
    /// The first version of the JSON and the link that has it.
    pub version: u32,
    /// Whether the element has an attribute of this name.
    pub is_attribute: bool,
}

#[derive(PartialEq)]
pub enum FieldValue<'a> {
    Objects(List),
    Text(&'a str),
    Number(Option<f64>),
    Flag(bool),
    Names(Vec<&'static str>),
    View(Option<View>),
    Gaps(&'a [Gap]),
    ResultNames(&'a ResultNames),
}

impl Scene {
    /// Every field, in the order that JSON has them.
    pub fn fields(&self) -> [SceneField<'_>; 17] {
        use FieldValue::{Flag, Gaps, Names, Number, Objects, ResultNames, Text, View};
        let Self {
            // The lists are read through `Scene::objects`.
            ellipses: _,
            cuts: _,
            points: _,
            guides: _,
            method,
            m,
            layers,
            view,
            step,
            caption,
            compare,
            confidence,
            demo,
            gaps,
            names,
            outliers,
            enclose,
        } = self;
        let field = |name, version, value| SceneField {
            name,
            value,
            version,
            is_attribute: false,
        };
        let attribute = |name, version, value| SceneField {
            is_attribute: true,
            ..field(name, version, value)
        };
        let layers = layers.iter().map(|it| it.name()).collect();
        let compare = compare.iter().map(|it| it.name()).collect();
        [
            attribute("ellipses", 1, Objects(List::Ellipses)),
            attribute("cuts", 2, Objects(List::Cuts)),
            attribute("method", 1, Text(method.name())),
            attribute("m", 1, Number(Some(f64::from(*m)))),
            attribute("layers", 1, Names(layers)),
            attribute("view", 1, View(*view)),
            attribute("step", 1, Number(step.map(|it| it.number().into()))),
            field("points", 2, Objects(List::Points)),
            field("caption", 2, Text(caption)),
            attribute("compare", 2, Names(compare)),
            field("confidence", 2, Number(*confidence)),
            field("demo", 2, Text(demo)),
            field("gaps", 2, Gaps(gaps.as_slice())),
            attribute("guides", 2, Objects(List::Guides)),
            attribute("names", 2, ResultNames(names)),
            attribute(
                "outliers",
                2,
                Number((*outliers > 0).then_some(f64::from(*outliers))),
            ),
            field("enclose", 2, Flag(*enclose)),
        ]
    }

    /// The fields that a writer must write: all but the optional ones that are empty.
    pub fn present_fields(&self) -> Vec<SceneField<'_>> {
        let is_present = |field: &SceneField| match &field.value {
            // A scene must have its ellipses, and one without `layers` shows them all.
            _ if matches!(field.name, "ellipses" | "layers") => true,
            FieldValue::Objects(list) => self.count(*list) > 0,
            FieldValue::Text(text) => !text.is_empty(),
            FieldValue::Number(number) => number.is_some(),
            FieldValue::Flag(flag) => *flag,
            FieldValue::Names(names) => !names.is_empty(),
            FieldValue::View(view) => view.is_some(),
            FieldValue::Gaps(gaps) => !gaps.is_empty(),
            FieldValue::ResultNames(names) => !names.is_empty(),
        };
        self.fields().into_iter().filter(is_present).collect()
    }

    /// The oldest version of the JSON and the link that can hold the whole scene. That one is
    /// written, so that older copies of the script open every scene that they can show in full.
    pub fn version(&self) -> u32 {
        let of_objects = self.with_tex_or_lock().next().map_or(1, |_| 2);
        let fields = self.present_fields();
        fields
            .iter()
            .fold(of_objects, |oldest, it| oldest.max(it.version))
    }
}
