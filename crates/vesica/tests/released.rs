//! A program written against version 0.1.0. If it stops compiling, other people's programs do too.
//!
//! It names every public item with its type. It matches the exhaustive enums without a wildcard and
//! builds the exhaustive structs from literals, so that a new variant or field fails here.
//! Add to this file at a release; do not change what it has.

use std::f64::consts::PI;
use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use vesica::{
    Arc, Bound, Certificate, Construction, Contact, DMat2, DVec2, Degeneracy, Division, Ellipse,
    Error, Intersection, MAX_ELLIPSES, MAX_LENGTH, MAX_M, MIN_RADIUS, Method, Options, Outcome,
    Region, Sample, TangentPolygon, Ywcc16, bound, crossings, enclose, intersect,
};

type Fallible<T> = Result<T, Error>;

/// Signatures, traits and fields. The compiler checks these; nothing needs to run.
const _: fn() = || {
    let _: fn(&[Ellipse]) -> Fallible<Intersection> = intersect;
    let _: fn(&[Ellipse], &Options) -> Fallible<Outcome> = bound;
    let _: fn(&[DVec2]) -> Option<Ellipse> = enclose;

    let _: fn(DVec2, DVec2, f64) -> Fallible<Ellipse> = Ellipse::new;
    let _: fn(f64, f64, f64, f64, f64) -> Fallible<Ellipse> = Ellipse::from_degrees;
    let _: [fn(DMat2, DVec2) -> Fallible<Ellipse>; 2] = [Ellipse::from_image, Ellipse::from_norm];
    let _: fn(DMat2, DVec2, f64) -> Fallible<Ellipse> = Ellipse::from_quadratic;
    let _: fn(DVec2, DMat2, f64) -> Fallible<Ellipse> = Ellipse::from_covariance;
    let _: fn(&Ellipse) -> (DMat2, DVec2) = Ellipse::to_image;
    let _: fn(&Ellipse) -> (DMat2, DVec2) = Ellipse::to_norm;
    let _: fn(&Ellipse) -> (DMat2, DVec2, f64) = Ellipse::to_quadratic;
    let _: fn(&Ellipse, f64) -> Fallible<(DVec2, DMat2)> = Ellipse::to_covariance;
    let _: [fn(&Ellipse) -> DVec2; 3] = [Ellipse::center, Ellipse::radii, Ellipse::axis];
    let _: [fn(&Ellipse) -> f64; 3] = [Ellipse::angle, Ellipse::degrees, Ellipse::area];
    let _: fn(&Ellipse) -> DMat2 = Ellipse::matrix;
    let _: [fn(&Ellipse, DVec2) -> DVec2; 2] = [Ellipse::from_disc, Ellipse::to_disc];
    let _: [fn(&Ellipse, f64) -> DVec2; 2] = [Ellipse::point_at, Ellipse::tangent_at];
    let _: fn(&Ellipse, DVec2) -> f64 = Ellipse::gauge;
    let _: fn(&Ellipse, DVec2) -> bool = Ellipse::contains;
    let _: fn(&Ellipse) -> [DVec2; 2] = Ellipse::bounding_box;

    let _: fn(&Arc) -> usize = Arc::index;
    let _: fn(&Arc) -> &Ellipse = Arc::ellipse;
    let _: [fn(&Arc) -> f64; 2] = [Arc::start, Arc::sweep];
    let _: [fn(&Arc, f64) -> DVec2; 3] = [Arc::point_at, Arc::tangent_at, Arc::on_disc];

    let _: fn(&Intersection, &Options) -> Fallible<Outcome> = Intersection::bound;
    let _: fn(&Region, &Options) -> Fallible<Outcome> = Region::bound;
    let _: fn(&Region, usize, Ellipse) -> Fallible<Intersection> = Region::clip;
    let _: fn(&Region) -> &[Ellipse] = Region::ellipses;
    let _: fn(&Region) -> &[Arc] = Region::arcs;
    let _: fn(&Region) -> Option<&Ellipse> = Region::as_ellipse;
    let _: fn(&Region) -> f64 = Region::area;
    let _: fn(&Region, DVec2) -> bool = Region::contains;
    let _: fn(&Region) -> [DVec2; 2] = Region::bounding_box;
    let _: fn(&Region, &Ellipse) -> f64 = Region::reach;

    // The iterators that are `'static` do not borrow their arguments.
    fn owned<T>(_: impl ExactSizeIterator<Item = T> + Clone + Send + Sync + 'static) {}
    fn borrowed<T>(_: impl ExactSizeIterator<Item = T> + Clone + Send + Sync) {}
    fn lazy<T>(_: Fallible<impl Iterator<Item = T> + Send + Sync>) {}
    let _ = |a: &Ellipse, b: &Ellipse| owned::<DVec2>(crossings(a, b));
    let _ = |division: &Division| owned::<f64>(division.fractions());
    let _ = |region: &Region| borrowed::<DVec2>(region.corners());
    let _ = |region: &Region, m: u32| lazy::<Bound>(region.refinements(m));

    // The vectors are glam's, at the version that the crate was released with.
    let _ = |vector: glam::DVec2, matrix: glam::DMat2| -> (DVec2, DMat2) { (vector, matrix) };

    fn data<T: Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn copy<T: Copy>() {}
    fn default<T: Default>() {}
    fn exact<T: Eq>() {}
    fn keyword<T: Hash + Display + FromStr<Err = Error> + Into<Options>>() {}
    fn error<T: std::error::Error + 'static>() {}
    data::<(Ellipse, Arc, Region, Intersection, Method, Options, Error)>();
    data::<(Outcome, Bound, Construction, Certificate, Contact)>();
    data::<(TangentPolygon, Division, Degeneracy, Ywcc16, Sample)>();
    copy::<(Ellipse, Arc, Method, Options)>();
    copy::<(Contact, Division, Degeneracy, Sample)>();
    default::<(Method, Options, TangentPolygon)>();
    exact::<(Method, Degeneracy)>();
    keyword::<Method>();
    error::<Error>();

    let _ = |point: DVec2, weight: f64| Contact { point, weight };
    let _ = |method: Method, m: u32, tolerance: Option<f64>| Options {
        method,
        m,
        tolerance,
    };
    let _ = |it: Bound| -> (Ellipse, bool, Construction) {
        (it.ellipse, it.converged, it.construction)
    };
    let _ = |it: Certificate| -> (f64, Vec<Contact>) { (it.lower_bound, it.contacts) };
    let _ = |it: TangentPolygon| -> (Vec<Division>, Vec<DVec2>, f64, Vec<Contact>, u32) {
        (it.divisions, it.vertices, it.area, it.contacts, it.rounds)
    };
    let _ = |it: Division| -> (Arc, u32, u32, Option<Degeneracy>) {
        (it.arc, it.m, it.steps, it.repaired)
    };
    let _ =
        |it: Ywcc16| -> (Vec<Sample>, Vec<DVec2>, Option<f64>) { (it.kept, it.vertices, it.area) };
    let _ = |it: Sample| -> (usize, u32, DVec2, DVec2) { (it.ellipse, it.k, it.point, it.tangent) };

    let _: fn(Region) -> Intersection = Intersection::Region;
    let _: fn(DVec2) -> Intersection = Intersection::Point;
    let _ = |witnesses: Vec<usize>| Intersection::Empty { witnesses };
    let _ = |it: Intersection| match it {
        Intersection::Region(_) | Intersection::Point(_) | Intersection::Empty { .. } => (),
    };

    let _: fn(Bound) -> Outcome = Outcome::Bounded;
    let _: fn(Ywcc16) -> Outcome = Outcome::Unbounded;
    let _: fn(DVec2) -> Outcome = Outcome::Point;
    let _ = |witnesses: Vec<usize>| Outcome::Empty { witnesses };
    let _ = |it: Outcome| match it {
        Outcome::Bounded(_) | Outcome::Unbounded(_) => (),
        Outcome::Point(_) | Outcome::Empty { .. } => (),
    };

    let _ = |it: Degeneracy| match it {
        Degeneracy::Parallel | Degeneracy::WrongSide => (),
    };

    let _: fn(Certificate) -> Construction = Construction::Optimal;
    let _: fn(TangentPolygon) -> Construction = Construction::TangentPolygon;
    let _: fn(Ywcc16) -> Construction = Construction::Ywcc16;
    let _ = |weights: Vec<(usize, f64)>| Construction::SProcedure { weights };
    let _ = |inscribed: Ellipse| Construction::Expanded { inscribed };

    let _: Error = Error::NoEllipses;
    let _: fn(usize) -> Error = Error::TooManyEllipses;
    let _: fn(String) -> Error = Error::UnknownMethod;
    let _ = |field: &'static str, expected: &'static str| Error::Matrix { field, expected };
    let _ = |field: &'static str, value: f64, expected: &'static str| Error::Value {
        field,
        value,
        expected,
    };
};

/// The same for half-planes, maps, sums and covariance intersection.
const _: fn() = || {
    use vesica::{
        CovarianceIntersection, Edge, HalfPlane, Input, Side, bound_inputs,
        covariance_intersection, intersect_inputs,
    };

    let _: fn(&[Input]) -> Fallible<Intersection> = intersect_inputs;
    let _: fn(&[Input], &Options) -> Fallible<Outcome> = bound_inputs;
    let _: fn(&[Ellipse]) -> Fallible<CovarianceIntersection> = covariance_intersection;
    let _ = |it: CovarianceIntersection| -> (Ellipse, Vec<f64>) { (it.ellipse, it.weights) };

    let _: fn(&Ellipse, DMat2, DVec2) -> Fallible<Ellipse> = Ellipse::transform;
    let _: fn(&Ellipse, &Ellipse) -> Fallible<Ellipse> = Ellipse::sum;
    let _: fn(&Region, usize, Input) -> Fallible<Intersection> = Region::clip_input;
    let _: fn(&Region) -> (Ellipse, Certificate) = Region::smallest_ellipse;
    let _: fn(&Bound) -> Option<&Certificate> = Bound::certificate;
    let _: fn(&Bound) -> Option<&TangentPolygon> = Bound::tangent_polygon;

    let _: fn(DVec2, f64) -> Fallible<HalfPlane> = HalfPlane::new;
    let _: fn(DVec2, DVec2) -> Fallible<HalfPlane> = HalfPlane::through;
    let _: fn(DVec2, DVec2, f64) -> Fallible<[HalfPlane; 2]> = HalfPlane::strip;
    let _: fn(DVec2, f64, f64) -> Fallible<[HalfPlane; 2]> = HalfPlane::wedge;
    let _: fn(&[DVec2]) -> Fallible<Vec<HalfPlane>> = HalfPlane::polygon;
    let _: fn(&HalfPlane) -> DVec2 = HalfPlane::normal;
    let _: fn(&HalfPlane) -> f64 = HalfPlane::offset;
    let _: fn(&HalfPlane, DVec2) -> f64 = HalfPlane::distance;
    let _: fn(&HalfPlane, DVec2) -> bool = HalfPlane::contains;

    let _: [fn(Ellipse) -> Input; 2] = [Input::Ellipse, Input::from];
    let _: [fn(HalfPlane) -> Input; 2] = [Input::HalfPlane, Input::from];
    let _: fn(&Input, DVec2) -> bool = Input::contains;
    let _ = |it: Input| match it {
        Input::Ellipse(_) | Input::HalfPlane(_) => (),
    };

    let _: fn(Arc) -> Side = Side::Arc;
    let _: fn(Edge) -> Side = Side::Edge;
    let _: fn(&Side) -> usize = Side::index;
    let _: fn(&Side, f64) -> DVec2 = Side::point_at;
    let _ = |it: Side| match it {
        Side::Arc(_) | Side::Edge(_) => (),
    };
    let _: fn(&Edge) -> usize = Edge::index;
    let _: fn(&Edge) -> &HalfPlane = Edge::half_plane;
    let _: fn(&Edge) -> [DVec2; 2] = Edge::ends;

    fn owned<T>(_: impl Iterator<Item = T> + Send + Sync + 'static) {}
    fn borrowed<T>(_: impl ExactSizeIterator<Item = T> + Clone + Send + Sync) {}
    let _ = |a: &Input, b: &Input| owned::<DVec2>(a.crossings(b));
    let _ = |region: &Region| borrowed::<Side>(region.sides());

    fn data<T: Clone + Debug + PartialEq + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe>() {}
    fn copy<T: Copy>() {}
    data::<(HalfPlane, Input, Side, Edge, CovarianceIntersection)>();
    copy::<(HalfPlane, Input, Side, Edge)>();

    let _: [Error; 2] = [Error::OnlyHalfPlanes, Error::FlatPolygon];
    let _: fn(usize) -> Error = Error::TooManyInputs;
    let _: fn(DVec2) -> Error = Error::Normal;
    let _ = |index: usize, problem: &'static str| Error::Vertex { index, problem };
};

#[test]
fn the_constants_and_defaults_keep_their_values() {
    const LIMITS: (f64, f64, usize, u32) = (MIN_RADIUS, MAX_LENGTH, MAX_ELLIPSES, MAX_M);
    const UNIT: Ellipse = Ellipse::UNIT;
    const DEFAULT: Options = Options {
        method: Method::Optimal,
        m: 16,
        tolerance: None,
    };
    assert_eq!(LIMITS, (1e-50, 1e50, 100_000, 4096));
    assert_eq!((UNIT.center(), UNIT.area()), (DVec2::ZERO, PI));
    assert_eq!(Options::default(), DEFAULT);
    assert_eq!(Options::from(Method::default()), DEFAULT);
}

#[test]
fn the_methods_keep_their_names_and_order() {
    const ALL: [Method; 5] = Method::ALL;
    const FIRST: &str = ALL[0].name();
    assert_eq!(FIRST, "optimal");
    for (position, method) in ALL.into_iter().enumerate() {
        let expected = match method {
            Method::Optimal => (0, "optimal"),
            Method::TangentPolygon => (1, "tangent-polygon"),
            Method::SProcedure => (2, "s-procedure"),
            Method::Expanded => (3, "expanded"),
            Method::Ywcc16 => (4, "ywcc16"),
        };
        assert_eq!((position, method.name()), expected);
        assert_eq!(method as usize, position);
        assert_eq!(method.to_string().parse(), Ok(method));
    }
}

#[test]
fn the_first_example_still_runs() -> Fallible<()> {
    let discs = [
        Ellipse::from_degrees(-0.5, 0.0, 1.0, 1.0, 0.0)?,
        Ellipse::from_degrees(0.5, 0.0, 1.0, 1.0, 0.0)?,
    ];
    let Outcome::Bounded(best) = bound(&discs, &Options::default())? else {
        panic!("these discs overlap");
    };
    let Construction::Optimal(proof) = best.construction else {
        panic!("the default method is the optimal one");
    };
    assert!((best.ellipse.area() - 1.360_349_523).abs() < 1e-9);
    assert!(best.ellipse.area() <= proof.lower_bound * (1.0 + 1e-9));
    Ok(())
}
