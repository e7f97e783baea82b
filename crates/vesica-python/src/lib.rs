//! The module `vesica._native`, which `python/vesica/_native.pyi` declares.
//!
//! The Python package checks the types and shapes of arguments, and the crates check their values.
//! Ellipses cross as five numbers with the angle in degrees, and scenes as their JSON.
#![cfg(feature = "extension")]

mod compute;
mod demo;
mod error;
mod inputs;
mod ranges;
mod results;
mod scene;
mod shapes;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::{
        compute::{
            bound, bound_many, covariance_intersection, enclose, fewest_outliers, intersect,
            region_outline,
        },
        demo::{Demo, demo_names},
        ranges::{calibrate, locate, parse_ranges},
        scene::{
            check_words, colors, mathtext, merge_scene, normalize_scene, object_colors,
            parse_bytes, parse_text, pdflatex_spelling, read_attribute, read_link, scene_link,
            scene_picture, scene_result, scene_settings,
        },
        shapes::{
            boundary_line, cut_half_planes, ellipse_area, ellipse_contains, from_covariance,
            half_plane, polygon, strip, sum, to_covariance, transform, wedge,
        },
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
    #[pymodule_export]
    const MAX_INPUTS: usize = vesica::MAX_ELLIPSES;
    #[pymodule_export]
    const MAX_BYTES: usize = vesica_import::MAX_BYTES;
    #[pymodule_export]
    const MAX_LOG_BYTES: usize = vesica_import::MAX_LOG_BYTES;
    #[pymodule_export]
    const MAX_RANGES: usize = vesica_ranges::MAX_RANGES;
}
