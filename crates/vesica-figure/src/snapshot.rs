//! The facts that go beside the picture. A snapshot's size does not depend on the scene's.

use serde::Serialize;
use vesica::{Bound, Construction, Intersection, MAX_RELAXED_INPUTS, Method, Outcome};
use vesica_scene::{Layer, SceneEllipse, Step};

use crate::{
    Overlay,
    draw::applicable_layers,
    editor::{Direction, Editor},
    named::Named,
    offer::Offer,
    solver::{Analysis, Found},
    state::State,
    summary::{description, summary},
    theme::Rgba,
};

/// The state of a figure, less its objects: for those see [`Row`](crate::Row). Objects are given by their rows.
///
/// Without the feature `page`, the larger facts that only the page reads are not serialised.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct Snapshot {
    /// The number of ellipses.
    pub count: usize,
    pub cut_count: usize,
    #[cfg_attr(not(feature = "page"), serde(skip))]
    pub point_count: usize,
    /// The number of objects of all kinds.
    pub row_count: usize,
    /// Changes whenever an object does.
    pub revision: u32,
    /// Changes whenever any field of the scene does.
    pub scene_revision: u32,
    /// See [`Response::scene_id`](crate::Response::scene_id).
    pub scene_id: u32,
    /// cx, cy, rx, ry and angle of the student's own ellipse, once they have shaped it.
    pub attempt: Option<[f64; 5]>,
    pub selected: Option<usize>,
    /// Whether an object is selected, and is not locked.
    pub can_delete: bool,
    pub hovered: Option<usize>,
    /// A drag, a pan or a held key is going on.
    pub busy: bool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub read_only: bool,

    pub method: Named<Method>,
    /// The method of the picture and the result: the scene's, or that of the lesson's step.
    pub shown_method: Named<Method>,
    /// Whether the picture depends on m.
    pub uses_m: bool,
    pub m: u32,
    /// How many ellipses may be wrong. It is less than their number, whatever the scene says.
    pub outliers: u32,
    /// The most that could be wrong, or 0 if the scene can have no outliers.
    pub most_outliers: usize,
    /// The figure encloses its points and ellipses, and has no region.
    pub enclose: bool,
    pub offer: Option<Offer>,
    #[cfg_attr(feature = "typescript", tsify(type = "Layer[]"))]
    pub layers: Vec<&'static str>,
    /// The layers that make a difference to the picture, given its method and any step of the lesson.
    #[cfg_attr(feature = "typescript", tsify(type = "Layer[]"))]
    pub applicable_layers: Vec<&'static str>,
    /// The bounds that are drawn for comparison.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    pub overlays: Vec<Named<Overlay>>,
    /// The scene's own comparison.
    pub compare: Vec<Named<Overlay>>,
    /// The author's caption; empty for none.
    pub caption: String,
    pub confidence: Option<f64>,
    pub step: Option<u8>,
    pub substep: usize,
    pub last_substep: usize,
    /// The lesson shows a scene of its own in place of this one.
    pub illustrated: bool,
    /// cx, cy and half width; none while the figure fits all.
    pub view: Option<[f64; 3]>,
    /// The view was fitted to the region, and has not been moved since.
    pub follows_region: bool,

    /// The figure waits for its worker. The facts below are then those of an earlier moment of the
    /// gesture, or missing.
    pub waiting: bool,
    /// What the inputs have in common; none if there are no ellipses, or they are enclosed.
    pub kind: Option<Kind>,
    /// Up to three ellipses and cuts that have no common point, if there is none.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    pub witnesses: Vec<usize>,
    pub corners: usize,
    pub region_area: f64,
    /// The bound by the scene's method.
    #[cfg_attr(not(feature = "page"), serde(skip))]
    pub bound: Option<BoundFacts>,
    /// How many arcs needed more points than m gave them for the tangent polygon to close, if that
    /// is the scene's method.
    pub repairs: usize,
    /// The area of the smallest possible bound.
    pub optimum_area: Option<f64>,
    /// The result in one sentence.
    pub summary: String,
    /// What is selected and the result, for a screen reader.
    pub description: String,

    pub paper: Named<Rgba>,
    pub ink: Named<Rgba>,
    pub accent: Named<Rgba>,
    /// Changes whenever the theme's colours do.
    pub theme_id: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub enum Kind {
    Empty,
    Point,
    Region,
}

/// How one method did on a region.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(missing_as_null))]
#[serde(rename_all = "camelCase")]
pub struct BoundFacts {
    /// cx, cy, rx, ry and angle; none if the method found no bound.
    pub ellipse: Option<[f64; 5]>,
    pub area: Option<f64>,
    /// That area over the smallest possible.
    pub ratio: Option<f64>,
    /// The area of the method's polygon, if it has a closed one.
    pub polygon_area: Option<f64>,
    /// The solver reached its limit before its goal. The ellipse still holds the region.
    pub stopped_early: bool,
}

impl Snapshot {
    pub(crate) fn new(state: &State, editor: &Editor) -> Self {
        let State {
            scene,
            analysis,
            theme,
            step,
            ..
        } = *state;
        let (document, region, summary) =
            (editor.document(), analysis.any_region(), summary(state));
        let polygon = analysis
            .bound(scene.method)
            .and_then(Bound::tangent_polygon);
        let divisions = polygon.iter().flat_map(|it| &it.divisions);
        Self {
            count: scene.ellipses.len(),
            cut_count: scene.cuts.len(),
            point_count: scene.points.len(),
            row_count: scene.row_count(),
            revision: document.changes().objects,
            scene_revision: document.changes().scene,
            scene_id: document.scene_id(),
            attempt: document.attempt().map(SceneEllipse::numbers),
            selected: editor.selected().map(|id| scene.row_of(id)),
            can_delete: editor.selected().is_some_and(|id| !scene.is_locked(id)),
            hovered: editor.hovered().map(|id| scene.row_of(id)),
            busy: editor.is_busy(),
            can_undo: editor.can(Direction::Undo),
            can_redo: editor.can(Direction::Redo),
            read_only: editor.is_read_only(),
            method: Named(scene.method),
            shown_method: Named(state.shown_method()),
            uses_m: match step {
                Some(step) => step.topic.uses_m(),
                None => (state.overlays.iter().chain([&scene.method.into()])).any(|it| it.uses_m()),
            },
            m: scene.m,
            outliers: scene.allowed_outliers(),
            most_outliers: match scene.enclose || state.inputs.count() > MAX_RELAXED_INPUTS {
                true => 0,
                false => scene.ellipses.len().saturating_sub(1),
            },
            enclose: scene.enclose,
            offer: Offer::new(state),
            layers: scene.layers.iter().map(Layer::name).collect(),
            applicable_layers: applicable_layers(state).iter().map(Layer::name).collect(),
            overlays: state.overlays.iter().copied().map(Named).collect(),
            compare: scene.compare.iter().copied().map(Named).collect(),
            caption: scene.caption.clone(),
            confidence: scene.confidence,
            step: scene.step.map(Step::number),
            substep: step.map_or(0, |it| it.position),
            last_substep: step.map_or(0, |it| it.last_position),
            illustrated: state.is_illustrated(),
            view: scene.view.map(|view| [view.cx, view.cy, view.extent]),
            follows_region: editor.follows_region(),
            waiting: state.waiting,
            kind: match analysis.found() {
                Found::Nothing | Found::Enclosure(_) => None,
                Found::Intersection(Intersection::Empty { .. }, _) => Some(Kind::Empty),
                Found::Intersection(Intersection::Point(_), _) => Some(Kind::Point),
                Found::Intersection(..) | Found::Relaxed(_) => Some(Kind::Region),
            },
            witnesses: state.witness_rows(),
            corners: region.map_or(0, |region| region.corners().count()),
            region_area: region.map_or(0.0, |region| region.area()),
            bound: BoundFacts::new(analysis, scene.method),
            repairs: divisions.filter(|it| it.repaired.is_some()).count(),
            optimum_area: analysis.area(Method::Optimal),
            description: description(state, &summary),
            summary,
            paper: Named(theme.paper),
            ink: Named(theme.ink),
            accent: Named(theme.accent),
            theme_id: theme.id(),
        }
    }
}

impl BoundFacts {
    fn new(analysis: &Analysis, method: Method) -> Option<Self> {
        if let Outcome::Empty { .. } | Outcome::Point(_) = analysis.outcome(method)? {
            return None;
        }
        let bound = analysis.bound(method);
        Some(Self {
            ellipse: bound.map(|it| SceneEllipse::from(it.ellipse).numbers()),
            area: analysis.area(method),
            ratio: analysis.ratio(method),
            polygon_area: bound.and_then(|bound| match &bound.construction {
                Construction::TangentPolygon(it) if !it.vertices.is_empty() => Some(it.area),
                Construction::Ywcc16(polygon) => polygon.area,
                _ => None,
            }),
            stopped_early: bound.is_some_and(|bound| !bound.converged),
        })
    }
}
