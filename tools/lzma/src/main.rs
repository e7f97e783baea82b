//! Compresses a file to the `.lzma` format, with the settings that `www/lib/lzma.ts` reads.

use std::{env, error::Error, fs, io::Write};

use lzma_rust2::{LzmaOptions, LzmaWriter};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = env::args_os().skip(1).collect();
    let [input, output] = arguments.as_slice() else {
        return Err("usage: vesica-lzma <input> <output>".into());
    };
    let bytes = fs::read(input)?;
    let options = LzmaOptions {
        dict_size: 1 << 21,
        // WebAssembly has no alignment, so a byte's position says nothing about it.
        lp: 0,
        pb: 0,
        lc: 4,
        nice_len: LzmaOptions::NICE_LEN_MAX,
        depth_limit: 1000,
        ..LzmaOptions::with_preset(9)
    };
    let mut writer = LzmaWriter::new_use_header(Vec::new(), &options, Some(bytes.len() as u64))?;
    writer.write_all(&bytes)?;
    Ok(fs::write(output, writer.finish()?)?)
}
