//! Helpers for lists and numbers that the standard library lacks.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// Each item with the next, and the last with the first.
pub(crate) fn cyclic_pairs<T>(items: &[T]) -> impl Iterator<Item = (&T, &T)> {
    items
        .iter()
        .enumerate()
        .map(|(position, item)| (item, items.get(position + 1).unwrap_or(&items[0])))
}

/// Keeps the items for which `keep` holds. It gets the same pairs as [`cyclic_pairs`] gives.
pub(crate) fn retain_with_next<T: Copy>(items: &mut Vec<T>, mut keep: impl FnMut(&T, &T) -> bool) {
    let Some(&first) = items.first() else { return };
    let mut kept = 0;
    for position in 0..items.len() {
        if keep(&items[position], items.get(position + 1).unwrap_or(&first)) {
            items[kept] = items[position];
            kept += 1;
        }
    }
    items.truncate(kept);
}

/// As `f64::max` for a `floor` that is not NaN. In WebAssembly that is a call to a library.
pub(crate) fn at_least(value: f64, floor: f64) -> f64 {
    if value > floor { value } else { floor }
}

/// The position of the first largest score, or 0 if there is none.
pub(crate) fn position_of_max(scores: impl Iterator<Item = f64>) -> usize {
    let better = |best: (usize, f64), next: (usize, f64)| if next.1 > best.1 { next } else { best };
    scores.enumerate().fold((0, f64::NEG_INFINITY), better).0
}

/// A value to be [`sorted`] by its key, and then by itself.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Keyed {
    pub key: f64,
    pub value: i32,
}

impl Keyed {
    pub fn new(key: f64, value: i32) -> Self {
        // Adding zero turns −0 into 0.
        let key = key + 0.0;
        Self { key, value }
    }
}

impl Eq for Keyed {}

impl Ord for Keyed {
    fn cmp(&self, other: &Self) -> Ordering {
        (self.key.total_cmp(&other.key)).then(self.value.cmp(&other.value))
    }
}

impl PartialOrd for Keyed {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// A heap sort of one type, because each use of the library's sort adds kilobytes to the WebAssembly.
#[inline(never)]
pub(crate) fn sorted(items: Vec<Keyed>) -> Vec<Keyed> {
    BinaryHeap::from(items).into_sorted_vec()
}
