//! The options of `wasm-bindgen` that trunk uses, over the same library. The whole command also brings a
//! test runner with an HTTP server and client, and takes several times as long to compile.

use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches, Parser};
use wasm_bindgen_cli_support::Bindgen;

#[derive(Parser)]
#[command(name = "wasm-bindgen")]
struct Arguments {
    input: PathBuf,
    #[arg(long, value_parser = ["web"])]
    target: String,
    #[arg(long)]
    out_dir: PathBuf,
    #[arg(long)]
    out_name: String,
    #[arg(long)]
    no_typescript: bool,
}

fn main() -> anyhow::Result<()> {
    // Trunk compares this with the version of the library in Cargo.lock.
    let version: &str = wasm_bindgen_shared::version().leak();
    let arguments = Arguments::from_arg_matches(&Arguments::command().version(version).get_matches())?;
    Bindgen::new()
        .web(arguments.target == "web")?
        .input_path(arguments.input)
        .out_name(&arguments.out_name)
        .typescript(!arguments.no_typescript)
        .omit_default_module_path(false)
        .generate(arguments.out_dir)
}
