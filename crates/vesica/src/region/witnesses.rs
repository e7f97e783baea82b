//! The few inputs that show an intersection to be empty.

use super::feasibility::{Feasibility, Status};
use crate::Input;
use crate::shapes::input::{Inputs, ellipses_among};

/// Reduces `candidates`, which share no point, to a minimal subset that shares none. By Helly's
/// theorem it has two or three members.
pub(super) fn witnesses(inputs: Inputs, candidates: &[usize]) -> Vec<usize> {
    let mut candidates: Vec<usize> = (0..inputs.len())
        .filter(|index| candidates.contains(index))
        .collect();
    for position in (0..candidates.len()).rev() {
        let candidate = candidates.remove(position);
        if !is_certainly_empty(inputs, &candidates) {
            candidates.insert(position, candidate);
        }
    }

    // The search needs an ellipse, so one has stayed. It is spare beside three half-planes, by
    // Helly's theorem, and beside two that are parallel.
    let half_plane = |index: usize| match inputs.get(index) {
        Input::Ellipse(_) => None,
        Input::HalfPlane(half_plane) => Some(half_plane),
    };
    let mut half_planes = candidates.iter().filter_map(|&index| half_plane(index));
    let ellipse_is_spare = match (candidates.len(), half_planes.next(), half_planes.next()) {
        (3, Some(a), Some(b)) => a.is_parallel_to(&b),
        (4, ..) => half_planes.next().is_some(),
        _ => false,
    };
    if ellipse_is_spare {
        candidates.retain(|&index| half_plane(index).is_some());
    }
    candidates
}

/// False for half-planes alone, which the search cannot decide.
fn is_certainly_empty(inputs: Inputs, indices: &[usize]) -> bool {
    if indices.len() < 2 {
        return false;
    }
    let all: Vec<Input> = indices.iter().map(|&index| inputs.get(index)).collect();
    let ellipses = ellipses_among(&all);
    let status = || Feasibility::new(Inputs::new(&all, &ellipses)).status;
    !ellipses.is_empty() && matches!(status(), Status::Empty(_))
}
