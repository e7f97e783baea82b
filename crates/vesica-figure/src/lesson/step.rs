//! A step of the lesson applied to a scene: its substeps, and the example that it follows.

use vesica::{Arc, Bound, Certificate, DVec2, Division, Ellipse, Method, Region, Side};
use vesica_scene::{ObjectId, SceneEllipse, View};

use super::{
    disc_map::{self, DiscMap},
    shrinking::shrinking,
    substep::{HAS_TEXT, Substep},
    topic::{Term, Topic},
};
use crate::{
    geometry::{least, polar_angle},
    inputs::Inputs,
    solver::{Analysis, crossings::Crossing},
    words::Words,
};

/// The angle of `u` on the disc until the reader turns it, in degrees.
const FIRST_ANGLE: f64 = 50.0;
/// The angle of the line that the spread is measured along, until the reader turns it, in degrees.
const FIRST_LINE_ANGLE: f64 = 110.0;
/// A vertex this near to a contact, as a share of the bound's shorter radius, is that contact.
const CONTACT_TOLERANCE: f64 = 1e-6;

#[derive(Clone, Copy)]
pub(crate) struct LessonStep<'a> {
    pub topic: Topic,
    pub substep: Substep,
    /// The substep's position in its step, and that of the step's last one.
    pub position: usize,
    pub last_position: usize,
    /// The lesson's full text stands beside the picture.
    pub has_text: bool,
    pub inputs: &'a Inputs,
    pub analysis: &'a Analysis,
    /// The student's own ellipse, once they have changed it.
    pub edited_attempt: Option<&'a SceneEllipse>,
    pub highlighted: Option<Term>,
    pub(super) progress: f64,
    /// The view that the transition starts from.
    pub origin: Option<View>,
    pub chosen_example: Option<usize>,
    pub(super) value: Option<f64>,
}

impl<'a> LessonStep<'a> {
    /// The substep's idea in one line, if the scene has a region to show it on.
    pub fn caption<'w>(&self, words: &'w Words) -> Option<&'w str> {
        use Substep::{Corners, NoRepair, Owner, Polygon, Round, Touch};
        let (region, has_cuts) = (self.analysis.region()?, !self.inputs.half_planes.is_empty());
        let is_general = matches!(
            self.topic,
            Topic::Problem | Topic::Crossings | Topic::Arcs | Topic::Attempt
        );
        Some(match self.substep {
            _ if region.as_ellipse().is_some() && !is_general => words.get("lesson.one-ellipse"),
            Touch | Polygon | NoRepair | Round if region.arcs().is_empty() => {
                words.get("lesson.no-arcs")
            }
            Owner if region.arcs().len() < region.sides().len() => {
                words.get("lesson.owner-with-edges")
            }
            Substep::Region if has_cuts => "The sensor is where all the shapes overlap.",
            Corners if has_cuts => words.get("lesson.corners-with-cuts"),
            _ => self.substep.caption(words),
        })
    }

    /// How far the transition into the substep has come, from 0 to 1. Only the page plays transitions.
    pub fn progress(&self) -> f64 {
        if HAS_TEXT { self.progress } else { 1.0 }
    }

    /// Whether a small region gets a magnified inset. The first substep has no region yet, some have an
    /// inset of their own, and a transition may be about to zoom in.
    pub fn may_magnify(&self) -> bool {
        let is_still = self.progress() == 1.0 || self.topic == Topic::Crossings;
        is_still && self.substep != Substep::Mast && !self.substep.has_inset()
    }

    /// The position of the substep's own control: see [`Command::SetValue`](crate::Command::SetValue).
    pub fn value(&self) -> f64 {
        self.value.unwrap_or(match self.substep {
            Substep::Predict => -1.0,
            Substep::Stretch => FIRST_ANGLE.to_radians(),
            Substep::Search => 1.0,
            Substep::Spread | Substep::Invariance => FIRST_LINE_ANGLE.to_radians(),
            _ => 0.0,
        })
    }

    /// The round of refinement on screen, if the substep is one.
    pub fn round(&self) -> Option<&'a Bound> {
        (self.substep == Substep::Round).then(|| self.analysis.rounds().get(self.position))?
    }

    pub fn optimum(&self) -> Option<(&'a Ellipse, &'a Certificate)> {
        let bound = self.analysis.bound(Method::Optimal)?;
        Some((&bound.ellipse, bound.certificate()?))
    }

    /// The ellipse that the substep's control shrinks, if it has one.
    pub fn shrinking(&self) -> Option<Ellipse> {
        self.shrinking_at(self.value())
    }

    /// That ellipse at `t`, from a loose circle at 0 to the bound at 1.
    pub fn shrinking_at(&self, t: f64) -> Option<Ellipse> {
        let shrinks = HAS_TEXT && matches!(self.substep, Substep::Vertices | Substep::Shrink);
        let (bound, polygon) = self.analysis.tangent_polygon().filter(|_| shrinks)?;
        shrinking(&polygon.vertices, &bound.ellipse, t.clamp(0.0, 1.0))
    }

    /// Two ellipses of equal area around the polygon, and the one whose unknowns are their average.
    pub fn pair_and_average(&self) -> Option<[Ellipse; 3]> {
        let (bound, polygon) = self.analysis.tangent_polygon()?;
        disc_map::pair_and_average(&polygon.vertices, &bound.ellipse)
    }

    /// The ellipse that the substep takes to the unit disc in its inset, and the map that does so.
    pub fn mapped_ellipse(&self) -> Option<(Ellipse, DiscMap)> {
        let around_contacts = |t: f64| {
            let (optimum, certificate) = self.optimum()?;
            let points: Vec<_> = certificate.contacts.iter().map(|it| it.point).collect();
            disc_map::lopsided(&points, optimum, t.clamp(0.0, 1.0))
        };
        let ellipse = match self.substep {
            _ if !self.substep.has_large_inset() => None,
            Substep::Unknowns => self.pair_and_average().map(|[wide, ..]| wide),
            Substep::Invariance => around_contacts(0.0),
            _ => around_contacts(self.value()),
        }?;
        Some((ellipse, DiscMap::of(&ellipse)))
    }

    /// The position and the place of the vertex that step 8 calls v. Once the ellipse is least, that is
    /// the vertex nearest to touching it, of those that are not contacts.
    pub fn example_vertex(&self) -> Option<(usize, DVec2)> {
        let (bound, polygon) = self.analysis.tangent_polygon()?;
        let vertices = &polygon.vertices;
        let index = if self.substep == Substep::Least {
            let is_contact = |vertex: DVec2| {
                let tolerance = CONTACT_TOLERANCE * bound.ellipse.radii().min_element();
                (polygon.contacts.iter()).any(|it| it.point.distance(vertex) <= tolerance)
            };
            let others = vertices.iter().zip(0..).filter(|it| !is_contact(*it.0));
            least(others.map(|(&it, index)| (-bound.ellipse.gauge(it), index)))?.1
        } else {
            (self.chosen_example.unwrap_or(0)).checked_rem(vertices.len())?
        };
        Some((index, vertices[index]))
    }

    /// How the paper's method divides each arc.
    pub fn divisions(&self) -> &'a [Division] {
        (self.analysis.tangent_polygon()).map_or(&[], |(_, polygon)| &polygon.divisions)
    }

    pub fn crossings(&self) -> &'a [Crossing] {
        self.analysis.crossings(self.inputs)
    }

    /// The position of the example among the crossings. Unless one is chosen, it is a rejected one.
    pub fn example_crossing(&self) -> Option<usize> {
        let rejected = || self.crossings().iter().position(|it| it.rejecter.is_some());
        let index = self.chosen_example.or_else(rejected).unwrap_or(0);
        index.checked_rem(self.crossings().len())
    }

    /// The objects that a crossing lies outside of.
    pub fn rejecters(&self, crossing: &Crossing) -> Vec<ObjectId> {
        self.inputs.owners(&mut crossing.rejecters(self.inputs))
    }

    /// Whether the substep has anything to show of this side. Most are about arcs alone.
    pub fn can_be_example(&self, side: &Side) -> bool {
        matches!(side, Side::Arc(_)) || matches!(self.substep, Substep::Owner | Substep::Tangent)
    }

    /// The example, and its position among the region's sides. Unless one is chosen, it is the longest
    /// arc, or the first edge if there is no arc.
    pub fn example_side(&self, region: &Region) -> (usize, Side) {
        let chosen = self.chosen_example.map(|it| it % region.sides().len());
        let (mut example, mut best) = (None, f64::MIN);
        for (index, side) in region.sides().enumerate() {
            let score = match side {
                _ if chosen == Some(index) && self.can_be_example(&side) => f64::MAX,
                Side::Arc(arc) => arc.sweep(),
                Side::Edge(_) => 0.0,
            };
            if score > best {
                (example, best) = (Some((index, side)), score);
            }
        }
        example.expect("a region has a side")
    }

    pub fn example_arc(&self, region: &Region) -> Option<Arc> {
        match self.example_side(region) {
            (_, Side::Arc(arc)) => Some(arc),
            (_, Side::Edge(_)) => None,
        }
    }

    pub fn example_division(&self, region: &Region) -> Option<&'a Division> {
        let (index, Side::Arc(_)) = self.example_side(region) else {
            return None;
        };
        let arcs_before = region
            .sides()
            .take(index)
            .filter(|it| matches!(it, Side::Arc(_)));
        self.divisions().get(arcs_before.count())
    }

    /// The point and the unit direction of a tangent near the middle of the example side.
    pub fn example_tangent(&self, region: &Region) -> (DVec2, DVec2) {
        let (side, fraction) = (self.example_side(region).1, self.example_fraction(region));
        (side.point_at(fraction), direction_at(&side, fraction))
    }

    /// How far along the example side that tangent touches.
    pub fn example_fraction(&self, region: &Region) -> f64 {
        let steps = self.example_division(region).map_or(2, |it| it.steps);
        f64::from(steps / 2) / f64::from(steps)
    }

    /// The crossing or side within `radius` of `point` that could be this step's example.
    pub fn example_near(&self, point: DVec2, radius: f64) -> Option<usize> {
        if self.topic == Topic::Crossings {
            let distances = self.crossings().iter().map(|it| it.point.distance(point));
            let (distance, index) = least(distances.zip(0..))?;
            return (distance <= radius).then_some(index);
        }
        let region = self
            .analysis
            .region()
            .filter(|_| self.topic.has_example_arc())?;
        (region.sides())
            .position(|side| self.can_be_example(&side) && passes_near(&side, point, radius))
    }
}

/// The unit tangent a `fraction` of the way along a side, counter-clockwise round the region.
pub(crate) fn direction_at(side: &Side, fraction: f64) -> DVec2 {
    match side {
        Side::Arc(arc) => arc.tangent_at(fraction).normalize_or_zero(),
        Side::Edge(edge) => edge.half_plane().normal().perp(),
    }
}

/// The mean of the corners, and the position of the first one counter-clockwise from due east of it.
pub(crate) fn mean_and_first(region: &Region) -> (DVec2, usize) {
    let mean = region.corners().sum::<DVec2>() / region.corners().len().max(1) as f64;
    let angles = region.corners().map(|corner| polar_angle(corner - mean));
    (mean, least(angles.zip(0..)).map_or(0, |(_, index)| index))
}

/// Where the tangents at the two ends of an arc meet. Past half a turn, that is behind the centre.
pub(crate) fn meeting_point(arc: &Arc) -> DVec2 {
    (arc.ellipse()).from_disc(arc.on_disc(0.5) / (arc.sweep() / 2.0).cos())
}

/// The distance to an arc is measured along the ray from its ellipse's centre, which is near enough
/// for a pointer.
fn passes_near(side: &Side, point: DVec2, radius: f64) -> bool {
    match side {
        Side::Arc(arc) => {
            let at = arc.ellipse().to_disc(point).normalize_or(DVec2::X);
            arc.ellipse().from_disc(at).distance(point) <= radius
                && polar_angle(DVec2::from_angle(-arc.start()).rotate(at)) <= arc.sweep()
        }
        Side::Edge(edge) => {
            let [from, to] = edge.ends();
            edge.half_plane().distance(point).abs() <= radius
                && (point - from).dot(point - to) <= 0.0
        }
    }
}
