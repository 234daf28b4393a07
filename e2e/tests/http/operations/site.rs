//! The pages and the API reference, as files with headers.

use std::fs;

use base64::{Engine, prelude::BASE64_STANDARD};
use sha2::{Digest, Sha256};
use tariffa_e2e::*;
use tempfile::TempDir;

const LOADER: &str = "import init from '/shop-0123456789abcdef.js'; init();";

async fn serving_sample_pages() -> (Server, TempDir) {
    let folder = tempfile::tempdir().unwrap();
    let pages = folder.path().join("pages");
    fs::create_dir_all(pages.join("staff")).unwrap();
    fs::write(pages.join("index.html"), format!("<h1>shop</h1><script type=\"module\">{LOADER}</script>"))
        .unwrap();
    fs::write(pages.join("staff/index.html"), "<h1>staff</h1>").unwrap();
    fs::write(pages.join("shop-0123456789abcdef_bg.wasm"), b"\0asm").unwrap();
    fs::write(pages.join(".hidden.txt"), "not a page").unwrap();
    (Launch::default().env("TARIFFA_WEB_DIR", pages.display()).start().await, folder)
}

async fn fetch(server: &Server, path: &str) -> Reply {
    server.guest().at_root(Method::GET, path).await
}

#[tokio::test]
async fn views_fall_back_to_their_page_and_missing_assets_do_not() {
    let (server, _pages) = serving_sample_pages().await;
    let views = [("/", "shop"), ("/account/domains/example.com", "shop"), ("/staffing", "shop")];
    for (path, page) in views.into_iter().chain([("/staff", "staff"), ("/staff/orders/1", "staff")]) {
        let reply = fetch(&server, path).await;
        assert!(reply.text().starts_with(&format!("<h1>{page}</h1>")), "{reply:?}");
        assert_eq!(reply.header("cache-control"), Some("no-cache"));
    }
    for path in ["/shop-fedcba9876543210.js", "/staff/gone.css", "/.hidden.txt", "/api/v1/nothing", "/api"] {
        fetch(&server, path).await.expect(404);
    }
    server.guest().at_root(Method::POST, "/").await.expect(405);

    let wasm = fetch(&server, "/shop-0123456789abcdef_bg.wasm").await;
    assert_eq!(wasm.body, b"\0asm");
    assert_eq!(wasm.header("content-type"), Some("application/wasm"));
    assert_eq!(wasm.header("cache-control"), Some("public, max-age=31536000, immutable"));
}

#[tokio::test]
async fn a_page_may_run_its_own_loader_and_nothing_else_inline() {
    let (server, _pages) = serving_sample_pages().await;
    let page = fetch(&server, "/").await;
    let policy: Vec<_> = page.header("content-security-policy").unwrap().split("; ").collect();
    let scripts = format!(
        "script-src 'self' 'wasm-unsafe-eval' 'sha256-{}'",
        BASE64_STANDARD.encode(Sha256::digest(LOADER))
    );
    for directive in ["default-src 'none'", &scripts, "style-src 'self'", "frame-ancestors 'none'"] {
        assert!(policy.contains(&directive), "{directive} is not in {policy:?}");
    }
    assert_eq!(page.header("x-content-type-options"), Some("nosniff"));
    assert_eq!(page.header("referrer-policy"), Some("no-referrer"));
}

#[tokio::test]
async fn without_pages_the_front_page_says_how_to_get_them_and_the_reference_works() {
    let empty = tempfile::tempdir().unwrap();
    let server = Launch::default().env("TARIFFA_WEB_DIR", empty.path().display()).start().await;
    assert!(fetch(&server, "/").await.text().contains("./dev build"));

    let reference = fetch(&server, "/docs").await.text();
    assert!(!reference.contains("//"), "the reference names another origin");
    let links: Vec<_> = reference.split('"').filter(|part| part.starts_with('/')).collect();
    assert!(links.contains(&"/api/v1/openapi.json") && links.contains(&"/docs/swagger-ui-bundle.js"));
    for link in links {
        fetch(&server, link).await.expect(200);
    }
}
