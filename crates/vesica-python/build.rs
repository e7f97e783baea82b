//! Stops maturin, when it is run directly, from packing a wheel that lacks the figure's script.

use std::{env, path::Path};

/// `backend/build_backend.py` puts it here for the length of a build.
const SCRIPT: &str = "python/vesica/static/vesica.js";

fn main() {
    println!("cargo::rerun-if-env-changed=PYO3_BUILD_EXTENSION_MODULE");
    if env::var_os("PYO3_BUILD_EXTENSION_MODULE").is_none() {
        return;
    }
    println!("cargo::rerun-if-changed={SCRIPT}");
    if !Path::new(SCRIPT).exists() {
        println!(
            "cargo::error=maturin alone does not build vesica.js; run `pip wheel ./crates/vesica-python`"
        );
    }
}
