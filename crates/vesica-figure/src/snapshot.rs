//! The facts that go beside the picture. A snapshot's size does not depend on the scene's.

use std::borrow::Cow;

use serde::Serialize;
use tsify::Tsify;
use vesica::{Construction, Intersection, Method, Outcome};
use vesica_scene::{Color, Layer, Step};

use crate::{Emphasis, Figure, Named, Role, lesson::Way};

/// The state of a figure, less its list of ellipses: for those see [`Figure::rows`].
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Snapshot {
    /// The number of ellipses.
    pub count: usize,
    /// Changes whenever they do.
    pub revision: u32,
    /// Tells apart the scenes that `Open` has brought. Edits keep it, and undo and redo bring it back.
    pub opening: u32,
    /// cx, cy, rx, ry and angle of the student's own ellipse, once they have shaped it.
    pub attempt: Option<[f64; 5]>,
    pub selected: Option<usize>,
    pub hovered: Option<usize>,
    /// A drag, a pan or a held key is going on.
    pub busy: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub read_only: bool,

    pub method: Named<Method>,
    /// The method of the picture and the result: the scene's, or that of the lesson's step.
    pub shown_method: Named<Method>,
    pub m: u32,
    #[tsify(type = "Layer[]")]
    pub layers: Vec<&'static str>,
    pub overlays: Vec<Named<Method>>,
    pub step: Option<u8>,
    /// How far the step is unfolded, and how far it can be.
    pub beat: usize,
    pub last_beat: usize,
    /// cx, cy and half width; none while the figure fits all.
    pub view: Option<[f64; 3]>,

    /// The figure waits for its solver. The facts below are then those of an earlier moment of the
    /// gesture, or missing.
    pub waiting: bool,
    /// What the ellipses have in common; none if there are no ellipses.
    pub kind: Option<Kind>,
    /// Two or three ellipses that have no common point, if there is none.
    pub witnesses: Vec<usize>,
    pub corners: usize,
    pub region_area: f64,
    /// The bound by the scene's method.
    pub bound: Option<BoundFacts>,
    /// How many arcs needed more points than m gave them for the tangent polygon to close, if that
    /// is the scene's method.
    pub repairs: usize,
    /// The bound by each of the overlays.
    pub overlay_bounds: Vec<BoundFacts>,
    /// The area of the smallest possible bound.
    pub optimum_area: Option<f64>,
    /// The result in one sentence.
    pub summary: String,
    /// The selected ellipse and the result, for a screen reader.
    pub description: String,

    pub paper: Named<Color>,
    pub ink: Named<Color>,
    pub accent: Named<Color>,
    /// Changes whenever the theme's colours do.
    pub theme_revision: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Kind {
    Empty,
    Point,
    Region,
}

/// How one method did on a region.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct BoundFacts {
    pub method: Named<Method>,
    /// The method's name for people to read.
    pub title: &'static str,
    /// The method's colour where methods are compared.
    pub color: Named<Color>,
    /// None if the method found no bound.
    pub area: Option<f64>,
    /// That area over the smallest possible.
    pub ratio: Option<f64>,
    /// The area of the method's polygon, if it has a closed one.
    pub polygon_area: Option<f64>,
    /// The solver reached its limit before its goal. The ellipse still holds the region.
    pub stopped_early: bool,
}

/// How a method's bound is drawn as an overlay.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct MethodLine {
    pub method: Named<Method>,
    pub title: &'static str,
    pub color: Named<Color>,
    /// Lengths of stroke and gap in turn, in stroke widths, for a line with round caps.
    pub dash: Vec<f64>,
}

/// One ellipse, as a list shows it.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Row {
    /// cx, cy, rx, ry and angle.
    pub numbers: [f64; 5],
    pub label: String,
    /// The label, or "E₁" and so on if there is none.
    pub name: String,
    /// The colour that was chosen for it.
    pub color: Option<Named<Color>>,
    /// The colour that it is drawn in.
    pub shown_color: Named<Color>,
}

impl Figure {
    /// The facts that go beside the picture.
    pub fn snapshot(&self) -> Snapshot {
        let (scene, analysis) = (self.scene(), self.analysis());
        let region = analysis.region();
        let bound = self.facts(scene.method);
        let summary = self.summary(bound.as_ref());
        Snapshot {
            count: self.count(),
            revision: self.document.revision(),
            opening: self.document.opening(),
            attempt: self.lesson.attempt.as_ref().map(|item| item.numbers()),
            selected: self.selected,
            hovered: self.hovered.map(|target| target.index),
            busy: self.pointers.is_busy() || self.document.drafted().is_some(),
            can_undo: self.document.can_undo() || self.attempt_is_next(Way::Back),
            can_redo: self.document.can_redo() || self.attempt_is_next(Way::Forth),
            read_only: self.read_only,
            method: Named(scene.method),
            shown_method: Named(self.shown_method()),
            m: scene.m,
            layers: scene.layers.iter().map(Layer::name).collect(),
            overlays: self.overlays.iter().copied().map(Named).collect(),
            step: scene.step.map(Step::number),
            beat: self.beat(),
            last_beat: self.last_beat(),
            view: scene.view.map(|view| [view.cx, view.cy, view.extent]),
            waiting: self.is_waiting(),
            kind: analysis
                .intersection()
                .map(|intersection| match intersection {
                    Intersection::Empty { .. } => Kind::Empty,
                    Intersection::Point(_) => Kind::Point,
                    Intersection::Region(_) => Kind::Region,
                }),
            witnesses: analysis.witnesses().to_vec(),
            corners: region.map_or(0, |region| region.corners().len()),
            region_area: region.map_or(0.0, |region| region.area()),
            overlay_bounds: self
                .overlays
                .iter()
                .filter_map(|&method| self.facts(method))
                .collect(),
            repairs: self.repairs(),
            optimum_area: analysis.area(Method::Optimal),
            description: self.description(&summary),
            bound,
            summary,
            paper: Named(self.theme.paper),
            ink: Named(self.theme.ink),
            accent: Named(self.theme.accent),
            theme_revision: self.theme_revision,
        }
    }

    /// The ellipses in `range`, or as many of them as there are.
    pub fn rows(&self, range: std::ops::Range<usize>) -> Vec<Row> {
        let row = |index: usize| {
            let item = &self.scene().ellipses[index];
            Row {
                numbers: item.numbers(),
                label: item.label.clone(),
                name: crate::summary::name_of(index, item, usize::MAX),
                color: item.color.map(Named),
                shown_color: Named(self.theme.color(self.tint(index))),
            }
        };
        (range.start..range.end.min(self.count()))
            .map(row)
            .collect()
    }

    /// Every method's line, for charts to match the overlays.
    pub fn method_lines(&self) -> [MethodLine; 5] {
        Method::ALL.map(|method| MethodLine {
            method: Named(method),
            title: crate::summary::title(method),
            color: Named(self.theme.method_color(method)),
            dash: self
                .theme
                .style(Role::Overlay(method), Emphasis::Normal)
                .dash
                .to_vec(),
        })
    }

    /// The outcome on show; none if there are no ellipses. This waits for no solver.
    pub fn outcome(&self) -> Option<Cow<'_, Outcome>> {
        let analysis = if self.is_waiting() {
            self.own_analysis()
        } else {
            self.analysis()
        };
        self.shown_outcome(analysis)
    }

    fn repairs(&self) -> usize {
        let bound = self.analysis().bound(self.scene().method);
        let Some(Construction::TangentPolygon(polygon)) = bound.map(|bound| &bound.construction)
        else {
            return 0;
        };
        polygon
            .divisions
            .iter()
            .filter(|division| division.repaired.is_some())
            .count()
    }

    fn facts(&self, method: Method) -> Option<BoundFacts> {
        let analysis = self.analysis();
        analysis.region().and(analysis.outcome(method))?;
        let (bound, area) = (analysis.bound(method), analysis.area(method));
        let is_own = method == self.scene().method;
        Some(BoundFacts {
            method: Named(method),
            title: crate::summary::title(method),
            color: Named(if is_own {
                self.theme.accent
            } else {
                self.theme.method_color(method)
            }),
            area,
            ratio: area
                .zip(analysis.area(Method::Optimal))
                .map(|(area, least)| area / least),
            polygon_area: bound.and_then(|bound| match &bound.construction {
                Construction::TangentPolygon(polygon) if !polygon.vertices.is_empty() => {
                    Some(polygon.area)
                }
                Construction::Ywcc16(polygon) => polygon.area,
                _ => None,
            }),
            stopped_early: bound.is_some_and(|bound| !bound.converged),
        })
    }
}
