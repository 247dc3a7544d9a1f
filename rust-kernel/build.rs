//! Generates the C header that the shim includes, beside the built library.

use std::{env, error::Error, path::PathBuf};

fn main() -> Result<(), Box<dyn Error>> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let profile = out.ancestors().nth(3).ok_or("unexpected OUT_DIR")?;
    let mut builder = cbindgen::Builder::new()
        .with_language(cbindgen::Language::C)
        .with_include_guard("METACYCLIC_KERNEL_H");
    for source in ["src/ffi/mod.rs", "src/dispatch/wire.rs"] {
        println!("cargo:rerun-if-changed={source}");
        builder = builder.with_src(source);
    }
    builder
        .generate()?
        .write_to_file(profile.join("metacyclic_kernel.h"));
    Ok(())
}
