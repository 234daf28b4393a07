//! The built pages, from inside the binary or from `--web-dir`.

use std::path::Path;

use actix_web::web::Bytes;

const EMBEDDED: &[Embedded] = include!(concat!(env!("OUT_DIR"), "/pages.rs"));

pub const HTML: &str = "text/html; charset=utf-8";

struct Embedded {
    path: &'static str,
    plain: &'static [u8],
    packed: Option<Packed>,
}

/// Compressed at build time, in release builds.
#[derive(Clone, Copy)]
pub struct Packed {
    pub brotli: &'static [u8],
    pub gzip: &'static [u8],
}

pub struct File {
    pub media_type: &'static str,
    /// Its name changes with its contents.
    pub hashed: bool,
    pub plain: Bytes,
    pub packed: Option<Packed>,
}

impl File {
    pub fn new(path: &str, contents: impl Into<Bytes>) -> Self {
        let media_type = media_type(path).unwrap_or("application/octet-stream");
        Self { media_type, hashed: is_hashed(path), plain: contents.into(), packed: None }
    }
}

pub async fn find(path: &str, web_dir: Option<&Path>) -> Option<File> {
    let Some(web_dir) = web_dir else {
        let found = EMBEDDED.iter().find(|file| file.path == path)?;
        return Some(File { packed: found.packed, ..File::new(path, found.plain) });
    };
    if path.split('/').any(|part| part.is_empty() || part.starts_with('.')) {
        return None;
    }
    Some(File::new(path, tokio::fs::read(web_dir.join(path)).await.ok()?))
}

/// `None` for a path that names no asset, and so may be a view of the pages.
pub fn media_type(path: &str) -> Option<&'static str> {
    Some(match path.rsplit_once('.')?.1 {
        "html" => HTML,
        "css" => "text/css; charset=utf-8",
        "js" => "text/javascript; charset=utf-8",
        "wasm" => "application/wasm",
        "json" | "map" => "application/json",
        "txt" => "text/plain; charset=utf-8",
        "xml" => "application/xml",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "webp" => "image/webp",
        "ico" => "image/x-icon",
        "woff2" => "font/woff2",
        _ => return None,
    })
}

/// Trunk names files `NAME-HASH.js` and `NAME-HASH_bg.wasm`. The hash is 64 bits, without leading zeros.
fn is_hashed(path: &str) -> bool {
    let hash = path.rsplit_once('-').and_then(|(_, end)| end.split(['.', '_']).next());
    hash.is_some_and(|hash| hash.len() >= 12 && hash.bytes().all(|digit| digit.is_ascii_hexdigit()))
}
