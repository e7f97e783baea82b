//! Everything that decides what a figure shows.

use vesica::{Ellipse, MAX_M, MAX_RELAXED_INPUTS, Method, Options};

use crate::{
    Error, Gaps, Layers, List, Object, Overlay, ResultNames, SceneEllipse, bail, decimal::Exact,
};

/// The most characters in a caption.
pub const MAX_CAPTION: usize = 1000;
/// The most bytes in a demonstration's state. With no more, its link fits in a browser's address.
const MAX_DEMO: usize = 45_000;

/// The objects, and how their region is bounded and shown.
#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The inputs. There may be none.
    pub ellipses: Vec<SceneEllipse>,
    /// The objects of [`List::Cuts`].
    pub cuts: Vec<Object>,
    /// The bounding method.
    pub method: Method,
    /// Points per full turn, up to [`MAX_M`].
    pub m: u32,
    /// What is drawn.
    pub layers: Layers,
    /// The part of the plane on screen, or `None` to fit the ellipses.
    pub view: Option<View>,
    /// The lesson's step, or `None` outside the lesson.
    pub step: Option<Step>,
    /// The objects of [`List::Points`].
    pub points: Vec<Object>,
    /// The author's words under the figure, as plain text; empty for none.
    pub caption: String,
    /// The bounds that are drawn beside the method's own, as [`Overlay::in_order`] lists them.
    pub compare: Vec<Overlay>,
    /// The level at which the ellipses are written as covariances. It does not change them.
    pub confidence: Option<f64>,
    /// A moment of a demonstration, as text that only `vesica-demos` reads; empty for none.
    pub demo: String,
    /// Where objects were deleted, so that the others keep their default names and colours.
    pub gaps: Gaps,
    /// The objects of [`List::Guides`].
    pub guides: Vec<Object>,
    /// What the region and the bound are called.
    pub names: ResultNames,
    /// How many of the ellipses may be wrong. See [`Scene::allowed_outliers`].
    pub outliers: u32,
    /// The figure shows the smallest ellipse around the points and ellipses, and intersects nothing.
    pub enclose: bool,
}

impl Default for Scene {
    fn default() -> Self {
        Self {
            ellipses: Vec::new(),
            cuts: Vec::new(),
            method: Method::TangentPolygon,
            m: Options::default().m,
            layers: Layers::ALL,
            view: None,
            step: None,
            points: Vec::new(),
            caption: String::new(),
            compare: Vec::new(),
            confidence: None,
            demo: String::new(),
            gaps: Gaps::default(),
            guides: Vec::new(),
            names: ResultNames::default(),
            outliers: 0,
            enclose: false,
        }
    }
}

impl From<Vec<SceneEllipse>> for Scene {
    fn from(ellipses: Vec<SceneEllipse>) -> Self {
        Self {
            ellipses,
            ..Self::default()
        }
    }
}

impl Scene {
    /// The ellipses as geometry.
    ///
    /// # Errors
    /// If there are too many, or one is not valid. The message counts them from 1.
    pub fn to_ellipses(&self) -> Result<Vec<Ellipse>, Error> {
        List::Ellipses.check_count(self.ellipses.len())?;
        (self.ellipses.iter().zip(1..))
            .map(|(ellipse, number)| {
                ellipse
                    .to_ellipse()
                    .map_err(|error| Error::from(error).at(format_args!("ellipse {number}")))
            })
            .collect()
    }

    /// Checks a number given for [`Scene::m`].
    ///
    /// # Errors
    /// If it is not a whole number from 0 to [`MAX_M`].
    pub fn checked_m(m: f64) -> Result<u32, Error> {
        integer_in_range("m", m, 0, MAX_M)
    }

    /// Checks a number given for [`Scene::outliers`].
    ///
    /// # Errors
    /// If it is not a whole number below [`MAX_RELAXED_INPUTS`].
    pub fn checked_outliers(outliers: f64) -> Result<u32, Error> {
        integer_in_range("outliers", outliers, 0, MAX_RELAXED_INPUTS as u32 - 1)
    }

    /// The outliers in effect. They leave at least one ellipse, since deleting ellipses must not make
    /// a scene invalid: it then shows their union.
    pub fn allowed_outliers(&self) -> u32 {
        let most = self.ellipses.len().saturating_sub(1) as u32;
        if self.enclose {
            0
        } else {
            self.outliers.min(most)
        }
    }

    /// Whether the region is what all the inputs share, as the lesson and most methods need.
    pub fn is_plain(&self) -> bool {
        !self.enclose && self.allowed_outliers() == 0
    }

    /// Checks a text given for [`Scene::caption`].
    ///
    /// # Errors
    /// If it has more than [`MAX_CAPTION`] characters.
    pub fn checked_caption(caption: String) -> Result<String, Error> {
        if caption.chars().nth(MAX_CAPTION).is_some() {
            bail!("the caption is too long; the limit is 1,000 characters");
        }
        Ok(caption)
    }

    /// Checks a text given for [`Scene::demo`].
    ///
    /// # Errors
    /// If it has more than 45,000 bytes.
    pub fn check_demo(demo: &str) -> Result<(), Error> {
        if demo.len() > MAX_DEMO {
            bail!("the demo is too long; the limit is 45,000 characters");
        }
        Ok(())
    }

    /// Checks a number given for [`Scene::confidence`].
    ///
    /// # Errors
    /// If it is not strictly between 0 and 1.
    pub fn checked_confidence(level: f64) -> Result<f64, Error> {
        if level > 0.0 && level < 1.0 {
            return Ok(level);
        }
        let level = Exact(level);
        bail!("confidence must be above 0 and below 1, such as 0.95, but is {level}")
    }
}

/// The square of the plane that must be visible. A window of another shape shows more.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    /// The centre's x.
    pub cx: f64,
    /// The centre's y.
    pub cy: f64,
    /// The distance from the centre to the window's nearer edges.
    pub extent: f64,
}

impl View {
    /// A checked view.
    ///
    /// # Errors
    /// If a number is not finite, or the extent is not positive.
    pub fn new(cx: f64, cy: f64, extent: f64) -> Result<Self, Error> {
        if cx.is_finite() && cy.is_finite() && extent.is_finite() && extent > 0.0 {
            Ok(Self { cx, cy, extent })
        } else {
            Err(Error::new(
                "view must have a finite cx and cy, and a positive finite extent",
            ))
        }
    }
}

/// A step of the lesson: 1 to 9, then 10 for "try it yourself".
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Step(u8);

impl Step {
    /// The statement of the problem.
    pub const FIRST: Self = Self(1);
    /// The last step, where students shape a bound of their own.
    pub const TRY_IT: Self = Self(10);

    /// The step with this number.
    ///
    /// # Errors
    /// If it is not a whole number from 1 to 10.
    pub fn new(number: impl Into<f64>) -> Result<Self, Error> {
        let (first, last) = (Self::FIRST.0.into(), Self::TRY_IT.0.into());
        Ok(Self(
            integer_in_range("step", number.into(), first, last)? as u8
        ))
    }

    /// The step's number.
    pub const fn number(self) -> u8 {
        self.0
    }
}

pub(crate) fn integer_in_range(field: &str, value: f64, min: u32, max: u32) -> Result<u32, Error> {
    let number = value as u32;
    if f64::from(number) == value && (min..=max).contains(&number) {
        Ok(number)
    } else {
        let value = Exact(value);
        bail!("{field} must be a whole number from {min} to {max}, but is {value}")
    }
}
