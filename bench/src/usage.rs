//! Authorizations and batched reports, over as many subscriptions as the SQL floor has.

use anyhow::Result;
use tariffa_e2e::Client;

use crate::{
    http::{Answer, send},
    load::{Load, Measured},
    peers::floor,
    shop::{Shop, times, token},
    table::{self, Target},
};

const SUBSCRIPTIONS: usize = 10_000;
const BATCH: usize = 100;

fn event(subscription: &str) -> String {
    format!(
        r#"{{"id":"{:016x}","subscription_id":"{subscription}","meter":"requests","quantity":1}}"#,
        rand::random::<u64>()
    )
}

async fn subscription_ids(shop: &Shop) -> Result<Vec<String>> {
    Ok(sqlx::query_scalar("select id::text from subscriptions order by 1")
        .fetch_all(shop.server.pool())
        .await?)
}

async fn authorize(shop: &Shop, key: &Client, among: &[String]) -> Result<Measured> {
    let request = |_| {
        send(
            "POST",
            "/usage/authorizations",
            token(key),
            "",
            &event(&among[rand::random_range(0..among.len())]),
        )
    };
    Load::new(&shop.url, 64, 10).run(request, |answer| answer.expect(200, r#""allowed":true"#)).await
}

fn compare(job: &str, calls: &Measured, floor: f64) {
    let reference = format!("SQL floor, {floor:.0}/s");
    table::compare(job, &calls.describe(1, "calls"), &reference, calls.rate() / floor, Target::AtLeast(1.0));
}

/// Every call takes a cent from a balance.
async fn measure_prepaid() -> Result<()> {
    let shop = Shop::open_prepaid().await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    shop.top_up_all("100.00").await?;
    let (ids, key) = (subscription_ids(&shop).await?, shop.server.api_key(&["usage"]).await);
    let warm_up = authorize(&shop, &key, &ids).await?;
    shop.settle_database().await?;
    let (floor, calls) = (floor("authorization").await?, authorize(&shop, &key, &ids).await?);
    shop.expect_stored(
        "select sum(100 - balance)::text from balances",
        &times(warm_up.served() + calls.served(), 1),
    )
    .await?;
    shop.server.verify().await;
    compare("authorizations from prepaid balances", &calls, floor);
    Ok(())
}

pub async fn measure() -> Result<()> {
    let shop = Shop::open("prepaid").await;
    shop.subscribe(SUBSCRIPTIONS).await?;
    let (ids, key) = (subscription_ids(&shop).await?, shop.server.api_key(&["usage"]).await);

    // As in the floor, a batch has one event for each of 100 neighbouring subscriptions.
    let report = async |seconds| {
        let request = |_| {
            let first = rand::random_range(0..SUBSCRIPTIONS / BATCH) * BATCH;
            let events: Vec<_> = ids[first..first + BATCH].iter().map(|id| event(id)).collect();
            send(
                "POST",
                "/usage/reports",
                token(&key),
                "",
                &format!(r#"{{"events":[{}]}}"#, events.join(",")),
            )
        };
        Load::new(&shop.url, 16, seconds)
            .run(request, |answer: &Answer| answer.expect(200, r#""accepted":100,"#))
            .await
    };
    let warm_up = report(2).await?;
    shop.settle_database().await?;
    let (report_floor, reports) = (floor("reports").await? * BATCH as f64, report(10).await?);
    let (cold, authorization_floor) = (authorize(&shop, &key, &ids).await?, floor("authorization").await?);
    let (spread, single) = (authorize(&shop, &key, &ids).await?, authorize(&shop, &key, &ids[..1]).await?);
    let calls = cold.served() + spread.served() + single.served();
    let events = (warm_up.served() + reports.served()) * BATCH + calls;
    shop.expect_stored("select sum(used)::text from usage_counters", &events.to_string()).await?;
    shop.server.verify().await;

    compare("authorizations", &spread, authorization_floor);
    compare("authorizations, in a node's first 10 s", &cold, authorization_floor);
    let (job, ratio) = ("authorizations, all for one subscription", single.rate() / spread.rate());
    table::compare(job, &single.describe(1, "calls"), "over 10,000", ratio, Target::AtLeast(1.0));
    let (reference, ratio) =
        (format!("SQL floor, {report_floor:.0}/s"), reports.rate() * BATCH as f64 / report_floor);
    table::compare(
        "usage reports",
        &reports.describe(BATCH, "events"),
        &reference,
        ratio,
        Target::AtLeast(0.5),
    );
    shop.report_peak_memory("usage")?;
    drop(shop);
    measure_prepaid().await
}
