//! Sends a file with its caching, compression and security headers.

use actix_web::{
    HttpMessage, HttpRequest, HttpResponse, HttpResponseBuilder,
    http::{
        StatusCode,
        header::{self, AcceptEncoding, Encoding},
    },
    web::Bytes,
};
use base64::{Engine, prelude::BASE64_STANDARD};
use sha2::{Digest, Sha256};

use super::files::{File, HTML, Packed};

const SECURITY_HEADERS: [(&str, &str); 6] = [
    ("cross-origin-opener-policy", "same-origin"),
    ("cross-origin-resource-policy", "same-origin"),
    ("permissions-policy", "camera=(), geolocation=(), microphone=()"),
    ("referrer-policy", "no-referrer"),
    ("x-content-type-options", "nosniff"),
    ("x-frame-options", "DENY"),
];

pub fn not_found() -> HttpResponse {
    secured(StatusCode::NOT_FOUND, "").content_type("text/plain; charset=utf-8").body("Not found\n")
}

pub fn send(request: &HttpRequest, file: File) -> HttpResponse {
    let html = if file.media_type == HTML { str::from_utf8(&file.plain).unwrap_or_default() } else { "" };
    let mut response = secured(StatusCode::OK, html);
    let caching = if file.hashed { "public, max-age=31536000, immutable" } else { "no-cache" };
    response.content_type(file.media_type).insert_header((header::CACHE_CONTROL, caching));
    response.insert_header((header::VARY, "Accept-Encoding"));
    match file.packed.and_then(|packed| accepted(request, packed)) {
        Some((encoding, body)) => {
            response.insert_header((header::CONTENT_ENCODING, encoding)).body(Bytes::from_static(body))
        }
        None => response.body(file.plain),
    }
}

/// The smallest form that the client reads.
fn accepted(request: &HttpRequest, packed: Packed) -> Option<(&'static str, &'static [u8])> {
    let header = request.get_header::<AcceptEncoding>()?;
    let reads = |encoding: Encoding| header.negotiate([&encoding].into_iter()).as_ref() == Some(&encoding);
    if reads(Encoding::brotli()) {
        return Some(("br", packed.brotli));
    }
    reads(Encoding::gzip()).then_some(("gzip", packed.gzip))
}

fn secured(status: StatusCode, html: &str) -> HttpResponseBuilder {
    let (scripts, styles) = (inline_hashes(html, "script"), inline_hashes(html, "style"));
    let policy = format!(
        "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'{scripts}; style-src 'self'{styles}; \
         img-src 'self' data:; font-src 'self'; connect-src 'self'; form-action 'self'; \
         base-uri 'none'; frame-ancestors 'none'"
    );
    let mut response = HttpResponse::build(status);
    response.insert_header((header::CONTENT_SECURITY_POLICY, policy));
    for header in SECURITY_HEADERS {
        response.insert_header(header);
    }
    response
}

/// Allows exactly the inline elements that the page was built with, such as trunk's loader.
fn inline_hashes(html: &str, tag: &str) -> String {
    let (start, end) = (format!("<{tag}"), format!("</{tag}>"));
    html.split(&end)
        .filter_map(|before_end| Some(before_end.split_once(&start)?.1.split_once('>')?.1))
        .filter(|contents| !contents.is_empty())
        .map(|contents| format!(" 'sha256-{}'", BASE64_STANDARD.encode(Sha256::digest(contents))))
        .collect()
}

#[cfg(test)]
mod tests {
    use actix_web::test::TestRequest;

    use super::*;

    #[test]
    fn a_client_gets_the_smallest_encoding_that_it_reads() {
        let chosen = |accept: &str| {
            let request =
                TestRequest::get().insert_header((header::ACCEPT_ENCODING, accept)).to_http_request();
            accepted(&request, Packed { brotli: b"brotli", gzip: b"gzip" }).map(|(encoding, _)| encoding)
        };
        assert_eq!(chosen("gzip, deflate, br, zstd"), Some("br"));
        assert_eq!(chosen("gzip, deflate"), Some("gzip"));
        assert_eq!(chosen("br;q=0, gzip"), Some("gzip"));
        assert_eq!(chosen("identity"), None);
    }
}
