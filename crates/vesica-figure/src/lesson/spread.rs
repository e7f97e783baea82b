//! The optimum's weighted contacts, and how far they spread: the subject of the proof in step 9.

use vesica::{Contact, DMat2, DVec2, Ellipse};

use super::step::LessonStep;

pub(crate) struct Spread {
    pub contacts: Vec<Contact>,
    /// The ellipse S of one standard deviation, whose centre is the weighted mean.
    pub ellipse: Ellipse,
}

impl Spread {
    pub fn of(step: LessonStep) -> Option<Self> {
        let (optimum, certificate) = step.optimum()?;
        Self::new(certificate.contacts.clone(), optimum)
    }

    /// The spread of the same points once `place` has put them into the ellipse `around`.
    pub fn moved(&self, place: &dyn Fn(DVec2) -> DVec2, around: &Ellipse) -> Option<Self> {
        let moved = |&Contact { point, weight }| Contact {
            point: place(point),
            weight,
        };
        Self::new(self.contacts.iter().map(moved).collect(), around)
    }

    /// The covariance is taken on the unit disc of an ellipse `around` the points, where it keeps its
    /// digits however thin that ellipse is.
    fn new(contacts: Vec<Contact>, around: &Ellipse) -> Option<Self> {
        let on_disc = || {
            contacts
                .iter()
                .map(|it| (around.to_disc(it.point), it.weight))
        };
        let mean: DVec2 = on_disc().map(|(point, weight)| point * weight).sum();
        let outer = |(point, weight): (DVec2, f64)| {
            let offset = point - mean;
            DMat2::from_cols(offset * offset.x, offset * offset.y) * weight
        };
        let within_one_deviation = -(-0.5_f64).exp_m1();
        let covariance = on_disc().map(outer).sum();
        let shape = Ellipse::from_covariance(mean, covariance, within_one_deviation).ok()?;
        let ellipse =
            Ellipse::from_image(around.matrix() * shape.matrix(), around.from_disc(mean)).ok()?;
        Some(Self { contacts, ellipse })
    }

    pub fn mean(&self) -> DVec2 {
        self.ellipse.center()
    }

    /// Each point's distance from the mean along a unit vector, with its sign.
    pub fn positions(&self, direction: DVec2) -> impl Iterator<Item = f64> {
        (self.contacts.iter()).map(move |it| direction.dot(it.point - self.mean()))
    }

    /// The spread σ along a unit vector: the root of the weighted mean of the squared positions.
    pub fn along(&self, direction: DVec2) -> f64 {
        let terms = self.positions(direction).zip(&self.contacts);
        terms
            .map(|(position, it)| it.weight * position * position)
            .sum::<f64>()
            .sqrt()
    }

    /// The weights in hundredths, rounded so that they still sum to 1: those that would lose most
    /// by rounding down are rounded up.
    pub fn rounded_weights(&self) -> Vec<f64> {
        let exact: Vec<_> = self.contacts.iter().map(|it| it.weight * 100.0).collect();
        let missing = 100.0 - exact.iter().map(|it| it.floor()).sum::<f64>();
        let rounded = |(index, own): (usize, &f64)| {
            let loses_more =
                |(at, other): &(usize, &f64)| (other.fract(), index) > (own.fract(), *at);
            let rank = exact.iter().enumerate().filter(loses_more).count();
            (own.floor() + f64::from((rank as f64) < missing)) / 100.0
        };
        exact.iter().enumerate().map(rounded).collect()
    }
}
