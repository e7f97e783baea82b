//! The cascade: which of an element's attributes, style rules and `style` sets each property.

use std::collections::BTreeMap;

use vesica_scene::{
    Error, quoted,
    read::{Collector, MAX_BYTES},
};

use super::{
    css::{self, Declaration},
    selector::{Matcher, Selector, keys},
    tree::{Tree, too_many_elements},
};
use crate::memory;

const NOT_APPLIED: &str = "Did not apply styles that may move or hide a shape";

/// Writes the styles into the attributes that they override.
pub fn apply(tree: &mut Tree, collector: &mut Collector) -> Result<(), Error> {
    let sources: Vec<_> = (tree.elements.iter().filter(|e| e.tag == "style"))
        .map(|style| (style, css::without_comments(&style.text)))
        .collect();
    let mut sheet = StyleSheet::default();
    for (style, source) in &sources {
        if style.get("media").is_none_or(str::is_empty) || style.is("media", "all screen") {
            sheet.read(source, collector);
        } else if css::has_nested_declarations(source) {
            collector.warn(NOT_APPLIED, style);
        }
    }

    let matcher = Matcher::new(tree);
    let (mut changes, mut bytes) = (Vec::new(), 0);
    for (index, element) in tree.elements.iter().enumerate() {
        let inline = css::without_comments(element.get("style").unwrap_or_default());
        let mut winners = Winners::default();
        for rule in sheet.candidates(keys(element)) {
            if matcher.matches(&rule.selector, index)? {
                for &entry in &rule.winners.0 {
                    winners.offer(entry);
                }
            }
        }
        for declaration in css::declarations(&inline) {
            winners.offer((Priority::inline(declaration), declaration));
        }
        for (_, Declaration { name, value, .. }) in winners.0 {
            memory::grow_ahead();
            changes.push((index, name, value.to_owned()));
            bytes += name.len() + value.len();
        }
        // One rule is copied to every element that it matches.
        if bytes > MAX_BYTES {
            return Err(too_many_elements());
        }
    }
    for (index, name, value) in changes {
        tree.elements[index].set(name, &value);
    }
    Ok(())
}

/// Of two declarations of one property, that of the greater priority wins. Fields compare in order.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Priority {
    important: bool,
    inline: bool,
    specificity: [u8; 3],
    /// The position of the rule in the style sheet.
    order: usize,
}

impl Priority {
    fn inline(declaration: Declaration) -> Self {
        Self {
            important: declaration.important,
            inline: true,
            specificity: [0; 3],
            order: 0,
        }
    }
}

/// The winning declaration of each property so far.
#[derive(Default)]
struct Winners<'a>(Vec<(Priority, Declaration<'a>)>);

impl<'a> Winners<'a> {
    /// At equal priority, the declaration that is offered later wins.
    fn offer(&mut self, entry: (Priority, Declaration<'a>)) {
        match self.0.iter_mut().find(|(_, d)| d.name == entry.1.name) {
            Some(winner) if winner.0 <= entry.0 => *winner = entry,
            Some(_) => {}
            None => self.0.push(entry),
        }
    }
}

#[derive(Default)]
struct StyleSheet<'a> {
    /// By the key of their selector, and then by its text. Rules with the same selector are merged.
    rules: BTreeMap<(String, &'a str), Rule<'a>>,
    count: usize,
}

struct Rule<'a> {
    selector: Selector<'a>,
    winners: Winners<'a>,
}

impl<'a> StyleSheet<'a> {
    fn read(&mut self, source: &'a str, collector: &mut Collector) {
        for (selectors, block) in css::rules(source) {
            let mut winners = Winners::default();
            css::declarations(block).for_each(|d| winners.offer((Priority::inline(d), d)));
            let is_nested = css::has_nested_declarations(block);
            if winners.0.is_empty() && !is_nested {
                continue;
            }
            for text in css::selectors(selectors) {
                let selector = Selector::parse(text);
                if is_nested || selector.is_none() {
                    collector.warn(NOT_APPLIED, &quoted(text));
                }
                if let Some(selector) = selector {
                    self.add(text, selector, &winners);
                }
            }
        }
    }

    fn add(&mut self, text: &'a str, selector: Selector<'a>, block: &Winners<'a>) {
        memory::grow_ahead();
        self.count += 1;
        let specificity = selector.specificity();
        let entry = self.rules.entry((selector.key.clone(), text));
        let winners = Winners::default();
        let rule = entry.or_insert(Rule { selector, winners });
        for &(_, declaration) in &block.0 {
            let priority = Priority {
                important: declaration.important,
                inline: false,
                specificity,
                order: self.count,
            };
            rule.winners.offer((priority, declaration));
        }
    }

    /// The rules that may match an element with these keys.
    fn candidates(&self, keys: impl Iterator<Item = String>) -> impl Iterator<Item = &Rule<'a>> {
        let with_key = |key: String| {
            let rules = self.rules.range((key.clone(), "")..);
            rules.map_while(move |((own, _), rule)| (*own == key).then_some(rule))
        };
        keys.take_while(|_| !self.rules.is_empty())
            .flat_map(with_key)
    }
}
