//! The few inputs that show an intersection to be empty.

use super::feasibility::{Feasibility, Status};
use crate::Input;
use crate::shapes::disjoint::{three_are_disjoint, two_are_disjoint};
use crate::shapes::input::{Inputs, ellipses_among};

/// Two or three of `candidates` that certainly share no point. The candidates share none, so by
/// Helly's theorem there are such inputs. `None` if their gap is too narrow to prove.
pub(super) fn witnesses(inputs: Inputs, candidates: &[usize]) -> Option<Vec<usize>> {
    let mut candidates: Vec<usize> = (0..inputs.len())
        .filter(|index| candidates.contains(index))
        .collect();
    // The search needs an ellipse, so this leaves one even where half-planes alone would do.
    for position in (0..candidates.len()).rev() {
        let candidate = candidates.remove(position);
        if !search_finds_empty(inputs, &candidates) {
            candidates.insert(position, candidate);
        }
    }

    let mut with_an_ellipse = (candidates.len() <= 3).then(|| candidates.clone());
    let mut three_half_planes = None;
    for (last, &c) in candidates.iter().enumerate() {
        for (middle, &b) in candidates[..last].iter().enumerate() {
            if let (Input::HalfPlane(one), Input::HalfPlane(other)) = (inputs.get(b), inputs.get(c))
                && two_are_disjoint(&one, &other)
            {
                return Some(vec![b, c]);
            }
            for &a in &candidates[..middle] {
                use Input::HalfPlane;
                if let (HalfPlane(x), HalfPlane(y), HalfPlane(z)) =
                    (inputs.get(a), inputs.get(b), inputs.get(c))
                {
                    if three_are_disjoint([x, y, z]) {
                        three_half_planes = Some(vec![a, b, c]);
                    }
                } else if with_an_ellipse.is_none() && search_finds_empty(inputs, &[a, b, c]) {
                    with_an_ellipse = Some(vec![a, b, c]);
                }
            }
        }
    }
    three_half_planes.or(with_an_ellipse)
}

/// False for half-planes alone, which the search cannot decide.
fn search_finds_empty(inputs: Inputs, indices: &[usize]) -> bool {
    if indices.len() < 2 {
        return false;
    }
    let all: Vec<Input> = indices.iter().map(|&index| inputs.get(index)).collect();
    let ellipses = ellipses_among(&all);
    let status = || Feasibility::new(Inputs::new(&all, &ellipses)).status;
    !ellipses.is_empty() && matches!(status(), Status::Empty(_))
}
