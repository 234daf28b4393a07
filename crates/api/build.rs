//! Embeds the built pages in the binary, as a table that `src/app/site/files.rs` includes.

use std::{
    env,
    error::Error,
    fmt::Write as _,
    fs,
    io::{self, Write},
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=../../migrations");
    println!("cargo::rerun-if-changed=sqlx.toml");
    println!("cargo::rerun-if-env-changed=TARIFFA_WEB_DIST");
    let root = Path::new(&env::var("CARGO_MANIFEST_DIR")?).join("../..").canonicalize()?;
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let release = env::var("PROFILE")? == "release" && env::var_os("CLIPPY_ARGS").is_none();

    let mut table = String::new();
    if let Some(dist) = find_pages(&root, &out, release)? {
        for (number, file) in files_under(&dist)?.iter().enumerate() {
            let path = file.strip_prefix(&dist)?;
            let packed = if release { pack(file, &out.join(number.to_string()))? } else { "None".into() };
            writeln!(
                table,
                "Embedded {{ path: {path:?}, plain: include_bytes!({file:?}), packed: {packed} }},"
            )?;
        }
    }
    Ok(fs::write(out.join("pages.rs"), format!("&[\n{table}]"))?)
}

fn find_pages(root: &Path, out: &Path, release: bool) -> Result<Option<PathBuf>> {
    let chosen = env::var_os("TARIFFA_WEB_DIST");
    let dist = root.join(chosen.as_deref().unwrap_or("dist".as_ref()));
    if dist.join("index.html").is_file() {
        // Only a folder that exists is watched: cargo takes a missing one for a change, on every build.
        println!("cargo::rerun-if-changed={}", dist.display());
        return Ok(Some(dist));
    }
    if chosen.is_some() {
        return Err(format!("TARIFFA_WEB_DIST: {} has no index.html", dist.display()).into());
    }
    if release { build_pages(root, out) } else { Ok(None) }
}

/// For `cargo install`, which runs no other step first. It installs nothing.
fn build_pages(root: &Path, out: &Path) -> Result<Option<PathBuf>> {
    let succeeds = |script: &str, args: &[&str]| {
        let mut command = Command::new(root.join("scripts").join(script));
        command.args(args).current_dir(root).stdout(Stdio::from(io::stderr())).env("TARIFFA_NO_INSTALL", "1");
        // The outer build holds the lock on its own target folder, and its flags are not for wasm.
        command.env("CARGO_TARGET_DIR", out.join("target")).env("DIST", out.join("dist"));
        command
            .env_remove("CARGO_ENCODED_RUSTFLAGS")
            .env_remove("RUSTFLAGS")
            .env_remove("CARGO_BUILD_TARGET");
        command.status().is_ok_and(|status| status.success())
    };
    if !succeeds("wasm-env", &["wasm-opt", "--version"]) {
        println!(
            "cargo::warning=The wasm tools are missing, so this binary has the API but no shop or staff \
             pages. For the whole product, clone the repository and run ./dev build."
        );
        return Ok(None);
    }
    if !succeeds("build-web", &["--release"]) {
        return Err("the pages did not build: see the errors above".into());
    }
    for source in ["crates/web", "crates/dto", "crates/domain"] {
        println!("cargo::rerun-if-changed={}", root.join(source).display());
    }
    Ok(Some(out.join("dist")))
}

fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        match entry.path() {
            _ if entry.file_name().to_string_lossy().starts_with('.') => {}
            folder if folder.is_dir() => files.extend(files_under(&folder)?),
            file => files.push(file),
        }
    }
    files.sort();
    Ok(files)
}

/// Writes compressed copies beside `stem`, and gives the expression that includes them.
fn pack(file: &Path, stem: &Path) -> io::Result<String> {
    let plain = fs::read(file)?;
    let (brotli_file, gzip_file) = (stem.with_extension("br"), stem.with_extension("gz"));

    let mut brotli = brotli::CompressorWriter::new(Vec::new(), 1 << 16, 11, 22);
    brotli.write_all(&plain)?;
    fs::write(&brotli_file, brotli.into_inner())?;

    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
    gzip.write_all(&plain)?;
    fs::write(&gzip_file, gzip.finish()?)?;

    Ok(format!(
        "Some(Packed {{ brotli: include_bytes!({brotli_file:?}), gzip: include_bytes!({gzip_file:?}) }})"
    ))
}
