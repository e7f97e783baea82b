//! What every region and every bound must satisfy, checked by plain sampling.

use std::f64::consts::{PI, TAU};

use vesica::{
    Bound, Construction, Contact, DMat2, DVec2, Ellipse, Input, Intersection, Method, Options,
    Outcome, Region, Side, TangentPolygon, intersect, intersect_inputs,
};

#[track_caller]
pub fn assert_near(got: f64, want: f64, tolerance: f64) {
    assert!(
        (got / want - 1.0).abs() <= tolerance,
        "got {got}, want {want} to {tolerance:e}"
    );
}

/// The region of ellipses that must have one, checked.
#[track_caller]
pub fn region(ellipses: &[Ellipse]) -> Region {
    let Ok(Intersection::Region(region)) = intersect(ellipses) else {
        panic!("no region")
    };
    assert_valid_region(&region);
    region
}

/// The checked region, if there is one and doubles resolve its width to three digits.
pub fn maybe_region(ellipses: &[Ellipse]) -> Option<Region> {
    let Intersection::Region(region) = intersect(ellipses).unwrap() else {
        return None;
    };
    (slack(&region) < 1e-3)
        .then_some(region)
        .inspect(assert_valid_region)
}

/// The region of ellipses and half-planes that must have one, checked.
#[track_caller]
pub fn mixed_region(inputs: &[Input]) -> Region {
    let result = intersect_inputs(inputs);
    let Ok(Intersection::Region(region)) = result else {
        panic!("no region: {result:?}")
    };
    assert_valid_mixed_region(&region, inputs);
    region
}

/// As [`maybe_region`], for ellipses and half-planes.
pub fn maybe_mixed_region(inputs: &[Input]) -> Option<Region> {
    let Intersection::Region(region) = intersect_inputs(inputs).unwrap() else {
        return None;
    };
    (slack(&region) < 1e-3)
        .then_some(region)
        .inspect(|region| assert_valid_mixed_region(region, inputs))
}

/// A bound that must exist, checked.
#[track_caller]
pub fn bounded(region: &Region, options: impl Into<Options>) -> Bound {
    maybe_bounded(region, options).expect("a bound")
}

pub fn maybe_bounded(region: &Region, options: impl Into<Options>) -> Option<Bound> {
    let options = options.into();
    match region.bound(&options).unwrap() {
        Outcome::Bounded(bound) => {
            assert_valid_bound(region, &bound);
            Some(bound)
        }
        Outcome::Unbounded(_) if options.method == Method::Ywcc16 => None,
        other => panic!("{other:?} from {options:?}"),
    }
}

pub fn with_m(method: Method, m: u32) -> Options {
    Options { m, ..method.into() }
}

pub fn polygon_of(bound: &Bound) -> &TangentPolygon {
    bound.tangent_polygon().expect("a tangent polygon")
}

/// The distance that doubles resolve in this scene.
pub fn resolution(ellipses: &[Ellipse]) -> f64 {
    let extent = |ellipse: &Ellipse| ellipse.center().length() + ellipse.radii().max_element();
    64.0 * f64::EPSILON * ellipses.iter().map(extent).fold(0.0, f64::max)
}

/// The [`resolution`] as a share of the region's width.
pub fn slack(region: &Region) -> f64 {
    let [low, high] = region.bounding_box();
    resolution(region.ellipses()) * low.distance(high) / region.area()
}

pub fn boundary(region: &Region) -> impl Iterator<Item = DVec2> {
    region
        .sides()
        .flat_map(|side| (0..=32).map(move |step| side.point_at(f64::from(step) / 32.0)))
}

/// The direction of a side at a fraction of its length.
fn heading(side: &Side, fraction: f64) -> DVec2 {
    match side {
        Side::Arc(arc) => arc.tangent_at(fraction),
        Side::Edge(edge) => edge.half_plane().normal().perp(),
    }
}

#[track_caller]
pub fn assert_input_holds(input: &Input, point: DVec2, resolution: f64) {
    match input {
        Input::Ellipse(ellipse) => assert_holds(ellipse, point, resolution),
        Input::HalfPlane(it) => assert!(
            it.distance(point) <= resolution,
            "{point} is outside {it:?}"
        ),
    }
}

#[track_caller]
pub fn assert_holds(ellipse: &Ellipse, point: DVec2, resolution: f64) {
    let excess = ellipse.gauge(point) - 1.0;
    assert!(
        excess <= resolution / ellipse.radii().min_element(),
        "{point} is outside {ellipse:?} by {excess:e}"
    );
}

pub fn assert_valid_region(region: &Region) {
    let inputs: Vec<Input> = region.ellipses().iter().map(|&it| it.into()).collect();
    assert_valid_mixed_region(region, &inputs);
}

/// A closed, counter-clockwise chain of sides that lies in every input is their intersection.
pub fn assert_valid_mixed_region(region: &Region, inputs: &[Input]) {
    let resolution = resolution(region.ellipses());
    // Errors are small in proportion to the region, so on a sliver they are larger along than across.
    let ([low, high], slack) = (region.bounding_box(), slack(region));
    let along = slack * low.distance(high);
    let middle = boundary(region).sum::<DVec2>() / boundary(region).count() as f64;
    let (sides, corners): (Vec<_>, Vec<_>) = (region.sides().collect(), region.corners().collect());
    assert!(region.area() > 0.0 && region.area().is_finite());
    assert_eq!(
        corners.len(),
        if sides.len() == 1 { 0 } else { sides.len() }
    );

    let (mut turning, mut arcs) = (0.0, region.arcs().iter());
    for (k, side) in sides.iter().enumerate() {
        let start = match side {
            Side::Arc(arc) => {
                assert_eq!(arcs.next(), Some(arc));
                assert_eq!(Input::from(*arc.ellipse()), inputs[arc.index()]);
                assert!(
                    arc.sweep() > 0.0 && arc.sweep() <= TAU && (0.0..TAU).contains(&arc.start())
                );
                arc.ellipse().point_at(arc.start())
            }
            Side::Edge(edge) => {
                assert_eq!(Input::from(*edge.half_plane()), inputs[edge.index()]);
                let off_line = edge.ends().map(|end| edge.half_plane().distance(end).abs());
                assert!(
                    off_line.iter().all(|&it| it <= resolution),
                    "edge {k} is off its line"
                );
                edge.ends()[0]
            }
        };
        let next = &sides[(k + 1) % sides.len()];
        assert!(
            side.point_at(1.0).distance(next.point_at(0.0)) <= along,
            "a gap after side {k}"
        );
        if let Some(corner) = corners.get(k) {
            assert!(
                corner.distance(start) <= along,
                "corner {k} is off its side"
            );
        }
        let headings = [0.0, 0.25, 0.5, 0.75, 1.0].map(|fraction| heading(side, fraction));
        turning += headings
            .windows(2)
            .map(|pair| pair[0].perp_dot(pair[1]).atan2(pair[0].dot(pair[1])))
            .sum::<f64>();
        turning += headings[4]
            .perp_dot(heading(next, 0.0))
            .atan2(headings[4].dot(heading(next, 0.0)));
    }
    assert_eq!(arcs.next(), None);
    assert_near(turning, TAU, 1e-6);
    for point in boundary(region) {
        assert!(point.cmpge(low - resolution).all() && point.cmple(high + resolution).all());
        for input in inputs {
            assert_input_holds(input, point.lerp(middle, slack.min(1.0)), resolution);
        }
    }
}

fn assert_valid_bound(region: &Region, bound: &Bound) {
    let resolution = resolution(&[region.ellipses(), &[bound.ellipse]].concat());
    assert!(bound.ellipse.center().is_finite() && bound.ellipse.area().is_normal());
    boundary(region).for_each(|point| assert_holds(&bound.ellipse, point, resolution));

    let polygon: &[DVec2] = match &bound.construction {
        Construction::TangentPolygon(polygon) => &polygon.vertices,
        Construction::Ywcc16(polygon) => &polygon.vertices,
        _ => &[],
    };
    for (k, &vertex) in polygon.iter().enumerate() {
        assert_holds(&bound.ellipse, vertex, resolution);
        let side = polygon[(k + 1) % polygon.len()] - vertex;
        for offset in boundary(region)
            .map(|point| point - vertex)
            .step_by(polygon.len().div_ceil(64))
        {
            assert!(
                side.perp_dot(offset) >= -resolution * (side.length() + offset.length()),
                "side {k} cuts the region"
            );
        }
    }
}

/// The area of the least ellipse around a triangle, over the triangle's.
pub fn steiner_ratio() -> f64 {
    4.0 * PI / 27f64.sqrt()
}

/// `2π √det Σ`, from contacts and weights alone.
pub fn proven_area(contacts: &[Contact]) -> f64 {
    assert!(contacts.iter().all(|contact| contact.weight > 0.0));
    assert_near(
        contacts.iter().map(|contact| contact.weight).sum(),
        1.0,
        1e-14,
    );
    let mean: DVec2 = contacts
        .iter()
        .map(|contact| contact.point * contact.weight)
        .sum();
    let spread = |contact: &Contact| {
        let offset = contact.point - mean;
        DMat2::from_cols(offset * offset.x, offset * offset.y) * contact.weight
    };
    TAU * contacts
        .iter()
        .map(spread)
        .sum::<DMat2>()
        .determinant()
        .sqrt()
}
