//! Placing and paying orders, all of one package.

use anyhow::{Result, ensure};
use tariffa_e2e::Client;

use crate::{
    http::send,
    load::{Load, Measured},
    peers::{self, figure},
    shop::{Shop, times, token},
    table::{self, Target},
};

pub const CLIENTS: usize = 16;

pub async fn buy(shop: &Shop, buyers: &[Client], load: Load<'_>, with_keys: bool) -> Result<Measured> {
    let order = shop.order("sandbox_ok").to_string();
    let request = |client: usize| {
        let key = with_keys.then(|| format!("idempotency-key: {:x}\r\n", rand::random::<u128>()));
        send("POST", "/orders", token(&buyers[client % buyers.len()]), &key.unwrap_or_default(), &order)
    };
    load.run(request, |answer| answer.expect(201, r#""status":"paid""#)).await
}

/// Every acknowledged order, and no other, is in the report, the invoices and the gateway's record.
pub async fn check(shop: &Shop, orders: usize) -> Result<()> {
    let (sales, total) = (shop.admin.read("/staff/reports/sales").await, times(orders, 68_376));
    ensure!(
        sales["packages"][0]["purchases"] == orders && sales["packages"][0]["value_with_options"] == total,
        "{sales}"
    );
    let expected = format!("{orders} {total}");
    shop.expect_stored("select count(*) || ' ' || sum(paid) from invoices", &expected).await?;
    shop.expect_stored("select count(*) || ' ' || sum(amount) from sandbox_operations", &expected).await?;
    shop.server.verify().await;
    Ok(())
}

pub async fn measure(with_peers: bool) -> Result<()> {
    let vendure = if with_peers { Some(peers::run("vendure-orders", &[]).await?) } else { None };
    let floor = peers::floor("order").await?;
    let shop = Shop::open("prepaid").await;
    let buyers = shop.customers(CLIENTS).await;
    let load = |seconds| Load::new(&shop.url, CLIENTS, seconds);
    let warm_up = buy(&shop, &buyers, load(2), false).await?;
    shop.settle_database().await?;
    let (plain, keyed) =
        (buy(&shop, &buyers, load(10), false).await?, buy(&shop, &buyers, load(10), true).await?);
    check(&shop, warm_up.served() + plain.served() + keyed.served()).await?;

    let (described, reference) = (plain.describe(1, "orders"), format!("SQL floor, {floor:.0}/s"));
    table::compare("orders", &described, &reference, plain.rate() / floor, Target::AtLeast(0.35));
    if let Some(vendure) = &vendure {
        let rate = figure(vendure, "orders_per_s")?;
        let reference =
            format!("Vendure, {rate}/s; p50 {} ms, p99 {} ms", vendure["p50_ms"], vendure["p99_ms"]);
        table::compare("orders", "the same", &reference, plain.rate() / rate, Target::AtLeast(40.0));
    }
    let (job, ratio) = ("orders, each with an idempotency key", keyed.rate() / plain.rate());
    table::compare(job, &keyed.describe(1, "orders"), "without a key", ratio, Target::None);
    shop.report_peak_memory("orders")
}
