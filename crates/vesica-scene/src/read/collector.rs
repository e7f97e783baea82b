//! Gathers the ellipses and warnings of one import, whatever its format.

use std::{collections::BTreeMap, f64::consts::PI, fmt::Display};

use vesica::MAX_ELLIPSES;

use super::{AngleUnit, Record, snap_to_decimal, too_many_ellipses};
use crate::{Error, List, Object, Scene, SceneEllipse, Tex, bail};

/// 2π, rounded up so that a full turn written as 6.3 still counts.
pub const FULL_TURN: f64 = 6.3;
/// How many locations a warning lists. Any more are only counted.
const MAX_PLACES: usize = 20;

/// The result of reading one input.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// The ellipses, with default settings where the input has none.
    pub scene: Scene,
    /// Whether the input is a whole scene, and not ellipses alone.
    pub has_settings: bool,
    /// Whether angles without a unit were read as degrees, but look like radians.
    pub looks_like_radians: bool,
    /// Sentences that list all that was skipped or assumed.
    pub warnings: Vec<String>,
    /// The id of the tool whose conventions a table was read with.
    pub layout: Option<&'static str>,
}

/// Judges a JSON ellipse by those of its keys that hold a number other than 0.
pub type KeyCheck = fn(&[&str], &Record, &mut Collector) -> Result<(), Error>;

/// The ellipses and warnings that a reader has found so far.
#[derive(Default)]
pub struct Collector {
    /// The caller's level for covariances that state none.
    pub confidence: Option<f64>,
    /// An import checks keys. The element does not, so that the pages which embed it keep working.
    pub key_check: Option<KeyCheck>,
    /// The formula and the lock of each ellipse in turn, from a reader that finds them apart from it.
    pub tex_and_locks: Vec<(Tex, bool)>,
    ellipses: Vec<SceneEllipse>,
    cuts: Vec<Object>,
    guides: Vec<Object>,
    warnings: Vec<Warning>,
    /// The caller's unit for angles that state none.
    unit: Option<AngleUnit>,
    /// The largest magnitude among the angles whose unit is unknown.
    largest_angle: f64,
    /// Whether one of those angles has a fraction.
    fractional_angle: bool,
}

/// One kind of thing that was skipped or assumed, with every place where that happened.
struct Warning {
    what: &'static str,
    /// Each location, mapped to its index in order of discovery.
    places: BTreeMap<String, usize>,
}

impl Collector {
    /// `unit` applies to the angles that state none.
    pub fn new(unit: Option<AngleUnit>) -> Self {
        Self {
            unit,
            ..Self::default()
        }
    }

    /// Adds an ellipse. Fails if it is invalid, or one too many.
    pub fn push(&mut self, ellipse: SceneEllipse) -> Result<(), Error> {
        if self.ellipses.len() == MAX_ELLIPSES {
            return Err(too_many_ellipses());
        }
        ellipse.to_ellipse()?;
        self.ellipses.push(ellipse);
        Ok(())
    }

    /// Adds a cut. Fails if it is one too many.
    pub fn push_cut(&mut self, cut: Object) -> Result<(), Error> {
        List::Cuts.check_count(self.cuts.len() + 1)?;
        self.cuts.push(cut);
        Ok(())
    }

    /// Adds a guide. Fails if it is one too many.
    pub fn push_guide(&mut self, guide: Object) -> Result<(), Error> {
        List::Guides.check_count(self.guides.len() + 1)?;
        self.guides.push(guide);
        Ok(())
    }

    /// Overrides the caller's unit, for a format that has its own.
    pub fn set_unit(&mut self, unit: AngleUnit) {
        self.unit = Some(unit);
    }

    /// Converts an angle to degrees from its `stated` unit, or else the caller's. With neither it
    /// is taken as degrees, and noted for [`Import::looks_like_radians`].
    pub fn degrees(&mut self, angle: f64, stated: Option<AngleUnit>) -> f64 {
        match stated.or(self.unit) {
            Some(AngleUnit::Radians) => return snap_to_decimal(angle.to_degrees()),
            Some(AngleUnit::Degrees) => {}
            None => {
                self.largest_angle = self.largest_angle.max(angle.abs());
                self.fractional_angle |= angle.fract() != 0.0;
            }
        }
        angle
    }

    /// Records a warning. Those with the same `what` merge into one sentence that lists the places.
    pub fn warn(&mut self, what: &'static str, place: &dyn Display) {
        let known = self.warnings.iter().position(|w| w.what == what);
        let index = known.unwrap_or(self.warnings.len());
        if known.is_none() {
            let places = BTreeMap::new();
            self.warnings.push(Warning { what, places });
        }
        let places = &mut self.warnings[index].places;
        let order = places.len();
        places.entry(place.to_string()).or_insert(order);
    }

    /// A sentence for each kind of warning so far.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.iter().map(Warning::sentence).collect()
    }

    /// Builds the result. `settings` supplies all but the ellipses and cuts if the input is a whole
    /// scene. Without it, having none of either is an error.
    pub fn finish(mut self, settings: Option<Scene>) -> Result<Import, Error> {
        let mut warnings = self.warnings();
        if self.ellipses.is_empty() && self.cuts.is_empty() && settings.is_none() {
            let message = format!("no ellipses were found. {}", warnings.join(" "));
            bail!("{}", message.trim_end_matches([' ', '.']));
        }
        // Angles in degrees are rarely all below π, or all below 2π with a fraction among them.
        let looks_like_radians = self.largest_angle > 0.0
            && self.largest_angle <= if self.fractional_angle { FULL_TURN } else { PI };
        if looks_like_radians {
            let warning =
                "The angles have no unit and were read as degrees, but they look like radians.";
            warnings.insert(0, warning.into());
        }
        // If a row was skipped, the rest would go to the wrong ellipses.
        if self.tex_and_locks.len() == self.ellipses.len() {
            for (ellipse, details) in self.ellipses.iter_mut().zip(self.tex_and_locks) {
                (ellipse.tex, ellipse.locked) = details;
            }
        } else if !self.tex_and_locks.is_empty() {
            warnings
                .push("Skipped the ellipses' tex and locks, since some rows were skipped.".into());
        }
        let has_settings = settings.is_some();
        let mut scene = settings.unwrap_or_default();
        (scene.ellipses, scene.cuts) = (self.ellipses, self.cuts);
        scene.guides.extend(self.guides);
        Ok(Import {
            has_settings,
            scene,
            looks_like_radians,
            warnings,
            layout: None,
        })
    }
}

impl Warning {
    fn sentence(&self) -> String {
        let mut named = vec![""; self.places.len().min(MAX_PLACES)];
        for (place, &order) in self.places.iter().filter(|&(_, &order)| order < MAX_PLACES) {
            named[order] = place;
        }
        let (what, places) = (self.what, named.join(", "));
        match self.places.len() - named.len() {
            0 => format!("{what}: {places}."),
            more => format!("{what}: {places}, and {more} more."),
        }
    }
}
