//! The ways to write an ellipse with a matrix.

use std::str::FromStr;

use vesica::{DMat2, DVec2, Ellipse};

use crate::Error;

/// A covariance, or one of the paper's three forms.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// `{ x : (x − μ)ᵀ Σ⁻¹ (x − μ) ≤ −2 ln(1 − confidence) }`
    Covariance,
    /// `{ P y + x_c : ‖y‖ ≤ 1 }`
    Image,
    /// `{ x : ‖B x + d‖ ≤ 1 }`
    Norm,
    /// `{ x : xᵀA x + 2 xᵀb + c ≤ 0 }`
    Quadratic,
}

/// The numbers of a [`Form`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    /// Σ, P, B or A.
    pub matrix: DMat2,
    /// μ, x_c, d or b.
    pub vector: DVec2,
    /// The confidence or c. The other two forms do not use it.
    pub scalar: f64,
}

impl Form {
    /// The name that [`FromStr`] reads.
    pub fn name(self) -> &'static str {
        ["covariance", "image", "norm", "quadratic"][self as usize]
    }

    /// Whether the form's vector is the centre of the ellipse.
    pub fn has_center(self) -> bool {
        matches!(self, Self::Covariance | Self::Image)
    }

    /// The ellipse in this form, with a symmetric matrix. Only a covariance uses `confidence`.
    ///
    /// # Errors
    /// If a covariance's confidence is not strictly between 0 and 1.
    pub fn terms(self, ellipse: &Ellipse, confidence: f64) -> Result<Terms, Error> {
        let without_scalar = |(matrix, vector)| (matrix, vector, 0.0);
        let (matrix, vector, scalar) = match self {
            Self::Covariance => {
                let (mean, covariance) = ellipse.to_covariance(confidence)?;
                (covariance, mean, confidence)
            }
            Self::Image => without_scalar(ellipse.to_image()),
            Self::Norm => without_scalar(ellipse.to_norm()),
            Self::Quadratic => ellipse.to_quadratic(),
        };
        // Adding zero turns −0 into 0.
        Ok(Terms {
            matrix: matrix + DMat2::ZERO,
            vector: vector + 0.0,
            scalar,
        })
    }

    /// The ellipse that the terms describe, with the longer radius first.
    ///
    /// # Errors
    /// If they describe none. The message names the term.
    pub fn ellipse(self, terms: Terms) -> Result<Ellipse, Error> {
        let Terms {
            matrix,
            vector,
            scalar,
        } = terms;
        Ok(match self {
            Self::Covariance => Ellipse::from_covariance(vector, matrix, scalar),
            Self::Image => Ellipse::from_image(matrix, vector),
            Self::Norm => Ellipse::from_norm(matrix, vector),
            Self::Quadratic => Ellipse::from_quadratic(matrix, vector, scalar),
        }?)
    }
}

impl FromStr for Form {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let mut forms = [Self::Covariance, Self::Image, Self::Norm, Self::Quadratic].into_iter();
        (forms.find(|form| form.name() == name))
            .ok_or_else(|| Error::new("form must be covariance, image, norm or quadratic"))
    }
}
