//! The grid and its numbered axes.

use vesica::DVec2;

use super::drawing::Drawing;
use crate::{
    number::{needs_power, written},
    rect::Rect,
    shape::{Anchor, Role},
    words::Words,
};

/// The least distance between two grid lines.
const MIN_SPACING: f64 = 56.0;
/// About the width of a digit and the height of a line, to keep the numbers apart and on screen.
const LETTER_SIZE: DVec2 = DVec2::new(6.6, 12.0);
/// The distance from a number to the window's edge.
const GAP: f64 = 6.0;

/// The lines, and those of their numbers that nothing lies over.
pub(super) fn grid(drawing: &mut Drawing, words: &Words) {
    let (mut columns, mut rows, spacing) = lines(drawing);
    for tick in columns.iter_mut().chain(&mut rows) {
        tick.text = words.with_decimal_mark(&tick.text);
    }
    number_axes(drawing, columns, rows, spacing);
}

/// Returns the columns, the rows, and the pixels between two lines.
pub(super) fn lines(drawing: &mut Drawing) -> (Vec<Tick>, Vec<Tick>, f64) {
    let camera = drawing.camera;
    let step = Interval::at_least(MIN_SPACING * drawing.weight / camera.scale());
    let [top_left, _, bottom_right, _] = camera.corners();
    let columns = step.ticks(top_left.x, bottom_right.x, |x| {
        camera.to_screen(DVec2::X * x).x
    });
    let rows = step.ticks(bottom_right.y, top_left.y, |y| {
        camera.to_screen(DVec2::Y * y).y
    });

    for (across, ticks) in [(DVec2::X, &columns), (DVec2::Y, &rows)] {
        for tick in ticks {
            let role = if tick.index == 0 {
                Role::Axis
            } else {
                Role::Grid
            };
            // A line through the middle of a row of pixels is sharp.
            let from = across * (tick.pixel.floor() + 0.5);
            // One shape a line: a canvas paints a lone upright line much faster than a path of many.
            drawing.pixel_lines(role, &[[from, from + camera.size() * (1.0 - across)]]);
        }
    }
    (columns, rows, step.length() * camera.scale())
}

/// The numbers run along the bottom and left edges, where the picture is least busy.
fn number_axes(drawing: &mut Drawing, columns: Vec<Tick>, rows: Vec<Tick>, spacing: f64) {
    let (size, letter) = (drawing.camera.size(), LETTER_SIZE * drawing.weight);
    let width = |tick: &Tick| tick.text.chars().count() as f64 * letter.x;
    let widest = |ticks: &[Tick]| ticks.iter().map(width).fold(0.0, f64::max);
    let corner = DVec2::new(GAP + widest(&rows), size.y - GAP - letter.y / 2.0);

    let half = widest(&columns) / 2.0;
    let stride = (2.0 * (half + GAP) / spacing).ceil() as i64;
    for tick in columns {
        if tick.index % stride == 0 && (half + GAP..size.x - half - GAP).contains(&tick.pixel) {
            let at = corner.with_x(tick.pixel);
            drawing.text(Role::AxisNumber, at, Anchor::Middle, tick.text);
        }
    }
    for tick in rows {
        let end = corner.with_y(tick.pixel + letter.y / 2.0);
        let area = Rect::between(end - letter.with_x(width(&tick)), end);
        let is_covered = drawing.occupied_rects.iter().any(|it| it.overlaps(area));
        if (letter.y..corner.y - letter.y - GAP).contains(&tick.pixel) && !is_covered {
            let at = corner.with_y(tick.pixel);
            drawing.text(Role::AxisNumber, at, Anchor::End, tick.text);
        }
    }
}

/// The distance between grid lines: `digit` · 10^`exponent`, where the digit is 1, 2 or 5.
struct Interval {
    digit: i64,
    exponent: i32,
}

pub(super) struct Tick {
    /// How many steps it is from zero.
    index: i64,
    pixel: f64,
    text: String,
}

impl Interval {
    fn at_least(length: f64) -> Self {
        let exponent = length.log10().floor() as i32;
        let mut steps = [1, 2, 5].into_iter().map(|digit| Self { digit, exponent });
        steps.find(|step| step.length() >= length).unwrap_or(Self {
            digit: 1,
            exponent: exponent + 1,
        })
    }

    fn length(&self) -> f64 {
        self.digit as f64 * 10f64.powi(self.exponent)
    }

    fn ticks(&self, low: f64, high: f64, to_pixel: impl Fn(f64) -> f64) -> Vec<Tick> {
        let length = self.length();
        let (first, last) = ((low / length).ceil() as i64, (high / length).floor() as i64);
        let with_power = needs_power(first.abs().max(last.abs()) * self.digit, self.exponent);
        (first..=last)
            .map(|index| Tick {
                index,
                pixel: to_pixel(index as f64 * length),
                text: written(index * self.digit, self.exponent, with_power),
            })
            .collect()
    }
}
