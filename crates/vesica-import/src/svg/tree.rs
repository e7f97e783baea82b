//! An SVG document as a flat list of elements, with only the attributes that shape, place or hide one.

use std::{collections::BTreeMap, fmt};

use quick_xml::{
    Reader,
    escape::unescape,
    events::{BytesStart, Event},
};
use vesica::MAX_ELLIPSES;
use vesica_scene::{
    Error, bail,
    read::{check_depth, has_word, too_many_ellipses},
};

use crate::memory;

/// The most elements in a document, both before and after `<use>` elements are expanded.
pub const MAX_ELEMENTS: usize = 1_000_000;

/// The attributes that a style may set too.
#[rustfmt::skip]
pub const PROPERTIES: &[&str] = &[
    "cx", "cy", "r", "rx", "ry", "transform", "transform-origin", "transform-box", "display",
    "visibility", "opacity", "clip-path", "mask", "rotate", "scale", "translate", "d",
];
#[rustfmt::skip]
const ATTRIBUTES: &[&str] = &[
    "id", "class", "style", "href", "x", "y", "width", "height", "viewbox", "preserveaspectratio",
    "label", "aria-label", "requiredextensions", "systemlanguage", "media", "paint-order",
];
/// These are kept for `<svg>` alone, where they tell which program wrote it.
const SVG_ATTRIBUTES: &[&str] = &["role", "direction", "fill", "stroke-linecap"];

pub struct Tree {
    /// In document order. Index 0 is a root that stands for the document itself.
    pub elements: Vec<Element>,
    ids: BTreeMap<String, usize>,
    /// How many `<ellipse>` and `<circle>` elements there are, drawn or not.
    ellipses: usize,
}

#[derive(Default)]
pub struct Element {
    /// In lower case and without a prefix, as are the names of the attributes.
    pub tag: String,
    pub line: usize,
    pub parent: usize,
    pub previous_sibling: Option<usize>,
    pub children: Vec<usize>,
    pub attributes: Vec<(&'static str, String)>,
    /// What a `<title>` or `<style>` holds.
    pub text: String,
}

impl Element {
    pub fn get(&self, name: &str) -> Option<&str> {
        let found = self.attributes.iter().find(|(key, _)| *key == name);
        found.map(|(_, value)| value.as_str())
    }

    /// Whether the attribute has one of these keywords, in any letter case.
    pub fn is(&self, name: &str, keywords: &str) -> bool {
        self.get(name)
            .is_some_and(|value| has_word(keywords, &value.to_ascii_lowercase()))
    }

    /// Whether the attribute is there, and is not `none`.
    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some() && !self.is(name, "none")
    }

    pub fn is_ellipse(&self) -> bool {
        matches!(self.tag.as_str(), "ellipse" | "circle")
    }

    pub fn set(&mut self, name: &'static str, value: &str) {
        self.attributes.retain(|(key, _)| *key != name);
        self.attributes.push((name, value.trim().into()));
    }

    fn new(start: &BytesStart, line: usize) -> Result<Self, Error> {
        let tag = start.local_name().into_inner().to_ascii_lowercase();
        let mut element = Self {
            tag,
            line,
            ..Self::default()
        };
        // quick-xml's check for duplicate attributes takes quadratic time, so it is turned off.
        for attribute in start.html_attributes().with_checks(false) {
            let Ok(attribute) = attribute else {
                bail!("line {line}: the SVG is not valid: an attribute is malformed");
            };
            let name = attribute.key.local_name().into_inner();
            // Ignore prefixed attributes such as `sodipodi:cx`, which are private to an editor.
            // `xlink:href` and `inkscape:label` are the exceptions.
            let is_wanted = attribute.key.0 == name || has_word("href label", name);
            if let Some(name) = find_name(PROPERTIES, name)
                .or(find_name(ATTRIBUTES, name))
                .or_else(|| find_name(SVG_ATTRIBUTES, name).filter(|_| element.tag == "svg"))
                .filter(|_| is_wanted)
            {
                element.set(name, &unescaped(&attribute.value));
            }
        }
        Ok(element)
    }
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "<{:.20}> on line {}", self.tag, self.line)
    }
}

impl Tree {
    pub fn parse(text: &str) -> Result<Self, Error> {
        let mut reader = Reader::from_str(text);
        let mut line_ends = text.match_indices('\n').peekable();
        let mut line = 1;
        let mut tree = Self {
            elements: vec![Element::default()],
            ids: BTreeMap::new(),
            ellipses: 0,
        };
        let mut open = Vec::new();
        loop {
            let position = reader.buffer_position() as usize;
            while line_ends.next_if(|&(end, _)| end < position).is_some() {
                line += 1;
            }
            let parent = open.last().copied().unwrap_or(0);
            match reader.read_event() {
                Ok(Event::Start(start)) => {
                    open.push(tree.add(Element::new(&start, line)?, parent)?);
                    check_depth(open.len())?;
                }
                Ok(Event::Empty(start)) => _ = tree.add(Element::new(&start, line)?, parent)?,
                Ok(Event::End(_)) => {
                    open.pop();
                    let text = &mut tree.elements[parent].text;
                    *text = text.trim().into();
                }
                Ok(Event::Text(text)) => tree.add_text(parent, &text),
                Ok(Event::CData(text)) => tree.add_text(parent, &text),
                Ok(Event::GeneralRef(name)) => {
                    tree.add_text(parent, &unescaped(&format!("&{};", &*name)))
                }
                Ok(Event::Eof) if open.is_empty() => return Ok(tree),
                Ok(Event::Eof) => {
                    let line = tree.elements[parent].line;
                    bail!("the SVG is cut short: the element on line {line} is never closed")
                }
                Ok(_) => {}
                Err(quick_xml::Error::IllFormed(_)) => {
                    bail!(
                        "line {line}: the SVG is not valid: a closing tag does not match, or an & stands alone"
                    )
                }
                Err(_) => {
                    bail!("line {line}: the SVG is not valid: a tag is malformed or cut short")
                }
            }
        }
    }

    /// The element that a reference such as `#dot` names.
    pub fn find(&self, reference: &str) -> Option<usize> {
        self.ids.get(reference.strip_prefix('#')?).copied()
    }

    /// The element's `<title>`, or the name that it has for screen readers or in Inkscape.
    pub fn label<'a>(&'a self, element: &'a Element) -> Option<&'a str> {
        let mut children = element.children.iter().map(|&child| &self.elements[child]);
        let title = children.find(|child| child.tag == "title");
        let title = title.map(|title| title.text.as_str());
        title.or(element.get("aria-label")).or(element.get("label"))
    }

    fn add(&mut self, mut element: Element, parent: usize) -> Result<usize, Error> {
        let index = self.elements.len();
        if index > MAX_ELEMENTS {
            return Err(too_many_elements());
        }
        self.ellipses += usize::from(element.is_ellipse());
        if self.ellipses > MAX_ELLIPSES {
            return Err(too_many_ellipses());
        }
        if let Some(id) = element.get("id") {
            self.ids.entry(id.into()).or_insert(index);
        }
        let siblings = &mut self.elements[parent].children;
        (element.parent, element.previous_sibling) = (parent, siblings.last().copied());
        siblings.push(index);
        self.elements.push(element);
        memory::grow_ahead();
        Ok(index)
    }

    fn add_text(&mut self, index: usize, text: &str) {
        let element = &mut self.elements[index];
        if has_word("title style", &element.tag) {
            element.text.push_str(text);
        }
    }
}

pub fn too_many_elements() -> Error {
    Error::new(
        "the SVG is too large; with every <use> unfolded, the limits are 1,000,000 elements and 20 MB of their attributes",
    )
}

/// The entry of `names` that equals `name`, ignoring case.
pub fn find_name(names: &[&'static str], name: &str) -> Option<&'static str> {
    names
        .iter()
        .copied()
        .find(|entry| entry.eq_ignore_ascii_case(name))
}

/// Expands the standard XML entities. Text with a custom entity is left unchanged, which rules out
/// entity-expansion attacks.
fn unescaped(text: &str) -> String {
    unescape(text).map_or_else(|_| text.into(), String::from)
}
