//! The ellipses of an SVG, where a viewer would draw them.
//!
//! [`tree`] reads the XML and [`style`] applies the CSS to it. This module then walks the tree as a
//! viewer does, and [`shape`] gives the ellipse of each element that it reaches.

mod conditions;
mod css;
mod fit;
mod outline;
mod purpose;
mod selector;
mod shape;
mod style;
mod tree;
mod user_space;

use std::{collections::BTreeMap, mem};

use vesica_scene::{
    Error, SceneEllipse,
    read::{Collector, MAX_BYTES, check_depth, has_word},
};

use crate::memory;
use purpose::{Purpose, is_drawn_twice, may_be_geogebra_point};
use tree::{Element, MAX_ELEMENTS, Tree, too_many_elements};
use user_space::{Rejection, UserSpace};

const OTHER_SHAPES: &str = "rect line polyline polygon text image foreignobject";
/// Elements whose content is drawn only where something refers to it.
const NEVER_RENDERED: &str = "defs symbol clippath mask marker pattern";
/// Labels are truncated to this many characters, since `<use>` can copy one many times.
const MAX_LABEL: usize = 200;

const NOT_AN_ELLIPSE: Rejection = Rejection::Skip("Skipped what is not an ellipse");

pub fn read(text: &str, collector: &mut Collector) -> Result<(), Error> {
    let mut tree = Tree::parse(text)?;
    style::apply(&mut tree, collector)?;
    let mut traversal = Traversal {
        tree: &tree,
        collector,
        handled: vec![false; tree.elements.len()],
        paths: BTreeMap::new(),
        markers: Vec::new(),
        has_ellipses: false,
        ancestors: Vec::new(),
        visits: 0,
        bytes: 0,
    };
    let context = Context {
        space: UserSpace::document(),
        purpose: Purpose::Drawing,
        in_svg: false,
        visible: true,
        clipped: false,
        use_element: None,
    };
    traversal.visit(0, context)?;
    traversal.finish()
}

struct Traversal<'a> {
    tree: &'a Tree,
    collector: &'a mut Collector,
    /// Whether each element was read or warned about. Any other ellipse is reported as hidden.
    handled: Vec<bool>,
    /// The ellipse, if any, of each `<path>` so far, so that a `<use>` does not fit it again.
    paths: BTreeMap<usize, Option<SceneEllipse>>,
    /// The round markers of a plot, which are read only if nothing else is.
    markers: Vec<Found<'a>>,
    has_ellipses: bool,
    /// The ancestors of the current element, through any `<use>`.
    ancestors: Vec<usize>,
    visits: usize,
    bytes: usize,
}

/// What an element inherits from its ancestors.
#[derive(Clone, Copy)]
struct Context<'a> {
    space: UserSpace,
    purpose: Purpose,
    in_svg: bool,
    visible: bool,
    clipped: bool,
    /// The `<use>` that refers directly to this element.
    use_element: Option<&'a Element>,
}

/// An ellipse of the scene, and how it was drawn.
struct Found<'a> {
    ellipse: SceneEllipse,
    element: &'a Element,
    use_element: Option<&'a Element>,
    clipped: bool,
}

impl<'a> Traversal<'a> {
    fn visit(&mut self, index: usize, context: Context<'a>) -> Result<(), Error> {
        let element = &self.tree.elements[index];
        self.count_visit(element)?;
        check_depth(self.ancestors.len())?;
        self.ancestors.push(index);
        let entered = self.enter(index, context);
        self.handled[index] |= entered.is_err();
        match entered {
            Ok(Some((children, context))) => {
                for child in children {
                    self.visit(child, context)?;
                }
            }
            Ok(None) => {}
            Err(Rejection::Skip(what)) => self.collector.warn(what, element),
            Err(Rejection::Invalid(cause)) => {
                let what = "Skipped shapes with a bad value";
                self.collector.warn(what, &cause.at(element));
            }
            Err(Rejection::Fatal(error)) => return Err(error.at(element)),
        }
        self.ancestors.pop();
        Ok(())
    }

    /// Counts a visit against the size limits, so that nested `<use>` elements cannot cause
    /// exponential work. A path's data is left out, since it is read only once.
    fn count_visit(&mut self, element: &Element) -> Result<(), Error> {
        let attributes = element.attributes.iter().filter(|(name, _)| *name != "d");
        memory::grow_ahead();
        self.visits += 1;
        self.bytes += element.tag.len() + element.children.len();
        self.bytes += attributes.map(|(_, value)| value.len()).sum::<usize>();
        if self.visits > MAX_ELEMENTS + 1 || self.bytes > MAX_BYTES {
            return Err(too_many_elements());
        }
        Ok(())
    }

    /// Reads the element if it is a shape. If it is a container, returns the children to draw and
    /// their context.
    fn enter(
        &mut self,
        index: usize,
        outer: Context<'a>,
    ) -> Result<Option<(Vec<usize>, Context<'a>)>, Rejection> {
        let tree = self.tree;
        let element = &tree.elements[index];
        let tag = element.tag.as_str();
        if !is_displayed(element, outer) || !conditions::hold(element, self.collector) {
            return Ok(None);
        }
        if has_word(OTHER_SHAPES, tag) {
            return Err(NOT_AN_ELLIPSE);
        }
        let is_root = tag == "svg" && !outer.in_svg;
        let mut inner = Context {
            space: if is_root {
                outer.space.root(element)?
            } else {
                outer.space.transformed(element)?
            },
            purpose: outer.purpose.max(Purpose::of(element)),
            in_svg: outer.in_svg || is_root,
            visible: element.is("visibility", "visible")
                || (outer.visible && !element.is("visibility", "hidden collapse")),
            clipped: outer.clipped || element.has("clip-path") || element.has("mask"),
            use_element: None,
        };
        let mut children = element.children.clone();
        match tag {
            "ellipse" | "circle" | "path" => {
                if inner.visible {
                    inner.use_element = outer.use_element;
                    self.shape(index, inner)?;
                }
                return Ok(None);
            }
            "svg" if is_root && element.has("transform") => {
                let what = "Followed a transform of the whole picture as browsers do, though other viewers differ";
                self.collector.warn(what, element);
            }
            "svg" if is_root => {}
            "svg" | "symbol" => inner.space = inner.space.nested(element, outer.use_element)?,
            "use" => {
                children = vec![self.target(element)?];
                let offset = inner.space.point(element, "x", "y")?;
                inner.space = inner.space.translated(offset);
                inner.use_element = Some(element);
            }
            "switch" => {
                children = Vec::from_iter(conditions::choose(tree, element, self.collector))
            }
            "g" | "a" => {}
            // Unknown elements, such as HTML, may enclose an `<svg>`. Inside one, they hide their
            // content.
            _ if outer.in_svg => return Ok(None),
            _ => {}
        }
        Ok(Some((children, inner)))
    }

    /// The element that a `<use>` draws.
    fn target(&self, element: &Element) -> Result<usize, Rejection> {
        match element.get("href").and_then(|href| self.tree.find(href)) {
            None => Err(Rejection::Skip("Skipped uses of what is not in the file")),
            Some(target) if self.ancestors.contains(&target) => {
                Err(Rejection::Skip("Skipped what is a <use> of itself"))
            }
            Some(target) => Ok(target),
        }
    }

    fn shape(&mut self, index: usize, context: Context<'a>) -> Result<(), Rejection> {
        let element = &self.tree.elements[index];
        self.handled[index] = true;
        let ellipse = if element.is_ellipse() {
            shape::from_attributes(element, &context.space)?
        } else if let Some(why) = context.purpose.why_skipped() {
            return Err(Rejection::Skip(why));
        } else {
            let fitted = self.paths.entry(index);
            let fitted = fitted.or_insert_with(|| shape::from_path(element));
            fitted.clone().ok_or(NOT_AN_ELLIPSE)?
        };
        let found = Found {
            ellipse: context.space.map_ellipse(&ellipse)?,
            element,
            use_element: context.use_element,
            clipped: context.clipped,
        };
        if !element.is_ellipse() {
            let is_small = may_be_geogebra_point(element, &ellipse);
            if context.purpose == Purpose::Marker || (is_small && is_drawn_twice(self.tree, index))
            {
                self.markers.push(found);
                return Ok(());
            }
            if is_small {
                let what = "Read small shapes that may be the markers of points in GeoGebra";
                self.collector.warn(what, element);
            }
        }
        self.add(found).map_err(Rejection::Fatal)
    }

    fn add(&mut self, found: Found) -> Result<(), Error> {
        let (mut ellipse, element) = (found.ellipse, found.element);
        let label =
            (found.use_element.and_then(|e| self.tree.label(e))).or(self.tree.label(element));
        ellipse.label = label.unwrap_or_default().chars().take(MAX_LABEL).collect();
        if label.is_some_and(|label| label.len() > ellipse.label.len()) {
            self.collector.warn("Cut long labels short", element);
        }
        if !element.is_ellipse() {
            let what =
                "Read paths as ellipses, in the picture's units and not those of any axes in it";
            self.collector.warn(what, element);
        }
        if found.clipped {
            let what = "Read the whole of shapes that are clipped or masked";
            self.collector.warn(what, element);
        }
        self.has_ellipses = true;
        self.collector.push(ellipse)
    }

    /// Decides on the markers, and lists the ellipses that were never reached.
    fn finish(mut self) -> Result<(), Error> {
        let has_others = self.has_ellipses;
        for marker in mem::take(&mut self.markers) {
            let place = marker.use_element.unwrap_or(marker.element);
            if has_others {
                self.collector.warn("Skipped the markers of a plot", place);
            } else {
                let what = "Read the markers of a plot, as it has no other ellipses";
                self.collector.warn(what, place);
                self.add(marker)?;
            }
        }
        for (element, handled) in self.tree.elements.iter().zip(self.handled) {
            let is_round_path = || element.tag == "path" && shape::from_path(element).is_some();
            if !handled && (element.is_ellipse() || is_round_path()) {
                let what = "Skipped shapes that are hidden or not drawn";
                self.collector.warn(what, element);
            }
        }
        Ok(())
    }
}

/// Whether the element and its content are drawn where it stands.
fn is_displayed(element: &Element, outer: Context) -> bool {
    let is_used_symbol = element.tag == "symbol" && outer.use_element.is_some();
    let opacity = element.get("opacity");
    let is_transparent = opacity.is_some_and(|text| text.trim_end_matches('%').parse() == Ok(0.0));
    (is_used_symbol || !has_word(NEVER_RENDERED, &element.tag))
        && !element.is("display", "none")
        && !is_transparent
}
