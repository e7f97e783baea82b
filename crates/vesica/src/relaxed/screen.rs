//! A coarse look along an ellipse's outline, which spares a sweep most of its crossings.
//!
//! The outline is cut into equal sectors. From its values at a sector's ends and a bound on its second
//! derivative, another input's squared gauge is often certainly above 1 or below 1 in the whole sector.
//! A sector that too many inputs reject is *closed*. An input that does the same in all the open
//! sectors needs no crossings.

use std::array::from_fn;

use glam::DVec2;

use super::arrangement::{Arrangement, MARGIN};
use crate::Ellipse;
use crate::shapes::direction::{FULL_TURN, from_pseudo_angle};
use crate::shapes::disc_map::DiscMap;

/// A set of sectors, one in each bit.
type Sectors = u32;

const SECTORS: usize = Sectors::BITS as usize;
/// The pseudo-angle of a sector.
const WIDTH: f64 = FULL_TURN / SECTORS as f64;
/// Between two points h apart, a function strays from their chord by at most h² / 8 of its second
/// derivative. An angle is at most twice its pseudo-angle.
const SAG: f64 = (2.0 * WIDTH) * (2.0 * WIDTH) / 8.0;

/// What one input does to the open sectors.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Verdict {
    Holds,
    Rejects,
    MayCross,
}

pub(super) struct Screen {
    /// Where each sector starts, on the unit circle.
    starts: [DVec2; SECTORS],
    open: Sectors,
    /// For each input, the sectors that it certainly holds, and those that it certainly rejects.
    /// Empty for a line, which is not screened.
    certain: Vec<[Sectors; 2]>,
}

impl Screen {
    pub fn new() -> Self {
        Self {
            starts: from_fn(|sector| from_pseudo_angle(sector as f64 * WIDTH).normalize()),
            open: Sectors::MAX,
            certain: Vec::new(),
        }
    }

    /// Screens the outline of an input. Returns whether its count may be `most` or less anywhere.
    pub fn run(&mut self, arrangement: &Arrangement, outline: usize, most: i32) -> bool {
        self.open = Sectors::MAX;
        self.certain.clear();
        let Some(ellipse) = arrangement.inputs[outline].as_ellipse() else {
            return true;
        };
        let mut counts = [0; SECTORS];
        for (input, &weight) in arrangement.weights.iter().enumerate() {
            let [held, rejected] = self.certain_sectors(&ellipse, arrangement, input);
            self.certain.push([held, rejected]);
            let mut left = rejected & self.open;
            while left != 0 {
                let sector = left.trailing_zeros();
                counts[sector as usize] += weight;
                self.open &= !(Sectors::from(counts[sector as usize] > most) << sector);
                left &= left - 1;
            }
            if self.open == 0 {
                return false;
            }
        }
        true
    }

    pub fn verdict(&self, input: usize) -> Verdict {
        match self.certain.get(input) {
            Some([held, _]) if self.open & !held == 0 => Verdict::Holds,
            Some([_, rejected]) if self.open & !rejected == 0 => Verdict::Rejects,
            _ => Verdict::MayCross,
        }
    }

    /// The first and last position of each run of closed sectors.
    pub fn closed_runs(&self) -> impl Iterator<Item = [f64; 2]> + use<> {
        let mut closed = u64::from(!self.open);
        std::iter::from_fn(move || {
            let first = (closed != 0).then(|| closed.trailing_zeros())?;
            let end = first + (closed >> first).trailing_ones();
            closed = closed >> end << end;
            Some([first, end].map(|sector| f64::from(sector) * WIDTH))
        })
    }

    /// The sectors of `ellipse` that an input certainly holds, and those that it certainly rejects,
    /// whether or not a sweep grows it.
    fn certain_sectors(
        &self,
        ellipse: &Ellipse,
        arrangement: &Arrangement,
        input: usize,
    ) -> [Sectors; 2] {
        let DiscMap { map, error_bound } = arrangement.inputs[input].disc_map(ellipse);
        let (x, y, center) = (map.matrix2.x_axis, map.matrix2.y_axis, map.translation);
        let skew = (x.length_squared() - y.length_squared()).abs() + 2.0 * x.dot(y).abs();
        let sag = SAG * 2.0 * (skew + x.dot(center).abs() + y.dot(center).abs());
        let margin = 4.0 * MARGIN * error_bound.element_sum();
        let (below, above) = (1.0 - 2.0 * margin - sag, (1.0 + margin).powi(2) + sag);

        let (mut inside, mut outside) = (0, 0);
        for start in self.starts.iter().rev() {
            let gauge_squared = (x * start.x + y * start.y + center).length_squared();
            inside = inside << 1 | Sectors::from(gauge_squared < below);
            outside = outside << 1 | Sectors::from(gauge_squared > above);
        }
        [inside, outside].map(|starts: Sectors| starts & starts.rotate_right(1))
    }
}
