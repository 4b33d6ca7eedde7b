//! Writes the JavaScript that loads a compiled module. It stands in for wasm-bindgen-cli, whose test runner takes
//! several times as long to compile, and takes just the arguments that wasm-pack and `scripts/module.js` give it.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

const USAGE: &str = "Usage: wasm-bindgen MODULE --out-dir FOLDER --typescript --target web";

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["--version"] => println!("wasm-bindgen {}", wasm_bindgen_shared::version()),
        [module, "--out-dir", folder, "--typescript", "--target", "web"] => Bindgen::new()
            .input_path(module)
            .out_name("arf_explorer")
            .web(true)?
            .typescript(true)
            .omit_default_module_path(false)
            .generate(folder)?,
        _ => return Err(USAGE.into()),
    }
    Ok(())
}
