//! Intersections, bounds and fusion. Other Python threads run while these compute.

use std::time::{Duration, Instant};

use pyo3::{prelude::*, types::PyBytes};
use vesica::{Construction, Input, Intersection, Options, Outcome, Side};
use vesica_scene::Scene;

use crate::{
    error::{BadValue, Result},
    inputs::Packed,
    results::{self, Fields},
    shapes::{Numbers, numbers},
};

/// How long a batch runs before Python may handle a signal, such as Ctrl+C.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(100);

/// The method's name, m and the tolerance.
#[derive(FromPyObject)]
pub struct Settings(String, f64, Option<f64>);

impl Settings {
    fn options(&self) -> Result<Options> {
        let Self(method, m, tolerance) = self;
        Ok(Options {
            method: method.parse()?,
            m: Scene::checked_m(*m)?,
            tolerance: *tolerance,
        })
    }
}

#[pyfunction]
pub fn intersect(py: Python, inputs: Packed) -> PyResult<Fields> {
    results::intersection(py, &py.detach(|| inputs.intersection())?)
}

#[pyfunction]
pub fn bound(py: Python, inputs: Packed, settings: Settings) -> PyResult<Fields> {
    let options = settings.options()?;
    let solve = || -> Result<_> { Ok(inputs.intersection()?.bound(&options)?) };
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
    let options = settings.options()?;
    let mut all = Vec::with_capacity(scenes.len());
    while all.len() < scenes.len() {
        let first = all.len();
        for outcome in py.detach(|| bound_for_a_while(&scenes, first, &options))? {
            all.push(outcome_of_inputs(py, &outcome, &scenes[all.len()])?);
        }
        py.check_signals()?;
    }
    Ok(all)
}

/// Bounds the scenes from `first` on, until they end or [`SIGNAL_INTERVAL`] has passed.
fn bound_for_a_while(scenes: &[Packed], first: usize, options: &Options) -> Result<Vec<Outcome>> {
    let start = Instant::now();
    let mut outcomes = Vec::new();
    for (index, scene) in scenes.iter().enumerate().skip(first) {
        let name = format!("scenes[{index}]");
        let intersection = vesica::intersect_inputs(&scene.inputs(&name)?)
            .map_err(|error| BadValue::at(&name, error))?;
        outcomes.push(intersection.bound(options)?);
        if start.elapsed() > SIGNAL_INTERVAL {
            break;
        }
    }
    Ok(outcomes)
}

/// The fused ellipse and the weights.
#[pyfunction]
pub fn covariance_intersection(py: Python, inputs: Packed) -> Result<(Numbers, Bound<PyBytes>)> {
    let as_ellipse = |(index, input)| match input {
        Input::Ellipse(ellipse) => Ok(ellipse),
        Input::HalfPlane(_) => Err(BadValue::at(
            format_args!("ellipses[{index}]"),
            "a half-plane has no covariance to fuse; bound takes half-planes",
        )),
    };
    let listed = inputs.inputs("ellipses")?.into_iter().enumerate();
    let ellipses = listed.map(as_ellipse).collect::<Result<Vec<_>>>()?;
    let fused = py.detach(|| vesica::covariance_intersection(&ellipses))?;
    Ok((
        inputs
            .numbers_of(&fused.ellipse)
            .unwrap_or(numbers(fused.ellipse)),
        results::doubles(py, fused.weights),
    ))
}

/// Points along the region's boundary, close enough to draw it as a polygon. None without a region.
#[pyfunction]
pub fn region_outline(py: Python, inputs: Packed) -> Result<Bound<PyBytes>> {
    /// For an arc of a few degrees, which may be all that is in view.
    const FEWEST_STEPS: u32 = 16;

    let Intersection::Region(region) = py.detach(|| inputs.intersection())? else {
        return Ok(results::points(py, []));
    };
    let sample = |side: Side| {
        let steps = match side {
            Side::Arc(arc) => (arc.sweep().to_degrees() as u32).max(FEWEST_STEPS),
            Side::Edge(_) => 1,
        };
        (0..steps).map(move |step| side.point_at(f64::from(step) / f64::from(steps)))
    };
    Ok(results::points(py, region.sides().flat_map(sample)))
}
