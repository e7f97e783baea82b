//! Makes a panic trap at once, with no message, which only nightly Rust can do by itself.
//! wasm-opt then removes the code that passes and formats the messages.

use walrus::{FunctionKind, Module};

/// How the names start of the standard library's functions that do nothing but panic.
const PANICKING: [&str; 7] = [
    "core::panicking::",
    "core::cell::panic_already_",
    "core::option::expect_failed",
    "core::option::unwrap_failed",
    "core::result::unwrap_failed",
    "core::slice::index::slice_index_fail",
    "core::str::slice_error_fail",
];

pub fn replace_with_traps(module: &mut Module) {
    for function in module.funcs.iter_mut() {
        let name = without_crate_hash(function.name.as_deref().unwrap_or_default());
        if PANICKING.iter().any(|start| name.starts_with(start))
            && let FunctionKind::Local(local) = &mut function.kind
        {
            let mut body = local.builder_mut().func_body();
            body.instrs_mut().clear();
            body.unreachable();
        }
    }
}

/// `core[1a2b]::panicking::panic` becomes `core::panicking::panic`.
fn without_crate_hash(name: &str) -> String {
    match name.strip_prefix("core[").and_then(|it| it.split_once(']')) {
        Some((_, path)) => format!("core{path}"),
        None => name.into(),
    }
}
