//! Runs wasm-bindgen. Building it here lets `Cargo.lock` hold it to the library's version.

mod panics;

use std::{env, error::Error};

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let (module, folder, traps) = match arguments.as_slice() {
        [module, folder] => (module, folder, false),
        [module, folder, flag] if flag == "--trap-on-panic" => (module, folder, true),
        _ => return Err("usage: vesica-bindgen <module.wasm> <folder> [--trap-on-panic]".into()),
    };
    let mut output = Bindgen::new()
        .input_path(module)
        .out_name("vesica")
        .web(true)?
        .typescript(true)
        // The loader passes the bytes in; a default URL would send bundlers looking for a file.
        .omit_default_module_path(true)
        .remove_producers_section(true)
        .generate_output()?;
    if traps {
        panics::replace_with_traps(output.wasm_mut());
    }
    Ok(output.emit(folder)?)
}
