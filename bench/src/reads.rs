//! What a visitor costs: the catalogue, the first visit, and the server at rest.

use std::{collections::BTreeSet, time::Duration};

use anyhow::{Result, ensure};
use tariffa_e2e::{Method, id, json};

use crate::{
    http::get,
    load::Load,
    shop::Shop,
    table::{self, Target},
};

pub async fn measure() -> Result<()> {
    let shop = Shop::open("prepaid").await;
    let ids = |part: &str| shop.package[part].as_array().into_iter().flatten().map(id).collect::<Vec<_>>();
    for _ in 0..5 {
        let terms = [12, 24, 36].map(|months| json!({ "months": months, "monthly_fee": "18.00" }));
        shop.admin
            .package(json!({ "service_ids": ids("services"), "option_ids": ids("options"), "terms": terms }))
            .await;
    }
    first_visit(&shop).await?;
    // The memory of the last password hash goes back with its thread, after ten seconds.
    tokio::time::sleep(Duration::from_secs(15)).await;
    table::budget("memory at rest", shop.memory("VmRSS")?, "MB", 40.0);

    let read = async |path| {
        let request = get(path, "none");
        Load::new(&shop.url, 64, 5).run(|_| request.clone(), |answer| answer.expect(200, "")).await
    };
    let (health, catalogue) = (read("/healthz").await?, read("/api/v1/packages").await?);
    let (reference, ratio) =
        (format!("`/healthz`, {:.0}/s", health.rate()), catalogue.rate() / health.rate());
    table::compare(
        "catalogue of six packages",
        &catalogue.describe(1, "reads"),
        &reference,
        ratio,
        Target::AtLeast(0.5),
    );
    Ok(())
}

/// The front page, every file that it names, and the two answers that it needs, as Brotli.
async fn first_visit(shop: &Shop) -> Result<()> {
    let guest = shop.server.guest();
    let page = guest.at_root(Method::GET, "/").await.text();
    let is_file = |word: &&str| {
        word.starts_with('/') && [".js", ".wasm", ".css", ".svg"].iter().any(|end| word.ends_with(end))
    };
    let files: BTreeSet<_> = page.split(['"', '\'', '=', ' ', '>']).filter(is_file).collect();
    ensure!(
        files.iter().any(|file| file.ends_with(".wasm")),
        "this binary has no pages: make it with ./dev build"
    );
    let mut bytes = 0;
    for path in files.into_iter().chain(["/", "/api/v1/shop", "/api/v1/packages"]) {
        let reply = guest.at_root(Method::GET, path).header("accept-encoding", "br").await;
        ensure!(reply.status == 200, "{path} gave {}", reply.status);
        bytes += reply.body.len();
    }
    table::budget("first visit to the shop", bytes as f64 / 1000.0, "kB", 500.0);
    Ok(())
}
