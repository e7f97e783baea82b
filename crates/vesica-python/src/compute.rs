//! Intersections, bounds and fusion. Other Python threads run while these compute.

use std::time::{Duration, Instant};

use pyo3::{prelude::*, types::PyBytes};
use vesica::{
    Construction, DVec2, Error, Intersection, Options, Outcome, Relaxation, RelaxedIntersection,
    Side,
};
use vesica_figure::AnyRegion;
use vesica_scene::Scene;

use crate::{
    error::{BadValue, Result},
    inputs::Packed,
    results::{self, Fields},
    shapes::{Numbers, numbers},
};

/// How long a batch runs before Python may handle a signal, such as Ctrl+C.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(100);

/// The method's name, m, the tolerance and the number of outliers.
#[derive(FromPyObject)]
pub struct Settings(String, f64, Option<f64>, f64);

impl Settings {
    fn options(&self) -> Result<Options> {
        let Self(method, m, tolerance, _) = self;
        Ok(Options {
            method: method.parse()?,
            m: Scene::checked_m(*m)?,
            tolerance: *tolerance,
        })
    }
}

/// The crate checks that it is less than the number of ellipses.
fn checked_outliers(value: f64) -> Result<usize> {
    if value >= 0.0 && value.fract() == 0.0 && value < vesica::MAX_ELLIPSES as f64 {
        return Ok(value as usize);
    }
    let expected = "a whole number from 0 to one less than the number of ellipses";
    Err(Error::Value {
        field: "outliers",
        value,
        expected,
    }
    .into())
}

#[pyfunction]
pub fn intersect(py: Python, inputs: Packed, outliers: f64) -> PyResult<Fields> {
    let outliers = checked_outliers(outliers)?;
    let solve =
        || -> Result<_> { Ok(Relaxation::new(&inputs.inputs("ellipses")?).intersect(outliers)?) };
    results::relaxed_intersection(py, &py.detach(solve)?, outliers > 0)
}

/// The count and the suspects, if any number of outliers leaves a point.
#[pyfunction]
pub fn fewest_outliers(py: Python, inputs: Packed) -> Result<Option<(usize, Vec<usize>)>> {
    let inputs = inputs.inputs("ellipses")?;
    let fewest = py.detach(|| Relaxation::new(&inputs).fewest_outliers())?;
    Ok(fewest.map(|it| (it.count, it.suspects)))
}

/// `points` is the memory of their x and y.
#[pyfunction]
pub fn enclose<'py>(py: Python<'py>, points: &[u8], ellipses: Packed) -> PyResult<Fields<'py>> {
    let point = |xy: &[[u8; 8]; 2]| DVec2::from(xy.map(f64::from_ne_bytes));
    let points = Vec::from_iter(points.as_chunks().0.as_chunks().0.iter().map(point));
    let whole = ellipses.ellipses("items", "no ellipse encloses a half-plane")?;
    let outcome = py
        .detach(|| vesica::enclose_all(&points, &whole))
        .map_err(BadValue::from)?;
    outcome_of_inputs(py, &outcome, &ellipses)
}

#[pyfunction]
pub fn bound(py: Python, inputs: Packed, settings: Settings) -> PyResult<Fields> {
    let (options, outliers) = (settings.options()?, checked_outliers(settings.3)?);
    let solve = || -> Result<_> {
        Ok(Relaxation::new(&inputs.inputs("ellipses")?).bound(outliers, &options)?)
    };
    outcome_of_inputs(py, &py.detach(solve)?, &inputs)
}

/// Like [`results::outcome`], but an ellipse that is an input has that input's numbers.
fn outcome_of_inputs<'py>(
    py: Python<'py>,
    outcome: &Outcome,
    inputs: &Packed,
) -> PyResult<Fields<'py>> {
    let fields = results::outcome(py, outcome)?;
    if let Outcome::Bounded(bound) = outcome {
        if let Some(given) = inputs.numbers_of(&bound.ellipse) {
            fields.set_item("ellipse", given)?;
        }
        if let Construction::Expanded { inscribed } = &bound.construction
            && let Some(given) = inputs.numbers_of(inscribed)
        {
            fields.set_item("inscribed", given)?;
        }
    }
    Ok(fields)
}

#[pyfunction]
pub fn bound_many(py: Python, scenes: Vec<Packed>, settings: Settings) -> PyResult<Vec<Fields>> {
    let (options, outliers) = (settings.options()?, checked_outliers(settings.3)?);
    let mut all = Vec::with_capacity(scenes.len());
    while all.len() < scenes.len() {
        let first = all.len();
        for outcome in py.detach(|| bound_for_a_while(&scenes, first, outliers, &options))? {
            all.push(outcome_of_inputs(py, &outcome, &scenes[all.len()])?);
        }
        py.check_signals()?;
    }
    Ok(all)
}

/// Bounds the scenes from `first` on, until they end or [`SIGNAL_INTERVAL`] has passed.
fn bound_for_a_while(
    scenes: &[Packed],
    first: usize,
    outliers: usize,
    options: &Options,
) -> Result<Vec<Outcome>> {
    let start = Instant::now();
    let mut outcomes = Vec::new();
    for (index, scene) in scenes.iter().enumerate().skip(first) {
        let name = format!("scenes[{index}]");
        let found = Relaxation::new(&scene.inputs(&name)?).bound(outliers, options);
        outcomes.push(found.map_err(|error| match error {
            Error::Value { .. } | Error::MethodWithOutliers(_) => BadValue::from(error),
            _ => BadValue::at(&name, error),
        })?);
        if start.elapsed() > SIGNAL_INTERVAL {
            break;
        }
    }
    Ok(outcomes)
}

/// The fused ellipse and the weights.
#[pyfunction]
pub fn covariance_intersection(py: Python, inputs: Packed) -> Result<(Numbers, Bound<PyBytes>)> {
    let refusal = "a half-plane has no covariance to fuse; bound takes half-planes";
    let ellipses = inputs.ellipses("ellipses", refusal)?;
    let fused = py.detach(|| vesica::covariance_intersection(&ellipses))?;
    Ok((
        inputs
            .numbers_of(&fused.ellipse)
            .unwrap_or(numbers(fused.ellipse)),
        results::doubles(py, fused.weights),
    ))
}

/// Points along each loop of the region's boundary, close enough to draw it as a polygon, and then the
/// isolated points.
#[pyfunction]
pub fn region_outline(
    py: Python,
    inputs: Packed,
    outliers: usize,
) -> Result<(Vec<Bound<PyBytes>>, Bound<PyBytes>)> {
    /// For an arc of a few degrees, which may be all that is in view.
    const FEWEST_STEPS: u32 = 16;

    let sample = |side: Side| {
        let steps = match side {
            Side::Arc(arc) => (arc.sweep().to_degrees() as u32).max(FEWEST_STEPS),
            Side::Edge(_) => 1,
        };
        (0..steps).map(move |step| side.point_at(f64::from(step) / f64::from(steps)))
    };
    let inputs = inputs.inputs("ellipses")?;
    let found = py.detach(|| Relaxation::new(&inputs).intersect(outliers))?;
    let region: &dyn AnyRegion = match &found {
        RelaxedIntersection::Plain(Intersection::Region(region)) => region,
        RelaxedIntersection::Relaxed(region) => region,
        RelaxedIntersection::Plain(_) => return Ok((Vec::new(), results::points(py, []))),
    };
    let mut loops = Vec::new();
    region.for_each_loop(&mut |sides| loops.push(results::points(py, sides.flat_map(sample))));
    Ok((
        loops,
        results::points(py, region.isolated_points().iter().copied()),
    ))
}
